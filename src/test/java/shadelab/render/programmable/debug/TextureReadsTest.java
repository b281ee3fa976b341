package shadelab.render.programmable.debug;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.io.scene.SceneFiles;
import shadelab.render.texture.Texel;
import shadelab.scene.Scene;
import shadelab.testing.FileKit;
import shadelab.testing.SceneKit;

class TextureReadsTest {
  @TempDir Path folder;

  private List<TextureReads> reads(String sampler, String source, String settings, String body) {
    FileKit.write(
        folder,
        "a.frag",
        "uniform %s map; void main() { vec4 c = vec4(0); %s gl_FragColor = c; }"
            .formatted(sampler, body));
    String yaml =
        SceneKit.SPOTLIT_BALL.replace(
            "scale: 4", "scale: 4, shader: {fragment: a.frag, inputs: {map: '" + source + "'}}");
    if (sampler.equals("samplerCube")) {
      yaml = yaml.replace("type: spot", "type: point");
    }
    Scene scene =
        SceneFiles.open(FileKit.write(folder, "s.yaml", yaml + "shadows: {map: {size: 64}}"));
    PixelTrace trace =
        PixelExplainer.explain(SceneKit.draw(SceneKit.with(scene, settings), 64), new Pixel(32, 50))
            .trace()
            .orElseThrow();
    return requireNonNull(trace.textures().get(trace.fragment()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sampler2D   | lights.key.map                    | ambient=1                      | 1 | texture(map, vec2(0.52, 0.47))
          sampler2D   | lights.key.map                    | ambient=1                      | 1 | texelFetch(map, ivec2(30, 35), 0)
          samplerCube | lights.key.map                    | ambient=1                      | 1 | texture(map, vec3(-0.2, -1, -0.1))
          sampler2D   | builtin:models/cobbles-normal.png | shading.texture-filter=nearest | 1 | texture(map, vec2(0.313, 1.771))
          sampler2D   | builtin:models/cobbles-normal.png | shading.texture-filter=mipmap  | 4 | textureLod(map, vec2(0.0001, 0.771), 0.0)
          sampler2D   | builtin:models/cobbles-normal.png | shading.texture-filter=mipmap  | 8 | textureLod(map, vec2(0.313, 0.771), 1.25)
          samplerCube | builtin:models/cobbles-normal.png | shading.texture-filter=mipmap  | 4 | textureLod(map, vec3(0.3, 0.7, 1), 0.0)
          """)
  void theMarkedTexelsBlendToTheResultOfTheCall(
      String sampler, String source, String settings, int count, String call) {
    TextureReads.Read read =
        reads(sampler, source, settings, "c = " + call + ";").get(0).reads().get(0);
    assertThat(read.texels()).hasSize(count);
    assertThat(read.texels().stream().mapToDouble(at -> at.weight() * at.value().get(0)).sum())
        .isCloseTo(read.result().numbers().get(0), within(1e-5))
        .isLessThan(1);
  }

  @Test
  void aCallInALoopHasAllItsTexelsAndASkippedCallHasNone() {
    List<TextureReads> calls =
        reads(
            "sampler2D",
            "lights.key.map",
            "ambient=1",
            "for (int x = 0; x < 3; x++) c += texture(map, (vec2(x, 0) + 10.5) / 64.0);"
                + " if (gl_FragCoord.x < 0.0) c = texture(map, vec2(0));");
    assertThat(calls).hasSize(1);
    assertThat(calls.get(0).reads())
        .map(read -> read.texels().get(0).texel())
        .containsExactly(new Texel(0, 10, 10), new Texel(0, 11, 10), new Texel(0, 12, 10));
    assertThat(calls.get(0).closeUps().get(0).corner()).isEqualTo(new Texel(0, 9, 8));
  }
}
