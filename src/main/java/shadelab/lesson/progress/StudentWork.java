package shadelab.lesson.progress;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.inspect.figure.LabState;
import shadelab.io.file.Disk;
import shadelab.io.scene.SettingsYaml;
import shadelab.io.yaml.YamlWriter;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Goal;
import shadelab.lesson.task.Identity;
import shadelab.lesson.task.Question;
import shadelab.scene.parameter.Parameters;

/**
 * An immutable record of a student's work on one lesson. No work is discarded when the lesson is
 * edited. The component names, here and in the nested records, are keys in progress files and
 * hand-ins.
 *
 * @param lesson the lesson's id
 * @param visited the ids or titles of the steps that were opened, with the latest last
 */
public record StudentWork(
    String lesson,
    String title,
    List<String> visited,
    List<Answer> answers,
    List<Attempt> goals,
    List<ShaderAnswer> exercises,
    Drafts drafts) {
  public StudentWork {
    visited = List.copyOf(visited);
    answers = List.copyOf(answers);
    goals = List.copyOf(goals);
    exercises = List.copyOf(exercises);
  }

  /** An answer, an attempt at a goal, or the code for an exercise. */
  public sealed interface Entry extends TaskReference permits Answer, Attempt, ShaderAnswer {

    /** Returns the student's answer as text. */
    String text();

    boolean gone();
  }

  /**
   * An answer to a question.
   *
   * @param slot the index of the question in its step, counted from 0, with the prediction first
   * @param gone whether the lesson no longer had the question when the work was last written
   */
  public record Answer(
      @Override String id,
      @Override String step,
      int slot,
      @Override String prompt,
      @Override String text,
      int tries,
      @Override boolean gone)
      implements Entry {
    private Answer linkedTo(Optional<Identity> task) {
      return new Answer(
          task.map(Identity::id).orElse(id), step, slot, prompt, text, tries, task.isEmpty());
    }
  }

  /**
   * The settings with which a student met a goal.
   *
   * @param views for each view, a line of YAML with the differences from the step's scene
   * @param pin the x and y of the pinned pixel in the picture that is measured, or an empty list
   * @param shown whether the student asked to see the solution
   */
  public record Attempt(
      @Override String id,
      @Override String step,
      @Override String prompt,
      List<String> views,
      List<Integer> pin,
      boolean shown,
      @Override boolean gone)
      implements Entry {
    public Attempt {
      views = List.copyOf(views);
      pin = List.copyOf(pin);
    }

    public static Attempt of(Lesson lesson, Step step, LabState content, boolean shown) {
      Goal goal = step.tasks().goal().orElseThrow();
      return new Attempt(
          goal.identity().id(),
          step.title(),
          goal.text().plain(),
          content.scenes().stream()
              .map(
                  scene ->
                      YamlWriter.writeLine(
                          SettingsYaml.write(
                              Parameters.difference(step.scene(), scene),
                              Disk.folderOf(lesson.file()))))
              .toList(),
          content.measuredPixel().map(pixel -> List.of(pixel.x(), pixel.y())).orElse(List.of()),
          shown,
          false);
    }

    @Override
    public String text() {
      return String.join(" ", views);
    }

    private Attempt linkedTo(Optional<Identity> task) {
      return new Attempt(
          task.map(Identity::id).orElse(id), step, prompt, views, pin, shown, task.isEmpty());
    }
  }

  public static StudentWork start(Lesson lesson) {
    return new StudentWork(
        lesson.id(), lesson.title(), List.of(), List.of(), List.of(), List.of(), Drafts.NONE);
  }

  public Optional<Answer> answer(Lesson definition, Step step, int slot) {
    List<Question> asked = step.tasks().allQuestions();
    List<String> prompts = asked.stream().map(question -> question.prompt().plain()).toList();
    return new EntryMatcher(definition, step, asked.get(slot).identity(), prompts.get(slot))
        .find(answers, answer -> answer.slot() == slot && !prompts.contains(answer.prompt()));
  }

  public Optional<Attempt> attempt(Lesson definition, Step step) {
    return step.tasks()
        .goal()
        .flatMap(
            goal ->
                new EntryMatcher(definition, step, goal.identity(), goal.text().plain())
                    .find(goals, attempt -> true));
  }

  /**
   * Returns the student's code for a step's exercise, moved into the lesson's current version of
   * the shader.
   */
  public Optional<ShaderAnswer> code(Lesson definition, Step step) {
    return storedCode(definition, step)
        .map(code -> code.migratedTo(step.tasks().exercise().orElseThrow()));
  }

  private Optional<ShaderAnswer> storedCode(Lesson definition, Step step) {
    return step.tasks()
        .exercise()
        .flatMap(
            exercise ->
                new EntryMatcher(definition, step, exercise.identity(), exercise.text().plain())
                    .find(exercises, code -> true));
  }

  /** Returns a copy in which each entry has the current id of its task, or is marked as gone. */
  public StudentWork matchedTo(Lesson definition) {
    Map<Entry, Identity> tasks = new HashMap<>();
    for (Step step : definition.steps()) {
      for (int slot = 0; slot < step.tasks().allQuestions().size(); slot++) {
        Identity question = step.tasks().allQuestions().get(slot).identity();
        answer(definition, step, slot).ifPresent(answer -> tasks.put(answer, question));
      }
      attempt(definition, step)
          .ifPresent(attempt -> tasks.put(attempt, step.tasks().goal().orElseThrow().identity()));
      storedCode(definition, step)
          .ifPresent(code -> tasks.put(code, step.tasks().exercise().orElseThrow().identity()));
    }
    return new StudentWork(
        lesson,
        title,
        visited,
        answers.stream()
            .map(answer -> answer.linkedTo(Optional.ofNullable(tasks.get(answer))))
            .toList(),
        goals.stream()
            .map(attempt -> attempt.linkedTo(Optional.ofNullable(tasks.get(attempt))))
            .toList(),
        exercises.stream()
            .map(code -> code.linkedTo(Optional.ofNullable(tasks.get(code))))
            .toList(),
        drafts);
  }

  /** Returns the entries whose tasks the lesson no longer has. */
  public List<Entry> goneFrom(Lesson definition) {
    return matchedTo(definition).entries().stream().filter(Entry::gone).toList();
  }

  public List<Entry> entries() {
    return Stream.of(answers, goals, exercises).<Entry>flatMap(List::stream).toList();
  }

  /** Returns whether a lesson has any of this work's tasks, with exactly the same prompt. */
  public boolean answersAnyOf(Lesson definition) {
    Set<String> prompts =
        definition.steps().stream()
            .flatMap(step -> step.tasks().prompts())
            .collect(Collectors.toSet());
    return Stream.<TaskReference>concat(entries().stream(), drafts.unfinished().stream())
        .map(TaskReference::prompt)
        .anyMatch(prompts::contains);
  }

  /**
   * Returns whether a step's questions are answered, and its goal is met or its exercise is passed.
   * A step without tasks is done once it has been opened.
   */
  public boolean isDone(Lesson definition, Step step) {
    boolean hasNoTasks =
        step.tasks().allQuestions().isEmpty()
            && step.tasks().goal().isEmpty()
            && step.tasks().exercise().isEmpty();
    return (!hasNoTasks || visited.stream().anyMatch(step::isKnownAs))
        && IntStream.range(0, step.tasks().allQuestions().size())
            .allMatch(
                slot ->
                    answer(definition, step, slot)
                        .filter(given -> completes(definition, step, slot, given))
                        .isPresent())
        && (step.tasks().goal().isEmpty() || attempt(definition, step).isPresent())
        && (step.tasks().exercise().isEmpty()
            || code(definition, step).filter(ShaderAnswer::hasPassed).isPresent());
  }

  /**
   * Returns whether an answer completes a question. In lessons of format 2 and later, a question
   * that allows retries is incomplete until it is answered correctly.
   */
  private static boolean completes(Lesson definition, Step step, int slot, Answer given) {
    return definition.format() == 1
        || step.tasks().isPrediction(slot)
        || step.tasks().allQuestions().get(slot).mark(given.text()) != Question.Mark.WRONG;
  }

  /** Returns the index of the step that was opened last, or 0 if there is no such step. */
  public int lastStep(Lesson definition) {
    return IntStream.range(0, definition.steps().size())
        .filter(
            index ->
                !visited.isEmpty()
                    && definition.steps().get(index).isKnownAs(visited.get(visited.size() - 1)))
        .findFirst()
        .orElse(0);
  }

  /** Returns the number of unanswered questions in the steps that were opened. */
  public int unansweredIn(Lesson definition) {
    return (int)
        definition.steps().stream()
            .filter(step -> visited.stream().anyMatch(step::isKnownAs))
            .flatMap(
                step ->
                    IntStream.range(0, step.tasks().allQuestions().size())
                        .mapToObj(slot -> answer(definition, step, slot)))
            .filter(Optional::isEmpty)
            .count();
  }

  public StudentWork withVisit(Step step) {
    return new StudentWork(
        lesson,
        title,
        replacedAtEnd(visited, step::isKnownAs, step.key()),
        answers,
        goals,
        exercises,
        drafts);
  }

  /**
   * Returns the text that the window shows for a task. This is the unfinished draft if there is
   * one, and otherwise the answer or the exercise's code. It is empty if the student has not
   * started the task.
   */
  public String textOf(LessonTask task) {
    return textsOf(task).stream().findFirst().orElse("");
  }

  /**
   * Returns a task's current texts. There are two texts if a submitted answer has been edited
   * since.
   */
  List<String> textsOf(LessonTask task) {
    Optional<? extends Entry> submitted =
        task.question().isPresent()
            ? answer(task.lesson(), task.step(), task.slot())
            : code(task.lesson(), task.step());
    return Stream.concat(drafts.unfinishedText(task).stream(), submitted.map(Entry::text).stream())
        .toList();
  }

  /**
   * Returns a copy with the text that the student is typing for a task. The text for a question
   * remains a draft until it is submitted.
   */
  public StudentWork withEdit(LessonTask task, String text) {
    if (task.exercise().isPresent()) {
      return withCode(task.lesson(), task.step(), code -> code.withText(text));
    }
    StudentWork submitted = with(drafts.withUnfinished(task, Optional.empty()));
    return isClosed(task) || submitted.textOf(task).equals(text)
        ? submitted
        : with(drafts.withUnfinished(task, Optional.of(text)));
  }

  /**
   * Returns a copy with a text added to a task's other versions. A blank text, the starting text
   * and the solution are not added.
   */
  public StudentWork withVersion(LessonTask task, String text) {
    boolean isGiven =
        task.exercise()
            .filter(exercise -> new CarriedCode(task.lesson(), this).isGiven(text, exercise))
            .isPresent();
    return text.isBlank() || isGiven ? this : with(drafts.withVersion(task, text));
  }

  public StudentWork withoutVersion(LessonTask task, String text) {
    return with(drafts.withoutVersion(task, text));
  }

  /** Returns a copy with a task's text replaced. The old text is kept as another version. */
  public StudentWork withReplacedText(LessonTask task, String text) {
    return withVersion(task, textOf(task)).withEdit(task, text).withoutVersion(task, text);
  }

  /**
   * Returns whether a question accepts no more answers. A prediction is closed by its first answer,
   * and any other question is closed by a right answer.
   */
  private boolean isClosed(LessonTask task) {
    return task.question()
        .flatMap(
            question ->
                answer(task.lesson(), task.step(), task.slot())
                    .filter(
                        given ->
                            task.step().tasks().isPrediction(task.slot())
                                || question.mark(given.text()) == Question.Mark.RIGHT))
        .isPresent();
  }

  private StudentWork with(Drafts other) {
    return new StudentWork(lesson, title, visited, answers, goals, exercises, other);
  }

  /**
   * Returns a copy with an answer submitted and its draft removed. A prediction or a right answer
   * is never replaced.
   */
  public StudentWork withAnswer(Lesson definition, Step step, int slot, String text) {
    Optional<Answer> old = answer(definition, step, slot);
    Question question = step.tasks().allQuestions().get(slot);
    LessonTask task = new LessonTask(definition, step, slot);
    Drafts remaining = drafts.withUnfinished(task, Optional.empty());
    if (isClosed(task) || old.filter(given -> given.text().equals(text)).isPresent()) {
      return with(remaining);
    }
    int tries =
        question.form() instanceof Question.FreeText ? 1 : old.map(Answer::tries).orElse(0) + 1;
    return new StudentWork(
        lesson,
        title,
        visited,
        replacedAtEnd(
            answers,
            answer -> old.equals(Optional.of(answer)),
            new Answer(
                question.identity().id(),
                step.title(),
                slot,
                question.prompt().plain(),
                text,
                tries,
                false)),
        goals,
        exercises,
        remaining);
  }

  /**
   * Returns a copy that records a goal as met. The first attempt permanently decides whether the
   * goal counts as solved unaided or as shown.
   */
  public StudentWork withGoalMet(Lesson definition, Step step, Attempt met) {
    Optional<Attempt> old = attempt(definition, step);
    if (old.isPresent() && met.shown()) {
      return this;
    }
    return new StudentWork(
        lesson,
        title,
        visited,
        answers,
        replacedAtEnd(
            goals,
            attempt -> old.equals(Optional.of(attempt)),
            new Attempt(
                met.id(),
                met.step(),
                met.prompt(),
                met.views(),
                met.pin(),
                old.map(Attempt::shown).orElse(met.shown()),
                false)),
        exercises,
        drafts);
  }

  /** Returns a copy with a change applied to the code for a step's exercise. */
  public StudentWork withCode(Lesson definition, Step step, UnaryOperator<ShaderAnswer> change) {
    Exercise exercise = step.tasks().exercise().orElseThrow();
    Optional<ShaderAnswer> old = storedCode(definition, step);
    ShaderAnswer changed =
        change
            .apply(
                old.map(code -> code.migratedTo(exercise))
                    .orElseGet(() -> ShaderAnswer.none(step.title(), exercise)))
            .migratedTo(exercise);
    return new StudentWork(
        lesson,
        title,
        visited,
        answers,
        goals,
        replacedAtEnd(exercises, code -> old.equals(Optional.of(code)), changed),
        drafts);
  }

  private static <T> List<T> replacedAtEnd(List<T> list, Predicate<T> old, T replacement) {
    return Stream.concat(list.stream().filter(old.negate()), Stream.of(replacement)).toList();
  }
}
