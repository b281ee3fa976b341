package shadelab.lesson.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.lesson.Lesson;
import shadelab.lesson.file.Course;
import shadelab.lesson.progress.StudentWork;
import shadelab.testing.LessonKit;

/** A goal that is made stricter must not take points from students who met the old goal. */
class EarlierGoalTest {

  private static final String OLD = "text: Remove the stripes.\n  check: [acne < 1%, leak < 2%]";
  private static final String STRICT =
      "text: Use a tiny bias.\n  check: [acne < 1%, shadows.map.bias < 0.0021]\n  earlier: ";

  @TempDir Path folder;

  private Mark.Result result(StudentWork work) {
    return new Grader(List.of(Course.of(folder)))
        .grade(work).stream()
            .filter(mark -> mark.task() == Mark.Task.GOAL)
            .findFirst()
            .orElseThrow()
            .result();
  }

  @Test
  void eachAttemptIsMarkedByTheGoalThatTheStudentSaw() {
    Lesson old = LessonKit.read(folder);
    StudentWork metOld = LessonKit.work(old, "x", "0.004");
    StudentWork failedOld = LessonKit.work(old, "x", "0.9");
    Lesson strict =
        LessonKit.read(
            folder, OLD, STRICT + "{text: Remove the stripes., check: [acne < 1%, leak < 2%]}");
    assertThat(result(metOld)).isEqualTo(Mark.Result.MET);
    assertThat(result(failedOld)).isEqualTo(Mark.Result.UNMET);
    assertThat(result(LessonKit.work(strict, "x", "0.004"))).isEqualTo(Mark.Result.UNMET);
    assertThat(result(LessonKit.work(strict, "x", "0.002"))).isEqualTo(Mark.Result.MET);
  }

  @Test
  void anEarlierVersionCanRestoreTheOldScene() {
    StudentWork metOld = LessonKit.work(LessonKit.read(folder), "x", "0.004");
    String coarse = "set: {shadows.map.size: 16}\ncontrols:";
    String earlier = "{text: Remove the stripes., check: [shadows.map.size = 256]";
    LessonKit.read(folder, OLD, STRICT + earlier + "}", "controls:", coarse);
    assertThat(result(metOld)).isEqualTo(Mark.Result.UNMET);
    LessonKit.read(
        folder, OLD, STRICT + earlier + ", set: {shadows.map.size: 256}}", "controls:", coarse);
    assertThat(result(metOld)).isEqualTo(Mark.Result.MET);
  }

  @Test
  void twoVersionsWithTheSameTextAreRefused() {
    assertThatThrownBy(() -> LessonKit.read(folder, OLD, STRICT + "{text: Use a tiny bias.}"))
        .hasMessageContaining("cannot tell which version");
  }
}
