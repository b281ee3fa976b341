package shadelab.lesson.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.check.LessonChecker;
import shadelab.lesson.exercise.CarriedFaults;
import shadelab.lesson.exercise.ExerciseJudge;
import shadelab.lesson.exercise.Verdict;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.StudentRegions;
import shadelab.render.Renderer;
import shadelab.testing.CarriedKit;
import shadelab.testing.ExerciseKit;

class CarriedCodeTest {
  @TempDir Path folder;
  private Lesson lesson;
  private Step step;
  private Exercise later;
  private ExerciseJudge judge;

  @BeforeEach
  void readLesson() {
    lesson = CarriedKit.read(folder);
    step = lesson.steps().get(2);
    later = step.tasks().exercise().orElseThrow();
    judge = new ExerciseJudge(step, new Renderer());
  }

  private StudentWork passed(String text) {
    Step earlier = lesson.steps().get(1);
    return StudentWork.start(lesson)
        .withCode(
            lesson,
            earlier,
            code -> code.withText(text).passedWith(text, earlier.tasks().exercise().orElseThrow()));
  }

  private String startAfter(String lines) {
    return new CarriedCode(lesson, passed(ExerciseKit.answer(lines))).startOf(later);
  }

  private static String solved(String start) {
    return StudentRegions.in(start).replacedBy(List.of(CarriedKit.RIGHT));
  }

  private Optional<String> warning(String text) {
    return new CarriedFaults(lesson, later, judge).warningFor(text);
  }

  @Test
  void aStudentWhoHasNotPassedSeesNoAnswerAndCanStillPass() {
    StudentWork tried =
        StudentWork.start(lesson)
            .withCode(lesson, lesson.steps().get(1), code -> code.withText("normalize"));
    String start = new CarriedCode(lesson, tried).startOf(later);
    assertThat(start + later.solvedStart()).doesNotContain("normalize");
    assertThat(judge.judge(start).outcome()).isEqualTo(Verdict.Outcome.UNSTARTED);
    assertThat(judge.judge(solved(start)).passed()).isTrue();
  }

  @Test
  void ownLinesAreCarriedAndTheirNamesBreakNothing() {
    String start =
        startAfter("#define grey 0.0\nfloat tint = grey;\n" + CarriedKit.OWN_EARLIER_LINES);
    assertThat(start).contains(CarriedKit.OWN_EARLIER_LINES);
    assertThat(later.solution().withSource(solved(start)).isValid()).isTrue();
    assertThat(judge.judge(start).outcome()).isEqualTo(Verdict.Outcome.UNSTARTED);
    assertThat(warning(start)).isEmpty();
    assertThat(later.writtenIn(solved(start))).isEqualTo(CarriedKit.RIGHT);
  }

  @Test
  void wrongCarriedLinesGiveAWarningAndCostNothing() {
    String text = solved(startAfter("float cosine = 0.25;"));
    assertThat(judge.judge(text).passed()).isTrue();
    assertThat(warning(text).orElseThrow()).startsWith("Your lines from step 2 do not work");
  }

  @Test
  void anErrorKeepsItsLineNumberBelowCarriedLines() {
    String text = startAfter("float x = 1.0;\n\n\n\nfloat cosine = x;").replace("0.5;", "oops;");
    int line = judge.judge(text).errors().get(0).line();
    assertThat(text.lines().toList().get(line - 1)).contains("oops");
  }

  @Test
  void linesThatNeedTheStudentsOwnFunctionAreReplacedByAnExplanation() {
    String text =
        ExerciseKit.answer("float cosine = mine();")
            .replace("void main", "float mine() { return 1.0; }\nvoid main");
    String start = new CarriedCode(lesson, passed(text)).startOf(later);
    assertThat(start).contains("Your lines need code").doesNotContain("mine");
    assertThat(judge.judge(solved(start)).passed()).isTrue();
  }

  @Test
  void typedWorkIsKeptWhenLinesAreCarriedLater() {
    CarriedCode carried =
        new CarriedCode(lesson, passed(ExerciseKit.answer(CarriedKit.OWN_EARLIER_LINES)));
    assertThat(carried.into(solved(later.start()), later))
        .contains(CarriedKit.RIGHT, CarriedKit.OWN_EARLIER_LINES);
    String edited = startAfter("// float cosine = 0.1;\nfloat cosine = 0.2;");
    assertThat(carried.into(edited, later)).isEqualTo(edited);
  }

  @Test
  void anUntouchedStartIsNotKeptAsAnotherVersion() {
    StudentWork work = passed(ExerciseKit.answer(CarriedKit.OWN_EARLIER_LINES));
    LessonTask task = LessonTask.goalOrExercise(lesson, step);
    String start = new CarriedCode(lesson, work).startOf(later);
    assertThat(work.withVersion(task, start)).isEqualTo(work);
    assertThat(work.withVersion(task, start.replace("clamp", "max"))).isNotEqualTo(work);
  }

  @Test
  void savedWorkMovesIntoAShaderThatGainsACarriedRegionOrChangesAroundIt() {
    for (String start :
        List.of(
            later.start().replaceAll("(?s)// earlier: begin.*earlier: end", "float cosine = 1.0;"),
            startAfter(CarriedKit.OWN_EARLIER_LINES).replace("vec4(", "1.0 * vec4("))) {
      ShaderAnswer moved =
          new ShaderAnswer("tint", "Tint", "", start, solved(start), solved(start), false, false)
              .migratedTo(later);
      assertThat(moved.isOutdatedBy(later)).isFalse();
      assertThat(judge.judge(moved.passed()).passed()).isTrue();
      assertThat(moved.text().contains("clamp")).isEqualTo(start.contains("clamp"));
    }
  }

  @Test
  void aShaderGivesAwayItsOwnExerciseAndTheCarriedExercise() {
    assertThat(lesson.exercisesAnsweredBy(later.solution()))
        .containsExactly(step, lesson.steps().get(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "begin write | begin write | ''",
        "begin write | begin wrote | this lesson has no exercise with the id `wrote`",
        "begin write | begin tint | the exercise `tint` does not come before this step",
        "// earlier: end | // end | this marker has no partner",
        "vNormal), L), 0.0) | vNormal), L), 0.5) | this shader does not draw the target",
        "return cosine; | '// earlier: begin write\n// earlier: end\nreturn cosine;' | the"
            + " student's names could conflict"
      })
  void checkReportsAWrongRegion(String old, String changed, String message) {
    List<String> failures =
        new LessonChecker()
            .check(CarriedKit.read(folder, old, changed)).stream()
                .filter(finding -> !finding.passed())
                .map(LessonChecker.Finding::message)
                .toList();
    assertThat(failures.stream().findFirst().orElse("")).startsWith(message);
    assertThat(failures.isEmpty()).isEqualTo(message.isEmpty());
  }
}
