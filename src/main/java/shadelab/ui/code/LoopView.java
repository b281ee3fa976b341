package shadelab.ui.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import shadelab.base.Numbers;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.debug.Trace;
import shadelab.inspect.explain.ShaderValues;
import shadelab.inspect.pixel.LoopRuns;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.preferences.Preferences;

/** A table with one row for each iteration of a loop. */
final class LoopView extends VBox {
  private final NumberTable table;
  private List<LoopRuns.Iteration> iterations = List.of();

  /**
   * Creates the view.
   *
   * @param goToStep moves the debugger to a step of the trace
   */
  LoopView(Preferences preferences, IntConsumer goToStep) {
    table = new NumberTable(preferences, row -> goToStep.accept(iterations.get(row).lastStep()));
    table.setId("iterations");
    table.setPlaceholder(Widgets.paragraph("The loop's condition was false from the start."));
    VBox.setVgrow(table, Priority.ALWAYS);
    getChildren()
        .addAll(
            table,
            Widgets.paragraph(
                "A row has the values after the loop's body has run. Click a row to step to that"
                    + " iteration.",
                "faint"));
  }

  /** Fills the table, and selects the iteration that the debugger has stepped to. */
  void show(LoopRuns loop, ShownRun shown) {
    iterations = loop.iterations();
    List<Variable> results = loop.results();
    boolean severalRuns = loop.runs().size() > 1;
    List<String> headings = new ArrayList<>(severalRuns ? List.of("Run") : List.of());
    headings.add("Iteration");
    Stream.concat(loop.counters().stream(), results.stream())
        .forEach(variable -> headings.add(variable.name()));
    List<List<String>> rows = new ArrayList<>();
    for (int run = 0; run < loop.runs().size(); run++) {
      for (int i = 0; i < loop.runs().get(run).size(); i++) {
        LoopRuns.Iteration iteration = loop.runs().get(run).get(i);
        List<String> row =
            new ArrayList<>(severalRuns ? List.of(Numbers.count(run + 1L)) : List.of());
        row.add(Numbers.count(i + 1L));
        loop.counters().forEach(counter -> row.add(cell(iteration.counters(), counter)));
        results.forEach(result -> row.add(cell(iteration.results(), result)));
        rows.add(row);
      }
    }
    table.show(headings, rows);
    int current = shown.isWhole() ? -1 : loop.startedWithin(shown.stepsDone()) - 1;
    if (current < 0) {
      table.getSelectionModel().clearSelection();
    } else if (current != table.getSelectionModel().getSelectedIndex()) {
      table.getSelectionModel().select(current);
      table.scrollTo(Math.max(0, current - 2));
    }
  }

  private static String cell(Map<Variable, Trace.Step> values, Variable variable) {
    Trace.Step step = values.get(variable);
    return step == null ? "not set" : ShaderValues.value(step);
  }
}
