package shadelab.render.programmable.input;

import java.util.List;
import shadelab.glsl.vm.TextureUnit;
import shadelab.render.texture.Texel;

/**
 * A texture whose texels the debugger can show as one flat grid. The grid of a cube shadow map has
 * the faces +x, +y and +z in its upper half, and the faces −x, −y and −z in its lower half.
 */
public interface TexelGrid extends TextureUnit {
  int columns(int level);

  int rows(int level);

  /** Returns the channels that a shader receives from one texel. */
  List<Double> valueOf(Texel texel);

  /** Returns the colour of an image's texel as 0xAARRGGBB. A shadow map has no colours. */
  default int colorOf(Texel texel) {
    return 0;
  }

  /** Returns the texels that {@link #sample} reads for the same arguments. */
  List<Texel.Weighted> texelsAt(float s, float t, float r, float level);
}
