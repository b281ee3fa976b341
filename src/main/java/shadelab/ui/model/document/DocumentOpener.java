package shadelab.ui.model.document;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.io.draft.ShaderDrafts;
import shadelab.io.file.Bundled;
import shadelab.io.file.FileFinder;
import shadelab.io.model.ModelFiles;
import shadelab.io.scene.SavedScene;
import shadelab.io.scene.SceneFiles;
import shadelab.io.scene.ShaderFiles;
import shadelab.lesson.Lesson;
import shadelab.lesson.Practice;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.markdown.MarkdownWarning;
import shadelab.lesson.markdown.StepLink;
import shadelab.lesson.progress.StudentWork;
import shadelab.scene.Scene;
import shadelab.scene.Shader;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.FileWatcher;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.lesson.CourseModel;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.ui.model.lesson.WorkRecorder;
import shadelab.ui.model.preferences.Preferences;
import shadelab.ui.model.rendering.RenderScheduler;
import shadelab.ui.model.shader.OpenShaders;
import shadelab.ui.model.shader.ShaderDocument;

/**
 * Opens a scene, a model, a lesson or a course. The file is read in the background. If the file has
 * an error, the window keeps its current content.
 */
public final class DocumentOpener {
  private static final String WELCOME = "lessons/scenes/welcome.yaml";

  /** A special step index, which means the step where the student last left the lesson. */
  private static final int LAST_VISITED = -1;

  private final SceneEditor editor;
  private final Messages messages;
  private final SceneDocument document;
  private final LessonPlayer player;
  private final WorkRecorder work;
  private final CourseModel courses;
  private final Preferences preferences;
  private final BackgroundWorker files;
  private final RenderScheduler scheduler;

  public DocumentOpener(
      SceneEditor editor,
      SceneDocument document,
      LessonPlayer player,
      WorkRecorder work,
      CourseModel courses,
      Preferences preferences,
      BackgroundWorker files,
      RenderScheduler scheduler) {
    this.editor = editor;
    this.document = document;
    this.player = player;
    this.work = work;
    this.courses = courses;
    this.preferences = preferences;
    this.files = files;
    this.scheduler = scheduler;
    messages = editor.messages();
    player.position().addListener((unused, old, now) -> now.ifPresent(this::rememberPosition));
    editor
        .selection()
        .panels()
        .addListener(
            (unused, old, now) -> {
              if (document.isInEditor()) {
                preferences.panels().set(now);
              }
            });
  }

  /**
   * Opens the given file. With no file, this opens the lesson that was open last time, or else the
   * welcome scene.
   */
  public void start(Optional<Path> given, Consumer<InputException> failed) {
    start(given, OptionalInt.empty(), failed);
  }

  /**
   * Opens the first file, as the other {@code start} method does. A lesson opens at the given step,
   * counted from 1.
   */
  public void start(Optional<Path> given, OptionalInt step, Consumer<InputException> failed) {
    String last = preferences.lesson().get();
    boolean crashed = preferences.newDrafts().get();

    Consumer<InputException> fallBack =
        error -> {
          failed.accept(error);
          openWelcome(() -> messages.report(error));
        };
    int index =
        given.isEmpty()
            ? preferences.step().get()
            : step.isPresent() ? Math.max(0, step.getAsInt() - 1) : LAST_VISITED;
    open(
        () ->
            given
                .or(() -> last.isEmpty() ? Optional.empty() : FileFinder.find(Path.of(""), last))
                .orElse(Bundled.path(WELCOME)),
        index,
        fallBack,
        () -> {
          if (crashed) {
            mentionDrafts();
          }
          step.ifPresent(number -> requireStep(number, failed));
        });
  }

  private void mentionDrafts() {
    document.shaders().drafts().listed().get().stream()
        .findFirst()
        .ifPresent(
            draft ->
                messages.show(
                    Messages.Severity.WARNING,
                    "Shadelab did not close properly, or another window is open. Your unsaved text"
                        + " for "
                        + draft.file().getFileName()
                        + " is safe. To open it, choose File ▸ Unsaved shaders."));
  }

