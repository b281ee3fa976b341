package shadelab.testing;

import java.nio.file.Path;
import java.util.List;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.io.scene.ShaderFiles;
import shadelab.render.programmable.debug.PixelTrace;
import shadelab.scene.binding.InputGuesses;

/** Traces a fragment shader for one pixel of a plane. */
public final class TraceKit {
  private TraceKit() {}

  public static PixelTrace trace(String shader) {
    return PixelExplainer.explain(
            SceneKit.draw(
                InputGuesses.attachShaders(
                    SceneKit.plane(),
                    "it",
                    List.of(ShaderFiles.of(Path.of("a.frag"), shader, ShaderStage.FRAGMENT))),
                16),
            new Pixel(8, 8))
        .trace()
        .orElseThrow();
  }
}
