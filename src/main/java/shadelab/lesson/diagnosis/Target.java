package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.debug.Replacement;
import shadelab.glsl.debug.Series;

/**
 * The values that the solution computes. A student's value is compared with these values and not
 * with the solution's code, so the student's names and the order of the student's lines do not
 * matter.
 */
final class Target {
  /** The longest sum or product whose parts are all listed. It has 2⁶ parts. */
  private static final int MAX_CHAIN = 6;

  private static final int MAX_ELEMENTS = 3;

  private final Run run;

  /** The sites that the own lines depend on or feed, with one site for each distinct series. */
  private final List<Site> distinct = new ArrayList<>();

  /** The partial sums and products that the solution would compute in another order. */
  private final List<Series> partialResults = new ArrayList<>();

  private final List<Named> inputs = new ArrayList<>();

  /** An operand of a sum or a product. It is inverted if it is subtracted, or is a divisor. */
  private record Operand(Site site, boolean inverted) {}

  Target(Run run) {
    this.run = run;
    Outline outline = run.outline();
    List<Site> own = run.ownSites();
    Stream.of(
            own.stream().filter(Site::isRoot),
            run.sites().filter(outline::readsOwnResult),
            own.stream(),
            own.stream().flatMap(this::insideCalledFunction))
        .flatMap(sites -> sites)
        .forEach(
            site -> {
              if (distinct.stream().noneMatch(old -> Values.identical(run.of(old), run.of(site)))) {
                distinct.add(site);
              }
            });
    for (Site site : own) {
      // The solution's name for an index would mean nothing to the student.
      String text = site.variable().isPresent() ? site.text : site.text.replaceAll("\\[.*]", "[…]");
      site.expr
          .rootVariable()
          .filter(outline::isGiven)
          .filter(unused -> inputs.stream().noneMatch(input -> input.text().equals(text)))
          .ifPresent(
              variable ->
                  inputs.add(new Named(text, variable.name(), run.of(site), Optional.empty())));
      addElements(site);
      addPartialResults(site, Operator.PLUS, Operator.MINUS);
      addPartialResults(site, Operator.TIMES, Operator.DIVIDE);
      MatrixProduct.at(site, this::definitionOf).ifPresent(this::addPartialResults);
    }
  }

  Run run() {
    return run;
  }

  List<Site> sites() {
    return distinct;
  }

  /** Returns the given variables that the solution's own lines read. */
  List<Named> inputs() {
    return inputs;
  }

  /** Returns whether the solution computes a value, or would compute it in another order. */
  boolean has(Series values) {
    return distinct.stream().anyMatch(site -> Values.occursIn(values, run.of(site)))
        || partialResults.stream().anyMatch(part -> Values.occursIn(values, part));
  }

  /** Returns whether a value is the result of a calculation in the solution, and not an input. */
  boolean calculates(Series values) {
    return has(values) && !isInput(values);
  }

  /** Returns whether the solution has a value in all the branches in which the answer has it. */
  boolean hasEverywhere(Series values) {
    return Stream.concat(distinct.stream().map(run::of), partialResults.stream())
        .anyMatch(
            own ->
                Values.occursIn(values, own)
                    && IntStream.range(0, values.samples())
                        .allMatch(
                            sample ->
                                Values.count(own, sample)
                                    >= Math.min(Values.count(values, sample), own.visits(sample))));
  }

  boolean isInput(Series values) {
    return inputs.stream().anyMatch(input -> Values.occursIn(values, input.values()));
  }

  /** Returns whether the solution calculates a value exactly as it is, and not only as a part. */
  boolean calculatesWhole(Series values) {
    return !Values.isConstant(values)
        && !isInput(values)
        && distinct.stream().anyMatch(site -> Values.occursIn(values, run.of(site)));
  }

  /**
   * Returns whether the solution has a running total with these values. A loop's counter is none.
   */
  boolean hasTotal(Series values) {
    return definitions()
        .anyMatch(site -> site.statement.isRunningTotal() && Values.occursIn(values, run.of(site)));
  }

  /** Returns whether the solution has a condition that is the same as a test, or its opposite. */
  boolean hasTest(Series test) {
    return has(test) || has(opposite(test));
  }

  /** Returns whether the solution declares a variable for a value that is not a constant. */
  boolean hasVariableFor(Series values) {
    // A variable that is 1 in shadow is as good as the solution's variable that is 1 in the light.
    List<Series> forms =
        Values.isTest(values) ? List.of(values, opposite(values)) : List.of(values);
    return !Values.isConstant(values)
        && definitions()
            .anyMatch(site -> forms.stream().anyMatch(form -> Values.equal(form, run.of(site))));
  }

  /** Returns the last value that the solution gives to the variable of a student's statement. */
  Optional<Site> namesake(Statement statement) {
    return definitions()
        .filter(site -> statement.role == Statement.Role.DEFINITION)
        .filter(site -> site.statement.name.equals(statement.name))
        .filter(site -> site.expr.type().equals(statement.root().expr.type()))
        .reduce((earlier, later) -> later);
  }

  /** Returns the solution's site that equals a series in the most samples. */
  Optional<Site> counterpart(Series values) {
    return distinct.stream()
        .filter(site -> run.of(site).size() == values.size() && Values.equal(values, run.of(site)))
        .max(Comparator.comparingLong(site -> Values.sampleCount(run.of(site))));
  }

