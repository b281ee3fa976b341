package shadelab.format.model;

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
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import shadelab.format.file.Disk;
import shadelab.format.file.FileFinder;
import shadelab.scene.Material;
import shadelab.scene.Rgb;
import shadelab.scene.Texture;
import shadelab.support.InputException;
import shadelab.support.Limits;
import shadelab.support.Numbers;
import shadelab.support.Words;

/**
 * Reads the material libraries of an OBJ file. Their faults are warnings: the model still shows.
 */
final class MtlReader {
  private static final String NUMBER = "\\s+[-+]?[\\d.]+(?:e[-+]?\\d+)?(?=\\s|$)";
  private static final Pattern OPTION =
      Pattern.compile(
          "(?i)-(?:(?:[ost]|mm)(?:"
              + NUMBER
              + "){1,3}|(?:blendu|blendv|boost|bm|cc|clamp|imfchan|texres|type|colorspace)\\s+\\S+)\\s*");
  private static final Pattern COMMENT = Pattern.compile("\\s#.*");

  private final ModelBuilder builder;
  private final Map<String, Draft> drafts = new HashMap<>();
  private final Set<Path> loaded = new HashSet<>();
  private boolean complete = true;
  private Draft draft = new Draft();

  private static final class Draft {
    private @Nullable Rgb ka;
    private Rgb kd = Rgb.grey(0.8);
    private Rgb ks = Rgb.BLACK;
    private Rgb ke = Rgb.BLACK;
    private double shininess = Material.standard().shininess();
    private Supplier<Optional<Texture>> texture = Optional::empty;

    Material material() {
      Texture image = texture.get().orElse(null);
      // Some exporters write Kd 0 beside a map, meaning that the map is the colour.
      Rgb diffuse = image != null && kd.largest() == 0 ? Rgb.WHITE : kd;
      return Material.standard()
          .with(
              Rgb.WHITE,
              ka != null ? ka : diffuse.map(channel -> Numbers.round(channel * 0.3, 3)),
              diffuse,
              ks,
              shininess,
              ke)
          .withTexture(image);
    }
  }

  MtlReader(ModelBuilder builder) {
    this.builder = builder;
  }

  /** Whether every library that the OBJ names was found. */
  boolean isComplete() {
    return complete;
  }

  boolean defines(String name) {
    return draftOf(name).isPresent();
  }

  /** Loads the material's texture, and warns if it cannot. */
  Optional<Material> find(String name) {
    return draftOf(name).map(Draft::material);
  }

  private Optional<Draft> draftOf(String name) {
    return Optional.ofNullable(drafts.get(name))
        .or(() -> Optional.ofNullable(drafts.get(uncommented(name))))
        .or(
            () ->
                drafts.keySet().stream()
                    .filter(name::equalsIgnoreCase)
                    .min(Comparator.naturalOrder())
                    .map(drafts::get));
  }

  /** Loads what follows {@code mtllib}: one name that may hold spaces, or several. */
  void load(String names, int line) {
    Path folder = Disk.folderOf(builder.file);
    String whole = unquoted(uncommented(names));
    List<String> each =
        FileFinder.findNearby(folder, whole).isPresent()
            ? List.of(whole)
            : List.of(whole.replace("\"", "").split("(?i)(?<=\\.mtl)\\s+"));
    for (String name : each) {
      Optional<Path> found =
          FileFinder.findNearby(folder, name)
              .or(() -> FileFinder.find(folder, name.replace("\\ ", " ")));
      if (found.isEmpty()) {
        complete = false;
        builder.warnings.add(
            builder.file,
            line,
            "cannot find the material file " + Words.quote(name) + "; shown without it");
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
            } catch (InputException fault) {
              builder.warnings.add(file, lines.number(), fault.reason() + "; the line was skipped");
            }
            Limits.require(drafts.size(), 100L * Limits.MATERIALS, "materials");
          });
    }
    return file;
  }

  private void statement(Path file, LineScanner lines) {
    switch (lines.word().toLowerCase(Locale.ROOT)) {
      case "newmtl" -> {
        String name = lines.rest();
        draft = new Draft();
        drafts.put(name, draft);
        drafts.putIfAbsent(uncommented(name), draft);
      }
      case "ka" -> draft.ka = color(lines);
      case "kd" -> draft.kd = color(lines);
      case "ks" -> draft.ks = color(lines);
      case "ke" -> draft.ke = color(lines);
      case "ns" -> draft.shininess = shininess(lines.real());
      case "map_kd" -> {
        String name = textureName(lines.rest());
        int line = lines.number();
        if (name.isEmpty()) {
          throw new InputException("the map names no file");
        }
        boolean hasComment = FileFinder.findNearby(Disk.folderOf(file), name).isEmpty();
        // Loaded only if a face uses the material.
        draft.texture =
            () -> builder.texture(file, line, hasComment ? unquoted(uncommented(name)) : name);
      }
      default -> {
        /* Transparency, bump maps and the like have no place in our equation. */
      }
    }
  }

  private static String textureName(String statement) {
    Matcher option = OPTION.matcher(statement);
    int start = 0;
    while (option.region(start, statement.length()).lookingAt()) {
      start = option.end();
    }
    return unquoted(statement.substring(start));
  }

  private static Rgb color(LineScanner lines) {
    double red = within(lines.real(), 0, 1000);
    return lines.hasWord()
        ? new Rgb(red, within(lines.real(), 0, 1000), within(lines.real(), 0, 1000))
        : Rgb.grey(red);
  }

  /** MeshLab writes Ns 0 beside Ks 1 for "not set"; as an exponent it would bleach the model. */
  private static double shininess(double given) {
    return given > 0 ? within(given, 1, 10_000) : Material.standard().shininess();
  }

  private static double within(double value, double low, double high) {
    return value > low ? Math.min(high, value) : low;
  }

  private static String uncommented(String text) {
    return COMMENT.matcher(text).replaceFirst("").strip();
  }

  private static String unquoted(String text) {
    return text.matches("\"[^\"]*\"") ? text.substring(1, text.length() - 1) : text;
  }
}
