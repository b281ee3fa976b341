package shadelab.format.scene;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Logger;
import java.util.stream.Stream;
import shadelab.format.file.Bundled;
import shadelab.format.file.DataFolder;
import shadelab.format.file.Disk;
import shadelab.format.file.FileFinder;
import shadelab.format.file.HeldFiles;
import shadelab.format.yaml.Yaml;
import shadelab.format.yaml.YamlReader;
import shadelab.format.yaml.YamlWriter;
import shadelab.glsl.text.ShaderStage;
import shadelab.scene.InputGuesses;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.support.InputException;

/**
 * Keeps shaders' unsaved text in the data folder. A draft is the text, in a file that any editor
 * opens, and a YAML file that says whose it is and holds the scene that it was written in.
 */
public record ShaderDrafts(Path dataFolder) {
  private static final int FORMAT = 1;

  /**
   * A shader's unsaved text.
   *
   * @param base the {@link #digest} of the file's text when the draft was made from it
   */
  public record Draft(
      Path file,
      ShaderStage stage,
      String text,
      String base,
      Optional<Yaml> scene,
      Instant written) {}

  public static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** A folder of its own for shaders that have no file yet. It is made with their first draft. */
  public Path newScratchFolder() {
    return scratch().resolve(UUID.randomUUID().toString().substring(0, 8));
  }

  /** The same folder each time, for one key. */
  public Path scratchFolder(String key) {
    return scratch().resolve(digest(key).substring(0, 13));
  }

  public boolean isScratch(Path file) {
    return !Bundled.holds(file) && file.toAbsolutePath().normalize().startsWith(scratch());
  }

  public void writeText(ShaderFile shader, String text) {
    Disk.writeMakingFolder(textFile(shader.file(), shader.stage()), text);
  }

  /** {@code stored} is the file's own text, which a {@code conflicting} draft was not made from. */
  public void writeNote(ShaderFile shader, String stored, boolean conflicting, Scene scene) {
    // The scene names these, so it can only be opened again if they exist.
    scene.shaderFiles().stream()
        .filter(own -> isScratch(own.file()) && !Files.exists(own.file()))
        .forEach(
            own ->
                Disk.writeMakingFolder(
                    own.file(), own.file().equals(shader.file()) ? stored : own.source()));
    Disk.writeMakingFolder(
        noteOf(textFile(shader.file(), shader.stage())),
        YamlWriter.write(
            Yaml.of(
                List.of(
                    Yaml.entry("format", Yaml.of(Integer.toString(FORMAT))),
                    Yaml.entry("file", Yaml.of(nameOf(shader.file()))),
                    Yaml.entry("base", Yaml.of(conflicting ? "none" : digest(stored))),
                    Yaml.entry("scene", SceneFiles.write(scene, folder()))))));
  }

  public void remove(Path file, ShaderStage stage) {
    Path draft = textFile(file, stage);
    Stream.of(draft, noteOf(draft))
        .forEach(own -> Disk.guarded(own, () -> HeldFiles.here().delete(own)));
  }

  public Optional<Draft> find(Path file, ShaderStage stage) {
    return Optional.of(textFile(file, stage))
        .filter(Files::exists)
        .map(draft -> read(draft, stage));
  }

  /** The newest first. One that cannot be read is left where it is. */
  public List<Draft> all() {
    List<Draft> found = new ArrayList<>();
    for (Path draft : Files.isDirectory(folder()) ? Disk.list(folder()) : List.<Path>of()) {
      try {
        ShaderStage.of(String.valueOf(draft.getFileName()))
            .ifPresent(stage -> found.add(read(draft, stage)));
      } catch (InputException unreadable) {
        Logger.getLogger(ShaderDrafts.class.getName()).fine(unreadable.text());
      }
    }
    return found.stream().sorted(Comparator.comparing(Draft::written).reversed()).toList();
  }

  /** The scene that a draft was written in, or if that no longer opens, the shader on a ball. */
  public Scene sceneOf(Draft draft) {
    try {
      Optional<Scene> own =
          draft.scene().map(yaml -> SceneFiles.read(yaml, new FileAssets(folder())));
      if (own.filter(
              scene ->
                  scene.shaderFiles().stream()
                      .anyMatch(file -> nameOf(file.file()).equals(nameOf(draft.file()))))
          .isPresent()) {
        return own.orElseThrow();
      }
    } catch (InputException moved) {
      Logger.getLogger(ShaderDrafts.class.getName()).fine(moved.text());
    }
    return InputGuesses.dress(
        Studio.empty(),
        Studio.MODEL_NAME,
        List.of(ShaderFiles.of(draft.file(), draft.text(), draft.stage())));
  }

  /** What tells one file from another, wherever the lab was started. */
  public static String nameOf(Path file) {
    return Bundled.display(file.toAbsolutePath());
  }

  /** The text is what matters, so it is read even if the note beside it is damaged or missing. */
  private Draft read(Path draft, ShaderStage stage) {
    String text = Disk.readText(draft);
    Instant written = Disk.guarded(draft, () -> Files.getLastModifiedTime(draft).toInstant());
    try {
      Yaml note = YamlReader.read(noteOf(draft));
      note.requireFormat("draft", FORMAT);
      String name = note.require("file").text();
      return new Draft(
          FileFinder.find(folder(), name).orElseGet(() -> FileFinder.typed(name)),
          stage,
          text,
          note.textOr("base", ""),
          note.find("scene"),
          written);
    } catch (InputException damaged) {
      return new Draft(draft, stage, text, "", Optional.empty(), written);
    }
  }

  private Path folder() {
    return dataFolder.toAbsolutePath().normalize().resolve("drafts");
  }

  private Path scratch() {
    return folder().resolve("new");
  }

  private Path textFile(Path file, ShaderStage stage) {
    return folder()
        .resolve(
            DataFolder.fileName(Disk.stem(file) + " " + digest(nameOf(file)))
                + "."
                + stage.endings().get(0));
  }

  private static Path noteOf(Path draft) {
    return draft.resolveSibling(draft.getFileName() + ".yaml");
  }
}
