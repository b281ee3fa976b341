package shadelab.ui.inspector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import shadelab.base.Words;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.explain.InspectorRow;
import shadelab.inspect.explain.WorkedEquation;
import shadelab.ui.control.FormulaView;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.rendering.DisplayUpdate;

/**
 * Shows the lighting equation with the pinned pixel's numbers. Each line of the equation is a
 * table, laid out like a calculation on paper, with columns for red, green and blue.
 */
final class EquationView extends VBox {
  private static final double SYMBOL_EMS = 0.95;

  /**
   * An invisible TeX box that gives every symbol the same height and depth, so that all rows are
   * equally tall.
   */
  private static final String STRUT = "\\vphantom{(_p^n}";

  private static final List<String> CHANNELS = List.of("red", "green", "blue");

  private final AppModel app;
  private final Consumer<EquationSymbol> revealSetting;

  /**
   * A cache of the grids, keyed by everything that determines a grid's nodes. Styling new nodes is
   * slow, and most grids can be reused for the next pixel.
   */
  private Map<List<?>, Grid> grids = Map.of();

  private List<DisplayUpdate.Inspection> inspections = List.of();

  /** A line of the equation, and the views in which that line is identical. */
  private record Table(WorkedEquation.Line line, String lightLabel, List<Integer> views) {
    /** Returns the table's structure without its numbers, which change in every frame. */
    List<?> structure() {
      return List.of(
          line.light(),
          lightLabel,
          line.title(),
          views,
          line.entries().stream().map(WorkedEquation.Entry::symbol).toList());
    }
  }

  /**
   * The JavaFX nodes of a table.
   *
   * @param rows a callback for each row, which fills in the row's numbers
   * @param symbols the symbol of each cell, for highlighting the cells of the symbol under the
   *     pointer
   */
  private record Grid(
      GridPane pane,
      List<Consumer<WorkedEquation.Entry>> rows,
      Map<Node, EquationSymbol> symbols) {}

  EquationView(AppModel app, Consumer<EquationSymbol> revealSetting) {
    this.app = app;
    this.revealSetting = revealSetting;
    getStyleClass().add("equation");
    app.editor()
        .selection()
        .hoveredSymbols()
        .addListener(
            (unused, old, now) ->
                grids
                    .values()
                    .forEach(
                        grid ->
                            grid.symbols()
                                .forEach(
                                    (node, symbol) ->
                                        Widgets.setPseudoClass(
                                            node, "pointed", now.contains(symbol)))));
    app.preferences().panelStyle().addListener((unused, old, now) -> show(inspections));
  }

  void show(List<DisplayUpdate.Inspection> pinned) {
    inspections = pinned;
    Map<List<?>, Grid> shown = new LinkedHashMap<>();
    for (Table table : tables(pinned)) {
      List<?> cacheKey =
          List.of(app.preferences().panelStyle().getValue(), pinned.size(), table.structure());
      Grid grid =
          Optional.ofNullable(grids.get(cacheKey))
              .orElseGet(() -> grid(table, table.views().size() < pinned.size()));
      shown.put(cacheKey, grid);
      Iterator<Consumer<WorkedEquation.Entry>> next = grid.rows().iterator();
      table.line().entries().forEach(entry -> next.next().accept(entry));
    }
    grids = shown;
    List<GridPane> panes = shown.values().stream().map(Grid::pane).toList();
    // Grids that stay are not removed and added again, because JavaFX would then restyle them.
    getChildren().retainAll(panes);
    for (int i = 0; i < panes.size(); i++) {
      if (getChildren().indexOf(panes.get(i)) != i) {
        getChildren().remove(panes.get(i));
        getChildren().add(i, panes.get(i));
      }
    }
  }

