package shadelab.io.model.gltf;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.io.GltfKit;
import shadelab.io.model.ModelFiles;
import shadelab.io.scene.SceneFiles;
import shadelab.scene.Material;
import shadelab.scene.Model;
import shadelab.scene.Rgb;
import shadelab.scene.Scene;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterPath;
import shadelab.testing.FileKit;
import shadelab.testing.SceneKit;

/**
 * Tests the appearance of glTF materials. Each test draws a square that fills the picture, against
 * a green background. There is only ambient light, so each pixel has the colour of the surface.
 */
class GltfLookTest {
  private static final int GREEN = 0x00FF00;
  private static final String GREY = "0.21586, 0.21586, 0.21586";
  private static final String RED_WALL =
      "{'pbrMetallicRoughness': {'baseColorFactor': [1, 0, 0, 1]}}";

  private final GltfKit kit = new GltfKit();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void factorsVertexColoursAndEmissionMatchTexturesWhateverTheOutput(boolean srgb) {
    String colors =
        "'COLOR_0': " + kit.floats(3, DoubleStream.generate(() -> 0.21586).limit(12).toArray());
    List<Scene> scenes =
        List.of(
            scene(
                square(
                    "", base("'baseColorTexture': {'index': " + kit.texture(1, 0xFF808080) + "}"))),
            scene(square("", base("'baseColorFactor': [" + GREY + ", 1]"))),
            scene(square(colors, "{}")),
            SceneKit.coded(scene(square(colors, "{}")).with("output.srgb", "" + srgb)),
            scene(
                square(
                    "",
                    "{'emissiveFactor': ["
                        + GREY
                        + "], 'pbrMetallicRoughness': {'baseColorFactor': [0, 0, 0, 1]}}")),
            scene(
                square(
                    "",
                    "{'extensions': {'KHR_materials_pbrSpecularGlossiness': {'diffuseFactor': ["
                        + GREY
                        + ", 1]}}}")),
            scene(
                    square(
                        "",
                        "{'extensions': {'KHR_materials_unlit': {}}, 'pbrMetallicRoughness':"
                            + " {'baseColorFactor': ["
                            + GREY
                            + ", 1]}}"))
                .with("ambient", "0"));
    assertThat(scenes)
        .allSatisfy(
            scene ->
                assertThat(pixels(scene.with("output.srgb", "" + srgb))).containsOnly(0x808080));
  }

  @Test
  void aScansVertexColoursAreEncodedAndMatchToo() {
    Model scan =
        ModelFiles.read(
            FileKit.write(
                folder,
                "m.obj",
                "v -9 -9 0 128 128 128\nv 9 -9 0 128 128 128\nv 0 9 0 128 128 128\nf 1 2 3"));
    Scene scene = scene(scan).with("output.srgb", "true");
    assertThat(List.of(scene(scan), scene, SceneKit.coded(scene)))
        .allSatisfy(each -> assertThat(pixels(each)).containsOnly(0x808080));
  }

  @Test
  void aColourThatSomeoneSetStaysAsItIsAndBothKindsSurviveSaving() {
    Scene own = scene(square("", base("'baseColorFactor': [" + GREY + ", 1]")));
    Rgb encoded = own.objects().get("it").material().color();
    assertThat(SceneKit.with(own, "output.srgb=true output.srgb=false")).isEqualTo(own);
    assertThat(
            SceneKit.with(own, "objects.it.material.color=0.5 output.srgb=true")
                .objects()
                .get("it")
                .material()
                .color())
        .isEqualTo(Rgb.grey(0.5));
    for (Scene scene :
        List.of(
            own.with("output.srgb", "true"),
            SceneKit.with(own, "output.srgb=true objects.it.material.color=" + encoded.text()))) {
      SceneFiles.save(scene, folder.resolve("s.yaml"));
      assertThat(SceneFiles.open(folder.resolve("s.yaml")).objects().get("it").material())
          .isEqualTo(scene.objects().get("it").material());
    }
  }

