package shadelab.lesson.grading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A student, as a learning platform names them in the files of its download.
 *
 * @param id the number that the platform's gradebook has for them
 * @param certain whether no other way of naming files would look like this
 */
public record Submitter(String name, String id, boolean certain) {
  /** A folder, or the start of a file's name: {@code Ada Byron_1001_assignsubmission_file}. */
  private static final Pattern MOODLE =
      Pattern.compile("(?s)(.*?)_(\\d{1,18})_assignsubmission_.*");

  /** The user's id and then the upload's: {@code byronada_LATE_4711_998877_work.json}. */
  private static final Pattern CANVAS =
      Pattern.compile("(?is)([^\\s.]*?)(?:_late)?_(\\d{1,18})_(?:(\\d+)_.+|(?:text|link)\\.html)");

  /**
   * From the outermost name that a platform gave, since the student chose those inside it.
   *
   * @param root the name of what was given to grade, which may be one student's file or folder
   * @param path from there
   */
  static Optional<Submitter> of(String root, String path) {
    List<String> names = List.of((path.isEmpty() ? root : path).split("/"));
    return Stream.concat(
            moodle(root).stream(),
            IntStream.range(0, names.size())
                .boxed()
                .flatMap(
                    i -> {
                      String name = names.get(i);
                      boolean isFile = i == names.size() - 1 || name.contains(".");
                      return moodle(name).or(() -> canvas(name).filter(unused -> isFile)).stream();
                    }))
        .findFirst();
  }

  private static Optional<Submitter> moodle(String name) {
    Matcher found = MOODLE.matcher(name);
    return found.matches()
        ? Optional.of(new Submitter(found.group(1), found.group(2), true))
        : Optional.empty();
  }

  /** Short numbers may as well be a date or a week, as in {@code lab_1_2_ada.json}. */
  private static Optional<Submitter> canvas(String name) {
    Matcher found = CANVAS.matcher(name);
    return found.matches()
        ? Optional.of(
            new Submitter(
                found.group(1),
                found.group(2),
                found.group(3) == null || found.group(3).length() > 2))
        : Optional.empty();
  }
}
