package shadelab.glsl.parse;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import shadelab.base.Words;
import shadelab.glsl.ast.SideEffects;
import shadelab.glsl.ast.Stmt;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.UserFunction;
import shadelab.glsl.ast.Variable;

/**
 * Warns about a local variable that hides another variable by accident. Hiding is legal, and
 * correct shaders often do it. So a warning also needs a sign that the author meant the hidden
 * variable, such as an output that is never set.
 */
final class HiddenVariables {
  private final ParserContext context;
  private final Set<Variable> assigned = new HashSet<>();
  private final Set<Variable> reported = new HashSet<>();

  private HiddenVariables(ParserContext context) {
    this.context = context;
  }

  /** Gives the warnings, and returns the hidden variables that the warnings name. */
  static Set<Variable> check(ParserContext context, List<UserFunction> functions, Stmt code) {
    HiddenVariables checker = new HiddenVariables(context);
    checker.assigned.addAll(SideEffects.of(code).assigned());
    functions.forEach(checker::checkLocals);
    return checker.reported;
  }

  private void checkLocals(UserFunction function) {
    function
        .body()
        .ifPresent(
            body ->
                body.walk(
                    node -> {
                      if (node instanceof Stmt.Declare local) {
                        Optional.ofNullable(context.hidden.get(local.variable()))
                            .ifPresent(outer -> checkLocal(local, outer, function));
                      }
                    }));
  }

  private void checkLocal(Stmt.Declare declaration, Variable outer, UserFunction function) {
    Variable local = declaration.variable();
    boolean hasValue = declaration.initializer().isPresent();
    boolean sameType = local.type().equals(outer.type());
    boolean valueIsLost = sameType && hasValue && !context.used.contains(local);
    String name = "`" + local.name() + "`";
    if (outer.storage().isWritable()) {
      boolean isOutput =
          outer.storage() == Variable.Storage.OUTPUT || outer.storage().isCopiedBack();
      // A function that returns a value may well use the name of an output for its result.
      boolean couldSet =
          function.returnType() == Type.Special.VOID || outer.storage().isCopiedBack();
      if (valueIsLost || (isOutput && couldSet && !assigned.contains(outer))) {
        warn(
            local,
            outer,
            isOutput ? "output" : "variable",
            (hasValue ? "leave out the type `" + local.type() + "`" : "remove this declaration")
                + " to set the "
                + name
                + " of line "
                + outer.at().line());
      }
    } else if (outer.storage() == Variable.Storage.UNIFORM
        || outer.storage() == Variable.Storage.INPUT) {
      String kind = Words.key(outer.storage());
      boolean neverSet = !hasValue && !assigned.contains(local) && context.used.contains(local);
      boolean replacesInput = context.student.contains(local.at()) && !context.used.contains(outer);
      if (valueIsLost) {
        warn(
            local,
            outer,
            kind,
            "a shader cannot change the " + kind + ", so choose another name and use that name");
      } else if (neverSet || replacesInput) {
        warn(
            local,
            outer,
            kind,
            "remove this declaration to use the " + kind + ", or choose another name");
      }
    }
  }

  private void warn(Variable local, Variable outer, String kind, String advice) {
    reported.add(outer);
    context.diagnostics.warn(
        local.at(),
        "this declares a new variable `"
            + local.name()
            + "`, which hides the "
            + kind
            + " on line "
            + outer.at().line()
            + "; "
            + advice);
  }
}
