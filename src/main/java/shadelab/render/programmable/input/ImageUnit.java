package shadelab.render.programmable.input;

import java.util.List;
import org.joml.Vector2d;
import shadelab.base.Numbers;
import shadelab.render.shadow.map.ShadowMap;
import shadelab.render.texture.Sampler;
import shadelab.render.texture.Texel;
import shadelab.scene.Shading;
import shadelab.scene.Texture;
import shadelab.scene.TextureMapping;

/**
 * A texture unit through which a shader samples an image, with the same filter as the scene's other
 * textures. For a cube sampler, an image with a 4:3 ratio is read as a cross of six faces, and any
 * other image is read as a panorama.
 */
record ImageUnit(UniformValues.Image image, boolean cube) implements TexelGrid {
  /** The column and row of each face in the cross, in the order +x, −x, +y, −y, +z and −z. */
  private static final int[][] CROSS = {{2, 1}, {0, 1}, {1, 0}, {1, 2}, {1, 1}, {3, 1}};

  @Override
  public int channels() {
    return 4;
  }

  @Override
  public Filtering filtering() {
    TextureMapping mapping = image.mapped().mapping();
    if (mapping.minFilter(image.filter()) == Shading.Filter.MIPMAP) {
      return Filtering.MIPMAPPED;
    }
    return mapping.needsFootprint(image.filter())
        ? Filtering.TWO_FILTERS
        : Filtering.EXPLICIT_LEVELS;
  }

  @Override
  public float repeats() {
    return (float) Math.sqrt(Math.abs(image.mapped().transform().determinant()));
  }

  @Override
  public int width() {
    return image.texture().level(0).width() / (cube ? 4 : 1);
  }

  @Override
  public int height() {
    return cube ? width() : image.texture().level(0).height();
  }

  @Override
  public void sample(float[] s, float[] t, float[] r, float[] level, float[][] out, int count) {
    Sampler sampler = Sampler.precise(image.filter(), image.srgb());
    Vector2d uv = new Vector2d();
    int coarsest = coarsestLevel();
    for (int i = 0; i < count; i++) {
      float clampedLevel = clampLevel(level[i], coarsest);
      toUv(s[i], t[i], r[i], clampedLevel, uv);
      sampler.sampleLevel(image.mapped(), uv.x, uv.y, clampedLevel);
      store(sampler, 1, out, i);
    }
  }

  @Override
  public void fetch(int[] x, int[] y, int[] level, float[][] out, int count) {
    Sampler sampler = Sampler.precise(image.filter(), image.srgb());
    for (int i = 0; i < count; i++) {
      Texture.Level mipLevel = mipLevel(level[i]);
      boolean inside =
          x[i] >= 0 && y[i] >= 0 && x[i] < mipLevel.width() && y[i] < mipLevel.height();
      sampler.fetch(mipLevel, inside ? x[i] : 0, inside ? mipLevel.height() - 1 - y[i] : 0);
      store(sampler, inside ? 1 : 0, out, i);
    }
  }

  @Override
  public int columns(int level) {
    return mipLevel(level).width();
  }

  @Override
  public int rows(int level) {
    return mipLevel(level).height();
  }

  @Override
  public List<Double> valueOf(Texel texel) {
    Sampler sampler = Sampler.precise(image.filter(), image.srgb());
    sampler.fetch(mipLevel(texel.level()), texel.column(), rows(texel.level()) - 1 - texel.row());
    return List.of(
        (double) sampler.red,
        (double) sampler.green,
        (double) sampler.blue,
        (double) sampler.alpha);
  }

  @Override
  public int colorOf(Texel texel) {
    Texture.Level level = mipLevel(texel.level());
    return level.pixels()[(level.height() - 1 - texel.row()) * level.width() + texel.column()]
        | 0xFF000000;
  }

  @Override
  public List<Texel.Weighted> texelsAt(float s, float t, float r, float level) {
    Vector2d uv = new Vector2d();
    float clampedLevel = clampLevel(level, coarsestLevel());
    toUv(s, t, r, clampedLevel, uv);
    return Texel.sampledAt(image.mapped(), image.filter(), uv.x, uv.y, clampedLevel);
  }

  private Texture.Level mipLevel(int level) {
    return image.texture().level(Numbers.clamp(level, 0, image.texture().levelCount() - 1));
  }

  private static float clampLevel(float level, int coarsest) {
    return level > 0 ? Math.min(coarsest, level) : 0;
  }

  private void toUv(float s, float t, float r, float level, Vector2d uv) {
    if (cube) {
      directionToUv(s, t, r, 1 << (int) Math.ceil(level), uv);
    } else {
      uv.set(s, t);
    }
    if (!uv.isFinite()) {
      uv.zero();
    }
  }

  private boolean isCross() {
    return cube && 3 * image.texture().level(0).width() == 4 * image.texture().level(0).height();
  }

  /**
   * Returns the coarsest usable mipmap level. The faces of a cross stay separate only while their
   * size can be halved exactly.
   */
  private int coarsestLevel() {
    return isCross() ? Integer.numberOfTrailingZeros(width()) : image.texture().levelCount() - 1;
  }

  /**
   * Converts a direction to texture coordinates in the cross or the panorama.
   *
   * @param texel the size of a texel of the coarser mipmap level that is read, in texels of level 0
   */
  private void directionToUv(double x, double y, double z, int texel, Vector2d uv) {
    if (!isCross()) {
      double pole = Math.min(0.5, 0.5 * texel / image.texture().level(0).height());
      uv.set(
          0.5 + Math.atan2(x, -z) / (2 * Math.PI),
          Numbers.clamp(0.5 + Math.atan2(y, Math.hypot(x, z)) / Math.PI, pole, 1 - pole));
      return;
    }
    int face = ShadowMap.cubeFace(x, y, z);
    double major = Math.abs(face < 2 ? x : face < 4 ? y : z);
    double across = (face == 0 ? -z : face == 1 ? z : face == 5 ? -x : x) / major;
    double down = (face == 2 ? z : face == 3 ? -z : -y) / major;
    // Stay half a texel inside the face, so that the filter does not read the empty corners of the
    // cross.
    double edge = 1 - (double) texel / Math.max(1, width());
    uv.set(
        (CROSS[face][0] + 0.5 + Numbers.clamp(across, -edge, edge) / 2) / 4,
        1 - (CROSS[face][1] + 0.5 + Numbers.clamp(down, -edge, edge) / 2) / 3);
  }

  private static void store(Sampler sampler, float weight, float[][] out, int lane) {
    out[0][lane] = weight * sampler.red;
    out[1][lane] = weight * sampler.green;
    out[2][lane] = weight * sampler.blue;
    out[3][lane] = weight * sampler.alpha;
  }
}
