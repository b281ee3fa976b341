package shadelab.lesson.grading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import shadelab.lesson.work.HandIn;
import shadelab.support.Words;

/** What to look at before the marks are trusted. */
public final class ClassWarnings {
  private ClassWarnings() {}

  public static List<String> of(ClassMarks marks) {
    return Stream.of(
            edited(
                marks,
                mark ->
                    mark.task() == Grader.Task.QUESTION
                        && mark.detail().contains(Grader.NO_LONGER_OFFERED),
                mark ->
                    " chose "
                        + Words.quote(mark.answer().replace("\n", "; "))
                        + " for "
                        + Words.quote(mark.prompt())
                        + ", which is marked wrong since the choices have changed; if you reworded"
                        + " one, add `renamed: {old words: new words}` to the question"),
            edited(
                marks,
                mark -> mark.result() == Grader.Result.GONE,
                mark ->
                    " did "
                        + Words.quote(mark.prompt())
                        + ", which the lesson no longer has, so it earns nothing; if you reworded"
                        + " it, keep its `id` or add `was`"),
            copies(marks))
        .flatMap(lines -> lines)
        .toList();
  }

  /** A line for each kind of mark that an edit of the lesson has cost. */
  private static Stream<String> edited(
      ClassMarks marks, Predicate<Grader.Mark> lost, Function<Grader.Mark, String> words) {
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
    return counts.entrySet().stream()
        .map(
            one ->
                "in "
                    + Words.quote(one.getKey().get(0))
                    + ", "
                    + Words.plural(one.getValue(), "student")
                    + one.getKey().get(1));
  }

  /** One export, with its name and its second, that came from several students. */
  private static Stream<String> copies(ClassMarks marks) {
    Map<HandIn, Map<String, String>> senders = new LinkedHashMap<>();
    for (ClassMarks.Entry entry : marks.entries()) {
      Submission source = entry.source();
      source
          .handIn()
          .filter(unused -> source.submitter().isPresent())
          .ifPresent(
              handIn ->
                  senders
                      .computeIfAbsent(handIn, unused -> new LinkedHashMap<>())
                      .put(source.student(), source.submitter().orElseThrow().name()));
    }
    return senders.entrySet().stream()
        .filter(one -> one.getValue().size() > 1)
        .map(
            one ->
                "the same export, made as "
                    + Words.quote(one.getKey().name())
                    + ", came from "
                    + String.join("; ", one.getValue().values()));
  }
}
