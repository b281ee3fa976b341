package shadelab.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Signature;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Feature;
import shadelab.glsl.preprocess.Token;

/**
 * Parses expressions. Binary operators are parsed by precedence climbing, in which one recursive
 * method handles all the precedence levels.
 */
record ExpressionParser(ParserContext context) {
  private static final Pattern INTEGER_LITERAL =
      Pattern.compile("(0[xX]\\p{XDigit}+|0[0-7]*|[1-9]\\d*)([uU]?)");
  private static final Pattern FLOAT_LITERAL =
      Pattern.compile("((?:\\d+\\.\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|\\d+[eE][-+]?\\d+)([fF]?)");
  private static final Pattern ASSIGNMENT = Pattern.compile("([-+*/%&|^]|<<|>>)?=");

  /** Parses a full expression, which may contain the comma operator. */
  Expr expression() {
    Token first = tokens().peek();
    Expr all = assignment();
    Expr last = all;
    boolean warned = false;
    while (tokens().peek().is(",")) {
      Token comma = tokens().takeOperator();
      if (!warned && Hints.hasNoEffect(last)) {
        warned = true;
        context.diagnostics.warn(
            comma.at(),
            "this `,` discards the value before it; a vector is written `vec3(x, y, z)`, and a"
                + " matrix's element `m[i][j]`");
      }
      last = assignment();
      all =
          all.isInvalid()
              ? all
              : context.endExpression(first, new Expr.Sequence(last.type(), all, last, comma.at()));
    }
    return all;
  }

  Expr assignment() {
    Token first = tokens().peek();
    return context.endExpression(
        first,
        tokens()
            .nested(
                () -> {
                  Expr left = binary(1);
                  if (tokens().peek().is("?")) {
                    Token operatorToken = tokens().takeOperator();
                    Expr ifTrue = expression();
                    tokens().expect(":");
                    return operators().conditional(operatorToken, left, ifTrue, assignment());
                  }
                  return ASSIGNMENT.matcher(tokens().peek().text()).matches()
                      ? operators().assign(tokens().takeOperator(), left, assignment())
                      : left;
                }));
  }

  /**
   * Parses an initializer. This is an expression, or a list in braces if the GLSL version allows
   * such lists.
   */
  Expr initializer(Type type) {
    Token open = tokens().peek();
    if (!tokens().accept("{")) {
      return assignment();
    }
    if (!context.dialect.has(Feature.BRACES) && type != Type.Special.INVALID) {
      throw tokens()
          .fail(open.at(), context.dialect + " has no lists in braces; write `" + type + "(…)`");
    }
    List<Expr> items =
        list("}", index -> tokens().nested(() -> initializer(itemType(type, index))));

    return new ConstructorRules(context).construct(type, items, open.at());
  }

  /** Returns the type of the item at an index in an initializer list. */
  private Type itemType(Type type, int index) {
    if (type == Type.Special.INVALID || type instanceof Type.Array) {
      return type instanceof Type.Array array ? array.element() : type;
    }
    List<Type> parts = ConstructorRules.memberTypes(type);
    if (index >= parts.size()) {
      throw tokens()
          .fail(tokens().peek().at(), "this is one value too many for " + type.withArticle());
    }
    return parts.get(index);
  }

  /**
   * Parses a chain of binary operators whose precedence is at least {@code minPrecedence}. Each
   * right operand needs a higher precedence than its operator, which makes the operators
   * left-associative.
   */
  private Expr binary(int minPrecedence) {
    Token first = tokens().peek();
    Expr left = context.endExpression(first, unary());
    while (true) {
      Optional<Operator> operator =
          Operator.of(tokens().peek().text()).filter(found -> found.precedence() >= minPrecedence);
      if (operator.isEmpty()) {
        return left;
      }
      Token operatorToken = tokens().takeOperator();
      left =
          context.endExpression(
              first,
              operators()
                  .binary(
                      operator.orElseThrow(),
                      operatorToken,
                      left,
                      binary(operator.orElseThrow().precedence() + 1)));
    }
  }

