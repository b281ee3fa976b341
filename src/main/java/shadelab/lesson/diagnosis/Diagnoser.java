package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.glsl.debug.Invocations;
import shadelab.glsl.debug.Recording;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.lesson.task.StudentRegions;
import shadelab.scene.ShaderFile;

/**
 * Diagnoses one wrong answer, in four steps.
 *
 * <ol>
 *   <li>{@link Samples} chooses pixels, and both shaders run on those pixels.
 *   <li>{@link Suspects} finds the student's values that the solution does not have.
 *   <li>{@link RepairSearch} tries small changes, until the answer gives the right results.
 *   <li>{@link Explanation} describes the change that comes first in the student's code.
 * </ol>
 */
public final class Diagnoser {
  private static final int MAX_EXPRESSIONS = 2_500;

  private final Samples samples;
  private final Run answer;
  private final Target target;
  private final int[] wrongSamples;
  private final RepairSearch search;

  /** The cheapest repairs that make the answer right. */
  private final List<Repair> found;

  /** Whether the repairs make every sample right, and not only many of the samples. */
  private final boolean isComplete;

  /** The repairs that are certain, in the order that their sites run. */
  private final List<Repair> repairs;

  /**
   * Runs the search. Throws an {@link InputException} if a shader is too large to be recorded.
   *
   * @param trials the trials to take samples from, starting with one that the answer fails
   */
  public Diagnoser(ShaderFile answerFile, ShaderFile solution, List<Samples.Trial> trials) {
    if (answerFile.unit().spans().size() > MAX_EXPRESSIONS) {
      throw new InputException("the shader is too large to be diagnosed");
    }
    Set<Integer> lines = ownLines(answerFile, solution);
    samples = new Samples(trials, answerFile, lines, solution);
    List<Invocations> batches = samples.invocations(answerFile, lines);
    answer = new Run(new Outline(answerFile, lines), Recording.of(batches));
    target = new Target(run(solution));
    Recording expected = target.run().recording();
    OutputCheck check =
        solution.stage() == ShaderStage.VERTEX
            ? OutputCheck.ofVertices(
                answer.recording(), expected, Samples.sharedOutputs(answerFile, solution))
            : OutputCheck.ofColours(
                expected, trials.get(0).frames().apply(solution).scene().output().srgb());
    wrongSamples = check.wrongSamples(answer.recording());
    search = new RepairSearch(answer, batches, target, check);
    found = wrongSamples.length == 0 ? List.of() : search.run();
    List<Repair> complete = certain();
    isComplete = !complete.isEmpty();
    repairs = isComplete || wrongSamples.length == 0 ? complete : inOrder(search.bestPartial());
  }

  /** Returns the diagnosis, or nothing if the samples show no error that can be described. */
  public Optional<Diagnosis> diagnosis() {
    String unset = new Ingredients(answer, target).neverSet();
    if (!unset.isEmpty() || wrongSamples.length == 0) {
      return Optional.of(new Diagnosis(0, unset)).filter(unused -> !unset.isEmpty());
    }
    Explanation explanation = new Explanation(answer, target, samples, wrongSamples);
    return Optional.of(
            repairs.isEmpty()
                ? wrongVariable().flatMap(explanation::ofVariable).orElseGet(explanation::ofResult)
                : explanation.ofRepairs(repairs, search.apply(repairs).orElseThrow(), isComplete))
        .filter(diagnosis -> !diagnosis.say().isEmpty());
  }

  /**
   * Returns whether the advice for a known mistake fits the student's code. Different errors can
   * draw the same pictures. The advice does not fit if the answer goes wrong at a value that the
   * known mistake does not have, or if the known mistake goes wrong at a variable that the answer
   * has right.
   *
   * @param mistaken the solution with the known mistake in it
   */
  public boolean isMadeBy(ShaderFile mistaken) {
    if (repairs.isEmpty()) {
      return true;
    }
    Run known = run(mistaken);
    Suspects knownSuspects = new Suspects(known, target);
    boolean hasItsValues =
        known.ownSites().stream()
            .filter(site -> site.isRoot() && knownSuspects.differsFromNamesake(site.statement))
            .limit(1)
            .allMatch(
                site ->
                    answer.computes(known.of(site))
                        || !answer.computes(
                            target.run().of(target.namesake(site.statement).orElseThrow())));
    return hasItsValues
        && repairs.stream()
            .filter(repair -> !repair.kind().isOmission)
            .map(repair -> repair.first().site())
            .allMatch(site -> hasWrongValue(known, site));
  }

