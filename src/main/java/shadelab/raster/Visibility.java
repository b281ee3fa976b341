package shadelab.raster;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import shadelab.geometry.World;

/** The z-buffer: for each pixel, the nearest triangle and its nearness. */
public final class Visibility {
  /** The triangle of a pixel that shows the background. */
  public static final int NONE = -1;

  private final World world;
  private final Projection view;
  private final float[] nearness;
  private final int[] triangles;

  /** Draws the first {@code count} triangles, in the buffers of {@code spare} if they fit. */
  public Visibility(World world, int count, Projection view, @Nullable Visibility spare) {
    this.world = world;
    this.view = view;
    int pixels = view.width() * view.height();
    Visibility donor = spare != null && spare.triangles.length == pixels ? spare : null;
    nearness = donor != null ? donor.nearness : new float[pixels];
    triangles = donor != null ? donor.triangles : new int[pixels];
    Rasterizer.draw(
        world, count, view, new DepthTest(view.width(), view.farthest(), nearness, triangles));
  }

  public World world() {
    return world;
  }

  public Projection view() {
    return view;
  }

  public int triangle(int x, int y) {
    return triangles[y * view.width() + x];
  }

  public float nearness(int x, int y) {
    return nearness[y * view.width() + x];
  }

  /** The whole depth buffer, row after row. */
  public float[] nearness() {
    return nearness;
  }

  int[] triangles() {
    return triangles;
  }

  private record DepthTest(int width, float farthest, float[] depths, int[] owners)
      implements SpanSink {
    @Override
    public void begin(int fromRow, int toRow) {
      Arrays.fill(depths, fromRow * width, toRow * width, farthest);
      Arrays.fill(owners, fromRow * width, toRow * width, NONE);
    }

    @Override
    public void span(
        int y, int from, int to, float nearness, float step, int triangle, boolean front) {
      float offset = 0;
      for (int at = y * width + from; at < y * width + to; at++) {
        float z = nearness + offset++ * step;
        if (z > depths[at]) {
          depths[at] = z;
          owners[at] = triangle;
        }
      }
    }
  }
}
