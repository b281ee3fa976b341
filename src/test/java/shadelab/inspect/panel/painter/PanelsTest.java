package shadelab.inspect.panel.painter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.base.Numbers;
import shadelab.base.image.Picture;
import shadelab.inspect.measure.Measure;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.overlay.Overlays;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.inspect.pixel.Pixel;
import shadelab.render.Frame;
import shadelab.render.Renderer;
import shadelab.render.Request;
import shadelab.scene.Scene;
import shadelab.scene.Shadows;
import shadelab.scene.Show;
import shadelab.testing.LessonKit;
import shadelab.testing.PanelKit;
import shadelab.testing.RandomScenes;
import shadelab.testing.SceneKit;
import shadelab.testing.Slow;

@Slow
class PanelsTest {
  private static PanelInput input(Frame frame, Pixel pixel) {
    return PanelKit.input(List.of(frame, frame), Optional.of(pixel), Focus.ALL);
  }

  private static Frame frame(String settings) {
    return new Renderer().draw(SceneKit.with(SceneKit.scene(LessonKit.SCENE), settings), 160, 120);
  }

  private static PaintResult paint(Panel panel, Frame frame, Picture picture) {
    return new PanelPainter()
        .paint(panel, input(frame, new Pixel(5, 5)), picture, PanelStyle.PRINT);
  }

  @Test
  void everyPanelPaintsAnySceneAtAnySize() {
    PanelPainter painter = new PanelPainter();
    Set<Panel> shown = EnumSet.noneOf(Panel.class);
    for (int seed = 0; seed < 48; seed++) {
      RandomScenes random = new RandomScenes(seed);
      Scene scene =
          random
              .shapes()
              .with("shadows.method", Shadows.Method.values()[seed % 4].name())
              .with("shadows.map.size", "64")
              .with("show.stage", Show.Stage.values()[seed % 6].name());
      for (int change = 0; change < 6; change++) {
        scene = random.changed(scene);
      }
      Frame frame = new Renderer().draw(scene, 48, 36);
      // The panels that compute measures draw at full size, which is too slow to do for every
      // scene.
      for (Panel panel :
          EnumSet.complementOf(
              seed < 8
                  ? EnumSet.noneOf(Panel.class)
                  : EnumSet.of(Panel.STAGES, Panel.COST, Panel.DIFFERENCE, Panel.SHADOW_ERROR))) {
        Picture picture =
            new Picture(1 + random.below(seed % 3 == 0 ? 20 : 400), 1 + random.below(200));
        if (!(painter.paint(
                panel,
                PanelKit.input(
                    List.of(
                        frame,
                        panel == Panel.DIFFERENCE
                            ? new Renderer().draw(SceneKit.plane(), 48, 36)
                            : frame),
                    Optional.of(new Pixel(random.below(48), random.below(36))),
                    Focus.ALL),
                picture,
                new PanelStyle(seed % 2 == 0, 1.25))
            instanceof PaintResult.Unavailable)) {
          shown.add(panel);
        }
        assertThat(IntStream.of(picture.pixels()).allMatch(pixel -> pixel >>> 24 == 255))
            .as("%s is opaque", panel)
            .isTrue();
      }
    }
    assertThat(EnumSet.complementOf(EnumSet.copyOf(shown))).containsExactly(Panel.SWEEP);
  }

  @Test
  void theCostPanelSetsTheViewsSideBySide() {
    Frame flat = frame("shading.frequency=flat shadows.method=none");
    Frame mapped = frame("shadows.method=map shadows.map.size=512");
    PanelInput both = PanelKit.input(List.of(flat, mapped), Optional.empty(), Focus.ALL);

    assertThat(
            new PanelPainter()
                .paint(Panel.COST, both, new Picture(700, 200), PanelStyle.PRINT)
                .toString())
        .contains(
            "Lighting evaluations "
                + Numbers.count(flat.world().triangleCount())
                + " and "
                + Numbers.count(
                    new Renderer().draw(mapped.scene(), 640, 480).gBuffer().coveredPixels()))
        .contains("Map memory – and 1 MB");
  }

  @Test
  void theFloorsNormalIsPaintedAsPlusY() {
    Picture picture = new Picture(320, 260);
    paint(Panel.NORMALS, frame("shadows.method=none"), picture);
    assertThat(picture.at(160, 220)).isEqualTo(0xFF80FF80);
  }

  @Test
  void theErrorPanelPaintsAcneOnlyWhereThereIsSome() {
    ToLongFunction<String> acne =
        settings -> {
          Picture picture = new Picture(160, 140);
          paint(Panel.SHADOW_ERROR, frame(settings), picture);
          return IntStream.of(picture.pixels())
              .limit(160 * 100)
              .filter(pixel -> pixel == Palette.ACNE)
              .count();
        };
    assertThat(acne.applyAsLong("shadows.method=map shadows.map.bias=0")).isGreaterThan(2000);
    assertThat(acne.applyAsLong("shadows.method=ray")).isZero();
  }

  @Test
  void aPanelsFiguresAreTheMetersAtAnySizeOfWindow() {
    Scene scene = frame("shadows.method=map shadows.map.bias=0.001 shadows.map.size=64").scene();
    for (int width : new int[] {90, 300}) {
      PanelInput input =
          PanelKit.input(
              new Renderer()
                  .draw(
                      List.of(
                          new Request(scene, width, 100),
                          new Request(scene.with("shadows.method", "ray"), width, 100))),
              Optional.empty(),
              Focus.ALL);
      Map.of(
              Panel.SHADOW_ERROR,
              Measure.LEAK,
              Panel.COST,
              Measure.LIGHTING_EVALUATIONS,
              Panel.DIFFERENCE,
              Measure.DIFFERENCE)
          .forEach(
              (panel, measure) ->
                  assertThat(
                          new PanelPainter()
                              .paint(panel, input, new Picture(700, 200), PanelStyle.PRINT)
                              .description())
                      .contains(
                          measure.unit().format(new Meter().read(measure, input.measured(), 0))));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "show.style=wireframe",
        "show.style=hidden-line",
        "show.normals=true",
        "shadows.method=map show.texels=true",
        "shadows.method=map show.frustum=true",
        "shadows.method=volume show.silhouettes=true",
        "shadows.method=volume show.volumes=true"
      })
  void anOverlayChangesThePictureButNotTheFrame(String settings) {
    Frame frame = frame(settings);
    int[] before = frame.picture().pixels().clone();
    assertThat(Overlays.draw(frame, 1, null).pixels()).isNotEqualTo(before);
    assertThat(frame.picture().pixels()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "show.style=wireframe",
        "show.style=hidden-line",
        "show.normals=true",
        "show.normals=true shading.frequency=flat"
      })
  void glassThatIsLeftOutHasNoEdgesOrArrows(String settings) {
    Frame glass =
        frame(
            settings
                + " objects.ball.material.alpha.cutoff=0.5"
                + " objects.ball.material.alpha.opacity=0.1");
    assertThat(Overlays.draw(glass, 1, null).pixels())
        .isEqualTo(
            Overlays.draw(frame(settings + " objects.ball.visible=false"), 1, null).pixels());
  }
}
