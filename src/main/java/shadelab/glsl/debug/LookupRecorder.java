package shadelab.glsl.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.vm.Instruction;
import shadelab.glsl.vm.Op;
import shadelab.glsl.vm.RegisterFile;
import shadelab.glsl.vm.RegisterType;
import shadelab.glsl.vm.TextureUnit;

/**
 * Records the texture lookups of lane 0 for the {@link Tracer}. The virtual machine also runs a
 * lookup for lanes that did not take the lookup's branch. A lookup is therefore pending until the
 * probe after it shows that lane 0 really made the call.
 */
final class LookupRecorder {
  private static final int MAX_LOOKUPS = 4096;

  private final List<TextureUnit> textures;
  private final List<Pending> pending = new ArrayList<>();
  private final List<Trace.Lookup> lookups = new ArrayList<>();

  private record Pending(int unit, Trace.Coordinates at) {}

  LookupRecorder(List<TextureUnit> textures) {
    this.textures = textures;
  }

  List<Trace.Lookup> lookups() {
    return lookups;
  }

  /** Notes a {@link Op#SAMPLE} or {@link Op#FETCH} instruction that has just run. */
  void observe(Instruction instruction, RegisterFile registers) {
    boolean fetches = instruction.op() == Op.FETCH;
    int[] bits =
        IntStream.of(instruction.operands())
            .map(in -> registers.bits(fetches ? RegisterType.INTS : RegisterType.FLOATS, in, 0))
            .toArray();
    pending.add(
        new Pending(
            instruction.payload(),
            fetches
                ? new Trace.Coordinates((float) bits[0], (float) bits[1], 0, (float) bits[2], true)
                : new Trace.Coordinates(
                    Float.intBitsToFloat(bits[0]),
                    Float.intBitsToFloat(bits[1]),
                    Float.intBitsToFloat(bits[2]),
                    Float.intBitsToFloat(bits[3]),
                    false)));
  }

  /**
   * Records the pending lookups as the lookups of a call. If the shader chooses the sampler while
   * it runs, the virtual machine reads every texture. Such a call is not recorded, because the
   * chosen texture is unknown.
   */
  void assignPendingTo(Trace.Evaluation call) {
    if (call.expression() instanceof Expr.BuiltInCall
        && lookups.size() < MAX_LOOKUPS
        && pending.stream().allMatch(read -> read.unit() == pending.get(0).unit())) {
      pending.forEach(
          read -> lookups.add(new Trace.Lookup(call, textures.get(read.unit()), read.at())));
    }
  }

  void dropPending() {
    pending.clear();
  }
}
