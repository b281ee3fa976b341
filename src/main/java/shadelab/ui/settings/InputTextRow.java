package shadelab.ui.settings;

import shadelab.scene.Address;
import shadelab.scene.InputAddresses;
import shadelab.scene.Scene;
import shadelab.scene.ShaderInput;
import shadelab.scene.Value;
import shadelab.ui.model.AppModel;

/** A shader's input that no slider fits: one that follows a source, or a list of numbers. */
final class InputTextRow extends SettingRow {
  private final ValueField field;

  InputTextRow(AppModel app, Address address, boolean owned) {
    super(app, address, owned);
    field = field(address, name);
    field.setMaxWidth(Double.MAX_VALUE);
    below(field);
  }

  static boolean suits(Address address, Scene scene) {
    return address.isShaderInput()
        && address.existsIn(scene)
        && (!InputAddresses.inputOf(address).map(ShaderInput::isUniform).orElse(false)
            || address.get(scene) instanceof Value.Name
            || address.get(scene) instanceof Value.Tuple);
  }

  @Override
  void show(Value value) {
    field.show(value.text());
  }
}
