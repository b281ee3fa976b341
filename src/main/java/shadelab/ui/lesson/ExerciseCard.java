package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Words;
import shadelab.lesson.Step;
import shadelab.lesson.diagnosis.Diagnosis;
import shadelab.lesson.exercise.Verdict;
import shadelab.lesson.markdown.Listing;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.progress.ShaderAnswer;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Mistake;
import shadelab.ui.control.AccidentGuard;
import shadelab.ui.control.ListingView;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.lesson.ExercisePlayer;
import shadelab.ui.model.lesson.LessonPlayer;

/**
 * The card for a shader exercise. It shows the result of each trial, the mistakes in the answer,
 * the hints and the "Show me" button.
 */
final class ExerciseCard extends VBox {
  private final AppModel app;
  private final ExercisePlayer player;
  private final LessonPlayer.Position at;
  private final Exercise exercise;
  private final List<Button> trials;
  private final Label trialName = Widgets.paragraph("", "faint");
  private final Label verdict = Widgets.paragraph("", "verdict");
  private final VBox mistakes = Widgets.styled(new VBox(), "mistakes");
  private final VBox explanation = Widgets.styled(new VBox(), "mistakes");
  private final Label detail = Widgets.paragraph("");
  private final Label ignoredChangesNote = Widgets.paragraph("", "set-aside");
  private final Label carriedCodeNote = Widgets.paragraph("", "set-aside");
  private final Button showWorstButton;
  private final Button compareButton;
  private final FlowPane tools;
  private final OtherVersions versions;
  private List<Mistake> shownMistakes = List.of();
  private String shownExplanation = "";

  ExerciseCard(AppModel app, LessonPlayer.Position at, Exercise exercise) {
    this.app = app;
    this.at = at;
    this.exercise = exercise;
    player = app.player().exercise();
    trials = IntStream.range(0, exercise.trials().size()).mapToObj(this::trial).toList();
    FlowPane row = Widgets.styled(new FlowPane(Widgets.label("Test scenes", "faint")), "trials");
    row.getChildren().addAll(trials);
    Stream.of(row, trialName).forEach(node -> Widgets.setShown(node, trials.size() > 1));
    showWorstButton =
        Widgets.withTooltip(
            Widgets.button("Show a wrong pixel", player::showWorst, Styles.SMALL),
            "Open a test scene that fails, and pin a pixel where the error is easy to see");
    compareButton =
        Widgets.withTooltip(
            Widgets.button("", player::compareValues, Styles.SMALL),
            "Show your value and the target's value at every pixel, with their difference");
    compareButton.setId("compare-values");
    compareButton.setMnemonicParsing(false);
    tools = Widgets.styled(new FlowPane(showWorstButton, compareButton), "trials");
    explanation.setId("diagnosis");
    HintList hints = new HintList(exercise.hints(), app.preferences(), player::focusEditor);
    SolutionButton showMe =
        new SolutionButton(
            "exercise", this::hasPointsAtStake, player::showSolution, player::focusEditor);
    versions =
        new OtherVersions(
            app.player(),
            at.goalOrExercise(),
            text -> new ListingView(new Listing(exercise.writtenIn(text), "glsl")));
    Button startOver =
        Widgets.withTooltip(
            Widgets.button("Start over", player::startOver, Styles.SMALL),
            "Put the starting code back. Your code is kept under “Other versions”.");
    verdict.setId("exercise-verdict");
    mistakes.setId("mistakes");
    detail.setId("exercise-detail");
    getStyleClass().addAll("task", "goal");
    getChildren()
        .addAll(
            Widgets.label(Step.Tasks.heading("EXERCISE", at.step().tasks().weight()), "task-kind"),
            new ProseView(exercise.text(), app.preferences()),
            new VBox(row, trialName),
            verdict,
            mistakes,
            explanation,
            detail,
            tools,
            ignoredChangesNote,
            carriedCodeNote,
            hints,
            Widgets.styled(
                new FlowPane(hints.button(), showMe.button(), AccidentGuard.protect(startOver)),
                "trials"),
            showMe,
            versions);
    refresh();
  }

  private boolean hasPointsAtStake() {
    return at.step().tasks().weight() > 0
        && app.player()
            .savedWork()
            .code(at.original(), at.step())
            .filter(code -> code.shown() || !code.passed().isEmpty())
            .isEmpty();
  }

