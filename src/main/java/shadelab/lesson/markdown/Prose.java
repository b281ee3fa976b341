package shadelab.lesson.markdown;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import shadelab.base.Words;

/**
 * Parsed Markdown blocks that are ready to show. Their formulas have been checked, and their images
 * have been loaded.
 */
public record Prose(List<Node> blocks) {
  public static final Prose NONE = new Prose(List.of());

  /** Matches Chinese and Japanese characters and punctuation, which are written without spaces. */
  private static final String UNSPACED = "[\\p{IsHan}\\u3000-\\u30FF\\uFF00-\\uFF9F]";

  private static final Pattern UNSPACED_JOIN = Pattern.compile(UNSPACED + "\n" + UNSPACED);

  /** Returns a paragraph of plain text, in which only the parts between backticks are code. */
  public static Prose ofMessage(String message) {
    Paragraph paragraph = new Paragraph();
    String[] parts = message.split("`", -1);
    for (int i = 0; i < parts.length; i++) {
      paragraph.appendChild(i % 2 == 0 ? new Text(parts[i]) : new Code(parts[i]));
    }
    return new Prose(List.of(paragraph));
  }

  public boolean isEmpty() {
    return blocks.isEmpty();
  }

  /** Returns the text on one line, without markup. */
  public String plain() {
    return blocks.stream().map(Prose::textOf).collect(joining(" ")).strip();
  }

  public static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  /** Returns the nodes of a type at any depth, in the order of the text. */
  public <T extends Node> Stream<T> find(Class<T> type) {
    return blocks.stream()
        .flatMap(
            node ->
                Stream.concat(
                    Stream.of(node).filter(type::isInstance).map(type::cast),
                    new Prose(children(node)).find(type)));
  }

  /**
   * Returns whether the text runs from right to left, judging by its first letter. Formulas and
   * code are ignored.
   */
  public boolean isRightToLeft() {
    return Words.isRightToLeft(find(Text.class).map(Text::getLiteral).collect(joining()));
  }

  /**
   * Replaces a node in the tree. The replacement receives the old node's children and source lines.
   */
  static <T extends Node> T replace(Node old, T replacement) {
    children(old).forEach(replacement::appendChild);
    replacement.setSourceSpans(old.getSourceSpans());
    old.insertAfter(replacement);
    old.unlink();
    return replacement;
  }

  /** Returns a node's plain text. Unsupported HTML is included, because it is shown as text. */
  public static String textOf(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    if (node instanceof Code code) {
      return code.getLiteral();
    }
    if (node instanceof Formula formula) {
      return formula.tex();
    }
    if (node instanceof HtmlInline html) {
      return html.getLiteral();
    }
    if (node instanceof HtmlBlock html) {
      return html.getLiteral();
    }
    if (node instanceof FencedCodeBlock code) {
      return code.getLiteral();
    }
    if (node instanceof IndentedCodeBlock code) {
      return code.getLiteral();
    }
    if (node instanceof Styled styled) {
      return styled.toPlainText(children(node).stream().map(Prose::textOf).collect(joining()));
    }
    return node instanceof SoftLineBreak || node instanceof HardLineBreak
        ? " "
        : children(node).stream().map(Prose::textOf).collect(joining());
  }

  /**
   * Returns the text that a line break in the file is shown as. This is a space, or nothing in a
   * script that is written without spaces.
   */
  public static String gapAt(SoftLineBreak end) {
    return end.getPrevious() != null
            && end.getNext() != null
            && UNSPACED_JOIN
                .matcher(textOf(end.getPrevious()) + "\n" + textOf(end.getNext()))
                .find()
        ? ""
        : " ";
  }
}
