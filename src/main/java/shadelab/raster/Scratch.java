package shadelab.raster;

import java.util.ArrayList;
import java.util.List;

/** Numbered rows that a thread may overwrite within one task, so that frames allocate none. */
public final class Scratch {
  private static final ThreadLocal<Scratch> OWN = ThreadLocal.withInitial(Scratch::new);

  private final List<float[]> rows = new ArrayList<>();
  private int length;

  private Scratch() {}

  /** This thread's rows, each at least so long. */
  public static Scratch forThread(int length) {
    Scratch own = OWN.get();
    if (own.length < length) {
      own.rows.clear();
      own.length = length;
    }
    return own;
  }

  public float[] row(int number) {
    while (rows.size() <= number) {
      rows.add(new float[length]);
    }
    return rows.get(number);
  }

  /** Three rows, from the given number on. */
  public Row3 row3(int number) {
    return new Row3(row(number), row(number + 1), row(number + 2));
  }
}
