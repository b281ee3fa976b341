package shadelab.glsl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.glsl.preprocess.Diagnostics;
import shadelab.glsl.preprocess.Preprocessor;
import shadelab.glsl.preprocess.Token;

/** Tests the preprocessor. In the tables, {@code $} stands for a line break. */
class PreprocessorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          $#define A 1 + B$#define B 2$A                                  @ 1 + 2
          $#define A A + 1$A                                              @ A + 1
          $#define A B$#define B A$A B                                    @ A B
          $#define F(x, y) y x$F((a, b),$c)                               @ c ( a , b )
          $#define F(x) x * x$F(F(a))                                     @ a * a * a * a
          $#define F(x) [x]$F + F()                                       @ F + [ ]
          $#define F (x)$F                                                @ ( x )
          $#define F(x) -x$#define G F$G(1)                               @ - 1
          $#define F(x) x$#define G(f) f(1)$G(F)                          @ 1
          $#define N 3$#define J(a, b) a ## b$#define K(a) J(vec, a)$J(vec, N) K(N) @ vecN vec3
          $#define A 1$#undef A$A                                         @ A
          $#define A 1 \\$ + 2$A                                          @ 1 + 2
          $#define A 1 /* two$lines */ + 2 // rest$A                      @ 1 + 2
          a // b \\$// c$d/**/e                                           @ a d e
          $#if 1 + 2 * 3 == 7 && (1 << 4) > 0xF && 010 == 8$a$#endif      @ a
          $#if 0$a$#elif defined X || !defined(Y)$b$#elif 1 / 0$c$#else$d$#endif @ b
          $#if 0$#if 1$a$#else$b$#endif$#bad é$#else$c$#endif             @ c
          $#if UNKNOWN || (0 && 1 / 0)$a$#else$b$#endif                   @ b
          $#ifndef GL_ES$__VERSION__ __LINE__$#endif                      @ 330 3
          $#version 300 es$#ifdef GL_ES$__VERSION__$#endif                @ 300
          $#version 330$#line 40$__LINE__                                 @ 40
          $#version 120$#line 40$__LINE__                                 @ 41
          $#pragma anything$#$  #  extension all : warn$a                 @ a
          """)
  void givesTheTokens(String text, String tokens) {
    Diagnostics diagnostics = new Diagnostics();
    assertThat(
            Preprocessor.run(text.replace('$', '\n'), false, diagnostics).tokens().stream()
                .map(Token::text)
                .collect(joining(" ")))
        .isEqualTo(tokens + " ");
    assertThat(diagnostics.all()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          $#if 1$                        @ 2:2 this `#if` has no `#endif`
          $#endif                        @ 2:2 this `#endif` has no `#if` before it
          $#if 1$#else$#elif 1$#endif    @ 4:2 this `#elif` comes after the `#else`
          $#if 0.5$#endif                @ 2:5 `#if` works with whole numbers
          $#if 1 / 0$#endif              @ 2:7 this divides by 0
          $#version 300 es$#if A$#endif  @ 3:5 `A` is not defined
          $#define A 1$#define A 2       @ 3:9 `A` is already defined as something else
          $#define GL_A 1                @ 2:9 `GL_A` is reserved for OpenGL
          $#define F(a, a) a             @ 2:9 a macro's parameters are different names
          $#define F(a) a$F(1, 2)        @ 3:1 the macro `F` takes 1 argument, not 2
          $#define F(a) a$F(1            @ 3:1 the `(` after `F` is never closed
          $#define A b$$float c = A;     @ 4:11 `b` is not declared
          $#line 90$float c = b;         @ 3:11 `b` is not declared
          $#error too few lights         @ 2:2 `#error`: `too few lights`
          $#error                        @ 2:2 `#error` is reached
          $#extension GL_A_b : require   @ 2:12 the extension `GL_A_b` is not supported
          $#include "lights.glsl"        @ 2:2 `#include` is not supported
          float a;$#version 330          @ 2:2 `#version` must be the first line
          $#version 300                  @ 2:2 there is no version `300`
          $#version                      @ 2:2 the number is missing
          version 330                    @ 1:1 a `#` is missing before `version`
          float spl\\$it$void main() {}   @ 1:11 a `;` is missing after `split`
          float a; /* open               @ 1:10 this comment is never closed
          """)
  void aMistakeIsPlacedInTheTextAsWritten(String text, String message) {
    assertThat(Messages.of(text.replace('$', '\n'))).singleElement().asString().startsWith(message);
  }
}
