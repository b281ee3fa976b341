package shadelab.lesson.diagnosis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadelab.glsl.ast.AstNode;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.ExprPrinter;
import shadelab.glsl.ast.Span;
import shadelab.glsl.ast.Stmt;
import shadelab.glsl.ast.UserFunction;
import shadelab.glsl.ast.Variable;
import shadelab.scene.ShaderFile;

/**
 * The statements and expressions of a shader, with the flow of data between them. The <em>own</em>
 * lines are those that the student wrote, or those that the solution has in their place. The other
 * lines are <em>given</em> by the lesson.
 */
final class Outline {
  private final ShaderFile file;
  private final Set<Integer> ownLines;
  private final List<Statement> statements = new ArrayList<>();
  private final IdentityHashMap<Expr, Site> sites = new IdentityHashMap<>();
  private final Set<UserFunction> functions = new HashSet<>();

  /** The values that each variable receives. A parameter receives the arguments of calls. */
  private final Map<Variable, List<Site>> definitions = new HashMap<>();

  Outline(ShaderFile file, Set<Integer> ownLines) {
    this.file = file;
    this.ownLines = ownLines;
    add(file.unit().body(), file.unit().main(), Optional.empty());
    add(file.unit().main());
  }

  ShaderFile file() {
    return file;
  }

  /** Returns the site of an expression that a recording lists. */
  Optional<Site> site(Expr expression) {
    return Optional.ofNullable(sites.get(expression));
  }

  Stream<Site> sites() {
    return statements.stream().flatMap(statement -> statement.root().subtree());
  }

  Stream<Statement> ownStatements() {
    return statements.stream().filter(statement -> isOwn(statement.root()));
  }

  boolean isOwn(Site site) {
    return ownLines.contains(site.line());
  }

  /** Returns whether the lesson supplies a variable. Inputs and uniforms are always supplied. */
  boolean isGiven(Variable variable) {
    return !ownLines.contains(variable.at().line())
        || variable.storage() == Variable.Storage.UNIFORM
        || variable.storage() == Variable.Storage.INPUT;
  }

  boolean isGiven(UserFunction function) {
    return !ownLines.contains(function.at().line())
        && ownStatements().noneMatch(statement -> statement.function.equals(function));
  }

  List<Site> definitions(Variable variable) {
    return definitions.getOrDefault(variable, List.of());
  }

  /** Returns the sites whose values a site uses directly. */
  List<Site> sources(Site site) {
    if (site.expr instanceof Expr.VariableRef read) {
      return definitions(read.variable());
    }
    return site.expr instanceof Expr.Call call
        ? Stream.concat(site.children.stream(), results(call.function())).toList()
        : site.children;
  }

  /** Returns the values that a function returns, and the conditions that choose between them. */
  Stream<Site> results(UserFunction function) {
    return statements.stream()
        .filter(statement -> statement.function.equals(function))
        .filter(statement -> statement.role == Statement.Role.RETURN || statement.isCondition())
        .map(Statement::root);
  }

  /** Returns the values that are written to the outputs, and every condition. */
  List<Site> ends() {
    return statements.stream()
        .filter(
            statement ->
                statement.isCondition()
                    || statement
                        .variable
                        .filter(variable -> variable.storage() == Variable.Storage.OUTPUT)
                        .isPresent())
        .map(Statement::root)
        .toList();
  }

  /**
   * Returns a backward slice, which is the starting sites and all the sites that they depend on.
   * The slice includes a site that passes {@code stopsAt}, but does not continue to its sources.
   */
  Set<Site> slice(List<Site> from, Predicate<Site> stopsAt) {
    Set<Site> found = new LinkedHashSet<>();
    Deque<Site> worklist = new ArrayDeque<>(from);
    while (!worklist.isEmpty()) {
      Site next = worklist.pop();
      if (found.add(next) && !stopsAt.test(next)) {
        worklist.addAll(sources(next));
      }
    }
    return found;
  }

