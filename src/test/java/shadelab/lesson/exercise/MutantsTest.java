package shadelab.lesson.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.scene.ShaderFile;

class MutantsTest {
  private static String shader(String lines) {
    return """
    #version 330
    #define HALF(x) ((x) * 0.5)
    in vec3 vNormal;
    uniform vec3 L;
    uniform float n;
    out vec4 pixel;
    void main() {
      float s = 0.25 + n;
      // yours: begin
      %s
      // yours: end
      pixel = vec4(s * 2.0);
    }
    """
        .formatted(lines);
  }

  private static List<String> changedLines(String line) {
    ShaderFile file =
        new ShaderFile(Path.of("a.frag"), "a.frag", shader(line), ShaderStage.FRAGMENT);
    return Mutants.of(file, Map.of("n", List.of(40.0), "L", List.of(0.0, 1.0, 0.0))).stream()
        .map(mutant -> mutant.text().lines().toList().get(mutant.line() - 1).strip())
        .toList();
  }

  @Test
  void mutantsResembleTheErrorsOfStudents() {
    assertThat(changedLines("s += pow(max(dot(normalize(vNormal), L), 0.0), n);"))
        .contains(
            "s = pow(max(dot(normalize(vNormal), L), 0.0), n);",
            "s += pow(max(dot(vNormal, L), 0.0), n);",
            "s += pow(dot(normalize(vNormal), L), n);",
            "s += pow(abs(dot(normalize(vNormal), L)), n);",
            "s += pow(n, max(dot(normalize(vNormal), L), 0.0));",
            "s += pow(max(dot(normalize(L), L), 0.0), n);",
            "s += pow(max(dot(normalize(vNormal), L), 0.0), floor(n));",
            "s += pow(max(dot(normalize(vNormal), L), 0.0), 40.0);",
            "s += pow(max(dot(normalize(vNormal), vec3(0.0, 1.0, 0.0)), 0.0), n);",
            ";")
        .doesNotHaveDuplicates();
    assertThat(changedLines("s = L.x / (n * n);"))
        .contains(
            "s = L.x / n * n;",
            "s = L.y / (n * n);",
            "s = (n * n) / L.x;",
            "s = L.x * min(1.0 / (n * n), 1.0);");
  }

  @Test
  void changesThatNeverMatterAreLeftOut() {
    assertThat(changedLines("if (s < n) { s = s + dot(L, vNormal); }"))
        .contains("if (false) { s = s + dot(L, vNormal); }")
        .doesNotContain(
            "if (s < n) { s = s + dot(L, vNormal); }",
            "if (s <= n) { s = s + dot(L, vNormal); }",
            "if (s < n) { s = dot(L, vNormal) + s; }",
            "if (s < n) { s = s + dot(vNormal, L); }");
  }

  @Test
  void onlyTheMarkedLinesChangeAndEveryMutantCompiles() {
    assertThat(Mutants.of(shader("s = HALF(n - 1) * -s;"), ShaderStage.FRAGMENT))
        .isNotEmpty()
        .allMatch(mutant -> mutant.line() == 10 && mutant.shader().isValid());
    assertThat(Mutants.of(shader("s = ;"), ShaderStage.FRAGMENT)).isEmpty();
  }
}
