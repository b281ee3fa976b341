package shadelab.inspect.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.geometry.Vectors;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.diagram.section.SceneSection;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.render.shadow.volume.StencilMask;
import shadelab.scene.Shadows;

/**
 * The side view of shadow volumes, in the plane through the eye, the light and the pinned point. It
 * draws the eye's ray, and marks the faces that the stencil buffer counted along that ray.
 *
 * <p>Both algorithms are drawn as a walk towards the pinned point that adds 1 when it enters a
 * volume, and subtracts 1 when it leaves a volume. z-pass starts at the eye, and z-fail starts at
 * the far end of the ray.
 */
final class VolumeDiagram {
  /**
   * The maximum number of crossings that are listed and labelled. For more crossings, only the
   * totals are shown.
   */
  private static final int MAX_LISTED = 6;

  private static final int MAX_SILHOUETTES = 2;
  private static final double MIN_HEIGHT_FOR_BOTH = 200;

  private final PinnedPoint pin;
  private final List<Count> counts = new ArrayList<>();
  private final boolean roomy;
  private final SceneSection section;
  private final Sketch sketch;
  private final Scenery scenery;

  /** The faces that one algorithm counts, from its starting point to the pinned point. */
  private record Count(boolean isZPass, List<StencilMask.Crossing> crossings) {
    int total() {
      return crossings.stream().mapToInt(StencilMask.Crossing::change).sum();
    }
  }

  private VolumeDiagram(PinnedPoint pin, PanelCanvas canvas) {
    this.pin = pin;
    CutPlane plane = pin.plane(CutPlane.through(pin.point(), pin.toLight(), pin.toEye()));
    section = SceneSection.of(pin.world(), plane);
    // A small panel has room only for the algorithm that the scene uses.
    roomy = canvas.bounds().height() >= MIN_HEIGHT_FOR_BOTH;
    boolean zPass = pin.report().scene().shadows().volume().algorithm() == Shadows.Algorithm.Z_PASS;
    if (pin.shows(DiagramPart.Z_PASS, roomy || zPass)) {
      counts.add(count(Shadows.Algorithm.Z_PASS));
    }
    if (pin.shows(DiagramPart.Z_FAIL, roomy || !zPass)) {
      counts.add(count(Shadows.Algorithm.Z_FAIL));
    }
    Legend legend = new Legend(canvas).swatch(Scenery.shade(canvas.style()), "shadow volume");
    if (roomy
        && counts.stream().anyMatch(count -> !count.isZPass())
        && IntStream.range(0, pin.world().bodies().size())
            .anyMatch(body -> SceneSection.isGround(pin.world(), body))) {
      legend.note("The floor's own volume adds 0, so it is not drawn");
    }
    sketch =
        Sketch.framed(
            canvas, pin, plane, framed(), counts.stream().map(this::caption).toList(), legend);
    scenery = new Scenery(sketch, pin);
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    return new VolumeDiagram(pin, canvas).draw();
  }

  /**
   * Returns the faces that an algorithm counts. The faces of the ground's volume are left out if
   * their sum is 0.
   */
  private Count count(Shadows.Algorithm algorithm) {
    StencilMask stencil = pin.frame().stencil(pin.contribution().name(), algorithm);
    Map<Boolean, List<StencilMask.Crossing>> ofGround =
        stencil.crossings(pin.sample().x(), pin.sample().y()).stream()
            .filter(crossing -> crossing.change() != 0)
            .collect(
                Collectors.partitioningBy(
                    crossing ->
                        SceneSection.isGround(
                            pin.world(), stencil.volume().bodyIndex(crossing.face()))));
    boolean isZPass = algorithm == Shadows.Algorithm.Z_PASS;
    Comparator<StencilMask.Crossing> nearestFirst =
        Comparator.comparingDouble(StencilMask.Crossing::distance);
    boolean cancels = new Count(isZPass, ofGround.getOrDefault(true, List.of())).total() == 0;
    return new Count(
        isZPass,
        Stream.concat(
                ofGround.getOrDefault(false, List.of()).stream(),
                cancels ? Stream.empty() : ofGround.getOrDefault(true, List.of()).stream())
            .sorted(isZPass ? nearestFirst : nearestFirst.reversed())
            .toList());
  }

