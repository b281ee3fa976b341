package shadelab.inspect.diagram;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.image.Pictures;
import shadelab.inspect.diagram.section.SceneSection;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelStyle;

/**
 * Draws the elements that the side views share: the cross-section of the surfaces, the shadows, the
 * light, the eye and the pinned point.
 */
record Scenery(Sketch sketch, PinnedPoint pin) {
  static final Vector2dc UP = new Vector2d(0, -1);
  static final Vector2dc DOWN = new Vector2d(0, 1);

  /**
   * The distance from the drawing's edge at which an icon is drawn if its true position is outside
   * the drawing.
   */
  static final double EDGE = 16;

  /**
   * Draws the outlines of the surfaces, each with a shaded band on its inner side. The pinned point
   * can be dragged along the outlines that face the eye.
   */
  void surfaces(SceneSection section) {
    Path2D bands = new Path2D.Double();
    for (SceneSection.Segment segment : section.segments()) {
      Vector2d inward = sketch.framing().direction(segment.normal()).mul(-6);
      sketch
          .clip(sketch.at(segment.from()), sketch.at(segment.to()), -8)
          .ifPresent(
              line ->
                  addQuad(
                      bands,
                      new Vector2d(line.getX1(), line.getY1()),
                      new Vector2d(line.getX2(), line.getY2()),
                      inward,
                      inward));
    }
    sketch.canvas().fill(bands, Palette.faded(sketch.style().faint(), 0.25));
    section
        .segments()
        .forEach(
            segment ->
                sketch.line(
                    sketch.at(segment.from()),
                    sketch.at(segment.to()),
                    1.6,
                    0,
                    sketch.style().foreground()));
    sketch.track(facingEye(section, pin));
  }

  /** Returns the segments that face the eye, because only a visible point can be pinned. */
  static List<SceneSection.Segment> facingEye(SceneSection section, PinnedPoint pin) {
    return section.segments().stream()
        .filter(segment -> segment.normal().dot(pin.eye().sub(segment.from(), new Vector3d())) > 0)
        .toList();
  }

  /** Returns the colour of a test or a ray that finds a point lit, or that finds it in shadow. */
  static int verdict(boolean lit, PanelStyle style) {
    return !lit ? 0xFF566070 : style.dark() ? 0xFFF3EBB4 : 0xFFD9C45A;
  }

  /**
   * Fills the regions that the casters hide from the point {@code source}. For a directional light,
   * only the direction of {@code source} is used.
   */
  void shadows(List<SceneSection.Segment> casters, Vector3dc source, int color) {
    Path2D shadows = new Path2D.Double();
    for (SceneSection.Segment segment : casters) {
      addQuad(
          shadows,
          sketch.at(segment.from()),
          sketch.at(segment.to()),
          away(source, segment.from()),
          away(source, segment.to()));
    }
    sketch.canvas().fill(shadows, color);
  }

  /**
   * Returns a vector that leads from a point directly away from the light, and is long enough to
   * leave the drawing.
   */
  Vector2d away(Vector3dc source, Vector3dc point) {
    double far =
        20 * (sketch.area().width() + sketch.area().height())
            + 2 * sketch.at(point).distance(sketch.at(pin.point()));
    return Sketch.towards(
            sketch.at(source), sketch.at(pin.light().isDirectional() ? pin.point() : point))
        .mul(far);
  }

  static int shade(PanelStyle style) {
    return Pictures.mix(style.background(), Palette.SKY, 0.24);
  }

  int color(EquationSymbol.Arrow arrow) {
    return Palette.of(arrow, sketch.style().dark());
  }

