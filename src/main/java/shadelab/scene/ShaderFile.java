package shadelab.scene;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadelab.glsl.CompiledShader;
import shadelab.glsl.Linker;
import shadelab.glsl.ast.Leaf;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.lower.LoweredShader;
import shadelab.glsl.lower.Lowering;
import shadelab.glsl.lower.ProgramCache;
import shadelab.glsl.lower.Uniforms;
import shadelab.glsl.preprocess.Diagnostic;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.scene.binding.ShaderInput;

/**
 * A compiled shader and the file that it belongs to. If the user has edited the shader, the source
 * is the editor's text and may differ from the text on disk.
 */
public final class ShaderFile implements Value {
  private final Path file;
  private final String name;
  private final String source;
  private final UnaryOperator<String> completion;
  private final CompiledShader compiled;
  private final List<Leaf> uniforms;
  private final List<Leaf> inputs;
  private final List<Leaf> outputs;
  private final Optional<ProgramCache> programs;

  /**
   * The cached result of linking. Every frame and every lookup of an input's path needs this
   * result.
   */
  private volatile @Nullable Linked linked;

  /**
   * The result of linking this shader with a vertex shader, which consists of the inputs of both
   * shaders and the link errors and warnings.
   */
  record Linked(
      @Nullable ShaderFile vertex,
      Map<String, ShaderInput> byKey,
      Map<Diagnostic, Leaf> diagnostics) {}

  /** Compiles a shader. {@code name} is the file name to show in messages. */
  public ShaderFile(Path file, String name, String source, ShaderStage stage) {
    this(file, name, source, stage, UnaryOperator.identity());
  }

  private ShaderFile(
      Path file, String name, String source, ShaderStage stage, UnaryOperator<String> completion) {
    this.completion = completion;
    this.file = file;
    this.name = name;
    this.source = source;
    compiled = CompiledShader.of(completion.apply(source), stage);
    programs = compiled.unit().map(unit -> new ProgramCache(name, unit));
    outputs = compiled.unit().map(unit -> unit.leaves(Variable.Storage.OUTPUT)).orElse(List.of());
    uniforms = compiled.unit().map(unit -> unit.leaves(Variable.Storage.UNIFORM)).orElse(List.of());
    inputs = compiled.unit().map(unit -> unit.leaves(Variable.Storage.INPUT)).orElse(List.of());
  }

  public ShaderFile withSource(String other) {
    return other.equals(source) ? this : new ShaderFile(file, name, other, stage(), completion);
  }

  /**
   * Returns a copy whose text passes through a function before it is compiled. Every edited version
   * of the copy keeps the function. The function can add hidden code, but it must not move any code
   * of the text to another line or column.
   */
  public ShaderFile withCompletion(UnaryOperator<String> function) {
    return new ShaderFile(file, name, source, stage(), function);
  }

  public UnaryOperator<String> completion() {
    return completion;
  }

  public Path file() {
    return file;
  }

  public String name() {
    return name;
  }

  public String source() {
    return source;
  }

  public ShaderStage stage() {
    return compiled.stage();
  }

  public CompiledShader compiled() {
    return compiled;
  }

  public boolean isValid() {
    return compiled.unit().isPresent();
  }

  /** Returns the AST. The shader must have no errors. */
  public TranslationUnit unit() {
    return compiled.unit().orElseThrow();
  }

  public List<Leaf> uniforms() {
    return uniforms;
  }

  public List<Leaf> outputs() {
    return outputs;
  }

  /** Returns a program for the given uniform values. The shader must have no errors. */
  public LoweredShader program(Uniforms values, Lowering.Options options) {
    return programs.orElseThrow().get(values, options);
  }

  public List<Leaf> inputs() {
    return inputs;
  }

  Linked linkedWith(@Nullable ShaderFile vertex) {
    Linked cached = linked;
    if (cached == null || !Objects.equals(cached.vertex(), vertex)) {
      Map<String, ShaderInput> found = new LinkedHashMap<>();
      Stream.concat(Stream.ofNullable(vertex), Stream.of(this))
          .flatMap(
              shaderFile ->
                  Stream.concat(shaderFile.inputs.stream(), shaderFile.uniforms.stream())
                      .map(leaf -> new ShaderInput(shaderFile, leaf)))
          .filter(input -> !input.leaf().variable().isBuiltIn())
          .filter(
              input ->
                  vertex == null
                      || input.isUniform()
                      || input.isAttribute()
                      || Linker.outputFor(input.leaf(), vertex.outputs).isEmpty())
          .forEach(
              input ->
                  found.merge(
                      input.key(),
                      input,
                      (first, second) ->
                          first.initializer().isPresent()
                                  || (!second.isUsed() && second.initializer().isEmpty())
                              ? first
                              : second));
      cached =
          new Linked(
              vertex, found, vertex == null ? Map.of() : Linker.check(vertex.unit(), unit()));
      linked = cached;
    }
    return cached;
  }

  @Override
  public String text() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ShaderFile that
        && name.equals(that.name)
        && source.equals(that.source)
        && stage() == that.stage();
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }
}
