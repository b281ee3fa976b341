package shadelab.lesson.diagnosis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.Words;
import shadelab.glsl.debug.Series;

/** Turns the result of the search into sentences for the student. */
final class Explanation {
  private final Run answer;
  private final Target target;
  private final Samples samples;
  private final int[] wrongSamples;
  private final Ingredients ingredients;

  Explanation(Run answer, Target target, Samples samples, int[] wrongSamples) {
    this.answer = answer;
    this.target = target;
    this.samples = samples;
    this.wrongSamples = wrongSamples;
    ingredients = new Ingredients(answer, target);
  }

  /**
   * Describes the first statement that needs a repair. The first sentence says what is wrong with
   * the statement's value, and the later sentences give the cause.
   *
   * @param repairs all the repairs, starting with those of the first statement
   * @param repaired the answer's values after all the repairs
   * @param isComplete whether the repairs make every sample right
   */
  Diagnosis ofRepairs(List<Repair> repairs, Run repaired, boolean isComplete) {
    Site first = repairs.get(0).first().site();
    Statement statement = first.statement;
    List<Repair> here =
        repairs.stream()
            .filter(repair -> repair.first().site().statement == statement)
            // The sentences of a second repair at the same site would describe a value that never
            // occurs.
            .filter(
                repair ->
                    repair.equals(repairs.get(0))
                        || repair.first().site() != first
                        || repair.kind() == Edit.Kind.MISSING_CASE)
            .limit(2)
            .toList();
    Optional<Example> whole = example(statement.root(), repaired);
    List<String> sentences = new ArrayList<>();
    Optional<Edit> rule =
        whole
            .filter(unused -> statement.loop.isEmpty() && statement.subject().isPresent())
            .flatMap(values -> ruleFor(statement.root(), values))
            .filter(
                found ->
                    found.kind() != Edit.Kind.MISCOUNTED_INPUT
                        && statement
                            .variable
                            .filter(variable -> found.inputs().contains(variable.name()))
                            .isEmpty());
    List<Repair> causes =
        here.stream()
            .filter(repair -> rule.isEmpty() || !restates(repair, rule.orElseThrow()))
            .toList();
    // Many changes to one statement can reach the right value by a route that teaches nothing.
    boolean isRewrite =
        here.size() > 1
            && whole.isPresent()
            && here.stream().anyMatch(Explanation::repeatsInOneStatement);
    if (isRewrite) {
      causes = List.of();
      sentences.add(statement.root().subject() + " " + whole.orElseThrow().inWords() + ".");
      sentences.add(whole.orElseThrow().sentence());
      sentences.add("This line needs several changes, so compare the whole line with the formula.");
    } else if (rule.isPresent()) {
      sentences.add(
          rule.orElseThrow().wording().about(statement.root().subject(), whole.orElseThrow()));
    } else if (causes.stream().noneMatch(Explanation::namesTheStatement)) {
      sentences.add(
          causes.get(0).kind() == Edit.Kind.UNEXPLAINED
              ? statement
                  .subject()
                  .filter(unused -> statement.loop.isEmpty())
                  .map(name -> name + " is wrong.")
                  .orElse("")
              : effect(statement, whole, repaired));
    }
    for (Repair cause : causes) {
      Site site = cause.first().site();
      example(site, repaired)
          .or(
              () ->
                  Optional.of(
                      new Example(
                          answer.of(site), answer.of(site), Values.anyMoment(answer.of(site)), "")))
          .ifPresent(
              values ->
                  sentences.add(cause.first().edit().wording().about(site.subject(), values)));
    }
    sentences.add(unusedInputs(here, repaired));
    sentences.add(isRewrite ? "" : sameError(here.get(0)));
    return new Diagnosis(
        first.line(),
        join(sentences),
        repairs.size() > here.size() || !isComplete
            ? "After you correct this line, your code will need at least one more change."
            : "",
        Optional.of(
            samples.place(whole.map(values -> values.at().sample()).orElse(wrongSamples[0]))),
        new Comparisons(answer, target).forError(first, repaired));
  }

