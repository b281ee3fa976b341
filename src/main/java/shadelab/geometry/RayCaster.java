package shadelab.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Casts rays towards lights through a {@link Bvh}; see {@link World#stopsLight}. One for each
 * thread.
 */
public final class RayCaster {
  /** Returned when a ray hits nothing. */
  public static final int MISS = -1;

  /** Triangles are this much fatter than drawn, so that no ray slips between two of them. */
  private static final double OVERLAP = 1e-9;

  private final Bvh bvh;
  private final int[] stack = new int[Bvh.MOST_DEPTH + 1];
  private final Vector3d origin = new Vector3d();
  private final Vector3d direction = new Vector3d();
  private final Vector3d inverse = new Vector3d();
  private double limit;
  private int lastBlocker = MISS;

  public RayCaster(Bvh bvh) {
    this.bvh = bvh;
  }

  /** Whether a triangle but {@code ignored} lies on {@code from + t·along}, for 0 < t < end. */
  public boolean blocked(Vector3dc from, Vector3dc along, double end, int ignored) {
    aim(from, along, end);
    // Neighbouring rays are mostly stopped by the same triangle.
    if (lastBlocker != MISS && lastBlocker != ignored && hits(lastBlocker)) {
      return true;
    }
    lastBlocker = search(ignored, true);
    return lastBlocker != MISS;
  }

  /** The nearest such triangle, or {@link #MISS}; {@link #distance} then gives its t. */
  public int nearest(Vector3dc from, Vector3dc along, double end, int ignored) {
    aim(from, along, end);
    return search(ignored, false);
  }

  public double distance() {
    return limit;
  }

  private void aim(Vector3dc from, Vector3dc along, double end) {
    origin.set(from);
    direction.set(along);
    inverse.set(reciprocal(along.x()), reciprocal(along.y()), reciprocal(along.z()));
    limit = end;
  }

  private static double reciprocal(double value) {
    return value == 0 ? 1e200 : 1 / value;
  }

  private int search(int ignored, boolean anyWillDo) {
    int[] links = bvh.links;
    int found = MISS;
    int depth = bvh.order.length == 0 ? 0 : 1;
    stack[0] = 0;
    while (depth > 0) {
      int node = stack[--depth];
      if (!enters(node)) {
        continue;
      }
      int first = links[2 * node];
      int count = links[2 * node + 1];
      if (count == 0) {
        stack[depth++] = first;
        stack[depth++] = first + 1;
      }
      for (int slot = first; slot < first + count; slot++) {
        if (bvh.order[slot] != ignored && hits(bvh.order[slot])) {
          found = bvh.order[slot];
          if (anyWillDo) {
            return found;
          }
        }
      }
    }
    return found;
  }

  /** The slab test. The ray's signs pick the near and far side, which saves six comparisons. */
  private boolean enters(int node) {
    float[] boxes = bvh.boxes;
    int at = 6 * node;
    int flipX = inverse.x < 0 ? 3 : 0;
    int flipY = inverse.y < 0 ? 3 : 0;
    int flipZ = inverse.z < 0 ? 3 : 0;
    double nearX = (boxes[at + flipX] - origin.x) * inverse.x;
    double nearY = (boxes[at + 1 + flipY] - origin.y) * inverse.y;
    double nearZ = (boxes[at + 2 + flipZ] - origin.z) * inverse.z;
    double farX = (boxes[at + 3 - flipX] - origin.x) * inverse.x;
    double farY = (boxes[at + 4 - flipY] - origin.y) * inverse.y;
    double farZ = (boxes[at + 5 - flipZ] - origin.z) * inverse.z;
    return Math.max(Math.max(nearX, nearY), Math.max(nearZ, 0))
        <= Math.min(Math.min(farX, farY), Math.min(farZ, limit)) * (1 + OVERLAP);
  }

  /** Möller and Trumbore's test. A hit shortens the ray. */
  private boolean hits(int triangle) {
    float[] xyz = bvh.positions;
    int a = 3 * bvh.indices[3 * triangle];
    int b = 3 * bvh.indices[3 * triangle + 1];
    int c = 3 * bvh.indices[3 * triangle + 2];
    double ax = xyz[a];
    double ay = xyz[a + 1];
    double az = xyz[a + 2];
    double e1x = xyz[b] - ax;
    double e1y = xyz[b + 1] - ay;
    double e1z = xyz[b + 2] - az;
    double e2x = xyz[c] - ax;
    double e2y = xyz[c + 1] - ay;
    double e2z = xyz[c + 2] - az;
    double px = direction.y * e2z - direction.z * e2y;
    double py = direction.z * e2x - direction.x * e2z;
    double pz = direction.x * e2y - direction.y * e2x;
    double scale = 1 / (e1x * px + e1y * py + e1z * pz);
    double sx = origin.x - ax;
    double sy = origin.y - ay;
    double sz = origin.z - az;
    double u = (sx * px + sy * py + sz * pz) * scale;
    if (!(u >= -OVERLAP && u <= 1 + OVERLAP)) {
      return false;
    }
    double qx = sy * e1z - sz * e1y;
    double qy = sz * e1x - sx * e1z;
    double qz = sx * e1y - sy * e1x;
    double v = direction.dot(qx, qy, qz) * scale;
    double t = (e2x * qx + e2y * qy + e2z * qz) * scale;
    if (v >= -OVERLAP
        && u + v <= 1 + OVERLAP
        && t > 0
        && t < limit
        && bvh.world.stopsLight(triangle, scale < 0, u, v)) {
      limit = t;
      return true;
    }
    return false;
  }
}
