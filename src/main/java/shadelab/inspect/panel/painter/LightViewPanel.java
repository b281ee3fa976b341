package shadelab.inspect.panel.painter;

import org.joml.Vector3d;
import shadelab.geometry.Box;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.pixel.PixelReport;
import shadelab.render.Frame;
import shadelab.render.Renderer;
import shadelab.scene.Camera;
import shadelab.scene.Light;
import shadelab.scene.Scene;
import shadelab.scene.Shadows;
import shadelab.scene.Vec3;
import shadelab.scene.parameter.ParameterId;

/** Paints the scene as seen from the inspected light. */
final class LightViewPanel {
  /**
   * The camera's distance for a directional light, in scene widths. At this distance, the camera's
   * rays are almost parallel.
   */
  private static final double DIRECTIONAL_DISTANCE = 40;

  private static final double MAX_FOV = 120;

  private final Renderer renderer = new Renderer();

  PaintResult paint(PanelInput input, PanelCanvas canvas) {
    String name = input.scene().inspectedLight().orElseThrow();
    Legend legend =
        new Legend(canvas).note("The scene as seen from " + input.scene().lightLabel(name));
    Area area = legend.draw().fit(1);
    Scene scene =
        input
            .scene()
            .withCamera(camera(input.scene().lights().get(name), input.frame().world().bounds()))
            .with(ParameterId.SHADOW_METHOD.to(Shadows.Method.NONE))
            .with(ParameterId.SUPERSAMPLE.path().to(1));
    int side = Math.max(1, canvas.pixels(area.width()));
    Frame frame = renderer.draw(scene, side, side);
    canvas.paste(frame.picture(), area);
    canvas.clip(area);
    input
        .report()
        .flatMap(PixelReport::hit)
        .map(hit -> frame.gBuffer().view().project(hit.position()))
        .filter(projected -> projected.z > 0)
        .ifPresent(
            projected -> canvas.marker(area.xAt(projected.x / side), area.yAt(projected.y / side)));
    return new PaintResult.Shown(legend.description());
  }

  private static Camera camera(Light light, Box bounds) {
    double radius = Math.max(1e-6, bounds.diagonal() / 2);
    Vector3d eye =
        light.isDirectional()
            ? bounds.centre().fma(-2 * DIRECTIONAL_DISTANCE * radius, light.axis())
            : light.position().vector();
    double distance = eye.distance(bounds.centre());
    Vector3d target =
        light.type().hasCone() || distance < 1e-6 * radius
            ? new Vector3d(eye).fma(radius, light.axis())
            : bounds.centre();
    double fitting =
        2 * Math.toDegrees(Math.asin(Math.min(1, 0.8 * radius / Math.max(distance, 1e-9))));
    double fov = Math.min(MAX_FOV, light.type().hasCone() ? 2 * light.angle() : fitting);
    return new Camera(
        Vec3.of(eye),
        Vec3.of(target),
        new Vec3(0, 1, 0),
        fov,
        Math.max(radius / 1000, distance - 1.1 * radius),
        distance + 1.1 * radius);
  }
}
