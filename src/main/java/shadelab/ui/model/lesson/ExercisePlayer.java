package shadelab.ui.model.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import shadelab.base.Job;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.pixel.Pin;
import shadelab.io.file.Bundled;
import shadelab.io.scene.ShaderFiles;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.diagnosis.Diagnosis;
import shadelab.lesson.exercise.CarriedFaults;
import shadelab.lesson.exercise.ExerciseJudge;
import shadelab.lesson.exercise.ExerciseViews;
import shadelab.lesson.exercise.Verdict;
import shadelab.lesson.progress.CarriedCode;
import shadelab.lesson.progress.LessonTask;
import shadelab.lesson.progress.ShaderAnswer;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.StudentRegions;
import shadelab.render.Renderer;
import shadelab.render.programmable.debug.ShownVariable;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.Show;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.Parameters;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.Threads;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.shader.OpenShaders;
import shadelab.ui.model.shader.ShaderDocument;

/**
 * The view-model of a shader exercise. It shows the student's shader beside the target, saves the
 * code as it is typed, and judges the code in the background.
 */
public final class ExercisePlayer {
  /** The debounce delay for judging. A half-typed formula should not be judged as an answer. */
  private static final long DEBOUNCE_MILLIS = 450;

  /** While the student reads for this long, the judge starts to prepare for a wrong answer. */
  private static final long IDLE_MILLIS = 1500;

  private final SceneEditor editor;
  private final OpenShaders shaders;
  private final WorkRecorder work;
  private final BackgroundWorker judging;
  private final ObjectProperty<Optional<Verdict>> verdict =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<String>> solution =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<String>> carriedCodeWarning =
      new SimpleObjectProperty<>(Optional.empty());
  private final IntegerProperty trial = new SimpleIntegerProperty();
  private final ChangeListener<String> textListener = (unused, old, now) -> onTextTyped(now);
  private String judgedText = "";
  private boolean isVerdictForTyping;
  private Optional<OpenExercise> open = Optional.empty();

  /**
   * The pin that this class placed, which this class may move again. A pin that the student placed
   * is not moved automatically.
   */
  private Optional<Pin> automaticPin = Optional.empty();

  /**
   * The exercise that is open.
   *
   * @param target a copy of the solution that nothing else can change
   */
  private record OpenExercise(
      LessonPlayer.Position at,
      Exercise exercise,
      ShaderDocument answer,
      ShaderFile target,
      ExerciseJudge judge) {
    LessonTask task() {
      return at.goalOrExercise();
    }

    Step original() {
      return at.original().steps().get(at.index());
    }
  }

  private record Judged(Verdict verdict, Optional<String> carriedCodeWarning) {}

  ExercisePlayer(SceneEditor editor, OpenShaders shaders, WorkRecorder work, Threads threads) {
    this.editor = editor;
    this.shaders = shaders;
    this.work = work;
    judging = new BackgroundWorker("exercise", threads);
    work.addExternalChangeListener(
        old ->
            open.filter(
                    current ->
                        !old.textOf(current.task())
                            .equals(work.shown().get().textOf(current.task())))
                .ifPresent(this::loadText));
  }

  /** Returns the solution's lines while they are shown beside the student's code. */
  public ReadOnlyObjectProperty<Optional<String>> solution() {
    return solution;
  }

  /** Returns the verdict on the newest text that has been judged. */
  public ReadOnlyObjectProperty<Optional<Verdict>> verdict() {
    return verdict;
  }

  /** Returns the text that the verdict is about. */
  public String judgedText() {
    return judgedText;
  }

  /** Returns whether the verdict is about a text that the student has just typed. */
  public boolean isVerdictForTyping() {
    return isVerdictForTyping;
  }

  /** Returns a warning if the judged text has lines from an earlier step that do not work here. */
  public ReadOnlyObjectProperty<Optional<String>> carriedCodeWarning() {
    return carriedCodeWarning;
  }

  /** Returns the index of the trial that was shown last, counted from 0. */
  public ReadOnlyIntegerProperty trial() {
    return trial;
  }

  /** Returns the judging job, which is present while a text waits for its verdict. */
  public ReadOnlyObjectProperty<Optional<Job>> judging() {
    return judging.running();
  }

  /** Shows a trial, as one undo step. */
  public void showTrial(int index) {
    open.ifPresent(
        current -> {
          Optional<Pin> pin = editor.selection().pin().get();
          editor.replace(content(current, index));
          // The trial's listeners compare the scene with the trial, so the scene changes first.
          trial.set(index);
          editor.selection().animation().set(current.at().step().animation());
          editor
              .selection()
              .pin(
                  pin.filter(unused -> !pin.equals(automaticPin))
                      .or(editor.selection().pin()::get));
        });
  }

