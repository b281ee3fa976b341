package shadelab.lesson.grading;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.inspect.measure.Meter;
import shadelab.io.file.FileNames;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.diagnosis.Diagnosis;
import shadelab.lesson.exercise.ExerciseJudge;
import shadelab.lesson.exercise.Verdict;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.FrontMatter;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.progress.LessonTask;
import shadelab.lesson.progress.ShaderAnswer;
import shadelab.lesson.progress.StudentWork;
import shadelab.lesson.task.Condition;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Goal;
import shadelab.lesson.task.Mistake;
import shadelab.lesson.task.Question;
import shadelab.render.Renderer;

/**
 * Marks hand-ins against the instructor's copies of the lessons. The results that a hand-in claims
 * are not trusted, so each goal is measured again and each shader is run again.
 */
public final class Grader {
  static final String NO_LONGER_OFFERED = "the chosen answer is no longer one of the choices";

  private final Map<String, Path> files = new TreeMap<>();
  private final Map<String, String> titles = new HashMap<>();
  private final Map<String, Lesson> lessons = new HashMap<>();
  private final Meter meter = new Meter();
  private final Renderer renderer = new Renderer();
  private final IdentityHashMap<Step, ExerciseJudge> judges = new IdentityHashMap<>();

  /**
   * Creates a grader for some courses. If two courses have a lesson with the same id, the later
   * course's lesson is used.
   */
  public Grader(List<Course> courses) {
    courses.forEach(course -> files.putAll(course.byId()));
  }

  /**
   * Returns the id of the lesson that some work belongs to. If the student or the instructor
   * renamed the lesson's file, the lesson is identified by its title and questions.
   */
  Optional<String> idOf(StudentWork work) {
    return Optional.of(work.lesson())
        .filter(files::containsKey)
        .or(
            () ->
                files.keySet().stream()
                    .filter(id -> FileNames.sameEitherWay(work.lesson(), id))
                    .findFirst())
        .or(
            () -> {
              List<String> alike =
                  files.keySet().stream().filter(id -> isRenamed(work, id)).toList();
              return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
            });
  }

  private boolean isRenamed(StudentWork work, String id) {
    try {
      return titles
              .computeIfAbsent(id, unused -> FrontMatter.read(fileOf(id)).title())
              .equals(work.title())
          && work.answersAnyOf(lesson(id));
    } catch (InputException broken) {
      return false;
    }
  }

  Lesson lesson(String id) {
    return lessons.computeIfAbsent(id, unused -> LessonReader.read(fileOf(id)));
  }

  private Path fileOf(String id) {
    return Objects.requireNonNull(files.get(id));
  }

  /** Returns the maximum number of points in a lesson. */
  double outOf(String id) {
    return grade(StudentWork.start(lesson(id))).stream().mapToDouble(Mark::outOf).sum();
  }

  public List<Mark> grade(StudentWork work) {
    return grade(work, new GradingBudget());
  }

  /**
   * Marks the work on one lesson. Throws an {@link InputException} if the lesson is unknown or the
   * budget is used up.
   */
  List<Mark> grade(StudentWork work, GradingBudget budget) {
    Lesson lesson =
        lesson(
            idOf(work)
                .orElseThrow(
                    () ->
                        new InputException(
                            "the lesson "
                                + Words.quote(work.lesson())
                                + " is not one of the known lessons; name its folder with"
                                + " --lessons, or open it in the window")));
    List<Mark> marks = new ArrayList<>();
    for (Step step : lesson.steps()) {
      for (int slot = 0; slot < step.tasks().allQuestions().size(); slot++) {
        Mark mark = mark(step, slot, work.answer(lesson, step, slot));
        LessonTask task = new LessonTask(lesson, step, slot);
        marks.add(
            work.drafts()
                .unfinishedText(task)
                .filter(text -> !text.isBlank())
                .map(text -> withDraft(mark, task, text))
                .orElse(mark));
      }
      step.tasks().goal().ifPresent(goal -> marks.add(mark(lesson, step, goal, work, budget)));
      step.tasks()
          .exercise()
          .ifPresent(exercise -> marks.add(mark(step, exercise, work.code(lesson, step), budget)));
    }

    work.goneFrom(lesson).stream().map(Grader::gone).forEach(marks::add);
    return marks;
  }

