package shadelab.lesson.exercise;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.base.image.Picture;
import shadelab.lesson.Lesson;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.task.Mistake;
import shadelab.render.Renderer;
import shadelab.testing.ExerciseKit;
import shadelab.testing.FileKit;

class ExerciseJudgeTest {
  @TempDir static Path folder;
  private static ExerciseJudge judge;

  @BeforeAll
  static void readLesson() {
    judge = new ExerciseJudge(ExerciseKit.read(folder).steps().get(1), new Renderer());
  }

  @AfterAll
  static void releaseBuffers() {
    judge = null;
  }

  private static Verdict judge(String lines) {
    return judge.judge(ExerciseKit.answer(lines));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vec3 d = lamp - vPosition; float cosine = clamp(dot(d, vNormal) / length(d) /"
            + " length(vNormal), 0, 1);",
        "float c = dot(normalize(vNormal), normalize(lamp - vPosition)); float cosine = 0.5 * (c +"
            + " abs(c));",
        "float c = dot(normalize(vNormal), normalize(lamp - vPosition)); float p = pow(c, 1.001);"
            + " float cosine = c > 0.0 ? p : 0.0;"
      })
  void anyRightFormulaPasses(String lines) {
    assertThat(judge(lines).outcome()).isEqualTo(Verdict.Outcome.PASSED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "float cosine = max(0, -dot(normalize(vNormal), normalize(lamp - vPosition))); | ''",
        "float cosine = max(0, dot(normalize(vPosition - lamp), normalize(vNormal))); | reversed",
        "float cosine = max(0, dot(vNormal, normalize(lamp - vPosition))); | short",
        "float cosine = dot(vNormal, normalize(lamp - vPosition)); | short unclamped",
        "float cosine = dot(vNormal, normalize(vPosition - lamp)); | ''",
        "float cosine = 0.9 * max(0, dot(vNormal, normalize(lamp - vPosition))); | ''",
        "float cosine = max(0, dot(normalize(-vNormal), normalize(lamp - vPosition))); | ''",
        "float cosine = 0.0; | ''"
      })
  void oneOrTwoMistakesAreNamedAndNoOthers(String lines, String ids) {
    Verdict verdict = judge(lines);
    assertThat(verdict.outcome()).isEqualTo(Verdict.Outcome.FAILED);
    assertThat(verdict.mistakes().stream().map(Mistake::id).collect(joining(" "))).isEqualTo(ids);
  }

  @Test
  void aFormulaThatIsRightOnlyFromHereFailsTheTrialThatMovesTheLamp() {
    assertThat(judge(ExerciseKit.RIGHT.replace("lamp", "vec3(-3, 4, 4)")).failedTrials())
        .containsExactly(1);
  }

  @Test
  void theWorstPixelLiesInsideTheFault() {
    Verdict.Miss miss =
        judge(
                ExerciseKit.RIGHT
                    + "if (distance(gl_FragCoord.xy, vec2(130, 150)) < 4.0 || gl_FragCoord.y =="
                    + " 160.5) cosine = 0.0;")
            .misses()
            .get(0)
            .orElseThrow();
    assertThat(Math.hypot(miss.pixel().x() + 0.5 - 130, miss.pixel().y() + 0.5 - 90)).isLessThan(3);
    assertThat(miss.text())
        .startsWith("your colour is (0.30, 0.30, 0.30), but the target's is (0.9");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "float cosine; cosine += max(dot(normalize(vNormal), normalize(lamp - vPosition)), 0.0);",
        "float cosine = max(pow(dot(normalize(vNormal), normalize(lamp - vPosition)), 1.001), 0.0);"
      })
  void aRightPictureThatRestsOnSomethingUndefinedFails(String lines) {
    Verdict.Miss miss = judge(lines).misses().get(0).orElseThrow();
    assertThat(miss.drawn()).isEqualTo(miss.expected());
    assertThat(miss.text()).startsWith("your colour is undefined (line 7: ");
  }

  @Test
  void commentsAreNoAnswer() {
    assertThat(judge("float cosine=0.5; // to do").outcome()).isEqualTo(Verdict.Outcome.UNSTARTED);
  }

  @Test
  void anErrorAndAnEndlessLoopAreGivenTheirLines() {
    assertThat(judge("float cosine = dot(N, lamp);").errors())
        .extracting(Verdict.Problem::line)
        .containsExactly(7);
    Verdict endless = judge("float cosine = 0.0;\nwhile (cosine < 1.0) { cosine *= vPosition.x; }");
    assertThat(endless.outcome()).isEqualTo(Verdict.Outcome.BROKEN);
    assertThat(endless.errors()).extracting(Verdict.Problem::line).containsExactly(8);
  }

  @ParameterizedTest
  @CsvSource({"2, 0, true", "3, 0, false", "0, 14, true", "0, 60, false"})
  void roundingAndAFewMovedEdgePixelsAreAllowed(int levels, int moved, boolean alike) {
    Picture wanted = new Picture(100, 100);
    Picture drawn = new Picture(100, 100);
    for (int i = 0; i < 100 * 100; i++) {
      wanted.pixels()[i] = i % 100 < 50 ? 40 : 200;
      drawn.pixels()[i] = levels + (i % 100 < (i / 100 < moved ? 51 : 50) ? 40 : 200);
    }
    assertThat(
            new Drawing(drawn, Optional.empty()).passesFor(new Drawing(wanted, Optional.empty())))
        .isEqualTo(alike);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "gl_Position = vec4(0.0);"})
  void aVertexShaderThatPlacesNothingFailsThoughTheLabStandsIn(String lines, @TempDir Path own) {
    String shader =
        "in vec4 position; uniform mat4 modelViewProjectionMatrix;\n"
            + "void main() {\n"
            + "// yours: begin\n"
            + "%s\n"
            + "// yours: end\n"
            + "}";
    FileKit.write(
        own, "a.vert", shader.formatted("gl_Position = modelViewProjectionMatrix * position;"));
    Lesson lesson =
        LessonReader.read(
            FileKit.write(
                own,
                "a.md",
                "---\n"
                    + "scene: {objects: {ball: {shader: {vertex: a.vert}}}}\n"
                    + "---\n"
                    + "## A\n"
                    + "```lab\n"
                    + "exercise: {text: Place it., file: a.vert}\n"
                    + "```\n"));
    assertThat(
            new ExerciseJudge(lesson.steps().get(0), new Renderer())
                .judge(shader.formatted(lines))
                .passed())
        .isFalse();
  }

  @Test
  void onlyAShaderThatIsStoppedWhileItDrawsIsReportedAsStopped() {
    List<String> events = new ArrayList<>();
    for (String lines :
        List.of("float cosine = ;", "float cosine = 0.0; while (cosine < 1.0) {}")) {
      judge.judge(
          ExerciseKit.answer(lines),
          new ExerciseJudge.WorkObserver() {
            @Override
            public void onStopped() {
              events.add(lines);
            }
          });
    }
    assertThat(events).singleElement().asString().contains("while");
  }

  @Test
  void anAnswersWorkIsCountedBesideTheSolutions() {
    List<Double> ratios = new ArrayList<>();
    judge.judge(
        ExerciseKit.answer(
            "float cosine = vNormal.x; for (int i = 0; i < 200; i++) cosine = sin(cosine);"),
        new ExerciseJudge.WorkObserver() {
          @Override
          public void onTrialDrawn(long answerWork, long solutionWork) {
            ratios.add((double) answerWork / solutionWork);
          }
        });
    assertThat(ratios.get(0)).isBetween(4.0, 1000.0);
  }
}
