package shadelab.glsl.debug;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Type;
import shadelab.glsl.lower.Probe;
import shadelab.glsl.lower.UndefinedBehavior;
import shadelab.glsl.vm.TextureUnit;

/**
 * The record of one run of a shader, for one pixel or one vertex.
 *
 * @param evaluations the value of each expression, in the order that the values were computed. The
 *     list stops early in a very long run
 * @param lookups each read of a texture, in order. This list also stops early in a very long run
 * @param undefinedBehaviors each undefined behaviour in the order that it happened, followed by the
 *     origin of any NaN or infinity in the outputs
 * @param outputs the components of the shader's outputs
 */
public record Trace(
    List<Step> steps,
    List<Evaluation> evaluations,
    List<Lookup> lookups,
    List<UndefinedBehavior> undefinedBehaviors,
    List<Double> outputs,
    boolean discarded) {
  /** The list of evaluations stops at this length. */
  public static final int MAX_EVALUATIONS = 100_000;

  /**
   * A probe that the run reached, and the value that the probe recorded.
   *
   * @param undefinedBehaviors the undefined behaviours since the previous step
   * @param origin the operation that first produced a NaN or an infinity, if the value contains one
   */
  public record Step(
      Probe probe,
      int[] bits,
      List<UndefinedBehavior> undefinedBehaviors,
      Optional<UndefinedBehavior> origin) {
    public List<Double> numbers() {
      return decode(probe.type(), bits);
    }

    public int line() {
      return probe.at().line();
    }
  }

  /**
   * The value that an expression had at one moment of the run.
   *
   * @param stepsBefore the number of steps that ran before the value was computed
   */
  public record Evaluation(Expr expression, int[] bits, int stepsBefore) {
    public List<Double> numbers() {
      return decode(expression.type(), bits);
    }
  }

  /**
   * One read of a texture. A call that blends four depth tests makes four lookups.
   *
   * @param call the call of the texture function, with its result
   * @param texture the texture. A shadow map is valid only until the renderer draws again
   */
  public record Lookup(Evaluation call, TextureUnit texture, Coordinates at) {}

  /**
   * The place that a lookup reads, after any offset and projection.
   *
   * @param inTexels true if s and t are the column and the row of a texel, as in {@code texelFetch}
   */
  public record Coordinates(float s, float t, float r, float level, boolean inTexels) {}

  private static List<Double> decode(Type type, int[] bits) {
    return IntStream.range(0, bits.length).mapToObj(i -> type.scalar(i).fromBits(bits[i])).toList();
  }

  /** Returns a copy of this trace that ends after the first {@code count} steps. */
  public Trace upTo(int count) {
    return new Trace(
        steps.subList(0, Math.min(count, steps.size())),
        evaluations.stream().takeWhile(value -> value.stepsBefore() < count).toList(),
        lookups.stream().takeWhile(lookup -> lookup.call().stepsBefore() < count).toList(),
        undefinedBehaviors,
        outputs,
        discarded);
  }

  /**
   * Returns the steps for assignments and for declarations with an initializer, in the order that
   * they ran.
   */
  public List<Step> assignments() {
    return steps.stream().filter(step -> step.probe().event() == Probe.Event.ASSIGNED).toList();
  }
}
