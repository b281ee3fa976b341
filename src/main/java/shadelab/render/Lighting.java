package shadelab.render;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shadelab.lighting.LightRows;
import shadelab.raster.Interpolator;
import shadelab.raster.Picture;
import shadelab.raster.Row3;
import shadelab.raster.Rows;
import shadelab.raster.Runs;
import shadelab.raster.Scratch;
import shadelab.raster.Surface;
import shadelab.scene.Light;
import shadelab.scene.Material;
import shadelab.scene.Rgb;
import shadelab.scene.Shading;
import shadelab.shadow.Mask;
import shadelab.support.IntList;
import shadelab.support.Srgb;

/** The lighting pass: sums the lights along each row, then applies each pixel's material. */
final class Lighting {
  private final Surface surface;
  private final Albedo albedo;
  private final @Nullable Albedo emission;
  private final List<Mask> masks;
  private final @Nullable IncidentLightRows kept;
  private final Setup setup;
  private final List<LightRows.Lamp> lamps;
  private final @Nullable PointLighting coarse;
  private final Picture picture;
  private final int background;

  /** What the equation needs besides the surface; {@code materials} has one for each slot. */
  record Setup(
      List<Light> lights,
      List<Material> materials,
      Rgb ambient,
      Rgb background,
      Shading shading,
      boolean srgb) {}

  /** What multiplies C at each pixel, and ke. */
  record Textures(Albedo color, @Nullable Albedo emission) {}

  private Lighting(
      Surface surface,
      Textures textures,
      List<Mask> masks,
      IncidentLightRows rows,
      Setup setup,
      Picture picture) {
    kept = rows.use() ? rows : null;
    this.surface = surface;
    albedo = textures.color();
    emission = textures.emission();
    this.masks = masks;
    this.setup = setup;
    this.picture = picture;
    lamps = setup.lights().stream().map(LightRows.Lamp::new).toList();
    coarse =
        setup.shading().frequency() == Shading.Frequency.PHONG
            ? null
            : new PointLighting(surface.world(), surface.view().eye(), lamps, setup);
    background = (setup.srgb() ? setup.background().map(Srgb::encode) : setup.background()).pack();
  }

  /** {@code masks} has one for each light, or none. */
  static Picture draw(
      Surface surface,
      Textures textures,
      List<Mask> masks,
      IncidentLightRows kept,
      Setup setup,
      @Nullable Picture spare) {
    Lighting pass =
        new Lighting(
            surface,
            textures,
            masks,
            kept,
            setup,
            Picture.reuse(surface.width(), surface.height(), spare));
    Scratch.slices(
        surface.height(),
        Surface.ROW_GRAIN,
        surface.width(),
        (scratch, fromRow, toRow) -> {
          RowLighter lighter = pass.new RowLighter(scratch);
          for (int y = fromRow; y < toRow; y++) {
            lighter.draw(y);
          }
        });
    return pass.picture;
  }

  private final class RowLighter {
    private final LightRows rows;

    /** Σ seen·Il·weight; the first becomes the finished colour. */
    private final Row3 diffuse;

    private final Row3 specular;
    private final IncidentLightRows.CornerWeights corners;
    private final LightRows.Arriving own;
    private final Interpolator on = surface.interpolator();

    RowLighter(Scratch scratch) {
      rows = new LightRows(setup.shading(), surface.view().eye(), scratch);
      diffuse = scratch.row3();
      specular = scratch.row3();
      corners = new IncidentLightRows.CornerWeights(scratch.row(), scratch.row());
      own = LightRows.Arriving.in(scratch);
    }

