package shadelab.ui.model;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import shadelab.format.scene.ShaderDrafts;
import shadelab.lesson.work.ProgressStore;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.background.SaveQueue;
import shadelab.ui.model.document.DocumentOpener;
import shadelab.ui.model.document.Exporter;
import shadelab.ui.model.document.SceneDocument;
import shadelab.ui.model.document.Slides;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.lesson.CourseModel;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.ui.model.preferences.Preferences;
import shadelab.ui.model.rendering.DisplayUpdate;
import shadelab.ui.model.rendering.RenderScheduler;
import shadelab.ui.model.shader.OpenShaders;
import shadelab.ui.model.shader.ShaderActions;

/** The parts of one window's state, made and closed together. */
public final class AppModel {
  private final Executor uiThread;
  private final SceneEditor editor;
  private final CourseModel courses = new CourseModel();
  private final Preferences preferences;
  private final RenderScheduler scheduler;
  private final SaveQueue saves;
  private final OpenShaders shaders;
  private final LessonPlayer player;
  private final BackgroundWorker files;
  private final SceneDocument document;
  private final DocumentOpener opener;
  private final Exporter exporter;

  /** {@code uiThread} runs tasks on the window's thread. */
  public AppModel(Path dataFolder, Executor uiThread) {
    this.uiThread = uiThread;
    Messages messages = new Messages();
    editor = new SceneEditor(messages);
    saves = new SaveQueue(uiThread, messages);
    preferences = new Preferences(dataFolder, saves);
    messages.attempt(preferences::load);
    scheduler = new RenderScheduler(editor, preferences, uiThread);
    shaders = new OpenShaders(editor, new ShaderDrafts(dataFolder), saves, uiThread);
    scheduler.addListener(
        update -> {
          if (!shaders.hear(update) && update instanceof DisplayUpdate.Failure failed) {
            messages.report(failed.fault());
          }
        });
    ProgressStore progress =
        new ProgressStore(
            dataFolder,
            warning -> uiThread.execute(() -> messages.say(Messages.Kind.WARNING, warning)));
    player = new LessonPlayer(editor, shaders, progress, saves, preferences.presenting(), uiThread);
    editor
        .selection()
        .pixelsAsDrawn()
        .bind(
            player
                .position()
                .map(open -> open.filter(at -> !at.lesson().smoothEdges()).isPresent()));
    files = worker("files");
    document = new SceneDocument(editor, shaders, preferences);
    opener = new DocumentOpener(editor, document, player, courses, preferences, files, scheduler);
    exporter = new Exporter(files, messages, courses, player, preferences);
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

  public OpenShaders shaders() {
    return shaders;
  }

  public ShaderActions shaderActions() {
    return new ShaderActions(editor, shaders, files);
  }

  public LessonPlayer player() {
    return player;
  }

  public CourseModel courses() {
    return courses;
  }

  public SceneDocument document() {
    return document;
  }

  public DocumentOpener opener() {
    return opener;
  }

  public Slides slides() {
    return new Slides(editor, player, preferences);
  }

  public Exporter exporter() {
    return exporter;
  }

  /** Long work on files, which the window shows with its progress and a way to cancel. */
  public BackgroundWorker files() {
    return files;
  }

  /** A further thread, for a pane's own work. */
  public BackgroundWorker worker(String name) {
    return new BackgroundWorker(name, uiThread);
  }

  public void close() {
    if (player.position().get().isEmpty()) {
      preferences.panels().set(editor.selection().panels().get());
    }
    preferences.save();
    Stream.<Runnable>of(files::cancel, player::stop, shaders::stop, scheduler::stop, saves::flush)
        .forEach(Runnable::run);
  }
}
