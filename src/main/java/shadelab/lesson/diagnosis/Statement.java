package shadelab.lesson.diagnosis;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.UserFunction;
import shadelab.glsl.ast.Variable;

/** A part of a shader that computes one value, such as an assignment or the test of an if. */
final class Statement {
  /** What the shader does with the value. */
  enum Role {
    /** The value is stored in a variable. */
    DEFINITION,
    RETURN,
    CONDITION,
    LOOP_CONDITION,
    OTHER
  }

  final Role role;
  final UserFunction function;
  final Optional<Variable> variable;

  /** The target of a definition, such as {@code P.x}, or the name of the enclosing function. */
  final String name;

  /** The test of the innermost loop that this statement belongs to, if there is such a loop. */
  final Optional<Statement> loop;

  /** The assignment, if the statement changes a variable that was declared earlier. */
  final Optional<Expr.Assign> assignment;

  private @Nullable Site root;

  Statement(
      Role role,
      UserFunction function,
      Optional<Variable> variable,
      String name,
      Optional<Statement> loop,
      Optional<Expr.Assign> assignment) {
    this.assignment = assignment;
    this.role = role;
    this.function = function;
    this.variable = variable;
    this.name = name;
    this.loop = loop;
  }

  /** Returns the expression that gives the statement's value. */
  Site root() {
    return requireNonNull(root);
  }

  void setRoot(Site site) {
    root = site;
  }

  /** Returns whether the statement adds to a variable in a loop, and is not the loop's own step. */
  boolean isRunningTotal() {
    return root().expr instanceof Expr.Assign
        && loop.filter(
                test -> test.root().subtree().noneMatch(site -> site.variable().equals(variable)))
            .isPresent();
  }

  /** Returns whether the statement changes the counter of its loop, as {@code i++} does. */
  boolean isLoopStep() {
    return root().expr instanceof Expr.Assign && loop.isPresent() && !isRunningTotal();
  }

  boolean isCondition() {
    return role == Role.CONDITION || role == Role.LOOP_CONDITION;
  }

  /** Returns the words for the statement's value in a message, if the value has a name. */
  Optional<String> subject() {
    return switch (role) {
      case DEFINITION -> Optional.of("`" + name + "`");
      case RETURN -> Optional.of("the result of `" + name + "`");
      case CONDITION, LOOP_CONDITION, OTHER -> Optional.empty();
    };
  }
}
