package shadelab.inspect.diagram;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3dc;
import shadelab.base.image.Pictures;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.render.raster.ZBuffer;
import shadelab.render.texture.Albedo;
import shadelab.render.texture.ScanlineFill;
import shadelab.scene.Rgb;

/**
 * The diagram of the scanline fill. It shows the pinned pixel's row on the polygon, the two points
 * where that row crosses the outline, and the three interpolations that give the pixel's colour.
 */
final class ScanlineDiagram {
  /** The room beside the polygon for the labels of the edge points. */
  private static final double SIDE_MARGIN = 52;

  private final PinnedPoint pin;
  private final ScanlineFill.Trace trace;
  private final Sketch sketch;
  private final PictureCrop crop;
  private final List<Vector2d> corners;

  private ScanlineDiagram(PinnedPoint pin, ScanlineFill.Trace trace, PanelCanvas canvas) {
    this.pin = pin;
    this.trace = trace;
    WeightedMean left = alongEdge(trace.left());
    WeightedMean right = alongEdge(trace.right());
    WeightedMean across =
        WeightedMean.of(
            List.of(1 - trace.fraction(), trace.fraction()),
            List.of(left.result(), right.result()));
    sketch =
        Sketch.unframed(
            canvas,
            List.of("Left: " + left.text(), "Right: " + right.text(), "Pin: " + across.text()),
            new Legend(canvas).note("Each colour is written as (red, green, blue)."));
    crop = PictureCrop.ofObject(pin, sketch.area().inset(SIDE_MARGIN, 12, SIDE_MARGIN, 12));
    corners =
        trace.outline().stream()
            .map(vertex -> crop.at(Vectors.at(pin.world().positions(), vertex)))
            .toList();
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    if (!pin.paint().scanline() || !pin.object().vertexColors()) {
      throw new DiagramUnavailable(
          "This diagram needs the polygon shape with its vertex colours. Set Polygon fill to"
              + " Scanline, and click the polygon.");
    }
    ScanlineFill.Trace trace =
        ScanlineFill.trace(
                pin.frame().gBuffer(),
                pin.world().body(pin.triangle()),
                pin.sample().x(),
                pin.sample().y())
            .orElseThrow(
                () ->
                    new DiagramUnavailable(
                        "The scanline fill needs the whole polygon to be in front of the eye."));
    return new ScanlineDiagram(pin, trace, canvas).draw();
  }

  private WeightedMean alongEdge(ScanlineFill.Crossing crossing) {
    return WeightedMean.of(
        List.of(1 - crossing.fraction(), crossing.fraction()),
        ends(crossing).stream().map(corner -> colorOf(corner).numbers()).toList());
  }

  /** Returns the positions in the outline of the two vertices of a crossing's edge. */
  private List<Integer> ends(ScanlineFill.Crossing crossing) {
    return List.of(crossing.edge(), (crossing.edge() + 1) % trace.outline().size());
  }

  private Rgb colorOf(int corner) {
    return pin.vertexColor(trace.outline().get(corner)).orElseThrow();
  }

  private Sketch draw() {
    fill();
    int ink = sketch.style().foreground();
    Vector2d pinned = crop.at(pin.point());
    Vector2d left = crop.at(trace.left().x(), pin.sample().y() + 0.5);
    Vector2d right = crop.at(trace.right().x(), pin.sample().y() + 0.5);
    Vector2d grip = new Vector2d(Math.max(sketch.area().x() + 10, crop.area().x() - 40), pinned.y);
    sketch.line(grip, new Vector2d(crop.area().right() + 40, pinned.y), 1, 0, ink);
    List<ScanlineFill.Crossing> crossings = List.of(trace.left(), trace.right());
    for (ScanlineFill.Crossing crossing : crossings) {
      sketch.outlinedCurve(ends(crossing).stream().map(corners::get).toList(), 2.5, Palette.WHITE);
    }
    sketch.outlinedCurve(List.of(left, right), 2, Palette.WHITE);
    sketch.label("left", left, new Vector2d(-1, -0.6), ink);
    sketch.label("right", right, new Vector2d(1, -0.6), ink);
    sketch.label("scanline", grip, new Vector2d(0.3, 1), ink);
    Set<Integer> used = new TreeSet<>();
    crossings.forEach(crossing -> used.addAll(ends(crossing)));
    for (int corner = 0; corner < corners.size(); corner++) {
      Vector2d position = corners.get(corner);
      sketch.outlinedDot(position, used.contains(corner) ? 6 : 2.5, colorOf(corner).pack());
      if (used.contains(corner)) {
        sketch.label(
            WeightedMean.tuple(colorOf(corner).numbers()),
            position,
            Sketch.towards(Polygons.centre(corners), position),
            ink);
      }
    }
    sketch.outlinedDot(left, 4.5, trace.left().color().pack());
    sketch.outlinedDot(right, 4.5, trace.right().color().pack());
    sketch.pin(pinned, this::pointAt);
    sketch.dot(grip, 4, ink);
    sketch.handle(
        new Handle(
            grip, new Handle.MovePin(pointer -> pointAt(rowThrough(pointer.y(), pinned.x)))));
    return sketch;
  }

  /** Returns the position on a row that is nearest to an x, and is still inside the polygon. */
  private Vector2d rowThrough(double y, double x) {
    return new Vector2d(Polygons.nearestInside(corners, new Vector2d(x, y)).x, y);
  }

  private Optional<Vector3dc> pointAt(Vector2dc pointer) {
    return crop.pointAt(Polygons.nearestInside(corners, pointer));
  }

  /** Draws the renderer's colours. The rows below the scanline are pale, since they come later. */
  private void fill() {
    int background = sketch.style().background();
    ZBuffer zBuffer = pin.frame().zBuffer();
    Albedo albedo = pin.frame().albedo();
    World.Body body = pin.world().body(pin.triangle());
    int pinnedRow = pin.sample().y();
    sketch
        .canvas()
        .shade(
            crop.area(),
            (across, down) -> {
              int x = crop.column(across);
              int y = crop.row(down);
              int triangle = zBuffer.triangle(x, y);
              return triangle < body.firstTriangle() || triangle >= body.endTriangle()
                  ? background
                  : Pictures.mix(background, albedo.at(x, y).pack(), y > pinnedRow ? 0.25 : 1);
            });
  }
}
