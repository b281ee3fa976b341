package shadelab.lesson.task;

import java.util.List;
import java.util.Set;
import shadelab.format.yaml.Yaml;
import shadelab.lesson.prose.Prose;
import shadelab.lesson.prose.ProseReader;
import shadelab.support.InputException;
import shadelab.support.Numbers;
import shadelab.support.Words;

/** Something that a student is asked. {@code why} is shown once they have answered. */
public record Question(Prose prompt, Form form, Prose why) {
  /** The kind of answer wanted. */
  public sealed interface Form {}

  /** One of a list. Answers are kept as their text, so that reordering the list changes no mark. */
  public record Choice(List<Prose> choices, int answer) implements Form {}

  /** A number, right within a tolerance either way. */
  public record Amount(double answer, double tolerance) implements Form {}

  /** The student's own words, for a person to read. */
  public record FreeText() implements Form {}

  /** What came of an answer. */
  public enum Mark {
    RIGHT,
    WRONG,
    UNMARKED
  }

  public Mark mark(String given) {
    if (form instanceof Choice choice) {
      return choice.choices().get(choice.answer()).plain().equals(given) ? Mark.RIGHT : Mark.WRONG;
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

  /** A number as a student would type it, perhaps with its unit sign. */
  public static double number(String given) {
    return Numbers.parse(given.strip().replaceFirst("\\s*[%°]$", ""));
  }

  /** The right answer; empty for free text. */
  public String answer() {
    return form instanceof Choice choice
        ? choice.choices().get(choice.answer()).plain()
        : form instanceof Amount amount ? Numbers.exact(amount.answer()) : "";
  }

  public static Question read(Yaml yaml, ProseReader prose) {
    yaml.allowing("question", "choices", "answer", "tolerance", "why");
    return new Question(
        prose.phrase(yaml.require("question")), form(yaml, prose), prose.phrase(yaml, "why"));
  }

  private static Form form(Yaml yaml, ProseReader prose) {
    if (yaml.find("choices").isPresent()) {
      yaml.allowing("question", "choices", "answer", "why");
      Yaml list = yaml.require("choices");
      List<Prose> choices = list.items().stream().map(prose::phrase).toList();
      List<String> texts = choices.stream().map(Prose::plain).toList();
      if (choices.size() < 2 || Set.copyOf(texts).size() < texts.size() || texts.contains("")) {
        throw list.place().error("give two or more different choices, such as [Yes, No]");
      }
      Yaml answer = yaml.require("answer");
      return new Choice(
          choices,
          texts.indexOf(
              answer
                  .place()
                  .blaming(
                      () ->
                          Words.choose(
                              "answer", prose.phrase(answer).plain(), texts, text -> text))));
    }
    if (yaml.find("answer").isEmpty() && yaml.find("tolerance").isEmpty()) {
      return new FreeText();
    }
    Yaml given = yaml.require("answer");
    double answer;
    try {
      answer = number(given.text());
    } catch (InputException notANumber) {
      throw given
          .place()
          .error(
              "with no `choices`, an `answer` must be a number; for free text leave it out, and put"
                  + " a model answer in `why`");
    }
    return new Amount(
        answer,
        yaml.find("tolerance")
            .map(
                value ->
                    Math.abs(
                        value.place().blaming(() -> number(value.text()))
                            * (value.text().strip().endsWith("%") ? answer / 100 : 1)))
            .orElse(Math.abs(answer) / 100));
  }
}