  private String caption(Count count) {
    long added = count.crossings().stream().filter(crossing -> crossing.change() > 0).count();
    String sum =
        count.crossings().size() > MAX_LISTED
            ? " + " + added + " − " + (count.crossings().size() - added)
            : count.crossings().stream()
                .map(crossing -> crossing.change() > 0 ? " + 1" : " − 1")
                .collect(Collectors.joining());
    boolean lit = count.total() == 0;
    boolean facesLight =
        pin.world().faceNormal(pin.triangle(), pin.eye(), new Vector3d()).dot(pin.toLight()) > 0;
    return (count.isZPass() ? "z-pass, from the eye: " : "z-fail, from the far end: ")
        + (sum.isEmpty()
            ? "the count stays 0"
            : "0" + sum + " = " + Integer.toString(count.total()).replace('-', '−'))
        + (lit ? ", so the point is lit." : ", so the point is in shadow.")
        + (facesLight && lit != pin.blocker().isEmpty() ? " This result is wrong." : "");
  }

  private boolean showsOnlySilhouettes() {
    return counts.isEmpty() && pin.shows(DiagramPart.SILHOUETTE, false);
  }

  private List<Vector3dc> framed() {
    double reach = pin.eye().distance(pin.point());
    List<Vector3dc> points = new ArrayList<>();
    section.casters().stream()
        .map(SceneSection.Segment::from)
        .filter(point -> point.distance(pin.point()) < 3 * reach)
        .forEach(points::add);
    if (showsOnlySilhouettes() && !points.isEmpty()) {
      Vector3dc first = points.get(0);
      double size = points.stream().mapToDouble(first::distance).max().orElseThrow();
      Vector3d sideways =
          Vectors.normalizeOrZero(pin.toEye().fma(-pin.toEye().dot(pin.toLight()), pin.toLight()));
      // Leave room on both sides for the normals and their values, and room above for the light.
      List.copyOf(points)
          .forEach(
              point ->
                  Stream.of(-0.3, 0.3)
                      .forEach(
                          side ->
                              points.add(
                                  new Vector3d(point)
                                      .fma(0.3 * size, pin.toLight())
                                      .fma(side * size, sideways))));
      return points;
    }
    double rayLength = counts.stream().allMatch(Count::isZPass) ? 1.1 : 1.5;
    points.addAll(List.of(pin.point(), pin.eye(), onRay(rayLength * pin.hit().distance())));
    // With the light in the drawing, the student can see that the sides point away from the light.
    if (roomy
        && !pin.light().isDirectional()
        && pin.lightPosition().distance(pin.point()) < 1.5 * reach) {
      points.add(pin.lightPosition());
    }
    counts.stream()
        .flatMap(count -> count.crossings().stream())
        .filter(crossing -> crossing.distance() < 3 * pin.hit().distance())
        .forEach(crossing -> points.add(onRay(1.15 * crossing.distance())));
    return points;
  }

  /** Returns the point on the eye's ray at the given view z. */
  private Vector3d onRay(double depth) {
    return pin.eye().lerp(pin.point(), Math.min(1e3, depth / pin.hit().distance()), new Vector3d());
  }

  private Sketch draw() {
    List<SceneSection.SilhouettePoint> silhouette = section.silhouette(pin.light());
    scenery.shadows(section.casters(), pin.lightPosition(), Scenery.shade(sketch.style()));
    for (SceneSection.SilhouettePoint edge : silhouette) {
      Vector2d position = sketch.at(edge.point());
      Vector2d sideEnd = scenery.away(pin.lightPosition(), edge.point()).add(position);
      if (silhouette.size() > MAX_LISTED) {
        sketch.guide(position, sideEnd, 0.6, 0, Palette.SKY);
      } else {
        sketch.line(position, sideEnd, 1.4, 0, Palette.SKY);
        if (!pin.light().isDirectional()) {
          sketch.guide(
              position,
              sketch.at(pin.lightPosition()),
              1,
              2,
              scenery.color(EquationSymbol.Arrow.L));
        }
      }
    }
    scenery.surfaces(section);
    if (!showsOnlySilhouettes()) {
      if (counts.stream().noneMatch(Count::isZPass)) {
        sketch.guide(sketch.at(pin.eye()), sketch.at(pin.point()), 1, 3, sketch.style().faint());
      }
      scenery.eye();
    }
    counts.forEach(this::crossings);
    // With both counts, the labels of the caps would crowd the labels of the crossings.
    if (counts.size() == 1 && !counts.get(0).isZPass()) {
      caps();
    }
    if (pin.shows(DiagramPart.SILHOUETTE, false)) {
      silhouette.stream()
          .sorted(
              Comparator.comparingDouble(edge -> -edge.point().distance(silhouette.get(0).point())))
          .filter(edge -> edge.sides().size() == 2)
          .limit(MAX_SILHOUETTES)
          .forEach(this::silhouetteTest);
    }
    scenery.light();
    sketch.pin(sketch.at(pin.point()));
    return sketch;
  }