  void refresh() {
    Optional<Verdict> found = player.verdict().get();
    List<Optional<Verdict.Miss>> misses =
        found
            .filter(result -> result.outcome() != Verdict.Outcome.UNSTARTED)
            .map(Verdict::misses)
            .orElse(List.of());
    for (int i = 0; i < trials.size(); i++) {
      boolean judged = i < misses.size();
      boolean passed = judged && misses.get(i).isEmpty();
      trials
          .get(i)
          .setGraphic(Widgets.icon(!judged ? Feather.CIRCLE : passed ? Feather.CHECK : Feather.X));
      trials.get(i).setAccessibleHelp(!judged ? "" : passed ? "Passed" : "Failed");
      Widgets.setPseudoClass(trials.get(i), "met", passed);
      Widgets.setPseudoClass(trials.get(i), "wrong", judged && !passed);
      Widgets.setPseudoClass(trials.get(i), "open", i == player.trial().get());
    }
    trialName.setText(
        "Showing: "
            + exercise.trials().get(Math.min(trials.size() - 1, player.trial().get())).label()
            + (player.isSceneModified() ? ", with your changes to the scene" : ""));
    showVerdict(found);
    versions.refresh(true);
    List<Mistake> now = found.map(Verdict::mistakes).orElse(List.of());
    if (!now.equals(shownMistakes)) {
      shownMistakes = now;
      mistakes
          .getChildren()
          .setAll(
              now.stream()
                  .map(mistake -> new ProseView(mistake.feedback(), app.preferences()))
                  .toList());
    }
    Widgets.setShown(mistakes, !now.isEmpty());
    showExplanation(found.map(ExerciseCard::explain).orElse(""));
    compareButton.setText(
        player.isComparing()
            ? "Show the colours"
            : player.comparison().map(values -> "Compare " + values.yours().name()).orElse(""));
    Widgets.setShown(compareButton, !compareButton.getText().isEmpty());
    Widgets.setShown(
        tools, found.filter(result -> result.outcome() == Verdict.Outcome.FAILED).isPresent());
    List<String> changed = player.ignoredShaderChanges();
    ignoredChangesNote.setText(
        "Shadelab checks only "
            + exercise.solution().text()
            + ". It ignores your changes to "
            + String.join(", ", changed)
            + ".");
    Widgets.setShown(ignoredChangesNote, !changed.isEmpty());
    carriedCodeNote.setText(player.carriedCodeWarning().get().orElse(""));
    Widgets.setShown(carriedCodeNote, player.carriedCodeWarning().get().isPresent());
    showJudging();
  }

  Optional<Node> lastMessage() {
    return Stream.<Node>of(explanation, mistakes, verdict).filter(Node::isVisible).findFirst();
  }

  /** Dims the verdict while a newer text is waiting to be judged. */
  void showJudging() {
    Stream.of(verdict, mistakes, explanation, detail)
        .forEach(node -> Widgets.setPseudoClass(node, "stale", player.judging().get().isPresent()));
  }

  private void showVerdict(Optional<Verdict> found) {
    Verdict.Outcome outcome = found.map(Verdict::outcome).orElse(Verdict.Outcome.UNSTARTED);
    Optional<ShaderAnswer> code = app.player().work().get().code(at.original(), at.step());
    String solutionSuffix =
        code.filter(ShaderAnswer::shown).isPresent() ? ", after seeing the solution" : "";
    List<Mistake> known = found.map(Verdict::mistakes).orElse(List.of());
    verdict.setText(
        switch (outcome) {
          case PASSED -> "You passed" + solutionSuffix + ".";
          case UNSTARTED -> "";
          case BROKEN -> "Your code has an error.";
          case FAILED ->
              known.isEmpty()
                  ? "Your code does not pass yet."
                  : known.size() == 1 ? "Your code has a mistake:" : "Your code has two mistakes:";
        });
    verdict.setGraphic(
        Widgets.icon(outcome == Verdict.Outcome.PASSED ? Feather.AWARD : Feather.ALERT_CIRCLE));
    Widgets.setPseudoClass(verdict, "wrong", outcome != Verdict.Outcome.PASSED);
    Widgets.setPseudoClass(this, "met", outcome == Verdict.Outcome.PASSED);
    String past =
        code.filter(unused -> outcome != Verdict.Outcome.PASSED)
            .map(answer -> aboutEarlierWork(answer, solutionSuffix))
            .orElse("");
    String present =
        outcome == Verdict.Outcome.UNSTARTED
            ? startPrompt(found)
            : outcome == Verdict.Outcome.PASSED
                ? Words.sentence(found.orElseThrow().summary())
                : "";
    detail.setText((present + " " + past).strip());
    Stream.of(verdict, detail)
        .forEach(label -> Widgets.setShown(label, !label.getText().isEmpty()));
  }

  private static String startPrompt(Optional<Verdict> found) {
    return "Write your code between the two “yours” comments. Shadelab checks it as you type."
        + (found.filter(result -> !result.errors().isEmpty()).isPresent()
            ? " The rest of the shader has errors until you write that code."
            : "");
  }

  private String aboutEarlierWork(ShaderAnswer code, String solutionSuffix) {
    if (code.isOutdatedBy(exercise)) {
      return "The lesson's shader has changed since you began. Press “Start over”, and copy your"
          + " lines from “Other versions”.";
    }
    return code.hasPassed()
        ? "You passed earlier" + solutionSuffix + ", and that result is kept."
        : code.shown() ? "You have seen the solution, so this exercise earns no points." : "";
  }

  private static String explain(Verdict found) {
    return found.outcome() == Verdict.Outcome.BROKEN
        ? Words.sentence(found.summary())
        : found.diagnosisAfterAdvice().map(Diagnosis::text).orElse("");
  }

  private void showExplanation(String text) {
    if (!text.equals(shownExplanation)) {
      shownExplanation = text;
      explanation.getChildren().setAll(new ProseView(Prose.ofMessage(text), app.preferences()));
    }
    Widgets.setShown(explanation, !text.isEmpty());
  }

  private Button trial(int index) {
    Button button =
        Widgets.button(
            Integer.toString(index + 1), () -> player.showTrial(index), Styles.SMALL, "trial");
    button.setId("trial:" + (index + 1));
    return Widgets.withTooltip(
        button, "Test scene " + (index + 1) + ": " + exercise.trials().get(index).label());
  }
}
