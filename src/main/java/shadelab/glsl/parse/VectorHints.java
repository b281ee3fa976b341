package shadelab.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadelab.base.Words;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.ExprPrinter;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Type;

/**
 * Suggests corrections that depend on whether a vector is a point, a direction or a colour. GLSL
 * has one type for all three, so the meaning is guessed from the names in the expression.
 */
final class VectorHints {
  private static final Pattern DIRECTION =
      Pattern.compile("[NLVRHTBnlvrh]|to[A-Z].*|reflect|cross|(?i:.*(norm|dir|tangent|halfway).*)");
  private static final Pattern COLOR =
      Pattern.compile(
          "C|I[a-z]?|k[ads]|texture.*"
              + "|(?i:.*(colou?r|paint|tint|albedo|ambient|diffuse|specular|radiance).*)");

  private VectorHints() {}

  static boolean areDirections(String... names) {
    return names.length == 2 && Stream.of(names).allMatch(DIRECTION.asMatchPredicate());
  }

  /**
   * Suggests {@code dot} for a product of two vectors inside a value that must be one number. A
   * product with a colour is left alone, because colours are multiplied with {@code *}.
   */
  static Optional<String> suggestDotForScalar(Expr value) {
    return products(value)
        .filter(product -> !hasName(product.left(), COLOR) && !hasName(product.right(), COLOR))
        .findFirst()
        .map(VectorHints::suggestDot);
  }

  /** Suggests {@code dot} for a product of two directions inside any of the values. */
  static Optional<String> suggestDotForDirections(List<Expr> values) {
    return values.stream()
        .flatMap(VectorHints::products)
        .filter(
            product ->
                product.children().stream()
                    .allMatch(factor -> hasName(factor, DIRECTION) && !hasName(factor, COLOR)))
        .findFirst()
        .map(VectorHints::suggestDot);
  }

  /**
   * Suggests how to multiply a matrix and a vector whose sizes do not match. The suggestion always
   * puts the matrix first, whichever order the student wrote.
   */
  static String suggestTransform(Expr matrix, Expr vector, boolean matrixIsFirst) {
    int columns = ((Type.Basic) matrix.type()).columns();
    int size = vector.type().size();
    String times = ExprPrinter.operand(matrix) + " * ";
    if (columns <= size) {
      return Hints.didYouMean(
          times
              + ExprPrinter.operand(vector)
              + (columns < size ? "." + "xyz".substring(0, columns) : ""));
    }
    String start =
        "vec" + columns + "(" + ExprPrinter.of(vector) + ", 0.0".repeat(columns - size - 1);
    if (!matrix.type().equals(Type.mat(4, 4)) || size != 3) {
      return Hints.didYouMean(times + start + ", 1.0)");
    }
    // A product of matrices is too long to repeat in the message.
    String before = matrix instanceof Expr.Binary && matrixIsFirst ? "… * " : times;
    String point = Words.quote(before + start + ", 1.0)");
    String direction =
        Words.quote(
            matrix instanceof Expr.Binary
                ? before + start + ", 0.0)"
                : "mat3(" + ExprPrinter.of(matrix) + ") * " + ExprPrinter.operand(vector));
    return hasName(vector, DIRECTION) && !hasName(vector, Pattern.compile("(?i).*(pos|point).*"))
        ? "; for a direction, write " + direction + ", and for a point, write " + point
        : "; for a point, write " + point + ", and for a direction, write " + direction;
  }

  private static String suggestDot(Expr.Binary product) {
    return "; `*` multiplies two vectors component by component, so for the dot product write "
        + Words.quote(
            "dot(" + ExprPrinter.of(product.left()) + ", " + ExprPrinter.of(product.right()) + ")");
  }

  /**
   * Returns the products of two vectors that make a value a vector, starting with the innermost
   * product.
   */
  private static Stream<Expr.Binary> products(Expr value) {
    if (!isVector(value) || value instanceof Expr.Call || value instanceof Expr.Construct) {
      return Stream.empty();
    }
    Stream<Expr.Binary> own =
        value instanceof Expr.Binary binary
                && binary.operator() == Operator.TIMES
                && binary.children().stream().allMatch(VectorHints::isVector)
            ? Stream.of(binary)
            : Stream.empty();
    List<Expr.Binary> inner = new ArrayList<>();
    for (Expr child : value.children()) {
      inner.addAll(products(child).toList());
    }
    return Stream.concat(inner.stream(), own);
  }

  private static boolean isVector(Expr value) {
    return value.type() instanceof Type.Basic type && !type.isScalar() && !type.isMatrix();
  }

  /** Returns whether a vector in the expression has a name that matches the pattern. */
  private static boolean hasName(Expr value, Pattern pattern) {
    List<String> names = new ArrayList<>();
    value.walk(
        node -> {
          if (node instanceof Expr.VariableRef read && isVector(read)) {
            names.add(read.variable().name());
          } else if (node instanceof Expr.Member member) {
            names.add(member.name());
          } else if (node instanceof Expr.BuiltInCall call) {
            names.add(call.name());
          }
        });
    return names.stream().anyMatch(pattern.asMatchPredicate());
  }
}
