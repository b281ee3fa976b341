package shadelab.inspect.diagram;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.geometry.Vectors;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.diagram.section.SceneSection;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.LabelLayout;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;

/**
 * A side view that is being drawn. 2D positions are in the canvas's layout units. Labels are
 * deferred until {@link #finish}, which places each label where it covers no important line.
 */
final class Sketch {
  /** The margin around the framed points, which leaves room for their labels. */
  private static final double MARGIN = 26;

  private static final double LABEL_HEIGHT = 14;

  private final PanelCanvas canvas;
  private final Area area;
  private final Framing framing;
  private final LabelLayout layout;
  private final List<Line2D> protectedLines = new ArrayList<>();
  private final List<Runnable> pendingLabels = new ArrayList<>();
  private final List<Handle> handles = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final List<SceneSection.Segment> track = new ArrayList<>();

  Sketch(PanelCanvas canvas, Area area, Framing framing, List<String> captions) {
    this.canvas = canvas;
    this.area = area;
    this.framing = framing;
    layout = new LabelLayout(area);
    texts.addAll(captions);
    canvas.clip(area);
  }

  /**
   * Draws the captions at the top and the legend at the bottom. Returns a sketch that fits the
   * given world-space points into the remaining area.
   */
  static Sketch framed(
      PanelCanvas canvas,
      PinnedPoint pin,
      CutPlane plane,
      List<Vector3dc> points,
      List<String> captions,
      Legend legend) {
    return framed(canvas, pin, plane, points, captions, caption(canvas, captions, legend));
  }

  /**
   * Returns a sketch that fits the given world-space points into an area. The captions must already
   * be drawn. During a drag, the sketch keeps the framing that it had when the drag began.
   */
  static Sketch framed(
      PanelCanvas canvas,
      PinnedPoint pin,
      CutPlane plane,
      List<Vector3dc> points,
      List<String> captions,
      Area area) {
    return new Sketch(
        canvas,
        area,
        pin.input().dragFraming().orElseGet(() -> fit(plane, points, area)),
        captions);
  }

  /**
   * Draws the captions and the legend, and returns a sketch whose positions do not come from a
   * cutting plane. Its handles must map canvas positions by themselves.
   */
  static Sketch unframed(PanelCanvas canvas, List<String> captions, Legend legend) {
    CutPlane unused = new CutPlane(new Vector3d(), new Vector3d(1, 0, 0), new Vector3d(0, 1, 0));
    return new Sketch(
        canvas,
        caption(canvas, captions, legend),
        new Framing(unused, new Vector2d(), 1),
        captions);
  }

  /** Draws the captions and the legend, and returns the area between them. */
  static Area caption(PanelCanvas canvas, List<String> captions, Legend legend) {
    Area available = legend.draw();
    List<String> lines =
        captions.stream()
            .flatMap(caption -> canvas.wrap(caption, available.width() - 16).stream())
            .toList();
    for (int i = 0; i < lines.size(); i++) {
      canvas.text(
          lines.get(i),
          available.xAt(0.5),
          2 + (i + 0.5) * PanelCanvas.LINE_HEIGHT,
          PanelCanvas.Align.CENTRE,
          canvas.style().foreground());
    }
    return available.inset(0, lines.size() * PanelCanvas.LINE_HEIGHT + 4, 0, 0);
  }

  static Framing fit(CutPlane plane, List<Vector3dc> points, Area area) {
    Vector2d low = plane.project(points.get(0));
    Vector2d high = new Vector2d(low);
    points.stream()
        .map(plane::project)
        .forEach(
            position -> {
              low.min(position);
              high.max(position);
            });
    double margin = Math.min(MARGIN, area.height() / 8);
    double scale =
        Math.min(
            Math.max(1, area.width() - 4 * margin) / Math.max(1e-9, high.x - low.x),
            Math.max(1, area.height() - 2 * margin) / Math.max(1e-9, high.y - low.y));
    return new Framing(
        plane,
        new Vector2d(
            area.xAt(0.5) - scale * (low.x + high.x) / 2,
            area.yAt(0.5) + scale * (low.y + high.y) / 2),
        scale);
  }