  /**
   * Returns the tables to show. A line appears once if all the views agree on it, and once for each
   * different version otherwise.
   */
  private List<Table> tables(List<DisplayUpdate.Inspection> pinned) {
    Set<InspectorRow> shown = app.editor().selection().focus().getValue().rows();
    Map<List<String>, Map<WorkedEquation.Line, List<Integer>>> byTitle = new LinkedHashMap<>();
    for (DisplayUpdate.Inspection inspection : pinned) {
      WorkedEquation.of(inspection.report()).stream()
          .filter(line -> shown.contains(line.row()))
          .forEach(
              line ->
                  byTitle
                      .computeIfAbsent(
                          List.of(line.light(), line.title()), unused -> new LinkedHashMap<>())
                      .computeIfAbsent(line, unused -> new ArrayList<>())
                      .add(inspection.view()));
    }
    return byTitle.values().stream()
        .flatMap(lines -> lines.entrySet().stream())
        .map(
            entry ->
                new Table(
                    entry.getKey(),
                    app.editor().scene().lightLabel(entry.getKey().light()),
                    entry.getValue()))
        .toList();
  }

  private Grid grid(Table table, boolean lettered) {
    WorkedEquation.Line line = table.line();
    GridPane grid = Widgets.styled(new GridPane(), "working");
    ColumnConstraints names = new ColumnConstraints();
    names.setHgrow(Priority.ALWAYS);
    grid.getColumnConstraints().add(names);
    grid.add(
        Widgets.paragraph(
            (lettered
                    ? table.views().stream()
                            .map(Words::viewLetter)
                            .collect(Collectors.joining(", "))
                        + " · "
                    : "")
                + (line.light().isEmpty()
                    ? line.title()
                    : Words.capitalize(table.lightLabel()) + ": " + line.title()),
            "working-title"),
        0,
        0,
        4,
        1);
    for (int channel = 0; channel < 3; channel++) {
      grid.add(Widgets.label(CHANNELS.get(channel), "amount", "faint"), 1 + channel, 1);
    }
    Grid made = new Grid(grid, new ArrayList<>(), new HashMap<>());
    for (WorkedEquation.Entry entry : line.entries()) {
      addRow(
          made,
          entry,
          "value:" + table.views().get(0) + ":" + line.light() + ":" + Words.key(entry.symbol()),
          line.light());
    }
    return made;
  }

  private void addRow(Grid grid, WorkedEquation.Entry entry, String id, String light) {
    int row = grid.pane().getRowCount();
    Label note = Widgets.paragraph("", "faint");
    boolean isResult =
        entry.sign() == WorkedEquation.Sign.EQUALS || entry.sign() == WorkedEquation.Sign.ABOUT;
    List<Region> cells =
        new ArrayList<>(
            List.of(
                Widgets.row(
                    Widgets.label(entry.sign().text(), "sign"),
                    new FormulaView(
                        STRUT + entry.symbol().tex(), false, SYMBOL_EMS, app.preferences()),
                    note)));
    List<Label> values = CHANNELS.stream().map(channel -> Widgets.label("", "amount")).toList();
    cells.addAll(values);
    for (int column = 0; column < cells.size(); column++) {
      Region cell = withHoverHandlers(cells.get(column), entry.symbol(), light);
      cell.setMaxHeight(Double.MAX_VALUE);
      Widgets.setPseudoClass(cell, "result", isResult);
      grid.symbols().put(cell, entry.symbol());
      grid.pane().add(cell, column, row);
    }
    IntStream.range(0, 3)
        .forEach(channel -> values.get(channel).setId(id + ":" + CHANNELS.get(channel)));
    grid.rows()
        .add(
            now -> {
              note.setText(now.note());
              IntStream.range(0, 3)
                  .forEach(
                      channel ->
                          values
                              .get(channel)
                              .setText(now.numbers().get(channel % now.numbers().size())));
            });
  }

  private Region withHoverHandlers(Region node, EquationSymbol symbol, String light) {
    Selection selection = app.editor().selection();
    Widgets.styled(node, "term");
    node.setOnMouseEntered(
        event -> {
          if (!light.isEmpty() && symbol.isOfLight()) {
            selection.light().set(light);
          }
          selection.hoveredSymbols().set(Set.of(symbol));
          revealSetting.accept(symbol);
        });
    node.setOnMouseExited(event -> selection.hoveredSymbols().set(Set.of()));
    return node;
  }
}
