package shadelab.geometry;

import org.joml.Matrix3x2dc;

/**
 * How a normal map lies on a mesh's texture coordinates, which decides the tangents that are
 * generated for it.
 *
 * @param secondUvs whether the map uses the mesh's second set of texture coordinates
 * @param u with {@code v}, the unit direction in those coordinates in which the image's own u grows
 * @param mirrored whether the image is mirrored relative to those coordinates
 */
public record TangentAxes(boolean secondUvs, double u, double v, boolean mirrored) {
  /** For an image that uses the mesh's first texture coordinates unchanged. */
  public static final TangentAxes PLAIN = new TangentAxes(false, 1, 0, false);

  /**
   * {@code transform} takes the mesh's coordinates to the image's. Only the direction of its
   * inverse's first column is kept, so a change of tiling or offset needs no new tangents.
   */
  public static TangentAxes of(boolean secondUvs, Matrix3x2dc transform) {
    double determinant = transform.determinant();
    if (determinant == 0) {
      return new TangentAxes(secondUvs, 1, 0, false);
    }
    double length = Math.copySign(Math.hypot(transform.m11(), transform.m01()), determinant);
    // Adding zero turns −0 into 0, which records would otherwise tell apart.
    return new TangentAxes(
        secondUvs,
        transform.m11() / length + 0.0,
        -transform.m01() / length + 0.0,
        determinant < 0);
  }
}
