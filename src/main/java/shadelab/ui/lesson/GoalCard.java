package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.inspect.figure.Animation;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.measure.Measure;
import shadelab.lesson.Step;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.progress.GoalSettings;
import shadelab.lesson.progress.StudentWork;
import shadelab.lesson.task.AllowedChanges;
import shadelab.lesson.task.Condition;
import shadelab.lesson.task.Goal;
import shadelab.scene.parameter.Parameters;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.lesson.LessonPlayer;

/**
 * The card for a goal. It shows the current value of each condition, the hints and the "Show me"
 * button.
 */
final class GoalCard extends VBox {
  private final SceneEditor editor;
  private final Optional<AllowedChanges> allowedChanges;
  private final boolean needsPin;
  private final Label ignoredChangesLabel = Widgets.paragraph("", "set-aside");
  private final VBox ignoredChangesNote = Widgets.styled(new VBox(ignoredChangesLabel), "hints");
  private final LessonPlayer player;
  private final GoalSolution solution;
  private final OtherVersions versions;
  private final Prose explanation;
  private final ProseView why;
  private final LessonPlayer.Position at;
  private final List<Label> conditions = new ArrayList<>();
  private final List<Label> values = new ArrayList<>();

  private final Label verdict = Widgets.paragraph("", "verdict");

  GoalCard(AppModel app, LessonPlayer.Position at, Goal goal) {
    editor = app.editor();
    allowedChanges = goal.allowedChanges();
    needsPin = goal.checks().stream().anyMatch(check -> check.measures(Measure.PIXEL));
    player = app.player();
    this.at = at;

    getStyleClass().addAll("task", "goal");
    getChildren()
        .addAll(
            Widgets.label(Step.Tasks.heading("GOAL", at.step().tasks().weight()), "task-kind"),
            new ProseView(goal.text(), app.preferences()));
    if (goal.target().isPresent() && goal.comparison() == Goal.Comparison.WIPE) {
      getChildren()
          .add(
              Widgets.paragraph(
                  "Your picture is to the left of the white line, and the target is to the right."
                      + " Drag the line to compare them.",
                  "faint"));
    }
    ignoredChangesLabel.setId("set-aside");
    ignoredChangesNote
        .getChildren()
        .add(Widgets.button("Undo these changes", this::revertIgnoredChanges, Styles.SMALL));
    for (Condition check : goal.checks()) {
      Label condition = Widgets.paragraph(check.label(), "condition");
      Label value = Widgets.label("…", "reading");
      value.setMinWidth(USE_PREF_SIZE);
      if (check.source() instanceof Condition.OfMeasure measured) {
        Widgets.withTooltip(condition, check.label() + ". " + measured.measure().help());
      }
      conditions.add(condition);
      values.add(value);
      getChildren().add(Widgets.row(condition, Widgets.spacer(), value));
    }
    HintList hints = new HintList(goal.hints(), app.preferences(), this::requestFocus);
    SolutionButton showMe =
        new SolutionButton(
            "goal",
            () -> at.step().tasks().weight() > 0 && savedAttempt().isEmpty(),
            player.goal()::showSolution,
            this::requestFocus);
    solution = new GoalSolution(app, goal);
    versions = new OtherVersions(player, at.goalOrExercise(), this::describe);
    explanation = goal.why();
    why = new ProseView(explanation, app.preferences());
    why.setId("goal-why");
    verdict.setId("goal-verdict");

    getChildren()
        .addAll(
            ignoredChangesNote,
            verdict,
            why,
            hints,
            Widgets.row(hints.button(), showMe.button()),
            showMe,
            solution,
            versions);
    refresh();
  }

  /** Lists the settings of a stored version that differ from the step's settings. */
  private Node describe(String settings) {
    String changes =
        Parameters.difference(at.step().scene(), GoalSettings.read(at.step(), settings).scene())
            .stream()
            .map(change -> change.path().label(at.step().scene()) + ": " + change.value().brief())
            .collect(Collectors.joining("\n"));
    return Widgets.paragraph(
        changes.isEmpty() ? "This version has other views, or another pinned point." : changes);
  }

