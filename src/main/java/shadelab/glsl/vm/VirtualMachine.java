package shadelab.glsl.vm;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shadelab.base.InputException;
import shadelab.base.Job;
import shadelab.base.Limits;
import shadelab.base.Numbers;

/**
 * The virtual machine, which interprets a {@link Program}.
 *
 * <p>Like a graphics card, the machine works in the SIMD style (single instruction, multiple data).
 * A register is an array with one element for each lane, and a lane is one pixel or one vertex.
 * Each instruction loops over all the lanes, so the cost of interpreting the instruction is shared
 * by hundreds of pixels.
 *
 * <p>Use and close an instance on the thread that created the instance.
 */
public final class VirtualMachine implements AutoCloseable {
  /**
   * The number of registers in a pooled register file, which is enough for most shaders. Each
   * thread reuses its register files, so that drawing a frame does not allocate registers.
   */
  private static final int POOLED_REGISTERS = 96;

  private static final ThreadLocal<Deque<RegisterFile>> POOL =
      ThreadLocal.withInitial(ArrayDeque::new);

  /** Starting an instruction's loop costs about as much time as processing this many lanes. */
  private static final int OVERHEAD_LANES = 128;

  private static final int COST_BETWEEN_CHECKS = 20_000;

  private final Program program;
  private final WorkBudget budget;
  private final RegisterFile registers;
  private final boolean pooled;
  private final long[] flagged = new long[MaskOps.words(Program.MAX_LANES)];

  /**
   * For each {@link Op#LOOP} instruction, the number of iterations since that loop was last
   * entered.
   */
  private final int[] iterations;

  private boolean skipsBranches = true;

  /**
   * Supplies a program's inputs. An implementation writes one input's value for each lane into a
   * register.
   */
  @FunctionalInterface
  public interface Inputs {
    void fill(int input, float[] register);
  }

  /**
   * A callback that is called just after each instruction, except for the control flow
   * instructions.
   */
  @FunctionalInterface
  public interface Observer {
    void after(Instruction instruction, RegisterFile registers);
  }

  public VirtualMachine(Program program, WorkBudget budget) {
    this.program = program;
    this.budget = budget;
    RegisterFile standard =
        Optional.ofNullable(POOL.get().poll())
            .orElseGet(
                () ->
                    new RegisterFile(
                        POOLED_REGISTERS,
                        POOLED_REGISTERS / 4,
                        POOLED_REGISTERS,
                        Program.MAX_LANES));
    pooled = standard.isLargeEnoughFor(program);
    if (!pooled) {
      POOL.get().push(standard);
    }
    int[] needed = program.registerCounts();
    registers =
        pooled
            ? standard
            : new RegisterFile(
                needed[RegisterType.FLOATS.ordinal()],
                needed[RegisterType.INTS.ordinal()],
                needed[RegisterType.MASK.ordinal()],
                program.lanes());
    iterations = new int[program.code().length];
  }

  /**
   * Makes the machine pass through a branch even if no lane takes the branch. The results stay the
   * same, but an observer sees the same instructions for any inputs.
   */
  public void runEveryBranch() {
    skipsBranches = false;
  }

  /**
   * Runs the program for the first {@code count} lanes. Throws an {@link InputException} if the
   * program does too much work.
   */
  public void run(Inputs inputs, int count, @Nullable Observer observer) {
    Instruction[] code = program.code();
    Arrays.fill(flagged, 0);
    int steps = 0;
    int cost = 0;
    for (int next = 0; next < code.length; next++) {
      Instruction instruction = code[next];
      int[] in = instruction.operands();
      // An instruction that only records a value for the debugger costs nothing. A shader that
      // stays within the limits when it is drawn therefore also stays within them in the debugger.
      steps += Math.min(1, instruction.op().cost);
      cost += instruction.op().cost;
      switch (instruction.op()) {
        case SKIP ->
            next =
                !skipsBranches || MaskOps.any(registers.masks[in[0]], count)
                    ? next
                    : instruction.payload();
        case END_SKIP -> {}
        case LOOP -> iterations[next] = 0;
        case REPEAT -> {
          if (MaskOps.any(registers.masks[in[0]], count)) {
            next = instruction.payload();
            iterations[next]++;
          }
          if (steps > (observer == null ? 1L : 8L) * Limits.SHADER_STEPS) {
            throw tooLong(
                "this loop has not ended after "
                    + Numbers.count(Limits.SHADER_STEPS)
                    + " operations; check its condition, or reduce its number of iterations");
          }
          if (cost > COST_BETWEEN_CHECKS) {
            chargeBudget(cost, count);
            cost = 0;
          }
        }
        default -> {
          execute(instruction, inputs, count);
          if (observer != null) {
            observer.after(instruction, registers);
          }
        }
      }
    }
    chargeBudget(cost, count);
  }

