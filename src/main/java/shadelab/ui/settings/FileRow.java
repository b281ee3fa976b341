package shadelab.ui.settings;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import shadelab.base.Words;
import shadelab.io.image.Images;
import shadelab.io.model.ModelFiles;
import shadelab.io.scene.Studio;
import shadelab.scene.Assets;
import shadelab.scene.Model;
import shadelab.scene.Scene;
import shadelab.scene.Texture;
import shadelab.scene.Value;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.Parameter;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;
import shadelab.ui.control.FileChoosers;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.Messages;

/**
 * A row for a file that is chosen from a menu. This class loads models and textures, and a subclass
 * loads shaders.
 */
sealed class FileRow extends SettingRow permits ShaderFileRow {
  private final MenuButton menu = Widgets.styled(new MenuButton(), "choice");
  private final Label facts = Widgets.paragraph("", "faint");

  FileRow(AppModel app, ParameterPath path, boolean showOwner) {
    super(app, path, showOwner);
    FileChoosers.FileType kind =
        switch (path.parameter().kind()) {
          case MODEL -> FileChoosers.FileType.MODEL;
          case SHADER -> FileChoosers.FileType.SHADER;
          default -> FileChoosers.FileType.IMAGE;
        };
    menu.setMnemonicParsing(false);
    menu.getItems()
        .add(Widgets.item("None", () -> editor.edit(new Change(path, new Value.Nothing()))));
    menu.getItems().addAll(FileChoosers.items(this, kind, this::load));
    addBesideName(menu);
    addBelowName(facts);
  }

  @Override
  void show(Value value) {
    menu.setText(value.text());
    menu.setAccessibleText(name + ": " + value.text());
    Widgets.setShown(facts, value instanceof Model);
    if (value instanceof Model model) {
      facts.setText(
          Stream.concat(
                  Stream.of(ModelFiles.summary(model)),
                  Words.firstLines(ModelFiles.briefWarnings(model), 3))
              .map(Words::typeset)
              .collect(joining("\n")));
    }
  }

  /**
   * Loads a file in the background, and applies it. A model can use any units, so this also turns
   * on the object's "fit" setting.
   */
  void load(Path file) {
    boolean isModel = path.parameter().kind() == Parameter.ValueKind.MODEL;
    app.files()
        .<Value>run(
            () -> isModel ? FileChoosers.readModel(file) : Images.readTexture(file),
            value -> {
              if (path.existsIn(editor.scene())) {
                List<Change> changes =
                    new ArrayList<>(Studio.untinted(editor.scene(), new Change(path, value)));
                if (isModel) {
                  changes.add(
                      Change.parse(
                          editor.scene(),
                          path.text().replaceFirst("model$", "fit"),
                          "true",
                          Assets.NONE));
                }
                if (editor.edit(changes) && hasUnusedAlpha()) {
                  editor
                      .messages()
                      .show(
                          Messages.Severity.NEWS,
                          "This image has transparent parts. To cut those parts out, raise the"
                              + " setting “Alpha cutoff”.");
                }
              }
            },
            editor.messages()::report);
  }

  private boolean hasUnusedAlpha() {
    Scene scene = editor.scene();
    return path.is(ParameterId.TEXTURE)
        && path.get(scene) instanceof Texture image
        && !image.isOpaque()
        && path.materialIn(scene).filter(material -> material.alpha().cutoff() == 0).isPresent();
  }
}
