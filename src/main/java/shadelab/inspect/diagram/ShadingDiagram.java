package shadelab.inspect.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.geometry.Vectors;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.diagram.section.EdgeChain;
import shadelab.inspect.diagram.section.SceneSection;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.scene.Rgb;
import shadelab.scene.Shading;

/**
 * The side view of flat, Gouraud and Phong shading. It draws a few real vertices with their
 * normals, and marks their edges on a small copy of the picture. Below the vertices, it plots the
 * brightness that each method gives along the edges. Shadows and textures are left out.
 */
final class ShadingDiagram {
  private static final int SAMPLES = 120;
  private static final double STRIP_HEIGHT = 15;

  /** The width of the left margin, which holds the names of the colour strips. */
  private static final double NAME_MARGIN = 58;

  /** The angle out of the drawing's plane, in degrees, from which a face normal needs a note. */
  private static final double NOTICEABLE_LEAN = 3;

  private final PinnedPoint pin;
  private final EdgeChain chain;
  private final List<Shading.Frequency> methods;
  private final Sketch sketch;
  private final Area drawing;
  private final Area plot;
  private final PictureCrop crop;
  private final double arrowLength;

  private ShadingDiagram(PinnedPoint pin, PanelCanvas canvas) {
    this.pin = pin;
    Optional<CutPlane> fixedPlane = pin.input().dragFraming().map(Framing::plane);
    Vector3dc rightward =
        fixedPlane
            .map(CutPlane::across)
            .orElse(pin.report().scene().camera().right().add(0, -0.01, 0));
    chain =
        EdgeChain.near(pin.world(), pin.triangle(), pin.point(), rightward, fixedPlane)
            .onSide(pin.frame().gBuffer().side(pin.triangle()));
    methods =
        Stream.of(Shading.Frequency.values())
            .filter(method -> pin.shows(DiagramPart.valueOf(method.name()), true))
            .toList();
    Vector3d up = new Vector3d(chain.middle().from().normal()).add(chain.middle().to().normal());
    CutPlane plane =
        pin.plane(
            CutPlane.along(
                chain.middle().at(0.5), chain.middle().direction(), Vectors.normalizeOrZero(up)));
    List<String> captions = leanNote(plane).stream().toList();
    Area whole = Sketch.caption(canvas, captions, legend(canvas));
    List<Area> parts = whole.split(whole.isWide() ? 0.24 : 0.22);
    crop = PictureCrop.ofObject(pin, parts.get(0).inset(4, 2, 4, 2));
    Area area = parts.get(1);
    double strips = methods.size() * (STRIP_HEIGHT + 2);
    drawing =
        area.inset(
            NAME_MARGIN, 0, 0, methods.isEmpty() ? 0 : strips + 0.45 * (area.height() - strips));
    plot = area.inset(NAME_MARGIN, drawing.height() + 8, 0, strips + 4);
    arrowLength = Math.min(60, 0.34 * drawing.height());
    sketch =
        new Sketch(
            canvas,
            whole,
            pin.input()
                .dragFraming()
                .orElseGet(
                    () ->
                        Sketch.fit(
                            plane, positions(), drawing.inset(0, 1.3 * arrowLength, 14, -20))),
            captions);
  }

  private Legend legend(PanelCanvas canvas) {
    Legend legend = new Legend(canvas);
    for (Shading.Frequency method : methods) {
      legend.line(
          color(method, canvas.style()),
          0,
          name(method)
              + switch (method) {
                case FLAT -> ": face normals";
                case GOURAUD -> ": vertex normals";
                case PHONG -> ": interpolated normals";
              });
    }
    return legend.line(PictureCrop.MARK, 0, "these edges on the model");
  }

  /**
   * Returns a note if the middle face's normal leans out of the drawing. Its arrow can then look
   * parallel to an interpolated normal, although the two normals give different brightnesses.
   */
  private Optional<String> leanNote(CutPlane plane) {
    double lean = Math.abs(90 - Math.toDegrees(faceNormal(chain.middle()).angle(plane.normal())));
    return methods.contains(Shading.Frequency.FLAT) && lean >= NOTICEABLE_LEAN
        ? Optional.of(
            "The middle face normal leans "
                + Numbers.fixed(lean, 0)
                + "° out of the plane of this drawing.")
        : Optional.empty();
  }

