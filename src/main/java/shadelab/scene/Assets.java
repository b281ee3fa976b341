package shadelab.scene;

import shadelab.base.InputException;
import shadelab.glsl.preprocess.ShaderStage;

/**
 * Loads the files that parameter values refer to. Files are loaded while a value is parsed, so
 * applying the value never reads the disk.
 */
public interface Assets {
  /** An implementation that rejects every file name, for values that must not refer to a file. */
  Assets NONE =
      new Assets() {
        @Override
        public Model model(String name) {
          throw new InputException("a model file is not allowed here");
        }

        @Override
        public Texture texture(String name) {
          throw new InputException("a texture file is not allowed here");
        }

        @Override
        public ShaderFile shader(String name, ShaderStage stage) {
          throw new InputException("a shader file is not allowed here");
        }
      };

  Model model(String name);

  Texture texture(String name);

  /**
   * Loads a shader. A shader with compile errors is also returned, so that the user can open and
   * fix the shader in the window.
   */
  ShaderFile shader(String name, ShaderStage stage);
}