  /** Shows the trial and the pixel at which the answer's error is easiest to see. */
  public void showWorst() {
    verdict
        .get()
        .flatMap(found -> found.placeToShow(trial.get()))
        .ifPresent(
            place -> {
              OpenExercise current = open.orElseThrow();
              if (place.trial() != trial.get() || isSceneModified()) {
                showTrial(place.trial());
              }
              automaticPin =
                  place
                      .pixel()
                      .map(
                          pixel ->
                              Pin.through(
                                  editor.scene().camera(),
                                  ExerciseJudge.WIDTH,
                                  ExerciseJudge.HEIGHT,
                                  pixel));
              editor.selection().pin(automaticPin);
              shaders.edit(current.answer().lastGood());
            });
  }

  /** Returns the value that the diagnosis compares with the target's value, if there is one. */
  public Optional<Diagnosis.Comparison> comparison() {
    return verdict
        .get()
        .flatMap(Verdict::diagnosis)
        .flatMap(Diagnosis::comparison)
        .filter(unused -> editor.setup().get().views().size() > ExerciseViews.TARGET);
  }

  /** Returns whether the two views show a diagnosed value in place of the final colour. */
  public boolean isComparing() {
    return ShownVariable.in(editor.scene()).filter(shown -> shown.watch().column() > 0).isPresent();
  }

  /** Shows the diagnosed value as a picture in both views, or returns to the final colour. */
  public void compareValues() {
    setComparing(!isComparing());
  }

  private void setComparing(boolean wanted) {
    Optional<Diagnosis.Comparison> values = comparison().filter(unused -> wanted);
    if (values.isPresent()) {
      Optional<Pin> pin = editor.selection().pin().get();
      editor.replace(
          ExerciseViews.comparing(
              editor.content(), open.orElseThrow().target().stage(), values.orElseThrow()));
      editor.selection().pin(pin);
    } else if (isComparing()) {
      editor.edit(ParameterId.SHOW_VARIABLE.path(), ShownVariable.NONE);
    }
  }

  /** Shows the solution and records that it was shown. The student's code stays as it is. */
  public void showSolution() {
    open.ifPresent(
        current -> {
          // This is saved even in presenter mode, which could otherwise be used to cheat.
          record(current, ShaderAnswer::withSolutionShown, true);
          solution.set(
              Optional.of(StudentRegions.in(current.exercise().solution().source()).written()));
          focusEditor();
        });
  }

  public void hideSolution() {
    solution.set(Optional.empty());
    focusEditor();
  }

  /** Copies the solution into the editor, if the solution is shown. */
  public void useSolution() {
    open.filter(unused -> solution.get().isPresent())
        .ifPresent(current -> replaceText(carry(current, current.exercise().solvedStart())));
  }

  public void startOver() {
    open.ifPresent(current -> replaceText(carry(current, current.exercise().start())));
  }

  /** Puts other code into the editor. The student's code is kept as another version. */
  public void replaceText(String text) {
    open.ifPresent(
        current -> {
          work.edit(current.task(), old -> old.withReplacedText(current.task(), text));
          loadText(current);
          focusEditor();
        });
  }

  /** Opens the student's answer in the shader editor, and gives the editor the keyboard focus. */
  public void focusEditor() {
    answer().ifPresent(shaders::edit);
  }

  /**
   * Returns the names of the scene's other shaders that the student has changed. The judge ignores
   * those changes, and uses the lesson's versions.
   */
  public List<String> ignoredShaderChanges() {
    return editor.scene().shaderFiles().stream()
        .filter(file -> shaders.isUnsaved(shaders.document(file)))
        .map(ShaderFile::text)
        .toList();
  }

  boolean isIdle() {
    return judging.running().get().isEmpty();
  }

  /**
   * Opens an exercise, and returns the content for the scene editor. The previous exercise must
   * have been closed.
   */
  LabState open(LessonPlayer.Position at, Exercise exercise) {
    ShaderFile solutionFile = exercise.solution();
    // The folder depends on the lesson's code, so an edit of that code opens new documents.
    Path folder =
        shaders
            .drafts()
            .files()
            .scratchFolder(
                String.join(
                    "\n",
                    Bundled.display(at.original().file()),
                    at.step().key(),
                    solutionFile.source(),
                    exercise.start()));
    ShaderDocument answer =
        shaders.answer(
            ShaderFiles.of(
                    folder.resolve(solutionFile.text()), exercise.start(), solutionFile.stage())
                .withCompletion(solutionFile.completion()));
    Step original = at.original().steps().get(at.index());
    OpenExercise current =
        new OpenExercise(
            at,
            exercise,
            answer,
            shaders.target(
                ShaderFiles.of(
                    folder.resolve("target-" + solutionFile.text()),
                    solutionFile.source(),
                    solutionFile.stage())),
            new ExerciseJudge(original, new Renderer()));
    open = Optional.of(current);
    loadText(current);

    return content(current, 0);
  }

