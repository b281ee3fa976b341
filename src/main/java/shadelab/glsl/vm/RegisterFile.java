package shadelab.glsl.vm;

import java.util.Arrays;

/**
 * The virtual machine's registers. Each register is an array that holds one value for each lane.
 */
public final class RegisterFile {
  final float[][] floats;
  final int[][] ints;
  final long[][] masks;

  /**
   * Four scratch registers that hold the channels of the last texture lookup. Arithmetic that needs
   * several passes also uses these registers for temporary values.
   */
  final float[][] scratch;

  final int lanes;

  RegisterFile(int floatCount, int intCount, int maskCount, int lanes) {
    this.lanes = lanes;
    floats = new float[floatCount][lanes];
    ints = new int[intCount][lanes];
    masks = new long[maskCount][MaskOps.words(lanes)];
    scratch = new float[4][lanes];
  }

  boolean isLargeEnoughFor(Program program) {
    int[] needed = program.registerCounts();
    return lanes >= program.lanes()
        && floats.length >= needed[RegisterType.FLOATS.ordinal()]
        && ints.length >= needed[RegisterType.INTS.ordinal()]
        && masks.length >= needed[RegisterType.MASK.ordinal()];
  }

  /** Returns the bits of one lane of a register. */
  public int bits(RegisterType kind, int register, int lane) {
    return switch (kind) {
      case FLOATS -> Float.floatToRawIntBits(floats[register][lane]);
      case INTS -> ints[register][lane];
      case MASK -> MaskOps.has(masks[register], lane) ? 1 : 0;
      case NONE -> 0;
    };
  }

  /** Overwrites one lane of a register. */
  public void setBits(RegisterType kind, int register, int lane, int bits) {
    switch (kind) {
      case FLOATS -> floats[register][lane] = Float.intBitsToFloat(bits);
      case INTS -> ints[register][lane] = bits;
      case MASK -> {
        long[] words = masks[register];
        long bit = 1L << (lane % Long.SIZE);
        words[lane / Long.SIZE] = (words[lane / Long.SIZE] & ~bit) | (bits == 0 ? 0 : bit);
      }
      case NONE -> {}
    }
  }

  void fill(RegisterType kind, int register, int bits, int count) {
    switch (kind) {
      case FLOATS -> Arrays.fill(floats[register], 0, count, Float.intBitsToFloat(bits));
      case INTS -> Arrays.fill(ints[register], 0, count, bits);
      default -> Arrays.fill(masks[register], -bits);
    }
  }

  /** Returns a register's array, for use with {@link System#arraycopy}. */
  Object array(RegisterType kind, int register) {
    return kind == RegisterType.FLOATS
        ? floats[register]
        : kind == RegisterType.INTS ? ints[register] : masks[register];
  }
}
