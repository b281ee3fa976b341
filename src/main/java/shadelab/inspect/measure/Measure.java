package shadelab.inspect.measure;

import shadelab.base.Numbers;
import shadelab.base.Words;

/** A number that is measured from a frame. Lessons test measures, and sweeps plot them. */
public enum Measure {
  ACNE(
      Unit.SHARE,
      "The share of the objects' pixels that are drawn in shadow, although exact rays reach the"
          + " light."),
  LEAK(
      Unit.SHARE,
      "The share of the objects' pixels that are drawn lit, although exact rays to the light are"
          + " blocked."),
  SHADOW(
      Unit.SHARE,
      "The share of the objects' pixels that face a light but receive less than half of that"
          + " light."),
  PENUMBRA(
      Unit.SHARE,
      "The share of the objects' pixels that face a light and are partly in its shadow."),
  SOFT_ERROR(
      Unit.SHARE,
      "The mean error in the fraction of the light that the objects' pixels receive, compared with"
          + " exact rays to the light's whole disc."),
  HIGHLIGHT_PEAK(
      Unit.LEVEL, "The brightness of the brightest pixel when only the specular term is drawn."),
  HIGHLIGHT_AREA(
      Unit.SHARE, "The share of the objects' pixels whose specular term is brighter than 0.1."),
  BRIGHTNESS(
      Unit.LEVEL, "The mean brightness of the objects' pixels, from 0 for black to 1 for white."),
  CONTRAST(
      Unit.LEVEL,
      "How much the brightness varies over the objects' pixels (its standard deviation)."),
  CLIPPED(
      Unit.SHARE,
      "The share of the objects' pixels in which red, green or blue has reached the maximum of"
          + " 255."),
  PIXEL(
      Unit.LEVEL,
      "The brightness of the pinned pixel, or of the centre pixel if no pixel is pinned."),
  DIFFERENCE(
      Unit.SHARE,
      "The mean difference in colour between the first two views, over the objects' pixels. Each"
          + " pixel uses the channel (red, green or blue) that differs most. In a lesson file, @N"
          + " compares view N with the previous view."),
  TARGET(
      Unit.SHARE,
      "The mean difference in colour between your picture and the goal's target picture. A value of"
          + " 0 means that the pictures are the same."),
  TRIANGLES(Unit.COUNT, "The number of triangles in the scene."),
  LIGHTING_EVALUATIONS(
      Unit.COUNT,
      "The number of lights times the number of triangles (flat shading), vertices (Gouraud) or"
          + " covered pixels (Phong)."),
  SILHOUETTE_EDGES(
      Unit.COUNT,
      "The number of edges that are extruded into shadow volumes, summed over all lights."),
  VOLUME_FRAGMENTS(
      Unit.COUNT,
      "The number of pixels that the faces of shadow volumes cover. A pixel counts once for each"
          + " face."),
  MAP_MEMORY(Unit.MEGABYTES, "The memory that all the shadow maps need at their bit depth.");

  /** The unit of a measure. */
  public enum Unit {
    /** A fraction from 0 to 1, which is written as a percentage. */
    SHARE,
    /** A brightness from 0 for black to 1 for white, which is the mean of red, green and blue. */
    LEVEL,
    COUNT,
    /** A size in units of 2²⁰ bytes. */
    MEGABYTES;

    public String format(double value) {
      if (Double.isNaN(value)) {
        return "nothing in view";
      }
      return switch (this) {
        case SHARE ->
            value > 0 && value < 1e-6
                ? "under 0.0001%"
                : Numbers.brief(100 * value, value < 0.001 ? 2 : 3) + "%";
        case LEVEL -> Numbers.fixed(value, 3);
        case COUNT -> Numbers.count(Math.round(value));
        case MEGABYTES -> Numbers.brief(value, 3) + " MB";
      };
    }
  }

  private final Unit unit;
  private final String help;

  Measure(Unit unit, String help) {
    this.unit = unit;
    this.help = help;
  }

  public Unit unit() {
    return unit;
  }

  public String help() {
    return help;
  }

  public String label() {
    return switch (this) {
      case SILHOUETTE_EDGES -> "extruded edges";
      case TARGET -> "difference from the target";
      case ACNE -> "shadow acne";
      case LEAK -> "light leak";
      case SHADOW -> "area in shadow";
      case PENUMBRA -> "penumbra area";
      case SOFT_ERROR -> "soft shadow error";
      case HIGHLIGHT_PEAK -> "highlight brightness";
      case CLIPPED -> "area at maximum brightness";
      case VOLUME_FRAGMENTS -> "shadow volume fragments";
      case MAP_MEMORY -> "shadow map memory";
      case PIXEL -> "pixel's brightness";
      default -> Words.key(this).replace('-', ' ');
    };
  }
}
