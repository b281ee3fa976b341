package shadelab.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.base.image.Picture;
import shadelab.geometry.MeshBuilder;
import shadelab.inspect.explain.EvidenceTables;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.inspect.pixel.PixelReport;
import shadelab.render.shadow.ShadowMask;
import shadelab.scene.Material;
import shadelab.scene.Model;
import shadelab.scene.Named;
import shadelab.scene.Scene;
import shadelab.scene.Shading;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterPath;
import shadelab.testing.SceneKit;

class SidesTest {
  /**
   * The camera and a directional light are above a plane, and both see its back. With the plane's
   * own normal, N·L is −0.8.
   */
  private static final Scene BACK =
      SceneKit.with(
          SceneKit.plane(),
          "background=[0, 1, 0] ambient=0 lights.sun.type=directional lights.sun.direction=[0.6,"
              + " -0.8, 0] objects.it.rotation=[180, 0, 0] objects.it.material.kd=1"
              + " objects.it.material.ks=0");

  private static final int GREEN = 0xFF00FF00;

  @ParameterizedTest
  @CsvSource({
    "plain, by-material, 0x000000",
    "single, by-material, 0x00FF00",
    "double, by-material, 0xCCCCCC",
    "single, none, 0x000000",
    "plain, back, 0x00FF00",
    "double, back, 0x00FF00",
    "double, front, 0xCCCCCC"
  })
  void aBackIsDarkCulledOrLitWithItsNormalReversed(String sides, String culling, int expected) {
    for (Shading.Frequency frequency : Shading.Frequency.values()) {
      Frame frame =
          SceneKit.draw(
              SceneKit.with(
                  BACK,
                  "objects.it.material.sides="
                      + sides
                      + " shading.culling="
                      + culling
                      + " shading.frequency="
                      + frequency),
              9);
      assertThat(frame.picture().at(2, 4)).as("%s", frequency).isEqualTo(0xFF000000 | expected);
      assertThat(PixelExplainer.explain(frame, new Pixel(2, 4)).color().pack())
          .isEqualTo(0xFF000000 | expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"rotation=0, true", "scale=-1, true", "inside-out=true, true", "scale.x=-1, false"})
  void theFrontIsTheSideThatIsLitHoweverTheObjectIsPlaced(String placing, boolean seen) {
    Scene scene = SceneKit.with(BACK, "objects.it.material.sides=single objects.it." + placing);
    assertThat(SceneKit.draw(scene, 9).picture().at(2, 4)).isEqualTo(seen ? 0xFFCCCCCC : GREEN);
  }

  @ParameterizedTest
  @CsvSource({"shading.culling=front", "objects.it.inside-out=true shading.culling=back"})
  void aClosedBodyWhoseNearSideIsCulledShowsItsFarSide(String settings) {
    Frame frame =
        SceneKit.draw(
            SceneKit.with(BACK, "objects.it.shape=cube camera.position=[0, 4, 0] " + settings), 9);
    PixelReport.Hit hit = PixelExplainer.explain(frame, new Pixel(4, 3)).hit().orElseThrow();
    assertThat(hit.distance()).isGreaterThan(4);
    assertThat(EvidenceTables.candidates(hit))
        .map(row -> row.get(4))
        .containsExactly("z-test", "culled", "visible");
  }

  @Test
  void eachPartOfOneMeshIsCulledByItsOwnMaterial() {
    MeshBuilder mesh = new MeshBuilder();
    for (int part = 0; part < 2; part++) {
      mesh.material(part);
      mesh.triangle(
          mesh.vertex(part - 1, 0, -9), mesh.vertex(part, 0, 0), mesh.vertex(part - 1, 0, 9));
    }
    Model model =
        new Model(
            Path.of("m.obj"),
            Model.Format.OBJ,
            mesh.build(),
            Named.<Material>none().with("a", Material.standard()).with("b", Material.standard()),
            List.of());
    Scene scene =
        new Change(ParameterPath.of(BACK, "objects.it.model"), model)
            .applyTo(SceneKit.with(BACK, "objects.it.rotation=0"));
    Picture picture = SceneKit.draw(scene.with("objects.it.parts.b.sides", "single"), 9).picture();
    assertThat(picture.at(1, 4)).isNotEqualTo(GREEN);
    assertThat(picture.at(6, 4)).isEqualTo(GREEN);
  }

  @ParameterizedTest
  @CsvSource({"ray, z-fail", "map, z-fail", "volume, z-fail", "volume, z-pass"})
  void cullingChangesNoShadow(String method, String algorithm) {
    Scene scene =
        SceneKit.with(
            SceneKit.scene(SceneKit.SPOTLIT_BALL),
            "objects.floor.inside-out=true shading.culling=front shadows.map.size=256"
                + " shadows.method="
                + method
                + " shadows.volume.algorithm="
                + algorithm);
    Frame frame = SceneKit.draw(scene, 48);
    ShadowMask exact = frame.exactMask("key", false);
    int[] verdicts =
        IntStream.range(0, 48 * 48)
            .filter(
                i -> frame.zBuffer().triangles()[i] >= 0 && exact.visibility(i % 48, i / 48) == 0)
            .map(i -> (int) frame.mask("key").orElseThrow().visibility(i % 48, i / 48))
            .toArray();
    assertThat(verdicts.length).isGreaterThan(150);
    assertThat(IntStream.of(verdicts).sum()).isLessThan(verdicts.length / 10);
  }

  @ParameterizedTest
  @CsvSource({"ray, z-fail", "map, z-fail", "volume, z-fail", "volume, z-pass"})
  void lightPassesASingleSidedBackOnlyWhenAsked(String method, String algorithm) {
    Scene lid =
        SceneKit.with(
            SceneKit.scene(SceneKit.SPOTLIT_BALL),
            "objects.ball.shape=plane objects.ball.position.y=3 objects.ball.material.sides=single"
                + " camera.target=0 shadows.map.size=64 shadows.method="
                + method
                + " shadows.volume.algorithm="
                + algorithm);
    assertThat(
            Stream.of(
                    "shadows.through-backs=true",
                    "objects.ball.scale.y=-1",
                    "shadows.through-backs=true objects.ball.scale.y=-1",
                    "shadows.through-backs=true objects.ball.inside-out=true",
                    "shadows.through-backs=true objects.ball.shape=cube")
                .map(
                    settings ->
                        SceneKit.draw(SceneKit.with(lid, settings), 9)
                            .mask("key")
                            .orElseThrow()
                            .visibility(4, 4)))
        .containsExactly(0f, 0f, 1f, 1f, 0f);
  }

  @ParameterizedTest
  @ValueSource(strings = {"flat", "phong"})
  void theLabsOwnShaderLightsADoubleSidedBackToo(String frequency) {
    Scene scene =
        SceneKit.with(BACK, "objects.it.material.sides=double shading.frequency=" + frequency);
    assertThat(SceneKit.draw(SceneKit.coded(scene), 9).picture().at(2, 4)).isEqualTo(0xFFCCCCCC);
  }
}
