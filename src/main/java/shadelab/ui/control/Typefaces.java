package shadelab.ui.control;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;

/**
 * Names a typeface for the scripts that the window's own lacks. On Linux, JavaFX falls back to no
 * Chinese, Japanese or Korean one, and misorders a right-to-left line that needs two typefaces.
 */
public final class Typefaces {
  /** Hangul's letters come first in Unicode. */
  private static final char FIRST = '\u1100';

  private static final Set<UnicodeScript> SCRIPTS =
      EnumSet.of(
          UnicodeScript.HAN,
          UnicodeScript.HIRAGANA,
          UnicodeScript.KATAKANA,
          UnicodeScript.HANGUL,
          UnicodeScript.BOPOMOFO);

  /** Full-width punctuation belongs to no script. */
  private static final Set<Character.UnicodeBlock> SIGNS =
      Set.of(
          Character.UnicodeBlock.CJK_SYMBOLS_AND_PUNCTUATION,
          Character.UnicodeBlock.HALFWIDTH_AND_FULLWIDTH_FORMS);

  private Typefaces() {}

  /** Listing the families is slow, so it waits until a text needs one. */
  private static final class Installed {
    static final List<String> FAMILIES = Font.getFamilies();
  }

  /** What a text is shown in. */
  public enum Use {
    CONTROL,
    /** Its right-to-left words are placed by {@link BidiFlow}. */
    PROSE,
    CODE
  }

  /** An inline style, which is empty if the window's own typeface will do. */
  public static String styleFor(@Nullable String text, Use use) {
    return text == null
        ? ""
        : familyFor(text, use, Locale.getDefault(), () -> Installed.FAMILIES)
            .map(family -> "-fx-font-family: \"" + family + "\";")
            .orElse("");
  }

  /** The same, for a control. */
  public static String styleFor(@Nullable String text) {
    return styleFor(text, Use.CONTROL);
  }

  /** Keeps a node's typeface right for its text. */
  public static <N extends Node> N fitted(N node, ObservableValue<String> text) {
    Widgets.follow(() -> node.setStyle(styleFor(text.getValue())), text);
    return node;
  }

  static Optional<String> familyFor(
      String text, Use use, Locale user, Supplier<List<String>> installed) {
    Set<UnicodeScript> scripts = EnumSet.noneOf(UnicodeScript.class);
    text.codePoints()
        .filter(letter -> letter >= FIRST && isEastAsian(letter))
        .forEach(letter -> scripts.add(UnicodeScript.of(letter)));
    if (scripts.isEmpty()) {
      return Optional.of("DejaVu Sans")
          .filter(
              family ->
                  use == Use.CONTROL
                      && BidiFlow.isNeededFor(text)
                      && installed.get().contains(family));
    }
    String region = region(scripts, user);
    return Stream.of(
            (use == Use.CODE ? "Noto Sans Mono CJK " : "Noto Sans CJK ") + region,
            "Noto Sans CJK " + region,
            "Source Han Sans " + region,
            "Noto Sans " + region,
            "Noto Sans CJK",
            "Source Han Sans",
            "WenQuanYi")
        .flatMap(name -> installed.get().stream().filter(family -> family.startsWith(name)))
        .findFirst();
  }

  private static boolean isEastAsian(int letter) {
    Character.UnicodeBlock block = Character.UnicodeBlock.of(letter);
    return SCRIPTS.contains(UnicodeScript.of(letter)) || (block != null && SIGNS.contains(block));
  }

  /** Each region draws the shared characters in its own way. */
  private static String region(Set<UnicodeScript> scripts, Locale user) {
    if (scripts.contains(UnicodeScript.HANGUL)) {
      return "KR";
    }
    if (scripts.contains(UnicodeScript.HIRAGANA) || scripts.contains(UnicodeScript.KATAKANA)) {
      return "JP";
    }
    return switch (user.getCountry()) {
      case "JP", "KR", "HK" -> user.getCountry();
      case "TW", "MO" -> "TC";
      default -> "SC";
    };
  }
}
