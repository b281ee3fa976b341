package shadelab.lesson.exercise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import shadelab.glsl.ast.AstNode;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.UserFunction;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.lesson.task.Exercise;
import shadelab.lesson.task.StudentRegions;
import shadelab.scene.ShaderFile;

/**
 * Generates the mutants of a shader. A mutant is a copy of the shader with one small change in the
 * student's lines, which resembles an error that a student could make.
 */
public final class Mutants {
  private Mutants() {}

  /**
   * One mutant, which always compiles.
   *
   * @param line the line on which the change starts, counted from 1
   * @param original the code that was replaced
   * @param replacement the code that replaced it, which is empty if the code was removed
   * @param description the kind of change, as a phrase such as "`normalize` is missing"
   */
  public record Mutant(
      ShaderFile shader, int line, String original, String replacement, String description) {
    /** Returns the whole text of the changed shader. */
    public String text() {
      return shader.source();
    }

    /** Returns the line on which the change starts, without its indentation. */
    public String changedLine() {
      return text().split("\n", -1)[line - 1].strip();
    }
  }

  public static List<Mutant> of(Exercise exercise) {
    return of(exercise.solution(), Map.of());
  }

  public static List<Mutant> of(String text, ShaderStage stage) {
    return of(new ShaderFile(Path.of("shader"), "shader", text, stage), Map.of());
  }

  /**
   * Returns the mutants in the order of their changes in the text. If the shader has no marked
   * lines, then every line is mutated. A shader that does not compile has no mutants.
   *
   * @param uniforms the components of uniforms, by name. Each of these uniforms also gets a mutant
   *     in which a constant replaces the uniform
   */
  public static List<Mutant> of(ShaderFile shader, Map<String, List<Double>> uniforms) {
    if (!shader.isValid()) {
      return List.of();
    }
    String source = shader.source();
    List<StudentRegions.Region> regions = StudentRegions.in(source).regions();
    Mutations mutations = new Mutations(source, shader.unit(), uniforms);
    Set<List<String>> seen = new HashSet<>(Set.of(StudentRegions.tokensOf(source)));
    return nodes(shader.unit()).stream()
        .flatMap(node -> mutations.of(node).stream())
        .filter(edit -> regions.isEmpty() || regions.stream().anyMatch(edit::isInside))
        .sorted(Comparator.comparingInt(Mutations.Edit::from))
        .filter(edit -> seen.add(StudentRegions.tokensOf(edit.applyTo(source))))
        .map(
            edit ->
                new Mutant(
                    shader.withSource(edit.applyTo(source)),
                    1 + (int) source.chars().limit(edit.from()).filter(c -> c == '\n').count(),
                    source.substring(edit.from(), edit.to()),
                    edit.replacement(),
                    edit.description()))
        .filter(mutant -> mutant.shader().isValid())
        .toList();
  }

  /** Returns the nodes of all the code that can run, including the functions that it calls. */
  private static List<AstNode> nodes(TranslationUnit unit) {
    List<AstNode> nodes = new ArrayList<>();
    Set<UserFunction> entered = new HashSet<>();
    unit.body().walk(nodes::add);
    unit.main().body().ifPresent(body -> body.walk(nodes::add));
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Expr.Call call && entered.add(call.function())) {
        call.function().body().ifPresent(body -> body.walk(nodes::add));
      }
    }
    return nodes;
  }
}
