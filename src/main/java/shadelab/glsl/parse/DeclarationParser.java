package shadelab.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import shadelab.base.Words;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Interpolation;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Stmt;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.UserFunction;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Feature;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.glsl.preprocess.Token;

/** Parses the declarations of variables, interface blocks, default precisions and functions. */
final class DeclarationParser {
  private final ParserContext context;
  private final TokenCursor tokens;
  private final TypeParser types;
  private final FunctionParser functions;
  private boolean floatPrecisionGiven;

  DeclarationParser(ParserContext context) {
    this.context = context;
    tokens = context.tokens;
    types = new TypeParser(context);
    functions = new FunctionParser(context, this);
  }

  List<UserFunction> functions() {
    return functions.all();
  }

  boolean isFloatPrecisionGiven() {
    return floatPrecisionGiven;
  }

  /**
   * Parses one declaration, including its {@code ;} or its function body. Returns the statements
   * that must run for the declaration.
   */
  List<Stmt> declaration() {
    Token first = tokens.peek();
    if (tokens.accept("precision")) {
      precision();
      return List.of();
    }
    Qualifiers qualifiers = Qualifiers.read(context);
    boolean global = context.symbols.isGlobal();
    if (global && !qualifiers.words().isEmpty() && declarationWithoutType(qualifiers)) {
      return List.of();
    }
    Type type = types.type();
    if (type.contains(part -> part instanceof Type.Struct)
        || (type instanceof Type.Basic basic && basic.base() == Scalar.BOOL)) {
      qualifiers
          .find(Keywords.PRECISIONS)
          .ifPresent(
              word -> context.error(word.at(), "only numbers and samplers have a precision"));
    }
    if (tokens.accept(";")) {
      return List.of();
    }
    if (tokens.peek(-1).is("}") && tokens.peek(1).isWord()) {
      tokens.expect(";");
      return List.of();
    }
    if (tokens.peek(1).is("(")) {
      qualifiers.allowOnly(context, "on a function's result");
      functions.function(type);
      return List.of();
    }
    List<Stmt> declared = new ArrayList<>();
    Variable.Storage storage =
        global ? new InterfaceRules(context).storage(qualifiers) : localStorage(qualifiers);
    do {
      variable(qualifiers, storage, type).ifPresent(declared::add);
    } while (tokens.accept(","));
    tokens.expect(";");
    if (!declared.isEmpty()) {
      context.endStatement(first);
    }
    return declared;
  }

  /** Parses a variable declaration in a loop's condition, as in {@code while (bool b = f())}. */
  Stmt.Declare conditionVariable() {
    Qualifiers qualifiers = Qualifiers.read(context);
    Type type = types.type();
    return variable(qualifiers, localStorage(qualifiers), type)
        .filter(declared -> declared.initializer().isPresent())
        .orElseThrow(() -> tokens.unexpected("`=` and a value"));
  }

  private Variable.Storage localStorage(Qualifiers qualifiers) {
    qualifiers.allowOnly(context, "inside a function; move the declaration above it", "const");
    return qualifiers.has("const") ? Variable.Storage.CONSTANT : Variable.Storage.PLAIN;
  }