  void close() {
    open.ifPresent(current -> current.answer().text().removeListener(textListener));
    open = Optional.empty();
    judging.cancel();
    carriedCodeWarning.set(Optional.empty());
    verdict.set(Optional.empty());
    solution.set(Optional.empty());
    trial.set(0);
    automaticPin = Optional.empty();
  }

  Optional<ShaderFile> answer() {
    return open.map(current -> current.answer().lastGood());
  }

  /** Puts the recorded code into the editor, without recording it again. */
  private void loadText(OpenExercise current) {
    String recorded = work.shown().get().textOf(current.task());
    StringProperty text = current.answer().text();
    text.removeListener(textListener);
    text.set(carry(current, recorded.isEmpty() ? current.exercise().start() : recorded));
    text.addListener(textListener);
    judge(current, 0, false);
  }

  private String carry(OpenExercise current, String text) {
    return new CarriedCode(current.at().original(), work.shown().get())
        .into(text, current.exercise());
  }

  private void onTextTyped(String text) {
    OpenExercise current = open.orElseThrow();
    work.recordTyping(current.task(), text);
    judge(current, DEBOUNCE_MILLIS, true);
  }

  private void judge(OpenExercise current, long pause, boolean typed) {
    String text = current.answer().text().get();
    CarriedFaults faults =
        new CarriedFaults(current.at().original(), current.exercise(), current.judge());
    judging.runAfter(
        pause,
        () -> new Judged(current.judge().judge(text), faults.warningFor(text)),
        judged -> {
          Verdict found = judged.verdict();
          carriedCodeWarning.set(judged.carriedCodeWarning());
          if (found.passed()) {
            record(current, code -> code.passedWith(text, current.exercise()), false);
          }
          boolean wasComparing = isComparing();
          judgedText = text;
          isVerdictForTyping = typed;
          verdict.set(Optional.of(found));
          if (typed) {
            showWorstIfFree(current, found);
          }
          if (!found.passed()) {
            judging.runWhenIdle(IDLE_MILLIS, current.judge()::prepare);
          }
          if (wasComparing && found.outcome() != Verdict.Outcome.BROKEN) {
            setComparing(true);
          }
        },
        editor.messages()::report);
  }

  /**
   * Shows a wrong pixel after a failure. This does nothing if the student has changed the scene or
   * placed a pin.
   */
  private void showWorstIfFree(OpenExercise current, Verdict found) {
    Optional<Pin> pin = editor.selection().pin().get();
    boolean free =
        pin.isEmpty()
            || pin.equals(automaticPin)
            || pin.equals(current.at().step().content().pin());
    if (found.outcome() == Verdict.Outcome.FAILED
        && free
        && !isSceneModified()
        && shaders.editing().get()) {
      showWorst();
    }
  }

  /**
   * Returns whether the student has changed the scene of the current trial. Display options and the
   * shaders themselves do not count as changes.
   */
  public boolean isSceneModified() {
    Scene now = editor.scene();
    return open.filter(
            current ->
                current.at().ownModel().isEmpty()
                    && Parameters.difference(
                            current
                                .at()
                                .step()
                                .scene()
                                .with(current.exercise().trials().get(trial.get()).changes()),
                            now)
                        .stream()
                        .map(Change::path)
                        .allMatch(
                            path ->
                                path.isIn(Show.class)
                                    || path.is(
                                        ParameterId.VERTEX_SHADER, ParameterId.FRAGMENT_SHADER)
                                    || (path.isShaderInput()
                                        && !path.existsIn(current.at().step().scene()))))
        .isEmpty();
  }

  private void record(
      OpenExercise current, UnaryOperator<ShaderAnswer> change, boolean evenWhenPresenting) {
    Lesson lesson = current.at().original();
    work.change(
        lesson, old -> old.withCode(lesson, current.original(), change), evenWhenPresenting);
  }

  private static LabState content(OpenExercise current, int index) {
    return ExerciseViews.of(
        current.at().step(), index, current.answer().lastGood(), current.target());
  }
}
