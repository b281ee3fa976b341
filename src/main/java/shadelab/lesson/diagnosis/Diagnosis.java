package shadelab.lesson.diagnosis;

import java.util.Optional;
import shadelab.glsl.ast.Type;
import shadelab.glsl.lower.Watch;
import shadelab.inspect.pixel.Pixel;

/**
 * The explanation of a wrong answer.
 *
 * @param line the first line of the answer that goes wrong, or 0 if the line is not certain
 * @param error complete sentences that describe the error, with GLSL code in backticks
 * @param remark further sentences, such as that more changes are needed, or an empty string
 * @param place where the numbers in the sentences can be seen
 * @param comparison a value of the answer that can be shown beside the target's value
 */
public record Diagnosis(
    int line, String error, String remark, Optional<Place> place, Optional<Comparison> comparison) {
  /** A trial, counted from 0, and a pixel of its picture. A vertex shader's place has no pixel. */
  public record Place(int trial, Optional<Pixel> pixel) {}

  /**
   * An expression of the answer, and the expression of the solution that has the correct value.
   * Both watches have the same label, which is one of the student's names.
   *
   * @param line the line of the answer beside which the two values belong
   */
  public record Comparison(int line, Type type, Watch yours, Watch target) {}

  public Diagnosis(int line, String error) {
    this(line, error, "", Optional.empty(), Optional.empty());
  }

  public Diagnosis followedBy(String sentences) {
    return new Diagnosis(line, error, (remark + " " + sentences).strip(), place, comparison);
  }

  /**
   * Returns what is worth adding to an author's message, which already says how many errors there
   * are. That is nothing, unless the line is known.
   */
  public Optional<Diagnosis> afterAdvice() {
    return Optional.of(new Diagnosis(line, error, "", place, comparison))
        .filter(unused -> line > 0);
  }

  /** Returns all the sentences. */
  public String say() {
    return (error + " " + remark).strip();
  }

  /** Returns the sentences, after the line number if there is one. */
  public String text() {
    return (line > 0 ? "Line " + line + ": " : "") + say();
  }
}
