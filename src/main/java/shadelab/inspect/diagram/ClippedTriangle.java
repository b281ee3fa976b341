package shadelab.inspect.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.overlay.ClippedWireframe;
import shadelab.inspect.overlay.FrustumClipper;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.render.raster.Projection;

/** One triangle that the camera's frustum cuts, which the clipping diagram shows laid flat. */
record ClippedTriangle(FrustumClipper.Result clipping, Projection camera) {
  static final int NEW_VERTEX = Palette.YELLOW;

  /**
   * Returns the cut triangle that shows clipping most clearly. A cut by the near plane is
   * preferred, and then a cut by the far plane. A single cut is preferred to several cuts. Among
   * those, both parts should be as large as possible.
   */
  static Optional<ClippedTriangle> clearest(World world, Projection camera) {
    FrustumClipper clipper = new FrustumClipper(camera);
    return IntStream.range(0, world.triangleCount())
        .mapToObj(triangle -> new ClippedTriangle(clipper.clip(world, triangle), camera))
        .filter(
            one -> one.clipping.outcome() == FrustumClipper.Outcome.CUT && one.smallerPart() > 0)
        .max(
            Comparator.comparing((ClippedTriangle one) -> one.isCutAt(camera.near()))
                .thenComparing(one -> one.isCutAt(camera.far()))
                .thenComparing(one -> one.newVertices().size() == 2)
                .thenComparingDouble(ClippedTriangle::smallerPart));
  }

  /** Returns the colour of the near and far planes, and of the depths that lie on them. */
  static int planeColor(PanelStyle style) {
    return Palette.of(EquationSymbol.Arrow.V, style.dark());
  }

  private List<Vector3dc> newVertices() {
    return clipping.kept().stream()
        .filter(point -> clipping.vertices().stream().noneMatch(vertex -> isSame(point, vertex)))
        .toList();
  }

  void draw(Sketch sketch, Area area) {
    List<Vector3dc> vertices = clipping.vertices();
    List<Vector3dc> added = newVertices();
    sketch.heading(
        "The outlined triangle, laid flat, with depth to the right",
        new Area(area.x(), area.y(), area.width(), 18));
    Vector3d normal = Vectors.normalizeOrZero(areaNormal(vertices));
    Vector3d deeper = new Vector3d(camera.forward()).fma(-camera.forward().dot(normal), normal);
    Vector3d across = deeper.length() > 0.01 ? deeper.normalize() : Vectors.perpendicular(normal);
    Framing framing =
        Sketch.fit(
            CutPlane.along(vertices.get(0), across, normal.cross(across)),
            vertices,
            area.inset(0, 12, 0, -6));
    List<Vector2d> whole = vertices.stream().map(framing::toCanvas).toList();
    List<Vector2d> kept = clipping.kept().stream().map(framing::toCanvas).toList();
    int ink = sketch.style().foreground();
    sketch.fill(whole, Palette.faded(ClippedWireframe.REMOVED, 0.4));
    sketch.fill(kept, ClippedWireframe.CUT);
    sketch.curve(Polygons.closed(whole), 2.2, 0, ink);
    for (int k = 0; k < 3; k++) {
      sketch.dot(whole.get(k), 3.5, ink);
      sketch.label(
          depthOf(vertices.get(k)),
          whole.get(k),
          Sketch.towards(Polygons.centre(whole), whole.get(k)),
          ink);
    }
    for (Vector3dc point : added) {
      Vector2d position = framing.toCanvas(point);
      sketch.outlinedDot(position, 3, NEW_VERTEX);
      if (isAt(point, camera.near()) || isAt(point, camera.far())) {
        sketch.label(
            depthOf(point),
            position,
            Sketch.towards(Polygons.centre(kept), position),
            planeColor(sketch.style()));
      }
    }
  }

  private String depthOf(Vector3dc point) {
    return "z = " + Numbers.brief(camera.project(point).z, 3).replace('-', '−');
  }

  private boolean isCutAt(double depth) {
    return clipping.kept().stream().anyMatch(point -> isAt(point, depth));
  }

  private boolean isAt(Vector3dc point, double depth) {
    return Math.abs(camera.project(point).z - depth) < 1e-6 * depth;
  }

  private boolean isSame(Vector3dc a, Vector3dc b) {
    return a.distance(b) < 1e-6 * a.distance(camera.eye());
  }

  private double smallerPart() {
    double kept = areaNormal(clipping.kept()).length();
    return Math.min(kept, areaNormal(clipping.vertices()).length() - kept);
  }

  /** Returns a flat polygon's normal, with a length of twice the polygon's area. */
  private static Vector3d areaNormal(List<Vector3dc> polygon) {
    Vector3d sum = new Vector3d();
    for (int k = 2; k < polygon.size(); k++) {
      sum.add(
          polygon
              .get(k - 1)
              .sub(polygon.get(0), new Vector3d())
              .cross(polygon.get(k).sub(polygon.get(0), new Vector3d())));
    }
    return sum;
  }
}
