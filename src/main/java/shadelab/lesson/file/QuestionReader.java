package shadelab.lesson.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.io.scene.LabStateYaml;
import shadelab.io.yaml.Yaml;
import shadelab.lesson.markdown.MarkdownWarning;
import shadelab.lesson.markdown.Prose;
import shadelab.lesson.markdown.ProseReader;
import shadelab.lesson.task.Identity;
import shadelab.lesson.task.Quantity;
import shadelab.lesson.task.Question;
import shadelab.lesson.task.TypedNumber;

/**
 * Reads a prediction or a question.
 *
 * @param shuffles whether choices are shuffled if the question has no {@code ordered} key
 */
record QuestionReader(ProseReader prose, boolean shuffles) {

  private static final int MAX_WEIGHT = 1000;
  private static final int MAX_SHORT_TEXT_LENGTH = 60;
  private static final Pattern NUMERIC = Pattern.compile("(?s)\\s*[-+−–－]?[.,]?[\\p{Nd}¼-¾].*");

  /**
   * Reads a question. {@code otherKeys} are additional keys that are allowed because the caller
   * reads them.
   */
  Question read(Yaml yaml, String... otherKeys) {
    Consumer<List<String>> allow =
        formKeys ->
            yaml.requireOnlyKeys(
                Stream.of(
                        List.of("question", "answer", "why", "weight", "id", "was"),
                        formKeys,
                        List.of(otherKeys))
                    .flatMap(List::stream)
                    .toArray(String[]::new));
    allow.accept(List.of("choices", "ordered", "any", "renamed", "tolerance", "hint", "hints"));
    Prose prompt = prose.phrase(yaml.require("question"));
    boolean isChoice = yaml.find("choices").isPresent();
    allow.accept(
        isChoice
            ? List.of("choices", "ordered", "any", "renamed")
            : List.of("tolerance", "hint", "hints"));
    return new Question(
        Identity.read(yaml, prose, ""),
        prompt,
        isChoice ? choice(yaml, prompt) : typedAnswerForm(yaml, prompt),
        prose.phrase(yaml, "why"),
        weight(yaml));
  }

  /** Reads the number of points for a question, a goal or an exercise. The default is 1. */
  static double weight(Yaml task) {
    return task.find("weight")
        .map(
            node -> {
              double weight = number(node).value();
              if (weight < 0 || weight > MAX_WEIGHT) {
                throw node.location()
                    .error("`weight` must be a number of points, from 0 to " + MAX_WEIGHT);
              }
              return weight;
            })
        .orElse(1.0);
  }

  /** Reads the hints under the keys {@code hint} and {@code hints}. */
  static List<Prose> hints(Yaml yaml, ProseReader prose) {
    return Stream.of("hint", "hints")
        .flatMap(key -> LabStateYaml.items(yaml, key, StepReader.MAX_ITEMS).stream())
        .map(prose::phrase)
        .toList();
  }

  private Question.Choice choice(Yaml yaml, Prose prompt) {
    Yaml list = yaml.require("choices");

    List<Question.Option> options =
        new ArrayList<>(
            list instanceof Yaml.Mapping
                ? list.entries().stream()
                    .map(
                        entry ->
                            option(new Yaml.Scalar(entry.location(), entry.key()), entry.value()))
                    .toList()
                : list.items().stream().map(item -> option(item, Yaml.of(""))).toList());
    if (!yaml.find("ordered").map(Yaml::flag).orElse(!shuffles)) {
      // The seed comes from the question's text, so that all students, the handout and the
      // projector have the same order.
      Collections.shuffle(
          options, new Random(new SplittableRandom(prompt.plain().hashCode()).nextLong()));
    }
    List<String> texts = options.stream().map(option -> option.text().plain()).toList();
    if (texts.size() < 2 || Set.copyOf(texts).size() < texts.size() || texts.contains("")) {
      throw list.location().error("give two or more different choices, such as [Yes, No]");
    }

    List<String> right =
        answers(yaml).stream().map(answer -> named("answer", answer, texts)).toList();
    Map<String, List<String>> formerly = earlierWordings(yaml, texts);
    return new Question.Choice(
        options.stream()
            .map(
                option ->
                    new Question.Option(
                        option.text(),
                        Stream.concat(
                                option.earlierWordings().stream(),
                                formerly.getOrDefault(option.text().plain(), List.of()).stream())
                            .toList(),
                        option.reply(),
                        right.contains(option.text().plain())))
            .toList(),
        yaml.require("answer") instanceof Yaml.Sequence
            && !yaml.find("any").map(Yaml::flag).orElse(false));
  }

