package shadelab.inspect.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.base.image.Picture;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.inspect.pixel.Pixel;
import shadelab.render.Frame;
import shadelab.render.shadow.map.MapMask;
import shadelab.render.shadow.ray.DiscRays;
import shadelab.scene.Scene;
import shadelab.scene.Show;
import shadelab.testing.PanelKit;
import shadelab.testing.SceneKit;

class ShadowDiagramsTest {
  /**
   * The light is 4 above a floor, and looks straight down. A sheet at height 1 covers every x from
   * −2 to 0. The map has 16 texels across 90°, so a texel is 0.5 wide on the floor. The centre
   * pixel shows the camera's target, which is in the middle of a texel, just outside the shadow.
   */
  private static final String HALF_COVERED =
      """
      camera: {position: [6, 3, 0.25], target: [0.25, 0, 0.25], fov: 30}
      lights:
        key:
          type: spot
          position: [0, 4, 0]
          direction: [0, -1, 0]
          angle: 45
          frustum: {fit: false, fov: 90, near: 1, far: 5}
      objects:
        floor: {shape: plane, scale: 8}
        sheet: {shape: plane, position: [-1, 1, 0], scale: [1, 1, 3]}
      shadows: {method: map, map: {size: 16, bias: 0.01, slope-bias: 0}}
      """;

  private static final Vector3dc PINNED = new Vector3d(0.25, 0, 0.25);

  private static Frame frame(String settings) {
    return SceneKit.draw(SceneKit.with(SceneKit.scene(HALF_COVERED), settings), 101);
  }

  private static PaintResult.Diagram draw(Show.Diagram diagram, String settings) {
    PanelInput input =
        PanelKit.input(List.of(frame(settings)), Optional.of(new Pixel(50, 50)), Focus.ALL);
    try (PanelCanvas canvas = new PanelCanvas(new Picture(600, 460), PanelStyle.PRINT)) {
      return SideView.draw(diagram, input, canvas).finish();
    }
  }

  /** Returns the point that is pinned after its handle is dragged by an offset. */
  private static Vector3dc dragPin(PaintResult.Diagram diagram, double right, double down) {
    Handle handle =
        diagram.handles().stream()
            .filter(candidate -> candidate.action() instanceof Handle.MovePin)
            .findFirst()
            .orElseThrow();
    return ((Handle.MovePin) handle.action())
        .pointAt()
        .apply(new Vector2d(handle.position()).add(right, down))
        .orElseThrow();
  }

  @Test
  void theFrustumDiagramHasTheLightsMatrix() {
    // w = 4, and z = (far + near) / (far − near) × w − 2 × far × near / (far − near) = 6 − 2.5.
    assertThat(draw(Show.Diagram.LIGHT_FRUSTUM, "show.morph=1").description())
        .containsPattern("M × P = \\(x, y, z, w\\) = \\(−?0.250, −?0.250, 3.500, 4.000\\)")
        .containsPattern("\\(−?0.06[23], −?0.06[23], 0.875\\)")
        .contains("near: z = −1");
    MapMask.Probe probe = frame("show.morph=0").mask("key", MapMask.class).probe(50, 50);
    assertThat(draw(Show.Diagram.LIGHT_FRUSTUM, "show.morph=0").description())
        .contains("column " + probe.column() + " and row " + probe.row());
    assertThat(draw(Show.Diagram.LIGHT_FRUSTUM, "lights.key.frustum.far=3").description())
        .contains("outside the frustum");
  }

  @ParameterizedTest
  @CsvSource({
    "LIGHT_FRUSTUM, show.morph=0",
    "LIGHT_FRUSTUM, show.morph=0.7",
    "LIGHT_FRUSTUM, show.morph=1",
    "PCF, shadows.map.pcf=3",
    "PCSS, shadows.map.pcss=true lights.key.radius=1",
    "CUBE_MAP, lights.key.type=point",
    "CUBE_MAP, lights.key.type=point show.morph=1"
  })
  void thePinsHandleStartsAtThePinnedPointAndMovesItAlongTheFloor(
      Show.Diagram kind, String settings) {
    PaintResult.Diagram diagram = draw(kind, settings);
    assertThat(dragPin(diagram, 0, 0).distance(PINNED)).isLessThan(1e-3);
    Vector3dc moved = dragPin(diagram, 6, -6);
    assertThat(moved.distance(PINNED)).isBetween(0.01, 1.0);
    assertThat(moved.y()).isCloseTo(0, within(1e-3));
  }

