package shadelab.lesson.grading;

import shadelab.base.InputException;
import shadelab.lesson.exercise.ExerciseJudge;

/**
 * Limits how much drawing one student's work may cause, beyond what the lessons themselves need.
 * The budget counts estimated work, in the units of {@link DrawingCost}. It does not count time, so
 * the marks are the same on every computer.
 */
final class GradingBudget implements ExerciseJudge.WorkObserver {
  /**
   * The cost that is always allowed for one goal. More is allowed if the lesson's settings for the
   * goal are expensive too.
   */
  private static final double GOAL_LIMIT = 20e9;

  private static final double BASELINE_MULTIPLE = 4;
  private static final double STUDENT_LIMIT = GOAL_LIMIT;

  /** The cost of one addition in one lane of a shader, which is the unit of shader work. */
  private static final double ADDITION = 0.2;

  /**
   * The fixed cost of a shader that was stopped, which is half of a shader's limit for one picture.
   * The real cost is not used, because it depends on the order in which threads ran.
   */
  private static final double STOPPED_SHADER = 2e9;

  private double spent;

  /**
   * Returns whether a goal may be measured. {@code baseline} is the goal's cost with the lesson's
   * starting state or solution.
   */
  static boolean allowsGoal(double cost, double baseline) {
    return cost <= Math.max(GOAL_LIMIT, BASELINE_MULTIPLE * baseline);
  }

  /** Charges the part of a cost that exceeds a multiple of the baseline. */
  void spend(double cost, double baseline) {
    spent += Math.max(0, cost - BASELINE_MULTIPLE * baseline);
  }

  @Override
  public void onTrialDrawn(long answerWork, long solutionWork) {
    spend(ADDITION * answerWork, ADDITION * solutionWork);
  }

  @Override
  public void onStopped() {
    spent += STOPPED_SHADER;
  }

  /** Throws an {@link InputException} if the budget is used up. */
  void requireRemaining() {
    if (spent > STUDENT_LIMIT) {
      throw new InputException(
          "this work is not graded, because the student's goals and shaders together need too much"
              + " rendering; grade this work yourself");
    }
  }
}
