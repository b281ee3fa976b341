package shadelab.inspect.diagram;

import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.render.shadow.map.FilterTrace;
import shadelab.scene.Light;

/**
 * The diagram of percentage-closer soft shadows (PCSS). It draws the three stages for the pinned
 * pixel: the blocker search, the estimate of the penumbra's width, and the filter. The search and
 * the filter are drawn at the same scale, so that their sizes can be compared.
 */
final class PcssDiagram {
  /** The width of a close-up, in radii of the blocker search. */
  private static final double RADII_ACROSS = 2.25;

  private static final double MIN_TEXELS_ACROSS = 5;
  private static final double TITLE_HEIGHT = 16;

  private final PinnedTexel texel;
  private final FilterTrace trace;
  private final PanelCanvas canvas;
  private final PanelStyle style;
  private final boolean showsFilter;

  /** The lengths of the formula p = w × b / a, which are rounded as they are printed. */
  private record Lengths(double w, double a, double b) {
    double p() {
      return Numbers.round(w * b / a, 3);
    }
  }

  private PcssDiagram(PinnedPoint pin, PanelCanvas canvas) {
    texel = PinnedTexel.covered(pin);
    trace = texel.trace();
    if (trace.search().taps().isEmpty()) {
      throw new DiagramUnavailable("Switch PCSS on, and give the light a radius above 0.");
    }
    this.canvas = canvas;
    style = canvas.style();
    showsFilter = pin.shows(DiagramPart.FILTER, true);
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    return new PcssDiagram(pin, canvas).draw();
  }

  private Sketch draw() {
    List<String> captions =
        showsFilter
            ? List.of("1. " + search(), "2. " + estimate(), "3. " + PcfDiagram.result(trace))
            : List.of(search());
    Legend legend =
        new Legend(canvas)
            .swatch(Scenery.verdict(true, style), "test finds no blocker")
            .swatch(Palette.PINK, "test finds a blocker")
            .swatch(MapCloseUp.tint(false, style), "blocker in the map");
    Area area = Sketch.caption(canvas, captions, PinnedTexel.noteIfUnused(texel.pin(), legend));
    Area searchArea = (showsFilter ? stage(area, 0, "1. Blocker search") : area).fit(1);
    Framing framing =
        MapCloseUp.framing(
            texel, searchArea, Math.max(MIN_TEXELS_ACROSS, RADII_ACROSS * trace.search().radius()));
    Sketch sketch = new Sketch(canvas, area, framing, captions);
    MapCloseUp search = MapCloseUp.of(texel, trace, searchArea, framing);
    if (showsFilter) {
      Area triangles = stage(area, 1, "2. Width of the penumbra");
      Area filterArea = stage(area, 2, "3. Filter").fit(1);
      lengths().ifPresent(lengths -> similarTriangles(sketch, triangles, lengths));
      taps(
          MapCloseUp.of(texel, trace, filterArea, framing),
          trace.disc().radius(),
          trace.averaged());
      sketch.protect(filterArea);
    }
    taps(search, trace.search().radius(), trace.search().taps());
    sketch.protect(searchArea);
    canvas.clip(area);
    sketch.pin(search.pinPosition(), search::pointAt);
    return sketch;
  }

  /** Draws the title of a stage, and returns the area under that title. */
  private Area stage(Area area, int index, String title) {
    Area cell =
        area.width() > 2 * area.height()
            ? area.cell(index, 0, 3, 1)
            : index < 2 ? area.cell(index, 0, 2, 2) : area.cell(0, 1, 1, 2);
    canvas.title(title, new Area(cell.x(), cell.y(), cell.width(), TITLE_HEIGHT));
    return cell.inset(4, TITLE_HEIGHT, 4, 2);
  }

  private String search() {
    FilterTrace.Disc search = trace.search();
    String tests = "The search tests " + search.taps().size() + " texels, and finds ";
    return search.blockers().isEmpty()
        ? tests + "no blocker."
        : "%s%s, at a mean distance of %s from the light. The pinned point is at %s."
            .formatted(
                tests,
                Words.plural(search.blockers().size(), "blocker"),
                format(search.blockerDistance()),
                format(texel.distance()));
  }

