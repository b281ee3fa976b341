package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.Job;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.debug.Replacement;
import shadelab.glsl.debug.Series;

/**
 * Lists the repairs that are worth trying on an answer, and gives each repair a cost. The costs
 * keep the blame away from lines that are right: a repair costs more if it changes a value that the
 * solution also has, and less if it produces such a value.
 */
final class Candidates {
  /** The extra cost of a repair that may hide an error on another line, and so names no line. */
  static final double UNCERTAIN = 20;

  private static final double NO_EVIDENCE = 1.5;
  private static final double NOT_SUSPECT = 2.5;
  private static final double AFTER_UNMATCHED_LINE = 2;
  private static final double SAME_NAME = -0.5;
  private static final double SAME_NAME_WITHOUT_RULE = -0.4;
  private static final double SAME_ROLE = -0.1;
  private static final double BEHIND_ARGUMENT = 0.5;
  private static final double PER_UNMATCHED_VALUE = 0.45;
  private static final double REPEATED = 0.9;

  /** Decides between equal costs. It is far smaller than every other cost. */
  private static final double PER_POSITION = 1e-4;

  /** A value in a long loop is compared in fewer samples, to reach about this many visits. */
  private static final int VISITS_COMPARED = 600;

  /** A student may write out a loop with this many iterations, such as a loop over two lights. */
  private static final int MAX_WRITTEN_OUT = 4;

  private final Run answer;
  private final Target target;
  private final Suspects suspects;
  private final List<Site> sites;
  private final List<Region> regions;
  private final List<Double> numbers;
  private final Map<Site, Boolean> needsUnreadInput = new HashMap<>();
  private final Map<Statement, Boolean> rightDefinitions = new HashMap<>();
  private final List<Repair> repairs = new ArrayList<>();

  private Candidates(Run answer, Target target, Suspects suspects) {
    this.answer = answer;
    this.target = target;
    this.suspects = suspects;
    sites = answer.ownSites();
    regions = Region.of(target, Named.in(answer, target, Integer.MAX_VALUE));
    numbers = target.numbers();
  }

  /**
   * Returns the repairs, starting with the cheapest.
   *
   * @param maxSites the largest number of sites to examine, which limits the work for a long answer
   */
  static List<Repair> of(Run answer, Target target, Suspects suspects, int maxSites) {
    Candidates all = new Candidates(answer, target, suspects);
    all.sites.stream()
        .sorted(Comparator.comparing(site -> !suspects.contains(site)))
        .limit(maxSites)
        .forEach(all::addRepairs);
    all.addRepeatedSlips();
    all.repairs.sort(Comparator.comparingDouble(Repair::cost));
    return all.repairs;
  }

  private void addRepairs(Site site) {
    Job.current().checkpoint();
    if (site.parent != null
        && site.parent.expr instanceof Expr.Assign
        && site.parent.child(0) == site) {
      return;
    }
    Series values = answer.of(site);
    List<Named> names =
        Stream.concat(
                Named.parametersOf(site.statement.function, answer),
                Named.in(answer, target, site.statement.root().line()).stream())
            .filter(
                name ->
                    !name.text().equals(site.statement.name)
                        || site.statement.role != Statement.Role.DEFINITION)
            .toList();
    CodeEdits.of(site, answer, names, numbers).forEach(edit -> add(site, edit));
    if (site.expr instanceof Expr.Call
        || site.expr instanceof Expr.BuiltInCall
        || site.expr instanceof Expr.Construct) {
      addSwappedArguments(site);
    }
    if (isStep(site)) {
      return;
    }
    if (!site.isNumber()) {
      ValueEdits.of(site, names, regions).forEach(edit -> add(site, edit));
    }
    if (!suspects.contains(site)) {
      return;
    }
    for (Site source : target.sites()) {
      Series all = target.run().of(source);
      int iterations = all.visits(Values.firstSample(all));
      if (values.visits(Values.firstSample(values)) == 1
          && iterations > 1
          && iterations <= MAX_WRITTEN_OUT) {
        IntStream.range(0, iterations)
            .forEach(visit -> addRepairsTowards(site, source, all.only(visit)));
      } else {
        addRepairsTowards(site, source, all);
      }
    }
  }

  /** Adds the repairs that give a site one of the solution's values. */
  private void addRepairsTowards(Site site, Site source, Series wanted) {
    Series values = answer.of(site);
    FittedEdits.between(values, wanted, target.inputs(), answer.recording())
        .ifPresent(edit -> add(site, edit));
    if (site.type().base() == Scalar.BOOL && Values.isTest(wanted)) {
      addUnexplained(site, source, wanted);
      addUnexplained(site, source, target.opposite(wanted));
    } else if (wanted.type().equals(site.type()) && !source.isNumber()) {
      addUnexplained(site, source, wanted);
    }
  }

  /**
   * The step of a loop, such as {@code i++}, gets few edits, because most make the loop endless.
   */
  private static boolean isStep(Site site) {
    return site.statement.root().expr instanceof Expr.Assign && site.type().base().isInteger();
  }

