package shadelab.render.texture;

import java.util.Optional;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import shadelab.geometry.Mesh;
import shadelab.geometry.TangentAxes;
import shadelab.scene.Material;
import shadelab.scene.Texture;
import shadelab.scene.TextureMapping;

/**
 * A texture, together with the mapping that positions the texture on a surface.
 *
 * @param transform the mapping's matrix, which is computed once
 */
public record MappedTexture(Texture texture, TextureMapping mapping, Matrix3x2dc transform) {
  public MappedTexture(Texture texture, TextureMapping mapping) {
    this(texture, mapping, mapping.transform());
  }

  /**
   * Pairs one of a material's textures with its mapping. Returns nothing if the texture is null.
   */
  public static Optional<MappedTexture> of(@Nullable Texture image, Material material) {
    return Optional.ofNullable(image)
        .map(present -> new MappedTexture(present, present.mapping().orElse(material.mapping())));
  }

  /**
   * Returns the mesh's texture coordinates that this texture uses. The array is empty if the mesh
   * has none.
   */
  public float[] uvsOf(Mesh mesh) {
    return mesh.vertices().uvs(texture.followsSecondUvs());
  }

  /**
   * Returns the axes with which the mesh's tangents must be aligned if this texture is a normal
   * map.
   */
  public TangentAxes tangentAxes() {
    return TangentAxes.of(texture.followsSecondUvs(), transform);
  }

  /** Returns the length, in texels, of a step (du, dv) in the mesh's texture coordinates. */
  public double lengthInTexels(double du, double dv) {
    return Vector2d.length(
        (transform.m00() * du + transform.m10() * dv) * texture.level(0).width(),
        (transform.m01() * du + transform.m11() * dv) * texture.level(0).height());
  }
}
