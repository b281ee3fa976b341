package shadelab.shadow;

import java.util.Arrays;
import shadelab.raster.Runs;
import shadelab.support.IntList;

/**
 * Some of a row's pixels, numbered side by side so that one vector loop does them all. The first
 * place is the row's first covered pixel, so if all are taken, each one's place is its x.
 */
final class PackedPixels {
  private static final ThreadLocal<PackedPixels> OWN = ThreadLocal.withInitial(PackedPixels::new);

  /** For each piece of a run: that run, and the place after its last pixel. */
  int[] runs = new int[0];

  int[] ends = new int[0];
  int pieces;

  /** The first pixel and the end of each unbroken stretch. */
  private final IntList stretches = new IntList();

  private int from;
  private int to;
  private int lastEnd;

  /** For each place, room for {@link MapFilter} to note a texel. */
  int[] texels = new int[0];

  /** Room for {@link MapLocator} to list pieces. */
  int[] longPieces = new int[0];

  private PackedPixels() {}

  static PackedPixels forThread() {
    return OWN.get();
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  void clear(Runs row) {
    if (runs.length < row.to()) {
      runs = new int[2 * row.to()];
      ends = new int[2 * row.to()];
      texels = new int[2 * row.to()];
      longPieces = new int[2 * row.to()];
    }
    stretches.clear();
    pieces = 0;
    from = row.from();
    to = from;
    lastEnd = -1;
  }

  void takeAll(Runs row) {
    clear(row);
    for (int run = 0; run < row.count(); run++) {
      take(run, row.start(run), row.start(run + 1));
    }
  }

  /** From the left. */
  void take(int run, int first, int end) {
    if (first != lastEnd) {
      stretches.add(first);
      stretches.add(end);
    }
    stretches.set(stretches.size() - 1, end);
    lastEnd = end;
    to += end - first;
    runs[pieces] = run;
    ends[pieces++] = to;
  }

  /** The piece that holds a place. */
  int pieceAt(int place) {
    int found = Arrays.binarySearch(ends, 0, pieces, place);
    return found >= 0 ? found + 1 : -found - 1;
  }

  void pack(float[] row, float[] packed) {
    for (int i = 0, place = from; i < stretches.size(); i += 2) {
      int length = stretches.get(i + 1) - stretches.get(i);
      System.arraycopy(row, stretches.get(i), packed, place, length);
      place += length;
    }
  }

  void unpack(float[] packed, float[] row) {
    for (int i = 0, place = from; i < stretches.size(); i += 2) {
      int length = stretches.get(i + 1) - stretches.get(i);
      System.arraycopy(packed, place, row, stretches.get(i), length);
      place += length;
    }
  }
}
