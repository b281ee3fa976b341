package shadelab.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import shadelab.base.InputException;
import shadelab.base.OperatingSystem;

/** Locates the folders for a user's progress, preferences and cached files. */
public final class DataFolder {
  private DataFolder() {}

  /**
   * Returns the data folder. This is the operating system's usual folder, unless {@code
   * -Dshadelab.data} or {@code SHADELAB_DATA} names another folder.
   */
  public static Path path() {
    return path(OperatingSystem.current(), System.getProperties(), System.getenv());
  }

  static Path path(OperatingSystem system, Properties properties, Map<String, String> variables) {
    Path chosen = explicitFolder(properties, variables);
    if (chosen != null) {
      return chosen;
    }
    Path account = folder(properties.getProperty("user.home", ""));
    Path home = variable(variables, "HOME").orElse(account);
    return switch (system) {
      case WINDOWS -> variable(variables, "APPDATA").orElse(account).resolve("Shadelab");
      case MAC -> home.resolve("Library/Application Support/Shadelab");
      case LINUX, OTHER ->
          variable(variables, "XDG_DATA_HOME")
              .orElse(home.resolve(".local/share"))
              .resolve("shadelab");
    };
  }

  /** Returns the folder for files that can be regenerated. */
  public static Path cache() {
    return cache(OperatingSystem.current(), System.getProperties(), System.getenv());
  }

  static Path cache(OperatingSystem system, Properties properties, Map<String, String> variables) {
    Optional<Path> local = variable(variables, "LOCALAPPDATA");
    // On a school's network, Windows copies APPDATA at every login, so the cache goes in
    // LOCALAPPDATA.
    return system == OperatingSystem.WINDOWS
            && local.isPresent()
            && explicitFolder(properties, variables) == null
        ? local.orElseThrow().resolve("Shadelab/cache")
        : path(system, properties, variables).resolve("cache");
  }

  /**
   * Turns any text into a file name that is valid on every operating system. The name ends with a
   * hash of the text, so that different texts get different names.
   */
  public static String fileName(String text) {
    String safe = text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return safe.substring(0, Math.min(40, safe.length()))
        + "-"
        + UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().substring(0, 8);
  }

  private static @Nullable Path explicitFolder(
      Properties properties, Map<String, String> variables) {
    String named = properties.getProperty("shadelab.data");
    return named != null ? folder(named) : variable(variables, "SHADELAB_DATA").orElse(null);
  }

  private static Optional<Path> variable(Map<String, String> variables, String name) {
    return Optional.ofNullable(variables.get(name))
        .filter(value -> !value.isBlank())
        .map(DataFolder::folder);
  }

  private static Path folder(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException unusable) {
      throw new InputException(
          "Shadelab cannot keep its data under "
              + name
              + ", because Java cannot use that folder name.\n"
              + "Set the variable SHADELAB_DATA to another folder, or on Linux, set LANG=C.UTF-8.");
    }
  }
}
