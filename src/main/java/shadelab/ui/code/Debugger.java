package shadelab.ui.code;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.glsl.debug.Trace;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.inspect.explain.UndrawnVertex;
import shadelab.inspect.pixel.PixelReport;
import shadelab.lesson.exercise.ExerciseViews;
import shadelab.render.programmable.VertexProgram;
import shadelab.render.programmable.debug.PixelTrace;
import shadelab.scene.Named;
import shadelab.scene.Scene;
import shadelab.scene.SceneObject;
import shadelab.scene.ShaderFile;
import shadelab.ui.control.Shortcut;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.rendering.DisplayUpdate;
import shadelab.ui.model.shader.OpenShaders;
import shadelab.ui.model.shader.ShaderDocument;

/**
 * The shader debugger. It steps forwards and backwards through a recorded trace of the shaders that
 * drew the pinned pixel.
 */
final class Debugger extends VBox {
  private final SceneEditor editor;
  private final OpenShaders shaders;
  private final Runnable onValuesChanged;
  private final Slider stepSlider = new Slider();
  private final Label statusLabel = Widgets.paragraph("", "faint");
  private final HBox controls;
  private final VertexTable vertices;
  private final ToggleButton showVertices =
      Widgets.withTooltip(
          Widgets.styled(new ToggleButton("Vertices"), Styles.SMALL),
          "Show the three vertices of the triangle under the pinned pixel, and the values that they"
              + " pass to this shader.");
  private final VariableMenu menu;
  private Optional<PixelReport> report = Optional.empty();

  /** The report on the pinned pixel in the view that shows an exercise's target. */
  private Optional<PixelReport> targetReport = Optional.empty();

  private DisplayUpdate.VertexShaders vertexShaders =
      new DisplayUpdate.VertexShaders(List.of(), Optional.empty());
  private String object = "";
  private ShaderStage stage = ShaderStage.FRAGMENT;
  private int corner;
  private Optional<ShownRun> run = Optional.empty();

  /**
   * The index of the current step in the playback. It equals the playback's length when the whole
   * run is shown.
   */
  private int stepIndex;

  /**
   * Creates the debugger.
   *
   * @param onValuesChanged is called when the values beside the lines change
   * @param onVertexChosen is called when the user chooses a vertex to debug
   */
  Debugger(AppModel app, Runnable onValuesChanged, Runnable onVertexChosen) {
    editor = app.editor();
    shaders = app.shaders();
    this.onValuesChanged = onValuesChanged;
    menu =
        new VariableMenu(
            editor,
            () -> run.map(ShownRun::trace),
            line ->
                run.ifPresent(
                    activeRun ->
                        activeRun.playback().nextOn(line, stepIndex).ifPresent(this::moveTo)));
    vertices =
        new VertexTable(
            chosen -> {
              corner = chosen;
              onVertexChosen.run();
              refresh();
            });
    stepSlider.setId("stop");
    Widgets.withTooltip(stepSlider, "Drag to move through the steps of the shader's run.");
    stepSlider.setBlockIncrement(1);
    stepSlider.setMinWidth(40);
    stepSlider
        .valueProperty()
        .addListener(
            (unused, old, now) -> {
              if (Math.round(now.doubleValue()) != stepIndex) {
                moveTo((int) Math.round(now.doubleValue()));
              }
            });
    showVertices.setId("vertices");
    showVertices.setMinWidth(USE_PREF_SIZE);
    controls = stepButtons();
    statusLabel.setId("where");
    statusLabel.getStyleClass().add("debugger-status");
    // With a large font, the menus wrap onto a separate row, so that the status text keeps its
    // width.
    FlowPane foot =
        Widgets.styled(
            new FlowPane(statusLabel, Widgets.row(menu.pictureChooser(), menu.arrowChooser())),
            "debugger-foot");
    statusLabel.maxWidthProperty().bind(foot.widthProperty());
    foot.setMinSize(0, USE_PREF_SIZE);
    getChildren().addAll(vertices, controls, foot);
    getStyleClass().add("debugger");
    showVertices.selectedProperty().addListener((unused, was, now) -> refresh());
    app.scheduler()
        .addReplayingListener(
            update -> {
              if (update instanceof DisplayUpdate.PinnedPixel pinned) {
                report = reportOf(pinned, editor.activeView().get());
                targetReport = reportOf(pinned, ExerciseViews.TARGET);
                refresh();
              } else if (update instanceof DisplayUpdate.VertexShaders programs) {
                vertexShaders = programs;
                if (stage == ShaderStage.VERTEX) {
                  refresh();
                }
              }
            });
  }

  VariableMenu menu() {
    return menu;
  }

  /** Sets the object and the shader stage that the editor shows. */
  void setShader(String name, ShaderStage shownStage) {
    if (!name.equals(object) || shownStage != stage) {
      object = name;
      stage = shownStage;
      refresh();
    }
  }