  private Optional<Stmt.Declare> variable(
      Qualifiers qualifiers, Variable.Storage declaredStorage, Type base) {
    Token name = context.takeNewName();
    Type declared = types.withArraySize(base);
    Type type = declared;
    if (name.text().startsWith("gl_")) {
      // Redeclaring a built-in variable only adds a size or a qualifier, so no new variable is
      // created.
      BuiltInVariables.find(name.text(), context.stage)
          .filter(
              builtIn -> context.symbols.isGlobal() && !builtIn.matches(declared, declaredStorage))
          .ifPresent(
              builtIn ->
                  context.error(
                      name.at(),
                      name.quoted()
                          + " is built in, with another type or qualifier; use it without declaring"
                          + " it"));
      return Optional.empty();
    }
    Optional<Expr> value = Optional.empty();
    rejectCompoundAssignment(name);
    if (tokens.accept("=")) {
      Expr initializer = context.declaring(name, () -> initializer(declared));
      type =
          type instanceof Type.Array array
                  && array.length() == 0
                  && (initializer.isInvalid() || initializer.type() instanceof Type.Array)
              ? initializer.type() instanceof Type.Array other
                  ? types.arrayOf(array.element(), other.length(), name.at())
                  : Type.Special.INVALID
              : type;
      value = Optional.of(new Conversions(context).initialize(name, type, initializer));
    }
    Optional<Variable> earlier =
        new UnsizedArrays(context)
            .applyRedeclaration(name, type, declaredStorage, value.isPresent());
    if (earlier.isPresent()) {
      check(
          name, type, declaredStorage, value, value.flatMap(context::evaluateConstant).isPresent());
      return value.map(
          initializer -> new Stmt.Declare(earlier.orElseThrow(), Optional.of(initializer)));
    }
    Optional<Type.Array> unsized = new UnsizedArrays(context).initialType(type);
    type = unsized.isPresent() ? unsized.orElseThrow() : types.requireComplete(type, name);
    Optional<int[]> constantBits =
        declaredStorage != Variable.Storage.PLAIN || context.symbols.isGlobal()
            ? value.flatMap(context::evaluateConstant)
            : Optional.empty();
    check(name, type, declaredStorage, value, constantBits.isPresent());
    Variable.Storage storage =
        declaredStorage == Variable.Storage.CONSTANT && constantBits.isEmpty()
            ? Variable.Storage.READ_ONLY
            : declaredStorage;
    boolean failed =
        declaredStorage == Variable.Storage.CONSTANT
            && value.filter(initializer -> !initializer.isInvalid()).isEmpty();
    Variable variable =
        new Variable(
            name.text(),
            failed ? Type.Special.INVALID : type,
            storage,
            name.at(),
            new Variable.Linkage(name.text(), qualifiers.interpolation(), qualifiers.location()),
            constantBits.isPresent() && storage != Variable.Storage.PLAIN
                ? new Expr.Literal(type, constantBits.orElseThrow(), name.at())
                : null);
    if (!failed) {
      unsized.ifPresent(array -> variable.resize(array, true));
    }
    declare(variable);
    boolean runs =
        !context.symbols.isGlobal() || (value.isPresent() && storage != Variable.Storage.UNIFORM);
    return runs ? Optional.of(new Stmt.Declare(variable, value)) : Optional.empty();
  }

  private void rejectCompoundAssignment(Token name) {
    if (tokens.peek().text().matches("[-+*/]=")) {
      context.reportedNames.add(name.text());
      throw tokens.fail(
          tokens.peek().at(),
          tokens.peek().quoted()
              + " changes an old value, but this statement declares a new variable; write `=`, or"
              + " leave out the type if "
              + name.quoted()
              + " already exists");
    }
  }

  /** Parses an initializer. In {@code vec3 v = 1, 2, 3}, only the comma is reported as wrong. */
  private Expr initializer(Type declared) {
    Expr value = new ExpressionParser(context).initializer(declared);
    boolean numberFollows = tokens.peek().is(",") && tokens.peek(1).kind() == Token.Kind.NUMBER;
    return numberFollows ? Expr.invalid(value.at()) : value;
  }

  private void check(
      Token name, Type type, Variable.Storage storage, Optional<Expr> value, boolean constant) {
    boolean varies = !constant && value.filter(initializer -> !initializer.isInvalid()).isPresent();
    String needsConstant = " must start as a constant, made of numbers and other constants";
    if (type.containsSampler() && storage != Variable.Storage.UNIFORM) {
      context.error(name.at(), "a sampler must be a uniform or a function's parameter");
    } else if (value.isEmpty()) {
      if (storage == Variable.Storage.CONSTANT) {
        context.error(name.at(), name.quoted() + " is `const`, so it needs `=` and a value");
      }
    } else if (storage == Variable.Storage.INPUT || storage == Variable.Storage.OUTPUT) {
      context.error(
          name.at(), "an " + Words.key(storage) + " cannot be given a value where it is declared");
    } else if (storage == Variable.Storage.UNIFORM
        && !context.dialect.has(Feature.UNIFORM_INITIALIZER)) {
      context.require(Feature.UNIFORM_INITIALIZER, name.at());
    } else if (varies
        && storage == Variable.Storage.CONSTANT
        && (context.symbols.isGlobal() || !context.dialect.has(Feature.BRACES))) {
      context.error(
          name.at(), name.quoted() + needsConstant + "; if it is not one, leave out `const`");
    } else if (varies
        && (storage == Variable.Storage.UNIFORM
            || (context.symbols.isGlobal() && context.dialect.isEs3()))) {
      context.error(name.at(), name.quoted() + " is outside a function, so it" + needsConstant);
    } else if (type instanceof Type.Array) {
      context.require(Feature.ARRAY_VALUE, name.at());
    }
  }

