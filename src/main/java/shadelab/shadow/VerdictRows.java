package shadelab.shadow;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import shadelab.raster.Projection;
import shadelab.raster.Runs;
import shadelab.raster.Spans;
import shadelab.raster.Surface;
import shadelab.raster.Visibility;

/**
 * Writes what {@link MapVerdicts} settles of each row of a band, and packs the pixels that are left
 * for {@link MapFilter}. A large triangle is judged in blocks, each as high as the band.
 */
final class VerdictRows {
  private static final int BLOCK_COLUMNS = 16;

  /** With more texels to a pixel, judging its tiles for one frame is slower than filtering it. */
  private static final double MOST_TEXELS = 6;

  private final Surface surface;
  private final MapVerdicts verdicts;
  private final ShadowMap map;
  private final MapLocator locator;
  private final PackedPixels left;
  private final List<Matrix4dc> fromCamera;
  private final int endRow;

  /**
   * Two to a block, for the run that enters it from the left and the last that starts inside: the
   * patch last judged there, and its verdict.
   */
  private final MapVerdicts.@Nullable Patch[] judged;

  private final byte[] found;
  private final Vector2d point = new Vector2d();
  private final Vector2d low = new Vector2d();
  private final Vector2d high = new Vector2d();

  /** {@code fromCamera} has {@link #fromCamera} for each face of the map. */
  VerdictRows(
      Surface surface,
      MapVerdicts verdicts,
      List<Matrix4dc> fromCamera,
      MapLocator locator,
      int endRow) {
    this.fromCamera = fromCamera;
    this.surface = surface;
    this.verdicts = verdicts;
    this.locator = locator;
    this.endRow = endRow;
    left = locator.pixels;
    map = verdicts.map();
    judged = new MapVerdicts.Patch[2 * (surface.width() / BLOCK_COLUMNS + 1)];
    found = new byte[judged.length];
  }

  /** From the camera's view space to texel coordinates (u·w, v·w, w). */
  static Matrix4dc fromCamera(Projection camera, Projection face) {
    double half = face.width() / 2.0;
    Matrix4d toWorld = new Matrix4d(new Matrix3d(camera.right(), camera.up(), camera.forward()));
    return new Matrix4d(half, 0, 0, 0, 0, -half, 0, 0, 0, 0, 0, 0, half, half, 1, 1)
        .mul(face.matrix())
        .mul(toWorld.setTranslation(camera.eye()));
  }

  /** Rows must come from the top down. */
  void settle(int y, float[] seen) {
    Runs runs = surface.runs(y);
    left.clear(runs);
    Arrays.fill(seen, runs.from(), runs.to(), 1);
    boolean reused = verdicts.isReused();
    for (int run = 0; run < runs.count(); run++) {
      int triangle = runs.triangle(run);
      int from = runs.start(run);
      int to = runs.start(run + 1);
      if (triangle == Visibility.NONE) {
        continue;
      }
      byte verdict = reused ? verdicts.ofTriangle(triangle) : MapVerdicts.LARGE;
      if (verdict == MapVerdicts.LARGE && to - from >= (reused ? Spans.SHORT : BLOCK_COLUMNS)) {
        settleBlocks(y, run, seen);
      } else {
        apply(verdict, y, run, from, to, seen);
      }
    }
  }

  private void settleBlocks(int y, int run, float[] seen) {
    Runs runs = surface.runs(y);
    int from = runs.start(run);
    int end = runs.start(run + 1);
    MapVerdicts.Patch patch = verdicts.patchOf(runs.triangle(run));
    if (patch == null) {
      left.take(run, from, end);
      return;
    }
    byte verdict = inBlock(patch, y, run, from);
    for (int x = (from / BLOCK_COLUMNS + 1) * BLOCK_COLUMNS; x < end; x += BLOCK_COLUMNS) {
      byte next = inBlock(patch, y, run, x);
      if (next != verdict) {
        apply(verdict, y, run, from, x, seen);
        verdict = next;
        from = x;
      }
    }
    apply(verdict, y, run, from, end, seen);
  }

  /** The row starts lit. */
  private void apply(byte verdict, int y, int run, int from, int to, float[] seen) {
    if (verdict == ReceiverPlane.DARK) {
      int x = from;
      do {
        seen[x] = 0;
      } while (++x != to);
      return;
    }
    // A lit verdict allows for being turned from the light, unless normals are reversed or bent.
    if (verdict != ReceiverPlane.LIT
        || (!surface.hasPlainNormals() && locator.isTurnedAway(y, run))) {
      left.take(run, from, to);
    }
  }

  private byte inBlock(MapVerdicts.Patch patch, int y, int run, int x) {
    int first = 2 * (x / BLOCK_COLUMNS);
    int slot = judged[first] == patch || x % BLOCK_COLUMNS == 0 ? first : first + 1;
    if (judged[slot] != patch) {
      found[slot] = judged[first + 1] == patch ? found[first + 1] : judge(patch, run, x, y);
      judged[slot] = patch;
    }
    return found[slot];
  }

  /** Of the triangle's plane over a pixel's block from its row down, whatever its pixels show. */
  private byte judge(MapVerdicts.Patch patch, int run, int x, int y) {
    Runs runs = surface.runs(y);
    Projection camera = surface.view();
    int face = map.isCube() ? map.faceOf(surface.position(x, y)) : 0;
    Matrix4dc toMap = fromCamera.get(face);
    // On the plane, 1 / distance is linear in view x and y.
    double scale = -1 / runs.eyeHeight(run);
    double ahead = scale * runs.facing(run, camera.forward());
    double perX = scale * runs.facing(run, camera.right());
    double perY = scale * runs.facing(run, camera.up());
    low.set(Double.MAX_VALUE);
    high.set(-Double.MAX_VALUE);
    for (int corner = 0; corner < 4; corner++) {
      double viewX = camera.viewX(x - x % BLOCK_COLUMNS + corner % 2 * BLOCK_COLUMNS);
      double viewY = camera.viewY(corner < 2 ? y : endRow);
      double nearness = ahead + perX * viewX + perY * viewY;
      double w = toMap.m02() * viewX + toMap.m12() * viewY + toMap.m22() + toMap.m32() * nearness;
      double u = toMap.m00() * viewX + toMap.m10() * viewY + toMap.m20() + toMap.m30() * nearness;
      double v = toMap.m01() * viewX + toMap.m11() * viewY + toMap.m21() + toMap.m31() * nearness;
      if (!(nearness > 0 && w > 0 && w < Double.MAX_VALUE)) {
        return ReceiverPlane.IN_DOUBT;
      }
      point.set(u / w, v / w);
      low.min(point);
      high.max(point);
    }
    if (high.x < -1 || high.y < -1 || low.x > map.size() + 1 || low.y > map.size() + 1) {
      return map.isCube() ? ReceiverPlane.IN_DOUBT : ReceiverPlane.LIT;
    }
    double texels = (high.x - low.x) * (high.y - low.y);
    return verdicts.isReused() || texels < MOST_TEXELS * BLOCK_COLUMNS * Surface.ROW_GRAIN
        ? patch.over(face, low, high)
        : ReceiverPlane.IN_DOUBT;
  }
}
