package shadelab.lesson.task;

import java.util.List;
import shadelab.lesson.prose.Prose;
import shadelab.support.InputException;
import shadelab.support.Numbers;
import shadelab.support.Words;

/** Something that a student is asked. {@code why} is shown once they have answered. */
public record Question(Identity identity, Prose prompt, Form form, Prose why) {
  /** The kind of answer wanted. */
  public sealed interface Form {}

  /**
   * One of a list, in the order shown. Answers are kept as their text, so that reordering the list
   * changes no mark.
   *
   * @param replies for each choice, what to tell whoever picks it wrongly
   */
  public record Choice(List<Prose> choices, List<Prose> replies, int answer) implements Form {}

  /** A number, right within a tolerance either way. Each wrong try earns one more hint. */
  public record Amount(double answer, double tolerance, List<Prose> hints) implements Form {}

  /** The student's own words, for a person to read. */
  public record FreeText() implements Form {}

  /** What came of an answer. */
  public enum Mark {
    RIGHT,
    WRONG,
    UNMARKED
  }

  public Mark mark(String given) {
    if (form instanceof Choice) {
      return answer().equals(given) ? Mark.RIGHT : Mark.WRONG;
    }
    if (!(form instanceof Amount amount)) {
      return Mark.UNMARKED;
    }
    try {
      return Math.abs(number(given) - amount.answer())
              <= amount.tolerance() + 1e-12 * Math.abs(amount.answer())
          ? Mark.RIGHT
          : Mark.WRONG;
    } catch (InputException notANumber) {
      return Mark.WRONG;
    }
  }

  /** What the lesson says to a wrong answer, at the student's so-manyth try. */
  public Prose reply(String given, int tries) {
    if (mark(given) != Mark.WRONG) {
      return Prose.NONE;
    }
    if (form instanceof Choice choice) {
      int index = choice.choices().stream().map(Prose::plain).toList().indexOf(given);
      return index < 0 ? Prose.NONE : choice.replies().get(index);
    }
    return new Prose(
        ((Amount) form)
            .hints().stream()
                .limit(Math.max(1, tries))
                .flatMap(hint -> hint.blocks().stream())
                .toList());
  }

  /** A number as a student would type it: perhaps a fraction, perhaps with its unit sign. */
  public static double number(String given) {
    String[] parts = given.strip().replaceFirst("\\s*[%°]$", "").split("/", 2);
    double value = Numbers.parse(parts[0]) / (parts.length == 1 ? 1 : Numbers.parse(parts[1]));
    if (!Double.isFinite(value)) {
      throw new InputException(Words.quote(given) + " is not a number; write one like 0.25 or 1/4");
    }
    return value;
  }

  /** The right answer; empty for free text. */
  public String answer() {
    return form instanceof Choice choice
        ? choice.choices().get(choice.answer()).plain()
        : form instanceof Amount amount ? Numbers.exact(amount.answer()) : "";
  }
}
