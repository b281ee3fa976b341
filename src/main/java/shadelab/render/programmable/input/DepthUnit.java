package shadelab.render.programmable.input;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import shadelab.base.Numbers;
import shadelab.render.raster.Projection;
import shadelab.render.shadow.map.ShadowMap;
import shadelab.render.texture.Texel;
import shadelab.scene.Samplers;

/**
 * A texture unit through which a shader samples a shadow map, with nearest-texel filtering.
 *
 * <p>Outside the map, a lookup returns the edge texel, or 1 if the sampler has a lit border. A cube
 * map returns the distance from the light divided by the distance of the far plane.
 */
record DepthUnit(ShadowMap map, Samplers samplers) implements TexelGrid {
  /**
   * The value 2²³. Adding it to a small positive float rounds the float, and leaves the integer in
   * the lowest bits of the sum.
   */
  private static final float ROUNDER = 0x1p23f;

  private static final int LOW_BITS = 0xFFFF;

  /**
   * Subtracting this value and then rounding gives the floor. With exactly 0.5, an integer could
   * round down to the previous integer.
   */
  private static final float JUST_UNDER_HALF = 0.5f - 0x1p-12f;

  /** A texel of one face of a cube map. The row is counted from the top. */
  private record FaceTexel(int face, int column, int row) {}

  @Override
  public int channels() {
    return 1;
  }

  @Override
  public Filtering filtering() {
    return samplers.blendTests() ? Filtering.BLENDED_TESTS : Filtering.SINGLE_LEVEL;
  }

  @Override
  public int width() {
    return map.size();
  }

  @Override
  public int height() {
    return map.size();
  }

  @Override
  public void sample(float[] s, float[] t, float[] r, float[] level, float[][] out, int count) {
    if (map.isCube()) {
      for (int i = 0; i < count; i++) {
        out[0][i] = distance(cubeTexel(s[i], t[i], r[i]));
      }
    } else if (map.texels(0).length == 0) {
      Arrays.fill(out[0], 0, count, 1);
    } else {
      int size = map.size();
      toTexels(out[1], s, size, count);
      toTexels(out[2], t, size, count);
      gather(map.texels(0), size, out[1], out[2], out[0], count);
      for (int i = 0; samplers.litBorder() && i < count; i++) {
        out[0][i] = isOutside(s[i], t[i]) ? 1 : out[0][i];
      }
    }
  }

  @Override
  public void fetch(int[] x, int[] y, int[] level, float[][] out, int count) {
    int size = map.size();
    for (int i = 0; i < count; i++) {
      out[0][i] =
          x[i] >= 0 && y[i] >= 0 && x[i] < size && y[i] < size
              ? map.stored(0, x[i], size - 1 - y[i])
              : 0;
    }
  }

  @Override
  public int columns(int level) {
    return map.size() * (map.isCube() ? 3 : 1);
  }

  @Override
  public int rows(int level) {
    return map.size() * (map.isCube() ? 2 : 1);
  }

  @Override
  public List<Double> valueOf(Texel texel) {
    int size = map.size();
    FaceTexel inFace =
        new FaceTexel(
            map.isCube() ? 2 * (texel.column() / size) + 1 - texel.row() / size : 0,
            texel.column() % size,
            size - 1 - texel.row() % size);
    return List.of(
        (double) (map.isCube() ? distance(inFace) : map.stored(0, inFace.column(), inFace.row())));
  }

  @Override
  public List<Texel.Weighted> texelsAt(float s, float t, float r, float level) {
    int size = map.size();
    if (map.isCube()) {
      FaceTexel texel = cubeTexel(s, t, r);
      int column = texel.face() / 2 * size + texel.column();
      int row = (2 - texel.face() % 2) * size - 1 - texel.row();
      return List.of(new Texel.Weighted(new Texel(0, column, row), 1));
    }
    if (samplers.litBorder() && isOutside(s, t)) {
      return List.of();
    }
    float[] indices = new float[2];
    toTexels(indices, new float[] {s, t}, size, 2);
    int column = Math.min(size - 1, Float.floatToRawIntBits(indices[0]) & LOW_BITS);
    int row = Math.min(size - 1, Float.floatToRawIntBits(indices[1]) & LOW_BITS);
    return List.of(new Texel.Weighted(new Texel(0, column, row), 1));
  }

  /**
   * Reads the texels. The rows are flipped, because a shadow map starts with its top row and an
   * OpenGL texture starts with its bottom row.
   */
  private static void gather(
      float[] texels, int size, float[] columns, float[] rows, float[] out, int count) {
    int last = texels.length - 1;
    for (int i = 0; i < count; i++) {
      int column = Float.floatToRawIntBits(columns[i]) & LOW_BITS;
      int row = size - 1 - (Float.floatToRawIntBits(rows[i]) & LOW_BITS);
      int texel = row * size + column;
      out[i] = texel >= 0 && texel <= last ? texels[texel] : 1;
    }
  }

  /**
   * Converts texture coordinates to clamped texel indices. Each index is left in the lowest bits of
   * a float, which is much faster than a conversion to int.
   */
  private static void toTexels(float[] out, float[] coordinate, int size, int count) {
    float last = size - 1f;
    for (int i = 0; i < count; i++) {
      float position = coordinate[i] * size - JUST_UNDER_HALF;
      out[i] = Math.min(last, 0.5f * (position + Math.abs(position))) + ROUNDER;
    }
  }

  private static boolean isOutside(float s, float t) {
    return s < 0 || s >= 1 || t < 0 || t >= 1;
  }

  private FaceTexel cubeTexel(double x, double y, double z) {
    int face = map.faceOf(x, y, z);
    Projection view = map.views().get(face);
    double along = view.forward().dot(x, y, z);
    int last = map.size() - 1;
    int column =
        Numbers.clamp(
            (int) ((view.right().dot(x, y, z) / along - view.left()) / view.pixel()), 0, last);
    int row =
        Numbers.clamp(
            (int) ((view.top() - view.up().dot(x, y, z) / along) / view.pixel()), 0, last);
    return new FaceTexel(face, column, row);
  }

  private float distance(FaceTexel texel) {
    Projection view = map.views().get(texel.face());
    float stored = map.stored(texel.face(), texel.column(), texel.row());
    // The map stores the distance along the face's axis. The distance along the texel's ray is
    // longer by this factor.
    double slant =
        Vector3d.length(view.viewX(texel.column() + 0.5), view.viewY(texel.row() + 0.5), 1);
    return stored >= ShadowMap.EMPTY
        ? 1
        : (float) Math.min(1, map.distanceAt(stored) * slant / view.far());
  }
}
