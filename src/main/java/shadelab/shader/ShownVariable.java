package shadelab.shader;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import shadelab.glsl.lower.Watch;
import shadelab.glsl.text.ShaderStage;
import shadelab.glsl.tree.Variable;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;

/** The variable that {@code show.variable} names. */
public record ShownVariable(ShaderStage stage, Watch watch) {
  private static final String VERTEX = "vertex ";

  public static Optional<ShownVariable> in(Scene scene) {
    String text = scene.show().variable();
    return text.equals("none") || text.isBlank()
        ? Optional.empty()
        : Optional.of(
            text.startsWith(VERTEX)
                ? new ShownVariable(
                    ShaderStage.VERTEX, Watch.parse(text.substring(VERTEX.length())))
                : new ShownVariable(ShaderStage.FRAGMENT, Watch.parse(text)));
  }

  /** Every variable of a scene's shaders that has a picture. */
  public static List<ShownVariable> allIn(Scene scene) {
    return scene.shaderFiles().stream()
        .filter(ShaderFile::isValid)
        .sorted(Comparator.comparing(ShaderFile::stage).reversed())
        .flatMap(
            file ->
                file.unit().variables().stream()
                    .filter(
                        variable ->
                            Watch.suits(variable.type())
                                && variable.storage() != Variable.Storage.UNIFORM
                                && variable.storage() != Variable.Storage.CONSTANT)
                    .map(
                        variable -> new ShownVariable(file.stage(), new Watch(variable.name(), 0))))
        .distinct()
        .toList();
  }

  public String text() {
    return (stage == ShaderStage.VERTEX ? VERTEX : "") + watch.text();
  }
}
