package shadelab.analysis.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.analysis.measure.ShadowErrors;
import shadelab.analysis.pixel.PixelReport;
import shadelab.geometry.RayCaster;
import shadelab.raster.Projection;
import shadelab.render.Frame;
import shadelab.scene.Shadows;
import shadelab.shadow.MapMask;
import shadelab.shadow.ShadowMap;
import shadelab.support.Numbers;

/**
 * A few texels of a shadow map either side of a pixel's own, along the map's row or column, with
 * the real surface under them. Distances are along the light's axis, in world units.
 *
 * @param along the direction of the cut, in the world
 * @param pinned the pixel's place along the cut, in texels
 */
public record TexelProfile(
    List<Sample> samples, Vector3dc along, double pinned, double distance, double texelWidth) {
  private static final int TEXELS_EACH_SIDE = 4;
  private static final int SAMPLES_PER_TEXEL = 32;
  private static final int MOST_LAYERS = 64;
  private static final int FAR_OFF_TEXELS = 20;

  /**
   * One ray from the light.
   *
   * @param at its place along the cut, in texels
   * @param stored the map's distance; {@code limit} is that plus the bias at the pinned pixel
   * @param surface where the ray meets the pinned pixel's surface; NaN past its edge
   */
  public record Sample(
      double at, double stored, double limit, double surface, ShadowErrors.Verdict verdict) {}

  /**
   * Whether every texel holds a far-off blocker, rightly, so that a close-up would show nothing.
   */
  public boolean isDeepInShadow() {
    return samples.stream()
        .allMatch(
            sample ->
                sample.verdict() == ShadowErrors.Verdict.SHADOWED
                    && distance - sample.limit() > FAR_OFF_TEXELS * texelWidth);
  }

  /** Cuts along whichever of the map's axes the surface slopes on more. */
  public static TexelProfile of(
      Frame frame, MapMask mask, MapMask.Probe probe, PixelReport.Hit hit) {
    ShadowMap map = mask.map();
    Projection view = map.views().get(probe.face());
    double distance = map.distanceAt(probe.depth());
    Vector3d ray =
        view.unproject(probe.u(), probe.v(), 1).sub(view.unproject(probe.u(), probe.v(), 0));
    boolean alongRow =
        Math.abs(hit.normal().dot(view.right())) >= Math.abs(hit.normal().dot(view.up()));
    Vector3dc along = alongRow ? view.right() : view.up().negate(new Vector3d());
    double pinned = alongRow ? probe.u() : probe.v();
    double slope =
        Numbers.clamp(
            -view.pixelAt(distance) * hit.normal().dot(along) / (hit.normal().dot(ray) - 1e-12),
            -30 * view.pixelAt(distance),
            30 * view.pixelAt(distance));
    RayCaster caster = new RayCaster(frame.bvh());
    List<Sample> samples = new ArrayList<>();
    for (int i = -TEXELS_EACH_SIDE * SAMPLES_PER_TEXEL;
        i < (TEXELS_EACH_SIDE + 1) * SAMPLES_PER_TEXEL;
        i++) {
      double at = Math.floor(pinned) + (i + 0.5) / SAMPLES_PER_TEXEL;
      double u = alongRow ? at : probe.u();
      double v = alongRow ? probe.v() : at;
      double stored = map.stored(probe.face(), (int) Math.floor(u), (int) Math.floor(v));
      List<Double> layers = layers(caster, view, u, v);
      double expected = distance + slope * (at - pinned);
      double tolerance = 4 * TEXELS_EACH_SIDE * (view.pixelAt(distance) + Math.abs(slope));
      double surface =
          layers.stream()
              .filter(layer -> Math.abs(layer - expected) < tolerance)
              .min(Comparator.comparingDouble(layer -> Math.abs(layer - expected)))
              .orElse(Double.NaN);
      double gap = map.depthAt(surface) - stored;
      boolean lit =
          gap <= probe.bias()
              && (mask.settings().test() == Shadows.Test.ONE_SIDED || gap > -probe.bias());
      boolean trulyLit = layers.isEmpty() || layers.get(0) >= surface;
      samples.add(
          new Sample(
              at,
              map.distanceAt(stored),
              map.distanceAt(Math.min(1, stored + probe.bias())),
              surface,
              trulyLit
                  ? (lit ? ShadowErrors.Verdict.LIT : ShadowErrors.Verdict.ACNE)
                  : (lit ? ShadowErrors.Verdict.LEAK : ShadowErrors.Verdict.SHADOWED)));
    }
    return new TexelProfile(samples, along, pinned, distance, view.pixelAt(distance));
  }

  /** The distance of every surface on the light's ray through a place in the map, nearest first. */
  private static List<Double> layers(RayCaster caster, Projection view, double u, double v) {
    List<Double> layers = new ArrayList<>();
    Vector3d ray = view.unproject(u, v, 1).sub(view.unproject(u, v, 0));
    double step = 1e-5 * (view.far() - view.near());
    double reached = 0;
    while (layers.size() < MOST_LAYERS
        && caster.nearest(view.unproject(u, v, reached), ray, Double.MAX_VALUE, RayCaster.MISS)
            != RayCaster.MISS) {
      layers.add(reached + caster.distance());
      reached += caster.distance() + step;
    }
    return layers;
  }
}
