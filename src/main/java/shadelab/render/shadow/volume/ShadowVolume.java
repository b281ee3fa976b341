package shadelab.render.shadow.volume;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.joml.Vector3d;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;
import shadelab.base.IntList;
import shadelab.base.Job;
import shadelab.base.Workers;
import shadelab.geometry.Adjacency;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.render.raster.Projection;
import shadelab.render.raster.Rasterizer;
import shadelab.render.raster.SpanSink;
import shadelab.scene.Shadows;

/**
 * A shadow volume (Crow, 1977), which encloses all the points that a light cannot reach. Its faces
 * are wound counter-clockwise as seen from outside.
 *
 * <p>Each triangle that casts a shadow is oriented to face the light, and forms the near cap of a
 * prism that extends to infinity. Where two prisms share a side with opposite windings, the two
 * sides cancel. On a closed mesh, only the sides at the silhouette edges remain.
 *
 * <p>To find these sides, each casting triangle adds +1 or −1 to each of its edges, depending on
 * the direction in which the triangle runs along that edge. An edge between two casting triangles
 * gets +1 − 1 = 0, and needs no side. A silhouette edge gets ±1, and needs one side. The same count
 * also handles open edges, edges with three faces, and duplicate faces.
 */
public final class ShadowVolume {
  private static final int SLICE_SIZE = 8192;

  private final World world;
  private final Vector4dc light;
  private final Shadows.Algorithm algorithm;

  /**
   * How each triangle casts a shadow. The value is +1 with the triangle's own winding, −1 with the
   * reversed winding, and 0 for no shadow.
   */
  private final byte[] casting;

  private final IntList faces;
  private final IntList edges;
  private final int sideCount;

  /** The types of face in a shadow volume. */
  public enum FaceType {
    SIDE,
    NEAR_CAP,
    FAR_CAP
  }

  /**
   * Builds the volume for a light, which is in homogeneous coordinates. Reuses the arrays of {@code
   * spare}.
   */
  public ShadowVolume(
      World world,
      Vector4dc light,
      Shadows.Algorithm algorithm,
      Shadows.Edges extruded,
      @Nullable ShadowVolume spare) {
    this.world = world;
    this.light = light;
    this.algorithm = algorithm;
    casting =
        spare != null && spare.casting.length == world.triangleCount()
            ? spare.casting
            : new byte[world.triangleCount()];
    faces = spare != null ? spare.faces : new IntList();
    edges = spare != null ? spare.edges : new IntList();
    faces.clear();
    edges.clear();
    List<World.Body> bodies = world.bodies();
    boolean[] twoSided = new boolean[bodies.size()];
    for (int i = 0; i < twoSided.length; i++) {
      World.Body body = bodies.get(i);
      twoSided[i] =
          extruded == Shadows.Edges.ALL
              || body.hasSurface(part -> part.isFullyCutOut() || part.passesLight())
              || enclosesLight(body);
      orient(body, twoSided[i]);
      if (extruded == Shadows.Edges.ALL) {
        extrudeEveryEdge(body);
      } else {
        addSilhouette(body);
      }
    }
    sideCount = faceCount();
    for (int i = 0; i < twoSided.length; i++) {
      Job.current().checkpoint();
      addCaps(bodies.get(i), twoSided[i]);
    }
  }

  public Vector4dc light() {
    return light;
  }

  public Shadows.Algorithm algorithm() {
    return algorithm;
  }

  /**
   * Returns the number of triangles in the volume. The sides are numbered first, and then the caps.
   */
  public int faceCount() {
    return faces.size() / 3;
  }

  public int sideCount() {
    return sideCount;
  }

  /** Returns the number of edges that were extruded. */
  public int edgeCount() {
    return edges.size() / 2;
  }

  /** Returns the world's vertex index for end 0 or end 1 of an extruded edge. */
  public int edgeVertex(int edge, int end) {
    return edges.get(2 * edge + end);
  }

  /**
   * Returns the vertex index of a face's corner, in the numbering of {@link
   * Rasterizer#drawExtruded}.
   */
  public int vertex(int face, int corner) {
    return faces.get(3 * face + corner);
  }

  public FaceType faceType(int face) {
    return face < sideCount
        ? FaceType.SIDE
        : faces.get(3 * face) < world.vertexCount() ? FaceType.NEAR_CAP : FaceType.FAR_CAP;
  }

