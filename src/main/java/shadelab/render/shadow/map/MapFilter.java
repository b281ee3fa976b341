package shadelab.render.shadow.map;

import org.joml.Vector3d;
import shadelab.base.Numbers;
import shadelab.geometry.DiscSamples;
import shadelab.render.raster.Projection;
import shadelab.render.raster.Spans;
import shadelab.scene.Light;
import shadelab.scene.Shadows;

/**
 * The shadow-map test for a row of pixels that {@link MapLocator} has projected into the map.
 * {@link SimpleShadowMapLookup} is the plain version. There are three filters:
 *
 * <ul>
 *   <li>A hard shadow tests one texel.
 *   <li>Percentage-closer filtering (PCF) averages the tests of a square of texels.
 *   <li>Percentage-closer soft shadows (PCSS; Fernando, 2005) average the tests of a disc, whose
 *       size depends on the distance to the blocker.
 * </ul>
 *
 * <p>Each texel that a filter reads is called a <em>tap</em>. A tap is compared with the depth that
 * the plane of the pixel's triangle has at that tap. This technique is called receiver-plane depth
 * bias, and it lets a wide filter use the same bias as a narrow filter.
 */
final class MapFilter {
  static final int SEARCH_TAPS = 24;
  static final int SOFT_TAPS = 48;

  /**
   * The blocker search assumes that no blocker is nearer to the light than this fraction of the
   * pixel's distance.
   */
  private static final double NEAREST_BLOCKER = 0.3;

  private static final float[] NINTHS = {
    0, 1f / 9, 2f / 9, 3f / 9, 4f / 9, 5f / 9, 6f / 9, 7f / 9, 8f / 9, 1
  };

  private static final ThreadLocal<IntRow> FIRST_TEXELS = ThreadLocal.withInitial(IntRow::new);

  private final ShadowMap map;
  private final MapLocator locator;
  private final int size;
  private final int pcfWidth;
  private final double radius;

  private final Shadows.Test test;

  /** For each pixel of the row, the index of the top left texel of its PCF square. */
  private final int[] firstTexels;

  private final DiscSamples search;
  private final DiscSamples soft;
  private final Vector3d point = new Vector3d();
  private final Vector3d projected = new Vector3d();

  MapFilter(ShadowMap map, MapLocator locator, Shadows.Mapping settings, double lightRadius) {
    this.map = map;
    this.locator = locator;
    size = map.size();
    firstTexels = FIRST_TEXELS.get().atLeast(locator.u.length);
    pcfWidth = settings.pcf();
    radius = settings.pcss() ? lightRadius : 0;
    test = settings.test();
    search = new DiscSamples(radius > 0 ? SEARCH_TAPS : 0);
    soft = new DiscSamples(radius > 0 ? SOFT_TAPS : 0);
  }

  /** Writes the visibility of a range of pixels that all lie on one face of the map. */
  void fill(float[] visibility, int y, int face, int from, int to) {
    if (radius > 0) {
      for (int x = from; x < to; x++) {
        visibility[x] = covers(x) ? pcssAt(face, x, y) : 1;
      }
    } else if (map.texels(face).length == 0 || test == Shadows.Test.TWO_SIDED) {
      for (int x = from; x < to; x++) {
        visibility[x] = pcfAt(face, x);
      }
    } else if (pcfWidth == 1) {
      fillHard(visibility, face, from, to);
    } else {
      // The fast PCF loop stops at each pixel whose square is not wholly inside the map. The
      // general method handles that pixel, and then the fast loop continues.
      for (int x = fillPcf(visibility, face, from, to);
          x < to;
          x = fillPcf(visibility, face, x + 1, to)) {
        visibility[x] = pcfAt(face, x);
      }
    }
  }

  /**
   * Returns whether the pixel is inside the light's frustum. The map has no information about a
   * pixel outside the frustum, so such a pixel counts as lit.
   */
  boolean covers(int x) {
    return locator.u[x] >= 0
        && locator.u[x] <= size
        && locator.v[x] >= 0
        && locator.v[x] <= size
        && locator.depth[x] <= 1
        && locator.distance[x] > 0;
  }

