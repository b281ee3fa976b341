package shadelab.lesson.file;

import java.util.List;
import java.util.Optional;
import shadelab.io.yaml.Yaml;
import shadelab.lesson.Step;
import shadelab.lesson.markdown.LiveValue;
import shadelab.lesson.markdown.ProseReader;
import shadelab.lesson.markdown.SettingsLink;
import shadelab.lesson.task.Preset;
import shadelab.lesson.task.Readout;

/** Checks each settings link and each live value against the scene of the step that contains it. */
record ActiveProseChecker(ProseReader prose, List<StepReader.Result> steps) {

  void check() {
    prose.errors().mapValid(prose.settingsLinks(), this::check);
    prose.errors().mapValid(prose.liveValues(), this::check);
  }

  private Optional<Preset> check(SettingsLink link) {
    return validStep(
            stepAt(link.location())
                .orElseThrow(
                    () ->
                        link.location()
                            .error(
                                "a `set:` link works only inside a step; move it below a `##`"
                                    + " heading of the lesson")))
        .map(step -> Preset.of(link, step.content()));
  }

  private Optional<Readout> check(LiveValue value) {
    return validStep(
            stepAt(value.location())
                .filter(result -> result.step().liveValues().anyMatch(value::equals))
                .orElseThrow(
                    () ->
                        value
                            .location()
                            .error(
                                "a live value works only in a step's text; move it above or below"
                                    + " the step's `lab` block")))
        .map(step -> Readout.of(value, step.content()));
  }

  /** A step that has errors is not checked further, because its scene may be incomplete. */
  private static Optional<Step> validStep(StepReader.Result result) {
    return Optional.of(result).filter(StepReader.Result::isValid).map(StepReader.Result::step);
  }

  private Optional<StepReader.Result> stepAt(Yaml.Location location) {
    return steps.stream()
        .filter(result -> result.step().location().file().equals(location.file()))
        .filter(result -> result.step().location().line() <= location.line())
        .reduce((earlier, later) -> later);
  }
}