  private List<Vector3dc> positions() {
    return vertices().stream().map(EdgeChain.Vertex::position).distinct().toList();
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    return new ShadingDiagram(pin, canvas).draw();
  }

  private List<EdgeChain.Vertex> vertices() {
    return chain.edges().stream()
        .flatMap(edge -> Stream.of(edge.from(), edge.to()))
        .distinct()
        .toList();
  }

  private Sketch draw() {
    Scenery scenery = new Scenery(sketch, pin);
    PanelStyle style = sketch.style();
    crop.draw(sketch);
    crop.mark(sketch, positions());
    sketch.protect(crop.area());
    chain.edges().forEach(this::edge);
    for (EdgeChain.Vertex vertex : vertices()) {
      Vector2d position = sketch.at(vertex.position());
      if (!methods.isEmpty()) {
        sketch.guide(position, new Vector2d(position.x, plot.bottom()), 1, 2, style.faint());
      }
      if (!methods.equals(List.of(Shading.Frequency.FLAT))) {
        normal(
            vertex.position(),
            vertex.normal(),
            2.2,
            color(
                methods.contains(Shading.Frequency.GOURAUD)
                    ? Shading.Frequency.GOURAUD
                    : Shading.Frequency.PHONG,
                style));
      }
      sketch.dot(position, 4, style.foreground());
    }
    sketch.label(
        "vertex",
        sketch.at(chain.middle().from().position()),
        new Vector2d(0.5, 1),
        style.foreground());
    if (!methods.isEmpty()) {
      axes();
    }
    methods.forEach(this::brightness);
    Vector2d foot =
        sketch.at(
            Vectors.nearestOnSegment(
                chain.middle().from().position(), chain.middle().to().position(), pin.point()));
    Vector2d direction = Sketch.towards(new Vector2d(), sketch.framing().direction(pin.toLight()));
    Vector2d lightPosition = sketch.at(pin.lightPosition());
    // If the light is close to the surface, its position matters as much as its direction.
    if (!pin.light().isDirectional()
        && pin.lightPosition().distance(chain.middle().at(0.5))
            < chain.middle().at(0).distance(chain.middle().at(1))) {
      scenery.light(
          new Vector2d(
              lightPosition.x,
              Numbers.clamp(lightPosition.y, drawing.y() + Scenery.EDGE, drawing.bottom())),
          Handle.Motion.SIDEWAYS);
    } else {
      scenery.light(
          sketch.lastInside(
              foot, Sketch.step(foot, 1.25 * arrowLength + 12, direction), Scenery.EDGE),
          Handle.Motion.ORBIT);
    }
    if (pin.report().scene().shading().mistakes().unnormalized()
        && methods.contains(Shading.Frequency.PHONG)) {
      sketch.label(
          "length in the middle: "
              + Numbers.fixed(interpolatedNormal(chain.middle(), 0.5).length(), 2),
          sketch.at(chain.middle().at(0.5)),
          Scenery.DOWN,
          color(Shading.Frequency.PHONG, style));
    }
    sketch.pin(foot);
    sketch.track(
        chain.edges().stream()
            .map(
                edge ->
                    new SceneSection.Segment(
                        edge.at(0.04), edge.at(0.96), faceNormal(edge), edge.triangle()))
            .toList());
    return sketch;
  }

  private void edge(EdgeChain.Edge edge) {
    sketch.line(sketch.at(edge.at(0)), sketch.at(edge.at(1)), 2.4, 0, sketch.style().foreground());
    if (methods.contains(Shading.Frequency.PHONG)) {
      IntStream.range(1, 5)
          .forEach(
              i ->
                  normal(
                      edge.at(i / 5.0),
                      interpolatedNormal(edge, i / 5.0),
                      1.2,
                      color(Shading.Frequency.PHONG, sketch.style())));
    }
    if (methods.contains(Shading.Frequency.FLAT)) {
      normal(edge.at(0.5), faceNormal(edge), 1.6, color(Shading.Frequency.FLAT, sketch.style()));
    }
  }