  /** Draws one count as an arrow from its starting point to the pinned point. */
  private void crossings(Count count) {
    Vector2d foot = sketch.at(pin.point());
    int color = scenery.color(count.isZPass() ? EquationSymbol.Arrow.V : EquationSymbol.Arrow.R);
    Vector2d start =
        count.isZPass()
            ? sketch.at(pin.eye())
            : sketch.lastInside(foot, sketch.at(onRay(Double.MAX_VALUE)), 8);
    Vector2d forwards = Sketch.towards(start, foot);
    Vector2d above = new Vector2d(forwards).perpendicular();
    above.mul(above.y < 0 ? 1 : -1);
    sketch.arrow(start, Sketch.step(foot, -7, forwards), 1.8, color);
    List<StencilMask.Crossing> outside =
        count.crossings().stream()
            .filter(
                crossing ->
                    sketch.at(onRay(crossing.distance())).distance(foot) > start.distance(foot))
            .toList();
    Vector2d below = new Vector2d(above).negate();
    if (count.isZPass()) {
      sketch.label("start at 0", start, new Vector2d(forwards).negate(), color);
    } else if (outside.isEmpty()) {
      sketch.line(Sketch.step(start, 7, above), Sketch.step(start, -7, above), 3, 0, color);
      sketch.label("far end: start at 0", start, below, color);
    } else {
      // The walk crosses some faces before it enters the drawing, so this place is not its start.
      String soFar = Integer.toString(new Count(false, outside).total()).replace('-', '−');
      sketch.label("arriving with the count " + soFar, start, below, color);
    }
    boolean labelled = count.crossings().size() <= MAX_LISTED;
    for (StencilMask.Crossing crossing :
        count.crossings().subList(outside.size(), count.crossings().size())) {
      Vector2d position = sketch.at(onRay(crossing.distance()));
      sketch.dot(position, labelled ? 4.5 : 2.5, color);
      if (labelled) {
        sketch.label(crossing.change() > 0 ? "+1 enters" : "−1 leaves", position, above, color);
      }
    }
  }

  /**
   * Draws the caps. The lit side of a caster is the near cap of its volume, and the far cap is at
   * infinity.
   */
  private void caps() {
    List<SceneSection.Segment> nearCaps =
        section.casters().stream().filter(segment -> segment.nDotL(pin.light()) > 0).toList();
    nearCaps.forEach(
        cap -> sketch.line(sketch.at(cap.from()), sketch.at(cap.to()), 3, 0, Palette.SKY));
    nearCaps.stream()
        .max(Comparator.comparingDouble(cap -> cap.nDotL(pin.light())))
        .ifPresent(
            cap -> {
              Vector2d middle = sketch.at(cap.at(0.5));
              Vector2d far =
                  sketch.lastInside(
                      middle, scenery.away(pin.lightPosition(), cap.at(0.5)).add(middle), 3);
              sketch.label("near cap", middle, Scenery.UP, sketch.style().series(1));
              sketch.arrow(
                  Sketch.step(far, 18, Sketch.towards(far, middle)), far, 1.4, Palette.SKY);
              sketch.label(
                  "far cap, very far away",
                  Sketch.step(far, 12, Sketch.towards(far, middle)),
                  new Vector2d(1, 0),
                  sketch.style().series(1));
            });
  }

  private void silhouetteTest(SceneSection.SilhouettePoint edge) {
    for (SceneSection.Segment side : edge.sides()) {
      double facing = side.nDotL(pin.light());
      int color = scenery.color(facing > 0 ? EquationSymbol.Arrow.L : EquationSymbol.Arrow.H);
      Vector2d middle = sketch.at(side.at(0.5));
      Vector2d direction =
          Sketch.towards(new Vector2d(), sketch.framing().direction(side.normal()));
      sketch.line(sketch.at(side.from()), sketch.at(side.to()), 4, 0, color);
      sketch.arrow(middle, Sketch.step(middle, 42, direction), 2, color);
      sketch.label(
          "N·L = " + (facing > 0 ? "+" : "−") + Numbers.fixed(Math.abs(facing), 2),
          Sketch.step(middle, 42, direction),
          direction,
          color);
    }
    sketch.dot(sketch.at(edge.point()), 5, sketch.style().foreground());
    sketch.label(
        "silhouette edge",
        sketch.at(edge.point()),
        sketch.framing().direction(edge.sides().get(0).normal()).negate(),
        sketch.style().foreground());
  }
}
