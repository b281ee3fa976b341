package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Type;
import shadelab.glsl.debug.Replacement;

/** The edits that change an operator, the order of its operands, or the brackets around them. */
final class OperatorEdits {
  private static final List<Operator> ARITHMETIC =
      List.of(Operator.PLUS, Operator.MINUS, Operator.TIMES, Operator.DIVIDE);

  private final Site site;
  private final List<Edit> edits = new ArrayList<>();

  private OperatorEdits(Site site) {
    this.site = site;
  }

  static List<Edit> of(Site site) {
    OperatorEdits all = new OperatorEdits(site);
    if (site.type().equals(Type.Basic.BOOL)) {
      all.addTests();
    } else if (MatrixProduct.isAt(site)) {
      MatrixProduct.at(site, factor -> factor).ifPresent(all::addMatrixOrders);
      all.addTranslation();
    } else if (isArithmetic(site)) {
      all.addArithmetic(((Expr.Binary) site.expr).operator());
    } else if (site.expr instanceof Expr.Construct
        && site.children.size() == 1
        && isArithmetic(site.child(0))) {
      all.addFloatDivision(site.child(0));
    }
    site.statement
        .assignment
        .filter(
            assign -> site.isRoot() && site.type().base() != Scalar.BOOL && !site.type().isMatrix())
        .ifPresent(all::addAssignments);
    return all.edits;
  }

  private void addTests() {
    add(
        "not",
        "the test "
            + site.quoted()
            + " is the wrong way round. It is true where it should be false, and false where it"
            + " should be true.",
        List.of(),
        (visit, i) -> 1 - visit.original(i));
    if (site.isRoot() && site.statement.role == Statement.Role.CONDITION) {
      for (int result : new int[] {0, 1}) {
        edits.add(
            Edit.saying(
                Edit.Kind.NEEDLESS_TEST,
                "always " + result + site.text,
                Replacement.of((visit, i) -> result),
                "the test "
                    + site.quoted()
                    + " is not needed. The code that depends on this test should "
                    + (result == 0 ? "never" : "always")
                    + " run."));
      }
    }
    if (site.expr instanceof Expr.Binary test
        && test.operator().precedence() == Operator.LESS.precedence()) {
      boolean includesEqual = test.operator().symbol().endsWith("=");
      add(
          test.operator().symbol() + site.child(1).text,
          "the test "
              + site.quoted()
              + " should "
              + (includesEqual ? "be false" : "also be true")
              + " when its two sides are equal.",
          site.children,
          (visit, i) ->
              visit.of(test.left(), 0) == visit.of(test.right(), 0)
                  ? (includesEqual ? 0 : 1)
                  : visit.original(i));
    }
  }

  private void addArithmetic(Operator operator) {
    Site left = site.child(0);
    Site right = site.child(1);
    if (isArithmetic(left)) {
      Operator inner = ((Expr.Binary) left.expr).operator();
      addBrackets(
          left,
          List.of(left.child(0), left.child(1), right),
          (a, b, c) -> apply(inner, a, apply(operator, b, c)));
    }
    if (isArithmetic(right)) {
      Operator inner = ((Expr.Binary) right.expr).operator();
      addBrackets(
          right,
          List.of(left, right.child(0), right.child(1)),
          (a, b, c) -> apply(inner, apply(operator, a, b), c));
    }
    addLongDenominator();
    if (isSum(site)) {
      addCommonFactors(operator);
    }
    if (operator == Operator.TIMES && isSum(right)) {
      addFactorsOfOneTerm();
    }
    for (Operator other : ARITHMETIC) {
      if (other != operator) {
        add(
            operator.symbol() + other.symbol(),
            "the operator `"
                + operator.symbol()
                + "` in "
                + site.quoted()
                + " should be `"
                + other.symbol()
                + "`.",
            site.children,
            (visit, i) -> apply(other, visit.of(left.expr, i), visit.of(right.expr, i)));
      }
    }
    if (operator == Operator.MINUS || operator == Operator.DIVIDE) {
      add(
          "swap " + operator.symbol(),
          "the two sides of " + site.quoted() + " are in the wrong order.",
          site.children,
          (visit, i) -> apply(operator, visit.of(right.expr, i), visit.of(left.expr, i)));
    }
    if (operator == Operator.TIMES && !left.type().isScalar() && !right.type().isScalar()) {
      add(
          "dot",
          "in "
              + site.quoted()
              + ", `*` multiplies the components separately. For a dot product, use the function"
              + " `dot`.",
          List.of(),
          (visit, i) -> IntStream.range(0, site.type().size()).mapToDouble(visit::original).sum());
    }
  }

