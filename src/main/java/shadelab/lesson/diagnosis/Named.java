package shadelab.lesson.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.UserFunction;
import shadelab.glsl.debug.Replacement;
import shadelab.glsl.debug.Series;

/**
 * A value that a message may name, because the student can see its name in their own shader.
 *
 * @param text the code that reads the value, such as {@code bias} or {@code inMap.z}
 * @param variable the name of the variable alone, such as {@code inMap}
 * @param definition the expression that sets the variable, if it is the student's own variable
 */
record Named(String text, String variable, Series values, Optional<Expr> definition) {
  /**
   * Returns a component of the value while the shader runs. A student's variable is read from the
   * run itself, because other repairs may change it.
   */
  double at(Replacement.Visit visit, int component, double otherwise) {
    Optional<Series> current =
        definition.isEmpty() ? Optional.of(values) : visit.recording().of(definition.orElseThrow());
    return current.isPresent() && current.orElseThrow().has(visit.sample(), visit.index())
        ? visit.of(current.orElseThrow(), component)
        : otherwise;
  }

  /** Returns a replacement that reads this value. */
  Replacement usedBy(Replacement.Formula formula) {
    return new Replacement(definition.stream().toList(), formula);
  }

  /** Returns the solution's inputs, and the variables that the student sets before a line. */
  static List<Named> in(Run answer, Target target, int line) {
    return Stream.concat(target.inputs().stream(), definedIn(answer, line)).toList();
  }

  /** Returns the student's variables that are set before a line, each with its last value. */
  static Stream<Named> definedIn(Run answer, int line) {
    Map<String, Named> last = new LinkedHashMap<>();
    for (Site site : answer.ownSites()) {
      Statement statement = site.statement;
      if (site.isRoot() && site.line() < line) {
        statement
            .variable
            .filter(
                variable ->
                    variable.name().equals(statement.name)
                        && answer.outline().definitions(variable).size() == 1)
            .ifPresent(
                variable ->
                    last.put(
                        statement.name,
                        new Named(
                            statement.name,
                            statement.name,
                            answer.of(site),
                            Optional.of(site.expr))));
      }
    }
    return last.values().stream();
  }

  /** Returns the parameters of a function that the student wrote. Each call is one visit. */
  static Stream<Named> parametersOf(UserFunction function, Run answer) {
    return function.parameters().stream()
        .filter(parameter -> !answer.outline().isGiven(parameter))
        .flatMap(
            parameter -> {
              List<Series> calls =
                  answer.outline().definitions(parameter).stream()
                      .filter(argument -> !argument.isRoot())
                      .flatMap(argument -> answer.find(argument).stream())
                      .toList();
              return calls.isEmpty()
                  ? Stream.empty()
                  : Stream.of(
                      new Named(
                          parameter.name(),
                          parameter.name(),
                          Series.concatenate(calls),
                          Optional.empty()));
            });
  }

  String quoted() {
    return "`" + text + "`";
  }
}
