package shadelab.ui.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import shadelab.format.scene.ShaderFiles;
import shadelab.scene.Address;
import shadelab.scene.Change;
import shadelab.scene.InputGuesses;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.support.Words;
import shadelab.ui.model.AppModel;

/** An object's vertex or fragment shader. */
final class ShaderFileRow extends FileRow {
  ShaderFileRow(AppModel app, Address address, boolean owned) {
    super(app, address, owned);
  }

  @Override
  void load(Path file) {
    app.files()
        .run(
            () -> ShaderFiles.withPartner(file),
            files -> editor.messages().attempt(() -> use(files)),
            editor.messages()::report);
  }

  /** Each file goes to its own stage, and its inputs get their guesses. */
  private void use(List<ShaderFile> files) {
    Scene scene = editor.scene();
    if (!address.existsIn(scene)) {
      return;
    }
    String object = address.owner().orElseThrow();
    List<Change> changes =
        files.stream()
            .map(
                file ->
                    new Change(
                        Address.of(
                            scene, "objects." + object + ".shader." + Words.key(file.stage())),
                        file))
            .toList();
    Scene shaded = scene.with(changes);
    List<Change> guesses = InputGuesses.changes(shaded, object);
    shaded.with(guesses).objects().get(object).shader().requireDrawable();
    editor.edit(Stream.concat(changes.stream(), guesses.stream()).toList());
  }
}
