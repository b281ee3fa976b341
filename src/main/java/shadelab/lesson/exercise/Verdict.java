package shadelab.lesson.exercise;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shadelab.base.Numbers;
import shadelab.inspect.explain.UndrawnVertex;
import shadelab.inspect.pixel.Pixel;
import shadelab.lesson.diagnosis.Diagnosis;
import shadelab.lesson.task.Mistake;

/**
 * The result of judging an answer to an exercise.
 *
 * @param misses for each trial, a wrong pixel if the answer fails that trial. The list is empty if
 *     the answer could not be drawn
 * @param mistakes the known mistakes that the answer makes
 * @param diagnosis where a failed answer first goes wrong, and how
 * @param undrawn a vertex that shows why a failed vertex shader draws nothing
 * @param errors the reasons why the answer could not be drawn
 */
public record Verdict(
    Outcome outcome,
    List<Optional<Miss>> misses,
    List<Mistake> mistakes,
    Optional<Diagnosis> diagnosis,
    Optional<UndrawnVertex> undrawn,
    List<Problem> errors) {
  /** The overall result. */
  public enum Outcome {
    PASSED,
    /** The answer is still the starting text. */
    UNSTARTED,
    FAILED,
    /** The answer does not compile, or runs for too long. */
    BROKEN
  }

  /**
   * The worst pixel of a failed trial, in a picture of the judge's size. The drawn and the expected
   * colour are packed as 0xRRGGBB.
   *
   * @param undefined the undefined behaviour at the pixel, if that is why the trial failed
   */
  public record Miss(Pixel pixel, int drawn, int expected, Optional<Problem> undefined) {
    public String text() {
      return undefined
          .map(cause -> "your colour is undefined (" + cause.text() + ")")
          .orElse(
              "your colour is " + channels(drawn) + ", but the target's is " + channels(expected));
    }

    private static String channels(int rgb) {
      return IntStream.of(16, 8, 0)
          .mapToObj(shift -> Numbers.fixed((rgb >> shift & 255) / 255.0, 2))
          .collect(joining(", ", "(", ")"));
    }
  }

  /**
   * An error message. {@code line} is a line of the answer, or 0 if the error has no line there.
   */
  public record Problem(int line, String message) {
    public String text() {
      return (line > 0 ? "line " + line + ": " : "") + message;
    }
  }

  public boolean passed() {
    return outcome == Outcome.PASSED;
  }

  /**
   * Returns the diagnosis for a reader who cannot see the picture, and its notice about clipping.
   */
  public Optional<Diagnosis> fullDiagnosis() {
    return diagnosis.map(
        found ->
            undrawn
                .map(vertex -> found.followedBy("Nothing is drawn. " + vertex.why()))
                .orElse(found));
  }

  /** Returns the part of the diagnosis that the student reads after any known mistake's message. */
  public Optional<Diagnosis> diagnosisAfterAdvice() {
    return mistakes.isEmpty() ? diagnosis : diagnosis.flatMap(Diagnosis::afterAdvice);
  }

  /** Returns the indices of the failed trials, counted from 0. */
  public List<Integer> failedTrials() {
    return IntStream.range(0, misses.size())
        .filter(i -> misses.get(i).isPresent())
        .boxed()
        .toList();
  }

  /**
   * Returns where to look at the error. This is the place that the diagnosis describes. But if a
   * trial other than the step's own scene is shown, and that trial fails, the place stays in it.
   */
  public Optional<Diagnosis.Place> placeToShow(int shownTrial) {
    List<Integer> failed = failedTrials();
    Optional<Diagnosis.Place> diagnosed =
        diagnosis.flatMap(Diagnosis::place).filter(place -> failed.contains(place.trial()));
    Optional<Integer> trial =
        failed.contains(shownTrial) && (shownTrial > 0 || diagnosed.isEmpty())
            ? Optional.of(shownTrial)
            : diagnosed.map(Diagnosis.Place::trial).or(() -> failed.stream().findFirst());
    return trial.map(
        index ->
            diagnosed
                .filter(place -> place.trial() == index && place.pixel().isPresent())
                .orElse(new Diagnosis.Place(index, misses.get(index).map(Miss::pixel))));
  }

  /** Returns a short description that starts in lower case. */
  public String summary() {
    return switch (outcome) {
      case PASSED ->
          misses.size() == 1
              ? "the picture matches the target"
              : "the picture matches the target in all " + misses.size() + " test scenes";
      case UNSTARTED -> "the starting code has not been changed";
      case FAILED ->
          "the picture differs from the target"
              + (misses.size() == 1
                  ? ""
                  : " in " + failedTrials().size() + " of " + misses.size() + " test scenes");
      case BROKEN -> errors.get(0).text();
    };
  }
}
