package shadelab.inspect.explain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.pixel.PixelReport;
import shadelab.inspect.pixel.ShadowEvidence;
import shadelab.render.lighting.Illumination;
import shadelab.render.lighting.LightingTerms;
import shadelab.render.programmable.debug.PixelTrace;
import shadelab.scene.Rgb;
import shadelab.scene.Shading;
import shadelab.scene.Shadows;

/** Summarizes a {@link PixelReport} in a few plain sentences. */
public final class PixelSummary {
  /** The smallest brightness that is visible, which is half of one 8-bit level. */
  private static final double VISIBLE = 0.002;

  private PixelSummary() {}

  /**
   * Returns the full summary. It describes the surface and the sources of its brightness, then each
   * light, and then any special cases. Lights have the names that paths use, as commands need.
   */
  public static List<String> of(PixelReport report) {
    return of(report, EnumSet.allOf(InspectorRow.class), UnaryOperator.identity());
  }

  /** Returns only the sentences that belong to the given rows, with the lights' displayed names. */
  public static List<String> of(PixelReport report, Set<InspectorRow> rows) {
    return of(report, rows, report.scene()::lightLabel);
  }

  private static List<String> of(
      PixelReport report, Set<InspectorRow> rows, UnaryOperator<String> lightLabel) {
    if (report.hit().isEmpty()) {
      return List.of("No triangle is drawn at this pixel's centre, so it shows the background.");
    }
    PixelReport.Hit hit = report.hit().orElseThrow();
    if (hit.material().unlit() && hit.trace().isEmpty()) {
      return List.of(
          shown(hit)
              + " The material is unlit, so the pixel has the material's colour, and the lights"
              + " have no effect.");
    }
    String source = hit.trace().map(PixelSummary::output).orElseGet(() -> sources(hit.terms()));
    List<String> summary =
        new ArrayList<>(
            List.of(shown(hit) + (rows.contains(InspectorRow.SUMMARY) ? " " + source : "")));
    hit.trace()
        .ifPresent(trace -> trace.findings().forEach(finding -> summary.add(finding.text())));
    if (rows.contains(InspectorRow.LIGHTS)) {
      hit.lights()
          .forEach(
              contribution ->
                  summary.add(light(report, contribution, lightLabel.apply(contribution.name()))));
    }
    if (rows.contains(InspectorRow.SHADING) && hit.trace().isEmpty()) {
      summary.addAll(surface(report.scene().shading(), hit));
      caveat(report, hit).ifPresent(summary::add);
    }
    if (rows.contains(InspectorRow.SUM) && hit.trace().isEmpty()) {
      clamping(report).ifPresent(summary::add);
    }
    int samples = report.scene().output().supersample();
    if (samples > 1) {
      summary.add(
          "The pixel is the mean of "
              + samples * samples
              + " samples. The numbers here are for the middle sample.");
    }
    return summary;
  }

  private static String shown(PixelReport.Hit hit) {
    return "This pixel shows "
        + hit.part().map(part -> name(part) + ", a part of ").orElse("")
        + "the object "
        + name(hit.object())
        + ".";
  }

  private static String output(PixelTrace trace) {
    return "The shader "
        + trace.file().text()
        + " computed the colour "
        + IntStream.range(0, 3)
            .mapToDouble(trace::channel)
            .mapToObj(PixelSummary::channel)
            .collect(joining(", ", "(", ")."));
  }

  /** Formats a channel with three decimals, unless they would make the channel look whole. */
  private static String channel(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    String text = WorkedEquation.number(value);
    return text.endsWith(".000") && value != Math.rint(value) ? ShaderValues.number(value) : text;
  }

  private static Optional<String> clamping(PixelReport report) {
    Rgb sum = WorkedEquation.of(report).get(0).result().value();
    String channel =
        sum.isUniform()
            ? ""
            : sum.largest() == sum.r()
                ? " in red"
                : sum.largest() == sum.g() ? " in green" : " in blue";
    return sum.largest() > 1
        ? Optional.of(
            "The sum reaches "
                + WorkedEquation.number(sum.largest())
                + channel
                + ". A screen cannot show more than 1, so the sum is clamped to 1.")
        : Optional.empty();
  }

  /** Formats the angle between two vectors in degrees. An angle below 10° has one decimal. */
  public static String degrees(Vector3dc a, Vector3dc b) {
    double angle = Math.toDegrees(Math.atan2(a.cross(b, new Vector3d()).length(), a.dot(b)));
    return Numbers.fixed(angle, angle < 9.95 ? 1 : 0) + "°";
  }

  private static String sources(LightingTerms terms) {
    double total = terms.sum().brightness();
    if (total < VISIBLE) {
      return "No light leaves this point, so the pixel is black.";
    }
    List<Map.Entry<String, Rgb>> parts =
        List.of(
            Map.entry("diffuse", terms.diffuse()),
            Map.entry("specular", terms.specular()),
            Map.entry("ambient", terms.ambient()),
            Map.entry("emissive", terms.emissive()));
    List<Map.Entry<String, Long>> percents =
        parts.stream()
            .filter(part -> part.getValue().brightness() >= 0.005 * total)
            .sorted(Comparator.comparingDouble(part -> -part.getValue().brightness()))
            .map(
                part ->
                    Map.entry(
                        part.getKey(), Math.round(100 * part.getValue().brightness() / total)))
            .toList();
    // The rounding error is added to the largest percentage, so that the percentages add up to 100.
    long roundingError = 100 - percents.stream().mapToLong(Map.Entry::getValue).sum();
    List<String> percentages =
        IntStream.range(0, percents.size())
            .mapToObj(
                i ->
                    (percents.get(i).getValue() + (i == 0 ? roundingError : 0))
                        + "% "
                        + percents.get(i).getKey())
            .toList();
    return "The light that leaves this point is "
        + Words.joinWithAnd(percentages, parts.size())
        + ".";
  }

