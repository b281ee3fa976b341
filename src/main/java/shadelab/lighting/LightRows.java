package shadelab.lighting;

import java.util.Arrays;
import org.joml.Vector3dc;
import shadelab.raster.Row3;
import shadelab.raster.Rows;
import shadelab.raster.Scratch;
import shadelab.scene.Light;
import shadelab.scene.Rgb;
import shadelab.scene.Shading;

/**
 * {@link Illumination} for a row of points at once: pixels for Phong shading, vertices for Gouraud
 * and centroids for flat.
 */
public final class LightRows {

  /** x / (x + this) is a step from 0 to 1 with no branch. */
  private static final float STEP = 1e-20f;

  private final Shading shading;
  private final Vector3dc eye;
  private final Row3 points;
  private final Row3 toEye;
  private final Row3 toLight;
  private final float[] shininess;
  private final float[] specular;
  private final float[] nDotV;
  private final float[] nDotL;
  private final float[] inverse;
  private final float[] spot;
  private final float[] exponent;

  public LightRows(Shading shading, Vector3dc eye, Scratch scratch) {
    this.shading = shading;
    this.eye = eye;
    points = scratch.row3();
    toEye = scratch.row3();
    toLight = scratch.row3();
    shininess = scratch.row();
    specular = scratch.row();
    nDotV = scratch.row();
    nDotL = scratch.row();
    inverse = scratch.row();
    spot = scratch.row();
    exponent = scratch.row();
  }

  /** Input: each point less the eye's position. */
  public Row3 points() {
    return points;
  }

  /** Input: each point's shininess. */
  public float[] shininess() {
    return shininess;
  }

  /** Works out what all lights share. Call it once the inputs are filled. */
  public void view(Row3 normals, int from, int to) {
    Rows.inverseLength(inverse, points, from, to);
    for (int axis = 0; axis < 3; axis++) {
      reverse(toEye.component(axis), points.component(axis), inverse, from, to);
    }
    Rows.dot(nDotV, normals, toEye, from, to);
  }

  /**
   * One light at each point, before any material: {@link Illumination.Incidence#diffuse}, the
   * highlight's greatest strength, and the logarithm of its lobe.
   */
  public record Arriving(float[] diffuse, float[] strength, float[] lobe) {
    public static Arriving in(Scratch scratch) {
      return new Arriving(scratch.row(), scratch.row(), scratch.row());
    }
  }

  /** {@link Illumination.Incidence#specular}, in a row that the next call overwrites. */
  public float[] specular(Arriving light, int from, int to) {
    if (shading.model() == Shading.Reflection.LAMBERT) {
      Arrays.fill(specular, from, to, 0);
    } else {
      Power.exponential(specular, light.lobe(), shininess, from, to);
      Rows.product(specular, specular, light.strength(), from, to);
    }
    return specular;
  }

  /** Works out one light, as far as no material is needed. */
  public void arrive(Lamp lamp, Row3 normals, Arriving into, int from, int to) {
    float[] strength = into.strength();
    Light light = lamp.light();
    if (light.isDirectional()) {
      toLight.fill(from, to, -lamp.axis().x(), -lamp.axis().y(), -lamp.axis().z());
      Arrays.fill(strength, from, to, 1);
    } else {
      for (int axis = 0; axis < 3; axis++) {
        Rows.line(
            toLight.component(axis),
            (float) (light.position().get(axis) - eye.get(axis)),
            -1,
            points.component(axis),
            from,
            to);
      }
      Rows.normalize(toLight, inverse, from, to);
      Light.Attenuation terms = light.attenuation();
      attenuate(
          strength,
          inverse,
          (float) terms.a(),
          (float) terms.b(),
          (float) terms.c(),
          shading.mistakes().unclamped() ? (float) Illumination.LEAST_DIVISOR : 1,
          from,
          to);
    }
    if (light.type() == Light.Type.SPOT) {
      cone(lamp, strength, from, to);
    }
    Rows.dot(nDotL, normals, toLight, from, to);

    // (|x| + x) / 2 is max(0, x); two-sided lighting keeps |x| whole.
    lambert(
        into.diffuse(),
        nDotL,
        strength,
        shading.twoSided() ? 1 : 0.5f,
        shading.twoSided() ? 0 : 0.5f,
        from,
        to);
    if (shading.model() != Shading.Reflection.LAMBERT) {
      lobe(into.lobe(), from, to);
    }
    if (!shading.twoSided() && !shading.mistakes().ungated()) {
      gate(strength, nDotL, 0, from, to);
    }
  }

