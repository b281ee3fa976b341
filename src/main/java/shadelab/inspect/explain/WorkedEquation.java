package shadelab.inspect.explain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.Numbers;
import shadelab.inspect.pixel.PixelReport;
import shadelab.render.lighting.Illumination;
import shadelab.scene.Light;
import shadelab.scene.Rgb;
import shadelab.scene.Scene;
import shadelab.scene.Shadows;

/**
 * The lighting equation for one pixel, calculated step by step in red, green and blue as a student
 * would calculate it on paper. Each result is computed from the rounded numbers before it, so every
 * line is correct as printed.
 */
public final class WorkedEquation {
  private static final int DECIMALS = 3;

  private final List<Line> lines = new ArrayList<>();
  private final List<Entry> terms = new ArrayList<>();
  private final Scene scene;
  private final PixelReport.Hit hit;

  /** The operator that joins an entry to the previous entries. */
  public enum Sign {
    NONE(""),
    TIMES("×"),
    PLUS("+"),
    RAISED("^"),
    EQUALS("="),
    /** Marks a result that was computed on another line, and was therefore rounded differently. */
    ABOUT("≈");

    private final String text;

    Sign(String text) {
      this.text = text;
    }

    public String text() {
      return text;
    }
  }

  /**
   * A symbol with its value.
   *
   * @param note text that follows the symbol, such as the name of a term's light or a function's
   *     argument
   * @param numbers the printed red, green and blue values, or a single number if all three are
   *     equal
   */
  public record Entry(Sign sign, EquationSymbol symbol, String note, List<String> numbers) {
    public Rgb value() {
      return new Rgb(channel(0), channel(1), channel(2));
    }

    public String text() {
      return numbers.size() == 1 ? numbers.get(0) : "(" + String.join(", ", numbers) + ")";
    }

    private double channel(int index) {
      return Double.parseDouble(numbers.get(index % numbers.size()));
    }

    private Entry as(Sign other, String otherNote) {
      return new Entry(other, symbol, otherNote, numbers);
    }
  }

  /**
   * One line of the calculation, whose last entry is the result. {@code light} is empty if the line
   * does not belong to a light.
   */
  public record Line(InspectorRow row, String light, String title, List<Entry> entries) {
    public String text() {
      return entries.stream()
          .map(
              entry ->
                  Stream.of(entry.sign().text(), entry.symbol().plain(), entry.note(), entry.text())
                      .filter(word -> !word.isEmpty())
                      .collect(joining(" ")))
          .collect(joining(" "));
    }

    public Entry result() {
      return entries.get(entries.size() - 1);
    }
  }

  private WorkedEquation(Scene scene, PixelReport.Hit hit) {
    this.scene = scene;
    this.hit = hit;
    terms.add(
        entry(Sign.NONE, EquationSymbol.KE, hit.terms().emissive()).as(Sign.NONE, "emissive"));
    terms.add(
        product(
                InspectorRow.AMBIENT,
                "",
                "Ambient",
                EquationSymbol.AMBIENT,
                List.of(
                    entry(Sign.NONE, EquationSymbol.C, hit.color()),
                    entry(Sign.TIMES, EquationSymbol.KA, hit.material().ka()),
                    entry(Sign.TIMES, EquationSymbol.IA, scene.ambient())))
            .as(Sign.PLUS, ""));
    hit.lights().forEach(this::light);
    Entry sum =
        entry(
            Sign.EQUALS,
            EquationSymbol.I,
            terms.stream().map(Entry::value).reduce(Rgb.BLACK, Rgb::plus));
    lines.add(0, new Line(InspectorRow.SUM, "", "Sum", append(terms, sum)));
    if (!hit.corners().isEmpty()) {
      lines.add(
          1,
          new Line(
              InspectorRow.SHADING,
              "",
              "Interpolated from the vertices",
              append(corners(), sum.as(Sign.ABOUT, ""))));
    }
  }

