package shadelab.scene;

import org.joml.Vector3d;

/**
 * An image read as heights.
 *
 * @param gain multiplies every height
 * @param repeats whether the texel beyond one edge is the texel at the opposite edge
 */
public record HeightMap(Texture.Level image, Channel channel, double gain, boolean repeats) {
  /** The height from black to white, as a share of the image's width. No standard defines it. */
  private static final double DEPTH = 0.01;

  /** Where a texel keeps its height. The first four are in the order of the texel's channels. */
  public enum Channel {
    RED,
    GREEN,
    BLUE,
    ALPHA,
    LUMINANCE
  }

  /**
   * The normal map of these heights: the normal of h(u, v) is along (−∂h/∂u, −∂h/∂v, 1). It has 16
   * bits a channel, since a material's strength may multiply a gentle slope by hundreds.
   */
  public Texture.Level normals() {
    int width = image.width();
    char[] samples = new char[3 * image.pixels().length];
    double scale = gain * DEPTH * width;
    Vector3d normal = new Vector3d();
    for (int y = 0; y < image.height(); y++) {
      int above = within(y - 1, image.height());
      int below = within(y + 1, image.height());
      for (int x = 0; x < width; x++) {
        int left = within(x - 1, width);
        int right = within(x + 1, width);
        normal
            .set(
                scale * (heightAt(left, y) - heightAt(right, y)) / span(left, right),
                scale * (heightAt(x, below) - heightAt(x, above)) / span(above, below),
                1)
            .normalize();
        for (int k = 0; k < 3; k++) {
          samples[3 * (y * width + x) + k] =
              (char) Math.round(Texture.Level.FULL * (normal.get(k) + 1) / 2);
        }
      }
    }
    return Texture.Level.ofSixteenBits(width, image.height(), samples);
  }

  private int within(int texel, int size) {
    return repeats ? Math.floorMod(texel, size) : Math.max(0, Math.min(size - 1, texel));
  }

  /** The distance between two neighbours, in texels. It is shorter at an edge that is clamped. */
  private int span(int from, int to) {
    return repeats ? 2 : Math.max(1, to - from);
  }

  /** From 0 to 1. Luminance has the weights of ITU-R BT.709. */
  private double heightAt(int x, int y) {
    int texel = y * image.width() + x;
    return (channel == Channel.LUMINANCE
            ? 0.2126 * image.sample(texel, 0)
                + 0.7152 * image.sample(texel, 1)
                + 0.0722 * image.sample(texel, 2)
            : image.sample(texel, channel.ordinal()))
        / Texture.Level.FULL;
  }
}
