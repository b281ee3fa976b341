package shadelab.inspect.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.inspect.overlay.FrustumClipper;
import shadelab.render.raster.Projection;

/**
 * The line across the visible part of the pinned triangle that lies under the pinned pixel's column
 * or row. The value u runs from 0 at the line's near end to 1 at its far end. The screen position s
 * runs from 0 to 1 between the pictures of those ends.
 *
 * @param sideways the camera's axis along which the line runs on the screen
 */
record SlantedLine(Projection view, Vector3dc sideways, Vector3dc near, Vector3dc far) {
  /** Returns the line of the column or of the row, whichever has the greater change in depth. */
  static SlantedLine through(PinnedPoint pin) {
    Projection view = pin.frame().gBuffer().view();
    List<Vector3dc> visible = new FrustumClipper(view).clip(pin.world(), pin.triangle()).kept();
    // The column comes first, so that it is chosen for a triangle that faces the camera.
    return Stream.of(view.up(), view.right())
        .flatMap(axis -> across(visible, view, axis, pin.point()).stream())
        .max(Comparator.comparingDouble(line -> Numbers.round(line.depth(1) / line.depth(0), 4)))
        .orElseThrow(
            () -> new DiagramUnavailable("This triangle is too small. Click a larger triangle."));
  }

  /** Cuts a polygon with the plane that contains the eye, a point and one of the camera's axes. */
  private static Optional<SlantedLine> across(
      List<Vector3dc> polygon, Projection view, Vector3dc axis, Vector3dc point) {
    Vector3d normal = point.sub(view.eye(), new Vector3d()).cross(axis);
    List<Vector3dc> ends = new ArrayList<>();
    for (int k = 0; k < polygon.size(); k++) {
      Vector3dc from = polygon.get(k);
      Vector3dc to = polygon.get((k + 1) % polygon.size());
      double before = from.sub(point, new Vector3d()).dot(normal);
      double after = to.sub(point, new Vector3d()).dot(normal);
      if ((before > 0) != (after > 0)) {
        ends.add(from.lerp(to, before / (before - after), new Vector3d()));
      }
    }
    ends.sort(Comparator.comparingDouble(end -> view.project(end).z));
    return ends.size() == 2 && ends.get(0).distance(ends.get(1)) > 0
        ? Optional.of(new SlantedLine(view, axis, ends.get(0), ends.get(1)))
        : Optional.empty();
  }

  Vector3d at(double u) {
    return near.lerp(far, u, new Vector3d());
  }

  /** Returns the view z of the line's point at u. */
  double depth(double u) {
    return view.project(at(u)).z;
  }

  /** Returns a point's view z, and its distance from the camera's axis along {@code sideways}. */
  Vector2d fromSide(Vector3dc point) {
    Vector3d offset = point.sub(view.eye(), new Vector3d());
    return new Vector2d(offset.dot(view.forward()), offset.dot(sideways));
  }

  /** Returns the screen position s of a point on the line. */
  double screenPosition(Vector3dc point) {
    return Numbers.clamp((slope(point) - slope(near)) / (slope(far) - slope(near)), 0, 1);
  }

  /** Returns the u that the eye sees at the screen position s. */
  double valueAt(double s) {
    return valueAt(s, depth(0), depth(1));
  }

  /** The perspective-correct interpolation between u = 0 and u = 1, at the given depths. */
  static double valueAt(double s, double nearDepth, double farDepth) {
    return s / farDepth / ((1 - s) / nearDepth + s / farDepth);
  }

  /**
   * Returns the point at a screen position. The ends are avoided, to keep a pin on the triangle.
   */
  Optional<Vector3dc> pinAt(double s) {
    return Optional.of(at(valueAt(Numbers.clamp(s, 0.02, 0.98))));
  }

  private double slope(Vector3dc point) {
    Vector2d side = fromSide(point);
    return side.y / side.x;
  }
}
