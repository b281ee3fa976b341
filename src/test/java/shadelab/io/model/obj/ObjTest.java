package shadelab.io.model.obj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static shadelab.testing.FileKit.assertRefused;
import static shadelab.testing.FileKit.write;
import static shadelab.testing.SceneKit.draw;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.base.Job;
import shadelab.geometry.Box;
import shadelab.geometry.Mesh;
import shadelab.geometry.NormalSource;
import shadelab.geometry.Normals;
import shadelab.io.Samples;
import shadelab.io.model.ModelFiles;
import shadelab.io.scene.SceneFiles;
import shadelab.render.Frame;
import shadelab.render.raster.ZBuffer;
import shadelab.scene.Model;
import shadelab.scene.Scene;
import shadelab.testing.FileKit;

class ObjTest {
  @TempDir Path folder;

  @Test
  void theRangeOfColoursIsTheWholeFilesSoThatADarkVertexStaysDark() {
    Model model =
        ModelFiles.read(
            write(folder, "m.obj", "v 0 0 0 1 1 1\nv 1 0 0 255 51 0\nv 0 1 0\nf 1 2 3"));
    assertThat(model.mesh().vertices().colors())
        .containsExactly(1 / 255f, 1 / 255f, 1 / 255f, 1, 0.2f, 0, 1, 1, 1);
  }

  @Test
  void zbrushsPaintIsReadFromItsComments() {
    Model model =
        ModelFiles.read(
            write(
                folder,
                "m.obj",
                "v 0 0 0\n"
                    + "v 1 0 0\n"
                    + "v 0 1 0\n"
                    + "vt 0 0\n"
                    + "#deadbeef\n"
                    + "#MRGB ffff3300ff000033\n"
                    + "#MRGB 00333333ffffffff\n"
                    + "f 1/1 2/1 3/1"));
    assertThat(model.mesh().vertices().colors())
        .containsExactly(1, 0.2f, 0, 0, 0, 0.2f, 0.2f, 0.2f, 0.2f);
  }

