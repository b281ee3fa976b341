package shadelab.inspect.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shadelab.base.Numbers;
import shadelab.base.image.Picture;
import shadelab.inspect.overlay.FrustumClipper;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.canvas.LabelLayout;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.inspect.pixel.Pixel;
import shadelab.render.Frame;
import shadelab.scene.Scene;
import shadelab.scene.Show;
import shadelab.testing.PanelKit;
import shadelab.testing.SceneKit;

/** Tests the diagrams of interpolation, textures, creases and clipping. */
class SurfaceDiagramsTest {
  /** The picture spans −1 to 1 on the polygon, and its centre pixel shows the origin. */
  private static final String POLYGON =
      """
      camera: {position: [0, 0, 1], target: 0, fov: 90}
      ambient: 1
      lights: {}
      objects: {it: {shape: polygon, segments: 3, material: {color: 1, ka: 1}}}
      """;

  /** A triangle 1 unit below the eye, with its base at depth 1 and its red vertex at depth 4. */
  private static final String SLANTED =
      "camera.position=[0,1,2] camera.target=[0,1,0] camera.fov=100"
          + " objects.it.rotation=[-90,0,0] objects.it.scale=[1,2,1]";

  private static final Pixel CENTRE = new Pixel(100, 100);

  private static Frame frame(String settings) {
    return SceneKit.draw(SceneKit.with(SceneKit.scene(POLYGON), settings), 201);
  }

  private static PaintResult paint(Show.Diagram diagram, Frame frame, Pixel pin) {
    try (PanelCanvas canvas = new PanelCanvas(new Picture(420, 460), PanelStyle.PRINT)) {
      return SideView.paint(
          diagram, PanelKit.input(List.of(frame), Optional.of(pin), Focus.ALL), canvas);
    }
  }

  private static String words(Show.Diagram diagram, Frame frame, Pixel pin) {
    return paint(diagram, frame, pin).description().replace('\u00A0', ' ');
  }

  private static List<Handle> handles(Show.Diagram diagram, Frame frame, Pixel pin) {
    return ((PaintResult.Diagram) paint(diagram, frame, pin)).handles();
  }

  /** Returns the pixel that a drag of a pin's handle by an offset selects. */
  private static Pixel dragged(Frame frame, Handle handle, double right, double down) {
    Vector3dc point =
        ((Handle.MovePin) handle.action())
            .pointAt()
            .apply(new Vector2d(right, down).add(handle.position()))
            .orElseThrow();
    Vector3d at = frame.gBuffer().view().project(point);
    return new Pixel((int) at.x, (int) at.y);
  }

  private static Scene changed(Frame frame, Handle handle, Vector2dc pointer) {
    return frame.scene().with(((Handle.ChangeSettings) handle.action()).changesAt().apply(pointer));
  }

  /**
   * Returns a square that fills the picture, with a texture of the given number of texels a side.
   */
  private static Frame textured(int side, String settings) {
    Scene scene = SceneKit.withTexture(SceneKit.plane(), "it", new int[side * side]);
    return SceneKit.draw(SceneKit.with(scene, settings), 50);
  }

  @Test
  void theScanlineThroughATrianglesCentreIsTwoThirdsOfTheWayDownBothEdges() {
    Frame frame = frame("shading.polygon-fill=scanline");
    assertThat(words(Show.Diagram.SCANLINE, frame, CENTRE))
        .contains(
            "Left: 0.33 × (1, 0, 0) + 0.67 × (0, 1, 0) = (0.33, 0.67, 0)",
            "Right: 0.67 × (0, 0, 1) + 0.33 × (1, 0, 0) = (0.33, 0, 0.67)",
            "Pin: 0.50 × (0.33, 0.67, 0) + 0.50 × (0.33, 0, 0.67)");
    assertThat(paint(Show.Diagram.SCANLINE, frame("shading.polygon-fill=triangles"), CENTRE))
        .isInstanceOf(PaintResult.Unavailable.class);
  }

  @Test
  void theScanlinesGripChangesOnlyTheRowAndStopsAtThePolygonsEdge() {
    Frame frame = frame("shading.polygon-fill=scanline");
    Handle grip = handles(Show.Diagram.SCANLINE, frame, CENTRE).get(1);
    assertThat(dragged(frame, grip, -30, 20).x()).isEqualTo(100);
    assertThat(dragged(frame, grip, -30, 20).y()).isBetween(105, 120);
    // The base is at y = −0.5, which is row 150.
    assertThat(dragged(frame, grip, 0, 900).y()).isBetween(147, 150);
  }

  @Test
  void theBarycentricCoordinatesAreTheFractionsOfTheArea() {
    // The pixel is at y = 0.4, which is 0.9 / 1.5 of the way from the base to the red vertex.
    Frame frame = frame("camera.fov=90");
    assertThat(words(Show.Diagram.BARYCENTRIC, frame, new Pixel(100, 60)))
        .contains("α = 0.60", "β = 0.20", "γ = 0.20", "= (0.6, 0.2, 0.2)");
    Pixel top = dragged(frame, handles(Show.Diagram.BARYCENTRIC, frame, CENTRE).get(0), 0, -900);
    assertThat(top.y()).isBetween(1, 5);
  }

