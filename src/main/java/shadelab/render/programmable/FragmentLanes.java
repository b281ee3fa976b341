package shadelab.render.programmable;

import java.util.Arrays;
import shadelab.base.IntList;
import shadelab.glsl.vm.Program;
import shadelab.render.gbuffer.Barycentrics;
import shadelab.render.raster.Projection;

/**
 * A batch of fragments that one program shades together. Each fragment occupies one <em>lane</em>,
 * which is one element of every array, as in SIMD hardware. A lane holds the fragment's pixel,
 * triangle and barycentric coordinates. The fragments can come from anywhere in the picture.
 *
 * <p>If the program uses derivatives, each fragment is followed by two neighbouring fragments. The
 * neighbours use the same triangle, even if they lie outside its edges.
 */
public final class FragmentLanes {
  /**
   * The length from which a run counts as long. A long run reads its vertices only once, and is
   * interpolated in a SIMD loop.
   */
  private static final int LONG_RUN = 20;

  public final int[] pixels = new int[Program.MAX_LANES];
  final int[] triangles = new int[Program.MAX_LANES];

  /** The world indices of each lane's vertices are in {@code a}, {@code b} and {@code c}. */
  final int[] a = new int[Program.MAX_LANES];

  final int[] b = new int[Program.MAX_LANES];
  final int[] c = new int[Program.MAX_LANES];
  final float[] weightB = new float[Program.MAX_LANES];
  final float[] weightC = new float[Program.MAX_LANES];

  /** Two integers for each long run, which are its first lane and its end (exclusive). */
  private final IntList longRuns = new IntList();

  public int count;

  void clear() {
    count = 0;
    longRuns.clear();
  }

  /** Adds the fragments of one triangle in row y, from x = {@code from} up to {@code to}. */
  public void add(Barycentrics barycentrics, int triangle, int y, int from, int to, int width) {
    barycentrics.select(triangle, y);
    int lane = count;
    if (to - from >= LONG_RUN) {
      longRuns.add(lane);
      longRuns.add(lane + to - from);
      if (barycentrics.tryFillWeights(from, to, weightB, weightC, lane)) {
        count += to - from;
        Arrays.fill(triangles, lane, count, triangle);
        Arrays.fill(a, lane, count, barycentrics.a);
        Arrays.fill(b, lane, count, barycentrics.b);
        Arrays.fill(c, lane, count, barycentrics.c);
        setPixels(lane, y * width + from - lane);
        return;
      }
    }
    // This is a do loop because the JIT compiler's set-up code for a counted loop costs more than a
    // short run.
    int x = from;
    do {
      barycentrics.at(x);
      set(
          lane++,
          barycentrics,
          triangle,
          y * width + x,
          barycentrics.weightB,
          barycentrics.weightC);
    } while (++x != to);
    count = lane;
  }

  /**
   * Adds a fragment, followed by its horizontal and vertical neighbours for derivatives. The
   * neighbours are in the same 2×2 pixel quad. As in OpenGL, the quads are counted from the bottom
   * left.
   */
  public void addWithNeighbours(
      Barycentrics barycentrics, int triangle, int y, int x, Projection view) {
    int pixel = y * view.width() + x;
    barycentrics.select(triangle, y);
    barycentrics.at(x);
    double clampedB = barycentrics.weightB;
    double clampedC = barycentrics.weightC;
    set(count++, barycentrics, triangle, pixel, clampedB, clampedC);
    barycentrics.atUnclamped(x);
    double shiftB = clampedB - barycentrics.weightB;
    double shiftC = clampedC - barycentrics.weightC;
    barycentrics.atUnclamped(x + neighbourDx(x));
    set(
        count++,
        barycentrics,
        triangle,
        pixel,
        barycentrics.weightB + shiftB,
        barycentrics.weightC + shiftC);
    barycentrics.select(triangle, y - neighbourDy(y, view.height()));
    barycentrics.atUnclamped(x);
    set(
        count++,
        barycentrics,
        triangle,
        pixel,
        barycentrics.weightB + shiftB,
        barycentrics.weightC + shiftC);
  }

  /** Returns +1 if a pixel's horizontal neighbour in the quad is to the right, and −1 otherwise. */
  static int neighbourDx(int x) {
    return 1 - 2 * (x & 1);
  }

  /**
   * Returns +1 if a pixel's vertical neighbour in the quad is above the pixel, and −1 otherwise.
   */
  static int neighbourDy(int y, int height) {
    return neighbourDx(height - 1 - y);
  }

  /**
   * Interpolates a vertex attribute for every lane. The loops for long and short runs round in the
   * same way, so a pixel's value does not depend on the length of its run.
   */
  void interpolate(VertexAttribute attribute, float[] forB, float[] forC, float[] out) {
    int lane = 0;
    for (int i = 0; i < longRuns.size(); i += 2) {
      int first = longRuns.get(i);
      gather(attribute, forB, forC, out, lane, first);
      lane = longRuns.get(i + 1);
      float atA = attribute.rawValue(a[first]);
      blend(
          atA,
          attribute.rawValue(b[first]) - atA,
          attribute.rawValue(c[first]) - atA,
          forB,
          forC,
          out,
          first,
          lane);
    }
    gather(attribute, forB, forC, out, lane, count);
  }

  private void gather(
      VertexAttribute attribute, float[] forB, float[] forC, float[] out, int from, int to) {
    float[] data = attribute.data();
    int start = attribute.start();
    int stride = attribute.stride();
    for (int i = from; i < to; i++) {
      float atA = data[start + a[i] * stride];
      out[i] =
          atA
              + forB[i] * (data[start + b[i] * stride] - atA)
              + forC[i] * (data[start + c[i] * stride] - atA);
    }
  }

  private static void blend(
      float atA, float toB, float toC, float[] forB, float[] forC, float[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = atA + forB[i] * toB + forC[i] * toC;
    }
  }

  private void setPixels(int firstLane, int offset) {
    for (int lane = firstLane; lane < count; lane++) {
      pixels[lane] = lane + offset;
    }
  }

  private void set(
      int lane, Barycentrics barycentrics, int triangle, int pixel, double forB, double forC) {
    pixels[lane] = pixel;
    triangles[lane] = triangle;
    a[lane] = barycentrics.a;
    b[lane] = barycentrics.b;
    c[lane] = barycentrics.c;
    weightB[lane] = (float) forB;
    weightC[lane] = (float) forC;
  }
}
