package shadelab.lesson.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import shadelab.base.Words;
import shadelab.io.yaml.Yaml;
import shadelab.lesson.Step;
import shadelab.lesson.check.LessonChecker.Finding;
import shadelab.lesson.check.LessonChecker.Outcome;
import shadelab.lesson.exercise.MutantSearch;
import shadelab.lesson.exercise.Mutants;
import shadelab.lesson.task.Exercise;
import shadelab.render.Renderer;

/** Warns about each wrong mutant of an exercise's solution that passes all the trials. */
final class MutantChecker {
  private MutantChecker() {}

  static List<Finding> check(Step step, Renderer renderer) {
    Exercise exercise = step.tasks().exercise().orElseThrow();
    MutantSearch.Result result = new MutantSearch(step, renderer).run();
    List<Finding> findings = new ArrayList<>();
    findings.add(
        new Finding(
            exercise.location(),
            "the trials catch "
                + (result.mutants() - result.survivors().size())
                + " of "
                + Words.plural(result.mutants(), "mutant"),
            true));
    result.survivors().forEach(survivor -> findings.add(finding(step, exercise, survivor)));
    for (Exercise.AcceptedLine line : exercise.accepted()) {
      if (result.survivors().stream().noneMatch(found -> line.is(found.mutant().changedLine()))) {
        findings.add(
            new Finding(
                line.location(),
                "`accept` lists `"
                    + line.code()
                    + "`, but no mutant with that line passes the trials; remove the line from"
                    + " `accept`, or change the trial that rejects the line",
                Outcome.WARNING));
      }
    }
    return findings;
  }

  private static Finding finding(Step step, Exercise exercise, MutantSearch.Survivor survivor) {
    Mutants.Mutant mutant = survivor.mutant();
    Yaml.Location location = new Yaml.Location(exercise.solution().name(), mutant.line());
    String subject = "the mutant `" + mutant.changedLine() + "`";
    if (exercise.accepted().stream().anyMatch(line -> line.is(mutant.changedLine()))) {
      return new Finding(location, subject + " is accepted as a right answer", true);
    }
    if (survivor.catchingTrial().isEmpty()) {
      return new Finding(location, subject + " seems to be equivalent to the solution", true);
    }
    return new Finding(
        location,
        subject
            + ", in which "
            + mutant.description()
            + ", passes every trial of the step "
            + Words.quote(step.title())
            + "; add a trial in which it fails, such as `"
            + survivor.catchingTrial().orElseThrow().stream()
                .map(change -> change.path().text() + ": " + change.value().text())
                .collect(joining(", ", "{", "}"))
            + "`, or list the line under `accept` if it is a right answer",
        Outcome.WARNING);
  }
}
