package shadelab.inspect.panel.painter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.render.Frame;
import shadelab.scene.Scene;
import shadelab.testing.PanelKit;
import shadelab.testing.SceneKit;

/** Tests the panels that count the renderer's work, and the difference panel. */
class PipelinePanelsTest {
  private static String paint(Panel panel, Picture picture, Scene... views) {
    List<Frame> frames = Stream.of(views).map(view -> SceneKit.draw(view, 41)).toList();
    return new PanelPainter()
        .paint(
            panel, PanelKit.input(frames, Optional.empty(), Focus.ALL), picture, PanelStyle.PRINT)
        .description();
  }

  private static String words(Panel panel, String settings) {
    return paint(panel, new Picture(800, 200), SceneKit.with(SceneKit.plane(), settings));
  }

  @Test
  void theStagesCountOnlyTheTrianglesDrawnSoFarAndMarkTheStageThatIsShown() {
    // The square has two triangles, and covers 480 × 480 pixels.
    assertThat(words(Panel.STAGES, "shading.frequency=gouraud"))
        .contains(
            "1. Projection: 4 vertices, lighting is computed here", "6. Shading: 230,400 pixels");
    assertThat(words(Panel.STAGES, "show.progress=0.5 show.stage=triangles"))
        .contains("3 vertices;", "2. Assembly: 1 triangles, shown in view A")
        .containsPattern("Rasterization: 11[45],")
        .doesNotContain("lighting");
    assertThat(words(Panel.STAGES, "camera.far=0.5")).contains("Clipping: 0 ", "Rasterization: 0 ");
  }

  @Test
  void aShadowMapHasOneFragmentForEachTexelThatASurfaceCovers() {
    // The light's frustum is twice as wide as the square, so the square covers 32 × 32 texels.
    assertThat(
            words(
                Panel.COST,
                "lights.key.type=spot lights.key.position=[0,2,0] lights.key.direction=[0,-1,0]"
                    + " lights.key.frustum.fit=false lights.key.frustum.fov=90"
                    + " lights.key.frustum.near=1 lights.key.frustum.far=3"
                    + " shadows.method=map shadows.map.size=64"))
        .contains("Map fragments 1,024");
  }

  @Test
  void theDifferencePanelGetsDarkerAsTheViewsBecomeMoreAlike() {
    List<Double> brightness =
        Stream.of("0.6", "0.8", "0.9")
            .map(
                ambient -> {
                  Picture picture = new Picture(300, 300);
                  paint(
                      Panel.DIFFERENCE,
                      picture,
                      SceneKit.plane(),
                      SceneKit.plane().with("ambient", ambient));
                  return Pictures.brightness(picture.at(150, 100));
                })
            .toList();
    assertThat(brightness).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void theDifferencePanelDrawsNoShapeForTwoEqualPictures() {
    assertThat(paint(Panel.DIFFERENCE, new Picture(99, 99), SceneKit.plane(), SceneKit.plane()))
        .contains("The two pictures match.");
  }

  @Test
  void theDifferencePanelShowsAnObjectThatOnlyOneViewHas() {
    Scene without = SceneKit.plane().with("objects.it.visible", "false");
    Picture onlyInA = new Picture(300, 300);
    Picture onlyInB = new Picture(300, 300);
    paint(Panel.DIFFERENCE, onlyInA, SceneKit.plane(), without);
    paint(Panel.DIFFERENCE, onlyInB, without, SceneKit.plane());
    assertThat(onlyInB.at(150, 100)).isEqualTo(onlyInA.at(150, 100)).isNotEqualTo(Palette.VOID);
  }

  @Test
  void theDepthTestIsTracedAtTheCentreIfNothingIsPinned() {
    assertThat(words(Panel.PSEUDOCODE, "show.listing=z-buffer objects.it.position.x=0.3"))
        .contains("1 fragment");
  }
}
