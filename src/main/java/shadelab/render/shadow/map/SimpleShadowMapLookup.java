package shadelab.render.shadow.map;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.render.raster.Projection;
import shadelab.scene.Shadows;

/**
 * The shadow-map test (Williams, 1978) with percentage-closer filtering (PCF; Reeves, Salesin and
 * Cook, 1987), written to be read.
 *
 * <p>A {@link ShadowMap} is a z-buffer that was drawn from the light. Each texel stores the depth
 * of the nearest surface that the light sees there. A point is in shadow if it is farther from the
 * light than that stored depth.
 *
 * <p>{@link MapMask} is the fast version, and tests compare the two versions. The fast version adds
 * slope bias, normal offset, soft shadows, and filtering across the edges of a cube map.
 */
public final class SimpleShadowMapLookup {
  private SimpleShadowMapLookup() {}

  /**
   * Returns the fraction of the light that reaches a point, from 0 in full shadow to 1 in full
   * light.
   *
   * @param faceNormal the normal of the triangle that the point is on
   */
  public static double visibility(
      ShadowMap map, Shadows.Mapping settings, Vector3dc point, Vector3dc faceNormal) {
    // 1. Project the point into the light's view. A point light has a view for each cube face.
    // The coordinates u and v are in texels, so they run from 0 to the map's size.
    int face = map.faceOf(point);
    Projection light = map.views().get(face);
    Vector3d projected = light.project(point);
    double u = projected.x;
    double v = projected.y;
    if (u < 0
        || v < 0
        || u > map.size()
        || v > map.size()
        || projected.z <= 0
        || projected.z > light.far()) {
      // The point is outside the map, behind the light, or beyond the far plane, so it is lit.
      return 1;
    }

    // 2. Test each texel of a square around the point. With a width of 1, there is no filtering.
    int width = settings.pcf();
    int firstColumn = (int) Math.floor(u - (width - 1) / 2.0);
    int firstRow = (int) Math.floor(v - (width - 1) / 2.0);
    int litTexels = 0;
    for (int row = firstRow; row < firstRow + width; row++) {
      for (int column = firstColumn; column < firstColumn + width; column++) {
        // A sloping surface has a different depth at each texel. If every texel were compared with
        // the point's own depth, the surface would shadow itself. So we slide the point along its
        // triangle's plane until it projects onto this texel, and we test its depth there.
        int columnOffset = column - (int) u;
        int rowOffset = row - (int) v;
        double distance = planeZAt(light, u + columnOffset, v + rowOffset, point, faceNormal);
        float stored = map.stored(face, column, row);
        boolean isEmpty = stored >= ShadowMap.EMPTY;
        if (isEmpty || isLit(settings.test(), map.depthAt(distance) - stored, settings.bias())) {
          litTexels++;
        }
      }
    }

    // 3. PCF averages the results of the tests. It does not average the depths.
    return (double) litTexels / (width * width);
  }

  /**
   * The shadow test for one texel. The map samples a surface only once for each texel, so a lit
   * point can be slightly behind the stored depth. The bias allows for that error. Too little bias
   * causes shadow acne, and too much bias lets light leak under objects.
   *
   * @param gap the point's depth minus the stored depth, which is positive if the point is behind
   *     the stored surface
   */
  public static boolean isLit(Shadows.Test test, double gap, double bias) {
    return switch (test) {
      case ONE_SIDED -> gap <= bias;
      // Some papers use this variant, in which the two depths must be almost equal. The variant
      // wrongly shadows a point that is in front of the stored depth, so it is not the default.
      case TWO_SIDED -> -bias < gap && gap <= bias;
    };
  }

  /**
   * Follows the light's ray through the map position (u, v) until the ray meets a plane. Returns
   * the z coordinate of that point in the light's view.
   */
  private static double planeZAt(
      Projection light, double u, double v, Vector3dc pointOnPlane, Vector3dc normal) {
    Vector3d origin = light.unproject(u, v, 0);
    Vector3d direction = light.unproject(u, v, 1).sub(origin);
    return normal.dot(new Vector3d(pointOnPlane).sub(origin)) / normal.dot(direction);
  }
}
