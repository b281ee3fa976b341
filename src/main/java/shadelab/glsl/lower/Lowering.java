package shadelab.glsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import shadelab.base.InputException;
import shadelab.base.IntList;
import shadelab.base.Limits;
import shadelab.base.Numbers;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.glsl.vm.Op;
import shadelab.glsl.vm.ProgramBuilder;
import shadelab.glsl.vm.ProgramTemplate;
import shadelab.glsl.vm.RegisterType;
import shadelab.glsl.vm.TextureUnit;

/**
 * Lowers one shader, which means translating its AST into a program for the virtual machine.
 *
 * <p>The program is specialized: {@code int}, {@code bool} and sampler uniforms are compiled in as
 * constants. A loop whose limit is such a uniform can therefore be unrolled.
 */
public final class Lowering {
  /**
   * The limit on the compiler's work, counted in AST nodes and components. Constant folding emits
   * no instructions but still takes time, so a limit on instructions is not enough.
   */
  private static final long MAX_WORK = 30L * Limits.SHADER_OPERATIONS;

  final ProgramBuilder code;
  final Slots slots;
  final VariableStorage memory;
  final Instrumentation instrumentation;
  private final String file;
  private final int maxOperations;
  private final List<TextureUnit> textures;
  private final List<Integer> derivativeScales = new ArrayList<>();
  private @Nullable ExpressionLowering expressions;
  private @Nullable StatementLowering statements;
  private long work;
  private long mergedSlots;
  private Position currentPosition = Position.START;

  /**
   * How much debugging information a program records. {@code CHECKS} flags undefined behaviour, and
   * {@code TRACE} also records every step and the value of every expression. {@code VALUES} records
   * only the values of expressions.
   */
  public enum DebugLevel {
    NONE,
    CHECKS,
    TRACE,
    VALUES
  }

  /** A range of the components of an output variable. */
  public record Output(Variable variable, int from, int count) {
    public static Output of(Variable variable) {
      return new Output(variable, 0, variable.type().size());
    }
  }

  /**
   * The results that a program must compute. Dead code elimination removes the instructions that
   * these results do not need.
   *
   * @param replaceableLines the lines on which each recorded expression gets registers of its own.
   *     An observer of the virtual machine may overwrite those registers, to find out what the
   *     shader would compute if the expression had another value
   */
  public record Options(
      List<Output> outputs,
      DebugLevel debugLevel,
      Optional<Watch> watch,
      Set<Integer> replaceableLines) {
    public Options(List<Output> outputs, DebugLevel debugLevel, Optional<Watch> watch) {
      this(outputs, debugLevel, watch, Set.of());
    }
  }

  /** The parts of a {@link LoweredShader} before the values of the float uniforms are bound. */
  record Unbound(
      ProgramTemplate template,
      List<Scalar> outputTypes,
      List<Probe> probes,
      List<UndefinedBehavior> undefinedBehaviors) {}

  private Lowering(String file, List<TextureUnit> textures, Options options) {
    this.file = file;
    this.textures = textures;
    boolean traced = options.debugLevel() == DebugLevel.TRACE;
    maxOperations =
        (traced || options.debugLevel() == DebugLevel.VALUES ? 5 : 1) * Limits.SHADER_OPERATIONS;
    code = new ProgramBuilder(traced);
    slots = new Slots(code, this::countMerge);
    memory = new VariableStorage(code, slots);
    instrumentation = new Instrumentation(code, slots, options, () -> statements().discarded());
  }

  /** Lowers a shader. Throws an {@link InputException} if the program would be too large. */
  static Unbound lower(String file, TranslationUnit unit, Uniforms uniforms, Options options) {
    return new Lowering(file, uniforms.textures(), options).run(unit, uniforms, options);
  }

  /**
   * Evaluates a constant expression by constant folding, and returns the bits of its components.
   */
  public static int[] evaluateConstant(Expr constant) {
    Lowering lowering =
        new Lowering("", List.of(), new Options(List.of(), DebugLevel.NONE, Optional.empty()));
    return IntStream.of(lowering.expressions().evaluate(constant))
        .map(lowering.code::bits)
        .toArray();
  }

  ExpressionLowering expressions() {
    if (expressions == null) {
      expressions = new ExpressionLowering(this, textures);
    }
    return expressions;
  }

  StatementLowering statements() {
    return requireNonNull(statements);
  }

  /**
   * Returns the input that scales derivatives along a screen axis. Returns empty in a vertex
   * shader, which has no derivatives.
   */
  Optional<Integer> derivativeScale(int axis) {
    return derivativeScales.stream().skip(axis).findFirst();
  }

  long work() {
    return work;
  }

  /**
   * Counts the compiler's work, and throws an {@link InputException} if the shader exceeds a size
   * limit.
   */
  void countWork(Position at, int amount) {
    work += 1 + amount;
    currentPosition = at;
    checkSizeLimits();
  }

