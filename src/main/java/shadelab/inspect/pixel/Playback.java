package shadelab.inspect.pixel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.Numbers;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.debug.Trace;
import shadelab.glsl.lower.Probe;

/**
 * A shader's trace, divided into the stops at which the debugger pauses. A <em>stop</em> is one
 * visit to one line. A line in a loop has a stop for each iteration, and a line with a function
 * call has one stop before the call and one stop after the call.
 */
public final class Playback {
  private final List<Trace.Step> inputSteps;
  private final List<List<Trace.Step>> stops = new ArrayList<>();

  /**
   * The state of one source line at a stop.
   *
   * @param steps the latest step for each variable and condition on the line
   * @param visits the number of times that the line's most frequent step has run
   * @param earlier whether the values come from an earlier call of the function, because the
   *     current call has not reached the line
   */
  public record Line(List<Trace.Step> steps, int visits, boolean earlier) {}

  /** Identifies a value on a line. A line shows each variable once, and each condition once. */
  private record Key(int line, String name, int column) {}

  public Playback(Trace trace) {
    inputSteps =
        trace.steps().stream().filter(step -> step.probe().event() == Probe.Event.GIVEN).toList();
    List<Trace.Step> stop = new ArrayList<>();
    for (Trace.Step step : trace.steps()) {
      if (step.probe().event() == Probe.Event.GIVEN) {
        continue;
      }
      if (stop.isEmpty() || !continues(stop, step)) {
        stop = new ArrayList<>();
        stops.add(stop);
      }
      stop.add(step);
    }
  }

  /** Returns the number of stops. */
  public int length() {
    return stops.size();
  }

  /** Returns the number of the trace's steps that have run by the end of a stop. */
  public int stepsThrough(int stop) {
    return inputSteps.size() + stops.stream().limit(stop + 1L).mapToInt(List::size).sum();
  }

  /** Returns the stop that contains one of the trace's steps, which are counted from 0. */
  public int stopOf(int step) {
    int stop = 0;
    for (int next = inputSteps.size(); stop < length(); stop++) {
      next += stops.get(stop).size();
      if (next > step) {
        break;
      }
    }
    return stop;
  }

  /**
   * Returns the probe that gives a stop's line, function and call depth. Stops are counted from 0.
   */
  public Probe at(int stop) {
    return stops.get(stop).get(0).probe();
  }

  /**
   * Steps over function calls. Returns the next stop that is not inside a call from this stop, or
   * the previous such stop if {@code direction} is negative. Stepping forward from the last stop
   * gives {@link #length}.
   */
  public int stepOver(int stop, int direction) {
    int depth = stop < length() ? at(stop).depth() : 0;
    int next = stop + direction;
    while (next > 0 && next < length() && at(next).depth() > depth) {
      next += direction;
    }
    return Numbers.clamp(next, 0, length());
  }

  /**
   * Returns the first stop on a line after {@code stop}. The search wraps around to the start if
   * necessary.
   */
  public OptionalInt nextOn(int line, int stop) {
    int first = stop >= length() ? 0 : stop + 1;
    return IntStream.range(0, length())
        .map(i -> (first + i) % length())
        .filter(i -> at(i).at().line() == line)
        .findFirst();
  }

  /** Returns the latest values of each line, after a stop has run. */
  public Map<Integer, Line> lines(int stop) {
    Map<Key, Trace.Step> latest = new LinkedHashMap<>();
    Map<Probe, Integer> visits = new HashMap<>();
    Map<String, Set<Integer>> thisCall = new HashMap<>();
    Stream.concat(inputSteps.stream(), stops.stream().limit(stop + 1L).flatMap(List::stream))
        .forEach(
            step -> {
              Probe probe = step.probe();
              if (probe.event() == Probe.Event.CALLED) {
                thisCall.remove(probe.name());
              }
              thisCall
                  .computeIfAbsent(probe.function(), unused -> new HashSet<>())
                  .add(step.line());
              latest.put(
                  new Key(
                      step.line(), probe.name(), probe.name().isEmpty() ? probe.at().column() : 0),
                  step);
              visits.merge(probe, 1, Integer::sum);
            });
    return latest.values().stream()
        .collect(
            Collectors.groupingBy(
                Trace.Step::line,
                TreeMap::new,
                Collectors.collectingAndThen(
                    Collectors.toList(),
                    steps ->
                        new Line(
                            steps,
                            steps.stream()
                                .mapToInt(step -> visits.getOrDefault(step.probe(), 1))
                                .max()
                                .orElse(1),
                            steps.stream()
                                .noneMatch(
                                    step ->
                                        thisCall
                                            .getOrDefault(step.probe().function(), Set.of())
                                            .contains(step.line()))))));
  }

  /** Returns the lines of the statements that the whole run never reached. */
  public Set<Integer> skipped(TranslationUnit unit) {
    NavigableSet<Integer> reached =
        Stream.concat(inputSteps.stream(), stops.stream().flatMap(List::stream))
            .map(Trace.Step::line)
            .collect(Collectors.toCollection(TreeSet::new));
    Set<Integer> skipped = new HashSet<>();
    Set<Integer> ran = new HashSet<>();
    for (TranslationUnit.LineRange lines : unit.statements()) {
      IntStream.rangeClosed(lines.first(), lines.last())
          .forEach(
              (reached.subSet(lines.first(), true, lines.last(), true).isEmpty() ? skipped : ran)
                  ::add);
    }
    skipped.removeAll(ran);
    return skipped;
  }

  private static boolean continues(List<Trace.Step> stop, Trace.Step step) {
    Trace.Step first = stop.get(0);
    return first.line() == step.line()
        && first.probe().depth() == step.probe().depth()
        && stop.stream().noneMatch(earlier -> earlier.probe().equals(step.probe()));
  }
}
