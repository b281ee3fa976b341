package shadelab.glsl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import shadelab.glsl.text.Diagnostic;
import shadelab.glsl.tree.Leaf;
import shadelab.glsl.tree.TranslationUnit;
import shadelab.glsl.tree.Type;
import shadelab.glsl.tree.Variable;
import shadelab.support.Words;

/** Checks that a vertex shader and a fragment shader fit each other. */
public final class Linker {
  /** The fragment shader's inputs that the rasterizer fills in. */
  private static final Set<String> FROM_RASTERIZER =
      Set.of("gl_FragCoord", "gl_FrontFacing", "gl_PointCoord", "gl_PrimitiveID");

  private Linker() {}

  public static boolean isFromRasterizer(Leaf input) {
    return FROM_RASTERIZER.contains(input.variable().name());
  }

  /** The output that feeds an input: the one with its name, or else the one at its location. */
  public static Optional<Leaf> outputFor(Leaf input, TranslationUnit vertex) {
    List<Leaf> outputs = vertex.leaves(Variable.Storage.OUTPUT);
    int location = input.variable().link().location();
    return outputs.stream()
        .filter(output -> output.linkName().equals(input.linkName()))
        .findFirst()
        .or(
            () ->
                outputs.stream()
                    .filter(
                        output ->
                            location >= 0
                                && output.variable().link().location() == location
                                && output.path().equals(input.path()))
                    .findFirst());
  }

  /**
   * Messages about places in the fragment shader. {@code supplied} are the inputs that the scene
   * fills in.
   */
  public static List<Diagnostic> check(
      TranslationUnit vertex, TranslationUnit fragment, Predicate<Leaf> supplied) {
    List<Diagnostic> found = new ArrayList<>();
    for (Leaf input : fragment.leaves(Variable.Storage.INPUT)) {
      Optional<Leaf> output = outputFor(input, vertex);
      String name = "`" + input.label() + "`";
      if (output.isEmpty()) {
        if (!input.variable().isBuiltIn()
            && !supplied.test(input)
            && fragment.used().contains(input.variable())) {
          List<String> known =
              vertex.leaves(Variable.Storage.OUTPUT).stream().map(Leaf::linkName).toList();
          found.add(
              error(
                  input,
                  "the vertex shader has no output "
                      + name
                      + Words.nearest(input.linkName(), known)
                          .map(near -> "; did you mean `" + near + "`?")
                          .orElse("; declare it there too, and set it")));
        }
      } else if (!output.orElseThrow().type().equals(input.type())) {
        found.add(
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
        found.add(
            new Diagnostic(
                Diagnostic.Severity.WARNING,
                input.at(),
                "the vertex shader never sets " + name + ", so it is 0"));
      }
    }
    Map<String, Type> theirs = new HashMap<>();
    vertex
        .leaves(Variable.Storage.UNIFORM)
        .forEach(uniform -> theirs.put(uniform.key(), uniform.type()));
    for (Leaf uniform : fragment.leaves(Variable.Storage.UNIFORM)) {
      Type other = theirs.getOrDefault(uniform.key(), uniform.type());
      if (!other.equals(uniform.type())) {
        found.add(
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
    return found;
  }

  private static Diagnostic error(Leaf blamed, String message) {
    return new Diagnostic(Diagnostic.Severity.ERROR, blamed.at(), message);
  }
}
