package shadelab.render;

import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import shadelab.geometry.World;
import shadelab.raster.Interpolator;
import shadelab.raster.Row3;
import shadelab.raster.Runs;
import shadelab.raster.Surface;
import shadelab.raster.Visibility;
import shadelab.scene.Rgb;
import shadelab.scene.Shading;
import shadelab.support.Workers;
import shadelab.texturing.MappedTexture;
import shadelab.texturing.Sampler;
import shadelab.texturing.SurfaceSampler;
import shadelab.texturing.VertexColors;

/**
 * The texture pass: texture times vertex colour, at the pixels of materials that have either.
 * Emissive maps have a pass of the same kind.
 */
public final class Albedo {
  private final Surface surface;
  private final List<Paint> paints;
  private final boolean srgb;
  private final boolean[] varies;
  private final Row3[] rows;

  Albedo(
      Surface surface,
      List<Paint> paints,
      Shading.Filter filter,
      boolean srgb,
      @Nullable Albedo spare) {
    this.surface = surface;
    this.paints = paints;
    this.srgb = srgb;
    varies = new boolean[paints.size()];
    boolean any = false;
    for (World.Body body : surface.world().bodies()) {
      for (int slot = body.firstSlot();
          slot < body.firstSlot() + body.item().placement().parts().size();
          slot++) {
        Paint paint = paints.get(slot);
        varies[slot] =
            paint.texture() != null
                || (paint.vertexColors() != VertexColors.UNUSED
                    && body.item().mesh().vertices().colors().length > 0);
        any |= varies[slot];
      }
    }
    boolean fits =
        spare != null
            && spare.rows.length == surface.height()
            && spare.rows[0].x().length == surface.width();
    rows =
        !any
            ? new Row3[0]
            : spare != null && fits ? spare.rows : Row3.rows(surface.width(), surface.height());
    Workers.slices(
        rows.length,
        Surface.ROW_GRAIN,
        (fromRow, toRow) -> {
          Painter painter = new Painter(new SurfaceSampler(surface, filter, srgb));
          for (int y = fromRow; y < toRow; y++) {
            painter.paintRow(y);
          }
        });
  }

  /** Texture times vertex colour at a covered pixel. */
  public Rgb at(int x, int y) {
    return varies(surface.world().slot(surface.visibility().triangle(x, y)))
        ? Rgb.of(rows[y].get(x))
        : Rgb.WHITE;
  }

  boolean varies(int slot) {
    return varies[slot];
  }

  Row3 row(int y) {
    return rows[y];
  }

  private final class Painter {
    private final SurfaceSampler sampler;
    private final ScanlineFill scanline = new ScanlineFill(surface);
    private final Vector3d color = new Vector3d();

    Painter(SurfaceSampler sampler) {
      this.sampler = sampler;
    }

    void paintRow(int y) {
      Runs runs = surface.runs(y);
      for (int run = 0; run < runs.count(); run++) {
        int triangle = runs.triangle(run);
        if (triangle != Visibility.NONE && varies[surface.world().slot(triangle)]) {
          paint(triangle, y, runs.start(run), runs.start(run + 1));
        }
      }
    }

    private void paint(int triangle, int y, int from, int to) {
      World.Body body = surface.world().body(triangle);
      Paint paint = paints.get(surface.world().slot(triangle));
      float[] colors = body.item().mesh().vertices().colors();
      int first = body.firstVertex();
      boolean colored = paint.vertexColors() != VertexColors.UNUSED && colors.length > 0;
      boolean byRow = colored && paint.scanline() && scanline.select(body, y);
      MappedTexture texture = paint.texture();
      sampler.select(triangle, y);
      for (int x = from; x < to; x++) {
        Interpolator on = sampler.at(x);
        if (byRow) {
          scanline.colorAt(x, color);
        } else if (colored) {
          color.set(
              on.blend(colors, 3, first, 0),
              on.blend(colors, 3, first, 1),
              on.blend(colors, 3, first, 2));
          paint.vertexColors().match(color, srgb);
        } else {
          color.set(1);
        }
        if (texture != null) {
          Sampler texel = sampler.sample(texture, body);
          color.mul(texel.red, texel.green, texel.blue);
        }
        rows[y].set(x, color);
      }
    }
  }
}
