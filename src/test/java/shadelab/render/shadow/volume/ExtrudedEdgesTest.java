package shadelab.render.shadow.volume;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.render.Frame;
import shadelab.testing.SceneKit;

class ExtrudedEdgesTest {
  private static Frame draw(String algorithm, String edges) {
    return SceneKit.draw(
        SceneKit.with(
            SceneKit.scene(SceneKit.SPOTLIT_BALL),
            "objects.ball.segments=12 shadows.method=volume shadows.volume.algorithm=%s shadows.volume.edges=%s"
                .formatted(algorithm, edges)),
        96);
  }

  private static int edgeCount(Frame frame) {
    return frame.mask("key", StencilMask.class).volume().edgeCount();
  }

  @ParameterizedTest
  @ValueSource(strings = {"z-pass", "z-fail"})
  void allEdgesGiveTheSamePictureAsTheSilhouette(String algorithm) {
    Frame all = draw(algorithm, "all");
    Frame silhouette = draw(algorithm, "silhouette");
    assertThat(edgeCount(all)).isEqualTo(3 * all.world().triangleCount());
    assertThat(edgeCount(silhouette)).isLessThan(30);
    assertThat(all.picture().pixels()).isEqualTo(silhouette.picture().pixels());
  }

  @Test
  void theNaiveAlgorithmAlwaysExtrudesAllEdges() {
    Frame naive = draw("naive", "silhouette");
    assertThat(edgeCount(naive)).isEqualTo(3 * naive.world().triangleCount());
  }
}
