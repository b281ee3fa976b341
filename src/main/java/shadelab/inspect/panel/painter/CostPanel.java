package shadelab.inspect.panel.painter;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.base.image.Pictures;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.render.Frame;
import shadelab.render.Phase;
import shadelab.render.Timing;

/**
 * Paints the cost panel, which shows the counts of all the views side by side, and the time of each
 * pass of the active view. Without the times, the counts are drawn as a {@link CostChart}.
 */
final class CostPanel {
  private static final double TIMES_WIDTH = 195;
  private static final double LABEL_WIDTH = 78;
  private static final double VALUE_WIDTH = 68;

  private CostPanel() {}

  /**
   * One row of the table. {@code bar} is the length of the row's bar, from 0 for no bar to 1 for
   * the full width.
   */
  private record Row(String label, List<String> values, double bar, boolean faint) {
    Row(String label, List<String> values) {
      this(label, values, 0, false);
    }
  }

  static PaintResult paint(PanelInput input, Meter meter, PanelCanvas canvas) {
    Area bounds = canvas.bounds().inset(6, 3, 6, 3);
    double allViews = LABEL_WIDTH + VALUE_WIDTH * input.frames().size();
    boolean timed = input.focus().shows(DiagramPart.TIMES, true);
    boolean compares =
        Set.copyOf(input.measured().views()).size() > 1 && bounds.width() >= allViews;
    double needed = compares ? allViews : TIMES_WIDTH;
    boolean wide =
        timed && bounds.width() >= needed + TIMES_WIDTH && bounds.width() > bounds.height();
    double width = wide ? bounds.width() * needed / (needed + TIMES_WIDTH) - 8 : bounds.width();
    List<CostCount.Reading> readings =
        CostCount.read(
            meter.frames(
                compares
                    ? input.measured().views()
                    : List.of(input.measured().views().get(input.active()))));
    List<Row> counts =
        counts(
            compares ? input.frames() : List.of(input.frame()),
            readings,
            compares && width < needed + 45);
    List<Row> times = times(input, compares);
    if (!timed) {
      counts = counts.subList(0, counts.size() - 1);
      CostChart.paint(readings, canvas);
    } else if (wide) {
      table(canvas, bounds.inset(0, 0, bounds.width() - width, 0), counts);
      table(canvas, bounds.inset(width + 16, 0, 0, 0), times);
    } else if (bounds.height() >= 12 * (counts.size() + times.size())) {
      table(canvas, bounds, Stream.concat(counts.stream(), times.stream()).toList());
    } else {
      table(canvas, bounds, counts);
    }
    return new PaintResult.Shown(
        counts.stream()
            .map(row -> row.label() + " " + String.join(" and ", row.values()))
            .collect(Collectors.joining("; ")));
  }

  /**
   * Returns the rows of counts. The counts come from the fixed-size frames, and the times come from
   * the window's frames.
   */
  private static List<Row> counts(
      List<Frame> frames, List<CostCount.Reading> readings, boolean brief) {
    List<Row> rows = new ArrayList<>();
    rows.add(
        new Row(
            "At " + Meter.WIDTH + " × " + Meter.HEIGHT,
            IntStream.range(0, frames.size() > 1 ? frames.size() : 0)
                .mapToObj(Words::viewLetter)
                .toList(),
            0,
            true));
    readings.forEach(reading -> rows.add(new Row(reading.count().label(brief), reading.texts())));
    rows.add(
        new Row(
            brief ? "Time here" : "Time in this window",
            frames.stream().map(frame -> millis(total(frame))).toList()));
    return rows;
  }

  private static List<Row> times(PanelInput input, boolean named) {
    double total = total(input.frame());
    return Stream.concat(
            named
                ? Stream.of(
                    new Row(
                        "Passes of view " + Words.viewLetter(input.active()), List.of(), 0, true))
                : Stream.empty(),
            passes(input.frame())
                .map(
                    timing ->
                        new Row(
                            timing.phase().label(),
                            List.of((timing.reused() ? "reused, " : "") + millis(timing.millis())),
                            timing.millis() / total,
                            timing.reused())))
        .toList();
  }

  private static Stream<Timing> passes(Frame frame) {
    return frame.timings().stream()
        .filter(
            timing ->
                timing.phase() != Phase.MESHES
                    && (timing.millis() >= 0.2 || timing.phase() != Phase.TEXTURE));
  }

  private static double total(Frame frame) {
    return passes(frame).mapToDouble(Timing::millis).sum();
  }

  private static String millis(double millis) {
    return Numbers.fixed(millis, 1) + " ms";
  }

  private static void table(PanelCanvas canvas, Area area, List<Row> rows) {
    double pitch = Math.min(22, area.height() / rows.size());
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      double y = area.y() + (i + 0.5) * pitch;
      canvas.fill(
          new Area(area.x(), y - pitch / 2 + 1, area.width() * row.bar(), pitch - 2),
          Pictures.mix(canvas.style().background(), Palette.SKY, row.faint() ? 0.15 : 0.4));
      int color = row.faint() ? canvas.style().faint() : canvas.style().foreground();
      canvas.text(row.label(), area.x() + 2, y, PanelCanvas.Align.LEFT, color);
      for (int column = 0; column < row.values().size(); column++) {
        double right = area.right() - 2 - VALUE_WIDTH * (row.values().size() - 1 - column);
        canvas.text(row.values().get(column), right, y, PanelCanvas.Align.RIGHT, color);
      }
    }
  }
}
