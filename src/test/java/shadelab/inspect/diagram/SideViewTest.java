package shadelab.inspect.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import shadelab.base.image.Picture;
import shadelab.geometry.World;
import shadelab.inspect.diagram.section.EdgeChain;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.explain.WorkedEquation;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.Handle;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.inspect.panel.painter.PanelPainter;
import shadelab.inspect.pixel.Pin;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.render.Frame;
import shadelab.render.Renderer;
import shadelab.scene.Scene;
import shadelab.scene.Shading;
import shadelab.scene.Show;
import shadelab.testing.LessonKit;
import shadelab.testing.PanelKit;
import shadelab.testing.SceneKit;

class SideViewTest {
  /**
   * A square sheet that is 2 units wide and 1 unit above a floor, under a light at height 4. The
   * centre pixel shows the floor's origin.
   */
  private static final String SHEET =
      """
      camera: {position: [6, 1.5, 0], target: [0, 0, 0], fov: 30}
      lights: {lamp: {type: spot, position: [0, 4, 0], direction: [0, -1, 0], angle: 50}}
      objects:
        floor: {shape: plane, scale: 8}
        sheet: {shape: plane, position: [0, 1, 0.1]}
      """;

  private static String words(Show.Diagram diagram, String settings) {
    Frame frame =
        SceneKit.draw(
            SceneKit.with(SceneKit.scene(SHEET), settings).with("show.diagram", diagram.name()),
            101);
    return new PanelPainter()
        .paint(
            Panel.SIDE_VIEW,
            PanelKit.input(List.of(frame), Optional.of(new Pixel(50, 50)), Focus.ALL),
            new Picture(900, 460),
            PanelStyle.PRINT)
        .description();
  }

  @Test
  void theLobePanelShowsBothLobesEvenIfTheEyeIsFarOutsideTheirPlane() {
    for (Shading.Reflection model : Shading.Reflection.values()) {
      Scene scene =
          SceneKit.with(
              SceneKit.scene(SHEET),
              "lights.lamp.type=directional lights.lamp.direction=[0,-1,1] shading.model="
                  + model
                  + " objects.floor.material.shininess=20");
      Picture picture = new Picture(300, 200);
      new PanelPainter()
          .paint(
              Panel.LOBE,
              PanelKit.input(
                  List.of(SceneKit.draw(scene, 101)), Optional.of(new Pixel(50, 50)), Focus.ALL),
              picture,
              PanelStyle.PRINT);
      // No arrow has the colour of H, so above the legend only the Blinn-Phong lobe has it.
      int lobeColor = Palette.of(EquationSymbol.Arrow.H, false);
      assertThat(
              IntStream.of(picture.pixels()).limit(300 * 130).filter(p -> p == lobeColor).count())
          .as("%s", model)
          .isGreaterThan(10);
    }
  }

  @Test
  void theLightingDiagramHasTheAnglesAndTheSpreadOfTheBeam() {
    // L is 60° from N on one side, and V is 76° on the other.
    assertThat(
            words(
                Show.Diagram.LIGHTING,
                "lights.lamp.type=directional lights.lamp.direction=[1.7320508,-1,0]"
                    + " shading.model=lambert"))
        .contains("N·L = 0.500", "N to L 60°", "the beam covers a length of 2.00");
    assertThat(
            words(
                Show.Diagram.LIGHTING,
                "lights.lamp.type=directional lights.lamp.direction=[1.7320508,-1,0]"))
        .contains("N to H 8.0°")
        .doesNotContain("leans");
    assertThat(words(Show.Diagram.FALLOFF, "lights.lamp.attenuation.c=0.25"))
        .contains("d = 4", "f(d) = 0.2");
  }

  @Test
  void theMapDiagramHasBothDepthsAndTheVerdict() {
    String map =
        "shadows.method=map shadows.map.slope-bias=0 lights.lamp.frustum.fit=false"
            + " lights.lamp.frustum.near=1 lights.lamp.frustum.far=6 shadows.map.bias=";
    assertThat(words(Show.Diagram.MAP, map + "0.01"))
        .contains(
            "d = 0.4000", "d′ = 0.6000", "d′ − d = 0.2000 > δ = 0.01, so the point is in shadow");
    assertThat(words(Show.Diagram.MAP, map + "0.3"))
        .contains("≤ δ = 0.3, so the point is lit. This result is wrong: it is a leak");
  }

  @Test
  void theVolumeDiagramCountsBothWaysAndCatchesZPassFromInsideAShadow() {
    assertThat(words(Show.Diagram.VOLUME, "shadows.method=volume"))
        .contains(
            "from the eye: 0 + 1 = 1, so the point is in shadow.;",
            "from the far end: 0 + 1 = 1, so the point is in shadow.;",
            "+1 enters",
            "far end")
        .doesNotContain("leaves");
    assertThat(words(Show.Diagram.VOLUME, "shadows.method=volume camera.position=[0.5,0.6,0]"))
        .contains(
            "the count stays 0, so the point is lit. This result is wrong",
            "from the far end: 0 + 1 = 1, so the point is in shadow.;");
    // The ray passes under the floor and through the sheet's volume. From the far end, the walk
    // enters that volume before it leaves.
    assertThat(words(Show.Diagram.VOLUME, "shadows.method=volume camera.target=[3,0,0]"))
        .contains("from the far end: 0 + 1 − 1 = 0, so the point is lit.;");
  }

