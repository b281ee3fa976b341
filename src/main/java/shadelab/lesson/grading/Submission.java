package shadelab.lesson.grading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import shadelab.format.file.Disk;
import shadelab.format.file.Encodings;
import shadelab.format.file.FileNames;
import shadelab.format.file.FileTree;
import shadelab.format.file.Zips;
import shadelab.lesson.file.Course;
import shadelab.lesson.work.HandIn;
import shadelab.support.InputException;
import shadelab.support.Words;

/**
 * One file of a class's download.
 *
 * @param file its path in the download
 * @param place the same with the download's own, for messages
 */
public record Submission(
    String file, String place, Optional<Submitter> submitter, Content content) {
  private static final Pattern LIKELY_NAME =
      Pattern.compile("(?is).*(\\.json|_assignsubmission_).*");

  /** What the file turned out to be. */
  public sealed interface Content {}

  /** A hand-in, whatever the file is called. */
  public record Work(HandIn handIn) implements Content {}

  /** What was meant as a hand-in, and cannot be read. */
  public record Damaged(int line, String reason) implements Content {}

  /** Any other file. */
  public record Other(String reason) implements Content {}

  /** Every file in a folder or a zip, or a file by itself. */
  public static List<Submission> in(Path root) {
    List<Submission> found = new ArrayList<>();
    String name = FileNames.of(root.toAbsolutePath().normalize());
    BiConsumer<String, Content> add =
        (path, content) ->
            found.add(
                new Submission(
                    path.isEmpty() ? name : path,
                    path.isEmpty() ? root.toString() : root + "/" + path,
                    Submitter.of(name, path),
                    content));
    FileTree.walk(
        root,
        new FileTree.Visitor() {
          @Override
          public void found(String path, byte[] start) {
            add.accept(path, read(path, start));
          }

          @Override
          public void failed(String path, String reason) {
            add.accept(path, new Damaged(0, reason));
          }
        });
    return found;
  }

  /** Whether a file is a platform's zip, or one of hand-ins, rather than a course or a model. */
  public static boolean isDownload(Path file) {
    return Disk.extension(file).equals("zip")
        && Zips.holdsText(
            file,
            LIKELY_NAME,
            (name, text) -> name.contains("_assignsubmission_") || HandIn.isNamedIn(text))
        && !Course.isCourse(file);
  }

  private static Content read(String path, byte[] bytes) {
    String ending = path.toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
    String text = Encodings.decode(bytes).strip();
    if (text.isEmpty() && !ending.equals("json")) {
      return new Other("this file is empty");
    }
    boolean isNamed = HandIn.isNamedIn(text);
    if (isNamed && (text.startsWith("{\\rtf") || text.startsWith("<"))) {
      return new Damaged(
          0, "this is a hand-in pasted into a document; ask for the exported file itself");
    }
    if (!isNamed && !ending.equals("json") && !path.isEmpty()) {
      return new Other(
          Set.of("rar", "7z", "gz", "tgz", "tar", "xz").contains(ending)
              ? "only zips are looked into; unpack this file, and grade again"
              : "this is not a hand-in, which is the file that Lessons ▸ Export my work writes");
    }
    try {
      return new Work(HandIn.parse(bytes));
    } catch (InputException fault) {
      return new Damaged(fault.line(), fault.reason());
    }
  }

  public Optional<HandIn> handIn() {
    return content instanceof Work work ? Optional.of(work.handIn()) : Optional.empty();
  }

  /** As the student typed it, or else as the platform has it. */
  public String name() {
    return handIn()
        .map(HandIn::name)
        .filter(name -> !name.isBlank())
        .or(() -> submitter.map(Submitter::name))
        .orElse("");
  }

  /** The same for all of one student's files: the platform's id, or else their name. */
  String student() {
    String typed =
        Words.composed(handIn().map(HandIn::name).orElse(""))
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s\\h]+", " ")
            .strip();
    return submitter
        .filter(Submitter::certain)
        .map(known -> "id " + known.id())
        .orElse(typed.isEmpty() ? "file " + place : "name " + typed);
  }
}
