package shadelab.render.texture;

import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;
import shadelab.base.Numbers;
import shadelab.base.Srgb;
import shadelab.scene.Shading;
import shadelab.scene.Texture;
import shadelab.scene.TextureMapping;

/**
 * Samples textures with nearest, bilinear or trilinear filtering. Trilinear filtering blends two
 * levels of a mipmap (Williams, 1983). The texture coordinate v is 0 at the bottom of the image.
 * Each thread needs its own instance.
 */
public final class Sampler {
  /**
   * A table that converts an 8-bit level to a float. The first 256 entries are the stored values,
   * and the other 256 entries are decoded from sRGB. The table is a constant, so the JIT compiler
   * can remove its bounds checks.
   */
  private static final float[] VALUES = new float[512];

  private static final double LOG_2 = Math.log(2);

  static {
    for (int level = 0; level < 256; level++) {
      VALUES[level] = level / 255f;
      VALUES[256 + level] = Srgb.linear(level);
    }
  }

  private final Shading.Filter filter;
  private final int table;
  private final boolean precise;
  private @Nullable TextureMapping lastMapping;
  private Shading.Filter magFilter;
  private Shading.Filter minFilter;

  /** The last sample is in {@code red}, {@code green}, {@code blue} and {@code alpha}. */
  public float red;

  public float green;
  public float blue;
  public float alpha;

  /**
   * Creates a sampler for colours, which reads 8 bits for each channel. With {@code srgb}, the
   * texels are decoded to linear light before they are filtered.
   */
  public Sampler(Shading.Filter filter, boolean srgb) {
    this(filter, srgb, false);
  }

  private Sampler(Shading.Filter filter, boolean srgb, boolean precise) {
    this.filter = filter;
    this.precise = precise;
    magFilter = filter;
    minFilter = filter;
    table = srgb ? 256 : 0;
  }

  /** Returns a sampler for normal maps and shaders, which reads all the bits of a 16-bit image. */
  public static Sampler precise(Shading.Filter filter, boolean srgb) {
    return new Sampler(filter, srgb, true);
  }

  boolean isMipmapped() {
    return filter == Shading.Filter.MIPMAP;
  }

  /** Returns whether {@link #sample} needs a footprint for a texture with this mapping. */
  boolean needsFootprint(TextureMapping mapping) {
    chooseFilters(mapping);
    return minFilter != magFilter;
  }

  // Identity is compared because this code runs for every pixel. An equal but distinct mapping only
  // causes the filters to be chosen again.
  @SuppressWarnings("ReferenceEquality")
  private void chooseFilters(TextureMapping mapping) {
    if (mapping != lastMapping) {
      lastMapping = mapping;
      magFilter = mapping.magFilter(filter);
      minFilter = mapping.minFilter(filter);
    }
  }

  /**
   * Samples a texture at a mesh's texture coordinates.
   *
   * @param footprint the number of full-resolution texels that one pixel spans, which selects the
   *     filter and the mipmap level
   */
  public void sample(MappedTexture mapped, double u, double v, double footprint) {
    double level = levelOfDetail(mapped, footprint);
    sample(mapped, u, v, footprint > 1 ? minFilter : magFilter, level);
  }

  /**
   * Returns the mipmap level for a footprint, or 0 if the filter does not use the mipmap. A level
   * of 2.25 means three quarters of level 2 and one quarter of level 3.
   */
  public double levelOfDetail(MappedTexture mapped, double footprint) {
    chooseFilters(mapped.mapping());
    return footprint > 1 && minFilter == Shading.Filter.MIPMAP ? Math.log(footprint) / LOG_2 : 0;
  }

  /**
   * Samples a texture at the level of detail that a shader specifies. The level is used even if the
   * scene's filter has no mipmaps.
   */
  public void sampleLevel(MappedTexture mapped, double u, double v, double level) {
    chooseFilters(mapped.mapping());
    sample(mapped, u, v, level > 0 ? minFilter : magFilter, level > 0 ? level : 0);
  }

  private void sample(
      MappedTexture mapped, double u, double v, Shading.Filter chosen, double level) {
    clear();
    Texture texture = mapped.texture();
    double imageX = imageX(mapped, u, v);
    double imageY = imageY(mapped, u, v);
    if (level == 0 && chosen != Shading.Filter.NEAREST) {
      addLevel(texture.level(0), mapped.mapping(), imageX, imageY, 1);
      return;
    }
    double clampedLevel = level < texture.levelCount() - 1 ? level : texture.levelCount() - 1;
    if (chosen == Shading.Filter.NEAREST) {
      Texture.Level image = texture.level((int) (clampedLevel + 0.5));
      int x = Math.min(image.width() - 1, (int) (imageX * image.width()));
      int y = Math.min(image.height() - 1, (int) (imageY * image.height()));
      add(image, y * image.width() + x, 1);
      return;
    }
    int finer = (int) clampedLevel;
    float toCoarser = (float) (clampedLevel - finer);
    addLevel(texture.level(finer), mapped.mapping(), imageX, imageY, 1 - toCoarser);
    if (toCoarser > 0) {
      addLevel(texture.level(finer + 1), mapped.mapping(), imageX, imageY, toCoarser);
    }
  }

  /** Converts a mesh's texture coordinates to a horizontal position in the image, from 0 to 1. */
  static double imageX(MappedTexture image, double u, double v) {
    Matrix3x2dc to = image.transform();
    return wrapped(to.m00() * u + to.m10() * v + to.m20(), image.mapping().wrapU());
  }

  /**
   * Converts a mesh's texture coordinates to a vertical position in the image, from 0 at the top to
   * 1 at the bottom.
   */
  static double imageY(MappedTexture image, double u, double v) {
    Matrix3x2dc to = image.transform();
    return wrapped(1 - (to.m01() * u + to.m11() * v + to.m21()), image.mapping().wrapV());
  }

