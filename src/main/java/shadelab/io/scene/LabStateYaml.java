package shadelab.io.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadelab.base.ErrorCollector;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.explain.InspectorRow;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.figure.View;
import shadelab.inspect.measure.Measure;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.measure.Sweep;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.pixel.Pin;
import shadelab.inspect.pixel.Pixel;
import shadelab.io.yaml.Yaml;
import shadelab.scene.Assets;
import shadelab.scene.Camera;
import shadelab.scene.Scene;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterPath;

/**
 * Reads and writes the part of a {@link LabState} that says how the scene is shown: the views,
 * panels, pinned pixel, sweep and focus.
 */
public final class LabStateYaml {
  public static final List<String> KEYS = List.of("views", "panels", "pin", "sweep", "focus");
  private static final int MAX_PANELS = 6;

  private LabStateYaml() {}

  /**
   * Reads the state for a scene. {@code defaults} supplies any part of the focus that the {@code
   * focus} key does not set.
   */
  public static LabState read(Yaml yaml, Scene scene, Assets assets, Focus defaults) {

    ErrorCollector errors = new ErrorCollector();
    int count = items(yaml, "views", Limits.VIEWS).size();
    List<View> views =
        errors.mapValid(items(yaml, "views", Limits.VIEWS), view -> view(view, scene, assets));
    Optional<Sweep> sweep =
        yaml.find("sweep")
            .flatMap(node -> errors.attempt(() -> sweep(node, scene, Math.max(1, count))));
    List<Panel> panels =
        Stream.concat(
                errors.mapValid(items(yaml, "panels", MAX_PANELS), LabStateYaml::panel).stream(),
                sweep.stream().map(unused -> Panel.SWEEP))
            .distinct()
            .toList();
    Camera camera = (views.isEmpty() ? scene : views.get(0).sceneFrom(scene)).camera();

    Optional<Pin> pin =
        yaml.find("pin")
            .filter(node -> !(node instanceof Yaml.Sequence list && list.values().isEmpty()))
            .flatMap(node -> errors.attempt(() -> Meter.pinAt(camera, pixel(node))));
    Focus focus = errors.attempt(() -> focus(yaml, defaults)).orElse(defaults);
    errors.throwIfAny();
    return new LabState(
        scene, views.isEmpty() ? List.of(View.PLAIN) : views, panels, pin, sweep, focus);
  }

  public static Focus focus(Yaml parent, Focus defaults) {
    Yaml yaml =
        parent
            .find("focus")
            .orElse(Yaml.of(List.of()))
            .requireOnlyKeys("arrows", "inspector", "parts");
    return new Focus(
        chosen(yaml, "arrows", "arrow", EquationSymbol.Arrow.class).orElse(defaults.arrows()),
        chosen(yaml, "inspector", "row", InspectorRow.class).orElse(defaults.rows()),
        chosen(yaml, "parts", "part", DiagramPart.class).orElse(defaults.parts()));
  }

  private static <E extends Enum<E>> Optional<Set<E>> chosen(
      Yaml parent, String key, String what, Class<E> type) {
    return parent
        .find(key)
        .map(
            list ->
                list.items().stream()
                    .map(
                        name ->
                            name.location()
                                .locateErrors(() -> Words.choose(what, name.text(), type)))
                    .collect(Collectors.toSet()));
  }

  /** Writes everything except the scene. File names are relative to {@code folder}. */
  public static List<Yaml.Entry> write(LabState content, Path folder) {
    List<Yaml.Entry> entries = new ArrayList<>();
    if (!content.views().equals(List.of(View.PLAIN))) {
      entries.add(
          Yaml.entry(
              "views",
              list(content.views().stream().map(view -> write(view, view.title(), folder)))));
    }
    if (!content.panels().isEmpty()) {
      entries.add(Yaml.entry("panels", keys(content.panels())));
    }
    content
        .measuredPixel()
        .ifPresent(
            pixel ->
                entries.add(
                    Yaml.entry("pin", list(Stream.of(number(pixel.x()), number(pixel.y()))))));
    content
        .sweep()
        .filter(
            sweep ->
                content.panels().contains(Panel.SWEEP)
                    && sweep.parameter().existsIn(content.scene()))
        .ifPresent(
            sweep ->
                entries.add(
                    Yaml.entry(
                        "sweep",
                        Yaml.of(
                            List.of(
                                Yaml.entry("parameter", Yaml.of(sweep.parameter().text())),
                                Yaml.entry("measures", keys(sweep.measures())),
                                Yaml.entry("from", number(sweep.from())),
                                Yaml.entry("to", number(sweep.to())))))));
    Focus focus = content.focus();
    if (!focus.equals(Focus.ALL)) {
      entries.add(
          Yaml.entry(
              "focus",
              Yaml.of(
                  List.of(
                      Yaml.entry("arrows", keys(focus.arrows().stream().sorted().toList())),
                      Yaml.entry("inspector", keys(focus.rows().stream().sorted().toList())),
                      Yaml.entry("parts", keys(focus.parts().stream().sorted().toList()))))));
    }
    return entries;
  }

