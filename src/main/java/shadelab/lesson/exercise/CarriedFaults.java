package shadelab.lesson.exercise;

import java.util.Optional;
import java.util.stream.IntStream;
import shadelab.base.InputException;
import shadelab.lesson.Lesson;
import shadelab.lesson.task.CarriedRegions;
import shadelab.lesson.task.Exercise;

/**
 * Tests the lines that were carried into an exercise from earlier exercises. Such lines never
 * affect the mark, but wrong lines do change the picture that the student sees.
 */
public record CarriedFaults(Lesson lesson, Exercise exercise, ExerciseJudge judge) {
  /** Returns a message about the first carried region of an answer that does not work. */
  public Optional<String> warningFor(String answer) {
    return CarriedRegions.in(answer).regions().stream()
        .filter(region -> region.hasCode() && !works(region.exercise(), region.code()))
        .flatMap(region -> lesson.exerciseNamed(region.exercise()).stream())
        .findFirst()
        .map(
            step ->
                "Your lines from step "
                    + (lesson.steps().indexOf(step) + 1)
                    + " do not work in every test scene of this step. This does not affect your"
                    + " result, because Shadelab checks only the lines that you write in this step."
                    + " Correct the earlier lines here, or delete them to use Shadelab's hidden"
                    + " code.");
  }

  /** Returns whether the solution still draws the target with other lines in a carried region. */
  public boolean works(String earlierExercise, String lines) {
    String changed = exercise.solutionWith(earlierExercise, lines);
    try {
      return IntStream.range(0, exercise.trials().size())
          .allMatch(trial -> judge.drawAlike(changed, exercise.solution().source(), trial));
    } catch (InputException undrawable) {
      return false;
    }
  }
}
