package shadelab.inspect.diagram;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.diagram.section.SceneSection;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.inspect.panel.canvas.Plot;
import shadelab.render.raster.Projection;
import shadelab.render.shadow.map.ShadowMap;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;

/**
 * A plot of a shadow map's depth against the distance from the light. The bias is a band on the
 * depth axis, and the curve turns that band into a distance in the scene.
 */
final class DepthCurveDiagram {
  private static final int CURVE_POINTS = 120;

  /** The axis ends before the far plane if that plane is this many times as far as the scene. */
  private static final double MAX_SCENE_DEPTHS = 3;

  /** The thinnest band that is drawn, in layout units, so that a tiny bias is still visible. */
  private static final double MIN_BAND = 1.2;

  private final PinnedPoint pin;
  private final PinnedTexel texel;
  private final ShadowMap map;
  private final Projection view;
  private final double depth;

  /** The bias hides every blocker between this distance and the pinned point. */
  private final double nearestIgnored;

  private final double axisEnd;
  private final int biasColor;
  private final Area plot;
  private final Sketch sketch;

  private DepthCurveDiagram(PinnedPoint pin, PanelCanvas canvas) {
    this.pin = pin;
    texel = PinnedTexel.covered(pin);
    map = texel.map();
    view = texel.view();
    if (texel.distance() < view.near()) {
      throw new DiagramUnavailable(PinnedTexel.OUTSIDE + " Click another point.");
    }
    depth = map.depthAt(texel.distance());
    nearestIgnored = map.distanceAt(Math.max(0, depth - texel.probe().bias()));
    double sceneEnd =
        IntStream.range(0, 8)
            .mapToDouble(corner -> view.project(pin.world().bounds().corner(corner)).z)
            .max()
            .orElseThrow();
    axisEnd = view.far() <= MAX_SCENE_DEPTHS * sceneEnd ? view.far() : 1.05 * sceneEnd;
    PanelStyle style = canvas.style();
    biasColor = Palette.of(EquationSymbol.Arrow.V, style.dark());
    Legend legend =
        new Legend(canvas)
            .line(style.series(0), 0, name(map.isLinear()) + ", which the map stores");
    if (view.perspective()) {
      legend.line(style.faint(), 1, name(!map.isLinear()));
    }
    legend.swatch(Palette.faded(biasColor, 0.5), "bias");
    List<String> captions = captions();
    Area area = Sketch.caption(canvas, captions, PinnedTexel.noteIfUnused(pin, legend));
    plot =
        new Plot(
                canvas,
                area.inset(0, 12, 0, 0),
                Plot.linear(0, axisEnd),
                "distance from the light",
                1,
                value -> Numbers.brief(value, 2))
            .area();
    canvas.text("depth", 4, area.y() + 7, PanelCanvas.Align.LEFT, style.foreground());
    CutPlane plane =
        pin.plane(CutPlane.through(pin.point(), pin.toLight(), pin.hit().normal(), view.up()));
    sketch = new Sketch(canvas, area, Sketch.fit(plane, List.of(pin.point()), area), captions);
    sketch.protect(new Area(0, area.y(), plot.x() - 1, area.height()));
    sketch.protect(new Area(0, plot.bottom() + 2, area.width(), area.height()));
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    return new DepthCurveDiagram(pin, canvas).draw();
  }

  private static String name(boolean linear) {
    return linear ? "linear depth" : "window depth";
  }

  private List<String> captions() {
    String z = Numbers.brief(texel.distance(), 4);
    String near = Numbers.brief(view.near(), 4);
    String far = Numbers.brief(view.far(), 4);
    return List.of(
        "%s = (%s − %s) / (%s − %s)%s = %s."
            .formatted(
                Words.capitalize(name(map.isLinear())),
                z,
                near,
                far,
                near,
                map.isLinear() ? "" : " × " + far + " / " + z,
                Numbers.fixed(map.depthAt(Numbers.round(texel.distance(), 4)), 3)),
        "At the pinned point, the bias δ = %s stands for a distance of %s."
            .formatted(bias(), biasDistance()));
  }

  private String bias() {
    return plain(texel.probe().bias(), 3);
  }

  private String biasDistance() {
    return plain(texel.probe().bias() > 0 ? texel.distance() - nearestIgnored : 0, 2);
  }

  /** Formats a small number without a power of ten. */
  private static String plain(double number, int digits) {
    return new BigDecimal(Numbers.brief(number, digits)).toPlainString();
  }

