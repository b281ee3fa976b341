package shadelab.io.scene;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.geometry.Shape;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.file.Encodings;
import shadelab.io.model.ModelFiles;
import shadelab.io.yaml.Yaml;
import shadelab.io.yaml.YamlReader;
import shadelab.io.yaml.YamlWriter;
import shadelab.scene.Assets;
import shadelab.scene.Camera;
import shadelab.scene.Light;
import shadelab.scene.Model;
import shadelab.scene.Scene;
import shadelab.scene.Value;
import shadelab.scene.Vec3;
import shadelab.scene.binding.InputGuesses;
import shadelab.scene.binding.ShaderMessage;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.Parameters;

/** Reads and writes scene files. */
public final class SceneFiles {
  public static final int FORMAT = 1;

  /**
   * The parameters that are written even if they have their default values. If they were missing,
   * {@link #read} would compute different values for them.
   */
  private static final ParameterId[] ALWAYS_WRITTEN = {
    ParameterId.CAMERA_POSITION, ParameterId.CAMERA_TARGET, ParameterId.LIGHT_DIRECTION
  };

  /** The name of the light that a scene gets when its file declares no lights. */
  private static final String DEFAULT_LIGHT = "sun";

  private SceneFiles() {}

  public static boolean isScene(Path file) {
    return Set.of("yaml", "yml").contains(Disk.extension(file));
  }

  /**
   * Opens a scene file, a model or a shader. A model is placed in the {@link Studio} scene, and a
   * shader is applied to the sphere in that scene.
   */
  public static Scene open(Path file) {
    return openWithViews(file).scene();
  }

  public static SavedScene openWithViews(Path file) {
    if (ModelFiles.isModel(file)) {
      return new SavedScene(Studio.around(ModelFiles.read(file)));
    }
    if (ShaderFiles.isShader(file)) {
      return new SavedScene(
          InputGuesses.attachShaders(
              Studio.empty(), Studio.MODEL_NAME, ShaderFiles.withPartner(file)));
    }
    if (!isScene(file)) {
      throw new InputException(
          Bundled.display(file),
          0,
          "this is neither a scene (.yaml), a shader (.vert, .frag) nor a model (."
              + String.join(", .", ModelFiles.EXTENSIONS)
              + ")");
    }
    Yaml document = YamlReader.read(file);
    if (document.isBlank()) {
      throw document.location().error("the file is empty; a scene starts with `format: 1`");
    }
    return SavedScene.read(document, new FileAssets(Disk.folderOf(file)));
  }

  /** Reads a scene from a YAML document, or from a mapping inside a document. */
  public static Scene read(Yaml document, Assets assets) {
    document.requireFormat("scene", FORMAT);
    Yaml settings =
        new Yaml.Mapping(
            document.location(),
            document.entries().stream()
                .filter(entry -> !Words.equalsLoosely(entry.key(), "format"))
                .toList());
    Scene scene = Scene.empty();
    boolean hasDefaultLight = !declaresLights(settings);
    // The default light is added first, so that the settings and a shader's inputs can refer to it.
    scene =
        hasDefaultLight
            ? scene.with(ParameterId.LIGHT_TYPE.path(DEFAULT_LIGHT).to(Light.Type.DIRECTIONAL))
            : declare(scene, document, "lights", ParameterId.LIGHT_TYPE, Light.Type.POINT);
    scene = declare(scene, document, "objects", ParameterId.OBJECT_SHAPE, Shape.SPHERE);
    document
        .find("objects")
        .ifPresent(objects -> objects.entries().forEach(SceneFiles::refuseShapeWithModel));
    List<Change> changes = SettingsYaml.read(settings, scene, assets);
    scene = scene.with(changes);
    Set<ParameterPath> explicit =
        changes.stream()
            .map(change -> change.path().withComponent(ParameterPath.WHOLE))
            .collect(Collectors.toSet());
    return fillGaps(scene, explicit, hasDefaultLight);
  }

  /** Saves a scene atomically. A file that has a newer format is never overwritten. */
  public static void save(Scene scene, Path file) {
    save(new SavedScene(scene), file);
  }

  public static void save(SavedScene saved, Path file) {
    if (Files.isRegularFile(file)) {
      requireNotNewer(file);
    }
    Disk.writeText(file, YamlWriter.write(saved.write(Disk.folderOf(file))));
  }

  /**
   * Returns the settings that differ from their defaults, as YAML. File names are relative to
   * {@code folder}.
   */
  public static Yaml write(Scene scene, Path folder) {
    Map<ParameterPath, Value> differing = new HashMap<>();
    Parameters.difference(Scene.empty(), scene)
        .forEach(change -> differing.put(change.path(), change.value()));
    List<Change> changes =
        Parameters.in(scene).stream()
            .filter(path -> isWritten(path, scene, differing.containsKey(path)))
            .map(path -> new Change(path, path.get(scene)))
            .toList();
    List<Yaml.Entry> entries =
        new ArrayList<>(List.of(Yaml.entry("format", Yaml.of(Integer.toString(FORMAT)))));
    entries.addAll(nest(changes, 0, folder));
    if (scene.lights().size() == 0) {
      entries.add(Yaml.entry("lights", Yaml.of(List.of())));
    }
    return Yaml.of(entries);
  }

  /** Returns the warnings about a scene's models and shaders. */
  public static List<String> warnings(Scene scene) {
    return warnings(scene, Model::warnings);
  }

  public static List<String> warnings(Scene scene, Function<Model, List<String>> ofModel) {
    return Stream.concat(
            scene.objects().values().stream()
                .flatMap(object -> Stream.ofNullable(object.model()))
                .flatMap(model -> ofModel.apply(model).stream()),
            scene.objects().names().stream()
                .flatMap(
                    name -> InputGuesses.warnings(scene, name).stream().map(ShaderMessage::text)))
        .distinct()
        .toList();
  }

