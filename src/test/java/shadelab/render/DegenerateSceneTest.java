package shadelab.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shadelab.testing.SceneKit.draw;
import static shadelab.testing.SceneKit.level;
import static shadelab.testing.SceneKit.scene;
import static shadelab.testing.SceneKit.with;

import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.base.InputException;
import shadelab.inspect.explain.FrameNotices;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.inspect.pixel.PixelReport;
import shadelab.scene.Light;
import shadelab.scene.Scene;
import shadelab.scene.Shading;
import shadelab.scene.Shadows;

/** Checks that degenerate scenes give a reasonable picture or a clear error. */
@Timeout(120)
class DegenerateSceneTest {
  private static final Scene BALL =
      scene(
          """
          camera: {position: [0, 3, 6], target: [0, 1, 0]}
          lights: {key: {position: [2, 5, 2]}}
          objects:
            floor: {shape: plane, scale: 4}
            ball: {shape: sphere, segments: 8, position: [0, 1, 0]}
          shadows: {map: {size: 64}}
          """);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "objects.ball.scale=0",
        "objects.ball.scale=[1, 0, 1]",
        "objects.ball.scale=[0, 1, 0]",
        "objects.ball.scale=1e-30",
        "objects.ball.scale=1e9",
        "objects.ball.position=1e9",
        "objects.ball.segments=1",
        "lights.key.attenuation.a=0",
        "lights.key.attenuation.a=0 shading.mistakes.unclamped=true",
        "lights.key.position=0",
        "lights.key.position=[0, 2, 0]",
        "lights.key.position=[4, 0, 4]",
        "lights.key.position=[0, 1, 0]",
        "lights.key.position=[0, 3, 6]",
        "lights.key.position=1e9",
        "lights.key.radius=1e9 shadows.map.pcss=true",
        "lights.key.type=spot lights.key.position=0 lights.key.angle=180",
        "lights.key.type=spot lights.key.direction=[0, 1, 0]",
        "lights.key.type=directional lights.key.direction=[1, 0, 0]",
        "camera.position=[0, 7, 0]",
        "camera.position=[0, 1, 0.5]",
        "camera.fov=175",
        "camera.fov=0.1",
        "camera.near=1e-9 camera.far=1e12"
      })
  void anOddSceneIsDrawnAsItsEquationsSay(String settings) {
    for (Shadows.Method method : Shadows.Method.values()) {
      for (Shading.Frequency frequency : Shading.Frequency.values()) {
        Frame frame =
            draw(
                with(
                    BALL,
                    settings + " shadows.method=" + method + " shading.frequency=" + frequency),
                15);
        assertThat(frame.gBuffer().coveredPixels()).isPositive();
        for (int i = 0; i < 15 * 15; i += 4) {
          PixelReport report = PixelExplainer.explainLighting(frame, new Pixel(i % 15, i / 15));
          assertThat(report.terms().sum().brightness()).isFinite();
          // No pixel may be darker than the ambient term. A NaN would be drawn darker.
          assertThat(level(report.drawn(), 2))
              .as("%s, %s, pixel %d", method, frequency, i)
              .isGreaterThanOrEqualTo(38);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Shadows.Method.class)
  void anEmptySceneIsItsBackgroundAndSaysWhy(Shadows.Method method) {
    for (Light.Type type : Light.Type.values()) {
      Frame frame =
          draw(
              with(
                  BALL,
                  "objects.*.visible=false background=#102030 lights.key.type="
                      + type
                      + " shadows.method="
                      + method),
              8);
      assertThat(frame.picture().pixels()).containsOnly(0xFF102030);
      assertThat(FrameNotices.of(frame, true).orElseThrow()).contains("no visible objects");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "camera: {position: 1, target: 1} | the camera is at its own target",
        "camera: {up: 0} | (`camera.up`) has a length of 0",
        "camera: {near: 5, far: 5} | must be less than",
        "camera: {fov: .nan} | is not a number",
        "camera: {position: [0, NaN, 1]} | is not a number",
        "ambient: 1e999 | is not a number",
        "lights: {key: {type: spot, direction: 0}} | (`lights.key.direction`) has a length of 0"
      })
  void anImpossibleSceneIsRefusedAtItsLine(String line, String reason) {
    assertThatThrownBy(() -> scene("format: 1\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test.yaml:2: ")
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "8193, 1", "4097, 2"})
  void aPictureOfAnImpossibleSizeIsRefused(int side, String supersample) {
    assertThatThrownBy(() -> draw(BALL.with("output.supersample", supersample), side))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1 to 8192");
  }
}
