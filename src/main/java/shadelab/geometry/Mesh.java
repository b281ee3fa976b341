package shadelab.geometry;

import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Indexed triangles in their own coordinates. Its arrays never change, so it compares by identity.
 */
public final class Mesh {
  /** The smoothing group of a triangle whose file says nothing about smoothing. */
  public static final int NO_GROUP = -1;

  private final Vertices vertices;
  private final Faces faces;
  private final Vector3dc origin;
  private final Box bounds;
  private @Nullable Adjacency adjacency;
  private float @Nullable [] bitangents;

  /**
   * Per-vertex data. An array is empty when the mesh has none of it.
   *
   * @param normals x, y, z; zero for a vertex that has none
   * @param tangents x, y, z, and the handedness w: the bitangent is w · normal × tangent. All four
   *     are zero for a vertex that has no tangent
   * @param uvs u, v, with v = 0 at the bottom of the texture
   * @param secondUvs the same, for the images that a model lays differently
   * @param colors red, green, blue, 0 to 1
   * @param alphas opacity, 0 to 1
   */
  public record Vertices(
      float[] positions,
      float[] normals,
      float[] tangents,
      float[] uvs,
      float[] secondUvs,
      float[] colors,
      float[] alphas) {
    /** The second set of texture coordinates if it is asked for and present, or else the first. */
    public float[] uvs(boolean second) {
      return second && secondUvs.length > 0 ? secondUvs : uvs;
    }
  }

  /**
   * Per-triangle data.
   *
   * @param parts which of the model's materials each triangle uses
   * @param groups smoothing groups: 0 is faceted, and {@link #NO_GROUP} leaves it to the crease
   *     angle
   */
  public record Faces(int[] indices, int[] parts, int[] groups) {}

  Mesh(Vertices vertices, Faces faces, Vector3dc origin) {
    this.vertices = vertices;
    this.faces = faces;
    this.origin = origin;
    bounds = Box.of(vertices.positions(), 0, vertexCount());
  }

  public Vertices vertices() {
    return vertices;
  }

  public Faces faces() {
    return faces;
  }

  /** Added to every position. It keeps the floats precise in a model far from (0, 0, 0). */
  public Vector3dc origin() {
    return origin;
  }

  /** The box round the stored positions, without {@link #origin}. */
  public Box bounds() {
    return bounds;
  }

  public int vertexCount() {
    return vertices.positions().length / 3;
  }

  public int triangleCount() {
    return faces.indices().length / 3;
  }

  public double area() {
    Vector3d normal = new Vector3d();
    double sum = 0;
    for (int t = 0; t < triangleCount(); t++) {
      sum += Vectors.areaNormal(vertices.positions(), faces.indices(), t, normal).length();
    }
    return sum / 2;
  }

  /**
   * Whether its normals, if it has any, are on the side from which nearly all its triangles run
   * anticlockwise.
   */
  public boolean normalsFollowWinding() {
    Vector3d face = new Vector3d();
    Vector3d given = new Vector3d();
    long opposed =
        IntStream.range(0, vertices.normals().length == 0 ? 0 : triangleCount())
            .filter(
                t ->
                    Vectors.areaNormal(vertices.positions(), faces.indices(), t, face)
                            .dot(Vectors.load(vertices.normals(), faces.indices()[3 * t], given))
                        < 0)
            .count();
    return opposed <= 0.05 * triangleCount();
  }

  /** The same triangles on other points, with the normals and tangents that they have there. */
  public Mesh displaced(float[] positions) {
    float[] normals = new float[positions.length];
    Vector3d face = new Vector3d();
    Vector3d sum = new Vector3d();
    for (int corner = 0; corner < faces.indices().length; corner++) {
      if (corner % 3 == 0) {
        Vectors.areaNormal(positions, faces.indices(), corner / 3, face);
      }
      int vertex = faces.indices()[corner];
      Vectors.store(Vectors.load(normals, vertex, sum).add(face), normals, vertex);
    }
    return new Mesh(
        new Vertices(
            positions,
            normals,
            Tangents.moved(this, positions, normals),
            vertices.uvs(),
            vertices.secondUvs(),
            vertices.colors(),
            vertices.alphas()),
        faces,
        new Vector3d());
  }

  /** The x, y and z of each bitangent, worked out on first use. Empty if there are no tangents. */
  public synchronized float[] bitangents() {
    if (bitangents == null) {
      bitangents = Tangents.bitangents(vertices);
    }
    return bitangents;
  }

  /** Which triangles meet where; worked out on first use. */
  public synchronized Adjacency adjacency() {
    if (adjacency == null) {
      adjacency = new Adjacency(this);
    }
    return adjacency;
  }
}
