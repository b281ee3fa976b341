package shadelab.lesson.grading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import shadelab.base.Words;
import shadelab.lesson.progress.HandIn;

/** Lists the problems that an instructor should check before trusting the marks. */
public final class ClassWarnings {
  /**
   * The maximum number of warnings of one kind about edits to a lesson. Without a limit, one
   * hand-in could add thousands of lines. The table of marks still shows every case.
   */
  private static final int MAX_EDIT_WARNINGS = 50;

  private ClassWarnings() {}

  public static List<String> of(ClassMarks marks) {
    return Stream.of(
            edited(
                marks,
                mark -> mark.task() == Mark.Task.QUESTION && mark.choiceRemoved(),
                mark ->
                    " chose "
                        + Words.quote(mark.answer().replace("\n", "; "))
                        + " for "
                        + Words.quote(mark.prompt())
                        + ", which is graded as wrong because the choices have changed; if you"
                        + " reworded a choice, add `renamed: {old words: new words}` to the"
                        + " question"),
            edited(
                marks,
                mark -> mark.result() == Mark.Result.GONE,
                mark ->
                    " did "
                        + Words.quote(mark.prompt())
                        + ", which the lesson no longer has, so it earns no points; if you reworded"
                        + " the task, keep its `id` or add `was`"),
            marksToReview(marks),
            mixedNames(marks),
            copies(marks))
        .flatMap(lines -> lines)
        .toList();
  }

  /**
   * Returns one warning for each distinct way in which an edit to the lesson has cost students
   * points.
   */
  private static Stream<String> edited(
      ClassMarks marks, Predicate<Mark> lost, Function<Mark, String> words) {
    Map<List<String>, Integer> counts = new LinkedHashMap<>();
    marks.entries().stream()
        .filter(entry -> entry.status() == ClassMarks.Status.GRADED)
        .forEach(
            entry ->
                entry.marks().stream()
                    .filter(lost)
                    .forEach(
                        mark ->
                            counts.merge(
                                List.of(entry.lesson(), words.apply(mark)), 1, Integer::sum)));
    List<String> lines =
        counts.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(
                item ->
                    "in "
                        + Words.quote(item.getKey().get(0))
                        + ", "
                        + Words.plural(item.getValue(), "student")
                        + item.getKey().get(1))
            .toList();
    return Words.firstLines(lines, MAX_EDIT_WARNINGS);
  }

  private static Stream<String> marksToReview(ClassMarks marks) {
    List<String> lines = new ArrayList<>();
    for (ClassMarks.Entry entry : marks.entries()) {
      for (Mark mark : entry.marks()) {
        mark.reviewReason()
            .ifPresent(
                doubt ->
                    lines.add(
                        entry.source().displayPath()
                            + ": check the points for "
                            + Words.quote(mark.answer())
                            + " at "
                            + Words.quote(mark.prompt())
                            + "; "
                            + doubt));
      }
    }
    return lines.stream();
  }

  /**
   * Warns about submissions that contain exports with different names. A student may send a
   * friend's export too, and the later export would count.
   */
  private static Stream<String> mixedNames(ClassMarks marks) {
    return marks.byStudent().stream()
        .map(ClassWarnings::sources)
        .map(files -> files.stream().filter(file -> file.handIn().isPresent()).toList())
        .filter(
            files ->
                files.stream()
                    .skip(1)
                    .map(Submission::name)
                    .anyMatch(
                        name ->
                            !name.equals(files.get(0).name())
                                && !Names.couldMatch(name, files.get(0).name())))
        .map(
            files ->
                files.get(0).displayPath()
                    + ": this submission has hand-ins that were exported under the names "
                    + Words.joinWithAnd(
                        files.stream().map(file -> Words.quote(file.name())).distinct().toList(), 5)
                    + "; the latest hand-in for each lesson is graded, so check whose work it is");
  }

  /**
   * Returns each entry's file once. Files are compared by identity, because comparing by value
   * would go through the whole hand-in for every lesson.
   */
  private static List<Submission> sources(List<ClassMarks.Entry> entries) {
    Set<Submission> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return entries.stream().map(ClassMarks.Entry::source).filter(seen::add).toList();
  }

  /** Warns if several students sent an identical export, with the same name and time. */
  private static Stream<String> copies(ClassMarks marks) {
    Map<HandIn, Map<String, String>> senders = new LinkedHashMap<>();
    for (Submission source : sources(marks.entries())) {
      if (source.handIn().isPresent() && source.submitter().isPresent()) {
        senders
            .computeIfAbsent(source.handIn().orElseThrow(), unused -> new LinkedHashMap<>())
            .put(source.student(), source.submitter().orElseThrow().name());
      }
    }
    return senders.entrySet().stream()
        .filter(item -> item.getValue().size() > 1)
        .map(
            item ->
                "the same hand-in, exported under the name "
                    + Words.quote(item.getKey().name())
                    + ", came from "
                    + String.join("; ", item.getValue().values()));
  }
}
