package shadelab.scene;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shadelab.base.Numbers;
import shadelab.base.Words;

/** The value of a parameter. */
public sealed interface Value
    permits Value.Scalar,
        Value.Flag,
        Value.Choice,
        Value.Name,
        Value.Nothing,
        Value.Tuple,
        ShaderFile,
        Triple,
        Texture,
        Model {
  /** Returns the value as it would be written in a scene file or after {@code --set}. */
  String text();

  /** Returns the text, with long decimal numbers rounded to three significant digits. */
  default String brief() {
    return Pattern.compile("\\d+\\.\\d{4,}")
        .matcher(text())
        .replaceAll(number -> Numbers.brief(Double.parseDouble(number.group()), 3));
  }

  /**
   * Returns the numbers in the value, or an empty list if the value is not numeric. A boolean is 1
   * or 0.
   */
  default List<Double> numbers() {
    return List.of();
  }

  /** A single number. */
  record Scalar(double number) implements Value {
    @Override
    public List<Double> numbers() {
      return List.of(number);
    }

    @Override
    public String text() {
      return Numbers.exact(number);
    }
  }

  /** A boolean value. */
  record Flag(boolean on) implements Value {
    @Override
    public List<Double> numbers() {
      return List.of(on ? 1.0 : 0.0);
    }

    @Override
    public String text() {
      return Boolean.toString(on);
    }
  }

  /**
   * A shader's matrix, or a shader's vector that is not a {@link Triple}. The numbers are in
   * column-major order, with {@code rows} numbers in each column.
   */
  record Tuple(@Override List<Double> numbers, int rows) implements Value {
    @Override
    public String text() {
      return numbers.stream().map(Numbers::exact).collect(Collectors.joining(", ", "[", "]"));
    }
  }

  /** One option from a fixed list. */
  record Choice(Enum<?> constant) implements Value {
    @Override
    public String text() {
      return Words.key(constant);
    }
  }

  /** A piece of text, which is usually the name of something else in the scene. */
  record Name(@Override String text) implements Value {}

  /** The absence of a texture, a model or a shader. */
  record Nothing() implements Value {
    @Override
    public String text() {
      return "none";
    }
  }
}
