package shadelab.lesson.exercise;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import shadelab.glsl.ast.AstNode;
import shadelab.glsl.ast.BuiltIn;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Span;
import shadelab.glsl.ast.Stmt;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.lesson.task.StudentRegions;

/**
 * The mutation operators, which list the small changes that can be made to one node of a shader's
 * AST. They leave out changes that never matter, such as {@code b + a} for {@code a + b}, or {@code
 * <=} for {@code <} between floats. The changed code may not compile.
 */
final class Mutations {
  private static final Map<Operator, List<String>> OTHER_OPERATORS =
      Map.ofEntries(
          Map.entry(Operator.PLUS, List.of("-", "*")),
          Map.entry(Operator.MINUS, List.of("+")),
          Map.entry(Operator.TIMES, List.of("/", "+")),
          Map.entry(Operator.DIVIDE, List.of("*")),
          Map.entry(Operator.LESS, List.of(">")),
          Map.entry(Operator.LESS_EQUAL, List.of(">=")),
          Map.entry(Operator.GREATER, List.of("<")),
          Map.entry(Operator.GREATER_EQUAL, List.of("<=")),
          Map.entry(Operator.EQUAL, List.of("!=")),
          Map.entry(Operator.NOT_EQUAL, List.of("==")),
          Map.entry(Operator.AND, List.of("||")),
          Map.entry(Operator.OR, List.of("&&")));

  /** The changes that make a loop over integers run once too often or once too seldom. */
  private static final Map<Operator, String> OFF_BY_ONE =
      Map.of(
          Operator.LESS, "<=",
          Operator.LESS_EQUAL, "<",
          Operator.GREATER, ">=",
          Operator.GREATER_EQUAL, ">");

  private static final Map<BuiltIn, List<String>> OTHER_FUNCTIONS =
      Map.of(
          BuiltIn.MIN, List.of("max"),
          BuiltIn.MAX, List.of("min"),
          BuiltIn.SIN, List.of("cos"),
          BuiltIn.COS, List.of("sin"),
          BuiltIn.FLOOR, List.of("ceil", "round"),
          BuiltIn.CEIL, List.of("floor", "round"),
          BuiltIn.ROUND, List.of("floor", "ceil"));

  private static final Set<BuiltIn> COMMUTATIVE =
      Set.of(BuiltIn.DOT, BuiltIn.MIN, BuiltIn.MAX, BuiltIn.DISTANCE);

  private final String source;
  private final TranslationUnit unit;
  private final Map<String, List<Double>> uniforms;
  private final List<Edit> edits = new ArrayList<>();

  /** The replacement of a range of characters. */
  record Edit(int from, int to, String replacement, String description) {
    boolean isInside(StudentRegions.Region region) {
      return region.from() <= from && to <= region.to();
    }

    String applyTo(String text) {
      return text.substring(0, from) + replacement + text.substring(to);
    }
  }

  Mutations(String source, TranslationUnit unit, Map<String, List<Double>> uniforms) {
    this.source = source;
    this.unit = unit;
    this.uniforms = uniforms;
  }

  List<Edit> of(AstNode node) {
    edits.clear();
    if (node instanceof Stmt statement) {
      statement(statement);
    } else if (node instanceof Expr expression && unit.spans().containsKey(expression)) {
      expression(expression);
    }
    return List.copyOf(edits);
  }

  private void statement(Stmt statement) {
    if (statement instanceof Stmt.If branch) {
      add(branch.condition(), "false", "the `if` is missing");
      add(branch.condition(), "true", "the condition is always true");
    } else if (statement instanceof Stmt.ExpressionStatement simple
        && !(simple.expression() instanceof Expr.Assign assign && isCounter(assign.target()))) {
      add(simple.expression(), "", "the statement is missing");
    } else if (statement instanceof Stmt.Declare declare) {
      declare.initializer().ifPresent(this::limit);
    } else if (statement instanceof Stmt.Jump jump) {
      jump.value().ifPresent(this::limit);
    }
  }

  private void expression(Expr expression) {
    if (expression instanceof Expr.Binary binary) {
      binary(binary);
    } else if (expression instanceof Expr.Assign assign) {
      assignment(assign);
    } else if (expression instanceof Expr.BuiltInCall call) {
      builtIn(call);
    } else if (expression instanceof Expr.Call || expression instanceof Expr.Construct) {
      swapArguments(expression);
    } else if (expression instanceof Expr.Unary unary) {
      add(unary, text(unary).substring(1), "`" + text(unary).charAt(0) + "` is missing");
    } else if (expression instanceof Expr.Conditional choice) {
      add(choice, text(choice.ifTrue()), "the condition is always true");
      add(choice, text(choice.ifFalse()), "the condition is always false");
      swap(choice, choice.ifTrue(), choice.ifFalse(), "the two results are swapped");
    } else if (expression instanceof Expr.Literal literal) {
      constant(literal);
    } else if (expression instanceof Expr.Swizzle swizzle) {
      swizzle(swizzle);
    } else if (expression instanceof Expr.VariableRef read) {
      variable(read);
    }
  }

