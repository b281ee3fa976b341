package shadelab.glsl.lower;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.IntList;
import shadelab.glsl.ast.BuiltIn;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.ExprPrinter;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.vm.Op;
import shadelab.glsl.vm.ProgramBuilder;
import shadelab.glsl.vm.TextureUnit;

/**
 * Lowers expressions. The result of an expression is an array with one value of the {@link
 * ProgramBuilder} for each component.
 */
final class ExpressionLowering {

  /** The functions that return an ordinary number when an argument is NaN. */
  private static final Set<BuiltIn> HIDES_NAN =
      Set.of(BuiltIn.MIN, BuiltIn.MAX, BuiltIn.CLAMP, BuiltIn.SMOOTHSTEP);

  private final Lowering lowering;
  private final ProgramBuilder code;
  private final Slots slots;
  private final VariableStorage memory;
  private final Instrumentation instrumentation;
  private final Algebra math;
  private final MathFunctions functions;
  private final TextureFunctions textures;

  ExpressionLowering(Lowering lowering, List<TextureUnit> bound) {
    this.lowering = lowering;
    code = lowering.code;
    slots = lowering.slots;
    memory = lowering.memory;
    instrumentation = lowering.instrumentation;
    math = new Algebra(code);
    functions = new MathFunctions(math);
    textures = new TextureFunctions(math, bound, this::changePerSample);
  }

  int[] evaluate(Expr e) {
    lowering.countWork(e.at(), e.type().size());
    // An assignment records its value itself, before it writes that value to its target.
    return e instanceof Expr.Assign assign
        ? assign(assign)
        : instrumentation.evaluated(e, compute(e));
  }

