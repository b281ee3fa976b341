package shadelab.inspect.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.geometry.Vectors;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.diagram.section.SceneSection;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.render.shadow.ray.DiscRays;
import shadelab.scene.Shadows;

/**
 * The side view of soft shadows. It draws the light's disc edge-on, the umbra and the penumbra in
 * the cutting plane. It adds either the similar triangles at the nearest silhouette edge, or the
 * pinned pixel's shadow rays, which are projected onto the plane.
 */
final class SoftDiagram {
  private static final int SOURCES = 15;

  /** Above this number of rays, the lines are thinner, so that they do not merge. */
  private static final int MANY_RAYS = 24;

  private final PinnedPoint pin;
  private final SceneSection section;
  private final List<Vector3dc> sources;
  private final Optional<Triangles> triangles;
  private final Vector3dc toLight;
  private final Optional<LightDisc> disc;
  private final Sketch sketch;
  private final Scenery scenery;

  /**
   * The similar triangles that give the penumbra's width. The lines from the two ends of the light
   * cross at a silhouette edge, and continue to the receiving surface.
   *
   * @param blocker the distance from the light's centre to the edge
   * @param receiver the distance from the light's centre, past the edge, to the plane of the
   *     surface
   */
  private record Triangles(Vector3dc edge, double blocker, double receiver) {
    Vector3d beyond(Vector3dc source) {
      return source.lerp(edge, receiver / blocker, new Vector3d());
    }
  }

  private SoftDiagram(PinnedPoint pin, PanelCanvas canvas) {
    this.pin = pin;
    CutPlane plane =
        pin.plane(
            CutPlane.through(
                pin.point(),
                pin.toLight(),
                pin.hit().normal(),
                pin.report().scene().camera().right()));
    section = SceneSection.of(pin.world(), plane);
    double receiver = pin.lightPosition().distance(pin.point());
    triangles =
        section.silhouette(pin.light()).stream()
            .map(edge -> at(edge.point()))
            .filter(
                found ->
                    pin.light().radius() > 0
                        && found.receiver() > 1.02 * found.blocker()
                        && found.beyond(pin.lightPosition()).distance(pin.point()) < 0.7 * receiver)
            .min(
                Comparator.comparingDouble(
                    found -> found.beyond(pin.lightPosition()).distance(pin.point())))
            .filter(unused -> pin.shows(DiagramPart.TRIANGLES, true));
    // The disc faces the silhouette edge if there is one, and otherwise faces the pinned point.
    toLight =
        triangles
            .map(found -> Vectors.normalizeOrZero(pin.lightPosition().sub(found.edge())))
            .orElse(pin.toLight());
    Vector3d across =
        Vectors.normalizeOrZero(plane.normal().cross(toLight)).mul(pin.light().radius());
    sources =
        IntStream.range(0, SOURCES)
            .<Vector3dc>mapToObj(i -> pin.lightPosition().fma(2.0 * i / (SOURCES - 1) - 1, across))
            .toList();
    List<Vector3dc> framed = new ArrayList<>(List.of(pin.point(), first(), last()));
    Stream.of(-0.3, 0.3)
        .forEach(
            side -> framed.add(new Vector3d(pin.point()).fma(side * receiver, plane.across())));
    triangles.ifPresent(
        found -> framed.addAll(List.of(found.beyond(first()), found.beyond(last()))));
    // Leave room under the surface for the labels of the shadows.
    framed.add(new Vector3d(pin.point()).fma(-0.08 * receiver, pin.hit().normal()));
    disc = triangles.isEmpty() ? Optional.of(new LightDisc(pin)) : Optional.empty();
    List<String> captions = new ArrayList<>();
    disc.ifPresent(rays -> captions.add(rays.caption()));
    triangles.ifPresent(
        found ->
            captions.add(
                "p = w × b / a = "
                    + width()
                    + " × "
                    + formatLength(found.receiver() - found.blocker())
                    + " / "
                    + formatLength(found.blocker())
                    + " = "
                    + penumbra(found)));
    Legend legend = new Legend(canvas).swatch(Scenery.shade(canvas.style()), "shadow");
    disc.ifPresent(rays -> rays.explain(legend, canvas.style()));
    if (pin.report().scene().shadows().method() != Shadows.Method.RAY) {
      legend.note("The picture does not use rays");
    }
    Area available = Sketch.caption(canvas, captions, legend);
    Area area = disc.map(rays -> rays.drawInset(canvas, available)).orElse(available);
    sketch = Sketch.framed(canvas, pin, plane, framed, captions, area);
    scenery = new Scenery(sketch, pin);
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    return new SoftDiagram(pin, canvas).draw();
  }

  private Triangles at(Vector3dc edge) {
    Vector3dc normal = pin.hit().normal();
    double blocker = pin.lightPosition().distance(edge);
    return new Triangles(
        edge,
        blocker,
        blocker
            * pin.lightPosition().sub(pin.point()).dot(normal)
            / pin.lightPosition().sub(edge).dot(normal));
  }

  private Vector3dc first() {
    return sources.get(0);
  }

  private Vector3dc last() {
    return sources.get(SOURCES - 1);
  }

  private static String formatLength(double length) {
    return Numbers.brief(length, 3);
  }

  private String width() {
    return formatLength(2 * pin.light().radius());
  }

  /**
   * Returns the penumbra's width as text. The width is computed from the rounded lengths, so that
   * the printed equation is correct.
   */
  private String penumbra(Triangles found) {
    return formatLength(
        Double.parseDouble(width())
            * Double.parseDouble(formatLength(found.receiver() - found.blocker()))
            / Double.parseDouble(formatLength(found.blocker())));
  }

