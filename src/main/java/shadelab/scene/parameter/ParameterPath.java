package shadelab.scene.parameter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.glsl.ast.Scalar;
import shadelab.scene.Assets;
import shadelab.scene.Light;
import shadelab.scene.Material;
import shadelab.scene.Model;
import shadelab.scene.Named;
import shadelab.scene.Scene;
import shadelab.scene.SceneObject;
import shadelab.scene.Shader;
import shadelab.scene.TextureMapping;
import shadelab.scene.Triple;
import shadelab.scene.Value;
import shadelab.scene.binding.InputPaths;
import shadelab.scene.binding.InputSetting;

/**
 * A resolved parameter path, such as {@code lights.key.position.y}.
 *
 * @param keys the words of the path. The name {@code *} means every light, object or part
 * @param component the index of one number in a triple or a tuple, or {@link #WHOLE}
 */
public record ParameterPath(Parameter parameter, List<String> keys, int component) {
  public static final int WHOLE = -1;
  private static final String WILDCARD = "*";

  /**
   * Setting one of these parameters for an unknown name creates a light or an object. For any other
   * parameter, an unknown name is an error.
   */
  private static final ParameterId[] CREATORS = {
    ParameterId.LIGHT_TYPE, ParameterId.OBJECT_SHAPE, ParameterId.OBJECT_MODEL
  };

  private static final String PARTS = "parts";

  /** Resolves a path in a scene, or throws an error that names the unknown word. */
  public static ParameterPath of(Scene scene, String path) {
    Deque<String> typed = new ArrayDeque<>(List.of(path.strip().split("\\.", -1)));
    List<String> keys = new ArrayList<>();
    ParameterNode node = Parameters.ROOT;
    Object value = scene;
    InputException unknownName = null;
    while (!(node instanceof ParameterNode.Leaf)) {
      if (typed.isEmpty()) {
        String next =
            node instanceof ParameterNode.Group group
                ? "one of " + String.join(", ", group.keys())
                : "a name";
        throw new InputException(
            Words.quote(path)
                + " is a group of settings, not a single setting; add a dot and "
                + next);
      }
      if (node instanceof ParameterNode.Inputs) {
        if (unknownName != null) {
          throw unknownName;
        }
        return InputPaths.resolve(scene, keys.get(1), String.join(".", typed));
      }
      String word = typed.remove();
      if (node instanceof ParameterNode.Group group) {
        int index = group.keys().indexOf(Parameters.key(group, word));
        keys.add(group.keys().get(index));
        node = group.children().get(index);
        value = value == null ? null : group.read(value, index);
      } else {
        Named<?> named = value instanceof Named<?> present ? present : Named.none();
        String name =
            named.has(word)
                ? word
                : named.names().stream().filter(word::equalsIgnoreCase).findFirst().orElse(word);
        if (!named.has(name) && !name.equals(WILDCARD) && unknownName == null) {
          unknownName =
              Words.unknown(keys.get(keys.size() - 1).replaceFirst("s$", ""), word, named.names())
                  .as(InputException.Category.MISSING_FROM_SCENE);
        }
        keys.add(name);
        node = ((ParameterNode.Members) node).member();
        value = named.has(name) ? named.get(name) : null;
      }
    }
    Parameter parameter = ((ParameterNode.Leaf) node).parameter();
    if (unknownName != null && (!parameter.is(CREATORS) || keys.get(1).isBlank())) {
      throw unknownName;
    }
    if (typed.isEmpty()) {
      return new ParameterPath(parameter, List.copyOf(keys), WHOLE);
    }
    String ending =
        Words.choose(
            "part of `" + String.join(".", keys) + "`:",
            String.join(".", typed),
            parameter.components(),
            key -> key);
    return new ParameterPath(parameter, List.copyOf(keys), parameter.components().indexOf(ending));
  }

  public String text() {
    return String.join(".", keys)
        + (component == WHOLE ? "" : "." + parameter.components().get(component));
  }