  /**
   * Describes the result of the student's lines, when no repair explains it. A line is named only
   * if the result comes from one line alone.
   */
  Diagnosis ofResult() {
    for (Result result : Result.wrongIn(answer, target.run())) {
      Optional<Example> found =
          example(answer.of(result.yours()), target.run().of(result.target()));
      if (found.isPresent()) {
        Example values = found.orElseThrow();
        int line = onlyLine(result.yours());
        return new Diagnosis(
            line,
            join(
                List.of(
                    ruleFor(result.yours(), values)
                        .map(rule -> rule.wording().about(result.subject(), values))
                        .orElse(
                            result.subject() + " " + values.inWords() + ". " + values.sentence()),
                    ingredients.of(result.target(), result.yours()))),
            line == 0
                ? join(
                    List.of(
                        "Shadelab cannot tell which of your lines causes this.",
                        matchedVariables()))
                : "",
            Optional.of(samples.place(values.at().sample())),
            new Comparisons(answer, target).forResult(result, line));
      }
    }
    return new Diagnosis(
        0, ingredients.neverRead(target.inputs().stream().map(Named::variable).toList()));
  }

  /**
   * Describes a variable that has the wrong value when a line reads it. No line is named as the
   * cause, because several lines set the variable.
   */
  Optional<Diagnosis> ofVariable(Repair.Change change) {
    Site site = change.site();
    Site read =
        site.subtree().filter(part -> part.variable().isPresent()).findFirst().orElseThrow();
    return change
        .source()
        .flatMap(source -> example(answer.of(site), target.run().of(source)))
        .map(
            values ->
                new Diagnosis(
                    0,
                    join(
                        List.of(
                            read.quoted()
                                + " has the wrong value when line "
                                + site.line()
                                + " reads it.",
                            values.sentence(),
                            "Check the lines that set "
                                + read.quoted()
                                + ", and the values that those lines use.")),
                    matchedVariables(),
                    Optional.of(samples.place(values.at().sample())),
                    new Comparisons(answer, target)
                        .of(read.text, site, change.source().orElseThrow(), 0)));
  }

  /** Names the student's variables whose values the solution also calculates. */
  private String matchedVariables() {
    List<String> names =
        Named.definedIn(answer, Integer.MAX_VALUE)
            .filter(name -> target.calculatesWhole(name.values()))
            .map(Named::quoted)
            .toList();
    return names.isEmpty()
        ? ""
        : "The target calculates the same "
            + (names.size() == 1 ? "value as your " : "values as your ")
            + Words.joinWithAnd(names, names.size())
            + ", so check the other lines first.";
  }

  /** Returns the only line that can have caused a wrong result, or 0 if several lines can. */
  private int onlyLine(Site result) {
    Outline outline = answer.outline();
    Suspects suspects = new Suspects(answer, target);
    List<Site> involved =
        Stream.concat(
                outline
                    .slice(
                        List.of(result),
                        site -> !outline.isOwn(site) && site != result && site.isRoot())
                    .stream(),
                outline.ownStatements().filter(Statement::isCondition).map(Statement::root))
            .filter(site -> site.isRoot() && outline.isOwn(site))
            .toList();
    List<Integer> all = involved.stream().map(Site::line).distinct().toList();
    List<Integer> unmatched =
        involved.stream()
            .filter(site -> !suspects.isMatched(site))
            .map(Site::line)
            .distinct()
            .toList();
    boolean isStraight = involved.stream().noneMatch(site -> site.statement.isCondition());
    return all.size() == 1
        ? all.get(0)
        : isStraight && unmatched.size() == 1 && unmatched.get(0).equals(all.get(0))
            ? all.get(0)
            : 0;
  }

  /** Returns whether a repair's sentences would only repeat the sentences of a rule. */
  private static boolean restates(Repair repair, Edit rule) {
    Edit edit = repair.first().edit();
    return edit.key().equals(rule.key())
        ? repair.first().site().isRoot() || edit.kind() != Edit.Kind.NOT_NORMALIZED
        : edit.kind() == Edit.Kind.UNEXPLAINED
            || (edit.kind().isOmission && rule.kind().isOmission);
  }

  private static boolean namesTheStatement(Repair repair) {
    return repair.first().site().isRoot() && repair.kind().describesValue();
  }

