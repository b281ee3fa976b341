package shadelab.inspect.pixel;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.debug.Trace;
import shadelab.glsl.lower.Probe;
import shadelab.glsl.preprocess.Position;

/**
 * Finds the variable that a step of a trace sets. A step has only the variable's name, and
 * variables in different scopes can have the same name.
 */
final class VariableWrites {
  private final Map<Write, Variable> variables = new HashMap<>();

  private record Write(Position at, String name) {}

  VariableWrites(TranslationUnit unit) {
    unit.variables().forEach(variable -> add(variable.at(), variable));
    for (Expr expression : unit.spans().keySet()) {
      if (expression instanceof Expr.Assign assign) {
        assign.target().rootVariable().ifPresent(variable -> add(assign.at(), variable));
      } else if (expression instanceof Expr.Call || expression instanceof Expr.BuiltInCall) {
        // A call sets the variables that it receives as out parameters.
        expression.children().stream()
            .flatMap(argument -> argument.rootVariable().stream())
            .forEach(variable -> add(expression.at(), variable));
      }
    }
  }

  /** Returns the variable whose new value a step holds. */
  Optional<Variable> variableOf(Trace.Step step) {
    Probe probe = step.probe();
    return Optional.ofNullable(variables.get(new Write(probe.at(), probe.name())))
        .filter(variable -> probe.event() != Probe.Event.CALLED);
  }

  private void add(Position at, Variable variable) {
    variables.put(new Write(at, variable.name()), variable);
  }
}
