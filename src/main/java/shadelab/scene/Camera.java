package shadelab.scene;

import org.joml.Vector3d;
import shadelab.base.Numbers;
import shadelab.geometry.Box;
import shadelab.geometry.Vectors;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.Setting;

/** A pinhole camera. */
public record Camera(
    @Setting(
            id = ParameterId.CAMERA_POSITION,
            label = "Camera position",
            unit = "length",
            initial = "[2.5, 3, 5]",
            slider = {-10, 10},
            help = "The position of the camera, which is also called the eye.",
            basic = true)
        Vec3 position,
    @Setting(
            id = ParameterId.CAMERA_TARGET,
            label = "Camera target",
            unit = "length",
            initial = "[0, 0.9, 0]",
            slider = {-10, 10},
            help = "The point that the camera looks at and orbits around.",
            basic = true)
        Vec3 target,
    @Setting(
            id = ParameterId.CAMERA_UP,
            label = "Camera up direction",
            initial = "[0, 1, 0]",
            slider = {-1, 1},
            help = "The direction that points up in the picture.")
        Vec3 up,
    @Setting(
            label = "Field of view",
            keywords = "zoom lens",
            unit = "degrees",
            initial = "40",
            range = {0.1, 175},
            slider = {10, 120},
            help = "The vertical angle that the camera sees, in degrees.",
            basic = true)
        double fov,
    @Setting(
            id = ParameterId.CAMERA_NEAR,
            label = "Near plane",
            unit = "length",
            initial = "0.1",
            range = {1e-9, 1e12},
            slider = {0.01, 20},
            log = true,
            help =
                "Anything nearer to the camera than this distance is clipped, which means that it"
                    + " is not drawn.")
        double near,
    @Setting(
            id = ParameterId.CAMERA_FAR,
            label = "Far plane",
            unit = "length",
            initial = "100",
            range = {1e-9, 1e12},
            slider = {1, 1000},
            log = true,
            help =
                "Anything farther from the camera than this distance is clipped, which means that"
                    + " it is not drawn.")
        double far) {

  private static final double MAX_PITCH = Math.toRadians(89);
  private static final int DIGITS = 6;

  /** Returns the unit vector in the direction that the camera looks. */
  public Vector3d forward() {
    return Vectors.normalizeOrZero(target.vector().sub(position.vector()));
  }

  /**
   * Returns the unit vector towards the right of the picture. If the camera looks exactly along its
   * up vector, returns a fixed perpendicular vector.
   */
  public Vector3d right() {
    Vector3d right = forward().cross(Vectors.normalizeOrZero(up.vector()));
    return right.length() > 1e-9 ? right.normalize() : Vectors.perpendicular(forward());
  }

  public double distance() {
    return position.vector().distance(target.vector());
  }

  /**
   * Returns the camera rotated around its target. The angles are in radians, and the pitch stops
   * just before the camera is directly above or below the target.
   */
  public Camera orbit(double yaw, double pitch) {
    Vector3d axis = Vectors.normalizeOrZero(up.vector());
    double height = Math.asin(Numbers.clamp(-forward().dot(axis), -1, 1));
    double rise = Numbers.clamp(height + pitch, -MAX_PITCH, MAX_PITCH) - height;
    Vector3d right = right();
    Vector3d offset =
        position
            .vector()
            .sub(target.vector())
            .rotateAxis(-rise, right.x, right.y, right.z)
            .rotateAxis(yaw, axis.x, axis.y, axis.z);
    return moved(offset.add(target.vector()), target.vector());
  }

  /**
   * Returns the camera moved sideways and upwards. Both distances are fractions of the picture's
   * height at the target.
   */
  public Camera pan(double sideways, double upwards) {
    double height = 2 * distance() * Math.tan(Math.toRadians(fov) / 2);
    Vector3d shift = right().mul(sideways * height).fma(upwards * height, right().cross(forward()));
    return moved(position.vector().add(shift), target.vector().add(shift));
  }

  /**
   * Returns the camera with its distance to the target multiplied by a factor. The target stays
   * between the near and far planes.
   */
  public Camera zoom(double factor) {
    double newDistance =
        Numbers.clamp(
            distance() * factor, Math.min(distance(), 2 * near), Math.max(distance(), 0.8 * far));
    return moved(target.vector().fma(-newDistance, forward()), target.vector());
  }

  /**
   * Returns a camera that looks in the same direction, from a position at which the whole box fits
   * in the picture.
   */
  public Camera framing(Box box) {
    double radius = box.diagonal() > 1e-6 ? box.diagonal() / 2 : 1;
    double distance = radius / Math.sin(Math.toRadians(fov) / 2);
    Camera placed = moved(box.centre().fma(-distance, forward()), box.centre());
    return new Camera(
        placed.position,
        placed.target,
        up,
        fov,
        Numbers.round(distance / 60, 1),
        Numbers.round(distance * 20, 1));
  }

  /**
   * Returns the camera for a picture with an aspect ratio. For a picture that is taller than it is
   * wide, the field of view grows so that everything in a square picture is still visible.
   */
  public Camera widenedFor(double aspect) {
    double wider = Math.toDegrees(2 * Math.atan(Math.tan(Math.toRadians(fov) / 2) / aspect));
    return aspect >= 1 ? this : new Camera(position, target, up, Math.min(175, wider), near, far);
  }

  public Camera withPositionAndTarget(Vec3 eye, Vec3 aim) {
    return new Camera(eye, aim, up, fov, near, far);
  }

  private Camera moved(Vector3d eye, Vector3d aim) {
    // Keep more digits when the distance to the target is small compared with the distance from the
    // origin.
    int digits = DIGITS + (int) Math.max(0, Math.log10(aim.length() / eye.distance(aim)));
    return withPositionAndTarget(Vec3.of(eye).rounded(digits), Vec3.of(aim).rounded(digits));
  }
}
