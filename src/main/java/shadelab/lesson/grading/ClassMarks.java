package shadelab.lesson.grading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import shadelab.format.file.FileNames;
import shadelab.lesson.work.HandIn;
import shadelab.lesson.work.StudentWork;
import shadelab.support.InputException;
import shadelab.support.Job;
import shadelab.support.Words;

/** What came of every file of a class. Of a student's work on one lesson, the latest counts. */
public record ClassMarks(List<Entry> entries) {
  /** Why a file, or a lesson in it, has marks or none. */
  public enum Status {
    GRADED,
    /** A hand-in with no work in it. */
    MISSING,
    SUPERSEDED,
    NOT_GRADED
  }

  /**
   * One lesson of one hand-in, or else a whole file.
   *
   * @param lesson its id; empty for a whole file
   * @param marks for work that cannot be graded, its bare answers
   */
  public record Entry(
      Submission source, String lesson, Status status, List<Grader.Mark> marks, String detail) {
    public double points() {
      return marks.stream().mapToDouble(Grader.Mark::points).sum();
    }

    /** A file that was never meant as a hand-in is no fault. */
    public boolean isFault() {
      return status == Status.NOT_GRADED && !(source.content() instanceof Submission.Other);
    }

    public String message() {
      return InputException.located(
          source.place(),
          source.content() instanceof Submission.Damaged damaged ? damaged.line() : 0,
          detail);
    }
  }

  private record Version(Submission source, StudentWork work, String lesson) {
    List<String> key() {
      return List.of(source.student(), lesson);
    }

    HandIn handIn() {
      return source.handIn().orElseThrow();
    }
  }

  public static ClassMarks of(List<Submission> files, Grader grader) {

    List<List<Version>> held =
        files.stream()
            .map(
                file ->
                    file.handIn().map(HandIn::lessons).orElse(List.of()).stream()
                        .map(
                            work ->
                                new Version(file, work, grader.idOf(work).orElse(work.lesson())))
                        .toList())
            .toList();
    Map<List<String>, List<Version>> rivals =
        held.stream().flatMap(List::stream).collect(Collectors.groupingBy(Version::key));
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Job.current().reportProgress((double) i / files.size());
      List<Version> versions = held.get(i);
      if (versions.isEmpty()) {
        entries.add(workless(files.get(i)));
      }
      versions.forEach(
          version ->
              entries.add(graded(version, rivals.getOrDefault(version.key(), List.of()), grader)));
    }
    return new ClassMarks(List.copyOf(entries));
  }

  private static Entry workless(Submission file) {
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

  /** Of two from the same second, the one with more in it counts. */
  @SuppressWarnings("ReferenceEquality")
  private static Entry graded(Version version, List<Version> all, Grader grader) {
    Version latest =
        Collections.max(
            all,
            Comparator.comparing((Version one) -> one.handIn().time())
                .thenComparing(one -> one.work().entries().size()));
    if (latest != version) {
      return new Entry(
          version.source(),
          version.lesson(),
          Status.SUPERSEDED,
          List.of(),
          "superseded: the latest hand-in counts, which is "
              + latest.source().file()
              + " of "
              + latest.handIn().exported());
    }
    try {
      List<Grader.Mark> marks = grader.grade(version.work());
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
                      + ", and known by its title"));
    } catch (InputException fault) {
      return new Entry(
          version.source(),
          version.lesson(),
          Status.NOT_GRADED,
          Grader.bare(version.work()),
          fault.text());
    }
  }

  /** Each student's entries, in the order of their files. */
  public List<List<Entry>> byStudent() {
    return List.copyOf(
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    entry -> entry.source().student(), LinkedHashMap::new, Collectors.toList()))
            .values());
  }
}
