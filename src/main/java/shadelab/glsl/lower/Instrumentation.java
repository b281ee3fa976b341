package shadelab.glsl.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import shadelab.base.Limits;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Type;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.vm.Op;
import shadelab.glsl.vm.ProgramBuilder;
import shadelab.glsl.vm.RegisterType;

/**
 * Adds the debugger's instrumentation to a program: checks for undefined behaviour, probes, and
 * outputs for a watched variable. The instrumentation never changes the shader's results.
 */
final class Instrumentation {
  private final ProgramBuilder code;
  private final Slots slots;
  private final Lowering.Options options;
  private final IntSupplier discarded;
  private final List<Probe> probes = new ArrayList<>();
  private final List<UndefinedBehavior> undefinedBehaviors = new ArrayList<>();
  private final Deque<String> callStack = new ArrayDeque<>();

  /**
   * The first slot for the watched variable. Four slots hold the variable's components as floats. A
   * fifth slot holds the number of components, which is 0 until the variable gets a value.
   */
  private final int firstWatchSlot;

  Instrumentation(
      ProgramBuilder code, Slots slots, Lowering.Options options, IntSupplier discarded) {
    this.discarded = discarded;
    this.code = code;
    this.slots = slots;
    this.options = options;
    firstWatchSlot =
        slots.allocate(
            IntStream.rangeClosed(0, Watch.MAX_COMPONENTS)
                .map(unused -> code.floatConstant(0))
                .toArray());
  }

  List<Probe> probes() {
    return probes;
  }

  List<UndefinedBehavior> undefinedBehaviors() {
    return undefinedBehaviors;
  }

  IntStream watchSlots() {
    return options.watch().isPresent()
        ? IntStream.rangeClosed(firstWatchSlot, firstWatchSlot + Watch.MAX_COMPONENTS)
        : IntStream.empty();
  }

  /** Returns whether the debugger needs to record the new values of a variable. */
  boolean isRecorded(String name) {
    return options.debugLevel() == Lowering.DebugLevel.TRACE
        || options.watch().filter(watch -> watch.isOf(name)).isPresent();
  }

  boolean checksUndefined() {
    return options.debugLevel() == Lowering.DebugLevel.CHECKS
        || options.debugLevel() == Lowering.DebugLevel.TRACE;
  }

  /**
   * Returns whether the value that an assignment's target had before the assignment is recorded.
   */
  boolean recordsTargets() {
    return options.debugLevel() == Lowering.DebugLevel.VALUES;
  }

  void enter(String function) {
    callStack.push(function);
  }

  void leave() {
    callStack.pop();
  }

  /** Emits a check that reports undefined behaviour in the lanes where a condition is true. */
  void undefinedIf(int condition, Position at, Supplier<String> reason) {
    emitCheck(condition, () -> new UndefinedBehavior(at, reason.get(), false));
  }

  /**
   * Emits a check for undefined behaviour after which the shader continues with a value that
   * Shadelab chooses.
   */
  void substitutedIf(int condition, Position at, Supplier<String> reason, int... nanOperands) {
    emitCheck(condition, () -> new UndefinedBehavior(at, reason.get(), true), nanOperands);
  }

  private void emitCheck(int condition, Supplier<UndefinedBehavior> undefined, int... nanOperands) {
    int mask = checksUndefined() ? code.and(activeLanes(), condition) : ProgramBuilder.FALSE;
    if (mask != ProgramBuilder.FALSE) {
      code.append(
          Op.FLAG_UNDEFINED,
          RegisterType.NONE,
          undefinedBehaviors.size(),
          IntStream.concat(IntStream.of(mask), IntStream.of(nanOperands)).toArray());
      undefinedBehaviors.add(undefined.get());
    }
  }

  void probe(Probe.Event kind, Position at) {
    probe(kind, at, "", Type.Special.VOID);
  }

  /**
   * Emits a probe if the program is traced, and saves the value if it belongs to the watched
   * variable.
   */
  void probe(Probe.Event kind, Position at, String name, Type type, int... values) {
    if (options.debugLevel() == Lowering.DebugLevel.TRACE) {
      emitProbe(kind, at, name, type, Optional.empty(), values);
    }
    options
        .watch()
        .flatMap(watch -> watch.partOf(name, type, at))
        .ifPresent(part -> saveWatched(part, values));
  }

  /**
   * Records the value of an expression, and returns the value with which the program must continue.
   */
  int[] evaluated(Expr expression, int[] values) {
    options
        .watch()
        .flatMap(watch -> watch.partOf(expression))
        .ifPresent(part -> saveWatched(part, values));
    boolean recordsValues =
        options.debugLevel() == Lowering.DebugLevel.TRACE
            || options.debugLevel() == Lowering.DebugLevel.VALUES;
    // The limit keeps these probes from making a large shader too large to debug.
    if (!recordsValues
        || !(expression.type() instanceof Type.Basic)
        || code.size() > Limits.SHADER_OPERATIONS) {
      return values;
    }
    int[] recorded =
        options.replaceableLines().contains(expression.at().line())
            ? Algebra.componentWise(
                values, value -> code.append(Op.COPY, code.kind(value), 0, value))
            : values;
    emitProbe(
        Probe.Event.EVALUATED,
        expression.at(),
        "",
        expression.type(),
        Optional.of(expression),
        recorded);
    return recorded;
  }

  private void emitProbe(
      Probe.Event kind,
      Position at,
      String name,
      Type type,
      Optional<Expr> expression,
      int[] values) {
    code.append(
        Op.PROBE,
        RegisterType.NONE,
        probes.size(),
        IntStream.concat(IntStream.of(activeLanes()), IntStream.of(values)).toArray());
    probes.add(
        new Probe(
            kind,
            at,
            name,
            type,
            callStack.isEmpty() ? "" : callStack.element(),
            Math.max(0, callStack.size() - 1),
            expression));
  }

  private void saveWatched(Watch.Part part, int[] values) {
    for (int i = 0; i < part.type().size(); i++) {
      slots.set(
          firstWatchSlot + i,
          new Algebra(code)
              .convert(values[part.components().get(i)], part.type().scalar(i), Scalar.FLOAT));
    }
    slots.set(firstWatchSlot + Watch.MAX_COMPONENTS, code.floatConstant(part.type().size()));
  }

  /**
   * Returns the mask of the lanes that are still running. A lane that is discarded inside a
   * function stays in the execution mask until the calling statement ends, so discarded lanes are
   * removed here.
   */
  private int activeLanes() {
    return code.and(slots.executionMask(), code.not(discarded.getAsInt()));
  }
}
