package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import shadelab.glsl.ast.Type;
import shadelab.glsl.debug.Recording;
import shadelab.glsl.debug.Replacement;
import shadelab.glsl.debug.Series;

/**
 * The points that one of the solution's tests selects, such as the points that face away from the
 * light.
 *
 * @param inside a series that is 1 at those points, and 0 at other points
 * @param words a description that uses only the student's names, such as "where `d` is above 1"
 */
record Region(Series inside, String words) {
  /** Returns each side of the solution's tests that can be described with the given names. */
  static List<Region> of(Target target, List<Named> names) {
    List<Region> described = describable(names, target.run().recording());
    List<Region> regions = new ArrayList<>();
    for (Series test : target.tests()) {
      for (Series inside : List.of(test, target.opposite(test))) {
        described.stream()
            .filter(region -> Values.equal(inside, region.inside()))
            .findFirst()
            .ifPresent(region -> regions.add(new Region(inside, region.words())));
      }
    }
    return regions;
  }

  /** Lists the regions where a named number, or a dot product of named vectors, passes 0 or 1. */
  private static List<Region> describable(List<Named> names, Recording recording) {
    List<Region> regions = new ArrayList<>();
    List<Named> vectors =
        names.stream()
            .filter(name -> name.values().type().equals(Type.vec(3)))
            .sorted(Comparator.comparing(name -> !Values.isUnit(name.values())))
            .toList();
    for (int first = 0; first < vectors.size(); first++) {
      for (Named b : vectors.subList(first + 1, vectors.size())) {
        Named a = vectors.get(first);
        // A dot product of two colours can match a test by chance, so one vector must be a
        // direction.
        if (!Values.isUnit(a.values())) {
          break;
        }

        Series dot = dot(a.values(), b.values());
        String code = "where `dot(" + a.text() + ", " + b.text() + ")` is ";
        regions.add(
            where(
                dot,
                x -> x <= 0,
                code + "negative, that is, where " + a.quoted() + " points away from " + b.quoted(),
                recording));
        regions.add(where(dot, x -> x > 0, code + "positive", recording));
      }
    }
    for (Named name : names) {
      if (name.values().size() == 1) {
        String code = "where " + name.quoted() + " is ";
        regions.add(where(name.values(), x -> x == 0, code + "0", recording));
        regions.add(where(name.values(), x -> x <= 0, code + "negative", recording));
        regions.add(where(name.values(), x -> x > 0, code + "positive", recording));
        regions.add(where(name.values(), x -> x > 1, code + "above 1", recording));
        regions.add(where(name.values(), x -> x <= 1, code + "at most 1", recording));
      }
    }
    return regions;
  }

  private static Region where(
      Series values, DoublePredicate test, String words, Recording recording) {
    return new Region(
        Replacement.of((visit, i) -> test.test(visit.original(0)) ? 1 : 0)
            .applyTo(values, recording),
        words);
  }

  private static Series dot(Series a, Series b) {
    Series result = new Series(Type.Basic.FLOAT, a.samples());
    IntStream.range(0, a.samples())
        .filter(sample -> a.has(sample) && b.has(sample))
        .forEach(
            sample -> {
              for (int visit = 0; visit < Math.max(a.visits(sample), b.visits(sample)); visit++) {
                float sum = 0;
                for (int i = 0; i < a.size(); i++) {
                  sum += a.at(sample, visit, i) * b.at(sample, visit, i);
                }
                result.addVisit(sample);
                if (a.has(sample, visit) && b.has(sample, visit)) {
                  result.set(sample, new float[] {sum});
                }
              }
            });
    return result;
  }
}
