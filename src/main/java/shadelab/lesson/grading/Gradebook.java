package shadelab.lesson.grading;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import shadelab.support.InputException;
import shadelab.support.Numbers;
import shadelab.support.Words;

/** A platform's sheet, with a class's totals entered in one column. */
public final class Gradebook {
  /** Canvas's marks for a student who is excused, or was not set the assignment. */
  private static final Set<String> KEPT = Set.of("EX", "N/A");

  private final Roster roster;
  private final Roster.Column column;
  private final Assignment assignment;
  private final double maximum;
  private final Map<Integer, String> grades = new HashMap<>();
  private final List<String> absent = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  public Gradebook(Roster roster, Roster.Column column, ClassMarks marks, Assignment assignment) {
    this.roster = roster;
    this.column = column;
    this.assignment = assignment;
    maximum = maximum();
    if (assignment.outOf() <= 0) {
      throw new InputException(
          "these lessons have no task that earns points, so there is no total to enter");
    }
    warnings.addAll(roster.sheet().warnings());
    warnings.addAll(ClassWarnings.of(marks));
    Map<Roster.Student, List<ClassMarks.Entry>> work = new HashMap<>();
    for (ClassMarks.Entry entry : marks.entries()) {
      List<Roster.Student> owners = entry.source().submitter().map(this::owners).orElse(List.of());
      owners.forEach(owner -> work.computeIfAbsent(owner, unused -> new ArrayList<>()).add(entry));
      if (owners.isEmpty() && entry.source().handIn().isPresent()) {
        faults.add(
            entry.source().place()
                + ": not entered, since "
                + entry
                    .source()
                    .submitter()
                    .map(known -> "the sheet has nobody with the id " + known.id())
                    .orElse("its name has no student's id"));
      } else if (entry.status() == ClassMarks.Status.NOT_GRADED) {
        // Work on a lesson outside the assignment is only to be expected.
        if (entry.lesson().isEmpty()) {
          (entry.isFault() ? faults : warnings).add(entry.message());
        }
      }
    }
    if (work.isEmpty()) {
      throw new InputException(
          roster.sheet().file(),
          0,
          "no id in the hand-ins' file names is in this sheet; take the zip and the sheet from the"
              + " same assignment, and do not rename the files");
    }
    roster.students().forEach(student -> enter(student, work.getOrDefault(student, List.of())));
  }

  /** Moodle names a group's files by the group, with a number that is no participant's. */
  private List<Roster.Student> owners(Submitter submitter) {
    List<Roster.Student> members =
        roster.students().stream()
            .filter(
                student ->
                    !student.group().isEmpty() && Words.same(student.group(), submitter.name()))
            .toList();
    return members.isEmpty()
        ? roster.students().stream().filter(student -> student.id().equals(submitter.id())).toList()
        : members;
  }

  private void enter(Roster.Student student, List<ClassMarks.Entry> work) {
    String before = roster.sheet().cell(student.row(), column.index());
    boolean hasMarks = assignment.isAttemptedIn(work);
    Optional<ClassMarks.Entry> unknown =
        work.stream()
            .filter(
                entry ->
                    entry.status() == ClassMarks.Status.NOT_GRADED && !entry.lesson().isEmpty())
            .findFirst();
    if (KEPT.contains(before.toUpperCase(Locale.ROOT))) {
      if (hasMarks) {
        warnings.add(
            student.name()
                + " handed in work, but keeps the "
                + Words.quote(before)
                + " that the sheet has");
      }
    } else if (work.stream().allMatch(entry -> entry.source().handIn().isEmpty())) {
      absent.add(student.name());
    } else if (!hasMarks && unknown.isPresent()) {
      faults.add(unknown.orElseThrow().message());
    } else {
      grades.put(student.row(), written(maximum * assignment.total(work) / assignment.outOf()));
      if (!hasMarks) {
        warnings.add(student.name() + " gets 0, having handed in no work on these lessons");
      }
    }
  }

  private double maximum() {
    // Where there are two signs, the first groups thousands.
    String plain =
        Normalizer.normalize(column.maximum(), Normalizer.Form.NFKC)
            .replaceAll("[ ']|[.,](?=.*[.,])", "")
            .replace(',', '.');
    if (!plain.matches("\\d{1,9}(\\.\\d{1,9})?([eE][-+]?0?\\d)?")
        || Double.parseDouble(plain) == 0) {
      throw roster
          .sheet()
          .error(
              column.maximumRow(),
              "the maximum for "
                  + Words.quote(column.heading())
                  + " is "
                  + Words.quote(column.maximum())
                  + "; it must be a number above 0");
    }
    return Double.parseDouble(plain);
  }

  /** Both platforms show two decimals, and Moodle passes over a grade above the maximum. */
  private String written(double grade) {
    String text = Numbers.fixed(Math.min(grade, Math.floor(maximum * 100 + 1e-6) / 100), 2);
    return roster.sheet().separator() == ';' || column.maximum().matches(".*,\\d+")
        ? text.replace('.', ',')
        : text;
  }

  public byte[] bytes() {
    return roster.sheet().with(column.index(), grades);
  }

  /** The names of those who handed in nothing that could be read. */
  public List<String> absent() {
    return absent;
  }

  /** Work that was handed in, and is not in the sheet. */
  public List<String> faults() {
    return faults.stream().distinct().toList();
  }

  public List<String> warnings() {
    return warnings.stream().distinct().toList();
  }

  public String summary() {
    int replaced = replaced();
    return "Grades for "
        + grades.size()
        + " of "
        + Words.plural(roster.students().size(), "student")
        + " under "
        + Words.quote(column.heading())
        + ": "
        + Numbers.brief(assignment.outOf(), 9)
        + " points in "
        + Words.plural(assignment.lessons().size(), "lesson")
        + " count as "
        + Numbers.exact(maximum)
        + "."
        + (replaced == 0
            ? ""
            : " This changes " + Words.plural(replaced, "grade") + " that the sheet had.");
  }

  private int replaced() {
    return (int)
        grades.entrySet().stream()
            .filter(
                grade -> {
                  String before = roster.sheet().cell(grade.getKey(), column.index());
                  return !before.isEmpty() && !shortest(before).equals(shortest(grade.getValue()));
                })
            .count();
  }

  /** A spreadsheet drops the zeros after the decimal sign. */
  private static String shortest(String number) {
    return number.replace(',', '.').replaceFirst("\\.0*$|(\\.\\d*?)0+$", "$1");
  }
}
