package shadelab.lesson.grading;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shadelab.analysis.measure.Meter;
import shadelab.analysis.pixel.Pixel;
import shadelab.format.scene.KnownAssets;
import shadelab.format.scene.SettingsYaml;
import shadelab.format.yaml.Yaml;
import shadelab.format.yaml.YamlReader;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.exercise.ExerciseJudge;
import shadelab.lesson.exercise.Verdict;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.task.Condition;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Goal;
import shadelab.lesson.task.Mistake;
import shadelab.lesson.task.Question;
import shadelab.lesson.work.ShaderAnswer;
import shadelab.lesson.work.StudentWork;
import shadelab.render.Renderer;
import shadelab.scene.Assets;
import shadelab.support.InputException;
import shadelab.support.Job;
import shadelab.support.Limits;
import shadelab.support.Words;

/**
 * Marks hand-ins against the instructor's own lessons. It measures each goal and runs each shader
 * again.
 */
public final class Grader {
  /** Settings and shaders in a hand-in can be made as slow as anyone likes. */
  private static final long SECONDS_FOR_A_TASK = 60;

  private final Map<String, Path> files = new HashMap<>();
  private final Map<String, Lesson> lessons = new HashMap<>();
  private final Meter meter = new Meter();
  private final Renderer renderer = new Renderer();
  private final IdentityHashMap<Step, ExerciseJudge> judges = new IdentityHashMap<>();

  /** What a student was set. */
  public enum Task {
    PREDICTION,
    QUESTION,
    GOAL,
    EXERCISE
  }

  /** What came of it. */
  public enum Result {
    RIGHT,
    WRONG,
    UNMARKED,
    MET,
    SHOWN,
    UNMET,
    MISSING,
    /** Work on a task that the lesson no longer has. */
    GONE
  }

  /**
   * One task of one student. A prediction earns its points by being made, right or wrong.
   *
   * @param outOf 0 for what a person must read, and for what is gone
   */
  public record Mark(
      String step,
      Task task,
      String prompt,
      String answer,
      Result result,
      double outOf,
      String detail) {
    public double points() {
      return (task == Task.PREDICTION
              ? result != Result.MISSING
              : result == Result.RIGHT || result == Result.MET)
          ? outOf
          : 0;
    }
  }

  /** A later course's lesson replaces an earlier one's with the same id. */
  public Grader(List<Course> courses) {
    courses.forEach(course -> files.putAll(course.byId()));
  }

  public List<Mark> grade(StudentWork work) {
    Path file = files.get(work.lesson());
    if (file == null) {
      throw new InputException(
          "the lesson "
              + Words.quote(work.lesson())
              + " is not among those given; name its folder with --lessons");
    }
    Lesson lesson = lessons.computeIfAbsent(work.lesson(), unused -> LessonReader.read(file));
    List<Mark> marks = new ArrayList<>();
    for (Step step : lesson.steps()) {
      for (int slot = 0; slot < step.tasks().asked().size(); slot++) {
        marks.add(mark(step, slot, work.answer(lesson, step, slot)));
      }
      step.tasks()
          .goal()
          .ifPresent(goal -> marks.add(mark(lesson, step, goal, work.attempt(lesson, step))));
      step.tasks()
          .exercise()
          .ifPresent(exercise -> marks.add(mark(step, exercise, work.code(lesson, step))));
    }
    for (StudentWork.Entry entry : work.goneFrom(lesson)) {
      Task task =
          entry instanceof StudentWork.Attempt
              ? Task.GOAL
              : entry instanceof ShaderAnswer ? Task.EXERCISE : Task.QUESTION;
      marks.add(
          new Mark(
              entry.step(),
              task,
              entry.prompt(),
              entry.text(),
              Result.GONE,
              0,
              "the lesson no longer has this " + Words.key(task)));
    }
    return marks;
  }

  private static Mark mark(Step step, int slot, Optional<StudentWork.Answer> answer) {
    Question question = step.tasks().asked().get(slot);
    Task task =
        slot == 0 && step.tasks().prediction().isPresent() ? Task.PREDICTION : Task.QUESTION;
    Result result =
        answer
            .filter(given -> !given.text().isBlank())
            .map(
                given ->
                    switch (question.mark(given.text())) {
                      case RIGHT -> Result.RIGHT;
                      case WRONG -> Result.WRONG;
                      case UNMARKED -> Result.UNMARKED;
                    })
            .orElse(Result.MISSING);
    return new Mark(
        step.title(),
        task,
        question.prompt().plain(),
        answer.map(StudentWork.Answer::text).orElse(""),
        result,
        task == Task.PREDICTION || !(question.form() instanceof Question.FreeText)
            ? question.weight()
            : 0,
        answer
            .filter(given -> given.tries() > 1)
            .map(given -> given.tries() + " tries")
            .orElse(""));
  }

