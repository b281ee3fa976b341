package shadelab.lesson.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import shadelab.format.scene.LabStateYaml;
import shadelab.format.yaml.Yaml;
import shadelab.lesson.prose.Prose;
import shadelab.lesson.prose.ProseReader;
import shadelab.lesson.task.Identity;
import shadelab.lesson.task.Question;
import shadelab.support.InputException;
import shadelab.support.Words;

/**
 * Reads a prediction or a question.
 *
 * @param shuffles whether choices are shuffled unless the question says that they are ordered
 */
record QuestionReader(ProseReader prose, boolean shuffles) {
  /** {@code otherKeys} are those that the caller reads. */
  Question read(Yaml yaml, String... otherKeys) {
    Consumer<List<String>> allow =
        own ->
            yaml.allowing(
                Stream.of(
                        List.of("question", "answer", "why", "id", "was"), own, List.of(otherKeys))
                    .flatMap(List::stream)
                    .toArray(String[]::new));
    allow.accept(List.of("choices", "ordered", "tolerance", "hint", "hints"));
    Prose prompt = prose.phrase(yaml.require("question"));
    boolean isChoice = yaml.find("choices").isPresent();
    allow.accept(isChoice ? List.of("choices", "ordered") : List.of("tolerance", "hint", "hints"));
    return new Question(
        Identity.read(yaml, prose, ""),
        prompt,
        isChoice ? choice(yaml, prompt) : amountOrText(yaml),
        prose.phrase(yaml, "why"));
  }

  /** Under {@code hint} or {@code hints}. */
  static List<Prose> hints(Yaml yaml, ProseReader prose) {
    return Stream.of("hint", "hints")
        .flatMap(key -> LabStateYaml.items(yaml, key, StepReader.MOST_ITEMS).stream())
        .map(prose::phrase)
        .toList();
  }

  private record Option(Prose text, Prose reply) {}

  private Question.Choice choice(Yaml yaml, Prose prompt) {
    Yaml list = yaml.require("choices");
    List<Option> options =
        new ArrayList<>(
            list instanceof Yaml.Mapping
                ? list.entries().stream()
                    .map(
                        entry ->
                            new Option(
                                prose.phrase(new Yaml.Scalar(entry.place(), entry.key())),
                                prose.phrase(entry.value())))
                    .toList()
                : list.items().stream()
                    .map(item -> new Option(prose.phrase(item), Prose.NONE))
                    .toList());
    if (!yaml.find("ordered").map(Yaml::flag).orElse(!shuffles)) {
      // By the wording, so that a class, its handout and the projector all have one order.
      Collections.shuffle(
          options, new Random(new SplittableRandom(prompt.plain().hashCode()).nextLong()));
    }
    List<String> texts = options.stream().map(option -> option.text().plain()).toList();
    if (texts.size() < 2 || Set.copyOf(texts).size() < texts.size() || texts.contains("")) {
      throw list.place().error("give two or more different choices, such as [Yes, No]");
    }
    Yaml answer = yaml.require("answer");
    return new Question.Choice(
        options.stream().map(Option::text).toList(),
        options.stream().map(Option::reply).toList(),
        texts.indexOf(
            answer
                .place()
                .blaming(
                    () ->
                        Words.choose(
                            "answer", prose.phrase(answer).plain(), texts, text -> text))));
  }

  private Question.Form amountOrText(Yaml yaml) {
    if (Stream.of("answer", "tolerance", "hint", "hints")
        .allMatch(key -> yaml.find(key).isEmpty())) {
      return new Question.FreeText();
    }
    Yaml given = yaml.require("answer");
    double answer;
    try {
      answer = Question.number(given.text());
    } catch (InputException notANumber) {
      throw given
          .place()
          .error(
              "with no `choices`, an `answer` must be a number; for free text leave it out, and put"
                  + " a model answer in `why`");
    }
    return new Question.Amount(
        answer,
        yaml.find("tolerance")
            .map(
                value ->
                    Math.abs(
                        value.place().blaming(() -> Question.number(value.text()))
                            * (value.text().strip().endsWith("%") ? answer / 100 : 1)))
            .orElse(Math.abs(answer) / 100),
        hints(yaml, prose));
  }
}
