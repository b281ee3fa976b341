package shadelab.render.programmable.debug;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.lower.Watch;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.Show;

/** A shader variable that the debugger displays as a picture or as an arrow. */
public record ShownVariable(ShaderStage stage, Watch watch) {
  /** The text that a scene uses to select no variable. */
  public static final String NONE = "none";

  private static final String VERTEX = "vertex ";

  /**
   * Returns the variable that the scene displays instead of the shaded picture, if there is one.
   */
  public static Optional<ShownVariable> in(Scene scene) {
    return parse(scene.show().variable());
  }

  /** Returns the name of the variable that a scene displays. Two views can compare equal names. */
  public static Optional<String> nameIn(Scene scene) {
    return in(scene).map(variable -> variable.watch().name());
  }

  public static List<ShownVariable> arrows(Show show) {
    return Stream.of(show.arrows().replaceFirst("^\\[(.*)]$", "$1").split(",", -1))
        .flatMap(text -> parse(text).stream())
        .distinct()
        .toList();
  }

  /**
   * Returns every variable, or part of a variable, in the scene's shaders whose type passes the
   * test. Uniforms and constants are left out.
   */
  public static List<ShownVariable> allIn(Scene scene, Predicate<Type> types) {
    return scene.shaderFiles().stream()
        .filter(ShaderFile::isValid)
        .sorted(Comparator.comparing(ShaderFile::stage).reversed())
        .flatMap(
            file ->
                file.unit().variables().stream()
                    .filter(
                        variable ->
                            variable.storage() != Variable.Storage.UNIFORM
                                && variable.storage() != Variable.Storage.CONSTANT)
                    .flatMap(variable -> Watch.parts(variable.name(), variable.type()).stream())
                    .filter(part -> types.test(part.type()))
                    .map(part -> new ShownVariable(file.stage(), new Watch(part.name(), 0))))
        .distinct()
        .toList();
  }

  /** Returns whether a value of this type can be drawn as an arrow. */
  public static boolean isVector(Type type) {
    return type.equals(Type.vec(3)) || type.equals(Type.vec(4));
  }

  public boolean isNamed(String name) {
    return watch.name().equalsIgnoreCase(name);
  }

  public String text() {
    return (stage == ShaderStage.VERTEX ? VERTEX : "") + watch.text();
  }

  /** Returns the variable's description for a heading. */
  public String title() {
    return watch.name()
        + (watch.line() == 0 || watch.column() > 0 ? "" : " on line " + watch.line())
        + (stage == ShaderStage.VERTEX ? " of the vertex shader" : "");
  }

  /**
   * Parses text such as {@code N}, {@code N:12} for the value on line 12, or {@code vertex N} for a
   * variable of the vertex shader.
   */
  private static Optional<ShownVariable> parse(String typed) {
    return Optional.of(typed.strip())
        .filter(text -> !text.isEmpty() && !text.equals(NONE))
        .map(
            text ->
                text.startsWith(VERTEX)
                    ? new ShownVariable(
                        ShaderStage.VERTEX, Watch.parse(text.substring(VERTEX.length())))
                    : new ShownVariable(ShaderStage.FRAGMENT, Watch.parse(text)));
  }
}
