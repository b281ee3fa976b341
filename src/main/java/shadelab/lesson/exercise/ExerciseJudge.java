package shadelab.lesson.exercise;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import shadelab.base.InputException;
import shadelab.base.Job;
import shadelab.base.Words;
import shadelab.inspect.measure.Measure;
import shadelab.inspect.measure.MeasureInput;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.pixel.Pixel;
import shadelab.lesson.Step;
import shadelab.lesson.diagnosis.Samples;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.StudentRegions;
import shadelab.render.Frame;
import shadelab.render.Renderer;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;

/**
 * Judges answers to one step's exercise. An exercise has several trials, and each trial is a
 * variation of the scene. The answer is drawn in each trial and compared with the solution's
 * picture. {@link Explainer} then finds out why a wrong answer is wrong.
 *
 * <p>A judge and its renderer may be used by only one thread at a time.
 */
public final class ExerciseJudge {
  public static final int WIDTH = 320;
  public static final int HEIGHT = 240;

  private final Exercise exercise;
  private final TrialPictures pictures;
  private boolean isWarm;

  /** Receives the cost of drawing an answer. Drawing the lesson's shaders is not counted. */
  public interface WorkObserver {
    /** Reports that one trial was drawn. Both amounts are in the units of {@link Job#work}. */
    default void onTrialDrawn(long answerWork, long solutionWork) {}

    /** Reports that the answer compiled, but was stopped while it was drawing. */
    default void onStopped() {}
  }

  public ExerciseJudge(Step step, Renderer renderer) {
    exercise = step.tasks().exercise().orElseThrow();
    pictures = new TrialPictures(exercise, step.scene(), renderer);
  }

  /** Judges an answer. {@code text} is the complete shader, and not only the student's lines. */
  public Verdict judge(String text) {
    return judge(text, new WorkObserver() {});
  }

  public Verdict judge(String typed, WorkObserver observer) {
    String text = exercise.withoutCarriedCode(typed);
    ShaderFile answer = exercise.solution().withSource(text);
    List<Drawing> drawn = new ArrayList<>();
    List<Optional<Verdict.Miss>> misses = new ArrayList<>();
    List<Verdict.Problem> errors = compileErrors(answer);
    for (int trial = 0; trial < exercise.trials().size() && errors.isEmpty(); trial++) {
      // This is outside the try block, because an error in the solution must not be blamed on the
      // answer.
      Drawing expected = pictures.cachedDrawing(exercise.solution().source(), trial);
      try {
        long before = Job.current().work();
        Frame frame = pictures.frame(answer, trial);
        observer.onTrialDrawn(Job.current().work() - before, pictures.solutionWork(trial));
        Drawing actual = Drawing.of(frame);
        drawn.add(actual);
        misses.add(
            actual.passesFor(expected)
                ? Optional.empty()
                : Optional.of(miss(frame, answer, actual, expected)));
      } catch (InputException problem) {
        errors =
            List.of(
                new Verdict.Problem(
                    problem.file().equals(answer.name()) ? problem.line() : 0, problem.reason()));
        misses.clear();
        observer.onStopped();
      }
    }
    Verdict.Outcome outcome =
        errors.isEmpty() && misses.stream().allMatch(Optional::isEmpty)
            ? Verdict.Outcome.PASSED
            : StudentRegions.tokensOf(text).equals(StudentRegions.tokensOf(exercise.start()))
                ? Verdict.Outcome.UNSTARTED
                : errors.isEmpty() ? Verdict.Outcome.FAILED : Verdict.Outcome.BROKEN;
    Verdict verdict =
        new Verdict(
            outcome, List.copyOf(misses), List.of(), Optional.empty(), Optional.empty(), errors);
    return outcome == Verdict.Outcome.FAILED
        ? new Explainer(exercise, pictures, answer, drawn).explain(verdict)
        : verdict;
  }

  /**
   * Does in advance the work that the first wrong answer would need. It judges one wrong answer, so
   * that Java compiles the code of the diagnosis, and it draws the known mistakes in the step's
   * scene. The work can be cancelled, and continues where it stopped.
   */
  public void prepare() {
    if (!isWarm) {
      BlankAnswers.of(exercise).stream().skip(1).findFirst().ifPresent(this::judge);
      isWarm = true;
    }
    new KnownMistakes(exercise, pictures, List.of()).drawAll();
  }