  private void requireStep(int number, Consumer<InputException> failed) {
    try {
      player.position().get().ifPresent(at -> at.lesson().step(number));
    } catch (InputException absent) {
      failed.accept(absent);
      messages.report(absent);
    }
  }

  public void open(Path path) {
    openAt(path, LAST_VISITED);
  }

  /** Opens a lesson at a step, counted from 0. */
  public void openAt(Path path, int step) {
    messages.clear();
    open(() -> path, step, messages::report, () -> {});
  }

  /** Opens a practice exercise, at its step in the lesson that contains it. */
  public void open(Practice practice) {
    files.run(
        () -> practice.indexIn(LessonReader.read(practice.lesson())),
        step -> openAt(practice.lesson(), step),
        messages::report);
  }

  /** Goes to the step that a link names, in the open lesson or in another lesson. */
  public void open(StepLink link) {
    Optional<Lesson> open =
        player
            .position()
            .get()
            .map(LessonPlayer.Position::original)
            .filter(lesson -> link.leadsInto(lesson.file()));
    files.run(
        () -> open.orElseGet(() -> LessonReader.read(link.lesson())).indexOf(link),
        step ->
            open.ifPresentOrElse(same -> player.goToStep(step), () -> openAt(link.lesson(), step)),
        messages::report);
  }

  /** Opens the scene that a shader's unsaved text was written in. */
  public void openDraft(ShaderDrafts.Draft draft) {
    messages.clear();
    files.run(
        () -> document.shaders().drafts().files().sceneOf(draft),
        scene -> {
          showScene(new SavedScene(scene), OpenFile.unread(draft.file()), List.of());
          document.shaders().restore(draft);
          editShaders(draft.file());
        },
        messages::report);
  }

  /** Cancels the reading of a file. If nothing is open yet, the welcome scene is opened instead. */
  public void cancel() {
    files.cancel();
    if (isNothingOpen()) {
      open(Bundled.path(WELCOME));
    }
  }

  public void leaveLesson() {
    stopLesson();
    if (!document.restore()) {
      open(Bundled.path(WELCOME));
    }
  }

  private void openWelcome(Runnable then) {
    open(() -> Bundled.path(WELCOME), LAST_VISITED, messages::report, then);
  }

  /**
   * Finds, reads and shows a file. {@code findFile} runs in the background, because it may use the
   * disk.
   */
  private void open(
      Supplier<Path> findFile, int step, Consumer<InputException> failed, Runnable then) {
    record Read(Path path, Runnable show) {}
    files.run(
        () -> {
          Path path = findFile.get();
          document.shaders().drafts().prefetch();
          return new Read(path, read(path, step));
        },
        read -> {
          read.show().run();
          if (!Bundled.contains(read.path())) {
            preferences.addRecent(read.path());
          }
          scheduler.enable();
          then.run();
        },
        failed);
  }

  /**
   * Reads a file on a background thread. Returns the task that shows the file, which must run on
   * the JavaFX application thread.
   */
  private Runnable read(Path path, int step) {
    if (Course.isCourse(path)) {
      Course course = Course.of(path);
      return () -> showCourse(course);
    }
    if (LessonReader.isLesson(path)) {
      Lesson lesson = LessonReader.read(path);
      FileWatcher.Snapshot sources = FileWatcher.Snapshot.of(lesson.sources());
      StudentWork stored = work.load(lesson);
      Course enclosingCourse = Course.around(path);

      int index = step < 0 ? stored.lastStep(lesson) : step;
      scheduler.prepare(lesson.steps().get(Math.min(index, lesson.steps().size() - 1)).scene());
      return () -> showLesson(lesson, sources, index, enclosingCourse);
    }
    OpenFile file = OpenFile.of(path);
    SavedScene scene = SceneFiles.openWithViews(path);
    scheduler.prepare(scene.scene());
    List<String> facts =
        ModelFiles.isModel(path)
            ? scene.scene().objects().values().stream()
                .flatMap(object -> Stream.ofNullable(object.model()))
                .map(model -> model.text() + ": " + ModelFiles.summary(model))
                .toList()
            : List.of();
    return () -> showScene(scene, file, facts);
  }