  int column(int x) {
    return Math.min(size - 1, (int) locator.u[x]);
  }

  int row(int x) {
    return Math.min(size - 1, (int) locator.v[x]);
  }

  private boolean isLit(float gap, float bias) {
    return SimpleShadowMapLookup.isLit(test, gap, bias);
  }

  /** Tests one texel for each pixel, which gives hard shadows. */
  private void fillHard(float[] visibility, int face, int from, int to) {
    float[] texels = map.texels(face);
    float[] us = locator.u;
    float[] vs = locator.v;
    float[] depths = locator.depth;
    float[] biases = locator.bias;
    float[] distances = locator.distance;
    int side = size;
    for (int x = from; x < to; x++) {
      float u = us[x];
      float v = vs[x];
      if (u >= 0 && v >= 0 && u < side && v < side && depths[x] <= 1 && distances[x] > 0) {
        float gap = depths[x] - texels[((int) v) * side + (int) u];
        // This computes (gap > bias ? 0 : 1) with a mask, because a branch is often mispredicted.
        visibility[x] = Spans.select(1, 0, Spans.lessThanMask(biases[x], gap));
      } else {
        visibility[x] =
            !covers(x) || locator.depth[x] - texels[row(x) * size + column(x)] <= biases[x] ? 1 : 0;
      }
    }
  }

  /**
   * Applies PCF until it reaches a pixel whose square is not wholly inside the map. Returns that
   * pixel, or {@code to} if there is no such pixel.
   */
  private int fillPcf(float[] visibility, int face, int from, int to) {
    int end = locateSquares(visibility, from, to);
    if (pcfWidth == 3) {
      fillPcf3x3(visibility, map.texels(face), from, end);
    } else {
      fillPcfAnySize(visibility, map.texels(face), from, end);
    }
    return end;
  }

  /**
   * Finds the top-left texel of each pixel's square, and the limit for that texel. A texel blocks
   * the light if its depth is below the limit, which is the plane's depth minus the bias. Returns
   * the first pixel whose square is not wholly inside the map.
   */
  private int locateSquares(float[] limits, int from, int to) {
    float[] us = locator.u;
    float[] vs = locator.v;
    int side = size;
    float reach = (pcfWidth - 1) / 2f;
    float last = (float) side - pcfWidth;
    int[] firsts = firstTexels;
    for (int x = from; x < to; x++) {
      float u = us[x] - reach;
      float v = vs[x] - reach;
      if (!(u >= 0
          && v >= 0
          && u < last
          && v < last
          && locator.depth[x] <= 1
          && locator.distance[x] > 0)) {
        return x;
      }
      firsts[x] = ((int) v) * side + (int) u;
      limits[x] = locator.depth[x] - locator.bias[x];
      if (pcfWidth % 2 == 1) {
        limits[x] -= reach * locator.depthPerColumn[x] + reach * locator.depthPerRow[x];
      } else {
        limits[x] +=
            ((int) u - (int) us[x]) * locator.depthPerColumn[x]
                + ((int) v - (int) vs[x]) * locator.depthPerRow[x];
      }
    }
    return to;
  }

  /**
   * Applies 3×3 PCF, the most common size. The loop is unrolled, and no branch depends on the map's
   * contents. On entry, {@code visibility} holds each pixel's limit.
   */
  private void fillPcf3x3(float[] visibility, float[] texels, int from, int to) {
    float[] perColumn = locator.depthPerColumn;
    float[] perRow = locator.depthPerRow;
    int[] firsts = firstTexels;
    int side = size;
    for (int x = from; x < to; x++) {
      float limit = visibility[x];
      float depthPerColumn = perColumn[x];
      float depthPerRow = perRow[x];
      // If all nine limits are below EMPTY, an empty texel cannot count as a blocker, so the test
      // for empty texels can be skipped.
      if (limit + 2 * (Math.abs(depthPerColumn) + Math.abs(depthPerRow)) < ShadowMap.EMPTY) {
        visibility[x] =
            NINTHS[
                9
                    + minusBlockersOfThree(texels, firsts[x], limit, depthPerColumn)
                    + minusBlockersOfThree(
                        texels, firsts[x] + side, limit + depthPerRow, depthPerColumn)
                    + minusBlockersOfThree(
                        texels,
                        firsts[x] + 2 * side,
                        limit + depthPerRow + depthPerRow,
                        depthPerColumn)];
      } else {
        visibility[x] = litFraction(texels, firsts[x], limit, depthPerColumn, depthPerRow);
      }
    }
  }

