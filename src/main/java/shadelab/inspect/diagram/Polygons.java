package shadelab.inspect.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.geometry.Vectors;
import shadelab.inspect.panel.canvas.Area;
import shadelab.render.gbuffer.SimpleInterpolation;

/** Plane geometry for the diagrams that draw a convex polygon. */
final class Polygons {
  private Polygons() {}

  static Vector2d centre(List<Vector2d> corners) {
    Vector2d sum = new Vector2d();
    corners.forEach(sum::add);
    return sum.div(corners.size());
  }

  /** Returns the corners with the first corner repeated at the end, for drawing the outline. */
  static List<Vector2d> closed(List<Vector2d> corners) {
    return Stream.concat(corners.stream(), corners.stream().limit(1)).toList();
  }

  /** Returns the smallest rectangle that contains the points. */
  static Area bounds(List<Vector2d> points) {
    Vector2d low = new Vector2d(points.get(0));
    Vector2d high = new Vector2d(low);
    for (Vector2d point : points) {
      low.min(point);
      high.max(point);
    }
    return new Area(low.x, low.y, Math.max(1e-9, high.x - low.x), Math.max(1e-9, high.y - low.y));
  }

  /**
   * Returns the point of a polygon that is nearest to a position. The polygon is shrunk slightly
   * first, so that a pin at the result stays on the polygon when it moves to a pixel's centre.
   */
  static Vector2d nearestInside(List<Vector2d> corners, Vector2dc position) {
    Vector2d centre = centre(corners);
    List<Vector2d> shrunk =
        closed(corners.stream().map(corner -> corner.lerp(centre, 0.03, new Vector2d())).toList());
    if (Sketch.path(shrunk).contains(position.x(), position.y())) {
      return new Vector2d(position);
    }
    return IntStream.range(1, shrunk.size())
        .mapToObj(
            k ->
                Vectors.nearestOnSegment(
                    new Vector3d(shrunk.get(k - 1), 0),
                    new Vector3d(shrunk.get(k), 0),
                    new Vector3d(position, 0)))
        .map(point -> new Vector2d(point.x, point.y))
        .min(Comparator.comparingDouble(position::distance))
        .orElseThrow();
  }

  /** Returns the barycentric coordinates of a position in a triangle. */
  static Vector3d weights(List<Vector2d> triangle, Vector2dc position) {
    List<SimpleInterpolation.Vertex> at =
        triangle.stream().map(one -> new SimpleInterpolation.Vertex(one.x, one.y, 1)).toList();
    return SimpleInterpolation.screenWeights(
        at.get(0), at.get(1), at.get(2), position.x(), position.y());
  }

  /**
   * Returns the point of a triangle in 3D that corresponds to a position in a drawing of the
   * triangle. A position outside the drawing gives the nearest point inside.
   */
  static Optional<Vector3dc> pointOn(
      List<Vector3dc> vertices, List<Vector2d> drawn, Vector2dc position) {
    Vector3dc point =
        SimpleInterpolation.interpolate(
            weights(drawn, nearestInside(drawn, position)),
            vertices.get(0),
            vertices.get(1),
            vertices.get(2));
    return Optional.of(point).filter(Vector3dc::isFinite);
  }
}
