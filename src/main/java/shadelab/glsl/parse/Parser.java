package shadelab.glsl.parse;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shadelab.base.Words;
import shadelab.glsl.ast.SideEffects;
import shadelab.glsl.ast.Stmt;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.UserFunction;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Diagnostics;
import shadelab.glsl.preprocess.Feature;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.Preprocessor;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.glsl.preprocess.Token;

/** Parses and type checks a whole shader. */
public final class Parser {
  private static final Pattern SHADOW_TEST =
      Pattern.compile("shadow_test \\( (1(?:\\.0*)? - )?(\\w+)(?: , (.+))? \\)");

  private Parser() {}

  /**
   * Returns the AST, or empty if the shader has errors. Throws {@link Diagnostics.Abort} if the
   * errors made it impossible to continue.
   */
  public static Optional<TranslationUnit> parse(
      String source, boolean continuesComments, ShaderStage stage, Diagnostics diagnostics) {
    Preprocessor.Result text = Preprocessor.run(source, continuesComments, diagnostics);
    ParserContext context = new ParserContext(stage, text, diagnostics);
    try {
      return translationUnit(context, text);
    } finally {
      if (diagnostics.hasErrors()) {
        new StructureErrors(text.tokens(), context.student)
            .find()
            .ifPresent(diagnostics::replaceAll);
      }
    }
  }

  /** Parses all the declarations, and returns the statements that initialize global variables. */
  private static Stmt.Block globalDeclarations(
      ParserContext context, DeclarationParser declarations) {
    TokenCursor tokens = context.tokens;
    List<Stmt> globalInitializers = new ArrayList<>();
    while (!tokens.atEnd()) {
      tokens.withRecovery(
          () -> {
            if (tokens.peek().is("}")) {
              throw tokens.fail(tokens.peek().at(), "this `}` has no `{` to close");
            }
            Position at = tokens.peek().at();
            if (!tokens.accept(";")) {
              globalInitializers.addAll(declarations.declaration());
            } else {
              warnOfSemicolon(context, at);
            }
          });
    }
    return new Stmt.Block(globalInitializers, Position.START);
  }

  /** Returns the function where the shader starts, or reports that the shader has none. */
  private static Optional<UserFunction> findMain(
      ParserContext context, List<UserFunction> functions) {
    Optional<UserFunction> written =
        functions.stream()
            .filter(function -> function.name().equals("main") && function.body().isPresent())
            .findFirst();
    if (context.diagnostics.hasErrors()) {
      return written;
    }
    if (written.isPresent()) {
      context.shadertoy.warnIfNeverCalled(functions);
      return written;
    }
    Optional<UserFunction> implicit = context.shadertoy.implicitMain(functions);
    if (implicit.isEmpty() && !context.diagnostics.hasErrors()) {
      context.diagnostics.error(
          context.tokens.peek().at(),
          "there is no `void main()`, which is where a shader starts"
              + functions.stream()
                  .map(UserFunction::name)
                  .filter(name -> name.matches("(?i)main.*") && !name.equals("main"))
                  .findFirst()
                  .map(name -> "; `" + name + "` does not count")
                  .orElse(""));
    }
    return implicit;
  }

  private static Optional<TranslationUnit> translationUnit(
      ParserContext context, Preprocessor.Result text) {
    Diagnostics diagnostics = context.diagnostics;
    ShaderStage stage = context.stage;
    DeclarationParser declarations = new DeclarationParser(context);
    Stmt.Block body = globalDeclarations(context, declarations);
    CallGraph calls = new CallGraph(diagnostics);
    declarations.functions().forEach(calls::check);
    calls.check(body);
    Optional<UserFunction> main = findMain(context, declarations.functions());
    if (diagnostics.hasErrors()) {
      return Optional.empty();
    }
    Stmt allCode =
        new Stmt.Block(List.of(body, main.orElseThrow().body().orElseThrow()), Position.START);
    List<Variable> variables = new ArrayList<>(context.globals);
    for (UserFunction function : declarations.functions()) {
      variables.addAll(function.parameters());
      function
          .body()
          .ifPresent(
              statements ->
                  statements.walk(
                      node -> {
                        if (node instanceof Stmt.Declare declared) {
                          variables.add(declared.variable());
                        }
                      }));
    }
    TranslationUnit unit =
        new TranslationUnit(
            stage,
            List.copyOf(context.globals),
            variables.stream().distinct().toList(),
            context.used,
            body,
            main.orElseThrow(),
            SideEffects.of(allCode),
            shadowTest(text, context, variables),
            context.statements,
            context.spans,
            text.comments());
    List<Stmt> bodies = new ArrayList<>(List.of(body));
    declarations.functions().forEach(function -> function.body().ifPresent(bodies::add));
    Stmt written = new Stmt.Block(bodies, Position.START);
    new IntegerDivisions(context).checkConversions(written);
    checkOutputs(unit, context, HiddenVariables.check(context, declarations.functions(), written));
    if (context.dialect.es()
        && stage == ShaderStage.FRAGMENT
        && !declarations.isFloatPrecisionGiven()) {
      diagnostics.warn(Position.START, "WebGL needs `precision highp float;` here; add that line");
    }
    return diagnostics.hasErrors() ? Optional.empty() : Optional.of(unit);
  }

