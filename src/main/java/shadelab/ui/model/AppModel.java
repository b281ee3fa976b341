package shadelab.ui.model;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import shadelab.format.file.Bundled;
import shadelab.format.file.FileFinder;
import shadelab.format.model.ModelFiles;
import shadelab.format.scene.SceneFiles;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.work.HandIn;
import shadelab.lesson.work.ProgressStore;
import shadelab.lesson.work.StudentWork;
import shadelab.panel.Panel;
import shadelab.scene.Scene;
import shadelab.support.InputException;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.background.SaveQueue;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.ui.model.lesson.LessonWatcher;
import shadelab.ui.model.preferences.Preferences;
import shadelab.ui.model.rendering.RenderScheduler;
import shadelab.view.LabState;
import shadelab.view.View;

/** The whole state of one window, and the opening and saving of its files. */
public final class AppModel {
  private static final String WELCOME = "lessons/scenes/welcome.yaml";
  private final Executor uiThread;
  private final Messages messages = new Messages();
  private final SceneEditor editor = new SceneEditor(messages);
  private final Preferences preferences;
  private final RenderScheduler scheduler;
  private final ProgressStore progress;
  private final SaveQueue saves;
  private final LessonPlayer player;
  private final BackgroundWorker files;
  private final LessonWatcher watcher;
  private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Course>> course =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty browsing = new SimpleBooleanProperty();

  /** The user's own scene while a lesson has the lab. */
  private Optional<LabState> setAside = Optional.empty();

  private Optional<Scene> saved = Optional.empty();

  /** {@code uiThread} runs tasks on the window's thread. */
  public AppModel(Path dataFolder, Executor uiThread) {
    this.uiThread = uiThread;
    preferences = new Preferences(dataFolder);
    messages.attempt(preferences::load);
    scheduler = new RenderScheduler(editor, preferences, uiThread);
    progress =
        new ProgressStore(
            dataFolder,
            warning -> uiThread.execute(() -> messages.say(Messages.Kind.WARNING, warning)));
    saves = new SaveQueue(uiThread, messages);
    player = new LessonPlayer(editor, progress, saves, uiThread);
    files = new BackgroundWorker("files", uiThread);
    watcher = new LessonWatcher(uiThread, messages, player::reload);
    player
        .position()
        .addListener(
            (unused, old, now) ->
                now.ifPresent(
                    at -> {
                      preferences
                          .lesson()
                          .set(Bundled.display(at.original().file().toAbsolutePath()));
                      preferences.step().set(at.index());
                      savePreferences();
                    }));
  }

  public SceneEditor editor() {
    return editor;
  }

  public Preferences preferences() {
    return preferences;
  }

  public RenderScheduler scheduler() {
    return scheduler;
  }

  public LessonPlayer player() {
    return player;
  }

  /** Long work on files, which the window shows with its progress and a way to cancel. */
  public BackgroundWorker files() {
    return files;
  }

  /** The scene or model that is open outside lessons. */
  public ReadOnlyObjectProperty<Optional<Path>> file() {
    return file;
  }

  /** The course last opened; empty stands for the bundled one. */
  public ObjectProperty<Optional<Course>> course() {
    return course;
  }

  public BooleanProperty browsing() {
    return browsing;
  }

  public BackgroundWorker background(String name) {
    return new BackgroundWorker(name, uiThread);
  }

  /** A lesson's work as it is on disk. It waits for pending saves, so call it in the background. */
  public StudentWork storedWork(Lesson lesson) {
    return workIn(lesson.file()).orElse(StudentWork.start(lesson));
  }

  /**
   * Opens the given file, or else the lesson that was open last time, or else the welcome scene.
   */
  public void start(Optional<Path> given, Consumer<InputException> failed) {
    String last = preferences.lesson().get();
    Optional<Path> resumed = last.isEmpty() ? Optional.empty() : FileFinder.find(Path.of(""), last);
    Consumer<InputException> fallBack =
        fault -> {
          failed.accept(fault);
          open(Bundled.path(WELCOME), -1, messages::report, () -> messages.report(fault));
        };
    open(
        given.or(() -> resumed).orElse(Bundled.path(WELCOME)),
        given.isEmpty() ? preferences.step().get() : -1,
        fallBack,
        () -> {});
  }

  /** Opens a scene, a model, a lesson or a course. If it is broken, what is on screen stays. */
  public void open(Path path) {
    openAt(path, -1);
  }

  /** Opens a lesson at a step, or with a negative one where the student left it. */
  public void openAt(Path path, int step) {
    messages.clear();
    open(path, step, messages::report, () -> {});
  }

  /** Cancels the work on files. With nothing on screen yet, the welcome scene takes its place. */
  public void cancel() {
    files.cancel();
    if (saved.isEmpty() && player.position().get().isEmpty()) {
      open(Bundled.path(WELCOME));
    }
  }

  public void leaveLesson() {
    stopLesson();
    setAside.ifPresentOrElse(editor::load, () -> open(Bundled.path(WELCOME)));
    setAside = Optional.empty();
  }

  /** The scene that saving is about: the user's own, even while a lesson has the lab. */
  public Scene ownScene() {
    return setAside.map(LabState::scene).orElse(editor.setup().get().scene());
  }

