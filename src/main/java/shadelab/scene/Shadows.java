package shadelab.scene;

import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.Setting;

/** The settings for computing shadows. */
public record Shadows(
    @Setting(
            id = ParameterId.SHADOW_METHOD,
            label = "Shadows",
            initial = "none",
            help =
                "Computes shadows with a depth map from each light, with stencil shadow volumes, or"
                    + " with exact rays. None switches shadows off.",
            basic = true)
        Method method,
    @Setting(
            id = ParameterId.SHADOW_THROUGH_BACKS,
            label = "Light through backs",
            keywords = "single-sided culling",
            initial = "false",
            when = "method!=none",
            help =
                "Lets light pass through the back faces of a single-sided material, just as the"
                    + " camera sees through those faces.")
        boolean throughBacks,
    Mapping map,
    Volume volume,
    Ray ray) {

  /** The shadow algorithms. */
  public enum Method {
    NONE,
    MAP,
    VOLUME,
    RAY
  }

  /** How a pixel's depth is compared with the depth in the shadow map. */
  public enum Test {
    ONE_SIDED,
    TWO_SIDED
  }

  /** How a shadow map encodes distance as a depth from 0 to 1. */
  public enum Depth {
    LINEAR,
    WINDOW
  }

  /** Which triangles are drawn into a shadow map, depending on whether they face the light. */
  public enum Faces {
    BOTH,
    FRONT,
    BACK
  }

  /** The algorithms for building and counting shadow volumes. */
  public enum Algorithm {
    NAIVE,
    Z_PASS,
    Z_FAIL
  }

  /** Which edges of a mesh are extruded into the sides of shadow volumes. */
  public enum Edges {
    SILHOUETTE,
    ALL
  }

  /** The settings for shadow mapping. */
  public record Mapping(
      @Setting(
              id = ParameterId.SHADOW_BIAS,
              label = "Shadow bias",
              keywords = "acne leak peter-panning epsilon",
              unit = "map depth",
              symbol = "δ",
              initial = "0.0005",
              range = {0, 1},
              slider = {1e-7, 0.3},
              log = true,
              when = "method=map",
              help =
                  "The tolerance of the depth test. It is measured in the shadow map's depth, which"
                      + " runs from 0 to 1.",
              basic = true)
          double bias,
      @Setting(
              id = ParameterId.SHADOW_MAP_SIZE,
              label = "Map size",
              keywords = "resolution quality aliasing jagged",
              unit = "texels",
              initial = "1024",
              range = {16, 4096},
              log = true,
              doubling = true,
              when = "method=map",
              help =
                  "The number of texels along each side of the shadow map, or of each face of a"
                      + " cube map.",
              basic = true)
          int size,
      @Setting(
              label = "Slope bias",
              keywords = "acne",
              unit = "texels",
              initial = "1",
              range = {0, 100},
              slider = {0, 4},
              when = "method=map",
              help =
                  "Adds more bias on sloping surfaces. The extra bias is this value times the"
                      + " surface's change in depth across one texel.",
              basic = true)
          double slopeBias,
      @Setting(
              label = "Slope limit",
              unit = "times δ",
              initial = "100",
              range = {0, 1e6},
              slider = {1, 1000},
              log = true,
              when = "method=map",
              help =
                  "Limits the slope bias to this value times δ, so δ = 0 gives no bias at all. A"
                      + " value of 0 removes the limit.")
          double slopeLimit,
      @Setting(
              label = "Normal offset",
              keywords = "acne bias",
              unit = "texels",
              initial = "0",
              range = {0, 100},
              slider = {0, 4},
              when = "method=map",
              help =
                  "Moves the tested point away from its surface, along the normal, by this many"
                      + " texel widths.")
          double normalOffset,
      @Setting(
              label = "PCF width",
              keywords = "soft blur filter quality",
              unit = "texels",
              initial = "1",
              range = {1, 15},
              when = "method=map",
              help =
                  "Averages the shadow test over a square that is this many texels wide. This is"
                      + " percentage-closer filtering (PCF).",
              basic = true)
          int pcf,
      @Setting(
              label = "PCSS",
              keywords = "soft penumbra",
              initial = "false",
              when = "method=map",
              help =
                  "Percentage-closer soft shadows (PCSS) widen the filter as the light's radius and"
                      + " the distance to the blocker grow.")
          boolean pcss,
      @Setting(
              label = "Depth test",
              initial = "one-sided",
              when = "method=map",
              help =
                  "With the one-sided test, a point is lit if d′ − d ≤ δ. With the two-sided test,"
                      + " it is lit only if −δ < d′ − d ≤ δ.")
          Test test,
      @Setting(
              label = "Depth",
              initial = "linear",
              when = "method=map",
              help =
                  "Linear depth stores the distance from the light. Window depth stores the"
                      + " z-buffer's value, which is most precise near the light.")
          Depth depth,
      @Setting(
              label = "Depth bits",
              unit = "bits",
              initial = "32",
              range = {8, 32},
              among = {8, 16, 24, 32},
              when = "method=map",
              help =
                  "The precision of each stored depth. With 32 bits, the depth is a floating-point"
                      + " number.")
          int bits,
      @Setting(
              label = "Faces in the map",
              initial = "both",
              when = "method=map",
              help =
                  "Chooses which triangles are drawn into the shadow map: all triangles, those that"
                      + " face the light, or those that face away.")
          Faces faces) {}

  /** The settings for shadow volumes. */
  public record Volume(
      @Setting(
              id = ParameterId.VOLUME_ALGORITHM,
              label = "Algorithm",
              initial = "z-fail",
              when = "method=volume",
              help =
                  "z-pass counts the faces of the volumes in front of the surface, and z-fail"
                      + " counts the faces behind the surface. Naive is z-fail with all edges"
                      + " extruded.",
              basic = true)
          Algorithm algorithm,
      @Setting(
              label = "Edges to extrude",
              keywords = "silhouette naive sides",
              initial = "silhouette",
              when = "method=volume",
              help =
                  "Builds the sides of the volumes from only the silhouette edges, or from all the"
                      + " edges of every triangle. The naive algorithm always uses all the edges.")
          Edges edges,
      @Setting(
              id = ParameterId.VOLUME_REPLAY,
              label = "Replay",
              unit = "share",
              initial = "1",
              range = {0, 1},
              when = "method=volume",
              help =
                  "Stops the stencil pass before it finishes, so that you can watch the counts"
                      + " build up. The sides of the volumes are drawn first.",
              basic = true)
          double replay) {

    /** Returns the same settings with another algorithm. */
    public Volume with(Algorithm other) {
      return new Volume(other, edges, replay);
    }

    /** Returns the edges that are extruded, which the naive algorithm decides for itself. */
    public Edges extruded() {
      return algorithm == Algorithm.NAIVE ? Edges.ALL : edges;
    }
  }

  /** The settings for ray-cast shadows. */
  public record Ray(
      @Setting(
              label = "Rays per pixel",
              keywords = "quality noise",
              initial = "32",
              range = {1, 1024},
              slider = {1, 256},
              log = true,
              when = "method=ray",
              help = "The number of shadow rays from each pixel towards a light that has a radius.",
              basic = true)
          int samples) {}
}