  private void binary(Expr.Binary binary) {
    Operator operator = binary.operator();
    int at = new Span(binary.at(), binary.at()).from(source);
    // An operator that comes from a macro is not in the text.
    if (!source.startsWith(operator.symbol(), at) || at < from(binary) || at >= to(binary)) {
      return;
    }
    String left = source.substring(from(binary), at).strip();
    String right = source.substring(at + operator.symbol().length(), to(binary)).strip();
    List<String> others = new ArrayList<>(OTHER_OPERATORS.getOrDefault(operator, List.of()));
    if (OFF_BY_ONE.containsKey(operator) && binary.left().type().equals(Type.Basic.INT)) {
      others.add(OFF_BY_ONE.get(operator));
    }
    for (String other : others) {
      add(binary, left + " " + other + " " + right, usedFor(other, operator.symbol()));
    }
    String symbol = " " + operator.symbol() + " ";
    if (operator == Operator.MINUS
        || operator == Operator.DIVIDE
        || (operator == Operator.TIMES && (isMatrix(binary.left()) || isMatrix(binary.right())))) {
      add(binary, right + symbol + left, "the operands are swapped");
    }
    if (binary.left().type().equals(binary.type())) {
      add(binary, left, "`" + right + "` is missing");
    }
    if (binary.right().type().equals(binary.type())) {
      add(binary, right, "`" + left + "` is missing");
    }
    if (binary.left() instanceof Expr.Binary) {
      add(binary, text(binary.left()) + symbol + right, "a pair of brackets is missing");
    }
    if (binary.right() instanceof Expr.Binary) {
      add(binary, left + symbol + text(binary.right()), "a pair of brackets is missing");
    }
    if (operator == Operator.DIVIDE) {
      limit(binary);
      if (binary.right().type().equals(Type.Basic.FLOAT)
          && !(binary.right() instanceof Expr.Literal)) {
        add(
            binary,
            left + " * min(1.0 / " + right + ", 1.0)",
            "the factor `1.0 / " + right + "` is limited to at most 1");
      }
    }
  }

  private void assignment(Expr.Assign assign) {
    if (isCounter(assign.target())) {
      return;
    }
    limit(assign.value());
    assign
        .operator()
        .filter(unused -> unit.spans().containsKey(assign.value()))
        .ifPresent(
            operator -> {
              for (String other : List.of("=", operator == Operator.PLUS ? "-=" : "+=")) {
                add(
                    assign,
                    text(assign.target()) + " " + other + " " + text(assign.value()),
                    usedFor(other, operator.symbol() + "="));
              }
            });
  }

  private void builtIn(Expr.BuiltInCall call) {
    String name = call.name();
    if (!text(call).startsWith(name)) {
      return;
    }
    for (String other : OTHER_FUNCTIONS.getOrDefault(call.function(), List.of())) {
      add(call, other + text(call).substring(name.length()), usedFor(other, name));
    }
    call.children().stream()
        .filter(argument -> !(argument instanceof Expr.Literal))
        .findFirst()
        .filter(argument -> argument.type().equals(call.type()))
        .ifPresent(
            argument -> {
              boolean compound =
                  argument instanceof Expr.Binary || argument instanceof Expr.Conditional;
              String inner = compound ? "(" + text(argument) + ")" : text(argument);
              add(call, inner, "`" + name + "` is missing");
              if (call.function() == BuiltIn.MAX) {
                add(call, "abs(" + text(argument) + ")", usedFor("abs", name));
              }
            });
    if (!COMMUTATIVE.contains(call.function())) {
      swapArguments(call);
    }
  }

  private void swapArguments(Expr call) {
    List<Expr> arguments = call.children();
    for (int i = 1; i < arguments.size(); i++) {
      if (arguments.get(i - 1).type().equals(arguments.get(i).type())) {
        swap(call, arguments.get(i - 1), arguments.get(i), "two arguments are swapped");
      }
    }
  }

  private void swap(Expr whole, Expr first, Expr second, String description) {
    if (from(whole) <= from(first) && to(first) < from(second) && to(second) <= to(whole)) {
      add(
          whole,
          source.substring(from(whole), from(first))
              + text(second)
              + source.substring(to(first), from(second))
              + text(first)
              + source.substring(to(second), to(whole)),
          description);
    }
  }