  /**
   * Draws the light at its position. If that position is outside the drawing, draws an arrow at the
   * edge that points to the light. A light's icon there would seem to move with the pinned point.
   */
  void light() {
    Vector2d position = sketch.at(pin.lightPosition());
    if (!pin.light().isDirectional() && sketch.contains(position, EDGE / 2)) {
      light(position, Handle.Motion.FREE);
      return;
    }
    int color = color(EquationSymbol.Arrow.L);
    Vector2d foot = sketch.at(pin.point());
    Vector2d marker = sketch.lastInside(foot, position, EDGE);
    Vector2d direction = Sketch.towards(foot, position);
    sketch.dot(marker, 11, sketch.style().background());
    sketch.arrow(Sketch.step(marker, -9, direction), Sketch.step(marker, 10, direction), 2, color);
    Handle.MoveLight move = new Handle.MoveLight(Handle.Motion.ORBIT, pin.point());
    name("to the light", new Handle(marker, move), color);
  }

  void light(Vector2dc position, Handle.Motion motion) {
    lightIcon(position);
    name(
        "light",
        new Handle(position, new Handle.MoveLight(motion, pin.point())),
        color(EquationSymbol.Arrow.L));
  }

  /** Draws the symbol of a light, without a label or a handle. */
  void lightIcon(Vector2dc position) {
    int color = color(EquationSymbol.Arrow.L);
    sketch.dot(position, 11, sketch.style().background());
    sketch.dot(position, 5, color);
    for (int ray = 0; ray < 8; ray++) {
      Vector2d direction = new Vector2d(Math.cos(ray * Math.PI / 4), Math.sin(ray * Math.PI / 4));
      sketch.guide(
          Sketch.step(position, 6.5, direction),
          Sketch.step(position, 9.5, direction),
          1.3,
          0,
          color);
    }
  }

  /** Marks a length with a double arrow, and labels it on one side. */
  void dimension(String text, Vector2dc from, Vector2dc to, Vector2dc sideways) {
    Vector2d middle = from.lerp(to, 0.5, new Vector2d());
    Stream.of(from, to).forEach(end -> sketch.arrow(middle, end, 1, sketch.style().foreground()));
    sketch.label(text, middle, sideways, sketch.style().foreground());
  }

  void eye() {
    Vector2d position = sketch.at(pin.eye());
    boolean isInView = sketch.contains(position, EDGE / 2);
    eye(
        isInView ? position : sketch.lastInside(sketch.at(pin.point()), position, EDGE),
        isInView ? Handle.Motion.FREE : Handle.Motion.ORBIT);
  }

  void eye(Vector2dc position, Handle.Motion motion) {
    int color = color(EquationSymbol.Arrow.V);
    Path2D lids = new Path2D.Double();
    lids.moveTo(position.x() - 9, position.y());
    lids.quadTo(position.x(), position.y() - 10, position.x() + 9, position.y());
    lids.quadTo(position.x(), position.y() + 10, position.x() - 9, position.y());
    sketch.dot(position, 11, sketch.style().background());
    sketch.canvas().stroke(lids, 1.4, 0, color);
    sketch.dot(position, 3, color);
    name("eye", new Handle(position, new Handle.MoveEye(motion, pin.point())), color);
  }

  private void name(String text, Handle handle, int color) {
    Vector2d outward = new Vector2d(handle.position().x() < sketch.at(pin.point()).x ? -1 : 1, 0);
    sketch.handle(handle);
    sketch.label(text, Sketch.step(handle.position(), 12, outward), outward, color);
  }

  /**
   * Adds a quad to a path. All the quads get the same winding, so that overlapping quads are filled
   * once and leave no seams.
   */
  private static void addQuad(
      Path2D path, Vector2dc a, Vector2dc b, Vector2dc fromA, Vector2dc fromB) {
    boolean forwards =
        (b.x() - a.x()) * (fromA.y() + fromB.y()) > (b.y() - a.y()) * (fromA.x() + fromB.x());
    List<Vector2dc> corners =
        List.of(a, b, b.add(fromB, new Vector2d()), a.add(fromA, new Vector2d()));
    path.moveTo(a.x(), a.y());
    for (int k = 1; k < corners.size(); k++) {
      Vector2dc corner = corners.get(forwards ? k : corners.size() - k);
      path.lineTo(corner.x(), corner.y());
    }
    path.closePath();
  }
}
