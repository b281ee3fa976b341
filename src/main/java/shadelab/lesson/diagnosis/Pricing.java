package shadelab.lesson.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.debug.Series;

/**
 * Gives each repair a cost, before the repair is tried. Several repairs often make an answer right,
 * and the costs keep the blame away from the lines that are right. A repair costs more if it
 * changes a value that the solution also has, and less if it produces such a value.
 *
 * <p>The unit is arbitrary. A common slip costs about 2, as {@link Edit.Kind} lists. The amounts
 * were tuned on wrong answers such as those in {@code DiagnosisTest}.
 */
final class Pricing {
  /** The extra cost of a repair that may hide an error on another line, and so names no line. */
  static final double UNCERTAIN = 20;

  /** The repair changes code that is probably right. */
  private static final double NOT_SUSPECT = 2.5;

  /** The repair would only compensate for a strange value on an earlier line. */
  private static final double AFTER_UNMATCHED_LINE = 2;

  private static final double NO_EVIDENCE = 1.5;

  /** If a parameter of the student's own function is wrong, the argument is the likelier cause. */
  private static final double BEHIND_ARGUMENT = 0.5;

  /** This makes the smallest expression that can be replaced the cheapest. */
  private static final double PER_UNMATCHED_VALUE = 0.45;

  private static final double SAME_NAME = -0.4;

  /** The repair makes a variable equal to a variable of the solution that has another name. */
  private static final double SAME_ROLE = -0.1;

  /** Decides between equal costs. It is far smaller than every other amount. */
  private static final double PER_POSITION = 1e-4;

  private static final double SWAMPED = 0.01;

  private final Run answer;
  private final Target target;
  private final Suspects suspects;
  private final List<Site> sites;
  private final Map<Site, Boolean> needsUnreadInput = new HashMap<>();
  private final Map<Statement, Boolean> rightDefinitions = new HashMap<>();

  Pricing(Run answer, Target target, Suspects suspects) {
    this.answer = answer;
    this.target = target;
    this.suspects = suspects;
    sites = answer.ownSites();
  }

  /**
   * Prices an edit, or returns nothing if the edit is not worth trying.
   *
   * @param changed the site's values after the edit
   */
  Optional<Repair> of(Site site, Edit edit, Series changed) {
    boolean known =
        site.type().base() == Scalar.BOOL ? target.hasTest(changed) : target.has(changed);
    if ((!known && (!isWorthGuessing(site, edit) || cancelsLaterCode(site, edit)))
        || swampsTheValue(site, edit, changed)
        // A special case that covers every point is not a special case.
        || (edit.kind() == Edit.Kind.MISSING_CASE && Values.isConstant(changed))) {
      return Optional.empty();
    }
    Repair.Evidence evidence =
        !known
            ? Repair.Evidence.NONE
            : equalsNamesake(site, changed)
                ? Repair.Evidence.SAME_NAME
                : isSimpleRule(site, edit, changed)
                    ? Repair.Evidence.SIMPLE_RULE
                    : Repair.Evidence.KNOWN_VALUE;
    double cost =
        ofPlace(site, edit.kind())
            + (!known && !isBeyondEvidence(site, edit) ? NO_EVIDENCE : 0)
            + (edit.kind().describesValue() && suspects.readsUnmatchedLine(site)
                ? AFTER_UNMATCHED_LINE
                : 0)
            + (evidence == Repair.Evidence.SAME_NAME ? SAME_NAME : 0)
            + (known && playsRoleOfVariable(site, changed) ? SAME_ROLE : 0);
    return Optional.of(
        new Repair(List.of(new Repair.Change(site, edit, Optional.empty())), cost, evidence));
  }

