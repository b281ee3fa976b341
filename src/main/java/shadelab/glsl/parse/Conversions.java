package shadelab.glsl.parse;

import java.util.List;
import shadelab.base.Words;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.ExprPrinter;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Type;
import shadelab.glsl.preprocess.Dialect;
import shadelab.glsl.preprocess.Feature;
import shadelab.glsl.preprocess.Token;

/** The rules for implicit type conversions, such as from {@code int} to {@code float}. */
record Conversions(ParserContext context) {
  boolean allows(Type from, Type to) {
    return from.equals(to)
        || (from instanceof Type.Basic a
            && to instanceof Type.Basic b
            && a.withBase(b.base()).equals(b)
            && widens(a.base(), b.base()));
  }

  /**
   * Converts a value to a type if an implicit conversion exists. Otherwise returns the value
   * unchanged, and reports no error.
   */
  Expr widen(Expr value, Type to) {
    return !value.type().equals(to) && allows(value.type(), to)
        ? new Expr.Construct(to, List.of(value), false, value.at())
        : value;
  }

  /**
   * Converts a value to the scalar type of the other operand, if an implicit conversion exists. For
   * example, the 2 in {@code 2 * 0.5} becomes a float.
   */
  Expr widenToMatch(Expr value, Expr other) {
    return value.type() instanceof Type.Basic basic && other.type() instanceof Type.Basic wider
        ? widen(value, basic.withBase(wider.base()))
        : value;
  }

  /**
   * Converts a value to a type, or reports an error. The error message starts with {@code
   * messagePrefix}, such as "`x` is" or "`f` returns".
   */
  Expr convert(Type expected, Expr value, String messagePrefix) {
    if (value.isInvalid() || expected == Type.Special.INVALID) {
      return Expr.invalid(value.at());
    }
    return allows(value.type(), expected)
        ? widen(value, expected)
        : context.error(
            value.at(),
            messagePrefix
                + " "
                + expected.withArticle()
                + ", but "
                + Hints.describeType(value)
                + Hints.suggestConversion(value, expected, context.dialect));
  }

  /**
   * Converts the first value of a variable. If a conversion would lose components or a fraction,
   * the mistake is often the variable's type, so the message offers the value's type first.
   */
  Expr initialize(Token name, Type declared, Expr value) {
    boolean losesFraction =
        declared.equals(Type.Basic.INT) && value.type().equals(Type.Basic.FLOAT);
    boolean losesComponents =
        declared.equals(Type.Basic.FLOAT)
            && List.of(Type.vec(2), Type.vec(3), Type.vec(4)).contains(value.type())
            && VectorHints.suggestDotForScalar(value).isEmpty();
    if (!losesFraction && !losesComponents) {
      return convert(declared, value, name.quoted() + " is");
    }
    return context.error(
        value.at(),
        name.quoted()
            + " is "
            + declared.withArticle()
            + ", but "
            + Hints.describeType(value)
            + (losesFraction ? "; to keep the fraction" : "; to keep all the components")
            + ", declare "
            + Words.quote(value.type() + " " + name.text())
            + (losesFraction
                ? "; to drop the fraction, write "
                    + Words.quote("int(" + ExprPrinter.of(value) + ")")
                : Hints.suggestConversion(value, declared, context.dialect)));
  }

  Expr condition(Expr test) {
    if (test instanceof Expr.Assign assign
        && assign.operator().isEmpty()
        && !test.type().equals(Type.Basic.BOOL)) {
      return context.error(test.at(), "`=` assigns; to compare, write `==`");
    }
    return convert(Type.Basic.BOOL, test, "a condition must be");
  }

  private boolean widens(Scalar from, Scalar to) {
    Dialect dialect = context.dialect;
    return to == Scalar.FLOAT
        ? from.isInteger() && dialect.has(Feature.CONVERSION)
        : from == Scalar.INT && to == Scalar.UINT && dialect.has(Feature.FUSED);
  }
}
