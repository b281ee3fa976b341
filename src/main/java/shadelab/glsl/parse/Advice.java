package shadelab.glsl.parse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadelab.glsl.text.Dialect;
import shadelab.glsl.text.Feature;
import shadelab.glsl.text.Token;
import shadelab.glsl.tree.Expr;
import shadelab.glsl.tree.ExprText;
import shadelab.glsl.tree.Operator;
import shadelab.glsl.tree.Scalar;
import shadelab.glsl.tree.Type;
import shadelab.support.Words;

/** Guesses at what a beginner meant. Each gives the end of a message, or nothing. */
final class Advice {
  /** Names from HLSL, C and mathematics, and what GLSL has in their place. */
  private static final Map<String, String> ELSEWHERE =
      Map.ofEntries(
          Map.entry("lerp", "write `mix`"),
          Map.entry("frac", "write `fract`"),
          Map.entry("saturate", "write `clamp(x, 0.0, 1.0)`"),
          Map.entry("atan2", "write `atan(y, x)`"),
          Map.entry("fmod", "write `mod`"),
          Map.entry("fabs", "write `abs`"),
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
          Map.entry("printf", "click a pixel to see every value"),
          Map.entry("print", "click a pixel to see every value"));

  private Advice() {}

  static String stray(Token token) {
    return switch (token.text()) {
      case "−", "–", "—" -> "this is a typeset dash; type `-` in its place";
      case "×", "·", "∗" -> "write `*` to multiply, or `dot(a, b)` or `cross(a, b)`";
      case "\"", "'", "“", "”" -> "GLSL has no strings or quotes";
      default ->
          token.quoted()
              + " cannot be used outside a comment; names are made of a to z, digits and `_`";
    };
  }

  /** The whole message for a name that is not declared. */
  static String unknown(Token name, String what, List<String> known) {
    String start = name.quoted() + " is not " + what;
    return Keywords.leftOut(name.text())
        .or(() -> Optional.ofNullable(ELSEWHERE.get(name.text())).map(cure -> start + "; " + cure))
        .or(
            () ->
                Words.nearest(name.text(), known)
                    .filter(near -> near.length() > 2 || near.equalsIgnoreCase(name.text()))
                    .map(near -> start + "; did you mean `" + near + "`?"))
        .orElse(start);
  }

  /** "`n` is a vec3". */
  static String is(Expr e) {
    return e.type() == Type.Special.VOID
        ? ExprText.quoted(e) + " gives no value"
        : ExprText.quoted(e) + " is " + e.type().withArticle();
  }

  /** How to make a value into the type that is wanted. */
  static String toConvert(Expr given, Type wanted, Dialect dialect) {
    if (!(given.type() instanceof Type.Basic from) || !(wanted instanceof Type.Basic to)) {
      return "";
    }
    String text = ExprText.of(given);
    if (from.base().isWhole() && to.equals(from.of(Scalar.FLOAT))) {
      return "; "
          + dialect
          + " never turns an int into a float by itself, so write "
          + Words.quote(asFloat(given));
    }
    if (to.equals(Type.Basic.BOOL) && from.isScalar()) {
      return meant(ExprText.operand(given) + " != " + (from.base() == Scalar.FLOAT ? "0.0" : "0"));
    }
    if (from.size() == to.size() || from.isScalar() || (from.isMatrix() && to.isMatrix())) {
      return meant(to + "(" + text + ")");
    }
    if (from.isMatrix() || to.isMatrix()) {
      return "";
    }
    if (to.isScalar()) {
      return given instanceof Expr.Binary product
              && product.operator() == Operator.TIMES
              && product.left().type().equals(product.right().type())
          ? meant("dot(" + ExprText.of(product.left()) + ", " + ExprText.of(product.right()) + ")")
          : from.base() == Scalar.BOOL
              ? meant("all(" + text + ")")
              : "; take one component, as with `.x`, or its `length`";
    }
    return meant(
        from.rows() > to.rows()
            ? ExprText.operand(given) + "." + "xyz".substring(0, to.rows())
            : to
                + "("
                + text
                + ", 0.0".repeat(to.rows() - from.rows() - 1)
                + (to.rows() == 4 ? ", 1.0)" : ", 0.0)"));
  }

  /** For two operands that an operator cannot take. */
  static String toCombine(Operator operator, Expr left, Expr right, Dialect dialect) {
    if (!(left.type() instanceof Type.Basic a) || !(right.type() instanceof Type.Basic b)) {
      return "";
    }
    String l = ExprText.operand(left);
    String r = ExprText.operand(right);
    String sign = " " + operator.sign() + " ";
    String both = "(" + ExprText.of(left) + ", " + ExprText.of(right) + ")";
    boolean real = a.base() == Scalar.FLOAT || b.base() == Scalar.FLOAT;
    boolean orders = operator.precedence() == Operator.LESS.precedence();
    if (real && (operator == Operator.BIT_XOR || operator == Operator.REMAINDER)) {
      return meant(
          (operator == Operator.REMAINDER ? "mod(" : "pow(")
              + asFloat(left)
              + ", "
              + asFloat(right)
              + ")");
    } else if (a.equals(Type.Basic.BOOL) && orders && left instanceof Expr.Binary) {
      return "; join two comparisons with `&&`";
    } else if (a.equals(Type.Basic.BOOL)
        && a.equals(b)
        && (operator == Operator.BIT_AND || operator == Operator.BIT_OR)) {
      return meant(l + " " + operator.sign().repeat(2) + " " + r);
    } else if (orders && !a.isMatrix() && !a.isScalar() && a.equals(b)) {
      return meant(
          (operator.sign().startsWith("<") ? "lessThan" : "greaterThan")
              + (operator.sign().endsWith("=") ? "Equal" : "")
              + both);
    } else if (a.base() != b.base()) {
      Expr odd = a.base() == Scalar.FLOAT ? right : left;
      Type.Basic type = (Type.Basic) odd.type();
      return real && dialect.has(Feature.CONVERSION) && type.base().isWhole()
          ? ""
          : toConvert(odd, type.of(real ? Scalar.FLOAT : b.base()), dialect);
    } else if (operator == Operator.TIMES && a.isMatrix() && !b.isMatrix()) {
      return a.columns() < b.rows()
          ? meant(l + sign + r + "." + "xyz".substring(0, a.columns()))
          : a.equals(Type.mat(4, 4)) && b.rows() == 3
              ? meant("mat3(" + ExprText.of(left) + ") * " + r)
                  + " For a point, write "
                  + Words.quote(l + " * vec4(" + ExprText.of(right) + ", 1.0)")
              : "";
    } else if (!a.isMatrix()
        && !b.isMatrix()
        && !a.isScalar()
        && !b.isScalar()
        && a.rows() != b.rows()) {
      String letters = "." + "xyz".substring(0, Math.min(a.rows(), b.rows()));
      return meant(a.rows() > b.rows() ? l + letters + sign + r : l + sign + r + letters);
    }
    return "";
  }

  static String meant(String code) {
    return "; did you mean " + Words.quote(code) + "?";
  }

  private static String asFloat(Expr e) {
    if (!(e.type() instanceof Type.Basic type) || !type.base().isWhole()) {
      return ExprText.of(e);
    }
    return ExprText.of(e).matches("-?\\d+")
        ? ExprText.of(e) + ".0"
        : type.of(Scalar.FLOAT) + "(" + ExprText.of(e) + ")";
  }
}