  private Mark mark(Lesson lesson, Step step, Goal goal, Optional<StudentWork.Attempt> found) {
    String settings = found.map(StudentWork.Attempt::text).orElse("");
    BiFunction<Result, String, Mark> mark =
        (result, detail) ->
            new Mark(
                step.title(),
                Task.GOAL,
                goal.text().plain(),
                settings,
                result,
                step.tasks().weight(),
                detail);
    if (found.isEmpty()) {
      return mark.apply(Result.MISSING, "");
    }
    try {
      List<Condition.Reading> readings =
          inTime(() -> measure(lesson, step, goal, found.orElseThrow()));
      return mark.apply(
          resultOf(Goal.isMet(readings), found.orElseThrow().shown()),
          readings.stream()
              .map(reading -> reading.condition().text() + ": " + reading.value())
              .collect(joining("; ")));
    } catch (InputException fault) {
      return mark.apply(Result.UNMET, fault.reason());
    } catch (CancellationException slow) {
      return mark.apply(
          Result.UNMET, "the settings take over " + SECONDS_FOR_A_TASK + " seconds to draw");
    }
  }

  /** The text that last passed is tried first, and then the newest. */
  private Mark mark(Step step, Exercise exercise, Optional<ShaderAnswer> found) {
    Mark mark =
        new Mark(
            step.title(),
            Task.EXERCISE,
            exercise.text().plain(),
            "",
            Result.MISSING,
            step.tasks().weight(),
            "");
    for (String text :
        found.stream()
            .flatMap(code -> Stream.of(code.passed(), code.text()))
            .filter(text -> !text.isBlank())
            .distinct()
            .toList()) {
      mark = run(step, exercise, text, found.orElseThrow());
      if (mark.result() == Result.MET || mark.result() == Result.SHOWN) {
        break;
      }
    }
    return mark;
  }

  private Mark run(Step step, Exercise exercise, String text, ShaderAnswer code) {
    BiFunction<Result, String, Mark> mark =
        (result, detail) ->
            new Mark(
                step.title(),
                Task.EXERCISE,
                exercise.text().plain(),
                exercise.writtenIn(text),
                result,
                step.tasks().weight(),
                detail);
    ExerciseJudge judge = judges.computeIfAbsent(step, unused -> new ExerciseJudge(step, renderer));
    try {
      Verdict verdict = inTime(() -> judge.judge(text));
      String mistakes = verdict.mistakes().stream().map(Mistake::id).collect(joining(" and "));
      return mark.apply(
          verdict.outcome() == Verdict.Outcome.UNSTARTED
              ? Result.MISSING
              : resultOf(verdict.passed(), code.shown()),
          Stream.of(
                  verdict.summary(),
                  code.isOutdatedBy(exercise)
                      ? "written into an earlier version of the shader"
                      : "",
                  mistakes.isEmpty() ? "" : "mistakes: " + mistakes,
                  verdict.errors().isEmpty() ? rayScore(judge, text) : "")
              .filter(part -> !part.isEmpty())
              .collect(joining("; ")));
    } catch (InputException fault) {
      return mark.apply(Result.UNMET, fault.reason());
    } catch (CancellationException slow) {
      return mark.apply(
          Result.UNMET, "the shader takes over " + SECONDS_FOR_A_TASK + " seconds to judge");
    }
  }

  private static Result resultOf(boolean met, boolean shown) {
    return !met ? Result.UNMET : shown ? Result.SHOWN : Result.MET;
  }

  private static String rayScore(ExerciseJudge judge, String text) {
    try {
      return ExerciseJudge.describe(inTime(() -> judge.againstRays(text)));
    } catch (CancellationException slow) {
      return "too slow to score against rays";
    }
  }

  /** Throws {@link CancellationException} once the time is up. */
  private static <T> T inTime(Supplier<T> work) {
    Job job = new Job();
    CompletableFuture.delayedExecutor(SECONDS_FOR_A_TASK, TimeUnit.SECONDS).execute(job::cancel);
    return job.run(work);
  }

  private List<Condition.Reading> measure(
      Lesson lesson, Step step, Goal goal, StudentWork.Attempt attempt) {
    Optional<Pixel> pixel =
        attempt.pin().size() == 2
            ? Optional.of(new Pixel(attempt.pin().get(0), attempt.pin().get(1)))
            : Optional.empty();
    if (attempt.views().isEmpty()
        || attempt.views().size() > Limits.VIEWS
        || pixel.filter(pinned -> !pinned.isIn(Meter.WIDTH, Meter.HEIGHT)).isPresent()) {
      throw new InputException("the goal's settings are damaged");
    }
    Assets assets =
        new KnownAssets(
            lesson.steps().stream().flatMap(any -> any.content().scenes().stream()).toList());
    return goal.read(
        attempt.views().stream()
            .map(
                line ->
                    step.scene()
                        .with(
                            SettingsYaml.read(
                                renamed(YamlReader.parse(line, "settings", 1), goal),
                                step.scene(),
                                assets)))
            .toList(),
        pixel,
        meter);
  }

  private static Yaml renamed(Yaml settings, Goal goal) {
    return Yaml.of(
        settings.entries().stream()
            .map(
                entry ->
                    goal.renamed().entrySet().stream()
                        .filter(name -> (entry.key() + ".").startsWith(name.getKey() + "."))
                        .findFirst()
                        .map(
                            name ->
                                new Yaml.Entry(
                                    entry.place(),
                                    name.getValue() + entry.key().substring(name.getKey().length()),
                                    entry.value()))
                        .orElse(entry))
            .toList());
  }
}
