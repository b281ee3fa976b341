package shadelab.lesson.grading;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import shadelab.base.InputException;
import shadelab.base.Job;
import shadelab.base.Words;
import shadelab.io.file.FileNames;
import shadelab.lesson.progress.StudentWork;

/**
 * The grading results for all the files of a class. If a student handed in a lesson several times,
 * the latest hand-in counts.
 */
public record ClassMarks(List<Entry> entries) {
  /** Says whether an entry was graded and, if it was not, why not. */
  public enum Status {
    GRADED,
    /** The hand-in contains no work. */
    MISSING,
    SUPERSEDED,
    NOT_GRADED
  }

  /**
   * The result for one lesson of one hand-in, or for a file that contains no lessons.
   *
   * @param lesson the lesson's id, or an empty string if the entry is for a whole file
   * @param marks the marks, or only the unmarked answers if the work cannot be graded
   */
  public record Entry(
      Submission source, String lesson, Status status, List<Mark> marks, String detail) {
    public double points() {
      return marks.stream().mapToDouble(Mark::points).sum();
    }

    /**
     * Returns whether grading failed. An unrelated file, which was not intended as a hand-in, is
     * not a failure.
     */
    public boolean isFailure() {
      return status == Status.NOT_GRADED && !(source.content() instanceof Submission.Other);
    }

    public String message() {
      return InputException.located(
          source.displayPath(),
          source.content() instanceof Submission.Damaged damaged ? damaged.line() : 0,
          detail);
    }
  }

  /** One lesson of one hand-in. {@code student} is the key from {@link Submission#student}. */
  private record Version(
      Submission source, String student, StudentWork work, String lesson, Instant time) {
    List<String> key() {
      return List.of(student, lesson);
    }
  }

  public static ClassMarks of(List<Submission> files, Grader grader) {
    List<List<Version>> versionsByFile =
        files.stream().map(file -> versionsIn(file, grader)).toList();
    Map<List<String>, List<Version>> versionsByKey =
        versionsByFile.stream().flatMap(List::stream).collect(Collectors.groupingBy(Version::key));
    Map<String, GradingBudget> budgets = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Job.current().reportProgress((double) i / files.size());
      if (versionsByFile.get(i).isEmpty()) {
        entries.add(entryWithoutWork(files.get(i)));
      }
      for (Version version : versionsByFile.get(i)) {
        entries.add(
            graded(
                version,
                versionsByKey.getOrDefault(version.key(), List.of()),
                grader,
                budgets.computeIfAbsent(version.student(), unused -> new GradingBudget())));
      }
    }
    return new ClassMarks(List.copyOf(entries));
  }

  private static List<Version> versionsIn(Submission file, Grader grader) {
    String student = file.student();
    return file.handIn().stream()
        .flatMap(
            handIn ->
                handIn.lessons().stream()
                    .map(
                        work ->
                            new Version(
                                file,
                                student,
                                work,
                                grader.idOf(work).orElse(work.lesson()),
                                handIn.time())))
        .toList();
  }

  private static Entry entryWithoutWork(Submission file) {
    return file.content() instanceof Submission.Work
        ? new Entry(file, "", Status.MISSING, List.of(), "the file holds no work")
        : new Entry(
            file,
            "",
            Status.NOT_GRADED,
            List.of(),
            file.content() instanceof Submission.Damaged damaged
                ? damaged.reason()
                : ((Submission.Other) file.content()).reason());
  }

  /**
   * Grades a version, unless a later version supersedes it. If two versions were exported in the
   * same second, the version with more answers counts.
   */
  @SuppressWarnings("ReferenceEquality")
  private static Entry graded(
      Version version, List<Version> all, Grader grader, GradingBudget budget) {
    Version latest =
        Collections.max(
            all,
            Comparator.comparing(Version::time)
                .thenComparing(candidate -> candidate.work().entries().size()));
    if (latest != version) {
      return new Entry(
          version.source(),
          version.lesson(),
          Status.SUPERSEDED,
          List.of(),
          "superseded: only the latest hand-in is graded, which is "
              + latest.source().file()
              + " of "
              + latest.source().handIn().orElseThrow().exported());
    }
    try {
      List<Mark> marks = grader.grade(version.work(), budget);
      return new Entry(
          version.source(),
          version.lesson(),
          Status.GRADED,
          marks,
          Grader.detail(
              all.size() == 1 ? "" : "the latest of " + all.size() + " hand-ins",
              FileNames.same(version.work().lesson(), version.lesson())
                  ? ""
                  : "handed in as "
                      + Words.quote(version.work().lesson())
                      + ", and matched to this lesson by its title"));
    } catch (InputException error) {
      return new Entry(
          version.source(),
          version.lesson(),
          Status.NOT_GRADED,
          Grader.unmarkedAnswers(version.work()),
          error.text());
    }
  }

  /** Returns the entries grouped by student, in the order of the files. */
  public List<List<Entry>> byStudent() {
    return List.copyOf(
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    entry -> entry.source().student(), LinkedHashMap::new, Collectors.toList()))
            .values());
  }
}
