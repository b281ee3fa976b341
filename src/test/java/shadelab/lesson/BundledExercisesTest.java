package shadelab.lesson;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.base.Words;
import shadelab.inspect.measure.Measure;
import shadelab.lesson.exercise.ExerciseJudge;
import shadelab.lesson.exercise.Verdict;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Mistake;
import shadelab.lesson.task.StudentRegions;
import shadelab.render.Renderer;
import shadelab.testing.Slow;

/** Tests the bundled exercises with answers that are written differently from the solutions. */
@Slow
class BundledExercisesTest {
  private static final Map<String, Lesson> LESSONS = new HashMap<>();

  @AfterAll
  static void releaseLessons() {
    LESSONS.clear();
  }

  private static Step step(String place) {
    String[] words = place.split(" ", 2);
    return LESSONS
        .computeIfAbsent(
            words[0],
            number -> LessonReader.read(Course.bundled().files().get(Integer.parseInt(number) - 1)))
        .steps()
        .stream()
        .filter(step -> step.isKnownAs(words[1]))
        .findFirst()
        .orElseThrow();
  }

  private static String answer(Step step, String lines) {
    return StudentRegions.in(step.tasks().exercise().orElseThrow().start())
        .replacedBy(List.of(lines));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "20 phong @ return dot(N, L) > 0.0 ? pow(clamp(dot(reflect(-V, N), L), 0, 1), n) : 0.0; @"
            + " passed",
        "21 normal-matrix @ vec3 N = (vec4(normal, 0) * inverse(modelMatrix)).xyz; @ passed",
        "22 divide @ vec3 inMap = (clip.xyz + clip.w) / (2.0 * clip.w); @ passed",
        "22 far-plane @ float z = inMap.z - bias; return float(z > 1.0 || z <= texture(map,"
            + " inMap.xy).r); @ passed",
        "22 look-up @ float lit = 1.0 - step(texelFetch(map, ivec2(inMap.xy * vec2(textureSize(map,"
            + " 0))), 0).x, inMap.z); @ passed",
        "23 pcf @ float s = 0.0; for (int k = 0; k < 9; k++) s += test((place * size + vec2(k % 3,"
            + " k / 3) - 1.0) / size, depth) / 9.0; return s; @ passed",
        "23 cube @ float lit = float((distance(lamp, vPosition) - bias) / far < texture(cube,"
            + " normalize(vPosition - lamp)).x); @ passed",
        "25 facets @ return pow(alpha / (1.0 - NH * NH * (1.0 - alpha * alpha)), 2.0) / 3.14; @"
            + " passed",
        "20 diffuse @ vec3 diffuse = kd * C * Il * dot(vNormal, normalize(lamp - vPosition)); @"
            + " not-renormalized unclamped",
        "20 phong @ return dot(N, L) * 0.0; @ failed",
        "20 phong @ return max(pow(dot(V, reflect(-L, N)), n), 0.0); @ ungated pow-of-negative",
        "20 blinn @ return step(0.0, dot(N, toLamp)) * pow(max(0, dot(N, normalize(toEye +"
            + " toLamp))), n); @ long-vectors",
        "20 inverse-square @ float r = length(vec4(vPosition, 0) - lamp); vec3 arriving = Il / r /"
            + " r; @ w-in-length",
        "20 inverse-square @ float r = distance(vPosition, lamp.xyz); vec3 arriving = Il / r * r; @"
            + " divided-then-multiplied",
        "20 inverse-square @ float r = length(normalize(lamp.xyz - vPosition)); vec3 arriving = Il"
            + " / (r * r); @ failed",
        "20 two-lamps @ vec3 I; I += reflected(0) + reflected(1); I += ambient; @ read-before-set",
        "21 matrices @ vec4 p = vec4(position, 1); vPosition = position; gl_Position ="
            + " projectionMatrix * modelMatrix * viewMatrix * p; @ matrix-order model-space",
        "21 normal-matrix @ vec3 N = vec3(modelMatrix * vec4(normal, 0)); @ model-matrix",
        "21 normal-matrix @ vec3 N = vec3(modelMatrix * vec4(normal, 1)); @ w-is-one",
        "22 divide @ vec3 inMap = clip.xyz; @ no-divide no-remap",
        "22 bias @ float lit = step(inMap.z, texture(map, inMap.xy).r); @ no-bias",
        "22 bias @ float lit = step(inMap.z, texture(map, inMap.xy).r - bias); @ bias-reversed",
        "22 bias @ float lit = 0.0; @ failed",
        "22 far-plane @ return step(inMap.z, texture(map, inMap.xy).r + bias); @ dark-past-far",
        "22 far-plane @ return step(min(inMap.z, 1.0), texture(map, inMap.xy).r + bias); @"
            + " held-at-one",
        "22 terms @ vec3 I = lit * (specular + diffuse + ambient); @ ambient-shadowed",
        "23 pcf @ float s = 0.0; for (int k = 0; k < 9; k++) s += test(place + vec2(k % 3, k / 3) -"
            + " 1.0, depth); return s / 9.0; @ offsets-unscaled",
        "23 blockers @ float s = 0.0; for (int i = 0; i < 24; i++) s += tap(i); return s / 24.0; @"
            + " non-blockers",
        "23 blockers @ vec2 s = vec2(0); for (int i = 0; i < 24; i++) if (d > tap(i)) s +="
            + " vec2(tap(i), 1); return s.x / s.y; @ divided-by-none",
        "25 toon @ float stepped = ceil(cosine * count / count); @ no-bands"
      })
  void aRightOnePassesAndAWrongOneIsNamed(String place, String lines, String expected) {
    Step step = step(place);
    Verdict verdict = new ExerciseJudge(step, new Renderer()).judge(answer(step, lines));
    assertThat(
            verdict.mistakes().isEmpty()
                ? Words.key(verdict.outcome())
                : verdict.mistakes().stream().map(Mistake::id).collect(joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"22 bias, LEAK", "23 penumbra, SOFT_ERROR"})
  void raysScoreTheSolutionBetterThanTheStart(String place, Measure measure) {
    Step step = step(place);
    Exercise exercise = step.tasks().exercise().orElseThrow();
    ExerciseJudge judge = new ExerciseJudge(step, new Renderer());
    assertThat(judge.againstRays(exercise.solution().source()).get(measure))
        .isLessThan(0.8 * judge.againstRays(exercise.start()).get(measure));
  }
}
