package shadelab.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.glsl.debug.Trace;
import shadelab.glsl.lower.Lowering;
import shadelab.glsl.preprocess.ShaderStage;

class TracerTest {
  /**
   * A shader template. The statement under test goes on line 5, and its value then passes through
   * two more lines.
   */
  private static final String AROUND =
      """
      #version 330
      in float x; uniform float zero;
      out vec4 color;
      void main() {
        %s
        float b = a * 2.0 + 1.0;
        color = vec4(b);
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          float a = sqrt(x);                       # -1  # `sqrt` of a negative number gives NaN
          float a = sqrt(zero - 1.0);              # 0   # `sqrt` of a negative number gives NaN
          float a = sqrt(-1.0);                    # 0   # `sqrt` of a negative number gives NaN
          float a = 1.0 / x;                       # 0   # this divides by 0, which gives infinity
          float a = x / zero;                      # 0   # this divides 0 by 0, which gives NaN
          float a = 1.0; a /= x;                   # 0   # this divides by 0, which gives infinity
          float a = 1.0 / x - 1.0 / zero;          # 0   # this divides by 0, which gives infinity
          float a = log(x);                        # 0   # `log` of 0 gives infinity
          float a = acos(x);                       # 1.5 # `acos` of 1.5 gives NaN; clamp the argument
          float a = normalize(vec3(x)).y;          # 0   # `normalize` is given a vector of length 0
          float a = exp(x);                        # 100 # `exp` gives a number too large for a float
          float a = x * x * 3.0 + x;               # 1e20 # `*` gives a number too large for a float
          float a = inverse(mat2(x))[0][0];        # 0   # `inverse` divides 0 by 0
          float a = mod(1.0, x);                   # 0   # `mod` divides by 0
          float a = x < 0.0 ? sqrt(x) : 1.0 / zero; # -1 # `sqrt` of a negative number gives NaN
          float a = max(sqrt(x), 0.0);             # -1  # `sqrt` of a negative number gives NaN
          float a = pow(x, 0.5);                   # -1  # `pow` is given a negative number, `x`
          float a = pow(x, 2.0);                   # -1  # `pow` is given a negative number, `x`
          float a = pow(x, zero);                  # 0   # `pow` of 0 needs an exponent above 0
          float a; a += x;                         # 1   # `a` is read before it is given a value
          vec2 v; v.x = x; float a = v.x + v.y;    # 1   # `v.y` is read before it is given a value
          float c; if (x > 0.0) c = x; float a = c; # -1 # `c` is read before it is given a value
          float v[2] = float[](3., 4.); float a = v[int(x)]; # 2 # the index `int(x)` is outside `v`, whose indices go from 0 to 1
          vec3 v = vec3(1); v[int(x)] = 2.; float a = v.x; # -1 # the index `int(x)` is outside `v`, whose indices go from 0 to 2
          float a = float(7 / int(x));             # 0   # a whole number is divided by `int(x)`, which is 0
          """)
  void aFaultIsTracedToTheLineWhereItBegan(String statement, double x, String reason) {
    assertThat(faults(Runner.of(AROUND.formatted(statement)).trace(x)))
        .first()
        .asString()
        .startsWith("5: " + reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          float a = x > 0.0 ? sqrt(x) : 0.0;                          # -1
          float a = 0.0; if (x != 0.0) a = 1.0 / x;                   # 0
          float a = min(1.0 / x, 1.0);                                # 0
          float a = pow(max(x, 0.0), 8.0);                            # -1
          float a = pow(x, 8.0);                                      # 0
          float a; if (x > 0.0) a = 1.0; else a = 2.0;                # 0
          float a = x < 2.0 && vec2(1)[int(x)] > 0.0 ? 1.0 : 0.0;     # 5
          float a; for (int i = 0; i <= int(x); i++) a = float(i);    # 2
          float a = refract(vec2(1, 0), vec2(0, 1), x).x;             # 2
          """)
  void aGuardedStepIsNoFault(String statement, double x) {
    assertThat(faults(Runner.of(AROUND.formatted(statement)).trace(x))).isEmpty();
  }

  @Test
  void nanKeepsItsOriginThroughCallsLoopsAndArrays() {
    Trace trace =
        Runner.of(
                """
                in float x; out vec4 color;
                void root(float y, out float r) {
                  r = sqrt(y);
                }
                void main() {
                  float sums[2] = float[](0.0, 0.0);
                  for (int i = 0; i < int(x); i++) {
                    float r; root(1.0 - float(i), r);
                    sums[i % 2] += r;
                  }
                  color = vec4(sums[int(x) % 2]);
                }
                """)
            .trace(4);
    assertThat(faults(trace)).containsExactly("3: `sqrt` of a negative number gives NaN");
    assertThat(trace.assignments().stream().filter(step -> step.line() == 9))
        .extracting(step -> step.origin().isPresent())
        .containsExactly(false, false, true, true);
  }

  @Test
  void anInputThatIsAlreadyNanIsNamed() {
    Runner runner = Runner.of(AROUND.formatted("float a = x + zero;"));
    assertThat(faults(runner.trace(Double.NaN)))
        .containsExactly("2: `x` is already NaN when the shader receives it");
  }

  @Test
  void whatIsNeverSetIsNamed() {
    Runner runner =
        Runner.of(
            """
            in float x; out vec4 color;
            float f() { if (x > 0.0) return 1.0; }
            void main() { color.rgb = vec3(f()); }
            """);
    assertThat(faults(runner.trace(0)))
        .containsExactly(
            "2: `f` ends without returning a value",
            "3: `main` ends without setting all of `color`");
  }

  @Test
  void onlyTheLanesAtFaultAreFlagged() {
    assertThat(
            Runner.of(AROUND.formatted("float a = vec2(1, 2)[int(x)];"))
                .run(Lowering.DebugLevel.CHECKS, List.of(new double[] {1}, new double[] {2})))
        .extracting(Runner.Result::flagged)
        .containsExactly(false, true);
  }

  @Test
  void nothingHappensAfterAFunctionDiscards() {
    Trace trace =
        Runner.of(
                """
                in float x; out vec4 color;
                int f() { if (x < 0.0) discard; return 1; }
                void main() { color = vec4(4 / f()); }
                """)
            .trace(-1);
    assertThat(trace.discarded()).isTrue();
    assertThat(trace.assignments()).isEmpty();
    assertThat(trace.undefinedBehaviors()).isEmpty();
  }

  @Test
  void wholeOutputsAreNumbersAndNotBits() {
    Trace vertex =
        Runner.of(
                "in float x; flat out int id; void main() { id = int(x); gl_Position = vec4(1); }",
                ShaderStage.VERTEX)
            .trace(-1);
    assertThat(vertex.outputs()).containsExactly(-1.0, 1.0, 1.0, 1.0, 1.0);
    assertThat(vertex.undefinedBehaviors()).isEmpty();
    assertThat(Runner.of("in float x; out ivec2 c; void main() { c = ivec2(x, 1); }").outputs(-3))
        .containsExactly(-3, 1);
  }

  private static List<String> faults(Trace trace) {
    return trace.undefinedBehaviors().stream()
        .map(fault -> fault.at().line() + ": " + fault.reason())
        .toList();
  }
}
