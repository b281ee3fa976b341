package shadelab.lesson.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import shadelab.base.Limits;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.figure.View;
import shadelab.inspect.panel.Panel;
import shadelab.lesson.Step;
import shadelab.lesson.diagnosis.Diagnosis;
import shadelab.lesson.task.Exercise;
import shadelab.render.programmable.debug.ShownVariable;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;

/**
 * Builds the views for an exercise. The answer is shown beside the target, with their difference
 * below.
 */
public final class ExerciseViews {
  /** The index of the view that shows the target, counted from 0. */
  public static final int TARGET = 1;

  private ExerciseViews() {}

  /** Returns a state in which both views show a diagnosed value in place of the final colour. */
  public static LabState comparing(LabState state, ShaderStage stage, Diagnosis.Comparison values) {
    ParameterPath shown = ParameterId.SHOW_VARIABLE.path();
    List<View> views = new ArrayList<>(state.views());
    View target = views.get(TARGET);
    views.set(
        TARGET,
        target.plus(
            target.label(), List.of(shown.to(new ShownVariable(stage, values.target()).text()))));
    return new LabState(
        state.scene().with(shown.to(new ShownVariable(stage, values.yours()).text())),
        views,
        Stream.concat(Stream.of(Panel.DIFFERENCE), state.panels().stream()).distinct().toList(),
        state.pin(),
        state.sweep(),
        state.focus());
  }

  /**
   * Returns the lab's state for one trial of a step. The step's views and panels come after the
   * exercise's views and panels.
   */
  public static LabState of(Step step, int trial, ShaderFile answer, ShaderFile target) {
    Exercise exercise = step.tasks().exercise().orElseThrow();
    LabState content = step.content();
    Scene solved = step.scene().with(exercise.trials().get(trial).changes());
    ParameterId stage =
        switch (target.stage()) {
          case VERTEX -> ParameterId.VERTEX_SHADER;
          case FRAGMENT -> ParameterId.FRAGMENT_SHADER;
        };
    List<Change> targeted =
        solved.objectsDrawnBy(exercise.solution()).stream()
            .map(name -> new Change(stage.path(name), target))
            .toList();
    return new LabState(
        exercise.drawnBy(answer, solved),
        Stream.concat(
                Stream.of(
                    View.PLAIN.plus("Your shader", List.of()), View.PLAIN.plus("Target", targeted)),
                content.views().stream().filter(view -> !view.equals(View.PLAIN)))
            .limit(Limits.VIEWS)
            .toList(),
        Stream.of(
                List.of(Panel.DIFFERENCE),
                exercise.testsShadows() ? List.of(Panel.SHADOW_ERROR) : List.<Panel>of(),
                content.panels())
            .flatMap(List::stream)
            .distinct()
            .toList(),
        content.pin(),
        content.sweep(),
        content.focus());
  }
}
