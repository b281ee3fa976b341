package shadelab.inspect.explain;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.Numbers;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Type;
import shadelab.glsl.debug.Trace;

/** Formats a shader's values for the debugger. */
public final class ShaderValues {
  /** This many significant digits are enough to tell any two floats apart. */
  private static final int FLOAT_DIGITS = 9;

  private ShaderValues() {}

  /**
   * Formats a number with about three decimals. A very small or very large number uses scientific
   * notation. A number that is not whole gets as many digits as it needs to not look whole.
   */
  public static String number(double value) {
    double size = Math.abs(value);
    return size > 0 && Double.isFinite(size) && (size < 1e-4 || size >= 1e7)
        ? String.format(Locale.ROOT, "%.1e", value).replaceAll("e\\+?(-?)0?", "e$1")
        : number(value, size < 0.1 ? 2 : size < 1 ? 3 : size < 1000 ? 4 : 7);
  }

  /**
   * Rounds a number to some significant digits. More digits are used if the result would be a whole
   * number that differs from the value, because {@code d >= 1} is false when d is 0.99999994.
   */
  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : Numbers.brief(value, digits);
    }
    double rounded = Numbers.round(value, digits);
    return digits < FLOAT_DIGITS && rounded != value && rounded == Math.rint(rounded)
        ? number(value, digits + 1)
        : Numbers.exact(rounded);
  }

  /**
   * Describes what a step did, such as {@code N = (0, 1, 0)}. The text is empty if the step has no
   * result to show.
   */
  public static String of(Trace.Step step) {
    return switch (step.probe().event()) {
      case GIVEN, ASSIGNED, PASSED -> step.probe().name() + " = " + value(step);
      case TESTED, EVALUATED -> value(step);
      case RETURNED -> "returns " + value(step);
      case DISCARDED -> "discarded";
      case CALLED, REACHED -> "";
    };
  }

  public static String value(Trace.Step step) {
    return value(step.probe().type(), step.numbers(), ShaderValues::number);
  }

  public static String value(Type type, List<Double> numbers) {
    return value(type, numbers, ShaderValues::number);
  }

  /** Formats a step's value on one line, with the full precision of a float. */
  public static String exactValue(Trace.Step step) {
    return value(step.probe().type(), step.numbers(), ShaderValues::exact);
  }

  /**
   * Formats a value with the full precision of a float. A matrix is written in rows, as in
   * mathematics. An array or a struct has one line for each element or member.
   */
  public static String inFull(Type type, List<Double> numbers) {
    if (type instanceof Type.Basic basic && basic.isMatrix()) {
      List<String> cells = numbers.stream().limit(type.size()).map(ShaderValues::exact).toList();
      String format = "%" + cells.stream().mapToInt(String::length).max().orElse(1) + "s";
      return IntStream.range(0, basic.rows())
          .mapToObj(
              row ->
                  IntStream.range(0, basic.columns())
                      .mapToObj(column -> format.formatted(cells.get(column * basic.rows() + row)))
                      .collect(joining("  ")))
          .collect(joining("\n"));
    }
    if (type instanceof Type.Array array) {
      return IntStream.range(0, array.length())
          .mapToObj(i -> named("[" + i + "]", array.element(), numbers, i * array.element().size()))
          .collect(joining("\n"));
    }
    if (type instanceof Type.Struct struct) {
      return IntStream.range(0, struct.fields().size())
          .mapToObj(
              i ->
                  named(
                      "." + struct.fields().get(i).name(),
                      struct.fields().get(i).type(),
                      numbers,
                      struct.offset(i)))
          .collect(joining("\n"));
    }
    return value(type, numbers, ShaderValues::exact);
  }

  /** Writes a name and its full value. A value with several lines starts below the name. */
  public static String named(String name, Type type, List<Double> numbers) {
    String value = inFull(type, numbers);
    return name + (value.contains("\n") ? " =\n" + value.indent(2).stripTrailing() : " = " + value);
  }

  private static String named(String name, Type type, List<Double> numbers, int offset) {
    return named(name, type, numbers.subList(offset, offset + type.size()));
  }

  private static String exact(double number) {
    return Float.toString((float) number).replace('E', 'e');
  }

  public static String vector(List<Double> numbers) {
    return value(Type.vec(numbers.size()), numbers, ShaderValues::number);
  }

  /**
   * Formats a value of any type. A matrix is written column by column, in the order of its GLSL
   * constructor.
   */
  private static String value(Type type, List<Double> numbers, DoubleFunction<String> floats) {
    if (type instanceof Type.Struct struct) {
      return IntStream.range(0, struct.fields().size())
          .mapToObj(
              i ->
                  struct.fields().get(i).name()
                      + " "
                      + value(
                          struct.fields().get(i).type(),
                          numbers.subList(struct.offset(i), numbers.size()),
                          floats))
          .collect(joining(", ", "{", "}"));
    }
    if (type instanceof Type.Array array) {
      return elements(array.element(), array.length(), numbers, floats)
          .collect(joining(", ", "[", "]"));
    }
    if (!(type instanceof Type.Basic basic)) {
      return type.toString();
    }
    if (!basic.isScalar()) {
      return elements(basic.element(), basic.size() / basic.element().size(), numbers, floats)
          .collect(joining(", ", "(", ")"));
    }
    double number = numbers.get(0);
    return basic.base() == Scalar.BOOL
        ? Boolean.toString(number != 0)
        : basic.base().isInteger() ? Long.toString((long) number) : floats.apply(number);
  }

  private static Stream<String> elements(
      Type element, int count, List<Double> numbers, DoubleFunction<String> floats) {
    return IntStream.range(0, count)
        .mapToObj(i -> value(element, numbers.subList(i * element.size(), numbers.size()), floats));
  }
}
