package shadelab.ui.model.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import shadelab.base.Numbers;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.markdown.MarkdownWarning;
import shadelab.lesson.progress.LessonTask;
import shadelab.lesson.progress.ShaderAnswer;
import shadelab.lesson.progress.StudentWork;
import shadelab.scene.Model;
import shadelab.scene.ShaderFile;
import shadelab.ui.model.background.FileWatcher;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.background.Threads;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.shader.OpenShaders;

/**
 * The view-model of the open lesson. It moves between the steps, and records the student's answers
 * to the questions.
 */
public final class LessonPlayer {

  private final SceneEditor editor;
  private final WorkRecorder work;
  private final ExercisePlayer exercise;
  private final StepLoader loader;
  private final ObservableValue<Boolean> presenting;
  private final BooleanProperty finished = new SimpleBooleanProperty();
  private final GoalPlayer goal;
  private final ActiveProse prose;
  private final FileWatcher watcher;
  private final ObjectProperty<Optional<Position>> position =
      new SimpleObjectProperty<>(Optional.empty());

  private final BooleanProperty awaitingPrediction = new SimpleBooleanProperty();

  /**
   * A step of a lesson.
   *
   * @param original the lesson as its file defines it
   * @param lesson the same lesson, with the student's own model if the student chose one
   */
  public record Position(Lesson original, Lesson lesson, int index, Optional<Model> ownModel) {
    public Step step() {
      return lesson.steps().get(index);
    }

    /** Returns the task for one of the step's questions. Slots count the questions from 0. */
    public LessonTask task(int slot) {
      return new LessonTask(original, original.steps().get(index), slot);
    }

    public LessonTask goalOrExercise() {
      return task(LessonTask.GOAL_OR_EXERCISE);
    }

    public boolean isLast() {
      return index == lesson.steps().size() - 1;
    }
  }

  public LessonPlayer(
      SceneEditor editor,
      OpenShaders shaders,
      WorkRecorder work,
      ObservableValue<Boolean> presenting,
      Threads threads) {
    this.editor = editor;
    this.presenting = presenting;
    this.work = work;
    exercise = new ExercisePlayer(editor, shaders, work, threads);
    goal = new GoalPlayer(editor, work, threads);
    prose = new ActiveProse(editor, threads);
    loader = new StepLoader(editor, shaders, exercise, goal, prose);
    watcher = new FileWatcher(threads, editor.messages()::report);
    presenting.addListener(
        (unused, old, now) -> position.get().ifPresent(this::onPresentingChanged));
    work.addExternalChangeListener(
        old -> position.get().filter(at -> !needsPrediction(at)).ifPresent(at -> reveal()));
  }

  public ReadOnlyObjectProperty<Optional<Position>> position() {
    return position;
  }

  public ReadOnlyObjectProperty<StudentWork> work() {
    return work.shown();
  }

  /** Returns the work as it is saved, which includes the answers of earlier runs. */
  public StudentWork savedWork() {
    return work.saved();
  }

  /** Returns whether the recap, which is the lesson's last page, is open. */
  public ReadOnlyBooleanProperty finished() {
    return finished;
  }

  public void finish() {
    finished.set(true);
  }

  /**
   * Starts a practice run from the first step, with no answers shown. The saved answers stay on
   * record.
   */
  public void startAgain() {
    position
        .get()
        .ifPresent(
            at -> {
              position.set(Optional.empty());
              work.startAgain(at.original());
              editor.messages().clear();
              enter(new Position(at.original(), at.lesson(), 0, at.ownModel()));
            });
  }

  /** Returns the indices of the views that are covered until the prediction is made. */
  public Set<Integer> hiddenViews() {
    return position
        .get()
        .filter(unused -> awaitingPrediction.get())
        .flatMap(at -> at.step().setUp())
        .map(Step.SetUp::hidden)
        .orElse(Set.of());
  }

  public ActiveProse prose() {
    return prose;
  }

  public GoalPlayer goal() {
    return goal;
  }

  /** Returns whether the step's outcome is hidden until the student makes a prediction. */
  public ReadOnlyBooleanProperty awaitingPrediction() {
    return awaitingPrediction;
  }

  public boolean isIdle() {
    return goal.isIdle() && prose.isIdle() && exercise.isIdle();
  }

  public ExercisePlayer exercise() {
    return exercise;
  }

  /**
   * Returns the reason why the student may not read a shader yet. A shader is withheld if it
   * contains the solution to an exercise that the student has not passed.
   */
  public Optional<String> withheldReason(ShaderFile file) {
    if (loader.shaders().isTarget(file)) {
      return Optional.of("This shader draws the exercise's target.");
    }
    return position
        .get()
        .filter(unused -> loader.shaders().answerAmong(List.of(file)).isEmpty())
        .map(Position::original)
        .flatMap(
            lesson ->
                lesson.exercisesAnsweredBy(file).stream()
                    .filter(
                        step ->
                            work.shown()
                                .get()
                                .code(lesson, step)
                                .filter(ShaderAnswer::hasPassed)
                                .isEmpty())
                    .findFirst()
                    .map(
                        step ->
                            "You will write part of this shader in step "
                                + (lesson.steps().indexOf(step) + 1)
                                + ". You can read it here after you pass that exercise."));
  }

  public void goToStep(int index) {
    position
        .get()
        .filter(at -> index >= 0 && index < at.lesson().steps().size())
        .ifPresent(
            at -> {
              editor.messages().clear();
              enter(new Position(at.original(), at.lesson(), index, at.ownModel()));
            });
  }

  public void move(int steps) {
    position
        .get()
        .ifPresent(at -> goToStep(at.index() + (finished.get() && steps < 0 ? 0 : steps)));
  }

