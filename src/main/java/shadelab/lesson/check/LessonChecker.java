package shadelab.lesson.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import shadelab.base.ErrorCollector;
import shadelab.base.InputException;
import shadelab.inspect.figure.FigureRenderer;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.measure.MeasureInput;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.io.yaml.Yaml;
import shadelab.lesson.Lesson;
import shadelab.lesson.Practice;
import shadelab.lesson.Step;
import shadelab.lesson.file.LessonReader;
import shadelab.lesson.markdown.MarkdownWarning;
import shadelab.lesson.markdown.StepLink;
import shadelab.lesson.task.Condition;
import shadelab.lesson.task.Goal;
import shadelab.lesson.task.Question;
import shadelab.render.Renderer;

/** Draws every step of a lesson, and tests the lesson's claims, goals, exercises and links. */
public final class LessonChecker {
  private static final int MAX_SHORTCUTS = 4;

  private final Meter meter = new Meter();
  private final FigureRenderer figures = new FigureRenderer();
  private final Renderer trials = new Renderer();

  /** The outcome of one check. */
  public enum Outcome {
    PASSED,
    WARNING,
    FAILED
  }

  /** The result of one check, with its location in the lesson's file. */
  public record Finding(Yaml.Location location, String message, Outcome outcome) {
    Finding(Yaml.Location location, String message, boolean passed) {
      this(location, message, passed ? Outcome.PASSED : Outcome.FAILED);
    }

    public boolean passed() {
      return outcome != Outcome.FAILED;
    }

    public String text() {
      return InputException.located(location.file(), location.line(), message);
    }
  }

  public List<Finding> check(Lesson lesson) {
    return check(lesson, lesson.steps());
  }

  /**
   * Checks the given steps of a lesson. A step that cannot be drawn is reported as a failed check.
   */
  public List<Finding> check(Lesson lesson, List<Step> steps) {
    ErrorCollector errors = new ErrorCollector();
    return Stream.of(
            Stream.concat(
                    lesson.warnings().stream(), steps.stream().flatMap(LessonChecker::warnings))
                .map(
                    warning ->
                        new Finding(
                            warning.location(),
                            warning.message(),
                            warning.fails() ? Outcome.FAILED : Outcome.WARNING)),
            errors
                .mapValid(steps, step -> step.location().locateErrors(() -> check(lesson, step)))
                .stream()
                .flatMap(List::stream),
            errors.list().stream()
                .map(
                    error ->
                        new Finding(
                            new Yaml.Location(error.file(), error.line()), error.reason(), false)),
            lesson.links().stream()
                .filter(link -> !link.leadsInto(lesson.file()))
                .map(LessonChecker::follow),
            lesson.practice().map(LessonChecker::follow).stream())
        .flatMap(findings -> findings)
        .toList();
  }

  private static Stream<MarkdownWarning> warnings(Step step) {
    return step.tasks().allQuestions().stream()
        .flatMap(
            question ->
                question.form() instanceof Question.Numeric amount
                    ? amount.warnings().stream()
                    : Stream.empty());
  }

  /**
   * Checks the link to the practice exercise. A broken link is only a warning, because a lesson
   * still works when it is copied without the other lessons.
   */
  private static Finding follow(Practice practice) {
    try {
      practice.indexIn(LessonReader.read(practice.lesson()));
      return new Finding(practice.location(), "`practice` leads to an exercise", true);
    } catch (InputException error) {
      return brokenLink("`practice`", practice.location(), error);
    }
  }

  private static Finding follow(StepLink link) {
    try {
      LessonReader.read(link.lesson()).indexOf(link);
      return new Finding(link.location(), "the link leads to a step", true);
    } catch (InputException error) {
      return brokenLink("the link", link.location(), error);
    }
  }

  private static Finding brokenLink(String what, Yaml.Location location, InputException error) {
    return new Finding(
        location,
        what
            + " leads nowhere: "
            + (error.file().equals(location.file()) ? error.reason() : error.text()),
        Outcome.WARNING);
  }

