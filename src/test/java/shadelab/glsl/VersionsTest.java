package shadelab.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.glsl.preprocess.ShaderStage;

class VersionsTest {
  private static final List<String> VERSIONS =
      List.of("100", "110", "120", "130", "140", "150", "300 es", "330", "460 core");

  /** A shader without a {@code #version} line accepts every one of these features. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          varying vec3 n;                                        @ 300
          void f() { gl_FragColor = vec4(1.0); }                 @ 300
          uniform sampler2D s; void f() { texture2D(s, vec2(0.0)); } @ 300
          vec4 f() { return gl_LightSource[0].position; }        @ 100 300
          const float a = 1;                                     @ 100 110 300
          uniform float a = 1.0;                                 @ 100 110 300
          const int a = (1, 2);                                  @ 120 130 140 150 300 330 460
          const float a = 1.0f;                                  @ 100 110
          uniform mat2x3 m;                                      @ 100 110
          float a[2] = float[](1.0, 2.0);                        @ 100 110
          in vec3 n;                                             @ 100 110 120
          const uint a = 1u;                                     @ 100 110 120
          const int a = 7 % 2 << 1;                              @ 100 110 120
          void f(int i) { switch (i) { default: break; } }       @ 100 110 120
          uniform sampler2D s; void f() { texture(s, vec2(0.0)); } @ 100 110 120
          noperspective in vec3 n;                               @ 100 110 120 300
          uniform Lights { vec3 at; };                           @ 100 110 120 130
          const mat2 a = inverse(mat2(1.0));                     @ 100 110 120 130
          in Corner { vec3 n; } corner;                          @ 100 110 120 130 140 300
          const int a = floatBitsToInt(1.0);                     @ 100 110 120 130 140 150
          const vec2 a = {1.0, 2.0};                             @ 100 110 120 130 140 150 300 330
          """)
  void onlySomeVersionsRefuseASpelling(String declaration, String refusing) {
    String text = declaration + "\nvoid main() {}";
    assertThat(VERSIONS.stream().filter(version -> isRefused("#version " + version + "\n" + text)))
        .extracting(version -> version.substring(0, 3))
        .containsExactly(refusing.split(" "));
    assertThat(isRefused(text)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          layout(triangles) in;                   @ layout(triangles)    @ geometry shaders
          void f() { EmitVertex(); }              @ EmitVertex           @ geometry shaders
          layout(vertices = 3) out;               @ layout(vertices)     @ tessellation shaders
          patch in vec3 a;                        @ patch                @ tessellation shaders
          layout(local_size_x = 8) in;            @ layout(local_size_x) @ compute shaders
          layout(std430) buffer B { int a; };     @ layout(std430)       @ storage buffers
          uniform sampler3D s;                    @ sampler3D            @ the samplers are
          uniform usampler2DArray s;              @ usampler2DArray      @ the samplers are
          uniform dvec3 a;                        @ dvec3                @ double precision
          subroutine void f();                    @ subroutine           @ subroutines
          int a = bitCount(3);                    @ bitCount             @ after GLSL 3.30
          vec4 a = gl_Fog.color;                  @ gl_Fog               @ fixed-function pipeline
          """)
  void whatIsLeftOutIsRefusedByName(String declaration, String name, String part) {
    assertThat(Messages.of("#version 450\n" + declaration + "\nvoid main() {}"))
        .first()
        .asString()
        .startsWith("2:")
        .contains("`" + name + "` is not supported: ", part);
  }

  private static boolean isRefused(String text) {
    return !CompiledShader.of(text, ShaderStage.FRAGMENT).errors().isEmpty();
  }
}
