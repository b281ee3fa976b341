package shadelab.format.model;

import java.util.stream.IntStream;
import org.joml.Vector3d;
import shadelab.scene.Rgb;
import shadelab.scene.Texture;

/** MTL's {@code bump} names heights, though many exporters put normals there. */
final class HeightMaps {
  /** From black to white, as a share of the image's width. No convention fixes it. */
  private static final double DEPTH = 0.01;

  /** JPEG tints grey by a few levels. */
  private static final int MOST_TINT = 8;

  private HeightMaps() {}

  static boolean isGrey(Texture texture) {
    return IntStream.of(texture.level(Math.max(0, texture.levelCount() - 5)).pixels())
        .allMatch(
            texel ->
                Math.abs((texel >> 16 & 255) - (texel & 255)) <= MOST_TINT
                    && Math.abs((texel >> 8 & 255) - (texel & 255)) <= MOST_TINT);
  }

  /** The normal of a height h(u, v) is along (−∂h/∂u, −∂h/∂v, 1). The image repeats. */
  static Texture.Level normals(Texture.Level heights) {
    int[] pixels = new int[heights.pixels().length];
    double scale = DEPTH * heights.width() / (2 * 255);
    Vector3d normal = new Vector3d();
    for (int i = 0; i < pixels.length; i++) {
      int x = i % heights.width();
      int y = i / heights.width();
      normal.set(
          scale * (at(heights, x - 1, y) - at(heights, x + 1, y)),
          scale * (at(heights, x, y + 1) - at(heights, x, y - 1)),
          1);
      pixels[i] = Rgb.of(normal.normalize(0.5).add(0.5, 0.5, 0.5)).pack();
    }
    return new Texture.Level(heights.width(), heights.height(), pixels);
  }

  private static int at(Texture.Level heights, int x, int y) {
    return heights
                .pixels()[
                Math.floorMod(y, heights.height()) * heights.width()
                    + Math.floorMod(x, heights.width())]
            >> 8
        & 255;
  }
}
