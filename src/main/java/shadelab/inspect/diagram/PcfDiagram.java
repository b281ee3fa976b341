package shadelab.inspect.diagram;

import java.util.List;
import org.joml.Vector2d;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.render.shadow.map.FilterTrace;

/**
 * The diagram of percentage-closer filtering (PCF). It draws the square of texels that is tested
 * for the pinned pixel, with the answer of each test.
 */
final class PcfDiagram {
  /** The number of untested texels that are shown on each side of the square. */
  private static final int BORDER = 2;

  /** The smallest cells, in layout units, that have room for a word and for one letter. */
  private static final double WORD_CELL = 22;

  private static final double LETTER_CELL = 11;

  private PcfDiagram() {}

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    PinnedTexel texel = PinnedTexel.covered(pin);
    FilterTrace trace = texel.trace();
    if (!trace.disc().taps().isEmpty()) {
      throw new DiagramUnavailable(
          "PCSS filters this pixel with a disc. Switch PCSS off to see the square that PCF tests.");
    }
    int width = texel.mask().settings().pcf();
    List<String> captions =
        List.of(
            "Does the light reach the pinned point? PCF asks %d × %d = %s."
                .formatted(width, width, Words.plural((long) width * width, "texel")),
            result(trace));
    PanelStyle style = canvas.style();
    Legend legend =
        new Legend(canvas)
            .swatch(Scenery.verdict(true, style), "yes: lit")
            .swatch(Scenery.verdict(false, style), "no: blocked")
            .note("The faint texels are not tested");
    Area area = Sketch.caption(canvas, captions, PinnedTexel.noteIfUnused(pin, legend)).fit(1);
    Framing framing = MapCloseUp.framing(texel, area, width + 2 * BORDER);
    MapCloseUp closeUp = MapCloseUp.of(texel, trace, area, framing);
    closeUp.drawTexels(canvas);
    Sketch sketch = new Sketch(canvas, area, framing, captions);
    trace.square().forEach(tap -> answer(canvas, closeUp, tap));
    FilterTrace.Tap first = trace.square().get(0);
    Vector2d corner = closeUp.at(first.u() - 0.5, first.v() - 0.5);
    double side = width * closeUp.cell();
    canvas.outline(new Area(corner.x, corner.y, side, side), 2, style.foreground());
    sketch.pin(closeUp.pinPosition(), closeUp::pointAt);
    return sketch;
  }

  /** Returns the sentence that turns the filter's answers into a fraction of the light. */
  static String result(FilterTrace trace) {
    int count = trace.averaged().size();
    return "The answer is yes in %d of %s, so the point gets %d / %d = %s of the light."
        .formatted(
            trace.litCount(),
            Words.plural(count, "test"),
            trace.litCount(),
            count,
            Numbers.fixed((double) trace.litCount() / count, 2));
  }

  private static void answer(PanelCanvas canvas, MapCloseUp closeUp, FilterTrace.Tap tap) {
    Vector2d centre = closeUp.at(tap.u(), tap.v());
    double cell = closeUp.cell();
    canvas.fill(
        Area.around(centre.x, centre.y, 0.47 * cell), Scenery.verdict(tap.lit(), canvas.style()));
    if (cell >= LETTER_CELL) {
      String word = tap.lit() ? "yes" : "no";
      // The pinned point's ring would cover a word in the middle of its texel.
      Vector2d pin = closeUp.pinPosition();
      boolean underRing = cell >= WORD_CELL && pin.distance(centre) < 0.4 * cell;
      canvas.text(
          cell >= WORD_CELL ? word : word.substring(0, 1),
          centre.x,
          centre.y + (underRing ? Math.copySign(0.47 * cell - 6, centre.y - pin.y) : 0),
          PanelCanvas.Align.CENTRE,
          tap.lit() ? Palette.BLACK : Palette.WHITE);
    }
  }
}