  /**
   * Prices the replacement of a site's values with those of a site of the solution. Returns nothing
   * if the site's statement already has a value that the solution needs.
   */
  Optional<Repair> ofUnexplained(Site site, Edit edit, Site source, Series wanted) {
    boolean sameName = equalsNamesake(site, wanted);
    Statement statement = site.statement;
    if (!sameName
        && (isSoundStep(statement)
            || (statement.isCondition() && suspects.isCalculatedWhole(statement.root())))) {
      return Optional.empty();
    }
    // The result of a test is not the correct value of a measurement that comes before the test.
    if (!sameName
        && site.type().base() == Scalar.FLOAT
        && Values.isTest(wanted)
        && !Values.isTest(answer.of(site))
        && statement.role == Statement.Role.DEFINITION
        && target.namesake(statement).isEmpty()) {
      return Optional.empty();
    }
    boolean needsMore =
        needsUnreadInput.computeIfAbsent(source, new Ingredients(answer, target)::needsUnreadInput);
    boolean isUncertain =
        suspects.mayBeCausedElsewhere(site, needsMore)
            || (needsMore && mayBeUnfinished(site, source))
            || mayAwaitLoop(site, source);
    return Optional.of(
        new Repair(
            List.of(new Repair.Change(site, edit, Optional.of(source))),
            ofPlace(site, edit.kind())
                + PER_UNMATCHED_VALUE * suspects.unmatchedInside(site)
                + (sameName ? SAME_NAME : 0)
                + (isUncertain ? UNCERTAIN : 0),
            sameName ? Repair.Evidence.SAME_NAME : Repair.Evidence.KNOWN_VALUE));
  }

  /**
   * Returns the cost of one kind of error at a site. If a slip can be corrected in several places,
   * the earliest place is preferred. For an omission the latest place is preferred, because the
   * lines before it are not yet wrong.
   */
  double ofPlace(Site site, Edit.Kind kind) {
    int position = sites.indexOf(site);
    return kind.cost
        + (!suspects.contains(site) || isRightDefinition(site.statement) ? NOT_SUSPECT : 0)
        + (readsOwnParameter(site) ? BEHIND_ARGUMENT : 0)
        + PER_POSITION * (kind.isOmission ? -position : position);
  }

  /**
   * Returns whether recorded values cannot speak for or against an edit. A number alone says
   * nothing, and a change to a running total shows only when the loop runs again.
   */
  private static boolean isBeyondEvidence(Site site, Edit edit) {
    return edit.kind() == Edit.Kind.WRONG_NUMBER
        || edit.kind() == Edit.Kind.NEEDLESS_TEST
        || (edit.kind() == Edit.Kind.WRONG_OPERATOR
            && site.isRoot()
            && site.statement.loop.isPresent());
  }

  /** Without evidence, a missing input is a reasonable guess only if the solution reads it. */
  private boolean isWorthGuessing(Site site, Edit edit) {
    return switch (edit.kind()) {
      case MISSING_INPUT, MISSING_TERM, MISCOUNTED_INPUT ->
          suspects.contains(site)
              && target.inputs().stream()
                  .anyMatch(input -> edit.inputs().contains(input.variable()));
      case MISSING_FUNCTION, MISSING_CASE -> suspects.contains(site);
      default -> true;
    };
  }

  /**
   * A term that is far larger than the student's value replaces that value, and explains nothing.
   * The same is true of another operator that makes one operand negligible.
   */
  private boolean swampsTheValue(Site site, Edit edit, Series changed) {
    if (edit.kind() == Edit.Kind.MISSING_TERM) {
      return isNegligible(answer.of(site), changed);
    }
    return edit.kind() == Edit.Kind.WRONG_OPERATOR
        && site.expr instanceof Expr.Binary product
        && product.operator() == Operator.TIMES
        && site.children.stream()
            .flatMap(operand -> answer.find(operand).stream())
            .anyMatch(operand -> isNegligible(operand, changed))
        && site.children.stream()
            .flatMap(operand -> answer.find(operand).stream())
            .anyMatch(operand -> hasSimilarLength(operand, changed));
  }

  private static boolean isNegligible(Series part, Series whole) {
    return Values.all(
        whole,
        (sample, visit) ->
            part.has(sample, visit)
                && part.length(sample, visit) < SWAMPED * whole.length(sample, visit));
  }

