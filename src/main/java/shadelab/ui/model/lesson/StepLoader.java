package shadelab.ui.model.lesson;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.inspect.figure.Animation;
import shadelab.inspect.figure.View;
import shadelab.lesson.Step;
import shadelab.lesson.exercise.ExerciseViews;
import shadelab.lesson.task.AllowedChanges;
import shadelab.lesson.task.Goal;
import shadelab.scene.Named;
import shadelab.scene.Scene;
import shadelab.scene.SceneObject;
import shadelab.scene.parameter.ParameterPath;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.shader.OpenShaders;

/**
 * Loads a lesson's step into the editor. It also hides or locks whatever the student may not see or
 * change yet.
 */
record StepLoader(
    SceneEditor editor,
    OpenShaders shaders,
    ExercisePlayer exercises,
    GoalPlayer goals,
    ActiveProse prose) {
  void load(LessonPlayer.Position at, boolean beforePrediction) {
    Step step = at.step();
    exercises.close();
    goals.close();
    prose.close();
    editor.load(
        beforePrediction
            ? step.setUp().map(Step.SetUp::content).orElse(step.content())
            : step.tasks()
                .exercise()
                .map(exercise -> exercises.open(at, exercise))
                .orElse(step.content()));
    Named<SceneObject> objects = editor.scene().objects();
    Stream.concat(at.lesson().subject().stream(), objects.names().stream())
        .filter(name -> objects.get(name).visible())
        .findFirst()
        .ifPresent(editor.selection().object()::set);
    prose.open(step);
    if (beforePrediction) {
      editor.lock(Optional.of("Make your prediction first. Then you can change the settings."));
      return;
    }
    editor.selection().animation().set(step.animation());
    editor.selection().goal().set(step.tasks().goal());
    if (step.tasks().exercise().isPresent()) {
      editor.protect(Set.of(ExerciseViews.TARGET));
    } else {
      chooseViews(at);
    }
    showCode(at);
    step.tasks().goal().ifPresent(goal -> goals.open(at, goal));
  }

  private void chooseViews(LessonPlayer.Position at) {
    Step step = at.step();
    List<View> views = step.content().views();
    // The first active view should be one that the step's controls affect, and that uses the step's
    // shader.
    List<Scene> scenes = editor.content().scenes();
    editor.activate(
        IntStream.range(0, views.size())
            .filter(
                view ->
                    views.get(view).panel().isEmpty()
                        && controlledParameters(at).noneMatch(views.get(view)::overrides)
                        && step.code().stream()
                            .noneMatch(
                                file ->
                                    scenes
                                        .get(view)
                                        .objectsDrawnBy(shaders.document(file).lastGood())
                                        .isEmpty()))
            .findFirst()
            .orElse(0));
    editor.protect(
        step.tasks()
            .goal()
            .flatMap(Goal::allowedChanges)
            .map(AllowedChanges::references)
            .orElse(
                IntStream.range(0, views.size())
                    .filter(
                        view ->
                            at.lesson().format() > 1
                                && controlledParameters(at).anyMatch(views.get(view)::overrides))
                    .boxed()
                    .collect(Collectors.toSet())));
  }

  private void showCode(LessonPlayer.Position at) {
    Scene scene = editor.scene();
    boolean lessonDecides =
        at.lesson().steps().stream()
            .anyMatch(step -> step.code().isPresent() || step.tasks().exercise().isPresent());
    exercises
        .answer()
        .or(at.step()::code)
        .ifPresentOrElse(
            shaders::edit,
            // The editor opens if a shader has unsaved changes. Otherwise the student could not see
            // why the picture differs from the lesson's picture.
            () ->
                shaders
                    .editing()
                    .set(
                        shaders.hasChanges(scene)
                            || (!lessonDecides
                                && shaders.editing().get()
                                && !scene.shaderFiles().isEmpty())));
  }

  /**
   * Returns the parameters that the step's controls change. From lesson format 2, the animated
   * parameter is included.
   */
  private static Stream<ParameterPath> controlledParameters(LessonPlayer.Position at) {
    return Stream.concat(
        at.step().controls().stream(),
        at
            .step()
            .animation()
            .filter(unused -> at.lesson().format() > 1)
            .map(Animation::parameter)
            .stream());
  }
}
