package shadelab.inspect.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Words;
import shadelab.geometry.Vectors;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.diagram.section.SceneSection;
import shadelab.inspect.explain.DepthTestText;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.measure.ShadowErrors;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.inspect.pixel.Pixel;
import shadelab.render.raster.Projection;
import shadelab.render.shadow.map.MapMask;
import shadelab.render.shadow.map.ShadowMap;
import shadelab.render.shadow.ray.ShadowRay;
import shadelab.scene.Light;
import shadelab.scene.Shadows;

/**
 * The side view of shadow mapping. It draws one row or column of the real shadow map, with the
 * light's rays, the stored depths as a staircase, and the pinned pixel's depth test.
 */
final class MapDiagram {
  /** The number of texels that a close-up shows on each side of the pinned texel. */
  private static final double CLOSE_UP = 1.8;

  private static final int MAX_RAYS = 40;
  private static final int MAX_STEPS = 300;

  /** The distance of each depth's arrow from the ray, in layout units. */
  private static final double ARROW_OFFSET = 9;

  private final PinnedPoint pin;
  private final MapMask mask;
  private final ShadowMap map;
  private final MapMask.Probe probe;
  private final Projection view;
  private final boolean alongRow;
  private final boolean biased;
  private final int biasColor;
  private final Sketch sketch;
  private final Scenery scenery;

  private MapDiagram(PinnedPoint pin, PanelCanvas canvas) {
    this.pin = pin;
    mask = pin.input().shadowBuffers().lookup().get();
    map = mask.map();
    probe = mask.probe(pin.sample().x(), pin.sample().y());
    view = map.views().get(probe.face());
    biased = pin.shows(DiagramPart.BIAS, true);
    biasColor = Palette.of(EquationSymbol.Arrow.V, canvas.style().dark());
    Vector3dc normal = pin.hit().normal();
    // Cut along the map's axis on which the surface is steeper, because the steps are most visible
    // along that axis.
    alongRow =
        pin.input()
            .dragFraming()
            .map(
                framing ->
                    Math.abs(framing.plane().normal().dot(view.right()))
                        < Math.abs(framing.plane().normal().dot(view.up())))
            .orElse(Math.abs(normal.dot(view.right())) >= Math.abs(normal.dot(view.up())));
    CutPlane plane =
        pin.plane(
            CutPlane.through(pin.point(), pin.toLight(), alongRow ? view.right() : view.up()));
    PanelStyle style = canvas.style();
    Legend legend = new Legend(canvas).line(Palette.PINK, 0, "depth stored in each texel");
    if (biased && probe.bias() > 0) {
      legend.line(biasColor, 1, "stored depth + bias δ");
    }
    Stream.of(ShadowErrors.Verdict.values())
        .filter(verdict -> biased || isCorrect(verdict))
        .forEach(
            verdict ->
                legend.swatch(
                    color(verdict, style),
                    verdict == ShadowErrors.Verdict.SHADOWED ? "shadow" : Words.key(verdict)));
    PinnedTexel.noteIfUnused(pin, legend);
    sketch = Sketch.framed(canvas, pin, plane, framed(plane), captions(), legend);
    scenery = new Scenery(sketch, pin);
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    return new MapDiagram(pin, canvas).draw();
  }

  private Sketch draw() {
    SceneSection section = SceneSection.of(pin.world(), sketch.framing().plane());
    scenery.surfaces(section);
    if (probe.covered()) {
      ShadowRay exact =
          new ShadowRay(pin.world(), pin.frame().bvh(), pin.light().homogeneousPosition());
      section.segments().stream()
          .filter(
              segment ->
                  pin.world().bodyIndex(segment.triangle()) == pin.world().bodyIndex(pin.triangle())
                      && segment.nDotL(pin.light()) > 0)
          .forEach(segment -> verdicts(segment, exact));
      staircase();
      depths();
    }
    scenery.light();
    sketch.pin(sketch.at(pin.point()));
    return sketch;
  }

  private List<Vector3dc> framed(CutPlane plane) {
    List<Vector3dc> points = new ArrayList<>(List.of(pin.point()));
    double texel = view.pixelAt(Math.abs(map.distanceAt(probe.depth())));
    boolean showsLight = pin.shows(DiagramPart.RAYS, false) || !probe.covered();
    if (showsLight) {
      points.add(pin.lightPosition());
    }
    if (probe.covered() && probe.stored() < ShadowMap.EMPTY) {
      points.add(onRay(probe.stored()));
    }
    double reach =
        showsLight
            ? 0.25 * pin.lightPosition().distance(pin.point())
            : Math.max(
                CLOSE_UP * texel / Math.max(0.3, Math.abs(pin.toLight().dot(pin.hit().normal()))),
                0.5 * points.get(points.size() - 1).distance(pin.point()));
    Vector2d normal = Sketch.towards(new Vector2d(), plane.direction(pin.hit().normal()));
    Vector3d tangent = plane.vector(new Vector2d(normal).perpendicular());
    Stream.of(-reach, reach)
        .forEach(side -> points.add(new Vector3d(pin.point()).fma(side, tangent)));
    Stream.of(showsLight ? -0.05 : -0.2, 0.4)
        .forEach(
            fraction ->
                points.add(new Vector3d(pin.point()).fma(fraction * reach, plane.vector(normal))));
    return points;
  }

