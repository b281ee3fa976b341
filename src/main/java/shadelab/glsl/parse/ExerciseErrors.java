package shadelab.glsl.parse;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import shadelab.base.Words;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.StudentLines;
import shadelab.glsl.preprocess.Token;

/**
 * Reports the errors that a student's code causes in the lesson's lines of an exercise. The
 * lesson's lines are correct, so each error is reported in the student's lines.
 */
final class ExerciseErrors {
  private final ParserContext context;

  /** The uses of the student's variables in the latest lesson's line that has any. */
  private final List<Expr.VariableRef> uses = new ArrayList<>();

  ExerciseErrors(ParserContext context) {
    this.context = context;
  }

  void recordUse(Expr.VariableRef use) {
    if (context.student.isLessons(use.at()) && context.student.contains(use.variable().at())) {
      if (!uses.isEmpty() && uses.get(0).at().line() != use.at().line()) {
        uses.clear();
      }
      uses.add(use);
    }
  }

  /**
   * Handles a type error in a lesson's line that uses a variable of the student. Returns false if
   * the error is not of that kind.
   */
  boolean reportWrongType(Position at, String message) {
    List<Variable> suspects =
        uses.stream()
            .filter(use -> use.at().line() == at.line())
            .map(Expr.VariableRef::variable)
            .distinct()
            .toList();
    if (suspects.isEmpty()) {
      return false;
    }
    // After an earlier error, this error is probably only a consequence of the earlier error.
    if (!context.diagnostics.hasErrors()) {
      Variable last = suspects.get(suspects.size() - 1);
      context.diagnostics.error(
          last.at(),
          suspects.stream()
                  .map(own -> "your `" + own.name() + "` is " + own.type().withArticle())
                  .collect(joining(" and "))
              + ", which does not fit the lesson's line "
              + at.line()
              + " ("
              // The advice after the semicolon would tell the student to edit the lesson's line.
              + message.split("; ", 2)[0]
              + "); "
              + (context.hidden.containsKey(last)
                  ? "choose another name, because the lesson already uses `" + last.name() + "`"
                  : "declare your variable with the type that line " + at.line() + " needs"));
    }
    return true;
  }

  /**
   * Handles an unknown name that a lesson's line expects the student to declare. Returns false if
   * no student's code above the name could declare the name.
   */
  boolean reportMissing(Token name, Class<? extends SymbolTable.Symbol> kind) {
    OptionalInt function = context.tokens.functionStartAbove(name.at().line());
    Optional<StudentLines.Region> above =
        context.student.regions().stream()
            .filter(region -> region.end() < name.at().line())
            .filter(
                region -> {
                  OptionalInt around = context.tokens.functionStartAbove(region.end());
                  return around.isEmpty()
                      || (kind == SymbolTable.VariableSymbol.class && around.equals(function));
                })
            .max(Comparator.comparingInt(StudentLines.Region::end));
    if (context.student.contains(name.at()) || above.isEmpty()) {
      return false;
    }
    // The recovery from a syntax error may have skipped the line that declares the name.
    if (context.tokens.hasSkippedCode()) {
      return true;
    }
    String start =
        "your code must declare "
            + name.quoted()
            + ", because the lesson's line "
            + name.at().line()
            + " uses it";
    Optional<Position> inner =
        context.symbols.outOfScope(name.text()).filter(context.student::contains);
    if (inner.isPresent()) {
      context.diagnostics.error(
          inner.orElseThrow(),
          start
              + ", but this variable exists only inside its `{ }` or loop; declare it before them");
      return true;
    }
    List<String> own =
        context.symbols.names(kind).filter(it -> context.student.contains(placeOf(it))).toList();
    Optional<String> meant =
        NameHints.lookAlike(name.text(), own)
            .or(() -> Words.nearest(name.text(), own))
            .filter(near -> name.text().length() > 2 || near.equalsIgnoreCase(name.text()));
    if (meant.isPresent()) {
      context.diagnostics.error(
          placeOf(meant.orElseThrow()),
          start + ", but your code declares `" + meant.orElseThrow() + "`; change the name");
    } else if (own.isEmpty()) {
      context.diagnostics.error(above.orElseThrow().lastLine(), start);
    } else {
      context.diagnostics.error(
          placeOf(own.get(own.size() - 1)),
          start
              + ", but your code declares only "
              + own.stream().limit(8).map(Words::quote).collect(joining(", "))
              + "; give the result the name "
              + name.quoted());
    }
    return true;
  }

  private Position placeOf(String name) {
    return context.symbols.find(name).orElseThrow().at();
  }
}
