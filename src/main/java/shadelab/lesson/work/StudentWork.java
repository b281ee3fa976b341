package shadelab.lesson.work;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.format.file.Disk;
import shadelab.format.scene.SettingsYaml;
import shadelab.format.yaml.YamlWriter;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.task.Question;
import shadelab.scene.Parameters;
import shadelab.view.LabState;

/**
 * What a student has done in one lesson. Nothing is dropped when the lesson is edited: an entry is
 * matched by its step and its wording, and then by whichever of the two still fits.
 *
 * @param lesson the lesson's id
 * @param visited the titles of the steps seen, the latest last
 */
public record StudentWork(
    String lesson, String title, List<String> visited, List<Answer> answers, List<Attempt> goals) {
  public StudentWork {
    visited = List.copyOf(visited);
    answers = List.copyOf(answers);
    goals = List.copyOf(goals);
  }

  /** What places an entry in its lesson. */
  sealed interface Entry {
    String step();

    String prompt();
  }

  /** {@code slot} counts the step's questions from 0, its prediction first. */
  public record Answer(
      @Override String step, int slot, @Override String prompt, String text, int tries)
      implements Entry {}

  /**
   * The settings that met a goal.
   *
   * @param views for each view, a line of YAML with what differs from the step's scene
   * @param pin empty, or the pinned pixel's x and y in the picture that measures use
   * @param shown whether the student asked to be shown
   */
  public record Attempt(
      @Override String step,
      @Override String prompt,
      List<String> views,
      List<Integer> pin,
      boolean shown)
      implements Entry {
    public Attempt {
      views = List.copyOf(views);
      pin = List.copyOf(pin);
    }

    public static Attempt of(Lesson lesson, Step step, LabState content, boolean shown) {
      return new Attempt(
          step.title(),
          step.tasks().goal().orElseThrow().text().plain(),
          content.scenes().stream()
              .map(
                  scene ->
                      YamlWriter.writeLine(
                          SettingsYaml.write(
                              Parameters.difference(step.scene(), scene),
                              Disk.folderOf(lesson.file()))))
              .toList(),
          content.measuredPixel().map(pixel -> List.of(pixel.x(), pixel.y())).orElse(List.of()),
          shown);
    }
  }

  public static StudentWork start(Lesson lesson) {
    return new StudentWork(lesson.id(), lesson.title(), List.of(), List.of(), List.of());
  }

  public Optional<Answer> answer(Lesson in, Step step, int slot) {
    List<String> prompts =
        step.tasks().asked().stream().map(question -> question.prompt().plain()).toList();
    return match(
        answers,
        in,
        step,
        prompts.get(slot),
        answer -> answer.slot() == slot && !prompts.contains(answer.prompt()));
  }

  public Optional<Attempt> attempt(Lesson in, Step step) {
    return step.tasks()
        .goal()
        .flatMap(goal -> match(goals, in, step, goal.text().plain(), attempt -> true));
  }

  /** Whether a step has been seen, its questions answered and its goal met. */
  public boolean isDone(Lesson in, Step step) {
    boolean idle = step.tasks().asked().isEmpty() && step.tasks().goal().isEmpty();
    return (!idle || visited.contains(step.title()))
        && IntStream.range(0, step.tasks().asked().size())
            .allMatch(slot -> answer(in, step, slot).isPresent())
        && (step.tasks().goal().isEmpty() || attempt(in, step).isPresent());
  }

  public StudentWork visiting(Step step) {
    return new StudentWork(
        lesson, title, replacing(visited, step.title()::equals, step.title()), answers, goals);
  }

  /** A prediction, once made, stands. */
  public StudentWork answering(Lesson in, Step step, int slot, String text) {
    Optional<Answer> old = answer(in, step, slot);
    if (old.isPresent()
        && ((slot == 0 && step.tasks().prediction().isPresent())
            || old.orElseThrow().text().equals(text))) {
      return this;
    }
    Question question = step.tasks().asked().get(slot);
    int tries =
        question.form() instanceof Question.FreeText ? 1 : old.map(Answer::tries).orElse(0) + 1;
    return new StudentWork(
        lesson,
        title,
        visited,
        replacing(
            answers,
            answer -> old.equals(Optional.of(answer)),
            new Answer(step.title(), slot, question.prompt().plain(), text, tries)),
        goals);
  }

  /** Whether the goal was first reached unaided or by being shown never changes. */
  public StudentWork meeting(Lesson in, Step step, Attempt met) {
    Optional<Attempt> old = attempt(in, step);
    if (old.isPresent() && met.shown()) {
      return this;
    }
    return new StudentWork(
        lesson,
        title,
        visited,
        answers,
        replacing(
            goals,
            attempt -> old.equals(Optional.of(attempt)),
            new Attempt(
                met.step(),
                met.prompt(),
                met.views(),
                met.pin(),
                old.map(Attempt::shown).orElse(met.shown()))));
  }

  private static <T extends Entry> Optional<T> match(
      List<T> entries, Lesson in, Step step, String prompt, Predicate<T> reworded) {
    Predicate<T> sameStep = entry -> entry.step().equals(step.title());
    Predicate<T> samePrompt = entry -> entry.prompt().equals(prompt);
    Predicate<T> stepIsGone =
        entry -> in.steps().stream().noneMatch(other -> other.title().equals(entry.step()));
    boolean titleIsUnique =
        in.steps().stream().filter(other -> other.title().equals(step.title())).count() == 1;
    return Stream.of(
            sameStep.and(samePrompt),
            samePrompt.and(stepIsGone),
            sameStep.and(reworded).and(entry -> titleIsUnique))
        .flatMap(rule -> entries.stream().filter(rule))
        .findFirst();
  }

  private static <T> List<T> replacing(List<T> list, Predicate<T> old, T replacement) {
    return Stream.concat(list.stream().filter(old.negate()), Stream.of(replacement)).toList();
  }
}
