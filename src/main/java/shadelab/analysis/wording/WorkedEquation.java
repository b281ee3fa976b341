package shadelab.analysis.wording;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import shadelab.analysis.pixel.PixelReport;
import shadelab.lighting.Illumination;
import shadelab.lighting.Terms;
import shadelab.scene.Rgb;
import shadelab.scene.Scene;
import shadelab.scene.Shading;
import shadelab.support.Numbers;

/** The lighting equation worked out for one pixel, line by line, as a student would on paper. */
public final class WorkedEquation {
  private WorkedEquation() {}

  /** How an entry joins the one before it. */
  public enum Sign {
    NONE("", ""),
    TIMES("×", "\\times"),
    PLUS("+", "+"),
    EQUALS("=", "="),
    GIVES("→", "\\to"),
    BESIDE(",", ",");
    private final String text;
    private final String tex;

    Sign(String text, String tex) {
      this.text = text;
      this.tex = tex;
    }

    String text() {
      return text;
    }

    public String tex() {
      return tex;
    }
  }

  /** A symbol with its value; {@code color} is there when the value is a colour. */
  public record Entry(Sign sign, EquationSymbol symbol, String value, Optional<Rgb> color) {}

  /** One line of working. {@code light} is empty for a line that belongs to no light. */
  public record Line(String light, String title, List<Entry> entries) {
    public String text() {
      return entries.stream()
          .map(
              entry ->
                  (entry.sign() == Sign.NONE
                          ? ""
                          : (entry.sign() == Sign.BESIDE ? "" : " ") + entry.sign().text() + " ")
                      + entry.symbol().plain()
                      + " "
                      + entry
                          .color()
                          .filter(color -> !color.isUniform())
                          .map(WorkedEquation::channels)
                          .orElse(entry.value()))
          .collect(joining());
    }
  }

  public static List<Line> of(PixelReport report) {
    return report.hit().map(hit -> of(report.scene(), hit)).orElse(List.of());
  }

  public static String channels(Rgb color) {
    return "(" + number(color.r()) + ", " + number(color.g()) + ", " + number(color.b()) + ")";
  }

  private static List<Line> of(Scene scene, PixelReport.Hit hit) {
    Terms terms = hit.terms();
    List<Line> lines = new ArrayList<>();
    lines.add(
        new Line(
            "",
            "Sum",
            List.of(
                entry(Sign.NONE, EquationSymbol.KE, terms.emissive()),
                entry(Sign.PLUS, EquationSymbol.AMBIENT, terms.ambient()),
                entry(Sign.PLUS, EquationSymbol.DIFFUSE, terms.diffuse()),
                entry(Sign.PLUS, EquationSymbol.SPECULAR, terms.specular()),
                entry(Sign.EQUALS, EquationSymbol.I, terms.sum()))));
    if (!hit.corners().isEmpty()) {
      List<Entry> blend = new ArrayList<>();
      for (EquationSymbol symbol :
          List.of(EquationSymbol.I1, EquationSymbol.I2, EquationSymbol.I3)) {
        PixelReport.Corner corner = hit.corners().get(blend.size());
        blend.add(
            new Entry(
                blend.isEmpty() ? Sign.NONE : Sign.PLUS,
                symbol,
                Numbers.fixed(corner.weight(), 2) + "×" + number(corner.color().brightness()),
                Optional.of(corner.color())));
      }
      lines.add(new Line("", "Gouraud's blend of the corners", blend));
    }
    lines.add(
        new Line(
            "",
            "Ambient",
            List.of(
                entry(Sign.NONE, EquationSymbol.C, hit.color()),
                entry(Sign.TIMES, EquationSymbol.KA, hit.material().ka()),
                entry(Sign.TIMES, EquationSymbol.IA, scene.ambient()),
                entry(Sign.EQUALS, EquationSymbol.AMBIENT, terms.ambient()))));
    hit.lights().forEach(share -> lines.addAll(light(scene.shading().model(), hit, share)));
    return lines;
  }

