package shadelab.inspect.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import shadelab.base.image.Picture;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.inspect.panel.painter.PanelPainter;
import shadelab.inspect.pixel.Pixel;
import shadelab.render.Frame;
import shadelab.testing.PanelKit;
import shadelab.testing.SceneKit;

/** Tests the side views of the lighting lessons against values that were calculated by hand. */
class LightDiagramsTest {

  /** The centre pixel shows the origin of a floor whose diagonal is 2.83. */
  private static final String FLOOR =
      """
      camera: {position: [0, 3, 4], target: [0, 0, 0], fov: 30}
      lights: {lamp: {position: [0, 8, 0], direction: [0, -1, 0]}}
      objects:
        floor: {shape: plane}
        ball: {shape: sphere, segments: 96, position: [1, 1, 0], scale: 0.5, visible: false}
      """;

  private static PaintResult paint(String settings, Focus focus) {
    Frame frame = SceneKit.draw(SceneKit.with(SceneKit.scene(FLOOR), settings), 101);
    return new PanelPainter()
        .paint(
            Panel.SIDE_VIEW,
            PanelKit.input(List.of(frame), Optional.of(new Pixel(50, 50)), focus),
            new Picture(510, 560),
            PanelStyle.PRINT);
  }

  private static String words(String settings) {
    return paint(settings, Focus.ALL).description();
  }

  private static Handle handle(PaintResult result, Class<? extends Handle.Action> action) {
    return ((PaintResult.Diagram) result)
        .handles().stream()
            .filter(found -> action.isInstance(found.action()))
            .findFirst()
            .orElseThrow();
  }

  @Test
  void theHemisphereCountsTheDirectionsThatMeetAnotherSurface() {
    // The ball spans 45° ± 20.7° from the normal. The directions are 10° apart, so 25°, 35°, 45°,
    // 55° and 65° meet it.
    assertThat(words("show.diagram=hemisphere objects.ball.visible=true"))
        .contains("5 of these 18 directions");
    assertThat(words("show.diagram=hemisphere")).contains("0 of these 18 directions");
  }

  @Test
  void twiceTheDistanceLeavesAQuarterOfTheRays() {
    String diagram = "show.diagram=inverse-square lights.lamp.position.y=";
    assertThat(words(diagram + 4)).contains("256 of the 256 rays");
    assertThat(words(diagram + 8)).contains("d = 8", "64 of the 256 rays");
    assertThat(words(diagram + 16)).contains("16 of the 256 rays");
    assertThat(paint(diagram + "4 lights.lamp.type=directional", Focus.ALL))
        .isInstanceOf(PaintResult.Unavailable.class);
  }

  @Test
  void theSpotDiagramHasTheFactorAndItsHandleSetsTheCone() {
    // The origin is at atan(3 / 4) = 36.9° from the axis, where the cosine is 0.8.
    String spot =
        "show.diagram=spot lights.lamp.type=spot lights.lamp.position=[3,4,0]"
            + " lights.lamp.exponent=2 lights.lamp.angle=";
    assertThat(words(spot + 40)).contains("37° from the axis", "0.800 to the power 2 = 0.640");
    assertThat(words(spot + 30)).contains("outside the cone, so spot = 0");
    PaintResult.Diagram diagram = (PaintResult.Diagram) paint(spot + 30, Focus.ALL);
    Handle.ChangeSettings cone =
        (Handle.ChangeSettings) handle(diagram, Handle.ChangeSettings.class).action();
    assertThat(cone.changesAt().apply(diagram.framing().toCanvas(new Vector3d(1, 2, 0))))
        .extracting(change -> change.path().text() + "=" + change.value().text())
        .containsExactly("lights.lamp.angle=45");
    assertThat(words("show.diagram=spot")).contains("Only a spot light");
  }

  @Test
  void theHalfVectorDiagramHasTheSumAndMovesThePinSideways() {
    // L = (0, 0.6, −0.8) and V = (0, 0.6, 0.8).
    PaintResult result = paint("show.diagram=half-vector lights.lamp.position=[0,6,-8]", Focus.ALL);
    assertThat(result.description()).contains("L + V has length 1.20", "0.0° from N");
    Handle pin = handle(result, Handle.MovePin.class);
    Vector3dc moved =
        ((Handle.MovePin) pin.action())
            .pointAt()
            .apply(new Vector2d(pin.position()).add(20, 5))
            .orElseThrow();
    assertThat(moved.x()).isGreaterThan(0.05);
    assertThat(Math.hypot(moved.y(), moved.z())).isCloseTo(0, within(1e-4));
  }

  @Test
  void theBeamOfAPixelSpreadsLikeTheBeamOfALight() {
    Focus eye =
        new Focus(Set.of(), Set.of(), Set.of(DiagramPart.N, DiagramPart.V, DiagramPart.BEAM));
    assertThat(paint("show.diagram=lighting", eye).description())
        .contains("the pixel sees a length of 1.67")
        .doesNotContain("the beam covers");
  }
}
