package shadelab.glsl.ast;

import shadelab.glsl.preprocess.Position;

/**
 * The part of a shader's text that an expression occupies, given by the positions of its first and
 * last tokens. Brackets around the whole expression are not included. A token that came from a
 * macro has the position of the macro's use.
 */
public record Span(Position first, Position last) {
  /** Returns the index in the source of the span's first character. */
  public int from(String source) {
    return indexOf(first, source);
  }

  /** Returns the index in the source just after the span's last character. */
  public int to(String source) {
    return Math.max(from(source), indexOf(last.after(), source));
  }

  public String textIn(String source) {
    return source.substring(from(source), to(source));
  }

  private static int indexOf(Position at, String source) {
    int lineStart = 0;
    for (int line = 1; line < at.line() && source.indexOf('\n', lineStart) >= 0; line++) {
      lineStart = source.indexOf('\n', lineStart) + 1;
    }
    return Math.min(source.length(), lineStart + at.column() - 1);
  }
}
