package shadelab.lesson.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonReader;
import shadelab.testing.SmallHeap;

/** Checks every bundled lesson, in the smallest heap that the manual promises is enough. */
@SmallHeap
class BundledLessonsIT {
  static List<Path> bundled() {
    return Course.bundled().files();
  }

  @ParameterizedTest
  @MethodSource("bundled")
  void aBundledLessonPassesAndEveryStepIsTested(Path file) {
    Lesson lesson = LessonReader.read(file);
    assertThat(new LessonChecker().check(lesson))
        .filteredOn(finding -> finding.outcome() != LessonChecker.Outcome.PASSED)
        .extracting(LessonChecker.Finding::text)
        .isEmpty();
    assertThat(lesson.steps())
        .hasSizeBetween(4, 10)
        .allMatch(step -> !step.claims().isEmpty() || step.tasks().goal().isPresent());
    Step.Tasks last = lesson.steps().get(lesson.steps().size() - 1).tasks();
    assertThat(last.goal().isPresent() || last.exercise().isPresent()).isTrue();
  }
}
