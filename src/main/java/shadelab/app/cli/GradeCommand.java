package shadelab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shadelab.base.InputException;
import shadelab.io.file.Disk;
import shadelab.io.file.FileFinder;
import shadelab.lesson.file.Course;
import shadelab.lesson.grading.Assignment;
import shadelab.lesson.grading.ClassMarks;
import shadelab.lesson.grading.ClassWarnings;
import shadelab.lesson.grading.GradeTable;
import shadelab.lesson.grading.Gradebook;
import shadelab.lesson.grading.Grader;
import shadelab.lesson.grading.Roster;
import shadelab.lesson.grading.Submission;

/** The {@code grade} command, which writes a table of marks or fills in a gradebook. */
@Command(
    description =
        "Grade hand-ins, and write the points as CSV. Each goal is measured again, and each shader"
            + " is run again.")
final class GradeCommand extends Subcommand {
  @Parameters(
      paramLabel = "ZIP_OR_FOLDER",
      arity = "1..*",
      description = "The zip that Moodle or Canvas gives, folders of hand-ins, or single files.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--lessons",
      paramLabel = "LESSON_OR_FOLDER",
      description = "Your own lessons. The bundled lessons are always included. May be repeated.")
  List<String> courses = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.csv",
      description = "Where to write the table (default: standard output).")
  @Nullable String output;

  @Option(
      names = "--totals",
      description = "Write one row for each student and lesson, instead of one row for each task.")
  boolean totals;

  @Option(
      names = "--semicolons",
      description =
          "Separate the columns with semicolons, for Excel in regions that use a decimal comma.")
  boolean semicolons;

  @Option(
      names = "--gradebook",
      paramLabel = "SHEET.csv",
      description = "Fill in Moodle's grading worksheet or Canvas's gradebook export.")
  @Nullable String gradebook;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The assignment to fill in, if the gradebook has several assignments.")
  String column = "";

  @Override
  public Integer call() {
    if (gradebook != null && output == null) {
      throw wrongUsage("--gradebook needs -o, which names the copy that has the grades");
    }
    Optional.ofNullable(output).ifPresent(name -> output(name, "csv"));
    List<Course> given = courses.stream().map(FileFinder::fromCommandLine).map(Course::of).toList();
    Grader grader = new Grader(Stream.concat(Stream.of(Course.bundled()), given.stream()).toList());

    if (gradebook != null) {
      return fill(
          Roster.read(FileFinder.fromCommandLine(gradebook)),
          given.isEmpty() ? List.of(Course.bundled()) : given,
          grader);
    }
    if (!column.isEmpty()) {
      throw wrongUsage("--column needs --gradebook");
    }
    ClassMarks marks = ClassMarks.of(submissions(), grader);
    write(GradeTable.csv(marks, totals, semicolons ? ';' : ',').getBytes(UTF_8));
    marks.entries().stream()
        .filter(entry -> entry.status() == ClassMarks.Status.NOT_GRADED)
        .forEach(entry -> err().println((entry.isFailure() ? "" : "warning: ") + entry.message()));
    ClassWarnings.of(marks).forEach(warning -> err().println("warning: " + warning));
    return marks.entries().stream().anyMatch(ClassMarks.Entry::isFailure) ? 1 : 0;
  }

  private int fill(Roster roster, List<Course> counted, Grader grader) {
    Roster.Column target = roster.column(column);
    Assignment assignment = Assignment.of(counted, grader);
    Gradebook filled =
        new Gradebook(roster, target, ClassMarks.of(submissions(), grader), assignment);
    write(filled.bytes());
    if (semicolons && roster.sheet().separator() != ';') {
      err()
          .println("warning: --semicolons is ignored, because a gradebook keeps its own separator");
    }
    filled.warnings().forEach(warning -> err().println("warning: " + warning));
    filled.errors().forEach(err()::println);
    out().println(filled.summary());
    if (!filled.absent().isEmpty()) {
      out()
          .println(
              "Grades are unchanged for students with "
                  + filled.absence()
                  + ": "
                  + String.join("; ", filled.absent()));
    }
    filled.uploadAdvice().ifPresent(out()::println);
    return filled.errors().isEmpty() ? 0 : 1;
  }

  private void write(byte[] table) {
    if (output == null) {
      out().print(new String(table, UTF_8));
    } else {
      Disk.write(FileFinder.fromCommandLine(output), table);
    }
  }

  /**
   * Reads the submissions. This command's output file and gradebook are skipped, because they may
   * be in the same folder as the hand-ins.
   */
  private List<Submission> submissions() {
    Set<String> excluded =
        Stream.of(output, gradebook)
            .filter(Objects::nonNull)
            .map(GradeCommand::absolutePath)
            .collect(Collectors.toSet());
    List<Submission> found =
        paths.stream()
            .flatMap(path -> Submission.in(FileFinder.fromCommandLine(path)).stream())
            .filter(
                file ->
                    !(file.content() instanceof Submission.Other)
                        || !excluded.contains(absolutePath(file.displayPath())))
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          paths.get(0),
          0,
          "there is no hand-in here; a hand-in is a .json file from Lessons ▸ Export my work");
    }
    return found;
  }

  private static String absolutePath(String name) {
    return new File(name)
        .getAbsolutePath()
        .replace(File.separator + "." + File.separator, File.separator);
  }
}
