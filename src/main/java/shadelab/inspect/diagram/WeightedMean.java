package shadelab.inspect.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadelab.base.Numbers;

/**
 * A weighted mean of colours or coordinates, as a caption prints it. The numbers are rounded before
 * they are multiplied, so that a student who repeats the printed calculation gets the printed
 * result.
 */
record WeightedMean(List<Double> weights, List<List<Double>> values) {
  /** Rounds the weights to two decimals. The largest weight is adjusted so that the sum is 1. */
  static WeightedMean of(List<Double> weights, List<List<Double>> values) {
    List<Double> rounded = new ArrayList<>(round(weights));
    int largest = weights.indexOf(Collections.max(weights));
    double sum = rounded.stream().mapToDouble(weight -> weight).sum();
    rounded.set(largest, round(rounded.get(largest) + 1 - sum));
    return new WeightedMean(rounded, values.stream().map(WeightedMean::round).toList());
  }

  List<Double> result() {
    return IntStream.range(0, values.get(0).size())
        .mapToObj(
            part ->
                IntStream.range(0, weights.size())
                    .mapToDouble(k -> weights.get(k) * values.get(k).get(part))
                    .sum())
        .toList();
  }

  String weight(int index) {
    return Numbers.fixed(weights.get(index), 2);
  }

  /** Returns the calculation, such as "0.25 × (1, 0) + 0.75 × (0, 1) = (0.25, 0.75)". */
  String text() {
    return IntStream.range(0, weights.size())
            .mapToObj(k -> weight(k) + " × " + tuple(values.get(k)))
            .collect(Collectors.joining(" + "))
        + " = "
        + tuple(result());
  }

  /** Formats numbers with no-break spaces, so that a caption never wraps inside the brackets. */
  static String tuple(List<Double> numbers) {
    return round(numbers).stream()
        .map(number -> Numbers.brief(number, 6))
        .collect(Collectors.joining(",\u00A0", "(", ")"));
  }

  private static List<Double> round(List<Double> numbers) {
    return numbers.stream().map(WeightedMean::round).toList();
  }

  private static double round(double number) {
    return Math.round(100 * number) / 100.0;
  }
}