  private static boolean hasSimilarLength(Series part, Series whole) {
    return Values.all(
        whole,
        (sample, visit) ->
            part.has(sample, visit)
                && Math.abs(part.length(sample, visit) - whole.length(sample, visit))
                    < SWAMPED * whole.length(sample, visit));
  }

  /** Dividing by an input, only so that a later product with it has no effect, is no correction. */
  private boolean cancelsLaterCode(Site site, Edit edit) {
    return edit.undoes().isPresent()
        && sites.stream()
            .filter(
                later ->
                    later.expr instanceof Expr.Binary binary
                        && edit.undoes().equals(Optional.of(binary.operator())))
            .filter(
                later ->
                    later.children.stream()
                        .anyMatch(operand -> edit.inputs().contains(operand.text)))
            .anyMatch(
                later -> answer.outline().slice(later.children, unused -> false).contains(site));
  }

  private boolean isSimpleRule(Site site, Edit edit, Series changed) {
    return suspects.contains(site)
        && !Values.isConstant(changed)
        && (edit.kind() == Edit.Kind.NOT_NORMALIZED
            || (site.variable().isEmpty()
                && !suspects.isMatched(site)
                && !answer.computes(changed)));
  }

  private boolean playsRoleOfVariable(Site site, Series changed) {
    return site.isDefinition()
        && target.counterpart(changed).filter(this::isIntermediateVariable).isPresent();
  }

  private boolean equalsNamesake(Site site, Series changed) {
    return site.isRoot()
        && suspects.differsFromNamesake(site.statement)
        && Values.equal(changed, target.run().of(target.namesake(site.statement).orElseThrow()));
  }

  /**
   * Returns whether a variable of the student's may be a correct first step towards a value. It
   * may, if the solution has no variable for that value.
   */
  private boolean mayBeUnfinished(Site site, Site source) {
    return site.isDefinition()
        && target.namesake(site.statement).isEmpty()
        && !isIntermediateVariable(source);
  }

  /**
   * Returns whether the error may be in a loop that fails to add to a total. It may, if the wanted
   * value comes from a total, and the answer has a loop that adds nothing to the site's value.
   */
  private boolean mayAwaitLoop(Site site, Site source) {
    return site.statement.loop.isEmpty()
        && sites.stream().anyMatch(other -> other.statement.loop.isPresent())
        && usesTotal(target.run().outline(), source)
        && !usesTotal(answer.outline(), site);
  }

  private static boolean usesTotal(Outline outline, Site site) {
    return outline.slice(List.of(site), unused -> false).stream()
        .anyMatch(part -> outline.isOwn(part) && part.statement.isRunningTotal());
  }

  /** Returns whether a site defines a variable of the solution that the answer does not have. */
  private boolean isIntermediateVariable(Site source) {
    return source.isDefinition()
        && answer
            .outline()
            .ownStatements()
            .noneMatch(own -> own.name.equals(source.statement.name));
  }

  private boolean readsOwnParameter(Site site) {
    return site.variable()
        .filter(site.statement.function.parameters()::contains)
        .filter(variable -> !answer.outline().isGiven(variable))
        .isPresent();
  }

  /** Returns whether a statement stores a value that the solution calculates on its way. */
  private boolean isSoundStep(Statement statement) {
    return statement.root().isDefinition()
        && !suspects.differsFromNamesake(statement)
        && suspects.isCalculatedWhole(statement.root());
  }

  /**
   * Returns whether a statement defines a variable that the solution also has, under any name. A
   * sound step is right too if a later variable only copies it, because that copy was meant to take
   * the next step.
   */
  private boolean isRightDefinition(Statement statement) {
    Site value = statement.root();
    return rightDefinitions.computeIfAbsent(
        statement,
        unused ->
            value.isDefinition()
                && !suspects.differsFromNamesake(statement)
                && (answer.find(value).filter(target::hasVariableFor).isPresent()
                    || (isSoundStep(statement)
                        && sites.stream()
                            .anyMatch(
                                other ->
                                    other.isDefinition() && other.text.equals(statement.name)))));
  }
}
