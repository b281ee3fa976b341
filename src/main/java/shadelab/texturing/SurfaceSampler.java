package shadelab.texturing;

import shadelab.geometry.World;
import shadelab.raster.Interpolator;
import shadelab.raster.Surface;
import shadelab.scene.Shading;

/** Samples textures at the pixels of a triangle. One for each thread. */
public final class SurfaceSampler {
  private final Sampler sampler;
  private final boolean mipmapped;
  private final Interpolator on;
  private final Interpolator beside;
  private final Interpolator below;
  private int column;

  public SurfaceSampler(Surface surface, Shading.Filter filter, boolean srgb) {
    sampler = new Sampler(filter, srgb);
    mipmapped = filter == Shading.Filter.MIPMAP;
    on = surface.interpolator();
    beside = surface.interpolator();
    below = surface.interpolator();
  }

  public void select(int triangle, int y) {
    on.select(triangle, y);
    if (mipmapped) {
      beside.select(triangle, y);
      below.select(triangle, y + 1);
    }
  }

  /** Moves to a pixel of the selected row, and returns its corners' weights. */
  public Interpolator at(int x) {
    column = x;
    on.at(x);
    return on;
  }

  /** A mesh with no texture coordinates takes the whole image's mean, its smallest mipmap. */
  public Sampler sample(MappedTexture image, World.Body body) {
    float[] uvs = image.uvsOf(body.item().mesh());
    int first = body.firstVertex();
    if (uvs.length == 0) {
      sampler.mean(image.texture());
      return sampler;
    }
    double u = on.blend(uvs, 2, first, 0);
    double v = on.blend(uvs, 2, first, 1);
    double footprint = 0;
    if (mipmapped) {
      beside.beyond(column + 1);
      below.beyond(column);
      footprint =
          Math.max(
              image.texels(beside.blend(uvs, 2, first, 0) - u, beside.blend(uvs, 2, first, 1) - v),
              image.texels(below.blend(uvs, 2, first, 0) - u, below.blend(uvs, 2, first, 1) - v));
    }
    sampler.sample(image, u, v, footprint);
    return sampler;
  }
}
