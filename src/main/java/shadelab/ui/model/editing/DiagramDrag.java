package shadelab.ui.model.editing;

import java.util.Comparator;
import java.util.Optional;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.pixel.Pin;
import shadelab.inspect.pixel.Pixel;
import shadelab.render.raster.Projection;
import shadelab.scene.Camera;
import shadelab.scene.Light;
import shadelab.scene.Scene;
import shadelab.scene.Vec3;

/**
 * One drag of a handle in a side view. The drag moves the scene's light, the camera or the pin, or
 * changes a setting.
 *
 * @param scene the scene when the drag began
 * @param diagram the diagram when the drag began
 */
public record DiagramDrag(
    SceneEditor editor, Scene scene, PaintResult.Diagram diagram, Handle handle) {
  /**
   * The greatest distance at which the pointer can grab a handle, in the diagram's layout units.
   */
  private static final double GRAB_RADIUS = 16;

  private static final int DIGITS = 5;

  public static Optional<Handle> handleAt(PaintResult.Diagram diagram, Vector2dc position) {
    return diagram.handles().stream()
        .filter(handle -> handle.position().distance(position) < GRAB_RADIUS)
        .min(Comparator.comparingDouble(handle -> handle.position().distance(position)));
  }

  public void begin() {
    editor.beginDrag();
    editor.selection().frozenFraming().set(Optional.of(diagram.framing()));
  }

  /**
   * Ends the drag. The diagram keeps its framing until something else changes, so that it does not
   * jump. If the drag ended at the picture's edge, the diagram needs more room, so it is framed
   * again.
   */
  public void end(boolean atEdge) {
    editor.endDrag();
    if (atEdge) {
      editor.selection().frozenFraming().set(Optional.empty());
    }
  }

  /**
   * Moves the handle to a position in the diagram. {@code width} and {@code height} are the size of
   * each view, in pixels.
   */
  public void moveTo(Vector2dc position, int width, int height) {
    Handle.Action action = handle.action();
    if (action instanceof Handle.MoveLight move) {
      scene.inspectedLight().ifPresent(name -> moveLight(name, move, position));
    } else if (action instanceof Handle.MoveEye move) {
      moveEye(move, position, width, height);
    } else if (action instanceof Handle.MovePin move) {
      Camera widened = scene.camera().widenedFor((double) width / height);
      move.pointAt()
          .apply(position)
          .flatMap(point -> pixelOf(scene.camera(), point, width, height))
          .map(pixel -> Pin.through(widened, width, height, pixel))
          .ifPresent(pin -> editor.selection().pin(Optional.of(pin)));
    } else if (action instanceof Handle.ChangeSettings change) {
      editor.edit(change.changesAt().apply(position));
    }
    // Every edit and every new pin clears the frozen framing, so it is set again.
    editor.selection().frozenFraming().set(Optional.of(diagram.framing()));
  }

  private void moveLight(String name, Handle.MoveLight move, Vector2dc position) {
    Light light = scene.lights().get(name);
    Vector3d from =
        light.isDirectional()
            ? light.axis().mul(-light.direction().vector().length()).add(move.pivot())
            : light.position().vector();
    editor.edit(
        new LightGizmo(scene, name)
            .movedTo(moved(from, move.motion(), move.pivot(), position), move.pivot()));
  }

  private void moveEye(Handle.MoveEye move, Vector2dc position, int width, int height) {
    Camera camera = scene.camera();
    Vec3 eye =
        Vec3.of(moved(camera.position().vector(), move.motion(), move.pivot(), position))
            .rounded(DIGITS);
    Camera kept = camera.withPositionAndTarget(eye, camera.target());
    editor.edit(
        editor.cameraAt(
            kept.distance() > 0 && pixelOf(kept, move.pivot(), width, height).isPresent()
                ? kept
                : camera.withPositionAndTarget(eye, Vec3.of(move.pivot()).rounded(DIGITS))));
  }

  /**
   * Returns the new position of a dragged point. The point moves parallel to the diagram's plane,
   * so its distance from that plane does not change.
   */
  private Vector3d moved(
      Vector3dc from, Handle.Motion motion, Vector3dc pivot, Vector2dc position) {
    Framing framing = diagram.framing();
    Vector3d normal = framing.plane().normal();
    Vector3d offset = from.sub(pivot, new Vector3d());
    Vector3d wanted = framing.point(position).sub(pivot);
    double height = offset.dot(normal);
    offset.fma(-height, normal);
    wanted.fma(-wanted.dot(normal), normal);
    Vector3d next =
        switch (motion) {
          case FREE -> wanted;
          case ORBIT -> wanted.lengthSquared() > 0 ? wanted.normalize(offset.length()) : offset;
          case SIDEWAYS ->
              offset.fma(
                  wanted.sub(offset).dot(framing.plane().across()), framing.plane().across());
          case RADIAL -> offset.mul(Math.max(0.02, wanted.dot(offset) / offset.lengthSquared()));
        };
    return next.fma(height, normal).add(pivot);
  }

  private static Optional<Pixel> pixelOf(Camera camera, Vector3dc point, int width, int height) {
    return new Pin(camera, Vec3.of(point), new Vec3(0, 0, 0))
        .pixelIn(Projection.of(camera.widenedFor((double) width / height), width, height));
  }
}
