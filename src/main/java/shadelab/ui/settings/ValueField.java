package shadelab.ui.settings;

import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import shadelab.ui.control.Widgets;

/** A field that shows a value, and hands over what is typed on Enter or on leaving it. */
final class ValueField extends TextField {
  private String shown = "";
  private boolean typedIn;

  ValueField(String id, String name, Consumer<String> typed) {
    getStyleClass().add("value");
    setId("field:" + id);
    setAccessibleText(name);
    Runnable commit =
        () -> {
          String text = getText();
          boolean edited = isEdited();
          // A refused value leaves the old one showing; an accepted one comes back through show.
          revert();
          if (edited) {
            typed.accept(text);
          }
        };
    setOnAction(
        event -> {
          commit.run();
          selectAll();
        });
    focusedProperty()
        .addListener(
            (unused, old, focused) -> {
              if (focused) {
                Platform.runLater(this::selectAll);
              } else {
                commit.run();
              }
            });
    // With no typing to undo, the keys are the scene's Undo and Redo.
    Widgets.limitKeys(
        this,
        key -> isUndoable() || isRedoable() || !key.isShortcutDown() || key.getCode() != KeyCode.Z);
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && isEdited()) {
            revert();
            event.consume();
          }
        });
  }

  void show(String text) {
    if (!text.equals(shown)) {
      shown = text;
      revert();
      // A long number widens the field, which would otherwise clip its last digits.
      Widgets.mark(this, "long", text.length() > 6);
    }
  }

  /** Typing the value on show counts, since it may be rounded, or differ between parts. */
  private boolean isEdited() {
    return typedIn || !getText().equals(shown);
  }

  private void revert() {
    setText(shown);
    typedIn = false;
  }

  @Override
  public void replaceText(int start, int end, String text) {
    typedIn = true;
    super.replaceText(start, end, text);
  }
}
