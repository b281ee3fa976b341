package shadelab.ui.code;

import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.CodeArea;
import shadelab.base.Limits;
import shadelab.ui.control.Shortcut;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.shader.Completions;
import shadelab.ui.model.shader.ShaderDocument;

/**
 * The pop-up list of code completions under the caret. The keyboard focus always stays in the text.
 */
final class CompletionList extends VBox {
  private static final int MIN_PREFIX_LENGTH = 2;

  private final CodeArea area;
  private final ShaderDocument document;
  private List<Completions.Completion> suggestions = List.of();
  private int selectedIndex;

  /**
   * Whether the user has opened the list with its shortcut, or has used the arrow keys in the list.
   * Only then does Enter accept a completion. Otherwise Enter starts a new line.
   */
  private boolean enterAccepts;

  CompletionList(CodeArea area, ShaderDocument document) {
    this.area = area;
    this.document = document;
    getStyleClass().add("completions");
    setId("completions");
    setManaged(false);
    setVisible(false);
    area.addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
    area.addEventFilter(
        KeyEvent.KEY_TYPED,
        event -> {
          if (event.getCharacter().matches("[\\w.]") && !event.isShortcutDown()) {
            Platform.runLater(() -> suggest(false));
          } else if (!event.isControlDown() || Shortcut.isAltGr(event)) {
            setVisible(false);
          }
        });
    area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> setVisible(false));
    area.getUndoManager()
        .performingActionProperty()
        .addListener((unused, was, now) -> setVisible(false));
    area.focusedProperty().addListener((unused, was, now) -> setVisible(false));
    area.addEventFilter(ScrollEvent.SCROLL, event -> setVisible(false));
  }

  private void handleKey(KeyEvent event) {
    KeyCode key = event.getCode();
    if (Shortcut.COMPLETE.matches(event)) {
      suggest(true);
    } else if (!isVisible() || key.isModifierKey() || key.isLetterKey() || key.isDigitKey()) {
      setVisible(isVisible() && !event.isShortcutDown());
      return;
    } else if (key == KeyCode.DOWN || key == KeyCode.UP) {
      enterAccepts = true;
      select(Math.floorMod(selectedIndex + (key == KeyCode.DOWN ? 1 : -1), suggestions.size()));
    } else if (key == KeyCode.TAB || (key == KeyCode.ENTER && enterAccepts)) {
      accept(suggestions.get(selectedIndex));
    } else {
      setVisible(false);
      if (key != KeyCode.ESCAPE) {
        return;
      }
    }
    event.consume();
  }

  private void suggest(boolean requested) {
    String text = area.getText();
    int caret = area.getCaretPosition();
    int start = Completions.wordStart(text, caret);
    String typed = text.substring(start, caret);
    suggestions =
        text.length() > Limits.SHADER_CHARACTERS
                || !(requested
                    || typed.length() >= MIN_PREFIX_LENGTH
                    || text.startsWith(".", start - 1))
            ? List.of()
            : Completions.at(
                text, caret, document.lastGood().stage(), document.lastGood().compiled().unit());
    setVisible(!suggestions.isEmpty() && (requested || !suggestions.get(0).name().equals(typed)));
    if (isVisible()) {
      getChildren().setAll(suggestions.stream().map(this::row).toList());
      getChildren().add(Widgets.label("Press Tab to insert", "faint"));
      enterAccepts = requested;
      select(0);
      moveToCaret();
    }
  }

  private void moveToCaret() {
    Parent parent = getParent();
    parent.applyCss();
    parent.layout();
    autosize();
    area.getCaretBounds()
        .map(parent::screenToLocal)
        .ifPresent(
            caret -> {
              Bounds available = parent.getLayoutBounds();
              relocate(
                  Math.max(0, Math.min(caret.getMinX() - 20, available.getWidth() - getWidth())),
                  caret.getMaxY() + getHeight() < available.getHeight()
                      ? caret.getMaxY() + 2
                      : Math.max(0, caret.getMinY() - getHeight() - 2));
            });
  }

  private Node row(Completions.Completion completion) {
    HBox row =
        Widgets.styled(
            Widgets.row(
                Widgets.label(completion.name()),
                Widgets.spacer(),
                Widgets.label(completion.detail(), "faint")),
            "completion");
    row.setOnMousePressed(event -> accept(completion));
    return row;
  }

  private void select(int index) {
    selectedIndex = index;
    IntStream.range(0, suggestions.size())
        .forEach(i -> Widgets.setPseudoClass(getChildren().get(i), "chosen", i == index));
  }

  private void accept(Completions.Completion completion) {
    area.replaceText(
        Completions.wordStart(area.getText(), area.getCaretPosition()),
        area.getCaretPosition(),
        completion.name());
    setVisible(false);
  }
}
