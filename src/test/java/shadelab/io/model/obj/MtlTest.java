package shadelab.io.model.obj;

import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.testing.FileKit.write;
import static shadelab.testing.SceneKit.draw;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.io.Samples;
import shadelab.io.model.ModelFiles;
import shadelab.io.scene.SceneFiles;
import shadelab.io.scene.Studio;
import shadelab.render.Frame;
import shadelab.scene.Material;
import shadelab.scene.Model;
import shadelab.scene.Rgb;
import shadelab.scene.TextureMapping;
import shadelab.testing.FileKit;
import shadelab.testing.SceneKit;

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
                + "d 1\n")
        .forEach(
            (form, bytes) -> {
              write(folder, "m.mtl", bytes);
              assertThat(
                      Studio.around(read("m.mtl"))
                          .with("objects.model.material.sides", "plain")
                          .objects()
                          .get(Studio.MODEL_NAME)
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
        "map_Kd gone.png | cannot find the texture `gone.png`; the model is shown without it",
            "map_Kd | the texture map has no file name; the line was skipped",
        "map_Kd m.obj | use PNG, JPEG, TGA or BMP; the model is shown without it",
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 1 1 | 0.8 0 0 | [0.24, 0, 0]",
        "1 | 1 | 0.3",
        "0.5 | 0.8 0 0 | [0.24, 0, 0]",
        "0.2 | 0.8 0 0 | 0.2",
        "0.588 | 0.588 | 0.588",
        "0 | 1 | 0",
        "20 | 1 | 20",
        "1 0 0 | 0.8 0 0 | [1, 0, 0]"
      })
  void aStrongGreyKaIsNoColourAndAnyOtherIsKept(String ka, String kd, String expected) {
    assertThat(paint("Ka " + ka + "\nKd " + kd).ka().text()).isEqualTo(expected);
  }

  @Test
  void blendersRedCubeIsRedInTheStudio() {
    paint("Ns 250\nKa 1 1 1\nKd 0.8 0 0\nKs 0");
    int middle = draw(Studio.around(read("m.mtl")), 15).picture().at(7, 7);
    assertThat(SceneKit.level(middle, 0)).isGreaterThan(80);
    assertThat(middle & 0xFFFF).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-s 2 3 1 -o 0.25 -0.5 -clamp on i.png", "-CLAMP ON i.png -o .25 -5e-1 0 -s 2 3"})
  void optionsBeforeOrAfterTheNameLayTheTexture(String statement) {
    Material paint = paint("map_Kd " + statement + "\nmap_Ke i.png");
    assertThat(paint.mapping())
        .isEqualTo(
            new TextureMapping(
                2,
                3,
                0,
                0.25,
                -0.5,
                TextureMapping.Wrap.CLAMP,
                TextureMapping.Wrap.CLAMP,
                false,
                TextureMapping.Minification.SAME));
    assertThat(paint.texture().mapping()).isEmpty();
    assertThat(paint.emissiveMap().mapping()).contains(TextureMapping.standard());
    assertThat(paint.ke()).isEqualTo(Rgb.WHITE);
  }

  @Test
  void aBaseAGainOrAChannelChangesTheTexels() {
    assertThat(paint("map_Kd -mm 0.2 0.4 i.png").texture().level(0).pixels()[0])
        .isEqualTo(0xFF993333);
    assertThat(paint("map_d -imfchan b i.png").alpha().map().level(0).pixels())
        .startsWith(0x00FFFFFF)
        .endsWith(0xFFFFFFFF);
  }

  @Test
  void aBumpMapMayHoldNormalsOrHeights() {
    assertThat(paint("map_Bump -bm 0.5 i.png").normalStrength()).isEqualTo(0.5);
    assertThat(paint("norm i.png").normalMap().level(0).pixels()[0]).isEqualTo(0xFFFF0000);
    // The height rises by 51 levels per texel, both rightwards and upwards. The slope is 0.2 × 1% ×
    // 500 = 1 in each direction.
    BufferedImage ramp = new BufferedImage(500, 3, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 9).forEach(i -> ramp.setRGB(i % 3, i / 3, 0x333333 * (i % 3 + 2 - i / 3)));
    write(folder, "ramp.png", FileKit.encoded(ramp, "png"));
    assertThat(paint("bump ramp.png").normalMap().level(0).pixels()[501]).isEqualTo(0xFF3636C9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "d 0.1 | 0.1 | mostly transparent `paint` is not drawn",
        "Tr 0.9 | 0.1 | mostly transparent `paint` is not drawn",
        "d -halo 0.1 | 0.1 | mostly transparent `paint` is not drawn",
        "d 0.75;Tr 0.9 | 0.75 | `paint` is drawn opaque",
        "d 0;map_d i.png | 1 | where the opacity is at least 0.5",
        "Tr 1 | 1 | ",
        "d 1;Tr 0;Tf 1 1 1 | 1 | "
      })
  void transparencyIsCutAtAHalfAndNamed(String statements, double opacity, String warning) {
    write(folder, "i.png", FileKit.image("png"));
    write(folder, "m.mtl", "newmtl wall\nnewmtl paint\n" + statements.replace(';', '\n'));
    Model model =
        ModelFiles.read(
            write(
                folder,
                "m.obj",
                "mtllib m.mtl\n"
                    + Samples.OBJ_CORNERS
                    + "usemtl wall\nf 1 2 3\nusemtl paint\nf 1 3 4"));
    assertThat(model.materials().get("paint").alpha().opacity()).isEqualTo(opacity);
    assertThat(model.materials().get("paint").alpha().cutoff())
        .isEqualTo(warning == null ? 0 : 0.5);
    assertThat(model.warnings())
        .hasSize(warning == null ? 0 : 1)
        .allSatisfy(said -> assertThat(said).contains(warning));
  }

  @Test
  void aModelOfNothingButGlassIsDrawnSolid() {
    assertThat(paint("d 0").alpha().cutoff()).isZero();
    assertThat(read("m.mtl").warnings())
        .singleElement()
        .asString()
        .endsWith("so it is drawn opaque instead");
  }

  @Test
  void illumAndRoughnessDecideTheKindOfMaterial() {
    assertThat(paint("illum 0\nKd 1 0.5 0").forLighting().ke()).isEqualTo(new Rgb(1, 0.5, 0));
    assertThat(read("m.mtl").warnings())
        .singleElement()
        .asString()
        .contains("the lights have no effect on `paint`");
    assertThat(paint("illum 1\nKs 1").ks()).isEqualTo(Rgb.BLACK);
    Material gold = paint("Kd 1 0.5 0\nPr 0.5\nPm 1");
    assertThat(gold.shininess()).isEqualTo(30);
    assertThat(gold.ks()).isEqualTo(new Rgb(0.8, 0.4, 0));
  }

  @Test
  void allThatIsLeftOutOfTheMaterialsInUseIsOneWarning() {
    paint(
        "map_Kd i.png\n"
            + "map_Ka i.png\n"
            + "map_Ks a.png\n"
            + "map_Ns b.png\n"
            + "disp c.png\n"
            + "refl\n"
            + "Ps 0\n"
            + "Pc 1\n"
            + "illum 3\n"
            + "Ks 1\n"
            + "newmtl unused\n"
            + "Ps 1");
    assertThat(read("m.mtl").warnings())
        .singleElement()
        .asString()
        .endsWith(
            "m.obj: the model is shown without its highlight maps, displacement maps, clear coat"
                + " and reflections");
  }

  private Material paint(String statements) {
    write(folder, "i.png", FileKit.image("png"));
    write(folder, "m.mtl", "newmtl paint\n" + statements);
    return read("m.mtl").materials().get("paint");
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
