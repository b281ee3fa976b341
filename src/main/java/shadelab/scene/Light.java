package shadelab.scene;

import org.joml.Vector3d;
import org.joml.Vector4d;
import shadelab.geometry.Vectors;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.Setting;

/** A point, spot or directional light. */
public record Light(
    @Setting(
            id = ParameterId.LIGHT_TYPE,
            label = "Kind",
            initial = "point",
            help =
                "A point light shines in all directions, and a spot light shines in a cone. A"
                    + " directional light has parallel rays, like the sun.",
            basic = true)
        Type type,
    @Setting(
            id = ParameterId.LIGHT_ON,
            label = "Switched on",
            keywords = "turn switch off",
            initial = "true",
            help = "A light that is off gives no light and casts no shadow.")
        boolean on,
    @Setting(
            id = ParameterId.LIGHT_INTENSITY,
            label = "Intensity",
            keywords = "brightness",
            symbol = "I_l",
            initial = "1",
            range = {0, 1e6},
            slider = {0, 3},
            help = "Multiplies the light's colour.",
            basic = true)
        double intensity,
    @Setting(
            id = ParameterId.LIGHT_COLOR,
            label = "Colour",
            initial = "1",
            range = {0, 1e6},
            slider = {0, 1},
            help = "The red, green and blue components of the light.",
            basic = true)
        Rgb color,
    Attenuation attenuation,
    @Setting(
            id = ParameterId.LIGHT_POSITION,
            label = "Position",
            unit = "length",
            initial = "[-3, 6, 4]",
            slider = {-10, 10},
            when = "type=point|spot",
            help = "The position of the light. You can also drag the light in the view.")
        Vec3 position,
    @Setting(
            id = ParameterId.LIGHT_DIRECTION,
            label = "Direction",
            initial = "[3, -6, -4]",
            slider = {-10, 10},
            when = "type=spot|directional",
            help =
                "The direction in which the light travels. The vector can have any length except"
                    + " zero.")
        Vec3 direction,
    @Setting(
            id = ParameterId.SPOT_ANGLE,
            label = "Cone",
            unit = "degrees",
            initial = "30",
            range = {0.1, 180},
            slider = {1, 90},
            when = "type=spot",
            help =
                "The angle from the cone's axis to its edge, in degrees. Nothing outside the cone"
                    + " is lit.",
            basic = true)
        double angle,
    @Setting(
            id = ParameterId.SPOT_EXPONENT,
            label = "Tightness",
            initial = "0",
            range = {0, 10000},
            slider = {0, 64},
            when = "type=spot",
            help =
                "How fast the spot light fades away from its axis. The cosine of the angle from the"
                    + " axis is raised to this exponent.",
            basic = true)
        double exponent,
    @Setting(
            id = ParameterId.LIGHT_RADIUS,
            label = "Light radius",
            keywords = "penumbra area",
            unit = "length",
            initial = "0",
            range = {0, 1e9},
            slider = {0, 2},
            help =
                "The light's size, which makes shadows soft. A directional light is treated as"
                    + " being 10 units away.")
        double radius,
    Frustum frustum,
    @Setting(
            id = ParameterId.LIGHT_LABEL,
            label = "Displayed name",
            initial = "none",
            help =
                "The name that the window shows for this light, such as Main light. With `none`,"
                    + " the window shows the light's name in the scene file.")
        String label) {

  /**
   * The distance that is assumed for a directional light when the light's radius is converted to an
   * angle.
   */
  public static final double DIRECTIONAL_DISTANCE = 10;

  /** The types of light. */
  public enum Type {
    POINT,
    SPOT,
    DIRECTIONAL;

    /** Returns whether the light is at a point, so that it has a distance and is attenuated. */
    public boolean hasPosition() {
      return switch (this) {
        case POINT, SPOT -> true;
        case DIRECTIONAL -> false;
      };
    }

    public boolean hasDirection() {
      return switch (this) {
        case SPOT, DIRECTIONAL -> true;
        case POINT -> false;
      };
    }

    public boolean hasCone() {
      return switch (this) {
        case SPOT -> true;
        case POINT, DIRECTIONAL -> false;
      };
    }

    /**
     * Returns whether the light shines in all directions, so that its shadow map is always a cube
     * map.
     */
    public boolean needsCubeMap() {
      return switch (this) {
        case POINT -> true;
        case SPOT, DIRECTIONAL -> false;
      };
    }
  }

  /**
   * The coefficients of the attenuation f(d) = min(1, 1 / (a + b·d + c·d²)), where d is the
   * distance from the light.
   */
  public record Attenuation(
      @Setting(
              id = ParameterId.ATTENUATION_A,
              label = "Constant",
              keywords = "falloff",
              symbol = "a",
              initial = "1",
              range = {0, 1e9},
              slider = {0, 2},
              when = "type=point|spot",
              help = "Attenuation that is the same at every distance.",
              basic = true)
          double a,
      @Setting(
              id = ParameterId.ATTENUATION_B,
              label = "Linear",
              keywords = "falloff",
              unit = "1/length",
              symbol = "b",
              initial = "0",
              range = {0, 1e9},
              slider = {1e-4, 2},
              log = true,
              when = "type=point|spot",
              help = "Attenuation that grows in proportion to the distance d from the light.",
              basic = true)
          double b,
      @Setting(
              id = ParameterId.ATTENUATION_C,
              label = "Quadratic",
              keywords = "falloff inverse-square",
              unit = "1/length²",
              symbol = "c",
              initial = "0",
              range = {0, 1e9},
              slider = {1e-5, 2},
              log = true,
              when = "type=point|spot",
              help =
                  "Attenuation that grows with d², the squared distance. Real light fades in this"
                      + " way.",
              basic = true)
          double c) {}

  /** The light's frustum, which is the region of space that the light's shadow map covers. */
  public record Frustum(
      @Setting(
              label = "Fit the frustum",
              initial = "true",
              help =
                  "Fits the shadow map around the scene automatically. Switch this off to set the"
                      + " frustum by hand.")
          boolean fit,
      @Setting(
              id = ParameterId.FRUSTUM_NEAR,
              label = "Frustum near",
              unit = "length",
              initial = "1",
              range = {1e-9, 1e12},
              slider = {0.01, 20},
              log = true,
              when = "fit=false",
              help =
                  "The distance from the light to the shadow map's near plane. A directional light"
                      + " also measures it from the light's position.")
          double near,
      @Setting(
              id = ParameterId.FRUSTUM_FAR,
              label = "Frustum far",
              unit = "length",
              initial = "20",
              range = {1e-9, 1e12},
              slider = {1, 1000},
              log = true,
              when = "fit=false",
              help = "The distance from the light to the shadow map's far plane.")
          double far,
      @Setting(
              label = "Frustum angle",
              unit = "degrees",
              initial = "90",
              range = {1, 170},
              when = "fit=false",
              help =
                  "The field of view of a spot light's shadow map, or of each face of a cube map,"
                      + " in degrees.")
          double fov,
      @Setting(
              label = "Frustum width",
              unit = "length",
              initial = "10",
              range = {1e-9, 1e12},
              slider = {0.5, 100},
              log = true,
              when = "fit=false",
              help =
                  "The width of a directional light's shadow map, which uses an orthographic"
                      + " projection.")
          double width) {}

  public boolean isDirectional() {
    return !type.hasPosition();
  }

  /**
   * Returns the light's colour multiplied by its intensity, which is Il in the lighting equation.
   */
  public Rgb radiance() {
    return color.times(intensity);
  }

  /** Returns the unit vector in the direction that the light travels. */
  public Vector3d axis() {
    return Vectors.normalizeOrZero(direction.vector());
  }

  /**
   * Returns the light's position in homogeneous coordinates. For a directional light, the result is
   * the direction towards the light with w = 0.
   */
  public Vector4d homogeneousPosition() {
    return switch (type) {
      case POINT, SPOT -> new Vector4d(position.vector(), 1);
      case DIRECTIONAL -> new Vector4d(axis().negate(), 0);
    };
  }
}
