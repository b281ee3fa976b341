package shadelab.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Parses and formats numbers, with the same results in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private Numbers() {}

  /**
   * Parses a number that a user typed. Accepts a decimal point or a decimal comma, an exponent, and
   * the Unicode minus sign. Rejects text such as "1,000", which has two possible meanings.
   */
  public static double parse(String typed) {
    String text = typed.strip().replace('−', '-').replace('–', '-');
    if (GROUPED.matcher(text).matches()) {
      throw new InputException(
          "`"
              + text
              + "` could mean two different numbers; write "
              + text.replace(",", "")
              + " or "
              + text.replace(',', '.'));
    }
    double value =
        text.length() < 400 && DECIMAL.matcher(text).matches()
            ? Double.parseDouble(text.replace(',', '.'))
            : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new InputException(
          Words.quote(typed) + " is not a number; write a number such as 0.5 or 1e-5");
    }
    return value;
  }

  /** Returns the shortest text that parses back to exactly the same number. */
  public static String exact(double value) {
    return plain(BigDecimal.valueOf(value));
  }

  /** Formats a number for display, with at most {@code digits} significant digits. */
  public static String brief(double value, int digits) {
    return Double.isFinite(value)
        ? exact(round(value, digits))
        : value > 0 ? "∞" : value < 0 ? "−∞" : "undefined";
  }

  /** Rounds a number to {@code digits} significant digits. */
  public static double round(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  public static String fixed(double value, int decimals) {
    String text = String.format(Locale.ROOT, "%." + decimals + "f", value);
    return text.matches("-0\\.?0*") ? text.substring(1) : text;
  }

  /** Formats an integer with thousands separators, as in "2,000". */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  public static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }

  public static int clamp(int value, int low, int high) {
    return Math.max(low, Math.min(high, value));
  }

  private static String plain(BigDecimal number) {
    BigDecimal value = number.stripTrailingZeros();
    int exponent = value.precision() - value.scale() - 1;
    if (exponent < -4 || exponent > 11) {
      return value.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
    return value.toPlainString();
  }
}
