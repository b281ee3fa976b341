package shadelab.lesson.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.panel.canvas.Palette;

/** Gives the letters N, L, V, R and H in a formula the colours of their arrows. */
public final class VectorColors {

  /**
   * Matches a vector's letter as group 1. The other alternatives consume text in which a capital
   * letter is not a vector: words, command names, one-letter subscripts, and runs of letters.
   */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\(?:text|math|operatorname|begin|end|color)[a-z]*+\\s*+\\{[^{}]*+\\}"
              + "|\\\\[a-zA-Z]++|[_^][a-zA-Z]|[a-zA-Z]{2,}+|([NLVRH])");

  private VectorColors() {}

  public static String apply(String tex, boolean onDark) {
    return TOKEN
        .matcher(tex)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    token.group(1) == null
                        ? token.group()
                        : colored(EquationSymbol.Arrow.valueOf(token.group(1)), onDark)));
  }

  private static String colored(EquationSymbol.Arrow arrow, boolean onDark) {
    return String.format("{\\textcolor{%06X}{%s}}", Palette.of(arrow, onDark) & 0xFFFFFF, arrow);
  }
}
