package shadelab.ui.code;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import shadelab.base.Numbers;
import shadelab.glsl.debug.Trace;
import shadelab.glsl.lower.Probe;
import shadelab.glsl.lower.UndefinedBehavior;
import shadelab.glsl.lower.Watch;
import shadelab.inspect.explain.ShaderValues;
import shadelab.inspect.pixel.Playback;
import shadelab.scene.ShaderFile;

/**
 * The values that the debugger shows beside the lines of one shader.
 *
 * @param source the text that ran, which the user may have edited since
 * @param chips the labels for each line number
 * @param skipped the numbers of the lines that did not run
 * @param currentLine the number of the line that the debugger has stepped to, or 0 if the whole run
 *     is shown
 */
record LineValues(
    String source, Map<Integer, List<Chip>> chips, Set<Integer> skipped, int currentLine) {
  static final LineValues NONE = new LineValues("", Map.of(), Set.of(), 0);

  /**
   * The most characters shown of a matrix, an array or a struct. The tooltip has the full value.
   */
  private static final int MAX_VALUE_LENGTH = 52;

  /**
   * A small label beside a line. It shows a value, how often the line ran, or a warning about an
   * undefined result.
   *
   * @param tooltip the text of the tooltip
   */
  record Chip(String text, String tooltip, ChipStyle style, Optional<Trace.Step> step) {}

  /** The style of a chip. {@code EARLIER} is for a value from an earlier call of the function. */
  enum ChipStyle {
    PLAIN,
    EARLIER,
    FAULTY
  }

  static LineValues of(ShaderFile file, Trace trace, Playback playback, int stepIndex) {
    Map<Integer, List<Chip>> chips = new HashMap<>();
    playback
        .lines(stepIndex)
        .forEach(
            (number, line) -> {
              List<Chip> lineChips = new ArrayList<>();
              line.steps().stream()
                  .filter(step -> !ShaderValues.of(step).isEmpty())
                  .map(step -> chip(step, line.earlier()))
                  .forEach(lineChips::add);
              if (line.visits() > 1) {
                lineChips.add(
                    new Chip(
                        "×" + line.visits(),
                        "This line has run "
                            + Numbers.count(line.visits())
                            + " times. The values are from the last time.",
                        ChipStyle.EARLIER,
                        Optional.empty()));
              }
              chips.put(number, lineChips);
            });
    trace.undefinedBehaviors().stream()
        .map(fault -> fault.at().line())
        .distinct()
        .forEach(
            number ->
                chips
                    .computeIfAbsent(number, unused -> new ArrayList<>())
                    .add(
                        0,
                        new Chip(
                            "undefined here",
                            trace.undefinedBehaviors().stream()
                                .filter(fault -> fault.at().line() == number)
                                .map(UndefinedBehavior::reason)
                                .collect(joining("\n")),
                            ChipStyle.FAULTY,
                            Optional.empty())));
    return new LineValues(
        file.source(),
        chips,
        playback.skipped(file.unit()),
        stepIndex < playback.length() ? playback.at(stepIndex).at().line() : 0);
  }

  /**
   * Maps the lines of an edited text to the lines of the text that ran. Only the unchanged lines at
   * the start and at the end of the text are matched.
   *
   * @return the old line number (from 1) for each new line (from 0), or 0 for a line with no match
   */
  int[] matchLines(List<String> newLines) {
    List<String> oldLines = List.of(source.split("\n", -1));
    int[] numbers = new int[newLines.size()];
    int shorter = Math.min(oldLines.size(), newLines.size());
    int same = 0;
    while (same < shorter && oldLines.get(same).equals(newLines.get(same))) {
      numbers[same] = same + 1;
      same++;
    }
    for (int back = 1;
        back <= shorter - same
            && oldLines.get(oldLines.size() - back).equals(newLines.get(newLines.size() - back));
        back++) {
      numbers[newLines.size() - back] = oldLines.size() - back + 1;
    }
    return numbers;
  }

  private static Chip chip(Trace.Step step, boolean earlier) {
    Probe probe = step.probe();
    return new Chip(
        probe.type().size() <= Watch.MAX_COMPONENTS
            ? ShaderValues.of(step)
            : probe.event() == Probe.Event.PASSED
                ? probe.name() + " = …"
                : ShaderValues.of(step).replaceFirst("(?<=^.{" + MAX_VALUE_LENGTH + "}).+", "…"),
        probe.event() == Probe.Event.DISCARDED
            ? ""
            : (probe.type() + " " + probe.name()).strip()
                + ": "
                + ShaderValues.exactValue(step)
                + step.origin()
                    .map(
                        fault ->
                            "\nThe invalid value comes from line "
                                + fault.at().line()
                                + ": "
                                + fault.reason())
                    .orElse("")
                + (earlier ? "\nThis value is from an earlier call of the function." : ""),
        step.origin().isPresent()
            ? ChipStyle.FAULTY
            : earlier ? ChipStyle.EARLIER : ChipStyle.PLAIN,
        Optional.of(step));
  }
}
