package shadelab.lesson.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.lesson.Step;
import shadelab.lesson.exercise.ExerciseJudge;
import shadelab.lesson.exercise.Mutants;
import shadelab.lesson.exercise.Verdict;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.task.StudentRegions;
import shadelab.render.Renderer;
import shadelab.testing.FileKit;

/**
 * Diagnoses wrong answers to a lesson that lists no mistakes. A ¶ in an answer starts a new line.
 */
class DiagnosisTest {
  /** In every shader, the student's first line is line 7. */
  private static final int FIRST_LINE = 7;

  private static final Map<String, String> SHADERS =
      Map.of(
          "glow.frag",
          """
          in vec3 vPosition, vNormal;
          uniform vec3 bulb, cameraPosition, paint;
          uniform float gloss, share;
          out vec4 pixel;
          void main() {
            // yours: begin
            vec3 N = normalize(vNormal);
            vec3 L = normalize(bulb - vPosition);
            vec3 H = normalize(L + normalize(cameraPosition - vPosition));
            float shine = dot(N, L) > 0.0 ? pow(max(dot(N, H), 0.0), gloss) : 0.0;
            vec3 glow = paint * share * max(dot(N, L), 0.0) + shine / 4.0;
            // yours: end
            pixel = vec4(0.15 + glow, 1.0);
          }
          """,
          "waves.frag",
          """
          in vec3 vPosition;
          uniform float share;
          out vec4 pixel;
          float wave(int i) { return 0.5 + 0.5 * sin(float(i + 2) * vPosition.x + vPosition.y); }
          float mean() {
            // yours: begin
            float sum = 0.0;
            for (int i = 0; i < 5; i++) {
              if (wave(i) > share) { sum += wave(i); }
            }
            return sum / 5.0;
            // yours: end
          }
          void main() { pixel = vec4(vec3(mean()), 1.0); }
          """,
          "place.vert",
          """
          in vec3 position, normal;
          uniform mat4 modelMatrix, viewMatrix, projectionMatrix;
          out vec3 vPosition, vNormal;
          void main() {
            vNormal = normal;
            // yours: begin
            vPosition = (modelMatrix * vec4(position, 1.0)).xyz;
            gl_Position = projectionMatrix * viewMatrix * vec4(vPosition, 1.0);
            // yours: end
          }
          """);

  private static final String LESSON =
      """
      ---
      format: 2
      scene:
        camera: {position: [0, 1, 4], target: 0}
        lights: {key: {position: [-3, 4, 4]}}
        objects:
          ball:
            segments: 12
            position: [0.2, 0.1, 0]
            material: {color: [0.9, 0.5, 0.2], kd: 0.6, shininess: 12}
            shader:
              fragment: glow.frag
              inputs: {bulb: lights.key.position, paint: material.color, gloss: material.shininess, share: material.kd}
      ---
      ## glow
      ```lab
      exercise:
        text: Light it.
        file: glow.frag
        trials:
          - {lights.key.position: [1, 2, -5], objects.ball.material: {shininess: 2, kd: 0.4}}
          - {camera.position: [3, 2, 2], objects.ball.material: {color: [0.3, 0.4, 0.8], kd: 0.7}}
      ```
      ## place
      ```lab
      set: {objects.ball.shader.vertex: place.vert}
      exercise: {text: Place it., file: place.vert, trials: [{camera.position: [3, 2, 2]}]}
      ```
      ## waves
      ```lab
      set: {objects.ball.shader.fragment: waves.frag}
      exercise: {text: Add them., file: waves.frag, trials: [{objects.ball.material.kd: 0.3}]}
      ```
      """;

  /** A right answer with other names, another order and other intermediate values. */
  private static final String OWN_WAY =
      "vec3 toEye = normalize(cameraPosition - vPosition); ¶ vec3 way = bulb - vPosition; ¶ vec3"
          + " dir = way / length(way); ¶ vec3 n = normalize(vNormal); ¶ float c = dot(dir, n); ¶"
          + " vec3 h = normalize(toEye + dir); ¶ float s = pow(max(dot(h, n), 0.0), gloss); ¶ if (c"
          + " <= 0.0) s = 0.0; ¶ vec3 glow = 0.25 * s + max(c, 0.0) * share * paint;";

