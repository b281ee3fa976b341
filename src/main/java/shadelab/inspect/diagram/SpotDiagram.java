package shadelab.inspect.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.diagram.section.SceneSection;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.explain.PixelSummary;
import shadelab.inspect.explain.WorkedEquation;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.render.lighting.Illumination;
import shadelab.scene.Light;
import shadelab.scene.parameter.ParameterId;

/**
 * The side view of a spot light. It draws the cone, its axis D, the direction −L to the pinned
 * point, and the spot factor in every direction.
 */
final class SpotDiagram {

  private static final int CURVE_POINTS = 120;

  /** The length of the unit vectors, as a fraction of the distance to the pinned point. */
  private static final double ARROW = 0.62;

  /** The widest cone that the framing makes room for, in degrees from the axis. */
  private static final double WIDEST_FRAMED = 50;

  private final PinnedPoint pin;
  private final Light light;
  private final CutPlane plane;
  private final Sketch sketch;
  private final Vector2d apex;
  private final Vector2d axis;
  private final double length;

  private SpotDiagram(PinnedPoint pin, PanelCanvas canvas) {
    this.pin = pin;
    light = pin.light();
    if (!light.type().hasCone()) {
      throw new DiagramUnavailable(
          "Only a spot light has a cone. Change the light's kind to Spot.");
    }
    plane =
        pin.plane(
            CutPlane.through(pin.point(), light.axis(), pin.toLight(), new Vector3d(1, 0, 0)));
    Vector3dc position = pin.lightPosition();
    double depth =
        Math.max(1e-6, Math.abs(pin.point().sub(position, new Vector3d()).dot(light.axis())));
    Vector3d centre = light.axis().mul(depth).add(position);
    Vector3d aside =
        light
            .axis()
            .cross(plane.normal())
            .mul(1.2 * depth * Math.tan(Math.toRadians(Math.min(WIDEST_FRAMED, light.angle()))));
    sketch =
        Sketch.framed(
            canvas,
            pin,
            plane,
            List.of(
                position,
                pin.point(),
                centre.add(aside, new Vector3d()),
                centre.sub(aside, new Vector3d())),
            captions(),
            new Legend(canvas)
                .line(curveColor(canvas), 0, "the spot factor in each direction")
                .line(canvas.style().faint(), 1, "the edge of the cone"));
    apex = sketch.at(position);
    axis = Sketch.towards(apex, sketch.at(light.axis().add(position)));
    length = ARROW * depth * sketch.framing().scale();
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    return new SpotDiagram(pin, canvas).draw();
  }

  private Sketch draw() {
    Scenery scenery = new Scenery(sketch, pin);
    int lightColor = scenery.color(EquationSymbol.Arrow.L);
    int ink = sketch.style().foreground();
    Vector2d foot = sketch.at(pin.point());
    Vector2d toPoint = Sketch.towards(apex, foot);
    scenery.surfaces(SceneSection.of(pin.world(), plane));
    factorCurve();
    sketch.guide(apex, foot, 1, 2, lightColor);
    sketch.arrow(apex, Sketch.step(apex, length, axis), 2.2, ink);
    sketch.arrow(apex, Sketch.step(apex, length, toPoint), 2.2, lightColor);
    sketch.label("D", Sketch.step(apex, length, axis), axis, ink);
    sketch.label("−L", Sketch.step(apex, length, toPoint), toPoint, lightColor);
    double turn = axis.angle(toPoint);
    List<Vector2d> arc =
        IntStream.rangeClosed(0, 16)
            .mapToObj(i -> Sketch.step(apex, 0.45 * length, turned(turn * i / 16)))
            .toList();
    sketch.curve(arc, 2, 0, lightColor);
    sketch.label(angle(), arc.get(16), turned(turn + Math.copySign(1, turn)), lightColor);
    sketch.dot(
        Sketch.step(apex, length * pin.contribution().incidence().spot(), toPoint),
        4.5,
        curveColor(sketch.canvas()));
    coneEdges(turn > 0 ? -1 : 1);
    scenery.light(apex, Handle.Motion.FREE);
    sketch.pin(foot);
    return sketch;
  }

  private List<String> captions() {
    double cosine = -pin.toLight().dot(light.axis());
    if (cosine < Math.cos(Math.toRadians(light.angle()))) {
      return List.of("The point is " + angle() + " from the axis, outside the cone, so spot = 0.");
    }
    if (light.exponent() == 0) {
      return List.of("The point is " + angle() + " from the axis, inside the cone, so spot = 1.");
    }
    // The power multiplies the cosine's rounding error, so the cosine gets more decimals.
    String base = Numbers.fixed(cosine, 3 + (int) Math.log10(Math.max(1, light.exponent())));
    return List.of(
        "The point is " + angle() + " from the axis, so −L·D = " + base + ".",
        "spot = "
            + base
            + " to the power "
            + Numbers.brief(light.exponent(), 4)
            + " = "
            + WorkedEquation.number(pin.contribution().incidence().spot()));
  }

  private String angle() {
    return PixelSummary.degrees(light.axis(), pin.toLight().negate());
  }

  /** Draws a polar plot of the spot factor, in which the arrows' length stands for 1. */
  private void factorCurve() {
    List<Vector2d> outline = new ArrayList<>(List.of(apex));
    double limit = Math.toRadians(light.angle()) * (1 - 1e-9);
    for (int i = 0; i <= CURVE_POINTS; i++) {
      Vector2d direction = turned(limit * (2.0 * i / CURVE_POINTS - 1));
      Vector3d toLight = plane.vector(new Vector2d(direction).mul(-1, 1));
      outline.add(Sketch.step(apex, length * Illumination.spot(light, toLight), direction));
    }
    outline.add(apex);
    sketch.fill(outline, Palette.faded(curveColor(sketch.canvas()), 0.16));
    sketch.curve(outline, 1.6, 0, curveColor(sketch.canvas()));
  }

  /**
   * Draws both edges of the cone. The edge on the given side gets a handle for the cone's angle.
   */
  private void coneEdges(int side) {
    double half = Math.toRadians(light.angle());
    for (double turn : new double[] {-half, half}) {
      sketch.guide(
          apex, Sketch.step(apex, 9 * length, turned(turn)), 1.2, 1, sketch.style().faint());
    }
    Vector2d edge = turned(side * half);
    Vector2d grip = sketch.lastInside(apex, Sketch.step(apex, 1.25 * length, edge), Scenery.EDGE);
    String name = pin.contribution().name();
    sketch.dot(grip, 3.5, sketch.style().foreground());
    sketch.handle(
        new Handle(
            grip,
            new Handle.ChangeSettings(
                pointer ->
                    List.of(ParameterId.SPOT_ANGLE.path(name).to(degreesFromAxis(pointer))))));
    sketch.label(
        "cone: " + Numbers.brief(light.angle(), 3) + "°",
        grip,
        turned(side * (half + 1.2)),
        sketch.style().foreground());
  }

  private double degreesFromAxis(Vector2dc pointer) {
    return Numbers.clamp(
        Math.rint(Math.toDegrees(Math.abs(axis.angle(Sketch.towards(apex, pointer))))), 1, 90);
  }

  /** Returns the direction on the canvas that makes an angle with the axis, in radians. */
  private Vector2d turned(double angle) {
    return new Vector2d(axis)
        .mul(Math.cos(angle))
        .fma(Math.sin(angle), new Vector2d(-axis.y, axis.x));
  }

  private static int curveColor(PanelCanvas canvas) {
    return canvas.style().series(0);
  }
}
