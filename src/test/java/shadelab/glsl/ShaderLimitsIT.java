package shadelab.glsl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.testing.SmallHeap;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@SmallHeap
class ShaderLimitsIT {
  private static final int DEEP = Limits.SHADER_NESTING;

  /**
   * A shader that exceeds a limit. The declarations go on line 2 and the statements go on line 4.
   * {@code line} is where the error is expected.
   */
  record Excess(String globals, String statements, int line, String message) {
    @Override
    public String toString() {
      return message;
    }
  }

  static Stream<Excess> excesses() {
    String nested = "nested more than 150 deep";
    String tooLarge = "the limit is 100,000 operations";
    return Stream.of(
        new Excess("", " ".repeat(Limits.SHADER_CHARACTERS), 4, "200,000 characters"),
        new Excess(
            "#define D(a) a + a",
            "o = " + "D(".repeat(40) + "x" + ")".repeat(40) + ";",
            4,
            "more than 300,000 words"),
        new Excess(
            "#define D(a) a",
            "o = " + "D(".repeat(DEEP) + "x" + ")".repeat(DEEP) + ";",
            4,
            "macros are nested too deeply"),
        new Excess("#if " + "(".repeat(DEEP), "", 2, "this condition is nested too deeply"),
        new Excess("", "o = " + "(".repeat(DEEP) + "x" + ")".repeat(DEEP) + ";", 4, nested),
        new Excess("", "o = " + "- ".repeat(DEEP) + "x;", 4, nested),
        new Excess("", "{".repeat(DEEP + 1) + "}".repeat(DEEP + 1), 4, nested),
        new Excess("", "if (x > 0.0) ".repeat(DEEP) + "o = x;", 4, nested),
        new Excess(
            "",
            "o = x" + " + x".repeat(Limits.SHADER_OPERATORS) + ";",
            4,
            "more than 1100 operators"),
        new Excess(
            "", "float a[" + (Limits.SHADER_VARIABLE + 1) + "];", 4, "for one variable is 4,096"),
        new Excess("", "mat4 a[2000000000];", 4, "this holds 32,000,000,000 numbers"),
        new Excess("struct S { float a[4096], b; };", "", 2, "this holds 4,097 numbers"),
        new Excess(each(5, i -> "float a" + i + "[4096];"), "", 2, "more than 16,384 numbers"),
        new Excess("in vec4 a[];", "o = a[64].x;", 4, "the inputs hold more than 256 numbers"),
        new Excess("float f(float y) { return f(y); }", "", 2, "`f` calls itself, and"),
        new Excess(
            "void g(); void f() { g(); } void g() { f(); }", "", 2, "`g` calls itself through `f`"),
        new Excess(
            chain(40, "f%1$d(y) + f%1$d(y + 1.0)"),
            "o = f40(x);",
            2,
            "after these nested function calls are expanded"),
        new Excess(
            chain(300, "f%d(y)"), "o = f300(x);", 2, "calls and operators are nested too deeply"),
        new Excess("float a[4096];", "a[int(x)] += x; ".repeat(40), 4, tooLarge),
        new Excess(
            "float a[4096]; uniform float b[4096];",
            each(900, i -> "if (x > " + i + ".0) return;") + "a = b;",
            4,
            tooLarge));
  }

  @ParameterizedTest
  @MethodSource("excesses")
  void anExcessIsRefusedWithItsLine(Excess excess) {
    assertThat(Messages.of(shader(excess.globals, excess.statements)))
        .singleElement()
        .asString()
        .startsWith(excess.line + ":")
        .contains(excess.message);
  }

  @Test
  void whatIsJustInsideTheLimitsRuns() {
    assertThat(result("", "o = x" + " + x".repeat(Limits.SHADER_OPERATORS - 1) + ";"))
        .isEqualTo(2200);
    assertThat(result("", "if (x > 0.0) ".repeat(DEEP - 3) + "o = x;")).isEqualTo(2);
    assertThat(result(chain(180, "f%d(y) + 1.0"), "o = f180(x);")).isEqualTo(182);
    assertThat(result("", "float a[4096]; a[4095] = 7.0; o = a[4093 + int(x)];")).isEqualTo(7);
    assertThat(result("", "o = 0.0; for (int i = 0; i < 20000; i++) o += x;")).isEqualTo(40_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;) {}",
        "do { o = x; } while (x > 0.0);",
        "for (int i = 0; i < 10; i--) o += x;",
        "while (x > 0.0) {\nfor (int i = 0; i < int(x); i++) o += x; }"
      })
  void anEndlessLoopIsStoppedAndNamed(String loop) {
    assertThatThrownBy(() -> result("", loop))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test.frag:4: this loop has not ended after 500,000 operations");
  }

  @Test
  void aTraceThatWouldFillTheMemoryIsRefused() {
    Runner runner =
        Runner.of(
            shader(
                "uniform float b[4096];",
                "for (int i = 0; i < int(x); i++) { float a[4096] = b; }"));
    assertThat(runner.trace(3).assignments()).hasSize(8);
    assertThatThrownBy(() -> runner.trace(30_000))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test.frag:4: this run has too many steps to show");
  }

  private static double result(String globals, String statements) {
    return Runner.of(shader(globals, statements)).outputs(2)[0];
  }

  private static String shader(String globals, String statements) {
    return "in float x; out float o;\n"
        + globals
        + "\nvoid main() { o = 0.0;\n"
        + statements
        + "\n}";
  }

  /**
   * Returns a chain of functions, in which each function returns an expression that calls the
   * previous function.
   */
  private static String chain(int length, String expression) {
    return "float f0(float y) { return y; }"
        + each(
            length,
            i -> "float f" + (i + 1) + "(float y) { return " + expression.formatted(i) + "; }");
  }

  private static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(joining(" "));
  }
}
