package shadelab.scene.parameter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.scene.Assets;
import shadelab.scene.Model;
import shadelab.scene.Rgb;
import shadelab.scene.ShaderFile;
import shadelab.scene.Texture;
import shadelab.scene.Value;
import shadelab.scene.Vec3;
import shadelab.scene.binding.InputSetting;

/**
 * One row of the parameter table.
 *
 * @param pattern the parameter's path, with {@code *} in place of the name of each light, object or
 *     part
 * @param records the scene's records that contain the parameter, from the outermost to the
 *     innermost
 */
public record Parameter(
    String pattern, List<Class<?>> records, ValueKind kind, Class<?> type, Setting setting) {
  private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{6})|#(\\p{XDigit}{3})");

  /** The kinds of value that a parameter can have. */
  public enum ValueKind {
    NUMBER,
    INTEGER,
    SWITCH,
    CHOICE,
    COLOR,
    VECTOR,
    NAME,
    TEXTURE,
    MODEL,
    SHADER,
    TUPLE
  }

  static Parameter of(String pattern, List<Class<?>> records, Class<?> type, Setting setting) {
    Map<Class<?>, ValueKind> kinds =
        Map.of(
            double.class,
            ValueKind.NUMBER,
            int.class,
            ValueKind.INTEGER,
            boolean.class,
            ValueKind.SWITCH,
            Rgb.class,
            ValueKind.COLOR,
            Vec3.class,
            ValueKind.VECTOR,
            String.class,
            ValueKind.NAME,
            Texture.class,
            ValueKind.TEXTURE,
            Model.class,
            ValueKind.MODEL,
            ShaderFile.class,
            ValueKind.SHADER);
    return new Parameter(
        pattern, records, kinds.getOrDefault(type, ValueKind.CHOICE), type, setting);
  }

  /** Returns whether this is one of the given parameters. */
  public boolean is(ParameterId... ids) {
    for (ParameterId own : setting.id()) {
      if (Arrays.asList(ids).contains(own)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether one of the scene's records, such as the camera, contains this parameter. */
  public boolean isIn(Class<? extends Record> record) {
    return records.contains(record);
  }

  /** Returns the path that results when the given names replace each {@code *} in the pattern. */
  public ParameterPath path(List<String> names) {
    List<String> keys = new ArrayList<>(List.of(pattern.split("\\.", -1)));
    if (Collections.frequency(keys, "*") != names.size()) {
      throw new IllegalArgumentException(pattern + " cannot take the names " + names);
    }
    Iterator<String> remaining = names.iterator();
    keys.replaceAll(key -> key.equals("*") ? remaining.next() : key);
    return new ParameterPath(this, List.copyOf(keys), ParameterPath.WHOLE);
  }

  public Value initial() {
    return parse(setting.initial(), Assets.NONE);
  }

  public double minimum() {
    return setting.range()[0];
  }

  public double maximum() {
    return setting.range()[1];
  }

  public SliderScale scale() {
    double[] ends = setting.slider().length == 2 ? setting.slider() : setting.range();
    return new SliderScale(
        ends[0],
        ends[1],
        setting.log(),
        setting.log() && minimum() == 0 && kind != ValueKind.INTEGER,
        kind == ValueKind.INTEGER);
  }

  /**
   * Returns all the allowed values if the parameter has a fixed list of them. Otherwise returns an
   * empty list.
   */
  public List<Value> options() {
    return kind == ValueKind.CHOICE
        ? Stream.of(type.getEnumConstants())
            .<Value>map(constant -> new Value.Choice((Enum<?>) constant))
            .toList()
        : IntStream.of(setting.among()).<Value>mapToObj(Value.Scalar::new).toList();
  }

  /**
   * Returns the names of the components of a triple or a tuple, such as x, y and z. Returns an
   * empty list for other parameters.
   */
  public List<String> components() {
    if (setting instanceof InputSetting input) {
      return input.components();
    }
    return kind == ValueKind.COLOR
        ? List.of("r", "g", "b")
        : kind == ValueKind.VECTOR ? List.of("x", "y", "z") : List.of();
  }

  /** Parses a value that a user typed, and checks its range. */
  public Value parse(String typed, Assets assets) {
    String text = typed.strip();
    if (setting instanceof InputSetting input) {
      return input.parse(text, assets);
    }
    return switch (kind) {
      case NUMBER, INTEGER -> new Value.Scalar(number(text));
      case SWITCH -> new Value.Flag(parseBoolean(text));
      case CHOICE -> Words.choose("choice", text, options(), Value::text);
      case COLOR -> color(text);
      case VECTOR -> Vec3.of(triple(text));
      case NAME -> new Value.Name(text);
      case TUPLE -> throw new IllegalStateException("only a shader's input is a tuple");
      case SHADER ->
          text.equalsIgnoreCase("none")
              ? new Value.Nothing()
              : assets.shader(
                  text, is(ParameterId.VERTEX_SHADER) ? ShaderStage.VERTEX : ShaderStage.FRAGMENT);
      case TEXTURE -> text.equalsIgnoreCase("none") ? new Value.Nothing() : assets.texture(text);
      case MODEL -> text.equalsIgnoreCase("none") ? new Value.Nothing() : assets.model(text);
    };
  }

  /** Parses a boolean. Accepts true, yes and on, or false, no and off. */
  public static boolean parseBoolean(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw new InputException(Words.quote(text) + " is neither true nor false");
    };
  }

  double number(String text) {
    if (setting instanceof InputSetting input) {
      return input.number(text);
    }
    double number = Numbers.parse(text);
    if (setting.among().length > 0 && !options().contains(new Value.Scalar(number))) {
      throw Words.unknown("value", text, options().stream().map(Value::text).toList());
    }
    if (number < minimum() || number > maximum()) {
      throw new InputException(
              text
                  + " is out of range; use "
                  + Numbers.exact(minimum())
                  + " to "
                  + Numbers.exact(maximum()))
          .as(InputException.Category.OUT_OF_RANGE);
    }
    if (kind == ValueKind.INTEGER && number != Math.rint(number)) {
      throw new InputException(text + " is not a whole number");
    }
    // Adding 0.0 turns −0 into 0. A record's equals method treats those two values as different.
    return number + 0.0;
  }

  private Rgb color(String text) {
    Matcher hex = HEX.matcher(text);
    if (text.startsWith("#") && hex.matches()) {
      String digits = hex.group(1) != null ? hex.group(1) : hex.group(2).replaceAll("(.)", "$1$1");
      return Rgb.unpack(Integer.parseInt(digits, 16));
    }
    if (text.startsWith("#")) {
      throw new InputException(
          Words.quote(text) + " is not a colour; write a colour such as #ff8800 or [1, 0.5, 0]");
    }
    return Rgb.of(triple(text));
  }

  private Vector3d triple(String text) {
    boolean listed = text.startsWith("[") && text.endsWith("]");
    String inside = listed ? text.substring(1, text.length() - 1).strip() : text;
    String separator = inside.contains(";") ? ";" : inside.contains(",") ? "," : "\\s+";
    String[] items = inside.split(separator, -1);
    if (items.length == 3) {
      return new Vector3d(
          number(items[0].strip()), number(items[1].strip()), number(items[2].strip()));
    }
    if (items.length == 1 || (!listed && inside.matches("[-+]?\\d*,\\d+"))) {
      return new Vector3d(number(inside));
    }
    throw new InputException(
        Words.quote(text)
            + " has "
            + items.length
            + " numbers; give one number or three numbers"
            + (items.length > 3
                ? " (in a list a comma separates numbers, so write decimals with a point)"
                : ""));
  }
}
