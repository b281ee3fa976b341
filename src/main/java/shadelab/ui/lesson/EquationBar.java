package shadelab.ui.lesson;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import shadelab.base.Words;
import shadelab.inspect.explain.GrowingEquation;
import shadelab.inspect.explain.WorkedEquation;
import shadelab.lesson.Step;
import shadelab.lesson.markdown.VectorColors;
import shadelab.ui.control.FormulaView;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.ui.model.rendering.DisplayUpdate;

/**
 * Shows a step's {@link GrowingEquation} above the picture. A part that the step introduces has a
 * frame, and each part shows its value at the pinned pixel.
 */
public final class EquationBar extends Region {

  private static final double FORMULA_EMS = 1.05;

  private final AppModel app;
  private final HBox row = Widgets.styled(new HBox(), "equation-row");
  private final Map<GrowingEquation.Part, Label> numbers =
      new EnumMap<>(GrowingEquation.Part.class);
  private final Label total = Widgets.label("", "equation-number");
  private final Label note = Widgets.label("", "faint");
  private GrowingEquation equation = GrowingEquation.NONE;
  private List<?> builtFrom = List.of();

  public EquationBar(AppModel app) {
    this.app = app;
    setId("equation");
    getStyleClass().add("equation-bar");
    setMinSize(0, USE_PREF_SIZE);
    total.setId("equation:total");
    getChildren().add(row);
    Widgets.observe(
        this::build,
        app.player().position(),
        app.player().awaitingPrediction(),
        app.editor().activeScene(),
        app.preferences().panelStyle());
    app.scheduler()
        .addListener(
            update -> {
              if (update instanceof DisplayUpdate.PinnedPixel pinned) {
                showValues(
                    pinned.inspections().stream()
                        .filter(inspection -> inspection.view() == app.editor().activeView().get())
                        .filter(unused -> !app.player().awaitingPrediction().get())
                        .findFirst()
                        .flatMap(inspection -> equation.valuesAt(inspection.report())));
              } else if (update instanceof DisplayUpdate.Loading) {
                showValues(Optional.empty());
              }
            });
  }

  private void build() {
    Optional<LessonPlayer.Position> at = app.player().position().get();
    equation = at.map(position -> shownIn(position.step())).orElse(GrowingEquation.NONE);
    GrowingEquation before = at.map(this::shownBefore).orElse(equation);
    Widgets.setShown(this, !equation.parts().isEmpty());
    List<GrowingEquation.Cell> cells = equation.cells(app.editor().scene().shading().model());
    List<?> inputs = List.of(cells, before, app.preferences().panelStyle().getValue());
    if (!isVisible() || inputs.equals(builtFrom)) {
      return;
    }
    builtFrom = inputs;
    numbers.clear();
    row.getChildren().setAll(cell("I", "total", total), cell("=", "", Widgets.label("")));
    for (GrowingEquation.Cell cell : cells) {
      Label number = Widgets.label("", "equation-number");
      VBox box = cell(cell.tex(), cell.name(), number);
      cell.part()
          .filter(part -> part != GrowingEquation.Part.LIGHTS)
          .ifPresent(
              part -> {
                number.setId("equation:" + Words.key(part));
                numbers.put(part, number);
              });
      Widgets.setPseudoClass(
          box, "new", cell.part().filter(part -> !before.parts().contains(part)).isPresent());
      row.getChildren().add(box);
    }
    row.getChildren().add(note);
  }

  private GrowingEquation shownIn(Step step) {
    return step.setUp()
        .filter(unused -> app.player().awaitingPrediction().get())
        .map(Step.SetUp::equation)
        .orElse(step.equation());
  }

  /** Returns the equation that the lesson showed last. A lesson's first step adds no new part. */
  private GrowingEquation shownBefore(LessonPlayer.Position at) {
    return at.lesson().steps().stream()
        .limit(at.index())
        .map(Step::equation)
        .filter(earlier -> !earlier.parts().isEmpty())
        .reduce((earlier, later) -> later)
        .orElse(equation);
  }

  private VBox cell(String tex, String name, Label number) {
    boolean dark = app.preferences().panelStyle().getValue().dark();
    // The invisible brackets give every formula the same height, and so the same baseline.
    FormulaView formula =
        new FormulaView(
            "\\vphantom{\\big(^n}" + VectorColors.apply(tex, dark),
            false,
            FORMULA_EMS,
            app.preferences());
    formula.setAccessibleText(tex);
    HBox caption = new HBox(Widgets.label(name, "faint"), number);
    caption.setAlignment(Pos.CENTER);
    return Widgets.styled(new VBox(formula, caption), "equation-cell");
  }

  private void showValues(Optional<GrowingEquation.Values> values) {
    numbers.forEach(
        (part, label) -> label.setText(values.map(found -> " " + found.textOf(part)).orElse("")));
    total.setText(values.map(found -> " " + WorkedEquation.number(found.total())).orElse(""));
    note.setText(
        values
            .map(
                found ->
                    "These numbers are the "
                        + found.channelName()
                        + " part\nof the pinned point's colour.")
            .orElse(""));
  }

  /** Centres the equation, and shrinks it if the bar is too narrow. */
  @Override
  protected void layoutChildren() {
    double width = row.prefWidth(-1);
    double scale = Math.min(1, getWidth() / width);
    row.setScaleX(scale);
    row.setScaleY(scale);
    row.resizeRelocate(snapPositionX((getWidth() - width) / 2), 0, width, getHeight());
  }
}
