package shadelab.ui.control;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import shadelab.format.image.Images;
import shadelab.format.model.ModelFiles;
import shadelab.scene.Address;
import shadelab.scene.Assets;
import shadelab.scene.Change;
import shadelab.scene.Model;
import shadelab.scene.Parameter;
import shadelab.scene.Value;
import shadelab.ui.model.Desk;

/** A model or a texture. */
final class FileRow extends SettingRow {
  private final MenuButton menu = Widgets.styled(new MenuButton(), "choice");
  private final Label facts = Widgets.paragraph("", "faint");

  FileRow(Desk desk, Address address, boolean owned) {
    super(desk, address, owned);
    Choosers.Kind kind =
        address.parameter().kind() == Parameter.Kind.MODEL
            ? Choosers.Kind.MODEL
            : Choosers.Kind.IMAGE;
    menu.setMnemonicParsing(false);
    menu.getItems()
        .add(Widgets.item("None", () -> lab.edit(new Change(address, new Value.Nothing()))));
    menu.getItems().addAll(Choosers.items(this, kind, this::load));
    beside(menu);
    below(facts);
  }

  @Override
  void show(Value value) {
    menu.setText(value.text());
    menu.setAccessibleText(name + ": " + value.text());
    Widgets.show(facts, value instanceof Model);
    if (value instanceof Model model) {
      facts.setText(
          Stream.concat(Stream.of(ModelFiles.summary(model)), model.warnings().stream().limit(3))
              .collect(joining("\n")));
    }
  }

  /** A model comes in any units, so one that is chosen here is fitted. */
  private void load(Path file) {
    boolean isModel = address.parameter().kind() == Parameter.Kind.MODEL;
    desk.files()
        .<Value>run(
            () -> isModel ? Choosers.readModel(file) : Images.readTexture(file),
            value -> {
              if (address.existsIn(lab.scene())) {
                Change change = new Change(address, value);
                lab.edit(
                    isModel
                        ? List.of(
                            change,
                            Change.parse(
                                lab.scene(),
                                address.path().replaceFirst("model$", "fit"),
                                "true",
                                Assets.NONE))
                        : List.of(change));
              }
            },
            lab.messages()::report);
  }
}
