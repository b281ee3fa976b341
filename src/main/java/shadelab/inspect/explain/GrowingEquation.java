package shadelab.inspect.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadelab.inspect.pixel.PixelReport;
import shadelab.render.lighting.Illumination;
import shadelab.scene.Rgb;
import shadelab.scene.Shading;

/**
 * The lighting equation as far as a course has explained it. A lesson's step lists the parts that
 * the student knows, and the window shows them above the picture.
 */
public record GrowingEquation(Set<Part> parts) {

  public static final GrowingEquation NONE = new GrowingEquation(Set.of());

  private static final List<String> CHANNELS = List.of("red", "green", "blue");

  /** The largest difference from the real pixel that still counts as rounding. */
  private static final double ROUNDING = 1e-3;

  /** The parts of the equation, in the order in which the bundled course introduces them. */
  public enum Part {
    EMISSIVE("The emissive term"),
    AMBIENT("The ambient term"),
    DIFFUSE("The diffuse term, as a word"),
    SPECULAR("The specular term, as a word"),
    LAMBERT("The formula of the diffuse term"),
    CLAMP("The clamp max(0, …) in the formula of the diffuse term"),
    HIGHLIGHT("The formula of the specular term, for the reflection model of the active view"),
    ATTENUATION("The factor f(d)"),
    SPOT("The spot factor"),
    LIGHTS("The sum over all lights");

    private final String help;

    Part(String help) {
      this.help = help;
    }

    public String help() {
      return help;
    }
  }

  /** A piece of the equation. Operators and brackets have no name and no part. */
  public record Cell(String tex, String name, Optional<Part> part) {
    private static Cell of(String tex, String name, Part part) {
      return new Cell(tex, name, Optional.of(part));
    }

    private static Cell sign(String tex) {
      return new Cell(tex, "", Optional.empty());
    }
  }

  /** The numbers of the equation at the pinned pixel, in the surface's strongest colour channel. */
  public record Values(PixelReport.Hit hit, PixelReport report, int channel, boolean clamps) {

    public String channelName() {
      return CHANNELS.get(channel);
    }

    public double total() {
      return report.terms().sum().get(channel);
    }

    public String textOf(Part part) {
      return part == Part.ATTENUATION
          ? WorkedEquation.falloff(of(part))
          : WorkedEquation.number(of(part));
    }

    private double of(Part part) {
      PixelReport.LightContribution light = hit.lights().get(0);
      Illumination.Incidence at = light.incidence();
      double intensity = light.light().radiance().get(channel);
      return switch (part) {
        case EMISSIVE -> hit.terms().emissive().get(channel);
        case AMBIENT -> hit.terms().ambient().get(channel);
        case DIFFUSE, LAMBERT, CLAMP ->
            intensity
                * hit.color().times(hit.material().kd()).get(channel)
                * (clamps || part == Part.DIFFUSE ? Math.max(0, at.nDotL()) : at.nDotL());
        case SPECULAR, HIGHLIGHT -> intensity * hit.material().ks().get(channel) * at.power();
        case ATTENUATION -> at.attenuation();
        case SPOT -> at.spot();
        case LIGHTS -> 1;
      };
    }
  }

  public GrowingEquation {
    parts = Set.copyOf(parts);
  }

  /** Returns the right-hand side of the equation. */
  public List<Cell> cells(Shading.Reflection model) {
    List<Cell> terms = new ArrayList<>();
    keep(terms, Cell.of("k_e", "emissive", Part.EMISSIVE));
    keep(terms, Cell.of("C\\,k_a\\,I_a", "ambient", Part.AMBIENT));
    List<Cell> factors = new ArrayList<>();
    keep(factors, Cell.of("\\sum", "all lights", Part.LIGHTS));
    keep(factors, Cell.of("f(d)", "attenuation", Part.ATTENUATION));
    keep(factors, Cell.of("\\mathit{spot}", "spot factor", Part.SPOT));
    List<Cell> reflected = new ArrayList<>();
    keep(reflected, diffuse());
    keep(
        reflected,
        parts.contains(Part.HIGHLIGHT)
            ? Cell.of(
                "k_s\\,I_l\\,("
                    + EquationSymbol.lobeOf(model).plain().replace("·", " \\cdot ")
                    + ")^n",
                "specular",
                Part.HIGHLIGHT)
            : Cell.of("\\mathrm{specular}", "", Part.SPECULAR));
    List<Cell> cells = added(terms);
    if (!reflected.isEmpty()) {
      cells.addAll(terms.isEmpty() ? List.of() : List.of(Cell.sign("+")));
      cells.addAll(factors);
      cells.addAll(factors.isEmpty() ? List.of() : List.of(Cell.sign("\\big(")));
      cells.addAll(added(reflected));
      cells.addAll(factors.isEmpty() ? List.of() : List.of(Cell.sign("\\big)")));
    }
    return cells;
  }

  private Cell diffuse() {
    if (!parts.contains(Part.LAMBERT)) {
      return Cell.of("\\mathrm{diffuse}", "", Part.DIFFUSE);
    }
    return parts.contains(Part.CLAMP)
        ? Cell.of("C\\,k_d\\,I_l\\,\\max(0,\\ N \\cdot L)", "diffuse", Part.CLAMP)
        : Cell.of("C\\,k_d\\,I_l\\,(N \\cdot L)", "diffuse", Part.LAMBERT);
  }

  /** Returns the whole equation as one formula. */
  public String tex(Shading.Reflection model) {
    return cells(model).stream().map(Cell::tex).collect(Collectors.joining("\\, ", "I = ", ""));
  }

  /**
   * Returns the numbers for a pixel. The result is empty unless this equation, with one light,
   * gives the pixel's real value. Shadows, Gouraud shading or a missing part can all prevent that.
   */
  public Optional<Values> valuesAt(PixelReport report) {
    return report
        .hit()
        .filter(hit -> hit.lights().size() == 1)
        .map(
            hit ->
                new Values(hit, report, strongestChannel(hit.color()), parts.contains(Part.CLAMP)))
        .filter(values -> Math.abs(evaluate(values) - values.total()) < ROUNDING);
  }

  /**
   * The surface's colour chooses the channel, so that the channel stays while the lighting changes.
   */
  private static int strongestChannel(Rgb color) {
    return IntStream.range(0, 3)
        .reduce((a, b) -> color.get(b) > color.get(a) ? b : a)
        .orElseThrow();
  }

  private double evaluate(Values values) {
    return valueOr(0, values, Part.EMISSIVE)
        + valueOr(0, values, Part.AMBIENT)
        + valueOr(1, values, Part.ATTENUATION)
            * valueOr(1, values, Part.SPOT)
            * (valueOr(valueOr(0, values, Part.DIFFUSE), values, Part.LAMBERT)
                + valueOr(valueOr(0, values, Part.SPECULAR), values, Part.HIGHLIGHT));
  }

  private double valueOr(double absent, Values values, Part part) {
    return parts.contains(part) ? values.of(part) : absent;
  }

  private void keep(List<Cell> cells, Cell cell) {
    cell.part().filter(parts::contains).ifPresent(part -> cells.add(cell));
  }

  private static List<Cell> added(List<Cell> terms) {
    List<Cell> cells = new ArrayList<>();
    for (Cell term : terms) {
      cells.addAll(cells.isEmpty() ? List.of(term) : List.of(Cell.sign("+"), term));
    }
    return cells;
  }
}