  void sampleBilinear(Texture.Level image, TextureMapping mapping, double imageX, double imageY) {
    clear();
    addBilinear(image, mapping, imageX, imageY, 1);
  }

  /** Samples one texel, counted from the top left. */
  public void fetch(Texture.Level image, int x, int y) {
    clear();
    add(image, y * image.width() + x, 1);
  }

  /** Samples the mean colour of the whole image. */
  public void mean(Texture texture) {
    clear();
    add(texture.level(texture.levelCount() - 1), 0, 1);
  }

  private void clear() {
    red = 0;
    green = 0;
    blue = 0;
    alpha = 0;
  }

  /**
   * Applies the wrap mode (repeat, clamp or mirror), which brings a coordinate into the range 0 to
   * 1.
   */
  private static double wrapped(double t, TextureMapping.Wrap wrap) {
    if (wrap == TextureMapping.Wrap.REPEAT) {
      return t - Math.floor(t);
    }
    return wrap == TextureMapping.Wrap.CLAMP
        ? Numbers.clamp(t, 0, 1)
        : Math.abs(t - 2 * Math.rint(t / 2));
  }

  /**
   * Wraps a texel index that may be one step outside the image. A repeating image uses the opposite
   * edge, and any other image uses the nearest edge.
   */
  static int wrapTexel(int texel, int size, TextureMapping.Wrap wrap) {
    if (texel >= 0 && texel < size) {
      return texel;
    }
    return (texel < 0) == (wrap == TextureMapping.Wrap.REPEAT) ? size - 1 : 0;
  }

  /**
   * Adds a bilinear sample of one mipmap level. 8-bit images have separate code from 16-bit images,
   * because the 8-bit code takes most of the texturing time.
   */
  private void addLevel(
      Texture.Level image, TextureMapping mapping, double imageX, double imageY, float weight) {
    if (precise && image.hasSixteenBits()) {
      addBilinearSixteenBits(image, mapping, imageX, imageY, weight);
    } else {
      addBilinear(image, mapping, imageX, imageY, weight);
    }
  }

  private void addBilinearSixteenBits(
      Texture.Level image, TextureMapping mapping, double imageX, double imageY, float weight) {
    double x = imageX * image.width() - 0.5;
    double y = imageY * image.height() - 0.5;
    for (int k = 0; k < 4; k++) {
      int column = (int) Math.floor(x) + k % 2;
      int row = (int) Math.floor(y) + k / 2;
      addSixteenBits(
          image,
          wrapTexel(row, image.height(), mapping.wrapV()) * image.width()
              + wrapTexel(column, image.width(), mapping.wrapU()),
          (float) (weight * (1 - Math.abs(x - column)) * (1 - Math.abs(y - row))));
    }
  }

  private void addBilinear(
      Texture.Level image, TextureMapping mapping, double imageX, double imageY, float weight) {
    // Texel centres lie at half-integers. Adding 0.5 and truncating therefore gives the right
    // column and the lower row of the four texels.
    double x = imageX * image.width() + 0.5;
    double y = imageY * image.height() + 0.5;
    float toRight = (float) (x - (int) x);
    float toLower = (float) (y - (int) y);
    int left = wrapTexel((int) x - 1, image.width(), mapping.wrapU());
    int upper = wrapTexel((int) y - 1, image.height(), mapping.wrapV());
    int right = wrapTexel((int) x, image.width(), mapping.wrapU());
    int lower = wrapTexel((int) y, image.height(), mapping.wrapV());
    int[] pixels = image.pixels();
    int a = pixels[upper * image.width() + left];
    int b = pixels[upper * image.width() + right];
    int c = pixels[lower * image.width() + left];
    int d = pixels[lower * image.width() + right];

    float weightD = weight * toRight * toLower;
    float weightB = weight * toRight - weightD;
    float weightC = weight * toLower - weightD;
    float weightA = weight - weightB - weightC - weightD;
    red += weightA * red(a) + weightB * red(b) + weightC * red(c) + weightD * red(d);
    green += weightA * green(a) + weightB * green(b) + weightC * green(c) + weightD * green(d);
    blue += weightA * blue(a) + weightB * blue(b) + weightC * blue(c) + weightD * blue(d);
    alpha +=
        (weightA * (a >>> 24) + weightB * (b >>> 24) + weightC * (c >>> 24) + weightD * (d >>> 24))
            * (1 / 255f);
  }

  private float red(int texel) {
    return value(texel >> 16);
  }

  private float green(int texel) {
    return value(texel >> 8);
  }

  private float blue(int texel) {
    return value(texel);
  }

  private float value(int lowByte) {
    return VALUES[(table | (lowByte & 255)) & 511];
  }

  private void addSixteenBits(Texture.Level image, int index, float weight) {
    red += weight * sixteenBitValue(image.sample(index, 0));
    green += weight * sixteenBitValue(image.sample(index, 1));
    blue += weight * sixteenBitValue(image.sample(index, 2));
    alpha += weight * image.sample(index, 3) / Texture.Level.FULL;
  }

  private float sixteenBitValue(int sample) {
    float stored = (float) sample / Texture.Level.FULL;
    return table == 0 ? stored : (float) Srgb.decode(stored);
  }

  private void add(Texture.Level image, int index, float weight) {
    if (precise && image.hasSixteenBits()) {
      addSixteenBits(image, index, weight);
      return;
    }
    int texel = image.pixels()[index];
    red += weight * red(texel);
    green += weight * green(texel);
    blue += weight * blue(texel);
    alpha += weight * (texel >>> 24) * (1 / 255f);
  }
}
