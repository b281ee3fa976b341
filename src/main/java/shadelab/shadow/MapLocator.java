package shadelab.shadow;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import shadelab.raster.Projection;
import shadelab.raster.Row3;
import shadelab.raster.Rows;
import shadelab.raster.Runs;
import shadelab.raster.Scratch;
import shadelab.raster.Surface;
import shadelab.scene.Shadows;
import shadelab.support.IntList;

/**
 * Finds where a row's pixels fall in a shadow map: the texel, the depth to compare, how that depth
 * changes from texel to texel, and the bias.
 */
final class MapLocator {
  /** The steepest change of depth across a texel that is believed; beyond it a face is edge-on. */
  private static final double STEEPEST = 50;

  private static final List<Vector3dc> AXES =
      List.of(new Vector3d(1, 0, 0), new Vector3d(0, 1, 0), new Vector3d(0, 0, 1));

  private final Surface surface;
  private final ShadowMap map;
  private final Shadows.Mapping settings;
  private final Vector4d light;
  private final Row3 offsets;

  /** The first pixel and the end of each stretch whose triangles face away from the light. */
  private final IntList turnedAway = new IntList();

  /** Texel coordinates. */
  final float[] u;

  final float[] v;

  /** View z from the light, and the same as map depth. */
  final float[] distance;

  final float[] depth;

  /** The change of depth along the pixel's triangle, for one texel right and one down. */
  final float[] perColumn;

  final float[] perRow;

  /** Constant and slope bias together. */
  final float[] bias;

  MapLocator(Surface surface, ShadowMap map, Shadows.Mapping settings, Scratch scratch) {
    this.surface = surface;
    this.map = map;
    this.settings = settings;
    Projection view = map.views().get(0);
    light =
        view.perspective() ? new Vector4d(view.eye(), 1) : new Vector4d(view.forward(), 0).negate();

    offsets = scratch.row3();
    u = scratch.row();
    v = scratch.row();
    distance = scratch.row();
    depth = scratch.row();
    perColumn = scratch.row();
    perRow = scratch.row();
    bias = scratch.row();
  }

  /** Moves to a stretch of a row. */
  void start(int y, int from, int to) {
    Projection view = map.views().get(0);
    for (int axis = 0; axis < 3; axis++) {
      surface.along(offsets.component(axis), AXES.get(axis), view.eye(), y, from, to);
    }
    Runs runs = surface.runs(y);
    for (int x = from, run = runs.indexOf(from); settings.normalOffset() > 0 && x < to; x++) {
      run += x == runs.start(run + 1) ? 1 : 0;
      double texel = view.pixelAt(Vector3d.length(offsets.x()[x], offsets.y()[x], offsets.z()[x]));
      double lift =
          Math.copySign(
              settings.normalOffset() * texel, runs.height(run, light, surface.view().eye()));
      for (int axis = 0; axis < 3; axis++) {
        offsets.component(axis)[x] += (float) (lift * runs.facing(run, AXES.get(axis)));
      }
    }
  }

  int face(int x) {
    return map.faceOf(offsets.x()[x], offsets.y()[x], offsets.z()[x]);
  }

  /** The end of the stretch from a pixel that stays on one face of the map. */
  int faceEnd(int from, int to) {
    int face = face(from);
    int end = map.isCube() ? from + 1 : to;
    while (end < to && face(end) == face) {
      end++;
    }
    return end;
  }

  /** Fills the rows for pixels that are all on one face. */
  void locate(int y, int face, int from, int to) {
    Projection view = map.views().get(face);
    component(u, view.right(), from, to);
    component(v, view.up(), from, to);
    component(distance, view.forward(), from, to);
    float perTexel = (float) (1 / view.pixel());
    if (view.perspective()) {
      Rows.ratio(u, (float) (-view.left() / view.pixel()), perTexel, u, distance, from, to);
      Rows.ratio(v, (float) (view.top() / view.pixel()), -perTexel, v, distance, from, to);
    } else {
      Rows.line(u, (float) (-view.left() / view.pixel()), perTexel, u, from, to);
      Rows.line(v, (float) (view.top() / view.pixel()), -perTexel, v, from, to);
    }
    double range = view.far() - view.near();
    if (map.isLinear()) {
      Rows.line(depth, (float) (-view.near() / range), (float) (1 / range), distance, from, to);
    } else {
      Rows.overLine(
          depth,
          (float) (view.far() / range),
          (float) (-view.far() * view.near() / range),
          0,
          1,
          distance,
          from,
          to);
    }
    slopes(y, view, from, to);
    float cap = settings.slopeLimit() == 0 ? 1 : (float) (settings.slopeLimit() * settings.bias());
    sumBias(
        bias,
        perColumn,
        perRow,
        (float) settings.bias(),
        (float) settings.slopeBias(),
        cap,
        from,
        to);
    dropSlopeAtTerminator(y);
  }