  private Vector2d at(double distance, double level) {
    return new Vector2d(plot.xAt(distance / axisEnd), plot.yAt(1 - level));
  }

  private double distanceAt(Vector2dc position) {
    return (position.x() - plot.x()) / plot.width() * axisEnd;
  }

  private Sketch draw() {
    PanelStyle style = sketch.style();
    biasBands();
    if (view.perspective()) {
      curve(!map.isLinear(), 1.4, 1, style.faint());
    }
    curve(map.isLinear(), 2.4, 0, style.series(0));
    planes();
    List<SceneSection.Segment> surface =
        Scenery.facingEye(SceneSection.of(pin.world(), sketch.framing().plane()), pin).stream()
            .filter(
                segment ->
                    pin.world().bodyIndex(segment.triangle())
                        == pin.world().bodyIndex(pin.triangle()))
            .toList();
    sketch.pin(at(texel.distance(), depth), position -> pointAt(surface, distanceAt(position)));
    return sketch;
  }

  /**
   * Draws one kind of depth. The points are closest together at the near plane, where it is steep.
   */
  private void curve(boolean linear, double width, int dash, int color) {
    double near = view.near();
    double far = view.far();
    sketch.curve(
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> near + (axisEnd - near) * Math.pow((double) i / CURVE_POINTS, 3))
            .mapToObj(z -> at(z, (z - near) / (far - near) * (linear ? 1 : far / z)))
            .toList(),
        width,
        dash,
        color);
  }

  private void planes() {
    int color = sketch.style().foreground();
    Vector2d near = at(view.near(), 0);
    sketch.line(near, at(view.near(), 1), 1, 2, color);
    sketch.label("near plane", at(view.near(), 1), Scenery.UP, color);
    if (axisEnd == view.far()) {
      sketch.line(at(axisEnd, 0), at(axisEnd, 1), 1, 2, color);
    }
    sketch.label(
        axisEnd == view.far() ? "far plane" : "the far plane is at " + Numbers.brief(view.far(), 4),
        at(axisEnd, 0.06),
        new Vector2d(-1, 0),
        color);
    if (!pin.light().frustum().fit() && view.perspective()) {
      ParameterPath path = ParameterId.FRUSTUM_NEAR.path(pin.contribution().name());
      // The near plane must stay in front of the pinned point, or the plot would disappear.
      double limit = 0.9 * texel.distance();
      sketch.dot(near, 3.5, color);
      sketch.handle(
          new Handle(
              near,
              new Handle.ChangeSettings(
                  position ->
                      List.of(
                          path.to(
                              Numbers.round(
                                  Numbers.clamp(distanceAt(position), limit / 200, limit), 2))))));
    }
  }

  /** Draws the bias from the depth axis to the curve, and from the curve to the distance axis. */
  private void biasBands() {
    Vector2d point = at(texel.distance(), depth);
    Vector2d ignored = at(nearestIgnored, map.depthAt(nearestIgnored));
    double height = Math.max(MIN_BAND, ignored.y - point.y);
    double width = Math.max(MIN_BAND, point.x - ignored.x);
    List<Vector2d> outline =
        List.of(
            new Vector2d(plot.x(), point.y),
            point,
            new Vector2d(point.x, plot.bottom()),
            new Vector2d(point.x - width, plot.bottom()),
            new Vector2d(point.x - width, point.y + height),
            new Vector2d(plot.x(), point.y + height));
    sketch.fill(outline, Palette.faded(biasColor, 0.4));
    sketch.curve(outline, 0.7, 0, biasColor);
    sketch.label(
        "δ = " + bias(), new Vector2d((plot.x() + point.x) / 2, point.y), Scenery.UP, biasColor);
    sketch.label(
        "distance " + biasDistance(),
        new Vector2d(point.x, (plot.bottom() + point.y) / 2),
        new Vector2d(1, 0),
        biasColor);
  }

  /** Returns the point of a surface whose distance from the light is closest to a distance. */
  private Optional<Vector3dc> pointAt(List<SceneSection.Segment> surface, double distance) {
    return surface.stream()
        .<Vector3dc>map(
            segment -> {
              double from = view.project(segment.from()).z;
              double span = view.project(segment.to()).z - from;
              return segment.at(span == 0 ? 0.5 : Numbers.clamp((distance - from) / span, 0, 1));
            })
        .min(
            // If several points have that distance, the small second term picks the nearest point.
            Comparator.comparingDouble(
                point ->
                    Math.abs(view.project(point).z - distance)
                        + 1e-3 * point.distance(pin.point())));
  }
}
