package shadelab.render.shadow.ray;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import shadelab.geometry.DiscSamples;

/**
 * The shadow rays from one pixel to the light's disc, cast one by one so that a diagram can draw
 * them. {@link RayMask} casts the same rays in packets, and keeps only their number.
 */
public final class DiscRays {
  private final ShadowRay ray;
  private final double radius;
  private final int x;
  private final int y;

  /**
   * One ray to the point (x, y) of the disc, whose rim has a radius of 1 in these coordinates.
   *
   * @param end the point where a blocker stops the ray, or else the point on the disc
   */
  public record Sample(double x, double y, Vector3dc end, boolean arrives) {}

  /** Prepares the rays of the pixel (x, y), which shows {@code point} on {@code triangle}. */
  public DiscRays(ShadowRay ray, double radius, Vector3dc point, int triangle, int x, int y) {
    this.ray = ray.start(point, triangle);
    this.radius = radius;
    this.x = x;
    this.y = y;
  }

  /** Returns the rays that the renderer casts when it uses {@code count} rays for each pixel. */
  public List<Sample> samples(int count) {
    DiscSamples disc = new DiscSamples(count);
    disc.rotateForPixel(x, y);
    return IntStream.range(0, count).mapToObj(i -> towards(disc.x(i), disc.y(i))).toList();
  }

  /** Casts one ray to any point of the disc. */
  public Sample towards(double discX, double discY) {
    return ray.castToDisc(discX, discY, radius);
  }
}
