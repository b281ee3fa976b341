package shadelab.lesson.grading;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.base.Words;

/** Enters a class's totals in one column of a sheet from Moodle or Canvas. */
public final class Gradebook {
  /**
   * The values that are never overwritten. Canvas uses them for a student who is excused, or who
   * was not given the assignment.
   */
  private static final Set<String> PRESERVED_GRADES = Set.of("EX", "N/A");

  private final Roster roster;
  private final Roster.Column column;
  private final Assignment assignment;
  private final double maximum;
  private final Map<Integer, String> grades = new HashMap<>();
  private final List<String> absent = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /**
   * Whether any submission is from a Canvas group. The download does not name the group's other
   * members.
   */
  private boolean hidesGroups;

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
    Map<Roster.Student, List<ClassMarks.Entry>> work = distribute(marks);
    roster.students().forEach(student -> enter(student, work.getOrDefault(student, List.of())));
    warnings.addAll(unchecked());
  }

  /** Assigns each entry to the students who own it, and reports entries whose owner is unknown. */
  private Map<Roster.Student, List<ClassMarks.Entry>> distribute(ClassMarks marks) {
    Owners owners =
        new Owners(
            roster,
            marks.entries().stream()
                .flatMap(entry -> entry.source().submitter().stream())
                .toList());
    Map<Roster.Student, List<ClassMarks.Entry>> work = new HashMap<>();
    for (ClassMarks.Entry entry : marks.entries()) {
      Owners.Match match = owners.of(entry.source().submitter());
      if (match instanceof Owners.Found found) {
        found
            .students()
            .forEach(owner -> work.computeIfAbsent(owner, unused -> new ArrayList<>()).add(entry));
        found.note().ifPresent(warnings::add);
        hidesGroups |= found.note().isPresent() && roster.platform() == Submitter.Platform.CANVAS;
      } else if (entry.source().handIn().isPresent()) {
        errors.add(
            entry.source().displayPath()
                + ": no grade is entered, because "
                + ((Owners.Unsure) match).reason());
      }
      if (entry.status() == ClassMarks.Status.NOT_GRADED && entry.lesson().isEmpty()) {
        (entry.isFailure() ? errors : warnings).add(entry.message());
      }
    }
    if (work.isEmpty()) {
      throw new InputException(
          roster.sheet().file(),
          0,
          "Shadelab cannot match any submission to a student in this sheet; download the zip and"
              + " the sheet from the same assignment, and do not rename the files"
              + (errors.isEmpty() ? "" : ". For example, " + errors.get(0)));
    }
    return work;
  }

  private void enter(Roster.Student student, List<ClassMarks.Entry> work) {
    String before = roster.sheet().cell(student.row(), column.index());
    boolean hasMarks = assignment.isAttemptedIn(work);
    // Ungraded work on a lesson outside the assignment is normal. It is reported only if the
    // student has no graded work.
    Optional<ClassMarks.Entry> ungraded =
        work.stream()
            .filter(entry -> !entry.lesson().isEmpty())
            .filter(entry -> entry.status() == ClassMarks.Status.NOT_GRADED)
            .filter(entry -> !hasMarks || assignment.includes(entry.lesson()))
            .findFirst()
            .or(() -> work.stream().filter(entry -> isLostToAnother(entry, work)).findFirst());
    String grade = formatGrade(maximum * assignment.total(work) / assignment.outOf());
    if (PRESERVED_GRADES.contains(before.toUpperCase(Locale.ROOT))) {
      if (hasMarks) {
        warnings.add(
            student.name()
                + " handed in work, but the sheet's existing grade "
                + Words.quote(before)
                + " is not changed");
      }
    } else if (work.stream().allMatch(entry -> entry.source().handIn().isEmpty())) {
      absent.add(student.name());
    } else if (ungraded.isPresent()) {
      errors.add(ungraded.orElseThrow().message() + "; no grade is entered for " + student.name());
    } else if (student.locked() == Roster.Fact.YES) {
      warnings.add(
          student.name()
              + " earned "
              + grade
              + ", which is not entered, because the grade is locked or overridden in Moodle's"
              + " gradebook");
    } else {
      grades.put(student.row(), grade);
      if (!hasMarks) {
        warnings.add(student.name() + " gets 0, because the hand-in has no work on these lessons");
      }
      if (student.draft() == Roster.Fact.YES) {
        warnings.add(
            student.name()
                + " gets "
                + grade
                + " for a draft that was never submitted in Moodle; clear the grade if drafts do"
                + " not count");
      }
    }
  }

  /**
   * Returns whether an entry was superseded by a file that could not be assigned to the same
   * student.
   */
  private boolean isLostToAnother(ClassMarks.Entry entry, List<ClassMarks.Entry> work) {
    return entry.status() == ClassMarks.Status.SUPERSEDED
        && assignment.includes(entry.lesson())
        && work.stream()
            .noneMatch(other -> assignment.counts(other) && other.lesson().equals(entry.lesson()));
  }

  /**
   * Returns warnings about the facts that could not be checked for the rows that received a grade.
   */
  private List<String> unchecked() {
    List<Roster.Student> graded =
        roster.students().stream().filter(student -> grades.containsKey(student.row())).toList();
    List<String> found = new ArrayList<>();
    graded.stream()
        .filter(student -> student.draft() == Roster.Fact.UNKNOWN)
        .collect(groupingBy(Roster.Student::status, TreeMap::new, toList()))
        .forEach(
            (status, students) ->
                found.add(
                    "Shadelab could not check whether the work of "
                        + Words.joinWithAnd(students.stream().map(Roster.Student::name).toList(), 5)
                        + " is only a draft, because "
                        + (status.isEmpty()
                            ? "it did not recognize any status in the worksheet"
                            : "it does not know the status " + Words.quote(status))
                        + "; check this in Moodle"));
    if (graded.stream().anyMatch(student -> student.locked() == Roster.Fact.UNKNOWN)) {
      found.add(
          "Shadelab could not check for locked grades, because it does not know this worksheet's"
              + " words for yes and no; Moodle skips a locked grade when you upload");
    }
    if (roster.platform() == Submitter.Platform.CANVAS
        && !CanvasExport.isImportable(column.heading())) {
      found.add(
          "Canvas will not recognize the heading "
              + Words.quote(column.heading())
              + " because of its brackets; choose the existing assignment when the import asks");
    }
    return found;
  }

  private double maximum() {
    // If the number has two separators, the first is a thousands separator.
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

  /**
   * Formats a grade with two decimal places, as both platforms show it. The grade is clamped,
   * because Moodle skips a grade above the maximum. A decimal point is always used, because both
   * platforms read it in every language, whereas an English Moodle reads 2,5 as 2.
   */
  private String formatGrade(double grade) {
    return Numbers.fixed(Math.min(grade, Math.floor(maximum * 100 + 1e-6) / 100), 2);
  }

  public byte[] bytes() {
    return roster.sheet().bytesWithColumn(column.index(), grades);
  }

  /** Returns the names of the students who have no readable hand-in. */
  public List<String> absent() {
    return absent;
  }

  /**
   * Returns a phrase that describes the students in {@link #absent}. The phrase completes "Students
   * with".
   */
  public String absence() {
    return hidesGroups ? "no hand-in of their own, though their group may have one" : "no hand-in";
  }

  /** Returns instructions for uploading the filled sheet. Canvas needs no instructions. */
  public Optional<String> uploadAdvice() {
    return roster.platform() == Submitter.Platform.CANVAS
        ? Optional.empty()
        : Optional.of(
            "When you upload the worksheet, tick `Allow updating records that have been modified"
                + " more recently in Moodle than in the spreadsheet`. Otherwise Moodle may skip"
                + " students who already have a grade."
                + (roster.sheet().separator() == ';' ? " Choose semicolon as the separator." : ""));
  }

  /**
   * Returns a message for each piece of work that was handed in, but could not be entered in the
   * sheet.
   */
  public List<String> errors() {
    return errors.stream().distinct().toList();
  }

  public List<String> warnings() {
    return warnings.stream().distinct().toList();
  }

  public String summary() {
    int replaced = replaced();
    return "Grades are entered for "
        + grades.size()
        + " of "
        + Words.plural(roster.students().size(), "student")
        + " under "
        + Words.quote(column.heading())
        + ": "
        + Numbers.brief(assignment.outOf(), 9)
        + " points in "
        + Words.plural(assignment.lessons().size(), "lesson")
        + " are scaled to a maximum grade of "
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
                  return !before.isEmpty()
                      && !withoutTrailingZeros(before)
                          .equals(withoutTrailingZeros(grade.getValue()));
                })
            .count();
  }

  /**
   * Removes trailing zeros after the decimal separator, as a spreadsheet does, so that grades can
   * be compared.
   */
  private static String withoutTrailingZeros(String number) {
    return number.replace(',', '.').replaceFirst("\\.0*$|(\\.\\d*?)0+$", "$1");
  }
}