  /** Returns whether this is the path of one of the given parameters. */
  public boolean is(ParameterId... ids) {
    return parameter.is(ids);
  }

  /** Returns whether one of the scene's records, such as the camera, contains the parameter. */
  public boolean isIn(Class<? extends Record> record) {
    return parameter.isIn(record);
  }

  /** Returns whether setting this path sets everything that the other path refers to. */
  public boolean covers(ParameterPath other) {
    return overlaps(other) && (component == WHOLE || component == other.component);
  }

  /** Returns whether setting this path sets anything that the other path refers to. */
  public boolean overlaps(ParameterPath other) {
    return parameter.pattern().equals(other.parameter.pattern())
        && (component == other.component || Math.min(component, other.component) == WHOLE)
        && IntStream.range(0, keys.size())
            .allMatch(i -> keys.get(i).equals(WILDCARD) || keys.get(i).equals(other.keys.get(i)));
  }

  /** Returns a label with a light's displayed name, such as "Position y of Main light". */
  public String label(Scene scene) {
    return name() + ownerLabel(scene).map(owner -> " of " + owner).orElse("");
  }

  /** Returns the displayed name of the path's light or object. A wildcard has no such name. */
  public Optional<String> ownerLabel(Scene scene) {
    return owner()
        .filter(owner -> !owner.equals(WILDCARD))
        .map(owner -> isIn(Light.class) ? scene.lightLabel(owner) : owner);
  }

  /** Returns a label without the light or object, such as "Position y" or "Colour, red". */
  public String name() {
    return parameter.setting().label()
        + (component == WHOLE
            ? ""
            : parameter.kind() == Parameter.ValueKind.COLOR
                ? ", " + List.of("red", "green", "blue").get(component)
                : " " + parameter.components().get(component));
  }

  /** Returns the path of one component, or of the whole value for {@link #WHOLE}. */
  public ParameterPath withComponent(int index) {
    return new ParameterPath(parameter, keys, index);
  }

  /**
   * Returns whether this is a setting of a whole object's material. Changing such a setting also
   * changes the material of every part.
   */
  public boolean isOfAllParts() {
    return isIn(Material.class) && partName().isEmpty();
  }

  /** Returns the path of the same material setting for one part of the object. */
  public ParameterPath ofPart(String part) {
    Parameter ofParts = Parameters.ofParts(parameter);
    return ofParts.path(List.of(keys.get(1), part)).withComponent(component);
  }

  /** Returns the name of the model's part, if this is a parameter of one part's material. */
  public Optional<String> partName() {
    return isIn(Material.class) && keys.get(2).equals(PARTS)
        ? Optional.of(keys.get(3))
        : Optional.empty();
  }

  /**
   * Returns the paths that affect the picture. For the material of an object that has parts, these
   * are the parts' paths. Otherwise the list contains only this path.
   */
  public List<ParameterPath> effectivePaths(Scene scene) {
    List<String> parts =
        isOfAllParts() && scene.objects().has(keys.get(1))
            ? scene.objects().get(keys.get(1)).parts().names()
            : List.of();
    return parts.isEmpty() ? List.of(this) : parts.stream().map(this::ofPart).toList();
  }

  /** Returns the material that contains this setting. For {@code *}, uses the first match. */
  public Optional<Material> materialIn(Scene scene) {
    if (!isIn(Material.class) || !existsIn(scene)) {
      return Optional.empty();
    }
    SceneObject object = member(scene.objects(), keys.get(1));
    return Optional.of(
        partName().map(part -> member(object.parts(), part)).orElse(object.material()));
  }

  private static <T> T member(Named<T> named, String key) {
    return key.equals(WILDCARD) ? named.values().get(0) : named.get(key);
  }

  /**
   * Returns whether the value can be read and set as one number. Setting a triple to one number
   * makes its three components equal.
   */
  public boolean isNumeric() {
    return parameter.kind() == Parameter.ValueKind.NUMBER
        || parameter.kind() == Parameter.ValueKind.INTEGER
        || !parameter.components().isEmpty();
  }