  /** Looking round counts as a change only to a scene with a file of its own. */
  public boolean hasUnsavedChanges() {
    return saved
        .filter(
            old ->
                !old.equals(
                    ownFile().isPresent() ? ownScene() : ownScene().withCamera(old.camera())))
        .isPresent();
  }

  /** The file that Save may write without asking. */
  public Optional<Path> ownFile() {
    return file.get().filter(path -> SceneFiles.isScene(path) && !Bundled.holds(path));
  }

  /** Saves the user's own scene. Returns whether it went well. */
  public boolean save(Path path) {
    return messages.attempt(
        () -> {
          SceneFiles.save(ownScene(), path);
          saved = Optional.of(ownScene());
          file.set(Optional.of(path));
          preferences.remember(path);
          messages.say(Messages.Kind.NEWS, "Saved " + path.getFileName());
        });
  }

  /** Writes a file in the background, and says so. */
  public void export(Path path, Runnable writing) {
    files.run(
        () -> {
          writing.run();
          return path;
        },
        written -> messages.say(Messages.Kind.NEWS, "Saved " + path.getFileName()),
        messages::report);
  }

  /** Exports the work done in every lesson of the open course. */
  public void handIn(String name, Path path) {
    Optional<Course> open = course.get();
    preferences.name().set(name);
    export(
        path,
        () ->
            HandIn.of(
                    name,
                    open.orElseGet(Course::bundled).files().stream()
                        .flatMap(lesson -> workIn(lesson).stream())
                        .toList())
                .save(path));
  }

  public void close() {
    if (player.position().get().isEmpty()) {
      preferences.panels().set(editor.selection().panels().get());
    }
    savePreferences();
    Stream.<Runnable>of(files::cancel, watcher::stop, player::stop, scheduler::stop, saves::flush)
        .forEach(Runnable::run);
  }

  private Optional<StudentWork> workIn(Path lesson) {
    saves.flush();
    return player.unsaved(lesson).or(() -> progress.find(lesson));
  }

  private void open(Path path, int step, Consumer<InputException> failed, Runnable then) {
    files.run(
        () -> read(path, step),
        show -> {
          show.run();
          if (!Bundled.holds(path)) {
            preferences.remember(path);
            savePreferences();
          }
          scheduler.enable();
          then.run();
        },
        failed);
  }

  /** Reads in the background, and returns what the window's thread is then to do. */
  private Runnable read(Path path, int step) {
    if (Course.isCourse(path)) {
      Course opened = Course.of(path);
      return () -> {
        course.set(Optional.of(opened));
        browsing.set(true);
        if (saved.isEmpty() && player.position().get().isEmpty()) {
          open(Bundled.path(WELCOME), -1, messages::report, () -> browsing.set(true));
        }
      };
    }
    if (LessonReader.isLesson(path)) {
      Lesson lesson = LessonReader.read(path);
      StudentWork work = storedWork(lesson);
      Course around = Course.around(path);
      int last =
          work.visited().isEmpty()
              ? 0
              : lesson.steps().stream()
                  .map(Step::title)
                  .toList()
                  .indexOf(work.visited().get(work.visited().size() - 1));
      return () -> show(lesson, work, step < 0 ? last : step, around);
    }
    Scene scene = SceneFiles.open(path);
    List<String> facts =
        ModelFiles.isModel(path)
            ? scene.objects().values().stream()
                .flatMap(object -> Stream.ofNullable(object.model()))
                .map(model -> model.text() + ": " + ModelFiles.summary(model))
                .toList()
            : List.of();
    return () -> show(scene, path, facts);
  }

  private void show(Lesson lesson, StudentWork work, int step, Course around) {
    if (player.position().get().isEmpty() && saved.isPresent()) {
      setAside = Optional.of(editor.content());
      preferences.panels().set(editor.selection().panels().get());
    }
    if (course.get().filter(open -> open.files().contains(lesson.file())).isEmpty()) {
      course.set(Optional.of(around));
    }
    browsing.set(false);
    preferences.welcomed().set(true);
    player.start(lesson, work, step);
    watcher.watch(lesson);
    tell(List.of(), lesson.steps().get(0).scene());
  }

  private void show(Scene scene, Path path, List<String> facts) {
    List<Panel> panels =
        saved.isPresent() && player.position().get().isEmpty()
            ? editor.selection().panels().get()
            : preferences.panels().get();
    stopLesson();
    setAside = Optional.empty();
    saved = Optional.of(scene);
    file.set(Optional.of(path));
    browsing.set(false);
    editor.selection().object().set("");
    editor.load(
        new LabState(scene, List.of(View.PLAIN), panels, Optional.empty(), Optional.empty()));
    tell(facts, scene);
  }

  private void tell(List<String> facts, Scene scene) {
    List<String> warnings = SceneFiles.warnings(scene);
    if (!facts.isEmpty() || !warnings.isEmpty()) {
      messages.say(
          warnings.isEmpty() ? Messages.Kind.NEWS : Messages.Kind.WARNING,
          Stream.concat(facts.stream(), warnings.stream().limit(5)).collect(joining("\n")));
    }
  }

  private void stopLesson() {
    watcher.stop();
    player.stop();
    preferences.lesson().set("");
  }

  private void savePreferences() {
    String text = preferences.text();
    saves.save(() -> preferences.save(text));
  }
}