  /**
   * Tests three neighbouring texels, and returns minus the number of texels that block the light.
   * Each comparison gives a mask of all ones, which is −1 as an integer.
   */
  private static int minusBlockersOfThree(
      float[] texels, int first, float limit, float depthPerColumn) {
    return Spans.lessThanMask(texels[first], limit)
        + Spans.lessThanMask(texels[first + 1], limit + depthPerColumn)
        + Spans.lessThanMask(texels[first + 2], limit + 2 * depthPerColumn);
  }

  private void fillPcfAnySize(float[] visibility, float[] texels, int from, int to) {
    for (int x = from; x < to; x++) {
      visibility[x] =
          litFraction(
              texels,
              firstTexels[x],
              visibility[x],
              locator.depthPerColumn[x],
              locator.depthPerRow[x]);
    }
  }

  /** Returns the fraction of the texels in a PCF square that do not block the light. */
  private float litFraction(
      float[] texels, int corner, float cornerLimit, float depthPerColumn, float depthPerRow) {
    int blocked = 0;
    float limit = cornerLimit;
    for (int line = 0, first = corner;
        line < pcfWidth;
        line++, first += size, limit += depthPerRow) {
      blocked += countBlockers(texels, first, limit, depthPerColumn);
    }
    return (float) (pcfWidth * pcfWidth - blocked) / (pcfWidth * pcfWidth);
  }

  private int countBlockers(float[] texels, int first, float limit, float depthPerColumn) {
    int count = 0;
    for (int i = 0; i < pcfWidth; i++) {
      count += blocks(texels[first + i], limit + i * depthPerColumn);
    }
    return count;
  }

  /**
   * Returns 1 if a texel blocks the light, and 0 otherwise. An empty texel holds approximately 1,
   * and never blocks the light.
   */
  private static int blocks(float stored, float limit) {
    return Spans.lessThanMask(stored, limit) & Spans.lessThanMask(stored, ShadowMap.EMPTY) & 1;
  }

  /**
   * Applies PCF to one pixel, one tap at a time. This slower method also works at the edges of the
   * map, and with the two-sided test.
   */
  private float pcfAt(int face, int x) {
    if (!covers(x)) {
      return 1;
    }
    int left = squareOffset(locator.u[x], column(x));
    int top = squareOffset(locator.v[x], row(x));
    int lit = 0;
    for (int tap = 0; tap < pcfWidth * pcfWidth; tap++) {
      lit +=
          isLit(gap(face, x, left + tap % pcfWidth, top + tap / pcfWidth), locator.bias[x]) ? 1 : 0;
    }
    return (float) lit / (pcfWidth * pcfWidth);
  }

  /** Returns the offset from a pixel's own texel to the first texel of its square, on one axis. */
  int squareOffset(float position, int texel) {
    return pcfWidth == 1 ? 0 : (int) Math.floor(position - (pcfWidth - 1) / 2f) - texel;
  }

  /** Returns one pixel's visibility with PCSS. */
  private float pcssAt(int face, int x, int y) {
    double reach = searchRadius(face, x);
    // 1. Blocker search: average the distances of the texels that block the light.
    search.rotateForPixel(x, y);
    double sum = 0;
    int blockers = 0;
    for (int tap = -1; tap < SEARCH_TAPS; tap++) {
      float gap = tap < 0 ? gap(face, x, 0, 0) : gap(face, x, search, tap, reach);
      if (gap > locator.bias[x]) {
        sum += blockerDistance(x, gap);
        blockers++;
      }
    }
    // 2. Estimate the size of the penumbra from the average blocker distance.
    double width = blockers == 0 ? 0 : filterRadius(face, x, sum / blockers, reach);
    if (fitsInSquare(width)) {
      return pcfAt(face, x);
    }
    // 3. Apply PCF over a disc of that size.
    soft.rotateForPixel(x, y);
    int lit = 0;
    for (int tap = 0; tap < SOFT_TAPS; tap++) {
      lit += isLit(gap(face, x, soft, tap, width), locator.bias[x]) ? 1 : 0;
    }
    return (float) lit / SOFT_TAPS;
  }