  private String named(String what, Yaml choice, List<String> texts) {
    return choice
        .location()
        .locateErrors(() -> Words.choose(what, prose.phrase(choice).plain(), texts, text -> text));
  }

  /** Reads the {@code renamed} key, and returns the earlier wordings of each choice. */
  private Map<String, List<String>> earlierWordings(Yaml question, List<String> texts) {
    Map<String, List<String>> formerly = new HashMap<>();
    for (Yaml.Entry entry : question.find("renamed").map(Yaml::entries).orElse(List.of())) {
      String old = prose.phrase(new Yaml.Scalar(entry.location(), entry.key())).plain();
      if (texts.contains(old)) {
        throw entry
            .location()
            .error(
                Words.quote(old) + " is still a choice; write `renamed: {old words: new words}`");
      }
      formerly
          .computeIfAbsent(named("choice", entry.value(), texts), unused -> new ArrayList<>())
          .add(old);
    }
    return formerly;
  }

  private Question.Option option(Yaml text, Yaml reply) {
    return new Question.Option(
        prose.phrase(text),
        ProseReader.legacyWording(text).stream().toList(),
        prose.phrase(reply),
        false);
  }

  private static List<Yaml> answers(Yaml question) {
    Yaml answer = question.require("answer");
    if (answer.items().isEmpty() || answer.items().stream().anyMatch(Yaml::isBlank)) {
      throw answer.location().error("this answer is empty; write the right answer");
    }
    return answer.items();
  }

  private Question.Form typedAnswerForm(Yaml yaml, Prose prompt) {
    if (Stream.of("answer", "tolerance", "hint", "hints")
        .allMatch(key -> yaml.find(key).isEmpty())) {
      return new Question.FreeText();
    }
    Yaml node = yaml.require("answer");
    // An answer that starts like a number is read as a number, so that a mistyped number gives an
    // error and does not become a text answer.
    if (yaml.find("tolerance").isEmpty()
        && (node instanceof Yaml.Sequence || !NUMERIC.matcher(node.text()).matches())) {
      return shortText(yaml);
    }
    TypedNumber answer;
    try {
      answer = TypedNumber.inLesson(node.text());
    } catch (InputException error) {
      throw node.location()
          .error(error.reason() + ". If the answer is a text, put it in square brackets");
    }
    Quantity quantity = Quantity.of(prompt.plain(), answer.unit());
    double value = answer.value();
    Optional<Double> tolerance = yaml.find("tolerance").map(written -> tolerance(written, value));
    double onePercent = Math.abs(value) / 100;
    List<String> warnings = new ArrayList<>();
    if (tolerance.isEmpty() && value == Math.rint(value) && onePercent >= 1) {
      warnings.add(
          "the default tolerance of 1% lets every whole number from "
              + Numbers.exact(Math.ceil(value - onePercent))
              + " to "
              + Numbers.exact(Math.floor(value + onePercent))
              + " pass; add `tolerance: 0` for an exact answer, or `tolerance: 1%` to allow them");
    }
    if (quantity.percentage() == Quantity.Percentage.BY_WORDING
        && value != 0
        && Math.abs(value) <= 1) {
      warnings.add(
          String.format(
              "the question asks for a percentage, so both %1$s%% and %2$s%% pass; write `answer:"
                  + " %1$s%%` or `answer: %2$s%%`",
              Numbers.brief(value, 6), Numbers.brief(value * 100, 6)));
    }
    return new Question.Numeric(
        value,
        tolerance.orElse(onePercent),
        quantity,
        hints(yaml, prose),
        warnings.stream()
            .map(warning -> new MarkdownWarning(node.location(), warning, false))
            .toList());
  }

  /** Reads a tolerance. A tolerance with a percent sign is relative to the answer. */
  private static double tolerance(Yaml written, double answer) {
    TypedNumber number = number(written);
    return Math.abs(
        number.value() * (number.unit() == TypedNumber.Unit.PERCENT ? answer / 100 : 1));
  }

  private static TypedNumber number(Yaml value) {
    return value.location().locateErrors(() -> TypedNumber.inLesson(value.text()));
  }

  private Question.ShortText shortText(Yaml yaml) {
    List<String> accepted = answers(yaml).stream().map(answer -> answer.text().strip()).toList();
    if (accepted.stream()
        .anyMatch(text -> text.length() > MAX_SHORT_TEXT_LENGTH || text.matches("\\$.+\\$"))) {
      throw yaml.require("answer")
          .location()
          .error(
              "students could not type this `answer` exactly; offer `choices`, or leave it out and"
                  + " put a model answer in `why`");
    }
    return new Question.ShortText(accepted, hints(yaml, prose));
  }
}
