package shadelab.lesson.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.debug.Series;

/**
 * Sorts the values of an answer into those that the solution also has, and those that it does not
 * have. A value that the solution has is <em>matched</em>. The code that computes a matched value
 * is probably right, whatever form that code has.
 */
final class Suspects {
  private final Run answer;
  private final Target target;
  private final Map<Site, Boolean> matched = new HashMap<>();
  private final Map<Site, Boolean> clearing = new HashMap<>();
  private final Map<Site, Boolean> afterUnmatchedLine = new HashMap<>();

  private final Map<Site, Boolean> calculatedWhole = new HashMap<>();
  private final Map<Statement, Boolean> differing = new HashMap<>();
  private final Map<Question, Boolean> doubts = new HashMap<>();

  private record Question(Site site, boolean needsMore) {}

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
    return matched.computeIfAbsent(site, this::findMatch);
  }

  private boolean findMatch(Site site) {
    if (site.isNumber() || !answer.has(site)) {
      return true;
    }
    Series values = answer.of(site);
    if (site.type().base() == Scalar.BOOL) {
      return target.hasTest(values);
    }
    if (site.isDefinition() && site.variable().isEmpty() && Values.isTrivial(values)) {
      return false;
    }
    boolean isTotal = site.isRoot() && site.statement.isRunningTotal();
    return isTotal ? target.hasTotal(values) : target.has(values);
  }

  /** Returns the student's computed values that are suspect and unmatched. */
  List<Site> unmatched() {
    return answer.ownSites().stream()
        .filter(site -> contains(site) && isUnmatchedCode(site))
        .toList();
  }

  /** Returns whether a statement sets a variable that has other values in the solution. */
  boolean differsFromNamesake(Statement statement) {
    return differing.computeIfAbsent(statement, this::hasOtherValuesThanNamesake);
  }

  private boolean hasOtherValuesThanNamesake(Statement statement) {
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
   * Returns whether a wrong value at a site may come from another line. It may, unless every
   * variable that the statement uses, and every condition of its function, is known to be right.
   *
   * @param needsMore whether the right value needs an input that the answer never reads. A partial
   *     sum or product is then in doubt too, because that input may belong in it
   */
  boolean mayBeCausedElsewhere(Site site, boolean needsMore) {
    return doubts.computeIfAbsent(
        new Question(site, needsMore), unused -> isInDoubt(site, needsMore));
  }

  private boolean isInDoubt(Site site, boolean needsMore) {
    Statement statement = site.statement;
    boolean readsDoubtfulTotal =
        readsOwnVariable(site)
            || site.subtree()
                .anyMatch(
                    part ->
                        readsOwnVariable(part)
                            && !part.variable().equals(statement.variable)
                            && !isMatched(part));
    // A starting value is not wrong just because the line that should change it is missing.
    boolean isStartingValue =
        site.isDefinition()
            && site.isNumber()
            && (isSetSeveralTimes(statement.variable.orElseThrow())
                || target.namesake(statement).isEmpty());
    Set<Site> used =
        answer
            .outline()
            .slice(
                List.of(statement.root()),
                other -> other.statement != statement && isKnownRight(other, needsMore));
    Stream<Site> conditions =
        answer
            .outline()
            .ownStatements()
            .filter(
                other ->
                    other.isCondition()
                        && !statement.isCondition()
                        && other.function.equals(statement.function))
            .map(Statement::root);
    return readsDoubtfulTotal
        || isStartingValue
        || Stream.concat(used.stream(), conditions)
            .anyMatch(other -> isOtherLine(other, site) && !isKnownRight(other, needsMore));
  }

  private boolean isKnownRight(Site site, boolean needsMore) {
    if (!site.isRoot() || !answer.outline().isOwn(site) || !answer.has(site) || !isMatched(site)) {
      return false;
    }
    Series values = answer.of(site);
    if (site.isNumber()) {
      // This is the starting value of a counter or a total, or a named constant.
      return site.statement.variable.filter(this::isSetSeveralTimes).isPresent()
          || (target.has(values) && Values.anyNumber(values) % 1 != 0);
    }
    return site.statement.isCondition()
        || site.type().base() != Scalar.FLOAT
        || isCalculatedWhole(site)
        || (!needsMore && target.calculates(values));
  }

  /** Returns whether the solution calculates a site's value exactly as it is. */
  boolean isCalculatedWhole(Site site) {
    return calculatedWhole.computeIfAbsent(
        site, unused -> answer.find(site).filter(target::calculatesWhole).isPresent());
  }

  private boolean isSetSeveralTimes(Variable variable) {
    return answer.outline().definitions(variable).stream().filter(answer.outline()::isOwn).count()
        > 1;
  }

  /** Returns whether a site only reads a variable that the student sets in several places. */
  boolean readsOwnVariable(Site site) {
    boolean isConversion = site.expr instanceof Expr.Construct && site.children.size() == 1;
    return isConversion
        ? readsOwnVariable(site.child(0))
        : site.variable().filter(this::isSetSeveralTimes).isPresent();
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
                .anyMatch(
                    other ->
                        isOtherLine(other, site)
                            && (!isMatched(other) || differsFromNamesake(other.statement))));
  }

  private boolean isOtherLine(Site other, Site from) {
    return other.isRoot()
        && other.statement != from.statement
        && other.line() != from.line()
        && answer.outline().isOwn(other);
  }

  private boolean isUnmatchedCode(Site site) {
    return site.variable().isEmpty() && !isMatched(site);
  }

  private boolean clearsItsSources(Site site) {
    return clearing.computeIfAbsent(site, this::isSurelyMatched);
  }

  private boolean isSurelyMatched(Site site) {
    return answer.outline().isOwn(site)
        && site.variable().isEmpty()
        && answer.has(site)
        && isMatched(site)
        && !Values.isConstant(answer.of(site))
        && !target.isInput(answer.of(site))
        && target.hasEverywhere(answer.of(site))
        && !(site.isRoot()
            && (site.statement.role != Statement.Role.DEFINITION
                || differsFromNamesake(site.statement)));
  }
}
