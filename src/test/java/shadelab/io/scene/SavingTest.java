package shadelab.io.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shadelab.testing.FileKit.write;
import static shadelab.testing.SceneKit.draw;
import static shadelab.testing.SceneKit.with;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadelab.base.InputException;
import shadelab.io.Samples;
import shadelab.io.file.Disk;
import shadelab.scene.Scene;
import shadelab.testing.FileKit;
import shadelab.testing.RandomScenes;

@Timeout(120)
@Isolated
class SavingTest {
  @TempDir Path folder;

  @Test
  void aRandomSceneOpensAsItWasSaved() {
    RandomScenes random = new RandomScenes(1);
    for (int trial = 0; trial < 30; trial++) {
      Scene scene = random.shapes().with("objects.a.material.texture", "none");
      for (int change = 0; change < 2 * trial; change++) {
        scene = random.changed(scene);
      }
      assertThat(reopened(scene, "s.yaml")).as("trial %d", trial).isEqualTo(scene);
    }
    assertThat(reopened(Scene.empty(), "s.yaml")).isEqualTo(Scene.empty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theFileIsTheSameInEveryLocale(String language) throws IOException {
    Scene scene =
        with(
            new RandomScenes(2).shapes(),
            "objects.a.material.texture=none shadows.map.bias=1,5e-6 camera.far=12345.5"
                + " shading.model=BLINN-PHONG lights.light0.type=DIRECTIONAL");
    SceneFiles.save(scene, folder.resolve("usual.yaml"));
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      assertThat(reopened(scene, "local.yaml")).isEqualTo(scene);
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(Files.readString(folder.resolve("local.yaml")))
        .isEqualTo(Files.readString(folder.resolve("usual.yaml")))
        .contains("bias: 1.5e-6", "far: 12345.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1",
        "null",
        "a: b",
        "#1",
        "“x”",
        "é 💡",
        "[a]",
        "color: #fff #",
        "<<",
        "no\u00A0break",
        "format"
      })
  void anyNameSurvives(String name) {
    Scene scene =
        Scene.empty()
            .with("objects." + name + ".shape", "cube")
            .with("lights." + name + ".type", "point")
            .with("show.light", name);
    assertThat(reopened(scene, "s.yaml")).isEqualTo(scene);
  }

  @Test
  void modelsTexturesAndEditedPartsSurviveSavingInAnotherFolder() throws IOException {
    write(folder, "art/é #1.png", FileKit.image("png"));
    write(folder, "art/m.mtl", "newmtl Red\nKd 1 0 0\nnewmtl red\nKd 0.5 0 0\n");
    write(
        folder,
        "art/m.obj",
        "mtllib m.mtl\n" + Samples.OBJ_CORNERS + "usemtl Red\nf 1 2 3\nusemtl red\nf 1 3 4");
    Scene scene =
        with(
            SceneFiles.open(
                write(
                    folder,
                    "s.yaml",
                    "objects: {it: {model: art/m.obj}, ball: {material: {texture: 'art/é"
                        + " #1.png'}}}")),
            "objects.it.material.ks=0.9 objects.it.parts.*.ke.g=0.5 objects.it.parts.Red.kd=1");
    Files.createDirectory(folder.resolve("week 2"));
    Scene again = reopened(scene, "week 2/s.yaml");
    assertThat(again.objects().get("it").parts()).isEqualTo(scene.objects().get("it").parts());
    assertThat(draw(again, 32).picture().pixels()).isEqualTo(draw(scene, 32).picture().pixels());
    assertThat(Files.readString(folder.resolve("week 2/s.yaml"))).contains("model: ../art/m.obj");
  }

  @Test
  void aTextureEmbeddedInAModelSurvivesThatModelsReplacement() {
    Path model =
        write(
            folder,
            "m.glb",
            Samples.glb(Samples.texturedGltf(Samples.dataUri(FileKit.image("png")))));
    Scene scene = with(SceneFiles.open(model), "objects.model.shape=cube shadows.method=none");
    assertThat(draw(reopened(scene, "s.yaml"), 32).picture().pixels())
        .isEqualTo(draw(scene, 32).picture().pixels());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "format: 2\nfog: 1",
        "Format : '3'",
        "{format: 2, fog: 1}",
        "\"format\": 2",
        "  format:\t2",
        "format: 1.5",
        "format: 2\n\tsyntax: [of the future"
      })
  void aFileFromANewerReleaseIsNeverOverwritten(String text) {
    Path file = write(folder, "s.yaml", text.getBytes(StandardCharsets.UTF_16));
    assertThatThrownBy(() -> SceneFiles.save(Scene.empty(), file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("newer Shadelab");
    assertThat(file).hasBinaryContent(text.getBytes(StandardCharsets.UTF_16));
  }

  @Test
  void aBrokenFileMayBeReplaced() {
    write(folder, "s.yaml", "format: [one");
    assertThat(reopened(Scene.empty(), "s.yaml")).isEqualTo(Scene.empty());
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "An open file cannot be replaced there.")
  void aReaderSeesTheOldFileOrTheNewAndNeverPartOfOne() throws IOException {
    List<String> versions = List.of("a".repeat(200_000), "b".repeat(100_000));
    Path file = write(folder, "s.yaml", versions.get(0));
    CompletableFuture<Void> saving =
        CompletableFuture.runAsync(
            () -> IntStream.range(0, 40).forEach(i -> Disk.writeText(file, versions.get(i % 2))));
    do {
      assertThat(versions.indexOf(Files.readString(file))).isNotNegative();
    } while (!saving.isDone());
    saving.join();
    assertThat(folder.toFile().list()).containsExactly("s.yaml");
  }

  @Test
  void aWriteThatFailsLeavesTheOldFileAndNoDraft() {
    Path file = write(folder, "s.yaml", "old");
    // An interrupt closes the temporary file's channel in the middle of saving.
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Disk.writeText(file, "new")).isInstanceOf(InputException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("s.yaml");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no POSIX permissions.")
  void savingKeepsALinkAndTheFilesPermissions() throws IOException {
    Path file =
        Files.setPosixFilePermissions(
            write(folder, "s.yaml", "old"), PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.yaml"), file);
    Disk.writeText(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
  }

  @Test
  void whyASaveFailedIsPutInPlainWords() {
    assertThatThrownBy(() -> Disk.writeText(folder.resolve("gone/s.yaml"), ""))
        .hasMessageContaining("the folder for this file does not exist");
    assertThatThrownBy(() -> Disk.writeText(folder, "")).hasMessageContaining("this is a folder");
    Map.of(
            new IOException("No space left on device"),
            "No space left on device",
            new AccessDeniedException("s.yaml"),
            "read-only")
        .forEach(
            (fault, words) ->
                assertThatThrownBy(
                        () ->
                            Disk.guarded(
                                folder,
                                () -> {
                                  throw fault;
                                }))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(words));
  }

  private Scene reopened(Scene scene, String name) {
    SceneFiles.save(scene, folder.resolve(name));
    return SceneFiles.open(folder.resolve(name));
  }
}
