package shadelab.io.scene;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.file.Encodings;
import shadelab.scene.ShaderFile;

/** Reads shader files. */
public final class ShaderFiles {
  private static final Map<String, String> OTHER_STAGES =
      Map.of(
          "geom",
          "geometry",
          "gs",
          "geometry",
          "gsh",
          "geometry",
          "tesc",
          "tessellation",
          "tese",
          "tessellation",
          "comp",
          "compute");

  private ShaderFiles() {}

  /** Returns every extension that a shader file may have. */
  public static List<String> extensions() {
    return Stream.concat(
            Stream.of(ShaderStage.values()).flatMap(stage -> stage.extensions().stream()),
            Stream.of("glsl"))
        .toList();
  }

  public static boolean isShader(Path file) {
    return extensions().contains(Disk.extension(file))
        || OTHER_STAGES.containsKey(Disk.extension(file));
  }

  /**
   * Reads a shader, and takes its stage from the file name. If the name gives no stage, as with a
   * plain {@code .glsl}, a shader that mentions {@code gl_Position} is a vertex shader.
   */
  public static ShaderFile read(Path file) {
    return read(
        file,
        stageFromName(file)
            .orElseGet(
                () -> {
                  if (!isShader(file)) {
                    throw new InputException(
                        Bundled.display(file),
                        0,
                        "a shader's file name must end in .vert for a vertex shader, or in .frag"
                            + " for a fragment shader");
                  }
                  return text(file).contains("gl_Position")
                      ? ShaderStage.VERTEX
                      : ShaderStage.FRAGMENT;
                }));
  }

  public static ShaderFile read(Path file, ShaderStage stage) {
    String other = OTHER_STAGES.get(Disk.extension(file));
    if (other != null) {
      throw new InputException(
          Bundled.display(file),
          0,
          other + " shaders are not supported; use a vertex shader or a fragment shader");
    }
    if (stageFromName(file).filter(namedStage -> namedStage != stage).isPresent()) {
      throw new InputException(
          Bundled.display(file),
          0,
          "the file's extension shows that this is not a "
              + Words.key(stage)
              + " shader; check that `vertex` and `fragment` are not swapped");
    }
    return of(file, text(file), stage);
  }

  /**
   * Reads a shader's text. Unlike {@link Disk#readText}, this method accepts comments in any code
   * page.
   */
  public static String text(Path file) {
    return Disk.guarded(file, () -> Encodings.decodeSourceCode(Disk.read(file, Limits.TEXT_BYTES)));
  }

  public static ShaderFile of(Path file, String text, ShaderStage stage) {
    return new ShaderFile(file, Bundled.display(file), text, stage);
  }

  /**
   * Reads a shader together with its partner, if it has a partner. The partner is the other stage's
   * shader with a matching name in the same folder, such as {@code lit.vert} for {@code lit.frag}.
   */
  public static List<ShaderFile> withPartner(Path file) {
    ShaderFile shader = read(file);
    Optional<Path> partner =
        Disk.list(file.toAbsolutePath().resolveSibling("")).stream()
            .filter(
                other ->
                    stageFromName(other).filter(stage -> stage != shader.stage()).isPresent()
                        && baseWords(other).equals(baseWords(file)))
            .map(other -> file.resolveSibling(other.getFileName()))
            .findFirst();
    return Stream.concat(Stream.of(shader), partner.map(ShaderFiles::read).stream()).toList();
  }

  private static Optional<ShaderStage> stageFromName(Path file) {
    return ShaderStage.of(String.valueOf(file.getFileName()));
  }

  /** Returns the words of a file's name, without the words that indicate the stage. */
  private static List<String> baseWords(Path file) {
    return Stream.of(
            String.valueOf(file.getFileName())
                .toLowerCase(Locale.ROOT)
                .split("[._-]|(?=shader)", -1))
        .filter(word -> !extensions().contains(word))
        .toList();
  }
}
