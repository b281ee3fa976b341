package shadelab.lesson.grading;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.io.file.Disk;
import shadelab.io.file.Encodings;
import shadelab.io.file.FileNames;
import shadelab.io.file.FileTree;
import shadelab.io.file.Zips;
import shadelab.lesson.file.Course;
import shadelab.lesson.progress.HandIn;
import shadelab.lesson.progress.StudentWork;

/**
 * One file in a download of a class's submissions.
 *
 * @param file the file's path inside the download
 * @param displayPath the file's path including the download's path, for messages
 */
public record Submission(
    String file, String displayPath, Optional<Submitter> submitter, Content content) {
  private static final Pattern LIKELY_NAME =
      Pattern.compile("(?is).*(\\.json|_assignsubmission_).*");

  /**
   * The limit on lessons in all of one student's hand-ins together. It allows about 20 exports of
   * the bundled course.
   */
  private static final int MAX_LESSONS = 500;

  private static final int MAX_ANSWERS = 10_000;

  /** What a file was found to contain. */
  public sealed interface Content {}

  /** A valid hand-in, regardless of the file's name. */
  public record Work(HandIn handIn) implements Content {}

  /** A file that was intended as a hand-in, but cannot be read. */
  public record Damaged(int line, String reason) implements Content {}

  /** A file that is not a hand-in. */
  public record Other(String reason) implements Content {}

  /** Reads every file in a folder or a zip, or reads a single file. */
  public static List<Submission> in(Path root) {
    List<Submission> found = FileTree.read(root, new Download(root));
    Map<String, List<Submission>> byStudent =
        found.stream().collect(groupingBy(Submission::student));
    Map<String, String> refusals = new HashMap<>();
    byStudent.forEach(
        (student, files) -> excessIn(files).ifPresent(reason -> refusals.put(student, reason)));
    Set<String> reported = new HashSet<>();
    List<Submission> kept = new ArrayList<>();
    for (Submission file : found) {
      String refusal = refusals.get(file.student());
      if (refusal == null) {
        kept.add(file);
      } else if (reported.add(file.student())) {
        kept.add(new Submission(file.file, file.displayPath, file.submitter, tooLarge(refusal)));
      }
    }
    return kept;
  }

  /** Creates a {@link Submission} for each file below a root. */
  private record Download(Path root, String name) implements FileTree.Reader<Submission> {
    Download(Path root) {
      this(root, FileNames.of(root.toAbsolutePath().normalize()));
    }

    @Override
    public Optional<String> ownerOf(String path) {
      return Submitter.of(name, path).filter(Submitter::certain).map(Submitter::key);
    }

    @Override
    public Submission found(String path, byte[] bytes, long size) {
      return at(path, read(path, bytes, size));
    }

    @Override
    public Submission failed(String path, String reason) {
      return at(path, new Damaged(0, reason));
    }

    @Override
    public Submission refused(String path, String reason) {
      String advice = ". If it holds many students' work, grade it by itself";
      return at(path, tooLarge(reason + (ownerOf(path).isPresent() ? "" : advice)));
    }

    private Submission at(String path, Content content) {
      return new Submission(
          path.isEmpty() ? name : path,
          path.isEmpty() ? root.toString() : root + "/" + path,
          Submitter.of(name, path),
          content);
    }
  }

  private static Content tooLarge(String reason) {
    return new Damaged(
        0, "this submission is not graded, so ask for one exported file instead; it has " + reason);
  }

  /** Returns an error message if one student's hand-ins together exceed a limit. */
  private static Optional<String> excessIn(List<Submission> files) {
    List<StudentWork> lessons =
        files.stream()
            .flatMap(file -> file.handIn().stream())
            .flatMap(handIn -> handIn.lessons().stream())
            .toList();
    try {
      Limits.require(lessons.size(), MAX_LESSONS, "lessons in its hand-ins");
      Limits.require(
          lessons.stream().mapToLong(work -> work.entries().size() + work.drafts().count()).sum(),
          MAX_ANSWERS,
          "answers in its hand-ins");
      return Optional.empty();
    } catch (InputException tooMany) {
      return Optional.of(tooMany.reason());
    }
  }

  /**
   * Returns whether a file is a zip of submissions, as opposed to a zip with a course or a model.
   */
  public static boolean isDownload(Path file) {
    return Disk.extension(file).equals("zip")
        && Zips.containsText(
            file,
            LIKELY_NAME,
            (name, text) -> name.contains("_assignsubmission_") || HandIn.isDeclaredIn(text))
        && !Course.isCourse(file);
  }

  private static Content read(String path, byte[] bytes, long size) {
    String extension = path.toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
    String text = Encodings.decode(bytes).strip();
    if (text.isEmpty() && size == bytes.length && !extension.equals("json")) {
      return new Other("this file is empty");
    }
    boolean isNamed = HandIn.isDeclaredIn(text);
    if (isNamed && (text.startsWith("{\\rtf") || text.startsWith("<"))) {
      return new Damaged(
          0, "this is a hand-in pasted into a document; ask for the exported file itself");
    }
    if (!isNamed && !extension.equals("json") && !path.isEmpty()) {
      return new Other(
          Set.of("rar", "7z", "gz", "tgz", "tar", "xz").contains(extension)
              ? "Shadelab opens only zip archives; unpack this file, and grade again"
              : "this is not a hand-in; ask for the file that Lessons ▸ Export my work writes");
    }
    if (size > Limits.TEXT_BYTES) {
      return new Damaged(0, "this file is too large to be a hand-in");
    }
    try {
      return new Work(HandIn.parse(bytes));
    } catch (InputException error) {
      return new Damaged(error.line(), error.reason());
    }
  }

  public Optional<HandIn> handIn() {
    return content instanceof Work work ? Optional.of(work.handIn()) : Optional.empty();
  }

  /**
   * Returns the name that the student typed in the hand-in, or else the name that the platform
   * gave.
   */
  public String name() {
    return handIn()
        .map(HandIn::name)
        .filter(name -> !name.isBlank())
        .or(() -> submitter.map(Submitter::name))
        .orElse("");
  }

  /**
   * Returns a key that is the same for all of one student's files. It is based on the platform's
   * id, or else on the student's name.
   */
  String student() {
    String typed =
        Words.normalize(handIn().map(HandIn::name).orElse(""))
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s\\h]+", " ")
            .strip();
    return submitter
        .filter(Submitter::certain)
        .map(known -> "id " + known.key())
        .orElse(typed.isEmpty() ? "file " + displayPath : "name " + typed);
  }
}
