package shadelab.lesson.grading;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.format.file.Sheet;
import shadelab.support.InputException;
import shadelab.support.Words;

/** The students in a platform's sheet, and the columns that could take their marks. */
public record Roster(Sheet sheet, List<Student> students, List<Column> columns) {
  /** Moodle's word for a participant, in any language, and their number. */
  private static final Pattern PARTICIPANT = Pattern.compile("\\D*\\p{L}\\D*(\\d{1,18})");

  /** Canvas ends an assignment's heading with its id. */
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(.*?) ?\\((\\d+)\\)");

  /** {@code group} is empty unless Moodle takes one hand-in from each group. */
  public record Student(int row, String id, String name, String group) {}

  /**
   * A column of marks, whose maximum stands in the sheet as {@code maximum}, on {@code maximumRow}.
   */
  public record Column(int index, String heading, String maximum, int maximumRow) {
    private Stream<String> names() {
      Matcher parts = ASSIGNMENT.matcher(heading);
      return parts.matches()
          ? Stream.of(heading, parts.group(1), parts.group(2))
          : Stream.of(heading);
    }
  }

  /** Moodle's grading worksheet, or Canvas's gradebook export. */
  public static Roster read(Path file) {
    Sheet sheet = Sheet.read(file);
    return rows(sheet, 0)
        .limit(20)
        .flatMap(header -> canvas(sheet, header).or(() -> moodle(sheet, header)).stream())
        .findFirst()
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
   * The column by its heading, or an assignment's by its title or its id. Empty means the only one.
   */
  public Column column(String name) {
    String wanted = Words.composed(name.strip());
    List<Column> found =
        Stream.<Predicate<String>>of(
                wanted::equals, one -> wanted.isEmpty() || Words.same(one, wanted))
            .map(
                test ->
                    columns.stream()
                        .filter(column -> column.names().map(Words::composed).anyMatch(test))
                        .toList())
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (found.size() != 1) {
      throw new InputException(
          sheet.file(),
          0,
          (found.isEmpty()
                  ? "no column of marks is called " + Words.quote(name)
                  : "several columns could take the marks")
              + "; choose from "
              + (found.isEmpty() ? columns : found)
                  .stream().map(column -> Words.quote(column.heading())).collect(joining(", "))
              + " with --column");
    }
    return found.get(0);
  }

  private static Optional<Roster> canvas(Sheet sheet, int header) {
    int id = headed(sheet, header, "ID");
    Optional<Integer> points =
        rows(sheet, header + 1)
            .filter(row -> headed(sheet, row, "Points Possible") >= 0)
            .findFirst();
    if (id < 0 || points.isEmpty()) {
      return Optional.empty();
    }
    int possible = points.orElseThrow();
    List<Column> columns =
        indices(sheet, header)
            .filter(
                i ->
                    ASSIGNMENT.matcher(sheet.cell(header, i)).matches()
                        && !sheet.cell(possible, i).startsWith("("))
            .map(i -> new Column(i, sheet.cell(header, i), sheet.cell(possible, i), possible))
            .toList();
    if (columns.isEmpty()) {
      throw sheet.error(
          header, "this gradebook has no assignment; publish it in Canvas, and export again");
    }
    int name = Math.max(headed(sheet, header, "Student"), headed(sheet, header, "LastName"));
    int firstName = headed(sheet, header, "FirstName");
    return Optional.of(
        new Roster(
            sheet,
            rows(sheet, header + 1)
                .filter(row -> !sheet.cell(row, id).isEmpty())
                .map(
                    row ->
                        new Student(
                            row,
                            digits(sheet.cell(row, id)),
                            sheet.cell(row, name)
                                + (firstName < 0 ? "" : ", " + sheet.cell(row, firstName)),
                            ""))
                .toList(),
            columns));
  }

  /** The headings are in the teacher's language, so in any but English the cells' look decides. */
  private static Optional<Roster> moodle(Sheet sheet, int header) {
    int named = headed(sheet, header, "Identifier");
    int id =
        named >= 0
            ? named
            : indices(sheet, header)
                .filter(i -> !sheet.cell(header, i).isEmpty())
                .findFirst()
                .orElse(0);
    List<Integer> body =
        rows(sheet, header + 1)
            .filter(row -> PARTICIPANT.matcher(sheet.cell(row, id)).matches())
            .toList();
    if (body.isEmpty()
        || !rows(sheet, header + 1).findFirst().equals(Optional.of(body.get(0)))
        || PARTICIPANT.matcher(sheet.cell(header, id)).matches()) {
      return Optional.empty();
    }
    // The maximum follows the grade, is the same for everyone, and is the last number on a row.
    int maximum =
        headed(sheet, header, "Maximum Grade") >= 0
            ? headed(sheet, header, "Maximum Grade")
            : indices(sheet, header)
                .filter(
                    i ->
                        sheet.cell(body.get(0), i).matches("\\d[\\d.,]*")
                            && body.stream().map(row -> sheet.cell(row, i)).distinct().count() == 1)
                .reduce((earlier, later) -> later)
                .orElse(-1);
    boolean isNamed =
        headed(sheet, header, "Maximum Grade") >= 0 && headed(sheet, header, "Grade") >= 0;
    if ((!isNamed && maximum < id + 2) || headed(sheet, header, "Scale") >= 0) {
      throw sheet.error(
          header,
          "this worksheet has no maximum grade; in Moodle, set the assignment's grade type to"
              + " Point");
    }
    int grade = headed(sheet, header, "Grade") >= 0 ? headed(sheet, header, "Grade") : maximum - 1;
    int group = headed(sheet, header, "Group");
    // With anonymous marking, the status comes where the name would.
    int name =
        headed(sheet, header, "Full name") >= 0
            ? headed(sheet, header, "Full name")
            : named < 0 ? id + 1 : id;
    return Optional.of(
        new Roster(
            sheet,
            body.stream()
                .map(
                    row ->
                        new Student(
                            row,
                            digits(sheet.cell(row, id)),
                            sheet.cell(row, name),
                            sheet.cell(row, group)))
                .toList(),
            List.of(
                new Column(
                    grade,
                    sheet.cell(header, grade),
                    sheet.cell(body.get(0), maximum),
                    body.get(0)))));
  }

  /** An id, less its word, its grouping, and any decimals that a spreadsheet gave it. */
  private static String digits(String cell) {
    return cell.replaceFirst("[.,]00?$", "").replaceAll("^\\D+|[,. ']", "");
  }

  /** The rows from one on that are not blank. */
  private static Stream<Integer> rows(Sheet sheet, int from) {
    return IntStream.range(from, sheet.rows().size())
        .filter(row -> !String.join("", sheet.rows().get(row)).isBlank())
        .boxed();
  }

  private static Stream<Integer> indices(Sheet sheet, int row) {
    return IntStream.range(0, sheet.rows().get(row).size()).boxed();
  }

  private static int headed(Sheet sheet, int row, String heading) {
    return indices(sheet, row)
        .filter(i -> Words.same(sheet.cell(row, i), heading))
        .findFirst()
        .orElse(-1);
  }
}
