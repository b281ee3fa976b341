package shadelab.io.model.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shadelab.io.GltfKit.BYTE;
import static shadelab.io.GltfKit.FLOAT;
import static shadelab.io.GltfKit.SHORT;
import static shadelab.io.GltfKit.UNSIGNED_BYTE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadelab.geometry.Box;
import shadelab.geometry.Mesh;
import shadelab.geometry.NormalSource;
import shadelab.geometry.Normals;
import shadelab.io.GltfKit;
import shadelab.io.Samples;
import shadelab.io.model.ModelFiles;
import shadelab.scene.Model;
import shadelab.testing.FileKit;

/** Tests the positions at which a glTF file's triangles are placed. */
class GltfPlaceTest {
  private static final String QUARTER_TURN_ABOUT_Z = "[0, 0, 0.70710678, 0.70710678]";

  private final GltfKit kit = new GltfKit();
  @TempDir Path folder;

  @Test
  void sparseValuesReplaceSomeOfABuffersOrOfZeros() {
    String sparse =
        "'componentType': 5126, 'count': 3, 'type': 'VEC3', 'sparse': {'count': 2, 'indices':"
            + " {'componentType': 5121, 'bufferView': "
            + kit.view(UNSIGNED_BYTE, 1, 2)
            + "}, 'values': {'bufferView': "
            + kit.view(FLOAT, 2, 0, 0, 0, 3, 0)
            + "}}";
    int over =
        kit.accessor(sparse + ", 'bufferView': " + kit.view(FLOAT, -1, -1, 0, 9, 9, 9, 9, 9, 9));
    assertThat(positions(mesh("{'attributes': {'POSITION': " + over + "}}", "{'mesh': 0}")))
        .containsExactly(-1, -1, 0, 2, 0, 0, 0, 3, 0);
    assertThat(
            positions(
                mesh("{'attributes': {'POSITION': " + kit.accessor(sparse) + "}}", "{'mesh': 0}")))
        .containsExactly(0, 0, 0, 2, 0, 0, 0, 3, 0);
  }

  @Test
  void primitivesThatShareALongArrayTakeOnlyWhatTheyUse() {
    int all =
        kit.accessor(
            "'componentType': 5126, 'count': 1000000, 'type': 'VEC3', 'sparse': {'count': 2,"
                + " 'indices': {'componentType': 5121, 'bufferView': "
                + kit.view(UNSIGNED_BYTE, 7, 9)
                + "}, 'values': {'bufferView': "
                + kit.view(FLOAT, 2, 0, 0, 0, 3, 0)
                + "}}");
    String primitive =
        "{'attributes': {'POSITION': "
            + all
            + "}, 'indices': "
            + kit.array(UNSIGNED_BYTE, false, 1, 0, 7, 9)
            + "}";
    Samples.assertFacesFront(
        mesh(String.join(", ", Collections.nCopies(100, primitive)), "{'mesh': 0}"), 300);
  }

  @Test
  void quantizedPositionsMayBeSignedAndNormalizedOrNot() {
    String whole =
        "{'attributes': {'POSITION': "
            + kit.array(SHORT, false, 3, -2, 0, 0, 300, 0, 0, 0, 5, 0)
            + "}}";
    String normalized =
        "{'attributes': {'POSITION': "
            + kit.array(BYTE, true, 3, -128, 0, 0, 127, 0, 0, 0, 127, 0)
            + "}}";
    assertThat(positions(mesh(whole + ", " + normalized, "{'mesh': 0}")))
        .containsExactly(-2, 0, 0, 300, 0, 0, 0, 5, 0, -1, 0, 0, 1, 0, 0, 0, 1, 0);
  }

