package shadelab.scene;

import org.joml.Matrix3x2d;
import shadelab.scene.parameter.Parameters;
import shadelab.scene.parameter.Setting;

/**
 * How a material's images are mapped onto a surface. The mesh's u and v are scaled, then rotated,
 * and then offset.
 */
public record TextureMapping(
    @Setting(
            label = "Repeats along u",
            keywords = "texture tiling scale",
            initial = "1",
            slider = {0, 8},
            when = TextureMapping.TEXTURED,
            help = "Multiplies the texture coordinate u.")
        double scaleU,
    @Setting(
            label = "Repeats along v",
            keywords = "texture tiling scale",
            initial = "1",
            slider = {0, 8},
            when = TextureMapping.TEXTURED,
            help = "Multiplies the texture coordinate v.")
        double scaleV,
    @Setting(
            label = "Texture rotation",
            unit = "degrees",
            initial = "0",
            slider = {-180, 180},
            when = TextureMapping.TEXTURED,
            help = "Rotates the texture coordinates anticlockwise about (0, 0), in degrees.")
        double rotation,
    @Setting(
            label = "Offset along u",
            keywords = "texture",
            initial = "0",
            slider = {-1, 1},
            when = TextureMapping.TEXTURED,
            help = "This offset is added to u, after the scaling and the rotation.")
        double offsetU,
    @Setting(
            label = "Offset along v",
            keywords = "texture",
            initial = "0",
            slider = {-1, 1},
            when = TextureMapping.TEXTURED,
            help = "This offset is added to v, after the scaling and the rotation.")
        double offsetV,
    @Setting(
            label = "Wrap along u",
            keywords = "texture",
            initial = "repeat",
            when = TextureMapping.TEXTURED,
            help =
                "Chooses what appears to the left and right of the image: a repeat of the image,"
                    + " its mirror image, or its edge colour.")
        Wrap wrapU,
    @Setting(
            label = "Wrap along v",
            keywords = "texture",
            initial = "repeat",
            when = TextureMapping.TEXTURED,
            help =
                "Chooses what appears above and below the image: a repeat of the image, its mirror"
                    + " image, or its edge colour.")
        Wrap wrapV,
    @Setting(
            label = "Sharp texels",
            keywords = "texture nearest pixelated",
            initial = "false",
            when = TextureMapping.TEXTURED,
            help = "Uses the nearest texel, and ignores the scene's texture filter.")
        boolean sharp,
    @Setting(
            label = "Minification filter",
            keywords = "texture mipmap nearest distant",
            initial = "same",
            when = TextureMapping.TEXTURED,
            help =
                "The filter to use where a pixel covers more than one texel. It can be the same as"
                    + " elsewhere, the scene's texture filter, or a fixed filter.")
        Minification minification) {

  static final String TEXTURED = "texture!=none";

  /** How a texture coordinate outside the range 0 to 1 is handled. */
  public enum Wrap {
    REPEAT,
    MIRROR,
    CLAMP
  }

  /** The filter for minification, which is when an image is drawn smaller than its real size. */
  public enum Minification {
    SAME,
    SCENE,
    NEAREST,
    BILINEAR
  }

  /**
   * Returns the magnification filter, which applies where a texel covers at least one pixel.
   * Magnification never uses mipmaps.
   */
  public Shading.Filter magFilter(Shading.Filter ofScene) {
    return sharp || ofScene == Shading.Filter.NEAREST
        ? Shading.Filter.NEAREST
        : Shading.Filter.BILINEAR;
  }

  /** Returns the minification filter, which applies where a pixel covers more than one texel. */
  public Shading.Filter minFilter(Shading.Filter ofScene) {
    return switch (minification) {
      case SAME -> sharp ? Shading.Filter.NEAREST : ofScene;
      case SCENE -> ofScene;
      case NEAREST -> Shading.Filter.NEAREST;
      case BILINEAR -> Shading.Filter.BILINEAR;
    };
  }

  /**
   * Returns whether a lookup needs the pixel's footprint, which is the number of texels that the
   * pixel covers.
   */
  public boolean needsFootprint(Shading.Filter ofScene) {
    return minFilter(ofScene) != magFilter(ofScene);
  }

  public static TextureMapping standard() {
    return Parameters.defaults(TextureMapping.class);
  }

  /** Returns the transform from the mesh's texture coordinates to the image's. */
  public Matrix3x2d transform() {
    return new Matrix3x2d()
        .translation(offsetU, offsetV)
        .rotate(Math.toRadians(rotation))
        .scale(scaleU, scaleV);
  }
}
