package shadelab.render.shadow.ray;

import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import shadelab.geometry.Box;
import shadelab.geometry.Bvh;
import shadelab.geometry.DiscSamples;
import shadelab.geometry.RayCaster;
import shadelab.geometry.RayPacket;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.scene.Light;

/**
 * A shadow ray, which runs from a point on a surface to a light. The point is in shadow if the ray
 * hits a triangle on the way. Each thread needs its own instance.
 */
public final class ShadowRay {
  /**
   * The offset of a ray's origin from its surface, as a fraction of the size of the scene's
   * coordinates. It equals about twenty float rounding errors, and stops the ray from hitting the
   * surface where it starts.
   */
  private static final double RELATIVE_OFFSET = 2.5e-6;

  private final World world;
  private final RayCaster caster;
  private final Vector4dc light;
  private final double originOffset;
  private final Vector3d origin = new Vector3d();
  private final Vector3d toLight = new Vector3d();
  private final Vector3d normal = new Vector3d();
  private final Vector3d discX = new Vector3d();
  private final Vector3d discY = new Vector3d();
  private final Vector3d toSample = new Vector3d();
  private int startTriangle = RayCaster.MISS;

  /** The triangle that blocks a ray, with the position and the distance of the hit. */
  public record Blocker(int triangle, Vector3dc point, double distance) {}

  /**
   * Creates a ray to a light. {@code light} is in homogeneous coordinates, as {@link
   * Light#homogeneousPosition} returns it.
   */
  public ShadowRay(World world, Bvh bvh, Vector4dc light) {
    this.world = world;
    this.light = light;
    caster = new RayCaster(bvh);
    Box bounds = world.bounds();
    originOffset = RELATIVE_OFFSET * (bounds.centre().length() + bounds.diagonal() / 2);
  }

  /**
   * Starts the ray at a point on a triangle. The ray ignores that triangle, because a triangle
   * cannot shadow itself.
   */
  public ShadowRay start(Vector3dc point, int triangle) {
    if (triangle != startTriangle) {
      startTriangle = triangle;
      Vectors.normalizeOrZero(
          Vectors.areaNormal(world.positions(), world.indices(), triangle, normal));
    }
    toLight.set(light.x(), light.y(), light.z()).fma(-light.w(), point);
    origin.set(point).fma(Math.copySign(originOffset, normal.dot(toLight)), normal);
    return this;
  }

  /**
   * Returns the side of the triangle on which a light with this radius lies. The result is 1 for
   * the counter-clockwise side, −1 for the other side, and 0 if the triangle's plane cuts the
   * light.
   */
  int side(double radius) {
    double height = normal.dot(toLight);
    return height > size(radius) ? 1 : height < -size(radius) ? -1 : 0;
  }

  public boolean isBlocked() {
    return caster.blocked(origin, toLight, end(), startTriangle);
  }

  void addTo(RayPacket packet) {
    packet.add(origin, toLight, end(), startTriangle);
  }

  public Optional<Blocker> blocker() {
    int triangle = caster.nearest(origin, toLight, end(), startTriangle);
    return triangle == RayCaster.MISS
        ? Optional.empty()
        : Optional.of(
            new Blocker(
                triangle,
                new Vector3d(origin).fma(caster.distance(), toLight),
                caster.distance() * toLight.length()));
  }

  /**
   * Returns the fraction of the rays that reach the light's disc. The disc is centred on the light,
   * and faces the ray's origin.
   */
  float visibleFraction(DiscSamples disc, double radius, RayPacket packet) {
    orientDisc(radius);
    int unblocked = 0;
    for (int i = 0; i < disc.count(); i++) {
      toSample.set(toLight).fma(disc.x(i), discX).fma(disc.y(i), discY);
      packet.add(origin, toSample, end(), startTriangle);
      if (packet.count() == RayPacket.CAPACITY || i == disc.count() - 1) {
        unblocked += Long.bitCount(packet.cast());
      }
    }
    return (float) unblocked / disc.count();
  }

  /** Casts one ray to the point (x, y) of the light's disc, in units of the disc's radius. */
  DiscRays.Sample castToDisc(double x, double y, double radius) {
    orientDisc(radius);
    toSample.set(toLight).fma(x, discX).fma(y, discY);
    boolean arrives = caster.nearest(origin, toSample, end(), startTriangle) == RayCaster.MISS;
    double toDisc = light.w() == 0 ? Light.DIRECTIONAL_DISTANCE : 1;
    Vector3d end = new Vector3d(origin).fma(arrives ? toDisc : caster.distance(), toSample);
    return new DiscRays.Sample(x, y, end, arrives);
  }

  /** Sets the two axes of the light's disc, which are perpendicular to the ray. */
  private void orientDisc(double radius) {
    double size = size(radius);
    boolean upright = Math.abs(toLight.y) > 0.999 * toLight.length();
    Vectors.normalizeOrZero(toLight.cross(upright ? 1 : 0, upright ? 0 : 1, 0, discX)).mul(size);
    Vectors.normalizeOrZero(toLight.cross(discX, discY)).mul(size);
  }

  /**
   * Returns the light's radius at the end of the vector {@code toLight}. For a directional light,
   * that vector has length 1, so the radius is scaled down.
   */
  private double size(double radius) {
    return light.w() == 0 ? radius / Light.DIRECTIONAL_DISTANCE : radius;
  }

  /**
   * Returns the ray parameter at which the ray ends. The ray stops just before the light, so that a
   * surface that touches the light does not block the ray.
   */
  private double end() {
    return light.w() == 0 ? Double.MAX_VALUE : 1 - 1e-5;
  }
}
