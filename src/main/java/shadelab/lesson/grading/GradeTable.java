package shadelab.lesson.grading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadelab.format.file.Csv;
import shadelab.format.file.Disk;
import shadelab.lesson.work.HandIn;
import shadelab.lesson.work.StudentWork;
import shadelab.support.InputException;
import shadelab.support.Numbers;
import shadelab.support.Words;

/** Grades a folder of hand-ins into a table: a row to each task, or with totals to each lesson. */
public final class GradeTable {
  private final Grader grader;
  private final boolean totals;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  public GradeTable(Grader grader, boolean totals) {
    this.grader = grader;
    this.totals = totals;
    rows.add(
        Stream.concat(
                Stream.of("file", "name", "lesson"),
                (totals
                        ? List.<String>of()
                        : List.of("step", "task", "question", "answer", "result"))
                    .stream())
            .collect(Collectors.toCollection(ArrayList::new)));
    rows.get(0).addAll(List.of("points", "out of", "detail"));
  }

  /** Adds a hand-in, or every .json file in a folder and the folders in it. */
  public void add(Path path) {
    add(path, String.valueOf(path.getFileName()), 0);
  }

  public boolean isEmpty() {
    return rows.size() == 1;
  }

  /**
   * The table as Excel wants it. Where decimals have a comma, Excel wants semicolons between cells.
   */
  public String csv(char separator) {
    return Csv.BYTE_ORDER_MARK + Csv.write(rows, separator);
  }

  /** What could not be graded. Each has a row too, so that nobody is silently left out. */
  public List<String> faults() {
    return faults;
  }

  private void add(Path path, String name, int depth) {
    if (Files.isDirectory(path)) {
      Disk.list(path).stream()
          .filter(
              entry -> Files.isDirectory(entry) ? depth < 3 : Disk.extension(entry).equals("json"))
          .forEach(
              entry -> add(entry, (depth == 0 ? "" : name + "/") + entry.getFileName(), depth + 1));
      return;
    }
    try {
      HandIn handIn = HandIn.read(path);
      if (handIn.lessons().isEmpty()) {
        addRow(
            List.of(name, handIn.name(), ""),
            List.of("", "", "", "", "missing"),
            List.of("0", "", "the file holds no work"));
      }
      Set<String> graded = new HashSet<>();
      handIn.lessons().stream()
          .filter(work -> graded.add(work.lesson()))
          .forEach(work -> add(path, List.of(name, handIn.name(), work.lesson()), work));
    } catch (InputException fault) {
      addFault(List.of(name, "", ""), fault);
    }
  }

  private void add(Path file, List<String> who, StudentWork work) {
    try {
      List<Grader.Mark> marks = grader.grade(work);
      if (totals) {

        addRow(
            who,
            List.of(),
            List.of(
                Numbers.brief(marks.stream().mapToDouble(Grader.Mark::points).sum(), 9),
                Numbers.brief(marks.stream().mapToDouble(Grader.Mark::outOf).sum(), 9),
                remarks(marks)));
      } else {
        marks.forEach(
            mark ->
                addRow(
                    who,
                    List.of(
                        mark.step(),
                        Words.key(mark.task()),
                        mark.prompt(),
                        mark.answer(),
                        Words.key(mark.result())),
                    List.of(
                        Numbers.brief(mark.points(), 9),
                        Numbers.brief(mark.outOf(), 9),
                        mark.detail())));
      }
    } catch (InputException fault) {
      addFault(who, fault.at(file, 0));
    }
  }

  private static String remarks(List<Grader.Mark> marks) {
    long unread = marks.stream().filter(mark -> mark.result() == Grader.Result.UNMARKED).count();
    long gone = marks.stream().filter(mark -> mark.result() == Grader.Result.GONE).count();
    return Stream.of(
            unread == 0 ? "" : Words.plural(unread, "written answer") + " to read",
            gone == 0 ? "" : Words.plural(gone, "answer") + " to what the lesson no longer asks")
        .filter(remark -> !remark.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private void addFault(List<String> who, InputException fault) {
    faults.add(fault.text());
    addRow(who, List.of("", "", "", "", "not graded"), List.of("", "", fault.reason()));
  }

  private void addRow(List<String> who, List<String> task, List<String> score) {
    rows.add(
        Stream.of(who, totals ? List.<String>of() : task, score).flatMap(List::stream).toList());
  }
}