  private int[] compute(Expr e) {
    if (e instanceof Expr.Literal literal) {
      return memory.constants(e.type(), literal.bits());
    } else if (e instanceof Expr.Unary unary) {
      return Algebra.componentWise(
          evaluate(unary.operand()),
          x ->
              switch (unary.operator()) {
                case NEGATE -> math.negate(e.type().scalar(0), x);
                case NOT -> code.not(x);
                case COMPLEMENT -> code.apply(Op.BIT_XOR, x, code.intConstant(-1));
              });
    } else if (e instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (e instanceof Expr.Conditional conditional) {
      return conditional(
          e.type(),
          evaluate(conditional.condition())[0],
          () -> evaluate(conditional.ifTrue()),
          () -> evaluate(conditional.ifFalse()));
    } else if (e instanceof Expr.Sequence sequence) {
      evaluate(sequence.first());
      return evaluate(sequence.last());
    } else if (e instanceof Expr.Construct construct) {
      return construct(construct);
    } else if (e instanceof Expr.Call call) {
      return lowering.statements().call(call);
    } else if (e instanceof Expr.BuiltInCall call) {
      return builtIn(call);
    }
    return read(e, lvalue(e));
  }

  /**
   * Returns the slots that an expression refers to. A computed value is first stored in new
   * temporary slots.
   */
  LValue lvalue(Expr e) {
    LValue lvalue;
    if (e instanceof Expr.VariableRef read) {
      lvalue = memory.of(read.variable());
    } else if (e instanceof Expr.Member member) {
      lvalue = lvalue(member.base()).slice(member.offset(), e.type().size());
    } else if (e instanceof Expr.Swizzle swizzle) {
      lvalue = lvalue(swizzle.base()).swizzle(swizzle.indices());
    } else if (e instanceof Expr.Index index) {
      lvalue = element(index);
    } else {
      lvalue = memory.allocateWith(evaluate(e));
    }
    lowering.countWork(
        e.at(), lvalue.candidates().size() == 1 ? 1 : lvalue.candidates().size() * lvalue.size());
    return lvalue;
  }

  /** Records a variable's value for the debugger, after a write to all or part of the variable. */
  void recordWrite(Probe.Event kind, Position at, Expr target, int[] values) {
    Variable variable = target.rootVariable().orElseThrow();
    if (instrumentation.isRecorded(variable.name())) {
      boolean recordsAll = variable.type().size() <= Watch.MAX_RECORDED_SIZE;
      instrumentation.probe(
          kind,
          at,
          variable.name(),
          recordsAll ? variable.type() : target.type(),
          recordsAll ? memory.of(variable).read(code, slots) : values);
    }
  }

  private int[] read(Expr e, LValue lvalue) {
    // Copying a partly initialized struct or array is allowed, so only basic types are checked.
    if (instrumentation.checksUndefined() && e.type() instanceof Type.Basic) {
      instrumentation.substitutedIf(
          code.not(math.all(lvalue.initializedMasks(code, slots))),
          e.at(),
          () -> ExprPrinter.quoted(e) + " is read before it is given a value");
    }
    return lvalue.read(code, slots);
  }

  private LValue element(Expr.Index e) {
    LValue base = lvalue(e.base());
    int index = evaluate(e.index())[0];
    int last = base.size() / e.type().size() - 1;
    // A negative index is a very large unsigned number, so one comparison checks both ends.
    int outside = math.less(Scalar.UINT, code.intConstant(last), index);
    instrumentation.substitutedIf(
        outside,
        e.at(),
        () ->
            "the index "
                + ExprPrinter.quoted(e.index())
                + " is outside "
                + ExprPrinter.quoted(e.base())
                + ", whose indices go from 0 to "
                + last);
    int clamped =
        math.min(
            Scalar.INT, math.max(Scalar.INT, index, code.intConstant(0)), code.intConstant(last));
    return base.element(code, clamped, e.type().size());
  }

  private int[] binary(Expr.Binary e) {
    int[] left = evaluate(e.left());
    if (e.operator() == Operator.AND || e.operator() == Operator.OR) {
      Supplier<int[]> right = () -> evaluate(e.right());
      boolean isAnd = e.operator() == Operator.AND;
      return conditional(
          Type.Basic.BOOL,
          isAnd ? left[0] : code.not(left[0]),
          right,
          () -> new int[] {isAnd ? ProgramBuilder.FALSE : ProgramBuilder.TRUE});
    }
    return combine(e.operator(), e.left().type(), left, e.right(), evaluate(e.right()), e.at());
  }

  private int[] combine(
      Operator operator, Type leftType, int[] left, Expr right, int[] values, Position at) {
    code.setSource(at, operator.symbol());
    if ((operator == Operator.DIVIDE || operator == Operator.REMAINDER)
        && leftType.scalar(0).isInteger()) {
      instrumentation.undefinedIf(
          IntStream.of(values)
              .map(value -> math.equal(value, code.intConstant(0)))
              .reduce(ProgramBuilder.FALSE, code::or),
          at,
          () -> "a whole number is divided by " + ExprPrinter.quoted(right) + ", which is 0");
    }
    return math.binary(operator, leftType, left, right.type(), values);
  }

  /**
   * Lowers a choice between two values. Each alternative has side effects only in the lanes that
   * choose it.
   */
  private int[] conditional(
      Type type, int condition, Supplier<int[]> ifTrue, Supplier<int[]> ifFalse) {
    LValue result = memory.allocateWith(memory.constants(type, new int[type.size()]));
    slots.when(
        condition, () -> result.write(code, slots, ifTrue.get(), unused -> ProgramBuilder.TRUE));
    slots.when(
        code.not(condition),
        () -> result.write(code, slots, ifFalse.get(), unused -> ProgramBuilder.TRUE));
    return result.read(code, slots);
  }

  private int[] assign(Expr.Assign e) {
    LValue target = lvalue(e.target());
    if (instrumentation.recordsTargets()) {
      instrumentation.evaluated(e.target(), target.read(code, slots));
    }
    int[] values = evaluate(e.value());
    int[] old = values;
    if (e.operator().isPresent()) {
      old = read(e.target(), target);
      values = combine(e.operator().orElseThrow(), e.type(), old, e.value(), values, e.at());
    }
    values = instrumentation.evaluated(e, values);
    target.write(code, slots, values, unused -> ProgramBuilder.TRUE);
    recordWrite(Probe.Event.ASSIGNED, e.at(), e.target(), values);
    return e.returnsOldValue() ? old : values;
  }

  private int[] construct(Expr.Construct e) {
    IntList components = new IntList();
    for (Expr argument : e.children()) {
      int[] values = evaluate(argument);
      for (int i = 0; i < values.length; i++) {
        components.add(
            e.type() instanceof Type.Basic basic
                ? math.convert(values[i], argument.type().scalar(i), basic.base())
                : values[i]);
      }
    }
    if (!(e.type() instanceof Type.Basic type)) {
      return components.toArray();
    }
    Type.Basic first = (Type.Basic) e.children().get(0).type();
    return IntStream.range(0, type.size())
        .map(
            i -> {
              int column = i / type.rows();
              int row = i % type.rows();
              if (type.isMatrix() && first.isMatrix()) {
                return column < first.columns() && row < first.rows()
                    ? components.get(column * first.rows() + row)
                    : math.number(column == row ? 1 : 0);
              }
              return components.size() > 1
                  ? components.get(i)
                  : type.isMatrix() && column != row ? math.number(0) : components.get(0);
            })
        .toArray();
  }

  private int[] builtIn(Expr.BuiltInCall e) {
    BuiltIn function = e.function();
    return switch (BuiltInFamily.of(function)) {
      case PER_COMPONENT ->
          functions.perComponent(function, firstType(e), checkArguments(e, arguments(e)));
      case OF_VECTORS -> functions.ofVectors(function, firstType(e), arguments(e));
      case DERIVATIVE -> Algebra.componentWise(arguments(e)[0], x -> derivative(function, x));
      case TEXTURE -> textures.apply(e, arguments(e));
      case WITH_OUTPUT -> modf(e);
    };
  }

  private static Type.Basic firstType(Expr.BuiltInCall e) {
    return (Type.Basic) e.children().get(0).type();
  }

  private int[][] arguments(Expr.BuiltInCall e) {
    int[][] in = new int[e.children().size()][];
    for (int i = 0; i < in.length; i++) {
      in[i] = evaluate(e.children().get(i));
    }
    code.setSource(e.at(), e.name());
    return in;
  }

  private int[] modf(Expr.BuiltInCall e) {
    int[] x = evaluate(e.children().get(0));
    int[] integerPart = Algebra.componentWise(x, functions::truncate);
    lvalue(e.children().get(1)).write(code, slots, integerPart, unused -> ProgramBuilder.TRUE);
    recordWrite(Probe.Event.PASSED, e.at(), e.children().get(1), integerPart);
    return Algebra.componentWise(x, integerPart, math::subtract);
  }

  /**
   * Emits checks for the arguments that the debugger should warn about, and returns all the
   * arguments unchanged.
   */
  private int[][] checkArguments(Expr.BuiltInCall e, int[][] in) {
    BuiltIn function = e.function();
    if (function == BuiltIn.POW && instrumentation.checksUndefined()) {
      instrumentation.undefinedIf(
          IntStream.of(in[0]).map(functions::isNegative).reduce(ProgramBuilder.FALSE, code::or),
          e.at(),
          () ->
              "`pow` is given a negative number, "
                  + ExprPrinter.quoted(e.children().get(0))
                  + "; use `max(…, 0.0)` if a negative number should count as 0, or write `x * x`"
                  + " to square a number that may be negative");
    }
    if (HIDES_NAN.contains(function)
        && instrumentation.checksUndefined()
        && e.type().scalar(0) == Scalar.FLOAT) {
      int[] components = Stream.of(in).flatMapToInt(IntStream::of).toArray();
      instrumentation.substitutedIf(
          IntStream.of(components)
              .map(x -> code.apply(Op.IS_NAN, x))
              .reduce(ProgramBuilder.FALSE, code::or),
          e.at(),
          () -> "`" + e.name() + "` is given NaN (not a number), so its result is undefined",
          components);
    }
    return in;
  }

  /**
   * Returns the change in a value from one sample to the next, for choosing a mipmap level. In a
   * supersampled picture the level depends on the spacing of the samples, not of the pixels. The
   * sign of the result is arbitrary. A vertex has no neighbours, so the result is 0 in a vertex
   * shader, which selects the finest level.
   */
  private int changePerSample(int value, int axis) {
    return lowering.derivativeScale(axis).isPresent()
        ? functions.derivative(value, axis, math.number(1))
        : math.number(0);
  }

  private int derivative(BuiltIn function, int x) {
    return function == BuiltIn.FWIDTH
        ? math.add(code.apply(Op.ABS, derivative(x, 0)), code.apply(Op.ABS, derivative(x, 1)))
        : derivative(x, function == BuiltIn.D_FDX ? 0 : 1);
  }

  /**
   * Returns the change in a value for each pixel of the final picture. {@code gl_FragCoord} is
   * measured in the same unit.
   */
  private int derivative(int value, int axis) {
    return lowering
        .derivativeScale(axis)
        .map(side -> functions.derivative(value, axis, side))
        .orElse(math.number(0));
  }
}
