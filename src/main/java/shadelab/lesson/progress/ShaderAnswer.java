package shadelab.lesson.progress;

import java.util.Optional;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Identity;
import shadelab.lesson.task.StudentRegions;

/**
 * A student's shader for an exercise. The component names are keys in progress files and hand-ins.
 *
 * @param start the starting text that the student edited
 * @param text the complete shader as it was last typed, or an empty string if nothing was typed
 * @param passed the last text that passed, or an empty string. It is stored so that further
 *     experiments cannot lose the mark
 * @param shown whether the student asked to see the solution before passing
 */
public record ShaderAnswer(
    @Override String id,
    @Override String step,
    @Override String prompt,
    String start,
    @Override String text,
    String passed,
    boolean shown,
    @Override boolean gone)
    implements StudentWork.Entry {
  static ShaderAnswer none(String step, Exercise exercise) {
    return new ShaderAnswer(
        exercise.identity().id(),
        step,
        exercise.text().plain(),
        exercise.start(),
        "",
        "",
        false,
        false);
  }

  public ShaderAnswer withText(String typed) {
    return new ShaderAnswer(id, step, prompt, start, typed, passed, shown, gone);
  }

  /**
   * Records a text that passed. The lesson's solution never replaces a student's earlier passing
   * text.
   */
  public ShaderAnswer passedWith(String right, Exercise exercise) {
    return hasPassed() && exercise.isSolution(right)
        ? this
        : new ShaderAnswer(id, step, prompt, start, text, right, shown, gone);
  }

  public ShaderAnswer withSolutionShown() {
    return new ShaderAnswer(id, step, prompt, start, text, passed, shown || !hasPassed(), gone);
  }

  public boolean hasPassed() {
    return !passed.isEmpty();
  }

  /**
   * Returns whether the lesson's code around the student's lines has changed, and the student's
   * lines could not be moved into the new code.
   */
  public boolean isOutdatedBy(Exercise exercise) {
    return !start.equals(exercise.start())
        && !StudentRegions.in(start).hasSameCodeOutside(StudentRegions.in(exercise.start()));
  }

  /**
   * Returns this answer with the student's lines moved into the exercise's current starting text,
   * where that is possible.
   */
  ShaderAnswer migratedTo(Exercise exercise) {
    if (start.equals(exercise.start())) {
      return this;
    }
    Optional<String> moved = text.isEmpty() ? Optional.of(text) : exercise.migrate(text, start);
    return new ShaderAnswer(
        id,
        step,
        prompt,
        moved.isPresent() ? exercise.start() : start,
        moved.orElse(text),
        exercise.migrate(passed, start).orElse(passed),
        shown,
        gone);
  }

  /**
   * Returns a copy with the id of the matching task, or a copy that is marked as gone if no task
   * matches.
   */
  ShaderAnswer linkedTo(Optional<Identity> task) {
    return new ShaderAnswer(
        task.map(Identity::id).orElse(id),
        step,
        prompt,
        start,
        text,
        passed,
        shown,
        task.isEmpty());
  }
}
