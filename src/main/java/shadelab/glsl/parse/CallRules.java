package shadelab.glsl.parse;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.Words;
import shadelab.glsl.ast.BuiltIn;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.ExprPrinter;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Signature;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.TypeNames;
import shadelab.glsl.ast.UserFunction;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.glsl.preprocess.Token;

/**
 * Type checks function calls, and performs overload resolution, which chooses among the functions
 * that have the same name.
 */
record CallRules(ParserContext context) {
  /**
   * One overload that a call might refer to. The overload is either a user function or a signature
   * of a built-in function.
   */
  private record Candidate(
      List<Type> types, List<Variable.Storage> directions, Function<List<Expr>, Expr> call) {}

  Expr call(Token name, List<Expr> actuals) {
    Optional<SymbolTable.Symbol> symbol = context.symbols.find(name.text());
    if (symbol.orElse(null) instanceof SymbolTable.VariableSymbol hiding) {
      return reportVariable(name, hiding.at());
    }
    if (symbol.isEmpty()
        && name.is("ftransform")
        && actuals.isEmpty()
        && context.stage == ShaderStage.VERTEX) {
      return fixedTransform(name);
    }
    List<Candidate> userDefined =
        symbol.orElse(null) instanceof SymbolTable.FunctionSymbol functions
            ? functions.overloads().stream().map(function -> candidate(function, name)).toList()
            : List.of();
    List<Candidate> builtIn =
        Signature.named(name.text()).stream()
            .sorted(
                Comparator.comparing(
                    signature -> !context.dialect.has(signature.requiredFeature())))
            .map(signature -> candidate(signature, name))
            .toList();
    if (userDefined.isEmpty() && builtIn.isEmpty()) {
      return reportUnknown(name);
    }
    if (actuals.stream().anyMatch(Expr::isInvalid)) {
      return Expr.invalid(name.at());
    }
    long available =
        Signature.named(name.text()).stream()
            .filter(signature -> context.dialect.has(signature.requiredFeature()))
            .count();
    List<Candidate> allowed =
        Stream.concat(userDefined.stream(), builtIn.stream().limit(available)).toList();
    List<Candidate> best = bestMatches(allowed, actuals);
    best = best.isEmpty() ? bestMatches(builtIn, actuals) : best;
    if (best.isEmpty()) {
      return reportMismatch(name, userDefined.isEmpty() ? builtIn : userDefined, actuals);
    }
    if (best.stream().filter(userDefined::contains).count() > 1) {
      return context.error(
          name.at(),
          "this call fits more than one "
              + name.quoted()
              + "; write the arguments in exactly the types of the one that you mean");
    }
    return passArguments(best.get(0), actuals);
  }

  /** Reports a call whose name refers to a variable that was declared at a position. */
  private Expr reportVariable(Token name, Position declared) {
    boolean hidesFunction =
        context.symbols.hasFunction(name.text()) || !Signature.named(name.text()).isEmpty();
    if (hidesFunction && context.symbols.reportTakenFromLesson(name.text(), declared, name.at())) {
      return Expr.invalid(name.at());
    }
    return context.error(
        name.at(),
        name.quoted()
            + " is the variable from line "
            + declared.line()
            + (hidesFunction
                ? ", which hides the function with the same name; rename the variable"
                : ", not a function; to multiply, write `*`"));
  }