  private static final Map<String, ExerciseJudge> JUDGES = new HashMap<>();
  private static final Map<String, String> SOLUTIONS = new HashMap<>();

  @BeforeAll
  static void readLesson(@TempDir Path folder) {
    SHADERS.forEach((name, text) -> FileKit.write(folder, name, text));
    Renderer renderer = new Renderer();
    for (Step step : LessonReader.read(FileKit.write(folder, "a.md", LESSON)).steps()) {
      JUDGES.put(step.title(), new ExerciseJudge(step, renderer));
      SOLUTIONS.put(step.title(), step.tasks().exercise().orElseThrow().solution().source());
    }
  }

  @AfterAll
  static void releaseBuffers() {
    JUDGES.clear();
  }

  private static String answer(String step, String lines) {
    return StudentRegions.in(SOLUTIONS.get(step)).replacedBy(List.of(lines.replace(" ¶ ", "\n")));
  }

  private static Verdict judge(String step, String lines) {
    return JUDGES.get(step).judge(answer(step, lines));
  }

  /** Returns the student's line that is blamed, counted from 1, or 0 if no line is blamed. */
  private static int ownLine(Diagnosis diagnosis) {
    return diagnosis.line() == 0 ? 0 : diagnosis.line() - FIRST_LINE + 1;
  }

