package shadelab.analysis.section;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.geometry.Adjacency;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;

/**
 * The scene cut by a plane through a point, in the plane's own coordinates, with that point at the
 * origin and y as near to the world's up as the plane allows.
 */
public record SceneSection(
    Vector3dc origin, Vector3dc across, Vector3dc upward, List<Segment> segments) {
  /** Where one triangle meets the plane. */
  public record Segment(Vector2dc from, Vector2dc to) {}

  /** Cuts along the plane of two directions from a point. The first ends up on the left. */
  public static SceneSection through(
      World world, Vector3dc point, Vector3dc first, Vector3dc second) {
    Vector3d normal = Vectors.unit(first.cross(second, new Vector3d()));
    if (normal.lengthSquared() == 0) {
      normal = Vectors.perpendicular(first);
    }
    Vector3d across = Vectors.perpendicular(normal);
    Vector3d upward = normal.cross(across, new Vector3d());
    SceneSection slice =
        new SceneSection(
            point,
            across.dot(first) > across.dot(second) ? across.negate() : across,
            upward.y < 0 ? upward.negate() : upward,
            new ArrayList<>());
    double[] heights = new double[world.vertexCount()];
    Vector3d vertex = new Vector3d();
    for (int v = 0; v < heights.length; v++) {
      heights[v] = Vectors.load(world.positions(), v, vertex).sub(point).dot(normal);
    }
    int[] indices = world.indices();
    List<Vector2dc> ends = new ArrayList<>();
    for (int corner = 0; corner < indices.length; corner++) {
      int a = indices[corner];
      int b = indices[Adjacency.nextCorner(corner)];
      if ((heights[a] > 0) != (heights[b] > 0)) {
        ends.add(
            slice.place(
                Vectors.at(world.positions(), a)
                    .lerp(
                        Vectors.at(world.positions(), b), heights[a] / (heights[a] - heights[b]))));
      }
      if (ends.size() == 2) {
        slice.segments.add(new Segment(ends.get(0), ends.get(1)));
        ends.clear();
      }
    }
    return slice;
  }

  public Vector2d place(Vector3dc point) {
    return direction(point.sub(origin, new Vector3d()));
  }

  public Vector2d direction(Vector3dc vector) {
    return new Vector2d(vector.dot(across), vector.dot(upward));
  }
}
