package shadelab.lesson.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shadelab.lesson.grading.ClassKit.handIn;
import static shadelab.lesson.grading.ClassKit.zip;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.app.cli.Run;
import shadelab.lesson.file.Course;
import shadelab.lesson.progress.HandIn;
import shadelab.lesson.progress.StudentWork;
import shadelab.testing.LessonKit;
import shadelab.testing.SmallHeap;

@SmallHeap
class HugeSubmissionIT {
  private static final String BO = "Bo_12_assignsubmission_file/";

  @TempDir Path folder;

  private static Object[] copies(int count, String name, Object content) {
    return IntStream.range(0, count)
        .boxed()
        .flatMap(i -> Stream.of(name.formatted(i), content))
        .toArray();
  }

  /**
   * Puts the given files between the files of two ordinary students, and checks that those two
   * students are still graded.
   */
  private void isRefusedAlone(String reason, Object... files) throws IOException {
    Object[] others = {
      "Ada_11_assignsubmission_file/w.json", handIn("Ada", "0.5", 1),
      "Cy_13_assignsubmission_file/w.json", handIn("Cy", "7", 1)
    };
    Run run =
        ClassKit.grade(
            folder, zip(Stream.concat(Stream.of(others), Stream.of(files)).toArray()), "--totals");
    assertThat(GradingTest.rows(run.out()))
        .extracting(row -> row.get("points"))
        .containsExactly("2", "", "0.5");
    assertThat(run.err().lines()).singleElement().asString().contains(reason);
    assertThat(run.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {BO + "w.zip", "Bo.zip"})
  void zipsThatMultiplyAreRefused(String name) throws IOException {
    byte[] nested = zip("w.json", " ".repeat(20_000_000));
    for (int level = 0; level < 3; level++) {
      nested = zip(copies(12, "%d.zip", nested));
    }
    isRefusedAlone("too many bytes once unpacked", name, nested);
  }

  @ParameterizedTest
  @ValueSource(strings = {BO + "%d.txt", "Bo/%d/a.txt", "Bo_12_assignsubmission_file_%d.txt"})
  void oneStudentsManyFilesAreRefused(String name) throws IOException {
    isRefusedAlone("too many files", copies(2001, name, "x"));
  }

  @Test
  void manyLongTextsAreRefused() throws IOException {
    isRefusedAlone("too many bytes to search", copies(35, BO + "%d.txt", "x".repeat(2_000_000)));
  }

  @Test
  void aFileOfCarriageReturnsIsRefused() throws IOException {
    isRefusedAlone("not a Shadelab hand-in", BO + "w.json", "\r".repeat(2_000_000));
  }

  @Test
  void aVeryDeepFolderIsRefused() throws IOException {
    isRefusedAlone("characters in a path", BO + "a/".repeat(600) + "w.json", handIn("Bo", "1", 1));
  }

  @Test
  void manyHandInsAndOneHandInOfManyLessonsAreRefused() throws IOException {
    int count = 501;
    isRefusedAlone("too many lessons", copies(count, BO + "%d.json", handIn("Bo", "1", 1)));
    String one = handIn("Bo", "1", 1);
    String lesson = one.substring(one.indexOf("{\"lesson\""), one.lastIndexOf(']'));
    isRefusedAlone(
        "too many lessons",
        "Bo.json",
        one.replace(lesson, String.join(",", Collections.nCopies(count, lesson))));
  }

  @Test
  void aClassInsideOneFolderAndAHandInAmongLargePicturesAreOrdinary() throws IOException {
    Object[] files =
        Stream.of(
                copies(2001, "week/1/%d/.keep", ""),
                copies(35, "week/1/ada/%d.png", new byte[2_000_000]),
                new Object[] {"week/1/ada/w.json", handIn("Ada", "0.5", 1)})
            .flatMap(Stream::of)
            .toArray();
    Run run = ClassKit.grade(folder, zip(files), "--totals");
    assertThat(run.status()).isZero();
    assertThat(GradingTest.rows(run.out())).extracting(row -> row.get("points")).contains("2");
  }

  @Test
  void aGoalWithVeryExpensiveSettingsIsNotDrawnAndTheInstructorIsTold() {
    StudentWork work =
        ClassKit.withGoal(
            LessonKit.read(folder),
            "{shadows.method: volume, objects.ball.shape: cube, objects.ball.segments: 512}");
    Path file = folder.resolve("w.json");
    HandIn.of("Bo", List.of(work)).save(file);
    Run run = Run.of("grade", file, "--lessons", folder);
    assertThat(run.out()).contains("\"unmet\",0,1,\"the settings would take too long to draw");
    assertThat(run.err()).contains("warning: ", "w.json: check the points", "was not measured");
  }

  @Test
  void oneStudentsGoalsAndShadersShareABudget() {
    StudentWork work = ClassKit.withGoal(LessonKit.read(folder), "{shadows.map.bias: 0.002}");
    Grader grader = new Grader(List.of(Course.of(folder)));
    GradingBudget budget = new GradingBudget();
    IntStream.range(0, 9).forEach(unused -> budget.onStopped());
    budget.onTrialDrawn(400_000_000_000L, 100_000_000_000L);
    assertThat(grader.grade(work, budget)).anyMatch(mark -> mark.result() == Mark.Result.MET);
    budget.onTrialDrawn(15_000_000_000L, 1_000_000);
    assertThatThrownBy(() -> grader.grade(work, budget)).hasMessageContaining("not graded");
  }
}
