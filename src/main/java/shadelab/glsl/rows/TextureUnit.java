package shadelab.glsl.rows;

/**
 * An image or a depth map, as a shader's sampler reads it. Threads share one, so it keeps no state.
 */
public interface TextureUnit {
  /** 1 for a depth map, whose other channels are 0, 0 and 1; otherwise 4. */
  int channels();

  /**
   * Whether {@link #sample} heeds the level of detail, which is then worth the derivatives that it
   * costs.
   */
  boolean isMipmapped();

  int width();

  int height();

  /** At (s, t), or for a cube in the direction (s, t, r). Any float may be given, NaN too. */
  void sample(float[] s, float[] t, float[] r, float[] level, float[][] out, int count);

  /** Texels by their numbers, from the bottom left. Those outside the image are 0. */
  void fetch(int[] x, int[] y, int[] level, float[][] out, int count);
}
