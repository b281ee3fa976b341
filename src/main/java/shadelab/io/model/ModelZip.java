package shadelab.io.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.file.Zips;
import shadelab.io.model.common.ModelBuilder;
import shadelab.scene.Model;

/**
 * Reads a model from a zip, as downloaded from a model-sharing website. The zip is unpacked into a
 * temporary folder, which is deleted afterwards.
 */
final class ModelZip {
  /**
   * The formats in order of preference, for a zip that has a model in several formats. Earlier
   * formats store more information.
   */
  private static final List<String> PREFERRED_FORMATS = List.of("glb", "gltf", "obj", "ply", "stl");

  private static final Set<String> UNSUPPORTED_FORMATS =
      Set.of("fbx", "blend", "dae", "3ds", "max", "usdz", "3mf", "c4d", "ma", "mb");

  private ModelZip() {}

  static Model read(Path zip) throws IOException {
    Path folder = Files.createTempDirectory("shadelab-");
    // Messages name a file by its path in the zip, and not by its temporary path.
    UnaryOperator<String> inZip =
        text -> text.replace(Bundled.display(folder), Bundled.display(zip));
    try {
      Zips.unpack(zip, folder);
      // Downloads often have the model in a second zip, with the textures beside that zip.
      if (filesWithExtensions(folder, PREFERRED_FORMATS).isEmpty()) {
        filesWithExtensions(folder, List.of("zip")).stream()
            .findFirst()
            .ifPresent(inner -> Zips.unpack(inner, Disk.folderOf(inner)));
      }
      List<Path> models = filesWithExtensions(folder, PREFERRED_FORMATS);
      if (models.isEmpty()) {
        throw new InputException(
            filesWithExtensions(folder, List.copyOf(UNSUPPORTED_FORMATS)).stream()
                .findFirst()
                .map(
                    other ->
                        Words.quote(String.valueOf(other.getFileName()))
                            + " is in a model format that Shadelab cannot read; export it as OBJ,"
                            + " PLY, STL, glTF or GLB")
                .orElse(
                    "this zip holds neither a model (."
                        + String.join(", .", PREFERRED_FORMATS)
                        + ") nor a lesson, which is a .md file that starts with `---`"));
      }
      ModelBuilder builder = new ModelBuilder(models.get(0), zip);
      long others = models.stream().map(Disk::stem).distinct().count() - 1;
      if (others > 0) {
        builder.warnings.add(
            "the zip holds "
                + Words.plural(others, "other model")
                + "; to open another model, unpack the zip first");
      }
      Model model = ModelFiles.read(builder);
      return new Model(
          zip,
          model.format(),
          model.mesh(),
          model.materials(),
          model.warnings().stream().map(inZip).toList());
    } catch (InputException error) {
      throw new InputException(
          inZip.apply(error.file()), error.line(), inZip.apply(error.reason()));
    } finally {
      Disk.deleteAll(folder);
    }
  }

  /**
   * Returns the files that have one of the extensions. The files are sorted in the order of the
   * extensions, and then with the largest first.
   */
  private static List<Path> filesWithExtensions(Path folder, List<String> extensions)
      throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(
              file ->
                  Files.isRegularFile(file)
                      && extensions.contains(Disk.extension(file))
                      && !String.valueOf(file.getFileName()).startsWith("."))
          .sorted(
              Comparator.<Path>comparingInt(file -> extensions.indexOf(Disk.extension(file)))
                  .thenComparingLong(file -> -Disk.guarded(file, () -> Files.size(file)))
                  .thenComparing(Comparator.naturalOrder()))
          .toList();
    }
  }
}
