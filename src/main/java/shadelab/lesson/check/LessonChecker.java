package shadelab.lesson.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import shadelab.analysis.measure.MeasureInput;
import shadelab.analysis.measure.Meter;
import shadelab.format.yaml.Yaml;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.task.Condition;
import shadelab.lesson.task.Goal;
import shadelab.panel.Panel;
import shadelab.panel.canvas.PanelStyle;
import shadelab.support.InputException;
import shadelab.view.FigureRenderer;
import shadelab.view.LabState;

/** Draws every step of a lesson, and tests what the lesson says of them. */
public final class LessonChecker {
  private final Meter meter = new Meter();
  private final FigureRenderer figures = new FigureRenderer();

  /** One thing that was tested. */
  public record Finding(Yaml.Place place, String message, boolean passed) {
    public String text() {
      return InputException.located(place.file(), place.line(), message);
    }
  }

  public List<Finding> check(Lesson lesson) {
    return lesson.steps().stream()
        .flatMap(step -> step.place().blaming(() -> check(step)).stream())
        .toList();
  }

  private List<Finding> check(Step step) {
    LabState content = step.content();
    // A sweep is many frames of a picture that is drawn anyway, and its settings were checked when
    // read.
    figures.draw(
        new LabState(
            content.scene(),
            content.views(),
            content.panels().stream().filter(panel -> panel != Panel.SWEEP).toList(),
            content.pin(),
            Optional.empty()),
        Meter.WIDTH / 2,
        Meter.HEIGHT / 2,
        PanelStyle.PRINT);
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
                      goal.place(),
                      met
                          ? "the goal is met before the student does anything ("
                              + values
                              + "); make it stricter, or change the step's `set`"
                          : "the goal starts unmet: " + values,
                      !met));
              goal.read(
                      content.with(step.scene().with(goal.solution())).scenes(),
                      content.measuredPixel(),
                      meter)
                  .forEach(reading -> findings.add(finding("the solution should give", reading)));
            });
    return findings;
  }

  private static Finding finding(String lead, Condition.Reading reading) {
    return new Finding(
        reading.condition().place(),
        lead
            + " `"
            + reading.condition().text()
            + "`, "
            + (reading.met() ? "and" : "but")
            + " it is "
            + reading.value(),
        reading.met());
  }
}
