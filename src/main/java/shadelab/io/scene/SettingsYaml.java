package shadelab.io.scene;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.ErrorCollector;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.io.file.FileFinder;
import shadelab.io.yaml.Yaml;
import shadelab.scene.Assets;
import shadelab.scene.Model;
import shadelab.scene.Rgb;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.Texture;
import shadelab.scene.Triple;
import shadelab.scene.Value;
import shadelab.scene.binding.InputPaths;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.Parameters;

/**
 * Converts between YAML settings and parameter changes. A parameter path may be written with nested
 * keys, with a dotted key such as {@code camera.fov}, or with a mixture of both.
 */
public final class SettingsYaml {
  private SettingsYaml() {}

  /** A change, and the location of the setting that it came from. */
  private record LocatedChange(Change change, Yaml.Location location) {}

  /** Reads settings as changes to a scene, and checks that the changed scene is valid. */
  public static List<Change> read(Yaml settings, Scene scene, Assets assets) {
    List<LocatedChange> located = new ArrayList<>();
    Set<String> paths = new HashSet<>();
    Scene changed = scene;
    ErrorCollector errors = new ErrorCollector();
    Deque<Yaml.Entry> pending = new ArrayDeque<>(leaves(settings));
    while (!pending.isEmpty()) {
      Yaml.Entry leaf = pending.pop();
      Scene before = changed;
      if (leaf.value() instanceof Yaml.Sequence list
          && InputPaths.isAggregate(before, leaf.key())) {
        List<Yaml.Entry> parts = new ArrayList<>();
        for (int i = 0; i < list.values().size(); i++) {
          flatten(
              new Yaml.Entry(
                  list.values().get(i).location(), leaf.key() + "." + i, list.values().get(i)),
              parts);
        }
        new ArrayDeque<>(parts).descendingIterator().forEachRemaining(pending::push);
        continue;
      }

      changed =
          errors
              .attempt(
                  () -> {
                    Change change =
                        leaf.location()
                            .locateErrors(
                                () -> Change.parse(before, leaf.key(), text(leaf), assets));
                    if (!paths.add(change.path().text())) {
                      throw leaf.location()
                          .error(
                              "`"
                                  + change.path().text()
                                  + "` is set twice; remove one of the two values");
                    }
                    located.add(new LocatedChange(change, leaf.location()));
                    return leaf.location().locateErrors(() -> change.applyTo(before));
                  })
              .orElse(before);
      // Later settings depend on this setting. Stop if it failed, because further errors would only
      // be consequences of this error.
      if (rank(leaf.key().toLowerCase(Locale.ROOT)) <= 0
          || leaf.key().matches("(?i).*\\.shader\\.(vertex|fragment)")) {
        errors.throwIfAny();
      }
    }
    errors.throwIfAny();
    changed
        .conflict()
        .ifPresent(
            conflict -> {
              throw locationOf(located, conflict)
                  .orElse(settings.location())
                  .error(conflict.reason());
            });
    return located.stream().map(LocatedChange::change).toList();
  }

  /**
   * Writes changes as a flat mapping with dotted keys. File names are relative to {@code folder}.
   */
  public static Yaml write(List<Change> changes, Path folder) {
    return Yaml.of(
        changes.stream()
            .map(change -> Yaml.entry(change.path().text(), write(change.value(), folder)))
            .toList());
  }

  static Yaml write(Value value, Path folder) {
    if (value instanceof Triple triple && !(triple instanceof Rgb && triple.isUniform())) {
      return new Yaml.Sequence(
          Yaml.Location.NOWHERE,
          IntStream.range(0, 3).mapToObj(i -> Yaml.of(Numbers.exact(triple.get(i)))).toList());
    }
    if (value instanceof Value.Tuple tuple) {
      List<Yaml> columns =
          IntStream.range(0, tuple.numbers().size() / tuple.rows())
              .mapToObj(
                  column ->
                      LabStateYaml.list(
                          tuple.numbers().stream()
                              .skip((long) column * tuple.rows())
                              .limit(tuple.rows())
                              .map(Numbers::exact)
                              .map(Yaml::of)))
              .toList();
      return columns.size() == 1 ? columns.get(0) : LabStateYaml.list(columns.stream());
    }
    if (value instanceof ShaderFile shader) {
      return Yaml.of(FileFinder.relativeName(folder, shader.file()));
    }
    if (value instanceof Model model) {
      return Yaml.of(FileFinder.relativeName(folder, model.file()));
    }
    return Yaml.of(
        value instanceof Texture texture
            ? FileFinder.relativeName(folder, texture.file())
            : value.text());
  }