  /**
   * Returns the lines of the calculation, starting with the sum. The list is empty for the
   * background, and for a pixel that a shader drew.
   */
  public static List<Line> of(PixelReport report) {
    return report
        .hit()
        .filter(hit -> hit.trace().isEmpty())
        .map(hit -> new WorkedEquation(report.scene(), hit).lines)
        .orElse(List.of());
  }

  /**
   * Returns a symbol's entry in the lines, so that other displays can show exactly the same number.
   */
  public static Optional<Entry> find(List<Line> lines, String light, EquationSymbol symbol) {
    return lines.stream()
        .filter(line -> line.light().equals(light))
        .flatMap(line -> line.entries().stream())
        .filter(entry -> entry.symbol() == symbol)
        .findFirst();
  }

  public static String number(double value) {
    return Numbers.fixed(value, DECIMALS);
  }

  /**
   * Formats an attenuation with three significant digits. Even a tiny attenuation matters, because
   * it may multiply a very strong light.
   */
  public static String falloff(double value) {
    return Numbers.brief(value, 3);
  }

  private List<Entry> corners() {
    List<EquationSymbol> symbols = List.of(EquationSymbol.I1, EquationSymbol.I2, EquationSymbol.I3);
    return IntStream.range(0, 3)
        .mapToObj(
            k ->
                entry(Sign.NONE, symbols.get(k), hit.corners().get(k).color())
                    .as(
                        k == 0 ? Sign.NONE : Sign.PLUS,
                        "× " + number(hit.corners().get(k).weight())))
        .toList();
  }

  /**
   * Adds the lines for one light. Gouraud shading interpolates the finished weights. Its cosine and
   * its power are therefore found by dividing those weights by the light's strength.
   */
  private void light(PixelReport.LightContribution contribution) {
    double falloff = interpolate(contribution, Illumination.Incidence::attenuation);
    double spot = interpolate(contribution, Illumination.Incidence::spot);
    double strength = falloff * spot;
    Entry incident = incidentLight(contribution, falloff, spot);
    double cosine =
        strength > 0
            ? contribution.diffuse() / strength
            : Math.max(0, contribution.incidence().nDotL());
    String owner = hit.lights().size() > 1 ? scene.lightLabel(contribution.name()) : "";
    String blended = hit.corners().isEmpty() ? "" : ", interpolated";
    terms.add(
        product(
                InspectorRow.DIFFUSE,
                contribution.name(),
                "diffuse" + blended,
                EquationSymbol.DIFFUSE,
                List.of(
                    incident,
                    entry(Sign.TIMES, EquationSymbol.C, hit.color()),
                    entry(Sign.TIMES, EquationSymbol.KD, hit.material().kd()),
                    entry(Sign.TIMES, EquationSymbol.N_DOT_L, Rgb.grey(cosine))
                        .as(
                            Sign.TIMES,
                            cosine == 0 && contribution.incidence().nDotL() < 0 ? "clamped" : "")))
            .as(Sign.PLUS, owner));
    if (scene.shading().model().hasHighlight()) {
      Entry power =
          hit.corners().isEmpty()
              ? power(contribution)
              : entry(
                  Sign.TIMES,
                  EquationSymbol.POWER,
                  Rgb.grey(strength > 0 ? contribution.specular() / strength : 0));
      terms.add(
          product(
                  InspectorRow.HIGHLIGHT,
                  contribution.name(),
                  "highlight" + blended,
                  EquationSymbol.SPECULAR,
                  List.of(
                      incident, entry(Sign.TIMES, EquationSymbol.KS, hit.material().ks()), power))
              .as(Sign.PLUS, owner));
    }
  }

