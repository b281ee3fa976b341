package shadelab.inspect.diagram;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.inspect.overlay.FrustumClipper;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.PanelCanvas;

/**
 * The diagram of texture mapping. It shows the pinned triangle and the pinned point twice: on the
 * model, and on the flat texture.
 */
final class TextureDiagram {
  private static final double HEADING_HEIGHT = 18;

  private TextureDiagram() {}

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    PinnedTexture texture = PinnedTexture.of(pin);
    WeightedMean mean =
        WeightedMean.of(
            texture.weights(0, 0),
            texture.corners().stream().map(uv -> List.of(uv.x, uv.y)).toList());
    Sketch sketch =
        Sketch.unframed(
            canvas,
            List.of("(u, v) = α × (u₁, v₁) + β × (u₂, v₂) + γ × (u₃, v₃)", "= " + mean.text()),
            new Legend(canvas).line(PictureCrop.MARK, 0, "the pinned triangle"));
    List<Area> halves = sketch.area().split(0.45);
    onModel(sketch, pin, below(sketch, "On the model", halves.get(0)));
    onTexture(sketch, texture, below(sketch, "On the flat texture", halves.get(1)));
    return sketch;
  }

  /** Draws a heading at the top of an area, and returns the rest of the area. */
  private static Area below(Sketch sketch, String heading, Area area) {
    sketch.heading(heading, new Area(area.x(), area.y(), area.width(), HEADING_HEIGHT));
    return area.inset(4, HEADING_HEIGHT, 4, 4);
  }

  private static void onModel(Sketch sketch, PinnedPoint pin, Area area) {
    PictureCrop crop = PictureCrop.ofObject(pin, area);
    crop.draw(sketch);
    List<Vector3dc> visible =
        new FrustumClipper(crop.view()).clip(pin.world(), pin.triangle()).kept();
    crop.mark(sketch, Stream.concat(visible.stream(), visible.stream().limit(1)).toList());
    Vector2d pinned = crop.at(pin.point());
    for (int k = 0; k < 3; k++) {
      Vector3dc vertex = pin.triangleVertices().get(k);
      if (visible.stream()
          .anyMatch(corner -> corner.distance(vertex) < 1e-6 * pin.hit().distance())) {
        number(sketch, k, crop.at(vertex), pinned);
      }
    }
    sketch.pin(pinned, crop.onObject(pin));
  }

  private static void onTexture(Sketch sketch, PinnedTexture texture, Area available) {
    // The texture repeats or is clamped outside the unit square, so more is shown if necessary.
    Area range =
        Polygons.bounds(
            Stream.concat(texture.corners().stream(), Stream.of(new Vector2d(), new Vector2d(1)))
                .toList());
    Area area = available.inset(20, 4, 20, 16).fit(range.width() / range.height());
    PanelCanvas canvas = sketch.canvas();
    double texelsPerPixel =
        texture.image().lengthInTexels(range.width() / Math.max(1, canvas.pixels(area.width())), 0);
    int level = (int) Math.max(0, Math.log(texelsPerPixel) / Math.log(2));
    canvas.shade(
        area, (across, down) -> texture.texel(range.xAt(across), range.yAt(1 - down), level));
    axes(sketch, area, range);
    UnaryOperator<Vector2d> toCanvas =
        uv ->
            new Vector2d(
                area.xAt((uv.x - range.x()) / range.width()),
                area.yAt(1 - (uv.y - range.y()) / range.height()));
    List<Vector2d> corners = texture.corners().stream().map(toCanvas).toList();
    sketch.outlinedCurve(Polygons.closed(corners), 2, PictureCrop.MARK);
    for (int k = 0; k < 3; k++) {
      number(sketch, k, corners.get(k), Polygons.centre(corners));
    }
    List<Vector3dc> vertices = texture.pin().triangleVertices();
    sketch.pin(
        toCanvas.apply(texture.coordinates(0, 0)),
        pointer -> Polygons.pointOn(vertices, corners, pointer));
  }

  private static void axes(Sketch sketch, Area area, Area range) {
    PanelCanvas canvas = sketch.canvas();
    List<String> horizontal =
        List.of(Numbers.brief(range.x(), 2), "u", Numbers.brief(range.right(), 2));
    List<String> vertical =
        List.of(Numbers.brief(range.y(), 2), "v", Numbers.brief(range.bottom(), 2));
    int color = sketch.style().faint();
    for (int i = 0; i < 3; i++) {
      canvas.text(
          horizontal.get(i),
          area.xAt(i / 2.0),
          area.bottom() + 10,
          PanelCanvas.Align.CENTRE,
          color);
      canvas.text(
          vertical.get(i), area.x() - 5, area.yAt(1 - i / 2.0), PanelCanvas.Align.RIGHT, color);
    }
    sketch.protect(new Area(area.x() - 20, area.y() - 7, 20, area.height() + 24));
    sketch.protect(new Area(area.x(), area.bottom(), area.width() + 8, 17));
  }

  private static void number(Sketch sketch, int corner, Vector2d position, Vector2d inside) {
    sketch.outlinedDot(position, 2, PictureCrop.MARK);
    sketch.label(
        "vertex " + (corner + 1),
        position,
        Sketch.towards(inside, position),
        sketch.style().foreground());
  }
}