  private List<String> captions() {
    if (!probe.covered()) {
      return List.of(PinnedTexel.OUTSIDE);
    }
    if (!pin.shows(DiagramPart.DEPTHS, true)) {
      return List.of();
    }
    DepthTestText figures = DepthTestText.of(probe, mask.settings());
    String verdict = probe.lit() ? "so the point is lit." : "so the point is in shadow.";
    if (!biased) {
      // A difference that is printed as 0 would suggest that the two depths are exactly equal.
      boolean roundsToZero = figures.stored().equals(figures.depth());
      return List.of(
          roundsToZero
              ? "d′ and d differ by less than 0.0001."
              : figures.gapName() + " = " + figures.gap() + ".",
          (probe.lit() ? "The depths almost match, " : "Another surface is nearer to the light, ")
              + verdict);
    }
    String test =
        "%s = %s %s δ = %s, %s"
            .formatted(
                figures.gapName(), figures.gap(), figures.relation(), figures.bias(), verdict);
    if (probe.lit() == pin.blocker().isEmpty()) {
      return List.of(test);
    }
    return List.of(test + " This result is wrong: it is " + (probe.lit() ? "a leak." : "acne."));
  }

  /** Returns the point at a given map depth on the light's ray through the pinned point. */
  private Vector3d onRay(double depth) {
    return view.unproject(probe.u(), probe.v(), map.distanceAt(depth));
  }

  private Vector2d along(double texels, double distance) {
    return sketch.at(
        view.unproject(alongRow ? texels : probe.u(), alongRow ? probe.v() : texels, distance));
  }

  private double stored(int texel) {
    return map.stored(
        probe.face(), alongRow ? texel : probe.column(), alongRow ? probe.row() : texel);
  }

  private void staircase() {
    int pinnedTexel = alongRow ? probe.column() : probe.row();
    double distance = map.distanceAt(probe.depth());
    double width =
        Math.max(1e-6, along(pinnedTexel, distance).distance(along(pinnedTexel + 1, distance)));
    int reach =
        (int) Math.min(map.size(), (sketch.area().width() + sketch.area().height()) / width + 2);
    int stride = 1 + 2 * Math.min(reach, map.size() / 2) / MAX_STEPS;
    int rayStride =
        stride
            * Math.max(1, (int) Math.ceil((sketch.area().width() / MAX_RAYS) / (stride * width)));
    for (int texel = pinnedTexel - reach / stride * stride;
        texel < Math.min(map.size(), pinnedTexel + reach);
        texel += stride) {
      double depth = stored(texel);
      if (texel >= 0 && depth < ShadowMap.EMPTY) {
        double storedDistance = map.distanceAt(depth);
        if ((texel - pinnedTexel) % rayStride == 0) {
          sketch.guide(
              along(
                  texel + 0.5,
                  view.perspective() ? 0 : storedDistance - 1e3 * Light.DIRECTIONAL_DISTANCE),
              along(texel + 0.5, storedDistance),
              1,
              0,
              Palette.faded(scenery.color(EquationSymbol.Arrow.L), 0.35));
        }
        double next = map.distanceAt(stored(texel + stride));
        if (Math.abs(next - storedDistance) < 6 * stride * view.pixelAt(storedDistance)) {
          sketch.line(
              along(texel + stride, storedDistance),
              along(texel + stride, next),
              0.8,
              0,
              Palette.PINK);
        }
        sketch.line(
            along(texel, storedDistance),
            along(texel + stride, storedDistance),
            texel == pinnedTexel ? 4 : 2.4,
            0,
            Palette.PINK);
        if (biased && probe.bias() > 0) {
          double limit = map.distanceAt(Math.min(1, depth + probe.bias()));
          sketch.line(along(texel, limit), along(texel + stride, limit), 1.8, 1, biasColor);
        }
      }
    }
  }

