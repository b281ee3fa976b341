package shadelab.shadow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import shadelab.raster.Fragment;
import shadelab.raster.Projection;
import shadelab.raster.Runs;
import shadelab.raster.SpanSink;
import shadelab.raster.Spans;
import shadelab.raster.Surface;
import shadelab.scene.Shadows;

/**
 * Shadows counted in a stencil buffer. z-pass adds 1 for each face in front of the surface where
 * the eye's ray enters a volume, and takes 1 where it leaves. z-fail counts the faces behind the
 * surface with the opposite signs, which gives the same number even when the eye is in shadow.
 */
public final class StencilMask implements Mask {
  /** Far above a float's rounding, and far below anything visible. */
  private static final float DEPTH_NUDGE = 2e-6f;

  private static final float LARGEST_NUDGE = 1e-3f;

  /** Snapping moves a triangle by up to 1/512 pixel each way; this allows for two, twice over. */
  private static final double SNAP_ERROR = 1.0 / 128;

  private final Surface surface;
  private final ShadowVolume volume;
  private final int drawn;
  private final boolean countsInFront;
  private final float[][] rows;
  private final int[][] counts;
  private final long[] fragments;

  /**
   * A volume face on a pixel's ray.
   *
   * @param distance view z; infinite for a far cap
   * @param change what it added to the stencil: 0 if it was on the side that is not counted
   */
  public record Crossing(
      int face, double distance, boolean entering, boolean inFront, int change) {}

  /** Counts the first {@code share} of the volume's faces, in the buffers of {@code spare}. */
  public StencilMask(
      Surface surface, ShadowVolume volume, double share, @Nullable StencilMask spare) {
    this.surface = surface;
    this.volume = volume;
    // Caps are the many small faces, so the sides get most of the replay slider's travel.
    int caps = volume.faceCount() - volume.sideCount();
    drawn =
        (int)
            Math.round(
                Math.min(1, share / 0.9) * volume.sideCount() + Math.max(0, 10 * share - 9) * caps);
    countsInFront = volume.algorithm() == Shadows.Algorithm.Z_PASS;
    rows = Mask.rowsFor(surface, spare);
    counts =
        spare != null && spare.rows == rows
            ? spare.counts
            : new int[surface.height()][surface.width()];
    fragments = new long[surface.height()];
    volume.draw(drawn, surface.view(), new Counter());
  }

  @Override
  public float[][] rows() {
    return rows;
  }

  public ShadowVolume volume() {
    return volume;
  }

  /** How many of the volume's faces were drawn. */
  public int drawn() {
    return drawn;
  }

  public int count(int x, int y) {
    return counts[y][x];
  }

  /** Pixels covered by volume faces, each as often as it was covered. */
  public long fragments() {
    return LongStream.of(fragments).sum();
  }

  /** Every face on a covered pixel's ray, from the eye outwards, found by rasterizing again. */
  public List<Crossing> crossings(int x, int y) {
    float[] depths = new float[surface.width()];
    testDepths(y, depths);
    return Fragment.at(x, y, sink -> volume.draw(drawn, surface.view(), sink)).stream()
        .sorted(Comparator.comparingDouble(fragment -> -fragment.nearness()))
        .map(
            fragment -> {
              boolean inFront = fragment.nearness() > depths[x];
              double distance =
                  fragment.nearness() > 0
                      ? surface.view().distance(fragment.nearness())
                      : Double.POSITIVE_INFINITY;
              return new Crossing(
                  fragment.triangle(),
                  distance,
                  fragment.front(),
                  inFront,
                  inFront == countsInFront ? change(fragment.front()) : 0);
            })
        .toList();
  }

  private int change(boolean entering) {
    return entering == countsInFront ? 1 : -1;
  }

  /**
   * A lit surface is itself the near cap of a volume, so the two depths tie. Moving each pixel a
   * hair to its light's side settles the tie as a ray would, from either side of an open sheet.
   */
  private void testDepths(int y, float[] into) {
    Projection view = surface.view();
    Runs runs = surface.runs(y);
    float[] nearness = surface.visibility().nearness();
    int row = y * view.width();
    for (int run = 0; run < runs.count(); run++) {
      double slope =
          (Math.abs(runs.facing(run, view.right())) + Math.abs(runs.facing(run, view.up())))
              * view.pixel()
              * view.near()
              / (runs.eyeHeight(run) + 1e-30);
      float side = runs.height(run, volume.light(), view.eye()) > 0 ? 1 : -1;
      float snapping =
          side
              * Math.min(
                  (float) (slope * SNAP_ERROR), LARGEST_NUDGE * nearness[row + runs.start(run)]);
      float rounding = 1 + side * DEPTH_NUDGE;
      for (int x = runs.start(run); x < runs.start(run + 1); x++) {
        into[x] = nearness[row + x] * rounding + snapping;
      }
    }
  }

  /** While faces are drawn, the mask's rows hold the depths that they are tested against. */
  private final class Counter implements SpanSink {
    @Override
    public void begin(int fromRow, int toRow) {
      for (int y = fromRow; y < toRow; y++) {
        Arrays.fill(counts[y], 0);
        testDepths(y, rows[y]);
      }
    }

    @Override
    public void take(Spans spans) {
      int behind = countsInFront ? 0 : -1;
      for (int i = 0; i < spans.count(); i++) {
        int from = spans.from[i];
        int length = spans.to[i] - from;
        float[] depths = rows[spans.y[i]];
        int[] stencil = counts[spans.y[i]];
        int change = change(spans.isFront(i));
        float nearness = spans.nearness[i];
        float step = spans.step[i];
        fragments[spans.y[i]] += length;
        if (length <= Spans.SHORT && from + Spans.SHORT <= depths.length) {
          for (int k = 0; k < Spans.SHORT; k++) {
            stencil[from + k] +=
                change
                    & (Spans.ifLess(depths[from + k], nearness + k * step) ^ behind)
                    & ((k - length) >> 31);
          }
        } else {
          float offset = 0;
          for (int x = from; x < from + length; x++) {
            stencil[x] += change & (Spans.ifLess(depths[x], nearness + offset++ * step) ^ behind);
          }
        }
      }
    }

    @Override
    public void end(int fromRow, int toRow) {
      for (int y = fromRow; y < toRow; y++) {
        for (int x = 0; x < counts[y].length; x++) {
          rows[y][x] = counts[y][x] == 0 ? 1 : 0;
        }
      }
    }
  }
}
