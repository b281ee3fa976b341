package shadelab.raster;

import java.util.ArrayDeque;
import java.util.Deque;
import shadelab.support.Workers;

/**
 * Lends rows of floats from its thread's pool, so that frames allocate none. A row that is lent is
 * out of the pool until its lender closes, so no two borrowers can hold the same one.
 */
public final class Scratch implements AutoCloseable {
  private static final ThreadLocal<Deque<float[]>> POOLS = ThreadLocal.withInitial(ArrayDeque::new);

  private final Deque<float[]> pool = POOLS.get();
  private final Deque<float[]> lent = new ArrayDeque<>();
  private final int length;
  private boolean closed;

  /** Work on a half-open range of indices, with rows to borrow for as long as it runs. */
  @FunctionalInterface
  public interface Slice {
    void run(Scratch scratch, int from, int to);
  }

  /** Its rows are at least so long. Use and close it on the thread that made it. */
  public Scratch(int length) {
    this.length = length;
  }

  /** {@link Workers#slices}, with rows of at least {@code length} for each slice. */
  public static void slices(int count, int grain, int length, Slice work) {
    Workers.slices(
        count,
        grain,
        (from, to) -> {
          try (Scratch scratch = new Scratch(length)) {
            work.run(scratch, from, to);
          }
        });
  }

  /** Another row, holding whatever its last borrower left. */
  public float[] row() {
    if (closed) {
      throw new IllegalStateException("the scratch rows have been handed back");
    }
    float[] free = pool.poll();
    float[] row = free != null && free.length >= length ? free : new float[length];
    lent.push(row);
    return row;
  }

  public Row3 row3() {
    return new Row3(row(), row(), row());
  }

  /** The next lender gets the rows in the same order, while they are still in the cache. */
  @Override
  public void close() {
    closed = true;
    while (!lent.isEmpty()) {
      pool.push(lent.pop());
    }
  }
}
