package shadelab.inspect.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelReport;
import shadelab.inspect.pixel.ShadowEvidence;
import shadelab.render.Frame;
import shadelab.render.gbuffer.Barycentrics;
import shadelab.render.raster.Projection;
import shadelab.render.shadow.map.MapMask;
import shadelab.render.shadow.map.ShadowMap;
import shadelab.scene.Rgb;
import shadelab.scene.Shading;
import shadelab.scene.Shadows;
import shadelab.scene.Show;

/**
 * Builds the pseudocode of an algorithm, annotated with the lines that ran for one pixel and the
 * values that they computed.
 */
public final class Pseudocode {
  /** The number of decimals that is needed to distinguish neighbouring texels. */
  private static final int TEXEL_DECIMALS = 5;

  private final Frame frame;
  private final PixelReport report;
  private final PixelReport.Hit hit;
  private final List<WorkedEquation.Line> equationLines;
  private final List<Line> lines = new ArrayList<>();

  /**
   * One line of pseudocode, with whether the line ran for the pixel, and the value that it
   * computed.
   */
  public record Line(int indent, String code, boolean ran, String value) {}

  private Pseudocode(Frame frame, PixelReport report) {
    this.frame = frame;
    this.report = report;
    hit = report.hit().orElseThrow();
    equationLines = WorkedEquation.of(report);
  }

  /**
   * Returns the listing that the scene selects. The list is empty if the scene does not use the
   * selected algorithm.
   *
   * @param report a report that shows a surface and includes the shadow evidence
   */
  public static List<Line> of(Frame frame, PixelReport report) {
    Pseudocode code = new Pseudocode(frame, report);
    Shadows.Method method = report.scene().shadows().method();
    Show.Listing requested = report.scene().show().listing();
    Show.Listing listing =
        requested != Show.Listing.AUTO
            ? requested
            : switch (method) {
              case MAP -> Show.Listing.MAP;
              case VOLUME -> Show.Listing.VOLUME;
              case NONE, RAY -> Show.Listing.SHADING;
            };
    switch (listing) {
      case AUTO, SHADING -> code.shading();
      case Z_BUFFER -> code.zBuffer();
      case MAP -> code.ifUsing(Shadows.Method.MAP, code::shadowMap);
      case LIGHT_MATRIX -> code.ifUsing(Shadows.Method.MAP, code::lightMatrix);
      case VOLUME -> code.ifUsing(Shadows.Method.VOLUME, code::volume);
    }
    return code.lines;
  }

  private void ifUsing(Shadows.Method method, Runnable listing) {
    if (report.scene().shadows().method() == method && !hit.lights().isEmpty()) {
      listing.run();
    }
  }

  private void add(int indent, String code, String value) {
    lines.add(new Line(indent, code, true, value));
  }

  private String sum() {
    return equationLines.get(0).result().text();
  }

  private void shading() {
    Barycentrics barycentrics = frame.gBuffer().barycentrics();
    Pixel sample = report.pixel().middleSample(report.scene().output().supersample());
    barycentrics.select(frame.gBuffer().zBuffer().triangle(sample.x(), sample.y()), sample.y());
    barycentrics.at(sample.x());
    String weights =
        DoubleStream.of(barycentrics.weightA, barycentrics.weightB, barycentrics.weightC)
            .mapToObj(WorkedEquation::number)
            .collect(Collectors.joining(", "));
    Shading.Frequency frequency = report.scene().shading().frequency();
    if (frequency == Shading.Frequency.GOURAUD) {
      add(0, "for each vertex, once", "the pixel uses these three");
      Stream.of(EquationSymbol.I1, EquationSymbol.I2, EquationSymbol.I3)
          .forEach(
              corner ->
                  add(
                      1,
                      corner.plain() + " = lighting at vertex " + corner.plain().substring(1),
                      WorkedEquation.find(equationLines, "", corner).orElseThrow().text()));
    }
    add(0, "for each triangle", "number " + hit.triangle() + " of " + hit.object());
    if (frequency == Shading.Frequency.FLAT) {
      add(1, "I = lighting at the triangle's centre, with its face normal", sum());
    }
    add(1, "for each pixel inside the triangle", report.pixel().x() + ", " + report.pixel().y());
    if (frequency == Shading.Frequency.FLAT) {
      add(2, "pixel = I", sum());
      return;
    }
    add(2, "α, β, γ = the weights of the vertices", weights);
    if (frequency == Shading.Frequency.GOURAUD) {
      add(2, "pixel = α I1 + β I2 + γ I3", sum());
    } else {
      add(
          2,
          "N = α N1 + β N2 + γ N3"
              + (report.scene().shading().mistakes().unnormalized() ? "" : ", normalized")
              + (hit.reversed() ? ", reversed" : "")
              + (hit.material().normalMap() != null && report.scene().shading().normalMaps()
                  ? ", tilted by the normal map"
                  : ""),
          vector(3, hit.normal().x(), hit.normal().y(), hit.normal().z()));
      add(2, "pixel = lighting at this point, with N", sum());
    }
  }

