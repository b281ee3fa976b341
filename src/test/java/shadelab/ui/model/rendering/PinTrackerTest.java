package shadelab.ui.model.rendering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.figure.Arrangement;
import shadelab.inspect.figure.View;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.inspect.pixel.Pin;
import shadelab.inspect.pixel.Pixel;
import shadelab.render.Frame;
import shadelab.scene.Scene;
import shadelab.testing.LessonKit;
import shadelab.testing.SceneKit;
import shadelab.ui.model.editing.ViewSetup;

class PinTrackerTest {

  private final Scene scene = SceneKit.scene(LessonKit.SCENE);
  private final Frame frame = SceneKit.draw(scene, 64);
  private final PinTracker tracker = new PinTracker();

  /** Places the pin, and returns the pixel at which the tracker then has it. */
  private Pixel place(Pixel pixel, Optional<Framing> drag) {
    tracker.track(
        new DisplayRequest(
            0,
            new ViewSetup(scene, List.of(View.PLAIN), Arrangement.SIDE_BY_SIDE),
            0,
            64,
            64,
            List.of(),
            PanelStyle.PRINT,
            Optional.of(Pin.through(scene.camera(), 64, 64, pixel)),
            Optional.empty(),
            Optional.empty(),
            Focus.ALL,
            drag,
            Optional.empty(),
            false,
            false),
        List.of(frame));
    return tracker.pin().orElseThrow().pixelIn(frame).orElseThrow();
  }

  @Test
  void aClickCanPinTheBackgroundButADragInASideViewCannot() {
    Optional<Framing> drag =
        Optional.of(
            new Framing(
                CutPlane.through(new Vector3d(), new Vector3d(0, 1, 0)), new Vector2d(), 1));
    Pixel ball = new Pixel(32, 30);
    Pixel background = new Pixel(1, 1);
    assertThat(place(ball, drag)).isEqualTo(ball);
    assertThat(place(background, drag)).isEqualTo(ball);
    assertThat(place(new Pixel(2, 1), Optional.empty())).isEqualTo(new Pixel(2, 1));
  }
}