  private String estimate() {
    if (lengths().isEmpty()) {
      return "Without a blocker there is no penumbra, so the ordinary test is used.";
    }
    Lengths lengths = lengths().orElseThrow();
    String formula =
        "p = w × b / a = %s × %s / %s = %s"
            .formatted(
                format(lengths.w), format(lengths.b), format(lengths.a), format(lengths.p()));
    String texels = Numbers.brief(2 * trace.disc().radius(), 2) + " texels";
    if (trace.disc().taps().isEmpty()) {
      return formula + ". This is only " + texels + ", so the ordinary test is used.";
    }
    return trace.disc().radius() < trace.search().radius()
        ? formula + ", so the filter is " + texels + " wide."
        : formula + ". The filter is limited to the width of the search, " + texels + ".";
  }

  private Optional<Lengths> lengths() {
    if (trace.search().blockers().isEmpty()) {
      return Optional.empty();
    }
    double blocker = Numbers.round(trace.search().blockerDistance(), 3);
    return Optional.of(
        new Lengths(
            Numbers.round(2 * texel.pin().light().radius(), 3),
            texel.view().perspective() ? blocker : Light.DIRECTIONAL_DISTANCE,
            Numbers.round(Numbers.round(texel.distance(), 3) - blocker, 3)));
  }

  private static String format(double length) {
    return Numbers.brief(length, 3);
  }

  /** Draws a close-up with a circle around the pinned point, and a dot for each test. */
  private void taps(MapCloseUp closeUp, double radius, List<FilterTrace.Tap> taps) {
    closeUp.drawTexels(canvas);
    Vector2d centre = closeUp.pinPosition();
    double size = radius * closeUp.cell();
    canvas.stroke(
        new Ellipse2D.Double(centre.x - size, centre.y - size, 2 * size, 2 * size),
        1.3,
        0,
        style.foreground());
    double dot = Numbers.clamp(0.55 * size / Math.sqrt(taps.size()), 1.3, 5);
    for (FilterTrace.Tap tap : taps) {
      Vector2d position = closeUp.at(tap.u(), tap.v());
      canvas.dot(position.x, position.y, 1.2 * dot, Palette.BLACK);
      canvas.dot(
          position.x, position.y, dot, tap.lit() ? Scenery.verdict(true, style) : Palette.PINK);
    }
  }

  /** Draws the light, the mean blocker and the surface to scale, with the light at the top. */
  private void similarTriangles(Sketch sketch, Area cell, Lengths lengths) {
    Area area = cell.inset(30, 18, 30, 18);
    double scale =
        Math.min(
            area.height() / (lengths.a + lengths.b),
            area.width() / Math.max(lengths.w, lengths.p()));
    Vector2d light = new Vector2d(area.xAt(0.5), area.y());
    Vector2d edge = new Vector2d(light).add(0, scale * lengths.a);
    Vector2d surface = new Vector2d(edge).add(0, scale * lengths.b);
    Vector2dc right = new Vector2d(1, 0);
    Vector2dc left = new Vector2d(-1, 0);
    List<Vector2d> corners =
        List.of(
            Sketch.step(light, scale * lengths.w / 2, left),
            Sketch.step(surface, scale * lengths.p() / 2, right),
            Sketch.step(surface, scale * lengths.p() / 2, left),
            Sketch.step(light, scale * lengths.w / 2, right));
    int color = Palette.of(EquationSymbol.Arrow.R, style.dark());
    int lightColor = Palette.of(EquationSymbol.Arrow.L, style.dark());
    sketch.fill(corners, Palette.faded(color, 0.2));
    sketch.curve(corners, 1.2, 0, color);
    sketch.line(corners.get(0), corners.get(3), 4, 0, lightColor);
    sketch.line(corners.get(1), corners.get(2), 4, 0, color);
    sketch.line(edge, Sketch.step(edge, 26, left), 4, 0, Palette.PINK);
    sketch.label("light: w = " + format(lengths.w), light, Scenery.UP, lightColor);
    sketch.label("penumbra: p = " + format(lengths.p()), surface, Scenery.DOWN, color);
    sketch.label("blocker", Sketch.step(edge, 26, left), left, Palette.PINK);
    double clear = scale * Math.max(lengths.w, lengths.p()) / 2 + 10;
    Vector2d level = Sketch.step(edge, clear, right);
    Scenery scenery = new Scenery(sketch, texel.pin());
    scenery.dimension("a = " + format(lengths.a), level, Sketch.step(light, clear, right), right);
    scenery.dimension("b = " + format(lengths.b), level, Sketch.step(surface, clear, right), right);
  }
}