  @Test
  void theFarEndIsNeverDrawnInsideAVolume() {
    // This ray leaves the volume only beyond the edge of the drawing.
    assertThat(words(Show.Diagram.VOLUME, "shadows.method=volume camera.position=[0.5,0.6,0]"))
        .contains("arriving with the count 1")
        .doesNotContain("far end: start at 0");
  }

  @Test
  void theSoftDiagramHasTheSimilarTriangles() {
    // The nearer edge is 0.9 to the side of the light and 3 below the light. So a = √9.81, and b is
    // a third of a.
    assertThat(words(Show.Diagram.SOFT, "shadows.method=ray lights.lamp.radius=0.75"))
        .contains("p = w × b / a = 1.5 × 1.04 / 3.13 = 0.498", "; umbra", "penumbra");
  }

  @Test
  void aStepsPinHasTheSameNumbersInAPictureOfAnySize() {
    Scene scene =
        SceneKit.with(SceneKit.scene(LessonKit.SCENE), "shadows.method=map shadows.map.size=64");
    Optional<Pin> pin = Optional.of(Meter.pinAt(scene.camera(), new Pixel(385, 215)));
    Focus focus =
        new Focus(Set.of(), Set.of(), Set.of(DiagramPart.N, DiagramPart.L, DiagramPart.COSINE));
    Function<Focus, Stream<String>> atEachSize =
        shown ->
            IntStream.of(203, 300, 517)
                .mapToObj(
                    width -> {
                      Frame frame =
                          new Renderer()
                              .draw(
                                  LabState.fitted(scene, pin, shown, width, 300, width / 300.0),
                                  width,
                                  300);
                      return WorkedEquation.of(
                              PixelExplainer.explain(
                                  frame, pin.orElseThrow().pixelIn(frame).orElseThrow()))
                          .get(0)
                          .text();
                    });
    assertThat(atEachSize.apply(focus).distinct()).hasSize(1);
    assertThat(atEachSize.apply(Focus.ALL).distinct()).hasSizeGreaterThan(1);
  }

  @Test
  void aChainIsFourOfTheMeshsOwnVerticesEndToEnd() {
    World world =
        SceneKit.draw(SceneKit.scene("objects: {ball: {shape: sphere, segments: 12}}"), 8).world();
    EdgeChain chain =
        EdgeChain.near(
            world, 60, world.centroid(60, new Vector3d()), new Vector3d(1, 0, 0), Optional.empty());
    assertThat(chain.edges()).hasSize(3);
    for (int i = 1; i < 3; i++) {
      assertThat(chain.edges().get(i).from().position())
          .isEqualTo(chain.edges().get(i - 1).to().position());
      assertThat(chain.edges().get(i).from().position().length()).isBetween(0.9999, 1.0001);
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "LIGHTING",
        "FALLOFF",
        "SHADING",
        "MAP",
        "VOLUME",
        "SOFT",
        "HEMISPHERE",
        "HALF_VECTOR",
        "SPOT"
      })
  void atRandomPinsNoLabelCoversAnotherOrTheEvidence(Show.Diagram diagram) {
    Random random = new Random(diagram.ordinal());
    Scene scene =
        SceneKit.with(
            SceneKit.scene(LessonKit.SCENE),
            "lights.key.radius=0.4 shadows.ray.samples=4 shadows.map.size=48 shadows.map.bias=0.01"
                + " shadows.method="
                + (diagram == Show.Diagram.MAP
                    ? "map"
                    : diagram == Show.Diagram.SOFT ? "ray" : "volume"));
    Frame frame = SceneKit.draw(scene, 120);
    int labels = 0;
    for (int i = 0; i < 60; i++) {
      PanelInput input =
          PanelKit.input(
              List.of(frame),
              Optional.of(new Pixel(random.nextInt(120), 30 + random.nextInt(90))),
              Focus.ALL);
      if (input.pixel().hit().isPresent()) {
        try (PanelCanvas canvas =
            new PanelCanvas(
                new Picture(300 + random.nextInt(500), 200 + random.nextInt(200)),
                PanelStyle.PRINT)) {
          Sketch sketch = SideView.draw(diagram, input, canvas);
          List<Handle> handles = sketch.finish().handles();
          List<Rectangle2D> boxes =
              sketch.labels().stream().map(label -> label.area().rectangle()).toList();
          for (Rectangle2D box : boxes) {
            assertThat(boxes).filteredOn(box::intersects).hasSize(1);
            assertThat(sketch.protectedLines()).isNotEmpty().noneMatch(box::intersectsLine);
            assertThat(handles)
                .noneMatch(handle -> box.contains(handle.position().x(), handle.position().y()));
          }
          assertThat(handles)
              .<Class<?>>extracting(handle -> handle.action().getClass())
              .contains(Handle.MovePin.class, Handle.MoveLight.class);
          labels += boxes.size();
        }
      }
    }
    assertThat(labels).isGreaterThan(100);
  }
}
