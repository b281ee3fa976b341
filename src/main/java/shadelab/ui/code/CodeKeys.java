package shadelab.ui.code;

import static java.util.stream.Collectors.joining;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.IndexRange;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.NavigationActions;
import shadelab.ui.control.Shortcut;

/**
 * Handles the keys that indent and comment code: Enter, Home, Tab, the closing brace, and the
 * shortcut that comments lines out. It also handles the shortcut that selects all text.
 */
final class CodeKeys {
  private static final String INDENT = "  ";

  private static final KeyCombination SELECT_ALL = KeyCombination.valueOf("Shortcut+A");

  private final EditingArea area;

  private CodeKeys(EditingArea area) {
    this.area = area;
  }

  static void install(EditingArea area) {
    CodeKeys keys = new CodeKeys(area);
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (SELECT_ALL.match(event)) {
            // The area's own handler would scroll to the end of the file, away from the student's
            // lines.
            area.selectAll();
            event.consume();
          } else if (!event.isConsumed() && keys.handleKey(event)) {
            area.requestFollowCaret();
            event.consume();
          }
        });
    area.addEventFilter(
        KeyEvent.KEY_TYPED,
        event -> {
          if (event.getCharacter().equals("}")
              && area.getSelection().getLength() == 0
              && keys.beforeCaret().isBlank()
              && keys.beforeCaret().endsWith(INDENT)) {
            area.deleteText(area.getCaretPosition() - INDENT.length(), area.getCaretPosition());
          }
        });
  }

  /** Handles a key, and returns false if the key has no special meaning in code. */
  private boolean handleKey(KeyEvent event) {
    if (Shortcut.COMMENT.matches(event)) {
      boolean allCommented =
          selectedLines().getLength() > 0
              && area.getText(selectedLines())
                  .lines()
                  .allMatch(
                      line ->
                          line.isBlank()
                              || area.isProtected(line)
                              || line.strip().startsWith("//"));
      changeLines(
          line ->
              allCommented
                  ? line.replaceFirst("// ?", "")
                  : line.replaceFirst("^(\\s*)(?=\\S)", "$1// "));
    } else if (event.isShortcutDown() || event.isControlDown() || event.isAltDown()) {
      return false;
    } else if (event.getCode() == KeyCode.ENTER) {
      String before = beforeCaret();
      area.replaceSelection(
          "\n"
              + before.substring(0, before.length() - before.stripLeading().length())
              + (before.strip().endsWith("{") ? INDENT : ""));
    } else if (event.getCode() == KeyCode.HOME) {
      String line = area.getText(area.getCurrentParagraph());
      int indent = line.length() - line.stripLeading().length();
      area.moveTo(
          area.getCurrentParagraph(),
          area.getCaretColumn() == indent ? 0 : indent,
          event.isShiftDown()
              ? NavigationActions.SelectionPolicy.ADJUST
              : NavigationActions.SelectionPolicy.CLEAR);
    } else if (event.getCode() != KeyCode.TAB) {
      return false;
    } else if (event.isShiftDown()) {
      changeLines(line -> line.replaceFirst("^(\\t| {1,2})", ""));
    } else if (area.getSelectedText().contains("\n")) {
      changeLines(line -> line.isEmpty() ? line : INDENT + line);
    } else {
      area.replaceSelection(INDENT);
    }
    return true;
  }

  private String beforeCaret() {
    int start = area.getSelection().getStart();
    return area.getText(area.getText().lastIndexOf('\n', start - 1) + 1, start);
  }

  /**
   * Returns the range of all the lines that the selection touches. If the selection ends at the
   * start of a line, that line is not included.
   */
  private IndexRange selectedLines() {
    IndexRange selection = area.getSelection();
    String text = area.getText();
    int end = text.indexOf('\n', Math.max(selection.getStart(), selection.getEnd() - 1));
    return new IndexRange(
        text.lastIndexOf('\n', selection.getStart() - 1) + 1, end < 0 ? text.length() : end);
  }

  private void changeLines(UnaryOperator<String> change) {
    IndexRange lines = selectedLines();
    boolean selected = area.getSelection().getLength() > 0;
    int caret = area.getCaretPosition();
    String changed =
        Stream.of(area.getText(lines).split("\n", -1))
            .map(line -> area.isProtected(line) ? line : change.apply(line))
            .collect(joining("\n"));
    if (changed.equals(area.getText(lines))) {
      return;
    }
    area.replaceText(lines, changed);
    if (selected) {
      area.selectRange(
          lines.getStart(), Math.min(area.getLength(), lines.getStart() + changed.length()));
    } else {
      area.moveTo(Math.max(lines.getStart(), caret + changed.length() - lines.getLength()));
    }
  }
}