  /**
   * Shows the step's outcome. A lecturer can call this without making a prediction, for example
   * after the class has voted.
   */
  public void reveal() {
    if (awaitingPrediction.get()) {
      position.get().ifPresent(at -> loader.load(at, false));
      awaitingPrediction.set(false);
    }
  }

  /** Restores the step's settings, as one undo step. */
  public void returnToStep() {
    position
        .get()
        .ifPresent(
            at -> {
              if (exercise.answer().isPresent()) {
                exercise.showTrial(0);
              } else if (editor.replace(at.step().content())) {
                editor.selection().animation().set(at.step().animation());
              }
            });
  }

  /** Keeps an answer that the student is still typing as a draft, which is not marked. */
  public void draft(Position at, int slot, String text) {
    work.recordTyping(at.task(slot), text);
  }

  /** Submits an answer. */
  public void answer(Position at, int slot, String text) {
    work.edit(at.task(slot), old -> old.withAnswer(at.original(), at.step(), slot, text));
    if (slot == 0 && isAt(at)) {
      reveal();
    }
  }

  /**
   * Makes one of a task's other versions the current text. The replaced text is kept as another
   * version.
   */
  public void useVersion(LessonTask task, String text) {
    if (task.question().isPresent()) {
      work.edit(task, old -> old.withReplacedText(task, text));
    } else if (task.exercise().isPresent()) {
      exercise.replaceText(text);
    } else {
      goal.replaceSettings(text);
    }
  }

  public void deleteVersion(LessonTask task, String text) {
    work.change(task.lesson(), old -> old.withoutVersion(task, text), false);
  }

  /** Plays the lesson with another model. An empty value restores the lesson's model. */
  public void useModel(Optional<Model> model) {
    position
        .get()
        .ifPresent(
            at ->
                editor
                    .messages()
                    .attempt(() -> enter(positionAt(at.original(), at.index(), model))));
  }

  /**
   * Starts a lesson at a step. The student's work must already have been loaded.
   *
   * @param sources a snapshot of the files that the lesson was read from
   */
  public void start(Lesson lesson, FileWatcher.Snapshot sources, int index) {
    position.set(Optional.empty());
    work.open(lesson);
    work.show(lesson, presenting.getValue());
    enter(positionAt(lesson, index, Optional.empty()));
    watch(lesson.file(), sources);
  }

  /**
   * Reloads the lesson whenever one of its files changes. If a file has an error, the last good
   * version stays on the screen.
   */
  private void watch(Path file, FileWatcher.Snapshot sources) {
    record Reloaded(Lesson lesson, FileWatcher.Snapshot sources) {}
    watcher.watch(
        sources,
        () -> {
          Lesson fresh = LessonReader.read(file);
          return new Reloaded(fresh, FileWatcher.Snapshot.of(fresh.sources()));
        },
        fresh -> {
          editor.messages().show(Messages.Severity.NEWS, "Reloaded " + file.getFileName());
          editor
              .messages()
              .warn(fresh.lesson().warnings().stream().map(MarkdownWarning::text).toList());
          work.open(fresh.lesson());
          work.show(fresh.lesson(), presenting.getValue());
          reload(fresh.lesson());
          if (!fresh.sources().files().equals(sources.files())) {
            watch(file, fresh.sources());
          }
        });
  }

  /**
   * Switches to a newer version of the lesson, and stays at the same step. A step that has moved is
   * found by its title.
   */
  private void reload(Lesson lesson) {
    position
        .get()
        .ifPresent(
            at -> {
              List<String> titles = lesson.steps().stream().map(Step::title).toList();
              boolean moved =
                  at.index() >= titles.size() || !titles.get(at.index()).equals(at.step().title());
              enter(
                  positionAt(
                      lesson,
                      moved && titles.contains(at.step().title())
                          ? titles.indexOf(at.step().title())
                          : at.index(),
                      at.ownModel().filter(unused -> lesson.subject().isPresent())));
            });
  }

  public void stop() {
    watcher.stop();
    work.stopPolling();
    goal.release();
    prose.release();
    exercise.close();
    position.set(Optional.empty());
    awaitingPrediction.set(false);
    finished.set(false);
    editor.lock(Optional.empty());
  }

  private static Position positionAt(Lesson lesson, int index, Optional<Model> model) {
    return new Position(
        lesson,
        model.map(lesson::withModel).orElse(lesson),
        Numbers.clamp(index, 0, lesson.steps().size() - 1),
        model);
  }

  private void enter(Position at) {
    Step step = at.step();
    position.set(Optional.empty());

    finished.set(false);
    awaitingPrediction.set(needsPrediction(at));
    loader.load(at, awaitingPrediction.get());
    position.set(Optional.of(at));
    work.change(at.original(), old -> old.withVisit(step), false);
  }

  private boolean needsPrediction(Position at) {
    return at.step().tasks().prediction().isPresent()
        && work.shown().get().answer(at.original(), at.step(), 0).isEmpty();
  }

  /**
   * Switches to or from presenter mode, which hides the lecturer's own answers from the class. The
   * step is reloaded only if its content depends on those answers.
   */
  private void onPresentingChanged(Position at) {
    position.set(Optional.empty());
    work.show(at.original(), presenting.getValue());
    if (needsPrediction(at) == awaitingPrediction.get()
        && at.step().tasks().exercise().isEmpty()
        && at.step().tasks().goal().isEmpty()) {
      position.set(Optional.of(at));
    } else {
      enter(at);
    }
  }

  private boolean isAt(Position at) {
    return position
        .get()
        .filter(
            now -> now.index() == at.index() && now.original().file().equals(at.original().file()))
        .isPresent();
  }
}
