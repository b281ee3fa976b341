package shadelab.shadow;

import java.util.Optional;
import org.joml.Vector3d;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.raster.Projection;
import shadelab.scene.Shadows;

/**
 * A triangle's plane on one face of a shadow map. It tells whether {@link MapFilter} must give all
 * its points in a rectangle of the map the same answer, by comparing each texel there with the
 * plane once. Where there is any doubt it says so, and acne and every edge are still the filter's.
 */
final class ReceiverPlane {
  /** The verdicts. A lit one takes a pixel's normal to be on the same side as its corners'. */
  static final byte LIT = 1;

  static final byte DARK = 2;
  static final byte IN_DOUBT = 3;

  /** Far above the rounding of a depth from 0 to 1. */
  private static final double ROUNDING = 4e-6;

  private final float[] texels;
  private final Projection view;
  private final Shadows.Mapping settings;
  private final double offPlane;
  private final boolean linear;
  private final double perRange;

  /** The unit normal in the view's axes, and how far the view's eye is above the plane. */
  private final double right;

  private final double up;
  private final double forward;
  private final double height;

  /** Whether {@link MapLocator} may hold its slope down anywhere on the triangle. */
  private final boolean mayBeEdgeOn;

  /** Whether it may take the slope bias away, as it does from a triangle turned from the light. */
  private final boolean mayBeTurnedAway;

  /** A pixel's point may be as far as {@code offPlane} from its triangle, in the world's units. */
  ReceiverPlane(
      World world,
      int triangle,
      ShadowMap map,
      int face,
      Shadows.Mapping settings,
      double offPlane) {
    this.settings = settings;
    this.offPlane = offPlane;
    texels = map.texels(face);
    view = map.views().get(face);
    linear = map.isLinear();
    perRange = 1 / (view.far() - view.near());
    Vector3d normal =
        Vectors.unit(
            Vectors.areaNormal(world.positions(), world.indices(), triangle, new Vector3d()));
    right = normal.dot(view.right());
    up = normal.dot(view.up());
    forward = normal.dot(view.forward());
    height = -normal.dot(world.corner(triangle, 0).sub(view.eye()));
    double lightSide = Math.signum(view.perspective() ? height : -forward);
    double farthest = 0;
    double leastFacing = 1;
    for (int k = 0; k < 3; k++) {
      Vector3d own = Vectors.at(world.normals(), world.indices()[3 * triangle + k]);
      leastFacing = Math.min(leastFacing, lightSide * normal.dot(own));
      farthest = Math.max(farthest, world.corner(triangle, k).distance(view.eye()));
    }
    mayBeEdgeOn = !(1.01 * stretch(farthest) < MapLocator.STEEPEST);
    mayBeTurnedAway = leastFacing < 0.01;
  }

  /** Equal for triangles whose verdicts are the same everywhere. */
  record Key(float right, float up, float forward, float height) {}

  Optional<Key> key() {
    // Adding 0 turns −0 into 0.
    return mayBeEdgeOn || mayBeTurnedAway
        ? Optional.empty()
        : Optional.of(
            new Key(
                (float) right + 0f, (float) up + 0f, (float) forward + 0f, (float) height + 0f));
  }

  /** For points with texel coordinates in a rectangle. */
  byte verdict(double fromU, double fromV, double toU, double toV) {
    // Half a texel more than the filter reaches, for points that are off the plane.
    double reach = settings.pcf() / 2.0;
    int left = (int) Math.floor(fromU - reach);
    int top = (int) Math.floor(fromV - reach);
    int columns = (int) Math.floor(toU + reach) + 1 - left;
    int rows = (int) Math.floor(toV + reach) + 1 - top;
    boolean inside =
        left >= 0 && top >= 0 && left + columns <= view.width() && top + rows <= view.width();
    return inside && texels.length > 0 && !mayBeEdgeOn
        ? compare(left, top, columns, rows)
        : IN_DOUBT;
  }

  /**
   * Over these texels the triangle's depth is a tilted plane, to within its bend; it bends because
   * linear depth is convex in perspective. A tap expects that depth at its texel's centre, give or
   * take half a texel's slope.
   */
  private byte compare(int left, int top, int columns, int rows) {
    double topLeft = distanceAt(left, top);
    double topRight = distanceAt(left + columns, top);
    double bottomLeft = distanceAt(left, top + rows);
    double bottomRight = distanceAt(left + columns, top + rows);
    double nearest = Math.min(Math.min(topLeft, topRight), Math.min(bottomLeft, bottomRight));
    double farthest = Math.max(Math.max(topLeft, topRight), Math.max(bottomLeft, bottomRight));
    double depthTopLeft = depthAt(topLeft);
    double depthBottomLeft = depthAt(bottomLeft);
    double falling = depthAt(bottomRight) - depthTopLeft;
    double rising = depthAt(topRight) - depthBottomLeft;
    if (!(nearest > 0 && depthAt(farthest) < ShadowMap.EMPTY)
        || 2 * offPlane > view.pixelAt(nearest)) {
      return IN_DOUBT;
    }
    double across = (falling + rising) / (2 * columns);
    double down = (falling - rising) / (2 * rows);
    double middle = depthAt(distanceAt(left + columns / 2.0, top + rows / 2.0));
    double bend = Math.abs(2 * (depthTopLeft + depthBottomLeft) + falling + rising - 4 * middle);
    double slope = Math.abs(across) + Math.abs(down);
    // The most that the slope at any one point differs by, as a factor.
    double ratio = view.perspective() && linear ? farthest / nearest : 1;
    double spread = 1.01 * ratio * ratio;
    double doubt =
        bend
            + slope * spread / 2
            + ROUNDING
            + (depthAt(nearest + offPlane * stretch(farthest)) - depthAt(nearest));
    int corner = top * view.width() + left;
    double first = middle - across * (columns - 1) / 2 - down * (rows - 1) / 2;
    if (allOnSide(
        corner,
        columns,
        rows,
        1,
        first + doubt - bias(mayBeTurnedAway ? 0 : slope / spread),
        across,
        down)) {
      return LIT;
    }
    double most = bias(slope * spread) + slope * (spread - 1) * settings.pcf();
    return allOnSide(corner, columns, rows, -1, first - doubt - most, across, down)
        ? DARK
        : IN_DOUBT;
  }

  /** Whether every texel is deeper than a plane (side 1), or every one shallower (−1). */
  private boolean allOnSide(
      int corner, int columns, int rows, float side, double first, double across, double down) {
    float step = side * (float) across;
    for (int row = 0; row < rows; row++) {
      int at = corner + row * view.width();
      int end = at + columns;
      float start = side * (float) (first + row * down);
      float column = 0;
      do {
        if (!(side * texels[at] > start + column++ * step)) {
          return false;
        }
      } while (++at != end);
    }
    return true;
  }

  /** {@link ShadowMap#depthAt}, with its divisor worked out once. */
  private double depthAt(double distance) {
    return (distance - view.near()) * perRange * (linear ? 1 : view.far() / distance);
  }

  private double bias(double slope) {
    return settings.bias() + Math.min(MapLocator.slopeCap(settings), settings.slopeBias() * slope);
  }

  /** View z of the plane at a texel coordinate. */
  private double distanceAt(double u, double v) {
    double sideways = right * view.viewX(u) + up * view.viewY(v);
    return view.perspective() ? -height / (sideways + forward) : -(height + sideways) / forward;
  }

  /** How far view z moves when a point at about that z leaves the plane by a unit. */
  private double stretch(double distance) {
    return Math.abs(view.perspective() ? distance / height : 1 / forward);
  }
}
