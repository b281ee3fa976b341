package shadelab.render.shadow.volume;

import java.util.List;

/**
 * The stencil count of shadow volumes for one pixel, written to be read.
 *
 * <p>A {@link ShadowVolume} encloses all the points that an object hides from the light. The ray
 * from the eye through a pixel enters a volume at a front face, and leaves the volume at a back
 * face. Both methods below count how many volumes contain the visible surface. The pixel is lit if
 * the count is 0, and is in shadow otherwise.
 *
 * <p>The pixel inspector uses this class. {@link StencilMask} is the fast version, and tests
 * compare the two versions.
 */
public final class SimpleStencilCount {
  private SimpleStencilCount() {}

  /**
   * A face of a shadow volume that the pixel's ray crosses.
   *
   * @param distance from the eye, along the view direction
   * @param entering true for a front face, where the ray enters the volume
   */
  public record Face(double distance, boolean entering) {
    /** A face passes the depth test if it is in front of the visible surface. */
    public boolean passesDepthTest(double surfaceDistance) {
      return distance < surfaceDistance;
    }
  }

  /**
   * z-pass (Heidmann, 1991) counts the faces between the eye and the surface. The count starts at
   * 0, which assumes that the eye is outside every volume. z-pass is therefore wrong when the eye
   * is in shadow, or when the near plane clips a face.
   */
  public static int zPass(List<Face> faces, double surfaceDistance) {
    int count = 0;
    for (Face face : faces) {
      if (face.passesDepthTest(surfaceDistance)) {
        count += face.entering() ? 1 : -1;
      }
    }
    return count;
  }

  /**
   * z-fail (Carmack's reverse, also found by Bilodeau and Songy) counts the faces behind the
   * surface. If every volume is closed with caps, the far end of the ray is outside every volume,
   * so a count that starts there at 0 is always correct. On the way back from the far end to the
   * surface, a back face leads into a volume, and a front face leads out of a volume. So the signs
   * are the opposite of z-pass's signs, and the position of the eye does not matter.
   *
   * <p>For example, a volume starts at distance 2 and ends at distance 6. For a surface at 4, only
   * the back face is behind the surface, so the count is 1. For a surface at 1, both faces are
   * behind the surface, so the count is −1 + 1 = 0.
   */
  public static int zFail(List<Face> faces, double surfaceDistance) {
    int count = 0;
    for (Face face : faces) {
      if (!face.passesDepthTest(surfaceDistance)) {
        count += face.entering() ? -1 : 1;
      }
    }
    return count;
  }
}
