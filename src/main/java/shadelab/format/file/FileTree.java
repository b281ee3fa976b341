package shadelab.format.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import shadelab.support.InputException;
import shadelab.support.Job;
import shadelab.support.Limits;

/**
 * Every file under a folder or in a zip, at any depth and through inner zips, less the system's
 * litter.
 */
public final class FileTree {
  private static final Pattern LITTER =
      Pattern.compile(
          "(?is)(.*/)?((__MACOSX|\\.git|\\.Trashes|\\.fseventsd|\\.Spotlight-V100)/.*|\\.DS_Store|\\._[^/]*|Icon\r"
              + "|(eh)?thumbs\\.db|desktop\\.ini|\\.directory|~\\$[^/]*|\\.~lock\\.[^/]*|[^/]*Zone\\.Identifier)");

  /** Zips by their content, but one document to whoever sent them. */
  private static final Pattern DOCUMENT =
      Pattern.compile("(?is).*\\.(docx|xlsx|pptx|od[tsp]|pages|numbers|key|epub|jar)");

  private static final byte[] ZIP_MARK = {'P', 'K', 3, 4};
  private static final int DEEPEST_ZIP = 5;

  private final Visitor visitor;
  private long files;
  private long unpacked;

  /** Hears of each file once, by its path from the root. The root's own is empty. */
  public interface Visitor {
    /** {@code start} is the whole file, or one byte more than {@link Limits#TEXT_BYTES} of it. */
    void found(String path, byte[] start);

    void failed(String path, String reason);
  }

  private FileTree(Visitor visitor) {
    this.visitor = visitor;
  }

  public static void walk(Path root, Visitor visitor) {
    new FileTree(visitor).onDisk(root, "", Set.of());
  }

  /** {@code above} holds the folders that led here, since a link may lead back to one. */
  private void onDisk(Path file, String path, Set<Path> above) {
    attempt(
        file,
        path,
        () -> {
          if (!Files.isDirectory(file)) {
            Disk.size(file, Long.MAX_VALUE);
            try (InputStream input = Files.newInputStream(file)) {
              byte[] start = start(input);
              if (isZip(path, start)) {
                inZip(file, path, 1);
              } else {
                visitor.found(path, start);
              }
            }
          } else if (!above.contains(file.toRealPath())) {
            Set<Path> inner = new HashSet<>(above);
            inner.add(file.toRealPath());
            try (Stream<Path> entries = Files.list(file)) {
              entries
                  .sorted()
                  .forEach(entry -> onDisk(entry, joined(path, FileNames.of(entry)), inner));
            }
          }
          return file;
        });
  }

  private void inZip(Path zip, String path, int depth) throws IOException {
    try (ZipFile archive = Zips.open(zip)) {
      List<? extends ZipEntry> entries =
          archive.stream()
              .filter(
                  entry -> !entry.getName().matches("(?s).*[/\\\\]") && !isLitter(entry.getName()))
              .sorted(Comparator.comparing(ZipEntry::getName))
              .toList();
      if (entries.isEmpty()) {
        throw new InputException("this zip is empty");
      }
      Limits.require(files + entries.size(), Limits.CLASS_FILES, "files");
      for (ZipEntry entry : entries) {
        String inner = joined(path, FileNames.repaired(entry.getName()).replace('\\', '/'));
        attempt(zip, inner, () -> entry(archive, entry, inner, depth));
      }
    } catch (ZipException broken) {
      throw Zips.unreadable(broken);
    }
  }

  private String entry(ZipFile archive, ZipEntry entry, String path, int depth) throws IOException {
    try (InputStream input = archive.getInputStream(entry)) {
      byte[] start = start(input);
      if (!isZip(path, start)) {
        visitor.found(path, start);
        return path;
      }
      Limits.require(depth + 1L, DEEPEST_ZIP, "zips inside one another");
      Limits.require(unpacked + entry.getSize(), Limits.ZIP_BYTES, "bytes in inner zips");
      // A zip's index is at its end, so it is read from a file, and not as it streams past.
      Path copy = Files.createTempFile("shadelab-", ".zip");
      try {
        try (OutputStream output = Files.newOutputStream(copy)) {
          output.write(start);
          unpacked +=
              start.length
                  + IOUtils.copyLarge(
                      input, output, 0, Math.max(0, entry.getSize() - start.length));
        }
        inZip(copy, path, depth + 1);
      } finally {
        HeldFiles.here().delete(copy);
      }
      return path;
    }
  }

  private void attempt(Path file, String path, Disk.Action<?> work) {
    Job.current().checkpoint();
    if (isLitter(path)) {
      return;
    }
    Limits.require(++files, Limits.CLASS_FILES, "files");
    try {
      Disk.guarded(file, work);
    } catch (InputException fault) {
      if (files > Limits.CLASS_FILES) {
        throw fault;
      }
      visitor.failed(path, fault.reason());
    }
  }

  private static byte[] start(InputStream input) throws IOException {
    return input.readNBytes((int) Limits.TEXT_BYTES + 1);
  }

  static boolean isLitter(String path) {
    return LITTER.matcher(path.replace('\\', '/')).matches();
  }

  private static boolean isZip(String path, byte[] start) {
    return Arrays.equals(Arrays.copyOf(start, ZIP_MARK.length), ZIP_MARK)
        && !DOCUMENT.matcher(path).matches();
  }

  private static String joined(String folder, String name) {
    return folder.isEmpty() ? name : folder + "/" + name;
  }
}