  /**
   * A triangle turned from the light is in its neighbours' shadow, even where its smooth normal is
   * not. It is nearly edge-on, so its slope bias would be the largest of all and let light through.
   */
  private void dropSlopeAtTerminator(int y) {
    float[] nx = surface.normals(y).x();
    float[] ny = surface.normals(y).y();
    float[] nz = surface.normals(y).z();
    for (int i = 0; i < turnedAway.size(); i += 2) {
      for (int x = turnedAway.get(i); x < turnedAway.get(i + 1); x++) {
        double towards =
            light.w == 0
                ? nx[x] * light.x + ny[x] * light.y + nz[x] * light.z
                : -(nx[x] * offsets.x()[x] + ny[x] * offsets.y()[x] + nz[x] * offsets.z()[x]);
        if (towards > 0) {
          bias[x] = (float) settings.bias();
        }
      }
    }
  }

  /**
   * A plane with normal n, a height h below the light, has 1/z = −n·(x, y, 1) / h. So window depth,
   * which is linear in 1/z, has one slope on the whole triangle, and z has that slope times z².
   */
  private void slopes(int y, Projection view, int from, int to) {
    Runs runs = surface.runs(y);
    double scale =
        view.pixel() / (view.far() - view.near()) * (map.isLinear() ? 1 : view.far() * view.near());
    Row3 normals = surface.normals(y);
    Vector3d toLight = new Vector3d(light.x, light.y, light.z).fma(-light.w, surface.view().eye());
    Vector3dc right = view.right();
    Vector3dc up = view.up();
    turnedAway.clear();
    for (int run = runs.indexOf(from); run < runs.count() && runs.start(run) < to; run++) {
      int first = Math.max(from, runs.start(run));
      int end = Math.min(to, runs.start(run + 1));
      double height = runs.facing(run, toLight) + light.w * runs.eyeHeight(run);
      double least = (view.perspective() ? Math.abs(distance[first]) : 1) * (1 / STEEPEST) + 1e-30;
      double factor = scale / (Math.abs(height) > least ? height : Math.copySign(least, height));
      Rows.fillAhead(perColumn, first, end, to, (float) (factor * runs.facing(run, right)));
      Rows.fillAhead(perRow, first, end, to, (float) (-factor * runs.facing(run, up)));
      if (height * runs.facing(run, normals.x()[first], normals.y()[first], normals.z()[first])
          < 0) {
        joinTurnedAway(first, end);
      }
    }
    if (view.perspective() && map.isLinear()) {
      timesSquare(perColumn, perRow, distance, from, to);
    }
  }

  private void joinTurnedAway(int from, int to) {
    int last = turnedAway.size() - 1;
    if (last > 0 && turnedAway.get(last) == from) {
      turnedAway.set(last, to);
    } else {
      turnedAway.add(from);
      turnedAway.add(to);
    }
  }

  private void component(float[] out, Vector3dc axis, int from, int to) {
    Rows.dot(out, offsets, (float) axis.x(), (float) axis.y(), (float) axis.z(), from, to);
  }

  private static void timesSquare(float[] a, float[] b, float[] z, int from, int to) {
    for (int i = from; i < to; i++) {
      float square = z[i] * z[i];
      a[i] *= square;
      b[i] *= square;
    }
  }

  private static void sumBias(
      float[] out,
      float[] across,
      float[] down,
      float constant,
      float slope,
      float cap,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      out[i] = constant + Math.min(cap, slope * (Math.abs(across[i]) + Math.abs(down[i])));
    }
  }
}
