package shadelab.inspect.panel.painter;

import java.util.Optional;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.pixel.Pixel;
import shadelab.render.gbuffer.GBuffer;
import shadelab.render.raster.Projection;
import shadelab.render.shadow.volume.StencilMask;

/**
 * Paints the number of shadow-volume faces that are drawn over each pixel, which is the cost of
 * shadow volumes. The stencil count hides this cost, because most of the faces cancel each other.
 */
final class VolumeFragmentsPanel {
  /** The count at the end of the colour ramp. It is fixed, so that two views can be compared. */
  private static final int FULL = 1000;

  private VolumeFragmentsPanel() {}

  static PaintResult paint(PanelInput input, PanelCanvas canvas) {
    GBuffer gBuffer = input.frame().gBuffer();
    int[][] counts = fragmentsPerPixel(input.shadowBuffers().stencil().get(), gBuffer.view());
    Legend legend = new Legend(canvas);
    for (int count = 1; count <= FULL; count *= 10) {
      legend.swatch(color(count), count == FULL ? Numbers.count(count) + " faces" : "" + count);
    }
    Optional<Pixel> pin =
        input
            .report()
            .map(report -> report.pixel().middleSample(input.scene().output().supersample()));
    pin.ifPresent(
        pixel ->
            legend.note(
                Words.plural(counts[pixel.y()][pixel.x()], "face") + " at the pinned pixel"));
    Area area =
        UnusedNote.addTo(legend, Panel.VOLUME_FRAGMENTS, input.scene())
            .draw()
            .fit((double) gBuffer.width() / gBuffer.height());
    canvas.shade(
        area,
        (across, down) ->
            color(counts[(int) (down * gBuffer.height())][(int) (across * gBuffer.width())]));
    pin.ifPresent(
        pixel ->
            canvas.marker(
                area.xAt((pixel.x() + 0.5) / gBuffer.width()),
                area.yAt((pixel.y() + 0.5) / gBuffer.height())));
    return new PaintResult.Shown(legend.description());
  }

  /** Returns the number of faces over each pixel, as {@code counts[y][x]}. */
  static int[][] fragmentsPerPixel(StencilMask mask, Projection view) {
    // Each row is a difference array until the running sum, so a span costs two additions.
    int[][] counts = new int[view.height()][view.width() + 1];
    mask.volume()
        .draw(
            mask.facesDrawn(),
            view,
            spans -> {
              for (int i = 0; i < spans.count(); i++) {
                counts[spans.y(i)][spans.from(i)]++;
                counts[spans.y(i)][spans.to(i)]--;
              }
            });
    for (int[] row : counts) {
      for (int x = 1; x < row.length; x++) {
        row[x] += row[x - 1];
      }
    }
    return counts;
  }

  private static int color(int count) {
    return count == 0 ? Palette.VOID : Palette.ramp(Math.log(count) / Math.log(FULL));
  }
}
