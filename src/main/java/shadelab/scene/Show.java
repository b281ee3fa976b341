package shadelab.scene;

import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.Setting;

/**
 * The settings for the overlays on the picture and for the panels. None of these settings changes
 * the lighting.
 */
public record Show(
    @Setting(
            id = ParameterId.SHOW_STYLE,
            label = "Style",
            initial = "shaded",
            help =
                "Draws shaded surfaces, shaded surfaces with their edges, a wireframe of all edges,"
                    + " or only the visible edges.",
            basic = true)
        Style style,
    @Setting(
            id = ParameterId.SHOW_NORMALS,
            label = "Normal arrows",
            initial = "false",
            help = "Draws arrows on the model for the normals that the lighting uses.",
            basic = true)
        boolean normals,
    @Setting(
            id = ParameterId.SHOW_FRUSTUM,
            label = "Light's frustum",
            initial = "false",
            when = "shadows.method=map",
            help = "Draws the region of space that the shadow map covers.",
            basic = true)
        boolean frustum,
    @Setting(
            id = ParameterId.SHOW_TEXELS,
            label = "Texel grid",
            initial = "false",
            when = "shadows.method=map",
            help = "Projects the shadow map's texels onto the scene.",
            basic = true)
        boolean texels,
    @Setting(
            id = ParameterId.SHOW_SILHOUETTES,
            label = "Extruded edges",
            keywords = "silhouette",
            initial = "false",
            when = "shadows.method=volume",
            help = "Marks the edges that are extruded to make shadow volumes.",
            basic = true)
        boolean silhouettes,
    @Setting(
            id = ParameterId.SHOW_VOLUMES,
            label = "Volumes",
            initial = "false",
            when = "shadows.method=volume",
            help = "Draws the sides of the shadow volumes as translucent surfaces.",
            basic = true)
        boolean volumes,
    @Setting(
            id = ParameterId.SHOW_LIGHT,
            label = "Inspected light",
            initial = "first",
            help = "The light that the panels and overlays show. In a file, give the light's name.")
        String light,
    @Setting(
            id = ParameterId.SHOW_STAGE,
            label = "Pipeline stage",
            initial = "shading",
            help = "The stage that the pipeline panel shows.")
        Stage stage,
    @Setting(
            id = ParameterId.SHOW_PROGRESS,
            label = "Share of triangles",
            unit = "share",
            initial = "1",
            range = {0, 1},
            help = "The pipeline panel stops after drawing this fraction of the triangles.")
        double progress,
    @Setting(
            id = ParameterId.SHOW_DIAGRAM,
            label = "Side view of",
            initial = "auto",
            help =
                "The diagram that the side view draws. Auto chooses a diagram to match the shadow"
                    + " method and the shading.")
        Diagram diagram,
    @Setting(
            id = ParameterId.SHOW_MORPH,
            label = "Transformation",
            unit = "share",
            initial = "0",
            range = {0, 1},
            help =
                "Changes the side view gradually from its first form, at 0, to its last form, at 1."
                    + " The light's frustum becomes a cube, and a cube map unfolds.")
        double morph,
    @Setting(
            id = ParameterId.SHOW_LISTING,
            label = "Pseudocode of",
            initial = "auto",
            help =
                "The algorithm that the pseudocode panel traces. Auto chooses an algorithm to match"
                    + " the scene.")
        Listing listing,
    @Setting(
            id = ParameterId.SHOW_VARIABLE,
            label = "Shader variable",
            keywords = "glsl debug watch",
            initial = "none",
            help =
                "Draws a shader's variable instead of the picture. Write `N`, or `N:12` for its"
                    + " value on line 12, or `vertex N` for the vertex shader's variable.")
        String variable,
    @Setting(
            id = ParameterId.SHOW_ARROWS,
            label = "Shader arrows",
            keywords = "glsl debug vector",
            initial = "none",
            help = "The shader's vectors to draw as arrows at the pin, such as `N, L:12`.")
        String arrows,
    @Setting(
            id = ParameterId.SHOW_ARROW_SPACE,
            label = "Arrows' space",
            keywords = "glsl debug vector",
            initial = "world",
            help =
                "The coordinate space in which the shader computes the vectors that are drawn as"
                    + " arrows.")
        Space arrowSpace,
    @Setting(
            id = ParameterId.SHOW_FAULTS,
            label = "Mark shader faults",
            keywords = "nan infinity undefined",
            initial = "window",
            help =
                "Draws stripes on the pixels where a shader produced NaN or did something"
                    + " undefined.")
        Faults faults) {

  /** The coordinate space that a vector is expressed in. */
  public enum Space {
    WORLD,
    EYE
  }

  /**
   * Where the pixels with undefined behaviour in a shader are marked: only in the window, also in
   * saved pictures, or nowhere.
   */
  public enum Faults {
    WINDOW,
    ALWAYS,
    NEVER
  }

  /** The topics that the side view can illustrate. */
  public enum Diagram {
    AUTO,
    LIGHTING,
    HEMISPHERE,
    HALF_VECTOR,
    INVERSE_SQUARE,
    FALLOFF,
    SPOT,
    SHADING,
    CREASE,
    SCANLINE,
    BARYCENTRIC,
    PERSPECTIVE,
    PERSPECTIVE_PLOTS,
    TEXTURE,
    MIPMAP,
    CLIPPING,
    MAP,
    LIGHT_FRUSTUM,
    DEPTH_CURVE,
    CUBE_MAP,
    VOLUME,
    SOFT,
    PCF,
    PCSS
  }

  /** The algorithms that the pseudocode panel can trace. */
  public enum Listing {
    AUTO,
    SHADING,
    Z_BUFFER,
    MAP,
    LIGHT_MATRIX,
    VOLUME
  }

  /** The styles for drawing surfaces. */
  public enum Style {
    SHADED,
    SHADED_EDGES,
    WIREFRAME,
    HIDDEN_LINE
  }

  /** The stages of the pipeline, from vertices to shaded pixels. */
  public enum Stage {
    VERTICES,
    TRIANGLES,
    CLIPPED,
    FRAGMENTS,
    DEPTH,
    SHADING
  }
}
