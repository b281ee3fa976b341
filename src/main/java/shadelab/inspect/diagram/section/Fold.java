package shadelab.inspect.diagram.section;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.geometry.Adjacency;
import shadelab.geometry.Mesh;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;

/**
 * An edge at which two triangles of a mesh meet at an angle. Each triangle is named by its corner
 * at which the edge starts, counted in the world's indices.
 *
 * @param degrees the angle between the face normals before the object is scaled, which is the angle
 *     that is compared with the crease angle
 */
public record Fold(World world, int firstCorner, int secondCorner, double degrees) {
  /** Two triangles whose normals differ by less than this count as parts of one flat face. */
  private static final double MIN_DEGREES = 0.5;

  /** Returns the fold of a body that is nearest to a point, or nothing if the body is flat. */
  public static Optional<Fold> nearest(World world, World.Body body, Vector3dc point) {
    Adjacency adjacency = body.instance().adjacency();
    Mesh mesh = body.instance().mesh();
    IntFunction<Vector3d> normal =
        corner ->
            Vectors.areaNormal(
                mesh.vertices().positions(), mesh.faces().indices(), corner / 3, new Vector3d());
    int offset = 3 * body.firstTriangle();
    return IntStream.range(0, adjacency.edgeCount())
        .filter(edge -> adjacency.firstUse(edge + 1) - adjacency.firstUse(edge) == 2)
        .mapToObj(
            edge -> {
              int first = adjacency.corner(adjacency.firstUse(edge));
              int second = adjacency.corner(adjacency.firstUse(edge) + 1);
              double angle = Math.toDegrees(normal.apply(first).angle(normal.apply(second)));
              return new Fold(world, offset + first, offset + second, angle);
            })
        .filter(fold -> fold.degrees > MIN_DEGREES && fold.degrees < 180 - MIN_DEGREES)
        .min(
            Comparator.comparingDouble(
                fold -> Vectors.nearestOnSegment(fold.start(), fold.end(), point).distance(point)));
  }

  public Vector3d start() {
    return position(firstCorner);
  }

  public Vector3d end() {
    return position(Adjacency.nextCorner(firstCorner));
  }

  /** Returns the vertex of a corner's triangle that is not on the edge. */
  public Vector3d opposite(int corner) {
    return position(Adjacency.nextCorner(Adjacency.nextCorner(corner)));
  }

  /** Returns the normal that a corner's triangle uses at the start of the edge. */
  public Vector3d vertexNormal(int corner) {
    int next = Adjacency.nextCorner(corner);
    int atStart =
        position(corner).distance(start()) < position(next).distance(start()) ? corner : next;
    return Vectors.at(world.normals(), world.indices()[atStart]);
  }

  private Vector3d position(int corner) {
    return Vectors.at(world.positions(), world.indices()[corner]);
  }
}
