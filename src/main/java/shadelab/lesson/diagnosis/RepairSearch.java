package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Job;
import shadelab.base.Numbers;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.debug.Invocations;
import shadelab.glsl.debug.Recording;
import shadelab.glsl.debug.Replacement;

/**
 * Searches for the cheapest set of repairs that makes an answer right in every sample. This is a
 * branch-and-bound search. It first tries each single repair, and then adds further repairs to the
 * few that made some progress.
 *
 * <p>The search counts its work and never reads the clock, so its result is the same on every
 * computer.
 */
final class RepairSearch {
  /** The number of repairs that are followed up, at each depth of the search. */
  private static final List<Integer> BRANCHES = List.of(4, 2, 1, 0);

  /** The limit on the virtual machine's instructions for the whole search. */
  private static final long MAX_WORK = 2_500_000;

  /** The cost of listing the repairs of one site, in the same unit. */
  private static final long WORK_PER_SITE = 2_500;

  /** The cost of starting one run of the shader, in the same unit. */
  private static final long WORK_PER_RUN = 150;

  private static final double SAME_STATEMENT = 0.8;

  /** Repairs that correct this fraction of the wrong samples are unlikely to do so by chance. */
  private static final double PARTIAL_FRACTION = 0.25;

  private static final int MAX_SITES = 200;

  /**
   * One wrong sample in this many may stay wrong, because it may lie exactly on a shadow's edge.
   */
  private static final int SAMPLES_PER_OUTLIER = 30;

  private static final int MAX_OUTLIERS = 1;

  private final Run original;
  private final List<Invocations> batches;
  private final Target target;
  private final OutputCheck check;
  private final int allowedOutliers;
  private final Set<Set<String>> visited = new HashSet<>();
  private List<Repair> best = List.of();
  private double bestCost = Double.POSITIVE_INFINITY;
  private List<Repair> bestPartial = List.of();
  private long mostCorrected;
  private long work;

  /** A repair that did not make the answer right. A lower rank means more progress for its cost. */
  private record Lead(Repair repair, double rank) {}

  RepairSearch(Run original, List<Invocations> batches, Target target, OutputCheck check) {
    this.original = original;
    this.batches = batches;
    this.target = target;
    this.check = check;
    allowedOutliers =
        Math.min(
            MAX_OUTLIERS, check.wrongSamples(original.recording()).length / SAMPLES_PER_OUTLIER);
  }

  /** Returns the repairs, or an empty list if no set of repairs was found. */
  List<Repair> run() {
    explore(List.of(), original);
    return best;
  }

  /**
   * Returns the repairs that made the most samples right without making every sample right. The
   * list is empty unless they corrected many samples and spoiled none. Call {@link #run} first.
   */
  List<Repair> bestPartial() {
    return bestPartial;
  }

  private void notePartial(List<Repair> repairs, Run after) {
    int[] before = check.wrongSamples(original.recording());
    int[] nowRight =
        IntStream.of(before).filter(sample -> check.isRight(after.recording(), sample)).toArray();
    int spoiled = check.wrongSamples(after.recording()).length - (before.length - nowRight.length);
    long corrected =
        IntStream.of(nowRight).filter(sample -> !putsInZero(repairs, after, sample)).count();

    if (corrected > mostCorrected
        && corrected >= PARTIAL_FRACTION * before.length
        && spoiled <= allowedOutliers
        && repairs.stream().allMatch(Repair::isSupported)) {
      bestPartial = repairs;
      mostCorrected = corrected;
    }
  }

  /**
   * Returns whether an unexplained repair gives its site the value 0 in a sample. Any factor that
   * is 0 makes an unlit pixel right, so such a sample is no evidence for the repair.
   */
  private static boolean putsInZero(List<Repair> repairs, Run after, int sample) {
    return repairs.stream()
        .filter(repair -> repair.kind() == Edit.Kind.UNEXPLAINED)
        .flatMap(repair -> after.find(repair.first().site()).stream())
        .anyMatch(values -> Values.sum(values, sample) == 0);
  }

  /** Runs the answer with some repairs. Returns nothing if the repairs make a loop endless. */
  Optional<Run> apply(List<Repair> repairs) {
    Recording recording = new Recording(batches, replacements(repairs), unused -> true);
    return IntStream.range(0, batches.size()).allMatch(batch -> runs(recording, batch))
        ? Optional.of(new Run(original.outline(), recording))
        : Optional.empty();
  }

  boolean succeeds(List<Repair> repairs) {
    return apply(repairs)
        .filter(run -> check.wrongSamples(run.recording()).length <= allowedOutliers)
        .isPresent();
  }

