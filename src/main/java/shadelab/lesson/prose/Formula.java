package shadelab.lesson.prose;

import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** {@code $maths$} in a line of Markdown, or {@code $$maths$$} set apart from it. */
public final class Formula extends CustomNode {
  private final String tex;
  private final boolean display;

  private Formula(String tex, boolean display) {
    this.tex = tex;
    this.display = display;
  }

  public String tex() {
    return tex;
  }

  public boolean isDisplay() {
    return display;
  }

  /** Pandoc's rule, which leaves prices alone: no space inside the dollars, and no digit after. */
  static final class Syntax implements InlineContentParserFactory {
    @Override
    public Set<Character> getTriggerCharacters() {
      return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
      return state -> parse(state.scanner());
    }

    private static @Nullable ParsedInline parse(Scanner scanner) {
      int dollars = scanner.matchMultiple('$');
      Position start = scanner.position();
      if (dollars > 2 || (dollars == 1 && Character.isWhitespace(scanner.peek()))) {
        return ParsedInline.none();
      }
      while (scanner.hasNext() && scanner.peek() != '$') {
        scanner.next('\\');
        scanner.next();
      }
      String tex = scanner.getSource(start, scanner.position()).getContent();
      boolean closed =
          scanner.next("$".repeat(dollars))
              && !tex.isBlank()
              && (dollars == 2 || (tex.equals(tex.strip()) && !Character.isDigit(scanner.peek())));
      return closed
          ? ParsedInline.of(new Formula(tex.strip(), dollars == 2), scanner.position())
          : ParsedInline.none();
    }
  }
}