  private void add(Site site, Edit edit) {
    Series values = answer.of(site);
    int visits = IntStream.range(0, values.samples()).map(values::visits).sum();
    Series changed =
        edit.replacement().applyTo(values, answer.recording(), 1 + visits / VISITS_COMPARED);
    // A changed comparison can add iterations to a loop, which recorded values cannot show.
    if (Values.firstDifference(changed, values).isEmpty()) {
      return;
    }
    boolean known =
        site.type().base() == Scalar.BOOL ? target.hasTest(changed) : target.has(changed);
    if (!known && !isWorthGuessing(site, edit)) {
      return;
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
        edit.kind().cost
            + (evidence == Repair.Evidence.NONE && !isBeyondEvidence(site, edit) ? NO_EVIDENCE : 0)
            + (edit.kind().describesValue() && suspects.readsUnmatchedLine(site)
                ? AFTER_UNMATCHED_LINE
                : 0)
            + (evidence == Repair.Evidence.SAME_NAME ? SAME_NAME : 0)
            + (known && playsRoleOfVariable(site, changed) ? SAME_ROLE : 0);
    add(new Repair.Change(site, edit, Optional.empty()), cost, evidence);
  }

  /**
   * Returns whether recorded values cannot speak for or against an edit. A number alone says
   * nothing, and a change to a running total shows only when the loop runs again.
   */
  private static boolean isBeyondEvidence(Site site, Edit edit) {
    return edit.kind() == Edit.Kind.WRONG_NUMBER
        || (edit.kind() == Edit.Kind.WRONG_OPERATOR
            && site.isRoot()
            && site.statement.loop.isPresent());
  }

  /** Without evidence, a missing input is a reasonable guess only if the solution reads it. */
  private boolean isWorthGuessing(Site site, Edit edit) {
    return switch (edit.kind()) {
      case MISSING_INPUT, MISCOUNTED_INPUT ->
          suspects.contains(site)
              && target.inputs().stream()
                  .anyMatch(input -> edit.inputs().contains(input.variable()));
      case MISSING_FUNCTION, MISSING_CASE -> suspects.contains(site);
      default -> true;
    };
  }

  private boolean isSimpleRule(Site site, Edit edit, Series changed) {
    return suspects.contains(site)
        && !Values.isConstant(changed)
        && (edit.kind() == Edit.Kind.NOT_NORMALIZED
            || (site.variable().isEmpty()
                && !suspects.isMatched(site)
                && !answer.computes(changed)));
  }

  /**
   * Returns whether a change makes a variable equal to an intermediate variable of the solution.
   */
  private boolean playsRoleOfVariable(Site site, Series changed) {
    return site.isRoot()
        && site.statement.role == Statement.Role.DEFINITION
        && target.counterpart(changed).filter(this::isIntermediateVariable).isPresent();
  }

  private boolean equalsNamesake(Site site, Series changed) {
    return site.isRoot()
        && suspects.differsFromNamesake(site.statement)
        && Values.equal(changed, target.run().of(target.namesake(site.statement).orElseThrow()));
  }

  private void addUnexplained(Site site, Site source, Series wanted) {
    if (Values.firstDifference(answer.of(site), wanted).isEmpty()) {
      return;
    }
    boolean sameName = equalsNamesake(site, wanted);
    if (!sameName && (isSoundStep(site.statement) || isSoundTest(site.statement))) {
      return;
    }
    boolean needsMore =
        needsUnreadInput.computeIfAbsent(source, new Ingredients(answer, target)::needsUnreadInput);
    Edit edit =
        new Edit(
            Edit.Kind.UNEXPLAINED,
            site.text + " to " + target.sites().indexOf(source),
            Replacement.by(wanted),
            (subject, example) ->
                (site.isNumber() && !site.isRoot()
                        ? "the fixed value " + subject + " is wrong"
                        : subject + " " + example.inWords())
                    + ". "
                    + example.sentence());
    add(
        new Repair.Change(site, edit, Optional.of(source)),
        edit.kind().cost
            + PER_UNMATCHED_VALUE * suspects.unmatchedInside(site)
            + (sameName ? SAME_NAME_WITHOUT_RULE : 0)
            + (suspects.mayBeCausedElsewhere(site, needsMore)
                    || (needsMore && mayBeUnfinished(site, source))
                ? UNCERTAIN
                : 0),
        sameName ? Repair.Evidence.SAME_NAME : Repair.Evidence.KNOWN_VALUE);
  }

  /**
   * Returns whether a variable of the student's may be a correct first step towards a value. It
   * may, if the solution has no variable for that value.
   */
  private boolean mayBeUnfinished(Site site, Site source) {
    return site.isRoot()
        && site.statement.role == Statement.Role.DEFINITION
        && target.namesake(site.statement).isEmpty()
        && !isIntermediateVariable(source);
  }

  /** Returns whether a site defines a variable of the solution that the answer does not have. */
  private boolean isIntermediateVariable(Site source) {
    return source.isRoot()
        && source.statement.role == Statement.Role.DEFINITION
        && answer
            .outline()
            .ownStatements()
            .noneMatch(own -> own.name.equals(source.statement.name));
  }

  private void add(Repair.Change change, double cost, Repair.Evidence evidence) {
    repairs.add(
        new Repair(
            List.of(change), cost + placeCost(change.site(), change.edit().kind()), evidence));
  }

  /**
   * Returns the cost of blaming a site. If a slip can be corrected in several places, the earliest
   * place is preferred. For an omission the latest place is preferred, because the lines before it
   * are not yet wrong.
   */
  private double placeCost(Site site, Edit.Kind kind) {
    int position = sites.indexOf(site);
    return (!suspects.contains(site) || isRightDefinition(site.statement) ? NOT_SUSPECT : 0)
        + (readsOwnParameter(site) ? BEHIND_ARGUMENT : 0)
        + PER_POSITION * (kind.isOmission ? -position : position);
  }

  /** If a parameter of the student's own function is wrong, the argument is the likelier cause. */
  private boolean readsOwnParameter(Site site) {
    return site.variable()
        .filter(
            variable ->
                site.statement.function.parameters().contains(variable)
                    && !answer.outline().isGiven(variable))
        .isPresent();
  }

  private boolean isSoundTest(Statement statement) {
    return statement.isCondition()
        && answer.has(statement.root())
        && target.calculatesWhole(answer.of(statement.root()));
  }

  /** Returns whether a statement stores a value that the solution calculates on its way. */
  private boolean isSoundStep(Statement statement) {
    return statement.role == Statement.Role.DEFINITION
        && answer.has(statement.root())
        && !suspects.differsFromNamesake(statement)
        && target.calculatesWhole(answer.of(statement.root()));
  }

  /**
   * Returns whether a statement defines a variable that the solution also has, under any name. A
   * sound step is right too if a later variable only copies it, because that copy was meant to take
   * the next step.
   */
  private boolean isRightDefinition(Statement statement) {
    return rightDefinitions.computeIfAbsent(
        statement,
        unused ->
            statement.role == Statement.Role.DEFINITION
                && answer.has(statement.root())
                && !suspects.differsFromNamesake(statement)
                && (target.hasVariableFor(answer.of(statement.root()))
                    || (isSoundStep(statement)
                        && answer
                            .outline()
                            .ownStatements()
                            .anyMatch(
                                other ->
                                    other.role == Statement.Role.DEFINITION
                                        && other.root().text.equals(statement.name)))));
  }

  /** Adds the repairs that exchange two arguments of a function or a constructor. */
  private void addSwappedArguments(Site call) {
    List<Site> arguments = call.children;
    for (int first = 0; first < arguments.size(); first++) {
      for (Site b : arguments.subList(first + 1, arguments.size())) {
        Site a = arguments.get(first);
        if (answer.has(a) && answer.has(b) && a.type().equals(b.type()) && !a.text.equals(b.text)) {
          String sentence =
              a.quoted()
                  + " and "
                  + b.quoted()
                  + " are in the wrong order in "
                  + call.quoted()
                  + ".";
          repairs.add(
              new Repair(
                  List.of(takeValueOf(a, b, sentence), takeValueOf(b, a, sentence)),
                  Edit.Kind.WRONG_OPERATOR.cost + placeCost(call, Edit.Kind.WRONG_OPERATOR),
                  Repair.Evidence.NONE));
        }
      }
    }
  }

  private Repair.Change takeValueOf(Site site, Site other, String sentence) {
    return new Repair.Change(
        site,
        Edit.saying(
            Edit.Kind.WRONG_OPERATOR,
            site.expr.at() + " to " + other.expr.at(),
            Replacement.by(answer.of(other)),
            sentence),
        Optional.empty());
  }

  /** Adds a repair for each edit that fits several sites, such as the same slip for u and for v. */
  private void addRepeatedSlips() {
    Map<String, List<Repair>> byKey = new LinkedHashMap<>();
    for (Repair repair : repairs) {
      if (repair.changes().size() > 1) {
        continue;
      }
      Repair.Change change = repair.first();
      boolean namesSite = change.edit().kind().describesValue();
      byKey
          .computeIfAbsent(
              change.edit().key() + (namesSite ? change.site().text : ""),
              unused -> new ArrayList<>())
          .add(repair);
    }
    for (List<Repair> same : byKey.values()) {
      if (same.stream().map(repair -> repair.first().site()).distinct().count() == same.size()
          && same.size() > 1) {
        repairs.add(
            new Repair(
                same.stream().map(Repair::first).toList(),
                same.stream().mapToDouble(Repair::cost).max().orElseThrow() + REPEATED,
                same.stream().map(Repair::evidence).min(Comparator.naturalOrder()).orElseThrow()));
      }
    }
  }
}
