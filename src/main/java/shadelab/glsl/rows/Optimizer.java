package shadelab.glsl.rows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Drops the work that no result needs, and joins a product and a sum into one pass over the row.
 */
final class Optimizer {
  private final List<Instruction> code;
  private final int[] uses;

  private Optimizer(List<Instruction> built) {
    code = new ArrayList<>(built);
    uses = new int[code.size()];
  }

  /** The instructions under their old numbers, and which of them are still needed. */
  record Result(List<Instruction> code, BitSet live) {}

  static Result optimize(List<Instruction> built, int[] outputs) {
    Optimizer optimizer = new Optimizer(built);
    optimizer.mark(outputs).stream().forEach(optimizer::fuse);
    return new Result(optimizer.code, optimizer.mark(outputs));
  }

  private BitSet mark(int[] outputs) {
    BitSet live = new BitSet();
    Arrays.fill(uses, 0);
    Map<Integer, Integer> carries = new HashMap<>();
    Map<Integer, Integer> enclosing = new HashMap<>();
    Map<Integer, Integer> ends = new HashMap<>();
    Deque<Integer> skips = new ArrayDeque<>();
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int output : outputs) {
      uses[output]++;
      waiting.add(output);
    }
    for (int i = 0; i < code.size(); i++) {
      Op op = code.get(i).op();
      if (!skips.isEmpty() && op != Op.CONSTANT) {
        enclosing.put(i, skips.element());
      }
      switch (op) {
        case CARRY -> carries.put(code.get(i).operands()[0], i);
        case SKIP -> skips.push(i);
        case END_SKIP -> ends.put(skips.pop(), i);
        // A loop that gives nothing must still be found out if it never ends.
        case LOOP, REPEAT, FAULT, PROBE -> waiting.add(i);
        default -> {}
      }
    }
    while (!waiting.isEmpty()) {
      int next = waiting.pop();
      if (!live.get(next)) {
        live.set(next);
        for (int operand : code.get(next).operands()) {
          uses[operand]++;
          waiting.push(operand);
        }
        for (Map<Integer, Integer> needs : List.of(carries, enclosing, ends)) {
          Optional.ofNullable(needs.get(next)).ifPresent(waiting::push);
        }
      }
    }
    return live;
  }

  /** Each form rounds the product and then the sum, so fusing never changes a result. */
  private void fuse(int index) {
    Instruction own = code.get(index);
    int[] in = own.operands();
    int one = Float.floatToRawIntBits(1);
    int minusOne = Float.floatToRawIntBits(-1);
    // Adding −0 changes nothing, not even the sign of a zero.
    int nothing = Float.floatToRawIntBits(-0f);
    if (own.op() == Op.MULTIPLY && isConstant(in[1])) {
      code.set(index, own.as(Op.LINE, new int[] {in[0]}, bits(in[1]), nothing));
    } else if (own.op() == Op.SUBTRACT && isConstant(in[0])) {
      code.set(index, own.as(Op.LINE, new int[] {in[1]}, minusOne, bits(in[0])));
    } else if ((own.op() == Op.ADD || own.op() == Op.SUBTRACT) && isConstant(in[1])) {
      int added = own.op() == Op.ADD ? bits(in[1]) : bits(in[1]) ^ nothing;
      Instruction first = code.get(in[0]);
      code.set(
          index,
          isScaling(in[0])
              ? own.as(Op.LINE, first.operands(), first.constants()[0], added)
              : own.as(Op.LINE, new int[] {in[0]}, one, added));
    } else if (own.op() == Op.ADD) {
      for (int side = 0; side < 2; side++) {
        Instruction product = code.get(in[side]);
        int[] factors = product.operands();
        if (isScaling(in[side])) {
          code.set(
              index,
              own.as(Op.SCALE_ADD, new int[] {factors[0], in[1 - side]}, product.constants()[0]));
        } else if (product.op() == Op.MULTIPLY && uses[in[side]] == 1) {
          code.set(
              index, own.as(Op.MULTIPLY_ADD, new int[] {factors[0], factors[1], in[1 - side]}));
        }
      }
    }
  }

  private boolean isScaling(int value) {
    Instruction made = code.get(value);
    return made.op() == Op.LINE
        && made.constants()[1] == Float.floatToRawIntBits(-0f)
        && uses[value] == 1;
  }

  private boolean isConstant(int value) {
    return code.get(value).op() == Op.CONSTANT;
  }

  private int bits(int value) {
    return code.get(value).payload();
  }
}
