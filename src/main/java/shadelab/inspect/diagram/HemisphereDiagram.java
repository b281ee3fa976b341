package shadelab.inspect.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.diagram.section.SceneSection;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;

/**
 * The side view of the rendering equation. It follows a fan of directions from the pinned point,
 * and shows which of them meet another surface. The lighting equation ignores all those directions,
 * and uses only the direction of the light.
 */
final class HemisphereDiagram {

  private static final int DIRECTIONS = 18;

  /** The radius of the fan, as a multiple of {@link PinnedPoint#localSize}. */
  private static final double REACH = 1.4;

  /** A surface that is nearer than this fraction of the radius is the pinned surface itself. */
  private static final double OWN_SURFACE = 1e-3;

  private HemisphereDiagram() {}

  /** One direction of the fan, with the distance to the first surface that it meets. */
  private record Ray(Vector2dc direction, Optional<Double> distance) {}

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    CutPlane plane =
        pin.plane(
            CutPlane.through(pin.point(), pin.toLight(), toNeighbour(pin), pin.hit().normal()));
    SceneSection section = SceneSection.of(pin.world(), plane);
    double radius = REACH * pin.localSize();
    List<Ray> rays = fan(section, plane, pin, radius);
    long blocked = rays.stream().filter(ray -> ray.distance().isPresent()).count();
    int lightColor = Palette.of(EquationSymbol.Arrow.L, canvas.style().dark());
    int surfaceColor = canvas.style().series(3);
    Sketch sketch =
        Sketch.framed(
            canvas,
            pin,
            plane,
            Stream.concat(Stream.of(new Vector2d()), rays.stream().map(Ray::direction))
                .<Vector3dc>map(direction -> plane.vector(direction).mul(radius).add(pin.point()))
                .toList(),
            List.of(
                "Light can arrive from every direction above the surface.",
                blocked + " of these " + DIRECTIONS + " directions come from another surface."),
            new Legend(canvas)
                .line(lightColor, 0, "from the light: counted")
                .line(surfaceColor, 0, "from a surface: ignored")
                .line(canvas.style().faint(), 2, "from the background: ignored"));
    Scenery scenery = new Scenery(sketch, pin);
    scenery.surfaces(section);
    Vector2d foot = sketch.at(pin.point());
    double length = radius * sketch.framing().scale();
    for (Ray ray : rays) {
      Vector2d outward = new Vector2d(ray.direction()).mul(1, -1);
      double far = Math.min(radius, ray.distance().orElse(radius)) * sketch.framing().scale();
      Vector2d start = Sketch.step(foot, far, outward);
      if (ray.distance().isPresent()) {
        sketch.arrow(start, Sketch.step(foot, 0.3 * far, outward), 1.6, surfaceColor);
      } else {
        sketch.guide(start, Sketch.step(foot, 12, outward), 1.2, 2, canvas.style().faint());
      }
    }
    Vector2d toLight = Sketch.towards(foot, sketch.at(pin.toLight().add(pin.point())));
    Vector2d icon = sketch.lastInside(foot, Sketch.step(foot, length, toLight), Scenery.EDGE);
    sketch.arrow(icon, Sketch.step(foot, 9, toLight), 2.6, lightColor);
    scenery.light(icon, Handle.Motion.ORBIT);
    nameObjects(sketch, pin, section);
    sketch.pin(foot);
    return sketch;
  }

  /**
   * Returns the direction to the centre of the nearest other object above the surface, so that the
   * slice passes through that object. If there is no such object, returns the normal.
   */
  private static Vector3dc toNeighbour(PinnedPoint pin) {
    return IntStream.range(0, pin.world().bodies().size())
        .filter(body -> body != pin.world().bodyIndex(pin.triangle()))
        .<Vector3dc>mapToObj(
            body -> pin.world().bodies().get(body).bounds().centre().sub(pin.point()))
        .filter(direction -> direction.dot(pin.hit().normal()) > 0)
        .min(Comparator.comparingDouble(Vector3dc::length))
        .orElse(pin.hit().normal());
  }

  private static List<Ray> fan(
      SceneSection section, CutPlane plane, PinnedPoint pin, double radius) {
    Vector2d origin = plane.project(pin.point());
    Vector2d up =
        plane.direction(pin.world().faceNormal(pin.triangle(), pin.eye(), new Vector3d()));
    double top = Math.atan2(up.y, up.x);
    return IntStream.range(0, DIRECTIONS)
        .mapToObj(
            i -> {
              double angle = top + Math.PI * ((i + 0.5) / DIRECTIONS - 0.5);
              Vector2d direction = new Vector2d(Math.cos(angle), Math.sin(angle));
              return new Ray(
                  direction,
                  section.segments().stream()
                      .filter(segment -> segment.triangle() != pin.triangle())
                      .map(
                          segment ->
                              Intersectiond.intersectRayLineSegment(
                                  origin,
                                  direction,
                                  plane.project(segment.from()),
                                  plane.project(segment.to())))
                      .filter(distance -> distance > OWN_SURFACE * radius)
                      .min(Comparator.naturalOrder()));
            })
        .toList();
  }

  /** Labels each object at the highest point of its outline that is inside the drawing. */
  private static void nameObjects(Sketch sketch, PinnedPoint pin, SceneSection section) {
    for (int body = 0; body < pin.world().bodies().size(); body++) {
      int index = body;
      section.segments().stream()
          .filter(segment -> pin.world().bodyIndex(segment.triangle()) == index)
          .map(segment -> sketch.at(segment.from()))
          .filter(position -> sketch.contains(position, 2 * Scenery.EDGE))
          .min(Comparator.comparingDouble(Vector2d::y))
          .ifPresent(
              top ->
                  sketch.label(
                      pin.frame().objectName(index), top, Scenery.UP, sketch.style().foreground()));
    }
  }
}
