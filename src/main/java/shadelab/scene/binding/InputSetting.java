package shadelab.scene.binding;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.ShadertoyUniform;
import shadelab.glsl.ast.Type;
import shadelab.scene.Assets;
import shadelab.scene.SceneObject;
import shadelab.scene.Shader;
import shadelab.scene.Value;
import shadelab.scene.parameter.Parameter;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.Parameters;
import shadelab.scene.parameter.Setting;

/**
 * Presents a shader's input as a parameter. The comment on the input's line becomes the help text,
 * and can give the slider's range, as in {@code // 0..200}.
 *
 * @param input the input, or empty while the shader has errors. In that case any value is accepted
 *     without a type check
 */
// A compiled shader never changes, but Error Prone cannot verify that.
@SuppressWarnings("ImmutableAnnotationChecker")
public record InputSetting(String key, Optional<ShaderInput> input) implements Setting {
  private static final String NUMBER = "[-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d{1,2})?";
  private static final Pattern SLIDER_RANGE =
      Pattern.compile("(" + NUMBER + ") ?\\.\\. ?(" + NUMBER + ")");
  private static final Pattern EXPONENT_NAME = Pattern.compile("(?i).*(shin|gloss|expon|power).*");
  private static final Pattern IMAGE_NAME = Pattern.compile("(?is).*\\.(png|jpe?g|tga|bmp|webp)");

  Parameter parameter() {
    Type type = input.map(declared -> declared.leaf().type()).orElse(Type.Special.INVALID);
    Parameter.ValueKind kind =
        input.isEmpty()
            ? Parameter.ValueKind.NAME
            : !(type instanceof Type.Basic basic)
                ? Parameter.ValueKind.TEXTURE
                : basic.equals(Type.vec(3))
                    ? (input.orElseThrow().isColor()
                        ? Parameter.ValueKind.COLOR
                        : Parameter.ValueKind.VECTOR)
                    : !basic.isScalar()
                        ? Parameter.ValueKind.TUPLE
                        : basic.base() == Scalar.BOOL
                            ? Parameter.ValueKind.SWITCH
                            : basic.base().isInteger()
                                ? Parameter.ValueKind.INTEGER
                                : Parameter.ValueKind.NUMBER;
    return new Parameter(
        InputPaths.PATTERN + key,
        List.of(SceneObject.class, Shader.class, ShaderInputs.class),
        kind,
        Value.class,
        this);
  }

  /**
   * Returns the names of the input's components. A matrix's component is named by its column and
   * row, as in {@code 2.1}.
   */
  public List<String> components() {
    if (!(input.map(declared -> declared.leaf().type()).orElse(null) instanceof Type.Basic type)
        || type.isScalar()) {
      return List.of();
    }
    String letters = input.orElseThrow().isColor() ? "rgba" : "xyzw";
    return IntStream.range(0, type.size())
        .mapToObj(
            i ->
                type.isMatrix()
                    ? i / type.rows() + "." + i % type.rows()
                    : letters.substring(i, i + 1))
        .toList();
  }

  /**
   * Parses numbers, a boolean, an image's file name or a source's name. A source's name is checked
   * later, together with the whole scene.
   */
  public Value parse(String text, Assets assets) {
    boolean sampler =
        input.filter(declared -> declared.leaf().type() instanceof Type.Sampler).isPresent();
    if (text.equalsIgnoreCase("none")) {
      return input.map(ShaderInput::defaultValue).orElse(new Value.Nothing());
    }
    if (sampler
        ? IMAGE_NAME.matcher(text).matches() || !text.matches("(?is)(lights|objects|material)\\..*")
        : input.isEmpty() && IMAGE_NAME.matcher(text).matches()) {
      return assets.texture(text);
    }
    if (text.matches("(?s)\\p{L}.*") && !isFlag(text)) {
      return new Value.Name(text);
    }
    List<Double> numbers =
        text.startsWith("#") ? Parameters.COLOR.parse(text, assets).numbers() : numbers(text);
    if (input.isEmpty()) {
      return numbers.size() == 1
          ? new Value.Scalar(numbers.get(0))
          : new Value.Tuple(numbers, numbers.size());
    }
    Type type = input.orElseThrow().leaf().type();
    return input
        .orElseThrow()
        .valueOf(numbers)
        .orElseThrow(
            () ->
                new InputException(
                    type.withArticle()
                        + " takes "
                        + Words.plural(type.size(), "number")
                        + ", and "
                        + Words.quote(text)
                        + " has "
                        + numbers.size()));
  }

