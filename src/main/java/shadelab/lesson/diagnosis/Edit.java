package shadelab.lesson.diagnosis;

import java.util.List;
import java.util.Optional;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.debug.Replacement;

/**
 * A small change to the value of an expression, and the words for the error that it corrects.
 *
 * @param key identifies the change, so that a slip that was made twice can be corrected at once
 * @param inputs the variables that the change makes the expression read
 * @param undoes the operator that the change would cancel, if the code applies it to the same input
 */
record Edit(
    Kind kind,
    String key,
    Replacement replacement,
    Wording wording,
    List<String> inputs,
    Optional<Operator> undoes) {
  /**
   * The kinds of error. A lower cost means a simpler and more common explanation. An
   * <em>omission</em> is something that the student did not write, so it has no exact place in the
   * code.
   */
  enum Kind {
    WRONG_VARIABLE(2.2, false),
    WRONG_OPERATOR(2, false),
    EXTRA_CODE(2, false),
    EXTRA_CODE_TWICE(2.15, false),
    WRONG_NUMBER(2.25, false),
    NOT_NORMALIZED(2.3, false),
    WRONG_SIGN(2.4, false),
    MISSING_LIMIT(2.35, true),
    MISSING_INPUT(2.45, true),
    MISSING_TERM(2.45, true),
    MISSING_CASE(2.8, true),
    NEEDLESS_TEST(3, false),
    MISSING_FUNCTION(3, true),
    /** The code reads the input, but uses it once too often or once too seldom. */
    MISCOUNTED_INPUT(3.1, true),
    /** The value must be scaled or shifted by constants, or its components must change places. */
    FITTED(3.2, true),
    /** The value must be one of the solution's values, and no simple rule relates the two. */
    UNEXPLAINED(5.5, false);

    final double cost;
    final boolean isOmission;

    Kind(double cost, boolean isOmission) {
      this.cost = cost;
      this.isOmission = isOmission;
    }

    /** Returns whether the sentences are about the wrong value, and not about a piece of code. */
    boolean describesValue() {
      return isOmission || this == NOT_NORMALIZED || this == WRONG_SIGN || this == UNEXPLAINED;
    }
  }

  /** Writes the sentences that describe the error. */
  @FunctionalInterface
  interface Wording {
    /**
     * Returns complete sentences, except that the first letter may be in lower case.
     *
     * @param subject the words for the wrong value, such as "`L`"
     */
    String about(String subject, Example example);
  }

  Edit(Kind kind, String key, Replacement replacement, Wording wording) {
    this(kind, key, replacement, wording, List.of());
  }

  Edit(Kind kind, String key, Replacement replacement, Wording wording, List<String> inputs) {
    this(kind, key, replacement, wording, inputs, Optional.empty());
  }

  /** Returns an edit whose sentences do not depend on the subject or on any value. */
  static Edit saying(Kind kind, String key, Replacement replacement, String sentences) {
    return new Edit(kind, key, replacement, (subject, example) -> sentences);
  }
}
