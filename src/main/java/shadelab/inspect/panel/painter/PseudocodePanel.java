package shadelab.inspect.panel.painter;

import java.util.List;
import java.util.stream.Collectors;
import shadelab.base.Numbers;
import shadelab.inspect.explain.Pseudocode;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.inspect.pixel.PixelReport;

/**
 * Paints pseudocode on the left, and the pinned pixel's values on the right. Lines that did not run
 * are dimmed.
 */
final class PseudocodePanel {
  private static final double INDENT = 16;

  private PseudocodePanel() {}

  static PaintResult paint(PanelInput input, PanelCanvas canvas) {
    if (input.report().flatMap(PixelReport::hit).isEmpty()) {
      return new PaintResult.Unavailable(
          "Click a point on a surface to see the lines that ran for its pixel.");
    }
    List<Pseudocode.Line> lines = Pseudocode.of(input.frame(), input.report().orElseThrow());
    if (lines.isEmpty()) {
      return new PaintResult.Unavailable("The picture is not drawn with this algorithm.");
    }
    PanelStyle style = canvas.style();
    Area area =
        new Legend(canvas)
            .swatch(Palette.SKY, "This line ran for the pinned pixel. Its value is on the right.")
            .draw()
            .inset(8, 4, 8, 0);
    double codeWidth =
        lines.stream()
            .mapToDouble(line -> line.indent() * INDENT + canvas.width(line.code()))
            .max()
            .orElseThrow();
    double valueWidth =
        lines.stream().mapToDouble(line -> canvas.width(line.value())).max().orElseThrow();
    // In a narrow panel, each value is drawn below its line.
    boolean beside = codeWidth + valueWidth + 28 <= area.width();
    double width = Math.min(area.width(), codeWidth + valueWidth + 60);
    double left = area.xAt(0.5) - width / 2;
    double pitch = Numbers.clamp(area.height() / lines.size(), beside ? 13 : 25, beside ? 24 : 36);
    for (int i = 0; i < lines.size() && (i + 1) * pitch <= area.height() + 1; i++) {
      Pseudocode.Line line = lines.get(i);
      Area row =
          new Area(
              left,
              area.y() + Math.max(0, area.height() - pitch * lines.size()) / 2 + i * pitch,
              width,
              pitch - 1);
      if (line.ran()) {
        canvas.fill(row, Palette.faded(Palette.SKY, 0.1));
        canvas.fill(new Area(row.x(), row.y(), 3, row.height()), Palette.SKY);
      }
      canvas.text(
          line.code(),
          left + 10 + line.indent() * INDENT,
          row.yAt(beside ? 0.5 : 0.28),
          PanelCanvas.Align.LEFT,
          line.ran() ? style.foreground() : style.faint());
      canvas.text(
          line.value(),
          row.right() - 6,
          row.yAt(beside ? 0.5 : 0.72),
          PanelCanvas.Align.RIGHT,
          line.ran() ? style.series(0) : style.faint());
    }
    return new PaintResult.Shown(
        lines.stream()
            .map(
                line ->
                    line.code()
                        + (line.ran() ? "" : " (not run)")
                        + (line.value().isEmpty() ? "" : " → " + line.value()))
            .collect(Collectors.joining("; ")));
  }
}