  /** Returns whether a site is in the given code, and reads a result of the own lines. */
  boolean readsOwnResult(Site site) {
    return !isOwn(site)
        && (site.expr instanceof Expr.Call call
            ? results(call.function()).anyMatch(this::isOwn)
            : site.variable().stream()
                .flatMap(variable -> definitions(variable).stream())
                .anyMatch(value -> value.isRoot() && isOwn(value)));
  }

  private void add(UserFunction function) {
    if (functions.add(function)) {
      function.body().ifPresent(body -> add(body, function, Optional.empty()));
    }
  }

  private void add(AstNode node, UserFunction function, Optional<Statement> loop) {
    if (node instanceof Stmt.Declare declare) {
      Variable variable = declare.variable();
      declare
          .initializer()
          .ifPresent(value -> define(variable, Optional.empty(), value, function, loop));
    } else if (node instanceof Stmt.ExpressionStatement statement) {
      addEffect(statement.expression(), function, loop);
    } else if (node instanceof Stmt.Jump jump) {
      jump.value().ifPresent(value -> add(Statement.Role.RETURN, value, function, loop));
    } else if (node instanceof Stmt.Loop repeated) {
      Optional<Statement> inside =
          Optional.of(add(Statement.Role.LOOP_CONDITION, repeated.condition(), function, loop));
      Stream.of(repeated.beforeCondition(), repeated.body(), repeated.step())
          .forEach(part -> add(part, function, inside));
    } else if (node instanceof Expr condition) {
      add(Statement.Role.CONDITION, condition, function, loop);
    } else {
      node.children().forEach(child -> add(child, function, loop));
    }
  }

  private void addEffect(Expr expression, UserFunction function, Optional<Statement> loop) {
    if (expression instanceof Expr.Sequence) {
      expression.children().forEach(part -> addEffect(part, function, loop));
    } else if (expression instanceof Expr.Assign assign) {
      define(
          assign.target().rootVariable().orElseThrow(),
          Optional.of(assign),
          assign.operator().isEmpty() ? assign.value() : assign,
          function,
          loop);
    } else {
      add(Statement.Role.OTHER, expression, function, loop);
    }
  }

  private void define(
      Variable variable,
      Optional<Expr.Assign> assignment,
      Expr value,
      UserFunction function,
      Optional<Statement> loop) {
    Statement statement =
        new Statement(
            Statement.Role.DEFINITION,
            function,
            Optional.of(variable),
            assignment.map(assign -> textOf(assign.target())).orElse(variable.name()),
            loop,
            assignment);
    add(statement, value);
    addDefinition(variable, statement.root());
  }

  private Statement add(
      Statement.Role role, Expr value, UserFunction function, Optional<Statement> loop) {
    Statement statement =
        new Statement(role, function, Optional.empty(), function.name(), loop, Optional.empty());
    add(statement, value);
    return statement;
  }

  private void add(Statement statement, Expr value) {
    statement.setRoot(addSite(value, statement, null));
    statements.add(statement);
  }

  private Site addSite(Expr expression, Statement statement, @Nullable Site parent) {
    Site site = new Site(expression, statement, parent, textOf(expression));
    sites.put(expression, site);
    expression.children().forEach(child -> site.children.add(addSite(child, statement, site)));
    if (expression instanceof Expr.Call call) {
      add(call.function());
      for (int i = 0; i < site.children.size(); i++) {
        addDefinition(call.function().parameters().get(i), site.child(i));
      }
    }
    return site;
  }

  private void addDefinition(Variable variable, Site value) {
    definitions.computeIfAbsent(variable, unused -> new ArrayList<>()).add(value);
  }

  private String textOf(Expr expression) {
    Span span = file.unit().spans().get(expression);
    if (span != null) {
      return span.textIn(file.source()).replaceAll("//.*", "").replaceAll("\\s+", " ");
    }
    return expression instanceof Expr.Construct conversion && conversion.children().size() == 1
        ? textOf(conversion.children().get(0))
        : ExprPrinter.of(expression);
  }
}
