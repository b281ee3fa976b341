package shadelab.lesson.task;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadelab.support.InputException;
import shadelab.support.Numbers;
import shadelab.support.Words;

/**
 * A number as a student types it: perhaps a fraction, perhaps grouped, perhaps with a unit's sign.
 */
public final class TypedNumber {
  /** Thousands, kept apart by one sign throughout, and perhaps decimals after another. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "([-+]?[1-9]\\d{0,2}([,. '’])\\d{3}(?:\\2\\d{3}){0,9})(?:(?!\\2)[.,](\\d+))?");

  private static final Pattern ONE_GROUP = Pattern.compile("[-+]?[1-9]\\d{0,2}[,.]\\d{3}");
  private static final Pattern MIXED = Pattern.compile("(-?)(\\d{1,9}) (\\d{1,9}/\\d{1,9})");
  private static final Pattern FRACTION_SIGN = Pattern.compile("[¼-¾⅐-⅞]");
  private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");

  private TypedNumber() {}

  /** Refuses one that can be read two ways. */
  public static double parse(String typed) {
    String text = plain(typed);
    Matcher mixed = MIXED.matcher(text);
    String[] parts = text.split("/", 2);
    double value =
        mixed.matches()
            ? (mixed.group(1).isEmpty() ? 1 : -1) * (part(mixed.group(2)) + parse(mixed.group(3)))
            : part(parts[0]) / (parts.length == 1 ? 1 : part(parts[1]));
    if (!Double.isFinite(value)) {
      throw new InputException(Words.quote(typed) + " is not a number; write one like 0.25 or 1/4");
    }
    return value;
  }

  /** The reading nearest to a value, since 1,024 is a thousand to some and one to others. */
  public static double nearest(String typed, double wanted) {
    String text = plain(typed);
    if (!text.matches("[^.]*,.*")
        || Stream.of(text.split("/", 2)).noneMatch(TypedNumber::isOneGroup)) {
      return parse(typed);
    }
    double grouped = parse(text.replace(",", ""));
    double decimal = parse(text.replace(',', '.'));
    return Math.abs(grouped - wanted) <= Math.abs(decimal - wanted) ? grouped : decimal;
  }

  private static boolean isOneGroup(String part) {
    return ONE_GROUP.matcher(part.strip()).matches();
  }

  private static double part(String text) {
    Matcher grouped = GROUPED.matcher(text.strip());
    return Numbers.parse(
        grouped.matches() && !isOneGroup(text)
            ? grouped.group(1).replace(grouped.group(2), "")
                + "."
                + requireNonNullElse(grouped.group(3), "0")
            : text);
  }

  /** With the digits and signs of any keyboard as ASCII. */
  private static String plain(String typed) {
    String spelled =
        FRACTION_SIGN
            .matcher(typed)
            .replaceAll(sign -> " " + Normalizer.normalize(sign.group(), Normalizer.Form.NFKC));
    return DIGIT
        .matcher(spelled)
        .replaceAll(digit -> Integer.toString(Character.digit(digit.group().codePointAt(0), 10)))
        .replaceAll("[⁄∕／÷]", "/")
        .replaceAll("[．٫]", ".")
        .replaceAll("[，٬]", ",")
        .replaceAll("[−–－]", "-")
        .replaceAll("\\h+", " ")
        .replaceFirst("[%°]\\s*$", "")
        .strip()
        .replaceFirst("^- ", "-");
  }
}
