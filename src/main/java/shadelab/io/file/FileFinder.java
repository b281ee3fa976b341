package shadelab.io.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.OperatingSystem;
import shadelab.base.Words;

/**
 * Finds a file that another file refers to. The reference may have been written on another
 * operating system, so its slashes, letter case, encoding or leading folders may not match this
 * computer.
 */
public final class FileFinder {
  private static final Pattern NETWORK =
      Pattern.compile("//.*|[A-Za-z][A-Za-z0-9+.-]+://.*", Pattern.DOTALL);

  private static final int MAX_NAME_LENGTH = 4096;

  private FileFinder() {}

  /**
   * Returns the named file, or throws an {@link InputException} that says which folder was
   * searched.
   */
  public static Path require(Path folder, String name) {
    requireAllowed(folder, name);
    return find(folder, name)
        .orElseThrow(
            () ->
                new InputException(
                        "cannot find "
                            + Words.quote(name)
                            + (name.startsWith(Bundled.PREFIX)
                                ? " among the bundled files"
                                : " in " + Bundled.display(folder.toAbsolutePath())))
                    .as(InputException.Category.MISSING_FILE));
  }

  /**
   * Searches for the exact name first, and then ignores letter case. An absolute path that does not
   * exist on this computer is tried relative to {@code folder}, with one more leading segment
   * removed each time.
   */
  public static Optional<Path> find(Path folder, String name) {
    if (name.length() > MAX_NAME_LENGTH) {
      return Optional.empty();
    }
    if (name.startsWith(Bundled.PREFIX)) {
      return find(Bundled.path(""), name.substring(Bundled.PREFIX.length()));
    }
    String slashed = name.replace('\\', '/');
    List<String> segments =
        Stream.of(slashed.split("/")).filter(segment -> !segment.isEmpty()).toList();
    boolean absolute =
        slashed.startsWith("/") || slashed.matches("(?s)[A-Za-z]:.*") || isNetwork(name);
    Optional<Path> found =
        isBlocked(folder, name)
            ? Optional.empty()
            : resolve(folder, slashed).filter(Files::isRegularFile);
    for (int skipped = 0;
        found.isEmpty() && skipped < (absolute ? segments.size() : 1);
        skipped++) {
      found = walk(folder, segments.subList(skipped, segments.size()));
    }
    return found;
  }

  /**
   * Returns the named file. If the file does not exist, returns the path that the file would have.
   */
  public static Path findOrResolve(Path folder, String name) {
    return find(folder, name)
        .orElseGet(
            () -> {
              requireAllowed(folder, name);
              return folder.resolve(toPath(name).toString());
            });
  }

  /**
   * Searches like {@link #find}, and then searches for the file name without its folders, because
   * exporters often flatten folders. Nearby {@code textures} folders are searched too.
   */
  public static Optional<Path> findNearby(Path folder, String name) {
    String last = FileNames.lastSegment(name);
    return find(folder, name)
        .or(() -> find(folder, last))
        .or(() -> find(folder, "textures/" + last))
        .or(() -> find(folder, "../textures/" + last));
  }

  /**
   * Converts a name that the user typed on the command line to a path. If the path is on a network
   * share, that share becomes trusted.
   */
  public static Path fromCommandLine(String name) {
    Path file = toPath(name);
    UncPaths.trustShareOf(file);
    return file;
  }

  private static Path toPath(String name) {
    if (name.startsWith(Bundled.PREFIX)) {
      return Bundled.path(name.substring(Bundled.PREFIX.length()));
    }
    return resolve(Path.of(""), name)
        .orElseThrow(
            () ->
                new InputException(
                    name,
                    0,
                    "Java cannot use this file name with the system's language settings; set"
                        + " LANG=C.UTF-8, or rename the file"));
  }

  /**
   * Returns the name that a file in {@code folder} should use to refer to {@code file}. The name is
   * relative wherever possible.
   */
  public static String relativeName(Path folder, Path file) {
    if (Bundled.contains(file)) {
      return Bundled.display(file);
    }
    Path from = folder.toAbsolutePath().normalize();
    Path to = file.toAbsolutePath().normalize();
    boolean related = Objects.equals(from.getRoot(), to.getRoot());
    return related
        ? from.toUri().relativize(to.toUri()).isAbsolute()
            ? slashed(from.relativize(to))
            : from.toUri().relativize(to.toUri()).getPath()
        : slashed(to);
  }

  private static String slashed(Path path) {
    return path.toString().replace('\\', '/');
  }

  private static void requireAllowed(Path folder, String name) {
    if (isBlocked(folder, name)) {
      throw new InputException(
          Words.quote(name)
              + (UncPaths.shareOf(name).isPresent()
                      && OperatingSystem.current() == OperatingSystem.WINDOWS
                  ? " is on a network share that you have not opened in Shadelab; if you trust the"
                      + " share, first open any file on the share yourself"
                  : " is a network address, and Shadelab does not open network addresses; download"
                      + " the file, and use the path of your copy"));
    }
  }

  private static boolean isBlocked(Path folder, String name) {
    return isNetwork(name) && !UncPaths.ofUser().allows(folder, name);
  }

  private static boolean isNetwork(String name) {
    return NETWORK.matcher(name.replace('\\', '/')).matches();
  }

  static Optional<Path> resolve(Path folder, String name) {
    try {
      return Optional.of(folder.resolve(name));
    } catch (InvalidPathException unencodable) {
      // In the C locale, Java cannot encode accented letters in a path. A file URI avoids the
      // problem, because it contains the UTF-8 bytes.
      try {
        String base = name.startsWith("/") ? "file://" : folder.toAbsolutePath().toUri().toString();
        boolean usable = base.startsWith("file:") && name.indexOf('\uFFFD') < 0;
        return usable
            ? Optional.of(
                Path.of(URI.create(base + new URI(null, null, name, null).toASCIIString())))
            : Optional.empty();
      } catch (URISyntaxException | IllegalArgumentException invalid) {
        return Optional.empty();
      }
    }
  }

  /**
   * Follows a path one segment at a time. Each segment is matched loosely, with {@link
   * FileNames#same}.
   */
  private static Optional<Path> walk(Path folder, List<String> segments) {
    Optional<Path> current = Optional.of(folder);
    for (int next = 0; next < segments.size() && current.isPresent(); ) {
      Path parent = current.orElseThrow();
      String segment = segments.get(next++);
      current = child(parent, segment);
      // If the name was read in the wrong code page, a backslash may be the second byte of a
      // character, and not a separator.
      while (current.isEmpty()
          && segment.charAt(segment.length() - 1) > 127
          && next < segments.size()) {
        current = child(parent, segment + '\\');
        if (current.isEmpty()) {
          segment += '\\' + segments.get(next++);
          current = child(parent, segment);
        }
      }
    }
    return current.filter(Files::isRegularFile);
  }

  private static Optional<Path> child(Path folder, String name) {
    if (!Files.isDirectory(folder)) {
      return Optional.empty();
    }
    if (name.equals(".") || name.equals("..")) {
      return Optional.of(folder.resolve(name));
    }
    try (Stream<Path> listed = Files.list(folder)) {
      List<Path> entries = listed.toList();
      return first(entries, found -> FileNames.same(found, name))
          .or(() -> first(entries, found -> FileNames.sameIfGarbled(found, name)));
    } catch (IOException | UncheckedIOException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<Path> first(List<Path> entries, Predicate<String> isNamed) {
    return entries.stream()
        .filter(entry -> isNamed.test(FileNames.of(entry)))
        .min(Comparator.naturalOrder());
  }
}