  /** The image's top row is 1 2, and its bottom row is 3 4. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'offset': [0, 0] | 10497 | 1 2 3 4",
        "'offset': [0.5, 0] | 10497 | 2 1 4 3",
        "'offset': [0, 0.5] | 33071 | 3 4 3 4",
        "'offset': [1, 1] | 33648 | 4 3 2 1",
        "'scale': [0.4, 0.4] | 10497 | 1 1 1 1",
        "'rotation': 1.5707963, 'offset': [0, 1] | 33071 | 3 1 4 2",
        "'texCoord': 1 | 10497 | 4 4 4 4"
      })
  void aTransformAndASamplerLayTheTexture(String transform, int wrap, String texels) {
    String square =
        kit.square(
            0,
            "'TEXCOORD_1': " + kit.floats(2, DoubleStream.generate(() -> 0.75).limit(8).toArray()),
            "'material': 0");
    Model model =
        kit.read(
            folder,
            "'samplers': [{'magFilter': 9728, 'wrapS': "
                + wrap
                + ", 'wrapT': "
                + wrap
                + "}], 'meshes': [{'primitives': ["
                + square
                + "]}], 'materials': ["
                + base(
                    "'baseColorTexture': {'index': "
                        + kit.texture(2, 0xFF000001, 0xFF000002, 0xFF000003, 0xFF000004)
                        + ", 'extensions': {'KHR_texture_transform': {"
                        + transform
                        + "}}}")
                + "]");
    assertThat(IntStream.of(pixels(scene(model))).mapToObj(Integer::toString).collect(joining(" ")))
        .isEqualTo(texels);
  }

  @Test
  void anEmissiveTextureMayFollowCoordinatesOfItsOwnAndBeStrengthened() {
    int texture = kit.texture(1, 0xFF000040, 0xFF400000);
    Model model =
        square(
            "'TEXCOORD_1': " + kit.floats(2, 1, 0, 0, 0, 0, 0, 1, 0),
            "{'pbrMetallicRoughness': {'baseColorFactor': [0, 0, 1, 1], 'baseColorTexture':"
                + " {'index': "
                + texture
                + "}}, 'emissiveFactor': [1, 0, 0], 'emissiveTexture': {'texCoord': 1, 'index': "
                + texture
                + "}, 'extensions': {'KHR_materials_emissive_strength': {'emissiveStrength':"
                + " 4.954}}}");
    assertThat(pixels(scene(model))).startsWith(0x800040, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'alphaMode': 'MASK' | true | 0",
        "'alphaMode': 'MASK', 'alphaCutoff': 0.2 | false | 0",
        "'alphaMode': 'BLEND' | true | 1",
        "'alphaMode': 'OPAQUE' | false | 0"
      })
  void theAlphaOfATextureOrOfVerticesCutsAsItsModeSays(String mode, boolean cut, int warnings) {
    for (Model model :
        List.of(
            square(
                "",
                "{"
                    + mode
                    + ", 'pbrMetallicRoughness': {'baseColorTexture': {'index': "
                    + kit.texture(1, 0xFFFF0000, 0x40FF0000)
                    + "}}}"),
            square(
                "'COLOR_0': " + kit.floats(4, 1, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1),
                "{" + mode + "}"))) {
      assertThat(pixels(scene(model))).startsWith(0xFF0000, cut ? GREEN : 0xFF0000);
      assertThat(model.warnings()).hasSize(warnings);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'alphaMode': 'BLEND', 'pbrMetallicRoughness': {'baseColorFactor': [0, 0, 1, 0.05]} |"
            + " 0xFF0000 | 0xFF0000 | mostly transparent `glass` is not drawn",
        "'alphaMode': 'BLEND', 'pbrMetallicRoughness': {'baseColorFactor': [0, 0, 1, 0.8]} |"
            + " 0x0000FF | 0x0000FF | `glass` is drawn opaque",
        "'pbrMetallicRoughness': {'metallicFactor': 0}, GLASS 1}} | 0xFF0000 | 0xFF0000 | `glass`"
            + " is not drawn",
        "'pbrMetallicRoughness': {'metallicFactor': 0}, GLASS 0.3}} | 0xFFFFFF | 0xFFFFFF | `glass`"
            + " is drawn opaque",
        "'pbrMetallicRoughness': {'metallicFactor': 0}, GLASS 1, 'transmissionTexture': {'index':"
            + " 0}}} | 0xFF0000 | 0xFFFFFF | where the opacity is at least 0.5",
        "'pbrMetallicRoughness': {'metallicRoughnessTexture': {'index': 0}}, GLASS 1}} | 0xFF0000 |"
            + " 0xFFFFFF | where the opacity is at least 0.5"
      })
  void glassThatIsMostlyClearHidesNothingAndIsNamed(
      String keys, int left, int right, String warning) {
    kit.texture(1, 0xFFFFFF00, 0xFF00FFFF);
    Model model =
        beforeRedWall(
            "{'name': 'glass', "
                + keys.replace(
                    "GLASS", "'extensions': {'KHR_materials_transmission': {'transmissionFactor':")
                + "}",
            "");
    assertThat(pixels(scene(model))).startsWith(left, right);
    assertThat(model.warnings().get(0))
        .contains("cannot draw partly transparent surfaces", warning);
    assertThat(model.mesh().area()).isEqualTo(8);
  }

  @Test
  void aBackIsLeftOutUnlessItsMaterialIsDoubleSidedAndThenItIsLit() {
    String backwards =
        "'indices': " + kit.array(GltfKit.UNSIGNED_BYTE, false, 1, 3, 2, 1, 0) + ", ";
    assertThat(pixels(scene(beforeRedWall("{}", backwards)))).containsOnly(0xFF0000);
    Scene lit =
        SceneKit.with(
            scene(beforeRedWall("{'doubleSided': true}", backwards)),
            "ambient=0 lights.sun.type=directional lights.sun.direction=[0, 0, -1]"
                + " objects.it.material.kd=0.8");
    assertThat(pixels(lit)).containsOnly(0xCCCCCC);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'metallicFactor': 0, 'roughnessFactor': 0.5 | 0.152 | 30",
        "'metallicFactor': 0, 'roughnessFactor': 0 | 0.7 | 1000",
        "'metallicFactor': 0 | 0 | 1",
        "'roughnessFactor': 0.5, 'baseColorFactor': [1, 0, 0, 1] | [0.8, 0, 0] | 30",
        "'metallicRoughnessTexture': {'index': 0} | 0.149 | 29.5"
      })
  void roughnessAndMetalnessBecomeAHighlight(String keys, String ks, double shininess) {
    kit.texture(1, 0xFF000000, 0xFF00FF00);
    Material material = square("", base(keys)).materials().values().get(0);
    assertThat(material.ks().text()).isEqualTo(ks);
    assertThat(material.shininess()).isEqualTo(shininess);
  }

  @Test
  void aNormalMapComesWithItsScaleAndAllThatIsLeftOutIsOneWarning() {
    String map = "{'index': " + kit.texture(1, 0xFF8080FF) + ", 'scale': 0.5}";
    Model model =
        square(
            "",
            "{'normalTexture': "
                + map
                + ", 'occlusionTexture': "
                + map
                + ", 'extensions': {'KHR_materials_clearcoat': {}, 'KHR_materials_sheen': {},"
                + " 'KHR_materials_ior': {}}}");
    assertThat(model.materials().values().get(0).normalMap().mean().pack()).isEqualTo(0xFF8080FF);
    assertThat(model.materials().values().get(0).normalStrength()).isEqualTo(0.5);
    assertThat(model.warnings())
        .singleElement()
        .asString()
        .endsWith("m.gltf: the model is shown without its occlusion maps, clear coat and sheen");
  }

  @Test
  void aTextureThatOnlyAnExtensionHoldsIsReadOrNamed() {
    kit.texture(1, 0xFF0000FF);
    String keys =
        "'meshes': [{'primitives': ["
            + kit.square(0, "", "'material': 0")
            + "]}], 'materials': ["
            + base("'baseColorTexture': {'index': 0}")
            + "], 'textures': [{'extensions': {'%s': {'source': 0}}}]";
    assertThat(pixels(scene(kit.read(folder, keys.formatted("EXT_texture_webp")))))
        .containsOnly(0x0000FF);
    assertThat(kit.read(folder, keys.formatted("KHR_texture_basisu")).warnings())
        .singleElement()
        .asString()
        .endsWith("without its `KHR_texture_basisu` textures");
  }

  @Test
  void aValueAgainstTheRulesIsBroughtIntoRangeOrNamed() {
    Model model = square("", base("'baseColorFactor': [1.0001, 0, 0, 1], 'roughnessFactor': 7"));
    assertThat(pixels(scene(model))).containsOnly(0xFF0000);
    assertThat(model.warnings())
        .singleElement()
        .asString()
        .contains("ignored `materials", "roughnessFactor");
  }

  @Test
  void aTextureThatIsNotThereIsOnlyAWarning() {
    assertThat(square("", "{'normalTexture': {'index': 3}}").warnings())
        .singleElement()
        .asString()
        .contains("names a texture that is not in the file");
  }

  @Test
  void theNextModelDoesNotInheritTheLastOnesHoles() {
    Scene glass = scene(square("", "{'alphaMode': 'MASK', 'alphaCutoff': 2}"));
    assertThat(pixels(glass)).containsOnly(GREEN);
    assertThat(pixels(SceneKit.with(glass, "objects.it.shape=cube objects.it.scale=0.5")))
        .containsOnly(0xFFFFFF);
  }

  private static String base(String keys) {
    return "{'pbrMetallicRoughness': {" + keys + "}}";
  }

  private Model square(String attributes, String material) {
    return kit.read(
        folder,
        "'meshes': [{'primitives': ["
            + kit.square(0, attributes, "'material': 0")
            + "]}], 'materials': ["
            + material
            + "]");
  }

  private Model beforeRedWall(String material, String keys) {
    return kit.read(
        folder,
        "'meshes': [{'primitives': ["
            + kit.square(-0.1, "", "'material': 0")
            + ", "
            + kit.square(0, "", keys + "'material': 1")
            + "]}], 'materials': ["
            + RED_WALL
            + ", "
            + material
            + "]");
  }

  private static Scene scene(Model model) {
    Scene empty =
        SceneKit.with(
            SceneKit.plane(), "camera.position=[0, 0, 1] camera.up=[0, 1, 0] background=[0, 1, 0]");
    return new Change(ParameterPath.of(empty, "objects.it.model"), model)
        .applyTo(empty)
        .with("objects.it.material.ka", "1");
  }

  private static int[] pixels(Scene scene) {
    return IntStream.of(SceneKit.draw(scene, 2).picture().pixels())
        .map(pixel -> pixel & 0xFFFFFF)
        .toArray();
  }
}
