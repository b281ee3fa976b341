package shadelab.inspect.panel.painter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shadelab.render.Frame;
import shadelab.render.shadow.volume.StencilMask;
import shadelab.testing.SceneKit;

class VolumeFragmentsPanelTest {
  @Test
  void eachPixelCountsTheFacesOnItsRayAndThePixelsAddUpToTheCost() {
    Frame frame =
        SceneKit.draw(SceneKit.scene(SceneKit.SPOTLIT_BALL).with("shadows.method", "volume"), 64);
    StencilMask mask = frame.mask("key", StencilMask.class);
    int[][] counts = VolumeFragmentsPanel.fragmentsPerPixel(mask, frame.gBuffer().view());
    assertThat(counts[32][32]).isPositive().isEqualTo(mask.crossings(32, 32).size());
    assertThat(Stream.of(counts).flatMapToInt(IntStream::of).asLongStream().sum())
        .isEqualTo(mask.fragments());
  }
}
