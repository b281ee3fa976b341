package shadelab.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An image with its mipmap chain. Its pixels never change, so it compares by identity. */
public final class Texture implements Value {
  private final Path file;
  private final List<Level> levels;
  private final Optional<TextureMapping> mapping;
  private final boolean followsSecondUvs;
  private final IntSummaryStatistics alphas;

  /** One size of the image: 0xAARRGGBB pixels, top row first. */
  public record Level(int width, int height, int[] pixels) {
    private Level halved() {
      Level half =
          new Level(
              Math.max(1, width / 2),
              Math.max(1, height / 2),
              new int[Math.max(1, width / 2) * Math.max(1, height / 2)]);
      for (int y = 0; y < half.height; y++) {
        int top = 2 * y * width;
        int bottom = Math.min(2 * y + 1, height - 1) * width;
        for (int x = 0; x < half.width; x++) {
          int right = Math.min(2 * x + 1, width - 1);
          for (int shift = 0; shift < 32; shift += 8) {
            int sum =
                (pixels[top + 2 * x] >> shift & 255)
                    + (pixels[top + right] >> shift & 255)
                    + (pixels[bottom + 2 * x] >> shift & 255)
                    + (pixels[bottom + right] >> shift & 255);
            half.pixels[y * half.width + x] |= ((sum + 2) / 4) << shift;
          }
        }
      }
      return half;
    }
  }

  /** {@code file} is the image's own, or that of the model that embeds it. */
  public Texture(Path file, Level image) {
    this(
        file,
        mipmaps(image),
        IntStream.of(image.pixels).map(pixel -> pixel >>> 24).summaryStatistics(),
        Optional.empty(),
        false);
  }

  private Texture(
      Path file,
      List<Level> levels,
      IntSummaryStatistics alphas,
      Optional<TextureMapping> mapping,
      boolean followsSecondUvs) {
    this.file = file;
    this.levels = levels;
    this.alphas = alphas;
    this.mapping = mapping;
    this.followsSecondUvs = followsSecondUvs;
  }

  private static List<Level> mipmaps(Level image) {
    List<Level> levels = new ArrayList<>(List.of(image));
    for (Level level = image; level.width > 1 || level.height > 1; ) {
      level = level.halved();
      levels.add(level);
    }
    return levels;
  }

  /** The same pixels, for a model that lays them differently from its material's other images. */
  public Texture laid(TextureMapping own, boolean onSecondUvs) {
    return new Texture(file, levels, alphas, Optional.of(own), onSecondUvs);
  }

  /** Its own mapping, if it does not follow its material's. */
  public Optional<TextureMapping> mapping() {
    return mapping;
  }

  public boolean followsSecondUvs() {
    return followsSecondUvs;
  }

  public Path file() {
    return file;
  }

  public boolean isOpaque() {
    return alphas.getMin() == 255;
  }

  /** 0 to 1. */
  public double greatestAlpha() {
    return alphas.getMax() / 255.0;
  }

  /** The mean colour, as stored. */
  public Rgb mean() {
    return Rgb.unpack(levels.get(levels.size() - 1).pixels[0]);
  }

  public int levelCount() {
    return levels.size();
  }

  /** Level 0 is the image; each next one is half the size. */
  public Level level(int index) {
    return levels.get(index);
  }

  @Override
  public String text() {
    return String.valueOf(file.getFileName());
  }
}
