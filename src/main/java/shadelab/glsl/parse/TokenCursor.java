package shadelab.glsl.parse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import shadelab.base.Limits;
import shadelab.base.Numbers;
import shadelab.glsl.preprocess.Diagnostics;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.Token;

/** A cursor over the shader's tokens, with recovery from syntax errors. */
final class TokenCursor {
  private final List<Token> tokens;
  private final Diagnostics diagnostics;
  private int next;
  private int nesting;
  private int operators;
  private boolean hasSkippedCode;

  /** Thrown to abandon the current statement, after the syntax error has been reported. */
  static final class SyntaxError extends RuntimeException {
    private SyntaxError() {
      super(null, null, false, false);
    }
  }

  TokenCursor(List<Token> tokens, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Numbers.clamp(next + ahead, 0, tokens.size() - 1));
  }

  Token take() {
    Token token = peek();
    next = Math.min(next + 1, tokens.size() - 1);
    return token;
  }

  /** Returns whether the recovery from a syntax error has skipped any tokens. */
  boolean hasSkippedCode() {
    return hasSkippedCode;
  }

  boolean atEnd() {
    return peek().kind() == Token.Kind.END;
  }

  /** Returns whether a token occurs before the {@code )} that closes the current parentheses. */
  boolean comesBeforeClosing(String text) {
    return comesBeforeClosing(text, next, "(", ")");
  }

  private boolean comesBeforeClosing(String text, int from, String opener, String closer) {
    int open = 1;
    for (int i = from; i < tokens.size() && open > 0; i++) {
      if (tokens.get(i).is(text)) {
        return true;
      }
      open += tokens.get(i).is(opener) ? 1 : tokens.get(i).is(closer) ? -1 : 0;
    }
    return false;
  }

  /** Returns whether a token occurs in the block that starts at the next token. */
  boolean comesInBlock(String text) {
    return comesBeforeClosing(text, next + 1, "{", "}");
  }

  /** Returns whether a token occurs after the next token, on the same line. */
  boolean comesLaterInLine(String text) {
    return tokens.subList(next + 1, tokens.size()).stream()
        .takeWhile(token -> token.at().line() == peek().at().line())
        .anyMatch(token -> token.is(text));
  }

  /**
   * Searches the remaining tokens for the declaration of a function, and returns the token of the
   * function's name.
   */
  Optional<Token> laterFunction(String name) {
    return IntStream.range(next + 1, tokens.size() - 1)
        .filter(
            i ->
                tokens.get(i).is(name)
                    && tokens.get(i + 1).is("(")
                    && tokens.get(i - 1).isWord()
                    && !tokens.get(i - 1).text().matches("return|else|do"))
        .mapToObj(tokens::get)
        .findFirst();
  }

  /**
   * Searches the remaining tokens for the declaration of a variable in a scope that is open now,
   * and returns the token of the variable's name.
   */
  Optional<Token> laterVariable(String name) {
    int braces = 0;
    int brackets = 0;
    for (int i = Math.max(1, next); i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      Token before = tokens.get(i - 1);
      braces = Math.max(0, braces + (token.is("{") ? 1 : token.is("}") ? -1 : 0));
      brackets = Math.max(0, brackets + (token.is("(") ? 1 : token.is(")") ? -1 : 0));
      if (token.is(name)
          && braces + brackets == 0
          && tokens.get(i + 1).text().matches("[=;,\\[]")
          && (before.is(",")
              ? token.at().line() > peek(-1).at().line()
              : before.isWord() && !before.text().matches("return|else|do"))) {
        return Optional.of(token);
      }
    }
    return Optional.empty();
  }

  /** Returns the line of the outermost brace that is open at the start of a line, if any is. */
  OptionalInt functionStartAbove(int line) {
    int depth = 0;
    int start = 0;
    for (int i = 0; i < tokens.size() && tokens.get(i).at().line() < line; i++) {
      Token token = tokens.get(i);
      start = depth == 0 ? token.at().line() : start;
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
    }
    return depth > 0 ? OptionalInt.of(start) : OptionalInt.empty();
  }

  /** Consumes the next token if it has the given text, and returns whether it did. */
  boolean accept(String text) {
    boolean found = peek().is(text);
    next += found ? 1 : 0;
    return found;
  }

  /**
   * Consumes a required token, or throws a {@link SyntaxError}. If a {@code ;} is missing at the
   * end of a line, reports the error and continues as if the {@code ;} were present.
   */
  void expect(String text) {
    if (accept(text)) {
      return;
    }
    Token last = peek(-1);
    boolean lineEnds = atEnd() || peek().at().line() > last.at().line() || peek().is("}");
    if (text.equals(";") && lineEnds) {
      diagnostics.error(last.at().after(), "a `;` is missing after " + last.quoted());
    } else if (CommonErrors.between(last, peek()).isPresent()) {
      throw unexpected("");
    } else if (text.equals(";") && peek().is(")")) {
      throw fail(peek().at(), "this `)` has no `(` to close");
    } else {
      boolean twoValues =
          (peek().isWord() || peek().kind() == Token.Kind.NUMBER)
              && !lineEnds
              && ";)]".contains(text);
      throw fail(
          lineEnds ? last.at().after() : peek().at(),
          (twoValues ? "an operator, a comma or " : "")
              + "a `"
              + text
              + "` is missing before "
              + peek().quoted());
    }
  }

  SyntaxError unexpected(String expected) {
    Token token = peek();
    return fail(
        token.at(),
        CommonErrors.between(peek(-1), token)
            .orElse(expected + " is expected here, but the compiler found " + token.quoted()));
  }

  SyntaxError fail(Position at, String message) {
    diagnostics.error(at, message);
    return new SyntaxError();
  }

  /**
   * Parses one statement or declaration. After a syntax error, skips to the end of that statement
   * so that parsing can continue. This is called panic-mode recovery.
   */
  void withRecovery(Runnable parser) {
    int start = next;
    int outer = nesting;
    operators = 0;
    try {
      parser.run();
    } catch (SyntaxError reported) {
      nesting = outer;
      hasSkippedCode = true;
      skipStatement(start);
    }
  }

  /**
   * Parses a nested construct, and limits the nesting depth. The limit prevents a stack overflow in
   * the parser and in every recursive walk over the AST.
   */
  <T> T nested(Supplier<T> parser) {
    if (++nesting > Limits.SHADER_NESTING) {
      throw diagnostics.fatal(
          peek().at(),
          "this is nested more than "
              + Limits.SHADER_NESTING
              + " deep; move a part into a variable or a function");
    }
    T result = parser.get();
    nesting--;
    return result;
  }

  /**
   * Consumes an operator whose left operand is the expression so far. Each such operator makes the
   * AST one level deeper, so their number is limited.
   */
  Token takeOperator() {
    if (++operators > Limits.SHADER_OPERATORS) {
      throw diagnostics.fatal(
          peek().at(),
          "this statement has more than " + Limits.SHADER_OPERATORS + " operators; split it");
    }
    return take();
  }

  /**
   * Returns the number of operators so far, for a later call to {@link #restoreOperatorCount}. The
   * items of a list are not nested inside each other, so each item starts from the same count.
   */
  int operatorCount() {
    return operators;
  }

  void restoreOperatorCount(int count) {
    operators = count;
  }

  private void skipStatement(int start) {
    int braces = 0;
    int brackets = 0;
    int failed = next;
    for (next = start; !atEnd(); next++) {
      Token token = peek();
      if (token.is("}") && braces == 0 && next > start) {
        return;
      }
      braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      brackets += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      boolean inLoopHead = brackets > 0 && tokens.get(start).is("for");
      boolean ends = (token.is(";") && !inLoopHead) || (token.is("}") && !peek(1).is(";"));
      if (ends && braces <= 0 && next >= failed && !peek(1).is("else")) {
        next++;
        return;
      }
    }
  }
}
