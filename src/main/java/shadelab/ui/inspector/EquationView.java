package shadelab.ui.inspector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import shadelab.analysis.wording.EquationSymbol;
import shadelab.analysis.wording.WorkedEquation;
import shadelab.support.Words;
import shadelab.ui.control.FormulaView;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.rendering.DisplayUpdate;

/** The equation's lines: typeset symbols, and under them a row of numbers for each view. */
final class EquationView extends VBox {
  private static final double SYMBOL_EMS = 0.95;

  /** Gives every symbol the same height and depth, so that they share a baseline. */
  private static final String STRUT = "\\vphantom{(_p^n}";

  private final AppModel app;
  private final Consumer<EquationSymbol> reveal;
  private final List<Label> values = new ArrayList<>();
  private final Map<Node, EquationSymbol> symbols = new HashMap<>();
  private List<?> builtFor = List.of();
  private List<DisplayUpdate.Inspection> inspections = List.of();

  /** A line's heading and symbols. Views whose lines have the same form share one table. */
  private record Form(
      String light, String title, List<EquationSymbol> symbols, List<WorkedEquation.Sign> signs) {}

  private record Row(int view, WorkedEquation.Line line) {}

  EquationView(AppModel app, Consumer<EquationSymbol> reveal) {
    this.app = app;
    this.reveal = reveal;
    getStyleClass().add("equation");
    app.editor()
        .selection()
        .pointed()
        .addListener(
            (unused, old, now) ->
                symbols.forEach(
                    (node, symbol) -> Widgets.mark(node, "pointed", now.contains(symbol))));
    app.preferences().panelStyle().addListener((unused, old, now) -> show(inspections));
  }

  void show(List<DisplayUpdate.Inspection> pinned) {
    inspections = pinned;
    Map<Form, List<Row>> tables = new LinkedHashMap<>();
    pinned.forEach(
        one ->
            WorkedEquation.of(one.report())
                .forEach(
                    line ->
                        tables
                            .computeIfAbsent(
                                new Form(
                                    line.light(),
                                    line.title(),
                                    line.entries().stream()
                                        .map(WorkedEquation.Entry::symbol)
                                        .toList(),
                                    line.entries().stream()
                                        .map(WorkedEquation.Entry::sign)
                                        .toList()),
                                unused -> new ArrayList<>())
                            .add(new Row(one.view(), line))));
    List<?> structure =
        List.of(
            app.preferences().panelStyle().getValue(),
            List.copyOf(tables.keySet()),
            tables.values().stream().map(rows -> rows.stream().map(Row::view).toList()).toList());
    if (!structure.equals(builtFor)) {
      builtFor = structure;
      values.clear();
      symbols.clear();
      getChildren().clear();
      tables.forEach(
          (form, rows) ->
              getChildren()
                  .addAll(
                      Widgets.label(
                          form.light().isEmpty()
                              ? form.title()
                              : Words.capitalize(form.light()) + ": " + form.title(),
                          "faint"),
                      table(form, rows, pinned.size() > 1)));
      getChildren()
          .add(
              Widgets.paragraph(
                  "Point at a symbol to find its slider and its vectors. A colour's number is the"
                      + " mean of its red, green and blue.",
                  "faint"));
    }
    Iterator<Label> labels = values.iterator();
    tables
        .values()
        .forEach(
            rows ->
                rows.forEach(
                    row -> row.line().entries().forEach(entry -> fill(labels.next(), entry))));
  }

  private Node table(Form form, List<Row> rows, boolean lettered) {
    GridPane grid = Widgets.styled(new GridPane(), "working");
    for (int i = 0; i < form.symbols().size(); i++) {
      EquationSymbol symbol = form.symbols().get(i);
      grid.add(
          Widgets.styled(
              new FormulaView(
                  STRUT + "{" + form.signs().get(i).tex() + "}",
                  false,
                  SYMBOL_EMS,
                  app.preferences()),
              "sign"),
          2 * i + 1,
          0);
      grid.add(
          pointable(
              new StackPane(
                  new FormulaView(STRUT + symbol.tex(), false, SYMBOL_EMS, app.preferences())),
              symbol,
              form),
          2 * i + 2,
          0);
    }
    for (int row = 0; row < rows.size(); row++) {
      if (lettered) {
        grid.add(Widgets.label(Words.letter(rows.get(row).view()), "letter"), 0, row + 1);
      }
      for (int i = 0; i < form.symbols().size(); i++) {
        Label value = pointable(Widgets.label("", "amount"), form.symbols().get(i), form);
        value.setId(
            "value:"
                + rows.get(row).view()
                + ":"
                + form.light()
                + ":"
                + Words.key(form.symbols().get(i)));
        value.setMinWidth(USE_PREF_SIZE);
        value.setMaxWidth(Double.MAX_VALUE);
        if (rows.get(row).line().entries().get(i).color().isPresent()) {
          value.setGraphic(Widgets.styled(new Rectangle(22, 5), "swatch"));
        }
        value.addEventHandler(
            MouseEvent.MOUSE_ENTERED,
            event -> value.setTooltip(new Tooltip(value.getAccessibleText())));
        values.add(value);
        grid.add(value, 2 * i + 2, row + 1);
      }
    }
    return grid;
  }

  private <N extends Node> N pointable(N node, EquationSymbol symbol, Form form) {
    Selection selection = app.editor().selection();
    symbols.put(Widgets.styled(node, "term"), symbol);
    node.setOnMouseEntered(
        event -> {
          if (!form.light().isEmpty() && symbol.isOfLight()) {
            selection.light().set(form.light());
          }
          selection.pointed().set(Set.of(symbol));
          reveal.accept(symbol);
        });
    node.setOnMouseExited(event -> selection.pointed().set(Set.of()));
    return node;
  }

  private static void fill(Label label, WorkedEquation.Entry entry) {
    label.setText(entry.value());
    label.setAccessibleText(
        entry.symbol().plain()
            + " "
            + entry.color().map(WorkedEquation::channels).orElse(entry.value()));
    entry
        .color()
        .ifPresent(color -> ((Rectangle) label.getGraphic()).setFill(Widgets.color(color.pack())));
  }
}
