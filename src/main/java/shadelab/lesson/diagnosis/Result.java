package shadelab.lesson.diagnosis;

import java.util.List;
import java.util.Optional;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.TranslationUnit;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.ShaderStage;

/**
 * A value that leaves the student's lines, with the same value in the solution. The given code
 * reads that value, or the value is an output of the shader. So the value must be the same in both
 * shaders, whatever the student's lines look like.
 */
record Result(Site yours, Site target) {
  /**
   * Returns the results that differ from the solution's results, in the order that they are used.
   */
  static List<Result> wrongIn(Run answer, Run solution) {
    List<Site> expected = exits(solution);
    List<Site> actual = exits(answer);
    return actual.stream()
        .flatMap(
            site ->
                expected.stream()
                    .filter(other -> correspond(site, answer, other, solution))
                    .skip(
                        actual.subList(0, actual.indexOf(site)).stream()
                            .filter(other -> correspond(site, answer, other, answer))
                            .count())
                    .limit(1)
                    .map(other -> new Result(site, other)))
        .filter(result -> !Values.equal(answer.of(result.yours), solution.of(result.target)))
        .toList();
  }

  /** Returns the student's name for the value, which is a variable or a function. */
  String name() {
    return nameOf(yours);
  }

  String subject() {
    return (yours.expr instanceof Expr.Call ? "the result of `" : "`") + name() + "`";
  }

  private static List<Site> exits(Run run) {
    Outline outline = run.outline();
    List<Site> outputs =
        run.ownSites().stream().filter(site -> site.isRoot() && output(site).isPresent()).toList();
    return run.sites()
        .filter(
            site ->
                outline.readsOwnResult(site)
                    // Only the last assignment to an output must agree.
                    || (outputs.contains(site)
                        && outputs.subList(outputs.indexOf(site) + 1, outputs.size()).stream()
                            .noneMatch(later -> output(later).equals(output(site)))))
        .toList();
  }

  private static Optional<Variable> output(Site site) {
    return site.statement.variable.filter(
        variable -> variable.storage() == Variable.Storage.OUTPUT);
  }

  private static boolean correspond(Site one, Run answer, Site other, Run solution) {
    return (nameOf(one).equals(nameOf(other))
            || (isColour(one, answer) && isColour(other, solution)))
        && one.expr.type().equals(other.expr.type());
  }

  /** The colour output may have any name. */
  private static boolean isColour(Site site, Run run) {
    TranslationUnit unit = run.outline().file().unit();
    return unit.stage() == ShaderStage.FRAGMENT
        && site.isRoot()
        && output(site).isPresent()
        && output(site).equals(unit.colorOutput());
  }

  private static String nameOf(Site site) {
    if (site.isRoot() && output(site).isPresent() && site.variable().isEmpty()) {
      return site.statement.name;
    }
    return site.expr instanceof Expr.Call call ? call.function().name() : site.text;
  }
}