  private Expr unary() {
    Token operatorToken = tokens().peek();
    switch (operatorToken.text()) {
      case "++", "--", "+", "-", "!", "~" -> {
        tokens().take();
        Token first = tokens().peek();
        Expr operand = context.endExpression(first, tokens().nested(this::unary));
        return operatorToken.text().length() == 2
            ? operators().increment(operatorToken, operand, false)
            : operators().unary(operatorToken, operand);
      }
      default -> {
        return postfix();
      }
    }
  }

  private Expr postfix() {
    Token first = tokens().peek();
    Expr value = primary();
    SelectionRules selections = new SelectionRules(context);
    while (Stream.of("[", ".", "++", "--").anyMatch(tokens().peek()::is)) {
      context.endExpression(first, value);
      Token operatorToken = tokens().takeOperator();
      if (operatorToken.is("[")) {
        value = selections.index(value, expression());
        tokens().expect("]");
      } else if (!operatorToken.is(".")) {
        value = operators().increment(operatorToken, value, true);
      } else if (!tokens().peek().isWord()) {
        throw tokens().unexpected("a member's name, or letters such as `xyz`,");
      } else {
        Token name = tokens().take();
        boolean called = tokens().peek().is("(");
        value =
            called ? selections.method(value, name, arguments()) : selections.member(value, name);
      }
    }
    rejectSecondValue();
    return value;
  }

  /**
   * Fails if another value directly follows a value, as in {@code 2(a + b)}. Without this check,
   * the first value would be type checked as if it were the whole expression.
   */
  private void rejectSecondValue() {
    Token last = tokens().peek(-1);
    Token next = tokens().peek();
    if (next.at().line() != last.at().line()) {
      return;
    }
    boolean isName = next.isWord() && !Keywords.isReserved(next.text(), context.dialect);
    boolean isConstructor = new TypeParser(context).isTypeName(next) && tokens().peek(1).is("(");
    boolean isValue = isName || isConstructor || next.kind() == Token.Kind.NUMBER || next.is("(");
    if (isValue || next.kind() == Token.Kind.STRAY) {
      throw tokens()
          .fail(
              next.at(),
              CommonErrors.between(last, next)
                  .orElse(
                      "an operator such as `*`, a comma or a `;` is missing before "
                          + next.quoted()));
    }
  }

  private Expr primary() {
    Token token = tokens().peek();
    TypeParser types = new TypeParser(context);
    if (token.kind() == Token.Kind.NUMBER) {
      return number(tokens().take());
    }
    if (tokens().accept("(")) {
      if (types.isTypeName(tokens().peek()) && tokens().peek(1).is(")")) {
        throw tokens()
            .fail(token.at(), "GLSL has no casts; write `" + tokens().peek().text() + "(x)`");
      }
      Expr inside = expression();
      tokens().expect(")");
      return inside;
    }
    if (tokens().accept("true") || tokens().accept("false")) {
      return new Expr.Literal(Type.Basic.BOOL, new int[] {token.is("true") ? 1 : 0}, token.at());
    }
    if ((token.is("|") || token.is("||"))
        && !tokens().peek(-1).text().matches("[|&]+")
        && tokens().comesLaterInLine(token.text())) {
      throw tokens()
          .fail(
              token.at(),
              "GLSL has no `|v|`; write `length(v)` for the length of a vector, or `abs(x)` for an"
                  + " absolute value");
    }
    if (types.isTypeName(token)) {
      Type type = types.type();
      if (tokens().peek().isWord() && tokens().peek(-2).text().matches("[(,]")) {
        throw tokens()
            .fail(
                token.at(), "a type does not belong here; write only " + tokens().peek().quoted());
      }
      return new ConstructorRules(context).construct(type, arguments(), token.at());
    }
    if (!token.isWord()
        || (Keywords.isReserved(token.text(), context.dialect)
            && !context.reportedNames.contains(token.text())
            && Keywords.unsupportedMessage(token.text()).isEmpty())) {
      throw tokens().unexpected("a value");
    }
    if (token.is("new") && types.isTypeName(tokens().peek(1))) {
      throw tokens()
          .fail(token.at(), "GLSL has no `new`; write only `" + tokens().peek(1).text() + "(…)`");
    }
    if (tokens().peek(1).is(":") && tokens().peek(2).is(":")) {
      throw tokens().fail(token.at(), "GLSL has no namespaces; leave out `" + token.text() + "::`");
    }
    tokens().take();
    return tokens().peek().is("(")
        ? new CallRules(context).call(token, arguments())
        : variable(token);
  }

