package shadelab.lesson.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.io.file.Bundled;
import shadelab.io.file.DataFolder;
import shadelab.io.file.Disk;
import shadelab.io.file.FileFinder;
import shadelab.io.file.LockedFiles;
import shadelab.io.file.Zips;
import shadelab.lesson.Lesson;

/** The lesson files in one folder or zip, sorted by name. */
public record Course(String name, List<Path> files) {
  private static final int MAX_DEPTH = 4;
  private static final Pattern DIGITS = Pattern.compile("\\d{1,8}");

  public static Course bundled() {
    return of(Bundled.path("lessons"));
  }

  /**
   * Returns whether a path is a folder, or a zip that contains a lesson. Other zips may contain a
   * model.
   */
  public static boolean isCourse(Path path) {
    return Files.isDirectory(path)
        || (Disk.extension(path).equals("zip")
            && Zips.containsText(
                path, Pattern.compile("(?is).*\\.(md|markdown)"), Course::isLessonText));
  }

  /**
   * Returns whether a Markdown text is a lesson. A README must also have a title or a {@code lab}
   * block, because a model's README may use front matter for its licence and tags.
   */
  private static boolean isLessonText(String name, String text) {
    boolean isReadme = name.matches("(?is)(.*/)?readme\\.\\w+");
    return FrontMatter.isPresentIn(text, isReadme)
        && (!isReadme || text.contains("title:") || text.contains("```lab"));
  }

  /**
   * Opens a folder, a zip or a single lesson file as a course. A zip is unpacked into the user's
   * data folder.
   */
  public static Course of(Path path) {
    if (!Files.isDirectory(path) && !Disk.extension(path).equals("zip")) {
      return new Course(Disk.stem(path), List.of(path));
    }
    List<Path> files = lessonsIn(Files.isDirectory(path) ? path : unpacked(path), 0);
    if (files.isEmpty()) {
      throw new InputException(
          Bundled.display(path),
          0,
          "there is no lesson here; a lesson is a .md file that starts with `---`");
    }
    return new Course(
        Bundled.contains(path)
            ? "Lighting, shading and shadows"
            : Disk.stem(path.toAbsolutePath().normalize()),
        files);
  }

  /** Returns the course of all the lessons that are in the same folder as a lesson. */
  public static Course around(Path lesson) {
    if (Bundled.contains(lesson)) {
      return bundled();
    }
    Path folder = Disk.folderOf(lesson.toAbsolutePath().normalize());
    return new Course(Disk.stem(folder), lessonsIn(folder, MAX_DEPTH));
  }

  /**
   * Returns the lesson files by their ids. Duplicate ids are an error, because students' work
   * identifies a lesson only by its id.
   */
  public Map<String, Path> byId() {
    Map<String, Path> found = new HashMap<>();
    for (Path file : files) {
      String id = FrontMatter.read(file).id();
      Path duplicate = found.put(id, file);
      if (duplicate != null) {
        throw new InputException(
            Bundled.display(file),
            0,
            Bundled.display(duplicate)
                + " has the id "
                + Words.quote(id)
                + " too, so Shadelab cannot tell which lesson a student's work belongs to; give one"
                + " of the lessons a different `id` in its front matter");
      }
    }
    return found;
  }

  /**
   * Returns the files of the part of the course that ends with a lesson. The list is empty if the
   * lesson is not the last of its part. A lesson that names no part stays in the previous part.
   */
  public List<Path> partEndingWith(Lesson lesson) {
    List<Path> part = new ArrayList<>();
    String name = "";
    for (Path file : files) {
      String named = partOf(file);
      if (!named.isEmpty() && !named.equals(name)) {
        if (endsWith(part, lesson)) {
          break;
        }
        name = named;
        part.clear();
      }
      part.add(file);
    }
    return endsWith(part, lesson) ? part : List.of();
  }

  private static boolean endsWith(List<Path> part, Lesson lesson) {
    return !part.isEmpty() && lesson.isIn(part.get(part.size() - 1));
  }

  private static String partOf(Path file) {
    try {
      return FrontMatter.read(file).part();
    } catch (InputException reportedWhenOpened) {
      return "";
    }
  }

  private static List<Path> lessonsIn(Path folder, int depth) {
    // Numbers are padded with zeros, so that lesson 2 sorts before lesson 10.
    Comparator<Path> byName =
        Comparator.comparing(
            path ->
                DIGITS
                    .matcher(String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT))
                    .replaceAll(
                        number -> "0".repeat(8 - number.group().length()) + number.group()));
    return Disk.list(folder).stream()
        .sorted(byName)
        .flatMap(
            entry ->
                Files.isDirectory(entry)
                    ? (depth < MAX_DEPTH ? lessonsIn(entry, depth + 1).stream() : Stream.empty())
                    : Stream.of(entry).filter(Course::isMeantAsLesson))
        .toList();
  }

  private static boolean isMeantAsLesson(Path file) {
    try {
      return LessonReader.isLesson(file) && FrontMatter.isPresentIn(file);
    } catch (InputException unreadable) {
      // The file is listed, so that opening the course reports why the file cannot be read.
      return true;
    }
  }

  /**
   * Returns whether a lesson was unpacked from a zip. Such a lesson is not expected to be edited.
   */
  public static boolean isUnpacked(Path lesson) {
    return lesson.toAbsolutePath().startsWith(unpackedCoursesFolder().toAbsolutePath());
  }

  private static Path unpackedCoursesFolder() {
    return DataFolder.path().resolve("courses");
  }

  /**
   * Unpacks a zip, unless it has been unpacked before. Each version of a zip gets a separate
   * folder, which receives its final name only when it is complete.
   */
  private static Path unpacked(Path zip) {
    return Disk.guarded(
        zip,
        () -> {
          Path versionFolder =
              unpackedCoursesFolder()
                  .resolve(
                      DataFolder.fileName(
                          zip.toRealPath()
                              + " "
                              + Files.size(zip)
                              + " "
                              + Files.getLastModifiedTime(zip)));
          Path folder =
              FileFinder.fromCommandLine(
                  versionFolder + "/" + Disk.stem(zip).replaceAll("^\\.+", "_"));
          if (!Files.isDirectory(folder)) {
            Path temporary =
                Files.createTempDirectory(Files.createDirectories(versionFolder), ".unpacking");
            try {
              Zips.unpack(zip, temporary);
              LockedFiles.forThisSystem().rename(temporary, folder);
            } finally {
              Disk.deleteAll(temporary);
            }
          }
          return folder;
        });
  }
}