  PanelCanvas canvas() {
    return canvas;
  }

  PanelStyle style() {
    return canvas.style();
  }

  Area area() {
    return area;
  }

  Framing framing() {
    return framing;
  }

  Vector2d at(Vector3dc point) {
    return framing.toCanvas(point);
  }

  /** Returns the unit vector from one position on the canvas to another. */
  static Vector2d towards(Vector2dc from, Vector2dc to) {
    return to.sub(from, new Vector2d()).add(0, -1e-12).normalize();
  }

  static Vector2d step(Vector2dc from, double length, Vector2dc direction) {
    return new Vector2d(from).fma(length, direction);
  }

  boolean contains(Vector2dc position, double margin) {
    return area.inset(margin, margin, margin, margin)
        .rectangle()
        .contains(position.x(), position.y());
  }

  /** Returns the part of a line that lies at least {@code margin} inside the drawing's edges. */
  Optional<Line2D> clip(Vector2dc from, Vector2dc to, double margin) {
    Vector2d range = new Vector2d();
    Vector2d span = to.sub(from, new Vector2d());
    if (!span.isFinite()
        || Intersectiond.OUTSIDE
            == Intersectiond.intersectRayAar(
                from.x(),
                from.y(),
                span.x + 1e-12,
                span.y + 1e-12,
                area.x() + margin,
                area.y() + margin,
                area.right() - margin,
                area.bottom() - margin,
                range)
        || range.x > 1) {
      return Optional.empty();
    }
    Vector2d start = step(from, Math.max(0, range.x), span);
    Vector2d end = step(from, Math.min(1, range.y), span);
    return Optional.of(new Line2D.Double(start.x, start.y, end.x, end.y));
  }

  /**
   * Returns the end of a line if that end is inside the drawing. Otherwise, returns the point where
   * the line leaves the drawing.
   */
  Vector2d lastInside(Vector2dc from, Vector2dc position, double margin) {
    return clip(from, position, margin)
        .map(line -> new Vector2d(line.getX2(), line.getY2()))
        .orElse(new Vector2d(position));
  }

  /** Draws a guide line, which a label may cover. */
  void guide(Vector2dc from, Vector2dc to, double width, int dash, int color) {
    clip(from, to, 0).ifPresent(line -> canvas.stroke(line, width, dash, color));
  }

  void line(Vector2dc from, Vector2dc to, double width, int dash, int color) {
    guide(from, to, width, dash, color);
    keepClear(from, to);
  }

  void curve(List<Vector2d> points, double width, int dash, int color) {
    canvas.stroke(path(points), width, dash, color);
    IntStream.range(1, points.size()).forEach(i -> keepClear(points.get(i - 1), points.get(i)));
  }

  /** Draws a line through points with a black border, so that it is visible on any picture. */
  void outlinedCurve(List<Vector2d> points, double width, int color) {
    canvas.stroke(path(points), width + 2, 0, Palette.BLACK);
    curve(points, width, 0, color);
  }

  /** Draws a dot of any colour with a border, so that it is visible on any background. */
  void outlinedDot(Vector2dc position, double radius, int color) {
    dot(position, radius + 2, Palette.BLACK);
    canvas.dot(position.x(), position.y(), radius + 1, Palette.WHITE);
    canvas.dot(position.x(), position.y(), radius, color);
  }

  /** Draws one line of text at a fixed place in the centre of an area, which no label may cover. */
  void heading(String text, Area place) {
    canvas.title(text, place);
    protect(place);
    texts.add(text);
  }

  void fill(List<Vector2d> corners, int color) {
    canvas.fill(path(corners), color);
  }

