package shadelab.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadelab.base.Words;
import shadelab.glsl.ast.AstNode;
import shadelab.glsl.ast.BuiltIn;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.ExprPrinter;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Type;
import shadelab.glsl.preprocess.Dialect;
import shadelab.glsl.preprocess.Feature;
import shadelab.glsl.preprocess.Token;

/**
 * Suggests what a beginner probably meant to write. Most methods return text to append to an error
 * message, or an empty string if they have no suggestion.
 */
final class Hints {
  private static final String NAME_THE_TYPE =
      "write the type in its place, such as `float` or `vec3`";

  private static final Map<String, String> ARGUMENTS =
      Map.of(
          "dot",
          "a, b",
          "cross",
          "a, b",
          "pow",
          "base, power",
          "clamp",
          "x, least, most",
          "mix",
          "from, to, share",
          "step",
          "edge, x",
          "smoothstep",
          "from, to, x",
          "reflect",
          "incoming, normal",
          "refract",
          "incoming, normal, ratio",
          "texture",
          "sampler, place");

  /** Maps names from other languages and from mathematics to advice about the GLSL equivalent. */
  private static final Map<String, String> FOREIGN_NAMES =
      Map.ofEntries(
          Map.entry("lerp", "write `mix`"),
          Map.entry("frac", "write `fract`"),
          Map.entry("saturate", "write `clamp(x, 0.0, 1.0)`"),
          Map.entry("atan2", "write `atan(y, x)`"),
          Map.entry("fmod", "write `mod`"),
          Map.entry("fabs", "write `abs`"),
          Map.entry("ceiling", "write `ceil`"),
          Map.entry("ln", "write `log`"),
          Map.entry("rsqrt", "write `inversesqrt`"),
          Map.entry("mul", "write `a * b`"),
          Map.entry("tex2D", "write `texture`"),
          Map.entry("norm", "write `length` or `normalize`"),
          Map.entry("ddx", "write `dFdx`"),
          Map.entry("ddy", "write `dFdy`"),
          Map.entry("float2", "write `vec2`"),
          Map.entry("float3", "write `vec3`"),
          Map.entry("float4", "write `vec4`"),
          Map.entry("float4x4", "write `mat4`"),
          Map.entry("PI", "write `const float PI = 3.14159265;` first"),
          Map.entry("M_PI", "write `const float M_PI = 3.14159265;` first"),
          Map.entry("True", "write `true`"),
          Map.entry("False", "write `false`"),
          Map.entry("boolean", "write `bool`"),
          Map.entry("Math", "write the function alone, as in `sqrt(x)`"),
          Map.entry("vec", "write `vec2`, `vec3` or `vec4`"),
          Map.entry("mat", "write `mat2`, `mat3` or `mat4`"),
          Map.entry("let", NAME_THE_TYPE),
          Map.entry("var", NAME_THE_TYPE),
          Map.entry("auto", NAME_THE_TYPE),
          Map.entry("function", NAME_THE_TYPE),
          Map.entry("def", NAME_THE_TYPE),
          Map.entry("printf", "click a pixel to see every value"),
          Map.entry("print", "click a pixel to see every value"));

  private Hints() {}

  static String strayCharacter(Token token) {
    return switch (token.text()) {
      case "−", "–", "—" -> "this dash is not a minus sign in GLSL; type `-` instead";
      case "·", "⋅", "•" -> "write `dot(a, b)` for a dot product, or `*` to multiply";
      case "²", "³" -> "GLSL has no raised digits; write a power as `(x * x)` or `pow(x, n)`";
      case "×", "∗" -> "write `*` to multiply, or `dot(a, b)` or `cross(a, b)`";
      case "\"", "'", "“", "”" -> "GLSL has no strings or quotes";
      default ->
          token.quoted()
              + " cannot be used outside a comment; names are made of a to z, digits and `_`";
    };
  }

  /**
   * Returns the complete error message for an unknown name. If no suggestion is found, the message
   * ends with {@code fallback}.
   */
  static String unknownName(Token name, String what, List<String> known, String fallback) {
    String start = name.quoted() + " is not " + what;
    return Keywords.unsupportedMessage(name.text())
        .or(
            () ->
                Optional.ofNullable(FOREIGN_NAMES.get(name.text()))
                    .map(advice -> start + "; " + advice))
        .or(() -> NameHints.suggestSpelling(name.text(), known).map(advice -> start + advice))
        .orElse(start + fallback);
  }

  /**
   * Returns whether an expression is valid and has no side effects. Such an expression is useless
   * unless its value is used.
   */
  static boolean hasNoEffect(Expr e) {
    List<AstNode> active = new ArrayList<>();
    e.walk(
        part -> {
          if (((Expr) part).isInvalid()
              || part instanceof Expr.Assign
              || part instanceof Expr.Call
              || (part instanceof Expr.BuiltInCall call && call.function() == BuiltIn.MODF)) {
            active.add(part);
          }
        });
    return active.isEmpty();
  }

  /**
   * Returns an example call of a built-in function, for the functions whose arguments are easy to
   * forget.
   */
  static String usage(Token name) {
    return Optional.ofNullable(ARGUMENTS.get(name.text()))
        .map(names -> "; write `" + name.text() + "(" + names + ")`")
        .orElse("");
  }

  /** Describes the type of an expression, as in "`n` is a vec3". */
  static String describeType(Expr e) {
    return e.type() == Type.Special.VOID
        ? ExprPrinter.quoted(e) + " gives no value"
        : ExprPrinter.quoted(e) + " is " + e.type().withArticle();
  }

