package shadelab.glsl.debug;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.lower.LoweredShader;
import shadelab.glsl.lower.Probe;
import shadelab.glsl.lower.UndefinedBehavior;
import shadelab.glsl.vm.Instruction;
import shadelab.glsl.vm.Op;
import shadelab.glsl.vm.RegisterFile;
import shadelab.glsl.vm.RegisterType;
import shadelab.glsl.vm.VirtualMachine;
import shadelab.glsl.vm.WorkBudget;

/**
 * Builds a {@link Trace} by observing lane 0 while the virtual machine runs a program that contains
 * probes. The tracer only reads the registers, so it shows the values that the virtual machine
 * really computes.
 */
public final class Tracer {
  /**
   * The maximum total number of values in all the steps. This limits the memory that a trace uses.
   */
  private static final int MAX_RECORDED_VALUES = 8_000_000;

  /** The memory that one step uses apart from its values, measured as a number of values. */
  private static final int STEP_OVERHEAD = 16;

  private final LoweredShader lowered;
  private final List<Trace.Step> steps = new ArrayList<>();
  private final List<Trace.Evaluation> evaluations = new ArrayList<>();
  private final Set<UndefinedBehavior> undefinedBehaviors = new LinkedHashSet<>();
  private final List<UndefinedBehavior> sinceLastStep = new ArrayList<>();

  /**
   * Maps each float register that holds NaN or infinity to the operation that first produced that
   * value.
   */
  private final Map<Integer, UndefinedBehavior> origins = new HashMap<>();

  /**
   * The value of each float register before the current instruction ran. The values are saved
   * because an instruction may overwrite its own operand.
   */
  private final float[] previousValues;

  private final LookupRecorder lookups;
  private int recordedValues;

  private Tracer(LoweredShader lowered) {
    this.lowered = lowered;
    lookups = new LookupRecorder(lowered.program().textures());
    previousValues = new float[lowered.program().registerCounts()[RegisterType.FLOATS.ordinal()]];
  }

  public static Trace trace(LoweredShader lowered, VirtualMachine.Inputs inputs, int lanes) {
    Tracer tracer = new Tracer(lowered);
    try (VirtualMachine machine = new VirtualMachine(lowered.program(), new WorkBudget(1))) {
      machine.run(inputs, lanes, tracer::afterInstruction);
      List<Double> outputs = new ArrayList<>();
      for (int i = 0; i < lowered.discardOutputIndex(); i++) {
        float value = machine.output(i)[0];
        Scalar kind = lowered.outputTypes().get(i);
        outputs.add(kind == Scalar.FLOAT ? value : kind.fromBits(Float.floatToRawIntBits(value)));
        // The bits of a negative int can look like NaN, so only float outputs are checked.
        UndefinedBehavior origin = tracer.origins.get(lowered.program().outputs()[i]);
        if (kind == Scalar.FLOAT && origin != null) {
          tracer.undefinedBehaviors.add(origin);
        }
      }
      return new Trace(
          tracer.steps,
          tracer.evaluations,
          tracer.lookups.lookups(),
          List.copyOf(tracer.undefinedBehaviors),
          outputs,
          machine.output(lowered.discardOutputIndex())[0] > 0);
    }
  }

  private void afterInstruction(Instruction instruction, RegisterFile registers) {
    int[] operands = instruction.operands();
    if (instruction.op() == Op.PROBE || instruction.op() == Op.FLAG_UNDEFINED) {
      if (registers.bits(RegisterType.MASK, operands[0], 0) == 0) {
        lookups.dropPending();
        return;
      }
      if (instruction.op() == Op.PROBE) {
        Probe probe = lowered.probes().get(instruction.payload());
        if (probe.expression().isEmpty()) {
          recordStep(probe, operands, registers);
        } else if (evaluations.size() < Trace.MAX_EVALUATIONS) {
          evaluations.add(
              new Trace.Evaluation(
                  probe.expression().orElseThrow(),
                  bitsOf(probe, operands, registers),
                  steps.size()));
          lookups.assignPendingTo(evaluations.get(evaluations.size() - 1));
        }
        lookups.dropPending();
      } else {
        UndefinedBehavior undefined = lowered.undefinedBehaviors().get(instruction.payload());
        IntStream.of(operands)
            .skip(1)
            .filter(source -> Float.isNaN(previousValues[source]))
            .mapToObj(origins::get)
            .forEach(undefinedBehaviors::add);
        sinceLastStep.add(undefined);
        undefinedBehaviors.add(undefined);
      }
    } else if (instruction.op() == Op.SAMPLE || instruction.op() == Op.FETCH) {
      lookups.observe(instruction, registers);
    } else if (instruction.kind() == RegisterType.FLOATS) {
      float value = Float.intBitsToFloat(registers.bits(RegisterType.FLOATS, instruction.out(), 0));
      if (Float.isFinite(value)) {
        origins.remove(instruction.out());
      } else {
        origins.put(instruction.out(), origin(instruction, value, registers));
      }
      previousValues[instruction.out()] = value;
    }
  }

