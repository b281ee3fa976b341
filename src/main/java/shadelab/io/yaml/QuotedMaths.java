package shadelab.io.yaml;

import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import shadelab.base.InputException;

/**
 * Preserves LaTeX backslashes inside double quotes, where YAML would read {@code \times} as a tab
 * followed by "imes".
 *
 * <p>Backslashes are replaced by a placeholder before parsing. Afterwards, {@link #restore} decides
 * for each value whether its backslashes start LaTeX commands or YAML escapes.
 */
final class QuotedMaths {
  /** The placeholder for a backslash. Unicode guarantees that this code point is never assigned. */
  private static final String HIDDEN = "\uFDD0";

  private static final Pattern BACKSLASH = Pattern.compile("\\\\\\\\|\\\\(?=[^\"\\n])");
  private static final Pattern MATHS = Pattern.compile("\\$|\\\\[(\\[]|\\\\begin");

  /**
   * Matches a single backslash that starts a LaTeX command, and not an intended escape such as
   * {@code \n}.
   */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?<!\\\\)\\\\(?![xuU]\\p{XDigit}{2}|[nt](?![a-z])|n(?!eq?\\b|abla|u\\b|ot|eg\\b|onumber|ewline|i\\b|orm)|[\\\\/])");

  private QuotedMaths() {}

  static String hide(String text) {
    return text.indexOf('"') < 0
        ? text
        : BACKSLASH.matcher(text).replaceAll(found -> HIDDEN.repeat(found.group().length()));
  }

  static String restore(ScalarEvent scalar) {
    String value = scalar.getValue();
    String typed = value.replace(HIDDEN, "\\");
    if (typed.equals(value)
        || scalar.getScalarStyle() != ScalarStyle.DOUBLE_QUOTED
        || (MATHS.matcher(typed).find() && COMMAND.matcher(typed.replace("\\\\", "")).find())) {
      return typed;
    }
    try {
      return new Load(LoadSettings.builder().setBufferSize(4 * typed.length() + 16).build())
          .loadFromString('"' + typed.replace("\"", "\\\"").replace("\n", "\\n") + '"')
          .toString();
    } catch (YamlEngineException | IllegalArgumentException unknown) {
      throw new InputException(
          "inside double quotes, a backslash starts an escape sequence, and this text has an"
              + " unknown escape sequence; write paths with / or in 'single quotes', and write"
              + " maths between $ and $");
    }
  }
}
