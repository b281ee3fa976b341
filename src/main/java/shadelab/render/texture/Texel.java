package shadelab.render.texture;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.scene.Shading;
import shadelab.scene.Texture;

/** One texel of a mipmap level. As in GLSL, the row is counted from the bottom. */
public record Texel(int level, int column, int row) {
  /** A texel, and the fraction of a sample that comes from that texel. */
  public record Weighted(Texel texel, double weight) {}

  /** Returns the texels that {@link Sampler#sampleLevel} blends for the same arguments. */
  public static List<Weighted> sampledAt(
      MappedTexture mapped, Shading.Filter filter, double u, double v, double level) {
    double x = Sampler.imageX(mapped, u, v);
    double y = Sampler.imageY(mapped, u, v);
    Shading.Filter chosen =
        level > 0 ? mapped.mapping().minFilter(filter) : mapped.mapping().magFilter(filter);
    if (chosen == Shading.Filter.NEAREST) {
      int nearest = (int) (level + 0.5);
      Texture.Level image = mapped.texture().level(nearest);
      int column = Math.min(image.width() - 1, (int) (x * image.width()));
      int row = Math.max(0, image.height() - 1 - (int) (y * image.height()));
      return List.of(new Weighted(new Texel(nearest, column, row), 1));
    }
    int finer = (int) level;
    double toCoarser = level - finer;
    return Stream.concat(
            bilinear(mapped, finer, x, y, 1 - toCoarser),
            toCoarser > 0 ? bilinear(mapped, finer + 1, x, y, toCoarser) : Stream.empty())
        .filter(texel -> texel.weight() > 0)
        .toList();
  }

  private static Stream<Weighted> bilinear(
      MappedTexture mapped, int level, double imageX, double imageY, double weight) {
    Texture.Level image = mapped.texture().level(level);
    double x = imageX * image.width() - 0.5;
    double y = imageY * image.height() - 0.5;
    return IntStream.range(0, 4)
        .mapToObj(
            corner -> {
              int column = (int) Math.floor(x) + corner % 2;
              int row = (int) Math.floor(y) + corner / 2;
              int fromTop = Sampler.wrapTexel(row, image.height(), mapped.mapping().wrapV());
              return new Weighted(
                  new Texel(
                      level,
                      Sampler.wrapTexel(column, image.width(), mapped.mapping().wrapU()),
                      image.height() - 1 - fromTop),
                  weight * (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)));
            });
  }
}
