package shadelab.ui.settings;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import shadelab.scene.Address;
import shadelab.scene.Scene;
import shadelab.scene.Value;
import shadelab.view.View;

/** What is said about a setting beyond its line of help. */
final class SettingHelp {
  private SettingHelp() {}

  /** Empty while the setting has an effect. */
  static Optional<String> whyIdle(Address address, Scene scene) {
    return address
        .unmetPrerequisite(scene)
        .map(
            needed ->
                "No effect on the picture until “"
                    + needed.address().parameter().setting().label()
                    + "” is "
                    + needed.values().stream().map(SettingHelp::spoken).collect(joining(" or "))
                    + ".");
  }

  private static String spoken(String value) {
    return switch (value) {
      case "true" -> "on";
      case "false" -> "off";
      default -> View.name(new Value.Name(value));
    };
  }
}
