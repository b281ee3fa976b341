package shadelab.scene.binding;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.glsl.ast.Leaf;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.ShadertoyUniform;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.scene.Rgb;
import shadelab.scene.ShaderFile;
import shadelab.scene.Value;
import shadelab.scene.Vec3;

/**
 * A shader variable that the scene can bind. This is a uniform, a vertex attribute, or a fragment
 * shader's input that no vertex shader supplies. Each member of a struct and each element of an
 * array is a separate input.
 */
public record ShaderInput(ShaderFile file, Leaf leaf, String key) {
  private static final Pattern COLOR_NAME =
      Pattern.compile(
          "(?i).*(colou?r|tint|paint|albedo|ambient|diffuse|specular|emissi|radiance|rgb).*|(.*\\W|u_?)?[ki]_?[adse]");

  /** Creates an input. The input's key is the last part of its parameter path. */
  public ShaderInput(ShaderFile file, Leaf leaf) {
    this(file, leaf, leaf.key());
  }

  public boolean isUniform() {
    return leaf.variable().storage() == Variable.Storage.UNIFORM;
  }

  public boolean isAttribute() {
    return !isUniform() && file.stage() == ShaderStage.VERTEX;
  }

  public boolean isUsed() {
    return file.unit().used().contains(leaf.variable());
  }

  /** Returns whether the input's name and type suggest that the input is a colour. */
  public boolean isColor() {
    return (leaf.type().equals(Type.vec(3)) || leaf.type().equals(Type.vec(4)))
        && COLOR_NAME.matcher(key()).matches();
  }

  /**
   * Returns the standard source that has the same name as this input, such as {@code modelMatrix}.
   * The input uses that source if the input has no explicit binding. Shadertoy's {@code
   * iResolution} uses {@code resolution}.
   */
  public Optional<String> standardSource() {
    if (ShadertoyUniform.of(leaf.variable()).equals(Optional.of(ShadertoyUniform.RESOLUTION))) {
      return Optional.of(InputSource.Standard.RESOLUTION.text());
    }
    return Optional.ofNullable(InputSource.FIXED.get(key))
        .filter(source -> source.isCompatibleWith(this))
        .map(unused -> key);
  }

  /**
   * Returns the components of the input's initializer, or empty if the input has no initializer.
   */
  public Optional<List<Double>> initializer() {
    return leaf.variable()
        .constantBits()
        .map(
            bits ->
                IntStream.range(0, leaf.type().size())
                    .mapToObj(i -> leaf.type().scalar(i).fromBits(bits[leaf.offset() + i]))
                    .map(number -> Double.isFinite(number) ? number : 0)
                    .toList());
  }

  /** Returns the value that the input has when nothing is bound to it. */
  public Value defaultValue() {
    return valueOf(initializer().orElse(List.of(0.0))).orElse(new Value.Nothing());
  }

  /**
   * Converts numbers to a value of this input's type. As in GLSL, a single number fills a whole
   * vector or the diagonal of a matrix. A missing fourth component of a vec4 is 1.
   */
  Optional<Value> valueOf(List<Double> numbers) {
    if (!(leaf.type() instanceof Type.Basic type)) {
      return Optional.empty();
    }
    List<Double> all =
        numbers.size() == 1
            ? IntStream.range(0, type.size())
                .mapToObj(
                    i ->
                        type.isMatrix() && i / type.rows() != i % type.rows()
                            ? 0.0
                            : numbers.get(0))
                .toList()
            : numbers.size() == 3 && type.equals(Type.vec(4))
                ? Stream.concat(numbers.stream(), Stream.of(1.0)).toList()
                : numbers;
    if (all.size() != type.size()) {
      return Optional.empty();
    }
    if (type.isScalar()) {
      return Optional.of(
          type.base() == Scalar.BOOL
              ? new Value.Flag(all.get(0) != 0)
              : new Value.Scalar(all.get(0)));
    }
    return Optional.of(
        !type.equals(Type.vec(3))
            ? new Value.Tuple(all, type.rows())
            : isColor()
                ? new Rgb(all.get(0), all.get(1), all.get(2))
                : new Vec3(all.get(0), all.get(1), all.get(2)));
  }
}