  private void declare(Variable variable) {
    if (context.symbols.find(variable.name()).orElse(null)
        instanceof SymbolTable.VariableSymbol outer) {
      context.hidden.put(variable, outer.variable());
    }
    context.symbols.declare(variable.name(), new SymbolTable.VariableSymbol(variable));
    if (context.symbols.isGlobal()) {
      new InterfaceRules(context).add(variable);
    }
  }

  /**
   * Parses a declaration that has qualifiers but no type, and returns whether one was found. Such a
   * declaration is an interface block, {@code invariant NAME;} or {@code layout(…) uniform;}.
   */
  private boolean declarationWithoutType(Qualifiers qualifiers) {
    if (tokens.peek(1).is("{") && !tokens.peek().is("struct")) {
      interfaceBlock(qualifiers);
      return true;
    }
    if (qualifiers.words().size() == 1
        && qualifiers.has("invariant")
        && !types.isTypeName(tokens.peek())) {
      new ExpressionParser(context).expression();
      tokens.expect(";");
      return true;
    }
    return qualifiers.has("layout") && tokens.accept(";");
  }

  private void interfaceBlock(Qualifiers qualifiers) {
    if (tokens.accept("gl_PerVertex")) {
      types.fields("out", "invariant");
      tokens.expect(";");
      return;
    }
    Token name = context.takeNewName();
    Variable.Storage storage = new InterfaceRules(context).storage(qualifiers);
    boolean uniform = storage == Variable.Storage.UNIFORM;
    if (!uniform
        && storage
            != (context.stage == ShaderStage.VERTEX
                ? Variable.Storage.OUTPUT
                : Variable.Storage.INPUT)) {
      throw tokens.fail(
          name.at(),
          "a block is for uniforms, or for what passes from the vertex shader to the fragment"
              + " shader");
    }
    context.require(uniform ? Feature.UNIFORM_BLOCK : Feature.IN_OUT_BLOCK, name.at());
    List<Type.Field> fields =
        uniform
            ? types.fields("uniform", "layout")
            : types.fields(
                storage == Variable.Storage.INPUT ? "in" : "out",
                "layout",
                "flat",
                "smooth",
                "noperspective",
                "centroid",
                "invariant");
    fields.stream()
        .filter(field -> field.type().containsSampler())
        .forEach(
            field ->
                context.error(field.at(), "a block cannot hold a sampler; declare it by itself"));
    if (tokens.peek().isWord() && !tokens.peek(1).isWord()) {
      Token instance = context.takeNewName();
      Type type =
          types.requireComplete(
              types.withArraySize(new Type.Struct(name.text(), fields)), instance);
      declare(
          new Variable(
              instance.text(),
              type,
              storage,
              instance.at(),
              new Variable.Linkage(name.text(), qualifiers.interpolation(), -1),
              null));
    } else {
      fields.forEach(
          field ->
              declare(
                  new Variable(
                      field.name(),
                      field.type(),
                      storage,
                      field.at(),
                      new Variable.Linkage(
                          name.text() + "." + field.name(),
                          field.interpolation() == Interpolation.SMOOTH
                              ? qualifiers.interpolation()
                              : field.interpolation(),
                          -1),
                      null)));
    }
    tokens.expect(";");
  }

  private void precision() {
    if (!Keywords.PRECISIONS.contains(tokens.peek().text())) {
      throw tokens.unexpected("`highp`, `mediump` or `lowp`");
    }
    tokens.take();
    Token name = tokens.peek();
    // Shader templates often set the precision of every sampler type, even of unused types. So any
    // sampler name is accepted here.
    if (name.text().contains("sampler")) {
      tokens.take();
    } else if (!List.of(Type.Basic.FLOAT, Type.Basic.INT, Type.Special.INVALID)
        .contains(types.type())) {
      context.error(name.at(), "`precision` is for `float`, `int` or a sampler");
    }
    floatPrecisionGiven |= name.is("float");
    tokens.expect(";");
  }
}