  private void explore(List<Repair> applied, Run run) {
    double cost = costOf(applied);
    Suspects suspects = new Suspects(run, target);
    List<Site> unmatched = suspects.unmatched();
    List<Integer> worstFirst =
        IntStream.range(0, batches.size())
            .boxed()
            .sorted(Comparator.comparingLong(batch -> -wrongIn(run.recording(), batch)))
            .toList();

    work += WORK_PER_SITE * Math.min(MAX_SITES, run.ownSites().size());
    long workForGuesses = work + (MAX_WORK - work) / 3;
    List<Lead> leads = new ArrayList<>();
    for (Repair repair : Candidates.of(run, target, suspects, MAX_SITES)) {
      if (cost + repair.cost() >= bestCost || work > MAX_WORK) {
        break;
      }
      if (costOf(with(applied, repair)) >= bestCost) {
        continue;
      }
      boolean isGuess = repair.evidence() == Repair.Evidence.NONE;
      // An unexplained repair can hide the effect of any other repair, so it cannot confirm a
      // guess.
      if (isGuess
          ? applied.size() > 1 || work > workForGuesses
          : repair.kind() == Edit.Kind.UNEXPLAINED
              && !applied.stream().allMatch(Repair::isSupported)) {
        continue;
      }
      List<Repair> all = with(applied, repair);
      List<Site> watched = isGuess || branches(applied) == 0 ? List.of() : unmatched;
      Recording recording = new Recording(batches, replacements(all), recorded(all, watched));
      if (!runs(recording, worstFirst.get(0))) {
        continue;
      }
      long wrong = wrongIn(recording, worstFirst.get(0));
      if (isRightInTheRest(recording, worstFirst, wrong)) {
        best = all;
        bestCost = costOf(all);
      } else if (branches(applied) > 0) {
        lead(
                repair,
                new Run(run.outline(), recording),
                watched,
                suspects,
                corrects(run.recording(), recording, worstFirst.get(0)))
            .ifPresent(leads::add);
      }
    }
    follow(applied, cost, leads);
  }

  /**
   * Follows the best leads. Two leads that change the same statement in the same way count once.
   */
  private void follow(List<Repair> applied, double cost, List<Lead> leads) {
    leads.sort(Comparator.comparingDouble(Lead::rank));
    int followed = 0;
    for (Lead lead : leads) {
      if (followed == branches(applied) || work > MAX_WORK) {
        return;
      }
      if (cost + lead.repair().cost() + Edit.Kind.WRONG_OPERATOR.cost < bestCost) {
        List<Repair> all = with(applied, lead.repair());
        Optional<Run> next = apply(all).filter(run -> visited.add(fingerprint(run)));
        if (next.isPresent()) {
          followed++;
          notePartial(all, next.orElseThrow());
          explore(all, next.orElseThrow());
        }
      }
    }
  }

  /** Summarizes a run by its outputs, so that repairs with the same effect are followed once. */
  private static Set<String> fingerprint(Run run) {
    Set<String> sums = new HashSet<>();
    for (Site site : run.ownSites()) {
      if (site.isRoot()) {
        double sum =
            IntStream.range(0, run.recording().samples())
                .mapToDouble(sample -> Values.sum(run.of(site), sample))
                .sum();
        sums.add(site.expr.at() + " " + Numbers.brief(sum, 5));
      }
    }
    return sums;
  }

  /**
   * Measures the progress of a repair. Progress means that fewer samples are wrong, or that values
   * which the solution did not have are now values that it has.
   */
  private Optional<Lead> lead(
      Repair repair, Run after, List<Site> unmatched, Suspects suspects, boolean fewerWrong) {
    Site changed = repair.first().site();
    Statement statement = changed.statement;
    boolean looksRight =
        suspects.isMatched(statement.root()) && !suspects.differsFromNamesake(statement);
    if (looksRight
        && !fewerWrong
        && (statement.isCondition() || statement.root().isNumber() || statement.isLoopStep())) {
      return Optional.empty();
    }
    long matched =
        unmatched.stream()
            .filter(site -> repair.changes().stream().noneMatch(change -> change.site() == site))
            .flatMap(site -> after.find(site).stream())
            .filter(values -> !Values.isTrivial(values) && target.calculates(values))
            .limit(2)
            .count();
    double progress =
        1.5 * matched
            + (fewerWrong ? 3 : 0)
            // An earlier line is probably the cause of this line's strange value.
            - (suspects.readsUnmatchedLine(statement.root()) ? 1.4 : 0)
            + switch (repair.evidence()) {
              case NONE -> 0;
              case KNOWN_VALUE -> repair.kind() == Edit.Kind.UNEXPLAINED ? 2 : 0;
              case SIMPLE_RULE -> 1.5;
              case SAME_NAME -> 5;
            };
    // Any value can be put anywhere, so an unexplained repair is a lead only for a whole variable.
    boolean isArbitrary =
        repair.kind() == Edit.Kind.UNEXPLAINED
            && repair.evidence() != Repair.Evidence.SAME_NAME
            && !(repair.first().site().isRoot() && repair.first().source().orElseThrow().isRoot());
    return progress > 0 && !isArbitrary && repair.cost() < Pricing.UNCERTAIN
        ? Optional.of(new Lead(repair, repair.cost() - progress))
        : Optional.empty();
  }

