package shadelab.inspect.diagram;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import shadelab.base.Numbers;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;

/**
 * Plots u, u / z and 1 / z against the position on the screen, along a slanted surface. Each
 * plotted point is a point of the surface that is projected, so the plots test the interpolation
 * formula and do not assume it.
 */
final class PerspectivePlots {
  private static final int SAMPLES = 60;

  private PerspectivePlots() {}

  /** A quantity to plot, as a function of u. */
  private record Quantity(String name, DoubleUnaryOperator value) {}

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    SlantedLine line = SlantedLine.through(pin);
    double s = line.screenPosition(pin.point());
    double pinned = line.valueAt(s);
    double top = Numbers.round(pinned / line.depth(pinned), 3);
    double bottom = Numbers.round(1 / line.depth(pinned), 3);
    Sketch sketch =
        Sketch.unframed(
            canvas,
            List.of(
                "At s = "
                    + Numbers.fixed(s, 2)
                    + ": u = (u / z) / (1 / z) = "
                    + Numbers.exact(top)
                    + " / "
                    + Numbers.exact(bottom)
                    + " = "
                    + Numbers.fixed(top / bottom, 2)),
            new Legend(canvas)
                .line(canvas.style().series(0), 0, "true value")
                .line(canvas.style().foreground(), 1, "linear interpolation between the ends"));
    List<Quantity> quantities =
        List.of(
            new Quantity("u", u -> u),
            new Quantity("u / z", u -> u / line.depth(u)),
            new Quantity("1 / z", u -> 1 / line.depth(u)));
    Area area = sketch.area();
    for (int i = 0; i < quantities.size(); i++) {
      Area cell = area.isWide() ? area.cell(i, 0, 3, 1) : area.cell(0, i, 1, 3);
      plot(sketch, cell.inset(52, 12, 18, 22), line, quantities.get(i), pinned);
    }
    return sketch;
  }

  private static void plot(
      Sketch sketch, Area area, SlantedLine line, Quantity quantity, double pinned) {
    PanelStyle style = sketch.style();
    DoubleUnaryOperator value = quantity.value();
    double highest = Math.max(value.applyAsDouble(0), value.applyAsDouble(1));
    DoubleFunction<Vector2d> at =
        u ->
            new Vector2d(
                area.xAt(line.screenPosition(line.at(u))),
                area.yAt(1 - value.applyAsDouble(u) / highest));
    PanelCanvas canvas = sketch.canvas();
    canvas.outline(area, 1, style.rule());
    canvas.text(
        Numbers.brief(highest, 3), area.x() - 5, area.y(), PanelCanvas.Align.RIGHT, style.faint());
    canvas.text("0", area.x() - 5, area.bottom(), PanelCanvas.Align.RIGHT, style.faint());
    sketch.heading(quantity.name(), new Area(area.x() - 50, area.yAt(0.5) - 7, 44, 14));
    double below = area.bottom() + 10;
    canvas.text("0", area.x(), below, PanelCanvas.Align.CENTRE, style.faint());
    canvas.text("screen position s", area.xAt(0.5), below, PanelCanvas.Align.CENTRE, style.faint());
    canvas.text("1", area.right(), below, PanelCanvas.Align.CENTRE, style.faint());
    sketch.curve(
        IntStream.rangeClosed(0, SAMPLES).mapToObj(i -> at.apply((double) i / SAMPLES)).toList(),
        3.5,
        0,
        style.series(0));
    sketch.line(at.apply(0), at.apply(1), 1.2, 1, style.foreground());
    Vector2d position = at.apply(pinned);
    sketch.label(
        Numbers.brief(value.applyAsDouble(pinned), 3), position, Scenery.DOWN, style.foreground());
    sketch.pin(position, pointer -> line.pinAt((pointer.x() - area.x()) / area.width()));
  }
}
