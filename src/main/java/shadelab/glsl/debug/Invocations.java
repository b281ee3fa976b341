package shadelab.glsl.debug;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import shadelab.glsl.lower.LoweredShader;
import shadelab.glsl.vm.Instruction;
import shadelab.glsl.vm.Op;
import shadelab.glsl.vm.Program;
import shadelab.glsl.vm.VirtualMachine;

/**
 * A shader together with a copy of its inputs for a few pixels or vertices, so that the shader can
 * be run again and again on them.
 *
 * @param inputs the value of each input in each lane, keyed by the input's index
 * @param count the number of lanes
 */
public record Invocations(LoweredShader shader, Map<Integer, float[]> inputs, int count) {
  /** The number of lanes that every program can run at once, whatever its size. */
  public static final int MAX_COUNT = Long.SIZE;

  public static Invocations of(LoweredShader shader, VirtualMachine.Inputs source, int count) {
    Map<Integer, float[]> inputs = new HashMap<>();
    float[] row = new float[Program.MAX_LANES];
    for (Instruction instruction : shader.program().code()) {
      if (instruction.op() == Op.INPUT) {
        source.fill(instruction.payload(), row);
        inputs.put(instruction.payload(), Arrays.copyOf(row, count));
      }
    }
    return new Invocations(shader, inputs, count);
  }
}
