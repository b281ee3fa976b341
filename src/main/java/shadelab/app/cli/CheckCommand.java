package shadelab.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.io.file.Bundled;
import shadelab.io.file.FileFinder;
import shadelab.io.scene.SceneFiles;
import shadelab.lesson.Lesson;
import shadelab.lesson.check.LessonChecker;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonReader;

/**
 * The {@code check} command, which reports the errors in lessons and runs {@link LessonChecker} on
 * them.
 */
@Command(description = "Validate lessons, draw every step, and test each claim, goal and exercise.")
final class CheckCommand extends Subcommand {
  @Parameters(
      paramLabel = "LESSON_OR_FOLDER",
      arity = "1..*",
      description = "Lesson files, folders or zips.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = {"-v", "--verbose"},
      description = "Print every measured value, to help choose limits.")
  boolean verbose;

  private final LessonChecker checker = new LessonChecker();
  private int failures;

  @Override
  public Integer call() {
    paths.forEach(path -> attempt(() -> check(Course.of(FileFinder.fromCommandLine(path)))));
    return failures == 0 ? 0 : 1;
  }

  private void check(Course course) {
    int before = failures;
    course.files().forEach(file -> attempt(() -> check(file)));
    // Duplicate ids are checked only if nothing failed, because reading a broken lesson's id would
    // report its error again.
    if (failures == before) {
      course.byId();
    }
  }

  private void check(Path file) {
    LessonReader.Result result = LessonReader.readWithErrors(file);
    Lesson lesson = result.lesson();
    List<InputException> errors = result.errors().list();
    errors.forEach(error -> err().println(error.text()));
    lesson.steps().stream()
        .flatMap(step -> SceneFiles.warnings(step.scene()).stream())
        .distinct()
        .forEach(warning -> err().println("warning: " + warning));
    List<LessonChecker.Finding> findings = checker.check(lesson, result.validSteps());
    for (LessonChecker.Finding finding : findings) {
      if (finding.outcome() != LessonChecker.Outcome.PASSED) {
        err().println((finding.passed() ? "warning: " : "") + finding.text());
      } else if (verbose) {
        out().println("ok: " + finding.text());
      }
    }
    long failed = findings.stream().filter(finding -> !finding.passed()).count();
    failures += (int) failed + errors.size();
    out()
        .println(
            Bundled.display(file)
                + ": "
                + Words.plural(lesson.steps().size(), "step")
                + ", "
                + (errors.isEmpty()
                    ? ""
                    : Words.plural(errors.size(), "error") + " to fix; in the rest of the lesson, ")
                + Words.plural(findings.size(), "check")
                + ", "
                + (failed == 0 ? "all passed" : failed + " failed"));
  }

  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (InputException error) {
      err().println(error.text());
      failures++;
    }
  }
}