    void draw(int y) {
      Runs runs = surface.runs(y);
      int[] pixels = picture.pixels();
      int row = y * picture.width();
      Arrays.fill(pixels, row, row + runs.from(), background);
      Arrays.fill(pixels, row + runs.to(), row + picture.width(), background);
      IntList stretches = runs.stretches();
      diffuse.fill(runs.from(), runs.to(), 0, 0, 0);
      specular.fill(runs.from(), runs.to(), 0, 0, 0);
      if (coarse == null) {
        sumAtPixels(y, runs.from(), runs.to());
      } else {
        sumBetweenPoints(coarse, y, runs);
      }
      for (int i = 0; i < stretches.size(); i += 3) {
        if (stretches.get(i) >= 0) {
          applyMaterial(stretches.get(i), y, stretches.get(i + 1), stretches.get(i + 2));
        }
      }
      ColorRows.pack(diffuse, setup.srgb(), pixels, row, runs.from(), runs.to());
      for (int i = 0; i < stretches.size(); i += 3) {
        if (stretches.get(i) < 0) {
          Arrays.fill(pixels, row + stretches.get(i + 1), row + stretches.get(i + 2), background);
        }
      }
    }

    private void sumAtPixels(int y, int from, int to) {
      IntList stretches = surface.runs(y).stretches();
      for (int i = 0; i < stretches.size(); i += 3) {
        int slot = stretches.get(i);
        Arrays.fill(
            rows.shininess(),
            stretches.get(i + 1),
            stretches.get(i + 2),
            slot < 0 ? 1 : (float) setup.materials().get(slot).shininess());
      }
      boolean unknown = kept == null || kept.claim(y);
      if (unknown) {
        surface.fromEye(rows.points(), y, from, to);
        rows.view(surface.normals(y), from, to);
      }
      for (int light = 0; light < lamps.size(); light++) {

        LightRows.Arriving arriving = kept == null ? own : kept.arriving(y, light);
        if (unknown) {
          rows.arrive(lamps.get(light), surface.normals(y), arriving, from, to);
          shadow(light, y, arriving.diffuse(), arriving.strength());
        }
        add(light, arriving.diffuse(), rows.specular(arriving, from, to), from, to);
      }
    }

    private void sumBetweenPoints(PointLighting points, int y, Runs runs) {
      IncidentLightRows.CornerWeights weights = kept == null ? corners : kept.cornerWeights(y);
      if (kept == null || kept.claim(y)) {
        points.weigh(runs, y, on, weights.second(), weights.third());
      }
      for (int light = 0; light < lamps.size(); light++) {
        points.spread(
            light, runs, weights.second(), weights.third(), own.diffuse(), own.strength());
        shadow(light, y, own.diffuse(), own.strength());
        add(light, own.diffuse(), own.strength(), runs.from(), runs.to());
      }
    }

    private void shadow(int light, int y, float[] a, float[] b) {
      if (!masks.isEmpty()) {
        ColorRows.shadow(
            a, b, masks.get(light).rows()[y], surface.runs(y).from(), surface.runs(y).to());
      }
    }

    private void add(int light, float[] diffuseWeight, float[] specularWeight, int from, int to) {
      ColorRows.addLight(diffuse, diffuseWeight, lamps.get(light).radiance(), from, to);
      ColorRows.addLight(specular, specularWeight, lamps.get(light).radiance(), from, to);
    }

    private void applyMaterial(int slot, int y, int from, int to) {
      Material m = setup.materials().get(slot);
      Row3 glow = emission != null && emission.varies(slot) ? emission.row(y) : null;
      for (int c = 0; c < 3; c++) {
        float ke = glow == null ? (float) m.ke().get(c) : 0;
        float ambient = (float) (m.color().get(c) * m.ka().get(c) * setup.ambient().get(c));
        float kd = (float) (m.color().get(c) * m.kd().get(c));
        float[] sum = diffuse.component(c);
        if (albedo.varies(slot)) {
          Rows.scaledLine(sum, 0, albedo.row(y).component(c), ambient, kd, sum, from, to);
          ColorRows.combine(sum, ke, 1, (float) m.ks().get(c), specular.component(c), from, to);
        } else {
          ColorRows.combine(
              sum, ke + ambient, kd, (float) m.ks().get(c), specular.component(c), from, to);
        }
        if (glow != null) {
          ColorRows.combine(sum, 0, 1, (float) m.ke().get(c), glow.component(c), from, to);
        }
      }
    }
  }
}
