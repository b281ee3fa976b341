package shadelab.ui.code;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.glsl.ast.ExprPrinter;
import shadelab.inspect.explain.ShaderValues;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.preferences.Preferences;

/**
 * The pane under the code that shows a loop's iterations, a texture call's texels, or all the
 * values of a line. The pane stays open and follows the pinned pixel and the debugger's step.
 */
final class DetailPane extends VBox {
  private final Label title = Widgets.growing(Widgets.paragraph("", "pane-title"));
  private final LoopView loopView;
  private final TextureView textureView;
  private final Label allValues = Widgets.paragraph("", "code-text");
  private final ScrollPane valuesView = Widgets.scrolling(allValues);
  private final Label absent = Widgets.paragraph("This code did not run for the pinned pixel.");
  private Optional<Subject> subject = Optional.empty();
  private Optional<ShownRun> run = Optional.empty();

  /** The types of details. */
  enum Kind {
    LOOP,
    TEXTURE,
    VALUES
  }

  /**
   * The code whose details are shown.
   *
   * @param index which of the line's loops or texture calls is meant, counted from 0
   */
  record Subject(Kind kind, int line, int index) {}

  /**
   * Creates the pane, which is hidden at first.
   *
   * @param goToStep moves the debugger to a step of the trace
   */
  DetailPane(Preferences preferences, IntConsumer goToStep) {
    loopView = new LoopView(preferences, goToStep);
    textureView = new TextureView(preferences);
    allValues.setId("all-values");
    setId("details");
    getStyleClass().add("details");
    getChildren()
        .addAll(
            Widgets.row(title, Widgets.iconButton(Feather.X, "Close the details", this::close)),
            absent);
    setMinHeight(0);
    refresh();
  }

  /** Opens the details, or closes them if they are already open. */
  void toggle(Subject chosen) {
    subject = Optional.of(chosen).filter(unused -> !subject.equals(Optional.of(chosen)));
    refresh();
  }

  /** Shows another run. The pane closes if the subject's line is no longer the same code. */
  void show(Optional<ShownRun> newRun) {
    subject =
        subject.filter(
            open -> newRun.isPresent() && lineOf(run, open).equals(lineOf(newRun, open)));
    run = newRun;
    refresh();
  }

  /** Returns the start of the subject's line, so that an edit inside its brackets is ignored. */
  private static Optional<String> lineOf(Optional<ShownRun> run, Subject subject) {
    return run.flatMap(shown -> shown.file().source().lines().skip(subject.line() - 1L).findFirst())
        .map(line -> line.replaceFirst("\\(.*", ""));
  }

  private void close() {
    subject = Optional.empty();
    refresh();
  }

  private void refresh() {
    Widgets.setShown(this, subject.isPresent() && run.isPresent());
    if (isVisible()) {
      Node content = fill(subject.orElseThrow(), run.orElseThrow()).orElse(absent);
      VBox.setVgrow(content, Priority.ALWAYS);
      if (!getChildren().get(1).equals(content)) {
        getChildren().set(1, content);
      }
    }
  }

  private Optional<Node> fill(Subject open, ShownRun shown) {
    title.setText("Line " + open.line());
    return switch (open.kind()) {
      case LOOP ->
          shown.loopsOn(open.line()).stream()
              .skip(open.index())
              .findFirst()
              .map(
                  loop -> {
                    title.setText("The iterations of the loop on line " + open.line());
                    loopView.show(loop, shown);
                    return loopView;
                  });
      case TEXTURE ->
          shown.texturesOn(open.line()).stream()
              .skip(open.index())
              .findFirst()
              .map(
                  texture -> {
                    title.setText(
                        "The texels of “%s” that line %s read"
                            .formatted(
                                ExprPrinter.of(texture.call().children().get(0)), open.line()));
                    textureView.show(texture, shown.stepsDone());
                    return textureView;
                  });
      case VALUES -> {
        title.setText("The values on line " + open.line());
        List<Chip> chips = LineValues.of(shown).chips().getOrDefault(open.line(), List.of());
        allValues.setText(chips.stream().map(DetailPane::inFull).collect(joining("\n")));
        yield chips.isEmpty() ? Optional.empty() : Optional.of(valuesView);
      }
    };
  }

  private static String inFull(Chip chip) {
    return chip.step()
        .filter(step -> !step.probe().name().isEmpty())
        .map(step -> ShaderValues.named(step.probe().name(), step.probe().type(), step.numbers()))
        .orElse(chip.text());
  }
}
