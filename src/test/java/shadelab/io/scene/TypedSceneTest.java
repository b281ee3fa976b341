package shadelab.io.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static shadelab.testing.FileKit.assertRefused;
import static shadelab.testing.FileKit.write;
import static shadelab.testing.SceneKit.draw;
import static shadelab.testing.SceneKit.scene;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.io.Samples;
import shadelab.render.Frame;
import shadelab.scene.Scene;
import shadelab.testing.FileKit;

/**
 * Tests scenes with common typing variations. Each must give the same result as the clean file, or
 * an error with the line and the cause.
 */
class TypedSceneTest {
  private static final String CLEAN =
      """
      format: 1
      background: [1, 0.2, 0]
      lights:
        clé: {type: spot, position: [1, 5, 2], on: true}
      objects:
        ball:
          shape: torus
          material: {color: [0, 0.4, 1], shininess: 12.5}
      shading: {model: blinn-phong}
      shadows:
        map:
          bias: 0.00001
      """;

  @TempDir Path folder;

  @Test
  void everyEncodingAndLineEndGivesTheSameScene() {
    FileKit.savedForms(CLEAN)
        .forEach(
            (form, bytes) ->
                assertThat(SceneFiles.open(write(folder, "s.YML", bytes)))
                    .as(form)
                    .isEqualTo(scene(CLEAN)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "shading: {model: blinn-phong} | Shading: {MODEL: Blinn_Phong}",
        "shading: {model: blinn-phong} | shading.model: Blinn Phong",
        "0.00001 | 1e-5",
        "0.00001 | 1.0E-05",
        "0.00001 | 0,00001",
        "0.00001 | '.00001' # tiny",
        "color | Colour",
        "[1, 0.2, 0] | #FF3300",
        "[1, 0.2, 0] | '#f30'",
        "[1, 0.2, 0] | “#ff3300”",
        "[0, 0.4, 1] | #0066ff",
        "[1, 0.2, 0] | 1; 0,2; 0",
        "torus | “torus”",
        "torus | ‘torus’",
        "true | Yes",
        "[1, 5, 2] | [1,5,2]",
        "[1, 5, 2] | 1 5 2",
        "[1, 5, 2] | {x: 1, y: 5, z: 2}",
        "format: 1 | ---",
        "format: 1 | camera:",
        "format: 1 | output: {}"
      })
  void anotherSpellingGivesTheSameScene(String clean, String typed) {
    assertThat(CLEAN).contains(clean);
    assertThat(scene(CLEAN.replace(clean, typed))).isEqualTo(scene(CLEAN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "~    shape~ | ~\tshape~ | 7 | indented with a tab",
        "[1, 0.2, 0] | [1, 0,2, 0] | 2 | write decimals with a point",
        "[1, 5, 2] | [1,5, 2] | 4 | decimal comma",
        "12.5 | 12,5 | 8 | decimal comma",
        "0.00001 | 1,000 | 12 | could mean two different numbers",
        "shadows: | Shading: | 10 | first given on line 9",
        "format: 1 | shadows.map.bias: 0 | 12 | set twice",
        "shininess | shinyness | 8 | did you mean `shininess`",
        "shadows: | shadow: | 12 | did you mean `shadows`",
        "format: 1 | fog: {} | 1 | unknown parameter `fog`",
        "format: 1 | fog: | 1 | unknown parameter `fog`",
        "format: 1 | camera: {fov: {}} | 1 | has no value",
        "format: 1 | ambient: {fog: {}} | 1 | `ambient.fog` has no value",
        "torus | teapot | 7 | use one of sphere",
        "12.5 | 0 | 8 | use 1 to 10000",
        "0.00001 | ~~ | 12 | has no value",
        "12.5} | 12.5 | 8 | brackets and quotes are closed",
        "0.00001 | [1, | 12 | brackets and quotes are closed",
        "shading: | !shading: | 9 | not valid YAML",
        "bias: | bias | 11 | group of settings",
        "ball: | my.ball: | 6 | cannot be a name",
        "shape: torus | model: gone.obj | 7 | cannot find `gone.obj`",
        "shape: torus | model: mock://models/m.obj | 7 | does not open network addresses",
        "torus | \"C:\\Users\" | 7 | write paths with /",
        "torus | \"\\UFFFFFFFF\" | 7 | a backslash starts an escape",
        "format: 1 | format: 2 | 1 | from a newer Shadelab",
        "[1, 0.2, 0] | '#ff33' | 2 | not a colour"
      })
  void whatIsWrongOrAmbiguousIsNamedWithItsLine(
      String clean, String typed, int line, String reason) {
    assertRefused(write(folder, "s.yaml", CLEAN.replace(clean, typed)), line, reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " {}", " []"})
  void noLightsAndNoObjectsMayBeWrittenInAnyWay(String nothing) {
    assertThat(scene("lights:" + nothing + "\nobjects:" + nothing)).isEqualTo(Scene.empty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mes modèles/thé.obj",
        "“mes modèles/thé.obj”",
        "Mes Modèles\\THÉ.obj",
        "'./mes modèles/the\u0301.obj'"
      })
  void aPathMayHaveSpacesAccentsAndBackslashes(String path) {
    write(folder, "mes modèles/thé.obj", Samples.OBJ_CORNERS + "f 1 2 3 4");
    Samples.assertRectangle(
        SceneFiles.open(write(folder, "s.yaml", "objects:\n  it:\n    model: " + path))
            .objects()
            .get("it")
            .model());
  }

  @Test
  void aFaultInAModelNamesBothFilesLines() {
    Path model = write(folder, "m.obj", "v 0 0 0\nv 1\n");
    assertRefused(
        write(folder, "s.yaml", "objects:\n  it: {model: m.obj}"),
        2,
        model + ":2: a number is missing");
  }

  @Test
  void anchorsAndMergesShareSettings() {
    Scene scene =
        scene("objects:\n  a: &first {shape: cube, scale: 2}\n  b: {<<: *first, scale: 3}");
    assertThat(scene.objects().get("b"))
        .isEqualTo(scene.with("objects.a.scale", "3").objects().get("a"));
  }

  @Test
  void anEmojiMayFallAnywhere() {
    for (int padding = 1015; padding < 1030; padding++) {
      assertThat(scene("#" + "x".repeat(padding) + "💡\n" + CLEAN)).isEqualTo(scene(CLEAN));
    }
  }

  @Test
  void aOneLineSceneGetsACameraAndALight() {
    Frame frame = draw(scene("objects: {ball: {position: [40, 0, 0], scale: 300}}"), 9);
    assertThat(
            PixelExplainer.explainLighting(frame, new Pixel(4, 4)).terms().diffuse().brightness())
        .isGreaterThan(0.2);
    assertThat(PixelExplainer.explainLighting(frame, new Pixel(0, 0)).hit()).isEmpty();
  }

  @Test
  void whatIsNotASceneFileIsSaidToBeSo() {
    assertRefused(write(folder, "s.yaml", "# nothing yet\n"), 1, "the file is empty");
    assertRefused(write(folder, "s.yaml", FileKit.image("bmp")), 1, "save the file as plain text");
    assertRefused(write(folder, "s.fbx", CLEAN), 0, "neither a scene");
    assertRefused(folder.resolve("gone.yaml"), 0, "no such file");
    assertRefused(write(folder, "folder.obj/inner", "").getParent(), 0, "this is a folder");
  }
}