  /**
   * Returns the entry for the light that arrives at the point. Factors that do not apply to this
   * light or these settings are left out.
   */
  private Entry incidentLight(
      PixelReport.LightContribution contribution, double falloff, double spot) {
    Light light = contribution.light();
    List<Entry> factors =
        new ArrayList<>(List.of(entry(Sign.NONE, EquationSymbol.IL, light.radiance())));
    if (!light.isDirectional() && !light.attenuation().equals(new Light.Attenuation(1, 0, 0))) {
      factors.add(
          new Entry(
              Sign.TIMES,
              EquationSymbol.FALLOFF,
              hit.corners().isEmpty()
                  ? "(" + Numbers.brief(contribution.incidence().distance(), 3) + ")"
                  : "",
              List.of(falloff(falloff))));
    }
    if (light.type().hasCone()) {
      factors.add(entry(Sign.TIMES, EquationSymbol.SPOT, Rgb.grey(spot)));
    }
    if (scene.shadows().method() != Shadows.Method.NONE) {
      factors.add(entry(Sign.TIMES, EquationSymbol.SEEN, Rgb.grey(contribution.visibility())));
    }
    return factors.size() == 1
        ? factors.get(0)
        : product(
                InspectorRow.ARRIVING,
                contribution.name(),
                "light arriving, E",
                EquationSymbol.E,
                factors)
            .as(Sign.NONE, "");
  }

  private Entry power(PixelReport.LightContribution contribution) {
    Illumination.Incidence incidence = contribution.incidence();
    if (incidence.nDotL() <= 0 && !scene.shading().mistakes().ungated()) {
      return entry(Sign.TIMES, EquationSymbol.POWER, Rgb.BLACK).as(Sign.TIMES, "gated");
    }
    // Raising to the power n multiplies the base's relative error by n, so the base gets extra
    // decimals.
    double shininess = hit.material().shininess();
    Entry base =
        new Entry(
            Sign.NONE,
            EquationSymbol.lobeOf(scene.shading().model()),
            incidence.lobe() < 0 ? "clamped" : "",
            List.of(
                Numbers.fixed(
                    Math.max(0, incidence.lobe()),
                    DECIMALS + (int) Math.ceil(Math.log10(shininess)))));
    Entry exponent =
        new Entry(Sign.RAISED, EquationSymbol.SHININESS, "", List.of(Numbers.brief(shininess, 5)));
    Entry power =
        entry(
            Sign.EQUALS,
            EquationSymbol.POWER,
            Rgb.grey(Math.pow(base.channel(0), exponent.channel(0))));
    lines.add(
        new Line(
            InspectorRow.HIGHLIGHT, contribution.name(), "lobe", List.of(base, exponent, power)));
    return power.as(Sign.TIMES, "");
  }

  private double interpolate(
      PixelReport.LightContribution contribution, ToDoubleFunction<Illumination.Incidence> part) {
    return hit.corners().isEmpty()
        ? part.applyAsDouble(contribution.incidence())
        : IntStream.range(0, 3)
            .mapToDouble(
                k ->
                    hit.corners().get(k).weight()
                        * part.applyAsDouble(contribution.atCorners().get(k)))
            .sum();
  }

  /** Adds the line that multiplies the factors, and returns its result. */
  private Entry product(
      InspectorRow row, String light, String title, EquationSymbol symbol, List<Entry> factors) {
    Entry result =
        entry(
            Sign.EQUALS, symbol, factors.stream().map(Entry::value).reduce(Rgb.WHITE, Rgb::times));
    lines.add(new Line(row, light, title, append(factors, result)));
    return result;
  }

  private static List<Entry> append(List<Entry> entries, Entry last) {
    return Stream.concat(entries.stream(), Stream.of(last)).toList();
  }

  private static Entry entry(Sign sign, EquationSymbol symbol, Rgb value) {
    List<String> numbers =
        IntStream.range(0, 3).mapToObj(channel -> number(value.get(channel))).toList();
    return new Entry(
        sign, symbol, "", Set.copyOf(numbers).size() == 1 ? numbers.subList(0, 1) : numbers);
  }
}
