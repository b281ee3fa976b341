package shadelab.inspect.pixel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import shadelab.glsl.ast.AstNode;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Stmt;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.debug.Trace;
import shadelab.glsl.lower.Probe;
import shadelab.glsl.preprocess.Position;

/**
 * The iterations of one loop in a trace. A <em>run</em> lasts from entering the loop to leaving it,
 * so a loop inside another loop has several runs. A <em>counter</em> is a variable that the third
 * part of a {@code for} changes.
 *
 * @param counters the counters of the enclosing loops, followed by the counters of this loop
 */
public record LoopRuns(Stmt.Loop loop, List<Variable> counters, List<List<Iteration>> runs) {
  /**
   * One iteration.
   *
   * @param firstStep the index in the trace of the step that starts the iteration
   * @param lastStep the index in the trace of the last step of the iteration's body
   * @param counters the value of each counter at the start of the iteration
   * @param results the last value of each other variable that the iteration set
   */
  public record Iteration(
      int firstStep,
      int lastStep,
      Map<Variable, Trace.Step> counters,
      Map<Variable, Trace.Step> results) {}

  /** Returns the loops that a trace entered. */
  public static List<LoopRuns> of(TranslationUnit unit, Trace trace) {
    VariableWrites writes = new VariableWrites(unit);
    List<Reader> readers = new ArrayList<>();
    Stream.concat(
            Stream.of(unit.main()),
            unit.spans().keySet().stream()
                .flatMap(
                    expression ->
                        expression instanceof Expr.Call call
                            ? Stream.of(call.function())
                            : Stream.empty()))
        .distinct()
        .flatMap(function -> function.body().stream())
        .forEach(body -> findLoops(body, List.of(), readers));
    Map<Variable, Trace.Step> latest = new HashMap<>();
    for (int i = 0; !readers.isEmpty() && i < trace.steps().size(); i++) {
      Trace.Step step = trace.steps().get(i);
      Optional<Variable> written = writes.variableOf(step);
      for (Reader reader : readers) {
        reader.read(i, step, written, latest);
      }
      written.ifPresent(variable -> latest.put(variable, step));
    }
    return readers.stream()
        .filter(reader -> !reader.runs.isEmpty())
        .map(reader -> new LoopRuns(reader.loop, reader.counters, reader.runs))
        .toList();
  }

  public List<Iteration> iterations() {
    return runs.stream().flatMap(List::stream).toList();
  }

  /** Returns how many iterations have started within the first steps of the trace. */
  public int startedWithin(int steps) {
    return (int) iterations().stream().filter(iteration -> iteration.firstStep() < steps).count();
  }

  /** Returns the variables that the loop's body set, in the order of their first assignments. */
  public List<Variable> results() {
    return iterations().stream()
        .flatMap(iteration -> iteration.results().keySet().stream())
        .distinct()
        .toList();
  }

  private static void findLoops(AstNode node, List<Variable> outerCounters, List<Reader> found) {
    List<Variable> counters = outerCounters;
    if (node instanceof Stmt.Loop loop) {
      counters = Stream.concat(counters.stream(), countersOf(loop).stream()).distinct().toList();
      found.add(new Reader(loop, counters));
    }
    for (AstNode child : node.children()) {
      if (child instanceof Stmt) {
        findLoops(child, counters, found);
      }
    }
  }

  private static Set<Variable> countersOf(Stmt.Loop loop) {
    Set<Variable> counters = new LinkedHashSet<>();
    loop.step()
        .walk(
            node -> {
              if (node instanceof Expr.Assign assign) {
                assign.target().rootVariable().ifPresent(counters::add);
              }
            });
    return counters;
  }

  /** Divides the steps of a trace into the runs and iterations of one loop. */
  private static final class Reader {
    private static final int OUTSIDE = -1;

    private final Stmt.Loop loop;
    private final List<Variable> counters;
    private final List<List<Iteration>> runs = new ArrayList<>();
    private final Set<Position> positions = new HashSet<>();
    private final Set<Position> bodyPositions = new HashSet<>();

    /** The counters of this loop and of the loops inside it, which are not listed as results. */
    private final Set<Variable> hidden = new HashSet<>();

    /** The depth of the call stack in the current run, or {@code OUTSIDE} between runs. */
    private int depth = OUTSIDE;

    private boolean inIteration;

    Reader(Stmt.Loop loop, List<Variable> counters) {
      this.loop = loop;
      this.counters = counters;
      loop.body().walk(node -> bodyPositions.add(node.at()));
      loop.walk(
          node -> {
            positions.add(node.at());
            if (node instanceof Stmt.Loop inner) {
              hidden.addAll(countersOf(inner));
            }
          });
    }

    void read(
        int index, Trace.Step step, Optional<Variable> written, Map<Variable, Trace.Step> latest) {
      Probe probe = step.probe();
      if (!positions.contains(probe.at())) {
        // A deeper step belongs to a function that the loop has called.
        depth = probe.depth() > depth ? depth : OUTSIDE;
        return;
      }
      if (depth == OUTSIDE) {
        depth = probe.depth();
        inIteration = false;
        runs.add(new ArrayList<>());
      }
      List<Iteration> run = runs.get(runs.size() - 1);
      boolean isTest =
          probe.event() == Probe.Event.TESTED && probe.at().equals(loop.condition().at());
      if (loop.testsFirst() ? isTest && step.bits()[0] != 0 : !inIteration) {
        Map<Variable, Trace.Step> start = new HashMap<>();
        counters.forEach(counter -> start.computeIfAbsent(counter, latest::get));
        run.add(new Iteration(index, index, start, new LinkedHashMap<>()));
      }
      inIteration = !isTest;
      if (!isTest && !run.isEmpty() && bodyPositions.contains(probe.at())) {
        Iteration current = run.get(run.size() - 1);
        written
            .filter(variable -> !hidden.contains(variable))
            .ifPresent(variable -> current.results().put(variable, step));
        run.set(
            run.size() - 1,
            new Iteration(current.firstStep(), index, current.counters(), current.results()));
      }
    }
  }
}
