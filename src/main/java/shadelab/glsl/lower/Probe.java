package shadelab.glsl.lower;

import java.util.Optional;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Type;
import shadelab.glsl.preprocess.Position;

/**
 * A point in a shader at which the debugger records a step.
 *
 * @param name the variable or function that the step is about, or an empty string
 * @param type the type of the recorded value
 * @param function the name of the enclosing function
 * @param depth the depth of the call stack, which is 0 in {@code main}
 * @param expression the expression whose value is recorded, if the event is {@code EVALUATED}
 */
public record Probe(
    Event event,
    Position at,
    String name,
    Type type,
    String function,
    int depth,
    Optional<Expr> expression) {
  /** The event that a probe records. */
  public enum Event {
    /** An input or a uniform received its value. */
    GIVEN,
    /** An assignment ran, or a declaration with an initializer ran. */
    ASSIGNED,
    /**
     * An argument was copied to a parameter, or an {@code out} parameter was copied back to its
     * argument.
     */
    PASSED,
    /**
     * An expression gave a scalar, a vector or a matrix. For an assignment, the value is the new
     * value of the assignment's target.
     */
    EVALUATED,
    TESTED,
    CALLED,
    RETURNED,
    DISCARDED,
    /** Any other statement ran. */
    REACHED
  }
}
