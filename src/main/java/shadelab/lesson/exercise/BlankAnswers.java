package shadelab.lesson.exercise;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.YourLines;

/**
 * Answers that work nothing out. Many wrong answers draw what these draw, so such a picture is poor
 * evidence of any one mistake.
 */
public final class BlankAnswers {
  private static final Pattern VALUE = Pattern.compile("(?<=\\breturn\\s|[^=!<>]=)(?!=)[^;]+(?=;)");

  private BlankAnswers() {}

  /**
   * The starting text, and the solution with its last withheld value held at 0 and at 1. They need
   * not compile.
   */
  public static List<String> of(Exercise exercise) {
    String solution = exercise.solution().source();
    List<YourLines.Region> regions = YourLines.in(solution).regions();
    YourLines.Region last = regions.get(regions.size() - 1);
    return Stream.concat(
            Stream.of(exercise.start()),
            VALUE
                .matcher(solution)
                .region(last.from(), last.to())
                .results()
                .reduce((earlier, later) -> later)
                .stream()
                .flatMap(
                    value ->
                        Stream.of("0.0", "1.0")
                            .map(
                                constant ->
                                    solution.substring(0, value.start())
                                        + " 0.0 * ("
                                        + value.group()
                                        + ") + "
                                        + constant
                                        + solution.substring(value.end()))))
        .toList();
  }
}
