package shadelab.lesson.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Type;
import shadelab.glsl.debug.Replacement;

/** A product of a few square matrices of one size, and of at most one vector. */
record MatrixProduct(List<Site> factors) {
  private static final int MAX_FACTORS = 5;

  /** Returns whether a site multiplies by a matrix. */
  static boolean isAt(Site site) {
    return site.expr instanceof Expr.Binary binary
        && binary.operator() == Operator.TIMES
        && site.children.stream().anyMatch(child -> child.type().isMatrix());
  }

  /**
   * Returns the product at a site, if the site is such a product.
   *
   * @param expand gives the expression that a factor stands for, such as a variable's definition
   */
  static Optional<MatrixProduct> at(Site site, UnaryOperator<Site> expand) {
    if (!isAt(site)) {
      return Optional.empty();
    }
    List<Site> factors = factors(site, expand).limit(MAX_FACTORS + 1).toList();
    int size = site.type().rows();
    long vectors = factors.stream().filter(factor -> factor.type().equals(Type.vec(size))).count();
    long matrices =
        factors.stream().filter(factor -> factor.type().equals(Type.mat(size, size))).count();
    return factors.size() <= MAX_FACTORS && vectors <= 1 && vectors + matrices == factors.size()
        ? Optional.of(new MatrixProduct(factors))
        : Optional.empty();
  }

  /** Returns every order of the matrices, with the vector at the right. */
  List<MatrixProduct> orders() {
    List<Site> vector = factors.stream().filter(factor -> !factor.type().isMatrix()).toList();
    return permutations(factors.stream().filter(factor -> factor.type().isMatrix()).toList())
        .stream()
        .map(order -> new MatrixProduct(Stream.concat(order.stream(), vector.stream()).toList()))
        .toList();
  }

  /** Returns the product's value. A vector must be the last factor. */
  Replacement value() {
    int size = factors.get(0).type().rows();
    return new Replacement(
        factors.stream().map(factor -> factor.expr).toList(),
        (visit, i) -> element(0, visit, i % size, i / size));
  }

  /** Returns one element of the product of the factors from {@code first} onwards. */
  private double element(int first, Replacement.Visit visit, int row, int column) {
    Site factor = factors.get(first);
    int size = factor.type().rows();
    if (first == factors.size() - 1) {
      return visit.of(factor.expr, column * size + row);
    }
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += visit.of(factor.expr, k * size + row) * element(first + 1, visit, k, column);
    }
    return sum;
  }

  private static List<List<Site>> permutations(List<Site> items) {
    return items.isEmpty()
        ? List.of(List.of())
        : items.stream()
            .flatMap(
                first ->
                    permutations(items.stream().filter(item -> item != first).toList()).stream()
                        .map(rest -> Stream.concat(Stream.of(first), rest.stream()).toList()))
            .toList();
  }

  private static Stream<Site> factors(Site site, UnaryOperator<Site> expand) {
    Site expanded = expand.apply(site);
    return isAt(expanded)
        ? expanded.children.stream().flatMap(child -> factors(child, expand))
        : Stream.of(site);
  }
}