  private List<Finding> check(Lesson lesson, Step step) {
    LabState content = step.content();
    // The sweep panel is skipped. It would draw the same scene many times, and its settings were
    // checked when the lesson was read.
    figures.draw(
        content.withPanels(
            content.panels().stream().filter(panel -> panel != Panel.SWEEP).toList()),
        Meter.WIDTH / 2,
        Meter.HEIGHT / 2,
        PanelStyle.PRINT);
    step.setUp()
        .ifPresent(
            setUp ->
                figures.draw(setUp.content(), Meter.WIDTH / 4, Meter.HEIGHT / 4, PanelStyle.PRINT));
    List<Finding> findings = new ArrayList<>();
    for (Step.Claim claim : step.claims()) {
      MeasureInput input =
          new MeasureInput(
              content.with(step.scene().with(claim.changes())).scenes(),
              step.tasks().goal().flatMap(Goal::target),
              content.measuredPixel());
      findings.add(finding("expected", claim.condition().read(input, meter)));
    }
    step.tasks()
        .goal()
        .ifPresent(
            goal -> {
              List<Condition.Reading> start =
                  goal.read(content.scenes(), content.measuredPixel(), meter);
              String values =
                  start.stream()
                      .map(reading -> "`" + reading.condition().text() + "` is " + reading.value())
                      .collect(joining(", "));
              boolean met = Goal.isMet(start);
              findings.add(
                  new Finding(
                      goal.location(),
                      met
                          ? "the goal is met before the student does anything ("
                              + values
                              + "); make it stricter, or change the step's `set`"
                          : "the goal is not met at the start: " + values,
                      !met));
              goal.read(
                      content.with(step.scene().with(goal.solution())).scenes(),
                      content.measuredPixel(),
                      meter)
                  .forEach(reading -> findings.add(finding("the solution should give", reading)));
              if (!met) {
                findings.add(checkShortcuts(lesson, step, goal));
              }
            });
    findings.addAll(new CarriedChecker(lesson, step, trials).check());
    if (step.tasks().exercise().isPresent()) {
      findings.addAll(new ExerciseChecker(step, trials).check());
    }
    return findings;
  }

  /**
   * Checks that no shortcut meets the goal. A lesson in format 1 gets only a warning, because that
   * format does not require this check.
   */
  private Finding checkShortcuts(Lesson lesson, Step step, Goal goal) {
    List<String> successful =
        new Shortcuts(step, goal)
            .all().stream()
                .filter(shortcut -> meets(goal, shortcut))
                .map(Shortcuts.Shortcut::name)
                .limit(MAX_SHORTCUTS)
                .toList();
    if (successful.isEmpty()) {
      return new Finding(goal.location(), "none of the usual shortcuts meets the goal", true);
    }
    return new Finding(
        goal.location(),
        "the goal is met by a shortcut: "
            + String.join("; ", successful)
            + ". "
            + (goal.allowedChanges().isEmpty()
                ? "List the settings that the student may change, as in `allow: controls`"
                : "Add a condition, or allow fewer settings"),
        lesson.format() == 1 ? Outcome.WARNING : Outcome.FAILED);
  }

  private boolean meets(Goal goal, Shortcuts.Shortcut shortcut) {
    try {
      MeasureInput input = goal.judged(shortcut.views(), shortcut.pixel());
      return goal.checks().stream().allMatch(check -> check.read(input, meter).met());
    } catch (InputException refused) {
      // Settings that cannot be drawn do not meet the goal, and are not an error in the lesson.
      return false;
    }
  }

  private static Finding finding(String prefix, Condition.Reading reading) {
    return new Finding(
        reading.condition().location(),
        prefix
            + " `"
            + reading.condition().text()
            + "`, "
            + (reading.met() ? "and" : "but")
            + " it is "
            + reading.value(),
        reading.met());
  }
}
