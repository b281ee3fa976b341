package shadelab.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import shadelab.base.InputException;
import shadelab.base.Job;
import shadelab.base.Limits;
import shadelab.base.Words;

/** Unpacks a zip into a folder, within size limits. It never writes outside that folder. */
public final class Zips {
  /** The number of bytes at the end of a zip that are searched for encrypted entries. */
  private static final int DIRECTORY_BYTES = 1 << 16;

  private Zips() {}

  public static void unpack(Path zip, Path folder) {
    Disk.guarded(
        zip,
        () -> {
          Disk.size(zip, Limits.ZIP_BYTES);
          try (ZipFile archive = open(zip)) {
            Limits.require(archive.size(), Limits.ZIP_ENTRIES, "files in the zip");
            List<? extends ZipEntry> entries =
                archive.stream()
                    .filter(
                        entry ->
                            !entry.isDirectory()
                                && !entry.getName().endsWith("\\")
                                && !entry.getName().startsWith("__MACOSX"))
                    .toList();
            Limits.require(
                entries.stream()
                    .mapToLong(
                        entry -> Math.min(Math.max(0, entry.getSize()), 2 * Limits.ZIP_BYTES))
                    .sum(),
                Limits.ZIP_BYTES,
                "bytes once unpacked");
            List<Path> targets =
                entries.stream()
                    .map(entry -> target(folder, FileNames.repaired(entry.getName())))
                    .toList();
            for (int i = 0; i < entries.size(); i++) {
              Job.current().reportProgress((double) i / entries.size());
              extract(archive, entries.get(i), targets.get(i));
            }
          } catch (ZipException broken) {
            throw unreadable(zip, broken);
          }
          return folder;
        });
  }

  /**
   * Returns whether the zip has an entry whose name matches {@code names}, and whose name and text
   * pass {@code test}. Returns false if the zip cannot be read.
   */
  public static boolean containsText(Path zip, Pattern names, BiPredicate<String, String> test) {
    try (ZipFile archive = open(zip)) {
      for (ZipEntry entry :
          archive.stream()
              .limit(Limits.ZIP_ENTRIES)
              .filter(candidate -> names.matcher(candidate.getName()).matches())
              .toList()) {
        try (InputStream input = archive.getInputStream(entry)) {
          if (test.test(
              entry.getName(), Encodings.decode(input.readNBytes((int) Limits.TEXT_BYTES)))) {
            return true;
          }
        }
      }
      return false;
    } catch (IOException unreadable) {
      return false;
    }
  }

  static ZipFile open(Path zip) throws IOException {
    try {
      return new ZipFile(zip.toFile(), StandardCharsets.UTF_8);
    } catch (ZipException notUtf8) {
      // The zip tool of Windows writes names in a DOS code page.
      return new ZipFile(zip.toFile(), FileNames.DOS);
    }
  }

  private static Path target(Path folder, String name) {
    String slashed = name.replace('\\', '/');
    Path root = folder.toAbsolutePath().normalize();
    Optional<Path> target =
        slashed.startsWith("/") || slashed.contains(":")
            ? Optional.empty()
            : FileFinder.resolve(root, slashed).map(Path::normalize);
    return target
        .filter(path -> path.startsWith(root) && !path.equals(root))
        .orElseThrow(
            () ->
                new InputException(
                    "the entry "
                        + Words.quote(name)
                        + " points outside the zip's own folder, so nothing was unpacked"));
  }

  /**
   * Extracts one entry. It copies no more than the entry's declared size, because the size limit
   * was checked against the declared sizes.
   */
  private static void extract(ZipFile archive, ZipEntry entry, Path target) throws IOException {
    Files.createDirectories(Disk.folderOf(target));
    try (InputStream input = archive.getInputStream(entry);
        OutputStream output = Files.newOutputStream(target)) {
      byte[] buffer = new byte[1 << 16];
      long written = 0;
      CRC32 checksum = new CRC32();
      for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
        written += count;
        if (written > entry.getSize()) {
          throw new InputException(
              "the entry "
                  + Words.quote(entry.getName())
                  + " is larger than the size that the zip records for it; create the zip again");
        }
        output.write(buffer, 0, count);
        checksum.update(buffer, 0, count);
      }
      if (checksum.getValue() != entry.getCrc()) {
        throw new InputException(
            "the entry " + Words.quote(entry.getName()) + " is damaged; copy the zip again");
      }
    }
  }

  static InputException unreadable(Path zip, ZipException broken) {
    return new InputException(
        hasPassword(zip)
            ? "this zip has a password, so Shadelab cannot read it; create a zip without a password"
            : "Shadelab cannot read this file as a zip ("
                + broken.getMessage()
                + "); it may be only partly copied");
  }

  /**
   * Searches the end of the file for an entry of the central directory that is marked as encrypted.
   * The mark is bit 0 of the flags, which start 8 bytes after the entry's signature.
   */
  private static boolean hasPassword(Path zip) {
    try (InputStream input = Files.newInputStream(zip)) {
      input.skipNBytes(Math.max(0, Files.size(zip) - DIRECTORY_BYTES));
      ByteBuffer end =
          ByteBuffer.wrap(input.readNBytes(DIRECTORY_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
      return IntStream.range(0, end.limit() - 8)
          .anyMatch(at -> end.getInt(at) == ZipEntry.CENSIG && (end.get(at + 8) & 1) != 0);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
