package shadelab.ui.model.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import shadelab.analysis.measure.Meter;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.prose.Remark;
import shadelab.lesson.task.Condition;
import shadelab.lesson.task.Goal;
import shadelab.lesson.work.ProgressStore;
import shadelab.lesson.work.ShaderAnswer;
import shadelab.lesson.work.StudentWork;
import shadelab.scene.Model;
import shadelab.scene.ShaderFile;
import shadelab.support.Numbers;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.FileWatcher;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.background.SaveQueue;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.shader.OpenShaders;
import shadelab.view.LabState;

/** Plays a lesson: its steps, the student's answers, and the goal's readings. */
public final class LessonPlayer {
  private static final long GOAL_PAUSE_MILLIS = 90;
  private final SceneEditor editor;
  private final WorkRecorder work;
  private final ExercisePlayer exercise;
  private final StepLoader loader;
  private final ObservableValue<Boolean> presenting;
  private final BooleanProperty finished = new SimpleBooleanProperty();
  private final BackgroundWorker judge;
  private final FileWatcher watcher;
  private final ObjectProperty<Optional<Position>> position =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<List<Condition.Reading>> readings =
      new SimpleObjectProperty<>(List.of());
  private final BooleanProperty awaitingPrediction = new SimpleBooleanProperty();

  private Meter meter = new Meter();
  private boolean outdated;

  /**
   * A step of a lesson.
   *
   * @param original the lesson as its file has it; {@code lesson} may have the student's model
   */
  public record Position(Lesson original, Lesson lesson, int index, Optional<Model> ownModel) {
    public Step step() {
      return lesson.steps().get(index);
    }

    public boolean isLast() {
      return index == lesson.steps().size() - 1;
    }
  }

  public LessonPlayer(
      SceneEditor editor,
      OpenShaders shaders,
      ProgressStore progress,
      SaveQueue saves,
      ObservableValue<Boolean> presenting,
      Executor uiThread) {
    this.editor = editor;
    this.presenting = presenting;
    work = new WorkRecorder(progress, saves);
    exercise = new ExercisePlayer(editor, shaders, work, uiThread);
    loader = new StepLoader(editor, shaders, exercise);
    presenting.addListener((unused, old, now) -> position.get().ifPresent(this::changeAudience));
    judge = new BackgroundWorker("goal", uiThread);
    watcher = new FileWatcher(uiThread, editor.messages()::report);
    Stream.of(editor.setup(), editor.dragging(), editor.selection().pin())
        .forEach(source -> source.addListener((unused, old, now) -> measure()));
  }

  public ReadOnlyObjectProperty<Optional<Position>> position() {
    return position;
  }

  public ReadOnlyObjectProperty<StudentWork> work() {
    return work.shown();
  }

  /** The work as it is saved, which has the answers of earlier runs too. */
  public StudentWork savedWork() {
    return work.saved();
  }

  /** Whether the lesson's last page, its recap, is open. */
  public ReadOnlyBooleanProperty finished() {
    return finished;
  }

  public void finish() {
    finished.set(true);
  }

  /** Plays from the first step with no answers on show. Those that are saved stand. */
  public void startAgain() {
    position
        .get()
        .ifPresent(
            at -> {
              // Closing the step first saves any draft to the run that it was typed in.
              position.set(Optional.empty());
              work.startAgain(at.original());
              editor.messages().clear();
              enter(new Position(at.original(), at.lesson(), 0, at.ownModel()));
            });
  }

  /** The views that are covered until the prediction is made. */
  public Set<Integer> hiddenViews() {
    return position
        .get()
        .filter(unused -> awaitingPrediction.get())
        .flatMap(at -> at.step().setUp())
        .map(Step.SetUp::hidden)
        .orElse(Set.of());
  }

  public ReadOnlyObjectProperty<List<Condition.Reading>> readings() {
    return readings;
  }

  /** Whether the picture waits for a prediction. */
  public ReadOnlyBooleanProperty awaitingPrediction() {
    return awaitingPrediction;
  }

  public boolean isIdle() {
    return judge.running().get().isEmpty() && exercise.isIdle();
  }

  public ExercisePlayer exercise() {
    return exercise;
  }

  /**
   * Why a shader's text may not be read yet, if it holds the solution to an exercise that is still
   * to do.
   */
  public Optional<String> whyWithheld(ShaderFile file) {
    return loader.shaders().isTarget(file)
        ? Optional.of("This shader draws the exercise's target.")
        : position
            .get()
            .flatMap(
                at ->
                    at.original().exerciseSolvedBy(file).stream()
                        .filter(
                            index ->
                                work.shown()
                                    .get()
                                    .code(at.original(), at.original().steps().get(index))
                                    .filter(ShaderAnswer::hasPassed)
                                    .isEmpty())
                        .mapToObj(
                            index ->
                                "You will write part of this shader in step "
                                    + (index + 1)
                                    + ". It opens here once you have.")
                        .findFirst());
  }

  public void go(int index) {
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
    position.get().ifPresent(at -> go(at.index() + (finished.get() && steps < 0 ? 0 : steps)));
  }

  /** Shows the picture with no prediction made, as a lecturer would after a show of hands. */
  public void reveal() {
    if (awaitingPrediction.get()) {
      position.get().ifPresent(at -> loader.load(at, false));
      awaitingPrediction.set(false);
      measure();
    }
  }

  /** Undoes the student's exploring, itself as a step that can be undone. */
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

  public void answer(Position at, int slot, String text) {
    change(at, old -> old.answering(at.original(), at.step(), slot, text));
    if (slot == 0 && isAt(at)) {
      reveal();
    }
  }