  /**
   * Returns whether a change made many wrong samples of a batch right, and no right sample wrong.
   */
  private boolean corrects(Recording before, Recording after, int batch) {
    int first = before.firstSample(batch);
    long spoiled =
        IntStream.range(first, first + batches.get(batch).count())
            .filter(sample -> check.isRight(before, sample) && !check.isRight(after, sample))
            .count();
    return spoiled <= allowedOutliers
        && wrongIn(after, batch) <= (1 - PARTIAL_FRACTION) * wrongIn(before, batch);
  }

  private boolean isRightInTheRest(Recording recording, List<Integer> order, long wrongInFirst) {
    long wrong = wrongInFirst;
    for (int batch : order.subList(1, order.size())) {
      if (wrong > allowedOutliers || !runs(recording, batch)) {
        return false;
      }
      wrong += wrongIn(recording, batch);
    }
    return wrong <= allowedOutliers;
  }

  /** Runs one batch, and returns false if the batch runs far longer than it did without repairs. */
  private boolean runs(Recording recording, int batch) {
    Job.current().checkpoint();
    long before = recording.instructions();
    long usual =
        Math.max(original.recording().instructions(), target.run().recording().instructions());
    try {
      recording.run(batch, before + 2_000 + 3 * usual / batches.size());
      return true;
    } catch (InputException endless) {
      return false;
    } finally {
      work += WORK_PER_RUN + recording.instructions() - before;
    }
  }

  private long wrongIn(Recording recording, int batch) {
    int first = recording.firstSample(batch);
    return IntStream.range(first, first + batches.get(batch).count())
        .filter(sample -> !check.isRight(recording, sample))
        .count();
  }

  /** Several edits of one statement can build almost any value, so they cost extra. */
  private static double costOf(List<Repair> repairs) {
    long statements =
        repairs.stream().map(repair -> repair.first().site().statement).distinct().count();
    long crowded = repairs.size() - statements;
    // Removing an input and adding it again is a rewrite, whose two halves seem to contradict.
    boolean rewrites =
        repairs.stream()
            .anyMatch(
                added ->
                    repairs.stream()
                        .filter(
                            removed ->
                                removed.kind() == Edit.Kind.EXTRA_CODE
                                    && removed.first().site().statement
                                        == added.first().site().statement)
                        .anyMatch(
                            removed ->
                                added.first().edit().inputs().stream()
                                    .anyMatch(
                                        input ->
                                            removed
                                                .first()
                                                .site()
                                                .subtree()
                                                .anyMatch(part -> part.text.equals(input)))));
    return repairs.stream().mapToDouble(Repair::cost).sum()
        + (crowded * crowded + (rewrites ? 4 : 0)) * SAME_STATEMENT;
  }

  private static int branches(List<Repair> applied) {
    return BRANCHES.get(applied.size());
  }

  private static List<Repair> with(List<Repair> repairs, Repair next) {
    return Stream.concat(repairs.stream(), Stream.of(next)).toList();
  }

  private static Map<Expr, List<Replacement>> replacements(List<Repair> repairs) {
    IdentityHashMap<Expr, List<Replacement>> replacements = new IdentityHashMap<>();
    repairs.stream()
        .flatMap(repair -> repair.changes().stream())
        .forEach(
            change ->
                replacements
                    .computeIfAbsent(change.site().expr, unused -> new ArrayList<>())
                    .add(change.edit().replacement()));
    return replacements;
  }

  private static Predicate<Expr> recorded(List<Repair> repairs, List<Site> watched) {
    Set<Expr> needed = Collections.newSetFromMap(new IdentityHashMap<>());
    watched.forEach(site -> needed.add(site.expr));
    for (Repair repair : repairs) {
      for (Repair.Change change : repair.changes()) {
        needed.add(change.site().expr);
        needed.addAll(change.edit().replacement().operands());
      }
    }
    return needed::contains;
  }
}
