package shadelab.glsl.lower;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.ast.Leaf;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Position;

/**
 * A request to output the last value of a variable at every pixel, so that the debugger can show
 * the variable as a picture.
 *
 * @param name the name of the variable, or of one {@link Part} of the variable
 * @param line the line on which the variable must get the value, or 0 for any line
 * @param column 0 to watch a variable. Otherwise the watch is for the expression whose {@link
 *     Expr#at} has this line and column, and the name is only a label
 */
public record Watch(String name, int line, int column) {
  /** A value with more components than this cannot be shown as a colour. */
  public static final int MAX_COMPONENTS = 4;

  /**
   * If a variable has more components than this, the debugger records only the part that an
   * assignment changes.
   */
  static final int MAX_RECORDED_SIZE = 64;

  private static final Pattern SELECTOR = Pattern.compile("\\.([a-z]{1,4})|\\[(\\d)]");

  /**
   * A scalar or a vector that can be watched. It is a whole variable or a part of a variable, such
   * as {@code lights[1].position} or {@code c.xz}.
   *
   * @param components the index of each of the part's components within the whole variable
   */
  public record Part(String name, Type type, List<Integer> components) {
    Part(String name, Type type, int offset) {
      this(name, type, IntStream.range(offset, offset + type.size()).boxed().toList());
    }

    /**
     * Returns the components of this part that a longer name selects with a swizzle or an index,
     * such as {@code c.rgb} or {@code c[1]} for the part {@code c}.
     */
    private Optional<Part> select(String longerName) {
      if (longerName.equals(name)) {
        return Optional.of(this);
      }
      Matcher selector = SELECTOR.matcher(longerName);
      if (!longerName.startsWith(name)
          || !selector.region(name.length(), longerName.length()).lookingAt()) {
        return Optional.empty();
      }
      boolean isSwizzle = selector.group(1) != null;
      String letters = selector.group(isSwizzle ? 1 : 2);
      return (isSwizzle ? Stream.of("xyzw", "rgba", "stpq") : Stream.of("0123"))
          .map(set -> letters.chars().map(set.substring(0, type.size())::indexOf).boxed().toList())
          .filter(indices -> !indices.contains(-1))
          .findFirst()
          .map(
              indices ->
                  new Part(
                      longerName.substring(0, selector.end()),
                      Type.vector(type.scalar(0), indices.size()),
                      indices.stream().map(components::get).toList()))
          .flatMap(part -> part.select(longerName));
    }
  }

  public Watch(String name, int line) {
    this(name, line, 0);
  }

  /** Returns a watch for the value of an expression. */
  public static Watch of(String label, Expr expression) {
    return new Watch(label, expression.at().line(), expression.at().column());
  }

  /**
   * Parses a name with an optional line and column, such as {@code N}, {@code N:12} or {@code
   * N:12:7}.
   */
  public static Watch parse(String text) {
    Matcher matcher = Pattern.compile("(.*?):(\\d{1,7})(?::(\\d{1,7}))?").matcher(text.strip());
    return matcher.matches()
        ? new Watch(
            matcher.group(1),
            Integer.parseInt(matcher.group(2)),
            matcher.group(3) == null ? 0 : Integer.parseInt(matcher.group(3)))
        : new Watch(text.strip(), 0);
  }

  /**
   * Returns every part of a variable that can be watched. The parts are the variable itself, or its
   * members, elements and matrix columns.
   */
  public static List<Part> parts(String variable, Type type) {
    if (type.size() > MAX_RECORDED_SIZE) {
      return List.of();
    }
    return Leaf.of(new Variable(variable, type, Variable.Storage.PLAIN, Position.START)).stream()
        .flatMap(
            leaf ->
                !(leaf.type() instanceof Type.Basic basic)
                    ? Stream.<Part>empty()
                    : !basic.isMatrix()
                        ? Stream.of(new Part(leaf.label(), basic, leaf.offset()))
                        : IntStream.range(0, basic.columns())
                            .mapToObj(
                                column ->
                                    new Part(
                                        leaf.label() + "[" + column + "]",
                                        basic.element(),
                                        leaf.offset() + column * basic.rows())))
        .toList();
  }

  public String text() {
    return line == 0 ? name : name + ":" + line + (column == 0 ? "" : ":" + column);
  }

  /**
   * Returns the watched part of a variable that is written at a source position. Returns empty if
   * this watch is for another variable or another line.
   */
  public Optional<Part> partOf(String variable, Type type, Position at) {
    return isOf(variable) && (line == 0 || line == at.line())
        ? parts(variable, type).stream().flatMap(part -> part.select(name).stream()).findFirst()
        : Optional.empty();
  }

  /** Returns the whole value of an expression, if this watch is for that expression. */
  public Optional<Part> partOf(Expr expression) {
    return column == expression.at().column()
            && line == expression.at().line()
            && expression.type() instanceof Type.Basic type
            && !type.isMatrix()
        ? Optional.of(new Part(name, type, 0))
        : Optional.empty();
  }

  boolean isOf(String variable) {
    return column == 0
        && !variable.isEmpty()
        && (name.equals(variable)
            || name.startsWith(variable + ".")
            || name.startsWith(variable + "["));
  }
}
