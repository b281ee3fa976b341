package shadelab.generator;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * A texture of 4 × 4 coloured cells with the letters A to P. No two cells are alike, so a student
 * can find any part of the texture on a model.
 */
final class Letters {
  private static final int CELLS = 4;

  /** The width of a cell in dots. A letter has 5 × 7 dots. */
  private static final int DOTS = 13;

  private static final int TEXELS_A_DOT = 8;
  private static final int INK = 0x1B2433;

  /** The rows of each letter from the top, each as five bits that are written in base 32. */
  private static final List<String> SHAPES =
      List.of(
          "ehhvhhh", "uhhuhhu", "ehggghe", "uhhhhhu", "vgguggv", "vgguggg", "ehgnhhf", "hhhvhhh",
          "e44444e", "72222ic", "hikokih", "ggggggv", "hrllhhh", "hhpljhh", "ehhhhhe", "uhhuggg");

  private Letters() {}

  static BufferedImage image() {
    int side = CELLS * DOTS * TEXELS_A_DOT;
    return Texels.image(side, side, (x, y) -> color(x / TEXELS_A_DOT, y / TEXELS_A_DOT));
  }

  private static int color(int dotX, int dotY) {
    int column = dotX / DOTS;
    int row = dotY / DOTS;
    int x = dotX % DOTS - 4;
    int y = dotY % DOTS - 3;
    if (x >= 0 && x < 5 && y >= 0 && y < 7) {
      int bits = Character.digit(SHAPES.get(CELLS * row + column).charAt(y), 32);
      if ((bits >> (4 - x) & 1) == 1) {
        return INK;
      }
    }
    float saturation = (row + column) % 2 == 0 ? 0.5f : 0.18f;
    return Color.HSBtoRGB(0.03f + (float) row / CELLS, saturation, 0.96f) & 0xFFFFFF;
  }
}
