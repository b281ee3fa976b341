package shadelab.render.programmable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shadelab.base.Workers;
import shadelab.geometry.Mesh;
import shadelab.glsl.ast.Leaf;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.debug.Invocations;
import shadelab.glsl.debug.Trace;
import shadelab.glsl.debug.Tracer;
import shadelab.glsl.lower.LoweredShader;
import shadelab.glsl.lower.Lowering;
import shadelab.glsl.lower.Uniforms;
import shadelab.glsl.lower.Watch;
import shadelab.glsl.vm.Program;
import shadelab.glsl.vm.VirtualMachine;
import shadelab.glsl.vm.WorkBudget;
import shadelab.scene.ShaderFile;

/** A vertex shader with its inputs, ready to run over one mesh. */
public final class VertexProgram {
  private static final int GRAIN = 8 * Program.MAX_LANES;

  private final ShaderFile file;
  private final Uniforms uniforms;
  private final Mesh mesh;
  private final List<InputBinding> bindings;
  private final boolean insideOut;

  /** Receives the results for a batch of vertices. Several threads call it at the same time. */
  @FunctionalInterface
  interface Results {
    void accept(VirtualMachine evaluator, int firstVertex, int count);
  }

  public VertexProgram(
      ShaderFile file,
      Uniforms uniforms,
      List<InputBinding> bindings,
      Mesh mesh,
      boolean insideOut) {
    this.file = file;
    this.uniforms = uniforms;
    this.bindings = bindings;
    this.mesh = mesh;
    this.insideOut = insideOut;
  }

  /**
   * Returns the index of an output's first component, counted across the components of all the
   * outputs.
   */
  public static int componentOf(TranslationUnit unit, Leaf output) {
    return unit.globals(Variable.Storage.OUTPUT).stream()
            .takeWhile(other -> !other.equals(output.variable()))
            .mapToInt(other -> other.type().size())
            .sum()
        + output.offset();
  }

  public ShaderFile file() {
    return file;
  }

  public Mesh mesh() {
    return mesh;
  }

  /** Runs the shader on one vertex, and returns a trace that includes all the shader's outputs. */
  public Trace trace(int vertex) {
    List<Lowering.Output> all =
        file.unit().globals(Variable.Storage.OUTPUT).stream().map(Lowering.Output::of).toList();
    return Tracer.trace(
        lower(all, Lowering.DebugLevel.TRACE, Optional.empty()), inputs(vertex, 1), 1);
  }

  /**
   * Copies the shader's inputs for some vertices. The program records the value of every
   * expression.
   *
   * @param same a shader that equals this program's shader. The probes refer to the AST of that
   *     instance
   * @param outputs the output variables to compute
   * @param replaceableLines the lines on which a recording may replace values
   */
  public Invocations invocations(
      ShaderFile same, int[] vertices, List<Variable> outputs, Set<Integer> replaceableLines) {
    float[] one = new float[1];
    return Invocations.of(
        same.program(
            uniforms,
            new Lowering.Options(
                outputs.stream().map(Lowering.Output::of).toList(),
                Lowering.DebugLevel.VALUES,
                Optional.empty(),
                replaceableLines)),
        (input, row) -> {
          for (int lane = 0; lane < vertices.length; lane++) {
            inputs(vertices[lane], 1).fill(input, one);
            row[lane] = one[0];
          }
        },
        vertices.length);
  }

  LoweredShader lower(
      List<Lowering.Output> outputs, Lowering.DebugLevel notes, Optional<Watch> watch) {
    return file.program(uniforms, new Lowering.Options(outputs, notes, watch));
  }

  /** Runs the shader on the vertices from {@code from} (inclusive) to {@code to} (exclusive). */
  void run(LoweredShader lowered, int from, int to, Results results) {
    WorkBudget budget = new WorkBudget(to - from);
    int lanes = lowered.program().lanes();
    Workers.forEachSlice(
        to - from,
        GRAIN,
        (start, end) -> {
          try (VirtualMachine evaluator = new VirtualMachine(lowered.program(), budget)) {
            for (int first = from + start; first < from + end; first += lanes) {
              int count = Math.min(lanes, from + end - first);
              evaluator.run(inputs(first, count), count, null);
              results.accept(evaluator, first, count);
            }
          }
        });
  }

  private VirtualMachine.Inputs inputs(int first, int count) {
    return (input, row) -> {
      InputBinding binding = bindings.get(input);
      if (binding instanceof InputBinding.Attribute attribute) {
        VertexAttribute.of(mesh, attribute.attribute(), attribute.component(), insideOut)
            .fill(row, first, count);
      } else if (binding instanceof InputBinding.Constant fixed) {
        Arrays.fill(row, 0, count, Float.intBitsToFloat(fixed.bits()));
      } else {
        for (int i = 0; i < count; i++) {
          row[i] = Float.intBitsToFloat(first + i);
        }
      }
    };
  }
}
