package shadelab.glsl.debug;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import shadelab.base.InputException;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Type;
import shadelab.glsl.lower.LoweredShader;
import shadelab.glsl.vm.Instruction;
import shadelab.glsl.vm.Op;
import shadelab.glsl.vm.RegisterFile;
import shadelab.glsl.vm.RegisterType;
import shadelab.glsl.vm.VirtualMachine;
import shadelab.glsl.vm.WorkBudget;

/**
 * The values that a shader's expressions have in many samples. A {@link Trace} follows one pixel
 * step by step, whereas a recording collects a {@link Series} for each expression. A recording can
 * also replace the values of some expressions, to find out what the shader would then compute.
 */
public final class Recording {
  /** This limits the memory of a complete recording to roughly 100 MB. */
  private static final long MAX_RECORDED_INSTRUCTIONS = 600_000;

  private final List<Invocations> batches;
  private final Map<Expr, List<Replacement>> replacements;
  private final Predicate<Expr> isWanted;

  /** The series of every expression that a run has passed, even in a branch that was not taken. */
  private final IdentityHashMap<Expr, Series> passed = new IdentityHashMap<>();

  /** The series that have at least one value. */
  private final IdentityHashMap<Expr, Series> series = new IdentityHashMap<>();

  private final List<Expr> order = new ArrayList<>();
  private final float[][] outputs;
  private long instructions;

  /**
   * Prepares a recording, without running anything. The samples are the lanes of all the batches,
   * in order.
   *
   * @param replacements the rules for replacing each value, in order, in a map that compares by
   *     identity
   * @param isWanted chooses the expressions to record. It must accept each replaced expression, and
   *     the operands of each replacement
   */
  public Recording(
      List<Invocations> batches,
      Map<Expr, List<Replacement>> replacements,
      Predicate<Expr> isWanted) {
    this.batches = batches;
    this.replacements = replacements;
    this.isWanted = isWanted;
    outputs = new float[batches.stream().mapToInt(Invocations::count).sum()][0];
  }

  /**
   * Runs every batch with no replacements, and records every expression. Throws an {@link
   * InputException} if the runs are too long to record.
   */
  public static Recording of(List<Invocations> batches) {
    Recording recording = new Recording(batches, new IdentityHashMap<>(), unused -> true);
    for (int batch = 0; batch < batches.size(); batch++) {
      recording.run(batch, MAX_RECORDED_INSTRUCTIONS);
    }
    return recording;
  }

  /**
   * Runs one batch. Throws an {@link InputException} if the recording's total number of
   * instructions passes the limit, which happens when a replacement makes a loop endless.
   */
  public void run(int batch, long instructionLimit) {
    Invocations lanes = batches.get(batch);
    LoweredShader shader = lanes.shader();
    int first = firstSample(batch);
    try (VirtualMachine machine = new VirtualMachine(shader.program(), new WorkBudget(1))) {
      machine.runEveryBranch();
      machine.run(
          (input, row) ->
              System.arraycopy(requireNonNull(lanes.inputs().get(input)), 0, row, 0, lanes.count()),
          lanes.count(),
          (instruction, registers) -> {
            if (++instructions > instructionLimit) {
              throw new InputException("the shader runs for too long");
            }
            if (instruction.op() == Op.PROBE) {
              Expr expression =
                  shader.probes().get(instruction.payload()).expression().orElseThrow();
              if (isWanted.test(expression)) {
                record(expression, instruction, registers, first, lanes.count());
              }
            }
          });
      for (int lane = 0; lane < lanes.count(); lane++) {
        float[] values = new float[shader.discardOutputIndex() + 1];
        for (int i = 0; i < values.length; i++) {
          values[i] = machine.output(i)[lane];
        }
        outputs[first + lane] = values;
      }
    }
  }

  /** Returns an expression's values, or nothing if no sample evaluated the expression. */
  public Optional<Series> of(Expr expression) {
    return Optional.ofNullable(series.get(expression));
  }

  /** Returns the recorded expressions, in the order of their first evaluation. */
  public List<Expr> expressions() {
    return order;
  }

  public int samples() {
    return outputs.length;
  }

  public int firstSample(int batch) {
    return batches.stream().limit(batch).mapToInt(Invocations::count).sum();
  }

  /**
   * Returns a sample's outputs, followed by a number that is 1 if the fragment was discarded. The
   * array is empty if the sample's batch has not run.
   */
  public float[] outputs(int sample) {
    return outputs[sample];
  }

  /** Returns the number of instructions that have run, as a measure of work. */
  public long instructions() {
    return instructions;
  }

  private void record(
      Expr expression, Instruction probe, RegisterFile registers, int first, int count) {
    Type.Basic type = (Type.Basic) expression.type();
    RegisterType kind = RegisterType.of(type.base());
    int[] operands = probe.operands();
    List<Replacement> rules = replacements.getOrDefault(expression, List.of());
    float[] value = new float[type.size()];
    Series values = passed.computeIfAbsent(expression, unused -> new Series(type, samples()));
    boolean isListed = series.containsKey(expression);
    for (int lane = 0; lane < count; lane++) {
      int visit = values.addVisit(first + lane);
      if (registers.bits(RegisterType.MASK, operands[0], lane) == 0) {
        continue;
      }
      if (!isListed) {
        isListed = true;
        series.put(expression, values);
        order.add(expression);
      }
      for (int i = 0; i < value.length; i++) {
        int bits = registers.bits(kind, operands[i + 1], lane);
        value[i] = type.base() == Scalar.FLOAT ? Float.intBitsToFloat(bits) : (float) bits;
      }
      values.set(first + lane, value);
      for (Replacement replacement : rules) {
        replacement.compute(new Replacement.Visit(this, values, first + lane, visit), value);
        values.set(first + lane, value);
        for (int i = 0; i < value.length; i++) {
          registers.setBits(kind, operands[i + 1], lane, type.base().toBits(value[i]));
        }
      }
    }
  }
}
