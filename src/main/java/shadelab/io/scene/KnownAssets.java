package shadelab.io.scene;

import java.util.List;
import java.util.Optional;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.io.file.Bundled;
import shadelab.io.file.FileNames;
import shadelab.scene.Assets;
import shadelab.scene.Model;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.Texture;
import shadelab.scene.Value;
import shadelab.scene.parameter.Parameters;

/**
 * Provides the assets for untrusted text, such as a pasted state. The text may refer only to
 * bundled files and to files that the open scenes already use.
 */
public record KnownAssets(List<Scene> open) implements Assets {
  @Override
  public Model model(String name) {
    return find(name, Model.class).orElseGet(() -> bundled(name).model(name));
  }

  @Override
  public Texture texture(String name) {
    return find(name, Texture.class).orElseGet(() -> bundled(name).texture(name));
  }

  @Override
  public ShaderFile shader(String name, ShaderStage stage) {
    return find(name, ShaderFile.class)
        .filter(found -> found.stage() == stage)
        .orElseGet(() -> bundled(name).shader(name, stage));
  }

  private <T extends Value> Optional<T> find(String name, Class<T> type) {
    return open.stream()
        .filter(scene -> !isBundled(name))
        .flatMap(scene -> Parameters.in(scene).stream().map(path -> path.get(scene)))
        .filter(type::isInstance)
        .map(type::cast)
        .filter(value -> value.text().equalsIgnoreCase(FileNames.lastSegment(name)))
        .findFirst();
  }

  private static Assets bundled(String name) {
    if (!isBundled(name)) {
      throw new InputException(
          "this scene needs the file "
              + Words.quote(FileNames.lastSegment(name))
              + "; open that file first");
    }
    return new FileAssets(Bundled.path(""));
  }

  private static boolean isBundled(String name) {
    return name.matches("builtin:(?:[\\w-]+/)*[\\w-]+\\.\\w+");
  }
}