  Optional<ShownRun> shownRun() {
    return run.map(activeRun -> activeRun.at(stepIndex));
  }

  /**
   * Returns the run of an exercise's target for the pixel or the vertex that the debugger shows.
   */
  Optional<Trace> targetTrace() {
    return stage == ShaderStage.FRAGMENT
        ? targetReport
            .flatMap(PixelReport::hit)
            .flatMap(PixelReport.Hit::trace)
            .map(PixelTrace::fragment)
        : shownVertex()
            .flatMap(
                vertex ->
                    vertexProgram(ExerciseViews.TARGET)
                        // For a moment after the scene changes, the vertex still belongs to the old
                        // mesh.
                        .filter(program -> vertex < program.mesh().vertexCount())
                        .map(program -> program.trace(vertex)));
  }

  private static Optional<PixelReport> reportOf(DisplayUpdate.PinnedPixel pinned, int view) {
    return pinned.inspections().stream()
        .filter(inspection -> inspection.view() == view)
        .map(DisplayUpdate.Inspection::report)
        .findFirst();
  }

  private Optional<Integer> shownVertex() {
    return trace()
        .map(trace -> trace.corners().get(corner).vertex())
        .or(() -> undrawn().map(UndrawnVertex::vertex));
  }

  /** Returns the vertex to show if the edited vertex shader draws nothing that could be pinned. */
  private Optional<UndrawnVertex> undrawn() {
    return vertexShaders
        .undrawn()
        .filter(vertex -> stage == ShaderStage.VERTEX && sharesShaders(vertex.object()));
  }

  private Optional<VertexProgram> vertexProgram(int view) {
    String name =
        report
            .flatMap(PixelReport::hit)
            .filter(unused -> trace().isPresent())
            .map(PixelReport.Hit::object)
            .or(() -> undrawn().map(UndrawnVertex::object))
            .orElse(object);
    return vertexShaders.programs().stream()
        .skip(view)
        .findFirst()
        .map(programs -> programs.get(name));
  }

  private Optional<ShownRun> runOfUndrawn() {
    return undrawn()
        .flatMap(
            vertex ->
                vertexProgram(editor.activeView().get())
                    .filter(program -> vertex.vertex() < program.mesh().vertexCount())
                    .map(
                        program ->
                            ShownRun.of(
                                program.file(), program.trace(vertex.vertex()), List.of())));
  }

  /** Moves to one of the trace's steps. */
  void goToStep(int step) {
    run.ifPresent(activeRun -> moveTo(activeRun.playback().stopOf(step)));
  }

  /** Returns the undefined operations that either shader stage performed for the pinned pixel. */
  List<PixelTrace.Finding> findings() {
    return trace().map(PixelTrace::findings).orElse(List.of());
  }

  /**
   * Moves one step, forwards for a direction of 1 and backwards for −1. A forward step from the end
   * of the run goes back to the start.
   */
  void step(int direction, boolean overCalls) {
    run.map(ShownRun::playback)
        .ifPresent(
            playback ->
                moveTo(
                    direction > 0 && stepIndex >= playback.length()
                        ? 0
                        : overCalls
                            ? playback.stepOver(stepIndex, direction)
                            : stepIndex + direction));
  }

  private Optional<PixelTrace> trace() {
    return report
        .flatMap(PixelReport::hit)
        .filter(hit -> sharesShaders(hit.object()))
        .flatMap(PixelReport.Hit::trace);
  }

  /**
   * Returns whether another object uses the same shader files as the edited object. If so, the
   * pixels of that object can be debugged in the open text too.
   */
  private boolean sharesShaders(String other) {
    Named<SceneObject> objects = editor.scene().objects();
    return objects.has(object)
        && objects.has(other)
        && objects.get(other).shader().files().equals(objects.get(object).shader().files());
  }

  /**
   * Reads the newest trace. The current step is kept when a setting or the pinned pixel changes.
   * When the shader's text changes, the whole run is shown again.
   */
  private void refresh() {
    Optional<ShownRun> old = run;
    run =
        trace()
            .flatMap(
                trace ->
                    stage == ShaderStage.FRAGMENT
                        ? Optional.of(run(trace, trace.file(), trace.fragment()))
                        : trace
                            .vertexFile()
                            .flatMap(
                                file ->
                                    trace
                                        .corners()
                                        .get(corner)
                                        .trace()
                                        .map(activeRun -> run(trace, file, activeRun))))
            .or(this::runOfUndrawn);
    boolean stepping =
        old.filter(
                activeRun ->
                    stepIndex < activeRun.playback().length()
                        && run.filter(now -> now.file().equals(activeRun.file())).isPresent())
            .isPresent();
    // The controls stay visible without a pin, so that the code keeps its height.
    controls.setDisable(run.isEmpty());
    Widgets.setShown(showVertices, stage == ShaderStage.FRAGMENT);
    Widgets.setShown(
        vertices,
        trace().isPresent()
            && run.isPresent()
            && (showVertices.isSelected() || stage == ShaderStage.VERTEX));
    trace()
        .filter(unused -> vertices.isVisible())
        .ifPresent(
            trace ->
                vertices.show(
                    trace,
                    stage == ShaderStage.VERTEX ? OptionalInt.of(corner) : OptionalInt.empty()));
    moveTo(stepping ? stepIndex : Integer.MAX_VALUE);
  }

