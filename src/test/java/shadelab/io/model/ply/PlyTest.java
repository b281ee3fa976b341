package shadelab.io.model.ply;

import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.testing.FileKit.assertRefused;
import static shadelab.testing.FileKit.write;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.geometry.Mesh;
import shadelab.io.Samples;
import shadelab.io.model.ModelFiles;
import shadelab.scene.Model;
import shadelab.testing.FileKit;

class PlyTest {
  private static final String COLOR =
      "property uchar red\nproperty uchar green\nproperty uchar blue\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "uchar, 255, 51",
    "char, -1, 51",
    "ushort, 65535, 13107",
    "ushort, 255, 51",
    "int, 255, 51",
    "float, 1, 0.2",
    "float, 255, 51",
    "double, 1.5, 0.2"
  })
  void coloursComeInAnyUsualRange(String type, String full, String fifth) {
    Model model =
        colored(
            type + " red," + type + " green," + type + " blue", full + " " + fifth + " 0", "0 0 0");
    assertThat(model.mesh().vertices().colors()).startsWith(1, 0.2f, 0, 0, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "255, 255, 0, ''",
    "0, 0, 0, ''",
    "0, 255, 0.5, 'where the opacity is at least 0.5, and cut out elsewhere'",
    "50, 50, 0, without its vertices' transparency"
  })
  void alphaCutsUnlessItWouldLeaveNothing(int first, int others, double cutoff, String warning) {
    Model model =
        colored("uchar r,uchar g,uchar b,uchar alpha", "9 9 9 " + first, "9 9 9 " + others);
    assertThat(
            model.materials().values().stream()
                .mapToDouble(material -> material.alpha().cutoff())
                .sum())
        .isEqualTo(cutoff);
    assertThat(model.warnings())
        .hasSize(warning.isEmpty() ? 0 : 1)
        .allSatisfy(said -> assertThat(said).endsWith(warning));
  }

  @Test
  void eachFaceTakesTheTextureOfItsNumber() {
    List.of("a.png", "b.png").forEach(name -> write(folder, name, FileKit.image("png")));
    Model model =
        ModelFiles.read(
            write(
                folder,
                "m.ply",
                Samples.PLY
                    .replace(
                        "comment", "comment TextureFile a.png\ncomment TextureFile b.png\ncomment")
                    .replace("face 1", "face 2\nproperty int texnumber")
                    .replace("4 0 1 2 3", "1 3 0 1 2\n0 3 0 2 3")));
    assertThat(
            IntStream.of(model.mesh().faces().materials())
                .mapToObj(part -> model.materials().values().get(part).texture().text()))
        .containsExactly("b.png", "a.png");
  }

  private Model colored(String properties, String first, String others) {
    return ModelFiles.read(
        write(
            folder,
            "m.ply",
            Samples.PLY
                .replace(
                    "property float z",
                    "property float z\nproperty " + properties.replace(",", "\nproperty "))
                .replaceAll("(?m)^(2 0|2 1.5|0 1.5) 0$", "$0 " + others)
                .replace("\n0 0 0\n", "\n0 0 0 " + first + "\n")));
  }

  @Test
  void textIsReadInEveryEncodingAndLineEnd() {
    FileKit.savedForms(Samples.PLY)
        .values()
        .forEach(bytes -> Samples.assertRectangle(ModelFiles.read(write(folder, "m.ply", bytes))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void binaryIsReadInBothByteOrdersThoughItBeginsWithANewline(String lineEnd) {
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      Samples.assertRectangle(
          ModelFiles.read(write(folder, "m.ply", Samples.binaryPly(order, lineEnd))));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"4 0 1 3 2", "7 0 1 2 -1 0 2 3", "6 0 0 0 1 3 2"})
  void stripsKeepTheirWindingAndRestart(String strip) {
    Samples.assertRectangle(
        read(Samples.PLY.replace("face", "tristrips").replace("4 0 1 2 3", strip)));
  }

  @Test
  void verticesBringColoursNormalsAndTextureCoordinates() {
    Mesh.Vertices vertices = read(withVertexData(Samples.PLY)).mesh().vertices();
    assertThat(vertices.colors()).hasSize(12).startsWith(1, 0.2f, 0);
    assertThat(vertices.normals()).hasSize(12).startsWith(0, 1, 0);
    assertThat(vertices.uvs()).hasSize(8).startsWith(0.25f, 0.75f);
  }

  @Test
  void aFacesColourReplacesItsVerticesAndLeavesTheirOtherData() {
    Mesh.Vertices vertices =
        read(withVertexData(
                    Samples.PLY
                        .replace("face 1", "face 2")
                        .replace("indices\n", "indices\n" + COLOR))
                .replace("4 0 1 2 3", "3 0 1 2 0 255 0\n3 0 2 3 0 0 255"))
            .mesh()
            .vertices();
    assertThat(vertices.colors())
        .containsExactly(0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1);
    assertThat(vertices.normals()).hasSize(18).endsWith(0, 1, 0);
    assertThat(vertices.uvs()).hasSize(12).containsOnly(0.25f, 0.75f);
  }

  @Test
  void aFaceMayCarryTextureCoordinatesForTheImageThatTheHeaderNames() {
    write(folder, "my skin.png", FileKit.image("png"));
    Model model =
        read(
            withVertexData(
                    Samples.PLY
                        .replace("comment", "comment TextureFile my skin.png\ncomment")
                        .replace("indices\n", "indices\nproperty list uchar float texcoord\n"))
                .replace("4 0 1 2 3", "4 0 1 2 3 8 0 0 1 0 1 1 0 1"));
    assertThat(model.mesh().vertices().uvs()).containsExactly(0, 0, 1, 0, 1, 1, 0, 1);
    assertThat(model.materials().values().get(0).texture().text()).isEqualTo("my skin.png");
  }

  @Test
  void otherElementsArePassedOverAndReported() {
    Model model =
        read(
            Samples.PLY
                .replace(
                    "element face", "element edge 2\nproperty list uint8 int32 ends\nelement face")
                .replace("4 0 1", "2 0 1\n0\n4 0 1"));
    Samples.assertFacesFront(model, 3);
    assertThat(model.warnings())
        .singleElement()
        .asString()
        .endsWith(":8: skipped the element `edge`");
  }

  @Test
  void dataThatTheHeaderDoesNotCountIsReported() {
    assertThat(read(Samples.PLY + "3 0 1 2\n").warnings())
        .singleElement()
        .asString()
        .contains(":16: skipped extra data after");
  }

  @ParameterizedTest
  @CsvSource({
    "vertex 4, vertex 90000000, 4, more than the file can hold",
    "vertex 4, vertex 9e12, 4, too many",
    "vertex 4, vertex -1, 4, 0 or more",
    "face 1, face 2, 15, ends at `face` 2 of the 2",
    "float z, float w, 4, 'x, y and z'",
    "float z, real z, 7, unknown type",
    "ascii, utf8, 2, unknown format",
    "4 0 1 2 3, 4 0 1 2 4, 15, vertex 4",
    "4 0 1 2 3, 4 0 1 2 2.5, 15, not an index",
    "4 0 1 2 3, 4 0 1 2 nan, 15, not an index",
    "4 0 1 2 3, -1, 15, a list cannot have",
    "ply, obj, 1, not a PLY"
  })
  void aBrokenFileIsRefusedAtItsLine(String right, String wrong, int line, String reason) {
    assertRefused(write(folder, "m.ply", Samples.PLY.replace(right, wrong)), line, reason);
  }

  @Test
  void aBinaryFileCutShortIsRefused() {
    byte[] whole = Samples.binaryPly(ByteOrder.BIG_ENDIAN, "\n");
    assertRefused(
        write(folder, "m.ply", Arrays.copyOf(whole, whole.length - 3)),
        0,
        "the file ends at `face` 1");
  }

  private static String withVertexData(String ply) {
    return ply.replace(
            "float z\n",
            "float z\n"
                + COLOR
                + "property float nx\n"
                + "property float ny\n"
                + "property float nz\n"
                + "property float s\n"
                + "property float t\n")
        .replace(" 0\n", " 0 255 51 0 0 2 0 0.25 0.75\n");
  }

  private Model read(String text) {
    return ModelFiles.read(write(folder, "m.ply", text));
  }
}
