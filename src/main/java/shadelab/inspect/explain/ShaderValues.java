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
  private static final int MAX_ELEMENTS = 16;

  private ShaderValues() {}

  /**
   * Formats a number with about three decimals. A very small or very large number uses scientific
   * notation.
   */
  public static String number(double value) {
    if (Double.isNaN(value)) {
      return "NaN";
    }
    double size = Math.abs(value);
    return size > 0 && Double.isFinite(size) && (size < 1e-4 || size >= 1e7)
        ? String.format(Locale.ROOT, "%.1e", value).replaceAll("e\\+?(-?)0?", "e$1")
        : Numbers.brief(value, size < 0.1 ? 2 : size < 1 ? 3 : size < 1000 ? 4 : 7);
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

  /** Formats a step's value with the full precision of a float. */
  public static String exactValue(Trace.Step step) {
    return value(step.probe().type(), step.numbers(), number -> Float.toString((float) number));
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
          .collect(joining(", ", "[", array.length() > MAX_ELEMENTS ? ", …]" : "]"));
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
    return IntStream.range(0, Math.min(count, MAX_ELEMENTS))
        .mapToObj(i -> value(element, numbers.subList(i * element.size(), numbers.size()), floats));
  }
}
