package shadelab.inspect.diagram;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The cube from −1 to 1, partly unfolded into a cross, in an orthographic drawing. The −z face
 * stays in place, its four neighbours turn on their shared edges, and the +z face hangs on the +x
 * face. The viewer also turns, from a view of the cube's corner to a view straight at the −z face.
 *
 * @param unfolded 0 for the closed cube, and 1 for the flat cross
 */
record CubeNet(double unfolded) {
  static final int FACES = 6;

  private static final double YAW = Math.toRadians(36);
  private static final double PITCH = Math.toRadians(20);

  /**
   * Returns a point of the closed cube. The faces are in the order +x, −x, +y, −y, +z and −z, and
   * {@code s} and {@code t} run from −1 to 1 across a face.
   */
  static Vector3d onFace(int face, double s, double t) {
    int axis = face / 2;
    int sign = 1 - 2 * (face % 2);
    // The sign gives every face the same winding as seen from the inside.
    return new Vector3d()
        .setComponent(axis, sign)
        .setComponent((axis + 1) % 3, sign * s)
        .setComponent((axis + 2) % 3, t);
  }

  /** Returns where a point of a face is drawn. x points right, y up, and z towards the viewer. */
  Vector3d drawn(int face, Vector3dc point) {
    double angle = unfolded * Math.PI / 2;
    double sin = Math.sin(angle);
    double cos = Math.cos(angle);
    Vector3d moved = new Vector3d(point);
    if (face < 4) {
      double fromHinge = point.z() + 1;
      moved.setComponent(face / 2, point.get(face / 2) * (1 + fromHinge * sin));
      moved.z = fromHinge * cos - 1;
    } else if (face == 4) {
      double fromHinge = 1 - point.x();
      moved.x = 1 + 2 * sin - fromHinge * Math.cos(2 * angle);
      moved.z = 2 * cos - 1 + fromHinge * Math.sin(2 * angle);
    }
    return turned(moved);
  }

  /** Returns where a point that does not belong to a face is drawn. */
  Vector3d turned(Vector3dc point) {
    return new Vector3d(point).rotateY(-YAW * (1 - unfolded)).rotateX(PITCH * (1 - unfolded));
  }
}
