package shadelab.scene;

import org.jspecify.annotations.Nullable;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.Parameters;
import shadelab.scene.parameter.Setting;

/** The properties that decide how a surface reflects and emits light. */
public record Material(
    @Setting(
            id = ParameterId.MATERIAL_COLOR,
            label = "Colour",
            symbol = "C",
            initial = "1",
            range = {0, 1000},
            slider = {0, 1},
            help = "The colour of the surface itself.",
            basic = true)
        Rgb color,
    @Setting(
            id = ParameterId.KA,
            label = "Ambient",
            symbol = "k_a",
            initial = "0.2",
            range = {0, 1000},
            slider = {0, 1},
            help = "The fraction of the ambient light that the surface reflects.",
            basic = true)
        Rgb ka,
    @Setting(
            id = ParameterId.KD,
            label = "Diffuse",
            symbol = "k_d",
            initial = "0.7",
            range = {0, 1000},
            slider = {0, 1},
            help = "The fraction of the light that the surface scatters in all directions.",
            basic = true)
        Rgb kd,
    @Setting(
            id = ParameterId.KS,
            label = "Specular",
            keywords = "shiny",
            symbol = "k_s",
            initial = "0.3",
            range = {0, 1000},
            slider = {0, 1},
            help = "The strength of the highlight, which is the bright spot on a shiny surface.",
            basic = true)
        Rgb ks,
    @Setting(
            id = ParameterId.SHININESS,
            label = "Shininess",
            keywords = "shiny glossy roughness exponent",
            symbol = "n",
            initial = "40",
            range = {1, 10000},
            log = true,
            help = "The exponent in the formula for the highlight.",
            basic = true)
        double shininess,
    @Setting(
            id = ParameterId.KE,
            label = "Emissive",
            symbol = "k_e",
            initial = "0",
            range = {0, 1000},
            slider = {0, 1},
            help =
                "The light that the surface emits by itself. This glow does not light other"
                    + " surfaces.")
        Rgb ke,
    @Setting(
            id = ParameterId.TEXTURE,
            label = "Texture",
            initial = "none",
            help =
                "An image that multiplies the colour. The file can be PNG, JPEG, TGA, BMP or WebP.")
        @Nullable Texture texture,
    @Setting(
            id = ParameterId.NORMAL_MAP,
            label = "Normal map",
            keywords = "bump",
            initial = "none",
            help =
                "An image of tangent-space normals, or a grey image of heights. It needs Phong"
                    + " shading.")
        @Nullable Texture normalMap,
    @Setting(
            label = "Normal map's strength",
            keywords = "bump",
            initial = "1",
            range = {-1000, 1000},
            slider = {0, 3},
            when = "normal-map!=none",
            help = "Scales how far the normal map tilts the normal.")
        double normalStrength,
    @Setting(
            label = "Flip green (DirectX)",
            keywords = "normal map bump invert y opengl unreal",
            initial = "false",
            when = "normal-map!=none",
            help =
                "Switch this on for a DirectX normal map, whose green channel points down the"
                    + " image.")
        boolean flipGreen,
    @Setting(
            label = "Emissive map",
            keywords = "glow emission texture",
            initial = "none",
            help = "An image that multiplies the emissive coefficient ke.")
        @Nullable Texture emissiveMap,
    @Setting(
            label = "Unlit",
            keywords = "shadeless constant",
            initial = "false",
            help = "Shows the colour C unchanged, without any lighting.")
        boolean unlit,
    @Setting(
            id = ParameterId.MATERIAL_SIDES,
            label = "Sides",
            keywords = "back face culling double-sided single-sided",
            initial = "plain",
            help =
                "Chooses what happens when a triangle is seen from behind. With Plain, the normal"
                    + " is unchanged. With Double, the normal is reversed. With Single, the"
                    + " triangle is not drawn.")
        Sides sides,
    Alpha alpha,
    TextureMapping mapping) {

  /**
   * How a triangle is drawn when it is seen from behind. {@code PLAIN} keeps the normal, {@code
   * SINGLE} culls the triangle, and {@code DOUBLE} reverses the normal.
   */
  public enum Sides {
    PLAIN,
    SINGLE,
    DOUBLE
  }

  public static Material standard() {
    return Parameters.defaults(Material.class);
  }

  public Material withTexture(@Nullable Texture image) {
    return new Material(
        color,
        ka,
        kd,
        ks,
        shininess,
        ke,
        image,
        normalMap,
        normalStrength,
        flipGreen,
        emissiveMap,
        unlit,
        sides,
        alpha,
        mapping);
  }

  /** Returns a copy with new coefficients and the same images. */
  public Material with(
      Rgb newColor, Rgb newKa, Rgb newKd, Rgb newKs, double newShininess, Rgb newKe) {
    return new Material(
        newColor,
        newKa,
        newKd,
        newKs,
        newShininess,
        newKe,
        texture,
        normalMap,
        normalStrength,
        flipGreen,
        emissiveMap,
        unlit,
        sides,
        alpha,
        mapping);
  }

  public Material withSurface(Sides newSides, Alpha newAlpha, TextureMapping newMapping) {
    return new Material(
        color,
        ka,
        kd,
        ks,
        shininess,
        ke,
        texture,
        normalMap,
        normalStrength,
        flipGreen,
        emissiveMap,
        unlit,
        newSides,
        newAlpha,
        newMapping);
  }

  public Material withColor(Rgb other) {
    return with(other, ka, kd, ks, shininess, ke);
  }

  public Material withKe(Rgb other) {
    return with(color, ka, kd, ks, shininess, other);
  }

  /**
   * Returns the material to use in the lighting equation. An unlit material becomes a material that
   * emits its colour and reflects no light.
   */
  public Material forLighting() {
    return unlit ? with(color, Rgb.BLACK, Rgb.BLACK, Rgb.BLACK, shininess, color) : this;
  }

  public boolean hasImage() {
    return texture != null || normalMap != null || emissiveMap != null || alpha.map() != null;
  }
}
