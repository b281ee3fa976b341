package shadelab.ui.lesson;

import java.text.BreakIterator;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/**
 * One cell of a table in a lesson. The cell is never narrower than its longest word or formula.
 * Without this limit, a {@code GridPane} can shrink a short column to the width of one letter.
 */
final class TableCellBox extends VBox {

  @Override
  protected double computeMinWidth(double height) {
    double widest =
        getChildren().stream()
            .filter(TextFlow.class::isInstance)
            .flatMap(flow -> ((TextFlow) flow).getChildren().stream())
            .mapToDouble(TableCellBox::unbreakableWidth)
            .max()
            .orElse(0);
    return snappedLeftInset() + Math.ceil(widest) + snappedRightInset();
  }

  private static double unbreakableWidth(Node inline) {
    if (!(inline instanceof Text text)) {
      return inline.prefWidth(-1);
    }
    Text word = new Text();
    word.setFont(text.getFont());
    BreakIterator breaks = BreakIterator.getLineInstance();
    breaks.setText(text.getText());
    double widest = 0;
    for (int start = 0; breaks.next() != BreakIterator.DONE; start = breaks.current()) {
      word.setText(text.getText().substring(start, breaks.current()).strip());
      widest = Math.max(widest, word.getLayoutBounds().getWidth());
    }
    return widest;
  }
}
