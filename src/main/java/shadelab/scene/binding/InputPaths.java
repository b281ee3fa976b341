package shadelab.scene.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.scene.Scene;
import shadelab.scene.Shader;
import shadelab.scene.Value;
import shadelab.scene.parameter.ParameterPath;

/**
 * Handles the parameter paths under {@code shader.inputs}. These paths come from each shader's
 * declarations, so they are not in the parameter table.
 */
public final class InputPaths {
  /** The number of keys in {@code objects.NAME.shader.inputs}. */
  static final int DEPTH = 4;

  /** The prefix of every input's parameter pattern. */
  static final String PATTERN = "objects.*.shader.inputs.";

  private InputPaths() {}

  public static ParameterPath of(String object, ShaderInput input) {
    return pathOf(object, new InputSetting(input.key(), Optional.of(input)));
  }

  /**
   * Returns the shader input that a path refers to, or empty if the path is for another parameter.
   */
  public static Optional<ShaderInput> inputOf(ParameterPath parameterPath) {
    return parameterPath.parameter().setting() instanceof InputSetting setting
        ? setting.input()
        : Optional.empty();
  }

  /**
   * Returns whether a list at a path should be read as separate elements, and not as one value.
   * That is true for an array or a struct, and for any input of a shader that has errors.
   */
  public static boolean isAggregate(Scene scene, String path) {
    List<String> words = List.of(path.split("\\.", -1));
    if (words.size() <= DEPTH
        || !Words.equalsLoosely(words.get(2), "shader")
        || !Words.equalsLoosely(words.get(3), "inputs")) {
      return false;
    }
    String start = String.join(".", words.subList(DEPTH, words.size())) + ".";
    return shaders(scene, words.get(1))
        .anyMatch(
            shader ->
                !shader.compiles()
                    || shader.declared().stream().anyMatch(input -> input.key().startsWith(start)));
  }

  public static List<ParameterPath> in(String object, Shader shader) {
    return shader.compiles()
        ? shader.declared().stream().map(input -> of(object, input)).toList()
        : shader.inputs().bindings().keySet().stream()
            .map(key -> pathOf(object, new InputSetting(key, Optional.empty())))
            .toList();
  }

  /**
   * Resolves the part of a path that follows {@code inputs}. An array index may be written as
   * {@code .0} or as {@code [0]}.
   */
  public static ParameterPath resolve(Scene scene, String object, String typed) {
    String path = typed.replaceAll("\\[(\\d+)]", ".$1");
    List<ShaderInput> declared =
        shaders(scene, object).flatMap(shader -> shader.declared().stream()).toList();
    for (ShaderInput input : declared) {
      if (path.equals(input.key())) {
        return of(object, input);
      }
      if (path.startsWith(input.key() + ".")) {
        ParameterPath whole = of(object, input);
        String ending = path.substring(input.key().length() + 1);
        List<String> components = whole.parameter().components();
        int index =
            Stream.of("xyzw", "rgba", "0123")
                .mapToInt(letters -> ending.length() == 1 ? letters.indexOf(ending) : -1)
                .max()
                .orElse(-1);
        return whole.withComponent(
            index >= 0 && index < components.size() && components.get(0).length() == 1
                ? index
                : components.indexOf(
                    Words.choose(
                        "part of `" + input.key() + "`:", ending, components, key -> key)));
      }
    }
    if (shaders(scene, object).anyMatch(shader -> !shader.compiles())) {
      return pathOf(object, new InputSetting(path, Optional.empty()));
    }
    if (shaders(scene, object).allMatch(shader -> shader.files().isEmpty())) {
      throw new InputException(
          Words.quote(object)
              + " has no shader, so it has no inputs; set its `fragment` or `vertex` shader first");
    }
    List<String> keys = declared.stream().map(ShaderInput::key).distinct().toList();
    throw keys.stream()
        .filter(key -> key.startsWith(path + "."))
        .findFirst()
        .map(
            key ->
                new InputException(
                    Words.quote(path)
                        + " is an array or a struct; set each of its parts separately, such as `"
                        + key
                        + "`"))
        .orElseGet(() -> Words.unknown("shader input", path, keys));
  }

  /**
   * Returns an input's value. If the path has {@code *} as the object, uses the first object that
   * has the input.
   */
  public static Optional<Value> find(Scene scene, ParameterPath parameterPath) {
    String key = keyOf(parameterPath);
    return shaders(scene, parameterPath.keys().get(1))
        .flatMap(shader -> valueIn(shader, key).stream())
        .findFirst();
  }

  /**
   * Returns whether the scene has an explicit binding for an input, even if the binding equals the
   * default value.
   */
  public static boolean hasExplicitBinding(Scene scene, ParameterPath parameterPath) {
    return parameterPath.parameter().setting() instanceof InputSetting setting
        && shaders(scene, parameterPath.keys().get(1))
            .anyMatch(
                shader ->
                    setting
                        .input()
                        .map(input -> shader.inputs().find(input).isPresent())
                        .orElse(shader.inputs().bindings().containsKey(setting.key())));
  }

  /**
   * Returns the shader with one input set. A shader that does not declare the input is returned
   * unchanged, which can happen when the path contains {@code *}.
   */
  public static Shader set(Shader shader, ParameterPath parameterPath, Value value) {
    String key = keyOf(parameterPath);
    Optional<ShaderInput> input = shader.declared(key);
    if (input.isEmpty()) {
      return shader.compiles() ? shader : shader.withInputs(shader.inputs().with(key, value));
    }
    Value whole = value;
    if (parameterPath.component() != ParameterPath.WHOLE) {
      List<Double> numbers =
          new ArrayList<>(
              shader
                  .boundValue(input.orElseThrow())
                  .filter(old -> !old.numbers().isEmpty())
                  .orElse(input.orElseThrow().defaultValue())
                  .numbers());
      if (parameterPath.component() >= numbers.size() || value.numbers().isEmpty()) {
        return shader;
      }
      numbers.set(parameterPath.component(), value.numbers().get(0));
      whole = input.orElseThrow().valueOf(numbers).orElseThrow();
    }
    return shader.withInputs(shader.inputs().with(key, whole));
  }

  /** Returns the first binding whose source is missing from the scene or has the wrong type. */
  public static Optional<Scene.Conflict> conflict(Scene scene) {
    for (String object : scene.objects().names()) {
      Shader shader = scene.objects().get(object).shader();
      for (ShaderInput input : shader.declared()) {
        if (shader.inputs().find(input).orElse(null) instanceof Value.Name source) {
          try {
            InputSource.of(source.text(), input, scene, object);
          } catch (InputException error) {
            ParameterPath path = of(object, input);
            return Optional.of(
                new Scene.Conflict(path, "`" + path.text() + "`: " + error.reason()));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Value> valueIn(Shader shader, String key) {
    return shader.compiles()
        ? shader.declared(key).map(input -> shader.boundValue(input).orElseGet(input::defaultValue))
        : Optional.ofNullable(shader.inputs().bindings().get(key));
  }

  private static String keyOf(ParameterPath parameterPath) {
    return ((InputSetting) parameterPath.parameter().setting()).key();
  }

  private static Stream<Shader> shaders(Scene scene, String object) {
    return scene.objects().names().stream()
        .filter(
            name ->
                object.equals("*")
                    || name.equals(object)
                    || (!scene.objects().has(object) && name.equalsIgnoreCase(object)))
        .map(name -> scene.objects().get(name).shader());
  }

  private static ParameterPath pathOf(String object, InputSetting setting) {
    return setting.parameter().path(List.of(object));
  }
}
