package shadelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.io.file.DataFolder;
import shadelab.io.file.Disk;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.export.Handout;
import shadelab.lesson.progress.HandIn;
import shadelab.lesson.progress.ProgressStore;
import shadelab.lesson.progress.ShaderAnswer;
import shadelab.lesson.progress.StudentWork;
import shadelab.lesson.task.Exercise;
import shadelab.testing.CarriedKit;
import shadelab.testing.ExerciseKit;
import shadelab.testing.FileKit;
import shadelab.testing.Slow;

@Slow
class ExerciseCommandsTest {
  private static final String ENDLESS =
      "float cosine = 0.0; while (cosine < 1.0) { cosine *= vPosition.x; }";
  private static final String REVERSED =
      ExerciseKit.RIGHT.replace("lamp - vPosition", "vPosition - lamp");

  @TempDir Path folder;

  private Run attempt(String lines, Object... flags) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "attempt",
                    ExerciseKit.write(folder),
                    FileKit.write(folder, "mine.frag", ExerciseKit.answer(lines))),
                Stream.of(flags))
            .toArray());
  }

  @Test
  void attemptSaysWhetherItPassedAndNamesTheMistakes() {
    Run right = attempt(ExerciseKit.RIGHT, "--step", 2, "--json");
    assertThat(right.status()).isZero();
    assertThat(right.out()).startsWith("{\"passed\":true,\"mistakes\":[],");
    Run wrong = attempt(REVERSED, "--json");
    assertThat(wrong.status()).isEqualTo(1);
    assertThat(wrong.out()).startsWith("{\"passed\":false,\"mistakes\":[\"reversed\"],");
    assertThat(wrong.out())
        .contains("\"diagnosis\":{\"line\":7,\"say\":\"`L` points in exactly the wrong direction.");
    assertThat(right.out()).doesNotContain("diagnosis");
    assertThat(attempt(REVERSED).out())
        .containsSubsequence("3 of 3 test scenes", "Turn L round.", "Line 7: `L`");
  }

  @Test
  void attemptBlamesAnErrorOnTheStudentsFile() {
    Run run = attempt("float cosine = nothing;", "--json");
    assertThat(run.err()).contains("mine.frag:7: ");
    assertThat(run.out()).startsWith("{\"passed\":false,\"mistakes\":[],");
    assertThat(attempt("", "--step", 1).err())
        .contains("step 1 has no exercise; choose one with --step, from 2");
  }

  @Test
  void theStartingTextIsWrittenOnlyToANewFile() {
    assertThat(attempt(REVERSED, "--start").status()).isEqualTo(1);
    assertThat(Disk.readText(folder.resolve("mine.frag"))).isEqualTo(ExerciseKit.answer(REVERSED));
    Run.of("attempt", folder.resolve("lambert.md"), folder.resolve("new.frag"), "--start");
    assertThat(Disk.readText(folder.resolve("new.frag")))
        .isEqualTo(ExerciseKit.answer("float cosine = 0.5;"));
  }

  @Test
  void theStartingTextHasTheSavedLinesOfAnEarlierExercise() {
    Path lesson = CarriedKit.read(folder).file();
    Path own = FileKit.write(folder, "own.frag", ExerciseKit.answer(CarriedKit.OWN_EARLIER_LINES));
    Run.of("attempt", lesson, own, "--step", 2, "--save");
    Run.of("attempt", lesson, folder.resolve("new.frag"), "--step", 3, "--start");
    assertThat(Disk.readText(folder.resolve("new.frag"))).contains(CarriedKit.OWN_EARLIER_LINES);
  }

  @Test
  void aSavedAttemptIsInTheProgress() {
    attempt(ExerciseKit.RIGHT, "--save");
    attempt(REVERSED, "--save");
    ShaderAnswer code =
        new ProgressStore(DataFolder.path(), warning -> {})
            .find(folder.resolve("lambert.md"))
            .orElseThrow()
            .exercises()
            .get(0);
    assertThat(List.of(code.text(), code.passed()))
        .containsExactly(ExerciseKit.answer(REVERSED), ExerciseKit.answer(ExerciseKit.RIGHT));
  }

  @Test
  void gradeRunsEachShaderAgainAndAnEndlessOneCostsOneMark() {
    Lesson lesson = ExerciseKit.read(folder);
    Step step = lesson.steps().get(1);
    Exercise exercise = step.tasks().exercise().orElseThrow();
    String right = ExerciseKit.answer(ExerciseKit.RIGHT);
    List<UnaryOperator<ShaderAnswer>> students =
        List.of(
            code -> code.withText(ExerciseKit.answer(ENDLESS)),
            code -> code.withText(right),
            code -> code.passedWith(right, exercise).withSolutionShown().withText("rubbish"),
            code -> code.withSolutionShown().withText(right),
            code -> code.passedWith(ExerciseKit.answer(REVERSED), exercise),
            code -> code.withText(exercise.start()));
    for (int i = 0; i < students.size(); i++) {
      HandIn.of(
              "Student " + i,
              List.of(StudentWork.start(lesson).withCode(lesson, step, students.get(i))))
          .save(FileKit.write(folder, "in/" + i + ".json", ""));
    }
    Run run = Run.of("grade", folder.resolve("in"), "--lessons", lesson.file());
    assertThat(run.status()).isZero();
    assertThat(
            Pattern.compile(",(\\w+,\\d),1,")
                .matcher(run.out().replace("\"", ""))
                .results()
                .map(found -> found.group(1)))
        .containsExactly("unmet,0", "met,1", "met,1", "shown,0", "unmet,0", "missing,0");
    assertThat(run.out())
        .contains(
            "mistakes: reversed",
            "Line 7: `L` points in exactly the wrong direction.",
            "float cosine = max(")
        .doesNotContain("#version");
  }

  @Test
  void aStudentsLinesFollowAnEditOfTheShaderRoundThem() {
    Lesson old = ExerciseKit.read(folder);
    String own = ExerciseKit.answer(ExerciseKit.RIGHT);
    List<String> texts = List.of(own + "// A note.", own + "float unused() { return 1.0; }");
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      HandIn.of(
              "Student " + i,
              List.of(
                  StudentWork.start(old)
                      .withCode(old, old.steps().get(1), code -> code.withText(text))))
          .save(FileKit.write(folder, "in/" + i + ".json", ""));
    }
    assertThat(
            Run.of(
                    "grade",
                    folder.resolve("in"),
                    "--lessons",
                    ExerciseKit.write(folder, "0.3 + 0.7", "0.5 + 0.5"))
                .out())
        .containsSubsequence("\"met\"", "\"unmet\"", "an earlier version of the shader");
  }

  @Test
  void aHandoutHasTheSolutionOnlyWithItsAnswers() {
    Lesson lesson =
        ExerciseKit.read(
            folder,
            "## Look",
            "## Look\n```lab\ncode: lambert.frag\n```",
            "void main() {",
            "void main() { // <b>");
    assertThat(Handout.of("A", List.of(lesson), false).replaceAll("</?span[^>]*>", ""))
        .contains("float cosine = 0.5;", "// &lt;b&gt;")
        .doesNotContain("normalize(", "Turn L round");
    assertThat(Handout.of("A", List.of(lesson), true).replaceAll("</?span[^>]*>", ""))
        .contains("float cosine = 0.5;", "normalize(lamp - vPosition)", "Turn L round");
  }
}
