package shadelab.glsl.parse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shadelab.base.Words;

/** Finds the declared names that a student probably meant by an unknown name. */
final class NameHints {
  /** Describes the characters that look alike in many fonts. */
  private static final Map<Character, String> CHARACTERS =
      Map.of(
          '1', "the digit one",
          'l', "a small L",
          'I', "a capital i",
          '0', "the digit zero",
          'O', "a capital o");

  private static final Pattern DOT_PRODUCT = Pattern.compile("(\\w+?)_?[dD]ot_?(\\w+)");

  /** A product of names is only recognized up to this length, which keeps the search short. */
  private static final int LONGEST_PRODUCT = 16;

  private NameHints() {}

  /** Returns a known name that differs from the typed name only in characters that look alike. */
  static Optional<String> lookAlike(String typed, List<String> known) {
    return known.stream()
        .filter(name -> !name.equals(typed) && shapeOf(name).equals(shapeOf(typed)))
        .findFirst();
  }

  /** Suggests a known name with a similar spelling, as text to append to an error message. */
  static Optional<String> suggestSpelling(String typed, List<String> known) {
    return lookAlike(typed, known)
        .map(name -> Hints.didYouMean(name) + describeDifference(typed, name))
        .or(
            () ->
                Words.nearest(typed, known)
                    .filter(near -> near.length() > 2 || near.equalsIgnoreCase(typed))
                    .map(Hints::didYouMean));
  }

  /**
   * Suggests the operator that mathematical notation leaves out, as in {@code bd} for {@code b *
   * d}. A product that is a divisor gets brackets, because {@code a / b * d} multiplies by d.
   */
  static Optional<String> suggestProduct(String typed, List<String> known, boolean isDivisor) {
    if (typed.length() > LONGEST_PRODUCT) {
      return Optional.empty();
    }
    Matcher dot = DOT_PRODUCT.matcher(typed);
    if (dot.matches() && known.contains(dot.group(1)) && known.contains(dot.group(2))) {
      return Optional.of(Hints.didYouMean("dot(" + dot.group(1) + ", " + dot.group(2) + ")"));
    }
    return factors(typed, known)
        .map(
            product ->
                VectorHints.areDirections(product.split(" \\* ", -1))
                    ? "; for the dot product, write `dot(" + product.replace(" *", ",") + ")`"
                    : "; to multiply, write "
                        + Words.quote(isDivisor ? "(" + product + ")" : product));
  }

  /** Splits a text into known names, and joins the names with {@code *}. A final 2 is a square. */
  private static Optional<String> factors(String text, List<String> known) {
    if (known.contains(text)) {
      return Optional.of(text);
    }
    return IntStream.range(1, text.length())
        .filter(cut -> known.contains(text.substring(0, cut)))
        .mapToObj(
            cut -> {
              String first = text.substring(0, cut);
              String rest = text.substring(cut);
              return factors(cut == 1 && rest.equals("2") ? first : rest, known)
                  .map(others -> first + " * " + others);
            })
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static String shapeOf(String name) {
    return name.replace('1', 'l').replace('I', 'l').replace('0', 'O');
  }

  private static String describeDifference(String typed, String name) {
    int index =
        IntStream.range(0, typed.length())
            .filter(i -> typed.charAt(i) != name.charAt(i))
            .findFirst()
            .orElseThrow();
    return " That name has "
        + CHARACTERS.get(name.charAt(index))
        + " where you typed "
        + CHARACTERS.get(typed.charAt(index));
  }
}
