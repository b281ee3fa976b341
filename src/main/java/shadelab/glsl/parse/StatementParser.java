package shadelab.glsl.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.ExprPrinter;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Stmt;
import shadelab.glsl.ast.Type;
import shadelab.glsl.preprocess.Feature;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.glsl.preprocess.StudentLines;
import shadelab.glsl.preprocess.Token;

/** Parses the statements of one function. */
final class StatementParser {
  private final ParserContext context;
  private final TokenCursor tokens;
  private final DeclarationParser declarations;
  private final ExpressionParser expressions;
  private final Token function;
  private final Type returnType;
  private int loopDepth;
  private int switchDepth;

  StatementParser(
      ParserContext context, DeclarationParser declarations, Token function, Type returnType) {
    this.context = context;
    this.declarations = declarations;
    this.function = function;
    this.returnType = returnType;
    tokens = context.tokens;
    expressions = new ExpressionParser(context);
  }

  /**
   * Parses the function's body. The body shares one scope with the parameters, except in the oldest
   * GLSL versions and in a shader without {@code #version}.
   */
  Stmt.Block body() {
    // The tokens are searched, because error recovery may skip a return statement.
    boolean hasReturn = tokens.comesInBlock("return");
    Stmt.Block body =
        context.dialect.hasVersionLine() && context.dialect.has(Feature.IN_OUT)
            ? block()
            : context.symbols.inNewScope(this::block);
    if (!hasReturn && returnType != Type.Special.VOID && returnType != Type.Special.INVALID) {
      int lastLine = tokens.peek(-1).at().line();
      context.error(
          context.student.regions().stream()
              .filter(region -> function.at().line() <= region.begin() && region.end() < lastLine)
              .reduce((earlier, later) -> later)
              .map(StudentLines.Region::lastLine)
              .orElse(function.at()),
          function.quoted()
              + " must give "
              + returnType.withArticle()
              + ", but has no `return`; end the function with `return` and the result");
    }
    return body;
  }

  private Stmt.Block block() {
    Token open = tokens.take();
    List<Stmt> statements = statementsUntil("}");
    close(open);
    return new Stmt.Block(statements, open.at());
  }

  private List<Stmt> statementsUntil(String... stops) {
    List<Stmt> statements = new ArrayList<>();
    while (!tokens.atEnd() && Stream.of(stops).noneMatch(tokens.peek()::is)) {
      tokens.withRecovery(() -> statements.addAll(statement()));
    }
    return statements;
  }

  private void close(Token open) {
    if (!tokens.accept("}")) {
      throw context.diagnostics.fatal(open.at(), "this `{` is never closed; add a `}`");
    }
  }

  /**
   * Parses one statement. Returns a list, because a declaration produces one statement for each
   * variable.
   */
  private List<Stmt> statement() {
    return tokens.nested(
        () -> {
          Token first = tokens.peek();
          return switch (first.text()) {
            case "{" -> List.of(context.symbols.inNewScope(this::block));
            case "if" -> List.of(ifStatement());
            case "for", "while" -> List.of(context.symbols.inNewScope(this::loop));
            case "do" -> List.of(doLoop());
            case "switch" -> List.of(switchStatement());
            case "break", "continue", "return", "discard" -> List.of(jump());
            case "else" ->
                throw tokens.fail(
                    first.at(),
                    "this `else` has no `if`; put the statements before it in `{ }`, and no `;`"
                        + " after the condition");
            case "case", "default" ->
                throw tokens.fail(
                    first.at(), first.quoted() + " belongs directly inside a `switch`");
            default -> simpleStatement();
          };
        });
  }

  private List<Stmt> simpleStatement() {
    Token first = tokens.peek();
    if (tokens.accept(";")) {
      return List.of();
    }
    if (first.text().matches("elif|elseif") && context.symbols.find(first.text()).isEmpty()) {
      throw tokens.fail(first.at(), "write `else if` for " + first.quoted());
    }
    if (new TypeParser(context).startsDeclaration()) {
      return declarations.declaration();
    }
    Expr expression = expressions.expression();
    tokens.expect(";");
    context.endStatement(first);
    if (Hints.hasNoEffect(expression)) {
      context.diagnostics.warn(
          first.at(),
          ExprPrinter.quoted(expression)
              + " changes nothing by itself; "
              + (expression instanceof Expr.Binary binary && binary.operator() == Operator.EQUAL
                  ? "to assign, write `=`"
                  : "assign its result to a variable"));
    }
    return List.of(new Stmt.ExpressionStatement(expression, first.at()));
  }

  private Stmt scoped() {
    Position at = tokens.peek().at();
    return new Stmt.Block(context.symbols.inNewScope(this::statement), at);
  }

  private Expr parenthesized() {
    tokens.expect("(");
    Expr inside = expressions.expression();
    tokens.expect(")");
    return inside;
  }

  private Stmt ifStatement() {
    Token keyword = tokens.take();
    Expr condition = new Conversions(context).condition(parenthesized());
    context.endStatement(keyword);
    if (tokens.peek().is(";")) {
      context.diagnostics.warn(
          tokens.peek().at(), "this `;` ends the `if`, so what follows always runs");
    }
    Stmt thenBranch = scoped();
    return new Stmt.If(
        condition,
        thenBranch,
        tokens.accept("else") ? scoped() : emptyBlock(keyword),
        keyword.at());
  }