  @Test
  void aRightAnswerHasNoDiagnosis() {
    Verdict verdict = judge("glow", OWN_WAY);
    assertThat(verdict.passed()).isTrue();
    assertThat(verdict.diagnosis()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          way / length(way) @ way @ 3 @ `dir` points the right way, but its length is
          bulb - vPosition @ vPosition - bulb @ 2 @ two sides of `vPosition - bulb` are in the wrong order
          normalize(vNormal) @ vNormal @ 4 @ `n` points the right way
          , gloss) @ , 30.0) @ 7 @ the fixed value `30.0` where it needs `gloss`
          * share * @ * @ 9 @ Your code never reads `share`
          * share * paint @ * vec3(1.0) @ 9 @ `paint`
          max(c, 0.0) @ c @ 9 @ is negative at some points
          0.25 * s @ 2.5 * s @ 9 @ `2.5 * s` is 10 times too large
          toEye + dir @ cameraPosition + dir @ 6 @ `cameraPosition` where it needs `toEye`
          toEye + dir @ cameraPosition + vPosition @ 6 @ calculates `toEye`, but never uses
          c <= 0.0 @ c > 0.0 @ 8 @ the wrong way round
          if (c <= 0.0) s = 0.0; @ ; @ 9 @ wrong only where `dot(
          pow(max(dot(h, n), 0.0), gloss) @ pow(gloss, max(dot(h, n), 0.0)) @ 7 @ in the wrong order
          pow(max(dot(h, n), 0.0), gloss) @ pow(dot(h, -n), gloss) @ 7 @ `pow` is given a negative number
          if (c <= 0.0) s = 0.0; @ bool far = c < -0.3, near = abs(c + 0.2) <= 0.2; if (far && near) s = 0.0; @ 8 @ The operator `&&` in `far && near` should be `||`
          0.25 * s + max(c, 0.0) * share * paint @ 0.25 * share * (s + 4.0 * max(c, 0.0) * paint) @ 9 @ The factor `share` should multiply only `4.0 * max(c, 0.0) * paint`, and not `s`
          * paint; @ * paint.rbg; @ 9 @ `paint.rbg` where it needs `paint`
          """)
  void aSlipIsFoundInCodeThatIsUnlikeTheSolution(
      String right, String wrong, int line, String words) {
    assertThat(OWN_WAY).contains(right);
    Diagnosis diagnosis = judge("glow", OWN_WAY.replace(right, wrong)).diagnosis().orElseThrow();
    assertThat(diagnosis.say()).contains(words);
    assertThat(ownLine(diagnosis)).isEqualTo(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          waves @ float t = 0.0; ¶ for (int k = 0; k < 4; k++) ¶ if (wave(k) > share) t += wave(k); ¶ return t / 5.0; @ 2 @ This loop has 4 iterations, but it should have 5.
          waves @ float t = 0.0; ¶ for (int k = 0; k < 5; k++) ¶ if (wave(k) > share) t = wave(k); ¶ return t / 5.0; @ 3 @ The operator `=` should be `+=`.
          waves @ float t = 0.0; ¶ for (int k = 0; k < 5; k++) ¶ if (wave(k) > share) t += wave(0); ¶ return t / 5.0; @ 3 @ `0` where it needs `k`
          waves @ float t = 0.0; ¶ for (int k = 4; k >= 0; k--) ¶ if (wave(k) > share) t += wave(k); ¶ return t; @ 4 @ The result of `mean` is 5 times too large.
          waves @ float t = 0.0; ¶ for (int k = 1; k <= 5; k++) ¶ if (wave(k) > share) t += wave(k); ¶ return t / 5.0; @ 2 @ `k` starts at 1. It should start at 0
          place @ vPosition = mat3(modelMatrix) * position; ¶ gl_Position = projectionMatrix * viewMatrix * modelMatrix * vec4(position, 1.0); @ 1 @ `mat3(modelMatrix)` drops the translation
          waves @ float t = 0.0; ¶ for (int k = 0; k < 5; k++) ¶ if (wave(k) > share) t += wave(k); ¶ return t / (5.0 * 0.001); @ 4 @ The number `0.001` in `5.0 * 0.001` should be 1.
          glow @ vec3 glow = vec3(0.0); ¶ glow == paint * share; @ 2 @ changes nothing by itself
          place @ vec4 p = vec4(position, 0.0); ¶ vPosition = (modelMatrix * p).xyz; ¶ gl_Position = projectionMatrix * viewMatrix * modelMatrix * p; @ 1 @ `0.0` in `vec4(position, 0.0)` should be 1
          place @ vec4 p = vec4(position, 1.0); ¶ mat4 all = modelMatrix * viewMatrix * projectionMatrix; ¶ vPosition = (modelMatrix * p).xyz; ¶ gl_Position = all * p; @ 2 @ are in the wrong order
          place @ vec3 vPosition = (modelMatrix * vec4(position, 1.0)).xyz; ¶ gl_Position = projectionMatrix * viewMatrix * vec4(vPosition, 1.0); @ 1 @ hides the output
          """)
  void loopsAndVertexShadersAreDiagnosed(String step, String lines, int line, String words) {
    Diagnosis diagnosis = judge(step, lines).diagnosis().orElseThrow();
    assertThat(diagnosis.say()).contains(words);
    assertThat(ownLine(diagnosis)).isEqualTo(line);
  }

  @Test
  void ofTwoSlipsTheFirstIsReported() {
    Diagnosis diagnosis =
        judge("glow", OWN_WAY.replace("normalize(vNormal)", "vNormal").replace("* share", ""))
            .diagnosis()
            .orElseThrow();
    assertThat(ownLine(diagnosis)).isEqualTo(4);
    assertThat(diagnosis.say()).endsWith("will need at least one more change.");
  }

  @Test
  void aSlipIsReportedEvenIfALaterErrorCannotBeRepaired() {
    Diagnosis diagnosis =
        judge(
                "glow",
                OWN_WAY.replace("way / length(way)", "way").replace("s = 0.0", "s = sin(9.0 * c)"))
            .diagnosis()
            .orElseThrow();
    assertThat(ownLine(diagnosis)).isEqualTo(3);
    assertThat(diagnosis.say()).endsWith("will need at least one more change.");
  }

  @Test
  void noLineIsNamedIfSeveralLinesCouldBeTheCause() {
    Diagnosis diagnosis =
        judge("glow", "float a = sin(vPosition.x); ¶ vec3 b = cos(vNormal); ¶ vec3 glow = a * b;")
            .diagnosis()
            .orElseThrow();
    assertThat(diagnosis.line()).as(diagnosis.say()).isZero();
    assertThat(diagnosis.say()).startsWith("`glow` is wrong").contains("never reads", "`bulb`");
  }

  @Test
  void theStartOfATotalIsNotBlamedForALoopThatAddsNothing() {
    Verdict verdict =
        judge(
            "waves",
            "float sum = 0.0; ¶ for (int k = 0; k < 5; k++) { ¶ float w = wave(k); ¶ } ¶ return sum"
                + " / 5.0;");
    assertThat(ownLine(verdict.diagnosis().orElseThrow())).isNotEqualTo(1);
  }

  @Test
  void aClippedVertexIsShownWithTheReason() {
    Verdict verdict =
        judge(
            "place",
            "vPosition = (modelMatrix * vec4(position, 1.0)).xyz; ¶ gl_Position = viewMatrix *"
                + " vec4(vPosition, 1.0);");
    assertThat(verdict.fullDiagnosis().orElseThrow().text())
        .startsWith(
            "Line 8: `gl_Position` still has to be transformed by the matrix `projectionMatrix`.")
        .containsPattern("Vertex \\d+ gets `gl_Position` = \\(.*, 1\\)")
        .endsWith("Its z is less than −w, so the vertex is nearer than the near plane.");
  }

  @Test
  void theComparedValuesAreTheStudentsVariableAndItsCounterpart() {
    Diagnosis.Comparison values =
        judge("glow", OWN_WAY.replace("way / length(way)", "way"))
            .diagnosis()
            .orElseThrow()
            .comparison()
            .orElseThrow();
    assertThat(values.yours().text()).isEqualTo("dir:9:14");
    // This is the call of normalize that gives the solution's L.
    assertThat(values.target().text()).isEqualTo("dir:8:12");
  }

  @Test
  void anAnswerThatIsTooLongToRecordStillGetsItsVerdict() {
    Verdict verdict =
        judge(
            "waves",
            "float t = 0.0; for (int k = 0; k < 9000; k++) { if (gl_FragCoord.x > 999.0) break; t"
                + " += 1.0; } return fract(t);");
    assertThat(verdict.outcome()).isEqualTo(Verdict.Outcome.FAILED);
    assertThat(verdict.diagnosis().orElseThrow().say()).startsWith("At one pixel, your colour is");
  }

  /**
   * Each line of this solution gives a value that no other line can supply, so the mutated line is
   * the only line that can be blamed.
   */
  @Test
  void aMutantIsBlamedOnItsOwnLineAndTheSolutionIsNeverQuoted() {
    String solution = SOLUTIONS.get("glow");
    List<Mutants.Mutant> mutants = new ArrayList<>(Mutants.of(solution, ShaderStage.FRAGMENT));
    Collections.shuffle(mutants, new Random(1));
    int named = 0;
    for (Mutants.Mutant mutant : mutants.subList(0, 40)) {
      Verdict verdict = JUDGES.get("glow").judge(mutant.text());
      if (verdict.diagnosis().isPresent()) {
        Diagnosis diagnosis = verdict.diagnosis().orElseThrow();
        assertThat(diagnosis.line()).as(mutant.changedLine() + diagnosis).isIn(0, mutant.line());
        named += diagnosis.line() > 0 ? 1 : 0;
        String[] parts = diagnosis.say().split("`");
        for (int i = 1; i < parts.length; i += 2) {
          // Longer code must be the student's own. The sentence about a region may use dot.
          if (parts[i].contains(" ") && !parts[i].matches("dot\\(\\w+, \\w+\\)|.*….*")) {
            assertThat(mutant.text()).as(diagnosis.say()).contains(parts[i]);
          }
        }
      }
    }
    assertThat(named).isGreaterThan(30);
  }
}
