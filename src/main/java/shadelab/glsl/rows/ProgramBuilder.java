package shadelab.glsl.rows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import shadelab.glsl.text.Position;

/**
 * Collects instructions, each known by its number. Work on constants is done at once, by the
 * interpreter's own arithmetic, and work that has been asked for before is not done again.
 */
public final class ProgramBuilder {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  private final List<Instruction> code = new ArrayList<>();
  private final Map<Key, Integer> known = new HashMap<>();
  private final List<Key> learnt = new ArrayList<>();
  private final Deque<Integer> scopes = new ArrayDeque<>();
  private final RegisterFile folding = new RegisterFile(4, 4, 4, 1);
  private final boolean foldsToNonFinite;
  private Site site = new Site(Position.START, "");

  private record Key(Op op, int a, int b, int c, int payload) {}

  /**
   * A program that is to be traced leaves in whatever gives NaN or infinity, so that its line can
   * be named.
   */
  public ProgramBuilder(boolean foldsToNonFinite) {
    this.foldsToNonFinite = foldsToNonFinite;
    constant(RowKind.MASK, 0);
    constant(RowKind.MASK, 1);
  }

  /** Blames the instructions that follow. */
  public void at(Position place, String what) {
    site = new Site(place, what);
  }

  public int size() {
    return code.size();
  }

  public RowKind kind(int value) {
    return code.get(value).kind();
  }

  public boolean isConstant(int value) {
    return code.get(value).op() == Op.CONSTANT;
  }

  /** Of a constant. */
  public int bits(int value) {
    return code.get(value).payload();
  }

  public int constant(RowKind kind, int bits) {
    return known.computeIfAbsent(
        new Key(Op.CONSTANT, kind.ordinal(), 0, 0, bits),
        unused -> append(Op.CONSTANT, kind, bits));
  }

  public int number(double value) {
    return constant(RowKind.FLOATS, Float.floatToRawIntBits((float) value));
  }

  public int whole(int value) {
    return constant(RowKind.INTS, value);
  }

  /** An operation with one or two operands and a result of a fixed kind. */
  public int apply(Op op, int... operands) {
    int[] in = operands;
    if (op.commutes() && (isConstant(in[0]) || (in[0] > in[1] && !isConstant(in[1])))) {
      in = new int[] {in[1], in[0]};
    }
    if (isConstant(in[0]) && isConstant(in[in.length - 1])) {
      int bits = fold(op, in);
      if (foldsToNonFinite
          || op.result != RowKind.FLOATS
          || Float.isFinite(Float.intBitsToFloat(bits))) {
        return constant(op.result, bits);
      }
    }
    int simpler = simplified(op, in[0], in[in.length - 1]);
    return simpler >= 0 ? simpler : shared(op, op.result, 0, in);
  }

  public int not(int mask) {
    return apply(Op.NOT, mask);
  }

  public int and(int a, int b) {
    return apply(Op.AND, a, b);
  }

  public int or(int a, int b) {
    return apply(Op.OR, a, b);
  }

  public int select(int mask, int yes, int no) {
    if (mask == TRUE || mask == FALSE || yes == no) {
      return mask == FALSE ? no : yes;
    }
    if (code.get(mask).op() == Op.NOT) {
      return select(code.get(mask).operands()[0], no, yes);
    }
    if (isSelectBy(mask, yes) || isSelectBy(mask, no)) {
      return select(
          mask,
          isSelectBy(mask, yes) ? code.get(yes).operands()[1] : yes,
          isSelectBy(mask, no) ? code.get(no).operands()[2] : no);
    }
    if (kind(yes) == RowKind.MASK) {
      return yes == TRUE
          ? or(mask, no)
          : no == TRUE ? or(not(mask), yes) : or(and(mask, yes), and(not(mask), no));
    }
    return shared(Op.SELECT, kind(yes), 0, mask, yes, no);
  }

