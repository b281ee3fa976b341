package shadelab.ui.model.shader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.glsl.debug.Trace;
import shadelab.render.programmable.debug.PixelTrace;
import shadelab.testing.TraceKit;

class HoverTest {
  private static final String SHADER =
      """
      #define HALF (1.0 / 2.0)
      struct Light { int kind; vec3 position; };
      const float K = 4.0;
      float pick(float c) { return c > 1.0 ? c * 3.0 : -c; }
      void main() {
        vec3 c = vec3(1, 2, 3);
        Light lights[2] = Light[](Light(1, c), Light(2, 2.0 * c));
        float a = c.y + max(c.z, K) * HALF;
        c.x = lights[1].position.z;
        { float a = 9.0; }
        a += pick(2.0) + pick(1.0);
        if (a < 0.0) a = sqrt(7.0);
        gl_FragColor = vec4(c, a);
      }
      """;
  private static final PixelTrace PIXEL = TraceKit.trace(SHADER);

  private static Hover hover(String place, Optional<Trace> trace, boolean whole) {
    return Hover.at(SHADER, PIXEL.file().unit(), SHADER.indexOf(place), trace, whole).orElseThrow();
  }

  private static Hover hover(String place) {
    return hover(place, Optional.of(PIXEL.fragment()), true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          + max       | (float) c.y + max(c.z, K) * HALF = 4.0
          max(        | (float) max(c.z, K) = 4.0
          (c.z        | (float) max(c.z, K) = 4.0
          ) * HALF    | (float) max(c.z, K) = 4.0
          HALF;       | (float) HALF = 0.5
          y + max     | (float) c.y = 2.0
          c.y         | (vec3) c = (1.0, 2.0, 3.0)
          c = vec3    | (vec3) c = (1.0, 2.0, 3.0)
          c.x =       | (vec3) c = (6.0, 2.0, 3.0)
          position.z  | (vec3) lights[1].position = (2.0, 4.0, 6.0)
          a = 9.0     | (float) a = 9.0
          a +=        | (float) a = 9.0
          a = c.y     | (float) a = 4.0
          K = 4       | (float) K = 4.0
          c) { return | (float) c = 1.0
          """)
  void theSmallestExpressionUnderThePointerHasItsValue(String place, String expected) {
    assertThat(hover(place).code()).isEqualTo(expected);
  }

  @Test
  void theRangeIsTheWholeSubExpression() {
    Hover product = hover("* HALF");
    assertThat(SHADER.substring(product.from(), product.to())).isEqualTo("max(c.z, K) * HALF");
  }

  @Test
  void aMissingOrOldValueIsExplained() {
    assertThat(hover("sqrt").notes()).last().asString().contains("computed no value");
    assertThat(hover("* 3.0").notes()).singleElement().asString().contains("earlier run");
    assertThat(hover("max", Optional.empty(), true).notes())
        .containsExactly(
            "max returns the larger of two numbers.",
            "Click a pixel in the picture to see the value there.");
  }

  @Test
  void theValueFollowsTheCurrentStep() {
    int steps =
        PIXEL
            .fragment()
            .steps()
            .indexOf(
                PIXEL.fragment().assignments().stream()
                    .filter(step -> step.line() == 10)
                    .findFirst()
                    .orElseThrow());
    Optional<Trace> early = Optional.of(PIXEL.fragment().upTo(steps + 1));
    assertThat(hover("a);", early, false).code())
        .as("the inner variable of the same name is a different variable")
        .isEqualTo("(float) a = 4.0");
    assertThat(hover("pick(2", early, false).notes())
        .singleElement()
        .asString()
        .contains("not run yet");
  }
}
