package shadelab.raster;

import java.util.Arrays;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import shadelab.geometry.World;

/** The surface pass: each pixel's distance and interpolated normal, and each row's runs. */
public final class Surface {
  /** Rows that one thread takes at a time, in this pass and those after it. */
  public static final int ROW_GRAIN = 8;

  /** Below this many pixels, a plain loop beats setting up vector ones. */
  private static final int LONG_RUN = 24;

  /** How far outside its triangle a long run may end and still be left unclamped. */
  private static final double MARGIN = 1e-3;

  private final Visibility visibility;
  private final boolean affine;
  private final float[] viewX;
  private final float[][] distances;
  private final Row3[] normals;
  private final Runs[] runs;

  /** Interpolates, in the buffers of {@code spare} if they fit. */
  public Surface(
      Visibility visibility, boolean affine, boolean renormalize, @Nullable Surface spare) {
    this.visibility = visibility;
    this.affine = affine;
    int width = visibility.view().width();
    int height = visibility.view().height();
    Surface donor =
        spare != null && spare.width() == width && spare.height() == height ? spare : null;
    viewX = new float[width];
    distances = donor != null ? donor.distances : new float[height][width];
    normals = donor != null ? donor.normals : Row3.rows(width, height);
    runs =
        donor != null ? donor.runs : Stream.generate(Runs::new).limit(height).toArray(Runs[]::new);
    for (int x = 0; x < width; x++) {
      viewX[x] = (float) visibility.view().viewX(x + 0.5);
    }
    Scratch.slices(
        height,
        ROW_GRAIN,
        width,
        (scratch, fromRow, toRow) -> {
          Interpolator on = interpolator();
          float[] inverseLengths = scratch.row();
          for (int y = fromRow; y < toRow; y++) {
            fillRow(y, on);
            if (renormalize) {
              Rows.normalize(normals[y], inverseLengths, runs[y].from(), runs[y].to());
            }
          }
        });
  }

  public Visibility visibility() {
    return visibility;
  }

  public World world() {
    return visibility.world();
  }

  public Projection view() {
    return visibility.view();
  }

  public int width() {
    return view().width();
  }

  public int height() {
    return view().height();
  }

  public boolean isAffine() {
    return affine;
  }

  public Runs runs(int y) {
    return runs[y];
  }

  public Row3 normals(int y) {
    return normals[y];
  }

  /** See {@link World#side}. */
  public int side(int triangle) {
    return world().side(triangle, view().eye());
  }

  /** The normal that flat shading uses. */
  public Vector3d faceNormal(int triangle, Vector3d into) {
    return world().faceNormal(triangle, view().eye(), into);
  }

  /** View z of each pixel of a row. */
  public float[] distances(int y) {
    return distances[y];
  }

  /** A new interpolator that weights corners the way this pass did. */
  public Interpolator interpolator() {
    return new Interpolator(world(), view(), affine);
  }

  public long coveredPixels() {
    return Stream.of(runs).mapToLong(Runs::covered).sum();
  }

  /** The point in the world that a covered pixel shows. */
  public Vector3d position(int x, int y) {
    return view().unproject(x + 0.5, y + 0.5, distances[y][x]);
  }

  /** out = axis·(P − origin), for the point P of each pixel of a row. */
  public void along(float[] out, Vector3dc axis, Vector3dc origin, int y, int from, int to) {
    Projection view = view();
    Rows.scaledLine(
        out,
        (float) (axis.dot(view.eye()) - axis.dot(origin)),
        distances[y],
        (float) (axis.dot(view.forward()) + view.viewY(y + 0.5) * axis.dot(view.up())),
        (float) axis.dot(view.right()),
        viewX,
        from,
        to);
  }

  /** out = P − eye, in world axes. Small numbers keep the floats precise far from the origin. */
  public void fromEye(Row3 out, int y, int from, int to) {
    Projection view = view();
    for (int axis = 0; axis < 3; axis++) {
      Rows.scaledLine(
          out.component(axis),
          0,
          distances[y],
          (float) (view.forward().get(axis) + view.viewY(y + 0.5) * view.up().get(axis)),
          (float) view.right().get(axis),
          viewX,
          from,
          to);
    }
  }

  private void fillRow(int y, Interpolator on) {
    int[] triangles = visibility.triangles();
    int width = viewX.length;
    int row = y * width;
    runs[y].clear();
    for (int from = 0; from < width; ) {
      int triangle = triangles[row + from];
      int to = runEnd(triangles, row + from, row + width) - row;
      if (triangle != Visibility.NONE) {
        on.select(triangle, y);
        runs[y].add(from, to, triangle, world().slot(triangle), on);
        if (to - from >= LONG_RUN && !affine && on.meet(from, MARGIN) && on.meet(to - 1, MARGIN)) {
          fillLongRun(y, from, to, on);
        } else {
          fillRun(y, from, to, on);
        }
        if (side(triangle) < 0) {
          reverse(normals[y], from, to);
        }
      } else if (from > 0 && to < width) {
        // Row arithmetic runs straight over gaps, so they hold harmless numbers.
        runs[y].add(from, to, triangle, -1, on);
        Arrays.fill(distances[y], from, to, 1);
        normals[y].fill(from, to, 0, 1, 0);
      }
      from = to;
    }
  }

  /**
   * A long run ends where the row first differs from itself moved by one, which the JDK finds in
   * vectors.
   */
  public static int runEnd(int[] triangles, int from, int end) {
    int to = from + 1;
    while (to < end && triangles[to] == triangles[from]) {
      if (++to - from == LONG_RUN) {
        int differs = Arrays.mismatch(triangles, to - 1, end - 1, triangles, to, end);
        return differs < 0 ? end : to + differs;
      }
    }
    return to;
  }

  private static void reverse(Row3 row, int from, int to) {
    for (int axis = 0; axis < 3; axis++) {
      Rows.line(row.component(axis), 0, -1, row.component(axis), from, to);
    }
  }

  private void fillRun(int y, int from, int to, Interpolator on) {
    float[] given = world().normals();
    Row3 row = normals[y];
    int a = 3 * on.a;
    int b = 3 * on.b;
    int c = 3 * on.c;
    // A do loop, since the compiler's preparation of a counted one costs more than a short run
    // does.
    int x = from;
    do {
      on.at(x);
      float wa = (float) on.weightA;
      float wb = (float) on.weightB;
      float wc = (float) on.weightC;
      distances[y][x] = (float) on.distance;
      row.x()[x] = wa * given[a] + wb * given[b] + wc * given[c];
      row.y()[x] = wa * given[a + 1] + wb * given[b + 1] + wc * given[c + 1];
      row.z()[x] = wa * given[a + 2] + wb * given[b + 2] + wc * given[c + 2];
    } while (++x != to);
  }

  /** Distance is a constant over the linear total, and each weight a linear form over it. */
  private void fillLongRun(int y, int from, int to, Interpolator on) {
    float[] given = world().normals();
    double scale = 1 / on.planeOffset;
    Rows.overLine(
        distances[y],
        0,
        1,
        (float) (on.total * scale),
        (float) (on.totalSlope * scale),
        viewX,
        from,
        to);
    for (int axis = 0; axis < 3; axis++) {
      float atA = given[3 * on.a + axis];
      double toB = (given[3 * on.b + axis] - atA) * scale;
      double toC = (given[3 * on.c + axis] - atA) * scale;
      Rows.scaledLine(
          normals[y].component(axis),
          atA,
          distances[y],
          (float) (toB * on.forB + toC * on.forC),
          (float) (toB * on.forBSlope + toC * on.forCSlope),
          viewX,
          from,
          to);
    }
  }
}
