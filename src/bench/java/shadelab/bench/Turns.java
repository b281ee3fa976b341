package shadelab.bench;

import java.util.List;
import java.util.function.IntConsumer;

/** Two renderers take short turns, so that whatever else the machine does slows both alike. */
final class Turns {
  static final long NANOS = 400_000_000;

  private Turns() {}

  /** Draws frames for so long, and adds the time of each to a list. */
  static void time(IntConsumer frame, long nanos, List<Double> millis) {
    for (long start = System.nanoTime(); System.nanoTime() - start < nanos; ) {
      long before = System.nanoTime();
      frame.accept(millis.size());
      millis.add((System.nanoTime() - before) / 1e6);
    }
  }
}
