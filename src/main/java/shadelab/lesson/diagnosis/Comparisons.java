package shadelab.lesson.diagnosis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shadelab.glsl.lower.Watch;

/**
 * Chooses the value of the answer that the window shows beside the target's value. The solution
 * must have a counterpart of that value, because the window reads the target's value from the
 * solution's run.
 */
record Comparisons(Run answer, Target target) {
  /** A longer expression would be too wide as the label of a value. */
  private static final int MAX_LABEL = 26;

  /**
   * Chooses the first of these that has a counterpart: the faulty statement's value, a part of that
   * statement that contains the error, a later variable, and the result of the student's lines.
   *
   * @param repaired the answer's values after the repairs
   */
  Optional<Diagnosis.Comparison> forError(Site faulty, Run repaired) {
    Site root = faulty.statement.root();
    List<Site> parts =
        Stream.concat(Stream.of(faulty), faulty.ancestors())
            // A variable that is read in the wrong place still holds a right value.
            .filter(site -> site.text.length() <= MAX_LABEL && site.variable().isEmpty())
            .sorted(Comparator.comparing(site -> site.ancestors().count()))
            .toList();
    Optional<Diagnosis.Comparison> ofResult =
        Result.wrongIn(answer, target.run()).stream()
            .flatMap(result -> forResult(result, faulty.line()).stream())
            .findFirst();
    if (faulty.statement.role == Statement.Role.RETURN
        && ofResult
            .filter(found -> found.yours().name().equals(faulty.statement.name))
            .isPresent()) {
      return ofResult;
    }
    return Stream.of(
            Stream.of(root).filter(Site::isDefinition),
            parts.stream().filter(site -> faulty.statement.role != Statement.Role.LOOP_CONDITION),
            answer.ownSites().stream().dropWhile(site -> site != root).filter(Site::isDefinition))
        .flatMap(sites -> sites)
        .flatMap(
            site ->
                withCounterpart(
                    site,
                    site.statement == faulty.statement ? faulty.line() : site.line(),
                    repaired)
                    .stream())
        .findFirst()
        .or(() -> ofResult);
  }

  /**
   * Compares a result of the student's lines. The values go beside the last line that gives the
   * result, or beside {@code preferredLine} if that line gives the result too.
   */
  Optional<Diagnosis.Comparison> forResult(Result result, int preferredLine) {
    return of(result.name(), result.yours(), result.target(), preferredLine);
  }

  /** Compares a value that is read from a variable or a function of the student's. */
  Optional<Diagnosis.Comparison> of(String label, Site yours, Site source, int preferredLine) {
    Outline outline = answer.outline();
    List<Integer> lines =
        outline.slice(List.of(yours), site -> site != yours && site.isRoot()).stream()
            .filter(site -> site.isRoot() && outline.isOwn(site) && !site.statement.isCondition())
            .map(Site::line)
            .toList();
    int line =
        lines.contains(preferredLine)
            ? preferredLine
            : lines.stream().max(Integer::compare).orElse(yours.line());
    return yours.type().isMatrix()
        ? Optional.empty()
        : Optional.of(
            new Diagnosis.Comparison(
                line, yours.type(), Watch.of(label, yours.expr), Watch.of(label, source.expr)));
  }

  private Optional<Diagnosis.Comparison> withCounterpart(Site site, int line, Run repaired) {
    String label = site.isDefinition() ? site.statement.name : site.text;
    return repaired
        .find(site)
        .filter(
            values ->
                !values.type().isMatrix()
                    && !Values.isConstant(values)
                    && !site.statement.isLoopStep())
        .filter(
            values ->
                answer.find(site).flatMap(own -> Values.firstDifference(own, values)).isPresent())
        .flatMap(
            values ->
                target
                    .counterpart(values)
                    // The window shows each side's last value, so both must have as many visits.
                    .filter(other -> Values.hasSameVisits(values, target.run().of(other))))
        .map(
            other ->
                new Diagnosis.Comparison(
                    line, site.type(), Watch.of(label, site.expr), Watch.of(label, other.expr)));
  }
}
