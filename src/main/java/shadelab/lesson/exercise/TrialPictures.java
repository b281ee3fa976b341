package shadelab.lesson.exercise;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadelab.base.Job;
import shadelab.lesson.task.Exercise;
import shadelab.render.Frame;
import shadelab.render.Renderer;
import shadelab.render.Request;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.parameter.ParameterId;

/**
 * Draws shaders in an exercise's trials. The pictures of the solution and the known mistakes are
 * cached for as long as memory allows.
 */
final class TrialPictures {
  private final Exercise exercise;
  private final List<Scene> scenes;
  private final Renderer renderer;
  private final Map<String, ShaderFile> compiled = new HashMap<>();
  private final Map<Key, SoftReference<Drawing>> cache = new HashMap<>();
  private final Map<Key, Long> work = new HashMap<>();

  private record Key(String text, int trial) {}

  TrialPictures(Exercise exercise, Scene scene, Renderer renderer) {
    this.exercise = exercise;
    this.renderer = renderer;
    scenes =
        exercise.trials().stream()
            .map(trial -> scene.with(trial.changes()).with(ParameterId.SUPERSAMPLE.path().to(1)))
            .toList();
  }

  /** Returns a trial's scene, which uses the solution's shader. */
  Scene scene(int trial) {
    return scenes.get(trial);
  }

  /**
   * Draws a shader in a trial. The frame is valid until the next frame is drawn. Throws an {@link
   * InputException} if the shader cannot be drawn.
   */
  Frame frame(ShaderFile file, int trial) {
    return renderer.draw(List.of(request(file, trial))).get(0);
  }

  /**
   * Prepares a frame for each of some shaders in each of some trials, without drawing the pictures.
   * All the frames are valid until the next frame is drawn.
   */
  List<Map<ShaderFile, Frame>> prepare(List<ShaderFile> files, List<Integer> trials) {
    List<Frame> frames =
        renderer.prepare(
            trials.stream()
                .flatMap(trial -> files.stream().map(file -> request(file, trial)))
                .toList());
    List<Map<ShaderFile, Frame>> byTrial = new ArrayList<>();
    for (int i = 0; i < frames.size(); i++) {
      if (i % files.size() == 0) {
        byTrial.add(new HashMap<>());
      }
      byTrial.get(i / files.size()).put(files.get(i % files.size()), frames.get(i));
    }
    return byTrial;
  }

  /** Returns one of the exercise's shader texts in compiled form. */
  ShaderFile compiled(String text) {
    return compiled.computeIfAbsent(text, exercise.solution()::withSource);
  }

  private Request request(ShaderFile file, int trial) {
    return new Request(
        exercise.drawnBy(file, scenes.get(trial)).requireValid(),
        ExerciseJudge.WIDTH,
        ExerciseJudge.HEIGHT);
  }

  /**
   * Returns the work that drawing the solution took, or 0 if {@link #cachedDrawing} has not drawn
   * the solution yet.
   */
  long solutionWork(int trial) {
    return work.getOrDefault(new Key(exercise.solution().source(), trial), 0L);
  }

  Drawing cachedDrawing(String text, int trial) {
    Key key = new Key(text, trial);
    Drawing drawing = Optional.ofNullable(cache.get(key)).map(SoftReference::get).orElse(null);
    if (drawing == null) {
      Job.current().checkpoint();
      long before = Job.current().work();
      Frame frame = frame(compiled(text), trial);
      work.putIfAbsent(key, Job.current().work() - before);
      drawing = Drawing.of(frame);
      cache.put(key, new SoftReference<>(drawing));
    }
    return drawing;
  }
}
