package shadelab.glsl.parse;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.ExprPrinter;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Feature;
import shadelab.glsl.preprocess.Token;

/** Type checks the operands of each operator, and determines the type of the result. */
record OperatorRules(ParserContext context) {
  Expr unary(Token token, Expr operand) {
    if (operand.isInvalid()) {
      return operand;
    }
    Scalar base = operand.type() instanceof Type.Basic basic ? basic.base() : null;
    if (token.is("!")) {
      return base == Scalar.BOOL && operand.type().size() > 1
          ? context.error(
              token.at(),
              Hints.describeType(operand)
                  + Hints.didYouMean("not(" + ExprPrinter.of(operand) + ")"))
          : operand.type().equals(Type.Basic.BOOL)
              ? new Expr.Unary(Expr.PrefixOperator.NOT, operand, token.at())
              : conversions().convert(Type.Basic.BOOL, operand, "`!` needs");
    }
    if (base == null || base == Scalar.BOOL || (token.is("~") && !base.isInteger())) {
      return context.error(
          token.at(),
          token.quoted()
              + " needs "
              + (token.is("~") ? "whole numbers" : "numbers")
              + ", but "
              + Hints.describeType(operand));
    }
    if (token.is("~")) {
      context.require(Feature.INTEGERS, token);
    }
    return token.is("+")
        ? new Expr.Construct(operand.type(), List.of(operand), false, token.at())
        : new Expr.Unary(
            token.is("-") ? Expr.PrefixOperator.NEGATE : Expr.PrefixOperator.COMPLEMENT,
            operand,
            token.at());
  }

  Expr binary(Operator operator, Token token, Expr originalLeft, Expr originalRight) {
    if (originalLeft.isInvalid() || originalRight.isInvalid()) {
      return Expr.invalid(token.at());
    }
    boolean shifts = operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
    Expr left = shifts ? originalLeft : conversions().widenToMatch(originalLeft, originalRight);
    Expr right = shifts ? originalRight : conversions().widenToMatch(originalRight, originalLeft);
    Optional<Type> result = resultType(operator, left.type(), right.type());
    if (result.isEmpty()) {
      String advice =
          Hints.suggestForOperands(operator, token, originalLeft, originalRight, context.dialect);
      return context.error(
          token.at(),
          Hints.describeType(originalLeft)
              + " and "
              + ExprPrinter.quoted(originalRight)
              + " "
              + originalRight.type().withArticle()
              + (advice.isEmpty()
                  ? ", and " + token.quoted() + " cannot combine these types"
                  : advice));
    }
    if (needsIntegers(operator)) {
      context.require(Feature.INTEGERS, token);
    } else if (left.type().contains(Type.Array.class::isInstance)) {
      context.require(Feature.ARRAY_VALUE, token.at());
    }
    Expr.Binary combined = new Expr.Binary(result.orElseThrow(), operator, left, right, token.at());
    new IntegerDivisions(context).checkLiterals(combined);
    return combined;
  }

  Expr conditional(Token token, Expr test, Expr originalIfTrue, Expr originalIfFalse) {
    Expr checked = conversions().condition(test);
    Expr ifTrue = conversions().widenToMatch(originalIfTrue, originalIfFalse);
    Expr ifFalse = conversions().widenToMatch(originalIfFalse, originalIfTrue);
    if (checked.isInvalid() || ifTrue.isInvalid() || ifFalse.isInvalid()) {
      return Expr.invalid(token.at());
    }
    if (!ifTrue.type().equals(ifFalse.type())) {
      boolean convertFirst =
          ifTrue.type().size() < ifFalse.type().size() || ifTrue.type().equals(Type.Basic.INT);
      return context.error(
          token.at(),
          "both sides of `:` must have one type, but "
              + Hints.describeType(ifTrue)
              + " and "
              + Hints.describeType(ifFalse)
              + Hints.suggestConversion(
                  convertFirst ? ifTrue : ifFalse,
                  (convertFirst ? ifFalse : ifTrue).type(),
                  context.dialect));
    }
    if (ifTrue.type().containsSampler()) {
      return context.error(
          token.at(), "`?` cannot choose between samplers; choose between the two look-ups");
    }
    if (ifTrue.type() instanceof Type.Array) {
      context.require(Feature.ARRAY_VALUE, token.at());
    }
    return new Expr.Conditional(ifTrue.type(), checked, ifTrue, ifFalse, token.at());
  }

  Expr assign(Token token, Expr target, Expr value) {
    if (!isWritable(target) || value.isInvalid()) {
      return Expr.invalid(token.at());
    }
    if (token.is("=")) {
      if (target.type().contains(Type.Array.class::isInstance)) {
        context.require(Feature.ARRAY_VALUE, token.at());
      }
      Expr converted =
          conversions().convert(target.type(), value, ExprPrinter.quoted(target) + " is");
      return converted.isInvalid()
          ? converted
          : new Expr.Assign(target, Optional.empty(), converted, false, target.at());
    }
    Operator operator =
        Operator.of(token.text().substring(0, token.text().length() - 1)).orElseThrow();
    if (!(binary(operator, token, target, value) instanceof Expr.Binary combined)) {
      return Expr.invalid(token.at());
    }
    return combined.type().equals(target.type())
        ? new Expr.Assign(target, Optional.of(operator), combined.right(), false, target.at())
        : context.error(
            token.at(),
            Hints.describeType(target)
                + ", but "
                + Hints.describeType(combined)
                + Hints.suggestConversion(value, target.type(), context.dialect));
  }

