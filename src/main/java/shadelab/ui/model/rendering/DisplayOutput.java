package shadelab.ui.model.rendering;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One thing on screen: what it was last made from, when, and how long that took. */
final class DisplayOutput {
  /**
   * An output slower than this waits while newer requests keep coming, and is redone only now and
   * then.
   */
  private static final long QUICK_NANOS = 14_000_000;

  private static final int WAIT_RATIO = 6;

  private final Consumer<DisplayUpdate> deliver;
  private final BooleanSupplier hurried;
  private List<?> inputs = List.of();
  private long nanos;
  private long finished;

  /** {@code hurried} tells whether a newer request is waiting. */
  DisplayOutput(Consumer<DisplayUpdate> deliver, BooleanSupplier hurried) {
    this.deliver = deliver;
    this.hurried = hurried;
  }

  /** Makes and delivers the output, unless its inputs are those of the last one. */
  void update(List<?> now, Supplier<DisplayUpdate> making) {
    long start = System.nanoTime();
    if (now.equals(inputs)
        || (nanos > QUICK_NANOS
            && hurried.getAsBoolean()
            && start - finished < WAIT_RATIO * nanos)) {
      return;
    }
    try {
      deliver.accept(making.get());
      inputs = now;
    } finally {
      finished = System.nanoTime();
      nanos = finished - start;
    }
  }

  /** Delivers an update that costs nothing, whatever the last one cost. */
  void replace(DisplayUpdate update) {
    if (!inputs.equals(List.of(update))) {
      deliver.accept(update);
      inputs = List.of(update);
    }
  }
}
