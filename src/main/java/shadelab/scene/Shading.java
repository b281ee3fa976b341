package shadelab.scene;

import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.Setting;

/** The settings that choose the lighting equation and where the equation is evaluated. */
public record Shading(
    @Setting(
            id = ParameterId.SHADING_FREQUENCY,
            label = "Shading",
            initial = "phong",
            help =
                "Computes the lighting once per triangle (flat), per vertex (Gouraud) or per pixel"
                    + " (Phong).",
            basic = true)
        Frequency frequency,
    @Setting(
            id = ParameterId.REFLECTION_MODEL,
            label = "Reflection",
            initial = "blinn-phong",
            help =
                "The formula for reflected light, named after its inventors. Lambert has no"
                    + " highlight. Phong and Blinn-Phong are two ways to add a highlight.",
            basic = true)
        Reflection model,
    TermSwitches terms,
    @Setting(
            label = "Two-sided",
            initial = "false",
            help = "Turns the normal towards each light, so that |N·L| replaces max(0, N·L).")
        boolean twoSided,
    @Setting(
            label = "Face culling",
            keywords = "back-face backface cull",
            initial = "by-material",
            help =
                "Chooses which faces are not drawn. By material skips the back faces of"
                    + " single-sided materials. None draws every face. Back skips all back faces,"
                    + " and Front skips all front faces. Culling does not change the shadows.")
        Culling culling,
    @Setting(
            label = "Texture filter",
            initial = "bilinear",
            help =
                "Nearest reads one texel, bilinear blends four texels, and mipmap blends two mipmap"
                    + " levels.")
        Filter textureFilter,
    @Setting(
            label = "Use normal maps",
            keywords = "bump",
            initial = "true",
            help =
                "Switch this off to ignore normal maps, so that every surface uses the normals of"
                    + " its mesh.")
        boolean normalMaps,
    @Setting(
            label = "Polygon fill",
            initial = "triangles",
            help =
                "Chooses how colours are interpolated across the polygon shape: over a fan of"
                    + " triangles, or between the edges along each scanline.")
        Fill polygonFill,
    Mistakes mistakes) {

  /**
   * Returns whether normal maps have an effect. They need Phong shading, because only lighting at
   * each pixel can follow a normal that changes inside a triangle.
   */
  public boolean appliesNormalMaps() {
    return normalMaps && frequency == Frequency.PHONG;
  }

  /**
   * How often the lighting equation is evaluated: once for each triangle, each vertex or each
   * pixel.
   */
  public enum Frequency {
    FLAT,
    GOURAUD,
    PHONG
  }

  /** The reflection model, which decides how the specular highlight is computed. */
  public enum Reflection {
    LAMBERT,
    PHONG,
    BLINN_PHONG;

    public boolean hasHighlight() {
      return switch (this) {
        case LAMBERT -> false;
        case PHONG, BLINN_PHONG -> true;
      };
    }
  }

  /** Which triangles the camera skips because of the direction that they face. */
  public enum Culling {
    BY_MATERIAL,
    NONE,
    BACK,
    FRONT
  }

  /** The filter that is used to sample a texture. */
  public enum Filter {
    NEAREST,
    BILINEAR,
    MIPMAP
  }

  /** How vertex colours are interpolated across a polygon with more than three vertices. */
  public enum Fill {
    TRIANGLES,
    SCANLINE
  }

  /** One term of the lighting equation, or all the terms. */
  public enum Term {
    ALL,
    EMISSIVE,
    AMBIENT,
    DIFFUSE,
    SPECULAR
  }

  /** The switches that choose which terms of the lighting equation are included. */
  public record TermSwitches(
      @Setting(
              id = ParameterId.ONLY_TERM,
              label = "Show alone",
              initial = "all",
              help = "Shows only one part (term) of the lighting equation.",
              basic = true)
          Term only,
      @Setting(
              label = "Emissive term",
              initial = "true",
              when = "only=all",
              help = "Includes the emissive term, ke.")
          boolean emissive,
      @Setting(
              label = "Ambient term",
              initial = "true",
              when = "only=all",
              help = "Includes the ambient term, C·ka·Ia.")
          boolean ambient,
      @Setting(
              label = "Diffuse term",
              initial = "true",
              when = "only=all",
              help = "Includes the diffuse term, C·kd·(N·L), for each light.")
          boolean diffuse,
      @Setting(
              label = "Specular term",
              initial = "true",
              when = "only=all",
              help = "Includes the specular highlight for each light.")
          boolean specular) {

    /** Returns the material with the coefficient of every hidden term set to zero. */
    public Material applyTo(Material material) {
      Material m = material.forLighting();
      return m.with(
          m.color(),
          ifShown(Term.AMBIENT, m.ka()),
          ifShown(Term.DIFFUSE, m.kd()),
          ifShown(Term.SPECULAR, m.ks()),
          m.shininess(),
          ifShown(Term.EMISSIVE, m.ke()));
    }

    public boolean shows(Term term) {
      return only != Term.ALL
          ? only == term
          : switch (term) {
            case EMISSIVE -> emissive;
            case AMBIENT -> ambient;
            case DIFFUSE -> diffuse;
            case SPECULAR -> specular;
            case ALL -> emissive && ambient && diffuse && specular;
          };
    }

    private Rgb ifShown(Term term, Rgb coefficient) {
      return shows(term) ? coefficient : Rgb.BLACK;
    }
  }

  /**
   * Switches that deliberately make common shading mistakes, so that students can see the effects.
   */
  public record Mistakes(
      @Setting(
              label = "Mistake: affine",
              initial = "false",
              help =
                  "Interpolates colours, normals and texture coordinates in screen space, without"
                      + " correcting for depth.")
          boolean affine,
      @Setting(
              label = "Mistake: no renormalizing",
              initial = "false",
              help =
                  "Uses the interpolated normal without normalizing it again, so its length can be"
                      + " less than 1.")
          boolean unnormalized,
      @Setting(
              label = "Mistake: ungated highlight",
              initial = "false",
              help =
                  "Allows a highlight where N·L ≤ 0, which is on the side that faces away from the"
                      + " light.")
          boolean ungated,
      @Setting(
              label = "Mistake: no min in f(d)",
              initial = "false",
              help =
                  "Lets the attenuation f(d) rise above 1, which amplifies a light that is close.")
          boolean unclamped) {}
}
