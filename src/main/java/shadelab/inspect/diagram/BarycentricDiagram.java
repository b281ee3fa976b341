package shadelab.inspect.diagram;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.render.gbuffer.SimpleInterpolation;
import shadelab.render.raster.Projection;
import shadelab.scene.Rgb;

/**
 * The diagram of barycentric coordinates. It shows the pinned triangle from the front, cut into the
 * three areas whose fractions are the weights of the vertices.
 */
final class BarycentricDiagram {
  private static final List<String> SYMBOLS = List.of("α", "β", "γ");

  private BarycentricDiagram() {}

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    // Affine interpolation measures the areas on the screen, and not on the triangle in 3D.
    boolean affine = pin.frame().gBuffer().isAffine();
    Projection view = pin.frame().gBuffer().view();
    if (affine && pin.triangleVertices().stream().anyMatch(vertex -> view.project(vertex).z <= 0)) {
      throw new DiagramUnavailable("This triangle reaches behind the eye. Click another triangle.");
    }
    UnaryOperator<Vector3dc> measured = point -> affine ? onScreen(view, point) : point;
    List<Vector3dc> vertices = pin.triangleVertices().stream().map(measured).toList();
    CutPlane plane = facing(vertices, view);
    Vector3d weights =
        Polygons.weights(
            vertices.stream().map(plane::project).toList(),
            plane.project(measured.apply(pin.point())));
    List<Rgb> colors = IntStream.range(0, 3).mapToObj(k -> colorOf(pin, k)).toList();
    WeightedMean mean =
        WeightedMean.of(
            List.of(weights.x, weights.y, weights.z), colors.stream().map(Rgb::numbers).toList());
    Sketch sketch =
        Sketch.unframed(
            canvas,
            List.of(
                "α + β + γ = "
                    + mean.weight(0)
                    + " + "
                    + mean.weight(1)
                    + " + "
                    + mean.weight(2)
                    + " = 1",
                "Colour = α × colour 1 + β × colour 2 + γ × colour 3",
                "= " + mean.text()),
            new Legend(canvas)
                .swatch(
                    Rgb.of(
                            SimpleInterpolation.interpolate(
                                weights,
                                colors.get(0).vector(),
                                colors.get(1).vector(),
                                colors.get(2).vector()))
                        .pack(),
                    "the interpolated colour")
                .note("Each weight is a fraction of the whole area."));
    Framing framing = Sketch.fit(plane, vertices, sketch.area().inset(12, 6, 12, 6));
    List<Vector2d> corners = vertices.stream().map(framing::toCanvas).toList();
    Vector2d pinned = framing.toCanvas(measured.apply(pin.point()));
    for (int k = 0; k < 3; k++) {
      List<Vector2d> part = List.of(pinned, corners.get((k + 1) % 3), corners.get((k + 2) % 3));
      sketch.fill(part, Palette.faded(colors.get(k).pack(), 0.4));
      String text = SYMBOLS.get(k) + " = " + mean.weight(k);
      // A label goes beside its subject, so the subject is just above the middle of the area.
      sketch.label(
          text, Polygons.centre(part).sub(0, 10), Scenery.DOWN, sketch.style().foreground());
    }
    sketch.curve(Polygons.closed(corners), 2, 0, sketch.style().foreground());
    for (int k = 0; k < 3; k++) {
      sketch.line(pinned, corners.get(k), 1.3, 0, sketch.style().foreground());
      sketch.outlinedDot(corners.get(k), 6, colors.get(k).pack());
      sketch.label(
          "vertex " + (k + 1) + ", weight " + SYMBOLS.get(k),
          corners.get(k),
          corners.get(k).y < Polygons.centre(corners).y ? Scenery.UP : Scenery.DOWN,
          sketch.style().foreground());
    }
    sketch.pin(pinned, pointer -> Polygons.pointOn(vertices, corners, pointer));
    return sketch;
  }

  /** Returns the triangle's own plane, turned to look as much like the picture as possible. */
  private static CutPlane facing(List<Vector3dc> vertices, Projection view) {
    Vector3dc first = vertices.get(0);
    Vector3d normal =
        Vectors.normalizeOrZero(
            vertices
                .get(1)
                .sub(first, new Vector3d())
                .cross(vertices.get(2).sub(first, new Vector3d())));
    if (normal.dot(view.eye().sub(first, new Vector3d())) < 0) {
      normal.negate();
    }
    Vector3d rightward = new Vector3d(view.right()).fma(-view.right().dot(normal), normal);
    Vector3d across =
        rightward.length() > 0.01 ? rightward.normalize() : Vectors.perpendicular(normal);
    return CutPlane.along(first, across, normal.cross(across));
  }

  private static Vector3dc onScreen(Projection view, Vector3dc point) {
    Vector3d projected = view.project(point);
    return view.unproject(projected.x, projected.y, 1);
  }

  /** Returns a vertex's own colour if it has one, and otherwise its colour in Gouraud shading. */
  private static Rgb colorOf(PinnedPoint pin, int corner) {
    World world = pin.world();
    return pin.vertexColor(world.indices()[3 * pin.triangle() + corner])
        .orElseGet(
            () ->
                pin.lit(
                    world.corner(pin.triangle(), corner),
                    world.cornerNormal(pin.triangle(), corner, pin.eye())));
  }
}
