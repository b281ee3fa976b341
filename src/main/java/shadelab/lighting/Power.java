package shadelab.lighting;

import shadelab.raster.Rows;

/**
 * xⁿ over a row, for x up to 1 and n from 1 to 10,000, within 0.0002. It is exp(n·ln x) in nothing
 * but arithmetic and square roots, because those vectorize and {@link Math#pow} does not.
 */
final class Power {
  private Power() {}

  /** x = max(0, x)ⁿ. */
  static void raise(float[] x, float[] n, int from, int to) {
    logarithm(x, from, to);
    exponential(x, x, n, from, to);
  }

  /** x = −ln max(0, x) / 16: the half of the work that does not depend on n. */
  static void logarithm(float[] x, int from, int to) {
    toRatio(x, from, to);
    toLogarithm(x, from, to);
  }

  /** out = xⁿ, from the {@link #logarithm} of x. */
  static void exponential(float[] out, float[] logarithm, float[] n, int from, int to) {
    Rows.product(out, logarithm, n, from, to);
    decay(out, from, to);
  }

  /**
   * With r = x^¼, −ln x = 8·atanh(s) for s = (1 − r) / (1 + r). Writing 1 − r as (1 − x) / ((1 +
   * √x)(1 + r)) keeps its digits near x = 1, where n multiplies every error.
   */
  private static void toRatio(float[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      float base = 0.5f * (x[i] + Math.abs(x[i]));
      float root = (float) Math.sqrt(base);
      float plusR = 1 + (float) Math.sqrt(root);
      x[i] = (1 - base) / ((1 + root) * plusR * plusR);
    }
  }

  /** −ln x / 16, by four terms of the series for atanh. */
  private static void toLogarithm(float[] s, int from, int to) {
    for (int i = from; i < to; i++) {
      float square = s[i] * s[i];
      s[i] = s[i] * (0.5f + square * (0.5f / 3 + square * (0.5f / 5 + square * (0.5f / 7))));
    }
  }

  /** exp(−16y), by a cubic and four squarings. Holding y to 4 avoids slow subnormal floats. */
  private static void decay(float[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      float held = 0.5f * (y[i] + 4 - Math.abs(y[i] - 4));
      float e = 1 / (1 + held * (1 + held * (0.5f + held * (1f / 6))));
      e *= e;
      e *= e;
      e *= e;
      y[i] = e * e;
    }
  }
}