  @Test
  void aSkinnedMeshFollowsItsJointsAndNotItsNode() {
    // The second joint is at x = 4, and its bind pose is at x = 1.
    String square =
        kit.square(
            0,
            "'JOINTS_0': "
                + kit.array(UNSIGNED_BYTE, false, 4, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 9, 0, 0)
                + ", 'WEIGHTS_0': "
                + kit.floats(4, 1, 0, 0, 0, 1, 0, 0, 0, 0.25, 0.25, 0, 0, 1, 0, 0, 0),
            "");
    int bound =
        kit.floats(
            16, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0,
            -1, 0, 0, 1);
    Model model =
        kit.read(
            folder,
            "'meshes': [{'primitives': ["
                + square
                + "]}], 'skins': [{'joints': [1, 2], 'inverseBindMatrices': "
                + bound
                + "}],"
                + " 'nodes': [{'mesh': 0, 'skin': 0, 'scale': [0.01, 0.01, 0.01], 'rotation': "
                + QUARTER_TURN_ABOUT_Z
                + "}, {'children': [2], 'translation': [0, 0, 2]}, {'translation': [4, 0, 0]}]");
    assertThat(positions(model)).containsExactly(-1, -1, 2, 4, -1, 2, 2.5f, 1, 2, -1, 1, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'mesh': 0} | 3",
        "{'mesh': 0, 'weights': [1]} | 5",
        "{'mesh': 0, 'weights': [0]} | 1"
      })
  void morphTargetsRestAtTheirNodesWeightsOrElseTheirMeshes(String node, double top) {
    String square =
        kit.square(
            0,
            "",
            "'targets': [{'POSITION': " + kit.floats(3, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0) + "}]");
    assertThat(
            kit.read(
                    folder,
                    "'meshes': [{'weights': [0.5], 'primitives': ["
                        + square
                        + "]}], 'nodes': ["
                        + node
                        + "]")
                .mesh()
                .bounds()
                .maxY())
        .isEqualTo(top);
  }

  @Test
  void eachInstanceIsScaledTurnedAndMovedInsideItsNode() {
    Model model =
        mesh(
            kit.square(0, "", ""),
            "{'mesh': 0, 'scale': [2, 2, 2], 'extensions': {'EXT_mesh_gpu_instancing':"
                + " {'attributes': {'TRANSLATION': "
                + kit.floats(3, 5, 0, 0, 9, 0, 0)
                + ", 'SCALE': "
                + kit.floats(3, 1, 1, 1, -3, 1, 1)
                + ", 'ROTATION': "
                + kit.array(BYTE, true, 4, 0, 0, 0, 127, 0, 0, 90, 90)
                + "}}}}");
    Samples.assertFacesFront(model, 16 + 48);
    assertThat(model.mesh().bounds()).isEqualTo(new Box(8, -6, 0, 20, 6, 0));
  }

  @Test
  void tooManyInstancesOrBlendedInputsAreRefusedBeforeAnyIsMade() {
    String copies =
        "{'mesh': 0, 'extensions': {'EXT_mesh_gpu_instancing': {'attributes': {'TRANSLATION': "
            + kit.accessor("'componentType': 5126, 'count': 9000000, 'type': 'VEC3'")
            + "}}}}";
    assertThatThrownBy(() -> mesh(kit.square(0, "", ""), copies))
        .hasMessageContaining("too many triangles: 18,000,000");
    String morphed = kit.square(0, "", "'targets': " + Collections.nCopies(300, "{'POSITION': 1}"));
    assertThatThrownBy(
            () -> mesh(morphed, "{'mesh': 0, 'weights': " + Collections.nCopies(300, 1) + "}"))
        .hasMessageContaining("too many morph targets");
  }

  @Test
  void aHiddenNodeHidesItsChildren() {
    Samples.assertFacesFront(
        mesh(
            kit.square(0, "", ""),
            "{'mesh': 0}, {'mesh': 0, 'children': [2], 'extensions': {'KHR_node_visibility':"
                + " {'visible': false}}}, {'mesh': 0}"),
        4);
  }

  @Test
  void aMeshWithNoNormalsIsFaceted() {
    Mesh bent =
        mesh(
                "{'mode': 6, 'attributes': {'POSITION': "
                    + kit.floats(3, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0.1)
                    + "}}",
                "{'mesh': 0}")
            .mesh();
    assertThat(Normals.prepare(bent, NormalSource.FILE, 60).vertexCount()).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({
    "KHR_materials_unlit, ''",
    "KHR_texture_transform, ''",
    "KHR_mesh_quantization, ''",
    "KHR_draco_mesh_compression, ''",
    "KHR_lights_punctual, without its lights",
    "ACME_fog, without its `ACME_fog`"
  })
  void aRequiredExtensionThatTheSurfacesDoNotNeedIsAtMostAWarning(String name, String warning) {
    Model model =
        kit.read(
            folder,
            "'extensionsRequired': ['"
                + name
                + "'], 'meshes': [{'primitives': ["
                + kit.square(0, "", "")
                + "]}]");
    Samples.assertFacesFront(model, 4);
    assertThat(model.warnings())
        .hasSize(warning.isEmpty() ? 0 : 1)
        .allSatisfy(said -> assertThat(said).endsWith(warning));
  }

  @Test
  void compressedSurfacesAreRefusedByTheirExtensionsName() {
    String draco =
        "{'attributes': {'POSITION': "
            + kit.accessor("'componentType': 5126, 'count': 3, 'type': 'VEC3'")
            + "}, 'extensions': {'KHR_draco_mesh_compression': {}}}";
    assertThatThrownBy(
            () ->
                kit.read(
                    folder,
                    "'extensionsRequired': ['KHR_materials_unlit', 'KHR_draco_mesh_compression'],"
                        + " 'meshes': [{'primitives': ["
                        + draco
                        + "]}]"))
        .hasMessageContaining("the model requires KHR_draco_mesh_compression,");
    FileKit.assertRefused(
        FileKit.write(
            folder,
            "m.gltf",
            Samples.gltf(
                Samples.GLTF.replace(
                    "BUFFER", "'extensions': {'EXT_meshopt_compression': {'fallback': true}}, "))),
        0,
        "the model requires EXT_meshopt_compression,");
  }

  @Test
  void whatTheLibraryDoesNotKnowInAValidFileIsPassedOver() {
    byte[] glb =
        Samples.glb(
            Samples.GLTF.replace(
                "'scene': 0,",
                "'animations': [{'channels': [{'sampler': 0, 'target': {'path': 'pointer'}}],"
                    + " 'samplers': []}], 'extras': [1], 'new': {},"));
    ByteBuffer longer =
        ByteBuffer.allocate(glb.length + 12)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(glb)
            .putInt(4)
            .putInt(77)
            .putInt(8, glb.length + 12);
    Model model = ModelFiles.read(FileKit.write(folder, "m.glb", longer.array()));
    Samples.assertFacesFront(model, 3);
    assertThat(model.warnings()).singleElement().asString().endsWith("shown without its animation");
  }

  private Model mesh(String primitives, String nodes) {
    return kit.read(
        folder, "'meshes': [{'primitives': [" + primitives + "]}], 'nodes': [" + nodes + "]");
  }

  private static float[] positions(Model model) {
    return model.mesh().vertices().positions();
  }
}
