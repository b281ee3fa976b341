package shadelab.ui.window;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Stage;
import shadelab.base.image.Picture;
import shadelab.inspect.figure.Figure;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.figure.View;
import shadelab.io.file.Disk;
import shadelab.io.file.UncPaths;
import shadelab.io.image.Images;
import shadelab.io.scene.ShaderFiles;
import shadelab.io.scene.StateText;
import shadelab.lesson.export.AnimationExport;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.grading.Submission;
import shadelab.scene.Scene;
import shadelab.ui.code.ShaderFileActions;
import shadelab.ui.control.FileChoosers;
import shadelab.ui.control.PictureView;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.lesson.LessonPlayer;

/**
 * The menu actions that open and save scenes, pictures and animations, and that use the clipboard.
 */
record FileActions(Stage stage, AppModel app, Dialogs dialogs) {
  private static final int GIF_WIDTH = 720;

  void choose() {
    FileChoosers.open(stage, "Open", FileChoosers.FileType.ANYTHING).ifPresent(this::open);
  }

  void open(Path path) {
    open(() -> path);
  }

  /**
   * Opens a file. {@code findFile} runs in the background, and so does the check of whether a zip
   * contains hand-ins.
   */
  void open(Supplier<Path> findFile) {
    app.files()
        .<Runnable>run(
            () -> {
              Path path = findFile.get();
              if (Submission.isDownload(path)) {
                return () -> new LessonActions(stage, app, dialogs).grade(path);
              }
              Runnable opening = () -> app.opener().open(path);
              // The user's scene is kept during a lesson, so there is no need to ask about unsaved
              // changes.
              return Course.isCourse(path) || LessonReader.isLesson(path)
                  ? opening
                  : () -> afterSavingOrDiscarding(opening);
            },
            Runnable::run,
            messages()::report);
  }

  /**
   * Handles files that are dropped on the window. If they are all shaders, they are applied to the
   * selected object. Otherwise one of the files is opened.
   */
  void drop(List<Path> paths) {
    app.files()
        .run(
            () -> {
              paths.forEach(UncPaths::trustShareOf);
              return paths;
            },
            this::useDropped,
            messages()::report);
  }

  private void useDropped(List<Path> paths) {

    List<Path> shaders = paths.stream().filter(ShaderFiles::isShader).toList();
    Optional<String> object =
        Selection.selectedOrFirst(
            app.editor().scene().objects(),
            app.shaders().editing().get()
                ? app.shaders().object()
                : app.editor().selection().object());
    if (!shaders.isEmpty() && shaders.size() == paths.size() && object.isPresent()) {
      shaderFiles().applyFiles(object.orElseThrow(), shaders);
    } else {
      paths.stream().min(Comparator.comparing(ShaderFiles::isShader)).ifPresent(this::open);
    }
  }

  ShaderFileActions shaderFiles() {
    return new ShaderFileActions(stage, app, this::afterSavingOrDiscarding);
  }

  /** Runs an action that replaces the user's scene, unless the user cancels or a save fails. */
  void afterSavingOrDiscarding(Runnable action) {
    switch (app.document().hasUnsavedChanges()
        ? dialogs.askUnsaved()
        : Dialogs.UnsavedChoice.DISCARD) {
      case SAVE -> saveUserScene(false, action);
      case DISCARD -> action.run();
      case CANCEL -> {}
    }
  }

  /** Saves the scene. In a lesson, this saves a copy of the scene that the lesson shows. */
  void saveScene(boolean askForName) {
    app.player()
        .position()
        .get()
        .ifPresentOrElse(this::saveCopy, () -> saveUserScene(askForName, () -> {}));
  }

  private void saveCopy(LessonPlayer.Position at) {
    boolean activeViewAlone = at.step().tasks().exercise().isPresent() || app.editor().isLocked();
    FileChoosers.save(stage, "Save the scene", FileChoosers.FileType.SCENE, stem())
        .ifPresent(
            path ->
                messages().whenDone(app.document().saveCopy(path, activeViewAlone), unused -> {}));
  }

  void savePicture() {
    messages().attempt(() -> savePicture(app.figureExporter().figure()));
  }

