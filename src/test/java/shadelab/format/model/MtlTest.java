package shadelab.format.model;

import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.testing.FileKit.write;
import static shadelab.testing.SceneKit.draw;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.format.Samples;
import shadelab.format.scene.SceneFiles;
import shadelab.render.Frame;
import shadelab.scene.Material;
import shadelab.scene.Model;
import shadelab.scene.Rgb;
import shadelab.testing.FileKit;

class MtlTest {
  @TempDir Path folder;

  @Test
  void coefficientsReachTheScenesParameters() {
    FileKit.savedForms(
            "newmtl paint\n"
                + "  Ka 0.1 0.2 0.3\n"
                + "\tkd 0.4\n"
                + "Ks 0.5 0.6 0.7 # é\n"
                + "Ke 0 0 0.25\n"
                + "Ns 96\n"
                + "illum 2\n"
                + "d 0.5\n")
        .forEach(
            (form, bytes) -> {
              write(folder, "m.mtl", bytes);
              assertThat(
                      SceneFiles.around(read("m.mtl"))
                          .objects()
                          .get(SceneFiles.MODEL_NAME)
                          .material())
                  .as(form)
                  .isEqualTo(
                      Material.standard()
                          .with(
                              Rgb.WHITE,
                              new Rgb(0.1, 0.2, 0.3),
                              Rgb.grey(0.4),
                              new Rgb(0.5, 0.6, 0.7),
                              96,
                              new Rgb(0, 0, 0.25)));
            });
  }

  @ParameterizedTest
  @CsvSource({"0, 40", "0.5, 1", "1e6, 10000"})
  void aShininessOfZeroCountsAsNotGivenAndOthersAreKeptInRange(String given, double expected) {
    write(folder, "m.mtl", "newmtl paint\nKs 1\nNs " + given);
    assertThat(read("m.mtl").materials().get("paint").shininess()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "my paints.mtl",
        "\"my paints.mtl\"",
        "other.mtl my paints.mtl",
        "MY PAINTS.MTL",
        "my\\ paints.mtl",
        ".\\my paints.mtl",
        "C:\\Users\\ann\\my paints.mtl",
        "/home/ann/my paints.mtl # old"
      })
  void aLibraryIsFoundHoweverItIsNamed(String name) {
    write(folder, "other.mtl", "newmtl other\n");
    write(folder, "my paints.mtl", "newmtl Paint\nKd 0.25\n");
    Model model = read(name);
    assertThat(model.materials().get("paint").kd()).isEqualTo(Rgb.grey(0.25));
    Samples.assertRectangle(model);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maps/old wood.png",
        "maps\\old wood.png",
        "MAPS/Old Wood.PNG",
        "\"maps/old wood.png\"",
        "D:\\work\\maps\\old wood.png",
        "/Users/ann/maps/old wood.png",
        "-s 1 1 1 -o 0 0 -bm 0.5 -clamp on maps/old wood.png",
        "maps/old wood.png # oak",
        "../elsewhere/bark.png"
      })
  void aTextureIsFoundHoweverItIsNamed(String name) {
    write(folder, "maps/old wood.png", FileKit.image("png"));
    write(folder, "textures/bark.png", FileKit.image("png"));
    write(folder, "m.mtl", "newmtl paint\nKd 0 0 0\nmap_Kd " + name);
    Material paint = read("m.mtl").materials().get("paint");
    assertThat(paint.texture().level(0).width()).isEqualTo(16);
    assertThat(paint.kd()).isEqualTo(Rgb.WHITE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "map_Kd gone.png | cannot find the texture `gone.png`; shown without it",
            "map_Kd | the map names no file; the line was skipped",
        "map_Kd m.obj | use PNG, JPEG, TGA or BMP; shown without it",
            "Kd spectral red.rfl | the line was skipped"
      })
  void aFaultInALibraryIsOneWarningAndTheModelStillShows(String line, String warning) {
    Path library = write(folder, "m.mtl", "newmtl paint\n" + line);
    Model model = read("m.mtl");
    assertThat(model.warnings())
        .singleElement()
        .asString()
        .startsWith(library + ":2: ")
        .endsWith(warning);
    Samples.assertFacesFront(model, 3);
  }

  @Test
  void aMissingLibraryOrMaterialIsOneWarning() {
    assertThat(read("m.mtl").warnings())
        .singleElement()
        .asString()
        .contains("m.obj:1: cannot find the material file `m.mtl`");
    write(folder, "m.mtl", "newmtl other");
    assertThat(read("m.mtl").warnings())
        .singleElement()
        .asString()
        .contains("m.obj:6: no MTL file defines the material `paint`");
  }

  @Test
  @Timeout(60)
  void aNameTooLongForAnyDiskIsSimplyNotFound() {
    assertThat(read("builtin:".repeat(100_000)).warnings())
        .singleElement()
        .asString()
        .contains("cannot find");
    assertThat(read("/a".repeat(400_000)).warnings())
        .singleElement()
        .asString()
        .contains("cannot find");
  }

  @Test
  void eachFaceIsDrawnInItsOwnMaterial() {
    write(folder, "m.mtl", "newmtl red paint\nKd 1 0 0\nnewmtl blue\nKd 0 0 1\n");
    Frame frame =
        draw(
            SceneFiles.open(
                write(
                    folder,
                    "m.obj",
                    "mtllib m.mtl\n"
                        + Samples.OBJ_CORNERS
                        + "f 1 2 4\n"
                        + "usemtl red paint\n"
                        + "f 1 2 3\n"
                        + "usemtl blue\n"
                        + "f 1 3 4\n"
                        + "usemtl red paint\n"
                        + "f 2 3 4")),
            4);
    assertThat(IntStream.range(0, 4).mapToObj(t -> frame.material(t).kd().pack()))
        .containsExactly(Material.standard().kd().pack(), 0xFFFF0000, 0xFF0000FF, 0xFFFF0000);
  }

  private Model read(String library) {
    return ModelFiles.read(
        write(
            folder,
            "m.obj",
            "mtllib " + library + "\n" + Samples.OBJ_CORNERS + "usemtl paint\nf 1 2 3 4\n"));
  }
}
