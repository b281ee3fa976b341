package shadelab.lesson.progress;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.markdown.StepLink;
import shadelab.lesson.task.Question;

/**
 * A prediction that a student got wrong.
 *
 * @param index the index of the prediction's step, counted from 0
 */
public record WrongPrediction(Lesson lesson, int index) {

  public static List<WrongPrediction> in(Lesson lesson, StudentWork work) {
    return IntStream.range(0, lesson.steps().size())
        .mapToObj(index -> at(lesson, index, work))
        .flatMap(Optional::stream)
        .toList();
  }

  public static Optional<WrongPrediction> at(Lesson lesson, int index, StudentWork work) {
    Step step = lesson.steps().get(index);
    return step.tasks()
        .prediction()
        .flatMap(question -> work.answer(lesson, step, 0).map(given -> question.mark(given.text())))
        .filter(mark -> mark == Question.Mark.WRONG)
        .map(wrong -> new WrongPrediction(lesson, index));
  }

  public Step step() {
    return lesson.steps().get(index);
  }

  public StepLink link() {
    return new StepLink(step().location(), lesson.file(), step().key());
  }

  public Question question() {
    return step().tasks().prediction().orElseThrow();
  }
}
