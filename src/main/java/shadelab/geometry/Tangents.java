package shadelab.geometry;

import org.joml.Vector3d;

/**
 * The directions in which u and v grow at each vertex, for normal maps.
 *
 * @param tangents x, y, z at right angles to the normal, and w: +1 if normal × tangent is the way
 *     of v, and otherwise −1
 * @param bitangents x, y, z
 */
public record Tangents(float[] tangents, float[] bitangents) {
  /** A mesh with no texture coordinates gets any two directions along its surface. */
  static Tangents of(Mesh mesh) {
    float[] xyz = mesh.vertices().positions();
    float[] uvs = mesh.vertices().uvs();
    int[] indices = mesh.faces().indices();
    float[] alongU = new float[xyz.length];
    float[] alongV = new float[xyz.length];
    Vector3d sum = new Vector3d();
    for (int first = 0; first < indices.length && uvs.length > 0; first += 3) {
      int a = indices[first];
      int b = indices[first + 1];
      int c = indices[first + 2];
      Vector3d e1 = Vectors.at(xyz, b).sub(Vectors.at(xyz, a));
      Vector3d e2 = Vectors.at(xyz, c).sub(Vectors.at(xyz, a));
      double u1 = uvs[2 * b] - uvs[2 * a];
      double v1 = uvs[2 * b + 1] - uvs[2 * a + 1];
      double u2 = uvs[2 * c] - uvs[2 * a];
      double v2 = uvs[2 * c + 1] - uvs[2 * a + 1];
      // Solving e = Δu·T + Δv·B for both edges, without the division, weights each triangle by its
      // size.
      double side = Math.signum(u1 * v2 - u2 * v1);
      for (int corner = first; corner < first + 3; corner++) {
        int vertex = indices[corner];
        Vectors.store(
            Vectors.load(alongU, vertex, sum).fma(side * v2, e1).fma(-side * v1, e2),
            alongU,
            vertex);
        Vectors.store(
            Vectors.load(alongV, vertex, sum).fma(side * u1, e2).fma(-side * u2, e1),
            alongV,
            vertex);
      }
    }
    float[] tangents = new float[4 * mesh.vertexCount()];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      Vector3d normal = Vectors.unit(Vectors.at(mesh.vertices().normals(), vertex));
      Vector3d tangent = Vectors.at(alongU, vertex);
      Vectors.unit(tangent.fma(-tangent.dot(normal), normal));
      tangent = tangent.lengthSquared() > 0 ? tangent : Vectors.perpendicular(normal);
      Vector3d across = normal.cross(tangent);
      double hand = across.dot(Vectors.load(alongV, vertex, sum)) < 0 ? -1 : 1;
      for (int axis = 0; axis < 4; axis++) {
        tangents[4 * vertex + axis] = (float) (axis == 3 ? hand : tangent.get(axis));
      }
      Vectors.store(across.mul(hand), alongV, vertex);
    }
    return new Tangents(tangents, alongV);
  }
}
