package shadelab.texturing;

import org.joml.Matrix3x2dc;
import shadelab.scene.Shading;
import shadelab.scene.Texture;
import shadelab.scene.TextureMapping;
import shadelab.support.Numbers;
import shadelab.support.Srgb;

/** Looks up textures, which have v = 0 at the bottom. One for each thread. */
public final class Sampler {
  private static final float[] AS_STORED = new float[256];
  private static final float[] DECODED = new float[256];

  static {
    for (int level = 0; level < 256; level++) {
      AS_STORED[level] = level / 255f;
      DECODED[level] = Srgb.linear(level);
    }
  }

  private final Shading.Filter filter;
  private final float[] channel;

  /** The colour last sampled. */
  public float red;

  public float green;
  public float blue;
  public float alpha;

  /** With {@code srgb}, texels are decoded to linear light before they are blended. */
  public Sampler(Shading.Filter filter, boolean srgb) {
    this.filter = filter;
    channel = srgb ? DECODED : AS_STORED;
  }

  /**
   * At a mesh's u and v. {@code footprint} is how many texels of the full image one pixel spans;
   * mipmaps need it.
   */
  public void sample(MappedTexture mapped, double u, double v, double footprint) {
    clear();
    Texture texture = mapped.texture();
    TextureMapping mapping = mapped.mapping();
    Matrix3x2dc to = mapped.transform();
    Texture.Level image = texture.level(0);
    double across = wrapped(to.m00() * u + to.m10() * v + to.m20(), mapping.wrapU());
    double down = wrapped(1 - (to.m01() * u + to.m11() * v + to.m21()), mapping.wrapV());
    if (filter == Shading.Filter.NEAREST || mapping.sharp()) {
      add(
          image,
          Math.min(image.width() - 1, (int) (across * image.width())),
          Math.min(image.height() - 1, (int) (down * image.height())),
          1);
    } else if (filter == Shading.Filter.BILINEAR || !(footprint > 1)) {
      addBilinear(image, mapping, across, down, 1);
    } else {
      double level = Math.min(texture.levelCount() - 1, Math.log(footprint) / Math.log(2));
      int finer = (int) level;
      addBilinear(texture.level(finer), mapping, across, down, (float) (1 - (level - finer)));
      addBilinear(
          texture.level(Math.min(texture.levelCount() - 1, finer + 1)),
          mapping,
          across,
          down,
          (float) (level - finer));
    }
  }

  /** Samples one texel, counted from the top left. */
  public void fetch(Texture.Level image, int x, int y) {
    clear();
    add(image, x, y, 1);
  }

  /** Samples the mean colour of the whole image. */
  public void mean(Texture texture) {
    clear();
    add(texture.level(texture.levelCount() - 1), 0, 0, 1);
  }

  private void clear() {
    red = 0;
    green = 0;
    blue = 0;
    alpha = 0;
  }

  /** Brings a coordinate into 0 to 1. */
  private static double wrapped(double t, TextureMapping.Wrap wrap) {
    if (wrap == TextureMapping.Wrap.REPEAT) {
      return t - Math.floor(t);
    }
    return wrap == TextureMapping.Wrap.CLAMP
        ? Numbers.clamp(t, 0, 1)
        : Math.abs(t - 2 * Math.rint(t / 2));
  }

  /**
   * A texel one past either edge is the other edge's if the image repeats, and otherwise its own.
   */
  private static int within(int texel, int size, TextureMapping.Wrap wrap) {
    if (texel >= 0 && texel < size) {
      return texel;
    }
    return (texel < 0) == (wrap == TextureMapping.Wrap.REPEAT) ? size - 1 : 0;
  }

  private void addBilinear(
      Texture.Level image, TextureMapping mapping, double across, double down, float weight) {
    // Texel centres are at halves, so the right and lower neighbours are found by rounding.
    double x = across * image.width() + 0.5;
    double y = down * image.height() + 0.5;
    float toRight = (float) (x - (int) x);
    float toLower = (float) (y - (int) y);
    int left = within((int) x - 1, image.width(), mapping.wrapU());
    int upper = within((int) y - 1, image.height(), mapping.wrapV());
    int right = within((int) x, image.width(), mapping.wrapU());
    int lower = within((int) y, image.height(), mapping.wrapV());
    add(image, left, upper, weight * (1 - toRight) * (1 - toLower));
    add(image, right, upper, weight * toRight * (1 - toLower));
    add(image, left, lower, weight * (1 - toRight) * toLower);
    add(image, right, lower, weight * toRight * toLower);
  }

  private void add(Texture.Level image, int x, int y, float weight) {
    int texel = image.pixels()[y * image.width() + x];
    red += weight * channel[texel >> 16 & 255];
    green += weight * channel[texel >> 8 & 255];
    blue += weight * channel[texel & 255];
    alpha += weight * (texel >>> 24) * (1 / 255f);
  }
}
