package shadelab.inspect.diagram;

import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.base.image.Picture;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.render.raster.Projection;

/**
 * A part of the rendered picture that is drawn inside a diagram, so that the diagram can mark
 * things on the model.
 *
 * @param source the part of the picture, in the pixels of {@code view}
 * @param area where that part is drawn on the canvas
 */
record PictureCrop(Picture picture, Projection view, Area source, Area area) {
  /** The colour of the lines that mark something on a picture. */
  static final int MARK = Palette.YELLOW;

  /** The largest number of vertices that are projected to find an object's extent. */
  private static final int MAX_VERTICES = 2000;

  /**
   * Returns the part of the picture that shows the pinned object. That part does not depend on
   * where the pin is, so it stays still while the pin is dragged.
   */
  static PictureCrop ofObject(PinnedPoint pin, Area available) {
    Projection view = pin.frame().gBuffer().view();
    World.Body body = pin.world().body(pin.triangle());
    int stride = 1 + (body.endVertex() - body.firstVertex()) / MAX_VERTICES;
    List<Vector3d> projected =
        IntStream.iterate(body.firstVertex(), v -> v < body.endVertex(), v -> v + stride)
            .mapToObj(vertex -> view.project(Vectors.at(pin.world().positions(), vertex)))
            .toList();
    Rectangle2D part = new Rectangle2D.Double(0, 0, view.width(), view.height());
    if (projected.stream().allMatch(point -> point.z > 0)) {
      Area extent =
          Polygons.bounds(projected.stream().map(point -> new Vector2d(point.x, point.y)).toList());
      double margin = -1 - 0.04 * Math.max(extent.width(), extent.height());
      part = part.createIntersection(extent.inset(margin, margin, margin, margin).rectangle());
    }
    return of(
        pin,
        new Area(
            part.getX(), part.getY(), Math.max(1, part.getWidth()), Math.max(1, part.getHeight())),
        available);
  }

  /** Returns an upright strip through the pin that has the picture's full height. */
  static PictureCrop ofColumn(PinnedPoint pin, Area available) {
    Projection view = pin.frame().gBuffer().view();
    double width = Math.min(view.width(), view.height() * available.width() / available.height());
    double left = Numbers.clamp(pin.sample().x() - width / 2, 0, view.width() - width);
    return of(pin, new Area(left, 0, width, view.height()), available);
  }

  private static PictureCrop of(PinnedPoint pin, Area source, Area available) {
    return new PictureCrop(
        pin.frame().samples(),
        pin.frame().gBuffer().view(),
        source,
        available.fit(source.width() / source.height()));
  }

  void draw(Sketch sketch) {
    sketch.canvas().shade(area, (across, down) -> picture.at(column(across), row(down)));
  }

  int column(double across) {
    return Numbers.clamp((int) source.xAt(across), 0, picture.width() - 1);
  }

  int row(double down) {
    return Numbers.clamp((int) source.yAt(down), 0, picture.height() - 1);
  }

  /** Returns the canvas position of a position in the picture. */
  Vector2d at(double x, double y) {
    return new Vector2d(
        area.xAt((x - source.x()) / source.width()), area.yAt((y - source.y()) / source.height()));
  }

  /** Returns the canvas position of a point, which must be in front of the eye. */
  Vector2d at(Vector3dc point) {
    Vector3d projected = view.project(point);
    return at(projected.x, projected.y);
  }

  /** Marks a line through points on the model. A line that reaches behind the eye is left out. */
  void mark(Sketch sketch, List<Vector3dc> points) {
    if (points.stream().allMatch(point -> view.project(point).z > 0)) {
      sketch.canvas().clip(area);
      sketch.outlinedCurve(points.stream().map(this::at).toList(), 2, MARK);
      sketch.canvas().clip(sketch.area());
    }
  }

  /**
   * Returns the action of a pin that can be dragged anywhere on the pinned object. The covered
   * pixels are copied, because the renderer reuses its buffers during the drag.
   */
  Function<Vector2dc, Optional<Vector3dc>> onObject(PinnedPoint pin) {
    World.Body body = pin.world().body(pin.triangle());
    int[] triangles = pin.frame().zBuffer().triangles();
    BitSet covered = new BitSet();
    for (int i = 0; i < view.width() * view.height(); i++) {
      covered.set(i, triangles[i] >= body.firstTriangle() && triangles[i] < body.endTriangle());
    }
    return position ->
        pointAt(position)
            .filter(
                point -> {
                  Vector3d pixel = view.project(point);
                  return covered.get(((int) pixel.y) * view.width() + (int) pixel.x);
                });
  }

  /** Returns a point on the eye's ray through a canvas position, which is kept inside the crop. */
  Optional<Vector3dc> pointAt(Vector2dc position) {
    return Optional.of(
        view.unproject(
            source.xAt(Numbers.clamp((position.x() - area.x()) / area.width(), 0.001, 0.999)),
            source.yAt(Numbers.clamp((position.y() - area.y()) / area.height(), 0.001, 0.999)),
            1));
  }
}
