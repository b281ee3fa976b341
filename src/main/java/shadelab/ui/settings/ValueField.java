package shadelab.ui.settings;

import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import shadelab.ui.control.Widgets;

/** A field that shows a value, and hands over what is typed on Enter or on leaving it. */
final class ValueField extends TextField {
  private String shown = "";

  ValueField(String id, String name, Consumer<String> typed) {
    getStyleClass().add("value");
    setId("field:" + id);
    setAccessibleText(name);
    Runnable commit =
        () -> {
          String text = getText();
          // A refused value leaves the old one showing; an accepted one comes back through show.
          setText(shown);
          if (!text.equals(shown)) {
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
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && !getText().equals(shown)) {
            setText(shown);
            event.consume();
          }
        });
  }

  void show(String text) {
    if (!text.equals(shown)) {
      shown = text;
      setText(text);
      // A long number widens the field, which would otherwise clip its last digits.
      Widgets.mark(this, "long", text.length() > 6);
    }
  }
}
