package shadelab.ui.code;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.IndexRange;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import shadelab.base.Limits;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.glsl.TokenStyle;
import shadelab.glsl.preprocess.Diagnostic;
import shadelab.glsl.preprocess.Lexer;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.Token;
import shadelab.ui.control.Typefaces;

/**
 * Applies syntax highlighting to a shader's text, underlines its errors and warnings, and marks the
 * matches of a search. A line whose styles have not changed is not restyled.
 */
final class Highlighting {

  /**
   * Lines with more characters than this are not highlighted. Each coloured token is a JavaFX node,
   * and thousands of nodes in one line would freeze the window.
   */
  private static final int MAX_LINE_LENGTH = 2000;

  private Highlighting() {}

  static void apply(CodeArea area, List<Diagnostic> diagnostics, List<IndexRange> matches) {
    String text = area.getText();
    if (text.length() > Limits.SHADER_CHARACTERS) {
      return;
    }
    area.setStyle(Typefaces.styleFor(text, Typefaces.TextContext.CODE));
    String[] styles = styleClasses(text);
    String[] marks = new String[text.length()];
    Arrays.fill(marks, "");
    matches.forEach(match -> Arrays.fill(marks, match.getStart(), match.getEnd(), "match"));
    diagnostics.stream()
        .sorted(Comparator.comparing(Diagnostic::isError))
        .forEach(
            diagnostic -> {
              IndexRange range = range(area, diagnostic.at());
              Arrays.fill(
                  marks, range.getStart(), range.getEnd(), Words.key(diagnostic.severity()));
            });
    int start = 0;
    for (int line = 0; line < area.getParagraphs().size(); line++) {
      int end = start + area.getParagraphLength(line);
      if (end > start && end - start <= MAX_LINE_LENGTH) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        for (int from = start, to = start + 1; to <= end; to++) {
          if (to == end || !styles[to].equals(styles[from]) || !marks[to].equals(marks[from])) {
            spans.add(
                Stream.of(styles[from], marks[from]).filter(name -> !name.isEmpty()).toList(),
                to - from);
            from = to;
          }
        }
        StyleSpans<Collection<String>> newSpans = spans.create();
        if (!newSpans.equals(area.getStyleSpans(line))) {
          area.setStyleSpans(line, 0, newSpans);
        }
      }
      start = end + 1;
    }
  }

  /**
   * Converts a source position to a range of the text. A position beyond the end of a line, as for
   * a missing semicolon, gives the line's last character.
   */
  static IndexRange range(CodeArea area, Position at) {
    int line = Numbers.clamp(at.line() - 1, 0, area.getParagraphs().size() - 1);
    int length = area.getParagraphLength(line);
    int column = Numbers.clamp(at.column() - 1, 0, Math.max(0, length - 1));
    return new IndexRange(
        area.getAbsolutePosition(line, column),
        area.getAbsolutePosition(line, Math.min(length, column + at.length())));
  }

  /** Returns the CSS style class of each character. */
  private static String[] styleClasses(String text) {
    String[] styles = new String[text.length()];
    Arrays.fill(styles, "");
    boolean afterHash = false;
    for (Lexer.Lexeme placed : Lexer.scan(text)) {
      Token token = placed.token();
      Arrays.fill(
          styles,
          placed.from(),
          placed.to(),
          afterHash || token.is("#") ? "directive" : styleClass(token));
      afterHash = token.is("#");
    }
    return styles;
  }

  private static String styleClass(Token token) {
    return switch (token.kind()) {
      case COMMENT -> "comment";
      case NUMBER -> "number";
      case WORD -> TokenStyle.of(token.text()).styleClass();
      case SYMBOL, STRAY, LINE_END, END -> "";
    };
  }
}