  private List<Expr> arguments() {
    tokens().expect("(");
    if (tokens().peek().is("void") && tokens().peek(1).is(")")) {
      tokens().take();
    }
    return list(")", unused -> assignment());
  }

  private List<Expr> list(String closer, IntFunction<Expr> item) {
    List<Expr> items = new ArrayList<>();
    int before = tokens().operatorCount();
    int maxCount = before;
    boolean more = !tokens().peek().is(closer);
    while (more) {
      tokens().restoreOperatorCount(before);
      items.add(item.apply(items.size()));
      maxCount = Math.max(maxCount, tokens().operatorCount());
      more = tokens().accept(",") && !(closer.equals("}") && tokens().peek().is(closer));
    }
    tokens().restoreOperatorCount(maxCount);
    tokens().expect(closer);
    return items;
  }

  private Expr variable(Token name) {
    Optional<SymbolTable.Symbol> symbol = context.symbols.find(name.text());
    Optional<Variable> variable =
        symbol.orElse(null) instanceof SymbolTable.VariableSymbol found
            ? Optional.of(found.variable())
            : context.builtIn(name).or(() -> context.shadertoy.uniform(name));
    if (variable.isPresent()) {
      context.used.add(variable.orElseThrow());
      Expr.VariableRef use = new Expr.VariableRef(variable.orElseThrow(), name.at());
      context.exercise.recordUse(use);
      return variable.orElseThrow().isUnsized() && !tokens().peek().is("[")
          ? new UnsizedArrays(context)
              .reportNeedsSize(variable.orElseThrow(), name.at(), "be used as a whole")
          : use;
    }
    if (symbol.isPresent() || !Signature.named(name.text()).isEmpty()) {
      return context.error(
          name.at(),
          name.quoted() + " is a function, so its arguments must follow it in round brackets");
    }
    new UnknownVariables(context).report(name);
    return Expr.invalid(name.at());
  }

  private Expr number(Token token) {
    Matcher floatMatch = FLOAT_LITERAL.matcher(token.text());
    if (floatMatch.matches()) {
      if (!floatMatch.group(2).isEmpty() && !context.dialect.has(Feature.ARRAY_VALUE)) {
        context.error(
            token.at(),
            context.dialect + " has no `f` after a number; write `" + floatMatch.group(1) + "`");
      }
      return new Expr.Literal(
          Type.Basic.FLOAT,
          new int[] {Float.floatToRawIntBits(Float.parseFloat(floatMatch.group(1)))},
          token.at());
    }
    Matcher integerMatch = INTEGER_LITERAL.matcher(token.text());
    if (!integerMatch.matches()) {
      return context.error(
          token.at(),
          token.quoted()
              + " is not a number"
              + (token.text().matches("\\d+[fF]")
                  ? Hints.didYouMean(token.text().replaceFirst(".$", ".0"))
                  : token.text().matches("(?i).*lf")
                      ? "; double precision is not supported"
                      : token.text().matches("[\\d.]+[a-zA-Z_]\\w*")
                          ? "; to multiply, write `*`"
                          : ""));
    }
    String digits = integerMatch.group(1).replaceFirst("^(0[xX]|0(?=\\d))0*(?=.)", "$1");
    if (digits.length() > 12 || Long.decode(digits) >>> Integer.SIZE != 0) {
      return context.error(
          token.at(), token.quoted() + " is too large for an int; write it as a float");
    }
    boolean unsigned = !integerMatch.group(2).isEmpty();
    if (unsigned) {
      context.require(Feature.INTEGERS, token);
    }
    return new Expr.Literal(
        Type.vector(unsigned ? Scalar.UINT : Scalar.INT, 1),
        new int[] {Long.decode(digits).intValue()},
        token.at());
  }

  private TokenCursor tokens() {
    return context.tokens;
  }

  private OperatorRules operators() {
    return new OperatorRules(context);
  }
}
