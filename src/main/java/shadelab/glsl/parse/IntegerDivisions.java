package shadelab.glsl.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import shadelab.base.Words;
import shadelab.glsl.ast.AstNode;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.ExprPrinter;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Type;

/** Warns about a division of whole numbers that loses a fraction which the author wanted. */
record IntegerDivisions(ParserContext context) {
  /** Warns about each division in some code whose result is converted to a float. */
  void checkConversions(AstNode code) {
    List<Expr.Binary> divisions = new ArrayList<>();
    Set<String> deliberate = new HashSet<>();
    code.walk(
        node -> {
          if (node instanceof Expr.Construct conversion
              && conversion.type() instanceof Type.Basic type
              && type.base() == Scalar.FLOAT) {
            conversion
                .children()
                .forEach(value -> collect(value, conversion.explicit(), divisions));
          } else if (node instanceof Expr.Binary binary && isInteger(binary)) {
            noteIndexArithmetic(binary, deliberate);
          }
        });
    divisions.stream()
        .filter(division -> !isOfLiterals(division) && !deliberate.contains(operands(division)))
        .filter(division -> !isExact(division))
        .forEach(this::warnOfConversion);
  }

  /**
   * Collects the divisions that a converted value is calculated from. A written conversion shows
   * that the author knows the types, so there only {@code 1 / n} is collected.
   */
  private static void collect(Expr value, boolean explicit, List<Expr.Binary> divisions) {
    if (value instanceof Expr.Unary unary) {
      collect(unary.operand(), explicit, divisions);
    } else if (value instanceof Expr.Binary binary && isInteger(binary)) {
      if (binary.operator() == Operator.DIVIDE) {
        if (!explicit || ExprPrinter.of(binary.left()).equals("1")) {
          divisions.add(binary);
        }
      } else if (List.of(Operator.PLUS, Operator.MINUS, Operator.TIMES)
          .contains(binary.operator())) {
        collect(binary.left(), explicit, divisions);
        collect(binary.right(), explicit, divisions);
      }
    }
  }

  /** Notes {@code k % n} and {@code k / n * n}, which both show that {@code k / n} is intended. */
  private static void noteIndexArithmetic(Expr.Binary binary, Set<String> deliberate) {
    if (binary.operator() == Operator.REMAINDER) {
      deliberate.add(operands(binary));
    } else if (binary.operator() == Operator.TIMES) {
      for (int side = 0; side < 2; side++) {
        if (binary.children().get(side) instanceof Expr.Binary division
            && division.operator() == Operator.DIVIDE
            && ExprPrinter.of(division.right())
                .equals(ExprPrinter.of(binary.children().get(1 - side)))) {
          deliberate.add(operands(division));
        }
      }
    }
  }

  private boolean isExact(Expr.Binary division) {
    return context
        .evaluateConstant(
            new Expr.Binary(
                division.type(),
                Operator.REMAINDER,
                division.left(),
                division.right(),
                division.at()))
        .filter(remainders -> IntStream.of(remainders).allMatch(remainder -> remainder == 0))
        .isPresent();
  }

  /** Warns if an expression divides two written whole numbers, and there is a remainder. */
  void checkLiterals(Expr.Binary division) {
    if (division.operator() != Operator.DIVIDE || !isOfLiterals(division)) {
      return;
    }
    int a = ((Expr.Literal) division.left()).bits()[0];
    int b = ((Expr.Literal) division.right()).bits()[0];
    if (b != 0 && a % b != 0) {
      context.diagnostics.warn(
          division.at(),
          ExprPrinter.quoted(division)
              + " divides whole numbers, and gives "
              + a / b
              + Hints.didYouMean(a + ".0 / " + b + ".0"));
    }
  }

  private void warnOfConversion(Expr.Binary division) {
    context.diagnostics.warn(
        division.at(),
        ExprPrinter.quoted(division)
            + " divides whole numbers, so the fraction is lost before the result becomes a float;"
            + " to keep the fraction, divide by "
            + Words.quote(Hints.asFloat(division.right())));
  }

  private static boolean isOfLiterals(Expr.Binary binary) {
    return binary.type().equals(Type.Basic.INT)
        && binary.children().stream().allMatch(Expr.Literal.class::isInstance);
  }

  private static boolean isInteger(Expr value) {
    return value.type() instanceof Type.Basic type && type.base().isInteger();
  }

  private static String operands(Expr.Binary binary) {
    return ExprPrinter.of(binary.left()) + ", " + ExprPrinter.of(binary.right());
  }
}
