package shadelab.glsl.lower;

import java.util.List;
import shadelab.glsl.rows.Program;

/**
 * A shader as a program. Its inputs are the components of the shader's input variables, in order,
 * and its outputs those that were asked for; an int travels as its bits. Then comes 1 for a lane
 * that was discarded, and last any watched variable's four components and how many of them it has.
 */
public record Lowered(Program program, int discarded, List<Probe> probes, List<Fault> faults) {
  /**
   * The inputs that are +1 where a pixel's neighbour is to its right or above it, and otherwise −1.
   */
  public static final int NEIGHBOUR_ACROSS = -1;

  public static final int NEIGHBOUR_UP = -2;

  /** The number of the first output for the watched variable. */
  public int watched() {
    return discarded + 1;
  }
}
