package shadelab.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import shadelab.glsl.ast.Signature;
import shadelab.glsl.ast.Stmt;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.UserFunction;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Feature;
import shadelab.glsl.preprocess.Token;

/** Parses a function's prototype or definition, starting at the function's name. */
final class FunctionParser {
  private static final int MAX_OVERLOADS = 100;

  private final ParserContext context;
  private final TokenCursor tokens;
  private final DeclarationParser declarations;
  private final List<UserFunction> all = new ArrayList<>();

  FunctionParser(ParserContext context, DeclarationParser declarations) {
    this.context = context;
    this.declarations = declarations;
    tokens = context.tokens;
  }

  List<UserFunction> all() {
    return all;
  }

  void function(Type declaredType) {
    Token name = context.takeNewName();
    Type result =
        declaredType == Type.Special.VOID
            ? declaredType
            : new TypeParser(context).requireComplete(declaredType, name);
    if (!context.symbols.isGlobal() && context.dialect.version() != 110) {
      context.reportedNames.add(name.text());
      throw tokens.fail(
          name.at(),
          tokens.peek(1).is(")")
                  || new TypeParser(context).isTypeName(tokens.peek(1))
                  || Qualifiers.isQualifier(context, tokens.peek(1))
              ? "a function cannot be declared inside another; is a `}` missing above?"
              : "a variable gets its value after `=`, as in `vec3 " + name.text() + " = vec3(…)`");
    }
    if (result.containsSampler()) {
      context.error(name.at(), "a function cannot return a sampler");
    } else if (result instanceof Type.Array) {
      context.require(Feature.ARRAY_VALUE, name.at());
    }
    List<Variable> parameters = context.declaring(name, this::parameters);
    UserFunction function = declare(name, result, parameters);
    if (tokens.peek().is(";") && tokens.peek(1).is("{") && context.symbols.isGlobal()) {
      context.error(
          tokens.take().at(),
          "this `;` separates " + name.quoted() + " from its body; remove the `;`");
    }
    if (!tokens.peek().is("{") || !context.symbols.isGlobal()) {
      tokens.expect(";");
      return;
    }
    if (function.body().isPresent()) {
      context.error(
          name.at(), name.quoted() + " is already defined on line " + function.at().line());
    }
    StatementParser statements = new StatementParser(context, declarations, name, result);
    Stmt.Block body =
        context.symbols.inNewScope(
            () -> {
              parameters.stream()
                  .filter(parameter -> !parameter.name().isEmpty())
                  .forEach(
                      parameter ->
                          context.symbols.declare(
                              parameter.name(), new SymbolTable.VariableSymbol(parameter)));
              return statements.body();
            });
    function.define(parameters, body, name.at());
  }

  private UserFunction declare(Token name, Type result, List<Variable> parameters) {
    UserFunction created = new UserFunction(name.text(), result, parameters, name.at());
    if (name.is("main") && (result != Type.Special.VOID || !parameters.isEmpty())) {
      context.error(name.at(), "`main` takes nothing and returns nothing; write `void main()`");
    } else if (context.dialect.isEs3()
        && !Signature.isLegacyName(name.text())
        && Signature.named(name.text()).stream()
            .anyMatch(signature -> context.dialect.has(signature.requiredFeature()))) {
      context.error(
          name.at(), name.quoted() + " is built into " + context.dialect + "; choose another name");
    }
    List<UserFunction> overloads = context.symbols.overloads(name);
    Optional<UserFunction> same =
        overloads.stream()
            .filter(other -> other.parameterTypes().equals(created.parameterTypes()))
            .findFirst();
    if (same.isEmpty()) {
      if (overloads.size() == MAX_OVERLOADS) {
        throw context.diagnostics.fatal(
            name.at(), "more than " + MAX_OVERLOADS + " functions are called " + name.quoted());
      }
      overloads.add(created);
      all.add(created);
      return created;
    }
    UserFunction old = same.orElseThrow();
    Function<UserFunction, List<Variable.Storage>> directions =
        function -> function.parameters().stream().map(Variable::storage).toList();
    if (!old.returnType().equals(result)
        || !directions.apply(old).equals(directions.apply(created))) {
      context.error(
          name.at(),
          "this "
              + name.quoted()
              + " has the parameter types of the one on line "
              + old.at().line()
              + ", so its result and qualifiers must be the same too");
    }
    return old;
  }

  private List<Variable> parameters() {
    tokens.expect("(");
    if (tokens.peek().is("void") && tokens.peek(1).is(")")) {
      tokens.take();
    }
    List<Variable> parameters = new ArrayList<>();
    if (!tokens.peek().is(")")) {
      do {
        parameters.add(parameter());
      } while (tokens.accept(","));
    }
    tokens.expect(")");
    return parameters;
  }

  private Variable parameter() {
    TypeParser types = new TypeParser(context);
    Qualifiers qualifiers = Qualifiers.read(context);
    qualifiers.allowOnly(context, "on a parameter", "const", "in", "out", "inout");
    Token start = tokens.peek();
    Type base = types.type();
    if (tokens.peek().is("&") || tokens.peek().is("*")) {
      context.error(
          tokens.take().at(),
          "GLSL has no references or pointers; write `inout` before the type to change the caller's"
              + " variable");
    }
    Optional<Token> name =
        tokens.peek().isWord() ? Optional.of(context.takeNewName()) : Optional.empty();
    Type type = types.requireComplete(types.withArraySize(base), name.orElse(start));
    Variable.Storage storage =
        qualifiers.has("out")
            ? Variable.Storage.OUT_PARAMETER
            : qualifiers.has("inout")
                ? Variable.Storage.INOUT_PARAMETER
                : qualifiers.has("const")
                    ? Variable.Storage.READ_ONLY
                    : Variable.Storage.IN_PARAMETER;
    if (storage.isCopiedBack() && type.containsSampler()) {
      context.error(start.at(), "a sampler cannot be changed, so it cannot be an `out` parameter");
    }
    return new Variable(name.map(Token::text).orElse(""), type, storage, name.orElse(start).at());
  }
}
