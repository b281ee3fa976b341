package shadelab.lesson.diagnosis;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import shadelab.base.Words;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.UserFunction;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.ShaderStage;

/**
 * Compares what the answer reads with what the solution reads. The sentences use only names that
 * the student can see in their own shader.
 */
record Ingredients(Run answer, Target target) {
  private static final int MAX_NAMES = 6;

  /**
   * Says which of some given variables the answer never reads. The text is empty if it reads all.
   */
  String neverRead(List<String> variables) {
    List<String> unread = variables.stream().distinct().filter(this::isUnread).toList();
    if (unread.size() > MAX_NAMES) {
      return "Your code never reads "
          + unread.size()
          + " inputs that it needs, such as "
          + list(unread.subList(0, 3), " and ")
          + ".";
    }
    return unread.isEmpty() ? "" : "Your code never reads " + list(unread, " or ") + ".";
  }

  /** Says which outputs the solution's lines set, but the answer never sets. */
  String neverSet() {
    List<String> set = outputsSetBy(answer.outline()).toList();
    List<String> unset =
        outputsSetBy(target.run().outline())
            .filter(name -> !set.contains(name))
            .distinct()
            .toList();
    return unset.isEmpty() || answer.outline().file().stage() != ShaderStage.VERTEX
        ? ""
        : "Your code never sets the output " + list(unset, " or ") + ".";
  }

  private static Stream<String> outputsSetBy(Outline outline) {
    return outline.file().unit().effects().assigned().stream()
        .filter(variable -> variable.storage() == Variable.Storage.OUTPUT)
        .map(Variable::name);
  }

  boolean needsUnreadInput(Site source) {
    return inputsOf(sliceOf(source)).stream().anyMatch(this::isUnread);
  }

  /**
   * Says what the answer leaves out of one of the solution's values. If the answer leaves nothing
   * out, the sentence names what the value is calculated from.
   *
   * @param wrong the student's expression that should have that value
   */
  String of(Site source, Site wrong) {
    Set<Site> slice = sliceOf(source);
    List<String> names =
        slice.stream()
            .flatMap(
                site ->
                    nameOf(site, source)
                        .or(
                            () ->
                                calledBy(site).filter(unused -> target.run().outline().isOwn(site)))
                        .stream())
            .filter(
                name ->
                    wrong.statement.role != Statement.Role.DEFINITION
                        || wrong.statement.assignment.isPresent()
                        || !name.equals(wrong.statement.name))
            .distinct()
            .toList();
    List<String> unused = names.stream().filter(this::isUnused).toList();
    String missing =
        Stream.of(
                neverRead(inputsOf(slice)),
                neverCalled(slice.stream()),
                unused.isEmpty()
                    ? ""
                    : "Your code calculates "
                        + list(unused, " and ")
                        + ", but never uses the result.")
            .filter(sentence -> !sentence.isEmpty())
            .collect(joining(" "));
    if (!missing.isEmpty() || names.isEmpty() || names.size() > MAX_NAMES) {
      return missing;
    }
    List<String> read =
        wrong
            .subtree()
            .flatMap(site -> Stream.concat(Stream.of(site.text), calledBy(site).stream()))
            .toList();
    boolean isOwnVariable =
        names.size() == 1
            && Named.definedIn(answer, Integer.MAX_VALUE)
                .anyMatch(own -> own.text().equals(names.get(0)));
    return "The correct value can be calculated with "
        + (isOwnVariable ? "your variable " : "")
        + list(names, " and ")
        + (read.containsAll(names)
            ? ", so check how you combine "
                + (names.size() == 1 ? "it with other values." : "them.")
            : ".");
  }

  private Set<Site> sliceOf(Site source) {
    return target.run().outline().slice(startOf(source), site -> nameOf(site, source).isPresent());
  }

  private List<String> inputsOf(Set<Site> slice) {
    Outline solution = target.run().outline();
    return slice.stream()
        .filter(solution::isOwn)
        .flatMap(site -> site.variable().stream())
        .filter(solution::isGiven)
        .map(Variable::name)
        .toList();
  }

