package shadelab.ui.model.rendering;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Decides when to recompute one part of the display, such as a panel. It records the inputs of the
 * last update, when that update ended, and how long it took.
 */
final class DisplayOutput {
  /** An output that takes longer than this is throttled while newer requests keep arriving. */
  private static final long THROTTLE_THRESHOLD_NANOS = 14_000_000;

  /** A throttled output waits for this multiple of its own duration before it is recomputed. */
  private static final int WAIT_RATIO = 6;

  private final Consumer<DisplayUpdate> deliver;
  private final BooleanSupplier hasPending;
  private List<?> inputs = List.of();
  private long durationNanos;
  private long finishedAtNanos;

  /**
   * Creates an output.
   *
   * @param hasPending returns whether a newer request is waiting
   */
  DisplayOutput(Consumer<DisplayUpdate> deliver, BooleanSupplier hasPending) {
    this.deliver = deliver;
    this.hasPending = hasPending;
  }

  /** Computes and delivers the output, unless its inputs are unchanged or it is throttled. */
  void update(List<?> newInputs, Supplier<DisplayUpdate> compute) {
    long start = System.nanoTime();
    if (newInputs.equals(inputs)
        || (durationNanos > THROTTLE_THRESHOLD_NANOS
            && hasPending.getAsBoolean()
            && start - finishedAtNanos < WAIT_RATIO * durationNanos)) {
      return;
    }
    try {
      deliver.accept(compute.get());
      inputs = newInputs;
    } finally {
      finishedAtNanos = System.nanoTime();
      durationNanos = finishedAtNanos - start;
    }
  }

  /** Makes the next update run whatever its inputs are, because the window has cleared its copy. */
  void forget() {
    inputs = List.of();
    durationNanos = 0;
  }

  /** Delivers a ready-made update without throttling, unless the same update was delivered last. */
  void replace(DisplayUpdate update) {
    if (!inputs.equals(List.of(update))) {
      deliver.accept(update);
      inputs = List.of(update);
    }
  }
}