  private void zBuffer() {
    List<String> order = report.scene().objects().names();
    List<PixelReport.DepthCandidate> drawn =
        hit.candidates().stream()
            .filter(PixelReport.DepthCandidate::reachesDepthTest)
            .sorted(
                Comparator.<PixelReport.DepthCandidate>comparingInt(
                        candidate -> order.indexOf(candidate.object()))
                    .thenComparingInt(PixelReport.DepthCandidate::triangle))
            .toList();
    // Use as many digits as are needed to distinguish the depths.
    ToLongFunction<Integer> distinctDepths =
        count ->
            drawn.stream()
                .map(candidate -> Numbers.round(candidate.distance(), count))
                .distinct()
                .count();
    int digits =
        IntStream.range(4, 10)
            .filter(count -> distinctDepths.applyAsLong(count) == distinctDepths.applyAsLong(10))
            .findFirst()
            .orElse(10);
    double depth = report.scene().camera().far();
    add(0, "depth = the distance of the far plane", Numbers.brief(depth, 4));
    add(0, "for each fragment, in drawing order", Words.plural(drawn.size(), "fragment") + " here");
    add(1, "if z < depth: keep the fragment, and set depth = z", "");
    for (PixelReport.DepthCandidate candidate : drawn.subList(0, Math.min(12, drawn.size()))) {
      boolean kept = candidate.distance() < depth;

      String z = Numbers.brief(candidate.distance(), digits);
      String previous = Numbers.brief(depth, digits);
      lines.add(
          new Line(
              2,
              "the fragment of “"
                  + candidate.object()
                  + (candidate.front() ? "”, front side" : "”, back side"),
              kept,
              (z.equals(previous) ? z + " = " : z + (kept ? " < " : " > "))
                  + previous
                  + (kept ? ": kept" : ": discarded")));
      depth = Math.min(depth, candidate.distance());
    }
    add(0, "show the last fragment that was kept", hit.object());
  }

  /**
   * Adds the lines of multi-pass lighting. The first pass draws the emissive and ambient terms, and
   * each light then adds one pass.
   */
  private void passes(Consumer<PixelReport.LightContribution> test, String condition) {
    List<WorkedEquation.Entry> terms = equationLines.get(0).entries();
    add(0, "pixel = emissive + ambient", color(terms.get(0).value().plus(terms.get(1).value())));
    for (PixelReport.LightContribution contribution : hit.lights()) {
      add(
          0,
          contribution.equals(hit.lights().get(0)) ? "for each light" : "for the next light",
          report.scene().lightLabel(contribution.name()));
      test.accept(contribution);
      Rgb added =
          Stream.of(EquationSymbol.DIFFUSE, EquationSymbol.SPECULAR)
              .flatMap(
                  term -> WorkedEquation.find(equationLines, contribution.name(), term).stream())
              .map(WorkedEquation.Entry::value)
              .reduce(Rgb.BLACK, Rgb::plus);
      boolean partly = contribution.visibility() > 0 && contribution.visibility() < 1;
      lines.add(
          new Line(
              1,
              "if " + condition + ": pixel += diffuse + specular",
              contribution.visibility() > 0,
              contribution.visibility() > 0
                  ? "+ " + color(added) + (partly ? ", filtered" : "")
                  : "false, so nothing is added"));
    }
    add(0, "show the pixel", sum());
  }

