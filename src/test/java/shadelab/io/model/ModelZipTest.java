package shadelab.io.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import shadelab.io.Samples;
import shadelab.io.scene.SceneFiles;
import shadelab.io.scene.Studio;
import shadelab.lesson.file.Course;
import shadelab.scene.Model;
import shadelab.testing.FileKit;

class ModelZipTest {
  private static final String OBJ =
      "mtllib m.mtl\n" + Samples.OBJ_CORNERS + "usemtl a\nf 1 2 3 4\n";

  @TempDir Path folder;

  @Test
  void aZipInsideAZipFindsTheTexturesBesideItAndASavedSceneNamesTheOuterOne() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream outer = new ZipOutputStream(bytes)) {
      outer.putNextEntry(new ZipEntry("source/m.zip"));
      outer.write(
          FileKit.zip(
              StandardCharsets.UTF_8,
              "m.obj",
              OBJ,
              "m.mtl",
              "newmtl a\nmap_Kd C:\\work\\skin.png"));
      outer.putNextEntry(new ZipEntry("textures/skin.png"));
      outer.write(FileKit.image("png"));
    }
    Path zip = FileKit.write(folder, "download.zip", bytes.toByteArray());
    SceneFiles.save(SceneFiles.open(zip), folder.resolve("s.yaml"));
    Model model =
        SceneFiles.open(folder.resolve("s.yaml")).objects().get(Studio.MODEL_NAME).model();
    Samples.assertRectangle(model);
    assertThat(model.materials().get("a").texture().file()).isEqualTo(zip);
  }

  @Test
  void theBestFormatIsTakenAndOtherModelsAreMentioned() {
    Path zip =
        zip(
            "a/m.stl",
            Samples.STL,
            "a/m.gltf",
            Samples.gltf(Samples.GLTF),
            "a/._m.glb",
            "litter",
            "b.ply",
            Samples.PLY);
    Model model = ModelFiles.read(zip);
    assertThat(model.format()).isEqualTo(Model.Format.GLTF);
    assertThat(model.warnings())
        .singleElement()
        .asString()
        .startsWith(zip.resolve("a/m.gltf") + ": the zip holds 1 other model");
  }

  @Test
  void aFaultIsBlamedOnItsPlaceInTheZip() {
    Path zip = zip("m.obj", "v 0 0 0\nf 1 2 3");
    assertThatThrownBy(() -> ModelFiles.read(zip))
        .hasMessageContaining(zip.resolve("m.obj") + ":2: the face uses vertex 2")
        .hasMessageNotContaining("shadelab-");
    FileKit.assertRefused(
        zip("m.fbx", ""), 0, "`m.fbx` is in a model format that Shadelab cannot read");
    FileKit.assertRefused(zip("notes.md", "# Notes"), 0, "neither a model");
    FileKit.assertRefused(zip("../m.obj", OBJ), 0, "points outside");
  }

  @Test
  void aZipIsACourseOnlyIfItHoldsALesson() {
    assertThat(
            Course.isCourse(
                zip("m.obj", OBJ, "README.md", "---\nlicense: cc0\n---", "notes.md", "# Notes")))
        .isFalse();
    assertThat(Course.isCourse(zip("m.obj", OBJ, "lab/1.md", "\uFEFF\n---\ntitle: One\n---")))
        .isTrue();
  }

  private Path zip(String... entries) {
    return FileKit.write(folder, "m.zip", FileKit.zip(StandardCharsets.UTF_8, (Object[]) entries));
  }
}
