package shadelab.inspect.diagram;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import shadelab.geometry.World;
import shadelab.render.gbuffer.Barycentrics;
import shadelab.render.texture.MappedTexture;
import shadelab.render.texture.Sampler;
import shadelab.scene.Rgb;
import shadelab.scene.Shading;

/** The colour texture at the pinned point, with the pinned mesh's texture coordinates. */
record PinnedTexture(PinnedPoint pin, MappedTexture image) {
  /** Throws {@link DiagramUnavailable} if no texture is mapped onto the pinned surface. */
  static PinnedTexture of(PinnedPoint pin) {
    MappedTexture image = pin.paint().texture();
    if (image == null
        || image.uvsOf(pin.world().body(pin.triangle()).instance().mesh()).length == 0) {
      throw new DiagramUnavailable(
          "This diagram needs a surface that has a texture and texture coordinates.");
    }
    return new PinnedTexture(pin, image);
  }

  /** Returns the texture coordinates of the pinned triangle's three vertices. */
  List<Vector2d> corners() {
    World.Body body = pin.world().body(pin.triangle());
    float[] uvs = image.uvsOf(body.instance().mesh());
    return IntStream.range(0, 3)
        .map(k -> pin.world().indices()[3 * pin.triangle() + k] - body.firstVertex())
        .mapToObj(vertex -> new Vector2d(uvs[2 * vertex], uvs[2 * vertex + 1]))
        .toList();
  }

  /** Returns the renderer's weights for the pinned triangle, at a pixel offset from the pin. */
  List<Double> weights(int right, int down) {
    Barycentrics weights = pin.frame().gBuffer().barycentrics();
    weights.select(pin.triangle(), pin.sample().y() + down);
    weights.atUnclamped(pin.sample().x() + right);
    return List.of(weights.weightA, weights.weightB, weights.weightC);
  }

  /** Returns the texture coordinates at a pixel offset from the pin. */
  Vector2d coordinates(int right, int down) {
    List<Double> weights = weights(right, down);
    List<Vector2d> corners = corners();
    Vector2d sum = new Vector2d();
    IntStream.range(0, 3).forEach(k -> sum.fma(weights.get(k), corners.get(k)));
    return sum;
  }

  /** Returns the stored colour of the nearest texel in one level of the mipmap. */
  int texel(double u, double v, int level) {
    Sampler sampler = new Sampler(Shading.Filter.NEAREST, false);
    sampler.sampleLevel(image, u, v, level);
    return new Rgb(sampler.red, sampler.green, sampler.blue).pack();
  }
}
