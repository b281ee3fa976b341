package shadelab.analysis.pixel;

/** A pixel of a picture; (0, 0) is top left. */
public record Pixel(int x, int y) {
  public boolean isIn(int width, int height) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }
}