  /**
   * Returns the saved attempt at this goal. A practice run hides the saved attempt, but the attempt
   * still goes into the hand-in.
   */
  private Optional<StudentWork.Attempt> savedAttempt() {
    return player.savedWork().attempt(at.original(), at.step());
  }

  /** Reverts the student's changes that the goal does not allow. */
  private void revertIgnoredChanges() {
    allowedChanges.ifPresent(
        allowed -> {
          Optional<Animation> playing = editor.selection().animation().get();
          editor.replace(allowed.restrict(editor.content().scenes()));
          editor.selection().animation().set(playing);
        });
  }

  private void showIgnoredChanges() {
    LabState now = editor.content();
    List<String> names =
        allowedChanges.stream()
            .flatMap(
                allowed ->
                    Stream.concat(
                        allowed.ignoredChanges(now.scenes()).stream(),
                        Stream.of("the pinned point")
                            .filter(
                                unused ->
                                    needsPin
                                        && !editor
                                            .selection()
                                            .pin()
                                            .get()
                                            .equals(allowed.start().pin()))))
            .toList();
    Widgets.setShown(ignoredChangesNote, !names.isEmpty());
    ignoredChangesLabel.setText(
        "You may explore, but the numbers of this goal ignore your changes to "
            + names.stream().limit(3).collect(Collectors.joining(", "))
            + (names.size() > 3 ? " and other settings." : "."));
  }

  void refresh() {
    showIgnoredChanges();
    solution.refresh();
    versions.refresh(true);
    List<Condition.Reading> readings = player.goal().readings().get();
    for (int i = 0; i < conditions.size(); i++) {
      boolean met = readings.size() == conditions.size() && readings.get(i).met();
      conditions.get(i).setGraphic(Widgets.icon(met ? Feather.CHECK_CIRCLE : Feather.CIRCLE));
      Widgets.setPseudoClass(conditions.get(i), "met", met);
      values.get(i).setText(readings.size() == conditions.size() ? readings.get(i).value() : "…");
    }
    Optional<StudentWork.Attempt> attempt = player.work().get().attempt(at.original(), at.step());
    boolean met = Goal.isMet(readings);
    Widgets.setPseudoClass(this, "met", met);
    boolean wasShown = savedAttempt().filter(StudentWork.Attempt::shown).isPresent();
    String solutionSuffix =
        attempt.filter(StudentWork.Attempt::shown).isPresent()
            ? ", after you saw the solution."
            : wasShown ? ". Your hand-in file still says that you saw the solution." : ".";
    verdict.setText(
        met
            ? (at.ownModel().isPresent()
                ? "Goal met. The result is not saved, because you are using your own model."
                : "Goal met" + solutionSuffix)
            : attempt
                .map(
                    earlier ->
                        earlier.shown()
                            ? "You have seen the solution, so this goal earns no points."
                            : "You met this goal earlier" + solutionSuffix)
                .orElse(""));
    boolean onlyShown = !met && attempt.filter(StudentWork.Attempt::shown).isPresent();
    verdict.setGraphic(Widgets.icon(onlyShown ? Feather.EYE : Feather.AWARD));
    Widgets.setPseudoClass(verdict, "wrong", onlyShown);
    Widgets.setShown(verdict, !verdict.getText().isEmpty());
    // The explanation waits for the attempt to be recorded, so a slider that only passes through
    // the answer does not reveal it.
    boolean explains =
        !explanation.isEmpty() && (attempt.isPresent() || (met && at.ownModel().isPresent()));
    if (explains && !why.isVisible() && getScene() != null) {
      ScrollRequest.sendFor(this);
    }
    Widgets.setShown(why, explains);
  }
}
