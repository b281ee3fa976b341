package shadelab.generator;

import java.awt.image.BufferedImage;
import java.util.function.IntBinaryOperator;

/** Images from formulas. */
final class Texels {
  private Texels() {}

  /** {@code color} gives 0xRRGGBB for a column and a row, counted from the top. */
  static BufferedImage image(int width, int height, IntBinaryOperator color) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRGB(x, y, color.applyAsInt(x, y));
      }
    }
    return image;
  }
}
