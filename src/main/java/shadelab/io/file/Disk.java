package shadelab.io.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadelab.base.InputException;
import shadelab.base.Limits;

/**
 * Reads files within size limits, and writes files atomically (either completely or not at all).
 * I/O errors are converted to an {@link InputException} with a message that users can understand.
 */
public final class Disk {
  private Disk() {}

  /** A file operation that may fail. */
  @FunctionalInterface
  public interface Action<T> {
    T run() throws IOException;
  }

  /**
   * Runs a file operation. An I/O error, bad input or a lack of memory becomes an {@link
   * InputException} that names the file.
   */
  public static <T> T guarded(Path file, Action<T> work) {
    try {
      return work.run();
    } catch (IOException failure) {
      throw error(file, failure);
    } catch (UncheckedIOException failure) {
      throw error(file, failure.getCause());
    } catch (InputException error) {
      throw error.at(Bundled.display(file), 0);
    } catch (OutOfMemoryError full) {
      throw InputException.outOfMemory().at(Bundled.display(file), 0);
    }
  }

  /**
   * Returns a file's size in bytes. Throws an {@link InputException} if the file is not a regular
   * file, or is larger than the limit.
   */
  public static long size(Path file, long limit) throws IOException {
    long size = Files.size(file);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          Files.isDirectory(file)
              ? "this is a folder, not a file"
              : "this is not an ordinary file");
    }
    Limits.require(size, limit, "bytes");
    return size;
  }

  public static byte[] read(Path file, long limit) {
    return guarded(
        file,
        () -> {
          size(file, limit);
          return LockedFiles.forThisSystem().retry(() -> Files.readAllBytes(file));
        });
  }

  /**
   * Reads a small text file in any common encoding, and converts every line ending to a newline.
   */
  public static String readText(Path file) {
    return guarded(file, () -> Encodings.decodeStrictly(read(file, Limits.TEXT_BYTES)));
  }

  public static void writeText(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Writes a text file, and first creates its folder. Use this method only for Shadelab's own
   * files, because a folder that a user names must already exist.
   */
  public static void writeCreatingFolder(Path file, String text) {
    guarded(file, () -> Files.createDirectories(folderOf(file)));
    writeText(file, text);
  }

  /**
   * Writes a file atomically. The bytes go to a temporary file in the same folder, which is then
   * renamed. A crash or a full disk therefore leaves the old file intact.
   */
  public static void write(Path file, byte[] bytes) {
    guarded(
        file,
        () -> {
          Optional<BasicFileAttributes> old = attributes(file);
          Path target = old.isPresent() ? file.toRealPath() : file.toAbsolutePath();
          Path folder = target.getParent();
          if (old.filter(BasicFileAttributes::isDirectory).isPresent() || folder == null) {
            throw new InputException("this is a folder; give the name of a file instead");
          }
          if (attributes(folder).isEmpty()) {
            throw new InputException(
                "the folder for this file does not exist; create the folder first");
          }
          // A device or a pipe cannot be replaced by renaming, so it is written directly.
          if (old.filter(BasicFileAttributes::isOther).isPresent()) {
            return Files.write(target, bytes);
          }
          if (old.isPresent()) {
            target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
          }

          return replace(target, bytes);
        });
  }

  /**
   * Writes a file atomically, like {@link #write}, but does not convert I/O errors. The file's
   * folder must exist.
   */
  public static Path replace(Path target, byte[] bytes) throws IOException {
    Path temporary = target.resolveSibling(".shadelab-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
          channel.write(buffer);
        }
        channel.force(true);
      }
      keepPermissions(target, temporary);
      LockedFiles.forThisSystem().rename(temporary, target);
      flushFolder(folderOf(target.toAbsolutePath()));
      return target;
    } finally {
      LockedFiles.forThisSystem().delete(temporary);
    }
  }

  /** Flushes a folder to the disk. A rename is sure to survive a power cut only after this step. */
  private static void flushFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows and some network drives cannot flush a folder. The file itself is complete.
      Logger.getLogger(Disk.class.getName()).fine(unsupported.toString());
    }
  }

  public static boolean exists(Path file) {
    return attributes(file).isPresent();
  }

  /**
   * Returns a file's attributes, or an empty result if the file does not exist. Unlike {@link
   * Files#exists}, this method throws an exception if the disk gives no answer. An unreachable file
   * is therefore never treated as a missing file.
   */
  public static Optional<BasicFileAttributes> attributes(Path file) {
    try {
      return Optional.of(Files.readAttributes(file, BasicFileAttributes.class));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    } catch (IOException failure) {
      throw error(file, failure);
    }
  }

  public static Instant modified(Path file) {
    return guarded(file, () -> Files.getLastModifiedTime(file).toInstant());
  }

  /**
   * Deletes a folder and all its contents. Use this method only for folders that Shadelab created.
   */
  public static void deleteAll(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          LockedFiles.forThisSystem().delete(path);
        }
      }
    }
  }

  private static void keepPermissions(Path old, Path temporary) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(old, PosixFileAttributeView.class);
    if (view != null && Files.exists(old)) {
      Set<PosixFilePermission> wanted = view.readAttributes().permissions();
      // A memory stick gives every file the same permissions and refuses to set any, so permissions
      // are set only if they differ.
      if (!wanted.equals(Files.getPosixFilePermissions(temporary))) {
        Files.setPosixFilePermissions(temporary, wanted);
      }
    }
  }

  /** Returns a file's extension in lower case, without the dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  /** Returns a file's name without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  public static Path folderOf(Path file) {
    return file.resolveSibling("");
  }

  /**
   * Returns the first of {@code stem.extension}, {@code stem-2.extension} and so on that does not
   * exist in the folder.
   */
  public static Path unusedFile(Path folder, String stem, String extension) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> folder.resolve(stem + (n == 1 ? "" : "-" + n) + "." + extension))
        .filter(file -> !Files.exists(file))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Returns a folder's entries, sorted by name. Entries whose names start with a dot are left out.
   */
  public static List<Path> list(Path folder) {
    return guarded(
        folder,
        () -> {
          try (Stream<Path> entries = Files.list(folder)) {
            return entries
                .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                .sorted()
                .toList();
          }
        });
  }

  static InputException error(Path file, @Nullable IOException failure) {
    return new InputException(Bundled.display(file), 0, describe(failure));
  }

  private static String describe(@Nullable IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file; check the name and the folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied; the file or its folder is read-only or private";
    }
    if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
      return "a folder is needed at "
          + ((FileSystemException) failure).getFile()
          + ", but a file has that name; rename the file";
    }
    if (failure instanceof EOFException) {
      return "the file ends too early; it may be only partly copied";
    }
    String reason =
        failure instanceof FileSystemException system
            ? system.getReason()
            : failure == null ? null : failure.getMessage();
    return reason == null
        ? "the system cannot use this file, and gives no reason; check that its drive is connected"
        : reason;
  }
}