  @Test
  void halfwayOnTheScreenIsAFifthOfTheWayFromDepthOneToDepthFour() {
    // The ends have the slopes −1 and −1/4. Their mean is at row 100.5 × (1 + 0.625 / tan 50°).
    Pixel halfway = new Pixel(100, 153);
    Frame frame = frame(SLANTED);
    assertThat(words(Show.Diagram.PERSPECTIVE, frame, halfway))
        .contains(
            "(0.50 × 0 / 1 + 0.50 × 1 / 4) / (0.50 / 1 + 0.50 / 4) = 0.20", "u = 0.08", "u = 0.43");
    assertThat(words(Show.Diagram.PERSPECTIVE_PLOTS, frame, halfway)).contains("= 0.20;");
    assertThat(frame.albedo().at(halfway.x(), halfway.y()).r()).isCloseTo(0.2, within(0.005));
    assertThat(words(Show.Diagram.BARYCENTRIC, frame, halfway)).contains("α = 0.20");
    assertThat(
            paint(
                    Show.Diagram.BARYCENTRIC,
                    frame(SLANTED + " shading.mistakes.affine=true"),
                    halfway)
                .description())
        .contains("α = 0.50");
  }

  @ParameterizedTest
  @EnumSource(names = {"PERSPECTIVE", "PERSPECTIVE_PLOTS"})
  void everyPinOnTheSlantedLineStaysInPlaceUntilItIsDraggedAway(Show.Diagram diagram) {
    Frame frame = frame(SLANTED);
    Pixel pin = new Pixel(100, 153);
    assertThat(handles(diagram, frame, pin))
        .hasSizeGreaterThan(1)
        .allSatisfy(
            handle -> {
              assertThat(dragged(frame, handle, 0, 0)).isEqualTo(pin);
              assertThat(dragged(frame, handle, 30, -30).y()).isLessThan(150);
            });
  }

  @Test
  void theTextureDiagramHasTheCoordinatesOfThePinOnBothPictures() {
    // The pixel's centre is 12.5 / 50 from the left, and 47.5 / 50 from the bottom.
    Frame frame = textured(4, "camera.fov=90");
    Pixel pin = new Pixel(12, 2);
    assertThat(words(Show.Diagram.TEXTURE, frame, pin)).contains("= (0.25, 0.95)");
    assertThat(handles(Show.Diagram.TEXTURE, frame, pin))
        .hasSize(2)
        .allSatisfy(
            handle -> {
              assertThat(dragged(frame, handle, 0, 0)).isEqualTo(pin);
              assertThat(dragged(frame, handle, 0, 30).y()).isGreaterThan(5);
            });
    assertThat(paint(Show.Diagram.TEXTURE, frame("camera.fov=90"), CENTRE))
        .isInstanceOf(PaintResult.Unavailable.class);
  }

  @Test
  void theMipmapDiagramHasTheLevelsThatMatchTheFootprint() {
    // 256 texels on 50 pixels give a footprint of 5.12 texels, and log₂ 5.12 is 2.36.
    Pixel pin = new Pixel(20, 10);
    assertThat(words(Show.Diagram.MIPMAP, textured(256, "shading.texture-filter=mipmap"), pin))
        .contains(
            "5.12 texels long",
            "0.64 × level 2 + 0.36 × level 3",
            "Level 2; 64 × 64; 1.3 texels long");
    assertThat(words(Show.Diagram.MIPMAP, textured(256, "shading.texture-filter=bilinear"), pin))
        .contains("does not use the mipmap");
    assertThat(words(Show.Diagram.MIPMAP, textured(16, "shading.texture-filter=mipmap"), pin))
        .contains("0.32 texels long", "only level 0 is read");
  }

  @Test
  void theCreaseDiagramComparesTheAngleOfTheNearestEdgeWithTheCreaseAngle() {
    String drum =
        "camera.position=[0,0,3] objects.it.shape=cylinder objects.it.segments=8"
            + " objects.it.normals=averaged objects.it.crease=";
    Frame sharp = frame(drum + "44");
    assertThat(words(Show.Diagram.CREASE, sharp, CENTRE)).contains("differ by 45°", "looks sharp");
    assertThat(words(Show.Diagram.CREASE, frame(drum + "45"), CENTRE)).contains("looks smooth");
    assertThat(words(Show.Diagram.CREASE, sharp, new Pixel(115, 58))).contains("differ by 90°");
    Handle dial = handles(Show.Diagram.CREASE, sharp, CENTRE).get(1);
    assertThat(changed(sharp, dial, dial.position()).objects().get("it").crease()).isEqualTo(44);
    assertThat(changed(sharp, dial, new Vector2d(210, 0)).objects().get("it").crease())
        .isEqualTo(90);
  }