  @Test
  void theDepthCurveTurnsTheBiasIntoADistance() {
    // The window depth 0.9375 − 0.1 belongs to the distance 5 / (5 − 4 × 0.8375) = 3.03.
    assertThat(
            draw(Show.Diagram.DEPTH_CURVE, "shadows.map.depth=window shadows.map.bias=0.1")
                .description())
        .containsPattern("\\(4 − 1\\) / \\(5 − 1\\) × 5 / 4 = 0.93[78]")
        .contains("δ = 0.1 stands for a distance of 0.97.");
    assertThat(draw(Show.Diagram.DEPTH_CURVE, "shadows.map.bias=0.1").description())
        .contains("(4 − 1) / (5 − 1) = 0.750", "a distance of 0.4.");
  }

  @Test
  void theDepthCurvesHandlesMoveThePointAndTheNearPlane() {
    String settings = "lights.key.direction=[0.4,-1,0]";
    PaintResult.Diagram diagram = draw(Show.Diagram.DEPTH_CURVE, settings);
    assertThat(dragPin(diagram, 0, 0).distance(PINNED)).isLessThan(1e-3);
    assertThat(dragPin(diagram, 20, 0).x()).isGreaterThan(PINNED.x() + 0.1);
    Handle near = diagram.handles().get(0);
    Scene moved =
        frame(settings)
            .scene()
            .with(
                ((Handle.ChangeSettings) near.action())
                    .changesAt()
                    .apply(new Vector2d(near.position()).add(110, 0)));
    // The axis is about 550 wide for the distances 0 to 5.
    assertThat(moved.lights().get("key").frustum().near()).isCloseTo(2, within(0.11));
  }

  @Test
  void theCubeMapPicksTheComponentWithTheLargestAbsoluteValue() {
    assertThat(draw(Show.Diagram.CUBE_MAP, "lights.key.type=point").description())
        .contains("(0.25, −4.00, 0.25)", "the −y face");
    assertThat(
            draw(Show.Diagram.CUBE_MAP, "lights.key.type=point lights.key.position=[-0.75,2,3.25]")
                .description())
        .contains("(1.00, −2.00, −3.00)", "the −z face");
    assertThatThrownBy(() -> draw(Show.Diagram.CUBE_MAP, "show.morph=0"))
        .isInstanceOf(DiagramUnavailable.class);
  }

  @Test
  void theUnfoldedCubeIsAFlatCross() {
    List<Vector3dc> centres =
        List.of(
            new Vector3d(2, 0, -1),
            new Vector3d(-2, 0, -1),
            new Vector3d(0, 2, -1),
            new Vector3d(0, -2, -1),
            new Vector3d(4, 0, -1),
            new Vector3d(0, 0, -1));
    for (int face = 0; face < CubeNet.FACES; face++) {
      Vector3d corner = CubeNet.onFace(face, 1, -1);
      CubeNet closed = new CubeNet(0);
      assertThat(closed.drawn(face, corner).distance(closed.turned(corner))).isLessThan(1e-12);
      assertThat(new CubeNet(1).drawn(face, CubeNet.onFace(face, 0, 0)).distance(centres.get(face)))
          .isLessThan(1e-12);
    }
  }

  @Test
  void pcfCountsTheColumnsBesideTheSheet() {
    assertThat(draw(Show.Diagram.PCF, "shadows.map.pcf=3").description()).contains("6 / 9 = 0.67");
    assertThat(draw(Show.Diagram.PCF, "shadows.map.pcf=5").description())
        .contains("15 / 25 = 0.60");
  }

