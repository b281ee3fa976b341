package shadelab.geometry;

import java.util.Arrays;
import org.joml.Vector3d;

/** Finds the vertices that are one point, though a seam or a rounding error keeps them apart. */
final class Welder {
  /** As a share of the model's diagonal: above six printed digits' error, far below a pixel. */
  private static final double TOLERANCE = 1e-5;

  /** Cells this much wider than the tolerance mean that most searches touch only one. */
  private static final double CELL_IN_TOLERANCES = 16;

  private Welder() {}

  /** For each vertex, the first vertex at the same point. */
  static int[] weld(Mesh mesh) {
    float[] xyz = mesh.vertices().positions();
    int count = mesh.vertexCount();
    double tolerance = Math.max(TOLERANCE * mesh.bounds().diagonal(), 1e-30);
    float[] reach = reach(mesh, tolerance);
    double cell = CELL_IN_TOLERANCES * tolerance;
    int mask = Integer.highestOneBit(Math.max(2, count)) * 2 - 1;
    int[] firstInBucket = new int[mask + 1];
    Arrays.fill(firstInBucket, -1);
    int[] nextInBucket = new int[count];
    int[] point = new int[count];
    Vector3d here = new Vector3d();
    Vector3d there = new Vector3d();
    for (int v = 0; v < count; v++) {
      Vectors.load(xyz, v, here);
      point[v] = v;
      int searched = -1;
      for (int corner = 0; corner < 8 && point[v] == v; corner++) {
        int bucket =
            mask
                & hash(
                    here.x + side(corner, 1) * reach[v],
                    here.y + side(corner, 2) * reach[v],
                    here.z + side(corner, 4) * reach[v],
                    cell);
        for (int other = bucket == searched ? -1 : firstInBucket[bucket];
            other >= 0;
            other = nextInBucket[other]) {
          if (here.distance(Vectors.load(xyz, other, there)) <= Math.min(reach[v], reach[other])) {
            point[v] = other;
            break;
          }
        }
        searched = bucket;
      }
      if (point[v] == v) {
        int bucket = mask & hash(here.x, here.y, here.z, cell);
        nextInBucket[v] = firstInBucket[bucket];
        firstInBucket[bucket] = v;
      }
    }
    return point;
  }

  /** How far each vertex may move: never so far that fine detail in a large model collapses. */
  private static float[] reach(Mesh mesh, double tolerance) {
    float[] xyz = mesh.vertices().positions();
    int[] indices = mesh.faces().indices();
    float[] reach = new float[mesh.vertexCount()];
    Arrays.fill(reach, (float) tolerance);
    Vector3d a = new Vector3d();
    Vector3d b = new Vector3d();
    Vector3d c = new Vector3d();
    for (int i = 0; i < indices.length; i += 3) {
      Vectors.load(xyz, indices[i], a);
      Vectors.load(xyz, indices[i + 1], b);
      Vectors.load(xyz, indices[i + 2], c);
      double longest = Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a)));
      for (int corner = i; corner < i + 3 && longest > 0; corner++) {
        reach[indices[corner]] = Math.min(reach[indices[corner]], (float) (longest / 20));
      }
    }
    return reach;
  }

  private static int side(int corner, int bit) {
    return (corner & bit) == 0 ? -1 : 1;
  }

  private static int hash(double x, double y, double z, double cell) {
    long mixed =
        Math.round(x / cell) * 0x9E3779B97F4A7C15L
            + Math.round(y / cell) * 0xC2B2AE3D27D4EB4FL
            + Math.round(z / cell) * 0x165667B19E3779F9L;
    return (int) (mixed >>> 32);
  }
}
