package shadelab.lesson.grading;

import shadelab.support.InputException;

/**
 * How much drawing one student may cause beyond what the lessons themselves need. It counts work,
 * in the units of {@link DrawingCost}, and not time, so the marks are the same on every computer.
 */
final class GradingBudget {
  /** One goal may always take this much, or else a multiple of what its own solution takes. */
  private static final double FOR_A_GOAL = 20e9;

  private static final double TIMES_THE_LESSON = 4;
  private static final double FOR_A_STUDENT = 2 * FOR_A_GOAL;

  /** A shader that is stopped may have used its whole allowance for a picture. */
  private static final double STOPPED_SHADER = 4e9;

  private double spent;

  /** {@code usual} is the cost of the goal as the lesson starts or solves it. */
  static boolean allowsGoal(double cost, double usual) {
    return cost <= Math.max(FOR_A_GOAL, TIMES_THE_LESSON * usual);
  }

  void spendOnGoal(double cost, double usual) {
    spent += Math.max(0, cost - TIMES_THE_LESSON * usual);
  }

  void spendOnStoppedShader() {
    spent += STOPPED_SHADER;
  }

  /** Throws an {@link InputException} once the budget is used up. */
  void requireLeft() {
    if (spent > FOR_A_STUDENT) {
      throw new InputException(
          "this work is not graded, because the student's goals and shaders together take too much"
              + " drawing; mark it yourself");
    }
  }
}
