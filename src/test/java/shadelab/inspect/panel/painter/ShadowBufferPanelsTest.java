package shadelab.inspect.panel.painter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shadelab.base.image.Picture;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.inspect.pixel.Pixel;
import shadelab.render.Frame;
import shadelab.render.Renderer;
import shadelab.render.ShadowBuffers;
import shadelab.render.shadow.map.MapMask;
import shadelab.render.shadow.volume.StencilMask;
import shadelab.scene.Scene;
import shadelab.scene.Shadows;
import shadelab.testing.LessonKit;
import shadelab.testing.PanelKit;
import shadelab.testing.RandomScenes;
import shadelab.testing.SceneKit;

/** Checks that the shadow map and the stencil buffer can be shown with any shadow method. */
class ShadowBufferPanelsTest {
  private static final int WIDTH = 160;
  private static final int HEIGHT = 120;

  private static Frame frame(Renderer renderer, String settings) {
    return renderer.draw(
        SceneKit.with(SceneKit.scene(LessonKit.SCENE), "shadows.map.size=128 " + settings),
        WIDTH,
        HEIGHT);
  }

  private static PaintResult.Shown paint(Panel panel, Frame frame, Picture picture) {
    PanelInput input = PanelKit.input(List.of(frame), Optional.of(new Pixel(110, 65)), Focus.ALL);
    return (PaintResult.Shown) new PanelPainter().paint(panel, input, picture, PanelStyle.PRINT);
  }

  @ParameterizedTest
  @EnumSource(names = {"LIGHT_DEPTH", "DEPTH_MATCH", "STENCIL"})
  void itIsPaintedUnderEveryMethodAndSaysWhenItIsNotInUse(Panel panel) {
    for (Shadows.Method method : Shadows.Method.values()) {
      Picture picture = new Picture(320, 260);
      String words =
          paint(panel, frame(new Renderer(), "shadows.method=" + method), picture).description();
      assertThat(words.contains("For comparison only"))
          .as(words)
          .isEqualTo(panel.method().orElseThrow() != method);
      assertThat(IntStream.of(picture.pixels()).limit(320 * 200).distinct().count())
          .isGreaterThan(20);
    }
  }

  @Test
  void aBufferOnDemandEqualsTheOneThatItsOwnMethodDraws() {
    for (int seed = 0; seed < 6; seed++) {
      Scene scene =
          new RandomScenes(seed)
              .shapes()
              .with("shadows.map.size", "64")
              .with("output.supersample", "" + (1 + seed % 2));
      ShadowBuffers unused =
          new Renderer()
              .draw(scene.with("shadows.method", "ray"), 48, 36)
              .shadowBuffers()
              .orElseThrow();
      MapMask map =
          new Renderer()
              .draw(scene.with("shadows.method", "map"), 48, 36)
              .inspectedMask(MapMask.class)
              .orElseThrow();
      StencilMask stencil =
          new Renderer()
              .draw(scene.with("shadows.method", "volume"), 48, 36)
              .inspectedMask(StencilMask.class)
              .orElseThrow();
      for (int texel = 0; texel < 64 * 64; texel++) {
        assertThat(unused.map().get().stored(0, texel % 64, texel / 64))
            .isEqualTo(map.map().stored(0, texel % 64, texel / 64));
      }
      for (int pixel = 0; pixel < 48 * 36; pixel++) {
        assertThat(unused.stencil().get().count(pixel % 48, pixel / 48))
            .isEqualTo(stencil.count(pixel % 48, pixel / 48));
      }
    }
  }

  @Test
  void itCostsThePictureNothingAndIsKeptUntilItsOwnInputsChange() {
    Renderer renderer = new Renderer();
    Frame frame = frame(renderer, "shadows.method=map");
    ShadowBuffers buffers = frame.shadowBuffers().orElseThrow();
    int[] before = frame.picture().pixels().clone();
    assertThat(buffers.lookup().get()).isSameAs(frame.inspectedMask(MapMask.class).orElseThrow());
    assertThat(buffers.stencil().isComputed()).isFalse();
    StencilMask stencil = buffers.stencil().get();
    assertThat(frame.picture().pixels()).isEqualTo(before);

    buffers =
        frame(renderer, "shadows.method=map shadows.map.bias=0.01 ambient=0.1")
            .shadowBuffers()
            .orElseThrow();
    assertThat(buffers.stencil().get()).isSameAs(stencil);
    buffers =
        frame(renderer, "shadows.method=none camera.position.x=1").shadowBuffers().orElseThrow();
    assertThat(buffers.stencil().isComputed()).isFalse();
    assertThat(buffers.map().isComputed()).isTrue();
  }
}
