package shadelab.inspect.pixel;

import java.util.Optional;
import org.joml.Vector3d;
import shadelab.render.Frame;
import shadelab.render.raster.Projection;
import shadelab.scene.Camera;
import shadelab.scene.Vec3;

/**
 * The position that the user has pinned for inspection. While the camera is still, the pin stays on
 * its pixel, and follows any surface that appears there. While the camera moves, the pin stays on
 * its point of the surface, and the pixel changes.
 */
public record Pin(Camera camera, Vec3 point, Vec3 normal) {
  /**
   * The tolerance along the ray, in pixel widths. A surface that is farther than this from the
   * pinned point is a different surface.
   */
  private static final double SAME_SURFACE = 12;

  /** The distance from a pixel's centre, in pixels, within which the pin counts as centred. */
  private static final double CENTERED_TOLERANCE = 1e-4;

  private static final int CENTERING_ITERATIONS = 16;

  /** Pins a pixel of a frame. */
  public static Pin at(Frame frame, Pixel pixel) {
    Optional<PixelReport.Hit> hit = PixelExplainer.explainLighting(frame, pixel).hit();
    Camera camera = frame.scene().camera();
    Vector3d point =
        view(frame)
            .unproject(
                pixel.x() + 0.5,
                pixel.y() + 0.5,
                hit.map(PixelReport.Hit::distance).orElse(camera.distance()));
    return new Pin(
        camera, Vec3.of(point), Vec3.of(hit.map(PixelReport.Hit::normal).orElse(new Vector3d())));
  }

  /** Pins a pixel whose surface is not known yet. {@link #updatedFor} finds the surface later. */
  public static Pin through(Camera camera, int width, int height, Pixel pixel) {
    Vector3d point =
        Projection.of(camera, width, height)
            .unproject(pixel.x() + 0.5, pixel.y() + 0.5, camera.distance());
    return new Pin(camera, Vec3.of(point), new Vec3(0, 0, 0));
  }

  /**
   * Returns the pixel that shows the pinned point, or nothing if the point is outside the picture.
   */
  public Optional<Pixel> pixelIn(Frame frame) {
    return pixelIn(view(frame));
  }

  public Optional<Pixel> pixelIn(Projection view) {
    Vector3d projected = view.project(point.vector());
    Pixel pixel = new Pixel((int) Math.floor(projected.x), (int) Math.floor(projected.y));
    return projected.z > 0 && pixel.isIn(view.width(), view.height())
        ? Optional.of(pixel)
        : Optional.empty();
  }

  /**
   * Returns the camera, turned by less than a pixel so that a pixel's centre falls exactly on the
   * pin. The numbers for the pin are then the same in a picture of any size. If the eye has moved
   * since the pin was set, the camera is returned unchanged.
   */
  public Camera centeredCamera(Camera original, int width, int height) {
    Optional<Pixel> pixel =
        pixelIn(Projection.of(original, width, height))
            .filter(unused -> original.position().equals(camera.position()));
    Camera turned = original;
    // Turning the camera moves the picture's edges more than its centre, so each iteration removes
    // only a part of the error.
    for (int round = 0; round < CENTERING_ITERATIONS && pixel.isPresent(); round++) {
      Projection view = Projection.of(turned, width, height);
      Vector3d projected = view.project(point.vector());
      double right = projected.x - pixel.orElseThrow().x() - 0.5;
      double down = projected.y - pixel.orElseThrow().y() - 0.5;
      if (Math.hypot(right, down) < CENTERED_TOLERANCE) {
        break;
      }
      turned =
          original.withPositionAndTarget(
              original.position(),
              Vec3.of(
                  view.unproject(
                      width / 2.0 + 0.7 * right, height / 2.0 + 0.7 * down, original.distance())));
    }
    return turned;
  }

  /**
   * Returns whether the frame shows a different surface, or no surface, where the pinned point
   * should be.
   */
  public boolean isHiddenIn(Frame frame) {
    double distance = view(frame).project(point.vector()).z;
    return hitIn(frame)
        .map(
            hit ->
                Math.abs(hit.distance() - distance) > SAME_SURFACE * view(frame).pixelAt(distance))
        .orElse(true);
  }

  /** Returns the surface that the pin's pixel shows. */
  public Optional<PixelReport.Hit> hitIn(Frame frame) {
    return pixelIn(frame).flatMap(pixel -> PixelExplainer.explainLighting(frame, pixel).hit());
  }

  /** Returns the pin, updated for a newly drawn frame. */
  public Pin updatedFor(Frame frame) {
    Camera now = frame.scene().camera();
    Optional<Pin> pinAtPixel = pixelIn(frame).map(pixel -> at(frame, pixel));
    if (!isHiddenIn(frame)) {
      return new Pin(now, point, pinAtPixel.orElseThrow().normal);
    }
    boolean still = now.position().equals(camera.position());
    // Slide the point along its own ray. A pin that was set at another picture size then keeps
    // exactly the same position in the picture.
    return pinAtPixel
        .filter(unused -> still)
        .map(pin -> new Pin(now, alongRay(now, pin.point), pin.normal))
        .orElse(this);
  }

  private Vec3 alongRay(Camera from, Vec3 reference) {
    Vector3d eye = from.position().vector();
    Vector3d ray = point.vector().sub(eye);
    return Vec3.of(
        ray.mul(reference.vector().sub(eye).dot(from.forward()) / ray.dot(from.forward()))
            .add(eye));
  }

  private static Projection view(Frame frame) {
    return Projection.of(frame.scene().camera(), frame.request().width(), frame.request().height());
  }
}