  /** Returns the radius of the blocker search in texels, which suits the nearest likely blocker. */
  double searchRadius(int face, int x) {
    Projection view = map.views().get(face);
    double distance = locator.distance[x];
    return penumbra(
        view,
        distance,
        view.perspective() ? Math.max(view.near(), NEAREST_BLOCKER * distance) : view.near());
  }

  double blockerDistance(int x, float gap) {
    return map.distanceAt(Math.max(0, locator.depth[x] - gap));
  }

  /** Returns the radius of the PCSS filter in texels, for blockers at a distance from the light. */
  double filterRadius(int face, int x, double blocker, double searchRadius) {
    return Math.min(searchRadius, penumbra(map.views().get(face), locator.distance[x], blocker));
  }

  /** Returns whether a PCSS filter is so small that the PCF square is used instead. */
  boolean fitsInSquare(double filterRadius) {
    return filterRadius <= pcfWidth / 2.0;
  }

  /**
   * Returns half the width of the penumbra, in texels. The width follows from the similar triangles
   * that meet at the blocker's edge.
   */
  private double penumbra(Projection view, double receiver, double blocker) {
    double spread =
        view.perspective()
            ? 1 / blocker - 1 / receiver
            : (receiver - blocker) / Light.DIRECTIONAL_DISTANCE;
    return Numbers.clamp(radius * spread / view.pixel(), 0, size / 2.0);
  }

  private float gap(int face, int x, DiscSamples disc, int tap, double texels) {
    return gap(
        face,
        x,
        (int) Math.floor(locator.u[x] + disc.x(tap) * texels) - column(x),
        (int) Math.floor(locator.v[x] + disc.y(tap) * texels) - row(x));
  }

  /**
   * Returns the depth of the pixel's plane minus the stored depth, at a texel that is offset from
   * the pixel's texel. The result is positive if the plane is behind the stored surface.
   */
  float gap(int face, int x, int right, int down) {
    float expected =
        locator.depth[x] + right * locator.depthPerColumn[x] + down * locator.depthPerRow[x];
    int column = column(x) + right;
    int row = row(x) + down;
    if (column >= 0 && row >= 0 && column < size && row < size) {
      float stored = map.stored(face, column, row);
      return stored < ShadowMap.EMPTY ? expected - stored : Math.min(0, expected - stored);
    }
    return map.isCube() ? gapOnNextFace(face, x, column + 0.5, row + 0.5) : 0;
  }

  /**
   * Returns the gap for a tap that falls outside a face of a cube map. The tap is read from the
   * neighbouring face, so that the shadow has no seam. The stored depth is compared with the point
   * where that texel's ray meets the plane of the pixel's triangle.
   */
  private float gapOnNextFace(int face, int x, double u, double v) {
    Projection view = map.views().get(face);
    view.unproject(u, v, 1, point).sub(view.eye(), projected);
    int next = map.faceOf(projected.x, projected.y, projected.z);
    Projection other = map.views().get(next);
    other.project(point, projected);
    int column = Numbers.clamp((int) Math.floor(projected.x), 0, size - 1);
    int row = Numbers.clamp((int) Math.floor(projected.y), 0, size - 1);
    view.project(other.unproject(column + 0.5, row + 0.5, 1, point), projected);

    // On a plane, 1/z is linear in the texel coordinates, even beyond the edge of the face.
    double z = locator.distance[x];
    double change =
        (projected.x - locator.u[x]) * locator.depthPerColumn[x]
            + (projected.y - locator.v[x]) * locator.depthPerRow[x];
    double reversedZ =
        1 / z
            - change
                * (view.far() - view.near())
                / (map.isLinear() ? z * z : view.far() * view.near());
    float stored = map.stored(next, column, row);
    return stored < ShadowMap.EMPTY && reversedZ > 0
        ? (float) (map.depthAt(1 / (reversedZ * projected.z)) - stored)
        : 0;
  }
}
