package shadelab.ui.code;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import shadelab.ui.model.preferences.Preferences;

/** A table of texts in the font for code. Each column is wide enough for its longest text. */
final class NumberTable extends TableView<List<String>> {
  private final Preferences preferences;

  /**
   * Creates the table.
   *
   * @param onRowClicked is called with the index of a row that the user clicks
   */
  NumberTable(Preferences preferences, IntConsumer onRowClicked) {
    this.preferences = preferences;
    getStyleClass().addAll("number-table", Styles.STRIPED);
    setMinSize(0, 0);
    setRowFactory(
        unused -> {
          TableRow<List<String>> row = new TableRow<>();
          row.setOnMouseClicked(
              event -> {
                if (!row.isEmpty()) {
                  onRowClicked.accept(row.getIndex());
                }
              });
          return row;
        });
  }

  void show(List<String> headings, List<List<String>> rows) {
    if (!getColumns().stream().map(TableColumn::getText).toList().equals(headings)) {
      getItems().clear();
      getColumns()
          .setAll(IntStream.range(0, headings.size()).mapToObj(i -> column(headings, i)).toList());
    }
    double characterWidth = CodeEditor.columnWidth(preferences);
    for (int i = 0; i < headings.size(); i++) {
      int column = i;
      int longest =
          Stream.concat(Stream.of(headings), rows.stream())
              .mapToInt(row -> row.get(column).length())
              .max()
              .orElse(0);
      getColumns().get(i).setPrefWidth(Math.ceil((longest + 2) * characterWidth));
    }
    if (!getItems().equals(rows)) {
      getItems().setAll(rows);
    }
  }

  private static TableColumn<List<String>, String> column(List<String> headings, int index) {
    TableColumn<List<String>, String> column = new TableColumn<>(headings.get(index));
    column.setCellValueFactory(cell -> new SimpleStringProperty(cell.getValue().get(index)));
    column.setSortable(false);
    column.setReorderable(false);
    return column;
  }
}
