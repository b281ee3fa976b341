package shadelab.raster;

import org.joml.Vector3d;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;

/**
 * The weights of a triangle's corners at a pixel. They are those of the point where the pixel's ray
 * meets the triangle, which is perspective-correct and needs no attributes to be clipped.
 *
 * <p>With edges e1 and e2, and s from the first corner to the eye, the ray d has weights d·(e2×s)
 * and d·(s×e1), over d·(e2×e1). All three are linear along a row. One for each thread.
 */
public final class Interpolator {
  private final float[] xyz;
  private final int[] indices;
  private final Projection view;
  private final boolean affine;
  private final Vector3d rowRay = new Vector3d();
  private final Vector3d edge1 = new Vector3d();
  private final Vector3d edge2 = new Vector3d();
  private final Vector3d toEye = new Vector3d();
  private final Vector3d cross = new Vector3d();

  /** The triangle's vertices. */
  public int a;

  public int b;
  public int c;

  /** Their weights at the pixel last asked for. */
  public double weightA;

  public double weightB;
  public double weightC;

  /** View z at that pixel. */
  public double distance;

  /** e2×e1, and its dot product with the way from the eye to the triangle. */
  final Vector3d plane = new Vector3d();

  double planeOffset;

  /** The three linear forms at view x = 0, and their slopes. */
  double total;

  double totalSlope;
  double forB;
  double forBSlope;
  double forC;
  double forCSlope;
  private double distanceA;
  private double distanceB;
  private double distanceC;

  /** {@code affine} makes the classic mistake of weighting by screen area, ignoring depth. */
  public Interpolator(World world, Projection view, boolean affine) {
    xyz = world.positions();
    indices = world.indices();
    this.view = view;
    this.affine = affine;
  }

  /** Moves to a triangle, on row {@code y}. */
  public void select(int triangle, int y) {
    a = indices[3 * triangle];
    b = indices[3 * triangle + 1];
    c = indices[3 * triangle + 2];
    Vectors.load(xyz, a, toEye);
    Vectors.load(xyz, b, edge1).sub(toEye);
    Vectors.load(xyz, c, edge2).sub(toEye);
    toEye.negate().add(view.eye());
    rowRay.set(view.forward()).fma(view.viewY(y + 0.5), view.up());
    edge2.cross(edge1, plane);
    planeOffset = -plane.dot(toEye);
    total = plane.dot(rowRay);
    totalSlope = plane.dot(view.right());
    edge2.cross(toEye, cross);
    forB = cross.dot(rowRay);
    forBSlope = cross.dot(view.right());
    toEye.cross(edge1, cross);
    forC = cross.dot(rowRay);
    forCSlope = cross.dot(view.right());
    distanceA = -toEye.dot(view.forward());
    distanceB = distanceA + edge1.dot(view.forward());
    distanceC = distanceA + edge2.dot(view.forward());
  }

  /** Finds the weights at pixel {@code x}. Snapping can put its centre a hair outside; not them. */
  public void at(int x) {
    if (!meet(x, 0)) {
      weightB = weightB > 0 ? weightB : 0;
      weightC = weightC > 0 ? weightC : 0;
      double sum = (weightA > 0 ? weightA : 0) + weightB + weightC;
      boolean usable = sum > 0 && sum < Double.POSITIVE_INFINITY;
      weightB = usable ? weightB / sum : 0;
      weightC = usable ? weightC / sum : 0;
      weightA = 1 - weightB - weightC;
    }
    finish();
  }

  /** Finds the weights on the triangle's plane, inside it or not, as texture derivatives need. */
  public void beyond(int x) {
    meet(x, 0);
    finish();
  }

  /** Blends one number of a per-vertex array whose first vertex is {@code first}. */
  public double blend(float[] values, int width, int first, int component) {
    return weightA * values[width * (a - first) + component]
        + weightB * values[width * (b - first) + component]
        + weightC * values[width * (c - first) + component];
  }

  public Vector3d blend(float[] values, Vector3d into) {
    return into.set(blend(values, 3, 0, 0), blend(values, 3, 0, 1), blend(values, 3, 0, 2));
  }

  /** Whether pixel x's ray meets the triangle, or misses by no more than the margin. */
  boolean meet(int x, double margin) {
    double across = view.viewX(x + 0.5);
    double scale = 1 / (total + across * totalSlope);
    weightB = (forB + across * forBSlope) * scale;
    weightC = (forC + across * forCSlope) * scale;
    weightA = 1 - weightB - weightC;
    return weightA >= -margin && weightB >= -margin && weightC >= -margin;
  }

  private void finish() {
    distance = weightA * distanceA + weightB * distanceB + weightC * distanceC;
    if (affine && distance > 0) {
      weightB *= distanceB / distance;
      weightC *= distanceC / distance;
      weightA = 1 - weightB - weightC;
    }
  }
}