  /** A formula with three operands. */
  @FunctionalInterface
  private interface Grouping {
    double of(double a, double b, double c);
  }

  private void addBrackets(Site first, List<Site> operands, Grouping grouping) {
    add(
        "brackets " + site.children.indexOf(first) + ((Expr.Binary) site.expr).operator(),
        "check the brackets in "
            + site.quoted()
            + ". As the code is written, GLSL calculates "
            + first.quoted()
            + " before the rest.",
        operands,
        (visit, i) ->
            grouping.of(
                visit.of(operands.get(0).expr, i),
                visit.of(operands.get(1).expr, i),
                visit.of(operands.get(2).expr, i)));
  }

  private void addFloatDivision(Site whole) {
    if (((Expr.Binary) whole.expr).operator() == Operator.DIVIDE
        && whole.type().base().isInteger()) {
      add(
          "float division",
          whole.quoted()
              + " divides two whole numbers, so GLSL drops the fraction. Make one of the numbers a"
              + " float.",
          whole.children,
          (visit, i) -> visit.of(whole.child(0).expr, i) / visit.of(whole.child(1).expr, i));
    }
  }

  /** Adds the edits that change the operator of an assignment, such as {@code =} to {@code +=}. */
  private void addAssignments(Expr.Assign assign) {
    String written = assign.operator().map(Operator::symbol).orElse("") + "=";
    String name = site.statement.root().subject();
    for (Operator other : ARITHMETIC) {
      if (assign
          .operator()
          .map(old -> old != other)
          .orElse(other == Operator.PLUS || other == Operator.TIMES)) {
        edits.add(
            Edit.saying(
                Edit.Kind.WRONG_OPERATOR,
                written + other.symbol(),
                new Replacement(
                    assign.children(),
                    (visit, i) ->
                        apply(
                            other,
                            visit.of(assign.target(), i),
                            assign.operator().isEmpty()
                                ? visit.original(i)
                                : visit.of(assign.value(), i))),
                (assign.operator().isEmpty()
                        ? "`=` throws away the value that " + name + " had before. "
                        : "")
                    + "The operator `"
                    + written
                    + "` should be `"
                    + other.symbol()
                    + "=`."));
      }
    }
  }

  /** Adds the edit that turns {@code a / b * c * d} into {@code a / (b * c * d)}. */
  private void addLongDenominator() {
    List<Site> spine =
        Stream.iterate(site, OperatorEdits::isArithmetic, outer -> outer.child(0)).toList();
    for (int depth = 2; depth < spine.size(); depth++) {
      Site division = spine.get(depth);
      List<Site> rest = spine.subList(0, depth);
      if (((Expr.Binary) division.expr).operator() == Operator.DIVIDE) {
        add(
            "denominator",
            "the `/` in "
                + site.quoted()
                + " divides only by "
                + division.child(1).quoted()
                + ". Check the brackets.",
            Stream.concat(division.children.stream(), rest.stream().map(outer -> outer.child(1)))
                .toList(),
            (visit, i) -> {
              double denominator = visit.of(division.child(1).expr, i);
              for (int k = rest.size() - 1; k >= 0; k--) {
                Expr.Binary outer = (Expr.Binary) rest.get(k).expr;
                denominator = apply(outer.operator(), denominator, visit.of(outer.right(), i));
              }
              return visit.of(division.child(0).expr, i) / denominator;
            });
      }
    }
  }

