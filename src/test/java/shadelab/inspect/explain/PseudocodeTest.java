package shadelab.inspect.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.render.Frame;
import shadelab.testing.SceneKit;

class PseudocodeTest {
  /**
   * The centre pixel shows the floor's origin. A sheet hides that point from the light overhead,
   * but not from the directional light.
   */
  private static final String SCENE =
      """
      camera: {position: [6, 1.5, 0], target: [0, 0, 0]}
      ambient: 0.5
      shading: {model: lambert}
      lights:
        lamp: {type: spot, position: [0, 4, 0], direction: [0, -1, 0], frustum: {fit: false, near: 1, far: 6}}
        sun: {type: directional, direction: [0, -3, -4]}
      objects:
        floor: {shape: plane, scale: 8, position: [1, 0, 0]}
        sheet: {shape: plane, position: [0, 1, 0], scale: 0.5}
      """;

  private static List<String> trace(String settings) {
    Frame frame = SceneKit.draw(SceneKit.with(SceneKit.scene(SCENE), settings), 51);
    return Pseudocode.of(frame, PixelExplainer.explain(frame, new Pixel(25, 25))).stream()
        .map(line -> (line.ran() ? "" : "not ") + line.value())
        .toList();
  }

  @Test
  void eachLightsPassAddsOrIsSkippedAndTheyComeToThePixel() {
    assertThat(trace("shadows.method=map"))
        .containsSubsequence(
            "0.100", "lamp", "not false, so nothing is added", "sun", "+ 0.420", "0.520");
    assertThat(trace("shadows.method=volume shadows.volume.algorithm=z-pass"))
        .containsSubsequence(
            "lamp",
            "1 time",
            "not 0 times",
            "1",
            "not false, so nothing is added",
            "sun",
            "0",
            "+ 0.420",
            "0.520");
  }

  @Test
  void theLightsMatrixTakesAPointOnItsAxisToTheMiddleOfTheMap() {
    assertThat(trace("shadows.method=map show.listing=light-matrix"))
        .asString()
        .containsPattern(
            "0\\.0000., 4\\.0000.\\), .*\\(0\\.50000, 0\\.50000\\), .*0\\.40000, 0\\.60000");
    assertThat(trace("show.listing=light-matrix")).isEmpty();
  }

  @Test
  void theZBufferKeepsOnlyWhatIsNearerThanAllBefore() {
    assertThat(trace("show.listing=z-buffer objects.sheet.position=[-4,-1,0.1]"))
        .asString()
        .containsPattern("6\\.18. < 100: kept, not 10\\.31 > 6\\.18.: discarded, floor");
  }
}
