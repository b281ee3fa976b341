package shadelab.ui.code;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shadelab.glsl.debug.Trace;
import shadelab.glsl.lower.Watch;
import shadelab.inspect.explain.ShaderValues;
import shadelab.lesson.diagnosis.Diagnosis;
import shadelab.ui.model.shader.ValueWidths;

/**
 * What the editor shows of an exercise's diagnosis: a mark on the faulty line, and the student's
 * value beside the target's value.
 *
 * @param source the text that was diagnosed, which the student may have edited since
 * @param yours the run of that text for the pinned pixel, if there is such a run
 * @param target the solution's run for the same pixel or vertex
 */
record FaultyLine(
    String source, Diagnosis diagnosis, Optional<Trace> yours, Optional<Trace> target) {
  private static final String TARGET = "target ";

  /** Returns the length of the target's label, for a line whose own label has a given length. */
  static int targetLength(int ownLength) {
    return TARGET.length() + ownLength;
  }

  /** Returns the line of the diagnosed text that shows the two values, or 0 if there is none. */
  int lineOfValues() {
    return diagnosis.comparison().map(Diagnosis.Comparison::line).orElse(0);
  }

  /**
   * Returns the longest lengths that the two labels are likely to have, whatever the values are.
   */
  List<Integer> lengths() {
    return diagnosis.comparison().stream()
        .flatMap(
            values ->
                Stream.of(
                    values.yours().name().length()
                        + " = ".length()
                        + ValueWidths.width(values.type()),
                    targetLength(ValueWidths.width(values.type()))))
        .toList();
  }

  /** Puts the two values before a line's other chips, in place of the chip that they repeat. */
  List<Chip> addTo(List<Chip> chips) {
    List<Chip> pair = diagnosis.comparison().map(this::pair).orElse(List.of());
    if (pair.isEmpty()) {
      return chips;
    }
    String repeated = diagnosis.comparison().orElseThrow().yours().name() + " = ";
    return Stream.concat(
            pair.stream(),
            chips.stream()
                .filter(
                    chip ->
                        !chip.text().startsWith(repeated)
                            && !chip.text().startsWith("returns ")
                            && !chip.text().matches("true|false")))
        .toList();
  }

  private List<Chip> pair(Diagnosis.Comparison comparison) {
    Optional<Trace.Evaluation> own = yours.flatMap(trace -> lastValue(trace, comparison.yours()));
    if (own.isEmpty() || target.isEmpty()) {
      return List.of();
    }
    Optional<Trace.Evaluation> right = lastValue(target.orElseThrow(), comparison.target());
    String name = comparison.yours().name();
    String ownText = text(own.orElseThrow());
    String rightText = right.map(FaultyLine::text).orElse("unused");
    String click = "\nClick to compare the two values at every pixel.";
    return List.of(
        new Chip(
            name + " = " + ownText,
            name + " = " + ownText,
            "Your value at the pinned pixel: " + exactText(own.orElseThrow()) + click,
            ownText.equals(rightText) ? Chip.Style.RIGHT : Chip.Style.WRONG,
            Optional.empty(),
            Optional.empty()),
        Chip.note(
            TARGET + rightText,
            right
                    .map(value -> "The correct value at the pinned pixel: " + exactText(value))
                    .orElse("The target does not need this value at the pinned pixel.")
                + click,
            Chip.Style.TARGET));
  }

  private static Optional<Trace.Evaluation> lastValue(Trace trace, Watch watch) {
    return trace.evaluations().stream()
        .filter(value -> watch.partOf(value.expression()).isPresent())
        .reduce((earlier, later) -> later);
  }

  private static String text(Trace.Evaluation value) {
    return ShaderValues.value(value.expression().type(), value.numbers());
  }

  private static String exactText(Trace.Evaluation value) {
    return ShaderValues.inFull(value.expression().type(), value.numbers());
  }
}
