package shadelab.lesson.progress;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.task.CarriedRegions;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.StudentRegions;

/** Carries the lines with which a student passed earlier exercises into a later exercise. */
public record CarriedCode(Lesson lesson, StudentWork work) {
  private static final String DOES_NOT_FIT =
      """
      // Your lines need code that this shader does not have.
      // So Shadelab runs hidden code here.\
      """;

  private static final Pattern MACRO = Pattern.compile("(?m)^\\h*#\\h*define\\h+(\\w+)");

  /** Returns an exercise's starting text, with the student's earlier lines in it. */
  public String startOf(Exercise exercise) {
    return into(exercise.start(), exercise);
  }

  /**
   * Returns a text with the student's earlier lines in each carried region that still holds
   * Shadelab's comment. Any other region is left alone, because the student may have edited it.
   */
  public String into(String text, Exercise exercise) {
    return CarriedRegions.in(text)
        .replacedBy(
            region ->
                List.of(CarriedRegions.NOT_PASSED, DOES_NOT_FIT).contains(region.code())
                    ? lesson
                        .exerciseNamed(region.exercise())
                        .flatMap(step -> passedLines(step, region.exercise(), exercise))
                    : Optional.empty());
  }

  /** Returns whether a text holds nothing that the student typed for this exercise. */
  boolean isGiven(String text, Exercise exercise) {
    String filled = into(text, exercise);
    return filled.equals(startOf(exercise))
        || filled.equals(into(exercise.solvedStart(), exercise))
        || text.equals(exercise.solution().source());
  }

  private Optional<String> passedLines(Step earlier, String id, Exercise later) {
    return work.code(lesson, earlier)
        .filter(ShaderAnswer::hasPassed)
        .map(
            answer ->
                Optional.of(StudentRegions.in(answer.passed()).regionTexts())
                    .filter(texts -> texts.size() == 1)
                    .map(texts -> withMacrosEnded(texts.get(0)))
                    .filter(lines -> fits(lines, id, later))
                    .orElse(DOES_NOT_FIT));
  }

  /** A macro ignores the scope of its function, so it could change the rest of the shader. */
  private static String withMacrosEnded(String lines) {
    return lines
        + MACRO
            .matcher(lines)
            .results()
            .map(name -> "\n#undef " + name.group(1))
            .collect(joining());
  }

  /** The lines do not compile if they use a function that the student added outside them. */
  private static boolean fits(String lines, String id, Exercise later) {
    return !StudentRegions.tokensOf(lines).isEmpty()
        && later.solution().withSource(later.solutionWith(id, lines)).isValid();
  }
}
