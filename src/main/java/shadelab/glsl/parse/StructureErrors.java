package shadelab.glsl.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.preprocess.Diagnostic;
import shadelab.glsl.preprocess.StudentLines;
import shadelab.glsl.preprocess.Token;

/**
 * Looks for an error in the structure of a shader that failed to compile, such as a missing brace.
 * The parser notices such an error only many lines later, and then reports errors in correct code.
 * So the error that this class finds replaces all the parser's errors.
 */
record StructureErrors(List<Token> tokens, StudentLines student) {
  /** An opening brace, and the column at which the statement of that brace starts. */
  private record Opening(Token brace, int indentation) {}

  Optional<Diagnostic> find() {
    long unclosed = count("{") - count("}");
    return unclosed == 0
        ? Shadertoy.findNestedMainImage(tokens, student).or(this::unfinishedStatement)
        : unclosed > 0 ? unclosedBrace() : extraBrace();
  }

  private long count(String text) {
    return tokens.stream().filter(token -> token.is(text)).count();
  }

  /**
   * Finds the first opening brace that is paired with the closing brace of an outer block. The
   * indentation shows this, and so does a student's brace that the lesson's code closes.
   */
  private Optional<Diagnostic> unclosedBrace() {
    Deque<Opening> open = new ArrayDeque<>();
    int indentation = 1;
    int brackets = 0;
    int line = 0;
    for (Token token : tokens) {
      boolean startsLine = token.at().line() > line;
      line = token.at().line();
      indentation = startsLine && brackets <= 0 ? token.at().column() : indentation;
      brackets += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (token.is("{")) {
        open.push(new Opening(token, indentation));
      } else if (token.is("}") && !open.isEmpty()) {
        Opening inner = open.pop();
        int column = token.at().column();
        boolean isStudents = student.contains(inner.brace().at());
        boolean linesUpWithOuter =
            startsLine
                && column < inner.indentation()
                && !open.isEmpty()
                && open.element().indentation() == column;
        if ((isStudents && student.isLessons(token.at())) || linesUpWithOuter) {
          return error(
              inner.brace(),
              "this `{` is never closed; add a `}` after the last statement that belongs inside"
                  + " it");
        }
      }
    }
    return Optional.empty();
  }

  /** Finds a student's closing brace that ends a block of the lesson's code. */
  private Optional<Diagnostic> extraBrace() {
    int depth = 0;
    for (Token token : tokens) {
      if (student.contains(token.at())) {
        depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
        if (depth < 0) {
          return error(
              token, "this `}` has no `{` in your code; remove the `}`, or add the missing `{`");
        }
      }
    }
    return Optional.empty();
  }

  /** Finds a student's last statement that ends in an operator, and so takes in the next line. */
  private Optional<Diagnostic> unfinishedStatement() {
    boolean holdsStatements = false;
    for (int i = 1; i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (!student.contains(token.at())) {
        holdsStatements = token.text().matches("[;{}]");
      } else if (holdsStatements
          && !student.contains(tokens.get(i + 1).at())
          && (Operator.of(token.text()).isPresent()
              || token.text().matches("[-+*/]?=|[(,?:.]|return"))) {
        return error(
            token,
            "your code ends after "
                + token.quoted()
                + ", in the middle of a statement; finish the statement, and end it with `;`");
      }
    }
    return Optional.empty();
  }

  private static Optional<Diagnostic> error(Token token, String message) {
    return Optional.of(new Diagnostic(Diagnostic.Severity.ERROR, token.at(), message));
  }
}