  public double number(String text) {
    Scalar base = input.map(declared -> declared.leaf().type().scalar(0)).orElse(Scalar.FLOAT);
    double number = isFlag(text) ? (Parameter.parseBoolean(text) ? 1 : 0) : Numbers.parse(text);
    if (base.isInteger() && number != Math.rint(number)) {
      throw new InputException(text + " is not a whole number");
    }
    if (number < range()[0] || number > range()[1]) {
      throw new InputException(text + " is out of range for " + Type.vector(base, 1).withArticle());
    }
    return number + 0.0;
  }

  @Override
  public String label() {
    return input.map(declared -> declared.leaf().label()).orElse(key);
  }

  @Override
  public String initial() {
    return input
        .map(declared -> declared.standardSource().orElseGet(() -> declared.defaultValue().text()))
        .orElse("none");
  }

  @Override
  public String help() {
    String text =
        SLIDER_RANGE.matcher(comment()).replaceFirst("").replaceAll("^[\\s,;:]+|[\\s,;:]+$", "");
    return text.isEmpty()
        ? input
            .map(
                declared ->
                    Words.capitalize(declared.leaf().type().withArticle())
                        + " in "
                        + declared.file().text()
                        + ".")
            .orElse("")
        : text;
  }

  @Override
  public double[] range() {
    return switch (input.map(declared -> declared.leaf().type().scalar(0)).orElse(Scalar.FLOAT)) {
      case INT -> new double[] {Integer.MIN_VALUE, Integer.MAX_VALUE};
      case UINT -> new double[] {0, 0xFFFFFFFFL};
      default -> new double[] {-Float.MAX_VALUE, Float.MAX_VALUE};
    };
  }

  @Override
  public double[] slider() {
    Matcher ends = SLIDER_RANGE.matcher(comment());
    if (ends.find() && Double.parseDouble(ends.group(1)) < Double.parseDouble(ends.group(2))) {
      return new double[] {Double.parseDouble(ends.group(1)), Double.parseDouble(ends.group(2))};
    }
    if (input.isEmpty() || input.orElseThrow().isColor()) {
      return new double[] {0, 1};
    }
    Type type = input.orElseThrow().leaf().type();
    List<Double> start = input.orElseThrow().initializer().orElse(List.of());
    double size = start.stream().mapToDouble(Math::abs).max().orElse(0);
    double defaultEnd =
        EXPONENT_NAME.matcher(key).matches()
            ? 256
            : type.scalar(0).isInteger() || type.size() == 3 ? 10 : 1;
    double end =
        size > 0 && (size > defaultEnd || size < defaultEnd / 20) && !type.scalar(0).isInteger()
            ? Numbers.round(4 * size, 1)
            : Math.max(defaultEnd, 2 * Math.floor(size));
    return new double[] {
      (type.size() > 1 && type.scalar(0) == Scalar.FLOAT)
              || start.stream().anyMatch(number -> number < 0)
          ? -end
          : 0,
      end
    };
  }

  /** Returns true if the slider's range is positive and spans a factor of at least 1,000. */
  @Override
  public boolean log() {
    return slider()[0] > 0 && slider()[1] >= 1000 * slider()[0];
  }

  @Override
  public boolean basic() {
    return true;
  }

  @Override
  public ParameterId[] id() {
    return new ParameterId[0];
  }

  @Override
  public String keywords() {
    return "uniform shader";
  }

  @Override
  public String symbol() {
    return "";
  }

  @Override
  public String unit() {
    return "";
  }

  @Override
  public boolean doubling() {
    return false;
  }

  @Override
  public int[] among() {
    return new int[0];
  }

  @Override
  public String when() {
    return "";
  }

  @Override
  public Class<Setting> annotationType() {
    return Setting.class;
  }

  private String comment() {
    return input
        .map(
            declared ->
                ShadertoyUniform.of(declared.leaf().variable())
                    .map(ShadertoyUniform::comment)
                    .orElseGet(
                        () ->
                            declared
                                .file()
                                .unit()
                                .comments()
                                .getOrDefault(declared.leaf().at().line(), "")))
        .orElse("");
  }

  private List<Double> numbers(String text) {
    String bare = text.replaceAll("[\\[\\]]", " ").strip();
    boolean isDecimalComma =
        !text.startsWith("[") && bare.matches("[-+]?\\d*,\\d+") && components().size() != 2;
    return Stream.of(
            isDecimalComma
                ? new String[] {bare}
                : bare.split(bare.contains(";") ? ";" : bare.contains(",") ? "," : "\\s+", -1))
        .map(item -> number(item.strip()))
        .toList();
  }

  private static boolean isFlag(String text) {
    return text.matches("(?i)true|false|yes|no|on|off");
  }
}
