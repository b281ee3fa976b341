package shadelab.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.glsl.Messages.assertOnly;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks that an error which a student's code causes is reported in the student's lines. */
class ExerciseErrorsTest {
  /** The student's code starts on line 6. */
  private static final String EXERCISE =
      """
      #version 330
      uniform vec3 paint; uniform float dial; out vec4 pixel;
      float halved(float x) { return x / 2.0; }
      void main() {
        // yours: begin
      %s
        // yours: end
        float gain = halved(dial);
        pixel = vec4(colour, 1.0) * gain;
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          vec3 color = paint;                    @ 6:6  @ must declare `colour`, because the lesson's line 9 uses it, but your code declares `color`
          vec3 a = paint, b = a;                 @ 6:17 @ but your code declares only `a`, `b`
          ''                                     @ 6:1  @ your code must declare `colour`
          if (true) { vec3 colour = paint; }     @ 6:18 @ exists only inside its `{ }` or loop
          vec3 colour = vec3(paint.xy, dial      @ 6:34 @ a `)` is missing
          colour = paint;                        @ 6:1  @ put its type before it
          vec3 colour = paint; int gain = 1;     @ 6:26 @ line 8 needs the name `gain` for something else; choose another name
          vec3 colour = paint; int halved = 1;   @ 6:26 @ line 8 needs the name `halved`
          vec3 colour = paint; vec2 dial;        @ 6:27 @ choose another name, because the lesson already uses `dial`
          vec4 colour = vec4(paint, 1.0);        @ 6:6  @ your `colour` is a vec4, which does not fit the lesson's line 9
          float colour = paint * dial;           @ 6:22 @ declare `vec3 colour`
          vec3 colour = paint * gain;            @ 6:23 @ `gain` is declared later, on line 8, so it does not exist here yet; calculate
          vec3 colour = paint *                  @ 6:21 @ your code ends after `*`
          vec3 colour; for (;;) { break;         @ 6:23 @ this `{` is never closed
          vec3 colour = paint; }                 @ 6:22 @ this `}` has no `{` in your code
          float dial = 0.5; vec3 colour = paint; @ 6:7  @ warning: this declares a new variable `dial`, which hides the uniform on line 2
          vec3 colour = iMouse.xyz * iTime;      @ 6:15 @ from Shadertoy, which this exercise does not have
          void mainImage(out vec4 c, vec2 p) {}  @ 6:6  @ write only statements here
          """)
  void theErrorIsInTheStudentsLines(String answer, String place, String message) {
    assertOnly(Messages.of(EXERCISE.formatted(answer)), place, message);
  }

  @Test
  void aMissingReturnOrFunctionIsReportedInTheStudentsLines() {
    String region = "\n// yours: begin\n%s\n// yours: end\n";
    String main = "out vec4 c; void main() { c = vec4(shade()); }";
    assertOnly(
        Messages.of("float shade() {" + region.formatted("") + "}" + main), "3:1", "no `return`");
    assertOnly(
        Messages.of(region.formatted("float shader() { return 1.0; }") + main),
        "3:7",
        "must declare `shade`");
  }

  @Test
  void anErrorThatTheStudentCannotHaveCausedStaysOnItsLine() {
    List<String> messages =
        Messages.of(EXERCISE.formatted("vec3 colour = paint;").replace("x / 2.0", "y / 2.0"));
    assertThat(messages).singleElement().asString().startsWith("3:32 `y` is not declared");
  }
}
