package shadelab.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An image with its mipmap chain. Its pixels never change, so it compares by identity. */
public final class Texture implements Value {
  private final Path file;
  private final List<Level> levels = new ArrayList<>();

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
    this.file = file;
    Level level = image;
    levels.add(level);
    while (level.width > 1 || level.height > 1) {
      level = level.halved();
      levels.add(level);
    }
  }

  public Path file() {
    return file;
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
