package shadelab.render.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.base.Srgb;
import shadelab.geometry.World;
import shadelab.inspect.explain.PixelSummary;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.io.file.Bundled;
import shadelab.io.scene.SceneFiles;
import shadelab.lesson.file.LessonReader;
import shadelab.render.Frame;
import shadelab.render.programmable.codegen.LightingCode;
import shadelab.scene.Scene;
import shadelab.scene.Texture;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterPath;
import shadelab.testing.SceneKit;

class NormalMapTest {
  /**
   * Every texel holds the tangent-space normal (0.6, 0.2, 1). The plane's u runs along +x, and its
   * v runs along −z.
   */
  private static final Scene MAPPED =
      new Change(
              ParameterPath.of(SceneKit.plane(), "objects.it.material.normal-map"),
              new Texture(Path.of("normals.png"), new Texture.Level(1, 1, new int[] {0xFFCC99FF})))
          .applyTo(
              SceneKit.with(
                  SceneKit.plane(),
                  "ambient=0 lights.sun.type=directional lights.sun.direction=[-1, -1, 0]"
                      + " objects.it.material.kd=1 objects.it.material.ks=0"));

  private static final Pixel PIXEL = new Pixel(2, 4);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "output.srgb=false | 0.6 | -0.2",
        "output.srgb=true | 0.6 | -0.2",
        "objects.it.material.normal-strength=0.5 | 0.3 | -0.1",
        "objects.it.material.flip-green=true | 0.6 | 0.2",
        "objects.it.rotation.y=90 | -0.2 | -0.6",
        "objects.it.scale.x=-1 | -0.6 | -0.2",
        "objects.it.material.mapping.scale-v=-3 | 0.6 | 0.2",
        "objects.it.material.mapping.rotation=90 | 0.2 | 0.6",
        "objects.it.rotation.x=180 objects.it.material.sides=double | -0.6 | -0.2",
        "shading.normal-maps=false | 0 | 0",
        "shading.frequency=gouraud | 0 | 0"
      })
  void theNormalThatLightsThePixelIsTheOneThatIsReported(String settings, double x, double z) {
    Frame frame = SceneKit.draw(SceneKit.with(MAPPED, settings), 9);
    Vector3d expected = new Vector3d(x, 1, z).normalize();
    double diffuse = Math.max(0, expected.dot(1, 1, 0) / Math.sqrt(2));
    assertThat(frame.gBuffer().normals(4).get(2).distance(expected)).isLessThan(1e-5);
    assertThat(PixelExplainer.explain(frame, PIXEL).hit().orElseThrow().normal().distance(expected))
        .isLessThan(1e-5);
    assertThat(SceneKit.level(frame.picture().at(2, 4), 0))
        .isEqualTo(
            Math.round(255 * (frame.scene().output().srgb() ? Srgb.encode(diffuse) : diffuse)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "phong | The normal map tilts the normal 32°",
        "flat | normal map has no effect, because it needs Phong shading"
      })
  void theInspectorSaysWhatTheMapDid(String frequency, String sentence) {
    assertThat(
            PixelSummary.of(
                PixelExplainer.explain(
                    SceneKit.draw(MAPPED.with("shading.frequency", frequency), 9), PIXEL)))
        .anySatisfy(said -> assertThat(said).contains(sentence));
  }

  /**
   * The polygon's first vertex is at y = 1, where this wave has the slope 1. The image's u runs
   * along −y.
   */
  @Test
  void theWaveTurnsTheTangents() {
    Scene scene =
        SceneKit.with(
            MAPPED,
            "objects.it.shape=polygon objects.it.material.mapping.rotation=90"
                + " objects.it.wave.wavelength=1 objects.it.wave.amplitude="
                + 1 / (2 * Math.PI));
    World world = SceneKit.draw(scene, 4).world();
    Vector3d tangent = new Vector3d();
    assertThat(world.tangent(world.bodies().get(0), 0, tangent)).isEqualTo(1);
    assertThat(tangent.distance(new Vector3d(-1, -1, 0).normalize())).isLessThan(1e-5);
  }

  @Test
  void theLessonOnBumpsMarksItsMapsAsData() {
    assertThat(LessonReader.read(Bundled.path("lessons/24-bumps.md")).steps())
        .isNotEmpty()
        .allSatisfy(
            step ->
                assertThat(SceneFiles.warnings(step.scene().with("output.srgb", "true")))
                    .isEmpty());
  }

  @Test
  void theLabsOwnShaderSaysThatItLeavesTheMapOut() {
    assertThat(LightingCode.limitations(MAPPED, "it").orElseThrow()).contains("normal map");
    assertThat(LightingCode.limitations(MAPPED.with("shading.normal-maps", "false"), "it"))
        .isEmpty();
  }
}