  /** Adds the edit that makes {@code mat3(m) * p} use the whole of m, with w = 1. */
  private void addTranslation() {
    Site part = site.child(0);
    if (site.type().equals(Type.vec(3))
        && part.expr instanceof Expr.Construct
        && part.child(0).expr.type().equals(Type.mat(4, 4))) {
      Site whole = part.child(0);
      add(
          "translation",
          part.quoted()
              + " drops the translation, which is right only for a direction. A point needs the"
              + " whole matrix, and a w of 1.",
          List.of(whole),
          // The translation is the matrix's fourth column, which starts at component 12.
          (visit, i) -> visit.original(i) + visit.of(whole.expr, 12 + i));
    }
  }

  private void addMatrixOrders(MatrixProduct product) {
    for (MatrixProduct order : product.orders()) {
      edits.add(
          Edit.saying(
              Edit.Kind.WRONG_OPERATOR,
              "order " + order.factors().stream().map(factor -> factor.text).toList(),
              order.value(),
              "the factors of "
                  + site.quoted()
                  + " are in the wrong order. A vector belongs at the right, and the matrices act"
                  + " on it from right to left."));
    }
  }

  /**
   * Adds the edits that turn {@code k * a - b} into {@code k * (a - b)}, for each leading factor k.
   */
  private void addCommonFactors(Operator operator) {
    Site left = site.child(0);
    Site right = site.child(1);
    Stream.iterate(left, outer -> isArithmetic(outer) && !isSum(outer), outer -> outer.child(0))
        .map(product -> product.child(0))
        .forEach(
            factor ->
                add(
                    "common " + factor.text,
                    "the factor "
                        + factor.quoted()
                        + " should also multiply "
                        + right.quoted()
                        + ". Check the brackets.",
                    List.of(left, right, factor),
                    (visit, i) ->
                        apply(
                            operator,
                            visit.of(left.expr, i),
                            visit.of(factor.expr, i) * visit.of(right.expr, i))));
  }

  /** Adds the edits that turn {@code j * k * (a + b)} into {@code j * (k * a + b)}. */
  private void addFactorsOfOneTerm() {
    List<Site> factors = factorsOf(site.child(0)).toList();
    Site sum = site.child(1);
    Operator operator = ((Expr.Binary) sum.expr).operator();
    for (Site factor : factors) {
      for (Site term : sum.children) {
        Site other = sum.child(term == sum.child(0) ? 1 : 0);
        add(
            "only " + factor.text + " " + term.text,
            "the factor "
                + factor.quoted()
                + " should multiply only "
                + term.quoted()
                + ", and not "
                + other.quoted()
                + ". Check the brackets.",
            Stream.concat(factors.stream(), sum.children.stream()).toList(),
            (visit, i) -> {
              double k = visit.of(factor.expr, i);
              double first = visit.of(sum.child(0).expr, i) * (term == sum.child(0) ? k : 1);
              double second = visit.of(sum.child(1).expr, i) * (term == sum.child(1) ? k : 1);
              return factors.stream()
                  .filter(rest -> rest != factor)
                  .mapToDouble(rest -> visit.of(rest.expr, i))
                  .reduce(apply(operator, first, second), (a, b) -> a * b);
            });
      }
    }
  }

  private static Stream<Site> factorsOf(Site product) {
    return isArithmetic(product) && ((Expr.Binary) product.expr).operator() == Operator.TIMES
        ? product.children.stream().flatMap(OperatorEdits::factorsOf)
        : Stream.of(product);
  }

  private static boolean isSum(Site site) {
    return site.expr instanceof Expr.Binary binary
        && binary.operator().precedence() == Operator.PLUS.precedence();
  }

  private static boolean isArithmetic(Site site) {
    return site.expr instanceof Expr.Binary binary
        && ARITHMETIC.contains(binary.operator())
        && !MatrixProduct.isAt(site);
  }

  static double apply(Operator operator, double a, double b) {
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      default -> a / b;
    };
  }

  private void add(String key, String sentences, List<Site> operands, Replacement.Formula formula) {
    edits.add(
        Edit.saying(
            Edit.Kind.WRONG_OPERATOR,
            key,
            new Replacement(operands.stream().map(operand -> operand.expr).toList(), formula),
            sentences));
  }
}