  /** A light with what every row needs of it worked out once. */
  public record Lamp(Light light, Vector3dc axis, float coneCosine, Rgb radiance) {
    public Lamp(Light light) {
      this(light, light.axis(), (float) Math.cos(Math.toRadians(light.angle())), light.radiance());
    }
  }

  private void cone(Lamp lamp, float[] strength, int from, int to) {
    Rows.dot(
        spot,
        toLight,
        (float) -lamp.axis().x(),
        (float) -lamp.axis().y(),
        (float) -lamp.axis().z(),
        from,
        to);
    gate(strength, spot, lamp.coneCosine(), from, to);
    double tightness = lamp.light().exponent();
    if (tightness >= 1) {
      Arrays.fill(exponent, from, to, (float) tightness);
      Power.raise(spot, exponent, from, to);
      Rows.product(strength, strength, spot, from, to);
    } else if (tightness > 0) {
      for (int i = from; i < to; i++) {
        strength[i] *= (float) Math.pow(Math.max(0, spot[i]), tightness);
      }
    }
  }

  private void lobe(float[] lobe, int from, int to) {
    if (shading.model() == Shading.Reflection.PHONG) {
      Rows.dot(lobe, toLight, toEye, from, to);
      mirrorLobe(lobe, nDotL, nDotV, from, to);
    } else {
      halfLengthSquared(lobe, toLight, toEye, from, to);
      halfLobe(lobe, nDotL, nDotV, from, to);
      for (int i = from; shading.twoSided() && i < to; i++) {
        lobe[i] = nDotL[i] < 0 ? -lobe[i] : lobe[i];
      }
    }
    Power.logarithm(lobe, from, to);
  }

  private static void reverse(float[] out, float[] a, float[] scale, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = (0 - a[i]) * scale[i];
    }
  }

  private static void attenuate(
      float[] out,
      float[] inverseDistance,
      float a,
      float b,
      float c,
      float least,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      float d = 1 / inverseDistance[i];
      out[i] = 1 / Math.max(least, a + d * (b + d * c));
    }
  }

  /** Zeroes the values whose test is not above the threshold. */
  private static void gate(float[] values, float[] test, float threshold, int from, int to) {
    for (int i = from; i < to; i++) {
      float excess = test[i] - threshold;
      float positive = excess + Math.abs(excess);
      values[i] *= positive / (positive + STEP);
    }
  }

  private static void lambert(
      float[] out, float[] cosine, float[] scale, float ofSize, float ofValue, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = scale[i] * (ofSize * Math.abs(cosine[i]) + ofValue * cosine[i]);
    }
  }

  /** V·R = 2(N·L)(N·V) − L·V, in place of L·V. */
  private static void mirrorLobe(float[] lobe, float[] nl, float[] nv, int from, int to) {
    for (int i = from; i < to; i++) {
      lobe[i] = 2 * nl[i] * nv[i] - lobe[i];
    }
  }

  private static void halfLengthSquared(float[] out, Row3 l, Row3 v, int from, int to) {
    float[] lx = l.x();
    float[] ly = l.y();
    float[] lz = l.z();
    float[] vx = v.x();
    float[] vy = v.y();
    float[] vz = v.z();
    for (int i = from; i < to; i++) {
      float x = lx[i] + vx[i];
      float y = ly[i] + vy[i];
      float z = lz[i] + vz[i];
      out[i] = x * x + y * y + z * z;
    }
  }

  /** N·H = (N·L + N·V) / |L + V|, in place of |L + V|². */
  private static void halfLobe(float[] lobe, float[] nl, float[] nv, int from, int to) {
    for (int i = from; i < to; i++) {
      lobe[i] = (nl[i] + nv[i]) / (float) Math.sqrt(lobe[i] + 1e-12f);
    }
  }
}
