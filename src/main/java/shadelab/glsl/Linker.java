package shadelab.glsl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import shadelab.base.Words;
import shadelab.glsl.ast.Leaf;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Diagnostic;

/** Checks that a vertex shader and a fragment shader agree about the variables that they share. */
public final class Linker {
  private Linker() {}

  /**
   * Finds the vertex shader's output that supplies a fragment shader's input. Matches by name
   * first, and then by {@code layout(location = …)}.
   */
  public static Optional<Leaf> outputFor(Leaf input, List<Leaf> outputs) {
    int location = input.variable().linkage().location();
    return outputs.stream()
        .filter(output -> output.linkName().equals(input.linkName()))
        .findFirst()
        .or(
            () ->
                outputs.stream()
                    .filter(
                        output ->
                            location >= 0
                                && output.variable().linkage().location() == location
                                && output.path().equals(input.path()))
                    .findFirst());
  }

  /**
   * Returns the link errors and warnings. Each diagnostic has a position in the fragment shader,
   * and maps to the variable that is declared at that position.
   */
  public static Map<Diagnostic, Leaf> check(TranslationUnit vertex, TranslationUnit fragment) {
    Map<Diagnostic, Leaf> diagnostics = new LinkedHashMap<>();
    List<Leaf> outputs = vertex.leaves(Variable.Storage.OUTPUT);
    BiConsumer<Leaf, Diagnostic> report = (leaf, message) -> diagnostics.put(message, leaf);
    for (Leaf input : fragment.leaves(Variable.Storage.INPUT)) {
      Optional<Leaf> output = outputFor(input, outputs);
      String name = "`" + input.label() + "`";
      if (output.isEmpty()) {
        if (!input.variable().isBuiltIn() && fragment.used().contains(input.variable())) {

          List<String> known = outputs.stream().map(Leaf::linkName).toList();
          report.accept(
              input,
              error(
                  input,
                  "the vertex shader has no output "
                      + name
                      + Words.nearest(input.linkName(), known)
                          .map(near -> "; did you mean `" + near + "`?")
                          .orElse("; declare it there too, and set it")));
        }
      } else if (!output.orElseThrow().type().equals(input.type())) {
        report.accept(
            input,
            error(
                input,
                name
                    + " is "
                    + input.type().withArticle()
                    + " here, but "
                    + output.orElseThrow().type().withArticle()
                    + " in the vertex shader"));
      } else if (!vertex.effects().assigned().contains(output.orElseThrow().variable())
          && fragment.used().contains(input.variable())) {
        report.accept(
            input,
            new Diagnostic(
                Diagnostic.Severity.WARNING,
                input.at(),
                neverSet(name, output.orElseThrow().variable(), vertex)));
      }
    }
    Map<String, Type> vertexUniformTypes = new HashMap<>();
    vertex
        .leaves(Variable.Storage.UNIFORM)
        .forEach(uniform -> vertexUniformTypes.put(uniform.key(), uniform.type()));
    for (Leaf uniform : fragment.leaves(Variable.Storage.UNIFORM)) {
      Type other = vertexUniformTypes.getOrDefault(uniform.key(), uniform.type());
      if (!other.equals(uniform.type())) {
        report.accept(
            uniform,
            error(
                uniform,
                "the uniform `"
                    + uniform.label()
                    + "` is "
                    + uniform.type().withArticle()
                    + " here, but "
                    + other.withArticle()
                    + " in the vertex shader"));
      }
    }
    return diagnostics;
  }

  /** Explains an output that is never set, and points out a local variable with the same name. */
  private static String neverSet(String name, Variable output, TranslationUnit vertex) {
    return vertex.variables().stream()
        .filter(
            local ->
                local.storage() == Variable.Storage.PLAIN && local.name().equals(output.name()))
        .findFirst()
        .map(
            local ->
                name
                    + " is 0 here, because line "
                    + local.at().line()
                    + " of the vertex shader declares a new variable with this name, and does not"
                    + " set the output")
        .orElse("the vertex shader never sets " + name + ", so it is 0");
  }

  private static Diagnostic error(Leaf leaf, String message) {
    return new Diagnostic(Diagnostic.Severity.ERROR, leaf.at(), message);
  }
}
