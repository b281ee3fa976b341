package shadelab.geometry;

/**
 * Where one material's triangles have no surface, for the eye and the lights alike. It must be a
 * value.
 */
public interface CutOut {
  /** Whether nothing at all is left. */
  boolean isWhole();

  /** At the point of a mesh's triangle where its second and third corners have these weights. */
  boolean cuts(Mesh mesh, int triangle, double weightB, double weightC);
}