  private String effect(Statement statement, Optional<Example> whole, Run repaired) {
    Optional<Statement> loop =
        statement.role == Statement.Role.LOOP_CONDITION ? Optional.of(statement) : Optional.empty();
    if (loop.isPresent() && answer.has(statement.root()) && repaired.has(statement.root())) {
      Series before = answer.of(statement.root());
      Series after = repaired.of(statement.root());
      int sample = Values.firstSample(before);
      long actual = Math.round(Values.sum(before, sample) / entries(before, sample));
      long expected = Math.round(Values.sum(after, sample) / entries(after, sample));
      return actual == expected
          ? ""
          : "This loop has "
              + Words.plural(actual, "iteration")
              + ", but it should have "
              + expected
              + ".";
    }
    return statement.subject().isPresent()
            && whole.isPresent()
            && statement.loop.isEmpty()
            && !statement.root().isNumber()
        ? statement.root().subject() + " " + whole.orElseThrow().inWords() + "."
        : "";
  }

  /** Returns how often a loop was entered. Its condition is false once for each entry. */
  private static double entries(Series condition, int sample) {
    return Math.max(1, Values.count(condition, sample) - Values.sum(condition, sample));
  }

  private String unusedInputs(List<Repair> repairs, Run repaired) {
    Repair.Change change = repairs.get(0).first();
    if (change.source().isPresent()) {
      return ingredients.of(change.source().orElseThrow(), change.site());
    }
    return join(
        List.of(
            ingredients.neverRead(
                repairs.stream()
                    .filter(repair -> repair.kind() != Edit.Kind.WRONG_VARIABLE)
                    .flatMap(repair -> repair.first().edit().inputs().stream())
                    .toList()),
            change.edit().kind() == Edit.Kind.FITTED
                ? ingredients.neverCalled(
                    repaired.find(change.site()).flatMap(target::counterpart).stream())
                : ""));
  }

  private static String sameError(Repair described) {
    int line = described.first().site().line();
    List<String> sameSlip =
        described.changes().stream()
            .map(change -> change.site().line())
            .filter(other -> other != line)
            .distinct()
            .map(String::valueOf)
            .toList();
    if (!sameSlip.isEmpty()) {
      return (sameSlip.size() == 1
              ? "Line " + sameSlip.get(0) + " has"
              : "Lines " + Words.joinWithAnd(sameSlip, 5) + " have")
          + " the same error.";
    }
    return repeatsInOneStatement(described)
        ? "The same error occurs more than once on this line."
        : "";
  }

  private static boolean repeatsInOneStatement(Repair repair) {
    return repair.changes().stream()
        .skip(1)
        .anyMatch(
            change ->
                change.site().statement == repair.first().site().statement
                    && change.edit().key().equals(repair.first().edit().key()));
  }

  /** Returns the simplest rule that turns a wrong value into the correct value. */
  private Optional<Edit> ruleFor(Site site, Example values) {
    List<Named> names = Named.in(answer, target, Integer.MAX_VALUE);
    return ValueEdits.of(site, target.inputs(), Region.of(target, names)).stream()
        .filter(edit -> !Values.isConstant(values.actual()))
        .filter(
            edit ->
                Values.become(
                    values.actual(), edit.replacement(), values.expected(), answer.recording()))
        .findFirst()
        .or(
            () ->
                Values.isConstant(values.actual()) || Values.isConstant(values.expected())
                    ? Optional.empty()
                    : FittedEdits.between(
                        values.actual(), values.expected(), target.inputs(), answer.recording()));
  }

  private Optional<Example> example(Site site, Run repaired) {
    return answer
        .find(site)
        .flatMap(actual -> repaired.find(site).flatMap(expected -> example(actual, expected)));
  }

  /**
   * Chooses a sample whose pixel is visibly wrong, because the window pins that pixel. The first
   * such sample is chosen at which the difference is at least 1/25 of the largest difference.
   */
  private Optional<Example> example(Series actual, Series expected) {
    List<Example> visible =
        IntStream.of(wrongSamples)
            .mapToObj(sample -> Values.differenceIn(sample, actual, expected))
            .flatMap(Optional::stream)
            .map(at -> new Example(actual, expected, at, samples.where(at.sample())))
            .toList();
    if (visible.isEmpty()) {
      return Values.firstDifference(actual, expected)
          .map(at -> new Example(actual, expected, at, samples.where(at.sample())));
    }
    double largest = visible.stream().mapToDouble(Example::distance).max().orElseThrow();
    return visible.stream().filter(one -> !(25 * one.distance() < largest)).findFirst();
  }

  private static String join(List<String> sentences) {
    return sentences.stream()
        .filter(text -> !text.isBlank())
        .map(String::strip)
        .map(Words::capitalize)
        .collect(joining(" "));
  }
}