  /** Applies the goal's solution, and notes that it was shown. */
  public void showSolution() {
    position
        .get()
        .ifPresent(
            at ->
                at.step()
                    .tasks()
                    .goal()
                    .ifPresent(
                        goal -> {
                          LabState solved =
                              at.step().content().with(at.step().scene().with(goal.solution()));
                          recordGoal(at, solved, true);
                          editor.replace(solved);
                        }));
  }

  /** Plays the lesson on another model, or on its own again. */
  public void use(Optional<Model> model) {
    position
        .get()
        .ifPresent(
            at -> editor.messages().attempt(() -> enter(place(at.original(), at.index(), model))));
  }

  /** The work on a lesson file. It waits for pending saves, so call it in the background. */
  public Optional<StudentWork> storedWork(Path lesson) {
    return work.find(lesson);
  }

  /** The same, or else a fresh start. */
  public StudentWork storedWork(Lesson lesson) {
    return storedWork(lesson.file()).orElse(StudentWork.start(lesson));
  }

  public void start(Lesson lesson, StudentWork stored, int index) {
    position.set(Optional.empty());
    work.open(lesson, stored);
    work.show(lesson, presenting.getValue());
    enter(place(lesson, index, Optional.empty()));
    watch(lesson);
  }

  /** A mistake in one of its files leaves the last good version up. */
  private void watch(Lesson lesson) {
    watcher.watch(
        lesson.sources(),
        false,
        () -> LessonReader.read(lesson.file()),
        fresh -> {
          editor.messages().say(Messages.Kind.NEWS, "Reloaded " + lesson.file().getFileName());
          editor.messages().warn(fresh.remarks().stream().map(Remark::text).toList());
          reload(fresh);
          if (!fresh.sources().equals(lesson.sources())) {
            watch(fresh);
          }
        });
  }

  /** Takes a newer version of the lesson, staying at the same step. */
  private void reload(Lesson lesson) {
    position
        .get()
        .ifPresent(
            at -> {
              List<String> titles = lesson.steps().stream().map(Step::title).toList();
              boolean moved =
                  at.index() >= titles.size() || !titles.get(at.index()).equals(at.step().title());
              enter(
                  place(
                      lesson,
                      moved && titles.contains(at.step().title())
                          ? titles.indexOf(at.step().title())
                          : at.index(),
                      at.ownModel().filter(unused -> lesson.subject().isPresent())));
            });
  }

  public void stop() {
    watcher.stop();
    judge.cancel();
    exercise.close();
    meter = new Meter();
    position.set(Optional.empty());
    awaitingPrediction.set(false);
    finished.set(false);
    editor.lock(Optional.empty());
  }

  private static Position place(Lesson lesson, int index, Optional<Model> model) {
    return new Position(
        lesson,
        model.map(lesson::withModel).orElse(lesson),
        Numbers.clamp(index, 0, lesson.steps().size() - 1),
        model);
  }

  private void enter(Position at) {
    Step step = at.step();
    position.set(Optional.empty());
    judge.cancel();
    readings.set(List.of());
    finished.set(false);
    awaitingPrediction.set(needsPrediction(at));
    loader.load(at, awaitingPrediction.get());
    position.set(Optional.of(at));
    change(at, old -> old.visiting(step));
    measure();
  }

  private boolean needsPrediction(Position at) {
    return at.step().tasks().prediction().isPresent()
        && work.shown().get().answer(at.original(), at.step(), 0).isEmpty();
  }

  /** A lecturer's own answers are not for the class to see. What is on screen stays if it may. */
  private void changeAudience(Position at) {
    position.set(Optional.empty());
    work.show(at.original(), presenting.getValue());
    if (needsPrediction(at) == awaitingPrediction.get() && at.step().tasks().exercise().isEmpty()) {
      position.set(Optional.of(at));
    } else {
      enter(at);
    }
  }

  /** One measurement runs at a time, and is followed by another if things moved meanwhile. */
  private void measure() {
    Optional<Goal> goal = position.get().flatMap(at -> at.step().tasks().goal());
    outdated = judge.running().get().isPresent();
    if (goal.isEmpty() || outdated || awaitingPrediction.get()) {
      return;
    }
    Position at = position.get().orElseThrow();
    Meter own = meter;
    LabState content = editor.content();
    judge.runAfter(
        GOAL_PAUSE_MILLIS,
        () -> goal.orElseThrow().read(content.scenes(), content.measuredPixel(), own),
        found -> {
          readings.set(found);
          if (outdated) {
            measure();
          } else if (Goal.isMet(found) && !editor.dragging().get()) {
            recordGoal(at, content, false);
          }
        },
        editor.messages()::report);
  }

  /**
   * A goal met on the student's own model or shader could not be measured again by the instructor.
   */
  private void recordGoal(Position at, LabState content, boolean shown) {
    LabState judged =
        at.step()
            .tasks()
            .goal()
            .flatMap(Goal::fence)
            .map(fence -> fence.hold(content.scenes()))
            .orElse(content);
    List<ShaderFile> own = at.step().shaderFiles().toList();
    if (at.ownModel().isEmpty()
        && judged.scenes().stream().allMatch(scene -> own.containsAll(scene.shaderFiles()))) {
      StudentWork.Attempt attempt = StudentWork.Attempt.of(at.original(), at.step(), judged, shown);
      // Being shown is saved even in a lecture, or presenter mode would be a way to peek.
      work.change(at.original(), old -> old.meeting(at.original(), at.step(), attempt), shown);
    }
  }

  private boolean isAt(Position at) {
    return position
        .get()
        .filter(
            now -> now.index() == at.index() && now.original().file().equals(at.original().file()))
        .isPresent();
  }

  private void change(Position at, UnaryOperator<StudentWork> change) {
    work.change(at.original(), change, false);
  }
}
