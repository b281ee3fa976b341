package shadelab.inspect.panel.painter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;

/** Paints the counts of the cost panel as bar charts, with one bar for each view. */
final class CostChart {
  static final String SIZE_NOTE =
      "The counts are for a picture of " + Meter.WIDTH + " × " + Meter.HEIGHT + " pixels.";

  private static final double MIN_CHART_WIDTH = 230;
  private static final double MAX_PITCH = 30;
  private static final double LETTER_WIDTH = 16;

  private CostChart() {}

  /** A bar, with the letter of its view and the text after its end. */
  private record Bar(int view, double value, String text) {}

  static void paint(List<CostCount.Reading> readings, PanelCanvas canvas) {
    // The fragments of both shadow methods share a chart, so that their bars can be compared.
    Map<String, List<Bar>> charts = new LinkedHashMap<>();
    for (CostCount.Reading reading : readings) {
      CostCount count = reading.count();
      String label = count.label(false);
      List<Bar> bars =
          charts.computeIfAbsent(
              count.countsFragments() ? "Fragments drawn for shadows" : label,
              unused -> new ArrayList<>());
      String noun = count.countsFragments() ? " " + label.toLowerCase(Locale.ROOT) : "";
      for (int view = 0; view < reading.values().size(); view++) {
        if (reading.values().get(view).isPresent()) {
          double value = reading.values().get(view).getAsDouble();
          bars.add(new Bar(view, value, count.format(value) + noun));
        }
      }
      bars.sort(Comparator.comparingInt(Bar::view));
    }
    Area area = new Legend(canvas).note(SIZE_NOTE).draw();
    int columns = Numbers.clamp((int) (area.width() / MIN_CHART_WIDTH), 1, charts.size());
    int rows = (charts.size() + columns - 1) / columns;
    int views = readings.get(0).values().size();
    int index = 0;
    for (Map.Entry<String, List<Bar>> chart : charts.entrySet()) {
      Area cell = area.cell(index % columns, index / columns, columns, rows).inset(12, 2, 12, 2);
      chart(canvas, cell, chart.getKey(), chart.getValue(), views);
      index++;
    }
  }

  private static void chart(
      PanelCanvas canvas, Area cell, String title, List<Bar> bars, int views) {
    int ink = canvas.style().foreground();
    double pitch = Math.min(MAX_PITCH, cell.height() / (views + 1));
    double y = cell.yAt(0.5) - pitch * views / 2;
    canvas.text(title, cell.x(), y, PanelCanvas.Align.LEFT, ink);
    double largest = bars.stream().mapToDouble(Bar::value).max().orElse(0);
    double left = cell.x() + (views > 1 ? LETTER_WIDTH : 0);
    for (Bar bar : bars) {
      y += pitch;
      if (views > 1) {
        canvas.text(Words.viewLetter(bar.view()), cell.x(), y, PanelCanvas.Align.LEFT, ink);
      }
      Area track = new Area(left, y - 0.42 * pitch, cell.right() - left, 0.84 * pitch);
      // A single view has nothing to be compared with, so it gets only its number.
      if (views > 1 && largest > 0) {
        canvas.fill(
            new Area(
                left,
                track.y(),
                Math.max(1, track.width() * bar.value() / largest),
                track.height()),
            Palette.faded(canvas.style().series(bar.view()), 0.45));
      }
      canvas.outline(track, 1, canvas.style().rule());
      canvas.text(bar.text(), left + 8, y, PanelCanvas.Align.LEFT, ink);
    }
  }
}
