package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
  private static final double PER_UNMATCHED_VALUE = 0.45;
  private static final double REPEATED = 0.9;

  /** Decides between equal costs. It is far smaller than every other cost. */
  private static final double PER_POSITION = 1e-4;

  /** A value in a long loop is compared in fewer samples, to reach about this many visits. */
  private static final int VISITS_COMPARED = 600;

  private final Run answer;
  private final Target target;
  private final Suspects suspects;
  private final List<Site> sites;
  private final List<Region> regions;
  private final List<Double> numbers;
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
        Named.in(answer, target, site.statement.root().line()).stream()
            .filter(
                name ->
                    !name.text().equals(site.statement.name)
                        || site.statement.role != Statement.Role.DEFINITION)
            .toList();
    CodeEdits.of(site, answer, names, numbers).forEach(edit -> add(site, edit));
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
      Series wanted = target.run().of(source);
      FittedEdits.between(values, wanted, target.inputs(), answer.recording())
          .ifPresent(edit -> add(site, edit));
      if (site.type().base() == Scalar.BOOL && Values.isTest(wanted)) {
        addUnexplained(site, source, wanted);
        addUnexplained(site, source, target.opposite(wanted));
      } else if (wanted.type().equals(site.type()) && !source.isNumber()) {
        addUnexplained(site, source, wanted);
      }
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
            + (evidence == Repair.Evidence.NONE && edit.kind() != Edit.Kind.WRONG_NUMBER
                ? NO_EVIDENCE
                : 0)
            + (edit.kind().describesValue() && suspects.readsUnmatchedLine(site)
                ? AFTER_UNMATCHED_LINE
                : 0)
            + (evidence == Repair.Evidence.SAME_NAME ? SAME_NAME : 0);
    add(new Repair.Change(site, edit, Optional.empty()), cost, evidence);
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
            + (suspects.mayBeCausedElsewhere(site) || mayBeUnfinished(site, source)
                ? UNCERTAIN
                : 0),
        sameName ? Repair.Evidence.SAME_NAME : Repair.Evidence.KNOWN_VALUE);
  }

  /**
   * Returns whether a variable of the student's may be a correct first step towards a value. It
   * may, if the solution has no variable for that value, and the value needs inputs that are never
   * read.
   */
  private boolean mayBeUnfinished(Site site, Site source) {
    return site.isRoot()
        && site.statement.role == Statement.Role.DEFINITION
        && target.namesake(site.statement).isEmpty()
        && !isIntermediateVariable(source) && new Ingredients(answer, target).needsUnreadInput(source);
  }

  /** Returns whether a site defines a variable of the solution that the answer does not have. */
  private boolean isIntermediateVariable(Site source) {
    return source.isRoot()
        && source.statement.role == Statement.Role.DEFINITION
        && answer.outline().ownStatements().noneMatch(own -> own.name.equals(source.statement.name));
  }

  /**
   * Adds a repair. If a slip can be corrected in several places, the earliest place is preferred.
   * For an omission the latest place is preferred, because the lines before it are not yet wrong.
   */
  private void add(Repair.Change change, double cost, Repair.Evidence evidence) {
    Site site = change.site();
    int position = sites.indexOf(site);
    double total =
        cost
            + (!suspects.contains(site) || isRightDefinition(site.statement) ? NOT_SUSPECT : 0)
            + PER_POSITION * (change.edit().kind().isOmission ? -position : position);
    repairs.add(new Repair(List.of(change), total, evidence));
  }

  /** Returns whether a statement defines a variable that the solution also has, under any name. */
  private boolean isRightDefinition(Statement statement) {
    return statement.role == Statement.Role.DEFINITION
        && answer.has(statement.root())
        && !suspects.differsFromNamesake(statement)
        && target.hasVariableFor(answer.of(statement.root()));
  }

  /** Adds a repair for each edit that fits several sites, such as the same slip for u and for v. */
  private void addRepeatedSlips() {
    Map<String, List<Repair>> byKey = new LinkedHashMap<>();
    for (Repair repair : repairs) {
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