  /**
   * Warns about an extra semicolon outside a function. No warning is given after an error, because
   * the semicolon may just be the end of the declaration that error recovery skipped.
   */
  private static void warnOfSemicolon(ParserContext context, Position at) {
    if (!context.dialect.has(Feature.EMPTY_DECLARATION) && !context.diagnostics.hasErrors()) {
      context.diagnostics.warn(
          at,
          context.dialect
              + " does not allow an extra `;` outside a function, and some compilers refuse it;"
              + " remove the `;`");
    }
  }

  /** Checks the outputs. {@code explained} holds the variables that already have a warning. */
  private static void checkOutputs(
      TranslationUnit unit, ParserContext context, Set<Variable> explained) {
    boolean vertex = unit.stage() == ShaderStage.VERTEX;
    Optional<Variable> result = vertex ? unit.global("gl_Position") : unit.colorOutput();
    if (result.filter(unit.effects().assigned()::contains).isEmpty()
        && result.filter(explained::contains).isEmpty()) {
      context.diagnostics.warn(
          unit.main().at(),
          vertex
              ? "`main` never sets `gl_Position`"
              : result
                  .map(color -> "`main` never sets `" + color.name() + "`")
                  .orElse("the shader gives no colour; declare `out vec4 color;` and set it"));
    }
    List<Variable> colors =
        unit.effects().assigned().stream()
            .filter(
                variable ->
                    !vertex
                        && variable.storage() == Variable.Storage.OUTPUT
                        && !variable.name().startsWith("gl_FragDepth"))
            .toList();
    if (colors.size() > 1 && colors.stream().anyMatch(Variable::isBuiltIn)) {
      context.error(
          colors.get(1).at(),
          "the shader sets both `"
              + colors.get(0).name()
              + "` and `"
              + colors.get(1).name()
              + "`; keep one");
    }
  }

  /**
   * Parses {@code #pragma shadow_test}. Other compilers ignore an unknown pragma, so a shader that
   * uses this pragma still works outside Shadelab.
   */
  private static Optional<TranslationUnit.ShadowPragma> shadowTest(
      Preprocessor.Result text, ParserContext context, List<Variable> variables) {
    return text.pragmas().stream()
        .filter(words -> !words.isEmpty() && words.get(0).is("shadow_test"))
        .findFirst()
        .flatMap(
            words -> {
              Matcher parts =
                  SHADOW_TEST.matcher(words.stream().map(Token::text).collect(joining(" ")));
              Position at = words.get(0).at();
              if (!parts.matches()) {
                context.error(
                    at,
                    "write `#pragma shadow_test(lit)` for a variable that is 1 in the light, or"
                        + " `shadow_test(1 - shadow)`");
                return Optional.empty();
              }
              List<String> names =
                  variables.stream()
                      .filter(
                          variable -> variable.type() instanceof Type.Basic type && type.isScalar())
                      .map(Variable::name)
                      .distinct()
                      .toList();
              if (!names.contains(parts.group(2))) {
                context.error(at, Words.unknown("float or bool", parts.group(2), names).reason());
              }
              return Optional.of(
                  new TranslationUnit.ShadowPragma(
                      parts.group(2),
                      parts.group(1) != null,
                      Objects.requireNonNullElse(parts.group(3), "").replace(" ", ""),
                      at));
            });
  }
}