  /** The option that {@code choice} numbers, which must be in range in every lane that matters. */
  public int gather(int choice, int[] options) {
    if (IntStream.of(options).allMatch(option -> option == options[0])) {
      return options[0];
    }
    RowKind kind = kind(options[0]);
    if (kind == RowKind.MASK) {
      return not(
          apply(
              Op.INT_EQUAL,
              gather(
                  choice,
                  IntStream.of(options)
                      .map(option -> select(option, whole(1), whole(0)))
                      .toArray()),
              whole(0)));
    }
    if (IntStream.of(options).allMatch(this::isConstant)) {
      code.add(
          new Instruction(
              Op.LOOK_UP,
              kind,
              0,
              new int[] {choice},
              0,
              IntStream.of(options).map(this::bits).toArray(),
              site));
      return code.size() - 1;
    }
    return append(
        Op.GATHER,
        kind,
        0,
        IntStream.concat(IntStream.of(choice), IntStream.of(options)).toArray());
  }

  /** Whether a float can be seen never to be below 0, which spares a check. */
  public boolean isNeverNegative(int value) {
    return isNeverNegative(value, 3);
  }

  /** Adds an instruction as it is, even if there is one like it. */
  public int append(Op op, RowKind kind, int payload, int... operands) {
    code.add(new Instruction(op, kind, 0, operands, payload, Instruction.NONE, site));
    return code.size() - 1;
  }

  /**
   * Starts instructions that may be skipped or repeated, so that nothing after {@link #closeScope}
   * reuses their work.
   */
  public void openScope() {
    scopes.push(learnt.size());
  }

  public void closeScope() {
    List<Key> inside = learnt.subList(scopes.pop(), learnt.size());
    inside.forEach(known::remove);
    inside.clear();
  }

  /** The program that works out some floats. */
  public Program build(int[] outputs, List<TextureUnit> textures, String file) {
    return RegisterAllocator.allocate(Optimizer.optimize(code, outputs), outputs, textures, file);
  }

  private boolean isNeverNegative(int value, int depth) {
    Instruction made = code.get(value);
    IntPredicate operand = index -> depth > 0 && isNeverNegative(made.operands()[index], depth - 1);
    return switch (made.op()) {
      case CONSTANT -> Float.intBitsToFloat(made.payload()) >= 0;
      case ABS, SQRT, EXP2 -> true;
      case MAX -> operand.test(1) || operand.test(0);
      case MIN, ADD, MULTIPLY -> operand.test(0) && operand.test(1);
      default -> false;
    };
  }

  private boolean isSelectBy(int mask, int value) {
    return code.get(value).op() == Op.SELECT && code.get(value).operands()[0] == mask;
  }

  /** An earlier value that is the same, or −1. A constant operand comes last. */
  private int simplified(Op op, int a, int b) {
    return switch (op) {
      case ADD, SUBTRACT, INT_ADD, INT_SUBTRACT -> isConstant(b) && bits(b) == 0 ? a : -1;
      case MULTIPLY, DIVIDE -> b == number(1) ? a : -1;
      case INT_MULTIPLY -> b == whole(1) ? a : -1;
      case AND -> b == TRUE || a == b ? a : b == FALSE || areOpposite(a, b) ? FALSE : -1;
      case OR -> b == FALSE || a == b ? a : b == TRUE || areOpposite(a, b) ? TRUE : -1;
      case NOT -> code.get(a).op() == Op.NOT ? code.get(a).operands()[0] : -1;
      case BITS_TO_FLOAT -> code.get(a).op() == Op.FLOAT_TO_BITS ? code.get(a).operands()[0] : -1;
      default -> -1;
    };
  }

  private boolean areOpposite(int earlier, int later) {
    return code.get(later).op() == Op.NOT && code.get(later).operands()[0] == earlier;
  }

  private int shared(Op op, RowKind kind, int payload, int... in) {
    Key key = new Key(op, in[0], in.length > 1 ? in[1] : -1, in.length > 2 ? in[2] : -1, payload);
    return known.computeIfAbsent(
        key,
        unused -> {
          learnt.add(key);
          return append(op, kind, payload, in);
        });
  }

  private int fold(Op op, int[] in) {
    for (int i = 0; i < in.length; i++) {
      folding.fill(kind(in[i]), i, bits(in[i]), 1);
    }
    Arithmetic.run(
        new Instruction(op, op.result, 2, new int[] {0, in.length - 1}, 0, Instruction.NONE, site),
        folding,
        1);
    return folding.bits(op.result, 2, 0);
  }
}
