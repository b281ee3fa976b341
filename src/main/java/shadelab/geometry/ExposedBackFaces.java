package shadelab.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds closed surfaces that pass through themselves and show their inside, whose far side cannot
 * be left undrawn. It looks along each axis through a grid of rays, so a fold that lies between
 * them all goes unnoticed.
 */
final class ExposedBackFaces {
  private static final int RAYS = 96;

  /** Off centre, so that the rays miss the edges of meshes with round coordinates. */
  private static final double PLACE_IN_CELL = 0.4142;

  private ExposedBackFaces() {}

  /** {@code outward} is +1 if the triangles run counter-clockwise seen from outside, or else −1. */
  static boolean existIn(Mesh mesh, int outward) {
    return IntStream.range(0, 3).anyMatch(axis -> existIn(mesh, outward, axis));
  }

  private static boolean existIn(Mesh mesh, int outward, int axis) {
    float[] xyz = mesh.vertices().positions();
    int[] indices = mesh.faces().indices();
    float[] u = inCells(mesh, (axis + 1) % 3);
    float[] v = inCells(mesh, (axis + 2) % 3);
    // For each ray, the span of the faces that it enters by (even) and leaves by (odd).
    double[] first = new double[2 * RAYS * RAYS];
    double[] last = new double[first.length];
    Arrays.fill(first, Double.POSITIVE_INFINITY);
    Arrays.fill(last, Double.NEGATIVE_INFINITY);
    for (int corner = 0; corner < indices.length; corner += 3) {
      int a = indices[corner];
      int b = indices[corner + 1];
      int c = indices[corner + 2];
      double area = (double) (u[b] - u[a]) * (v[c] - v[a]) - (double) (u[c] - u[a]) * (v[b] - v[a]);
      int right = Math.min(RAYS - 1, (int) Math.floor(Math.max(u[a], Math.max(u[b], u[c]))));
      int top = Math.min(RAYS - 1, (int) Math.floor(Math.max(v[a], Math.max(v[b], v[c]))));
      for (int y = (int) Math.ceil(Math.min(v[a], Math.min(v[b], v[c]))); y <= top; y++) {
        for (int x = (int) Math.ceil(Math.min(u[a], Math.min(u[b], u[c]))); x <= right; x++) {
          double forB =
              ((double) (x - u[a]) * (v[c] - v[a]) - (double) (u[c] - u[a]) * (y - v[a])) / area;
          double forC =
              ((double) (u[b] - u[a]) * (y - v[a]) - (double) (x - u[a]) * (v[b] - v[a])) / area;
          if (forB >= 0 && forC >= 0 && forB + forC <= 1) {
            double depth =
                (1 - forB - forC) * xyz[3 * a + axis]
                    + forB * xyz[3 * b + axis]
                    + forC * xyz[3 * c + axis];
            int at = 2 * (y * RAYS + x) + (area * outward < 0 ? 0 : 1);
            first[at] = Math.min(first[at], depth);
            last[at] = Math.max(last[at], depth);
          }
        }
      }
    }
    return IntStream.range(0, RAYS * RAYS)
        .anyMatch(ray -> first[2 * ray + 1] < first[2 * ray] || last[2 * ray] > last[2 * ray + 1]);
  }

  /** One coordinate of every vertex, scaled so that the rays are at the whole numbers. */
  private static float[] inCells(Mesh mesh, int axis) {
    float[] xyz = mesh.vertices().positions();
    double low = mesh.bounds().corner(0).get(axis);
    double scale = RAYS / (mesh.bounds().corner(7).get(axis) - low + 1e-300);
    float[] cells = new float[mesh.vertexCount()];
    for (int vertex = 0; vertex < cells.length; vertex++) {
      cells[vertex] = (float) ((xyz[3 * vertex + axis] - low) * scale - PLACE_IN_CELL);
    }
    return cells;
  }
}
