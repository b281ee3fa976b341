package shadelab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.lesson.exercise.ExerciseJudge;
import shadelab.lesson.exercise.Verdict;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.task.StudentRegions;
import shadelab.render.Renderer;
import shadelab.testing.Slow;

/** Tests that the bundled trials accept unusual right answers, and reject nearly right answers. */
@Slow
class BundledTrialsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "20 @ phong @ PASSED @ float c = dot(V, reflect(-L, N)); return dot(N, L) > 0.0 && c > 0.0"
            + " ? exp2(n * log2(c)) : 0.0;",
        "20 @ phong @ FAILED @ float c = max(dot(V, reflect(-L, N)), 0.0); return dot(N, L) > 0.0 ?"
            + " pow(c, round(n)) : 0.0;",
        "20 @ blinn @ PASSED @ vec3 h = toLamp * length(toEye) + toEye * length(toLamp); return"
            + " step(0.0, dot(N, toLamp)) * pow(clamp(dot(N, h) / length(h), 0.0, 1.0), n);",
        "20 @ inverse-square @ PASSED @ vec3 v = vPosition - vec3(lamp); vec3 arriving = Il /"
            + " dot(v, v);",
        "20 @ inverse-square @ FAILED @ vec3 v = vPosition - vec3(lamp); vec3 arriving = Il /"
            + " max(dot(v, v), 1.0);",
        "20 @ whole @ UNSTARTED @ // Nothing yet.",
        "20 @ whole @ PASSED @ in vec3 vPosition, vNormal; uniform vec3 C, ke, Ia, cameraPosition,"
            + " lamps[2], colours[2]; uniform float ka, kd, ks, n, a, b, c; out vec4 o; vec3"
            + " one(int i) { vec3 N = normalize(vNormal), l = lamps[i] - vPosition; float d ="
            + " length(l), nl = max(dot(N, l / d), 0.0); vec3 h = normalize(l / d -"
            + " normalize(vPosition - cameraPosition)); float s = sign(nl) * pow(max(dot(N, h),"
            + " 0.0), n); return colours[i] * (kd * C * nl + ks * s) / max(1.0, a + d * (b + c *"
            + " d)); } void main() { o = vec4(ke + C * ka * Ia + one(0) + one(1), 1.0); }",
        "21 @ normal-matrix @ PASSED @ mat3 m = mat3(modelMatrix); vec3 N = mat3(cross(m[1], m[2]),"
            + " cross(m[2], m[0]), cross(m[0], m[1])) * normal;",
        "21 @ gouraud @ PASSED @ vColor = shade(vec3(world) / world.w, normalize(normal *"
            + " inverse(mat3(modelMatrix))));",
        "21 @ wave @ PASSED @ P.x -= A * sin(radians(360.0) * fract(phase - P.y / wavelength));",
        "23 @ penumbra @ PASSED @ return radius * (receiver / blocker - 1.0);",
        "24 @ tilt @ PASSED @ vec3 bumped = normalize(N - su * T - sv * cross(N, T));",
        "24 @ tilt @ PASSED @ vec3 alongU = T + N * su, alongV = B + N * sv; vec3 bumped ="
            + " -normalize(cross(alongV, alongU));",
        "24 @ normal-map @ PASSED @ vec3 side = normalize(cross(N, T)); vec3 bumped ="
            + " mat3(cross(side, N), side, N) * (stored - 0.5);",
        "25 @ rendering @ PASSED @ vec3 leaving = C * Il * clamp(dot(L, N), 0.0, 1.0) / 3.1416;",
        "25 @ microfacet @ PASSED @ return 0.25 * D * F * G / max(NL * NV, 0.0001);"
      })
  void anAnswerGetsItsOutcome(int number, String id, Verdict.Outcome outcome, String lines) {
    Step step =
        LessonReader.read(Course.bundled().files().get(number - 1)).exerciseNamed(id).orElseThrow();
    String start = step.tasks().exercise().orElseThrow().start();
    String answer = StudentRegions.in(start).replacedBy(List.of(lines));
    assertThat(new ExerciseJudge(step, new Renderer()).judge(answer).outcome()).isEqualTo(outcome);
  }
}
