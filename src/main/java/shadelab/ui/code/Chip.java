package shadelab.ui.code;

import java.util.Optional;
import shadelab.glsl.debug.Trace;

/**
 * A small label beside a line. It shows a value, a count or a warning, or it opens the details of a
 * loop, a texture call or a large value.
 *
 * @param shortText the text to show if the line has too little room for {@code text}
 * @param step the step whose menu a click opens
 * @param detail the details that a click opens
 */
record Chip(
    String text,
    String shortText,
    String tooltip,
    Style style,
    Optional<Trace.Step> step,
    Optional<DetailPane.Subject> detail) {
  /** The style of a chip. {@code EARLIER} is for a value from an earlier call of the function. */
  enum Style {
    PLAIN,
    EARLIER,
    FAULTY,
    LINK,
    /** The student's value on an exercise's faulty line, where it differs from the target's. */
    WRONG,
    /** The same value at a pixel where it equals the target's value. */
    RIGHT,
    TARGET;

    /** Returns whether a click compares the student's value with the target's at every pixel. */
    boolean compares() {
      return this == WRONG || this == RIGHT || this == TARGET;
    }
  }

  /** Creates a chip that does nothing when it is clicked. */
  static Chip note(String text, String tooltip, Style style) {
    return new Chip(text, text, tooltip, style, Optional.empty(), Optional.empty());
  }

  /** Creates a chip that opens the pane of details. */
  static Chip link(String text, String tooltip, DetailPane.Subject subject) {
    return new Chip(text, text, tooltip, Style.LINK, Optional.empty(), Optional.of(subject));
  }

  Chip shortened() {
    return new Chip(shortText, shortText, tooltip, style, step, detail);
  }
}