  /** Returns the index of the body that casts a face. */
  public int bodyIndex(int face) {
    int vertex = faces.get(3 * face) % world.vertexCount();
    return (int) world.bodies().stream().takeWhile(body -> body.endVertex() <= vertex).count();
  }

  /** Rasterizes the first {@code count} faces. */
  public void draw(int count, Projection view, SpanSink sink) {
    Rasterizer.drawExtruded(world, light, faces.array(), count, view, sink);
  }

  /**
   * Decides which of a body's triangles cast shadows, and with which winding.
   *
   * <p>Light from outside a closed mesh must enter through a triangle that faces the light, so
   * those triangles are sufficient. Using only those triangles halves the work, and makes the
   * stencil count inside a simple shadow 1 instead of 2.
   */
  private void orient(World.Body body, boolean twoSided) {
    Adjacency adjacency = body.instance().adjacency();
    Workers.forEachSlice(
        body.instance().mesh().triangleCount(),
        SLICE_SIZE,
        (from, to) -> {
          float[] xyz = world.positions();
          Vector3d normal = new Vector3d();
          for (int meshTriangle = from; meshTriangle < to; meshTriangle++) {
            int triangle = body.firstTriangle() + meshTriangle;
            int a = 3 * world.indices()[3 * triangle];
            Vectors.areaNormal(xyz, world.indices(), triangle, normal);
            int facing =
                normal.dot(
                            light.x() - light.w() * xyz[a],
                            light.y() - light.w() * xyz[a + 1],
                            light.z() - light.w() * xyz[a + 2])
                        >= 0
                    ? 1
                    : -1;
            boolean casts =
                twoSided
                    ? !world.surface(triangle).isFullyCutOut()
                        && !world.passesLight(triangle, facing > 0)
                    : facing * adjacency.orientation(meshTriangle) * body.mirror() >= 0;
            casting[triangle] = (byte) (casts ? facing : 0);
          }
        });
  }

  /**
   * Returns whether the light is inside or on a closed piece of the body. The method sums the
   * signed solid angles of the triangles as seen from the light, and the sum is 0 for a light
   * outside. Each solid angle uses the formula of Van Oosterom and Strackee (1983).
   */
  private boolean enclosesLight(World.Body body) {
    Vector3d centre = new Vector3d(light.x(), light.y(), light.z());
    if (light.w() == 0 || body.bounds().distanceTo(centre) > 0) {
      return false;
    }
    Vector3d a = new Vector3d();
    Vector3d b = new Vector3d();
    Vector3d c = new Vector3d();
    int[] indices = world.indices();
    double halfAngle = 0;
    for (int t = body.firstTriangle(); t < body.endTriangle(); t++) {
      int shell = body.instance().adjacency().orientation(t - body.firstTriangle());
      if (shell != 0) {
        Vectors.normalizeOrZero(Vectors.load(world.positions(), indices[3 * t], a).sub(centre));
        Vectors.normalizeOrZero(Vectors.load(world.positions(), indices[3 * t + 1], b).sub(centre));
        Vectors.normalizeOrZero(Vectors.load(world.positions(), indices[3 * t + 2], c).sub(centre));
        double divisor = 1 + a.dot(b) + b.dot(c) + c.dot(a);
        halfAngle += shell * Math.atan2(a.dot(b.cross(c)), divisor);
      }
    }
    return Math.abs(halfAngle) > 0.01;
  }

  private void addSilhouette(World.Body body) {
    int edgeCount = body.instance().adjacency().edgeCount();
    IntList[] found = new IntList[(edgeCount + SLICE_SIZE - 1) / SLICE_SIZE];
    Workers.forEachSlice(
        edgeCount, SLICE_SIZE, (from, to) -> found[from / SLICE_SIZE] = silhouette(body, from, to));
    for (IntList sides : found) {
      for (int i = 0; i < sides.size(); i += 2) {
        addSides(sides.get(i), sides.get(i + 1));
      }
    }
  }