  private static ShadowEvidence.Evidence evidence(PixelReport.LightContribution contribution) {
    return contribution.shadowTest().orElseThrow().evidence();
  }

  private void shadowMap() {
    Shadows.Mapping settings = report.scene().shadows().map();
    passes(
        contribution -> {
          ShadowEvidence.Texel texel = (ShadowEvidence.Texel) evidence(contribution);
          DepthTestText figures = DepthTestText.of(texel.probe(), settings);
          boolean covered = texel.probe().covered();
          lines.add(
              new Line(
                  1,
                  "d = the depth stored in this light's shadow map",
                  covered,
                  covered ? figures.stored() : "outside the map"));
          lines.add(
              new Line(
                  1,
                  "d′ = the point's depth from this light",
                  covered,
                  covered ? figures.depth() : ""));
        },
        (settings.test() == Shadows.Test.TWO_SIDED ? "|d′ − d| <" : "d′ − d ≤") + " δ");
  }

  private void lightMatrix() {
    PixelReport.LightContribution contribution = report.inspected().orElseThrow();
    MapMask.Probe probe = ((ShadowEvidence.Texel) evidence(contribution)).probe();
    ShadowMap map = frame.inspectedMask(MapMask.class).orElseThrow().map();
    Projection view = map.views().get(probe.face());
    DepthTestText figures = DepthTestText.of(probe, report.scene().shadows().map());
    double x = 2 * probe.u() / map.size() - 1;
    double y = 1 - 2 * probe.v() / map.size();
    double w = view.perspective() ? map.distanceAt(probe.depth()) : 1;
    add(
        0,
        "P = the pinned point, in world coordinates",
        vector(3, hit.position().x(), hit.position().y(), hit.position().z()));
    add(
        0,
        "M = light's projection × light's view",
        view.perspective() ? "a perspective projection" : "an orthographic projection");
    add(0, "x, y, w = M × P", vector(TEXEL_DECIMALS, x * w, y * w, w));
    add(0, "x, y = x / w, y / w", vector(TEXEL_DECIMALS, x, y));
    add(0, "u, v = (1 + x) / 2, (1 − y) / 2", vector(TEXEL_DECIMALS, (1 + x) / 2, (1 - y) / 2));
    lines.add(
        new Line(
            0,
            "texel = (u, v) × " + map.size() + ", rounded down",
            probe.covered(),
            probe.covered() ? "(" + probe.column() + ", " + probe.row() + ")" : "outside the map"));
    lines.add(
        new Line(
            0,
            "d = the depth stored in that texel",
            probe.covered(),
            probe.covered() ? figures.stored() : ""));
    lines.add(
        new Line(
            0,
            "d′ = the depth of P from the light",
            probe.covered(),
            probe.covered() ? figures.depth() : ""));
  }

  private void volume() {
    boolean inFront = report.scene().shadows().volume().algorithm() == Shadows.Algorithm.Z_PASS;
    passes(
        contribution -> {
          ShadowEvidence.Count count = (ShadowEvidence.Count) evidence(contribution);
          add(
              1,
              "count = 0; for each "
                  + (inFront ? "side in front of" : "side or cap behind")
                  + " the surface",
              inFront ? "starting at the eye" : "starting at the far end");
          for (int change : new int[] {1, -1}) {
            long times =
                count.steps().stream().filter(step -> step.crossing().change() == change).count();
            lines.add(
                new Line(
                    2,
                    change > 0
                        ? "if we enter a volume there: count += 1"
                        : "if we leave a volume there: count −= 1",
                    times > 0,
                    Words.plural(times, "time")));
          }
          add(
              1,
              "store the count in the stencil buffer",
              Integer.toString(count.stencil()).replace('-', '−'));
        },
        "count = 0");
  }

  private static String color(Rgb color) {
    return color.isUniform()
        ? WorkedEquation.number(color.r())
        : vector(3, color.r(), color.g(), color.b());
  }

  private static String vector(int decimals, double... numbers) {
    return DoubleStream.of(numbers)
        .mapToObj(number -> Numbers.fixed(number, decimals))
        .collect(Collectors.joining(", ", "(", ")"))
        .replace('-', '−');
  }
}
