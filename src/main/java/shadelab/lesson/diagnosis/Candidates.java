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
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.debug.Replacement;
import shadelab.glsl.debug.Series;

/** Lists the repairs that are worth trying on an answer. {@link Pricing} gives them their costs. */
final class Candidates {
  /** The extra cost of making the same slip in several places. */
  private static final double REPEATED = 0.9;

  private static final double PER_SHIFTED_END = 0.15;

  /** A value in a long loop is compared in fewer samples, to reach about this many visits. */
  private static final int VISITS_COMPARED = 600;

  /** A student may write out a loop with this many iterations, such as a loop over two lights. */
  private static final int MAX_WRITTEN_OUT = 4;

  private final Run answer;
  private final Target target;
  private final Suspects suspects;
  private final Pricing pricing;
  private final List<Region> regions;
  private final List<Double> numbers;
  private final Map<Series, Boolean> constants = new HashMap<>();
  private final List<Repair> repairs = new ArrayList<>();

  private Candidates(Run answer, Target target, Suspects suspects) {
    this.answer = answer;
    this.target = target;
    this.suspects = suspects;
    pricing = new Pricing(answer, target, suspects);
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
    answer.ownSites().stream()
        .filter(site -> !isAssignedTo(site))
        .sorted(Comparator.comparing(site -> !suspects.contains(site)))
        .limit(maxSites)
        .forEach(all::addRepairs);
    all.addRepeatedSlips();
    for (List<Repair.Change> shift : LoopShifts.of(answer)) {
      all.repairs.add(
          new Repair(
              shift,
              Edit.Kind.WRONG_NUMBER.cost + PER_SHIFTED_END * shift.size(),
              Repair.Evidence.NONE));
    }
    all.repairs.sort(Comparator.comparingDouble(Repair::cost));
    return all.repairs;
  }

  private static boolean isAssignedTo(Site site) {
    return site.parent != null
        && site.parent.expr instanceof Expr.Assign
        && site.parent.child(0) == site;
  }

  private void addRepairs(Site site) {
    Job.current().checkpoint();
    Statement statement = site.statement;
    List<Named> names =
        Stream.concat(
                Named.parametersOf(statement.function, answer),
                Named.in(answer, target, statement.root().line()).stream())
            .filter(name -> !statement.root().isDefinition() || !name.text().equals(statement.name))
            .toList();
    CodeEdits.of(site, answer, names, numbers).forEach(edit -> add(site, edit));
    if (site.expr instanceof Expr.Call
        || site.expr instanceof Expr.BuiltInCall
        || site.expr instanceof Expr.Construct) {
      addSwappedArguments(site);
    }
    if (site.expr instanceof Expr.Binary test
        && (test.operator() == Operator.AND || test.operator() == Operator.OR)) {
      addOtherConnective(site, test.operator());
    }
    // Most other edits of a step such as i++ would only make its loop endless.
    if (statement.root().expr instanceof Expr.Assign && site.type().base().isInteger()) {
      return;
    }
    if (!site.isNumber()) {
      ValueEdits.of(site, names, regions).forEach(edit -> add(site, edit));
    }
    if (suspects.contains(site)) {
      target
          .sites()
          .forEach(
              source ->
                  forms(source, site).forEach(wanted -> addRepairsTowards(site, source, wanted)));
    }
  }

  /**
   * Returns a source's values. For a site outside any loop, each iteration is a separate series.
   */
  private Stream<Series> forms(Site source, Site site) {
    Series all = target.run().of(source);
    Series own = answer.of(site);
    int iterations = all.visits(Values.firstSample(all));
    return own.visits(Values.firstSample(own)) == 1
            && iterations > 1
            && iterations <= MAX_WRITTEN_OUT
        ? IntStream.range(0, iterations).mapToObj(all::only)
        : Stream.of(all);
  }

  /** Adds the repairs that give a site one of the solution's values. */
  private void addRepairsTowards(Site site, Site source, Series wanted) {
    Series values = answer.of(site);
    if (varies(values) && varies(wanted)) {
      FittedEdits.between(values, wanted, target.inputs(), answer.recording())
          .ifPresent(edit -> add(site, edit));
    }
    if (site.type().base() == Scalar.BOOL && Values.isTest(wanted)) {
      addUnexplained(site, source, wanted);
      addUnexplained(site, source, target.opposite(wanted));
    } else if (wanted.type().equals(site.type()) && !source.isNumber()) {
      addUnexplained(site, source, wanted);
    }
  }

  private boolean varies(Series values) {
    return !constants.computeIfAbsent(values, Values::isConstant);
  }

  private void add(Site site, Edit edit) {
    Series values = answer.of(site);
    int visits = IntStream.range(0, values.samples()).map(values::visits).sum();
    Series changed =
        edit.replacement().applyTo(values, answer.recording(), 1 + visits / VISITS_COMPARED);
    if (Values.firstDifference(changed, values).isPresent()) {
      pricing.of(site, edit, changed).ifPresent(repairs::add);
    }
  }

  private void addUnexplained(Site site, Site source, Series wanted) {
    if (Values.firstDifference(answer.of(site), wanted).isEmpty()) {
      return;
    }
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
    pricing.ofUnexplained(site, edit, source, wanted).ifPresent(repairs::add);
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
                  pricing.ofPlace(call, Edit.Kind.WRONG_OPERATOR),
                  Repair.Evidence.NONE));
        }
      }
    }
  }

  /**
   * Adds the repair that exchanges {@code &&} and {@code ||}. The right operand does not always
   * run, so its values are not all recorded. The repair therefore uses De Morgan's law, and negates
   * both operands and the result.
   */
  private void addOtherConnective(Site test, Operator written) {
    String sentence =
        "the operator `"
            + written.symbol()
            + "` in "
            + test.quoted()
            + " should be "
            + (written == Operator.AND
                ? "`||`, because one true test is enough."
                : "`&&`, because both tests must be true.");
    repairs.add(
        new Repair(
            Stream.concat(Stream.of(test), test.children.stream())
                .map(
                    site ->
                        new Repair.Change(
                            site,
                            Edit.saying(
                                Edit.Kind.WRONG_OPERATOR,
                                "negate " + site.text,
                                Replacement.of((visit, i) -> 1 - visit.original(i)),
                                sentence),
                            Optional.empty()))
                .toList(),
            pricing.ofPlace(test, Edit.Kind.WRONG_OPERATOR),
            Repair.Evidence.NONE));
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
      if (repair.changes().size() == 1) {
        String subject = repair.kind().describesValue() ? repair.first().site().text : "";
        byKey
            .computeIfAbsent(repair.first().edit().key() + subject, unused -> new ArrayList<>())
            .add(repair);
      }
    }
    for (List<Repair> same : byKey.values()) {
      if (same.size() > 1
          && same.stream().map(repair -> repair.first().site()).distinct().count() == same.size()) {
        repairs.add(
            new Repair(
                same.stream().map(Repair::first).toList(),
                same.stream().mapToDouble(Repair::cost).max().orElseThrow() + REPEATED,
                same.stream().map(Repair::evidence).min(Comparator.naturalOrder()).orElseThrow()));
      }
    }
  }
}
