package shadelab.glsl.parse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import shadelab.base.Words;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Dialect;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.glsl.preprocess.Token;

/** Explains why a name that an expression uses as a variable is not declared. */
record UnknownVariables(ParserContext context) {
  /** Reports the name, which must be the token that the parser has just consumed. */
  void report(Token name) {
    if (context.reportedNames.add(name.text())
        && !context.exercise.reportMissing(name, SymbolTable.VariableSymbol.class)) {
      context.diagnostics.error(
          name.at(),
          outOfScope(name)
              .or(() -> ofOtherStage(name))
              .or(() -> declaredLater(name))
              .or(() -> context.shadertoy.explainUnknown(name))
              .orElseGet(() -> misspelled(name)));
    }
  }

  private Optional<String> outOfScope(Token name) {
    return context
        .symbols
        .outOfScope(name.text())
        .map(
            declared ->
                name.quoted()
                    + " from line "
                    + declared.line()
                    + " exists only inside its own `{ }` or loop; declare it before them");
  }

  private Optional<String> ofOtherStage(Token name) {
    ShaderStage other =
        context.stage == ShaderStage.VERTEX ? ShaderStage.FRAGMENT : ShaderStage.VERTEX;
    return BuiltInVariables.names(other).contains(name.text())
        ? Optional.of("only a " + Words.key(other) + " shader has " + name.quoted())
        : Optional.empty();
  }

  private Optional<String> declaredLater(Token name) {
    if (context.beingDeclared.equals(name.text())) {
      return Optional.of(
          name.quoted()
              + " has no value yet, because this statement declares it; give it a first value"
              + " that does not use "
              + name.quoted());
    }
    Optional<Position> later = context.tokens.laterVariable(name.text()).map(Token::at);
    return later.map(
        at ->
            name.quoted()
                + " is declared later, on line "
                + at.line()
                + ", so it does not exist here yet; "
                + (context.student.isLessons(at) && context.student.contains(name.at())
                    ? "calculate the value that you need in your own code, under another name"
                    : "move the declaration above this statement"));
  }

  private String misspelled(Token name) {
    boolean assigned = context.tokens.peek().is("=");
    List<String> declared =
        context
            .symbols
            .variables()
            .filter(variable -> !assigned || variable.storage().isWritable())
            .map(Variable::name)
            .toList();
    return Hints.unknownName(
        name,
        "declared",
        Stream.concat(declared.stream(), builtInsLike(name)).toList(),
        assigned
            ? "; put its type before it the first time"
            : NameHints.suggestProduct(name.text(), declared, context.tokens.peek(-2).is("/"))
                .orElse(
                    "; check the spelling, or declare it above this line with a type and a value"));
  }

  /**
   * Returns the built-in variables that are worth suggesting. A name must start with "gl" to be
   * taken for a built-in variable, and a modern shader is not offered the variables of old OpenGL.
   */
  private Stream<String> builtInsLike(Token name) {
    Dialect dialect = context.dialect;
    boolean modern = dialect.isEs3() || (dialect.hasVersionLine() && dialect.version() >= 140);
    return name.text().toLowerCase(Locale.ROOT).startsWith("gl")
        ? BuiltInVariables.names(context.stage).stream()
            .filter(
                builtIn ->
                    !modern || !BuiltInVariables.find(builtIn, context.stage).orElseThrow().isOld())
        : Stream.empty();
  }
}
