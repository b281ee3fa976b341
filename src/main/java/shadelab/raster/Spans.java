package shadelab.raster;

/**
 * A batch of spans. In span {@code i}, the pixels {@code from[i]} up to {@code to[i]} of row {@code
 * y[i]} have their centres in a triangle. Batching keeps both the loop that makes spans and the one
 * that uses them tight, with no call between them for each.
 */
public final class Spans {
  /**
   * A span this short is drawn as this many pixels with no branch, the extra ones changing nothing.
   * Fine meshes make mostly such spans, and a loop's exit would be mispredicted on every one.
   */
  public static final int SHORT = 4;

  private static final int CAPACITY = 512;
  private static final ThreadLocal<Spans> OWN = ThreadLocal.withInitial(Spans::new);
  private static final ThreadLocal<Spans> SECOND = ThreadLocal.withInitial(Spans::new);
  public final int[] y = new int[CAPACITY];
  public final int[] from = new int[CAPACITY];
  public final int[] to = new int[CAPACITY];

  /** At the first pixel; it grows by {@code step} for each one after. */
  public final float[] nearness = new float[CAPACITY];

  public final float[] step = new float[CAPACITY];

  /** Twice the triangle's number, plus 1 if it faces the eye. */
  final int[] tag = new int[CAPACITY];

  int count;

  private Spans() {}

  /** This thread's batch, emptied. */
  static Spans forThread() {
    Spans own = OWN.get();
    own.count = 0;
    return own;
  }

  /** Another, for a sink that makes spans of its own. */
  static Spans secondForThread() {
    Spans own = SECOND.get();
    own.count = 0;
    return own;
  }

  public int count() {
    return count;
  }

  public int triangle(int span) {
    return tag[span] >> 1;
  }

  /** Whether the triangle's corners run counter-clockwise on the screen. */
  public boolean isFront(int span) {
    return (tag[span] & 1) != 0;
  }

  public float nearnessAt(int span, int x) {
    return nearness[span] + (x - from[span]) * step[span];
  }

  /** All ones if {@code a < b}, and otherwise 0, with no branch. */
  public static int ifLess(float a, float b) {
    return Float.floatToRawIntBits(a - b) >> 31;
  }

  /** The second value where the mask is all ones, and the first where it is 0. */
  public static float choose(float kept, float taken, int mask) {
    int bits = Float.floatToRawIntBits(kept);
    return Float.intBitsToFloat(bits ^ ((bits ^ Float.floatToRawIntBits(taken)) & mask));
  }

  /** Whether one more triangle's share of a band might not fit. */
  boolean isFull() {
    return count > CAPACITY - Bin.BAND_ROWS;
  }

  void move(int span, int place) {
    y[place] = y[span];
    from[place] = from[span];
    to[place] = to[span];
    nearness[place] = nearness[span];
    step[place] = step[span];
    tag[place] = tag[span];
  }

  /**
   * Adds a stretch of another batch's span, if it has any pixels. A full batch goes to the sink
   * first.
   */
  void append(Spans other, int span, int first, int end, SpanSink sink) {
    if (first == end) {
      return;
    }
    if (count == CAPACITY) {
      flush(sink);
    }
    y[count] = other.y[span];
    from[count] = first;
    to[count] = end;
    nearness[count] = other.nearnessAt(span, first);
    step[count] = other.step[span];
    tag[count++] = other.tag[span];
  }

  void flush(SpanSink sink) {
    sink.take(this);
    count = 0;
  }
}
