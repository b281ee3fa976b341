package shadelab.base;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * Text utilities for the keys and choices that users type, for spelling suggestions, and for
 * messages.
 */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 14;

  /** Maps the keys that other quiz formats use to the equivalent keys in Shadelab. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "points",
          "weight",
          "marks",
          "weight",
          "score",
          "weight",
          "question",
          "ask",
          "questions",
          "ask",
          "quiz",
          "ask",
          "options",
          "choices",
          "correct",
          "answer",
          "explanation",
          "why",
          "feedback",
          "why");

  /** Cached results, because binding a shader's inputs needs these names in every frame. */
  private static final Map<Enum<?>, String> KEYS = new ConcurrentHashMap<>();

  private static final Map<Enum<?>, String> CAMEL = new ConcurrentHashMap<>();

  private Words() {}

  /**
   * Converts a Java name to the form that files use. Both {@code slopeBias} and {@code SLOPE_BIAS}
   * become {@code slope-bias}.
   */
  public static String key(String javaName) {
    return javaName
        .replaceAll("([a-z])([A-Z])", "$1-$2")
        .replace('_', '-')
        .toLowerCase(Locale.ROOT);
  }

  public static String key(Enum<?> constant) {
    return KEYS.computeIfAbsent(constant, unused -> key(constant.name()));
  }

  /**
   * Converts a constant's name to the camel case that GLSL uses. {@code MODEL_MATRIX} becomes
   * {@code modelMatrix}.
   */
  public static String camel(Enum<?> constant) {
    return CAMEL.computeIfAbsent(
        constant,
        unused ->
            Pattern.compile("_(.)")
                .matcher(constant.name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT)));
  }

  /**
   * Returns whether two words are equal when letter case, hyphens, underscores and spaces are
   * ignored.
   */
  public static boolean equalsLoosely(String a, String b) {
    return fold(a).equals(fold(b));
  }

  /**
   * Returns the option that has the typed name. If no option matches, throws an error that suggests
   * the most similar name.
   */
  public static <T> T choose(String what, String typed, List<T> options, Function<T, String> name) {
    return options.stream()
        .filter(option -> name.apply(option).equals(typed))
        .findFirst()
        .or(
            () ->
                options.stream()
                    .filter(option -> equalsLoosely(name.apply(option), typed))
                    .findFirst())
        .orElseThrow(() -> unknown(what, typed, options.stream().map(name).toList()));
  }

  public static <E extends Enum<E>> E choose(String what, String typed, Class<E> type) {
    return choose(what, typed, List.of(type.getEnumConstants()), Words::key);
  }

  public static InputException unknown(String what, String typed, List<String> known) {
    String start = "unknown " + what + " " + quote(typed);
    if (known.isEmpty()) {
      return new InputException(start + "; there is none to choose from");
    }
    Optional<String> nearest =
        Optional.ofNullable(SYNONYMS.get(fold(typed)))
            .filter(known::contains)
            .or(() -> nearest(typed, known));
    String list =
        known.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "))
            + (known.size() > LONGEST_LIST ? ", …" : "");
    boolean obvious = nearest.isPresent() && typed.length() > 3;
    return new InputException(
        start
            + (obvious
                ? "; did you mean `" + nearest.orElseThrow() + "`?"
                : "; use one of " + list));
  }

  /**
   * Returns the known word that the user most likely meant to type, or empty if no word is similar
   * enough.
   */
  public static Optional<String> nearest(String typed, List<String> known) {
    LevenshteinDistance near =
        new LevenshteinDistance(Math.min(4, Math.max(1, typed.length() / 3)));
    ToIntFunction<String> distance =
        word ->
            word.equalsIgnoreCase(typed)
                ? 0
                : sortedLetters(word).equals(sortedLetters(typed))
                    ? 1
                    : near.apply(fold(word), fold(typed));
    return known.stream()
        .filter(word -> distance.applyAsInt(word) >= 0)
        .min(Comparator.comparingInt(distance));
  }

  /**
   * Quotes a user's text for a message. Adds backticks, shortens long text, and replaces control
   * characters.
   */
  public static String quote(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return "`" + cut.replaceAll("\\p{Cc}", "?") + "`";
  }

  /**
   * Replaces the backticks that {@link #quote} adds with the curly quotation marks that the window
   * shows.
   */
  public static String typeset(String text) {
    return text.replaceAll("(?<!`)`([^`\\n]+)`(?!`)", "“$1”");
  }

  /** Returns the letter that labels a view, which is A for index 0. */
  public static String viewLetter(int index) {
    return Character.toString('A' + index);
  }

  public static String capitalize(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** Turns a message into a sentence, with a capital letter and a full stop. */
  public static String sentence(String message) {
    return capitalize(message).replaceFirst("(?<![.?])$", ".");
  }

  /** Returns a count followed by a noun in the correct form, as in "1 face" and "2,000 faces". */
  public static String plural(long count, String noun) {
    return Numbers.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /**
   * Returns a word's letters in sorted order. Comparing sorted letters lets two swapped letters
   * count as one typing error instead of two.
   */
  private static List<Integer> sortedLetters(String word) {
    return fold(word).chars().sorted().boxed().toList();
  }

  private static String fold(String word) {
    return normalize(word)
        .toLowerCase(Locale.ROOT)
        .replace("-", "")
        .replace("_", "")
        .replace(" ", "");
  }

  /**
   * Joins items as "a, b and c". If the list has more than {@code maxShown} items, the result looks
   * like "a, b and 5 more".
   */
  public static String joinWithAnd(List<String> items, int maxShown) {
    int shown = items.size() > maxShown ? maxShown : items.size() - 1;
    String last = items.size() > maxShown ? items.size() - maxShown + " more" : items.get(shown);
    return shown == 0 ? last : String.join(", ", items.subList(0, shown)) + " and " + last;
  }

  /**
   * Returns the first {@code maxShown} lines, followed by a line that says how many were left out.
   * A single extra line is kept instead of being counted.
   */
  public static Stream<String> firstLines(List<String> lines, int maxShown) {
    return lines.size() <= maxShown + 1
        ? lines.stream()
        : Stream.concat(
            lines.stream().limit(maxShown),
            Stream.of("… and " + (lines.size() - maxShown) + " more"));
  }

  /**
   * Returns whether the first letter belongs to a right-to-left script, such as Arabic or Hebrew.
   */
  public static boolean isRightToLeft(String text) {
    return text.codePoints()
        .map(Character::getDirectionality)
        .filter(
            direction ->
                direction >= Character.DIRECTIONALITY_LEFT_TO_RIGHT
                    && direction <= Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC)
        .limit(1)
        .anyMatch(direction -> direction != Character.DIRECTIONALITY_LEFT_TO_RIGHT);
  }

  /**
   * Wraps right-to-left text in Unicode embedding marks, so that its words keep their order inside
   * a left-to-right line.
   */
  public static String embedRightToLeft(String text) {
    return isRightToLeft(text) ? "\u202B" + text + "\u202C" : text;
  }

  /**
   * Returns text in Unicode normalization form C, in which a letter and its accent are one
   * character. macOS often stores them as two characters.
   */
  public static String normalize(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Returns whether two strings are equal after both are passed to {@link #normalize}. */
  public static boolean equalsNormalized(String one, String other) {
    return normalize(one).equals(normalize(other));
  }
}
