package shadelab.lesson.diagnosis;

import java.util.Optional;
import java.util.stream.IntStream;
import shadelab.glsl.debug.Recording;
import shadelab.glsl.debug.Replacement;
import shadelab.glsl.debug.Series;

/** Comparisons of series that allow for rounding. */
final class Values {
  /** Two formulas for one value differ by less than this fraction, even after {@code pow}. */
  private static final double RELATIVE_ROUNDING = 2e-4;

  private static final double ABSOLUTE_ROUNDING = 3e-6;

  /** One sample in this many may differ, because rounding can change the result of a comparison. */
  private static final int SAMPLES_PER_OUTLIER = 60;

  private static final int MIN_COMMON_SAMPLES = 3;

  /** One visit of one sample. */
  record Moment(int sample, int visit) {}

  private Values() {}

  static boolean isClose(double a, double b) {
    return Double.compare(a, b) == 0
        || Math.abs(a - b)
            <= ABSOLUTE_ROUNDING + RELATIVE_ROUNDING * Math.min(Math.abs(a), Math.abs(b));
  }

  /**
   * Returns whether two series are equal, visit by visit, in the samples that both have. A scalar
   * equals a vector whose components all have the scalar's value.
   */
  static boolean equal(Series a, Series b) {
    return agree(a, b, false);
  }

  /**
   * Returns whether the values of {@code a} also occur in {@code b}. Unlike {@link #equal}, this
   * accepts a loop that visits the same values in another order.
   */
  static boolean occursIn(Series a, Series b) {
    return agree(a, b, true);
  }

  /** Returns whether two series are equal, and also have the same visits in every sample. */
  static boolean identical(Series a, Series b) {
    return IntStream.range(0, a.samples())
            .allMatch(
                sample ->
                    a.visits(sample) == b.visits(sample) && count(a, sample) == count(b, sample))
        && a.size() == b.size()
        && firstDifference(a, b).isEmpty();
  }

  static boolean hasSameVisits(Series a, Series b) {
    int sample = firstSample(a);
    return a.visits(sample) == b.visits(sample);
  }

  /** Returns whether a replacement turns one series into another. */
  static boolean become(Series actual, Replacement change, Series expected, Recording recording) {
    int common = 0;
    for (int sample = 0; sample < actual.samples(); sample++) {
      for (int visit = 0; visit < actual.visits(sample); visit++) {
        if (!bothHave(sample, visit, actual, expected)) {
          continue;
        }
        Replacement.Visit at = new Replacement.Visit(recording, actual, sample, visit);
        for (int i = 0; i < actual.size(); i++) {
          if (!isClose(change.formula().at(at, i), expected.at(sample, visit, i))) {
            return false;
          }
        }
        common++;
      }
    }
    return common >= MIN_COMMON_SAMPLES;
  }

