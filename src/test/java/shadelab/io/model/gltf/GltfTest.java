package shadelab.io.model.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shadelab.testing.FileKit.assertRefused;
import static shadelab.testing.FileKit.write;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.base.InputException;
import shadelab.io.Samples;
import shadelab.io.model.ModelFiles;
import shadelab.scene.Model;
import shadelab.scene.Rgb;
import shadelab.testing.FileKit;

class GltfTest {
  @TempDir Path folder;

  @Test
  void theBufferMayBeEmbeddedBesideTheFileOrInAGlb() {
    Samples.assertRectangle(read(Samples.GLTF));
    Samples.assertRectangle(ModelFiles.read(write(folder, "m.glb", Samples.glb(Samples.GLTF))));
    write(folder, "my data+.bin", Samples.gltfBuffer());
    Samples.assertRectangle(read(Samples.GLTF.replace("BUFFER", "'uri': 'my%20data+.bin', ")));
    Samples.assertRectangle(read(Samples.GLTF.replace("BUFFER", "'uri': 'My Data+.bin', ")));
    Samples.assertRectangle(read("\uFEFF" + Samples.GLTF));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'indices': 2, 'mode': 5", "'mode': 6"})
  void stripsAndFansKeepTheirWinding(String primitive) {
    Samples.assertRectangle(read(Samples.GLTF.replace("'indices': 1, 'mode': 4", primitive)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'mesh': 0, 'scale': [2, 2, 1], 'translation': [1, 0, 0]} | 12 | 1",
        "{'mesh': 0, 'scale': [-1, 1, 1]} | 3 | -2",
        "{'mesh': 0, 'rotation': [0, 0, 1, 0]} | 3 | -2",
        "{'mesh': 0, 'matrix': [-3,0,0,0, 0,1,0,0, 0,0,1,0, 10,0,0,1]} | 9 | 4",
        "{'children': [1, 2], 'scale': [2, 1, 1]}, {'mesh': 0}, {'mesh': 0, 'translation': [-5, 0,"
            + " 0]} | 12 | -10"
      })
  void nodesMoveTheirMeshesAndAMirrorKeepsTheFront(String nodes, double area, double left) {
    Model model = read(Samples.GLTF.replace("{'mesh': 0}", nodes));
    Samples.assertFacesFront(model, area);
    assertThat(model.mesh().bounds().minX()).isEqualTo(left);
  }

  @Test
  void baseColourAndItsTextureAreReadTheRightWayUp() {
    write(folder, "skin.jpg", FileKit.image("jpeg"));
    for (String uri : List.of(Samples.dataUri(FileKit.image("png")), "skin.jpg")) {
      Model model = read(Samples.texturedGltf(uri));
      assertThat(model.materials().get("rosé").color()).isEqualTo(new Rgb(1, 0.735357, 0.537099));
      assertThat(model.materials().get("rosé").texture().level(0).height()).isEqualTo(16);
      assertThat(model.mesh().vertices().uvs()).containsExactly(0, 0, 1, 0, 1, 1, 0, 1);
    }
  }

  @Test
  void aNameWithASeparateAccentIsTheSameName() {
    assertThat(read(Samples.texturedGltf("gone.png").replace("é", "e\u0301")).materials().names())
        .containsExactly("rosé");
  }

  @Test
  void aMissingImageOrAPrimitiveOfLinesIsAWarning() {
    assertThat(read(Samples.texturedGltf("gone.png")).warnings())
        .singleElement()
        .asString()
        .contains("cannot find `gone.png`");
    assertThat(
            read(Samples.GLTF.replace(
                    "'mode': 4}", "'mode': 4}, {'attributes': {'POSITION': 0}, 'mode': 1}"))
                .warnings())
        .singleElement()
        .asString()
        .contains("skipped points or lines");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'mode': 4 | 'mode': 0 | only points or lines",
        "'2.0' | '1.0' | this is glTF 1.0",
        "'count': 6 | 'count': 9000000 | more than the file holds",
        "'count': 6 | 'count': 9000000000 | too many",
        "'count': 6 | 'count': 6, 'sparse': {'count': 9000000, 'indices': {'bufferView': 1}} | more"
            + " than the file holds",
        "'byteLength': 48 | 'byteLength': 2000000000 | damaged",
        "'indices': 1 | 'indices': 7 | damaged",
        "{'mesh': 0} | {'children': [1]}, {'children': [0]} | loop",
        "{'mesh': 0} | {'children': [1, 1]}, {'mesh': 0} | two parents",
        "{'mesh': 0} | {'mesh': 0, 'scale': [null, 1, 1]} | `scale` of node 0",
        "BUFFER | 'uri': 'gone.bin', | cannot find `gone.bin`",
        "BUFFER | 'uri': 'mock://buffers/data.bin', | network address, and Shadelab does not open"
      })
  void whatCannotBeReadIsRefusedByName(String right, String wrong, String reason) {
    assertRefused(
        write(folder, "m.gltf", Samples.gltf(Samples.GLTF.replace(right, wrong))), 0, reason);
  }

  @Test
  void brokenJsonIsRefusedAtItsLineWithNoAdviceMeantForProgrammers() {
    assertThatThrownBy(() -> read(Samples.GLTF.replace("'mesh': 0", "'mesh': NaN")))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith(":2: this is not valid glTF: Non-standard token 'NaN'");
  }

  @Test
  void aGlbCutShortOrWithAnOverlongChunkIsRefused() {
    byte[] whole = Samples.glb(Samples.GLTF);
    assertRefused(
        write(folder, "m.glb", Arrays.copyOf(whole, whole.length - 8)),
        0,
        "shorter than its header says");
    ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN).putInt(whole.length - 76, 2_000_000_000);
    assertRefused(write(folder, "m.glb", whole), 0, "shorter than its header says");
  }

  private Model read(String template) {
    return ModelFiles.read(write(folder, "m.gltf", Samples.gltf(template)));
  }
}
