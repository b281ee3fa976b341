package shadelab.inspect.diagram;

import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import shadelab.base.Numbers;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;

/**
 * The side view of the inverse square law. A fixed bundle of rays leaves the light and spreads over
 * ever larger spheres. A square patch at the pinned point catches fewer of the rays as the light
 * moves away. The bundle is shown from the side, and from the front where it reaches the patch.
 */
final class InverseSquareDiagram {

  /** The bundle is a square grid with this many rays along each side. */
  private static final int RAYS = 16;

  /** The drawing has room for this multiple of the reference distance. */
  private static final double FARTHEST = 4.4;

  private final PinnedPoint pin;
  private final double distance;

  /** The distance at which the whole bundle just fits the patch. */
  private final double reference;

  private final Area side;
  private final Area front;
  private final Sketch sketch;
  private final int hitColor;

  private InverseSquareDiagram(PinnedPoint pin, PanelCanvas canvas) {
    if (pin.light().isDirectional()) {
      throw new DiagramUnavailable(
          "The rays of a directional light are parallel, so they do not spread out.");
    }
    this.pin = pin;
    distance = pin.contribution().incidence().distance();
    double size = pin.world().body(pin.triangle()).bounds().diagonal();
    reference = Math.pow(2, Math.ceil(Math.log(Math.max(1e-6, size)) / Math.log(2)));
    hitColor = Palette.of(EquationSymbol.Arrow.L, canvas.style().dark());
    int across = (int) IntStream.range(0, RAYS).filter(this::hitsPatch).count();
    List<String> captions =
        List.of(
            "The distance is d = " + Numbers.brief(distance, 3) + ".",
            across * across + " of the " + RAYS * RAYS + " rays hit the patch.");
    Area area =
        Sketch.caption(
            canvas,
            captions,
            new Legend(canvas)
                .swatch(hitColor, "a ray that hits the patch")
                .swatch(canvas.style().faint(), "a ray that misses it"));
    boolean isWide = area.width() > 1.5 * area.height();
    double split = isWide ? Math.min(area.height(), 0.35 * area.width()) : 0.5 * area.height();
    side = area.inset(0, 0, isWide ? split : 0, isWide ? 0 : split);
    front = area.inset(isWide ? area.width() - split : 0, isWide ? 0 : area.height() - split, 0, 0);
    CutPlane plane =
        pin.plane(CutPlane.along(pin.point(), pin.toLight().negate(), new Vector3d(0, 1, 0)));
    double span = Math.max(FARTHEST * reference, 1.05 * distance);
    Framing framing =
        new Framing(
            plane,
            new Vector2d(side.xAt(0.88), side.yAt(0.5)),
            Math.min(0.84 * side.width(), 1.9 * side.height()) / span);
    sketch = new Sketch(canvas, area, pin.input().dragFraming().orElse(framing), captions);
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    InverseSquareDiagram diagram = new InverseSquareDiagram(pin, canvas);
    diagram.drawFromFront();
    diagram.drawFromSide();
    return diagram.sketch;
  }

  /** Returns where a row of rays meets the patch's plane, in patch widths from the centre. */
  private double offset(int ray) {
    return (ray + 0.5 - RAYS / 2.0) / RAYS * distance / reference;
  }

  private boolean hitsPatch(int ray) {
    return Math.abs(offset(ray)) < 0.5;
  }

  private void drawFromSide() {
    PanelCanvas canvas = sketch.canvas();
    Scenery scenery = new Scenery(sketch, pin);
    Vector2d light = sketch.at(pin.lightPosition());
    Vector2d foot = sketch.at(pin.point());
    double scale = sketch.framing().scale();
    double patch = reference / 2 * scale;
    int faint = canvas.style().faint();
    canvas.clip(side);
    for (int step = 1; step <= FARTHEST && step * reference < 1.02 * distance; step *= 2) {
      double radius = step * reference * scale;
      canvas.stroke(
          new Ellipse2D.Double(light.x - radius, light.y - radius, 2 * radius, 2 * radius),
          1,
          1,
          faint);
      double rise = Math.min(0.8 * radius, 0.36 * side.height());
      sketch.label(
          "radius " + Numbers.brief(step * reference, 3),
          new Vector2d(light).add(Math.sqrt(radius * radius - rise * rise), -rise),
          new Vector2d(-1, 0),
          faint);
    }
    for (int ray = 0; ray < RAYS; ray++) {
      sketch.guide(
          light,
          new Vector2d(foot).add(0, offset(ray) * patch),
          1,
          0,
          hitsPatch(ray) ? hitColor : Palette.faded(faint, 0.6));
    }
    Vector2d top = new Vector2d(foot).sub(0, patch / 2);
    sketch.line(top, new Vector2d(foot).add(0, patch / 2), 3, 0, patchColor());
    canvas.clip(sketch.area());
    sketch.label("patch", top, new Vector2d(1, -1), patchColor());
    title("From the side: the dashed circles are spheres around the light", side);
    scenery.light(light, Handle.Motion.RADIAL);
  }

  private void drawFromFront() {
    PanelCanvas canvas = sketch.canvas();
    Area square = front.inset(8, 8, 8, 22).fit(1);
    double patch = square.width() / Math.max(FARTHEST, distance / reference);
    for (int row = 0; row < RAYS; row++) {
      for (int column = 0; column < RAYS; column++) {
        canvas.dot(
            square.xAt(0.5) + offset(column) * patch,
            square.yAt(0.5) + offset(row) * patch,
            Numbers.clamp(0.3 * patch / RAYS * distance / reference, 0.8, 2.2),
            hitsPatch(row) && hitsPatch(column) ? hitColor : canvas.style().faint());
      }
    }
    canvas.outline(Area.around(square.xAt(0.5), square.yAt(0.5), patch / 2), 2, patchColor());
    sketch.protect(square);
    title("From the front: each dot is one ray", front);
  }

  private void title(String text, Area part) {
    Area line = part.inset(4, part.height() - PanelCanvas.LINE_HEIGHT, 4, 0);
    sketch.canvas().fill(line, sketch.style().background());
    sketch.canvas().title(text, line);
    sketch.protect(line);
  }

  private int patchColor() {
    return sketch.style().series(1);
  }
}