  /**
   * Returns whether a known mistake has the wrong value of a site, or a value that contains it. A
   * value that leaves the student's lines proves nothing, because equal pictures make it equal.
   */
  private boolean hasWrongValue(Run known, Site site) {
    if (!answer.has(site)) {
      return true;
    }
    if (site.isNumber() && site.isRoot()) {
      return known.ownSites().stream()
          .anyMatch(
              other ->
                  other.isRoot()
                      && other.isNumber()
                      && Values.equal(answer.of(site), known.of(other)));
    }
    boolean isResult =
        site.statement.role == Statement.Role.RETURN || target.namesake(site.statement).isPresent();
    return Stream.concat(Stream.of(site), site.ancestors())
        .filter(
            wrong ->
                !wrong.isNumber()
                    && (!isResult || !wrong.isRoot() || wrong == site || wrong == site.parent))
        .flatMap(wrong -> answer.find(wrong).stream())
        .anyMatch(known::computes);
  }

  /** Returns whether the search found a wrong value, but no slip in the code that explains it. */
  public boolean lacksCause() {
    return !repairs.isEmpty() && repairs.get(0).kind() == Edit.Kind.UNEXPLAINED;
  }

  /** Returns the only change that the search found, if it replaces a variable of the student's. */
  private Optional<Repair.Change> wrongVariable() {
    return Optional.of(found)
        .filter(all -> all.size() == 1)
        .map(all -> all.get(0).first())
        .filter(change -> new Suspects(answer, target).readsOwnVariable(change.site()));
  }

  private Run run(ShaderFile file) {
    return new Run(
        new Outline(file, markedLines(file)), Recording.of(samples.invocations(file, Set.of())));
  }

  /**
   * Keeps only what the search has proved. A repair that the answer does not need is dropped. The
   * exception is a well-supported repair that a later, unexplained repair hides.
   */
  private List<Repair> certain() {
    if (found.stream().anyMatch(repair -> repair.cost() >= Pricing.UNCERTAIN)) {
      return List.of();
    }
    List<Repair> kept = new ArrayList<>(found);
    for (Repair repair : found) {
      List<Repair> others = kept.stream().filter(other -> !other.equals(repair)).toList();
      if (!others.isEmpty() && search.succeeds(others)) {
        boolean isHidden =
            others.stream()
                .anyMatch(
                    other ->
                        other.kind() == Edit.Kind.UNEXPLAINED
                            && other.first().site().statement != repair.first().site().statement);
        if (!isHidden) {
          kept.remove(repair);
        } else if (repair.evidence() != Repair.Evidence.SAME_NAME
            && (repair.evidence() != Repair.Evidence.SIMPLE_RULE || repair.kind().isOmission)) {
          return List.of();
        }
      }
    }
    return inOrder(kept);
  }

  private List<Repair> inOrder(List<Repair> kept) {
    List<Site> order = answer.ownSites();
    // A site that only a repair makes reachable has no values of its own to describe.
    List<Repair> reached =
        kept.stream().filter(repair -> order.contains(repair.first().site())).toList();
    return Stream.concat(
            reached.stream()
                .sorted(Comparator.comparingInt(repair -> order.indexOf(repair.first().site()))),
            kept.stream().filter(repair -> !reached.contains(repair)))
        .toList();
  }

  /** Returns the marked lines, and any other line that is not in the solution's given code. */
  private static Set<Integer> ownLines(ShaderFile answer, ShaderFile solution) {
    Set<Integer> withheld = markedLines(solution);
    List<String> solutionLines = solution.source().lines().toList();
    Set<List<String>> given =
        IntStream.range(0, solutionLines.size())
            .filter(i -> !withheld.contains(i + 1))
            .mapToObj(i -> StudentRegions.tokensOf(solutionLines.get(i)))
            .collect(Collectors.toSet());
    Set<Integer> marked = markedLines(answer);
    List<String> lines = answer.source().lines().toList();
    return IntStream.rangeClosed(1, lines.size())
        .filter(
            line ->
                marked.contains(line)
                    || !given.contains(StudentRegions.tokensOf(lines.get(line - 1))))
        .boxed()
        .collect(Collectors.toSet());
  }

  private static Set<Integer> markedLines(ShaderFile file) {
    return StudentRegions.in(file.source()).lines().stream()
        .map(line -> line + 1)
        .collect(Collectors.toSet());
  }
}
