package shadelab.ui.code;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Words;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.inspect.pixel.FlaggedPixels;
import shadelab.render.programmable.debug.PixelTrace;
import shadelab.scene.ShaderFile;
import shadelab.scene.binding.ShaderMessage;
import shadelab.ui.control.Widgets;

/**
 * Lists a shader's errors and warnings, and its undefined operations at the pinned pixel. Clicking
 * a problem goes to its position in the text.
 */
final class ProblemList extends ScrollPane {
  private static final int MAX_SHOWN = 20;

  private final VBox rows = new VBox();
  private final BiConsumer<ShaderStage, Position> goTo;
  private List<Problem> shown = List.of();

  /** The severity of a problem. The list is sorted in this order. */
  enum Severity {
    ERROR,
    UNDEFINED,
    WARNING
  }

  record Problem(Severity severity, ShaderStage stage, Position at, String text) {}

  ProblemList(BiConsumer<ShaderStage, Position> goTo) {
    this.goTo = goTo;
    setId("problems");
    setContent(rows);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    prefViewportHeightProperty().bind(rows.heightProperty());
    getStyleClass().add("problems");
    Widgets.setShown(this, false);
  }

  /**
   * Shows the problems.
   *
   * @param openStage the stage in the editor. A problem in the other stage is shown with its file's
   *     name.
   * @param broken whether no version of the shader has worked yet
   */
  void show(
      List<ShaderMessage> messages,
      List<PixelTrace.Finding> findings,
      Optional<FlaggedPixels> flagged,
      ShaderStage openStage,
      boolean broken) {
    List<Problem> problems =
        Stream.of(
                messages.stream()
                    .map(
                        item ->
                            problem(
                                item.diagnostic().isError() ? Severity.ERROR : Severity.WARNING,
                                item.file(),
                                item.diagnostic().at(),
                                item.diagnostic().message(),
                                openStage)),
                findings.stream()
                    .map(
                        item ->
                            problem(
                                Severity.UNDEFINED,
                                item.file(),
                                item.fault().at(),
                                "at this pixel, " + item.fault().reason(),
                                openStage)),
                flagged.stream()
                    .flatMap(
                        all ->
                            all.causes().stream()
                                .filter(cause -> !findings.contains(cause))
                                .map(
                                    cause ->
                                        problem(
                                            Severity.UNDEFINED,
                                            cause.file(),
                                            cause.fault().at(),
                                            all.reason(cause),
                                            openStage))))
            .flatMap(some -> some)
            .sorted(Comparator.comparing(Problem::severity))
            .limit(MAX_SHOWN)
            .toList();
    if (!problems.equals(shown)) {
      shown = problems;
      rows.getChildren().setAll(problems.stream().map(this::row).toList());
      if (problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR)) {
        rows.getChildren()
            .add(
                0,
                Widgets.paragraph(
                    broken
                        ? "The picture uses the built-in lighting until you correct these errors."
                        : "The picture shows the last version of your code that had no errors.",
                    "faint"));
      }
      Widgets.setShown(this, !problems.isEmpty());
    }
  }

  private Node row(Problem problem) {
    TextFlow words = new TextFlow();
    String[] pieces = problem.text().split("`", -1);
    for (int i = 0; i < pieces.length; i++) {
      words.getChildren().add(Widgets.textRun(pieces[i], i % 2 == 1 ? "quoted" : "said"));
    }
    HBox row =
        Widgets.styled(
            new HBox(
                Widgets.icon(
                    switch (problem.severity()) {
                      case ERROR -> Feather.X_CIRCLE;
                      case UNDEFINED -> Feather.SLASH;
                      case WARNING -> Feather.ALERT_TRIANGLE;
                    }),
                Widgets.growing(words)),
            "problem",
            Words.key(problem.severity()));
    row.setAccessibleRole(AccessibleRole.BUTTON);
    row.setAccessibleText(problem.text());
    row.setFocusTraversable(true);
    row.setOnMouseClicked(event -> goTo.accept(problem.stage(), problem.at()));
    row.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            goTo.accept(problem.stage(), problem.at());
          }
        });
    return row;
  }

  private static Problem problem(
      Severity kind, ShaderFile file, Position at, String reason, ShaderStage openStage) {
    return new Problem(
        kind,
        file.stage(),
        at,
        (file.stage() == openStage ? "Line " : file.text() + ", line ")
            + at.line()
            + ": "
            + reason);
  }
}