  @Test
  void everyEncodingAndLineEndGivesTheSameModel() {
    write(folder, "décor à.mtl", "newmtl rosé\nKd 1 0 0\n");
    FileKit.savedForms("mtllib décor à.mtl\n" + Samples.OBJ_CORNERS + "usemtl rosé\nf 1 2 3 4\n")
        .forEach(
            (form, bytes) -> {
              Model model = ModelFiles.read(write(folder, "m.OBJ", bytes));
              assertThat(model.materials().names()).as(form).containsExactly("rosé");
              Samples.assertRectangle(model);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f\t1\t2  3\t4",
        "f 1 2 3 4 # the front",
        "f 1 2 \\\n 3 \\\r\n4",
        "f -4 -3 -2 -1",
        "F 1 2 3 4",
        "f 1// 2// 3// 4//",
        "o thing\ng a b\ns 1\nusemtl (null)\nf 1 2 3\nf 1 3 4",
        "# from C:\\models\\\nf 1 2 3 4",
        "f 1 2 3 # from C:\\models\\\nf 1 3 4",
        "vt 0\nvn 0 0 1\nf 1/1/1 2//1 3/1 4",
        "v 2 0 0 0.5\nf 1 5 3 4",
        "v +2e0 1,5 -.0\nf 1 2 5 4",
        "v 2 0 0#a second copy\nf 1 5 3 4",
        "v 2.000000000000000000001 0 0\nf 1 5 3 4"
      })
  void eachWayOfWritingAFaceGivesTheRectangle(String text) {
    Samples.assertRectangle(read(text));
  }

  @Test
  void concaveFacesAndBridgedHolesStayInsideTheirOutline() {
    Samples.assertFacesFront(read("v 1 0.5 0\nf 1 2 3 5 4"), 2);
    Samples.assertFacesFront(
        read("v .5 .5 0\nv .5 1 0\nv 1 1 0\nv 1 .5 0\nf 1 2 3 4 1 5 6 7 8 5"), 2.75);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 0.2 0", "255 51 0", "1 0.2 0 1"})
  void aVertexColourFollowsItsPosition(String color) {
    assertThat(read("v 1 1 0 " + color + "\nvn 0 0 1\nf 1//1 5//1 4//1").mesh().vertices().colors())
        .containsExactly(1, 1, 1, 1, 0.2f, 0, 1, 1, 1);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 4", "1, 2, 6", "off, off, 6"})
  void onlyFacesOfOneSmoothingGroupShareNormals(String first, String second, int vertices) {
    Mesh fold = read("v 0 0 1\ns " + first + "\nf 1 2 4\ns " + second + "\nf 1 4 5").mesh();
    assertThat(Normals.prepare(fold, NormalSource.FILE, 60).vertexCount()).isEqualTo(vertices);
  }

  @Test
  void givenNormalsAreKeptAndMissingOnesWorkedOut() {
    Mesh mesh =
        Normals.prepare(read("vn 0 3 4\nvn 0 0 0\nf 1//1 2//2 3").mesh(), NormalSource.FILE, 60);
    assertThat(mesh.vertices().normals())
        .containsExactly(new float[] {0, 0.6f, 0.8f, 0, 0, 1, 0, 0, 1}, within(1e-6f));
  }

  @Test
  void whatIsSkippedIsReportedOnceAtItsFirstLine() {
    Model model = read("l 1 2\nl 2 3\np 1\ncstype bezier\nf 1 2\nf 1/9 2 3 4");
    Samples.assertFacesFront(model, 3);
    assertThat(model.warnings())
        .map(warning -> warning.substring(model.file().toString().length()))
        .containsExactly(
            ":5: skipped a line element, which has no surface (2 times)",
            ":7: skipped a point element, which has no surface",
            ":8: skipped `cstype`, which Shadelab does not support",
            ":9: skipped a face with fewer than three corners",
            ":10: ignored a texture coordinate that the file does not define");
  }

  @ParameterizedTest
  @CsvSource({
    "f 1 2 5, 5, 1 to 4",
    "f 0 1 2, 5, vertex 0",
    "f 1 2 -5, 5, vertex -5",
    "f 1 2 x, 5, not an index",
    "f 1 2 99999999999, 5, not an index",
    "v 1 2, 5, number is missing",
    "v 1 2 three, 5, not a number",
    "v nan 0 0, 5, must be numbers",
    "v 1e300 0 0, 5, below 1e15",
    "l 1 2, 0, no faces"
  })
  void aBrokenLineIsNamed(String text, int line, String reason) {
    assertRefused(write(folder, "m.obj", Samples.OBJ_CORNERS + text), line, reason);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0", "1000, 0", "1, 5000000"})
  void anOpenedModelIsFittedAndStoodOnTheFloor(double size, double offset) {
    String text =
        IntStream.range(0, 3)
            .mapToObj(
                k ->
                    "v "
                        + (offset + size * (k % 2))
                        + " "
                        + (offset + size * 0.3 * (k / 2))
                        + " "
                        + offset
                        + "\n")
            .collect(Collectors.joining());
    Frame frame = draw(SceneFiles.open(write(folder, "m.obj", text + "f 1 2 3")), 9);
    Box box = frame.world().bodies().get(0).bounds();
    assertThat(box.corner(0).distance(-1, 0, 0)).isLessThan(1e-5);
    assertThat(box.corner(7).distance(1, 0.6, 0)).isLessThan(1e-5);
  }

  @Test
  void aModelThatLiesFlatIsNotLostInTheFloor() {
    Scene scene =
        SceneFiles.open(write(folder, "m.obj", "v 0 0 0\nv 0 0 1\nv 1 0 0\nf 1 2 3"))
            .with("shadows.method", "none");
    assertThat(modelPixels(scene))
        .isEqualTo(modelPixels(scene.with("objects.floor.visible", "false")))
        .isPositive();
  }

  @Test
  void readingReportsProgressAndCanBeCancelled() {
    Path file = write(folder, "m.obj", Samples.OBJ_CORNERS + "f 1 2 3\n".repeat(20_000));
    Job job = new Job();
    job.run(() -> ModelFiles.read(file));
    assertThat(job.progress()).isEqualTo(1);
    job.cancel();
    assertThatThrownBy(() -> job.run(() -> ModelFiles.read(file)))
        .isInstanceOf(CancellationException.class);
  }

  private static long modelPixels(Scene scene) {
    ZBuffer seen = draw(scene, 64).gBuffer().zBuffer();
    return IntStream.range(0, 64 * 64).filter(i -> seen.triangle(i % 64, i / 64) == 0).count();
  }

  private Model read(String afterCorners) {
    return ModelFiles.read(write(folder, "m.obj", Samples.OBJ_CORNERS + afterCorners));
  }
}