  /**
   * Finds the silhouette edges in a range of edges. Returns two integers for each silhouette edge:
   * the triangle corner at which the edge starts, and the signed number of sides to add.
   */
  private IntList silhouette(World.Body body, int fromEdge, int toEdge) {
    Adjacency adjacency = body.instance().adjacency();
    IntList sides = new IntList();
    int first = body.firstTriangle();
    int use = adjacency.firstUse(fromEdge);
    for (int edge = fromEdge; edge < toEdge; edge++) {
      int count = 0;
      int end = adjacency.firstUse(edge + 1);
      do {
        count += adjacency.direction(use) * casting[first + adjacency.corner(use) / 3];
      } while (++use != end);
      if (count != 0) {
        sides.add(3 * first + adjacency.corner(use - 1));
        sides.add(count * adjacency.direction(use - 1));
      }
    }
    return sides;
  }

  private void extrudeEveryEdge(World.Body body) {
    for (int corner = 3 * body.firstTriangle(); corner < 3 * body.endTriangle(); corner++) {
      if (casting[corner / 3] != 0) {
        addSides(corner, casting[corner / 3]);
      }
    }
  }

  /**
   * Extrudes the edge that starts at a triangle corner. Adds |count| sides, with the reversed
   * winding if the count is negative.
   */
  private void addSides(int corner, int count) {
    int a = world.indices()[count > 0 ? corner : Adjacency.nextCorner(corner)];
    int b = world.indices()[count > 0 ? Adjacency.nextCorner(corner) : corner];
    int far = world.vertexCount();
    edges.add(a);
    edges.add(b);
    // Two opposite sides of one edge cancel exactly only if both quads are split along the same
    // diagonal. So the vertices' positions choose the diagonal.
    boolean ascending =
        Arrays.compare(world.positions(), 3 * a, 3 * a + 3, world.positions(), 3 * b, 3 * b + 3)
            < 0;
    for (int side = 0; side < Math.abs(count); side++) {
      faces.add(ascending ? b : a, ascending ? a : b + far, ascending ? a + far : b);
      // For a directional light, all the extruded vertices meet at one point at infinity. Each side
      // is then a single triangle, and no far cap is needed.
      if (light.w() != 0) {
        faces.add(ascending ? b : a, a + far, b + far);
      }
    }
  }

  /**
   * Adds a body's caps. z-pass needs no far caps, and needs a near cap only where the eye can see
   * the unlit side of a casting triangle. The other algorithms need closed volumes.
   */
  private void addCaps(World.Body body, boolean twoSided) {
    boolean capped = algorithm != Shadows.Algorithm.Z_PASS;
    boolean capAll = capped || twoSided || body.mayShowInside();
    int first = body.firstTriangle();
    Adjacency adjacency = body.instance().adjacency();
    IntPredicate hasCap = t -> casting[first + t] != 0 && (capAll || adjacency.orientation(t) == 0);
    int stride = capped && light.w() != 0 ? 6 : 3;
    int count = body.endTriangle() - first;
    // Count the caps in each slice first. Each thread then has a fixed offset at which to write its
    // caps.
    int[] starts = new int[(count + SLICE_SIZE - 1) / SLICE_SIZE + 1];
    starts[0] = faces.size();
    Workers.forEachSlice(
        count,
        SLICE_SIZE,
        (from, to) -> {
          int caps = 0;
          for (int t = from; t < to; t++) {
            caps += hasCap.test(t) ? 1 : 0;
          }
          starts[from / SLICE_SIZE + 1] = stride * caps;
        });
    for (int slice = 1; slice < starts.length; slice++) {
      starts[slice] += starts[slice - 1];
    }
    faces.extend(starts[starts.length - 1] - faces.size());
    Workers.forEachSlice(
        count,
        SLICE_SIZE,
        (from, to) -> {
          for (int t = from, at = starts[from / SLICE_SIZE]; t < to; t++) {
            if (hasCap.test(t)) {
              setCaps(first + t, at, stride > 3);
              at += stride;
            }
          }
        });
  }

  private void setCaps(int triangle, int at, boolean withFarCap) {
    int[] indices = world.indices();
    int[] corners = faces.array();
    corners[at] = indices[3 * triangle];
    corners[at + 1] = indices[3 * triangle + (casting[triangle] > 0 ? 1 : 2)];
    corners[at + 2] = indices[3 * triangle + (casting[triangle] > 0 ? 2 : 1)];
    if (withFarCap) {
      corners[at + 3] = corners[at + 2] + world.vertexCount();
      corners[at + 4] = corners[at + 1] + world.vertexCount();
      corners[at + 5] = corners[at] + world.vertexCount();
    }
  }
}
