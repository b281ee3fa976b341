package shadelab.lesson.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Scalar;

/**
 * Sorts the values of an answer into those that the solution also has, and those that it does not
 * have. A value that the solution has is <em>matched</em>. The code that computes a matched value
 * is probably right, whatever form that code has.
 */
final class Suspects {
  private final Run answer;
  private final Target target;
  private final Map<Site, Boolean> matched = new HashMap<>();
  private final Map<Site, Boolean> afterUnmatchedLine = new HashMap<>();

  /** The sites that lead to the result without passing through a matched value. */
  private final Set<Site> suspects;

  Suspects(Run answer, Target target) {
    this.answer = answer;
    this.target = target;
    suspects = answer.outline().slice(answer.outline().ends(), this::clearsItsSources);
  }

  boolean contains(Site site) {
    return suspects.contains(site);
  }

  /** Returns whether the solution has a site's value. A number as written counts as matched. */
  boolean isMatched(Site site) {
    return matched.computeIfAbsent(
        site,
        unused ->
            site.isNumber()
                || answer
                    .find(site)
                    .map(
                        values ->
                            site.type().base() == Scalar.BOOL ? target.hasTest(values) : site.isRoot() && site.statement.isRunningTotal() ? target.hasTotal(values) : target.has(values))
                    .orElse(true));
  }

  /** Returns the student's computed values that are suspect and unmatched. */
  List<Site> unmatched() {
    return answer.ownSites().stream()
        .filter(site -> contains(site) && isUnmatchedCode(site))
        .toList();
  }

  /** Returns whether a statement sets a variable that has other values in the solution. */
  boolean differsFromNamesake(Statement statement) {
    return answer.has(statement.root())
        && target
            .namesake(statement)
            .filter(other -> !Values.occursIn(answer.of(statement.root()), target.run().of(other)))
            .isPresent();
  }

  /** Returns the number of unmatched values that a site computes. */
  long unmatchedInside(Site site) {
    return site.subtree().filter(this::isUnmatchedCode).count();
  }

  /**
   * Returns whether a wrong value at a site may come from another line. It may, if the site depends
   * on an unmatched value of another line, or if the function has an unmatched condition there.
   */
  boolean mayBeCausedElsewhere(Site site) {
    return readsUnmatchedLine(site.statement.root())
        || readsOwnVariable(site)
        || (!site.statement.isCondition()
            && answer
                .outline()
                .ownStatements()
                .filter(
                    other -> other.isCondition() && other.function.equals(site.statement.function))
                .anyMatch(other -> isUnmatchedLine(other.root(), site)));
  }

  /** Returns whether a site only reads a variable that the student sets in several places. */
  boolean readsOwnVariable(Site site) {
    return site.expr instanceof Expr.Construct && site.children.size() == 1
        ? readsOwnVariable(site.child(0))
        : site.variable()
            .filter(
                variable ->
                    answer.outline().definitions(variable).stream()
                            .filter(answer.outline()::isOwn)
                            .count()
                        > 1)
            .isPresent();
  }

  /** Returns whether a site depends on an unmatched value that another line computes. */
  boolean readsUnmatchedLine(Site site) {
    return afterUnmatchedLine.computeIfAbsent(
        site,
        unused ->
            answer
                .outline()
                .slice(List.of(site), other -> other != site && clearsItsSources(other))
                .stream()
                .anyMatch(other -> isUnmatchedLine(other, site)));
  }

  private boolean isUnmatchedLine(Site other, Site from) {
    return other.isRoot()
        && other.statement != from.statement
        && other.line() != from.line()
        && answer.outline().isOwn(other)
        && !isMatched(other);
  }

  private boolean isUnmatchedCode(Site site) {
    return site.variable().isEmpty() && !isMatched(site);
  }

  private boolean clearsItsSources(Site site) {
    return answer.outline().isOwn(site)
        && site.variable().isEmpty()
        && answer.has(site)
        && isMatched(site)
        && !Values.isConstant(answer.of(site))
        && !(site.isRoot()
            && (site.statement.role != Statement.Role.DEFINITION
                || differsFromNamesake(site.statement)));
  }
}
