package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import shadelab.base.Words;
import shadelab.glsl.ast.BuiltIn;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Operator;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.debug.Replacement;
import shadelab.glsl.debug.Series;

/**
 * The edits that change the code of one expression, such as using another variable or another
 * function, or leaving out an operand.
 */
final class CodeEdits {
  /** Groups of functions that are easy to confuse, with the formula of each function. */
  private static final List<Map<BuiltIn, DoubleUnaryOperator>> SIMILAR_FUNCTIONS =
      List.of(
          Map.of(BuiltIn.FLOOR, Math::floor, BuiltIn.CEIL, Math::ceil, BuiltIn.ROUND, Math::rint),
          Map.of(BuiltIn.SIN, Math::sin, BuiltIn.COS, Math::cos));

  private final Site site;
  private final Run run;
  private final List<Edit> edits = new ArrayList<>();

  private CodeEdits(Site site, Run run) {
    this.site = site;
    this.run = run;
  }

  /**
   * Returns the edits of a site.
   *
   * @param names the variables that the site could read instead
   * @param numbers the numbers that the site could be instead
   */
  static List<Edit> of(Site site, Run run, List<Named> names, List<Double> numbers) {
    CodeEdits all = new CodeEdits(site, run);
    if (site.isNumber()
        || site.variable().isPresent()
        || (site.isConversion() && site.child(0).variable().isPresent())) {
      names.forEach(
          name ->
              all.addVariable(
                  name.text(),
                  name.variable(),
                  name.values().type(),
                  name.usedBy((visit, i) -> name.at(visit, i, visit.original(i)))));
      all.addChangingVariables(names);
    }
    if (site.isNumber()) {
      all.addNumbers(numbers);
    } else if (site.expr instanceof Expr.BuiltInCall call) {
      all.addFunctions(call);
    }
    all.addComponents();
    if (!(site.expr instanceof Expr.Assign)) {
      site.subtree().skip(1).forEach(all::addRemoval);
    }
    all.edits.addAll(OperatorEdits.of(site));
    return all.edits;
  }

  /**
   * Adds the student's variables that change while the shader runs, such as a loop's counter. Each
   * value is taken from the nearest earlier place that reads or sets the variable.
   */
  private void addChangingVariables(List<Named> constant) {
    Map<String, Site> nearest = new LinkedHashMap<>();
    for (Site earlier : run.ownSites().stream().takeWhile(other -> other != site).toList()) {
      (earlier.expr instanceof Expr.VariableRef ? earlier.variable() : Optional.<Variable>empty())
          .or(
              () ->
                  earlier.statement.variable.filter(
                      variable ->
                          earlier.isRoot() && variable.name().equals(earlier.statement.name)))
          .filter(
              variable ->
                  !run.outline().isGiven(variable)
                      && earlier.statement.function.equals(site.statement.function))
          .ifPresent(variable -> nearest.put(variable.name(), earlier));
    }
    constant.forEach(name -> nearest.remove(name.text()));
    nearest.forEach(
        (name, holder) ->
            addVariable(
                name,
                name,
                holder.type(),
                new Replacement(List.of(holder.expr), (visit, i) -> visit.latest(holder.expr, i))));
  }

  private void addVariable(String text, String variable, Type.Basic type, Replacement replacement) {
    boolean fits =
        (type.size() == site.type().size() || (type.isScalar() && site.isNumber()))
            && (type.base() == Scalar.BOOL) == (site.type().base() == Scalar.BOOL)
            && (type.base() != Scalar.FLOAT || site.type().base() == Scalar.FLOAT);
    if (fits && !text.equals(site.text)) {
      edits.add(
          new Edit(
              Edit.Kind.WRONG_VARIABLE,
              site.text + " to " + text,
              replacement,
              (subject, example) ->
                  "this line uses "
                      + (site.isNumber() ? "the fixed value " : "")
                      + site.quoted()
                      + " where it needs `"
                      + text
                      + "`.",
              List.of(variable)));
    }
  }

  private void addNumbers(List<Double> numbers) {
    Series values = run.of(site);
    double old = Values.anyNumber(values);
    if (site.type().base() == Scalar.BOOL
        || (site.parent != null && site.parent.isNumber() && site.parent.children.size() == 1)) {
      return;
    }
    Stream.concat(numbers.stream(), Stream.of(0.0, 1.0, -old, old + 1, old - 1))
        .map(number -> number + 0.0)
        .distinct()
        .filter(number -> site.type().base() == Scalar.FLOAT || number == Math.rint(number))
        .forEach(
            number ->
                edits.add(
                    Edit.saying(
                        Edit.Kind.WRONG_NUMBER,
                        site.text + " to " + number,
                        Replacement.of((visit, i) -> number),
                        (site.isRoot() && site.statement.subject().isPresent()
                                ? site.subject() + " is " + site.quoted() + " here, but it"
                                : (site.type().isScalar() ? "the number " : "the value ")
                                    + site.quoted()
                                    + within())
                            + " should be "
                            + Example.number(number)
                            + ".")));
  }

  /** Returns words that say which occurrence of a number is meant. */
  private String within() {
    return site.ancestors()
        .filter(outer -> !outer.isNumber())
        .findFirst()
        .map(outer -> " in " + outer.quoted())
        .orElse("");
  }