  private void showCourse(Course course) {
    courses.opened().set(Optional.of(course));
    courses.browsing().set(true);
    if (isNothingOpen()) {
      openWelcome(() -> courses.browsing().set(true));
    }
  }

  private void showLesson(
      Lesson lesson, FileWatcher.Snapshot sources, int step, Course enclosingCourse) {
    if (document.isInEditor()) {
      document.stash();
    }
    if (courses.opened().get().filter(open -> open.files().contains(lesson.file())).isEmpty()) {
      courses.opened().set(Optional.of(enclosingCourse));
    }
    courses.browsing().set(false);
    preferences.welcomed().set(true);
    player.start(lesson, sources, step);
    // Warnings are meant for the lesson's author. Students get a course as a zip, so a lesson from
    // a zip shows only the serious warnings.
    showFactsAndWarnings(
        List.of(),
        lesson.warnings().stream()
            .filter(warning -> warning.fails() || !Course.isUnpacked(lesson.file()))
            .toList(),
        lesson.steps().get(0).scene());
  }

  private void showScene(SavedScene scene, OpenFile file, List<String> facts) {

    stopLesson();
    courses.browsing().set(false);
    document.load(scene, file, preferences.panels().get());
    if (!editShaders(file.path())) {
      showFactsAndWarnings(facts, List.of(), scene.scene());
    }
  }

  /**
   * Opens the shader editor if a shader is the opened file, has errors or has unsaved text. Returns
   * true if the editor was opened and the opened file is a shader.
   */
  private boolean editShaders(Path opened) {
    OpenShaders shaders = document.shaders();
    Scene scene = editor.scene();
    Optional<String> object =
        scene.objects().names().stream()
            .filter(
                name -> {
                  Shader shader = scene.objects().get(name).shader();
                  return shader.isBroken()
                      || shader.files().stream()
                          .anyMatch(
                              file ->
                                  ShaderDrafts.nameOf(file.file())
                                          .equals(ShaderDrafts.nameOf(opened))
                                      || shaders.document(file).changed().get());
                })
            .findFirst();
    scene.shaderFiles().stream()
        .map(shaders::document)
        .filter(
            shaderDocument ->
                shaderDocument.changed().get()
                    && shaderDocument.origin().get() == ShaderDocument.Origin.FILE)
        .forEach(shaderDocument -> shaderDocument.origin().set(ShaderDocument.Origin.DRAFT));
    object.ifPresent(shaders::edit);
    return object.isPresent() && ShaderFiles.isShader(opened);
  }

  private void showFactsAndWarnings(
      List<String> facts, List<MarkdownWarning> lessonWarnings, Scene scene) {
    List<String> warnings =
        Stream.concat(
                lessonWarnings.stream().map(MarkdownWarning::text),
                SceneFiles.warnings(scene, ModelFiles::briefWarnings).stream())
            .toList();
    if (!facts.isEmpty() || !warnings.isEmpty()) {
      messages.show(
          warnings.isEmpty() ? Messages.Severity.NEWS : Messages.Severity.WARNING,
          Stream.concat(facts.stream(), Words.firstLines(warnings, 5)).collect(joining("\n")));
    }
  }

  private boolean isNothingOpen() {
    return !document.isOpen() && player.position().get().isEmpty();
  }

  private void rememberPosition(LessonPlayer.Position at) {
    preferences.lesson().set(Bundled.display(at.original().file().toAbsolutePath()));
    preferences.step().set(at.index());
  }

  private void stopLesson() {
    player.stop();
    preferences.lesson().set("");
  }
}
