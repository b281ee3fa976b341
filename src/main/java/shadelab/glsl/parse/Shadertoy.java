package shadelab.glsl.parse;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.ShadertoyUniform;
import shadelab.glsl.ast.Stmt;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.UserFunction;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Diagnostic;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.glsl.preprocess.StudentLines;
import shadelab.glsl.preprocess.Token;

/**
 * Supports code from the website Shadertoy. Such code has a function {@code mainImage} in place of
 * {@code main}, and uses uniforms without declaring them. The missing parts are added to the AST
 * and not to the text, so every line keeps its number.
 */
final class Shadertoy {
  private static final String ENTRY = "mainImage";
  private static final String HEADER = "`void mainImage(out vec4 fragColor, in vec2 fragCoord)`";

  private final ParserContext context;
  private final List<Token> tokens;
  private final boolean hasMainImage;
  private final Map<String, Variable> uniforms = new HashMap<>();

  Shadertoy(ParserContext context, List<Token> tokens) {
    this.context = context;
    this.tokens = tokens;
    hasMainImage =
        context.stage == ShaderStage.FRAGMENT
            && IntStream.range(1, tokens.size()).anyMatch(i -> declaresMainImage(tokens, i));
  }

  /** Looks up one of Shadertoy's uniforms, and adds the uniform to the globals on first use. */
  Optional<Variable> uniform(Token name) {
    if (!hasMainImage) {
      return Optional.empty();
    }
    return Optional.ofNullable(uniforms.get(name.text()))
        .or(
            () ->
                ShadertoyUniform.named(name.text())
                    .filter(unused -> context.tokens.laterVariable(name.text()).isEmpty())
                    .map(
                        uniform -> {
                          Variable created = uniform.declare(name.at());
                          uniforms.put(name.text(), created);
                          context.globals.add(created);
                          return created;
                        }));
  }

  /**
   * Explains a name from Shadertoy in a shader that has no {@code mainImage}. One message covers
   * all such names in the shader.
   */
  Optional<String> explainUnknown(Token name) {
    if (hasMainImage || context.stage != ShaderStage.FRAGMENT) {
      return Optional.empty();
    }
    List<String> unknown =
        tokens.stream()
            .map(Token::text)
            .distinct()
            .filter(text -> replacement(text).isPresent() && context.symbols.find(text).isEmpty())
            .toList();
    // Many other shaders also have a fragColor, so that name alone is no sign of Shadertoy.
    if (!unknown.contains(name.text()) || unknown.equals(List.of("fragColor"))) {
      return Optional.empty();
    }
    context.reportedNames.addAll(unknown);
    return Optional.of(
        name.quoted()
            + " is a name from Shadertoy, which "
            + (context.student.contains(name.at())
                ? "this exercise does not have; use the variables that the lesson's lines declare"
                : "only a shader with `mainImage` has; "
                    + unknown.stream()
                        .map(text -> replacement(text).orElseThrow())
                        .collect(joining("; "))));
  }

  private Optional<String> replacement(String name) {
    return switch (name) {
      case "fragCoord" -> Optional.of("write `gl_FragCoord.xy` for `fragCoord`");
      case "fragColor" ->
          Optional.of(
              output()
                  .map(color -> "write `" + color.name() + "` for `fragColor`")
                  .orElse("add `out vec4 fragColor;` at the top"));
      default ->
          ShadertoyUniform.named(name).map(it -> "add `" + it.declaration() + "` at the top");
    };
  }

  /** Creates a {@code main} that calls {@code mainImage}, for a shader that has no {@code main}. */
  Optional<UserFunction> implicitMain(List<UserFunction> functions) {
    Optional<UserFunction> found = mainImage(functions);
    if (found.isEmpty()) {
      return found;
    }
    UserFunction image = found.orElseThrow();
    Position at = image.at();
    if (!image.parameterTypes().equals(List.of(Type.vec(4), Type.vec(2)))
        || !image.parameters().get(0).storage().isCopiedBack()
        || image.parameters().get(1).storage().isCopiedBack()) {
      context.error(at, "a Shadertoy shader starts at " + HEADER + "; write these parameters");
      return Optional.empty();
    }
    Variable color =
        output()
            .orElseGet(
                () -> {
                  String name = image.parameters().get(0).name();
                  Variable created = new Variable(name, Type.vec(4), Variable.Storage.OUTPUT, at);
                  context.globals.add(created);
                  return created;
                });
    Variable pixel =
        context.builtIn(new Token(Token.Kind.WORD, "gl_FragCoord", at, true)).orElseThrow();
    context.used.addAll(List.of(color, pixel));
    Expr place =
        new Expr.Swizzle(Type.vec(2), new Expr.VariableRef(pixel, at), "xy", new int[] {0, 1}, at);
    Expr call = new Expr.Call(image, List.of(new Expr.VariableRef(color, at), place), at);
    UserFunction main = new UserFunction("main", Type.Special.VOID, List.of(), at);
    main.define(List.of(), new Stmt.Block(List.of(new Stmt.ExpressionStatement(call, at)), at), at);
    return Optional.of(main);
  }

  /** Warns if the shader has its own {@code main}, and nothing calls {@code mainImage}. */
  void warnIfNeverCalled(List<UserFunction> functions) {
    long mentions = tokens.stream().filter(token -> token.is(ENTRY)).count();
    mainImage(functions)
        .filter(unused -> mentions == 1)
        .ifPresent(
            image ->
                context.diagnostics.warn(
                    image.at(),
                    "Shadertoy's `mainImage` never runs, because this shader starts at its own"
                        + " `main`; delete the function `main` to run `mainImage`"));
  }

  /** Finds a {@code mainImage} that was pasted into the body of another function. */
  static Optional<Diagnostic> findNestedMainImage(List<Token> tokens, StudentLines student) {
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      if (depth > 0 && declaresMainImage(tokens, i)) {
        return Optional.of(
            new Diagnostic(
                Diagnostic.Severity.ERROR,
                token.at(),
                "Shadertoy's `mainImage` is a whole shader, so it cannot be inside another"
                    + " function; "
                    + (student.contains(token.at())
                        ? "write only statements here, with the variables that the lesson's lines"
                            + " declare"
                        : "replace all the text of this shader with the Shadertoy code")));
      }
    }
    return Optional.empty();
  }

  private static boolean declaresMainImage(List<Token> tokens, int index) {
    return tokens.get(index).is(ENTRY) && index > 0 && tokens.get(index - 1).is("void");
  }

  private Optional<UserFunction> mainImage(List<UserFunction> functions) {
    return functions.stream()
        .filter(it -> hasMainImage && it.name().equals(ENTRY) && it.body().isPresent())
        .findFirst();
  }

  private Optional<Variable> output() {
    return context.globals.stream()
        .filter(it -> it.storage() == Variable.Storage.OUTPUT && it.type().equals(Type.vec(4)))
        .findFirst();
  }
}
