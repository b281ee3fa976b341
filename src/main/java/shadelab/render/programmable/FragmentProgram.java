package shadelab.render.programmable;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import shadelab.geometry.World;
import shadelab.glsl.lower.LoweredShader;
import shadelab.glsl.lower.Lowering;
import shadelab.glsl.lower.Uniforms;
import shadelab.glsl.lower.Watch;
import shadelab.scene.ShaderFile;

/**
 * A fragment shader with its inputs, for one part of one object. The shader is compiled separately
 * for each purpose (colour, discard or debugging), when that purpose is first needed.
 */
public final class FragmentProgram {
  private final ShaderFile file;
  private final Uniforms uniforms;
  private final List<InputBinding> bindings;
  private final World.Body body;
  private final Optional<Varyings> varyings;
  private final Optional<Displacement> displacement;
  private final boolean vertexColors;
  private final Map<Lowering.Options, LoweredShader> lowered = new ConcurrentHashMap<>();

  public FragmentProgram(
      ShaderFile file,
      Uniforms uniforms,
      List<InputBinding> bindings,
      World.Body body,
      Optional<Varyings> varyings,
      Optional<Displacement> displacement,
      boolean vertexColors) {
    this.file = file;
    this.uniforms = uniforms;
    this.bindings = bindings;
    this.body = body;
    this.varyings = varyings;
    this.displacement = displacement;
    this.vertexColors = vertexColors;
  }

  /**
   * Returns whether a shader affects visibility, because it can discard fragments or write their
   * depth.
   */
  public static boolean affectsVisibility(ShaderFile file) {
    return file.unit().effects().discards() || file.unit().depthOutput().isPresent();
  }

  public ShaderFile file() {
    return file;
  }

  public Optional<VertexProgram> vertexProgram() {
    return varyings.map(Varyings::program);
  }

  public World.Body body() {
    return body;
  }

  public Optional<Varyings> varyings() {
    return varyings;
  }

  InputBinding binding(int input) {
    return bindings.get(input);
  }

  boolean hasVertexColors() {
    return vertexColors;
  }

  /** Returns each vertex's view z divided by its clip w. See {@link Displacement#depthRatios}. */
  float[] depthRatios() {
    return displacement.map(Displacement::depthRatios).orElse(new float[0]);
  }

  /** Returns the mesh's vertices for which the vertex shader did something undefined. */
  BitSet flaggedVertices() {
    BitSet flagged = new BitSet();
    varyings.ifPresent(result -> flagged.or(result.flagged()));
    displacement.ifPresent(result -> flagged.or(result.invalidVertices()));
    return flagged;
  }

  /**
   * Returns the program that computes red, green and blue. The program has fewer outputs if the
   * shader's colour output has fewer than three components.
   */
  public LoweredShader forColor(Lowering.DebugLevel notes) {
    return lower(colorOf(file), notes, Optional.empty());
  }

  /**
   * Returns a program that computes the colour, and records the value of every expression.
   *
   * @param same a shader that equals this program's shader. The probes refer to the AST of that
   *     instance
   */
  public LoweredShader forValues(ShaderFile same, Set<Integer> replaceableLines) {
    return same.program(
        uniforms,
        new Lowering.Options(
            colorOf(same).stream().toList(),
            Lowering.DebugLevel.VALUES,
            Optional.empty(),
            replaceableLines));
  }

  private static Optional<Lowering.Output> colorOf(ShaderFile file) {
    return file.unit()
        .colorOutput()
        .map(color -> new Lowering.Output(color, 0, Math.min(3, color.type().size())));
  }

  /**
   * Returns the program that decides whether to discard a fragment. The program also outputs the
   * depth, if the shader writes the depth.
   */
  public LoweredShader forDiscards() {
    return lower(
        file.unit().depthOutput().map(Lowering.Output::of),
        Lowering.DebugLevel.NONE,
        Optional.empty());
  }

  public LoweredShader forWatch(Watch watch) {
    return lower(Optional.empty(), Lowering.DebugLevel.NONE, Optional.of(watch));
  }

  private LoweredShader lower(
      Optional<Lowering.Output> output, Lowering.DebugLevel notes, Optional<Watch> watch) {
    return lowered.computeIfAbsent(
        new Lowering.Options(output.stream().toList(), notes, watch),
        wanted -> file.program(uniforms, wanted));
  }
}