  public static List<Change> changes(Yaml parent, String key, Scene scene, Assets assets) {
    return parent
        .find(key)
        .map(settings -> SettingsYaml.read(settings, scene, assets))
        .orElse(List.of());
  }

  public static ParameterPath readPath(Yaml path, Scene scene) {
    return path.location()
        .locateErrors(
            () -> {
              ParameterPath parameterPath = ParameterPath.of(scene, path.text());
              if (!parameterPath.existsIn(scene)) {
                throw new InputException("the scene has no " + Words.quote(path.text()))
                    .as(InputException.Category.MISSING_FROM_SCENE);
              }
              return parameterPath;
            });
  }

  public static List<Yaml> items(Yaml parent, String key, int max) {
    List<Yaml> items = parent.find(key).map(Yaml::items).orElse(List.of());
    if (items.size() > max) {
      throw items.get(max).location().error("too many items in `" + key + "`; the limit is " + max);
    }
    return items;
  }

  private static View view(Yaml yaml, Scene scene, Assets assets) {
    yaml.requireOnlyKeys("label", "set", "panel");
    return new View(
        yaml.textOr("label", ""),
        changes(yaml, "set", scene, assets),
        yaml.find("panel").map(LabStateYaml::panel));
  }

  private static Panel panel(Yaml name) {
    return name.location().locateErrors(() -> Words.choose("panel", name.text(), Panel.class));
  }

  private static Pixel pixel(Yaml yaml) {
    List<Yaml> items = yaml.items();
    Pixel pixel =
        items.size() == 2
            ? new Pixel(
                (int) Math.floor(items.get(0).number()), (int) Math.floor(items.get(1).number()))
            : new Pixel(-1, -1);
    if (!pixel.isIn(Meter.WIDTH, Meter.HEIGHT)) {
      throw yaml.location()
          .error(
              "`pin` must be [x, y] in a picture of "
                  + Meter.WIDTH
                  + " by "
                  + Meter.HEIGHT
                  + ", such as [320, 240]");
    }
    return pixel;
  }

  private static Sweep sweep(Yaml yaml, Scene scene, int views) {
    yaml.requireOnlyKeys("parameter", "measures", "from", "to", "steps");
    List<Measure> measures =
        yaml.require("measures").items().stream()
            .map(
                name ->
                    name.location()
                        .locateErrors(() -> Words.choose("measure", name.text(), Measure.class)))
            .toList();
    if (measures.contains(Measure.TARGET) || (measures.contains(Measure.DIFFERENCE) && views < 2)) {
      throw yaml.location()
          .error("a sweep cannot plot `target`, and needs two views for `difference`");
    }
    return yaml.location()
        .locateErrors(
            () ->
                Sweep.of(
                    readPath(yaml.require("parameter"), scene),
                    yaml.find("from").map(Yaml::number),
                    yaml.find("to").map(Yaml::number),
                    yaml.find("steps")
                        .map(steps -> (int) steps.number())
                        .orElse(Sweep.DEFAULT_STEPS),
                    measures));
  }

  static Yaml write(View view, String label, Path folder) {
    List<Yaml.Entry> entries = new ArrayList<>();
    if (!label.isEmpty()) {
      entries.add(Yaml.entry("label", Yaml.of(label)));
    }
    if (!view.changes().isEmpty()) {
      entries.add(Yaml.entry("set", SettingsYaml.write(view.changes(), folder)));
    }
    view.panel().ifPresent(panel -> entries.add(Yaml.entry("panel", Yaml.of(Words.key(panel)))));
    return Yaml.of(entries);
  }

  private static Yaml keys(List<? extends Enum<?>> constants) {
    return list(constants.stream().map(constant -> Yaml.of(Words.key(constant))));
  }

  private static Yaml number(double value) {
    return Yaml.of(Numbers.exact(value));
  }

  public static Yaml list(Stream<Yaml> items) {
    return new Yaml.Sequence(Yaml.Location.NOWHERE, items.toList());
  }
}
