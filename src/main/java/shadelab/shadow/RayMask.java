package shadelab.shadow;

import org.joml.Vector3d;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;
import shadelab.geometry.Bvh;
import shadelab.raster.Interpolator;
import shadelab.raster.Runs;
import shadelab.raster.Surface;
import shadelab.raster.Visibility;
import shadelab.support.Workers;

/** Exact shadows: rays from each pixel's point to the light, or to points spread over its disc. */
public record RayMask(@Override float[][] rows) implements Mask {
  /** A light with no radius takes one ray, whatever {@code samples} says. */
  public static RayMask cast(
      Surface surface, Bvh bvh, Vector4dc light, double radius, int samples, @Nullable Mask spare) {
    float[][] rows = Mask.rowsFor(surface, spare);
    Workers.slices(
        surface.height(),
        radius > 0 ? 2 : Surface.ROW_GRAIN,
        (fromRow, toRow) -> {
          ShadowRay ray = new ShadowRay(surface.world(), bvh, light);
          Interpolator on = new Interpolator(surface.world(), surface.view(), false);
          Disc disc = new Disc(samples);
          Vector3d point = new Vector3d();
          for (int y = fromRow; y < toRow; y++) {
            Runs runs = surface.runs(y);
            for (int run = 0; run < runs.count(); run++) {
              int triangle = runs.triangle(run);
              if (triangle == Visibility.NONE) {
                continue;
              }
              on.select(triangle, y);
              for (int x = runs.start(run); x < runs.start(run + 1); x++) {
                on.at(x);
                ray.start(on.blend(surface.world().positions(), point), triangle);
                if (radius > 0) {
                  disc.turnFor(x, y);
                }
                rows[y][x] = radius > 0 ? ray.shareSeen(disc, radius) : ray.isBlocked() ? 0 : 1;
              }
            }
          }
        });
    return new RayMask(rows);
  }
}