  /** Returns the answers without marking them, for work whose lesson is not available. */
  static List<Mark> unmarkedAnswers(StudentWork work) {
    return work.entries().stream().map(Grader::gone).toList();
  }

  private static Mark gone(StudentWork.Entry entry) {
    Mark.Task task =
        entry instanceof StudentWork.Attempt
            ? Mark.Task.GOAL
            : entry instanceof ShaderAnswer ? Mark.Task.EXERCISE : Mark.Task.QUESTION;
    return new Mark(
        entry.step(),
        task,
        entry.prompt(),
        entry.text(),
        Mark.Result.GONE,
        0,
        "the lesson no longer has this " + Words.key(task));
  }

  private static Mark mark(Step step, int slot, Optional<StudentWork.Answer> answer) {
    Question question = step.tasks().allQuestions().get(slot);
    Mark.Task task = step.tasks().isPrediction(slot) ? Mark.Task.PREDICTION : Mark.Task.QUESTION;
    Mark.Result result =
        answer
            .filter(given -> !given.text().isBlank())
            .map(
                given ->
                    switch (question.mark(given.text())) {
                      case RIGHT -> Mark.Result.RIGHT;
                      case WRONG -> Mark.Result.WRONG;
                      case UNMARKED -> Mark.Result.UNMARKED;
                    })
            .orElse(Mark.Result.MISSING);
    boolean choiceRemoved =
        result == Mark.Result.WRONG
            && question.form() instanceof Question.Choice choice
            && choice.picked(answer.orElseThrow().text()).isEmpty();
    Mark mark =
        new Mark(
            step.title(),
            task,
            question.prompt().plain(),
            answer.map(StudentWork.Answer::text).orElse(""),
            result,
            task == Mark.Task.PREDICTION || !(question.form() instanceof Question.FreeText)
                ? question.weight()
                : 0,
            answer
                .map(
                    given ->
                        detail(
                            given.tries() > 1 ? given.tries() + " tries" : "",
                            choiceRemoved ? NO_LONGER_OFFERED : ""))
                .orElse(""),
            answer.map(StudentWork.Answer::tries).orElse(0),
            result == Mark.Result.WRONG
                ? List.of(answer.orElseThrow().text().strip().replace("\n", "; "))
                : List.of(),
            Optional.empty(),
            choiceRemoved);
    // A prediction needs no review, because it earns its points whether it is right or wrong.
    return task == Mark.Task.QUESTION && question.form() instanceof Question.Numeric amount
        ? amount.reviewReason(mark.answer()).map(mark::withReviewReason).orElse(mark)
        : mark;
  }

  /**
   * Adds an unsubmitted draft to a mark. A draft earns no points, but the instructor can read it.
   */
  private static Mark withDraft(Mark mark, LessonTask task, String draft) {
    boolean isOnlyText =
        mark.task() == Mark.Task.QUESTION
            && mark.result() == Mark.Result.MISSING
            && task.question().orElseThrow().form() instanceof Question.FreeText;
    return isOnlyText
        ? new Mark(
            mark.step(),
            mark.task(),
            mark.prompt(),
            draft,
            Mark.Result.UNMARKED,
            0,
            "an unfinished draft")
        : mark.withNote("a draft that was not submitted: " + draft);
  }

