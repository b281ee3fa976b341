package shadelab.scene;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.glsl.preprocess.Diagnostic;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.scene.binding.InputSource;
import shadelab.scene.binding.ShaderInput;
import shadelab.scene.binding.ShaderInputs;
import shadelab.scene.binding.ShaderMessage;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.Setting;

/**
 * The GLSL shaders that replace Shadelab's built-in vertex and fragment processing for one object.
 */
public record Shader(
    @Setting(
            id = ParameterId.VERTEX_SHADER,
            label = "Vertex shader",
            keywords = "glsl code displace",
            initial = "none",
            help = "A GLSL file that computes the position of each vertex.")
        @Nullable ShaderFile vertex,
    @Setting(
            id = ParameterId.FRAGMENT_SHADER,
            label = "Fragment shader",
            keywords = "glsl code pixel",
            initial = "none",
            help = "A GLSL file that computes the colour of each pixel.")
        @Nullable ShaderFile fragment,
    @Setting(
            id = ParameterId.SHADER_ON,
            label = "Use the shaders",
            keywords = "glsl built-in",
            initial = "true",
            help =
                "Switch this off to use the built-in lighting instead, for example to compare the"
                    + " two in different views.")
        boolean on,
    Samplers samplers,
    ShaderInputs inputs) {

  public static final Shader NONE =
      new Shader(null, null, true, Samplers.STANDARD, ShaderInputs.NONE);

  /**
   * Returns a copy that is switched on and uses a file. The file replaces any previous file for the
   * same stage.
   */
  public Shader with(ShaderFile file) {
    return file.stage() == ShaderStage.VERTEX
        ? new Shader(file, fragment, true, samplers, inputs)
        : new Shader(vertex, file, true, samplers, inputs);
  }

  public Shader with(List<ShaderFile> files) {
    Shader shader = this;
    for (ShaderFile file : files) {
      shader = shader.with(file);
    }
    return shader;
  }

  public Optional<ShaderFile> file(ShaderStage stage) {
    return Optional.ofNullable(stage == ShaderStage.VERTEX ? vertex : fragment);
  }

  public List<ShaderFile> files() {
    return Stream.concat(Stream.ofNullable(vertex), Stream.ofNullable(fragment)).toList();
  }

  public boolean isUsed() {
    return on && (vertex != null || fragment != null);
  }

  /**
   * Returns whether both files compile. The shader's inputs are unknown while a file has errors.
   */
  public boolean compiles() {
    return (vertex == null || vertex.isValid()) && (fragment == null || fragment.isValid());
  }

  /** Returns whether the shader is in use and reads a light's shadow map. */
  public boolean readsShadowMap() {
    return isUsed()
        && declared().stream()
            .filter(ShaderInput::isUsed)
            .flatMap(input -> inputs.find(input).stream())
            .anyMatch(
                value ->
                    value instanceof Value.Name source
                        && source.text().endsWith("." + Words.key(InputSource.LightValue.MAP)));
  }

  /** Returns whether the vertex shader is in use and receives the mesh's tangents or bitangents. */
  public boolean readsTangents() {
    return on
        && vertex != null
        && declared().stream()
            .filter(ShaderInput::isAttribute)
            .flatMap(input -> boundValue(input).stream())
            .filter(Value.Name.class::isInstance)
            .anyMatch(
                source ->
                    Words.equalsLoosely(source.text(), InputSource.MeshAttribute.TANGENT.text())
                        || Words.equalsLoosely(
                            source.text(), InputSource.MeshAttribute.BITANGENT.text()));
  }

  public Shader withInputs(ShaderInputs others) {
    return new Shader(vertex, fragment, on, samplers, others);
  }

  public Shader withFiles(UnaryOperator<ShaderFile> change) {
    return new Shader(
        vertex == null ? null : change.apply(vertex),
        fragment == null ? null : change.apply(fragment),
        on,
        samplers,
        inputs);
  }

  /**
   * Returns every input that a scene can bind. A uniform that both stages declare appears only
   * once.
   */
  public List<ShaderInput> declared() {
    return List.copyOf(byKey().values());
  }

  public Optional<ShaderInput> declared(String key) {
    return Optional.ofNullable(byKey().get(key));
  }

  /**
   * Returns the value or source that is bound to an input. This is the input's explicit binding if
   * one exists, and otherwise the standard source with the same name.
   */
  public Optional<Value> boundValue(ShaderInput input) {
    return inputs.find(input).or(() -> input.standardSource().map(Value.Name::new));
  }

  /** Returns the errors and warnings from compiling both files and from linking them. */
  public List<ShaderMessage> messages() {
    List<ShaderMessage> found = new ArrayList<>();
    files()
        .forEach(
            file ->
                file.compiled()
                    .diagnostics()
                    .forEach(diagnostic -> found.add(new ShaderMessage(file, diagnostic))));
    if (fragment == null || !compiles()) {
      return found;
    }
    ShaderFile fragmentFile = fragment;

    if (vertex != null) {
      fragmentFile
          .linkedWith(vertex)
          .diagnostics()
          .forEach(
              (diagnostic, leaf) -> {
                // An input without a matching output is valid if the scene binds a value to that
                // input.
                if (declared(leaf.key())
                    .filter(input -> !input.isUniform() && !input.isAttribute())
                    .flatMap(inputs::find)
                    .isEmpty()) {
                  found.add(new ShaderMessage(fragmentFile, diagnostic));
                }
              });
    } else {
      declared().stream()
          .filter(input -> !input.isUniform() && input.isUsed() && boundValue(input).isEmpty())
          .forEach(
              input ->
                  found.add(
                      new ShaderMessage(
                          fragmentFile,
                          new Diagnostic(
                              Diagnostic.Severity.ERROR,
                              input.leaf().at(),
                              "the input `"
                                  + input.leaf().label()
                                  + "` has no value; without a vertex shader, the only inputs are"
                                  + " `vPosition`, `vNormal`, `vUv` and `vColor`"))));
    }
    return found;
  }

  public List<ShaderMessage> errors() {
    return messages().stream().filter(message -> message.diagnostic().isError()).toList();
  }

  public boolean isBroken() {
    return isUsed() && !errors().isEmpty();
  }

  /**
   * Throws an {@link InputException} with one line for each error, if the shader is in use and has
   * errors.
   */
  public void requireDrawable() {
    List<ShaderMessage> errors = isUsed() ? errors() : List.of();
    if (!errors.isEmpty()) {
      ShaderMessage first = errors.get(0);
      throw new InputException(
          first.file().name(),
          first.diagnostic().at().line(),
          Stream.concat(
                  Stream.of(first.diagnostic().message()),
                  errors.stream().skip(1).map(ShaderMessage::text))
              .collect(joining("\n")));
    }
  }

  private Map<String, ShaderInput> byKey() {
    return !compiles()
        ? Map.of()
        : fragment != null
            ? fragment.linkedWith(vertex).byKey()
            : vertex != null ? vertex.linkedWith(null).byKey() : Map.of();
  }
}