  private Stmt loop() {
    Token keyword = tokens.take();
    boolean isFor = keyword.is("for");
    tokens.expect("(");
    if (isFor && !tokens.comesBeforeClosing(";")) {
      throw tokens.fail(
          keyword.at(),
          "a `for` has three parts with `;` between them, as in `for (int i = 0; i < 4; i++)`");
    }
    List<Stmt> all = new ArrayList<>(isFor ? simpleStatement() : List.of());
    Stmt beforeCondition = emptyBlock(keyword);
    Expr condition = new Expr.Literal(Type.Basic.BOOL, new int[] {1}, keyword.at());
    if (new TypeParser(context).startsDeclaration()) {
      Stmt.Declare declared = declarations.conditionVariable();
      beforeCondition = declared;
      condition = new Expr.VariableRef(declared.variable(), declared.at());
    } else if (!isFor || !tokens.peek().is(";")) {
      condition = expressions.expression();
    }
    condition = new Conversions(context).condition(condition);
    Stmt step = emptyBlock(keyword);
    if (isFor) {
      tokens.expect(";");
      step =
          tokens.peek().is(")")
              ? step
              : new Stmt.ExpressionStatement(expressions.expression(), keyword.at());
    }
    tokens.expect(")");
    context.endStatement(keyword);
    if (tokens.peek().is(";")
        && (tokens.peek(1).is("{") || tokens.peek(1).at().column() > keyword.at().column())) {
      context.diagnostics.warn(
          tokens.peek().at(), "this `;` ends the loop, so what follows is not repeated");
    }
    all.add(new Stmt.Loop(true, beforeCondition, condition, loopBody(), step, keyword.at()));
    return new Stmt.Block(all, keyword.at());
  }

  private Stmt doLoop() {
    Token keyword = tokens.take();
    Stmt body = loopBody();
    Token end = tokens.peek();
    tokens.expect("while");
    Expr condition = new Conversions(context).condition(parenthesized());
    tokens.expect(";");
    context.endStatement(end);
    return new Stmt.Loop(
        false, emptyBlock(keyword), condition, body, emptyBlock(keyword), keyword.at());
  }

  private Stmt loopBody() {
    loopDepth++;
    try {
      return scoped();
    } finally {
      loopDepth--;
    }
  }

  private Stmt switchStatement() {
    Token keyword = tokens.take();
    context.require(Feature.SWITCH, keyword.at());
    Expr selector = parenthesized();
    context.endStatement(keyword);
    if (!selector.isInvalid()
        && !(selector.type() instanceof Type.Basic type
            && type.isScalar()
            && type.base().isInteger())) {
      selector =
          context.error(
              selector.at(), "`switch` needs an int, but " + Hints.describeType(selector));
    }
    Token open = tokens.peek();
    tokens.expect("{");
    Type type = selector.type();
    switchDepth++;
    try {
      List<Stmt.Case> cases = context.symbols.inNewScope(() -> cases(type));
      close(open);
      return new Stmt.Switch(selector, cases, keyword.at());
    } finally {
      switchDepth--;
    }
  }

  private List<Stmt.Case> cases(Type type) {
    List<Stmt.Case> cases = new ArrayList<>();
    Set<OptionalInt> usedLabels = new HashSet<>();
    while (!tokens.peek().is("}") && !tokens.atEnd()) {
      Token label = tokens.peek();
      if (!tokens.accept("case") && !tokens.accept("default")) {
        throw tokens.unexpected("`case` or `default`");
      }
      OptionalInt value = OptionalInt.empty();
      boolean valid = true;
      if (label.is("case")) {
        Expr given =
            new Conversions(context).convert(type, expressions.expression(), "this `case` must be");
        Optional<int[]> known = context.evaluateConstant(given);
        valid = known.isPresent();
        value = OptionalInt.of(known.map(bits -> bits[0]).orElse(0));
        if (!valid && !given.isInvalid()) {
          context.error(
              given.at(),
              "a `case` needs a constant, and " + ExprPrinter.quoted(given) + " is not one");
        }
      }
      if (valid && !usedLabels.add(value)) {
        context.error(label.at(), "this `switch` already has this " + label.quoted());
      }
      tokens.expect(":");
      if (tokens.peek().is("}")) {
        context.error(
            label.at(), "the last " + label.quoted() + " needs a statement, such as `break;`");
      }
      cases.add(
          new Stmt.Case(
              value, new Stmt.Block(statementsUntil("}", "case", "default"), label.at())));
    }
    return cases;
  }

  private Stmt jump() {
    Token keyword = tokens.take();
    Stmt.JumpKind exit = Stmt.JumpKind.valueOf(keyword.text().toUpperCase(Locale.ROOT));
    Optional<Expr> value =
        exit == Stmt.JumpKind.RETURN && !tokens.peek().is(";") && !tokens.peek().is("}")
            ? Optional.of(expressions.expression())
            : Optional.empty();
    tokens.expect(";");
    context.endStatement(keyword);
    String error =
        switch (exit) {
          case BREAK ->
              loopDepth + switchDepth == 0 ? "`break` belongs inside a loop or a `switch`" : "";
          case CONTINUE -> loopDepth == 0 ? "`continue` belongs inside a loop" : "";
          case DISCARD ->
              context.stage == ShaderStage.VERTEX ? "only a fragment shader can `discard`" : "";
          case RETURN ->
              returnType == Type.Special.INVALID
                      || value.isPresent() == (returnType != Type.Special.VOID)
                  ? ""
                  : function.quoted()
                      + (value.isPresent()
                          ? " is `void`, so it returns no value"
                          : " must return " + returnType.withArticle());
        };
    if (!error.isEmpty()) {
      context.error(keyword.at(), error);
      return emptyBlock(keyword);
    }
    return new Stmt.Jump(
        exit,
        value.map(
            given ->
                new Conversions(context)
                    .convert(returnType, given, function.quoted() + " returns")),
        keyword.at());
  }

  private static Stmt emptyBlock(Token where) {
    return new Stmt.Block(List.of(), where.at());
  }
}
