package shadelab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shadelab.format.file.Disk;
import shadelab.format.file.FileFinder;
import shadelab.lesson.file.Course;
import shadelab.lesson.grading.GradeTable;
import shadelab.lesson.grading.Grader;
import shadelab.support.InputException;

@Command(
    description =
        "Mark hand-ins, measuring each goal and running each shader again, and write CSV.")
final class GradeCommand extends Subcommand {
  @Parameters(
      paramLabel = "FOLDER",
      arity = "1..*",
      description = "Folders of hand-ins, or single files.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--lessons",
      paramLabel = "LESSON_OR_FOLDER",
      description = "Your own lessons; the bundled ones are always known. May be repeated.")
  List<String> courses = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.csv",
      description = "Where to write (default: standard output).")
  @Nullable String output;

  @Option(
      names = "--totals",
      description = "One row for each student and lesson, not for each task.")
  boolean totals;

  @Option(names = "--semicolons", description = "For an Excel that uses the decimal comma.")
  boolean semicolons;

  @Override
  public Integer call() {
    GradeTable table =
        new GradeTable(
            new Grader(
                Stream.concat(
                        Stream.of(Course.bundled()),
                        courses.stream().map(FileFinder::typed).map(Course::of))
                    .toList()),
            totals);
    paths.forEach(path -> table.add(FileFinder.typed(path)));
    if (table.isEmpty()) {
      throw new InputException(
          paths.get(0),
          0,
          "there is no hand-in here; one is a .json file from Lessons ▸ Export my work");
    }
    String text = table.csv(semicolons ? ';' : ',');
    if (output == null) {
      out().print(text);
    } else {
      Disk.writeText(FileFinder.typed(output), text);
    }
    table.faults().forEach(err()::println);
    return table.faults().isEmpty() ? 0 : 1;
  }
}
