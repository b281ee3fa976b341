package shadelab.generator;

import static shadelab.generator.Vec.vec;

import java.util.function.ToDoubleBiFunction;
import shadelab.generator.Spine.Knot;
import shadelab.generator.Spine.Ring;

/** A solid, given by roughly the distance to its surface: negative inside. */
@FunctionalInterface
interface Field {
  /** Farther than any blend or relief reaches, so that beyond it a bound can stand for a tube. */
  double REACH = 0.2;

  double at(Vec point);

  static Field sphere(Vec centre, double radius) {
    return point -> point.distance(centre) - radius;
  }

  /** The ellipsoid's equation divided by its gradient, which is a distance near the surface. */
  static Field ellipsoid(Vec centre, Vec radii) {
    return point -> {
      Vec offset = point.minus(centre);
      Vec scaled = vec(offset.x() / radii.x(), offset.y() / radii.y(), offset.z() / radii.z());
      double slope =
          vec(scaled.x() / radii.x(), scaled.y() / radii.y(), scaled.z() / radii.z()).length();
      return slope == 0 ? -radii.x() : scaled.length() * (scaled.length() - 1) / slope;
    };
  }

  /** A cone with round ends. */
  static Field cone(Knot from, Knot to) {
    Vec axis = to.centre().minus(from.centre());
    return point -> {
      double t = Curves.clamp01(point.minus(from.centre()).dot(axis) / axis.dot(axis));
      return point.distance(from.centre().plus(axis, t))
          - Curves.mix(from.radius(), to.radius(), t);
    };
  }

  static Field tube(Knot... knots) {
    return tube(Spine.through(knots), (ring, point) -> 0);
  }

  /** A tube whose skin is raised by a relief, given a point and the cross-section it lies in. */
  static Field tube(Spine spine, ToDoubleBiFunction<Ring, Vec> relief) {
    Vec low = spine.rings().stream().map(Ring::centre).reduce(Vec::min).orElseThrow();
    Vec high = spine.rings().stream().map(Ring::centre).reduce(Vec::max).orElseThrow();
    double thickest = spine.rings().stream().mapToDouble(Ring::radius).max().orElseThrow();
    return point -> {
      double bound = point.distance(point.max(low).min(high)) - thickest;
      if (bound > REACH) {
        return bound;
      }
      Ring ring = spine.nearest(point);
      double distance = point.distance(ring.centre()) - ring.radius();
      return distance > REACH ? distance : distance - relief.applyAsDouble(ring, point);
    };
  }

  default Field with(Field other, double blend) {
    return point -> Curves.smoothMin(at(point), other.at(point), blend);
  }

  default Field within(Field other, double blend) {
    return point -> Curves.smoothMax(at(point), other.at(point), blend);
  }

  default Field without(Field other, double blend) {
    return within(point -> -other.at(point), blend);
  }

  /** The half at positive x, and its mirror image. */
  default Field mirroredInX() {
    return point -> at(vec(Math.abs(point.x()), point.y(), point.z()));
  }

  default Field mirroredInZ() {
    return point -> at(vec(point.x(), point.y(), Math.abs(point.z())));
  }

  default Field turned(Vec axis, double degrees) {
    Vec x = Vec.X.turned(axis, degrees);
    Vec y = Vec.Y.turned(axis, degrees);
    Vec z = Vec.Z.turned(axis, degrees);
    return point -> at(vec(point.dot(x), point.dot(y), point.dot(z)));
  }

  default Field placed(Vec origin, double scale) {
    return point -> scale * at(point.minus(origin).times(1 / scale));
  }

  /** The outward normal, blind to detail finer than {@code step}. */
  default Vec normal(Vec point, double step) {
    return vec(
            at(point.plus(Vec.X, step)) - at(point.plus(Vec.X, -step)),
            at(point.plus(Vec.Y, step)) - at(point.plus(Vec.Y, -step)),
            at(point.plus(Vec.Z, step)) - at(point.plus(Vec.Z, -step)))
        .unit();
  }
}
