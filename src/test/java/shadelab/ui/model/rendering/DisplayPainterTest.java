package shadelab.ui.model.rendering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import shadelab.inspect.figure.Arrangement;
import shadelab.inspect.figure.View;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.render.Frame;
import shadelab.render.Renderer;
import shadelab.scene.Scene;
import shadelab.testing.LessonKit;
import shadelab.testing.SceneKit;
import shadelab.ui.model.editing.ViewSetup;

/** A buffer that the picture does not use is never computed in the course of a drag. */
class DisplayPainterTest {
  private final Scene scene =
      SceneKit.with(SceneKit.scene(LessonKit.SCENE), "shadows.method=map shadows.map.size=64");
  private final List<DisplayUpdate> updates = new ArrayList<>();
  private final DisplayPainter painter =
      new DisplayPainter(new PicturePool(), updates::add, () -> false);
  private final Renderer renderer = new Renderer();
  private List<View> views = List.of(View.PLAIN);
  private DisplayRequest request;
  private List<Frame> frames;

  static DisplayRequest request(ViewSetup setup, List<Panel> panels) {
    return new DisplayRequest(
        0,
        setup,
        0,
        64,
        48,
        panels.stream().map(panel -> new DisplayRequest.Slot(panel, 200, 120)).toList(),
        PanelStyle.PRINT,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Focus.ALL,
        Optional.empty(),
        Optional.empty(),
        false,
        false);
  }

  private void move(String settings) {
    request =
        request(
            new ViewSetup(SceneKit.with(scene, settings), views, Arrangement.SIDE_BY_SIDE),
            List.of(Panel.LIGHT_DEPTH, Panel.STENCIL));

    frames = renderer.draw(request.requests(1, Integer.MAX_VALUE));
    updates.clear();
    painter.show(request, frames, false);
  }

  private void rest() {
    updates.clear();
    painter.showDeferred(request, frames);
  }

  private List<Panel> painted() {
    return updates.stream()
        .filter(DisplayUpdate.PanelPicture.class::isInstance)
        .map(update -> ((DisplayUpdate.PanelPicture) update).panel())
        .toList();
  }

  private boolean hasStencil() {
    return frames.get(0).shadowBuffers().orElseThrow().stencil().isComputed();
  }

  @Test
  void anOrbitDimsTheUnusedStencilOnceAndItFollowsAtRest() {
    move("camera.position.x=0");
    assertThat(painted()).containsExactly(Panel.LIGHT_DEPTH);
    rest();
    assertThat(painted()).containsExactly(Panel.STENCIL);

    move("camera.position.x=1");
    assertThat(updates).contains(new DisplayUpdate.DeferredPanel(Panel.STENCIL));
    move("camera.position.x=2");
    assertThat(updates).noneMatch(DisplayUpdate.DeferredPanel.class::isInstance);
    assertThat(painted()).isEmpty();
    assertThat(hasStencil()).isFalse();
    assertThat(painter.hasDeferred()).isTrue();
    rest();
    assertThat(painted()).containsExactly(Panel.STENCIL);
  }

  @Test
  void aLightsDragDefersBothBuffersIfThePictureUsesNeither() {
    move("shadows.method=none");
    rest();
    move("shadows.method=none lights.key.position.x=1");
    assertThat(updates)
        .contains(
            new DisplayUpdate.DeferredPanel(Panel.STENCIL),
            new DisplayUpdate.DeferredPanel(Panel.LIGHT_DEPTH));
    assertThat(frames.get(0).shadowBuffers().orElseThrow().map().isComputed()).isFalse();
    rest();
    assertThat(painted()).containsExactly(Panel.LIGHT_DEPTH, Panel.STENCIL);
  }

  @Test
  void aSliderThatMovesNoShadowNeitherDimsNorRepaintsThem() {
    move("ambient=0");
    rest();
    move("ambient=1 shadows.map.bias=0.01 lights.key.intensity=2");
    assertThat(painter.hasDeferred()).isFalse();
    assertThat(painted()).isEmpty();
  }

  @Test
  void aSecondViewRepaintsAPanelWhoseTitleMustNowNameItsView() {
    move("ambient=0");
    views = List.of(View.PLAIN, View.PLAIN);
    move("ambient=0");
    assertThat(painted()).contains(Panel.LIGHT_DEPTH);
  }

  @Test
  void aBufferInUseOrOneWhoseOwnSettingIsDraggedFollowsAtOnce() {
    move("shadows.method=volume");
    assertThat(painted()).containsExactly(Panel.STENCIL);
    move("shadows.volume.replay=0.5");
    assertThat(painted()).contains(Panel.STENCIL);
  }

  @Test
  void aViewThatShowsTheStencilWaitsLikeAPanel() {
    views = List.of(View.PLAIN, new View("", List.of(), Optional.of(Panel.STENCIL)));
    move("ambient=0");
    assertThat(((DisplayUpdate.Views) updates.get(0)).cells())
        .hasExactlyElementsOfTypes(DisplayUpdate.SceneCell.class, DisplayUpdate.DeferredCell.class);
    assertThat(hasStencil()).isFalse();
    rest();
    assertThat(((DisplayUpdate.Views) updates.get(0)).cells())
        .hasExactlyElementsOfTypes(DisplayUpdate.SceneCell.class, DisplayUpdate.PanelCell.class);
  }
}