  @Test
  void theNearPlaneReplacesAVertexBehindTheEyeWithTwoNewVertices() {
    // The red vertex is at depth −2, and the base is at depth 7.
    Frame frame =
        frame(
            "camera.position=[0,1,4] camera.target=[0,1,0] camera.near=2.5 camera.far=7.5"
                + " objects.it.rotation=[90,0,0] objects.it.scale=[2,6,1]");
    FrustumClipper.Result result =
        new FrustumClipper(frame.gBuffer().view()).clip(frame.world(), 0);
    // The cut is halfway along the triangle, so it is half as wide as the base of 2√3.
    assertThat(result.kept())
        .extracting(point -> Numbers.fixed(point.x(), 2) + " " + Numbers.fixed(point.z(), 2))
        .containsExactlyInAnyOrder("-0.87 1.50", "0.87 1.50", "-1.73 -3.00", "1.73 -3.00");
    assertThat(words(Show.Diagram.CLIPPING, frame, CENTRE))
        .contains("z = −2", "z = 2.5", "vertex behind the eye");

    List<Handle> planes = handles(Show.Diagram.CLIPPING, frame, CENTRE);
    Vector2d between = planes.get(0).position().lerp(planes.get(1).position(), 0.5, new Vector2d());
    assertThat(changed(frame, planes.get(0), between).camera().near()).isEqualTo(5);
    assertThat(changed(frame, planes.get(1), between).camera().far()).isEqualTo(5);
    assertThat(changed(frame, planes.get(0), new Vector2d(9000, 0)).camera().near())
        .isBetween(7.0, 7.49);
    assertThat(changed(frame, planes.get(0), new Vector2d(-9000, 0)).camera().near()).isPositive();
    assertThat(changed(frame, planes.get(1), new Vector2d(-9000, 0)).camera().far())
        .isBetween(2.51, 3.0);
  }

  @Test
  void theShadingDiagramSaysWhenAFaceNormalLeansOutOfTheDrawing() {
    String lit =
        "lights.key.type=point camera.position=[0,0,3] objects.it.segments=16 objects.it.shape=";
    // The faces beside a ball's equator are half a segment, about 11°, from the equator's plane.
    assertThat(words(Show.Diagram.SHADING, frame(lit + "sphere"), new Pixel(108, 101)))
        .contains("leans 11°");
    assertThat(words(Show.Diagram.SHADING, frame(lit + "cylinder"), new Pixel(112, 52)))
        .contains("vertex")
        .doesNotContain("leans");
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "SCANLINE",
        "BARYCENTRIC",
        "PERSPECTIVE",
        "PERSPECTIVE_PLOTS",
        "TEXTURE",
        "MIPMAP",
        "CREASE",
        "CLIPPING"
      })
  void atRandomPinsAndSizesNoLabelCoversAnotherLabelOrALine(Show.Diagram diagram) {
    Random random = new Random(1);
    Scene scene =
        SceneKit.with(
            SceneKit.withTexture(SceneKit.scene(POLYGON), "it", new int[64 * 64]),
            "shading.polygon-fill=scanline shading.texture-filter=mipmap"
                + " objects.it.normals=averaged");
    List<String> shapes =
        diagram == Show.Diagram.SCANLINE
            ? List.of("polygon")
            : List.of("sphere", "cube", "torus", "plane");
    int drawn = 0;
    for (int i = 0; i < 150; i++) {
      String settings =
          String.format(
              "objects.it.shape=%s objects.it.segments=%s objects.it.rotation=[%s,%s,%s]"
                  + " camera.position.z=%s shading.mistakes.affine=%s",
              shapes.get(i % shapes.size()),
              3 + random.nextInt(12),
              random.nextInt(360),
              random.nextInt(360),
              random.nextInt(360),
              0.3 + 2 * random.nextDouble(),
              i % 7 == 0);
      Frame frame = SceneKit.draw(SceneKit.with(scene, settings), 60);
      Pixel pin = new Pixel(15 + random.nextInt(30), 15 + random.nextInt(30));
      Picture picture = new Picture(1 + random.nextInt(900), 1 + random.nextInt(500));
      try (PanelCanvas canvas = new PanelCanvas(picture, PanelStyle.PRINT)) {
        Sketch sketch =
            SideView.draw(
                diagram, PanelKit.input(List.of(frame), Optional.of(pin), Focus.ALL), canvas);
        sketch.finish();
        for (LabelLayout.Label label : sketch.labels()) {
          Rectangle2D box = label.area().rectangle();
          assertThat(sketch.labels())
              .filteredOn(other -> other.area().rectangle().intersects(box))
              .hasSize(1);
          assertThat(sketch.protectedLines()).noneMatch(box::intersectsLine);
        }
        drawn++;
      } catch (DiagramUnavailable unavailable) {
        assertThat(unavailable.reason()).endsWith(".");
      }
    }
    assertThat(drawn).isGreaterThan(40);
  }
}
