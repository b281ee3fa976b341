package shadelab.lesson.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Mistake;
import shadelab.lesson.task.StudentRegions;

/**
 * Finds the known mistakes that draw the same pictures as a wrong answer.
 *
 * @param drawn the answer's picture in each trial
 */
record KnownMistakes(Exercise exercise, TrialPictures pictures, List<Drawing> drawn) {
  /** The solution's text with one or two mistakes applied. */
  record Candidate(List<Mistake> mistakes, String text) {}

  /**
   * Returns the mistakes that all the candidates have. If several candidates match an answer, only
   * those mistakes are certain.
   */
  List<Mistake> sharedBy(List<Candidate> found) {
    return exercise.mistakes().stream()
        .filter(
            mistake ->
                !found.isEmpty()
                    && found.stream().allMatch(candidate -> candidate.mistakes().contains(mistake)))
        .toList();
  }

  /**
   * Returns the candidates that match the answer's pictures. One mistake is more likely than two,
   * so pairs are tried only if no single mistake matches.
   */
  List<Candidate> matching(String answer) {
    List<Candidate> singleMatches = matching(singles());
    if (!singleMatches.isEmpty()) {
      return singleMatches;
    }
    if (matching(BlankAnswers.of(exercise).stream().map(text -> new Candidate(List.of(), text)))
        .isEmpty()) {
      return matching(pairs());
    }
    // The answer draws the same picture as a trivial answer, such as a constant. A combination of
    // two mistakes often draws such a picture by chance. So a combination is reported only if the
    // student wrote exactly that code.
    List<String> code = StudentRegions.tokensOf(answer);
    return matching(pairs().filter(pair -> StudentRegions.tokensOf(pair.text()).equals(code)));
  }

  /** Draws every candidate in the step's scene, which is enough to reject nearly all of them. */
  void drawAll() {
    Stream.concat(singles(), pairs()).forEach(candidate -> drawingOf(candidate, 0));
  }

  private Stream<Candidate> singles() {
    return exercise.mistakes().stream()
        .flatMap(
            mistake ->
                mistake.applyTo(exercise.solution().source()).stream()
                    .map(text -> new Candidate(List.of(mistake), text)));
  }

  private Stream<Candidate> pairs() {
    List<Mistake> all = exercise.mistakes();
    return all.stream()
        .flatMap(
            first ->
                all.stream()
                    .skip(all.indexOf(first) + 1L)
                    .flatMap(
                        second ->
                            first.applyWith(second, exercise.solution().source()).stream()
                                .map(text -> new Candidate(List.of(first, second), text))));
  }

  /**
   * Returns the candidates that match in every trial. The outer loop is over the trials, so that
   * the candidates can share each trial's depth buffer and shadow maps.
   */
  private List<Candidate> matching(Stream<Candidate> candidates) {
    List<Candidate> remaining = candidates.collect(Collectors.toCollection(ArrayList::new));
    IntStream.range(0, drawn.size())
        .forEach(
            trial -> remaining.removeIf(candidate -> !matches(candidate, drawn.get(trial), trial)));
    return remaining;
  }

  private boolean matches(Candidate candidate, Drawing answer, int trial) {
    return drawingOf(candidate, trial).filter(answer::matches).isPresent();
  }

  private Optional<Drawing> drawingOf(Candidate candidate, int trial) {
    try {
      return Optional.of(pictures.cachedDrawing(candidate.text(), trial));
    } catch (InputException undrawable) {
      // A pair of mistakes, or a trivial answer, may not compile.
      return Optional.empty();
    }
  }
}
