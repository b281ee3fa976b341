package shadelab.io.scene;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.io.file.Bundled;
import shadelab.io.file.FileFinder;
import shadelab.io.image.Images;
import shadelab.io.model.ModelFiles;
import shadelab.scene.Assets;
import shadelab.scene.Model;
import shadelab.scene.ShaderFile;
import shadelab.scene.Texture;
import shadelab.scene.Value;

/** Loads and caches models, textures and shaders, whose names are relative to one folder. */
public final class FileAssets implements Assets {
  /**
   * The cache for bundled files. These files never change, so all lessons can share them, and can
   * also share the data that the renderer derives from them.
   */
  private static final Map<Path, SoftReference<Value>> BUNDLED = new ConcurrentHashMap<>();

  private final Path folder;
  private final Map<Path, SoftReference<Value>> loaded = new HashMap<>();

  public FileAssets(Path folder) {
    this.folder = folder;
  }

  @Override
  public Model model(String name) {
    return (Model) load(name, ModelFiles::read, Model.class);
  }

  @Override
  public Texture texture(String name) {
    return (Texture) load(name, FileAssets::readTexture, Texture.class);
  }

  @Override
  public ShaderFile shader(String name, ShaderStage stage) {
    ShaderFile shader =
        (ShaderFile) load(name, file -> ShaderFiles.read(file, stage), ShaderFile.class);
    return shader.stage() == stage ? shader : ShaderFiles.read(shader.file(), stage);
  }

  /** Returns the files that have been loaded, except for bundled files. */
  public Set<Path> files() {
    return Set.copyOf(loaded.keySet());
  }

  /**
   * Reads a texture from an image file, or takes the first texture of a model. An embedded image
   * has no file, so a saved scene names the model instead.
   */
  private static Texture readTexture(Path file) {
    if (!ModelFiles.isModel(file)) {
      return Images.readTexture(file);
    }
    return ModelFiles.read(file).materials().values().stream()
        .flatMap(material -> Stream.ofNullable(material.texture()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Bundled.display(file),
                    0,
                    "this model has no texture; use a PNG, JPEG, TGA or BMP file instead"));
  }

  private Value load(String name, Function<Path, Value> reader, Class<? extends Value> type) {
    Path file = FileFinder.require(folder, name).normalize();
    Map<Path, SoftReference<Value>> cache = Bundled.contains(file) ? BUNDLED : loaded;
    SoftReference<Value> cached = cache.get(file);
    Value value = cached == null ? null : cached.get();
    if (value == null || !type.isInstance(value)) {
      value = reader.apply(file);
      cache.put(file, new SoftReference<>(value));
    }
    return value;
  }
}