  private void moveTo(int targetStep) {
    int length = run.map(activeRun -> activeRun.playback().length()).orElse(0);
    stepIndex = Numbers.clamp(targetStep, 0, length);

    // The maximum is raised before the value is set, and lowered afterwards. Otherwise the slider
    // would clamp its value, and its listener would move to a different step.
    stepSlider.setMax(Math.max(stepSlider.getMax(), length));
    stepSlider.setValue(stepIndex);
    stepSlider.setMax(length);
    statusLabel.setText(
        run.map(activeRun -> describe(activeRun) + staleSuffix(shaders.document(activeRun.file())))
            .orElseGet(this::idleMessage));
    editor
        .selection()
        .debuggerPosition()
        .set(
            run.filter(activeRun -> stepIndex < length && stage == ShaderStage.FRAGMENT)
                .map(
                    activeRun ->
                        new Selection.DebuggerPosition(
                            activeRun.file(), activeRun.playback().stepsThrough(stepIndex))));
    onValuesChanged.run();
  }

  private String describe(ShownRun activeRun) {
    if (trace().isEmpty() && stepIndex == activeRun.playback().length()) {
      return "Vertex " + shownVertex().orElse(0) + ", which is not drawn";
    }
    return stepIndex < activeRun.playback().length()
        ? "Step "
            + Numbers.count(stepIndex + 1L)
            + " of "
            + Numbers.count(activeRun.playback().length())
            + (activeRun.playback().at(stepIndex).function().isEmpty()
                ? ""
                : ", in " + activeRun.playback().at(stepIndex).function())
        : "Pixel "
            + report.orElseThrow().pixel().x()
            + ", "
            + report.orElseThrow().pixel().y()
            + ": "
            + Words.plural(activeRun.playback().length(), "step")
            + (report.orElseThrow().scene().output().supersample() > 1
                ? " for the pixel's middle sample"
                : "");
  }

  private static String staleSuffix(ShaderDocument document) {
    return document.lastGood().equals(document.latest())
        ? ""
        : " (from the last code that had no errors)";
  }

  private String idleMessage() {
    Scene scene = editor.scene();
    if (scene.objects().has(object) && scene.objects().get(object).shader().fragment() == null) {
      return "To see each line's values, add a fragment shader to this object.";
    }
    return report
            .flatMap(PixelReport::hit)
            .filter(hit -> hit.trace().isEmpty())
            .map(hit -> "The built-in lighting drew this pixel. ")
            .orElse("")
        + "Click a pixel of “"
        + object
        + "” to see each line's values.";
  }

  private static ShownRun run(PixelTrace pixel, ShaderFile file, Trace trace) {
    return ShownRun.of(file, trace, pixel.textures().getOrDefault(trace, List.of()));
  }

  private static Button button(Feather icon, String name, String id, Runnable action) {
    Button button = Widgets.iconButton(icon, name, action);
    button.setId("step:" + id);
    return button;
  }

  private HBox stepButtons() {
    Button forwards =
        Widgets.withTooltip(
            Widgets.button("Next line", () -> step(1, false), Styles.SMALL),
            Shortcut.STEP.appendTo("Run the shader one line further for the pinned pixel"));
    forwards.setId("step:forwards");
    return Widgets.row(
        button(Feather.SKIP_BACK, "Go to the first line that ran", "first", () -> moveTo(0)),
        button(
            Feather.CHEVRONS_LEFT,
            Shortcut.STEP_BACK_OVER.appendTo("Go back one line, without entering functions"),
            "back-over",
            () -> step(-1, true)),
        button(
            Feather.CHEVRON_LEFT,
            Shortcut.STEP_BACK.appendTo("Go back one line"),
            "back",
            () -> step(-1, false)),
        forwards,
        button(
            Feather.CHEVRONS_RIGHT,
            Shortcut.STEP_OVER.appendTo("Go to the next line, without entering functions"),
            "over",
            () -> step(1, true)),
        button(
            Feather.SKIP_FORWARD,
            "Go to the end, and show the final values",
            "last",
            () -> moveTo(Integer.MAX_VALUE)),
        Widgets.growing(stepSlider),
        showVertices);
  }
}