  /** Gouraud shading blends products, so its cosine and power are what the blends come to. */
  private static List<Line> light(
      Shading.Reflection model, PixelReport.Hit hit, PixelReport.LightContribution share) {
    ToDoubleFunction<ToDoubleFunction<Illumination.Incidence>> blend =
        part ->
            hit.corners().isEmpty()
                ? part.applyAsDouble(share.here())
                : IntStream.range(0, 3)
                    .mapToDouble(
                        k ->
                            hit.corners().get(k).weight()
                                * part.applyAsDouble(share.atCorners().get(k)))
                    .sum();
    double falloff = blend.applyAsDouble(Illumination.Incidence::attenuation);
    double spot = blend.applyAsDouble(Illumination.Incidence::spot);
    double strength = falloff * spot;
    Rgb arriving = share.light().radiance().times(strength * share.seen());
    double cosine = strength > 0 ? share.diffuse() / strength : Math.max(0, share.here().nDotL());
    double power = strength > 0 ? share.specular() / strength : share.here().power();
    List<Line> lines = new ArrayList<>();
    lines.add(
        new Line(
            share.name(),
            "light arriving",
            List.of(
                new Entry(
                    Sign.NONE,
                    EquationSymbol.DISTANCE,
                    Numbers.brief(share.here().distance(), 3),
                    Optional.empty()),
                entry(Sign.GIVES, EquationSymbol.FALLOFF, falloff),
                entry(Sign.TIMES, EquationSymbol.SPOT, spot),
                entry(Sign.TIMES, EquationSymbol.SEEN, share.seen()),
                entry(Sign.TIMES, EquationSymbol.IL, share.light().radiance()),
                entry(Sign.EQUALS, EquationSymbol.E, arriving))));
    lines.add(
        new Line(
            share.name(),
            "diffuse",
            List.of(
                entry(Sign.NONE, EquationSymbol.E, arriving),
                entry(Sign.TIMES, EquationSymbol.C, hit.color()),
                entry(Sign.TIMES, EquationSymbol.KD, hit.material().kd()),
                entry(Sign.TIMES, EquationSymbol.N_DOT_L, cosine),
                entry(Sign.EQUALS, EquationSymbol.DIFFUSE, share.terms().diffuse()))));
    if (model != Shading.Reflection.LAMBERT) {
      lines.add(
          new Line(
              share.name(),
              "highlight",
              List.of(
                  new Entry(
                      Sign.NONE,
                      model == Shading.Reflection.PHONG
                          ? EquationSymbol.V_DOT_R
                          : EquationSymbol.N_DOT_H,
                      hit.corners().isEmpty() ? Numbers.fixed(share.here().lobe(), 3) : "blend",
                      Optional.empty()),
                  new Entry(
                      Sign.BESIDE,
                      EquationSymbol.SHININESS,
                      Numbers.brief(hit.material().shininess(), 4),
                      Optional.empty()),
                  entry(Sign.GIVES, EquationSymbol.POWER, power),
                  entry(Sign.TIMES, EquationSymbol.E, arriving),
                  entry(Sign.TIMES, EquationSymbol.KS, hit.material().ks()),
                  entry(Sign.EQUALS, EquationSymbol.SPECULAR, share.terms().specular()))));
    }
    return lines;
  }

  private static Entry entry(Sign sign, EquationSymbol symbol, double value) {
    return new Entry(sign, symbol, number(value), Optional.empty());
  }

  /** A colour's number is the mean of its channels. */
  private static Entry entry(Sign sign, EquationSymbol symbol, Rgb color) {
    return new Entry(sign, symbol, number(color.brightness()), Optional.of(color));
  }

  private static String number(double value) {
    return Math.abs(value) < 100 ? Numbers.fixed(value, 2) : Numbers.brief(value, 3);
  }
}