  private Sketch draw() {
    int color = scenery.color(EquationSymbol.Arrow.L);
    List<SceneSection.Segment> casters = section.casters();
    sources.forEach(source -> scenery.shadows(casters, source, Palette.faded(Palette.BLUE, 0.045)));
    scenery.surfaces(section);
    triangles.ifPresentOrElse(this::similarTriangles, this::rays);
    sketch.line(sketch.at(first()), sketch.at(last()), 3, 0, color);
    labelShadows(casters);
    scenery.light();
    sketch.pin(sketch.at(pin.point()));
    return sketch;
  }

  /** Draws one line for each of the pinned pixel's rays. A blocked ray ends at its blocker. */
  private void rays() {
    List<DiscRays.Sample> samples = disc.orElseThrow().samples();
    double width = samples.size() > MANY_RAYS ? 0.6 : 1.2;
    for (DiscRays.Sample ray : samples) {
      int color = LightDisc.color(ray.arrives(), sketch.style());
      sketch.guide(sketch.at(pin.point()), sketch.at(ray.end()), width, 0, color);
      sketch.dot(sketch.at(ray.end()), 2 * width, color);
    }
  }

  private void similarTriangles(Triangles found) {
    int color = scenery.color(EquationSymbol.Arrow.R);
    Vector2d edge = sketch.at(found.edge());
    Vector2d left = sketch.at(found.beyond(first()));
    Vector2d right = sketch.at(found.beyond(last()));
    sketch.fill(
        List.of(sketch.at(first()), left, right, sketch.at(last())), Palette.faded(color, 0.2));
    sketch.line(sketch.at(first()), left, 1.3, 0, color);
    sketch.line(sketch.at(last()), right, 1.3, 0, color);
    sketch.line(left, right, 4, 0, color);
    sketch.dot(edge, 3.5, color);
    Vector2d up = sketch.framing().direction(toLight);
    sketch.label(
        "w = " + width(),
        new Vector2d(sketch.at(first())).lerp(sketch.at(last()), 0.15),
        up,
        color);
    sketch.label(
        "p = " + penumbra(found),
        new Vector2d(left).lerp(right, 0.5),
        new Vector2d(up).negate(),
        color);
    Vector2d sideways = new Vector2d(up).perpendicular();
    // Draw the dimension arrows on the side of the edge that is opposite to the caster.
    double body =
        section.casters().stream()
            .map(segment -> sketch.at(segment.at(0.5)).sub(edge))
            .filter(offset -> offset.length() < sketch.area().width() / 4)
            .mapToDouble(sideways::dot)
            .sum();
    Vector2d outward = body > 0 ? sideways.negate() : sideways;
    double clear =
        Stream.of(left, right, sketch.at(first()), sketch.at(last()))
            .mapToDouble(corner -> new Vector2d(corner).sub(edge).dot(outward))
            .max()
            .orElseThrow();
    Vector2d level = Sketch.step(edge, clear + 14, outward);
    sketch.guide(edge, level, 1, 2, sketch.style().faint());
    scenery.dimension(
        "a = " + formatLength(found.blocker()),
        level,
        Sketch.step(level, found.blocker() * sketch.framing().scale(), up),
        outward);
    scenery.dimension(
        "b = " + formatLength(found.receiver() - found.blocker()),
        level,
        Sketch.step(level, (found.blocker() - found.receiver()) * sketch.framing().scale(), up),
        outward);
  }

  /**
   * Labels the longest section of umbra, penumbra or hard shadow along the surface at the pinned
   * point. Only the cutting plane is considered.
   */
  private void labelShadows(List<SceneSection.Segment> casters) {
    Vector2d foot = sketch.at(pin.point());
    Vector2d normal =
        Sketch.towards(new Vector2d(), sketch.framing().direction(pin.hit().normal()));
    Vector2d tangent = new Vector2d(normal).perpendicular();
    Map<String, List<Vector2d>> longest = new TreeMap<>();
    List<Vector2d> run = new ArrayList<>();
    String runLabel = "";
    for (double along = -sketch.area().width() / 2; along < sketch.area().width() / 2; along += 4) {
      Vector2d position = Sketch.step(foot, along, tangent).fma(2, normal);
      long hidden =
          Stream.of(first(), pin.lightPosition(), last())
              .filter(source -> isHidden(casters, position, source))
              .count();
      String label =
          hidden == 0 || !sketch.contains(position, 0)
              ? ""
              : pin.light().radius() == 0 ? "shadow" : hidden == 3 ? "umbra" : "penumbra";
      run = label.equals(runLabel) ? run : new ArrayList<>();
      runLabel = label;
      run.add(position);
      if (!runLabel.isEmpty() && run.size() > longest.getOrDefault(runLabel, List.of()).size()) {
        longest.put(runLabel, run);
      }
    }
    longest.forEach(
        (name, positions) ->
            sketch.label(
                name,
                Sketch.step(positions.get(positions.size() / 2), -4, normal),
                new Vector2d(normal).negate(),
                sketch.style().foreground()));
  }

  /** Returns whether a caster in the cutting plane hides {@code source} from a position. */
  private boolean isHidden(List<SceneSection.Segment> casters, Vector2dc from, Vector3dc source) {
    Vector2d direction = sketch.at(source).sub(from);
    return casters.stream()
        .mapToDouble(
            segment ->
                Intersectiond.intersectRayLineSegment(
                    from, direction, sketch.at(segment.from()), sketch.at(segment.to())))
        .anyMatch(fraction -> fraction > 1e-3 && fraction < 1);
  }
}
