package shadelab.ui.settings;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;
import shadelab.glsl.ast.Type;
import shadelab.scene.Scene;
import shadelab.scene.Value;
import shadelab.scene.binding.InputGuesses;
import shadelab.scene.binding.InputPaths;
import shadelab.scene.binding.InputSource;
import shadelab.scene.binding.ShaderInput;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterPath;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.editing.SceneEditor;

/**
 * A menu that binds a shader input to a source in the scene, or gives the input a constant value.
 */
final class SourceMenu extends MenuButton {
  SourceMenu(SceneEditor editor, ParameterPath path) {
    super("", Widgets.icon(Feather.LINK));
    getStyleClass().addAll("tool", Styles.FLAT, Tweaks.NO_ARROW);
    setId("source:" + path.text());
    setMinWidth(USE_PREF_SIZE);
    Widgets.withTooltip(this, "Choose where " + path.name() + " gets its value");
    Widgets.filledOnShowing(
        this,
        () -> InputPaths.inputOf(path).map(input -> items(editor, path, input)).orElse(List.of()));
  }

  private static List<MenuItem> items(SceneEditor editor, ParameterPath path, ShaderInput input) {
    Scene scene = editor.scene();
    String object = path.owner().orElseThrow();
    Optional<String> guess = InputGuesses.guess(input, scene, object);
    List<MenuItem> items = new ArrayList<>();
    items.add(
        Widgets.item(
            input.leaf().type() instanceof Type.Sampler
                ? "An image that you choose, or none"
                : "A value that you set",
            () -> editor.edit(new Change(path, input.defaultValue()))));
    items.add(new SeparatorMenuItem());
    InputSource.suggestions(input, scene, object).stream()
        .map(InputSource::text)
        .distinct()
        .sorted(Comparator.comparing(source -> !guess.equals(Optional.of(source))))
        .forEach(
            source ->
                items.add(
                    Widgets.item(
                        source + (guess.equals(Optional.of(source)) ? "   (suggested)" : ""),
                        () -> editor.edit(new Change(path, new Value.Name(source))))));
    return items;
  }
}
