package shadelab.format.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;

/** Where a user's progress and preferences are kept. */
public final class DataFolder {
  private DataFolder() {}

  /**
   * The system's usual place, unless {@code -Dshadelab.data} or {@code SHADELAB_DATA} names
   * another.
   */
  public static Path path() {
    Optional<Path> chosen =
        Optional.ofNullable(System.getProperty("shadelab.data"))
            .map(Path::of)
            .or(() -> variable("SHADELAB_DATA"));
    String system = System.getProperty("os.name", "");
    Path home =
        variable("HOME")
            .filter(unused -> !system.startsWith("Windows"))
            .orElse(Path.of(System.getProperty("user.home", "")));
    return chosen.orElseGet(
        () ->
            system.startsWith("Windows")
                ? variable("APPDATA").orElse(home).resolve("Shadelab")
                : system.startsWith("Mac")
                    ? home.resolve("Library/Application Support/Shadelab")
                    : variable("XDG_DATA_HOME")
                        .orElse(home.resolve(".local/share"))
                        .resolve("shadelab"));
  }

  /** A name that is safe as a file's on every system, and differs for different texts. */
  public static String fileName(String text) {
    String safe = text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return safe.substring(0, Math.min(40, safe.length()))
        + "-"
        + UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().substring(0, 8);
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank()).map(Path::of);
  }
}
