package shadelab.inspect.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.base.image.Picture;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.overlay.ClippedWireframe;
import shadelab.inspect.overlay.LineRasterizer;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.render.raster.Projection;
import shadelab.scene.parameter.ParameterId;

/**
 * The side view of clipping. It shows the camera's frustum and the scene in view space, with depth
 * running to the right. One triangle that the frustum cuts is also shown from the front.
 */
final class ClippingDiagram {
  /** The drawing reaches this many times as deep as the scene, to leave room for the far plane. */
  private static final double EXTRA_DEPTH = 1.15;

  /** The smallest ratio of the far plane's distance to the near plane's distance in a drag. */
  private static final double MIN_RATIO = 1.02;

  private final World world;
  private final Projection camera;
  private final Optional<ClippedTriangle> example;
  private final Sketch sketch;
  private final Area side;
  private final Area closeUp;
  private final Framing framing;

  /** The greatest depth that the drawing shows. */
  private final double reach;

  private ClippingDiagram(PanelInput input, PanelCanvas canvas) {
    world = input.frame().world();
    camera = input.frame().gBuffer().view();
    example = ClippedTriangle.clearest(world, camera);
    sketch =
        Sketch.unframed(
            canvas,
            List.of(
                "The frustum holds the depths from z = "
                    + Numbers.brief(camera.near(), 3)
                    + " to z = "
                    + Numbers.brief(camera.far(), 3)
                    + "."),
            ClippedWireframe.addKey(new Legend(canvas))
                .swatch(ClippedTriangle.NEW_VERTEX, "new vertex"));
    List<Area> parts = sketch.area().split(0.6);
    side = parts.get(0);
    closeUp = parts.get(1);
    // The framing does not depend on the planes, so that it stays still while a plane is dragged.
    List<Vector3dc> framed = new ArrayList<>(List.of(camera.eye()));
    int stride = 1 + world.vertexCount() / 2000;
    for (int vertex = 0; vertex < world.vertexCount(); vertex += stride) {
      framed.add(Vectors.at(world.positions(), vertex));
    }
    reach =
        EXTRA_DEPTH
            * Math.max(
                input.scene().camera().distance(),
                framed.stream().mapToDouble(point -> camera.project(point).z).max().orElseThrow());
    double middle = input.scene().camera().distance();
    framed.addAll(List.of(top(middle), bottom(middle), onAxis(reach)));
    framing =
        Sketch.fit(
            new CutPlane(camera.eye(), camera.forward(), camera.up()),
            framed,
            side.inset(-25, -8, -25, -12));
  }

  static Sketch draw(PanelInput input, PanelCanvas canvas) {
    if (input.frame().world().triangleCount() == 0) {
      throw new DiagramUnavailable("The scene has no triangles to clip.");
    }
    return new ClippingDiagram(input, canvas).draw();
  }

  private Sketch draw() {
    PanelStyle style = sketch.style();
    scene();
    sketch.canvas().clip(side);
    double near = Math.min(camera.near(), reach);
    double far = Math.min(camera.far(), reach);
    sketch.fill(
        Stream.of(top(near), top(far), bottom(far), bottom(near)).map(framing::toCanvas).toList(),
        Palette.faded(Palette.SKY, 0.1));
    Vector2d eye = framing.toCanvas(camera.eye());
    for (Vector3d corner : List.of(top(reach), bottom(reach))) {
      sketch.guide(eye, framing.toCanvas(corner), 1, 0, style.faint());
    }
    sketch.guide(eye, framing.toCanvas(onAxis(reach)), 1, 2, style.faint());
    example.ifPresent(this::markExample);
    sketch.dot(eye, 4.5, style.foreground());
    sketch.label("eye", eye, new Vector2d(-1, -0.5), style.foreground());
    plane(
        "near plane",
        camera.near(),
        ParameterId.CAMERA_NEAR,
        reach / 500,
        camera.far() / MIN_RATIO);
    plane("far plane", camera.far(), ParameterId.CAMERA_FAR, camera.near() * MIN_RATIO, 2 * reach);
    sketch.canvas().clip(sketch.area());
    example.ifPresentOrElse(
        triangle -> triangle.draw(sketch, closeUp),
        () -> sketch.heading("No triangle crosses a plane of the frustum.", closeUp));
    return sketch;
  }

