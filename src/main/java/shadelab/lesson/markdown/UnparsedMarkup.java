package shadelab.lesson.markdown;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import shadelab.base.Words;
import shadelab.io.yaml.Yaml;

/** Warns about text that was probably intended as markup, but will be shown literally. */
final class UnparsedMarkup {
  private static final String LAB_KEYS =
      "set|views|controls|panels|pin|animate|sweep|focus|predict|ask|expect|goal|exercise";
  private static final Pattern LAB_START =
      Pattern.compile("(?i)\\A(?:\\s*+#.*\\n|\\s*+(?:id|was):.*\\n)*+\\s*+(?:" + LAB_KEYS + "):");
  private static final Pattern LAB_NAME = Pattern.compile("(?i)(?<![a-z])(shade)?labs?(?![a-z])");
  private static final String LAB_HINT =
      "; a `lab` block starts with three backticks and the word lab, at the left margin, after a"
          + " blank line";

  private record Symptom(Pattern pattern, String hint) {
    Symptom(String pattern, String hint) {
      this(Pattern.compile(pattern), hint);
    }
  }

  private static final List<Symptom> SYMPTOMS =
      List.of(
          new Symptom("(?i)['´’‘`]{2,3} ?lab\\b", "does not start a block" + LAB_HINT),
          new Symptom(
              "\\$\\$|\\$"
                  + " [^$]{0,80}[\\\\^_][^$]{0,80}\\$|\\\\[a-zA-Z]{2,}\\{|\\\\(cdot|times|theta|alpha|omega|sum|cos|max|vec)\\b",
              "looks like maths, but is shown as typed; put it between $ and $, with no space just"
                  + " inside them"),
          new Symptom(
              "!\\[[^\\]]{0,200}\\]\\([^)]{0,200}\\)",
              "is shown as typed; write a space in an image's name as %20"),
          new Symptom(
              "\\[\\^[^\\]\\s]{1,40}\\]",
              "has no note; add a line that starts with this label and a colon. Footnotes do not"
                  + " work inside a lab block"),
          new Symptom(
              "\\[![A-Za-z]{1,20}\\]",
              "is shown as typed; an alert is a quotation that starts with [!NOTE], [!TIP],"
                  + " [!IMPORTANT], [!WARNING] or [!CAUTION]"));

  private UnparsedMarkup() {}

  /**
   * Returns a warning about a node, if it needs a warning. {@code source} is the original text,
   * which shows whether the author escaped the markup deliberately.
   */
  static Optional<MarkdownWarning> in(Node node, Yaml.Location location, String source) {
    if (node instanceof FencedCodeBlock code
        && !ProseReader.isLab(code)
        && LAB_NAME.matcher(code.getInfo()).find()) {
      return Optional.of(
          new MarkdownWarning(
              location,
              "a block named "
                  + Words.quote(code.getInfo())
                  + " is shown as code, and does nothing; name it just `lab`",
              true));
    }
    String words = node.getFirstChild() == null ? Prose.textOf(node) : "";
    Optional<String> message = Optional.empty();
    if (node instanceof IndentedCodeBlock
        || (node instanceof FencedCodeBlock code && code.getInfo().matches("(?i)(ya?ml)?"))) {
      if (LAB_START.matcher(words).find() || words.startsWith("```lab")) {
        message =
            Optional.of(
                "this looks like a `lab` block, but is shown as code"
                    + LAB_HINT
                    + ". To show it, name it `text`");
      }
    } else if (node instanceof Code && words.matches("(?is)lab\\s.*:.*")) {
      message = Optional.of("this is shown as code" + LAB_HINT);
    } else if (node instanceof HtmlBlock
        || (node instanceof HtmlInline && words.startsWith("</"))) {
      message =
          Optional.of(
              "the HTML "
                  + Words.quote(words.strip().lines().findFirst().orElse(""))
                  + " is shown as text; write it in Markdown");
    } else if (node instanceof Text) {
      message =
          SYMPTOMS.stream()
              .flatMap(
                  symptom ->
                      symptom
                          .pattern()
                          .matcher(words)
                          .results()
                          .map(MatchResult::group)
                          .limit(1)
                          .filter(found -> isTypedIn(node, source, found))
                          .map(found -> Words.quote(found) + " " + symptom.hint()))
              .findFirst();
    }
    return message.map(text -> new MarkdownWarning(location, text, false));
  }

  private static boolean isTypedIn(Node node, String source, String text) {
    return node.getSourceSpans().stream()
        .anyMatch(
            span ->
                source
                    .substring(
                        Math.min(source.length(), span.getInputIndex()),
                        Math.min(source.length(), span.getInputIndex() + span.getLength()))
                    .contains(text));
  }
}
