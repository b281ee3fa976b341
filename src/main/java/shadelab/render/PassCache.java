package shadelab.render;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the results of passes, and hands the buffers of outdated ones to their successors. */
final class PassCache {
  private final Map<Pass<?>, Result> results = new HashMap<>();
  private final Map<Class<?>, Deque<Object>> spares = new HashMap<>();
  private int round;

  /** A result, how long it took, and in which round of drawing it was made. */
  private record Result(Object value, long nanos, int round) {}

  void startRound() {
    round++;
    spares.clear();
  }

  /** Keeps only what the given passes can use. */
  void keepFor(Collection<? extends Pass<?>> wanted) {
    Set<Pass<?>> needed = withInputs(wanted);
    results
        .entrySet()
        .removeIf(
            entry -> {
              boolean outdated = !needed.contains(entry.getKey());
              if (outdated) {
                retire(entry.getKey(), entry.getValue());
              }
              return outdated;
            });
  }

  /** Retires every result that is not of the given stage, so that it must be made again. */
  void retireAllBut(Phase kept) {
    results.forEach(
        (pass, result) -> {
          if (pass.phase() != kept) {
            retire(pass, result);
          }
        });
    results.keySet().removeIf(pass -> pass.phase() != kept);
  }

  void clear() {
    results.clear();
    spares.clear();
  }

  boolean has(Pass<?> pass) {
    return results.containsKey(pass);
  }

  // Results and spares are filed under their own pass and its class, so both casts hold.
  @SuppressWarnings("unchecked")
  <T> T get(Pass<T> pass) {
    Result result = results.get(pass);
    if (result == null) {
      pass.inputs().forEach(this::get);
      Deque<Object> outdated = spares.get(pass.getClass());
      long start = System.nanoTime();
      T value = pass.run(this, outdated == null ? null : (T) outdated.poll());
      result = new Result(value, System.nanoTime() - start, round);
      results.put(pass, result);
    }
    return (T) result.value();
  }

  /** What each stage behind some passes took when it last ran. */
  List<Timing> timings(List<Pass<?>> last) {
    Map<Phase, Timing> timings = new EnumMap<>(Phase.class);
    for (Pass<?> pass : withInputs(last)) {
      Result result = results.get(pass);
      if (result != null) {
        timings.merge(
            pass.phase(),
            new Timing(pass.phase(), result.nanos() / 1e6, result.round() != round),
            (a, b) -> new Timing(a.phase(), a.millis() + b.millis(), a.kept() && b.kept()));
      }
    }
    return List.copyOf(timings.values());
  }

  private void retire(Pass<?> pass, Result result) {
    spares.computeIfAbsent(pass.getClass(), unused -> new ArrayDeque<>()).add(result.value());
  }

  private static Set<Pass<?>> withInputs(Collection<? extends Pass<?>> passes) {
    Set<Pass<?>> found = new HashSet<>();
    Deque<Pass<?>> waiting = new ArrayDeque<>(passes);
    while (!waiting.isEmpty()) {
      Pass<?> pass = waiting.remove();
      if (found.add(pass)) {
        waiting.addAll(pass.inputs());
      }
    }
    return found;
  }
}
