package shadelab.raster;

/** Receives the rasterizer's output. Different rows arrive on different threads, each in order. */
public interface SpanSink {
  /**
   * The pixels {@code from} up to {@code to} of row {@code y} have their centres in a triangle.
   *
   * @param nearness at pixel {@code from}; it grows by {@code step} for each pixel
   * @param front whether the triangle's corners run counter-clockwise on the screen
   */
  void span(int y, int from, int to, float nearness, float step, int triangle, boolean front);

  /** Called before any span of these rows, so that they are cleared while in the cache. */
  default void begin(int fromRow, int toRow) {}

  /** Called after the last span of these rows. */
  default void end(int fromRow, int toRow) {}

  /** The first row wanted. */
  default int firstRow() {
    return 0;
  }

  /** The row after the last one wanted. */
  default int endRow() {
    return Integer.MAX_VALUE;
  }
}