  private void normal(Vector3dc at, Vector3dc normal, double width, int color) {
    sketch.arrow(
        sketch.at(at),
        Sketch.step(sketch.at(at), arrowLength, sketch.framing().direction(normal)),
        width,
        color);
  }

  private void axes() {
    Area edges = Polygons.bounds(positions().stream().map(sketch::at).toList());
    double left = Math.max(plot.x(), edges.x());
    for (int level = 0; level <= 1; level++) {
      double y = plot.yAt(1 - level);
      sketch.guide(
          new Vector2d(left, y), new Vector2d(edges.right(), y), 1, 0, sketch.style().rule());
      axisText(Integer.toString(level), left, y - 5 * (1 - level), sketch.style().faint());
    }
    axisText("brightness", left, plot.yAt(0.5), sketch.style().faint());
  }

  /** Draws text that ends just to the left of an x. */
  private void axisText(String text, double x, double y, int color) {
    double width = sketch.canvas().width(text);
    sketch.canvas().text(text, x - 6, y, PanelCanvas.Align.RIGHT, color);
    sketch.protect(new Area(x - 6 - width, y - 7, width, 14));
  }

  /** Draws a shading method's curve on the plot, and its strip of colour below the plot. */
  private void brightness(Shading.Frequency method) {
    int color = color(method, sketch.style());
    double top = plot.bottom() + 4 + methods.indexOf(method) * (STRIP_HEIGHT + 2);
    for (EdgeChain.Edge edge : chain.edges()) {
      List<Rgb> colors =
          IntStream.rangeClosed(0, SAMPLES)
              .mapToObj(
                  i ->
                      shade(method, edge, (double) i / SAMPLES)
                          .map(channel -> Math.min(1, channel)))
              .toList();
      List<Vector2d> curve =
          IntStream.rangeClosed(0, SAMPLES)
              .mapToObj(
                  i ->
                      new Vector2d(
                          sketch.at(edge.at((double) i / SAMPLES)).x,
                          plot.yAt(1 - colors.get(i).brightness())))
              .toList();
      sketch.curve(curve, 2.2, 0, color);
      for (int i = 0; i < SAMPLES; i++) {
        sketch
            .canvas()
            .fill(
                new Area(
                    curve.get(i).x, top, curve.get(i + 1).x - curve.get(i).x + 0.8, STRIP_HEIGHT),
                colors.get(i).plus(colors.get(i + 1)).times(0.5).pack());
      }
      for (int end : method == Shading.Frequency.GOURAUD ? new int[] {0, SAMPLES} : new int[0]) {
        sketch.dot(curve.get(end), 3.5, color);
      }
    }
    axisText(
        name(method),
        Math.max(plot.x(), sketch.at(chain.edges().get(0).at(0)).x),
        top + STRIP_HEIGHT / 2,
        color);
    sketch.protect(new Area(sketch.area().x(), top, sketch.area().width(), STRIP_HEIGHT));
  }

  private Rgb shade(Shading.Frequency method, EdgeChain.Edge edge, double fraction) {
    return switch (method) {
      case FLAT -> pin.lit(pin.world().centroid(edge.triangle(), new Vector3d()), faceNormal(edge));
      case GOURAUD ->
          pin.lit(edge.at(0), edge.from().normal())
              .times(1 - fraction)
              .plus(pin.lit(edge.at(1), edge.to().normal()).times(fraction));
      case PHONG -> pin.lit(edge.at(fraction), interpolatedNormal(edge, fraction));
    };
  }

  private Vector3d faceNormal(EdgeChain.Edge edge) {
    return pin.world().faceNormal(edge.triangle(), pin.eye(), new Vector3d());
  }

  private Vector3d interpolatedNormal(EdgeChain.Edge edge, double fraction) {
    Vector3d normal = edge.from().normal().lerp(edge.to().normal(), fraction, new Vector3d());
    return pin.report().scene().shading().mistakes().unnormalized()
        ? normal
        : Vectors.normalizeOrZero(normal);
  }

  private static int color(Shading.Frequency method, PanelStyle style) {
    return style.series(
        switch (method) {
          case GOURAUD -> 0;
          case PHONG -> 1;
          case FLAT -> 3;
        });
  }

  private static String name(Shading.Frequency method) {
    return Words.capitalize(Words.key(method));
  }
}
