package shadelab.ui.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import shadelab.format.scene.ShaderFiles;
import shadelab.scene.Address;
import shadelab.scene.Change;
import shadelab.scene.InputGuesses;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.Value;
import shadelab.support.Words;
import shadelab.ui.control.FileChoosers;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;

/** An object's vertex or fragment shader. */
final class ShaderFileRow extends SettingRow {
  private final MenuButton menu = Widgets.styled(new MenuButton(), "choice");

  ShaderFileRow(AppModel app, Address address, boolean owned) {
    super(app, address, owned);
    menu.setId("choice:" + address.path());
    menu.setMnemonicParsing(false);
    menu.getItems()
        .add(Widgets.item("None", () -> editor.edit(new Change(address, new Value.Nothing()))));
    menu.getItems().addAll(FileChoosers.items(this, FileChoosers.Kind.SHADER, this::load));
    beside(menu);
  }

  @Override
  void show(Value value) {
    menu.setText(value.text());
    menu.setAccessibleText(name + ": " + value.text());
  }

  private void load(Path file) {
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
