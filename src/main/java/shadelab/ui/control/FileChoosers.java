package shadelab.ui.control;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import shadelab.base.Words;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.file.UncPaths;
import shadelab.io.model.ModelFiles;
import shadelab.io.scene.ShaderFiles;
import shadelab.scene.Model;

/**
 * Shows the operating system's file dialogs. Each dialog starts in the folder of the file that was
 * chosen last.
 */
public final class FileChoosers {
  private static @Nullable File folder;

  private FileChoosers() {}

  /** The file types that a dialog can ask for. Saving adds a type's first extension. */
  public enum FileType {
    ANYTHING(
        "Scenes, models, shaders, lessons and courses",
        Stream.of(List.of("yaml", "yml", "md"), ModelFiles.EXTENSIONS, ShaderFiles.extensions())
            .flatMap(List::stream)
            .toList()),
    MODEL("Models", ModelFiles.EXTENSIONS),
    IMAGE("Images", List.of("png", "jpg", "jpeg", "tga", "bmp", "webp")),
    SHADER("Shaders", ShaderFiles.extensions()),
    VERTEX_SHADER("Vertex shaders", ShaderStage.VERTEX.extensions()),
    FRAGMENT_SHADER("Fragment shaders", ShaderStage.FRAGMENT.extensions()),
    SCENE("Scenes", List.of("yaml", "yml")),
    LESSON("Lessons", List.of("md")),
    PNG("PNG pictures", List.of("png")),
    GIF("GIF animations", List.of("gif")),
    HTML("Web pages", List.of("html")),
    HAND_IN("Hand-ins", List.of("json")),
    ZIP("Zip files", List.of("zip")),
    CSV("Spreadsheets", List.of("csv"));
    private final String label;
    private final List<String> extensions;

    FileType(String label, List<String> extensions) {
      this.label = label;
      this.extensions = extensions;
    }
  }

  /** Makes the next dialog start in the folder that contains a file. */
  public static void startInFolderOf(Path file) {
    folder = file.toAbsolutePath().toFile().getParentFile();
  }

  public static Optional<Path> open(Window owner, String title, FileType type) {
    return rememberChoice(chooser(title, type).showOpenDialog(owner));
  }

  public static List<Path> openSeveral(Window owner, String title, FileType type) {
    return Stream.ofNullable(chooser(title, type).showOpenMultipleDialog(owner))
        .flatMap(List::stream)
        .flatMap(file -> rememberChoice(file).stream())
        .toList();
  }

  public static Optional<Path> chooseFolder(Window owner, String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(initialFolder());
    return rememberChoice(chooser.showDialog(owner));
  }

  public static Optional<Path> save(Window owner, String title, FileType type, String stem) {
    FileChooser chooser = chooser(title, type);
    chooser.setInitialFileName(
        stem.replaceAll("[\\\\/:*?\"<>|]", "-") + "." + type.extensions.get(0));
    return rememberChoice(chooser.showSaveDialog(owner))
        .flatMap(
            chosen -> {
              if (type.extensions.contains(Disk.extension(chosen))) {
                return Optional.of(chosen);
              }
              // The dialog checked the name only as it was typed. A file may also exist with the
              // extension added, and then the user must be asked again.
              Path completed =
                  chosen.resolveSibling(chosen.getFileName() + "." + type.extensions.get(0));
              return Files.exists(completed)
                  ? save(
                      owner,
                      completed.getFileName() + " already exists. Replace it?",
                      type,
                      Disk.stem(completed))
                  : Optional.of(completed);
            });
  }

  /** Returns a menu item for each bundled file of a type, and an item that opens a file dialog. */
  public static List<MenuItem> items(Node owner, FileType type, Consumer<Path> chosen) {
    Stream<MenuItem> bundled =
        Disk.list(Bundled.path("models")).stream()
            .filter(file -> type.extensions.contains(Disk.extension(file)))
            .map(
                file ->
                    Widgets.item(
                        Words.capitalize(Disk.stem(file).replace('-', ' ')),
                        () -> chosen.accept(file)));
    return Stream.concat(
            bundled,
            Stream.of(
                Widgets.item(
                    "From a file…",
                    () ->
                        open(owner.getScene().getWindow(), "Choose a file", type)
                            .ifPresent(chosen))))
        .toList();
  }

  /**
   * Reads a model and computes its edge adjacency. Call this in the background, so that the JavaFX
   * application thread never has to compute the adjacency.
   */
  public static Model readModel(Path file) {
    Model model = ModelFiles.read(file);
    model.mesh().adjacency();
    return model;
  }

  private static FileChooser chooser(String title, FileType type) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(initialFolder());
    chooser
        .getExtensionFilters()
        .add(
            new FileChooser.ExtensionFilter(
                type.label,
                type.extensions.stream()
                    .flatMap(
                        extension ->
                            Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                    .toList()));
    return chooser;
  }

  private static @Nullable File initialFolder() {
    return folder != null && folder.isDirectory() ? folder : null;
  }

  private static Optional<Path> rememberChoice(@Nullable File chosen) {
    folder = chosen == null ? folder : chosen.getParentFile();
    Optional<Path> path = Optional.ofNullable(chosen).map(File::toPath);
    path.ifPresent(UncPaths::trustShareOf);
    return path;
  }
}