  public boolean isShaderInput() {
    return parameter.setting() instanceof InputSetting;
  }

  /** Returns the name of the light or object that this path belongs to. */
  public Optional<String> owner() {
    return parameter.pattern().contains(WILDCARD) ? Optional.of(keys.get(1)) : Optional.empty();
  }

  /** Returns whether this path applies to a light or object, by its name or by {@code *}. */
  public boolean isOf(String name) {
    return owner().filter(owner -> owner.equals(WILDCARD) || owner.equals(name)).isPresent();
  }

  public boolean existsIn(Scene scene) {
    return find(scene).isPresent();
  }

  /** Returns the value in a scene. For {@code *}, uses the first light or object. */
  public Value get(Scene scene) {
    return find(scene)
        .orElseThrow(
            () ->
                new InputException("the scene has no `" + text() + "`")
                    .as(InputException.Category.MISSING_FROM_SCENE));
  }

  /** Returns the value as one number. A triple gives its mean, and a boolean gives 1 or 0. */
  public double number(Scene scene) {
    Value value = get(scene);
    if (value instanceof Triple triple) {
      return triple.isUniform()
          ? triple.get(0)
          : (triple.get(0) + triple.get(1) + triple.get(2)) / 3;
    }

    if (!value.numbers().isEmpty()) {
      return value.numbers().stream().mapToDouble(number -> number).average().orElseThrow();
    }
    throw new InputException("`" + text() + "` is not a number");
  }

  public Value initial() {
    return selectComponent(parameter.initial());
  }

  /** Parses a value and checks its range. Unlike an error from {@code to}, an error has no path. */
  public Value parse(String text, Assets assets) {
    return component == WHOLE
        ? parameter.parse(text, assets)
        : new Value.Scalar(parameter.number(text));
  }

  public Change to(String text, Assets assets) {
    try {
      return new Change(this, parse(text, assets));
    } catch (InputException error) {
      boolean namesFile =
          Set.of(Parameter.ValueKind.MODEL, Parameter.ValueKind.TEXTURE, Parameter.ValueKind.SHADER)
              .contains(parameter.kind());
      throw namesFile ? error : new InputException("`" + text() + "`: " + error.reason());
    }
  }

  /** Parses a value that is not a file name, and checks its range. */
  public Change to(String text) {
    return to(text, Assets.NONE);
  }

  public Change to(Enum<?> choice) {
    return to(Words.key(choice));
  }

  public Change to(boolean on) {
    return new Change(this, new Value.Flag(on));
  }

  /** Returns a change to the allowed value that is nearest to a number. */
  public Change to(double number) {
    double allowed =
        IntStream.of(parameter.setting().among())
            .boxed()
            .min(Comparator.comparingDouble(option -> Math.abs(option - number)))
            .map(Integer::doubleValue)
            .orElse(Numbers.clamp(number, parameter.minimum(), parameter.maximum()));
    return to(Numbers.exact(isInteger() ? Math.rint(allowed) : allowed), Assets.NONE);
  }

  private boolean isInteger() {
    return parameter.kind() == Parameter.ValueKind.INTEGER
        || InputPaths.inputOf(this)
            .filter(input -> input.leaf().type().scalar(0) != Scalar.FLOAT)
            .isPresent();
  }

  /**
   * A condition for a setting to have an effect. The setting at {@code path} must have one of the
   * listed values, or must have none of them if {@code negated} is true.
   */
  public record Prerequisite(ParameterPath path, List<String> values, boolean negated) {}

  /** Returns whether the setting has any effect in a scene. See {@link Setting#when}. */
  public boolean hasEffect(Scene scene) {
    return unmetPrerequisite(scene).isEmpty();
  }

  /** Returns the unmet condition that stops the setting from having an effect, if any. */
  public Optional<Prerequisite> unmetPrerequisite(Scene scene) {
    return prerequisite(scene)
        .filter(
            needed ->
                !hasOtherUse(scene)
                    && needed.values().contains(needed.path().get(scene).text())
                        == needed.negated());
  }

