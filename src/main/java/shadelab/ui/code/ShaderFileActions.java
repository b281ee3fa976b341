package shadelab.ui.code;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.MenuItem;
import javafx.stage.Stage;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.io.file.Disk;
import shadelab.scene.ShaderFile;
import shadelab.ui.control.FileChoosers;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.shader.OpenShaders;
import shadelab.ui.model.shader.ShaderDocument;

/**
 * Opens and saves shaders, and shows the file dialogs for doing so.
 *
 * @param confirmReplaceScene runs an action that replaces the user's scene, if the user agrees
 */
public record ShaderFileActions(Stage stage, AppModel app, Consumer<Runnable> confirmReplaceScene) {
  /**
   * Replaces an object's shaders with the given files, and shows how their inputs were bound. In an
   * exercise, this copies a file's text into the student's answer instead.
   */
  public void applyFiles(String object, List<Path> files) {
    Optional<ShaderDocument> answer = app.shaders().answerAmong(app.editor().scene().shaderFiles());
    if (answer.isPresent()) {
      app.shaderActions()
          .readAnswer(answer.orElseThrow(), files, app.player().exercise()::replaceText);
      return;
    }
    app.shaderActions()
        .open(object, files, true, () -> app.shaders().page().set(OpenShaders.Page.INPUTS));
  }

  /** Returns a menu item for each draft. The item opens the scene that the draft was written in. */
  public List<MenuItem> drafts() {
    DateTimeFormatter when =
        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
            .withZone(ZoneId.systemDefault());
    return app.shaders().drafts().listed().get().stream()
        .map(
            draft ->
                Widgets.item(
                    draft.file().getFileName() + ",  " + when.format(draft.written()),
                    () -> confirmReplaceScene.accept(() -> app.opener().openDraft(draft))))
        .toList();
  }

  void choose(String object) {
    List<Path> chosen =
        FileChoosers.openSeveral(
            stage,
            "Choose a vertex shader, a fragment shader or both",
            FileChoosers.FileType.SHADER);
    if (!chosen.isEmpty()) {
      applyFiles(object, chosen);
    }
  }

  void save(ShaderDocument document, boolean askForName) {
    ShaderFile file = document.lastGood();
    OpenShaders shaders = app.shaders();
    if (!askForName && shaders.isAnswer(document)) {
      app.editor()
          .messages()
          .show(
              Messages.Severity.NEWS,
              "Your answer is saved automatically, and is included when you export your work.");
      return;
    }
    if (askForName && shaders.hasOwnFile(document)) {
      FileChoosers.startInFolderOf(file.file());
    }
    Optional<Path> path =
        !askForName && shaders.hasOwnFile(document)
            ? Optional.of(file.file())
            : FileChoosers.save(
                stage,
                "Save the shader",
                file.stage() == ShaderStage.VERTEX
                    ? FileChoosers.FileType.VERTEX_SHADER
                    : FileChoosers.FileType.FRAGMENT_SHADER,
                Disk.stem(file.file()));
    Messages messages = app.editor().messages();
    path.ifPresent(
        chosen ->
            messages.whenDone(
                app.shaderSaver().save(document, chosen),
                unused -> messages.show(Messages.Severity.NEWS, "Saved " + chosen.getFileName())));
  }
}
