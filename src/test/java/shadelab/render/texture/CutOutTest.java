package shadelab.render.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.inspect.explain.EvidenceTables;
import shadelab.inspect.explain.FrameNotices;
import shadelab.inspect.explain.PixelSummary;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.render.Frame;
import shadelab.render.lighting.Illumination;
import shadelab.scene.Scene;
import shadelab.scene.Texture;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterPath;
import shadelab.testing.SceneKit;

class CutOutTest {
  private static final int SIDE = 64;
  private static final int CLEAR = 0x00FF0000;
  private static final int SOLID = 0xFFFF0000;

  /** A red sheet above a floor. The sheet's quarters at (−x, −z) and (+x, +z) are transparent. */
  private static final Scene SHEET =
      SceneKit.withTexture(
          SceneKit.scene(
              """
              camera: {position: [0, 9, 0.01], target: 0}
              lights: {key: {position: [3, 5, 1], direction: [-3, -5, -1], angle: 60}}
              objects:
                sheet: {shape: plane, position: [0, 1, 0], material: {alpha.cutoff: 0.5, mapping.sharp: true}}
                floor: {shape: plane, scale: 3}
              shadows.map.size: 512
              """),
          "sheet",
          CLEAR,
          SOLID,
          SOLID,
          CLEAR);

  @Test
  void theEyeSeesThroughTheClearTexelsAndTheInspectorSaysSo() {
    Frame frame = SceneKit.draw(SHEET, SIDE);
    assertThat(
            List.of(
                shown(frame, 27, 26),
                shown(frame, 37, 26),
                shown(frame, 27, 38),
                shown(frame, 37, 38)))
        .containsExactly("floor", "sheet", "sheet", "floor");
    assertThat(PixelSummary.of(PixelExplainer.explain(frame, new Pixel(27, 26))))
        .contains(
            "A nearer triangle of “sheet” is cut out here, because its alpha is below the cutoff.");
    assertThat(
            EvidenceTables.candidates(
                PixelExplainer.explain(frame, new Pixel(27, 26)).hit().orElseThrow()))
        .map(row -> row.get(4))
        .containsExactly("z-test", "cut out", "visible");
    assertThat(
            shown(
                SceneKit.draw(SHEET.with("objects.sheet.material.alpha.cutoff", "0"), SIDE),
                27,
                26))
        .isEqualTo("sheet");
  }

  @ParameterizedTest
  @CsvSource({"ray, point", "map, point", "map, spot", "map, directional", "ray, directional"})
  void lightPassesThroughTheSameHoles(String method, String type) {
    Frame frame =
        SceneKit.draw(
            SceneKit.with(SHEET, "shadows.method=" + method + " lights.key.type=" + type), SIDE);
    int dark = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
      if (shown(frame, i % SIDE, i / SIDE).equals("floor")) {
        Vector3d point = frame.gBuffer().position(i % SIDE, i / SIDE);
        Vector3d toLight = Illumination.toLight(frame.scene().lights().get("key"), point);
        point.fma(1 / toLight.y, toLight);
        boolean nearEdge =
            DoubleStream.of(point.x, point.z).anyMatch(t -> Math.abs(t - Math.rint(t)) < 0.05);
        boolean blocked =
            Math.max(Math.abs(point.x), Math.abs(point.z)) < 1 && point.x * point.z < 0;
        if (!nearEdge) {
          assertThat(frame.mask("key").orElseThrow().visibility(i % SIDE, i / SIDE))
              .as("%s", point)
              .isEqualTo(blocked ? 0 : 1);
          dark += blocked ? 1 : 0;
        }
      }
    }
    assertThat(dark).isGreaterThan(60);
  }

  @Test
  void volumesCastTheWholeTrianglesAndTheLabSaysWhy() {
    Scene volumes = SHEET.with("shadows.method", "volume");
    Frame frame = SceneKit.draw(volumes, SIDE);
    assertThat(shown(frame, 24, 24)).isEqualTo("floor");
    assertThat(frame.mask("key").orElseThrow().visibility(24, 24)).isZero();
    assertThat(frame.exactMask("key", false).visibility(24, 24)).isOne();
    assertThat(FrameNotices.of(frame, true).orElseThrow()).contains("whole triangles", "“sheet”");
    assertThat(FrameNotices.of(SceneKit.draw(SHEET.with("shadows.method", "map"), SIDE), true))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"ray, z-fail", "map, z-fail", "volume, z-fail", "volume, z-pass", "volume, naive"})
  void aSurfaceThatIsClearThroughoutIsNeitherSeenNorCasts(String method, String algorithm) {
    Scene scene =
        SceneKit.with(
            SHEET,
            "objects.sheet.shape=cube objects.sheet.material.alpha.opacity=0.3 shadows.method="
                + method
                + " shadows.volume.algorithm="
                + algorithm);
    Frame frame = SceneKit.draw(scene, SIDE);
    assertThat(frame.picture().pixels())
        .isEqualTo(
            SceneKit.draw(scene.with("objects.sheet.visible", "false"), SIDE).picture().pixels());
    assertThat(FrameNotices.of(frame, true)).isEmpty();
  }

  @Test
  void aClosedBodysFarSideShowsThroughItsHoles() {
    Frame frame =
        SceneKit.draw(
            SceneKit.with(SHEET, "objects.sheet.shape=sphere objects.sheet.rotation=[70, 20, 0]"),
            SIDE);
    assertThat(
            IntStream.of(frame.zBuffer().triangles())
                .filter(t -> t >= 0 && frame.world().bodyIndex(t) == 0)
                .filter(t -> frame.world().faceNormal(t, new Vector3d()).y < -0.3))
        .isNotEmpty();
  }

  @Test
  void anOpacityMapWithNoAlphaIsReadByItsBrightness() {
    Texture map =
        new Texture(
            Path.of("map.png"), new Texture.Level(2, 1, new int[] {0xFFFFFFFF, 0xFF202020}));
    Frame frame =
        SceneKit.draw(
            new Change(ParameterPath.of(SHEET, "objects.sheet.material.alpha.map"), map)
                .applyTo(SHEET),
            SIDE);
    assertThat(List.of(shown(frame, 27, 26), shown(frame, 37, 26)))
        .containsExactly("sheet", "floor");
  }

  @Test
  void anOpaqueMaterialHasNoTestToPayFor() {
    assertThat(SceneKit.draw(SceneKit.withTexture(SHEET, "sheet", SOLID), 8).world().hasCutOuts())
        .isFalse();
  }

  private static String shown(Frame frame, int x, int y) {
    int triangle = frame.zBuffer().triangle(x, y);
    return triangle < 0 ? "" : frame.objectName(frame.world().bodyIndex(triangle));
  }

  @Test
  void theLabSaysWhenAModelHasNowhereToLayItsImage() {
    Scene bare =
        SceneKit.withMesh(
            SHEET, "sheet", SceneKit.mesh(new double[] {0, 0, 0, 0, 0, 1, 1, 0, 0}, 0, 1, 2));
    assertThat(FrameNotices.of(SceneKit.draw(bare, SIDE), false).orElseThrow())
        .startsWith("“sheet” has no texture coordinates");
    assertThat(
            FrameNotices.of(
                SceneKit.draw(bare.with("objects.sheet.material.texture", "none"), SIDE), false))
        .isEmpty();
  }
}
