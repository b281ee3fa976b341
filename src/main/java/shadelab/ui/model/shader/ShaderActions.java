package shadelab.ui.model.shader;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.scene.ShaderFiles;
import shadelab.render.programmable.codegen.LightingCode;
import shadelab.scene.Scene;
import shadelab.scene.Shader;
import shadelab.scene.ShaderFile;
import shadelab.scene.Shading;
import shadelab.scene.binding.InputGuesses;
import shadelab.scene.parameter.Parameters;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.editing.SceneEditor;

/**
 * The actions that change an object's shaders. Each change is one undo step. Giving an object a
 * shader also opens the editor.
 */
public record ShaderActions(SceneEditor editor, OpenShaders shaders, BackgroundWorker files) {
  /**
   * Gives an object generated GLSL shaders that reproduce the built-in lighting with the current
   * settings.
   */
  public void showCode(String object) {
    Scene scene = editor.scene();
    Path folder = shaders.drafts().files().newScratchFolder();
    attachShaders(
        object,
        () -> LightingCode.of(scene, object, (text, stage) -> scratch(folder, object, text, stage)),
        () -> {
          if (scene.shading().frequency() == Shading.Frequency.GOURAUD) {
            shaders.page().set(OpenShaders.Page.VERTEX);
          }
          LightingCode.limitations(scene, object)
              .ifPresent(text -> editor.messages().show(Messages.Severity.WARNING, text));
        });
  }

  /** Gives an object a short starter shader for one stage. The other stage's shader is kept. */
  public void start(String object, ShaderStage stage) {
    Path folder = shaders.drafts().files().newScratchFolder();
    Shader old = editor.scene().objects().get(object).shader();
    attachShaders(
        object,
        () ->
            old.with(
                scratch(
                    folder,
                    object,
                    Disk.readText(
                        Bundled.path("lessons/shaders/start." + stage.extensions().get(0))),
                    stage)),
        () -> shaders.page().set(OpenShaders.Page.of(stage)));
  }

  /**
   * Gives an object shaders from files. If only one file is chosen, the matching file for the other
   * stage is loaded too, if it exists.
   *
   * @param replaceExisting whether to remove the object's existing shaders first
   * @param then runs after the object has the new shaders
   */
  public void open(String object, List<Path> chosen, boolean replaceExisting, Runnable then) {
    Shader old = editor.scene().objects().get(object).shader();
    attachShaders(
        object,
        () -> {
          List<ShaderFile> read =
              chosen.size() == 1
                  ? ShaderFiles.withPartner(chosen.get(0))
                  : chosen.stream().map(ShaderFiles::read).toList();
          if (read.stream().map(ShaderFile::stage).distinct().count() < read.size()) {
            throw new InputException(
                "an object can have only one vertex shader and one fragment shader; choose at most"
                    + " one file of each kind");
          }
          return (replaceExisting ? Shader.NONE : old).with(read);
        },
        then);
  }

  /**
   * Reads the first chosen file that has the same stage as the exercise's answer, and passes its
   * text to {@code use}.
   */
  public void readAnswer(ShaderDocument answer, List<Path> chosen, Consumer<String> use) {
    ShaderFile old = answer.lastGood();

    files.run(
        () ->
            chosen.stream()
                .map(ShaderFiles::read)
                .filter(file -> file.stage() == old.stage())
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            "this exercise needs a " + Words.key(old.stage()) + " shader")),
        read -> {
          // The student may have moved to another step while the file was being read.
          if (shaders.answerAmong(editor.scene().shaderFiles()).equals(Optional.of(answer))) {
            use.accept(read.source());
          }
        },
        editor.messages()::report);
  }

  /** Removes an object's shaders. Unsaved text is kept as a draft. */
  public void remove(String object) {
    editor.edit(
        Parameters.difference(editor.scene(), editor.scene().withShader(object, Shader.NONE)));
  }

  private void attachShaders(String object, Supplier<Shader> createShader, Runnable then) {
    if (editor.isLocked()) {
      return;
    }
    files.run(
        () -> {
          shaders.drafts().prefetch();
          return createShader.get();
        },
        made -> {
          Scene scene = editor.scene();
          if (!scene.objects().has(object)) {
            return;
          }

          if (editor.edit(
              Parameters.difference(scene, InputGuesses.attachShaders(scene, object, made)))) {
            shaders.edit(object);
            then.run();
          }
        },
        editor.messages()::report);
  }

  private static ShaderFile scratch(Path folder, String object, String text, ShaderStage stage) {
    return ShaderFiles.of(
        folder.resolve(object.replaceAll("[^\\w-]+", "-") + "." + stage.extensions().get(0)),
        text,
        stage);
  }
}
