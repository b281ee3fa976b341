package shadelab.render.shadow.map;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.render.Frame;
import shadelab.render.raster.ZBuffer;
import shadelab.testing.SceneKit;

class FilterTraceTest {
  private static final int SIDE = 56;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shadows.map.pcf=2",
        "shadows.map.pcf=3",
        "shadows.map.pcf=6 shadows.map.depth=window",
        "shadows.map.pcf=5 shadows.map.test=two-sided shadows.map.bias=0.01",
        "shadows.map.pcf=7 lights.key.type=point lights.key.position=[2,3,0]",
        "shadows.map.pcss=true",
        "shadows.map.pcss=true shadows.map.pcf=5 lights.key.type=directional",
        "shadows.map.pcss=true lights.key.type=point lights.key.position=[2,3,0]"
      })
  void theTracedTestsGiveTheVisibilityOfEveryPixel(String settings) {
    Frame frame =
        SceneKit.draw(
            SceneKit.with(
                SceneKit.scene(SceneKit.SPOTLIT_BALL),
                "shadows.method=map shadows.map.size=64 lights.key.radius=1 " + settings),
            SIDE);
    MapMask mask = frame.mask("key", MapMask.class);
    int partlyLit = 0;
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        if (frame.zBuffer().triangle(x, y) != ZBuffer.NONE && mask.probe(x, y).covered()) {
          FilterTrace trace = FilterTrace.of(mask, 1, x, y);
          float traced = (float) trace.litCount() / trace.averaged().size();
          assertThat(traced).as("pixel %d, %d", x, y).isEqualTo(mask.visibility(x, y));
          partlyLit += traced > 0 && traced < 1 ? 1 : 0;
        }
      }
    }
    assertThat(partlyLit).isGreaterThan(10);
  }
}