  Expr increment(Token token, Expr target, boolean returnsOldValue) {
    if (!isWritable(target)) {
      return Expr.invalid(token.at());
    }
    if (!(target.type() instanceof Type.Basic type) || type.base() == Scalar.BOOL) {
      return context.error(
          token.at(), token.quoted() + " needs numbers, but " + Hints.describeType(target));
    }
    Expr one =
        new Expr.Literal(
            Type.vector(type.base(), 1), new int[] {type.base().toBits(1)}, token.at());
    return new Expr.Assign(
        target,
        Optional.of(token.is("++") ? Operator.PLUS : Operator.MINUS),
        one,
        returnsOldValue,
        target.at());
  }

  /**
   * Returns whether an expression can be assigned to. If not, reports an error that gives the
   * reason.
   */
  boolean isWritable(Expr target) {
    if (target.isInvalid()) {
      return false;
    }
    Optional<String> reason =
        target.rootVariable().isEmpty()
            ? Optional.of(
                ExprPrinter.quoted(target)
                    + " is a value and not a variable, so it cannot be changed")
            : target.type().containsSampler()
                ? Optional.of("a sampler cannot be changed")
                : readOnlyError(target.rootVariable().orElseThrow())
                    .or(() -> repeatedComponentError(target));
    reason.ifPresent(text -> context.error(target.at(), text));
    return reason.isEmpty();
  }

  private static Optional<String> readOnlyError(Variable variable) {
    String copy =
        ", which a shader can only read; copy it into a variable of your own"
            + (variable.type().equals(Type.Basic.BOOL) ? ", or to compare, write `==`" : "");
    return Optional.of(variable)
        .filter(readOnly -> !readOnly.storage().isWritable())
        .map(
            readOnly ->
                "`"
                    + readOnly.name()
                    + "` is "
                    + switch (readOnly.storage()) {
                      case UNIFORM -> "a uniform" + copy;
                      case INPUT -> "an input" + copy;
                      default -> "`const`, so it cannot be changed";
                    });
  }

  private static Optional<String> repeatedComponentError(Expr target) {
    if (target instanceof Expr.Swizzle swizzle
        && IntStream.of(swizzle.indices()).distinct().count() < swizzle.indices().length) {
      return Optional.of(
          "`." + swizzle.letters() + "` names a component twice, so it cannot be assigned to");
    }
    return target instanceof Expr.VariableRef
        ? Optional.empty()
        : repeatedComponentError(target.children().get(0));
  }

  /**
   * Returns the result type of a binary operator, or empty if the operator does not accept the
   * operand types.
   */
  private static Optional<Type> resultType(Operator operator, Type left, Type right) {
    if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
      return when(
          left.equals(right) && left != Type.Special.VOID && !left.containsSampler(),
          Type.Basic.BOOL);
    }
    if (!(left instanceof Type.Basic a) || !(right instanceof Type.Basic b)) {
      return Optional.empty();
    }
    boolean numbers =
        a.base() == b.base()
            && a.base() != Scalar.BOOL
            && (a.base().isInteger() || !needsIntegers(operator));
    return switch (operator) {
      case AND, OR, XOR ->
          when(a.equals(Type.Basic.BOOL) && b.equals(Type.Basic.BOOL), Type.Basic.BOOL);
      case LESS, GREATER, LESS_EQUAL, GREATER_EQUAL ->
          when(numbers && a.isScalar() && b.isScalar(), Type.Basic.BOOL);
      case SHIFT_LEFT, SHIFT_RIGHT ->
          when(
              a.base().isInteger()
                  && b.base().isInteger()
                  && (b.isScalar() || a.rows() == b.rows()),
              a);
      default -> {
        if (a.isScalar() || b.isScalar()) {
          yield when(numbers, a.isScalar() ? b : a);
        }
        if (operator != Operator.TIMES || (!a.isMatrix() && !b.isMatrix())) {
          yield when(numbers && a.equals(b), a);
        }
        yield a.isMatrix()
            ? when(numbers && a.columns() == b.rows(), Type.mat(b.columns(), a.rows()))
            : when(numbers && a.rows() == b.rows(), Type.vec(b.columns()));
      }
    };
  }

  private static boolean needsIntegers(Operator operator) {
    return switch (operator) {
      case REMAINDER, BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT -> true;
      default -> false;
    };
  }

  private static Optional<Type> when(boolean fits, Type type) {
    return fits ? Optional.of(type) : Optional.empty();
  }

  private Conversions conversions() {
    return new Conversions(context);
  }
}
