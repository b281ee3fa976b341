package shadelab.ui.dock;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import shadelab.base.Words;
import shadelab.inspect.measure.Measure;
import shadelab.inspect.measure.Sweep;
import shadelab.scene.Scene;
import shadelab.scene.parameter.Parameter;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.Parameters;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.settings.RangeEditor;

/**
 * The controls that choose the measures, the parameter and the range that the sweep panel plots.
 */
final class SweepChooser extends VBox {
  private final SceneEditor editor;
  private final MenuButton measures = Widgets.growing(Widgets.styled(new MenuButton(), "choice"));
  private final MenuButton parameters = Widgets.growing(Widgets.styled(new MenuButton(), "choice"));
  private final RangeEditor rangeEditor;
  private List<ParameterPath> listedParameters = List.of();

  SweepChooser(SceneEditor editor) {
    this.editor = editor;
    getStyleClass().add("settings");
    rangeEditor =
        new RangeEditor(
            "sweep", editor.messages(), now -> choose(sweep().between(now.from(), now.to())));
    parameters.setMnemonicParsing(false);
    measures
        .getItems()
        .add(
            Widgets.item(
                "Shadow acne and light leak",
                () -> choose(sweep().plotting(List.of(Measure.ACNE, Measure.LEAK)))));
    Stream.of(Measure.values())
        .filter(measure -> measure != Measure.TARGET)
        .forEach(
            measure ->
                measures
                    .getItems()
                    .add(
                        Widgets.item(
                            Words.capitalize(measure.label()),
                            () -> choose(sweep().plotting(List.of(measure))))));
    getChildren()
        .addAll(
            Widgets.label("Plot"),
            measures,
            Widgets.label("against"),
            parameters,
            Widgets.styled(
                Widgets.row(
                    Widgets.label("from"),
                    rangeEditor.fromField(),
                    Widgets.label("to"),
                    rangeEditor.toField()),
                "ends"),
            rangeEditor.slider());
    refresh();
  }

  void refresh() {
    Scene scene = editor.scene();
    measures.setText(
        Words.capitalize(
            sweep().measures().stream().map(Measure::label).collect(joining(" and "))));
    parameters.setText(sweep().parameter().label(scene));
    rangeEditor.show(sweep().parameter(), new RangeEditor.Range(sweep().from(), sweep().to()));
    List<ParameterPath> usable =
        Parameters.in(scene).stream()
            .filter(path -> path.isNumeric() && path.hasEffect(scene))
            .toList();
    if (!usable.equals(listedParameters)) {
      listedParameters = usable;
      Map<String, Menu> groups = new LinkedHashMap<>();
      usable.stream()
          .flatMap(
              path ->
                  path.parameter().kind() == Parameter.ValueKind.VECTOR
                      ? IntStream.range(0, 3).mapToObj(path::withComponent)
                      : Stream.of(path))
          .forEach(
              path -> {
                String group =
                    path.keys().size() == 1
                        ? "scene"
                        : path.keys().get(0) + path.owner().map(owner -> "." + owner).orElse("");
                groups
                    .computeIfAbsent(
                        group,
                        unused -> new Menu(Words.capitalize(path.ownerLabel(scene).orElse(group))))
                    .getItems()
                    .add(
                        Widgets.item(
                            path.name() + path.partName().map(part -> " of " + part).orElse(""),
                            () -> choose(Sweep.defaultFor(path).plotting(sweep().measures()))));
              });
      parameters.getItems().setAll(groups.values());
    }
  }

  private Sweep sweep() {
    return editor.selection().sweep().get().orElseGet(Sweep::ofBias);
  }

  private void choose(Sweep sweep) {
    editor.selection().sweep().set(Optional.of(sweep));
  }
}