  /**
   * Returns every setting with its full dotted path. Settings that other settings depend on come
   * first.
   */
  static List<Yaml.Entry> leaves(Yaml settings) {
    List<Yaml.Entry> leaves = new ArrayList<>();
    settings.entries().forEach(entry -> flatten(entry, leaves));
    leaves.sort(Comparator.comparingInt(leaf -> rank(leaf.key().toLowerCase(Locale.ROOT))));
    return leaves;
  }

  /**
   * Returns a number that orders the settings, with the lowest applied first. The sRGB setting is
   * first, because it affects the colours of a loaded model. Light types, shapes and models are
   * next, so that ordinary settings can override a model's materials. Settings for parts and shader
   * inputs are last, because they depend on the model and the shader.
   */
  private static int rank(String path) {
    if (ParameterId.SRGB.isNamedBy(path)) {
      return -1;
    }
    return Stream.of(ParameterId.LIGHT_TYPE, ParameterId.OBJECT_SHAPE, ParameterId.OBJECT_MODEL)
            .anyMatch(id -> id.isNamedBy(path))
        ? 0
        : path.matches("objects\\.[^.]+\\.(parts|shader\\.inputs)\\..*") ? 2 : 1;
  }

  private static void flatten(Yaml.Entry entry, List<Yaml.Entry> into) {
    if (isEmpty(entry.value())) {
      if (!entry.location().locateErrors(() -> isGroup(entry.key()))) {
        into.add(entry);
      }
    } else if (entry.value() instanceof Yaml.Mapping group) {
      for (Yaml.Entry child : group.pairs()) {
        flatten(
            new Yaml.Entry(child.location(), entry.key() + "." + child.key(), child.value()), into);
      }
    } else {
      into.add(entry);
    }
  }

  private static boolean isEmpty(Yaml value) {
    return value instanceof Yaml.Mapping group ? group.pairs().isEmpty() : value.items().isEmpty();
  }

  /**
   * Returns whether a path names a group of parameters, such as {@code camera}, or a group of named
   * items, such as {@code lights}.
   */
  private static boolean isGroup(String path) {
    return path.matches("(?i).*\\.shader\\.inputs")
        || Stream.of(path, path + ".*")
            .anyMatch(start -> !Parameters.keysUnder(List.of(start.split("\\."))).isEmpty());
  }

  private static String text(Yaml.Entry leaf) {
    if (isEmpty(leaf.value())) {
      throw new InputException(
          Words.quote(leaf.key()) + " has no value; write a value after the colon and a space");
    }
    return leaf.value() instanceof Yaml.Sequence list
        ? list.values().stream()
            .flatMap(
                item ->
                    item instanceof Yaml.Sequence column && leaf.key().contains(".inputs.")
                        ? column.values().stream()
                        : Stream.of(item))
            .map(Yaml::text)
            .collect(Collectors.joining(", ", "[", "]"))
        : leaf.value().text();
  }

  /**
   * Returns the location to report for a conflict. This is the setting that the conflict names or,
   * if that setting is absent, the last setting in the same group.
   */
  private static Optional<Yaml.Location> locationOf(
      List<LocatedChange> located, Scene.Conflict conflict) {
    String group = conflict.path().text().substring(0, conflict.path().text().lastIndexOf('.') + 1);
    Function<String, Optional<Yaml.Location>> last =
        prefix ->
            located.stream()
                .filter(candidate -> candidate.change().path().text().startsWith(prefix))
                .reduce((a, b) -> b)
                .map(LocatedChange::location);
    return last.apply(conflict.path().text()).or(() -> last.apply(group));
  }
}