  /** Draws the scene's edges through an orthographic camera that matches the framing. */
  private void scene() {
    PanelCanvas canvas = sketch.canvas();
    Picture picture =
        new Picture(
            Math.max(1, canvas.pixels(side.width())), Math.max(1, canvas.pixels(side.height())));
    Arrays.fill(picture.pixels(), canvas.style().background());
    double distance = world.bounds().diagonal() + world.bounds().centre().distance(camera.eye());
    Projection fromSide =
        new Projection(
            new Vector3d(camera.eye()).fma(distance, camera.right()),
            camera.forward(),
            camera.up(),
            camera.right().negate(new Vector3d()),
            false,
            (side.x() - framing.origin().x()) / framing.scale(),
            (framing.origin().y() - side.y()) / framing.scale(),
            1 / (framing.scale() * canvas.style().scale()),
            0,
            2 * distance,
            picture.width(),
            picture.height());
    ClippedWireframe.draw(
        new LineRasterizer(picture, fromSide, Optional.empty(), 1),
        world,
        world.triangleCount(),
        camera);
    canvas.paste(picture, side);
  }

  /**
   * Marks the example triangle. If a vertex is behind the eye, also shows the wrong place at which
   * the division by its negative depth would draw that vertex.
   */
  private void markExample(ClippedTriangle triangle) {
    List<Vector3dc> vertices = triangle.clipping().vertices();
    int ink = sketch.style().foreground();
    sketch.curve(Polygons.closed(vertices.stream().map(framing::toCanvas).toList()), 2.2, 0, ink);
    vertices.stream()
        .min(Comparator.comparingDouble(vertex -> camera.project(vertex).z))
        .filter(vertex -> camera.project(vertex).z < 0)
        .ifPresent(
            vertex -> {
              Vector2d behind = framing.toCanvas(vertex);
              Vector2d landing =
                  new Vector2d(framing.origin())
                      .lerp(behind, camera.near() / camera.project(vertex).z);
              int color = sketch.style().series(3);
              sketch.line(behind, landing, 1.6, 1, color);
              sketch.dot(behind, 4, color);
              sketch.dot(landing, 4, color);
              sketch.label("vertex behind the eye", behind, Scenery.DOWN, color);
              sketch.label("its wrong projection", landing, Scenery.UP, color);
            });
  }

  /** Draws the near or the far plane, with a handle that moves it between two depths. */
  private void plane(String name, double depth, ParameterId setting, double low, double high) {
    double drawn = Math.min(depth, reach);
    Vector2d grip = framing.toCanvas(top(drawn)).sub(0, 10);
    grip.y = Math.max(grip.y, side.y() + 10);
    Vector2d foot = framing.toCanvas(bottom(drawn)).add(0, 10);
    foot.y = Math.min(foot.y, side.bottom());
    int color = ClippedTriangle.planeColor(sketch.style());
    sketch.line(grip, foot, 2.5, depth > reach ? 2 : 0, color);
    sketch.dot(grip, 4.5, color);
    sketch.label(
        depth > reach ? name + " (farther away)" : name, grip, new Vector2d(-1, -0.4), color);
    sketch.handle(
        new Handle(
            grip,
            new Handle.ChangeSettings(
                pointer -> {
                  double wanted = (pointer.x() - framing.origin().x()) / framing.scale();
                  double allowed =
                      setting == ParameterId.CAMERA_NEAR
                          ? Math.min(high, Math.max(low, wanted))
                          : Math.max(low, Math.min(high, wanted));
                  return List.of(setting.path().to(Numbers.round(allowed, 3)));
                })));
  }

  private Vector3d onAxis(double depth) {
    return new Vector3d(camera.eye()).fma(depth, camera.forward());
  }

  private Vector3d top(double depth) {
    return camera.unproject(camera.width() / 2.0, 0, depth);
  }

  private Vector3d bottom(double depth) {
    return camera.unproject(camera.width() / 2.0, camera.height(), depth);
  }
}
