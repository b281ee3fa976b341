package shadelab.lesson.exercise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Job;
import shadelab.glsl.ast.Leaf;
import shadelab.lesson.Step;
import shadelab.lesson.exercise.Mutants.Mutant;
import shadelab.lesson.task.Exercise;
import shadelab.render.Renderer;
import shadelab.render.programmable.input.ObjectInputs;
import shadelab.render.programmable.input.UniformValues;
import shadelab.render.raster.Projection;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterId;

/**
 * Finds the mutants of an exercise's solution that pass every trial. Many of them are equivalent to
 * the solution, so no trial could catch them. To tell the two kinds apart, the search draws each
 * such mutant in random scenes, and looks for a scene in which the mutant fails.
 */
public final class MutantSearch {
  private static final int RANDOM_SCENES = 32;

  /**
   * The factor by which a quick picture is smaller along each side. The judge allows a fixed number
   * of wrong pixels, so a mutant that fails in a small picture also fails at the full size.
   */
  private static final int QUICK = 3;

  private final Exercise exercise;
  private final Scene scene;
  private final Renderer renderer;

  /**
   * A mutant that passes every trial.
   *
   * @param catchingTrial changes to the step's scene that make the mutant fail. It is empty if the
   *     mutant seems to be equivalent to the solution
   */
  public record Survivor(Mutant mutant, Optional<List<Change>> catchingTrial) {}

  /** The number of mutants that were tried, and the mutants that pass every trial. */
  public record Result(int mutants, List<Survivor> survivors) {}

  public MutantSearch(Step step, Renderer renderer) {
    exercise = step.tasks().exercise().orElseThrow();
    scene = step.scene();
    this.renderer = renderer;
  }

  /** Runs the search. The solution must be drawable in every trial. */
  public Result run() {
    List<Mutant> all = Mutants.of(exercise.solution(), uniformValues());
    List<Mutant> survivors = new ArrayList<>(all);
    for (int shrink : List.of(QUICK, 1)) {
      exercise
          .trials()
          .forEach(trial -> survivors.removeAll(failing(survivors, trial.changes(), shrink)));
    }
    Map<Mutant, List<Change>> caught = catchingTrials(survivors);
    return new Result(
        all.size(),
        survivors.stream()
            .map(mutant -> new Survivor(mutant, Optional.ofNullable(caught.get(mutant))))
            .toList());
  }

  private Map<Mutant, List<Change>> catchingTrials(List<Mutant> survivors) {
    RandomTrials random = new RandomTrials(scene.objectsDrawnBy(exercise.solution()));
    Map<Mutant, List<Change>> caught = new HashMap<>();
    List<Mutant> remaining = new ArrayList<>(survivors);
    for (int i = 0; i < RANDOM_SCENES && !remaining.isEmpty(); i++) {
      List<Change> base = exercise.trials().get(i % exercise.trials().size()).changes();
      List<Change> changes = withoutOverwritten(base, random.next(scene.with(base)));
      for (Mutant mutant : failing(failing(remaining, changes, QUICK), changes, 1)) {
        caught.put(mutant, simplified(changes, mutant));
        remaining.remove(mutant);
      }
    }
    return caught;
  }

  private static List<Change> withoutOverwritten(List<Change> first, List<Change> second) {
    return Stream.concat(
            first.stream()
                .filter(old -> second.stream().noneMatch(now -> now.path().equals(old.path()))),
            second.stream())
        .toList();
  }

  /** Removes each change that is not needed to make a mutant fail clearly. */
  private List<Change> simplified(List<Change> changes, Mutant mutant) {
    List<Change> needed = changes;
    for (Change change : changes) {
      List<Change> fewer = needed.stream().filter(other -> !other.equals(change)).toList();
      needed = failing(List.of(mutant), fewer, QUICK).isEmpty() ? needed : fewer;
    }
    return needed;
  }

  /**
   * Returns the mutants that fail in one scene. They share the scene's depth buffer and shadow
   * maps. No mutant fails in a scene in which the solution cannot be drawn.
   */
  private List<Mutant> failing(List<Mutant> mutants, List<Change> changes, int shrink) {
    if (mutants.isEmpty()) {
      return List.of();
    }
    Scene trial = scene.with(changes).with(ParameterId.SUPERSAMPLE.path().to(1));
    return draw(exercise.solution(), trial, shrink).stream()
        .flatMap(
            expected ->
                mutants.stream()
                    .filter(
                        mutant ->
                            draw(mutant.shader(), trial, shrink)
                                .filter(drawn -> drawn.passesFor(expected))
                                .isEmpty()))
        .toList();
  }

  private Optional<Drawing> draw(ShaderFile shader, Scene trial, int shrink) {
    Job.current().checkpoint();
    try {
      return Optional.of(
          Drawing.of(
              renderer.draw(
                  exercise.drawnBy(shader, trial).requireValid(),
                  ExerciseJudge.WIDTH / shrink,
                  ExerciseJudge.HEIGHT / shrink)));
    } catch (InputException undrawable) {
      return Optional.empty();
    }
  }

  /** Returns the numbers that the solution's uniforms have in the step's scene. */
  private Map<String, List<Double>> uniformValues() {
    ShaderFile solution = exercise.solution();
    UniformValues values =
        new ObjectInputs(
                scene,
                scene.objectsDrawnBy(solution).get(0),
                Projection.of(scene.camera(), ExerciseJudge.WIDTH, ExerciseJudge.HEIGHT))
            .uniforms(solution, 0);
    Map<String, List<Double>> numbers = new HashMap<>();
    int next = 0;
    for (Leaf leaf : solution.uniforms()) {
      int offset = next;
      next += leaf.type().size();
      if (values.resources().stream().noneMatch(resource -> resource.offset() == offset)) {
        numbers.put(
            leaf.key(),
            IntStream.range(0, leaf.type().size())
                .mapToObj(i -> leaf.type().scalar(i).fromBits(values.bits().get(offset + i)))
                .toList());
      }
    }
    return numbers;
  }
}