  private static String light(
      PixelReport report, PixelReport.LightContribution contribution, String label) {
    Illumination.Incidence incidence = contribution.incidence();
    String light = (label.equals(contribution.name()) ? "The light " : "") + name(label);
    if (!contribution.reaches()) {
      return light
          + (incidence.spot() == 0
              ? " adds nothing, because the point is outside the light's cone."
              : incidence.nDotL() <= 0
                  ? " adds nothing, because it is behind the surface, "
                      + degrees(incidence.n(), incidence.l())
                      + " from the normal."
                  : " adds nothing, because it reaches none of the triangle's vertices.");
    }
    Optional<ShadowEvidence> shadow = contribution.shadowTest();
    boolean blocked = shadow.flatMap(ShadowEvidence::blocker).isPresent();
    if (contribution.visibility() == 0) {
      return light
          + shadow
              .map(
                  known ->
                      known
                          .blocker()
                          .map(found -> " is blocked by " + name(found.object()) + ".")
                          .orElse(
                              " should reach this point, but the shadow test wrongly reports shadow"
                                  + (known.evidence() instanceof ShadowEvidence.Texel
                                      ? ". This error is shadow acne."
                                      : ".")))
              .orElse(" is blocked, so the point is in shadow.");
    }
    String lobe =
        switch (report.scene().shading().model()) {
          case LAMBERT -> "";
          case PHONG ->
              "The eye is " + degrees(incidence.v(), incidence.r()) + " from the mirror direction";
          case BLINN_PHONG -> "H is " + degrees(incidence.n(), incidence.h()) + " from the normal";
        };
    boolean hasHighlight = contribution.terms().specular().largest() >= 5 * VISIBLE;
    return light
        + " is "
        + degrees(incidence.n(), incidence.l())
        + " from the normal"
        + (incidence.attenuation() * incidence.spot() < 0.95
            ? ", and arrives with "
                + Math.round(100 * incidence.attenuation() * incidence.spot())
                + "% of its intensity"
            : "")
        + (hasHighlight && contribution.atCorners().isEmpty()
            ? ". " + lobe + ", which is close enough to give a highlight."
            : ".")
        + (contribution.visibility() < 1
            ? " Only "
                + Math.round(100 * contribution.visibility())
                + "% of this light reaches the point."
            : "")
        + (blocked
                && contribution.visibility() == 1
                && report.scene().shadows().method() != Shadows.Method.NONE
            ? " This light should be blocked here. This error is a light leak."
            : "");
  }

  /**
   * Returns sentences about the culling, cut-outs, double-sided surfaces and texture maps that
   * affect the pixel.
   */
  private static List<String> surface(Shading shading, PixelReport.Hit hit) {
    List<String> sentences = new ArrayList<>();
    hit.candidates().stream()
        .takeWhile(candidate -> !candidate.won())
        .filter(candidate -> !candidate.reachesDepthTest())
        .findFirst()
        .ifPresent(
            nearer ->
                sentences.add(
                    "A nearer triangle of "
                        + name(nearer.object())
                        + (nearer.culled()
                            ? " is culled."
                            : " is cut out here, because its alpha is below the cutoff.")));
    if (hit.material().emissiveMap() != null) {
      sentences.add("The emissive coefficient ke is multiplied by the emissive map.");
    }
    if (hit.reversed()) {
      sentences.add("This is the back of a double-sided surface, so its normal is reversed.");
    }
    if (hit.material().normalMap() != null && shading.normalMaps()) {
      sentences.add(
          shading.appliesNormalMaps()
              ? "The normal map tilts the normal "
                  + degrees(hit.normal(), hit.meshNormal())
                  + " away from the mesh's normal."
              : "The normal map has no effect, because it needs Phong shading, which lights each"
                  + " pixel.");
    }
    return sentences;
  }

  private static Optional<String> caveat(PixelReport report, PixelReport.Hit hit) {
    double lost =
        hit.lights().stream()
            .mapToDouble(
                contribution ->
                    contribution.visibility()
                        * (contribution.incidence().specular() - contribution.specular())
                        * contribution.light().radiance().times(hit.material().ks()).brightness())
            .sum();
    return switch (report.scene().shading().frequency()) {
      case FLAT ->
          Optional.of(
              "Flat shading computes the lighting once, at the triangle's centre, and uses the"
                  + " result for the whole triangle.");
      case GOURAUD ->
          Optional.of(
              "Gouraud shading computes the lighting at the triangle's three vertices, and"
                  + " interpolates the results."
                  + (lost > 0.05
                      ? " A highlight of brightness "
                          + Numbers.fixed(lost, 2)
                          + " lies between the vertices, so it is lost."
                      : lost < -0.05
                          ? " The interpolation spreads a vertex's highlight to this point, so the"
                              + " point is too bright."
                          : ""));
      case PHONG ->
          hit.normal().length() < 0.995
              ? Optional.of(
                  "The interpolated normal has a length of only "
                      + Numbers.fixed(hit.normal().length(), 3)
                      + ", because it was not normalized again.")
              : Optional.empty();
    };
  }

  static String name(String name) {
    return "“" + name + "”";
  }
}
