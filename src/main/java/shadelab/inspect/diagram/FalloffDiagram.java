package shadelab.inspect.diagram;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import shadelab.base.Numbers;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.diagram.section.SceneSection;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.explain.WorkedEquation;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.render.lighting.Illumination;

/**
 * The side view of attenuation. It draws the line from the light to the pinned point horizontally
 * and to scale, and plots f(d) above the line.
 */
final class FalloffDiagram {
  private static final int POINTS = 160;
  private static final int MAX_TICKS = 25;

  /** The smallest distance on the canvas between two ticks that have numbers. */
  private static final double MIN_NUMBER_SPACING = 28;

  private FalloffDiagram() {}

  /**
   * Plots a function of distance above the line from the light to the point.
   *
   * @param unit the height on the canvas of the value 1
   */
  private record Graph(
      Vector2d light, Vector2d point, double distance, double unit, double maxHeight) {
    List<Vector2d> of(DoubleUnaryOperator function) {
      return IntStream.rangeClosed(0, POINTS)
          .mapToObj(
              i -> {
                double height = unit * function.applyAsDouble(distance * i / POINTS);
                return new Vector2d(light)
                    .lerp(point, (double) i / POINTS)
                    .sub(0, Math.min(maxHeight, height));
              })
          .toList();
    }
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    if (pin.light().isDirectional()) {
      throw new DiagramUnavailable("A directional light has no distance, so f(d) is 1 everywhere.");
    }
    double distance = pin.contribution().incidence().distance();
    double falloff = pin.contribution().incidence().attenuation();
    CutPlane plane =
        pin.plane(CutPlane.along(pin.point(), pin.toLight().negate(), new Vector3d(0, 1, 0)));

    List<String> captions =
        List.of(
            "At d = "
                + Numbers.brief(distance, 3)
                + ", the light is multiplied by f(d) = "
                + WorkedEquation.falloff(falloff));
    boolean compares = pin.shows(DiagramPart.INVERSE_SQUARE, false);
    Legend legend = new Legend(canvas);
    if (compares) {
      legend.line(canvas.style().series(1), 1, "1 / d²");
    }
    Area area = Sketch.caption(canvas, captions, legend);
    Sketch sketch =
        new Sketch(
            canvas,
            area,
            pin.input()
                .dragFraming()
                .orElse(
                    new Framing(
                        plane,
                        new Vector2d(area.xAt(0.88), area.yAt(0.8)),
                        0.85 * area.width() / span(pin.localSize(), distance))),
            captions);
    Scenery scenery = new Scenery(sketch, pin);
    Vector2d foot = sketch.at(pin.point());
    Vector2d lightPosition = sketch.at(pin.lightPosition());
    boolean clamped = !pin.report().scene().shading().mistakes().unclamped();
    DoubleUnaryOperator attenuation =
        d -> Illumination.attenuation(pin.light().attenuation(), d, clamped);
    double unit =
        0.66
            * area.height()
            / Math.max(1, Math.max(falloff, Math.min(4, attenuation.applyAsDouble(0))));
    int color = scenery.color(EquationSymbol.Arrow.L);
    Graph graph = new Graph(lightPosition, foot, distance, unit, area.height());
    List<Vector2d> curve = graph.of(attenuation);
    sketch.fill(
        Stream.concat(curve.stream(), Stream.of(foot, lightPosition)).toList(),
        Palette.faded(color, 0.16));
    scenery.surfaces(SceneSection.of(pin.world(), plane));
    sketch.guide(
        new Vector2d(area.x(), foot.y - unit),
        new Vector2d(area.right(), foot.y - unit),
        1,
        2,
        canvas.style().faint());
    if (compares) {
      List<Vector2d> inverseSquare = graph.of(d -> 1 / (d * d));
      sketch.curve(
          inverseSquare.stream().filter(point -> point.y > area.y()).toList(),
          1.5,
          1,
          canvas.style().series(1));
    }
    sketch.curve(curve, 2.2, 0, color);
    sketch.dot(curve.get(POINTS), 4, color);
    sketch.arrow(lightPosition, foot, 1.4, canvas.style().foreground());
    sketch.label("f(d) = " + WorkedEquation.falloff(falloff), curve.get(POINTS), Scenery.UP, color);
    sketch.label(
        "d = " + Numbers.brief(distance, 3),
        new Vector2d(lightPosition).lerp(foot, 0.5),
        Scenery.DOWN,
        canvas.style().foreground());
    sketch.label(
        "f(d) = 1", new Vector2d(area.x() + 45, foot.y - unit), Scenery.UP, canvas.style().faint());
    ticks(sketch, lightPosition, foot, distance);
    scenery.light(lightPosition, Handle.Motion.RADIAL);
    sketch.pin(foot);
    return sketch;
  }

  /**
   * Returns the width of the view in world units. The width changes only in powers of two, so that
   * the drawing stays still while the light moves.
   */
  private static double span(double size, double distance) {
    return size
        * Math.pow(2, Math.ceil(Math.log(Math.max(1, 1.6 * distance / size)) / Math.log(2)));
  }

  /** Draws ticks at round distances from the light, to show the scale. */
  private static void ticks(Sketch sketch, Vector2d lightPosition, Vector2d foot, double distance) {
    double tick =
        Math.pow(
            10, Math.floor(Math.log10(0.4 * sketch.area().width() / sketch.framing().scale())));
    double spacing = tick * sketch.framing().scale();
    int ticksPerNumber =
        spacing >= MIN_NUMBER_SPACING ? 1 : 2 * spacing >= MIN_NUMBER_SPACING ? 2 : 5;
    for (int i = 1; i * tick < distance && i <= MAX_TICKS; i++) {
      Vector2d position = new Vector2d(lightPosition).lerp(foot, i * tick / distance);
      sketch.line(position, Sketch.step(position, 5, Scenery.UP), 1, 0, sketch.style().faint());
      if (i % ticksPerNumber == 0) {
        sketch.label(
            Numbers.brief(i * tick, 3),
            Sketch.step(position, 5, Scenery.UP),
            Scenery.UP,
            sketch.style().faint());
      }
    }
  }
}
