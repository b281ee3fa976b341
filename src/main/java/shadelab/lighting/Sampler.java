package shadelab.lighting;

import shadelab.scene.Shading;
import shadelab.scene.Texture;

/** Looks up textures, which repeat and have v = 0 at the bottom. One for each thread. */
public final class Sampler {
  private final Shading.Filter filter;
  private final float[] channel = new float[256];

  /** The colour last sampled. */
  public float red;

  public float green;
  public float blue;
  public float alpha;

  /** With {@code srgb}, texels are decoded to linear light before they are blended. */
  public Sampler(Shading.Filter filter, boolean srgb) {
    this.filter = filter;
    for (int level = 0; level < 256; level++) {
      channel[level] = srgb ? Srgb.linear(level) : level / 255f;
    }
  }

  /** {@code footprint} is how many texels of the full image one pixel spans; mipmaps need it. */
  public void sample(Texture texture, double u, double v, double footprint) {
    clear();
    Texture.Level image = texture.level(0);
    double across = u - Math.floor(u);
    double down = Math.ceil(v) - v;
    if (filter == Shading.Filter.NEAREST) {
      add(
          image,
          Math.min(image.width() - 1, (int) (across * image.width())),
          Math.min(image.height() - 1, (int) (down * image.height())),
          1);
    } else if (filter == Shading.Filter.BILINEAR || !(footprint > 1)) {
      addBilinear(image, across, down, 1);
    } else {
      double level = Math.min(texture.levelCount() - 1, Math.log(footprint) / Math.log(2));
      int finer = (int) level;
      addBilinear(texture.level(finer), across, down, (float) (1 - (level - finer)));
      addBilinear(
          texture.level(Math.min(texture.levelCount() - 1, finer + 1)),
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

  private void addBilinear(Texture.Level image, double across, double down, float weight) {
    // Texel centres are at halves, so the right and lower neighbours are found by rounding.
    double x = across * image.width() + 0.5;
    double y = down * image.height() + 0.5;
    float toRight = (float) (x - (int) x);
    float toLower = (float) (y - (int) y);
    int left = (int) x == 0 ? image.width() - 1 : (int) x - 1;
    int upper = (int) y == 0 ? image.height() - 1 : (int) y - 1;
    int right = (int) x == image.width() ? 0 : (int) x;
    int lower = (int) y == image.height() ? 0 : (int) y;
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
