package shadelab.ui.model.shader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.glsl.CompiledShader;
import shadelab.glsl.preprocess.ShaderStage;

class CompletionsTest {
  private static final String HEAD =
      "struct Lamp { vec3 place; float power; };\nuniform Lamp lamps[2];\nuniform float noise;\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x = no          | noise float",
        "x = normali     | normalize (vec3) → vec3",
        "lamps[i + 1].po | power float",
        "gl_FragCo       | gl_FragColor",
        "dis | distance (vec3, vec3) → float",
        "disc | discard",
        "x = normalise(x) + normali | normalize (vec3) → vec3",
        "float fresh; fre | fresh",
        "uniform vec3 cam | cameraPosition declare it to use it",
        "// no           | ",
        "x = 1.          | ",
        "noise.          | "
      })
  void theLikeliestNameComesFirst(String typed, String first) {
    String text = HEAD + "void main() { " + typed;
    assertThat(
            Completions.at(
                    text,
                    text.length(),
                    ShaderStage.FRAGMENT,
                    CompiledShader.of(HEAD + "void main() {}", ShaderStage.FRAGMENT).unit())
                .stream()
                .findFirst()
                .map(one -> (one.name() + " " + one.detail()).strip()))
        .isEqualTo(Optional.ofNullable(first));
  }
}
