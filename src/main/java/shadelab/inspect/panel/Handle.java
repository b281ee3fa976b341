package shadelab.inspect.panel;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Vector2dc;
import org.joml.Vector3dc;
import shadelab.scene.parameter.Change;

/**
 * An item in a side view that the user can drag.
 *
 * @param position the position on the canvas, in layout units
 */
public record Handle(Vector2dc position, Action action) {

  /** What a drag of the handle does. */
  public sealed interface Action {}

  /** Moves the inspected light. {@code pivot} is the pinned point, in world space. */
  public record MoveLight(Motion motion, Vector3dc pivot) implements Action {}

  /** Moves the camera. {@code pivot} is the pinned point, in world space. */
  public record MoveEye(Motion motion, Vector3dc pivot) implements Action {}

  /**
   * Moves the pin. The function maps a position on the canvas to a point in world space, or to
   * nothing if the pin cannot go there.
   */
  public record MovePin(Function<Vector2dc, Optional<Vector3dc>> pointAt) implements Action {}

  /**
   * Changes settings. The function maps a position on the canvas to the changes, whose values must
   * be valid for their settings.
   */
  public record ChangeSettings(Function<Vector2dc, List<Change>> changesAt) implements Action {}

  /** The way in which a light or the eye follows its handle. */
  public enum Motion {
    /** The handle is at the subject's true position, and moves freely in the plane. */
    FREE,
    /**
     * The handle represents a subject that is farther away. The subject orbits the pinned point at
     * a constant distance.
     */
    ORBIT,
    /** Only the handle's horizontal position is true, and the subject moves only horizontally. */
    SIDEWAYS,
    /** The subject moves only towards or away from the pinned point. */
    RADIAL
  }

  /** Returns whether the handle stands for a light or an eye that is outside the drawing. */
  public boolean isRemote() {
    return (action instanceof MoveLight light && light.motion() == Motion.ORBIT)
        || (action instanceof MoveEye eye && eye.motion() == Motion.ORBIT);
  }
}
