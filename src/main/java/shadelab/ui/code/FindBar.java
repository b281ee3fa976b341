package shadelab.ui.code;

import java.util.List;
import java.util.regex.Pattern;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.fxmisc.richtext.CodeArea;
import org.kordamp.ikonli.feather.Feather;
import shadelab.ui.control.Widgets;

/** The bar that finds text in the code. The search ignores the difference between cases. */
final class FindBar extends HBox {
  private final CodeArea area;
  private final Runnable onMatchesChanged;
  private final TextField field = new TextField();
  private final Label count = Widgets.label("", "faint");

  FindBar(CodeArea area, Runnable onMatchesChanged) {
    this.area = area;
    this.onMatchesChanged = onMatchesChanged;
    field.setId("find");
    field.setPromptText("Find in the code");
    field.setAccessibleText("Find in the code");
    field.textProperty().addListener((unused, old, now) -> search());
    count.setId("find-count");
    count.setMinWidth(USE_PREF_SIZE);
    getChildren()
        .addAll(
            Widgets.growing(field),
            count,
            Widgets.iconButton(Feather.ARROW_UP, "Previous match (Shift+Enter)", () -> move(-1)),
            Widgets.iconButton(Feather.ARROW_DOWN, "Next match (Enter)", () -> move(1)),
            Widgets.iconButton(Feather.X, "Close the search (Esc)", this::close));
    getStyleClass().addAll("line", "find-bar");
    Widgets.setShown(this, false);
    addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
    area.addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
    Widgets.observe(this::showCount, area.selectionProperty(), area.textProperty());
  }

  /** Opens the bar. If a part of one line is selected, the bar searches for that text. */
  void open() {
    Widgets.setShown(this, true);
    String selected = area.getSelectedText();
    if (!selected.isEmpty() && !selected.contains("\n")) {
      field.setText(selected);
    }
    field.requestFocus();
    field.selectAll();
    showCount();
    onMatchesChanged.run();
  }

  /** Returns the ranges of all the matches. There are none while the bar is closed. */
  List<IndexRange> matches() {
    return !isVisible() || field.getText().isEmpty()
        ? List.of()
        : Pattern.compile(field.getText(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
            .matcher(area.getText())
            .results()
            .map(match -> new IndexRange(match.start(), match.end()))
            .toList();
  }

  private void handleKey(KeyEvent event) {
    if (!isVisible() || event.isConsumed()) {
      return;
    }
    if (event.getCode() == KeyCode.ESCAPE) {
      close();
      event.consume();
    } else if (event.getCode() == KeyCode.F3
        || (event.getCode() == KeyCode.ENTER && field.equals(event.getTarget()))) {
      move(event.isShiftDown() ? -1 : 1);
      event.consume();
    }
  }

  private void close() {
    area.requestFocus();
    Widgets.setShown(this, false);
    onMatchesChanged.run();
  }

  private void search() {
    onMatchesChanged.run();
    move(0);
    showCount();
  }

  /** Selects the next match for 1, the previous match for −1, and the nearest match for 0. */
  private void move(int direction) {
    List<IndexRange> matches = matches();
    if (matches.isEmpty()) {
      return;
    }
    int start = area.getSelection().getStart();
    int next = (int) matches.stream().filter(match -> match.getStart() < start).count();
    boolean isOnMatch = matches.contains(area.getSelection());
    IndexRange match =
        matches.get(
            Math.floorMod(next + (direction < 0 || isOnMatch ? direction : 0), matches.size()));
    area.selectRange(match.getStart(), match.getEnd());
    area.requestFollowCaret();
  }

  private void showCount() {
    List<IndexRange> matches = matches();
    int current = matches.indexOf(area.getSelection());
    count.setText(
        field.getText().isEmpty()
            ? ""
            : matches.isEmpty()
                ? "No matches"
                : current < 0
                    ? matches.size() + (matches.size() == 1 ? " match" : " matches")
                    : (current + 1) + " of " + matches.size());
  }
}
