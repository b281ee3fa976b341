package shadelab.render;

import org.jspecify.annotations.Nullable;
import shadelab.raster.Surface;

/**
 * Per-pixel results of the lighting pass that no material changes. They are stored only from the
 * second time that a surface is lit, since a moving camera would pay to write them and never read
 * them.
 */
final class IncidentLightRows {
  /**
   * Beyond these, reading the rows back is no quicker than working them out, or they crowd the
   * heap.
   */
  private static final int MOST_PER_PIXEL = 9;

  private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 12;
  private final int width;
  private final int perPixel;
  private final boolean[] filled;
  private float[][][] rows;
  private int uses;

  IncidentLightRows(Surface surface, int perPixel, @Nullable IncidentLightRows spare) {
    width = surface.width();
    this.perPixel = perPixel;
    filled = new boolean[surface.height()];
    rows =
        spare != null
                && spare.width == width
                && spare.perPixel == perPixel
                && spare.rows.length == filled.length
            ? spare.rows
            : new float[0][][];
  }

  /** Called before each lighting of the surface. Returns whether {@link #at} may be used in it. */
  boolean use() {
    boolean worthwhile =
        ++uses > 1
            && perPixel <= MOST_PER_PIXEL
            && (long) Float.BYTES * perPixel * width * filled.length <= MOST_BYTES;
    if (worthwhile && rows.length == 0) {
      rows = new float[filled.length][perPixel][width];
    }
    return worthwhile;
  }

  float[][] at(int y) {
    return rows[y];
  }

  /** Whether a row has yet to be filled, which the caller must then do. */
  boolean claim(int y) {
    boolean empty = !filled[y];
    filled[y] = true;
    return empty;
  }
}
