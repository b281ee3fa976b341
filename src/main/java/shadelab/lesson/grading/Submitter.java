package shadelab.lesson.grading;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A student or a group, as a learning platform names them in the files of its download.
 *
 * @param readings one, or two if a Canvas name can be split in two ways; the likelier comes first
 * @param certain whether no other way of naming files would look like this
 */
public record Submitter(Platform platform, List<Reading> readings, boolean certain) {
  /**
   * A folder, or the start of a file's name: {@code Ada Byron_1001_assignsubmission_file}. The
   * default group has no number.
   */
  private static final Pattern MOODLE =
      Pattern.compile("(?s)(.*?)(?:_(\\d{1,18}))?_assignsubmission_.*");

  /** The user's id and then the upload's: {@code byronada_LATE_4711_998877_work.json}. */
  private static final Pattern CANVAS =
      Pattern.compile(
          "(?is)([^\\s.]*?)(?:_late)?_(\\d{1,18})_(?:(\\d{1,18})_(.+)|(?:text|link)\\.html)");

  /** With anonymous grading, five random letters or digits stand in for the name and the id. */
  private static final Pattern CANVAS_ANONYMOUS =
      Pattern.compile("(?s)(?:LATE_)?(anon_\\p{Alnum}{5})_(?:\\d+_.+|(?:text|link)\\.html)");

  private static final Pattern THIRD_NUMBER = Pattern.compile("(?s)(\\d{1,18})_.+");
  private static final Pattern INNER_NUMBER = Pattern.compile("_\\d+_");

  /** A learning platform. */
  public enum Platform {
    MOODLE,
    CANVAS
  }

  /**
   * A name, and the number that goes with it.
   *
   * @param id a student's number in the gradebook, or a Moodle group's own number; empty for
   *     Moodle's default group and for Canvas's anonymous grading
   */
  public record Reading(String name, String id) {}

  public String name() {
    return readings.get(0).name();
  }

  public String id() {
    return readings.get(0).id();
  }

  /** The same for all files of one submission. The id alone is enough if it is beyond doubt. */
  String key() {
    return platform + " " + id() + (id().isEmpty() || readings.size() > 1 ? " " + name() : "");
  }

  /**
   * From the outermost name that a platform gave, since the student chose those inside it.
   *
   * @param root the name of what was given to grade, which may be one student's file or folder
   * @param path from there
   */
  static Optional<Submitter> of(String root, String path) {
    List<String> names = List.of((path.isEmpty() ? root : path).split("/"));
    Optional<Submitter> found = moodle(root);
    for (int i = 0; i < names.size() && found.isEmpty(); i++) {
      String name = names.get(i);
      boolean isFile = i == names.size() - 1 || name.contains(".");
      found = moodle(name).or(() -> canvas(name).filter(unused -> isFile));
    }
    return found;
  }

  /**
   * Moodle writes no underscore in a name. So a number before the name means a Canvas file, to
   * which a student has given a name in Moodle's form.
   */
  private static Optional<Submitter> moodle(String name) {
    Matcher found = MOODLE.matcher(name);
    return found.matches() && !INNER_NUMBER.matcher(found.group(1) + "_").find()
        ? Optional.of(
            new Submitter(
                Platform.MOODLE,
                List.of(new Reading(found.group(1), requireNonNullElse(found.group(2), ""))),
                true))
        : Optional.empty();
  }

  private static Optional<Submitter> canvas(String name) {
    Matcher anonymous = CANVAS_ANONYMOUS.matcher(name);
    if (anonymous.matches()) {
      return Optional.of(
          new Submitter(Platform.CANVAS, List.of(new Reading(anonymous.group(1), "")), true));
    }
    Matcher found = CANVAS.matcher(name);
    if (!found.matches()) {
      return Optional.empty();
    }
    Reading first = new Reading(found.group(1), found.group(2));
    if (found.group(3) == null) {
      return Optional.of(new Submitter(Platform.CANVAS, List.of(first), true));
    }
    // In team_2_4713_998878_work.json, either the name ends in a number or the student's own name
    // for the file starts with one. A site has more uploads than users, so an upload's id is the
    // larger.
    String second = found.group(3);
    Matcher third = THIRD_NUMBER.matcher(found.group(4));
    if (third.matches()
        && name.startsWith(first.name() + "_" + first.id())
        && isLongEnough(third.group(1))
        && Long.parseLong(third.group(1)) > Long.parseLong(second)) {
      Reading other = new Reading(first.name() + "_" + first.id(), second);
      return Optional.of(
          new Submitter(
              Platform.CANVAS,
              isLongEnough(first.id()) ? List.of(first, other) : List.of(other, first),
              true));
    }
    return Optional.of(new Submitter(Platform.CANVAS, List.of(first), isLongEnough(second)));
  }

  /** A short number may as well be a week or a group, as in {@code lab_1_2_ada.json}. */
  private static boolean isLongEnough(String id) {
    return id.length() > 2;
  }
}