  private static boolean isWritten(ParameterPath path, Scene scene, boolean differs) {
    if (path.is(ParameterId.OBJECT_SHAPE)) {
      return path.hasEffect(scene);
    }
    return differs || (path.is(ALWAYS_WRITTEN) && path.hasEffect(scene));
  }

  private static List<Yaml.Entry> nest(List<Change> changes, int depth, Path folder) {
    Map<String, List<Change>> groups =
        changes.stream()
            .collect(
                Collectors.groupingBy(
                    change -> change.path().keys().get(depth),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return groups.entrySet().stream()
        .map(
            group -> {
              Change first = group.getValue().get(0);
              return Yaml.entry(
                  group.getKey(),
                  first.path().keys().size() == depth + 1
                      ? SettingsYaml.write(first.value(), folder)
                      : listOrMapping(nest(group.getValue(), depth + 1, folder), depth));
            })
        .toList();
  }

  /**
   * Returns the entries as a list if they are all the elements of a shader's array, in order.
   * Otherwise returns them as a mapping.
   */
  private static Yaml listOrMapping(List<Yaml.Entry> entries, int depth) {
    boolean isWholeArray =
        depth > 3
            && IntStream.range(0, entries.size())
                .allMatch(i -> entries.get(i).key().equals(Integer.toString(i)));
    return isWholeArray
        ? LabStateYaml.list(entries.stream().map(Yaml.Entry::value))
        : Yaml.of(entries);
  }

  private static Scene declare(
      Scene start, Yaml document, String group, ParameterId id, Enum<?> value) {
    Scene scene = start;
    for (Yaml.Entry entry : document.find(group).map(Yaml::entries).orElse(List.of())) {
      if (entry.key().isBlank()
          || entry.key().contains(".")
          || entry.key().equals("*")
          || !entry.key().equals(entry.key().strip())) {
        throw entry
            .location()
            .error(
                Words.quote(entry.key())
                    + " cannot be a name, because a name becomes part of a parameter path; use"
                    + " letters, digits and hyphens");
      }
      Scene before = scene;
      scene =
          entry
              .location()
              .locateErrors(
                  () ->
                      before.with(ParameterPath.of(before, id.path(entry.key()).text()).to(value)));
    }
    return scene;
  }

  /**
   * Returns whether the settings have a {@code lights} group, even an empty group, or a dotted key
   * that adds a light.
   */
  private static boolean declaresLights(Yaml settings) {
    return settings.find("lights").isPresent()
        || SettingsYaml.leaves(settings).stream()
            .anyMatch(
                leaf -> ParameterId.LIGHT_TYPE.isNamedBy(leaf.key()) && !leaf.key().contains("*"));
  }

  private static void refuseShapeWithModel(Yaml.Entry object) {
    if (object.value().find("shape").isPresent()
        && !object.value().textOr("model", "none").equalsIgnoreCase("none")) {
      throw object
          .location()
          .error(
              Words.quote(object.key()) + " has both a `shape` and a `model`; remove one of them");
    }
  }

  /**
   * Supplies the values that a short scene file leaves out. The camera is placed so that it shows
   * the whole scene, and a light without a direction points at the origin.
   */
  private static Scene fillGaps(Scene read, Set<ParameterPath> explicit, boolean hasDefaultLight) {
    Scene scene = read;
    if (!explicit.contains(ParameterId.CAMERA_POSITION.path())
        && !explicit.contains(ParameterId.CAMERA_TARGET.path())
        && !scene.bounds().isEmpty()) {
      Camera requested = scene.camera();
      Camera framed = requested.framing(scene.bounds());
      boolean planesGiven =
          explicit.contains(ParameterId.CAMERA_NEAR.path())
              || explicit.contains(ParameterId.CAMERA_FAR.path());
      scene =
          scene.withCamera(
              planesGiven
                  ? new Camera(
                      framed.position(),
                      framed.target(),
                      requested.up(),
                      requested.fov(),
                      requested.near(),
                      requested.far())
                  : framed);
    }
    for (String name : scene.lights().names()) {
      Light light = scene.lights().get(name);
      if (light.type().hasDirection()
          && (!hasDefaultLight || explicit.contains(ParameterId.LIGHT_POSITION.path(DEFAULT_LIGHT)))
          && !explicit.contains(ParameterId.LIGHT_DIRECTION.path(name))
          && light.position().vector().length() > 1e-6) {
        scene =
            scene.with(
                ParameterId.LIGHT_DIRECTION
                    .path(name)
                    .to(Vec3.of(light.position().vector().negate()).text()));
      }
    }
    return scene;
  }

  /**
   * Throws an {@link InputException} if the file has a newer format. A regular expression finds the
   * format number, because this release may be unable to parse a later format.
   */
  private static void requireNotNewer(Path file) {
    Matcher format =
        Pattern.compile("(?im)(?:^|[{,])\\h*+['\"]?format['\"]?\\h*:\\h*['\"]?(\\d+(?:\\.\\d+)?)")
            .matcher(
                Disk.guarded(
                    file,
                    () ->
                        Files.size(file) > Limits.TEXT_BYTES
                            ? ""
                            : Encodings.decode(Disk.read(file, Limits.TEXT_BYTES))));
    if (format.find() && Double.parseDouble(format.group(1)) > FORMAT) {
      throw new InputException(
          file,
          0,
          "this file is in format "
              + format.group(1)
              + ", from a newer Shadelab, so it was not replaced; save under another name");
    }
  }
}