  /**
   * Marks a goal. If the window never recorded the goal as met, the student's last settings are
   * measured. The student may have moved to the next step before the window had measured those
   * settings.
   */
  private Mark mark(Lesson lesson, Step step, Goal goal, StudentWork work, GradingBudget budget) {
    Optional<StudentWork.Attempt> recorded = work.attempt(lesson, step);
    String lastSettings = work.textOf(LessonTask.goalOrExercise(lesson, step));
    String settings = recorded.map(StudentWork.Attempt::text).orElse(lastSettings);
    BiFunction<Mark.Result, String, Mark> mark =
        (result, detail) ->
            new Mark(
                step.title(),
                Mark.Task.GOAL,
                goal.text().plain(),
                settings,
                result,
                step.tasks().weight(),
                detail);
    if (recorded.isEmpty() && lastSettings.isEmpty()) {
      return mark.apply(Mark.Result.MISSING, "");
    }
    budget.requireRemaining();
    try {
      StudentWork.Attempt attempt =
          recorded.orElseGet(() -> GoalViews.attemptOf(lesson, step, lastSettings));
      Step asSeen = step.whenGoalWas(attempt.prompt());
      Goal rules = asSeen.tasks().goal().orElseThrow();
      GoalViews views = GoalViews.read(lesson, asSeen, attempt);
      double cost = views.cost(rules);
      double baseline = GoalViews.baselineCost(asSeen, rules);
      if (!GradingBudget.allowsGoal(cost, baseline)) {
        return mark.apply(Mark.Result.UNMET, "")
            .withReviewReason(
                "the settings would take too long to draw, so the goal was not measured and earns"
                    + " no points");
      }
      budget.spend(cost, baseline);
      List<Condition.Reading> readings = rules.read(views.scenes(), views.pixel(), meter);
      return mark.apply(
          resultOf(Goal.isMet(readings), attempt.shown()),
          readings.stream()
              .map(reading -> reading.condition().text() + ": " + reading.value())
              .collect(joining("; ")));
    } catch (InputException error) {
      return mark.apply(Mark.Result.UNMET, error.reason());
    }
  }

  /** Marks an exercise. The last text that passed is tried first, and then the newest text. */
  private Mark mark(
      Step step, Exercise exercise, Optional<ShaderAnswer> found, GradingBudget budget) {
    Mark mark =
        new Mark(
            step.title(),
            Mark.Task.EXERCISE,
            exercise.text().plain(),
            "",
            Mark.Result.MISSING,
            step.tasks().weight(),
            "");
    for (String text :
        found.stream()
            .flatMap(code -> Stream.of(code.passed(), code.text()))
            .filter(text -> !text.isBlank())
            .distinct()
            .toList()) {
      budget.requireRemaining();
      mark = run(step, exercise, text, found.orElseThrow(), budget);
      if (mark.result() == Mark.Result.MET || mark.result() == Mark.Result.SHOWN) {
        break;
      }
    }
    // A student who saw the solution always gets SHOWN. Seeing the solution does not change the
    // student's code, which may still fail.
    return found.filter(ShaderAnswer::shown).isPresent()
        ? mark.withResult(Mark.Result.SHOWN)
        : mark;
  }

  private Mark run(
      Step step, Exercise exercise, String text, ShaderAnswer code, GradingBudget budget) {
    BiFunction<Mark.Result, String, Mark> mark =
        (result, detail) ->
            new Mark(
                step.title(),
                Mark.Task.EXERCISE,
                exercise.text().plain(),
                exercise.writtenIn(text),
                result,
                step.tasks().weight(),
                detail);
    ExerciseJudge judge = judges.computeIfAbsent(step, unused -> new ExerciseJudge(step, renderer));
    try {
      Verdict verdict = judge.judge(text, budget);
      List<String> mistakes = verdict.mistakes().stream().map(Mistake::id).toList();
      return mark.apply(
              verdict.outcome() == Verdict.Outcome.UNSTARTED
                  ? Mark.Result.MISSING
                  : resultOf(verdict.passed(), code.shown()),
              detail(
                  verdict.summary(),
                  code.isOutdatedBy(exercise)
                      ? "written into an earlier version of the shader"
                      : "",
                  mistakes.isEmpty() ? "" : "mistakes: " + String.join(" and ", mistakes),
                  verdict.errors().isEmpty() ? ExerciseJudge.describe(judge.againstRays(text)) : "",
                  verdict.fullDiagnosis().map(Diagnosis::text).orElse("")))
          .withMistakes(mistakes);
    } catch (InputException error) {
      return mark.apply(Mark.Result.UNMET, error.reason());
    }
  }

  /** Joins the non-empty notes into the text of one cell. */
  static String detail(String... notes) {
    return Stream.of(notes).filter(note -> !note.isEmpty()).collect(joining("; "));
  }

  private static Mark.Result resultOf(boolean met, boolean shown) {
    return !met ? Mark.Result.UNMET : shown ? Mark.Result.SHOWN : Mark.Result.MET;
  }
}