  /**
   * Returns whether two of the exercise's shader texts draw the same picture in a trial. Throws an
   * {@link InputException} if either text cannot be drawn.
   */
  public boolean drawAlike(String one, String other, int trial) {
    Drawing first = pictures.cachedDrawing(one, trial);
    Drawing second = pictures.cachedDrawing(other, trial);
    return first.matches(second) || second.matches(first);
  }

  /**
   * Returns whether the solution's picture in a trial depends on undefined behaviour. Throws an
   * {@link InputException} if the solution cannot be drawn.
   */
  public boolean isSolutionUndefined(int trial) {
    return pictures.cachedDrawing(exercise.solution().source(), trial).undefined().isPresent();
  }

  /**
   * Measures the errors of a student's shadow test against ray-traced shadows, in the step's scene.
   * The result is empty if the shader has no shadow test or cannot be drawn.
   */
  public Map<Measure, Double> againstRays(String text) {
    Map<Measure, Double> errorRates = new EnumMap<>(Measure.class);
    if (!exercise.testsShadows()) {
      return errorRates;
    }
    ShaderFile answer = exercise.solution().withSource(exercise.withoutCarriedCode(text));
    Scene scene = exercise.drawnBy(answer, pictures.scene(0));
    List<Measure> measures =
        !answer.isValid() || answer.unit().shadowTest().isEmpty()
            ? List.of()
            : scene.hasAreaLight()
                ? List.of(Measure.SOFT_ERROR)
                : List.of(Measure.ACNE, Measure.LEAK);
    Meter meter = new Meter();
    try {
      measures.forEach(
          measure -> errorRates.put(measure, meter.read(measure, new MeasureInput(scene), 0)));
      return errorRates;
    } catch (InputException undrawable) {
      // Measuring uses a larger picture than the trials do. A failure here must not affect the
      // mark.
      return Map.of();
    }
  }

  /**
   * Describes the result of {@link #againstRays} in words. An empty result gives an empty string.
   */
  public static String describe(Map<Measure, Double> errorRates) {
    return errorRates.entrySet().stream()
        .map(rate -> Measure.Unit.SHARE.format(rate.getValue()) + " " + Words.key(rate.getKey()))
        .collect(joining(" and ", errorRates.isEmpty() ? "" : "against exact rays, ", ""));
  }

  private List<Verdict.Problem> compileErrors(ShaderFile answer) {
    Scene scene = exercise.drawnBy(answer, pictures.scene(0));
    return scene.objectsDrawnBy(answer).stream()
        .flatMap(name -> scene.objects().get(name).shader().errors().stream())
        .map(
            error ->
                error.file().equals(answer)
                    ? new Verdict.Problem(
                        error.diagnostic().at().line(), error.diagnostic().message())
                    : new Verdict.Problem(
                        0, "in " + error.file().text() + ", " + error.diagnostic().message()))
        .distinct()
        .toList();
  }

  /**
   * Chooses a wrong pixel to show to the student. It prefers a pixel that the answer drew, because
   * the debugger can explain only such a pixel. It also prefers the central square, because a
   * narrow view shows only that square.
   */
  private static Verdict.Miss miss(
      Frame frame, ShaderFile answer, Drawing actual, Drawing expected) {
    IntPredicate isAnswered = Samples.shadedBy(answer, frame);
    int[] triangles = frame.zBuffer().triangles();
    Optional<Pixel> undefined =
        expected.undefined().isEmpty() ? actual.undefined() : Optional.empty();
    Pixel pixel =
        undefined.orElseGet(
            () ->
                actual.worstPixel(
                    expected,
                    i ->
                        Math.abs(i % WIDTH - WIDTH / 2) < HEIGHT / 2
                            && isAnswered.test(triangles[i])));
    return new Verdict.Miss(
        pixel,
        actual.picture().at(pixel.x(), pixel.y()),
        expected.picture().at(pixel.x(), pixel.y()),
        undefined.map(undefinedPixel -> causeAt(undefinedPixel, frame, answer)));
  }

  private static Verdict.Problem causeAt(Pixel pixel, Frame frame, ShaderFile answer) {
    return frame.shaders().flatMap(shaders -> shaders.trace(pixel.x(), pixel.y())).stream()
        .flatMap(trace -> trace.findings().stream())
        .findFirst()
        .map(
            cause ->
                new Verdict.Problem(
                    cause.file().equals(answer) ? cause.fault().at().line() : 0,
                    cause.fault().reason()))
        .orElse(new Verdict.Problem(0, "`gl_Position` is not a valid position for some vertices"));
  }
}