  @Test
  void pcssFindsTheSheetAndFiltersOverThePenumbra() {
    // The sheet is 3 from the light, and the floor is 1 farther. A texel is 8 / 128 wide there.
    String settings = "shadows.map.pcss=true shadows.map.size=128 lights.key.radius=1.5";
    long lit = Math.round(48 * frame(settings).mask("key", MapMask.class).visibility(50, 50));
    assertThat(lit).isBetween(33L, 44L);
    assertThat(draw(Show.Diagram.PCSS, settings).description())
        .contains(
            "at a mean distance of 3 ",
            "p = w × b / a = 3 × 1 / 3 = 1, so the filter is 16 texels wide",
            lit + " / 48");
  }

  @ParameterizedTest
  @ValueSource(strings = {"spot", "directional"})
  void theSoftDiagramDrawsTheRaysThatTheRendererCast(String type) {
    Frame frame =
        frame(
            "shadows.method=ray shadows.ray.samples=24 lights.key.radius=2 lights.key.type="
                + type);
    int partlyLit = 0;
    for (int y = 44; y < 60; y++) {
      LightDisc disc =
          new LightDisc(
              PinnedPoint.of(
                  PanelKit.input(List.of(frame), Optional.of(new Pixel(50, y)), Focus.ALL)));
      long arriving = Math.round(24 * frame.mask("key").orElseThrow().visibility(50, y));
      assertThat(disc.samples())
          .hasSize(24)
          .filteredOn(DiscRays.Sample::arrives)
          .hasSize((int) arriving);
      assertThat(disc.caption()).startsWith(arriving + " of the 24 rays");
      partlyLit += arriving > 0 && arriving < 24 ? 1 : 0;
    }
    assertThat(partlyLit).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "LIGHT_FRUSTUM, lights.key.type=spot",
    "LIGHT_FRUSTUM, lights.key.type=point",
    "LIGHT_FRUSTUM, lights.key.type=directional",
    "DEPTH_CURVE, shadows.map.depth=window",
    "DEPTH_CURVE, lights.key.type=directional",
    "CUBE_MAP, lights.key.type=point",
    "PCF, shadows.map.pcf=15 lights.key.type=point",
    "PCSS, shadows.map.pcss=true",
    "PCSS, shadows.map.pcss=true lights.key.type=directional shadows.method=none"
  })
  void atRandomPinsAndSizesNoLabelCoversAnother(Show.Diagram diagram, String settings) {
    Random random = new Random(diagram.ordinal());
    Scene scene =
        SceneKit.with(
            SceneKit.scene(SceneKit.SPOTLIT_BALL),
            "shadows.method=map shadows.map.size=64 lights.key.radius=1 " + settings);
    int drawn = 0;
    for (int i = 0; i < 40; i++) {
      PanelInput input =
          PanelKit.input(
              List.of(SceneKit.draw(scene.with("show.morph", "" + i % 5 / 4.0), 60)),
              Optional.of(new Pixel(random.nextInt(60), 15 + random.nextInt(45))),
              Focus.ALL);
      if (input.pixel().hit().isPresent()) {
        Picture picture = new Picture(60 + random.nextInt(800), 40 + random.nextInt(450));
        try (PanelCanvas canvas = new PanelCanvas(picture, new PanelStyle(i % 2 == 0, 1))) {
          Sketch sketch = SideView.draw(diagram, input, canvas);
          assertThat(sketch.finish().description()).doesNotContain("NaN", "∞", "undefined");
          List<Rectangle2D> boxes =
              sketch.labels().stream().map(label -> label.area().rectangle()).toList();
          for (Rectangle2D box : boxes) {
            assertThat(boxes).filteredOn(box::intersects).hasSize(1);
            assertThat(sketch.protectedLines()).noneMatch(box::intersectsLine);
          }
          drawn++;
        }
      }
    }
    assertThat(drawn).isGreaterThan(20);
  }
}