  private Expr passArguments(Candidate chosen, List<Expr> actuals) {
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < actuals.size(); i++) {
      boolean out = chosen.directions().get(i).isCopiedBack();
      if (out && !new OperatorRules(context).isWritable(actuals.get(i))) {
        return Expr.invalid(actuals.get(i).at());
      }
      arguments.add(
          out
              ? actuals.get(i)
              : new Conversions(context).widen(actuals.get(i), chosen.types().get(i)));
    }
    return chosen.call().apply(arguments);
  }

  /** Returns the candidates that accept the arguments with the fewest implicit conversions. */
  private List<Candidate> bestMatches(List<Candidate> candidates, List<Expr> actuals) {
    List<Candidate> fitting =
        candidates.stream()
            .filter(
                overload ->
                    overload.types().size() == actuals.size()
                        && mismatchedArguments(overload, actuals).findAny().isEmpty())
            .toList();
    ToIntFunction<Candidate> conversions =
        overload ->
            (int)
                IntStream.range(0, actuals.size())
                    .filter(i -> !overload.types().get(i).equals(actuals.get(i).type()))
                    .count();
    int fewest = fitting.stream().mapToInt(conversions).min().orElse(0);
    return fitting.stream().filter(overload -> conversions.applyAsInt(overload) == fewest).toList();
  }

  /** Returns the indices of the arguments that a candidate cannot accept. */
  private IntStream mismatchedArguments(Candidate candidate, List<Expr> actuals) {
    Conversions conversions = new Conversions(context);
    return IntStream.range(0, actuals.size())
        .filter(
            i -> {
              Type expected = candidate.types().get(i);
              Variable.Storage direction = candidate.directions().get(i);
              return (direction != Variable.Storage.OUT_PARAMETER
                      && !conversions.allows(actuals.get(i).type(), expected))
                  || (direction.isCopiedBack()
                      && !conversions.allows(expected, actuals.get(i).type()));
            });
  }

  private Expr reportMismatch(Token name, List<Candidate> candidates, List<Expr> actuals) {
    if (candidates.stream().anyMatch(overload -> overload.types().contains(Type.Special.INVALID))) {
      return Expr.invalid(name.at());
    }
    // Find the overload that the student most likely meant. Prefer float parameters, because 1 was
    // probably meant as 1.0. A tie goes to the smallest vector, because a vec4 was probably meant
    // as its xyz.
    Optional<Candidate> nearest =
        candidates.stream()
            .filter(overload -> overload.types().size() == actuals.size())
            .min(
                Comparator.comparingLong(
                    overload ->
                        mismatchedArguments(overload, actuals)
                            .mapToLong(
                                i -> overload.types().get(i).scalar(0) == Scalar.FLOAT ? 2 : 5)
                            .sum()));
    if (nearest.isEmpty()) {
      String counts =
          candidates.stream()
              .map(overload -> overload.types().size())
              .distinct()
              .sorted()
              .map(String::valueOf)
              .collect(joining(" or "));
      return context.error(
          name.at(),
          name.quoted()
              + " takes "
              + counts
              + (counts.equals("1") ? " argument" : " arguments")
              + ", and is given "
              + actuals.size()
              + usage(name));
    }
    Optional<String> dot = VectorHints.suggestDotForDirections(actuals);
    if (dot.isPresent()) {
      return context.error(
          name.at(),
          "the arguments of " + name.quoted() + " do not have the right types" + dot.orElseThrow());
    }
    if (actuals.size() == 2
        && (name.is("max") || name.is("min"))
        && !bestMatches(candidates, List.of(actuals.get(1), actuals.get(0))).isEmpty()) {
      return context.error(
          name.at(),
          name.quoted()
              + " takes the vector first"
              + Hints.didYouMean(
                  name.text()
                      + "("
                      + ExprPrinter.of(actuals.get(1))
                      + ", "
                      + ExprPrinter.of(actuals.get(0))
                      + ")"));
    }
    Candidate shown =
        candidates.stream()
            .filter(
                overload -> name.is("pow") && overload.types().get(0).equals(actuals.get(0).type()))
            .findFirst()
            .orElse(nearest.orElseThrow());
    int wrong = mismatchedArguments(shown, actuals).findFirst().orElseThrow();
    Type expected = shown.types().get(wrong);
    return context.error(
        actuals.get(wrong).at(),
        "argument "
            + (wrong + 1)
            + " of "
            + name.quoted()
            + " must be "
            + expected.withArticle()
            + " here, but "
            + Hints.describeType(actuals.get(wrong))
            + Hints.suggestConversion(actuals.get(wrong), expected, context.dialect));
  }

  /** Shows the parameters of a function, as text to append to an error message. */
  private String usage(Token name) {
    if (!(context.symbols.find(name.text()).orElse(null)
        instanceof SymbolTable.FunctionSymbol own)) {
      return Hints.usage(name);
    }
    return own.overloads().size() > 1
        ? ""
        : "; the function is declared as "
            + Words.quote(
                own.overloads().get(0).parameters().stream()
                    .map(parameter -> (parameter.type() + " " + parameter.name()).strip())
                    .collect(joining(", ", name.text() + "(", ")")));
  }

  private Expr reportUnknown(Token name) {
    if (!context.reportedNames.add(name.text())
        || context.exercise.reportMissing(name, SymbolTable.FunctionSymbol.class)) {
      return Expr.invalid(name.at());
    }
    Optional<Token> later = context.tokens.laterFunction(name.text());
    if (later.isPresent()) {
      return context.error(
          name.at(),
          name.quoted()
              + " is not declared until line "
              + later.orElseThrow().at().line()
              + "; move it above the function that calls it");
    }
    List<String> known =
        Stream.of(
                context.symbols.names(SymbolTable.FunctionSymbol.class),
                Signature.names().stream(),
                TypeNames.all().stream())
            .flatMap(names -> names)
            .toList();
    return context.error(name.at(), Hints.unknownName(name, "a known function", known, ""));
  }

  private static Candidate candidate(UserFunction function, Token name) {
    return new Candidate(
        function.parameterTypes(),
        function.parameters().stream().map(Variable::storage).toList(),
        arguments -> new Expr.Call(function, arguments, name.at()));
  }

  private Candidate candidate(Signature signature, Token name) {
    BuiltIn function = signature.function();
    List<Variable.Storage> directions =
        IntStream.range(0, signature.parameters().size())
            .mapToObj(
                i ->
                    function == BuiltIn.MODF && i == 1
                        ? Variable.Storage.OUT_PARAMETER
                        : Variable.Storage.IN_PARAMETER)
            .toList();
    return new Candidate(
        signature.parameters(),
        directions,
        arguments -> {
          if (!context.dialect.has(signature.requiredFeature())) {
            context.error(
                name.at(),
                context.dialect.missingFeatureMessage(
                        signature.requiredFeature(), "this " + name.quoted())
                    + (function == BuiltIn.TEXTURE ? ", or write `texture2D`" : ""));
          } else if (Signature.isLegacyName(name.text())) {
            context.reportDeprecated(name, "write `" + function.keyword() + "`");
          } else if (function.isDerivative() && context.stage == ShaderStage.VERTEX) {
            context.error(
                name.at(),
                name.quoted()
                    + " compares neighbouring pixels, so only a fragment shader can use it");
          }
          return new Expr.BuiltInCall(
              signature.result(), function, name.text(), arguments, name.at());
        });
  }

  /** Expands {@code ftransform()} to {@code gl_ModelViewProjectionMatrix * gl_Vertex}. */
  private Expr fixedTransform(Token name) {
    List<Expr> parts =
        Stream.of("gl_ModelViewProjectionMatrix", "gl_Vertex")
            .map(
                text ->
                    context
                        .builtIn(new Token(Token.Kind.WORD, text, name.at(), true))
                        .orElseThrow())
            .<Expr>map(variable -> new Expr.VariableRef(variable, name.at()))
            .toList();
    parts.forEach(part -> context.used.add(part.rootVariable().orElseThrow()));
    return new Expr.Binary(Type.vec(4), Operator.TIMES, parts.get(0), parts.get(1), name.at());
  }
}