  /** Returns the first visit at which two series differ, among the samples that both have. */
  static Optional<Moment> firstDifference(Series a, Series b) {
    for (int sample = 0; sample < a.samples(); sample++) {
      Optional<Moment> found = differenceIn(sample, a, b);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  static Optional<Moment> differenceIn(int sample, Series a, Series b) {
    for (int visit = 0; b.has(sample) && visit < a.visits(sample); visit++) {
      if (bothHave(sample, visit, a, b) && !equalAt(a, sample, visit, b, sample, visit)) {
        return Optional.of(new Moment(sample, visit));
      }
    }
    return Optional.empty();
  }

  /** Returns whether a series has the same value at every visit of every sample. */
  static boolean isConstant(Series series) {
    Moment first = anyMoment(series);
    return all(
        series,
        (sample, visit) -> equalAt(series, sample, visit, series, first.sample(), first.visit()));
  }

  /** Returns whether a series is one whole number, such as 1, which any shader has by chance. */
  static boolean isTrivial(Series series) {
    return anyNumber(series) % 1 == 0 && isConstant(series);
  }

  /** Returns whether a series holds unit vectors. */
  static boolean isUnit(Series series) {
    return series.size() > 1
        && all(series, (sample, visit) -> Math.abs(series.length(sample, visit) - 1) < 1e-3);
  }

  /** Returns whether a series holds only the scalars 0 and 1, and holds both. */
  static boolean isTest(Series series) {
    return series.size() == 1
        && all(
            series,
            (sample, visit) -> series.at(sample, visit, 0) == 0 || series.at(sample, visit, 0) == 1)
        && !isConstant(series);
  }

  static int firstSample(Series series) {
    return IntStream.range(0, series.samples()).filter(series::has).findFirst().orElse(0);
  }

  /** Returns a moment at which a series has a value. */
  static Moment anyMoment(Series series) {
    int sample = firstSample(series);
    return new Moment(sample, series.lastVisit(sample));
  }

  /** Returns the first component of one of a series' values. */
  static double anyNumber(Series series) {
    Moment at = anyMoment(series);
    return series.at(at.sample(), at.visit(), 0);
  }

  /** Returns the number of a sample's visits that have a value. */
  static int count(Series series, int sample) {
    int count = 0;
    for (int visit = 0; visit < series.visits(sample); visit++) {
      count += series.has(sample, visit) ? 1 : 0;
    }
    return count;
  }

  private static boolean bothHave(int sample, int visit, Series a, Series b) {
    return a.has(sample, visit) && b.has(sample, visit);
  }

  private static boolean shareVisit(int sample, Series a, Series b) {
    for (int visit = 0; visit < a.visits(sample); visit++) {
      if (bothHave(sample, visit, a, b)) {
        return true;
      }
    }
    return false;
  }

  static long sampleCount(Series series) {
    return IntStream.range(0, series.samples()).filter(series::has).count();
  }

  /** A test of one visit of one sample. */
  @FunctionalInterface
  interface VisitTest {
    boolean test(int sample, int visit);
  }

  static boolean all(Series series, VisitTest test) {
    for (int sample = 0; sample < series.samples(); sample++) {
      for (int visit = 0; visit < series.visits(sample); visit++) {
        if (series.has(sample, visit) && !test.test(sample, visit)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean agree(Series a, Series b, boolean inAnyOrder) {
    if (a.size() != b.size() && b.size() != 1) {
      return false;
    }
    int common = 0;
    int different = 0;
    int first = -1;
    boolean varies = false;
    for (int sample = 0; sample < a.samples(); sample++) {
      if (shareVisit(sample, a, b)) {
        common++;
        first = first < 0 ? sample : first;
        varies = varies || !equalAt(a, sample, a.lastVisit(sample), a, first, a.lastVisit(first));
        if (differenceIn(sample, a, b).isPresent()
            && !(inAnyOrder && occursInOtherOrder(sample, a, b))
            && ++different
                > Math.min(a.samples() / SAMPLES_PER_OUTLIER, 1 + common / SAMPLES_PER_OUTLIER)) {
          return false;
        }
      }
    }
    // The 0 of `return 0.0` equals any value that is 0 in that branch. That is no evidence, so the
    // common samples must show some of the series' variation.
    return common >= MIN_COMMON_SAMPLES
        && different <= common / SAMPLES_PER_OUTLIER
        && (varies || isSameInEverySample(a));
  }

  private static boolean isSameInEverySample(Series series) {
    Moment first = anyMoment(series);
    return IntStream.range(0, series.samples())
        .filter(series::has)
        .allMatch(
            sample ->
                equalAt(
                    series,
                    sample,
                    series.lastVisit(sample),
                    series,
                    first.sample(),
                    first.visit()));
  }

  private static boolean occursInOtherOrder(int sample, Series a, Series b) {
    if (a.visits(sample) == 1 && b.visits(sample) == 1) {
      return false;
    }
    if (a.size() == 1 && isWhole(a, sample)) {
      // Small whole numbers occur almost everywhere. So compare the sums, or the last values of two
      // running totals.
      float last = a.at(sample, a.lastVisit(sample), 0);
      return count(a, sample) == count(b, sample)
          && (sum(a, sample) == sum(b, sample)
              || (last > 1 && last == b.at(sample, b.lastVisit(sample), 0)));
    }
    // A few of the solution's values are a match, but one value that a loop repeats is not.
    boolean mayBePart = a.visits(sample) != b.visits(sample) && !repeatsOneValue(a, sample);
    return isSubset(sample, a, b) && (mayBePart || a.size() != b.size() || isSubset(sample, b, a));
  }

  private static boolean repeatsOneValue(Series series, int sample) {
    int last = series.lastVisit(sample);
    return series.visits(sample) > 1
        && IntStream.range(0, last)
            .allMatch(
                visit ->
                    !series.has(sample, visit)
                        || equalAt(series, sample, visit, series, sample, last));
  }

  private static boolean isWhole(Series series, int sample) {
    for (int visit = 0; visit < series.visits(sample); visit++) {
      if (series.has(sample, visit) && series.at(sample, visit, 0) % 1 != 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSubset(int sample, Series a, Series b) {
    for (int visit = 0; visit < a.visits(sample); visit++) {
      int other = 0;
      while (other < b.visits(sample)
          && !(b.has(sample, other) && equalAt(a, sample, visit, b, sample, other))) {
        other++;
      }
      if (a.has(sample, visit) && other == b.visits(sample)) {
        return false;
      }
    }
    return true;
  }

  /** Adds up the first component over the visits of a sample. */
  static double sum(Series series, int sample) {
    double sum = 0;
    for (int visit = 0; visit < series.visits(sample); visit++) {
      sum += series.has(sample, visit) ? series.at(sample, visit, 0) : 0;
    }
    return sum;
  }

  private static boolean equalAt(
      Series a, int sampleA, int visitA, Series b, int sampleB, int visitB) {
    for (int i = 0; i < a.size(); i++) {
      if (!isClose(a.at(sampleA, visitA, i), b.at(sampleB, visitB, i))) {
        return false;
      }
    }
    return true;
  }
}