  /**
   * Returns the register that holds one output of the last run. The caller may overwrite the
   * register, but two outputs can share the same register.
   */
  public float[] output(int index) {
    return registers.floats[program.outputs()[index]];
  }

  /** Returns whether a lane had undefined behaviour in the last run. */
  public boolean isFlagged(int lane) {
    return MaskOps.has(flagged, lane);
  }

  public boolean isAnyFlagged(int count) {
    return MaskOps.any(flagged, count);
  }

  @Override
  public void close() {
    if (pooled) {
      POOL.get().push(registers);
    }
  }

  private void execute(Instruction instruction, Inputs inputs, int count) {
    int[] in = instruction.operands();
    float[][] floats = registers.floats;
    switch (instruction.op()) {
      case INPUT -> inputs.fill(instruction.payload(), floats[instruction.out()]);
      case DERIVATIVE ->
          differentiate(
              floats[instruction.out()],
              floats[in[0]],
              floats[in[1]],
              instruction.payload(),
              count);
      case SAMPLE ->
          program
              .textures()
              .get(instruction.payload())
              .sample(
                  floats[in[0]],
                  floats[in[1]],
                  floats[in[2]],
                  floats[in[3]],
                  registers.scratch,
                  count);
      case FETCH ->
          program
              .textures()
              .get(instruction.payload())
              .fetch(
                  registers.ints[in[0]],
                  registers.ints[in[1]],
                  registers.ints[in[2]],
                  registers.scratch,
                  count);
      case CHANNEL ->
          System.arraycopy(
              registers.scratch[instruction.payload()], 0, floats[instruction.out()], 0, count);
      case FLAG_UNDEFINED ->
          MaskOps.combine(Op.OR, flagged, flagged, registers.masks[in[0]], count);
      case PROBE -> {}
      default -> Arithmetic.run(instruction, program.constantTable(), registers, count);
    }
  }

  /**
   * Computes a derivative by finite differences. Each pixel uses three lanes: the pixel, its
   * horizontal neighbour and its vertical neighbour. {@code scale} is positive if the neighbour is
   * to the right or above, and is negative otherwise.
   */
  private static void differentiate(
      float[] out, float[] value, float[] scale, int axis, int count) {
    for (int lane = 0; lane + 2 < count; lane += 3) {
      float change = (value[lane + 1 + axis] - value[lane]) * scale[lane];
      out[lane] = change;
      out[lane + 1] = change;
      out[lane + 2] = change;
    }
  }

  private void chargeBudget(int cost, int count) {
    Job.current().checkpoint();
    if (!budget.spend((long) cost * (count + OVERHEAD_LANES))) {
      throw tooLong(
          "the shader runs too long for a picture of this size, and this loop has the most"
              + " iterations; reduce their number");
    }
  }

  /**
   * Creates an error at the loop that has run the most iterations. For an endless loop this is the
   * endless loop itself, because the count of an inner loop restarts each time.
   */
  private InputException tooLong(String reason) {
    int busiest = iterations.length - 1;
    for (int index = 0; index < iterations.length; index++) {
      busiest = iterations[index] > iterations[busiest] ? index : busiest;
    }
    return new InputException(program.file(), program.code()[busiest].source().at().line(), reason);
  }
}
