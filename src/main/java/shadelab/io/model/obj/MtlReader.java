package shadelab.io.model.obj;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.io.file.Disk;
import shadelab.io.file.FileFinder;
import shadelab.io.model.common.LineScanner;
import shadelab.io.model.common.ModelBuilder;

/**
 * Reads the MTL material libraries of an OBJ file. Errors in a library become warnings, so the
 * model is still shown.
 */
final class MtlReader {
  private static final Pattern COMMENT = Pattern.compile("\\s#.*");

  private final ModelBuilder builder;
  private final Map<String, MtlMaterial> materials = new HashMap<>();
  private final Set<Path> loaded = new HashSet<>();
  private boolean complete = true;
  private MtlMaterial current = new MtlMaterial();

  MtlReader(ModelBuilder builder) {
    this.builder = builder;
  }

  /** Returns whether every library that the OBJ file names was found. */
  boolean isComplete() {
    return complete;
  }

  Optional<MtlMaterial> find(String name) {
    return Optional.ofNullable(materials.get(name))
        .or(() -> Optional.ofNullable(materials.get(uncommented(name))))
        .or(
            () ->
                materials.keySet().stream()
                    .filter(name::equalsIgnoreCase)
                    .min(Comparator.naturalOrder())
                    .map(materials::get));
  }

  /**
   * Loads the libraries of an {@code mtllib} statement. {@code names} is either one file name,
   * which may contain spaces, or several file names.
   */
  void load(String names, int line) {
    Path folder = Disk.folderOf(builder.file);
    String singleName = unquoted(uncommented(names));
    List<String> fileNames =
        FileFinder.findNearby(folder, singleName).isPresent()
            ? List.of(singleName)
            : List.of(singleName.replace("\"", "").split("(?i)(?<=\\.mtl)\\s+"));
    for (String name : fileNames) {
      Optional<Path> found =
          FileFinder.findNearby(folder, name)
              .or(() -> FileFinder.find(folder, name.replace("\\ ", " ")));
      if (found.isEmpty()) {
        complete = false;
        builder.warnings.add(
            builder.file,
            line,
            "cannot find the material file "
                + Words.quote(name)
                + "; the model is shown without it");
      }
      found
          .filter(loaded::add)
          .ifPresent(
              file ->
                  builder.warnings.attempt(
                      builder.file, line, () -> Disk.guarded(file, () -> read(file))));
    }
  }

  private Path read(Path file) throws IOException {
    try (LineScanner lines = new LineScanner(file, false)) {
      lines.forEach(
          () -> {
            try {
              statement(file, lines);
            } catch (InputException error) {
              builder.warnings.add(
                  file, lines.lineNumber(), error.reason() + "; the line was skipped");
            }
            Limits.require(materials.size(), 100L * Limits.MATERIALS, "materials");
          });
    }
    return file;
  }

  private void statement(Path file, LineScanner lines) {
    String keyword = lines.word().toLowerCase(Locale.ROOT);
    if (keyword.equals("newmtl")) {
      String name = lines.rest();
      current = new MtlMaterial();
      materials.put(name, current);
      materials.putIfAbsent(uncommented(name), current);
    } else {
      current.read(keyword, lines, file);
    }
  }

  static String uncommented(String text) {
    return COMMENT.matcher(text).replaceFirst("").strip();
  }

  static String unquoted(String text) {
    return text.matches("\"[^\"]*\"") ? text.substring(1, text.length() - 1) : text;
  }
}
