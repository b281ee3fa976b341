package shadelab.inspect.pixel;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import shadelab.base.Numbers;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.debug.Trace;

/**
 * Finds the value of any expression or variable in a trace. A trace does not hold an evaluation of
 * {@code v} in {@code v.x} or in {@code v = w}, so such a value comes from the step that set the
 * variable.
 */
// The nodes of the AST are compared by identity, because a macro can repeat an equal node.
@SuppressWarnings("ReferenceEquality")
public final class ExpressionValues {
  private final Trace trace;
  private final VariableWrites writes;
  private final IdentityHashMap<Expr, Expr> parents = new IdentityHashMap<>();

  /** The indices of each expression's evaluations in the trace. */
  private final IdentityHashMap<Expr, List<Integer>> evaluations = new IdentityHashMap<>();

  /**
   * The latest value of an expression.
   *
   * @param runs how often the expression has been computed
   * @param skippedLast true if the latest run of the statement skipped the expression, as {@code
   *     ?:} and {@code &&} can do
   */
  public record Value(List<Double> numbers, int runs, boolean skippedLast) {}

  public ExpressionValues(TranslationUnit unit, Trace trace) {
    this.trace = trace;
    writes = new VariableWrites(unit);
    unit.spans().keySet().forEach(this::addChildren);
    for (int i = 0; i < trace.evaluations().size(); i++) {
      evaluations
          .computeIfAbsent(trace.evaluations().get(i).expression(), unused -> new ArrayList<>())
          .add(i);
    }
  }

  /** Returns the latest value of an expression, or nothing if the expression has not run. */
  public Optional<Value> of(Expr expression) {
    Expr computed = expression;
    boolean isTarget = false;
    while (!evaluations.containsKey(computed)) {
      Expr parent = parents.get(computed);
      if (parent == null || expression.rootVariable().isEmpty() || maySkip(parent, computed)) {
        return Optional.empty();
      }
      isTarget |= parent instanceof Expr.Assign assign && assign.target() == computed;
      computed = parent;
    }
    List<Integer> runs = runsOf(computed);
    int last = runs.get(runs.size() - 1);
    Trace.Evaluation evaluation = trace.evaluations().get(last);
    Optional<List<Double>> numbers =
        computed == expression
            ? Optional.of(evaluation.numbers())
            : stored(expression, evaluation.stepsBefore() + (isTarget ? 1 : 0));
    boolean skipped = wasSkippedSince(computed, last);
    return numbers.map(found -> new Value(found, runs.size(), skipped));
  }

  /** Returns the value that a variable received in its declaration, the last time that it ran. */
  public Optional<Value> declared(Variable variable) {
    List<Trace.Step> steps =
        trace.steps().stream()
            .filter(step -> step.probe().at().equals(variable.at()) && sets(step, variable))
            .toList();
    return steps.isEmpty()
        ? Optional.empty()
        : Optional.of(new Value(steps.get(steps.size() - 1).numbers(), steps.size(), false));
  }

  /** Returns the value that a variable has at the end of the trace. */
  public Optional<List<Double>> current(Variable variable) {
    return valueAfter(variable, trace.steps().size());
  }

  private void addChildren(Expr parent) {
    for (Expr child : parent.children()) {
      if (parents.put(child, parent) == null) {
        addChildren(child);
      }
    }
  }

  private List<Integer> runsOf(Expr expression) {
    return evaluations.getOrDefault(expression, List.of());
  }

  /** Returns whether an expression can be computed without one of its operands. */
  private static boolean maySkip(Expr parent, Expr operand) {
    return (parent instanceof Expr.Conditional || parent instanceof Expr.Binary)
        && parent.children().get(0) != operand;
  }

  /** Returns whether an enclosing expression has finished twice since one of the evaluations. */
  private boolean wasSkippedSince(Expr expression, int evaluation) {
    for (Expr outer = parents.get(expression); outer != null; outer = parents.get(outer)) {
      List<Integer> runs = runsOf(outer);
      if (runs.size() > 1 && runs.get(runs.size() - 2) > evaluation) {
        return true;
      }
    }
    return false;
  }

  /** Returns the value of a variable, or of a part of a variable, after a number of steps. */
  private Optional<List<Double>> stored(Expr expression, int steps) {
    if (expression instanceof Expr.VariableRef reference) {
      return valueAfter(reference.variable(), steps);
    }
    Optional<List<Double>> base = stored(expression.children().get(0), steps);
    if (expression instanceof Expr.Swizzle swizzle) {
      return base.map(all -> IntStream.of(swizzle.indices()).mapToObj(all::get).toList());
    }
    int size = expression.type().size();
    OptionalInt offset =
        expression instanceof Expr.Member member
            ? OptionalInt.of(member.offset())
            : of(expression.children().get(1)).stream()
                .mapToInt(
                    index -> size * Numbers.clamp(index.numbers().get(0).intValue(), -1, 1 << 16))
                .findFirst();
    int from = offset.orElse(-1);
    return base.filter(all -> from >= 0 && from + size <= all.size())
        .map(all -> all.subList(from, from + size));
  }

  private Optional<List<Double>> valueAfter(Variable variable, int steps) {
    for (int i = Math.min(steps, trace.steps().size()) - 1; i >= 0; i--) {
      Trace.Step step = trace.steps().get(i);
      if (sets(step, variable)) {
        // For a very large variable, a step holds only the part that changed.
        return Optional.of(step.numbers()).filter(all -> all.size() == variable.type().size());
      }
    }
    return variable
        .constantBits()
        .filter(bits -> variable.storage() == Variable.Storage.CONSTANT)
        .map(
            bits ->
                IntStream.range(0, bits.length)
                    .mapToObj(i -> variable.type().scalar(i).fromBits(bits[i]))
                    .toList());
  }

  private boolean sets(Trace.Step step, Variable variable) {
    return writes.variableOf(step).filter(variable::equals).isPresent();
  }
}
