package shadelab.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.glsl.Messages.assertOnly;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.scene.ShaderFile;
import shadelab.scene.binding.InputSetting;
import shadelab.scene.binding.ShaderInput;

/** Checks that code from Shadertoy runs, or gets one message that says what to change. */
class ShadertoyTest {
  private static final String TOY =
      """
      void mainImage(out vec4 fragColor, in vec2 fragCoord) {
        fragColor = vec4(fragCoord / iResolution.xy, iTime, iMouse.x); // 5..6 Not a range.
      }
      """;

  @Test
  void mainImageRunsWithoutMainOrDeclarations() {
    assertThat(Messages.of(TOY)).isEmpty();
    Runner runner =
        Runner.of(TOY)
            .with(Map.of("iResolution", new double[] {40, 20, 1}, "iTime", new double[] {3}));
    assertThat(runner.outputs(10, 10, 0, 1)).containsExactly(0.25, 0.5, 3, 0);
  }

  @Test
  void theResolutionIsBoundAndTheTimeHasASlider() {
    ShaderFile file = new ShaderFile(Path.of("toy.frag"), "toy.frag", TOY, ShaderStage.FRAGMENT);
    assertThat(new ShaderInput(file, file.uniforms().get(0)).standardSource())
        .contains("resolution");
    ShaderInput time = new ShaderInput(file, file.uniforms().get(1));
    assertThat(new InputSetting(time.key(), Optional.of(time)).slider()).containsExactly(0, 60);
  }

  @Test
  void theShaderMayDeclareSomeOfThePartsItself() {
    String declared = "out vec4 c; uniform float iTime = 2.0;\n" + TOY;
    for (String main : new String[] {"", "void main() { mainImage(c, gl_FragCoord.xy); }"}) {
      assertThat(Messages.of(declared + main)).isEmpty();
      assertThat(Runner.of(declared + main).outputs(0, 0, 0, 1)).hasSize(4).contains(2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          void main() { c = vec4(1); } void mainImage(out vec4 o, vec2 p) {}   @ 2:35 @ warning: Shadertoy's `mainImage` never runs
          void main() { void f() {} void mainImage(out vec4 o, vec2 p) {} }    @ 2:32 @ replace all the text of this shader
          void main() { c = vec4(fragCoord, iTime, 1); }                       @ 2:24 @ write `gl_FragCoord.xy` for `fragCoord`; add `uniform float iTime;`
          void mainImage(vec4 o, vec2 p) {}                                    @ 2:6  @ write these parameters
          """)
  void otherPastesGetOneMessage(String code, String place, String message) {
    assertOnly(Messages.of("out vec4 c;\n" + code), place, message);
  }
}
