package shadelab.glsl.lower;

import java.util.List;
import java.util.Map;
import shadelab.glsl.rows.TextureUnit;
import shadelab.glsl.tree.Variable;

/**
 * The values that a program is made for. They become its constants, so work on them alone is done
 * once.
 *
 * @param bits of each component of a uniform; a sampler's is its place among the textures
 */
public record Uniforms(Map<Variable, int[]> bits, List<TextureUnit> textures) {
  public static final Uniforms NONE = new Uniforms(Map.of(), List.of());
}
