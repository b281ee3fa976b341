package shadelab.io.model.common;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.io.file.Disk;
import shadelab.io.file.FileFinder;
import shadelab.io.image.Images;
import shadelab.scene.HeightMap;
import shadelab.scene.Texture;

/**
 * Decodes the images of one model. Each image file is decoded only once. When the memory budget is
 * used up, further images are reduced in size.
 */
public final class ModelImages {
  /**
   * The budget in texels, which is a third of the heap. A texel takes 4 bytes, and mipmaps add a
   * third, so the heap's size is divided by 3 × 4 × 4/3 = 16.
   */
  private static final long TEXEL_BUDGET = Runtime.getRuntime().maxMemory() / 16;

  private static final int REDUCED_SIDE = 256;

  private final ModelWarnings warnings;
  private final Path model;
  private final boolean packed;
  private final Map<Path, Optional<Texture>> files = new HashMap<>();
  private long texelsLeft;

  /**
   * Creates a decoder with the default budget. If {@code packed} is true, the images come from a
   * zip and have no permanent file, so their textures are named after the model's file.
   */
  ModelImages(ModelWarnings warnings, Path model, boolean packed) {
    this(warnings, model, packed, TEXEL_BUDGET);
  }

  public ModelImages(ModelWarnings warnings, Path model, boolean packed, long texels) {
    this.warnings = warnings;
    this.model = model;
    this.packed = packed;
    texelsLeft = texels;
  }

  /**
   * Loads the texture that a line of the file {@code namedIn} refers to. If that fails, adds a
   * warning and returns an empty result.
   */
  public Optional<Texture> load(Path namedIn, int line, String name) {
    Optional<Path> found = FileFinder.findNearby(Disk.folderOf(namedIn), name);
    if (found.isEmpty()) {
      warnings.add(
          namedIn,
          line,
          "cannot find the texture " + Words.quote(name) + "; the model is shown without it");
    }
    return found.flatMap(
        image ->
            files.computeIfAbsent(
                image,
                unused ->
                    warnings.attempt(
                        namedIn,
                        line,
                        () ->
                            Disk.guarded(
                                image,
                                () ->
                                    toBudgetedTexture(
                                        packed ? model : image,
                                        decode(
                                            Disk.read(image, Limits.IMAGE_BYTES),
                                            Disk.extension(image)))))));
  }

  public Texture embedded(byte[] bytes) {
    return toBudgetedTexture(model, decode(bytes, ""));
  }

  /**
   * Returns a copy of a texture with a function applied to each texel. Texels are packed as
   * 0xAARRGGBB.
   */
  public Texture mapTexels(Texture texture, IntUnaryOperator texel) {
    Texture.Level image = source(texture);
    return toBudgetedTexture(
        texture.file(),
        new Texture.Level(
            image.width(), image.height(), IntStream.of(image.pixels()).map(texel).toArray()));
  }

  /** Converts a height map to a normal map. */
  public Texture normalsOf(
      Texture heights, HeightMap.Channel channel, double gain, boolean repeats) {
    return toBudgetedTexture(
        heights.file(), new HeightMap(source(heights), channel, gain, repeats).normals());
  }

  private Texture.Level decode(byte[] bytes, String extension) {
    return Images.decodeLevel(
        bytes, extension, side -> fits((long) side * side) ? side : Math.min(side, REDUCED_SIDE));
  }

  private Texture.Level source(Texture texture) {
    Texture.Level fullSize = texture.level(0);
    int side = fits(fullSize.pixels().length) ? Integer.MAX_VALUE : REDUCED_SIDE;
    return IntStream.range(0, texture.levelCount())
        .mapToObj(texture::level)
        .filter(level -> Math.max(level.width(), level.height()) <= side)
        .findFirst()
        .orElseThrow();
  }

  private boolean fits(long texels) {
    if (texels > Math.max(texelsLeft, REDUCED_SIDE * REDUCED_SIDE)) {
      warnings.omit("full-size textures (start Java with a larger -Xmx)");
      return false;
    }
    return true;
  }

  private Texture toBudgetedTexture(Path file, Texture.Level image) {
    // Two 16-bit samples take as much memory as one 8-bit texel.
    texelsLeft -= image.pixels().length + image.samples().length / 2;
    return new Texture(file, image);
  }
}
