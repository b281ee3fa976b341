package shadelab.raster;

import java.util.Arrays;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import shadelab.support.IntList;

/** One row of the picture, cut into runs of pixels that show the same triangle. */
public final class Runs {
  private int[] starts = new int[17];
  private int[] triangles = new int[16];
  private float[] planes = new float[4 * 16];
  private final IntList stretches = new IntList();
  private int count;
  private int covered;

  public int count() {
    return count;
  }

  /** The run's first pixel; {@code start(count())} is the end of the last run. */
  public int start(int run) {
    return starts[run];
  }

  /** The run's triangle, or {@link Visibility#NONE} for a gap between objects. */
  public int triangle(int run) {
    return triangles[run];
  }

  /** The first pixel that shows an object. */
  public int from() {
    return starts[0];
  }

  /** The pixel after the last one that shows an object. */
  public int to() {
    return starts[count];
  }

  /** How many pixels show an object. */
  public int covered() {
    return covered;
  }

  /**
   * Three numbers for each stretch of one material: its slot or −1 for a gap, its first pixel and
   * its end.
   */
  public IntList stretches() {
    return stretches;
  }

  /** The run that holds a pixel between {@link #from} and {@link #to}. */
  public int indexOf(int x) {
    int found = Arrays.binarySearch(starts, 0, count, x);
    return found >= 0 ? found : -found - 2;
  }

  /** The dot product of a vector with the triangle's unit normal, on the side that the eye sees. */
  public double facing(int run, double x, double y, double z) {
    return planes[4 * run] * x + planes[4 * run + 1] * y + planes[4 * run + 2] * z;
  }

  public double facing(int run, Vector3dc vector) {
    return facing(run, vector.x(), vector.y(), vector.z());
  }

  /** How far the eye is above the triangle's plane. */
  public double eyeHeight(int run) {
    return planes[4 * run + 3];
  }

  /** How far a homogeneous point is above that plane: positive on the eye's side. */
  public double height(int run, Vector4dc point, Vector3dc eye) {
    double w = point.w();
    return facing(run, point.x() - w * eye.x(), point.y() - w * eye.y(), point.z() - w * eye.z())
        + w * eyeHeight(run);
  }

  void clear() {
    stretches.clear();
    count = 0;
    covered = 0;
    starts[0] = 0;
  }

  void add(int from, int to, int triangle, int slot, Interpolator on) {
    if (count > 0 && stretches.get(stretches.size() - 3) == slot) {
      stretches.set(stretches.size() - 1, to);
    } else {
      stretches.add(slot, from, to);
    }
    if (count == triangles.length) {
      starts = Arrays.copyOf(starts, 2 * count + 1);
      triangles = Arrays.copyOf(triangles, 2 * count);
      planes = Arrays.copyOf(planes, 8 * count);
    }
    double scale =
        triangle == Visibility.NONE
            ? 0
            : Math.copySign(1 / (on.plane.length() + 1e-300), -on.planeOffset);
    planes[4 * count] = (float) (on.plane.x * scale);
    planes[4 * count + 1] = (float) (on.plane.y * scale);
    planes[4 * count + 2] = (float) (on.plane.z * scale);
    planes[4 * count + 3] = (float) (-on.planeOffset * scale);
    covered += triangle == Visibility.NONE ? 0 : to - from;
    triangles[count] = triangle;
    starts[count++] = from;
    starts[count] = to;
  }
}