  /** Returns the results of the solution's tests, apart from the tests that end loops. */
  List<Series> tests() {
    return distinct.stream()
        .filter(run.outline()::isOwn)
        .filter(site -> site.statement.role != Statement.Role.LOOP_CONDITION)
        .map(run::of)
        .filter(Values::isTest)
        .toList();
  }

  /** Returns the numbers that are written in the solution's own lines. */
  List<Double> numbers() {
    return run.ownSites().stream()
        .filter(site -> site.isNumber() && run.of(site).size() == 1)
        .map(site -> Values.anyNumber(run.of(site)))
        .distinct()
        .toList();
  }

  Series opposite(Series test) {
    return Replacement.of((visit, i) -> 1 - visit.original(i)).applyTo(test, run.recording());
  }

  private Stream<Site> definitions() {
    return run.ownSites().stream().filter(Site::isDefinition);
  }

  /** Names each element of a given array that a loop reads, for a student who uses no loop. */
  private void addElements(Site site) {
    Optional<Variable> array = site.expr.rootVariable().filter(run.outline()::isGiven);
    if (site.expr instanceof Expr.Index && array.isPresent() && site.variable().isEmpty()) {
      Series indices = run.of(site.child(1));
      int sample = Values.firstSample(indices);
      for (int visit = 0; visit < Math.min(MAX_ELEMENTS, indices.visits(sample)); visit++) {
        String text = site.child(0).text + "[" + (int) indices.at(sample, visit, 0) + "]";
        if (indices.has(sample, visit)
            && inputs.stream().noneMatch(input -> input.text().equals(text))) {
          inputs.add(
              new Named(
                  text, array.orElseThrow().name(), run.of(site).only(visit), Optional.empty()));
        }
      }
    }
  }

  /** A student may write out the body of a given function, so the body's values count too. */
  private Stream<Site> insideCalledFunction(Site site) {
    return site.expr instanceof Expr.Call call
        ? run.sites().filter(inside -> inside.statement.function.equals(call.function()))
        : Stream.empty();
  }

  private void addPartialResults(Site site, Operator operator, Operator inverse) {
    List<Operand> operands = operands(site, false, operator, inverse).toList();
    if (operands.size() < 3
        || operands.size() > MAX_CHAIN
        || (site.parent != null && continuesChain(site.parent, operator, inverse))) {
      return;
    }
    for (int subset = 1; subset < 1 << operands.size(); subset++) {
      int chosen = subset;
      List<Operand> part =
          IntStream.range(0, operands.size())
              .filter(i -> (chosen >> i & 1) != 0)
              .mapToObj(operands::get)
              .toList();
      if (part.size() > 1) {
        partialResults.add(combine(part, operator == Operator.PLUS));
      }
    }
  }

  /** Adds the product of each run of neighbouring factors. */
  private void addPartialResults(MatrixProduct product) {
    List<Site> factors = product.factors();
    for (int from = 0; from < factors.size() && factors.get(from).type().isMatrix(); from++) {
      for (int last = from + 1;
          last < factors.size() && factors.get(last - 1).type().isMatrix();
          last++) {
        partialResults.add(
            new MatrixProduct(factors.subList(from, last + 1))
                .value()
                .applyTo(run.of(factors.get(last)), run.recording()));
      }
    }
  }

  /** Returns the only value of the variable that a site reads, or else the site itself. */
  private Site definitionOf(Site site) {
    List<Site> sources = run.outline().sources(site);
    return site.expr instanceof Expr.VariableRef
            && sources.size() == 1
            && run.has(sources.get(0))
            && sources.get(0).line() < site.line()
        ? sources.get(0)
        : site;
  }

  private Series combine(List<Operand> part, boolean isSum) {
    Series widest =
        part.stream()
            .map(operand -> run.of(operand.site()))
            .max(Comparator.comparingInt(Series::size))
            .orElseThrow();
    return Replacement.of(
            (visit, i) -> {
              double result = isSum ? 0 : 1;
              for (Operand operand : part) {
                double value = visit.of(operand.site().expr, i);
                result =
                    isSum
                        ? result + (operand.inverted() ? -value : value)
                        : result * (operand.inverted() ? 1 / value : value);
              }
              return result;
            })
        .applyTo(widest, run.recording());
  }

  private static Stream<Operand> operands(
      Site site, boolean inverted, Operator operator, Operator inverse) {
    if (!continuesChain(site, operator, inverse)) {
      return Stream.of(new Operand(site, inverted));
    }
    boolean invertsRight = ((Expr.Binary) site.expr).operator() == inverse;
    return Stream.concat(
        operands(site.child(0), inverted, operator, inverse),
        operands(site.child(1), inverted != invertsRight, operator, inverse));
  }

  /** A product with a matrix is left out, because its factors cannot change places. */
  private static boolean continuesChain(Site site, Operator operator, Operator inverse) {
    return site.expr instanceof Expr.Binary binary
        && (binary.operator() == operator || binary.operator() == inverse)
        && binary.children().stream()
            .noneMatch(child -> child.type() instanceof Type.Basic type && type.isMatrix());
  }
}
