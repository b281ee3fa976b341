package shadelab.lesson.diagnosis;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.debug.Series;

/**
 * A wrong value and its correct value, at one moment where the two differ.
 *
 * @param where words such as " at vertex 12". They are empty for a pixel, which the window pins
 */
record Example(Series actual, Series expected, Values.Moment at, String where) {
  private static final int MIN_DIGITS = 2;
  private static final int MAX_DIGITS = 7;

  /** Formats a constant for a message. */
  static String number(double value) {
    return number(value, 3);
  }

  static String number(double value, int digits) {
    return Double.isNaN(value) ? "NaN" : Numbers.brief(value, digits).replace('-', '−');
  }

  /** Returns the wrong value's length, with enough digits to show that the length is not 1. */
  String actualLength() {
    double length = actual.length(at.sample(), at.visit());
    int digits = MIN_DIGITS;
    while (digits < MAX_DIGITS && Numbers.brief(length, digits).equals("1")) {
      digits++;
    }
    return Numbers.brief(length, digits) + where;
  }

  /** Returns the largest difference between the two values, over their components. */
  double distance() {
    return IntStream.range(0, actual.size())
        .mapToDouble(
            i ->
                Math.abs(
                    actual.at(at.sample(), at.visit(), i)
                        - expected.at(at.sample(), at.visit(), i)))
        .max()
        .orElse(0);
  }

  /** Describes the difference in general words, such as "is too large". */
  String inWords() {
    if (Values.isConstant(actual)
        && !Values.isConstant(expected)
        && actual.type().base() != Scalar.BOOL) {
      return "is the same everywhere, but it should change";
    }
    if (Values.isUnit(expected)) {
      return Values.isUnit(actual)
          ? "points the wrong way"
          : "points the wrong way, and its length is not 1";
    }
    if (actual.size() == 1 && actual.type().base() != Scalar.BOOL && !Values.isTest(expected)) {
      return isAlways(1) ? "is too large" : isAlways(-1) ? "is too small" : "is wrong";
    }
    List<String> wrong =
        IntStream.range(0, actual.type().isMatrix() ? 0 : actual.size())
            .filter(i -> !holds((x, y) -> Values.isClose(x, y), i))
            .mapToObj(i -> "xyzw".substring(i, i + 1))
            .toList();
    return wrong.isEmpty() || wrong.size() == actual.size()
        ? "is wrong"
        : "is wrong in its "
            + Words.joinWithAnd(wrong, 4)
            + (wrong.size() == 1 ? " component" : " components");
  }

  private boolean isAlways(int sign) {
    return holds((x, y) -> Values.isClose(x, y) || sign * (x - y) > 0, 0);
  }

  private boolean holds(BiPredicate<Double, Double> relation, int component) {
    return Values.all(
        actual,
        (sample, visit) ->
            !expected.has(sample, visit)
                || relation.test(
                    (double) actual.at(sample, visit, component),
                    (double) expected.at(sample, visit, component)));
  }

  /** Returns a sentence with both values. It uses enough digits to show that they differ. */
  String sentence() {
    if (actual.type().isMatrix()) {
      return "";
    }
    int digits = MIN_DIGITS + (actual.size() == 1 ? 1 : 0);
    while (digits < MAX_DIGITS && text(actual, digits).equals(text(expected, digits))) {
      digits++;
    }
    return "For example,"
        + where
        + " it is "
        + text(actual, digits)
        + " where it should be "
        + text(expected, digits)
        + ".";
  }

  private String text(Series series, int digits) {
    String components =
        IntStream.range(0, actual.size())
            .mapToObj(i -> text(series.at(at.sample(), at.visit(), i), digits))
            .collect(joining(", "));
    return actual.size() == 1 ? components : "(" + components + ")";
  }

  private String text(double value, int digits) {
    if (actual.type().base() == Scalar.BOOL) {
      return Boolean.toString(value != 0);
    }
    // A value that is only nearly whole must not look whole.
    int shown = value == Math.rint(value) && Math.abs(value) < 1e7 ? MAX_DIGITS : digits;
    while (shown < MAX_DIGITS + 1
        && Math.abs(value) < 10
        && !Numbers.brief(value, shown).contains(".")) {
      shown++;
    }
    return number(value, shown);
  }
}
