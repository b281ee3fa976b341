package shadelab.ui.settings;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.figure.Animation;
import shadelab.inspect.figure.View;
import shadelab.inspect.measure.Sweep;
import shadelab.inspect.panel.Panel;
import shadelab.scene.Assets;
import shadelab.scene.Scene;
import shadelab.scene.Value;
import shadelab.scene.parameter.Parameter;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.Setting;
import shadelab.ui.control.HelpButton;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.Selection;

/** The text and the actions of a setting's help popover. */
final class SettingHelp {
  /** Limits of this size only keep the arithmetic finite, so the help does not mention them. */
  private static final double NO_LIMIT = 1e6;

  private SettingHelp() {}

  static HelpButton.Content of(ParameterPath path, SceneEditor editor) {
    Setting setting = path.parameter().setting();
    List<Node> paragraphs = new ArrayList<>(List.of(Widgets.paragraph(setting.help())));
    whyNoEffect(path, editor.scene())
        .ifPresent(why -> paragraphs.add(Widgets.paragraph(why, "warning-text")));
    paragraphs.add(
        Widgets.paragraph(
            limits(path, editor.resetValue(path))
                + "\nIts path in files and commands is "
                + path.text(),
            "faint"));
    return new HelpButton.Content(paragraphs, actions(path, editor.selection()));
  }

  /**
   * Returns the actions for a setting: copying its path and, for a number, animating and plotting
   * it.
   */
  static List<MenuItem> actions(ParameterPath path, Selection selection) {
    MenuItem copy =
        Widgets.item("Copy this setting's path", () -> Widgets.copyToClipboard(path.text()));
    return !path.isNumeric()
        ? List.of(copy)
        : List.of(
            Widgets.item(
                "Animate this setting",
                () -> selection.animation().set(Optional.of(Animation.of(path)))),
            Widgets.item(
                "Plot a measure against this setting",
                () -> {
                  selection.sweep().set(Optional.of(Sweep.defaultFor(path)));
                  selection.open(Panel.SWEEP);
                }),
            copy);
  }

  /**
   * Returns the reason why a setting has no effect on the picture. The result is empty if the
   * setting has an effect.
   */
  static Optional<String> whyNoEffect(ParameterPath path, Scene scene) {
    return path.unmetPrerequisite(scene)
        .map(
            needed ->
                "This setting has no effect on the picture until “"
                    + needed.path().parameter().setting().label()
                    + (needed.negated() ? "” is changed from " : "” is ")
                    + needed.values().stream()
                        .map(SettingHelp::displayName)
                        .collect(joining(" or "))
                    + ".");
  }

  /**
   * Returns why a setting cannot take a typed value, or an empty result if the value is valid. The
   * sentence names the setting by its label, because the user does not see the setting's path.
   */
  static Optional<String> whyRefused(ParameterPath path, String typed) {
    try {
      path.parse(typed, Assets.NONE);
      return Optional.empty();
    } catch (InputException error) {
      Parameter parameter = path.parameter();
      return Optional.of(
          error.has(InputException.Category.OUT_OF_RANGE)
              ? path.name()
                  + " must be from "
                  + Numbers.exact(parameter.minimum())
                  + " to "
                  + Numbers.exact(parameter.maximum())
              : path.name() + ": " + Words.typeset(error.reason()));
    }
  }

  /**
   * Describes the reset value and the allowed range. A text field accepts a wider range than its
   * slider, and only this help says so.
   */
  private static String limits(ParameterPath path, Value original) {
    Parameter parameter = path.parameter();
    String initial =
        "The reset button sets the value to "
            + (original instanceof Value.Choice || original instanceof Value.Flag
                ? displayName(original.text())
                : original.text())
            + ".";
    if (!path.isNumeric() || !parameter.options().isEmpty()) {
      return initial;
    }
    String unit = parameter.setting().unit();
    return initial
        + " You can type "
        + (parameter.maximum() < NO_LIMIT
            ? Numbers.exact(parameter.minimum()) + " to " + Numbers.exact(parameter.maximum())
            : parameter.minimum() > -NO_LIMIT
                ? Numbers.exact(parameter.minimum()) + " or more"
                : "any number")
        + (unit.isEmpty() ? "" : " (" + unit + ")")
        + ".";
  }

  private static String displayName(String value) {
    return switch (value) {
      case "true" -> "on";
      case "false" -> "off";
      default -> View.name(new Value.Name(value));
    };
  }
}
