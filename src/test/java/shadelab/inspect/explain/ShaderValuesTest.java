package shadelab.inspect.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.glsl.ast.BuiltIn;
import shadelab.glsl.ast.Type;
import shadelab.testing.TraceKit;

class ShaderValuesTest {
  @ParameterizedTest
  @CsvSource({
    "0.99999994, 0.9999999",
    "1.0000001, 1.0000001",
    "-2.9996, -2.9996",
    "1e-9, 1.0e-9",
    "0.12345, 0.123",
    "1, 1",
    "0, 0"
  })
  void onlyAWholeNumberLooksWhole(double value, String text) {
    assertThat(ShaderValues.number(value)).isEqualTo(text);
  }

  @Test
  void theTableOfAssignmentsHasExactIntegers() {
    assertThat(
            EvidenceTables.assignments(
                TraceKit.trace(
                    "void main() { int i = 2147483647; uint u = 4294967295u; float f = 0.99999994;"
                        + " gl_FragColor = vec4(1); }")))
        .map(row -> row.get(2))
        .contains("2147483647", "4294967295", "0.9999999");
  }

  @Test
  void aMatrixIsWrittenInRows() {
    assertThat(ShaderValues.named("m", Type.mat(2, 2), List.of(1.0, 2.0, -3.0, 4.0)))
        .isEqualTo("m =\n   1.0  -3.0\n   2.0   4.0");
  }

  @Test
  void everyBuiltInFunctionHasOneSentence() {
    for (BuiltIn function : BuiltIn.values()) {
      assertThat(BuiltInHelp.of(function))
          .matches(function.keyword() + "(\\([\\w, ]+\\))? [a-z]+s .{8,}\\.")
          .doesNotContain(". ");
    }
  }
}
