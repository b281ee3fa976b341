package shadelab.glsl.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import shadelab.support.IntList;

/** Cuts text into tokens. It never fails, so the editor can colour whatever is typed. */
public final class Lexer {
  private static final List<String> LONG_SYMBOLS =
      List.of(
          "<<=", ">>=", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "^^", "+=",
          "-=", "*=", "/=", "%=", "&=", "|=", "^=", "##");
  private static final String SYMBOLS = "+-*/%<>=!&|^~?:;,.()[]{}#";

  /** With each backslash that ends a line taken out, together with that line's end. */
  private final String text;

  /** Where each of its characters was, and where the text ends. */
  private final int[] origins;

  private final int[] lineStarts;
  private int next;

  /** A token, and its first and one-past-last character in the text. */
  public record Placed(Token token, int from, int to) {}

  private Lexer(String source) {
    StringBuilder joined = new StringBuilder();
    IntList places = new IntList();
    IntList starts = new IntList();
    starts.add(0);
    for (int i = 0; i < source.length(); i++) {
      if (source.charAt(i) == '\n') {
        starts.add(i + 1);
      }
      if (!source.startsWith("\\\n", i) && !source.startsWith("\\\n", i - 1)) {
        joined.append(source.charAt(i));
        places.add(i);
      }
    }
    places.add(source.length());
    text = joined.toString();
    origins = places.toArray();
    lineStarts = starts.toArray();
  }

  /** Every token, comment and line's end, and then the end of the text. */
  public static List<Placed> scan(String source) {
    Lexer lexer = new Lexer(source);
    List<Placed> tokens = new ArrayList<>();
    Token.Kind last = Token.Kind.LINE_END;
    while (last != Token.Kind.END) {
      tokens.add(lexer.token(last == Token.Kind.COMMENT));
      last = tokens.get(tokens.size() - 1).token().kind();
    }
    return tokens;
  }

  private Placed token(boolean afterComment) {
    int start = next;
    while (isBlank(peek(0))) {
      next++;
    }
    int from = next;
    Token.Kind kind = advance();
    int origin = origins[from];
    int end = next == from ? origin : origins[next - 1] + 1;
    int found = Arrays.binarySearch(lineStarts, origin);
    int line = found >= 0 ? found : -found - 2;
    // A backslash may carry a token on to the next line, but its place stays on the first.
    int lineEnd = line + 1 < lineStarts.length ? lineStarts[line + 1] - 1 : end;
    Position at =
        new Position(
            line + 1, origin - lineStarts[line] + 1, Math.max(1, Math.min(end, lineEnd) - origin));
    return new Placed(
        new Token(kind, text.substring(from, next), at, afterComment || from > start), origin, end);
  }

  private Token.Kind advance() {
    char first = peek(0);
    if (next == text.length()) {
      return Token.Kind.END;
    }
    if (first == '/' && (peek(1) == '/' || peek(1) == '*')) {
      boolean block = peek(1) == '*';
      int end = text.indexOf(block ? "*/" : "\n", next + 2);
      next = end < 0 ? text.length() : block ? end + 2 : end;
      return Token.Kind.COMMENT;
    }
    if (isDigit(first) || (first == '.' && isDigit(peek(1)))) {
      boolean hex = first == '0' && (peek(1) == 'x' || peek(1) == 'X');
      do {
        boolean signed =
            !hex && (peek(0) == 'e' || peek(0) == 'E') && (peek(1) == '+' || peek(1) == '-');
        next += signed ? 2 : 1;
      } while (isWordPart(peek(0)) || peek(0) == '.');
      return Token.Kind.NUMBER;
    }
    if (isWordPart(first)) {
      while (isWordPart(peek(0))) {
        next++;
      }
      return Token.Kind.WORD;
    }
    for (String symbol : LONG_SYMBOLS) {
      if (text.startsWith(symbol, next)) {
        next += symbol.length();
        return Token.Kind.SYMBOL;
      }
    }
    next += Character.charCount(text.codePointAt(next));
    return first == '\n'
        ? Token.Kind.LINE_END
        : SYMBOLS.indexOf(first) >= 0 ? Token.Kind.SYMBOL : Token.Kind.STRAY;
  }

  private char peek(int ahead) {
    return next + ahead < text.length() ? text.charAt(next + ahead) : 0;
  }

  /** Code copied from a web page or a slide has no-break and zero-width spaces in it. */
  private static boolean isBlank(char c) {
    return c != '\n' && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B');
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isWordPart(char c) {
    return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
  }
}
