package shadelab.inspect.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.explain.PixelSummary;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.render.lighting.Illumination;

/**
 * The side view of the half vector. It builds H from the sum L + V, and shows that sum from two
 * directions. From the side, a low L and a low V almost cancel, so the sum is short. From the eye's
 * end, a small sideways step adds to both vectors, so the short sum leans a long way.
 */
final class HalfVectorDiagram {

  /** The position of the surface in each part, as a fraction of the part's height. */
  private static final double GROUND = 0.86;

  private final PinnedPoint pin;
  private final Illumination.Incidence at;
  private final Vector3d sum;
  private final Area left;
  private final Area right;
  private final Sketch sketch;
  private final Scenery scenery;

  /** The length of a unit vector on the canvas. */
  private final double unit;

  private HalfVectorDiagram(PinnedPoint pin, PanelCanvas canvas) {
    this.pin = pin;
    at = pin.contribution().incidence();
    sum = at.l().add(at.v(), new Vector3d());
    List<String> captions =
        List.of(
            "L + V has length "
                + Numbers.fixed(sum.length(), 2)
                + ". H points the same way, and is "
                + PixelSummary.degrees(at.n(), at.h())
                + " from N.");
    Area area = Sketch.caption(canvas, captions, new Legend(canvas));
    boolean isWide = area.width() > area.height();
    left = area.cell(0, 0, isWide ? 2 : 1, isWide ? 1 : 2);
    right = area.cell(isWide ? 1 : 0, isWide ? 0 : 1, isWide ? 2 : 1, isWide ? 1 : 2);
    // The sum can be twice as long as a unit vector, and it must stay below the part's title.
    double headroom = Math.max(1, GROUND * left.height() - 2 * PanelCanvas.LINE_HEIGHT);
    unit = Math.min(0.31 * left.width(), headroom / Math.max(1.2, sum.dot(at.n())));
    Vector3d forward = pin.lightPosition().sub(pin.eye());
    forward.fma(-forward.dot(at.n()), at.n());
    Framing framing =
        new Framing(
            CutPlane.along(pin.point(), forward, at.n()),
            new Vector2d(left.xAt(0.5), left.yAt(GROUND)),
            unit / (2 * pin.localSize()));
    sketch = new Sketch(canvas, area, pin.input().dragFraming().orElse(framing), captions);
    scenery = new Scenery(sketch, pin);
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    HalfVectorDiagram diagram = new HalfVectorDiagram(pin, canvas);
    diagram.drawFromSide();
    diagram.drawFromEye();
    return diagram.sketch;
  }

  private void drawFromSide() {
    Vector2d foot = new Vector2d(left.xAt(0.5), left.yAt(GROUND));
    Function<Vector3dc, Vector2d> tip =
        vector -> Sketch.step(foot, unit, sketch.framing().direction(vector));
    ground(left, "From the side:");
    for (EquationSymbol.Arrow arrow : List.of(EquationSymbol.Arrow.L, EquationSymbol.Arrow.V)) {
      Vector2d end = tip.apply(arrow.of(at));
      sketch.guide(end, tip.apply(sum), 1, 1, sketch.style().faint());
      sketch.arrow(foot, end, 2.2, scenery.color(arrow));
      sketch.label(arrow.name(), end, Scenery.UP, scenery.color(arrow));
    }
    halfVector(foot, tip);
    scenery.light(icon(foot, tip.apply(at.l())), Handle.Motion.ORBIT);
    scenery.eye(icon(foot, tip.apply(at.v())), Handle.Motion.ORBIT);
    sketch.canvas().marker(foot.x, foot.y);
  }

  /** Draws the view along the surface, from the eye towards the light. */
  private void drawFromEye() {
    Vector3dc up = sketch.framing().plane().upward();
    Vector3dc aside = sketch.framing().plane().normal();
    double scale = sketch.framing().scale();
    double offset = pin.point().sub(pin.eye(), new Vector3d()).dot(aside);
    Vector2d foot =
        new Vector2d(
            Numbers.clamp(right.xAt(0.5) + scale * offset, right.xAt(0.1), right.xAt(0.9)),
            right.yAt(GROUND));
    ground(right, "From behind the eye, looking towards the light:");
    Function<Vector3dc, Vector2d> tip =
        vector -> Sketch.step(foot, unit, new Vector2d(vector.dot(aside), -vector.dot(up)));
    Vector2d middle = new Vector2d(right.xAt(0.5), foot.y);
    sketch.line(middle, Sketch.step(middle, 7, Scenery.DOWN), 1.5, 0, sketch.style().faint());
    sketch.label(
        "straight ahead",
        Sketch.step(middle, 7, Scenery.DOWN),
        Scenery.DOWN,
        sketch.style().faint());
    sketch.arrow(foot, tip.apply(at.n()), 2.2, scenery.color(EquationSymbol.Arrow.N));
    sketch.label("N", tip.apply(at.n()), Scenery.UP, scenery.color(EquationSymbol.Arrow.N));
    halfVector(foot, tip);
    sketch.pin(
        foot,
        pointer ->
            Optional.of(new Vector3d(pin.point()).fma((pointer.x() - foot.x) / scale, aside)));
  }

  private void halfVector(Vector2dc foot, Function<Vector3dc, Vector2d> tip) {
    int color = scenery.color(EquationSymbol.Arrow.H);
    Vector2d end = tip.apply(at.h());
    sketch.arrow(foot, tip.apply(sum), 4.4, sketch.style().foreground());
    sketch.arrow(foot, end, 2.2, color);
    sketch.label("H", end, Sketch.towards(foot, end), color);
    sketch.label("L + V", tip.apply(sum), new Vector2d(-1, -0.3), sketch.style().foreground());
  }

  /** Draws the surface's tangent plane as a line, and gives one part of the diagram its title. */
  private void ground(Area part, String title) {
    sketch.line(
        new Vector2d(part.xAt(0.06), part.yAt(GROUND)),
        new Vector2d(part.xAt(0.94), part.yAt(GROUND)),
        1.6,
        0,
        sketch.style().foreground());
    Area line = new Area(part.x() + 4, part.y() + 4, part.width() - 8, PanelCanvas.LINE_HEIGHT);
    sketch.canvas().title(title, line);
    sketch.protect(line);
  }

  private Vector2d icon(Vector2dc foot, Vector2dc tip) {
    return sketch.lastInside(
        foot, Sketch.step(foot, 1.25 * unit, Sketch.towards(foot, tip)), Scenery.EDGE);
  }
}
