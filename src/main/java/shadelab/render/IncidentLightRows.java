package shadelab.render;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadelab.lighting.LightRows;
import shadelab.raster.Surface;
import shadelab.scene.Shading;

/**
 * Per-pixel results of the lighting pass that no material changes: each light for Phong shading,
 * and otherwise the corners' weights. They are stored only from the second time that a surface is
 * lit, since a moving camera would pay to write them and never read them.
 */
final class IncidentLightRows {
  /**
   * Beyond these, reading the rows back is no quicker than working them out, or they crowd the
   * heap.
   */
  private static final int MOST_LIGHTS = 3;

  private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 12;

  private final Layout layout;
  private final boolean[] filled;
  private Row[] rows;
  private int uses;

  /** The weights of corners 1 and 2 of each pixel's triangle. */
  record CornerWeights(float[] second, float[] third) {}

  /** Either the lights' rows or the weights have no length. */
  private record Row(LightRows.Arriving[] lights, CornerWeights corners) {}

  private record Layout(int width, int height, int lights, int weightsWidth) {
    long bytes() {
      return (long) Float.BYTES * height * (3 * lights * width + 2 * weightsWidth);
    }

    Row newRow() {
      return new Row(
          Stream.generate(
                  () ->
                      new LightRows.Arriving(new float[width], new float[width], new float[width]))
              .limit(lights)
              .toArray(LightRows.Arriving[]::new),
          new CornerWeights(new float[weightsWidth], new float[weightsWidth]));
    }
  }

  IncidentLightRows(
      Surface surface, Shading shading, int lights, @Nullable IncidentLightRows spare) {
    boolean perPixel = shading.frequency() == Shading.Frequency.PHONG;
    layout =
        new Layout(
            surface.width(),
            surface.height(),
            perPixel ? lights : 0,
            perPixel ? 0 : surface.width());
    filled = new boolean[surface.height()];
    rows = spare != null && spare.layout.equals(layout) ? spare.rows : new Row[0];
  }

  /** Called before each lighting of the surface. Returns whether the rows may be used in it. */
  boolean use() {
    boolean worthwhile =
        ++uses > 1 && layout.lights() <= MOST_LIGHTS && layout.bytes() <= MOST_BYTES;
    if (worthwhile && rows.length == 0) {
      rows = Stream.generate(layout::newRow).limit(layout.height()).toArray(Row[]::new);
    }
    return worthwhile;
  }

  LightRows.Arriving arriving(int y, int light) {
    return rows[y].lights()[light];
  }

  CornerWeights cornerWeights(int y) {
    return rows[y].corners();
  }

  /** Whether a row has yet to be filled, which the caller must then do. */
  boolean claim(int y) {
    boolean empty = !filled[y];
    filled[y] = true;
    return empty;
  }
}
