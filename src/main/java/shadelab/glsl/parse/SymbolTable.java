package shadelab.glsl.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.UserFunction;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Diagnostics;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.StudentLines;
import shadelab.glsl.preprocess.Token;

/**
 * The symbol table, which maps each name to its declaration. The table is a stack of scopes, and a
 * name in an inner scope hides the same name in an outer scope.
 */
final class SymbolTable {
  private final Diagnostics diagnostics;
  private final StudentLines student;
  private final Deque<Map<String, Symbol>> scopes =
      new ArrayDeque<>(List.of(new LinkedHashMap<>()));

  /**
   * The position of each name's last declaration in a closed scope of the current function. This
   * helps to explain the error when a name is used outside its scope.
   */
  private final Map<String, Position> outOfScope = new HashMap<>();

  /**
   * The thing that a name refers to: a variable, a struct type or a set of overloaded functions.
   */
  sealed interface Symbol {
    Position at();
  }

  record VariableSymbol(Variable variable) implements Symbol {
    @Override
    public Position at() {
      return variable.at();
    }
  }

  record StructSymbol(Type type, @Override Position at) implements Symbol {}

  record FunctionSymbol(List<UserFunction> overloads, @Override Position at) implements Symbol {}

  SymbolTable(Diagnostics diagnostics, StudentLines student) {
    this.student = student;
    this.diagnostics = diagnostics;
  }

  <T> T inNewScope(Supplier<T> parser) {
    scopes.push(new LinkedHashMap<>());
    try {
      return parser.get();
    } finally {
      scopes.pop().forEach((name, symbol) -> outOfScope.put(name, symbol.at()));
      if (isGlobal()) {
        outOfScope.clear();
      }
    }
  }

  Optional<Position> outOfScope(String name) {
    return Optional.ofNullable(outOfScope.get(name));
  }

  boolean isGlobal() {
    return scopes.size() == 1;
  }

  boolean isGlobal(Variable variable) {
    return new VariableSymbol(variable).equals(scopes.getLast().get(variable.name()));
  }

  Optional<Symbol> find(String name) {
    for (Map<String, Symbol> scope : scopes) {
      if (scope.containsKey(name)) {
        return Optional.of(scope.get(name));
      }
    }
    return Optional.empty();
  }

  /** Looks up a name in the innermost scope only, whereas {@link #find} searches all scopes. */
  Optional<Symbol> findInCurrentScope(String name) {
    return Optional.ofNullable(scopes.element().get(name));
  }

  void declare(String name, Symbol symbol) {
    Symbol old = scopes.element().put(name, symbol);
    if (old != null && !reportTakenFromLesson(name, old.at(), symbol.at())) {
      diagnostics.error(
          symbol.at(),
          "`"
              + name
              + "` is already declared on line "
              + old.at().line()
              + (old instanceof VariableSymbol && symbol instanceof VariableSymbol && !isGlobal()
                  ? "; choose another name for this variable, or leave out the type to change the"
                      + " first"
                  : ""));
    }
  }

  /**
   * Reports a student's declaration of a name that a lesson's line also needs. Returns false if the
   * two positions are not in the student's code and in the lesson's code.
   */
  boolean reportTakenFromLesson(String name, Position declared, Position needed) {
    boolean taken = student.contains(declared) && student.isLessons(needed);
    if (taken) {
      diagnostics.error(
          declared,
          "the lesson's line "
              + needed.line()
              + " needs the name `"
              + name
              + "` for something else; choose another name here");
    }
    return taken;
  }

  /** Returns whether the shader declares a function with a name, even if a variable hides it. */
  boolean hasFunction(String name) {
    return scopes.getLast().get(name) instanceof FunctionSymbol;
  }

  /**
   * Returns the modifiable list of a function's overloads, and creates the list if necessary.
   * Functions always belong to the global scope, wherever they are declared.
   */
  List<UserFunction> overloads(Token name) {
    Symbol old = scopes.getLast().get(name.text());
    if (old instanceof FunctionSymbol functions) {
      return functions.overloads();
    }
    if (old != null && !reportTakenFromLesson(name.text(), old.at(), name.at())) {
      diagnostics.error(
          name.at(), name.quoted() + " is already declared on line " + old.at().line());
    }
    FunctionSymbol created = new FunctionSymbol(new ArrayList<>(), name.at());
    scopes.getLast().put(name.text(), created);
    return created.overloads();
  }

  /** Returns the variables that are in scope, starting with the innermost scope. */
  Stream<Variable> variables() {
    return scopes.stream()
        .flatMap(scope -> scope.values().stream())
        .flatMap(
            symbol ->
                symbol instanceof VariableSymbol found
                    ? Stream.of(found.variable())
                    : Stream.empty());
  }

  /** Returns the names of all symbols of one kind, starting with the innermost scope. */
  Stream<String> names(Class<? extends Symbol> kind) {
    return scopes.stream()
        .flatMap(scope -> scope.entrySet().stream())
        .filter(entry -> kind.isInstance(entry.getValue()))
        .map(Map.Entry::getKey);
  }
}
