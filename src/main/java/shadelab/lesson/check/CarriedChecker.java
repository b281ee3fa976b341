package shadelab.lesson.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shadelab.base.Words;
import shadelab.io.yaml.Yaml;
import shadelab.lesson.Lesson;
import shadelab.lesson.Step;
import shadelab.lesson.check.LessonChecker.Finding;
import shadelab.lesson.exercise.CarriedFaults;
import shadelab.lesson.exercise.ExerciseJudge;
import shadelab.lesson.task.CarriedRegions;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.StudentRegions;
import shadelab.render.Renderer;
import shadelab.scene.ShaderFile;

/** Checks the regions of a step's shaders that hold the answers to other exercises. */
record CarriedChecker(Lesson lesson, Step step, Renderer renderer) {
  List<Finding> check() {
    return step.shaderFiles().distinct().flatMap(file -> check(file).stream()).toList();
  }

  private List<Finding> check(ShaderFile file) {
    CarriedRegions carried = CarriedRegions.in(file.source());
    List<Finding> findings = new ArrayList<>();
    carried
        .unmatchedMarkerLine()
        .ifPresent(
            line ->
                findings.add(
                    new Finding(
                        new Yaml.Location(file.name(), line),
                        "this marker has no partner; the next marker after `// earlier: begin` must"
                            + " be `// earlier: end`",
                        false)));
    Optional<CarriedFaults> faults =
        step.tasks()
            .exercise()
            .filter(exercise -> exercise.solution().equals(file))
            .map(later -> new CarriedFaults(lesson, later, new ExerciseJudge(step, renderer)));
    for (CarriedRegions.Region region : carried.regions()) {
      Optional<Step> earlier = lesson.exerciseNamed(region.exercise());
      Optional<String> problem =
          earlier.isEmpty()
              ? Optional.of(
                  "this lesson has no exercise with the id "
                      + Words.quote(region.exercise())
                      + "; write the id of an earlier exercise after `// earlier: begin`")
              : faults.flatMap(later -> problem(region, earlier.orElseThrow(), later));
      findings.add(
          new Finding(
              new Yaml.Location(file.name(), carried.lineOf(region)),
              problem.orElse("the region can hold the answer to " + Words.quote(region.exercise())),
              problem.isEmpty()));
    }
    return findings;
  }

  private Optional<String> problem(
      CarriedRegions.Region region, Step earlier, CarriedFaults faults) {
    Exercise later = faults.exercise();
    String name = "the exercise " + Words.quote(region.exercise());
    List<String> answer =
        StudentRegions.in(earlier.tasks().exercise().orElseThrow().solution().source())
            .regionTexts();
    if (lesson.steps().indexOf(earlier) >= lesson.steps().indexOf(step)) {
      return Optional.of(name + " does not come before this step; name an earlier exercise");
    }
    if (answer.size() != 1) {
      return Optional.of(name + " has several `yours` regions, so its lines cannot be carried");
    }
    if (!hasOwnFunction(region, later.solution().source())) {
      return Optional.of(
          "the student's names could conflict with other names here; put this region in a function"
              + " of its own, which is not `main`");
    }
    if (!faults.works(region.exercise(), "")) {
      return Optional.of(
          "the code in this region cannot be hidden; move any line that starts with `#` out of the"
              + " region");
    }
    return faults.works(region.exercise(), answer.get(0))
        ? Optional.empty()
        : Optional.of(
            "this shader does not draw the target with the solution of "
                + name
                + " in this region; give the region the same variables as that exercise has");
  }

  /** Returns whether a region is in a function other than main, which has no other region. */
  private static boolean hasOwnFunction(CarriedRegions.Region region, String source) {
    int depth = 0;
    List<String> function = new ArrayList<>();
    // Each first marker is replaced with a name, so that the regions are visible among the tokens.
    String marked =
        (source.substring(0, region.begin().start())
                + " THIS_REGION\n"
                + source.substring(region.end().end()))
            .replaceAll("(?im)^\\h*//\\h*(earlier|yours):\\h*begin\\b.*", "OTHER_REGION");
    for (String token : StudentRegions.tokensOf(marked)) {
      function.add(token);
      depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
      if (depth == 0 && function.contains("THIS_REGION")) {
        return token.equals("}") && Stream.of("main", "OTHER_REGION").noneMatch(function::contains);
      }
      if (depth == 0 && List.of("}", ";", "OTHER_REGION").contains(token)) {
        function.clear();
      }
    }
    return false;
  }
}
