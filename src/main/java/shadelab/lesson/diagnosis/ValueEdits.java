package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Type;
import shadelab.glsl.debug.Replacement;

/**
 * The edits that change a value without looking at the code that computed it, such as normalizing
 * the value or multiplying it by an input.
 */
final class ValueEdits {
  private ValueEdits() {}

  /** Returns the edits for a site's value. They may use the given inputs and special cases. */
  static List<Edit> of(Site site, List<Named> inputs, List<Region> regions) {
    Type.Basic type = site.type();
    List<Edit> edits = new ArrayList<>();
    if (type.base() == Scalar.BOOL) {
      return edits;
    }
    inputs.stream()
        .filter(
            input ->
                !type.isScalar()
                    && input.values().type().equals(Type.mat(type.rows(), type.rows())))
        .forEach(matrix -> edits.add(transformed(matrix)));
    if (type.isMatrix()) {
      if (type.rows() == type.columns()) {
        edits.add(transposed(type.rows()));
      }
      return edits;
    }
    edits.add(
        unary(
            Edit.Kind.WRONG_SIGN,
            x -> -x,
            type.isScalar()
                ? "%s has the wrong sign."
                : "%s points in exactly the wrong direction."));
    if (type.base() != Scalar.FLOAT) {
      return edits;
    }
    if (!type.isScalar()) {
      edits.add(normalized());
    }
    edits.add(
        unary(
            Edit.Kind.MISSING_LIMIT,
            x -> Math.max(x, 0),
            "%s is negative at some points. It should be 0 at those points."));
    edits.add(
        unary(
            Edit.Kind.MISSING_LIMIT,
            x -> Math.min(x, 1),
            "%s is above 1 at some points. It should be 1 at those points."));
    edits.add(unary(Edit.Kind.MISSING_FUNCTION, x -> x * x, "%s should be squared."));
    edits.add(
        unary(Edit.Kind.MISSING_FUNCTION, Math::sqrt, "%s is the square of the correct value."));
    edits.add(
        unary(Edit.Kind.MISSING_FUNCTION, x -> 1 / x, "%s is 1 divided by the correct value."));
    edits.add(unary(Edit.Kind.MISSING_FUNCTION, x -> 1 - x, "%s is 1 minus the correct value."));
    for (Named input : inputs) {
      Type.Basic other = input.values().type();
      if (other.base() != Scalar.BOOL && (other.isScalar() || other.equals(type))) {
        edits.addAll(
            site.subtree().anyMatch(part -> part.text.equals(input.text()))
                ? withInputAgain(input)
                : withInput(input));
      }
    }
    for (Region region : regions) {
      edits.add(specialCase(region, 0));
      if (type.isScalar()) {
        edits.add(specialCase(region, 1));
      }
    }
    return edits;
  }

  private static Edit normalized() {
    return new Edit(
        Edit.Kind.NOT_NORMALIZED,
        "normalize",
        Replacement.of(
            (visit, i) ->
                visit.original(i) / visit.original().length(visit.sample(), visit.index())),
        (subject, example) ->
            subject
                + " points the right way, but its length is "
                + example.actualLength()
                + ". The length should be 1.");
  }

  private static Edit transposed(int size) {
    return new Edit(
        Edit.Kind.MISSING_FUNCTION,
        "transpose",
        Replacement.of((visit, i) -> visit.original(i % size * size + i / size)),
        (subject, example) -> subject + " is the transpose of the correct matrix.");
  }

  private static Edit transformed(Named matrix) {
    int size = matrix.values().type().rows();
    return new Edit(
        Edit.Kind.MISSING_INPUT,
        "transform by " + matrix.text(),
        matrix.usedBy(
            (visit, i) ->
                IntStream.range(0, size)
                    .mapToDouble(
                        k ->
                            matrix.at(visit, k * size + i % size, Double.NaN)
                                * visit.original(i / size * size + k))
                    .sum()),
        (subject, example) ->
            subject + " still has to be transformed by the matrix " + matrix.quoted() + ".",
        List.of(matrix.variable()));
  }

  private static List<Edit> withInput(Named input) {
    String name = input.quoted();
    return List.of(
        binary(
            Edit.Kind.MISSING_INPUT, input, Operator.TIMES, " is missing the factor " + name + "."),
        binary(
            Edit.Kind.MISSING_INPUT,
            input,
            Operator.DIVIDE,
            " is missing a division by " + name + "."),
        binary(
            Edit.Kind.MISSING_TERM,
            input,
            Operator.PLUS,
            " is missing the term " + name + ", which should be added."),
        binary(
            Edit.Kind.MISSING_TERM,
            input,
            Operator.MINUS,
            " is missing the term " + name + ", which should be subtracted."));
  }

  /**
   * An input that the code already reads is not simply missing, so these edits have other words.
   */
  private static List<Edit> withInputAgain(Named input) {
    String name = input.quoted();
    Edit.Kind kind = Edit.Kind.MISCOUNTED_INPUT;
    return List.of(
        binary(kind, input, Operator.TIMES, " needs one more factor " + name + "."),
        binary(kind, input, Operator.DIVIDE, " has one factor " + name + " too many."),
        binary(kind, input, Operator.PLUS, " needs one more term " + name + "."),
        binary(kind, input, Operator.MINUS, " has one term " + name + " too many."));
  }

  private static Edit specialCase(Region region, int value) {
    return new Edit(
        Edit.Kind.MISSING_CASE,
        region.words() + value,
        Replacement.of((visit, i) -> visit.of(region.inside(), 0) == 1 ? value : visit.original(i)),
        (subject, example) ->
            subject
                + " is wrong only "
                + region.words()
                + ". It should be "
                + value
                + " at those points.");
  }

  private static Edit unary(Edit.Kind kind, DoubleUnaryOperator change, String sentences) {
    return new Edit(
        kind,
        sentences,
        Replacement.of((visit, i) -> change.applyAsDouble(visit.original(i))),
        (subject, example) -> sentences.replace("%s", subject));
  }

  private static Edit binary(Edit.Kind kind, Named input, Operator operator, String predicate) {
    return new Edit(
        kind,
        predicate,
        input.usedBy(
            (visit, i) -> {
              double other = input.at(visit, i, Double.NaN);
              return Double.isNaN(other)
                  ? visit.original(i)
                  : OperatorEdits.apply(operator, visit.original(i), other);
            }),
        (subject, example) -> subject + predicate,
        List.of(input.variable()),
        Optional.of(
            switch (operator) {
              case TIMES -> Operator.DIVIDE;
              case DIVIDE -> Operator.TIMES;
              case PLUS -> Operator.MINUS;
              default -> Operator.PLUS;
            }));
  }
}
