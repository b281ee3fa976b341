package shadelab.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.glsl.Messages.assertOnly;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.glsl.preprocess.ShaderStage;

/**
 * Checks that a typical beginner's error gives one message, which is at the right position and says
 * what to write.
 */
class CommonErrorsTest {
  private static final String GLOBALS =
      "precision highp float; in vec3 n; in vec2 uv; out vec4 color;"
          + " uniform mat4 m; uniform vec3 L; uniform float k; uniform sampler2D image;\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          vec3 v = m * n;                @ 12 @ `m` is a mat4 and `n` a vec3; for a direction, write `mat3(m) * n`
          vec3 v = n * m;                @ 12 @ for a direction, write `mat3(m) * n`
          vec4 v = m * uv;               @ 12 @ did you mean `m * vec4(uv, 0.0, 1.0)`?
          vec3 v = m * vec4(n, 1.0);     @ 12 @ did you mean `(m * vec4(n, 1.0)).xyz`?
          mat3 r = inverse(m);           @ 10 @ did you mean `mat3(inverse(m))`?
          color = n;                     @ 9  @ did you mean `vec4(n, 1.0)`?
          color = vec4(n);               @ 9  @ `vec4` needs 4 numbers, and is given 3
          color = vec4(n, 1.0, 1.0);     @ 9  @ `vec4` takes 4 numbers, and is given 5
          color.rgb += color;            @ 11 @ did you mean `color.rgb += color.xyz`?
          vec3 c = n * (1.0, 0.5, 0.0);  @ 18 @ warning: this `,` discards the value before it
          vec3 c = {1.0, 0.0, 0.0};      @ 10 @ write `vec3(…)`
          vec3 c = [1.0, 0.0, 0.0];      @ 10 @ write `vec3(…)`
          vec3 c = new vec3(1.0);        @ 10 @ GLSL has no `new`
          vec3 c(1.0, 0.0, 0.0);         @ 6  @ as in `vec3 c = vec3(…)`
          float d = n * L;               @ 13 @ for the dot product write `dot(n, L)`
          float d = n . L;               @ 15 @ or write `dot(n, L)`
          float d = n.dot(L);            @ 13 @ did you mean `dot(n, L)`?
          float d = n.length();          @ 13 @ did you mean `length(n)`?
          float d = dot(n, color);       @ 18 @ did you mean `color.xyz`?
          vec3 r = reflect(-L);          @ 10 @ write `reflect(incoming, normal)`
          vec3 d = max(0.0, n);          @ 10 @ did you mean `max(n, 0.0)`?
          vec3 d = pow(n, 2.2);          @ 17 @ did you mean `vec3(2.2)`?
          float d = k ^ 2;               @ 13 @ did you mean `pow(k, 2.0)`?
          float d = 1.0 + k * k ^ 2;     @ 23 @ does not calculate a power in GLSL, so write `pow(x, n)`
          float d = k ** 2;              @ 14 @ write `pow(x, y)`
          float d = k % 2.0;             @ 13 @ did you mean `mod(k, 2.0)`?
          float d = 2k;                  @ 11 @ to multiply, write `*`
          float d = 2(k + 1.0);          @ 12 @ to multiply, write `*`
          float d = k − 1.0;             @ 13 @ this dash is not a minus sign
          float d = 0,5;                 @ 13 @ write decimals with a point
          float d = 1 / 2;               @ 13 @ warning: `1 / 2` divides whole numbers, and gives 0
          float d = (float) 1;           @ 11 @ write `float(x)`
          float d = 1.0\\nfloat e = d;   @ 14 @ a `;` is missing after `1.0`
          float d = (k + 1.0;            @ 19 @ a `)` is missing before `;`
          float d = k + 1.0);            @ 18 @ this `)` has no `(` to close
          float d = uv.z;                @ 14 @ `uv` is a vec2, which has only `.xy`
          n = normalize(n);              @ 1  @ `n` is an input, which a shader can only read
          normalize(n);                  @ 1  @ warning: `normalize(n)` changes nothing by itself
          color == vec4(0);              @ 1  @ to assign, write `=`
          float a[3]; a[k] = 1.0;        @ 15 @ did you mean `int(k)`?
          float a[3]; a[3] = 1.0;        @ 15 @ whose indices go from 0 to 2
          if (color.r = 1.0) discard;    @ 5  @ to compare, write `==`
          if (k) discard;                @ 5  @ did you mean `k != 0.0`?
          if (0.0 < k < 1.0) discard;    @ 13 @ join two comparisons with `&&`
          if (n > 0.0) discard;          @ 7  @ compare one component
          if (n == 0.0) discard;         @ 7  @ did you mean `n == vec3(0.0)`?
          if (k > 0. and k < 1.) {}      @ 12 @ write `&&` for `and`
          if (k =< 0.0) discard;         @ 8  @ write `<=`
          if (k === 0.0) discard;        @ 9  @ write `==`
          if (k > 0.0); { discard; }     @ 13 @ warning: this `;` ends the `if`
          if (true) {} elif (false) {}   @ 14 @ write `else if`
          { float d = 1.0; } color *= d; @ 29 @ `d` from line 4 exists only inside its own `{ }`
          for (i = 0; i < 3; i++) {}     @ 6  @ put its type before it
          for (int i = 0, i < 3, i++) {} @ 1  @ three parts with `;` between them
          while (k > 0.0); { }           @ 16 @ warning: this `;` ends the loop
          Vec3 v = n;                    @ 1  @ did you mean `vec3`?
          let v = n; color.rgb = v;      @ 1  @ write the type in its place
          float3 v = n;                  @ 1  @ write `vec3`
          vec3 half = n; n + half;       @ 6  @ `half` is a reserved word in GLSL
          vec3 v = normalise(n);         @ 10 @ did you mean `normalize`?
          vec3 v = glm::normalize(n);    @ 10 @ leave out `glm::`
          vec3 v = lerp(n, L, k);        @ 10 @ write `mix`
          vec3 v = N + N;                @ 10 @ did you mean `n`?
          vec3 v = points[0];            @ 10 @ `points` is not declared
          float dot = 1.0; dot(n, L);    @ 18 @ hides the function with the same name; rename the variable
          vec3 v = texture(image, uv);   @ 10 @ did you mean `texture(image, uv).xyz`?
          float d = 1.0; float d = 2.0;  @ 22 @ or leave out the type to change the first
          gl_Position = color;           @ 1  @ only a vertex shader has `gl_Position`
          float d = max(n * L, 0);       @ 11 @ for the dot product write `dot(n, L)`
          float d = pow(abs(n * L), k);  @ 11 @ for the dot product write `dot(n, L)`
          if (n * L > 0) discard;        @ 11 @ for the dot product write `dot(n, L)`
          float d = color.rgb * L;       @ 21 @ to keep all the components, declare `vec3 d`
          int i = k * 2.0;               @ 11 @ to keep the fraction, declare `float i`
          vec3 r = 2(dot(n, L)) * n - L; @ 11 @ to multiply, write `*`
          vec3 r = 2.0 dot(n, L) * n;    @ 14 @ an operator such as `*`
          vec3 r = 1.0, 0.5, 0.0;        @ 15 @ a vector as `vec3(…)`
          vec3 r *= k;                   @ 8  @ this statement declares a new variable
          float d = d + k;               @ 11 @ `d` has no value yet
          k * e;\\nfloat e = 1.0;        @ 5  @ `e` is declared later, on line 5
          float Il = k, d = I1;          @ 19 @ did you mean `Il`? That name has a small L where you typed the digit one
          float b = k, d = bk;           @ 18 @ to multiply, write `b * k`
          float d = 1.0 / k2;            @ 17 @ to multiply, write `(k * k)`
          float d = ndotL;               @ 11 @ did you mean `dot(n, L)`?
          float d = k²;                  @ 12 @ `(x * x)`
          float d = |L + n|;             @ 11 @ write `length(v)`
          vec3 p = n; color = m * p;     @ 23 @ a vec3; for a point, write `m * vec4(p, 1.0)`
          vec3 p; color = m * m * p;     @ 23 @ for a point, write `… * vec4(p, 1.0)`
          worldNormalMatrix * n;         @ 1  @ is not declared; check the spelling
          color *= 1 / 2 + 1 / 2;        @ 12 @ warning: `1 / 2` divides whole numbers
          int b = 3; float s = 2 / b;    @ 24 @ to keep the fraction, divide by `float(b)`
          int b; color *= int(k) / b + 1; @ 24 @ warning: `int(k) / b` divides whole numbers
          int b; color = vec4(1 / b);    @ 23 @ warning: `1 / b` divides whole numbers
          float a[3]; int i = a.length;  @ 23 @ write `.length()`
          uniform float z;               @ 1  @ move the declaration above it
          """)
  void inAFunction(String statements, int column, String message) {
    assertOnly(inMain("330", statements), "4:" + column, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          float d = 1;                   @ 11 @ `1.0`
          float d = k * 2;               @ 13 @ `2.0`
          float d = max(k, 0);           @ 18 @ `0.0`
          float d = pow(k, 32);          @ 18 @ `32.0`
          float d = k > 0.0 ? k : -1;    @ 19 @ `-1.0`
          color.r += 1;                  @ 9  @ `1.0`
          if (k < 3) discard;            @ 7  @ `3.0`
          int i = 1; color *= i * 0.1;   @ 23 @ `float(i)`
          vec2 v = ivec2(1);             @ 10 @ `vec2(ivec2(1))`
          """)
  void esSaysToWriteAFloatWhereTheDesktopConverts(String statements, int column, String cure) {
    assertOnly(
        inMain("300 es", statements),
        "4:" + column,
        "never turns an int into a float by itself, so write " + cure);
    assertThat(inMain("330", statements)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          float f(float x, y) { return x; }        @ 3:18 @ is missing before `y`
          float f(f x) { return 1.0; }             @ 3:9  @ `f` is not a type
          const PI = 3.14;                         @ 3:7  @ is missing before `PI`
          float f(float x) { x *= 2.0; }           @ 3:7  @ `f` must give a float, but has no `return`
          float f(float x); { return x; }          @ 3:17 @ this `;` separates `f` from its body
          int h() { return 1; } void g() { int h = 1; h(); } @ 3:45 @ rename the variable
          void h(int a) {} void g() { h(); }       @ 3:29 @ declared as `h(int a)`
          int f() { if true { return 1; } }        @ 3:14 @ a `(` is missing
          void f(float &x) { x = 1.0; }            @ 3:14 @ write `inout` before the type
          void f() { g(); }\\nvoid g() {}          @ 3:12 @ `g` is not declared until line 4
          void f(int i) {} void g() { f(int i); }  @ 3:31 @ a type does not belong here
          struct S { float a; }\\nuniform S s;     @ 3:22 @ a `;` is missing after `}`
          struct S { float a, vec3 b };            @ 3:19 @ write `;` in place of this `,`
          struct S { int a, b; } s; int i = s.c;   @ 3:37 @ `c` is not a member of `S`; it has `a, b`
          unifrom vec3 a; vec3 b = a;              @ 3:1  @ did you mean `uniform`?
          uniform vec2 gl_FragCoord;               @ 3:14 @ use it without declaring it
          in int id;                               @ 3:8  @ write `flat` before it
          color = vec4(0);                         @ 3:1  @ move this into `main`
          ' # the light'                           @ 3:4  @ a comment starts with `//`
          ' #defin A 1'                            @ 3:3  @ did you mean `#define`?
          ' #define PI 3.14;'                      @ 3:10 @ a macro is written `#define NAME value`
          """)
  void outsideAFunction(String declarations, String place, String message) {
    assertOnly(
        Messages.of(
            "#version 330\n" + GLOBALS + declarations + "\nvoid main() { color = vec4(1); }"),
        place,
        message);
  }

  @Test
  void severalErrorsComeTogetherInTheOrderOfTheText() {
    assertThat(
            inMain(
                "330",
                """
                vec3 a = normalise(n)
                float b = dot(a, L;
                if (b > 0.0) { color = a; }
                for (int i = 0; i < 2; i++) color.q += a.w * b;
                """))
        .extracting(message -> message.split(" ")[0])
        .containsExactly("4:10", "4:22", "5:19", "6:24", "7:42");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "color.xy = vec2(i % 3, i / 3);",
        "float row = i / 3, column = i % 3;",
        "float rounded = i / 3 * 3;",
        "const int n = 4; float middle = n / 2;",
        "float row = float(i / 3);"
      })
  void deliberateDivisionOfWholeNumbersGetsNoWarning(String statements) {
    assertThat(inMain("330", "int i = int(k);" + statements)).isEmpty();
  }

  @Test
  void theIndentationShowsWhichBraceIsNeverClosed() {
    String loops =
        """
        float f() {
          for (int y = 0; y < 2; y++) {
            if (y > 0 &&
                y < 2) {
              y++;
            }
          return 1.0;
        }
        void main() {}
        """;
    assertOnly(Messages.of(loops), "2:31", "this `{` is never closed");
  }

  @Test
  void aSurplusListInBracesIsReported() {
    assertOnly(inMain("420", "vec2 v = {1, 2, {3}};"), "4:17", "one value too many for a vec2");
  }

  @Test
  void theErrorsStopAtTwenty() {
    assertThat(inMain("330", "color = n;\n".repeat(50))).hasSize(20);
  }

  @Test
  void aMainThatIsMisnamedOrSetsNothingIsPointedOut() {
    assertOnly(Messages.of("void Main() {}"), "1:14", "`Main` does not count");
    assertOnly(
        Messages.of("void main() {}", ShaderStage.VERTEX), "1:6", "never sets `gl_Position`");
  }

  private static List<String> inMain(String version, String statements) {
    return Messages.of(
        "#version "
            + version
            + "\n"
            + GLOBALS
            + "void main() { color = vec4(1);\n"
            + statements
            + "\n}");
  }
}
