package shadelab.lesson.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.io.yaml.Yaml;
import shadelab.lesson.Step;
import shadelab.lesson.exercise.BlankAnswers;
import shadelab.lesson.exercise.ExerciseJudge;
import shadelab.lesson.exercise.Verdict;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.Mistake;
import shadelab.lesson.task.StudentRegions;
import shadelab.render.Renderer;

/**
 * Checks the design of an exercise. The solution must pass, the starting text and every listed
 * mistake must fail, and the trials must distinguish the mistakes from each other.
 */
final class ExerciseChecker {
  private final Step step;
  private final Renderer renderer;
  private final Exercise exercise;
  private final ExerciseJudge judge;
  private final List<LessonChecker.Finding> findings = new ArrayList<>();

  /** One way to make a mistake. {@code text} is the solution with that mistake in it. */
  private record MistakeVariant(Mistake mistake, int index, String text) {
    String name() {
      return (mistake.forms().size() > 1 ? "form " + (index + 1) + " of " : "")
          + "the mistake "
          + Words.quote(mistake.id());
    }
  }

  ExerciseChecker(Step step, Renderer renderer) {
    this.step = step;
    this.renderer = renderer;
    exercise = step.tasks().exercise().orElseThrow();
    judge = new ExerciseJudge(step, renderer);
  }

  List<LessonChecker.Finding> check() {
    String solution = exercise.solution().source();
    if (!solutionPasses()) {
      return findings;
    }
    Verdict start = judge.judge(exercise.start());
    report(
        exercise.location(),
        !start.passed(),
        "the starting code fails",
        "the starting code already passes, so the student has nothing to write; change `start`, or"
            + " add a trial in which the student's lines affect the picture");
    if (!start.errors().isEmpty()
        && StudentRegions.in(exercise.start()).regionTexts().stream()
            .anyMatch(piece -> !piece.isBlank())) {
      warn(
          exercise.location(),
          "the shader cannot be drawn with the code in `start`: " + start.errors().get(0).text());
    }
    if (exercise.trials().size() == 1) {
      warn(
          exercise.location(),
          "this exercise has no `trials`, so an answer that works only in this scene will pass; add"
              + " trials that move the light and the camera");
    } else if (!start.passed()) {
      findings.addAll(MutantChecker.check(step, renderer));
    }
    List<MistakeVariant> forms = new ArrayList<>();
    for (Mistake mistake : exercise.mistakes()) {
      List<String> texts = mistake.applyTo(solution);
      IntStream.range(0, texts.size())
          .mapToObj(i -> new MistakeVariant(mistake, i, texts.get(i)))
          .filter(this::fails)
          .forEach(forms::add);
    }
    checkDistinguishable(forms);
    List<String> blanks = BlankAnswers.of(exercise);
    forms.stream()
        .filter(variant -> blanks.stream().anyMatch(blank -> isDrawnBy(blank, variant)))
        .forEach(
            variant ->
                warn(
                    variant.mistake().location(),
                    variant.name()
                        + " draws the same pictures as the starting code or a constant value, so an"
                        + " unfinished answer will get this mistake's message; add a trial in which"
                        + " the pictures differ"));
    return findings;
  }

  private boolean solutionPasses() {
    for (int trial = 0; trial < exercise.trials().size(); trial++) {
      String where = Words.quote(exercise.trials().get(trial).label());
      try {
        if (judge.isSolutionUndefined(trial)) {
          warn(
              exercise.location(),
              "the solution has undefined behaviour in the trial "
                  + where
                  + ", so that trial cannot reject undefined behaviour in a student's answer;"
                  + " correct the solution");
        }
      } catch (InputException error) {
        findings.add(
            new LessonChecker.Finding(
                exercise.location(),
                "the solution fails the trial " + where + ": " + error.text(),
                false));
        return false;
      }
    }
    findings.add(new LessonChecker.Finding(exercise.location(), "the solution passes", true));
    return true;
  }

  private boolean fails(MistakeVariant variant) {
    Yaml.Location location = variant.mistake().location();
    try {
      boolean fails = !matchInAllTrials(variant.text(), exercise.solution().source());
      report(
          location,
          fails,
          variant.name() + " fails",
          variant.name()
              + " draws the same pictures as the solution, so it passes; add a trial in which the"
              + " mistake is visible");
      return fails;
    } catch (InputException error) {
      findings.add(
          new LessonChecker.Finding(
              location, variant.name() + " cannot be drawn: " + error.reason(), false));
      return false;
    }
  }

  private void checkDistinguishable(List<MistakeVariant> forms) {
    int before = findings.size();
    for (int i = 0; i < forms.size(); i++) {
      for (MistakeVariant earlier : forms.subList(0, i)) {
        MistakeVariant variant = forms.get(i);
        if (!earlier.mistake().equals(variant.mistake())
            && matchInAllTrials(earlier.text(), variant.text())) {
          findings.add(
              new LessonChecker.Finding(
                  variant.mistake().location(),
                  variant.name()
                      + " draws the same pictures as "
                      + earlier.name()
                      + "; add a trial in which they differ, or combine them into one mistake",
                  false));
        }
      }
    }
    if (findings.size() == before && forms.size() > 1) {
      findings.add(
          new LessonChecker.Finding(
              exercise.location(), "the trials distinguish all the mistakes", true));
    }
  }

  private boolean isDrawnBy(String blank, MistakeVariant variant) {
    try {
      return matchInAllTrials(variant.text(), blank);
    } catch (InputException undrawable) {
      return false;
    }
  }

  private boolean matchInAllTrials(String one, String other) {
    return IntStream.range(0, exercise.trials().size())
        .allMatch(trial -> judge.drawAlike(one, other, trial));
  }

  private void report(Yaml.Location location, boolean passed, String ifSo, String ifNot) {
    findings.add(new LessonChecker.Finding(location, passed ? ifSo : ifNot, passed));
  }

  private void warn(Yaml.Location location, String message) {
    findings.add(new LessonChecker.Finding(location, message, LessonChecker.Outcome.WARNING));
  }
}