  /**
   * Resolves {@link Setting#when}, whose key is looked up in each enclosing record from the
   * innermost outwards.
   */
  Optional<Prerequisite> prerequisite(Scene scene) {
    String when = parameter.setting().when();
    if (when.isEmpty()) {
      return Optional.empty();
    }
    String[] sides = when.split("!?=", 2);
    String key = sides[0];
    int depth = keys.size() - 1;
    while (depth > 0 && !Parameters.keysUnder(keys.subList(0, depth)).contains(key)) {
      depth--;
    }
    String prefix = depth == 0 ? "" : String.join(".", keys.subList(0, depth)) + ".";
    return Optional.of(
        new Prerequisite(
            of(scene, prefix + key), List.of(sides[1].split("\\|")), when.contains("!=")));
  }

  /**
   * Returns whether the setting matters despite its condition. A shader can read a shadow map with
   * any shadow method, and a texture mapping applies to every image of its material.
   */
  private boolean hasOtherUse(Scene scene) {
    return isIn(TextureMapping.class)
        ? materialIn(scene).filter(Material::hasImage).isPresent()
        : is(ParameterId.SHADOW_MAP_SIZE) && scene.hasShaderReadingMap();
  }

  private Value selectComponent(Value whole) {
    return component != WHOLE && component < whole.numbers().size()
        ? new Value.Scalar(whole.numbers().get(component))
        : whole;
  }

  private Optional<Value> find(Scene scene) {
    if (isShaderInput()) {
      return InputPaths.find(scene, this).map(this::selectComponent);
    }
    ParameterNode node = Parameters.ROOT;
    Object value = scene;
    for (String key : keys) {
      if (node instanceof ParameterNode.Group group && value != null) {
        int index = group.keys().indexOf(key);
        value = group.read(value, index);
        node = group.children().get(index);
      } else if (node instanceof ParameterNode.Members members
          && value instanceof Named<?> named
          && named.size() > 0
          && (named.has(key) || key.equals(WILDCARD))) {
        value = member(named, key);
        node = members.member();
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(selectComponent(ParameterNode.wrap(value)));
  }

  /** Copies the records that contain this parameter, and reuses all the other records. */
  @Nullable Object set(ParameterNode node, @Nullable Object old, int depth, Value value) {
    if (node instanceof ParameterNode.Leaf) {
      return old instanceof Triple triple && value instanceof Value.Scalar one
          ? triple.with(component, one.number())
          : ParameterNode.unwrap(value, parameter);
    }
    String key = keys.get(depth);
    if (node instanceof ParameterNode.Members members && old instanceof Named<?> named) {
      Named<Object> result = new Named<>(named.names(), List.<Object>copyOf(named.values()));
      if (!named.has(key) && !key.equals(WILDCARD) && is(CREATORS)) {
        result = result.with(key, members.member().defaults());
      }
      for (String name : result.names()) {
        if (key.equals(WILDCARD) || key.equals(name)) {
          result =
              result.with(
                  name,
                  Objects.requireNonNull(
                      set(members.member(), result.get(name), depth + 1, value)));
        }
      }
      return result;
    }
    if (old instanceof Shader shader && isShaderInput()) {
      return InputPaths.set(shader, this, value);
    }
    if (old instanceof SceneObject object && is(ParameterId.OBJECT_MODEL)) {
      return object.withModel(value instanceof Model model ? model : null);
    }
    ParameterNode.Group group = (ParameterNode.Group) node;
    Object record =
        old instanceof SceneObject object && is(ParameterId.OBJECT_SHAPE)
            ? object.withModel(null)
            : Objects.requireNonNull(old);
    int changed = group.keys().indexOf(key);
    return group.build(
        i ->
            i == changed
                ? set(group.children().get(i), group.read(record, i), depth + 1, value)
                : group.read(record, i));
  }
}
