package shadelab.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.glsl.Messages.assertOnly;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.glsl.preprocess.Diagnostic;
import shadelab.glsl.preprocess.ShaderStage;

/** Checks that hiding a variable by accident gets a warning, and that ordinary hiding gets none. */
class HiddenVariablesTest {
  private static final String GLOBALS = "in vec3 n; uniform float k; out vec4 c;\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          void main() { vec4 c = vec4(k); }                                   @ 20 @ hides the output on line 1; leave out the type `vec4`
          void main() { vec4 c; c = vec4(k); }                                @ 20 @ hides the output on line 1; remove this declaration
          void main() { c = vec4(0); if (k > 0.0) { vec4 c = vec4(1); } }     @ 48 @ hides the output on line 1
          void f(out vec4 r) { vec4 r = vec4(1); } void main() { f(c); }      @ 27 @ hides the output on line 2
          void main() { float s = 0.0; { float s = s + k; } c = vec4(s); }    @ 38 @ hides the variable on line 2; leave out the type
          void main() { vec3 n; c = vec4(n, 1); }                             @ 20 @ remove this declaration to use the input
          void main() { { vec3 n = normalize(n); } c = vec4(n, 1); }          @ 22 @ a shader cannot change the input
          """)
  void accidentalHidingGetsOneWarning(String code, int column, String message) {
    assertOnly(Messages.of(GLOBALS + code), "2:" + column + " warning:", message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void main() { vec3 n = normalize(n); c = vec4(n, k); }",
        "vec4 f(vec3 n, float k) { vec4 c = vec4(n, k); return c; } void main() { c = f(n, k); }",
        "void main() { float s = k; { float s = 2.0; c = vec4(s); } c *= s; }"
      })
  void ordinaryHidingGetsNoWarning(String code) {
    assertThat(Messages.of(GLOBALS + code)).isEmpty();
  }

  @Test
  void aBuiltInOutputNeedsNoType() {
    assertOnly(
        Messages.of("void main() { vec4 gl_Position = vec4(1); }", ShaderStage.VERTEX),
        "1:20",
        "leave out the type");
  }

  @Test
  void theLinkerNamesTheHidingVariable() {
    Runner vertex =
        Runner.of(
            "out vec3 n;\nvoid main() { vec3 n = vec3(1); gl_Position = vec4(n, 1); }",
            ShaderStage.VERTEX);
    Runner fragment = Runner.of(GLOBALS + "void main() { c = vec4(n, 1); }");
    assertThat(Linker.check(vertex.unit(), fragment.unit()).keySet())
        .extracting(Diagnostic::message)
        .singleElement()
        .asString()
        .contains("line 2 of the vertex shader declares a new variable");
  }
}
