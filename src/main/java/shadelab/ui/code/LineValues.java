package shadelab.ui.code;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.glsl.debug.Trace;
import shadelab.glsl.lower.Probe;
import shadelab.glsl.lower.UndefinedBehavior;
import shadelab.glsl.lower.Watch;
import shadelab.glsl.preprocess.Position;
import shadelab.inspect.explain.ShaderValues;
import shadelab.inspect.pixel.LoopRuns;
import shadelab.inspect.pixel.Playback;
import shadelab.render.programmable.debug.TextureReads;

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

  static LineValues of(ShownRun run) {
    Trace trace = run.trace();
    Playback playback = run.playback();
    Map<Integer, List<Chip>> chips = new HashMap<>();
    playback
        .lines(run.stop())
        .forEach((number, line) -> chips.put(number, chipsOf(number, line, run)));
    IntStream.concat(
            run.loops().stream().mapToInt(runs -> runs.loop().at().line()),
            run.textures().stream().mapToInt(texture -> texture.call().at().line()))
        .distinct()
        .forEach(
            number ->
                chips
                    .computeIfAbsent(number, unused -> new ArrayList<>())
                    .addAll(0, linksOf(number, run)));
    trace.undefinedBehaviors().stream()
        .map(fault -> fault.at().line())
        .distinct()
        .forEach(
            number ->
                chips
                    .computeIfAbsent(number, unused -> new ArrayList<>())
                    .add(
                        0,
                        Chip.note(
                            "undefined here",
                            trace.undefinedBehaviors().stream()
                                .filter(fault -> fault.at().line() == number)
                                .map(UndefinedBehavior::reason)
                                .collect(joining("\n")),
                            Chip.Style.FAULTY)));
    return new LineValues(
        run.file().source(),
        chips,
        playback.skipped(run.file().unit()),
        run.isWhole() ? 0 : playback.at(run.stop()).at().line());
  }

  /**
   * Maps the lines of an edited text to the lines of the text that ran. Only the unchanged lines at
   * the start and at the end of the text are matched.
   *
   * @return the old line number (from 1) for each new line (from 0), or 0 for a line with no match
   */
  static int[] matchLines(String source, List<String> newLines) {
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

  private static List<Chip> chipsOf(int number, Playback.Line line, ShownRun run) {
    List<Position> conditions =
        run.loops().stream()
            .map(runs -> runs.loop().condition().at())
            .filter(at -> at.line() == number)
            .toList();
    // After a loop, its condition is nearly always false, so that value is shown only in a step.
    List<Trace.Step> steps =
        line.steps().stream()
            .filter(step -> !ShaderValues.of(step).isEmpty())
            .filter(step -> !run.isWhole() || !conditions.contains(step.probe().at()))
            .toList();
    boolean needsNames = steps.stream().filter(step -> !step.probe().name().isEmpty()).count() > 1;
    List<Chip> chips = new ArrayList<>();
    steps.forEach(step -> chips.add(chip(step, line.earlier(), needsNames)));
    // A loop tests its condition once more than it iterates, so a count on that line would mislead.
    if (line.visits() > 1 && conditions.isEmpty() && run.loopsOn(number).isEmpty()) {
      chips.add(
          Chip.note(
              "×" + line.visits(),
              "This line has run "
                  + Numbers.count(line.visits())
                  + " times. The values are from the last time.",
              Chip.Style.EARLIER));
    }
    return chips;
  }

  /** Returns the chips that open the details of a line's loops and texture calls. */
  private static List<Chip> linksOf(int line, ShownRun run) {
    List<Chip> links = new ArrayList<>();
    List<LoopRuns> loops = run.loopsOn(line);
    for (int i = 0; i < loops.size(); i++) {
      if (run.isWhole() || loops.get(i).startedWithin(run.stepsDone()) > 0) {
        links.add(
            Chip.link(
                iterationCount(loops.get(i), run),
                "Click to see a table of this loop's iterations.",
                new DetailPane.Subject(DetailPane.Kind.LOOP, line, i)));
      }
    }
    List<TextureReads> textures = run.texturesOn(line);
    for (int i = 0; i < textures.size(); i++) {
      List<TextureReads.Read> reads = textures.get(i).readsUpTo(run.stepsDone());
      long texels =
          reads.stream()
              .flatMap(read -> read.texels().stream())
              .map(TextureReads.TexelValue::texel)
              .distinct()
              .count();
      if (!reads.isEmpty()) {
        links.add(
            Chip.link(
                Words.plural(texels, "texel"),
                "Click to see the texture, and the texels that this call read.",
                new DetailPane.Subject(DetailPane.Kind.TEXTURE, line, i)));
      }
    }
    return links;
  }

  /** Counts a loop's iterations. Two runs of three iterations each are "2 × 3 iterations". */
  private static String iterationCount(LoopRuns loop, ShownRun run) {
    int total = loop.iterations().size();
    if (!run.isWhole()) {
      return "iteration " + loop.startedWithin(run.stepsDone()) + " of " + total;
    }
    int runs = loop.runs().size();
    return runs > 1 && loop.runs().stream().allMatch(each -> each.size() * runs == total)
        ? runs + " × " + Words.plural(total / runs, "iteration")
        : Words.plural(total, "iteration");
  }

  private static Chip chip(Trace.Step step, boolean earlier, boolean needsName) {
    Probe probe = step.probe();
    boolean isLarge = probe.type().size() > Watch.MAX_COMPONENTS;
    String text =
        !isLarge
            ? ShaderValues.of(step)
            : (probe.event() == Probe.Event.RETURNED ? "returns " : probe.name() + " = ") + "(…)";
    String tooltip =
        (isLarge
                ? "Click to see the whole value."
                : (probe.type() + " " + probe.name()).strip()
                    + ": "
                    + ShaderValues.exactValue(step))
            + step.origin()
                .map(
                    fault ->
                        "\nThe invalid value comes from line "
                            + fault.at().line()
                            + ": "
                            + fault.reason())
                .orElse("")
            + (earlier ? "\nThis value is from an earlier call of the function." : "");
    return new Chip(
        text,
        needsName || probe.event() != Probe.Event.ASSIGNED
            ? text
            : text.substring(probe.name().length() + 1),
        probe.event() == Probe.Event.DISCARDED ? "" : tooltip,
        step.origin().isPresent()
            ? Chip.Style.FAULTY
            : isLarge ? Chip.Style.LINK : earlier ? Chip.Style.EARLIER : Chip.Style.PLAIN,
        Optional.of(step),
        Optional.of(new DetailPane.Subject(DetailPane.Kind.VALUES, step.line(), 0))
            .filter(unused -> isLarge));
  }
}
