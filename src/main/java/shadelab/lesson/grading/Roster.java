package shadelab.lesson.grading;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.io.file.Sheet;

/**
 * The students in a sheet from Moodle or Canvas, and the columns in which their grades could be
 * entered.
 *
 * @param groupColumns the columns of a Moodle worksheet that could contain each student's group
 */
public record Roster(
    Sheet sheet,
    Submitter.Platform platform,
    List<Student> students,
    List<Column> columns,
    List<Integer> groupColumns) {
  /**
   * The number of rows that are searched for the headings, because someone may have typed a title
   * or a note above them.
   */
  static final int MAX_ROWS_ABOVE_HEADER = 20;

  /**
   * A yes-or-no fact about a row. The fact is unknown if the sheet omits it or uses unrecognised
   * words.
   */
  public enum Fact {
    YES,
    NO,
    UNKNOWN
  }

  /**
   * One student's row.
   *
   * @param identifier the cell that contains the id, such as {@code Participant 1001}
   * @param status Moodle's text for the state of the submission, or an empty string
   * @param locked whether the platform will reject a new grade
   */
  public record Student(
      int row, String identifier, String name, String status, Fact draft, Fact locked) {
    /**
     * Returns the numeric id. The leading word is removed, as are any thousands separators or
     * decimals that a spreadsheet added.
     */
    public String id() {
      return identifier.replaceFirst("[.,]00?$", "").replaceAll("^\\D+|[,. ']", "");
    }
  }

  /**
   * A column for grades.
   *
   * @param aliases other names by which the instructor may choose the column
   * @param maximum the text of the cell that gives the maximum grade
   * @param maximumRow the row of that cell
   */
  public record Column(
      int index, String heading, List<String> aliases, String maximum, int maximumRow) {
    private Stream<String> names() {
      return Stream.concat(Stream.of(heading), aliases.stream());
    }
  }

  /** Reads Moodle's grading worksheet or Canvas's gradebook export. */
  public static Roster read(Path file) {
    Sheet sheet = Sheet.read(file);
    return CanvasExport.read(sheet)
        .or(() -> MoodleWorksheet.read(sheet))
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    1,
                    "this is neither Moodle's grading worksheet, whose rows start like `Participant"
                        + " 1001`, nor Canvas's gradebook export, which has a column `ID` and a row"
                        + " `Points Possible`"));
  }

  /**
   * Finds a column by its heading, or by its assignment's title or id. An empty name selects the
   * only column, if there is exactly one.
   */
  public Column column(String name) {
    String wanted = Words.normalize(name.strip());
    List<Column> found =
        Stream.<Predicate<String>>of(
                wanted::equals,
                candidate -> wanted.isEmpty() || Words.equalsLoosely(candidate, wanted))
            .map(
                test ->
                    columns.stream()
                        .filter(column -> column.names().map(Words::normalize).anyMatch(test))
                        .toList())
            .filter(matches -> !matches.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (found.size() != 1) {
      throw new InputException(
          sheet.file(),
          0,
          (found.isEmpty()
                  ? "no grade column is called " + Words.quote(name)
                  : "several columns could hold the grades")
              + "; choose from "
              + (found.isEmpty() ? columns : found)
                  .stream().map(column -> Words.quote(column.heading())).collect(joining(", "))
              + " with --column");
    }
    return found.get(0);
  }
}