  /**
   * Returns the name of the function that a site calls, if the student's shader has that function.
   */
  private Optional<String> calledBy(Site site) {
    return site.expr instanceof Expr.Call call
            && answer
                .outline()
                .sites()
                .anyMatch(other -> other.statement.function.name().equals(call.function().name()))
        ? Optional.of(call.function().name())
        : Optional.empty();
  }

  /** Says so if the answer does without a given function that computes one of some values. */
  String neverCalled(Stream<Site> values) {
    Outline solution = target.run().outline();
    List<String> names =
        values
            .map(
                site ->
                    site.expr instanceof Expr.Call call ? call.function() : site.statement.function)
            .filter(solution::isGiven)
            .map(UserFunction::name)
            .distinct()
            .filter(name -> calls(solution, name) && !calls(answer.outline(), name))
            .toList();
    return names.isEmpty() ? "" : "Your code never calls " + list(names, " or ") + ".";
  }

  /** The result of the own function comes from the function's body, and not from the arguments. */
  private List<Site> startOf(Site source) {
    Outline solution = target.run().outline();
    return source.expr instanceof Expr.Call call && !solution.isGiven(call.function())
        ? solution.results(call.function()).toList()
        : List.of(source);
  }

  /**
   * Returns the student's name for one of the solution's values, if the student has a name for it.
   */
  private Optional<String> nameOf(Site site, Site source) {
    Outline solution = target.run().outline();
    if (solution.isOwn(site) && site.variable().filter(solution::isGiven).isPresent()) {
      return Optional.of(site.text);
    }
    return site == source || !solution.isOwn(site)
        ? Optional.empty()
        : target
            .run()
            .find(site)
            .filter(values -> !Values.isConstant(values))
            .flatMap(
                values ->
                    Named.definedIn(answer, Integer.MAX_VALUE)
                        .filter(
                            name ->
                                name.values().size() == values.size()
                                    && Values.equal(name.values(), values))
                        .map(Named::text)
                        .findFirst());
  }

  /** An answer that computes the same value in another way does not need to read the variable. */
  private boolean isUnread(String variable) {
    Outline outline = answer.outline();
    List<Site> own = outline.sites().filter(outline::isOwn).toList();
    return Named.definedIn(answer, Integer.MAX_VALUE)
            .noneMatch(name -> name.variable().equals(variable))
        && outline.slice(own, site -> site.expr instanceof Expr.VariableRef).stream()
            .noneMatch(site -> reads(site, variable))
        && own.stream()
            .flatMap(
                site ->
                    site.expr instanceof Expr.Call call
                        ? Stream.of(call.function())
                        : Stream.empty())
            .noneMatch(
                function ->
                    outline
                        .sites()
                        .anyMatch(
                            site ->
                                site.statement.function.equals(function) && reads(site, variable)))
        && target.inputs().stream()
            .filter(input -> input.variable().equals(variable))
            .noneMatch(
                input ->
                    answer.ownSites().stream()
                        .anyMatch(
                            site ->
                                !site.isNumber()
                                    && !Values.isConstant(input.values())
                                    && answer.of(site).size() == input.values().size()
                                    && Values.equal(answer.of(site), input.values())));
  }

  private boolean isUnused(String name) {
    return Named.definedIn(answer, Integer.MAX_VALUE).anyMatch(own -> own.text().equals(name))
        && answer.outline().sites().noneMatch(site -> reads(site, name));
  }

  private static boolean reads(Site site, String variable) {
    return site.expr instanceof Expr.VariableRef read && read.variable().name().equals(variable);
  }

  private static boolean calls(Outline outline, String function) {
    return outline
        .sites()
        .filter(outline::isOwn)
        .anyMatch(
            site -> site.expr instanceof Expr.Call call && call.function().name().equals(function));
  }

  private static String list(List<String> names, String conjunction) {
    List<String> quoted = names.stream().map(Words::quote).toList();
    int last = quoted.size() - 1;
    return (last == 0 ? "" : String.join(", ", quoted.subList(0, last)) + conjunction)
        + quoted.get(last);
  }
}
