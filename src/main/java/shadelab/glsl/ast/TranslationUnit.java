package shadelab.glsl.ast;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.ShaderStage;

/**
 * The AST of one whole shader that has no errors.
 *
 * @param globals the variables that are declared outside functions, and the built-in variables that
 *     the shader uses
 * @param variables the global variables, followed by all parameters and local variables
 * @param used the variables that some expression refers to
 * @param body the global declarations that have an initializer to run before {@code main}
 * @param statements the lines of each statement. For a statement such as {@code if} or {@code for},
 *     only the lines of its header are included
 * @param spans the text that each written expression occupies. The keys are compared by identity. A
 *     conversion that the compiler inserted has no span
 * @param comments the text of each {@code //} comment, by line number
 */
public record TranslationUnit(
    ShaderStage stage,
    List<Variable> globals,
    List<Variable> variables,
    Set<Variable> used,
    Stmt.Block body,
    UserFunction main,
    SideEffects effects,
    Optional<ShadowPragma> shadowTest,
    List<LineRange> statements,
    Map<Expr, Span> spans,
    Map<Integer, String> comments) {

  /** A range of line numbers that includes both ends. */
  public record LineRange(int first, int last) {}

  /**
   * A {@code #pragma shadow_test}, which names the variable that holds the result of the shader's
   * shadow test.
   *
   * @param inverted true if the variable is 1 in shadow, and false if the variable is 1 in the
   *     light
   * @param light the light's name, or an empty string to use the light whose shadow map the shader
   *     reads
   */
  public record ShadowPragma(String variable, boolean inverted, String light, Position at) {}

  public List<Variable> globals(Variable.Storage storage) {
    return globals.stream().filter(variable -> variable.storage() == storage).toList();
  }

  public List<Leaf> leaves(Variable.Storage storage) {
    return globals(storage).stream().flatMap(variable -> Leaf.of(variable).stream()).toList();
  }

  public Optional<Variable> global(String name) {
    return globals.stream().filter(variable -> variable.name().equals(name)).findFirst();
  }

  /** Returns the first variable with a name, from any scope. */
  public Optional<Variable> variable(String name) {
    return variables.stream().filter(variable -> variable.name().equals(name)).findFirst();
  }

  /**
   * Returns the output that is drawn in the picture. The output at location 0 is preferred, and
   * then the first output that has no location.
   */
  public Optional<Variable> colorOutput() {
    return globals(Variable.Storage.OUTPUT).stream()
        .filter(variable -> !variable.name().startsWith("gl_FragDepth"))
        .min(
            Comparator.comparingInt(
                variable ->
                    variable.linkage().location() == 0
                        ? 0
                        : variable.linkage().location() < 0 ? 1 : 2));
  }

  /** Returns {@code gl_FragDepth} if the shader writes to that variable. */
  public Optional<Variable> depthOutput() {
    return effects.assigned().stream()
        .filter(variable -> variable.name().startsWith("gl_FragDepth"))
        .findFirst();
  }
}