  private void depths() {
    Vector2d foot = sketch.at(pin.point());
    Vector2d lightPosition = sketch.lastInside(foot, sketch.at(pin.lightPosition()), 0);
    Vector2d stored = sketch.at(onRay(probe.stored()));
    sketch.line(lightPosition, foot, 1.2, 2, scenery.color(EquationSymbol.Arrow.L));
    if (!pin.shows(DiagramPart.DEPTHS, true)) {
      return;
    }
    DepthTestText figures = DepthTestText.of(probe, mask.settings());
    Vector2d down = Sketch.towards(lightPosition, foot);
    Vector2d sideways = new Vector2d(down).perpendicular();
    Vector2d near = sketch.at(onRay(0));
    Vector2d start =
        sketch.contains(near, 0)
            ? near
            : Sketch.step(lightPosition, Math.min(36, 0.3 * lightPosition.distance(stored)), down);
    sketch.line(
        Sketch.step(near, 2 * ARROW_OFFSET, sideways),
        Sketch.step(near, -2 * ARROW_OFFSET, sideways),
        1.5,
        0,
        sketch.style().foreground());
    dimensionArrow("stored d = " + figures.stored(), start, stored, sideways, Palette.PINK);
    dimensionArrow(
        "the point's d′ = " + figures.depth(),
        start,
        foot,
        new Vector2d(sideways).negate(),
        sketch.style().foreground());
    sketch.label(
        "near plane: depth 0",
        Sketch.step(near, 2 * ARROW_OFFSET, sideways),
        sideways,
        sketch.style().faint());
    if (biased && probe.bias() > 0) {
      Vector2d limit = sketch.at(onRay(Math.min(1, probe.stored() + probe.bias())));
      sketch.line(
          Sketch.step(stored, ARROW_OFFSET, sideways),
          Sketch.step(limit, ARROW_OFFSET, sideways),
          4,
          0,
          biasColor);
      sketch.label(
          "δ = " + figures.bias(),
          Sketch.step(sketch.lastInside(stored, limit, Scenery.EDGE), ARROW_OFFSET, sideways),
          Scenery.DOWN,
          biasColor);
    }
  }

  private void dimensionArrow(
      String text, Vector2dc from, Vector2dc to, Vector2dc sideways, int color) {
    sketch.arrow(
        Sketch.step(from, ARROW_OFFSET, sideways),
        Sketch.step(to, ARROW_OFFSET, sideways),
        1.5,
        color);
    sketch.label(
        text,
        Sketch.step(from.lerp(to, 0.5, new Vector2d()), ARROW_OFFSET, sideways),
        sideways,
        color);
  }

  /**
   * Colours a segment of the surface by the result of its shadow test. Each point is tested against
   * a single texel, with the pinned pixel's bias.
   */
  private void verdicts(SceneSection.Segment segment, ShadowRay exact) {
    sketch
        .clip(sketch.at(segment.from()), sketch.at(segment.to()), 0)
        .ifPresent(
            line -> {
              Vector2d from = new Vector2d(line.getX1(), line.getY1());
              Vector2d to = new Vector2d(line.getX2(), line.getY2());
              int pieces = (int) Math.ceil(from.distance(to));
              for (int i = 0; i < pieces; i++) {
                Vector3d point =
                    Vectors.nearestOnSegment(
                        segment.from(),
                        segment.to(),
                        sketch.framing().point(from.lerp(to, (i + 0.5) / pieces, new Vector2d())));
                Vector3d projected = view.project(point);
                if (projected.z > view.near()
                    && new Pixel((int) Math.floor(projected.x), (int) Math.floor(projected.y))
                        .isIn(map.size(), map.size())) {
                  double gap =
                      map.depthAt(projected.z)
                          - stored((int) (alongRow ? projected.x : projected.y));
                  boolean lit =
                      gap <= probe.bias()
                          && (mask.settings().test() == Shadows.Test.ONE_SIDED
                              || gap > -probe.bias());
                  boolean trulyLit =
                      biased ? !exact.start(point, segment.triangle()).isBlocked() : lit;
                  ShadowErrors.Verdict verdict = ShadowErrors.Verdict.of(lit, trulyLit);
                  // Wrong results are drawn thicker, so that colour is not the only difference.
                  sketch.guide(
                      from.lerp(to, (double) i / pieces, new Vector2d()),
                      from.lerp(to, Math.min(1, (i + 1.6) / pieces), new Vector2d()),
                      isCorrect(verdict) ? 4 : 7,
                      0,
                      color(verdict, sketch.style()));
                }
              }
            });
  }

  private static boolean isCorrect(ShadowErrors.Verdict verdict) {
    return verdict == ShadowErrors.Verdict.LIT || verdict == ShadowErrors.Verdict.SHADOWED;
  }

  private static int color(ShadowErrors.Verdict verdict, PanelStyle style) {
    return switch (verdict) {
      case LIT, SHADOWED -> Scenery.verdict(verdict == ShadowErrors.Verdict.LIT, style);
      case ACNE -> Palette.ACNE;
      case LEAK -> Palette.LEAK;
    };
  }
}