  /** Suggests how to convert a value to the expected type. */
  static String suggestConversion(Expr value, Type expected, Dialect dialect) {
    if (!(value.type() instanceof Type.Basic from) || !(expected instanceof Type.Basic to)) {
      return "";
    }
    String text = ExprPrinter.of(value);
    if (from.base().isInteger() && to.equals(from.withBase(Scalar.FLOAT))) {
      return "; "
          + dialect
          + " never turns an int into a float by itself, so write "
          + Words.quote(asFloat(value));
    }
    if (to.equals(Type.Basic.BOOL) && from.isScalar()) {
      return didYouMean(
          ExprPrinter.operand(value) + " != " + (from.base() == Scalar.FLOAT ? "0.0" : "0"));
    }
    if (value instanceof Expr.Sequence && from.isScalar()) {
      return didYouMean(to + text);
    }
    if (from.size() == to.size() || from.isScalar() || (from.isMatrix() && to.isMatrix())) {
      return didYouMean(to + "(" + text + ")");
    }
    if (from.isMatrix() || to.isMatrix()) {
      return "";
    }
    if (to.isScalar()) {
      return from.base() == Scalar.BOOL
          ? didYouMean("all(" + text + ")")
          : VectorHints.suggestDotForScalar(value)
              .orElse(
                  "; to get one number, use `dot(a, b)`, `length(v)` or a component such as `.x`");
    }
    return didYouMean(
        from.rows() > to.rows()
            ? ExprPrinter.operand(value) + "." + "xyz".substring(0, to.rows())
            : to
                + "("
                + text
                + ", 0.0".repeat(to.rows() - from.rows() - 1)
                + (to.rows() == 4 ? ", 1.0)" : ", 0.0)"));
  }

  /** Suggests a correction for two operands that an operator does not accept. */
  static String suggestForOperands(
      Operator operator, Token written, Expr left, Expr right, Dialect dialect) {
    if (!(left.type() instanceof Type.Basic a) || !(right.type() instanceof Type.Basic b)) {
      return "";
    }
    String l = ExprPrinter.operand(left);
    String r = ExprPrinter.operand(right);
    String sign = " " + written.text() + " ";
    String both = "(" + ExprPrinter.of(left) + ", " + ExprPrinter.of(right) + ")";
    boolean hasFloat = a.base() == Scalar.FLOAT || b.base() == Scalar.FLOAT;
    boolean isRelational = operator.precedence() == Operator.LESS.precedence();
    if (hasFloat
        && operator == Operator.BIT_XOR
        && (a.isMatrix() || left instanceof Expr.Binary || right instanceof Expr.Binary)) {
      // ^ has a lower precedence than + and *, so its operands are rarely the base and the exponent
      // that the student meant.
      return "; `^` does not calculate a power in GLSL, so write "
          + (a.isMatrix() ? "`inverse(m)` or `transpose(m)`" : "`pow(x, n)`");
    } else if (hasFloat && (operator == Operator.BIT_XOR || operator == Operator.REMAINDER)) {
      return didYouMean(
          (operator == Operator.REMAINDER ? "mod(" : "pow(")
              + asFloat(left)
              + ", "
              + asFloat(right)
              + ")");
    } else if (a.equals(Type.Basic.BOOL) && isRelational && left instanceof Expr.Binary) {
      return "; join two comparisons with `&&`";
    } else if (a.equals(Type.Basic.BOOL)
        && a.equals(b)
        && (operator == Operator.BIT_AND || operator == Operator.BIT_OR)) {
      return didYouMean(l + " " + operator.symbol().repeat(2) + " " + r);
    } else if (isRelational && !a.isMatrix() && !a.isScalar() && a.equals(b)) {
      return didYouMean(
          (operator.symbol().startsWith("<") ? "lessThan" : "greaterThan")
              + (operator.symbol().endsWith("=") ? "Equal" : "")
              + both);
    } else if (isRelational && !a.isMatrix() && !b.isMatrix() && a.isScalar() != b.isScalar()) {
      return VectorHints.suggestDotForScalar(a.isScalar() ? right : left)
          .orElse("; compare one component, such as `.x`, or the vector's `length`");
    } else if (a.base() != b.base()) {
      Expr mismatched = a.base() == Scalar.FLOAT ? right : left;
      Type.Basic type = (Type.Basic) mismatched.type();
      return hasFloat && dialect.has(Feature.CONVERSION) && type.base().isInteger()
          ? ""
          : suggestConversion(
              mismatched, type.withBase(hasFloat ? Scalar.FLOAT : b.base()), dialect);
    } else if (operator.precedence() == Operator.EQUAL.precedence()
        && a.isScalar() != b.isScalar()) {
      return didYouMean(
          a.isScalar()
              ? b + "(" + ExprPrinter.of(left) + ")" + sign + r
              : l + sign + a + "(" + ExprPrinter.of(right) + ")");
    } else if (operator == Operator.TIMES && a.isMatrix() != b.isMatrix()) {
      return a.isMatrix()
          ? VectorHints.suggestTransform(left, right, true)
          : VectorHints.suggestTransform(right, left, false);
    } else if (!a.isMatrix()
        && !b.isMatrix()
        && !a.isScalar()
        && !b.isScalar()
        && a.rows() != b.rows()) {
      String letters = "." + "xyz".substring(0, Math.min(a.rows(), b.rows()));
      return didYouMean(a.rows() > b.rows() ? l + letters + sign + r : l + sign + r + letters);
    }
    return "";
  }

  static String didYouMean(String code) {
    return "; did you mean " + Words.quote(code) + "?";
  }

  static String asFloat(Expr e) {
    if (!(e.type() instanceof Type.Basic type) || !type.base().isInteger()) {
      return ExprPrinter.of(e);
    }
    return ExprPrinter.of(e).matches("-?\\d+")
        ? ExprPrinter.of(e) + ".0"
        : type.withBase(Scalar.FLOAT) + "(" + ExprPrinter.of(e) + ")";
  }
}
