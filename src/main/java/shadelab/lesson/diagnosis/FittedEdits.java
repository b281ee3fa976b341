package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shadelab.base.Words;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.debug.Recording;
import shadelab.glsl.debug.Replacement;
import shadelab.glsl.debug.Series;

/**
 * Finds a simple rule that turns one series into another, such as a constant factor. The rule's
 * constants are fitted to the values.
 */
final class FittedEdits {
  /** A factor this close to 1, or an offset this close to 0, is only rounding. */
  private static final double NEGLIGIBLE = 2e-5;

  private static final List<String> COMPONENTS = List.of("x", "y", "z", "w");
  private static final List<String> CHANNELS = List.of("red", "green", "blue", "alpha");

  private final Series actual;

  /** Each entry is one component of a wrong value, followed by the same component's right value. */
  private final List<double[]> pairs = new ArrayList<>();

  private FittedEdits(Series actual, Series expected) {
    this.actual = actual;

    for (int sample = 0; sample < actual.samples(); sample++) {
      int visit = actual.lastVisit(sample);
      for (int i = 0; actual.has(sample) && expected.has(sample, visit) && i < actual.size(); i++) {
        pairs.add(new double[] {actual.at(sample, visit, i), expected.at(sample, visit, i)});
      }
    }
  }

  /**
   * Returns the simplest rule that fits. Neither series may be constant, because any rule fits a
   * constant.
   */
  static Optional<Edit> between(
      Series actual, Series expected, List<Named> inputs, Recording recording) {
    if (actual.type().base() != Scalar.FLOAT
        || actual.type().isMatrix()
        || actual.size() != expected.size()
        || Values.equal(actual, expected)) {
      return Optional.empty();
    }
    FittedEdits fit = new FittedEdits(actual, expected);
    return Stream.of(fit.linear(), fit.swaps(), fit.twoFactors(inputs))
        .flatMap(List::stream)
        .filter(edit -> Values.become(actual, edit.replacement(), expected, recording))
        .findFirst();
  }

  /** Fits a straight line by least squares, and returns the line as an edit. */
  private List<Edit> linear() {
    double meanX = pairs.stream().mapToDouble(pair -> pair[0]).average().orElse(0);
    double meanY = pairs.stream().mapToDouble(pair -> pair[1]).average().orElse(0);
    double covariance = 0;
    double variance = 0;
    for (double[] pair : pairs) {
      covariance += (pair[0] - meanX) * (pair[1] - meanY);
      variance += (pair[0] - meanX) * (pair[0] - meanX);
    }
    double slope = covariance / variance;
    double offset = meanY - slope * meanX;
    if (!Double.isFinite(slope) || Math.abs(slope) < NEGLIGIBLE) {
      return List.of();
    }
    String factor =
        slope < 0
            ? " is " + Example.number(1 / slope) + " times the correct value."
            : slope < 1
                ? " is " + ratio(1 / slope) + " times too large."
                : " is " + ratio(slope) + " times too small.";
    double shift = meanY - meanX;
    return List.of(
        line(
            slope,
            0,
            Math.abs(Math.toDegrees(slope) - 1) < 1e-3
                ? factor + " It seems to be in degrees, but GLSL measures angles in radians."
                : factor),
        line(
            1,
            shift,
            " is too "
                + (shift < 0 ? "large" : "small")
                + " by "
                + Example.number(Math.abs(shift))
                + "."),
        line(
            slope,
            offset,
            " has the wrong range. Its values go from about "
                + range(0)
                + ", but they should go from about "
                + range(1)
                + "."));
  }

  private String range(int side) {
    DoubleSummaryStatistics all =
        pairs.stream().mapToDouble(pair -> pair[side]).summaryStatistics();
    return Example.number(all.getMin(), 2) + " to " + Example.number(all.getMax(), 2);
  }

  private static String ratio(double factor) {
    return Example.number(factor, factor < 1.05 ? 5 : 3);
  }

  private static Edit line(double slope, double offset, String predicate) {
    return new Edit(
        Edit.Kind.FITTED,
        predicate,
        Replacement.of((visit, i) -> slope * visit.original(i) + offset),
        (subject, example) -> subject + predicate);
  }

  private List<Edit> swaps() {
    List<Edit> edits = new ArrayList<>();
    for (int first = 0; first < actual.size(); first++) {
      for (int second = first + 1; second < actual.size(); second++) {
        int a = first;
        int b = second;
        String names =
            COMPONENTS.get(a)
                + " and "
                + COMPONENTS.get(b)
                + (actual.size() == 2
                    ? ""
                    : " (or " + CHANNELS.get(a) + " and " + CHANNELS.get(b) + ")");
        edits.add(
            new Edit(
                Edit.Kind.FITTED,
                names,
                Replacement.of((visit, i) -> visit.original(i == a ? b : i == b ? a : i)),
                (subject, example) ->
                    "the components " + names + " of " + subject + " are swapped."));
      }
    }
    return edits;
  }

  private List<Edit> twoFactors(List<Named> inputs) {
    List<Named> factors =
        inputs.stream()
            .filter(
                input -> input.values().size() == 1 || input.values().type().equals(actual.type()))
            .toList();
    List<Edit> edits = new ArrayList<>();
    for (int first = 0; first < factors.size(); first++) {
      for (Named b : factors.subList(first + 1, factors.size())) {
        Named a = factors.get(first);
        String names = Words.joinWithAnd(List.of(a.quoted(), b.quoted()), 2);
        edits.add(
            new Edit(
                Edit.Kind.FITTED,
                names,
                Replacement.of(
                    (visit, i) ->
                        visit.original(i) * visit.of(a.values(), i) * visit.of(b.values(), i)),
                (subject, example) -> subject + " is missing the factors " + names + ".",
                List.of(a.variable(), b.variable())));
      }
    }
    return edits;
  }
}
