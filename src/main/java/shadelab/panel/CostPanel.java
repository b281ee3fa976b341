package shadelab.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadelab.analysis.Costs;
import shadelab.analysis.Measure;
import shadelab.raster.Painting;
import shadelab.render.Frame;
import shadelab.render.Phase;
import shadelab.render.Timing;
import shadelab.scene.Shadows;
import shadelab.support.Numbers;

/** The counts of a frame and the time of its passes, as two small tables. */
final class CostPanel {
  private static final double COLUMN_WIDTH = 195;

  private CostPanel() {}

  /** {@code bar} is 0 to 1, or 0 for no bar. */
  private record Row(String label, String value, double bar, boolean faint) {
    Row(String label, String value) {
      this(label, value, 0, false);
    }
  }

  static Painted paint(Frame frame, Sheet sheet) {
    List<Row> counts = counts(frame);
    List<Timing> timings =
        frame.timings().stream()
            .filter(
                timing ->
                    timing.phase() != Phase.MESHES
                        && (timing.millis() >= 0.2 || timing.phase() != Phase.TEXTURE))
            .toList();
    double total = timings.stream().mapToDouble(Timing::millis).sum();
    List<Row> times =
        timings.stream()
            .map(
                timing ->
                    new Row(
                        timing.phase().label(),
                        (timing.kept() ? "kept, " : "") + Numbers.fixed(timing.millis(), 1) + " ms",
                        timing.millis() / total,
                        timing.kept()))
            .toList();
    Area whole = sheet.whole().inset(6, 3, 6, 3);
    if (whole.width() >= 2 * COLUMN_WIDTH && whole.width() > whole.height()) {
      table(sheet, whole.cell(0, 0, 2, 1).inset(0, 0, 8, 0), counts);
      table(sheet, whole.cell(1, 0, 2, 1).inset(8, 0, 0, 0), times);
    } else {
      table(sheet, whole, Stream.concat(counts.stream(), times.stream()).toList());
    }
    return new Painted.Shown(
        counts.stream()
            .map(row -> row.label() + " " + row.value())
            .collect(Collectors.joining("; ")));
  }

  private static List<Row> counts(Frame frame) {
    Costs costs = Costs.of(frame);
    List<Row> rows =
        new ArrayList<>(
            List.of(
                new Row("Triangles", Numbers.count(costs.triangles())),
                new Row("Lighting evaluations", Numbers.count(costs.lightingEvaluations()))));
    if (frame.scene().shadows().method() == Shadows.Method.VOLUME) {
      rows.add(new Row("Silhouette edges", Numbers.count(costs.silhouetteEdges())));
      rows.add(new Row("Volume fragments", Numbers.count(costs.volumeFragments())));
    } else if (frame.scene().shadows().method() == Shadows.Method.MAP) {
      rows.add(new Row("Map memory", Measure.Unit.MEGABYTES.format(costs.mapBytes() / 1048576.0)));
    }
    return rows;
  }

  private static void table(Sheet sheet, Area area, List<Row> rows) {
    double pitch = Math.min(22, area.height() / rows.size());
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      double y = area.y() + (i + 0.5) * pitch;
      sheet.fill(
          new Area(area.x(), y - pitch / 2 + 1, area.width() * row.bar(), pitch - 2),
          Painting.mix(sheet.look().paper(), Palette.SKY, row.faint() ? 0.15 : 0.4));
      int color = row.faint() ? sheet.look().faint() : sheet.look().ink();
      sheet.text(row.label(), area.x() + 2, y, Sheet.Align.LEFT, color);
      sheet.text(row.value(), area.right() - 2, y, Sheet.Align.RIGHT, color);
    }
  }
}
