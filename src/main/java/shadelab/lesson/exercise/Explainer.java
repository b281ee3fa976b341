package shadelab.lesson.exercise;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.inspect.explain.UndrawnVertex;
import shadelab.lesson.diagnosis.Diagnoser;
import shadelab.lesson.diagnosis.Diagnosis;
import shadelab.lesson.diagnosis.Samples;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.StudentRegions;
import shadelab.render.Frame;
import shadelab.scene.ShaderFile;

/**
 * Explains a failed answer. It combines the author's known mistakes, the general diagnosis and any
 * undefined behaviour.
 *
 * @param drawn the answer's picture in each trial
 */
record Explainer(
    Exercise exercise, TrialPictures pictures, ShaderFile answer, List<Drawing> drawn) {
  /** The diagnosis keeps the buffers of its trials in memory together, so it uses only a few. */
  private static final int MAX_FAILED_TRIALS = 4;

  private static final int MAX_TRIALS = 6;

  /** Returns the verdict with the explanations added. */
  Verdict explain(Verdict verdict) {
    KnownMistakes known = new KnownMistakes(exercise, pictures, drawn);
    List<KnownMistakes.Candidate> candidates = known.matching(answer.source());
    Optional<Diagnosis> general;
    Optional<UndrawnVertex> undrawn = Optional.empty();
    try {
      List<Samples.Trial> trials = sampleTrials(verdict, candidates);
      Diagnoser diagnoser = new Diagnoser(answer, exercise.solution(), trials);
      undrawn = UndrawnVertex.in(trials.get(0).frames().apply(answer));
      // A warning, such as one about `==` for `=`, names a cause that the search cannot find.
      general =
          diagnoser
              .diagnosis()
              .filter(unused -> !diagnoser.lacksCause() || warning(verdict).isEmpty());
      candidates =
          candidates.stream()
              .filter(candidate -> diagnoser.isMadeBy(pictures.compiled(candidate.text())))
              .toList();
    } catch (InputException tooLarge) {
      // A shader that can just be drawn may be too large to record. It keeps its verdict.
      general = Optional.empty();
    } catch (CancellationException stopped) {
      throw stopped;
    } catch (RuntimeException bug) {
      // The verdict does not depend on the diagnosis, so a bug here must not cost a class its
      // marks.
      Logger.getLogger(Explainer.class.getName()).log(Level.SEVERE, "the diagnosis failed", bug);
      general = Optional.empty();
    }
    return new Verdict(
        verdict.outcome(),
        verdict.misses(),
        known.sharedBy(candidates),
        Optional.of(choose(general, verdict)),
        undrawn,
        verdict.errors());
  }

  /**
   * Prepares the trials that the diagnosis takes its samples from, starting with a failed trial.
   */
  private List<Samples.Trial> sampleTrials(
      Verdict verdict, List<KnownMistakes.Candidate> candidates) {
    List<Integer> failed = verdict.failedTrials();
    List<Integer> chosen =
        Stream.of(
                failed.stream().limit(MAX_FAILED_TRIALS),
                IntStream.range(0, drawn.size()).boxed().filter(trial -> !failed.contains(trial)),
                failed.stream())
            .flatMap(trials -> trials)
            .distinct()
            .limit(MAX_TRIALS)
            .toList();
    // These pictures may need drawing, which would invalidate the frames that are prepared below.
    List<int[]> wrongPixels = chosen.stream().map(trial -> wrongPixels(verdict, trial)).toList();
    List<Map<ShaderFile, Frame>> frames =
        pictures.prepare(
            Stream.concat(
                    Stream.of(answer, exercise.solution()),
                    candidates.stream().map(candidate -> pictures.compiled(candidate.text())))
                .toList(),
            chosen);
    return IntStream.range(0, chosen.size())
        .mapToObj(
            i ->
                new Samples.Trial(
                    chosen.get(i),
                    file -> requireNonNull(frames.get(i).get(file)),
                    wrongPixels.get(i)))
        .toList();
  }

  private int[] wrongPixels(Verdict verdict, int trial) {
    return verdict.misses().get(trial).stream()
        .flatMapToInt(
            miss ->
                IntStream.concat(
                    IntStream.of(miss.pixel().y() * ExerciseJudge.WIDTH + miss.pixel().x()),
                    drawn
                        .get(trial)
                        .wrongPixels(pictures.cachedDrawing(exercise.solution().source(), trial))))
        .toArray();
  }

  /**
   * Chooses between the general diagnosis and undefined behaviour on one of the student's lines.
   * The one with the earlier line wins. If neither names a line, a warning of the compiler comes
   * first. If there is nothing else to say, the sentence only compares two colours.
   */
  private Diagnosis choose(Optional<Diagnosis> general, Verdict verdict) {
    Optional<Diagnosis> undefined =
        verdict.failedTrials().stream()
            .flatMap(
                trial -> undefinedIn(trial, verdict.misses().get(trial).orElseThrow()).stream())
            .findFirst();
    int trial = verdict.failedTrials().get(0);
    Verdict.Miss miss = verdict.misses().get(trial).orElseThrow();

    return Stream.of(undefined, general)
        .flatMap(Optional::stream)
        .filter(found -> found.line() > 0)
        .min(Comparator.comparingInt(Diagnosis::line))
        .or(() -> warning(verdict))
        .or(() -> general)
        .or(() -> undefined)
        .orElseGet(() -> at(trial, miss, 0, "At one pixel, " + miss.text() + "."));
  }

  /** Returns the compiler's first warning about one of the student's lines. */
  private Optional<Diagnosis> warning(Verdict verdict) {
    int trial = verdict.failedTrials().get(0);
    Verdict.Miss miss = verdict.misses().get(trial).orElseThrow();
    Set<Integer> own = StudentRegions.in(answer.source()).lines();
    return answer.compiled().warnings().stream()
        .filter(found -> own.contains(found.at().line() - 1))
        .map(found -> at(trial, miss, found.at().line(), Words.sentence(found.message())))
        .findFirst();
  }

  private Optional<Diagnosis> undefinedIn(int trial, Verdict.Miss miss) {
    return miss.undefined()
        .map(
            cause ->
                at(
                    trial,
                    miss,
                    StudentRegions.in(answer.source()).lines().contains(cause.line() - 1)
                        ? cause.line()
                        : 0,
                    "The result is undefined, because " + cause.message() + "."));
  }

  private static Diagnosis at(int trial, Verdict.Miss miss, int line, String sentences) {
    return new Diagnosis(
        line,
        sentences,
        "",
        Optional.of(new Diagnosis.Place(trial, Optional.of(miss.pixel()))),
        Optional.empty());
  }
}