  /**
   * Counts the work of merging slots at the end of a branch. Many branches can end at the same
   * point, and each branch may have to merge a whole array.
   */
  private void countMerge(int slotCount) {
    mergedSlots += slotCount;
    checkSizeLimits();
  }

  private void checkSizeLimits() {
    if (work + mergedSlots > MAX_WORK || code.size() > maxOperations) {
      throw new InputException(
          file,
          currentPosition.line(),
          "the shader is too large after its function calls and arrays are expanded; the limit is "
              + Numbers.count(Limits.SHADER_OPERATIONS)
              + " operations");
    }
  }

  private Unbound run(TranslationUnit unit, Uniforms uniforms, Options options) {
    statements = new StatementLowering(this);
    if (unit.stage() == ShaderStage.FRAGMENT) {
      derivativeScales.add(
          code.append(Op.INPUT, RegisterType.FLOATS, LoweredShader.DERIVATIVE_SCALE_X));
      derivativeScales.add(
          code.append(Op.INPUT, RegisterType.FLOATS, LoweredShader.DERIVATIVE_SCALE_Y));
    }
    declareGlobals(unit, uniforms);
    statements.lower(unit.body());
    statements.inline(unit.main(), List.of());
    int discarded = statements.discarded();
    Algebra math = new Algebra(code);
    IntList outputs = new IntList();
    List<Scalar> kinds = new ArrayList<>();
    for (Output output : options.outputs()) {
      Variable variable = output.variable();
      LValue lvalue = memory.of(variable).slice(output.from(), output.count());
      if (unit.stage() == ShaderStage.FRAGMENT || variable.name().equals("gl_Position")) {
        instrumentation.undefinedIf(
            code.not(math.all(lvalue.initializedMasks(code, slots))),
            unit.main().at(),
            () -> "`main` ends without setting all of `" + variable.name() + "`");
      }
      // OpenGL clamps the colours of the fixed-function pipeline before it interpolates them.
      boolean clamped = variable.name().matches("gl_(Front|Back)(Secondary)?Color");
      int[] values =
          Algebra.componentWise(lvalue.read(code, slots), x -> clamped ? math.clamp(x, 0, 1) : x);
      for (int i = 0; i < values.length; i++) {
        Scalar declaredType = variable.type().scalar(output.from() + i);
        Scalar kind = unit.stage() == ShaderStage.FRAGMENT ? Scalar.FLOAT : declaredType;
        kinds.add(kind);
        outputs.add(
            kind == Scalar.FLOAT
                ? math.convert(values[i], declaredType, kind)
                : code.apply(Op.BITS_TO_FLOAT, values[i]));
      }
    }

    outputs.add(math.convert(discarded, Scalar.BOOL, Scalar.FLOAT));
    instrumentation.watchSlots().forEach(slot -> outputs.add(slots.get(slot)));
    return new Unbound(
        code.build(outputs.toArray(), file),
        kinds,
        instrumentation.probes(),
        instrumentation.undefinedBehaviors());
  }

  private void declareGlobals(TranslationUnit unit, Uniforms uniforms) {
    int inputs = 0;
    int components = 0;
    for (Variable variable : unit.globals()) {
      Type type = variable.type();
      countWork(variable.at(), type.size());
      if (variable.storage() == Variable.Storage.INPUT) {
        int first = inputs;
        inputs += type.size();
        code.setSource(variable.at(), variable.name());
        memory.bind(
            variable,
            IntStream.range(0, type.size()).map(i -> input(first + i, type.scalar(i))).toArray());
      } else if (variable.storage() == Variable.Storage.UNIFORM) {
        int first = components;
        components += type.size();
        code.setSource(variable.at(), variable.name());
        memory.bind(
            variable,
            IntStream.range(0, type.size())
                .map(
                    i ->
                        type.scalar(i) == Scalar.FLOAT
                            ? code.uniform(first + i)
                            : code.constant(
                                RegisterType.of(type.scalar(i)), uniforms.bits()[first + i]))
                .toArray());
      } else {
        memory.of(variable);
        continue;
      }
      // An unused uniform is not bound to a value, so the debugger has nothing to show.
      boolean hasValue =
          variable.storage() != Variable.Storage.UNIFORM || unit.used().contains(variable);
      if (hasValue
          && instrumentation.isRecorded(variable.name())
          && !(type instanceof Type.Sampler)) {
        instrumentation.probe(
            Probe.Event.GIVEN,
            variable.at(),
            variable.name(),
            type,
            memory.of(variable).read(code, slots));
      }
    }
  }

  /**
   * Emits one input component. Every input arrives in a float register, so an int or a bool arrives
   * as raw bits.
   */
  private int input(int number, Scalar kind) {
    int raw = code.append(Op.INPUT, RegisterType.FLOATS, number);
    return kind == Scalar.FLOAT
        ? raw
        : new Algebra(code).convert(code.apply(Op.FLOAT_TO_BITS, raw), Scalar.INT, kind);
  }
}