  private void savePicture(Figure figure) {
    dialogs
        .askSize(app.figureExporter().size())
        .flatMap(
            size -> {
              app.figureExporter().choose(size);
              return FileChoosers.save(
                  stage, "Save the picture", FileChoosers.FileType.PNG, stem());
            })
        .ifPresent(
            path -> {
              Supplier<Picture> drawing = app.figureExporter().drawing(figure);
              app.exporter().export(path, () -> Images.writePng(path, drawing.get()));
            });
  }

  void copyPicture() {
    messages()
        .attempt(() -> copyPicture(app.figureExporter().drawing(app.figureExporter().figure())));
  }

  private void copyPicture(Supplier<Picture> drawing) {
    String message =
        "The picture is copied to the clipboard. Its size is "
            + app.figureExporter().size().text()
            + ".";
    messages()
        .whenDone(
            app.exports().enqueue(drawing),
            picture ->
                copy(
                    DataFormat.IMAGE,
                    PictureView.image(picture.width(), picture.height(), picture.pixels()),
                    message));
  }

  void saveAnimation() {
    LabState content = app.editor().content();
    double aspect = (double) width() / height();
    int height = (int) (GIF_WIDTH / Math.max(1, aspect) * (content.panels().isEmpty() ? 1 : 1.4));
    app.editor()
        .selection()
        .animation()
        .get()
        .ifPresent(
            animation ->
                FileChoosers.save(stage, "Save the animation", FileChoosers.FileType.GIF, stem())
                    .ifPresent(
                        path ->
                            app.exporter()
                                .export(
                                    path,
                                    () ->
                                        AnimationExport.write(
                                            path, content, animation, GIF_WIDTH, height))));
  }

  void copyState() {
    copy(
        DataFormat.PLAIN_TEXT,
        StateText.write(app.editor().content()),
        "The scene and its views are copied as text. Anyone who has this text can restore them with"
            + " Edit ▸ Paste state.");
  }

  void pasteState() {
    String text = requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    List<Scene> open =
        Stream.concat(app.editor().content().scenes().stream(), Stream.of(app.document().scene()))
            .toList();
    app.files()
        .run(
            () -> StateText.read(text, open),
            content -> {
              app.player().reveal();
              app.editor().replace(content);
            },
            messages()::report);
  }

  private void saveUserScene(boolean askForName, Runnable whenSaved) {
    app.document()
        .writableFile()
        .filter(unused -> !askForName)
        .or(
            () ->
                FileChoosers.save(
                    stage,
                    "Save the scene",
                    FileChoosers.FileType.SCENE,
                    app.document().file().get().map(Disk::stem).orElse("scene")))
        .ifPresent(path -> saveUserScene(path, false, whenSaved));
  }

  private void saveUserScene(Path path, boolean overwrite, Runnable whenSaved) {
    messages()
        .whenDone(
            app.document().save(path, overwrite),
            outcome -> {
              switch (outcome) {
                case SAVED -> whenSaved.run();
                case CHANGED_ON_DISK -> Platform.runLater(() -> resolveConflict(path, whenSaved));
                case FAILED -> {}
              }
            });
  }

  private void resolveConflict(Path path, Runnable whenSaved) {
    messages().clear();
    switch (dialogs.askConflict(path)) {
      case SAVE_AS -> {
        FileChoosers.startInFolderOf(path);
        FileChoosers.save(
                stage, "Save the scene", FileChoosers.FileType.SCENE, Disk.stem(path) + "-2")
            .ifPresent(other -> saveUserScene(other, false, whenSaved));
      }
      case OVERWRITE -> saveUserScene(path, true, whenSaved);
      case RELOAD -> app.opener().open(path);
      case CANCEL -> {}
    }
  }

  private int width() {
    return app.scheduler().width() * View.columns(app.editor().setup().get().views().size());
  }

  private int height() {
    return app.scheduler().height() * View.rows(app.editor().setup().get().views().size());
  }

  private String stem() {
    return app.player()
        .position()
        .get()
        .map(at -> at.lesson().id() + "-" + (at.index() + 1))
        .or(() -> app.document().file().get().map(Disk::stem))
        .orElse("scene");
  }

  private void copy(DataFormat format, Object value, String message) {
    Clipboard.getSystemClipboard().setContent(Map.of(format, value));
    messages().show(Messages.Severity.NEWS, message);
  }

  private Messages messages() {
    return app.editor().messages();
  }
}
