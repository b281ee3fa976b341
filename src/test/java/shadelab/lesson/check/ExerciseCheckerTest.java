package shadelab.lesson.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.base.InputException;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.task.StudentRegions;
import shadelab.testing.ExerciseKit;
import shadelab.testing.FileKit;

class ExerciseCheckerTest {
  @TempDir Path folder;

  private List<String> remarks(String... replacements) {
    return new LessonChecker()
        .check(ExerciseKit.read(folder, replacements)).stream()
            .filter(finding -> finding.outcome() != LessonChecker.Outcome.PASSED)
            .map(
                finding ->
                    finding.outcome() + " " + finding.location().line() + ": " + finding.message())
            .toList();
  }

  @Test
  void aSoundExercisePasses() {
    assertThat(remarks("Coarse,", "Coarse, objects.ball.scale.y: 0.6,")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "pixel = vec4 | while (lamp.x > 0.0) { cosine += 0.0; } pixel = vec4 | FAILED 18: the"
            + " solution fails the trial `Position of key",
        "0.7 * cosine | 0.7 * sqrt(cosine - 0.1) | WARNING 18: the solution has undefined"
            + " behaviour",
        "start: float cosine | start: float cos1 | WARNING 18: the shader cannot be drawn with"
            + " the code in `start`: line 7",
        "0.7 * cosine | 0.7 | FAILED 18: the starting code already passes",
        "objects.ball.segments: 6 | objects.ball.segments: 90 | FAILED 27: the mistake `short`"
            + " draws the same pictures as the solution",
        "with: vNormal | with: vNorm | FAILED 27: the mistake `short` cannot be drawn",
        "with: vNormal | with: -normalize(vNormal) | FAILED 27: the mistake `short` draws the same"
            + " pictures as the mistake `reversed`",
        "with: vNormal | with: [vNormal, 0.0 * vNormal] | WARNING 27: form 2 of the mistake `short`"
            + " draws the same pictures as the starting code or a constant",
        "title: Lambert | practice: {lesson: lambert.md, step: Look, text: A} | WARNING 3:"
            + " `practice` leads nowhere: lambert.md has no step `Look`"
      })
  void aFlawIsReportedAtItsLine(String old, String changed, String remark) {
    assertThat(remarks(old, changed)).anyMatch(text -> text.startsWith(remark));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "file: lambert.frag | file: phong.frag | lambert.md:19: no visible object in the step's"
            + " scene is drawn by `phong.frag`; it uses lambert.frag",
        "// yours: end | // end | lambert.frag:6: this marker has no partner",
        "// yours: | // mine: | lambert.md:19: lambert.frag has no part for the student",
        "replace: lamp - vPosition | replace: lamp + vPosition | lambert.md:26: `lamp + vPosition`"
            + " is not in lambert.frag",
        "replace: lamp - vPosition | replace: normalize | lambert.md:26: `normalize` is in"
            + " lambert.frag 2 times",
        "replace: lamp - vPosition | replace: dot(N, L) | lambert.md:26: a comma has cut the text"
            + " before `L)`",
        "id: short | id: reversed | lambert.md:27: the id `reversed` is used twice",
        "start: float cosine = 0.5; | start: [a, b] | lambert.md:20: `start` needs one text for"
            + " each",
        "lights.key.position: [3 | lights.kay.position: [3 | lambert.md:23:",
        "uniform vec3 lamp; | uniform vec3 lamp | lambert.frag:"
      })
  void aMistypedExerciseIsRefusedWithItsLine(String old, String changed, String message) {
    assertThatThrownBy(() -> ExerciseKit.read(folder, old, changed))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theStartHasNoneOfTheWithheldLinesHoweverTheShaderWasSaved() {
    Path lesson = ExerciseKit.write(folder);
    FileKit.savedForms(ExerciseKit.answer(ExerciseKit.RIGHT))
        .forEach(
            (form, bytes) -> {
              FileKit.write(folder, "lambert.frag", bytes);
              String start =
                  LessonReader.read(lesson).steps().get(1).tasks().exercise().orElseThrow().start();
              assertThat(start).as(form).doesNotContain("normalize");
              assertThat(StudentRegions.in(start).written())
                  .as(form)
                  .endsWith("float cosine = 0.5;");
            });
  }
}