  private void recordStep(Probe probe, int[] operands, RegisterFile registers) {
    recordedValues += STEP_OVERHEAD + operands.length;
    if (recordedValues > MAX_RECORDED_VALUES) {
      throw new InputException(
          lowered.program().file(),
          probe.at().line(),
          "this run has too many steps to show; reduce the number of loop iterations");
    }
    int[] bits = bitsOf(probe, operands, registers);
    Optional<UndefinedBehavior> origin =
        IntStream.range(0, bits.length)
            .filter(i -> probe.type().scalar(i) == Scalar.FLOAT)
            .mapToObj(i -> origins.get(operands[i + 1]))
            .filter(Objects::nonNull)
            .findFirst();
    steps.add(new Trace.Step(probe, bits, List.copyOf(sinceLastStep), origin));
    sinceLastStep.clear();
  }

  /** Reads a probe's value. The probe's first operand is its mask, and the rest are the value. */
  private static int[] bitsOf(Probe probe, int[] operands, RegisterFile registers) {
    return IntStream.range(0, operands.length - 1)
        .map(i -> registers.bits(RegisterType.of(probe.type().scalar(i)), operands[i + 1], 0))
        .toArray();
  }

  /**
   * Finds where an instruction's NaN or infinity came from. If an operand was already NaN or
   * infinite, the result has that operand's origin. Otherwise this instruction is the origin.
   */
  private UndefinedBehavior origin(Instruction instruction, float value, RegisterFile registers) {
    int[] operands = instruction.operands();
    int[] sources =
        switch (instruction.op()) {
          case SELECT ->
              new int[] {operands[2 - registers.bits(RegisterType.MASK, operands[0], 0)]};
          case GATHER ->
              new int[] {
                operands[
                    1
                        + Numbers.clamp(
                            registers.bits(RegisterType.INTS, operands[0], 0),
                            0,
                            operands.length - 2)]
              };
          case GATHER_CONSTANT, CHANNEL, BITS_TO_FLOAT, INT_TO_FLOAT, UINT_TO_FLOAT -> new int[0];
          default -> operands;
        };
    // Prefer an operand that is NaN to an operand that is infinite, because the infinity may have
    // been harmless.
    return IntStream.of(sources)
        .filter(origins::containsKey)
        .boxed()
        .min(Comparator.comparing(source -> !Float.isNaN(previousValues[source])))
        .map(origins::get)
        .orElseGet(
            () ->
                new UndefinedBehavior(
                    instruction.source().at(),
                    describeCause(
                        instruction,
                        value,
                        sources.length == 0 ? 0 : previousValues[sources[sources.length - 1]]),
                    false));
  }

  private static String describeCause(Instruction instruction, float value, float lastOperand) {
    String what = "`" + instruction.source().operation() + "`";
    String result = Float.isNaN(value) ? "NaN" : "infinity";
    if (instruction.source().operation().equals("normalize")) {
      return "`normalize` is given a vector of length 0, which gives NaN";
    }
    if (instruction.source().operation().equals("pow") && instruction.op() == Op.LOG2) {
      return lastOperand < 0
          ? "`pow` of a negative number gives NaN"
          : "`pow` of 0 needs an exponent above 0";
    }
    return switch (instruction.op()) {
      case INPUT -> what + " is already " + result + " when the shader receives it";
      case CONSTANT, GATHER_CONSTANT -> "a constant here is " + result;
      case DIVIDE ->
          lastOperand != 0
              ? what + " gives a number too large for a float"
              : (what.equals("`/`") ? "this" : what)
                  + " divides "
                  + (Float.isNaN(value) ? "0 " : "")
                  + "by 0, which gives "
                  + result;
      case SQRT, LOG2 ->
          what + " of " + (lastOperand < 0 ? "a negative number" : "0") + " gives " + result;
      case ASIN, ACOS ->
          what
              + " of "
              + Numbers.brief(lastOperand, 8)
              + " gives NaN; clamp the argument to the range from −1 to 1";
      default -> what + " gives " + (Float.isNaN(value) ? "NaN" : "a number too large for a float");
    };
  }
}
