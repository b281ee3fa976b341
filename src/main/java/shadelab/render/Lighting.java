package shadelab.render;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shadelab.lighting.LightRows;
import shadelab.lighting.Srgb;
import shadelab.raster.Interpolator;
import shadelab.raster.Picture;
import shadelab.raster.Row3;
import shadelab.raster.Rows;
import shadelab.raster.Runs;
import shadelab.raster.Scratch;
import shadelab.raster.Surface;
import shadelab.raster.Visibility;
import shadelab.scene.Light;
import shadelab.scene.Material;
import shadelab.scene.Rgb;
import shadelab.scene.Shading;
import shadelab.shadow.Mask;
import shadelab.support.IntList;
import shadelab.support.Workers;

/** The lighting pass: sums the lights along each row, then applies each pixel's material. */
final class Lighting {
  private final Surface surface;
  private final Albedo albedo;
  private final List<Mask> masks;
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

  private Lighting(Surface surface, Albedo albedo, List<Mask> masks, Setup setup, Picture picture) {
    this.surface = surface;
    this.albedo = albedo;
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
      Surface surface, Albedo albedo, List<Mask> masks, Setup setup, @Nullable Picture spare) {
    Lighting pass =
        new Lighting(
            surface, albedo, masks, setup, Picture.reuse(surface.width(), surface.height(), spare));
    Workers.slices(
        surface.height(),
        Surface.ROW_GRAIN,
        (fromRow, toRow) -> {
          RowLighter lighter = pass.new RowLighter();
          for (int y = fromRow; y < toRow; y++) {
            lighter.draw(y);
          }
        });
    return pass.picture;
  }

  private final class RowLighter {
    private final Scratch scratch = Scratch.forThread(surface.width());
    private final LightRows rows = new LightRows(setup.shading(), surface.view().eye(), scratch);

    /** Σ seen·Il·weight; the first becomes the finished colour. */
    private final Row3 diffuse = scratch.row3(LightRows.SCRATCH_ROWS);

    private final Row3 specular = scratch.row3(LightRows.SCRATCH_ROWS + 3);
    private final float[] second = scratch.row(LightRows.SCRATCH_ROWS + 6);
    private final float[] third = scratch.row(LightRows.SCRATCH_ROWS + 7);
    private final Interpolator on = surface.interpolator();

    /** The row's stretches of one material: slot, first pixel and end. */
    private final IntList stretches = new IntList();

    void draw(int y) {
      Runs runs = surface.runs(y);
      int[] pixels = picture.pixels();
      int row = y * picture.width();
      Arrays.fill(pixels, row, row + runs.from(), background);
      Arrays.fill(pixels, row + runs.to(), row + picture.width(), background);
      findStretches(runs);
      sumLights(y, runs);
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

    private void findStretches(Runs runs) {
      stretches.clear();
      for (int run = 0; run < runs.count(); run++) {
        int slot =
            runs.triangle(run) == Visibility.NONE ? -1 : surface.world().slot(runs.triangle(run));
        if (run > 0 && stretches.get(stretches.size() - 3) == slot) {
          stretches.set(stretches.size() - 1, runs.start(run + 1));
        } else {
          stretches.add(slot, runs.start(run), runs.start(run + 1));
        }
      }
    }

    private void sumLights(int y, Runs runs) {
      int from = runs.from();
      int to = runs.to();
      diffuse.fill(from, to, 0, 0, 0);
      specular.fill(from, to, 0, 0, 0);
      if (coarse != null) {
        coarse.weigh(runs, y, on, second, third);
      } else {
        for (int i = 0; i < stretches.size(); i += 3) {
          int slot = stretches.get(i);
          Arrays.fill(
              rows.shininess(),
              stretches.get(i + 1),
              stretches.get(i + 2),
              slot < 0 ? 1 : (float) setup.materials().get(slot).shininess());
        }
        surface.fromEye(rows.points(), y, from, to);
        rows.view(surface.normals(y), from, to);
      }
      for (int light = 0; light < lamps.size(); light++) {
        if (coarse != null) {
          coarse.spread(light, runs, second, third, rows.diffuse(), rows.specular());
        } else {
          rows.light(lamps.get(light), surface.normals(y), from, to);
        }
        if (!masks.isEmpty()) {
          ColorRows.shadow(rows.diffuse(), rows.specular(), masks.get(light).rows()[y], from, to);
        }
        ColorRows.addLight(diffuse, rows.diffuse(), lamps.get(light).radiance(), from, to);
        ColorRows.addLight(specular, rows.specular(), lamps.get(light).radiance(), from, to);
      }
    }

    private void applyMaterial(int slot, int y, int from, int to) {
      Material m = setup.materials().get(slot);
      for (int c = 0; c < 3; c++) {
        float ambient = (float) (m.color().get(c) * m.ka().get(c) * setup.ambient().get(c));
        float kd = (float) (m.color().get(c) * m.kd().get(c));
        float[] sum = diffuse.component(c);
        if (albedo.varies(slot)) {
          Rows.scaledLine(sum, 0, albedo.row(y).component(c), ambient, kd, sum, from, to);
          ColorRows.combine(
              sum,
              (float) m.ke().get(c),
              1,
              (float) m.ks().get(c),
              specular.component(c),
              from,
              to);
        } else {
          ColorRows.combine(
              sum,
              (float) m.ke().get(c) + ambient,
              kd,
              (float) m.ks().get(c),
              specular.component(c),
              from,
              to);
        }
      }
    }
  }
}
