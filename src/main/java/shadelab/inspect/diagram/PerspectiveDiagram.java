package shadelab.inspect.diagram;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import shadelab.base.Numbers;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;

/**
 * The side view of perspective. Rays from the eye pass through evenly spaced points of the screen,
 * and reach a slanted surface at unevenly spaced points. The drawing is stretched to fill its area,
 * which does not change the ratios along any line.
 */
final class PerspectiveDiagram {
  private static final int STEPS = 4;

  /**
   * The screen's depth as a fraction of the near end's depth. Any depth gives the same screen
   * positions.
   */
  private static final double SCREEN_DEPTH = 0.7;

  private final SlantedLine line;
  private final Sketch sketch;
  private final Area drawing;
  private final Area extent;

  private PerspectiveDiagram(SlantedLine line, Sketch sketch) {
    this.line = line;
    this.sketch = sketch;
    drawing = sketch.area().inset(26, 26, 62, 48);
    extent =
        Polygons.bounds(
            List.of(new Vector2d(), line.fromSide(line.near()), line.fromSide(line.far())));
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    SlantedLine line = SlantedLine.through(pin);
    double s = line.screenPosition(pin.point());
    Sketch sketch =
        Sketch.unframed(
            canvas,
            captions(line, s, pin.frame().gBuffer().isAffine()),
            new Legend(canvas)
                .swatch(canvas.style().series(1), "s: position on the screen")
                .swatch(canvas.style().series(0), "u: position on the surface"));
    new PerspectiveDiagram(line, sketch).draw(s);
    return sketch;
  }

  /**
   * Returns the formula with the pin's numbers. The result is computed from the rounded numbers.
   */
  private static List<String> captions(SlantedLine line, double s, boolean affine) {
    double beta = Math.round(100 * s) / 100.0;
    double near = Numbers.round(line.depth(0), 3);
    double far = Numbers.round(line.depth(1), 3);
    String first = Numbers.fixed(1 - beta, 2);
    String second = Numbers.fixed(beta, 2);
    String z1 = Numbers.exact(near);
    String z2 = Numbers.exact(far);
    return List.of(
        "The pin is at s = "
            + second
            + ", so its screen weights are α = "
            + first
            + " and β = "
            + second
            + ".",
        "u = (α u₁ / z₁ + β u₂ / z₂) / (α / z₁ + β / z₂)",
        String.format(
            "= (%s × 0 / %s + %s × 1 / %s) / (%s / %s + %s / %s) = %s",
            first,
            z1,
            second,
            z2,
            first,
            z1,
            second,
            z2,
            Numbers.fixed(SlantedLine.valueAt(beta, near, far), 2)),
        "Affine interpolation " + (affine ? "uses" : "would use") + " u = " + second + ".");
  }

  private void draw(double pinned) {
    PanelStyle style = sketch.style();
    Vector2d eye = at(new Vector2d());
    for (int step = 0; step <= STEPS; step++) {
      double s = (double) step / STEPS;
      sketch.guide(eye, onSurface(s), 1, 0, style.faint());
    }
    Vector2d along = Sketch.towards(onScreen(0), onScreen(1));
    Vector2d screenEnd = Sketch.step(onScreen(1), 14, along);
    sketch.line(Sketch.step(onScreen(0), -14, along), screenEnd, 2.5, 0, style.series(1));
    sketch.line(onSurface(0), onSurface(1), 3, 0, style.series(0));
    sketch.line(eye, onSurface(pinned), 1.8, 0, style.foreground());
    sketch.dot(eye, 5, Palette.of(EquationSymbol.Arrow.V, style.dark()));
    sketch.label("eye", eye, Scenery.DOWN, style.foreground());
    sketch.label("screen", screenEnd, along, style.series(1));
    Vector2d behind = Sketch.towards(onSurface(0), onSurface(1)).perpendicular();
    if (behind.dot(Sketch.towards(eye, onSurface(0))) < 0) {
      behind.negate();
    }
    for (int step = 0; step <= STEPS; step++) {
      double s = (double) step / STEPS;
      sketch.dot(onScreen(s), 3.5, style.series(1));
      sketch.dot(onSurface(s), 4, style.series(0));
      String end = step == 0 ? "₁" : "₂";
      if (step % STEPS == 0) {
        sketch.label("s = " + step / STEPS, onScreen(s), new Vector2d(-1, 0), style.series(1));
      }
      sketch.label(
          step % STEPS == 0
              ? "u"
                  + end
                  + " = "
                  + step / STEPS
                  + ", z"
                  + end
                  + " = "
                  + Numbers.brief(line.depth(s), 3)
              : "u = " + Numbers.fixed(line.valueAt(s), 2),
          onSurface(s),
          step == STEPS ? along : behind,
          style.series(0));
    }
    depthAxis();
    sketch.pin(
        onScreen(pinned), pointer -> line.pinAt(fraction(pointer, onScreen(0), onScreen(1))));
    // Exchanging the depths inverts the formula, so that it converts u to s.
    sketch.pin(
        onSurface(pinned),
        pointer ->
            line.pinAt(
                SlantedLine.valueAt(
                    fraction(pointer, onSurface(0), onSurface(1)), line.depth(1), line.depth(0))));
  }

  private void depthAxis() {
    Vector2d end = new Vector2d(drawing.right(), sketch.area().bottom() - 8);
    sketch.arrow(new Vector2d(drawing.x(), end.y), end, 1, sketch.style().faint());
    sketch.label("depth z", end, new Vector2d(1, 0), sketch.style().faint());
  }

  /** Returns how far a position is along a segment, from 0 to 1. */
  private static double fraction(Vector2dc position, Vector2d from, Vector2d to) {
    Vector2d span = to.sub(from, new Vector2d());
    return Numbers.clamp(
        position.sub(from, new Vector2d()).dot(span) / Math.max(1e-9, span.lengthSquared()), 0, 1);
  }

  private Vector2d onSurface(double s) {
    return at(line.fromSide(line.at(line.valueAt(s))));
  }

  private Vector2d onScreen(double s) {
    Vector2d side = line.fromSide(line.at(line.valueAt(s)));
    return at(side.mul(SCREEN_DEPTH * line.depth(0) / side.x));
  }

  private Vector2d at(Vector2dc side) {
    return new Vector2d(
        drawing.xAt((side.x() - extent.x()) / extent.width()),
        drawing.yAt(1 - (side.y() - extent.y()) / extent.height()));
  }
}
