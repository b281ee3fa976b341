package shadelab.ui.model.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import shadelab.analysis.measure.Meter;
import shadelab.format.file.Bundled;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.task.Condition;
import shadelab.lesson.task.Goal;
import shadelab.lesson.work.ProgressStore;
import shadelab.lesson.work.StudentWork;
import shadelab.scene.Model;
import shadelab.support.InputException;
import shadelab.support.Numbers;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.SaveQueue;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.view.LabState;
import shadelab.view.View;

/** Plays a lesson: its steps, the student's answers, and the goal's readings. */
public final class LessonPlayer {
  private static final long GOAL_PAUSE_MILLIS = 90;
  private final SceneEditor editor;
  private final ProgressStore progress;
  private final SaveQueue saves;
  private final BackgroundWorker judge;
  private final LessonWatcher watcher;
  private final ObjectProperty<Optional<Position>> position =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<StudentWork> work =
      new SimpleObjectProperty<>(new StudentWork("", "", List.of(), List.of(), List.of()));
  private final ObjectProperty<List<Condition.Reading>> readings =
      new SimpleObjectProperty<>(List.of());
  private final BooleanProperty awaitingPrediction = new SimpleBooleanProperty();

  /** Work that is only in memory, because it could not be saved. */
  private final Map<String, StudentWork> unsaved = new ConcurrentHashMap<>();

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
      SceneEditor editor, ProgressStore progress, SaveQueue saves, Executor uiThread) {
    this.editor = editor;
    this.progress = progress;
    this.saves = saves;
    judge = new BackgroundWorker("goal", uiThread);
    watcher = new LessonWatcher(uiThread, editor.messages(), this::reload);
    Stream.of(editor.setup(), editor.dragging(), editor.selection().pin())
        .forEach(source -> source.addListener((unused, old, now) -> measure()));
  }

  public ReadOnlyObjectProperty<Optional<Position>> position() {
    return position;
  }

  public ReadOnlyObjectProperty<StudentWork> work() {
    return work;
  }

  public ReadOnlyObjectProperty<List<Condition.Reading>> readings() {
    return readings;
  }

  /** Whether the picture waits for a prediction. */
  public ReadOnlyBooleanProperty awaitingPrediction() {
    return awaitingPrediction;
  }

  public boolean isIdle() {
    return judge.running().get().isEmpty();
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
    position.get().ifPresent(at -> go(at.index() + steps));
  }

  /** Shows the picture with no prediction made, as a lecturer would after a show of hands. */
  public void reveal() {
    awaitingPrediction.set(false);
  }

  /** Undoes the student's exploring, itself as a step that can be undone. */
  public void returnToStep() {
    position
        .get()
        .ifPresent(
            at -> {
              editor.replace(at.step().content());
              editor.selection().animation().set(at.step().animation());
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
    saves.flush();
    return Optional.ofNullable(unsaved.get(Bundled.display(lesson)))
        .or(() -> progress.find(lesson));
  }

  /** The same, or else a fresh start. */
  public StudentWork storedWork(Lesson lesson) {
    return storedWork(lesson.file()).orElse(StudentWork.start(lesson));
  }

  public void start(Lesson lesson, StudentWork stored, int index) {
    work.set(stored);
    enter(place(lesson, index, Optional.empty()));
    watcher.watch(lesson);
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
    meter = new Meter();
    position.set(Optional.empty());
    awaitingPrediction.set(false);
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
    awaitingPrediction.set(
        step.tasks().prediction().isPresent()
            && work.get().answer(at.original(), step, 0).isEmpty());
    editor.load(step.content());
    List<View> views = step.content().views();
    // The controls should start on a view that follows them.
    editor.activate(
        IntStream.range(0, views.size())
            .filter(
                view ->
                    views.get(view).panel().isEmpty()
                        && step.controls().stream().noneMatch(views.get(view)::overrides))
            .findFirst()
            .orElse(0));
    at.lesson().subject().ifPresent(editor.selection().object()::set);
    editor.selection().animation().set(step.animation());
    position.set(Optional.of(at));
    change(at, old -> old.visiting(step));
    measure();
  }

  /** One measurement runs at a time, and is followed by another if things moved meanwhile. */
  private void measure() {
    Optional<Goal> goal = position.get().flatMap(at -> at.step().tasks().goal());
    outdated = !isIdle();
    if (goal.isEmpty() || outdated) {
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

  /** A goal met on the student's own model could not be measured again by the instructor. */
  private void recordGoal(Position at, LabState content, boolean shown) {
    if (at.ownModel().isEmpty()) {
      StudentWork.Attempt attempt =
          StudentWork.Attempt.of(at.original(), at.step(), content, shown);
      change(at, old -> old.meeting(at.original(), at.step(), attempt));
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
    String key = Bundled.display(at.original().file());
    if (position
        .get()
        .filter(now -> !now.original().file().equals(at.original().file()))
        .isEmpty()) {
      work.set(change.apply(work.get()));
    }
    StudentWork now = work.get();
    saves.save(
        () -> {
          try {
            progress.update(at.original(), change);
          } catch (InputException fault) {
            unsaved.put(key, now);
            throw fault;
          }
        });
  }
}
