package shadelab.inspect.explain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.pixel.PixelReport;
import shadelab.inspect.pixel.ShadowEvidence;
import shadelab.render.programmable.debug.PixelTrace;
import shadelab.render.shadow.volume.StencilMask;
import shadelab.scene.Shadows;

/**
 * Builds small tables of the numbers behind a pixel's shadow test and depth test. The first row of
 * each table is the heading.
 */
public final class EvidenceTables {
  private static final int MAX_ROWS = 40;

  private EvidenceTables() {}

  /** Returns a table of a fragment shader's assignments, in execution order. */
  public static List<List<String>> assignments(PixelTrace trace) {
    return Stream.concat(
            Stream.of(List.of("line", "variable", "value")),
            trace.fragment().assignments().stream()
                .map(
                    step ->
                        List.of(
                            Integer.toString(step.line()),
                            step.probe().name(),
                            step.numbers().stream()
                                .map(
                                    number ->
                                        number == Math.rint(number) && Math.abs(number) < 0x1p32
                                            ? Numbers.exact(number)
                                            : ShaderValues.number(number, 5))
                                .collect(joining(", ")))))
        .toList();
  }

  /**
   * Returns a table of the depths for a shadow map, or of the faces on the eye's ray for shadow
   * volumes. The table is empty for other methods.
   */
  public static List<List<String>> shadow(PixelReport report, ShadowEvidence shadow) {
    return shadow
        .evidence()
        .match(
            unshadowed -> List.of(),
            texel -> depths(texel, report.scene().shadows().map()),
            EvidenceTables::crossings,
            rays -> List.of());
  }

  private static List<List<String>> depths(ShadowEvidence.Texel texel, Shadows.Mapping settings) {
    if (!texel.probe().covered()) {
      return List.of();
    }
    DepthTestText figures = DepthTestText.of(texel.probe(), settings);
    return List.of(
        List.of("stored d", "pixel's d′", figures.gapName(), "bias δ"),
        List.of(figures.stored(), figures.depth(), figures.gap(), figures.bias()));
  }

  private static List<List<String>> crossings(ShadowEvidence.Count count) {
    if (count.steps().isEmpty()) {
      return List.of();
    }
    return table(
        List.of("depth", "face", "", "change", "count"),
        count.steps().stream()
            .map(
                step -> {
                  StencilMask.Crossing crossing = step.crossing();
                  return List.of(
                      Numbers.brief(crossing.distance(), 3),
                      step.object() + " " + Words.key(step.faceType()).replace('-', ' '),
                      (crossing.entering() ? "in" : "out") + (crossing.inFront() ? "" : ", behind"),
                      crossing.change() == 0 ? "·" : crossing.change() > 0 ? "+1" : "−1",
                      Integer.toString(step.runningCount()).replace('-', '−'));
                })
            .toList());
  }

  /** Returns a table of every fragment at the pixel, nearest first. */
  public static List<List<String>> candidates(PixelReport.Hit hit) {
    return table(
        List.of("depth", "object", "triangle", "side", "z-test"),
        hit.candidates().stream()
            .map(
                candidate ->
                    List.of(
                        Numbers.brief(candidate.distance(), 4),
                        candidate.object(),
                        Integer.toString(candidate.triangle()),
                        candidate.front() ? "front" : "back",
                        candidate.won()
                            ? "visible"
                            : candidate.culled()
                                ? "culled"
                                : candidate.cutOut() ? "cut out" : "hidden"))
            .toList());
  }

  /**
   * Joins a heading and rows into a table. A long table keeps only its first rows and its last row.
   */
  private static List<List<String>> table(List<String> heading, List<List<String>> rows) {
    List<List<String>> table = new ArrayList<>(List.of(heading));
    if (rows.size() <= MAX_ROWS) {
      table.addAll(rows);
      return table;
    }
    table.addAll(rows.subList(0, MAX_ROWS - 2));
    table.add(List.of("…", (rows.size() - MAX_ROWS + 1) + " more", "", "", ""));
    table.add(rows.get(rows.size() - 1));
    return table;
  }
}
