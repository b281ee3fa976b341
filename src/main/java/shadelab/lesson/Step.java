package shadelab.lesson;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.explain.GrowingEquation;
import shadelab.inspect.figure.Animation;
import shadelab.inspect.figure.LabState;
import shadelab.io.yaml.Yaml;
import shadelab.lesson.markdown.LiveValue;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.task.Condition;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Goal;
import shadelab.lesson.task.Identity;
import shadelab.lesson.task.Question;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterPath;

/**
 * One step of a lesson, which is a {@code ##} section of the lesson's file.
 *
 * @param heading the title with its markup
 * @param text the prose above the {@code lab} block
 * @param after the prose below the {@code lab} block, which is hidden until the student has made
 *     the prediction
 * @param content the lesson's scene after every {@code set} up to this step, with this step's views
 *     and panels
 * @param code the shader that the step opens in the editor
 */
public record Step(
    Identity identity,
    String title,
    Prose heading,
    Yaml.Location location,
    Prose text,
    Prose after,
    LabState content,
    List<ParameterPath> controls,
    GrowingEquation equation,
    Optional<Animation> animation,
    Optional<ShaderFile> code,
    Tasks tasks,
    Optional<SetUp> setUp,
    List<Claim> claims) {
  /**
   * What the step shows until the student has made the prediction.
   *
   * @param hidden the indices of the views that are covered, counted from 0
   * @param text prose that is shown only before the prediction
   * @param plays whether the step's animation starts once the prediction is made
   */
  public record SetUp(
      LabState content, Set<Integer> hidden, GrowingEquation equation, Prose text, boolean plays) {}

  /** The tasks of a step. {@code weight} is the number of points for the goal or the exercise. */
  public record Tasks(
      Optional<Question> prediction,
      List<Question> questions,
      Optional<Goal> goal,
      Optional<Exercise> exercise,
      double weight) {
    /**
     * Returns the heading for a kind of task. The heading includes the points, unless the task is
     * worth the default of 1 point.
     */
    public static String heading(String kind, double weight) {
      return weight == 1 ? kind : kind + " · " + Numbers.brief(weight, 3) + " points";
    }

    /** Returns the prompt of each task, as plain text. */
    public Stream<String> prompts() {
      return Stream.concat(
              allQuestions().stream().map(Question::prompt),
              goal.map(Goal::text).or(() -> exercise.map(Exercise::text)).stream())
          .map(Prose::plain);
    }

    /** Returns the prediction, if the step has a prediction, followed by the other questions. */
    public List<Question> allQuestions() {
      return Stream.concat(prediction.stream(), questions.stream()).toList();
    }

    /** Returns whether the question at this index of {@link #allQuestions} is the prediction. */
    public boolean isPrediction(int slot) {
      return slot == 0 && prediction.isPresent();
    }
  }

  /**
   * A claim about the step's picture, which the lesson checker tests. The condition must be true
   * after the changes, if any, have been applied.
   */
  public record Claim(List<Change> changes, Condition condition) {}

  /**
   * Returns the name that identifies this step in students' work, which is its id or else its
   * title.
   */
  public String key() {
    return identity.id().isEmpty() ? title : identity.id();
  }

  /** Returns whether a name matches this step's id, its title or an earlier title. */
  public boolean isKnownAs(String name) {
    return identity.is(name)
        || Stream.concat(Stream.of(title), identity.earlierWordings().stream())
            .anyMatch(heading -> Words.equalsNormalized(heading, name));
  }

  /** Returns the live values in the step's text. */
  public Stream<LiveValue> liveValues() {
    return Stream.of(text, after).flatMap(prose -> prose.find(LiveValue.class));
  }

  /**
   * Returns the step as it was when its goal had the given wording, so that an attempt is marked by
   * the rules that the student saw.
   */
  public Step whenGoalWas(String wording) {
    return tasks.goal().stream()
        .flatMap(goal -> goal.earlier().stream())
        .filter(
            earlier ->
                earlier.wordings().stream().anyMatch(old -> Words.equalsNormalized(old, wording)))
        .findFirst()
        .map(earlier -> with(earlier.start(), Optional.of(earlier.goal()), setUp))
        .orElse(this);
  }

  public Scene scene() {
    return content.scene();
  }

  /** Returns a copy of this step, with a function applied to each of its scenes. */
  Step mapScenes(UnaryOperator<Scene> transform) {
    return with(
        content.with(transform.apply(scene())),
        tasks.goal().map(goal -> goal.mapScenes(transform)),
        setUp.map(
            old ->
                new SetUp(
                    old.content().with(transform.apply(old.content().scene())),
                    old.hidden(),
                    old.equation(),
                    old.text(),
                    old.plays())));
  }

  private Step with(LabState newContent, Optional<Goal> goal, Optional<SetUp> newSetUp) {
    return new Step(
        identity,
        title,
        heading,
        location,
        text,
        after,
        newContent,
        controls,
        equation,
        animation,
        code,
        new Tasks(tasks.prediction(), tasks.questions(), goal, tasks.exercise(), tasks.weight()),
        newSetUp,
        claims);
  }

  /** Returns the shader files of all the step's views. */
  public Stream<ShaderFile> shaderFiles() {
    return content.scenes().stream().flatMap(viewScene -> viewScene.shaderFiles().stream());
  }
}
