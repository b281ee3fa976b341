package shadelab.ui.control;

import javafx.scene.control.CheckBox;
import shadelab.scene.Address;
import shadelab.scene.Change;
import shadelab.scene.Value;
import shadelab.ui.model.Desk;

/** On or off. */
final class SwitchRow extends SettingRow {
  private final CheckBox box = new CheckBox();

  SwitchRow(Desk desk, Address address, boolean owned) {
    super(desk, address, owned);
    box.setId("switch:" + address.path());
    box.setAccessibleText(name);
    box.setOnAction(
        event -> {
          if (!lab.edit(new Change(address, new Value.Flag(box.isSelected())))) {
            box.setSelected(!box.isSelected());
          }
        });
    beside(box);
  }

  @Override
  void show(Value value) {
    box.setSelected(((Value.Flag) value).on());
  }
}