  private void addFunctions(Expr.BuiltInCall call) {
    String name = "`" + call.name() + "`";
    for (Map<BuiltIn, DoubleUnaryOperator> group : SIMILAR_FUNCTIONS) {
      group.keySet().stream()
          .sorted()
          .filter(other -> group.containsKey(call.function()) && other != call.function())
          .forEach(
              other ->
                  addFunction(
                      name + " is the wrong function here. You need `" + other.keyword() + "`.",
                      (a, b) -> group.getOrDefault(other, x -> x).applyAsDouble(a)));
    }
    if (call.function() == BuiltIn.MIN) {
      addFunction(
          name + " gives the smaller of two numbers, but you need the larger number.", Math::max);
    } else if (call.function() == BuiltIn.MAX) {
      addFunction(
          name + " gives the larger of two numbers, but you need the smaller number.", Math::min);
    } else if (call.function() == BuiltIn.ABS) {
      addFunction(
          name + " makes a negative number positive, but a negative number should become 0 here.",
          (a, b) -> Math.max(a, 0));
    }
  }

  private void addFunction(String sentences, DoubleBinaryOperator formula) {
    Expr a = site.child(0).expr;
    Expr b = site.child(site.children.size() - 1).expr;
    edits.add(
        Edit.saying(
            Edit.Kind.WRONG_OPERATOR,
            sentences,
            new Replacement(
                List.of(a, b), (visit, i) -> formula.applyAsDouble(visit.of(a, i), visit.of(b, i))),
            sentences));
  }

  /** Adds the other components that a swizzle of one letter could select. */
  private void addComponents() {
    if (!(site.expr instanceof Expr.Swizzle swizzle) || swizzle.indices().length != 1) {
      return;
    }
    // The value of a swizzled variable is not recorded here, so use the variable's only definition.
    List<Site> sources =
        swizzle.base() instanceof Expr.VariableRef
            ? run.outline().sources(site.child(0))
            : site.children;
    if (sources.size() != 1 || !sources.get(0).expr.type().equals(swizzle.base().type())) {
      return;
    }
    Expr base = sources.get(0).expr;
    String letters =
        Stream.of("xyzw", "rgba", "stpq")
            .filter(set -> set.contains(swizzle.letters()))
            .findFirst()
            .orElseThrow();
    for (int other = 0; other < base.type().size(); other++) {
      int component = other;
      String sentences =
          "`."
              + swizzle.letters()
              + "` selects the wrong component of "
              + site.child(0).quoted()
              + ". You need `."
              + letters.charAt(component)
              + "`.";
      edits.add(
          Edit.saying(
              Edit.Kind.WRONG_VARIABLE,
              sentences,
              new Replacement(List.of(base), (visit, i) -> visit.of(base, component)),
              sentences));
    }
  }

  /** Adds the edit that keeps only one part of the site, and removes the code around that part. */
  private void addRemoval(Site kept) {
    if (!run.has(kept)
        || kept.isNumber()
        || (kept.type().size() != site.type().size() && !kept.type().isScalar())
        || kept.type().base() != site.type().base()) {
      return;
    }
    List<String> removed = new ArrayList<>();
    for (Site inner = kept; inner != site && inner.parent != null; inner = inner.parent) {
      Optional<String> words = removed(inner.parent, inner);
      if (words.isEmpty()) {
        return;
      }
      words.filter(text -> !text.isEmpty()).ifPresent(removed::add);
    }
    if (!removed.isEmpty() && removed.size() <= 2) {
      String parts = Words.joinWithAnd(removed, 2);
      edits.add(
          Edit.saying(
              removed.size() == 1 ? Edit.Kind.EXTRA_CODE : Edit.Kind.EXTRA_CODE_TWICE,
              "remove " + parts,
              new Replacement(List.of(kept.expr), (visit, i) -> visit.of(kept.expr, i)),
              removalWords(parts, removed.size(), kept)));
    }
  }

  private String removalWords(String parts, int count, Site kept) {
    if (kept.parent == site && site.expr instanceof Expr.BuiltInCall call) {
      return "`" + call.name() + "` should not be applied to " + kept.quoted() + ".";
    }
    return kept.parent == site
            && site.children.size() == 2
            && site.child(0).text.equals(site.child(1).text)
        ? site.quoted() + " should be only " + kept.quoted() + "."
        : parts + (count == 1 ? " does" : " do") + " not belong in " + site.quoted() + ".";
  }

  /**
   * Names the code that disappears when a site is replaced by its child. Returns nothing if that
   * replacement cannot be described as a removal.
   */
  private static Optional<String> removed(Site outer, Site kept) {
    if (outer.isConversion()) {
      return Optional.of("");
    } else if (outer.expr instanceof Expr.Unary unary) {
      return Optional.of(
          unary.operator() == Expr.PrefixOperator.NEGATE ? "the minus sign" : "the operator `!`");
    } else if (outer.expr instanceof Expr.BuiltInCall call) {
      return Optional.of("the call of `" + call.name() + "`");
    } else if (outer.expr instanceof Expr.Construct && outer.children.size() == 1) {
      return Optional.of("the conversion to `" + outer.expr.type() + "`");
    } else if (!(outer.expr instanceof Expr.Binary binary)) {
      return Optional.empty();
    } else {
      boolean keepsLeft = outer.child(0) == kept;
      String other = outer.child(keepsLeft ? 1 : 0).quoted();
      Operator operator = binary.operator();
      return switch (operator) {
        case TIMES -> Optional.of("the factor " + other);
        case PLUS -> Optional.of("the term " + other);
        case AND, OR -> Optional.of("the test " + other);
        case MINUS ->
            Optional.of(keepsLeft ? "the term " + other : "the subtraction from " + other);
        case DIVIDE -> Optional.of("the division by " + other).filter(unused -> keepsLeft);
        default -> Optional.empty();
      };
    }
  }
}