  private void constant(Expr.Literal literal) {
    double value = literal.type().scalar(0).fromBits(literal.bits()[0]);
    String description = "a constant is wrong";
    if (literal.type().equals(Type.Basic.INT)) {
      add(literal, String.valueOf((long) value + 1), description);
      add(literal, String.valueOf(Math.abs((long) value - 1)), description);
    } else if (literal.type().equals(Type.Basic.FLOAT)) {
      add(literal, number(value == 0 ? 1 : 2 * value), description);
      add(literal, number(value == 0 ? 0.1 : value == 1 ? 0 : 1), description);
      if (value > 2) {
        add(literal, number(value - 1), description);
      }
    }
  }

  private void swizzle(Expr.Swizzle swizzle) {
    String letters = swizzle.letters();
    String whole = text(swizzle);
    if (!whole.endsWith(letters)) {
      return;
    }
    List<String> others = new ArrayList<>();
    if (letters.length() > 1) {
      others.add(new StringBuilder(letters).reverse().toString());
      others.add(letters.substring(0, 1).repeat(letters.length()));
    } else {
      // The colour channels are left alone, because a grey image has the same value in all three.
      "xyzw".chars().mapToObj(Character::toString).forEach(others::add);
      others.removeIf(other -> !"xyzw".contains(letters));
    }
    String base = whole.substring(0, whole.length() - letters.length());
    others.forEach(other -> add(swizzle, base + other, usedFor("." + other, "." + letters)));
  }

  private void variable(Expr.VariableRef read) {
    Variable variable = read.variable();
    String name = variable.name();
    if (!text(read).equals(name) || isCounterInHeader(read)) {
      return;
    }
    unit.variables().stream()
        .filter(other -> other.type().equals(variable.type()) && !other.isBuiltIn())
        .filter(other -> other.at().line() < read.at().line())
        .forEach(other -> add(read, other.name(), usedFor(other.name(), name)));
    if (variable.type().equals(Type.Basic.FLOAT)
        && variable.storage() != Variable.Storage.CONSTANT) {
      add(read, "floor(" + name + ")", "`" + name + "` is cut to a whole number");
    }
    List<Double> value = uniforms.get(name);
    if (value != null
        && variable.storage() == Variable.Storage.UNIFORM
        && variable.type() instanceof Type.Basic type
        && !type.isMatrix()) {
      String numbers = value.stream().map(Mutations::number).collect(joining(", "));
      add(
          read,
          type.equals(Type.Basic.FLOAT) && value.get(0) >= 0 ? numbers : type + "(" + numbers + ")",
          "a constant is used in place of `" + name + "`");
    }
  }

  /** Adds the changes that limit a computed value to at most 1, or to at least 0. */
  private void limit(Expr value) {
    if (value.type() instanceof Type.Basic type
        && type.base() == Scalar.FLOAT
        && !type.isMatrix()
        && !isConstant(value)
        && !(value instanceof Expr.Conditional)) {
      boolean isUnit =
          value instanceof Expr.BuiltInCall call && call.function() == BuiltIn.NORMALIZE;
      if (!isUnit) {
        add(value, "min(" + text(value) + ", 1.0)", "the value is limited to at most 1");
      }
      add(value, "max(" + text(value) + ", 0.0)", "the value is limited to at least 0");
    }
  }

  private static boolean isConstant(Expr value) {
    return value instanceof Expr.Literal
        || (value instanceof Expr.Construct
            && value.children().stream().allMatch(Mutations::isConstant));
  }

  /** Changing how a loop counts usually gives an endless loop, which needs no trial to fail. */
  private static boolean isCounter(Expr target) {
    return target.type().equals(Type.Basic.INT);
  }

  private static boolean isCounterInHeader(Expr.VariableRef read) {
    return isCounter(read) && read.at().line() == read.variable().at().line();
  }

  private static boolean isMatrix(Expr expression) {
    return expression.type() instanceof Type.Basic type && type.isMatrix();
  }

  private static String usedFor(String wrong, String right) {
    return "`" + wrong + "` is used in place of `" + right + "`";
  }

  private static String number(double value) {
    String text =
        BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
    return text.contains(".") ? text : text + ".0";
  }

  private void add(Expr expression, String replacement, String description) {
    edits.add(new Edit(from(expression), to(expression), replacement, description));
  }

  private String text(Expr expression) {
    return span(expression).textIn(source);
  }

  private int from(Expr expression) {
    return span(expression).from(source);
  }

  private int to(Expr expression) {
    return span(expression).to(source);
  }

  /** A conversion that the compiler inserted has no span, so the span of its operand is used. */
  private Span span(Expr expression) {
    Span written = unit.spans().get(expression);
    return written == null && expression instanceof Expr.Construct conversion
        ? span(conversion.children().get(0))
        : Objects.requireNonNullElse(written, new Span(expression.at(), expression.at()));
  }
}