  void arrow(Vector2dc from, Vector2dc to, double width, int color) {
    double head = Math.min(5 + 2 * width, from.distance(to));
    Vector2d back = step(to, head, towards(to, from));
    Vector2d aside = towards(to, from).perpendicular();
    line(from, back, width, 0, color);
    fill(
        List.of(new Vector2d(to), step(back, 0.42 * head, aside), step(back, -0.42 * head, aside)),
        color);
    keepClear(back, to);
  }

  void dot(Vector2dc position, double radius, int color) {
    canvas.dot(position.x(), position.y(), radius, color);
    layout.keepClear(Area.around(position.x(), position.y(), radius));
  }

  /** Marks a coloured area that no label may cover. */
  void protect(Area patch) {
    layout.keepClear(patch);
  }

  /**
   * Adds a label, unless its subject is outside the drawing. Labels that are added earlier get
   * better positions.
   */
  void label(String text, Vector2dc subject, Vector2dc direction, int color) {
    if (contains(subject, 0)) {
      pendingLabels.add(
          () ->
              layout
                  .place(
                      text,
                      canvas.width(text) + 4,
                      LABEL_HEIGHT,
                      new Point2D.Double(subject.x(), subject.y()),
                      Math.atan2(direction.y(), direction.x()))
                  .ifPresent(
                      label -> {
                        label.leader().ifPresent(leader -> canvas.stroke(leader, 0.7, 0, color));
                        canvas.fill(label.area(), Palette.faded(style().background(), 0.7));
                        canvas.text(
                            text,
                            label.area().xAt(0.5),
                            label.area().yAt(0.5),
                            PanelCanvas.Align.CENTRE,
                            color);
                        texts.add(text);
                      }));
    }
  }

  /** Draws a ring around something that the user can drag, and registers its handle. */
  void handle(Handle handle) {
    Area ring =
        Area.around(
            handle.position().x(),
            handle.position().y(),
            handle.action() instanceof Handle.MoveLight || handle.action() instanceof Handle.MoveEye
                ? 12
                : 7);
    canvas.stroke(
        new Ellipse2D.Double(ring.x(), ring.y(), ring.width(), ring.height()),
        1,
        handle.isRemote() ? 2 : 0,
        style().faint());
    layout.keepClear(ring);
    handles.add(handle);
  }

  /** Allows the pinned point to be dragged along the given segments of the surface. */
  void track(List<SceneSection.Segment> segments) {
    track.addAll(segments);
  }

  /** Draws the pinned point, with a handle that drags it along the {@link #track}. */
  void pin(Vector2dc position) {
    pin(
        position,
        pointer -> {
          Vector3d wanted = framing.point(pointer);
          return track.stream()
              .<Vector3dc>map(
                  segment -> Vectors.nearestOnSegment(segment.from(), segment.to(), wanted))
              .min(Comparator.comparingDouble(wanted::distance));
        });
  }

  /** Draws the pinned point. {@code pointAt} maps the dragged handle's position to world space. */
  void pin(Vector2dc position, Function<Vector2dc, Optional<Vector3dc>> pointAt) {
    canvas.marker(position.x(), position.y());
    handle(new Handle(position, new Handle.MovePin(pointAt)));
  }

  PaintResult.Diagram finish() {
    pendingLabels.forEach(Runnable::run);
    canvas.clip(canvas.bounds());
    return new PaintResult.Diagram(
        String.join("; ", texts),
        canvas.bounds().width(),
        framing,
        handles.stream().filter(handle -> contains(handle.position(), 0)).toList());
  }

  List<LabelLayout.Label> labels() {
    return layout.labels();
  }

  List<Line2D> protectedLines() {
    return protectedLines;
  }

  private void keepClear(Vector2dc from, Vector2dc to) {
    clip(from, to, 0)
        .ifPresent(
            line -> {
              layout.keepClear(line);
              protectedLines.add(line);
            });
  }

  static Path2D path(List<Vector2d> points) {
    Path2D path = new Path2D.Double();
    points.stream()
        .filter(Vector2d::isFinite)
        .forEach(point -> PanelCanvas.extend(path, point.x, point.y));
    return path;
  }
}
