package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;

/** One expression in a shader, with its place in the AST. Sites are compared by identity. */
final class Site {
  /** The longest code that a message quotes. */
  private static final int MAX_QUOTED = 60;

  final Expr expr;
  final Statement statement;
  final @Nullable Site parent;
  final List<Site> children = new ArrayList<>();

  /** The expression as its author wrote it, on one line. */
  final String text;

  Site(Expr expr, Statement statement, @Nullable Site parent, String text) {
    this.expr = expr;
    this.statement = statement;
    this.parent = parent;
    this.text = text;
  }

  int line() {
    return expr.at().line();
  }

  /** Returns the type of a site that has recorded values. */
  Type.Basic type() {
    return (Type.Basic) expr.type();
  }

  /** Returns whether this expression is the whole value of its statement. */
  boolean isRoot() {
    return parent == null;
  }

  /** Returns whether this expression is the whole value that a statement stores in a variable. */
  boolean isDefinition() {
    return isRoot() && statement.role == Statement.Role.DEFINITION;
  }

  /** Returns this site and every site inside it. */
  Stream<Site> subtree() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Site::subtree));
  }

  /** Returns the sites that contain this site, from the nearest to the statement's root. */
  Stream<Site> ancestors() {
    return parent == null ? Stream.empty() : Stream.concat(Stream.of(parent), parent.ancestors());
  }

  /**
   * Returns the variable, if this site only reads a variable or a part of it, as in {@code v.xy}.
   */
  Optional<Variable> variable() {
    return subtree().anyMatch(site -> site.expr instanceof Expr.Index && !site.child(1).isNumber())
        ? Optional.empty()
        : expr.rootVariable();
  }

  /** Returns whether this site is a number as written, such as {@code -1} or {@code vec3(0.5)}. */
  boolean isNumber() {
    return expr instanceof Expr.Literal
        || ((expr instanceof Expr.Unary || expr instanceof Expr.Construct)
            && children.stream().allMatch(Site::isNumber));
  }

  /** Returns whether the compiler inserted this site, to convert an int to a float. */
  boolean isConversion() {
    return expr instanceof Expr.Construct construct && !construct.explicit();
  }

  Site child(int index) {
    return children.get(index);
  }

  /** Returns the code in backticks, or only its start if the code is too long for a message. */
  String quoted() {
    return text.length() <= MAX_QUOTED
        ? "`" + text + "`"
        : "`" + text.substring(0, Math.max(1, text.lastIndexOf(' ', MAX_QUOTED / 2))) + " …`";
  }

  /** Returns the words for this value in a message. A statement's value is called by its name. */
  String subject() {
    return isRoot() ? statement.subject().orElse(quoted()) : quoted();
  }
}
