package shadelab.scene.parameter;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The parameters that Java code refers to. The code uses these constants instead of paths in
 * strings, so the compiler checks each reference.
 *
 * <p>A constant does not repeat its parameter's path. The parameter's own declaration names the
 * constant, in {@link Setting#id}. To refer to a whole group of parameters, use {@link
 * Parameter#isIn}.
 */
public enum ParameterId {
  CAMERA_POSITION,
  CAMERA_TARGET,
  CAMERA_UP,
  CAMERA_NEAR,
  CAMERA_FAR,
  BACKGROUND,
  AMBIENT_LIGHT,
  LIGHT_LABEL,
  LIGHT_TYPE,
  LIGHT_ON,
  LIGHT_INTENSITY,
  LIGHT_COLOR,
  ATTENUATION_A,
  ATTENUATION_B,
  ATTENUATION_C,
  LIGHT_POSITION,
  LIGHT_DIRECTION,
  SPOT_ANGLE,
  SPOT_EXPONENT,
  LIGHT_RADIUS,
  FRUSTUM_NEAR,
  FRUSTUM_FAR,
  OBJECT_SHAPE,
  OBJECT_MODEL,
  OBJECT_SEGMENTS,
  OBJECT_NORMALS,
  OBJECT_CREASE,
  OBJECT_VISIBLE,
  OBJECT_POSITION,
  OBJECT_ROTATION,
  OBJECT_SCALE,
  OBJECT_FIT,
  OBJECT_Z_UP,
  OBJECT_INSIDE_OUT,
  WAVE_AMPLITUDE,
  WAVE_LENGTH,
  WAVE_PHASE,
  MATERIAL_COLOR,
  KA,
  KD,
  KS,
  SHININESS,
  KE,
  TEXTURE,
  NORMAL_MAP,
  MATERIAL_SIDES,
  ALPHA_MAP,
  VERTEX_SHADER,
  FRAGMENT_SHADER,
  SHADER_ON,
  DATA_SAMPLERS,
  SHADING_FREQUENCY,
  REFLECTION_MODEL,
  ONLY_TERM,
  SHADOW_METHOD,
  SHADOW_THROUGH_BACKS,
  SHADOW_BIAS,
  SHADOW_MAP_SIZE,
  VOLUME_ALGORITHM,
  VOLUME_REPLAY,
  SUPERSAMPLE,
  SRGB,
  SHOW_STYLE,
  SHOW_NORMALS,
  SHOW_FRUSTUM,
  SHOW_TEXELS,
  SHOW_SILHOUETTES,
  SHOW_VOLUMES,
  SHOW_LIGHT,
  SHOW_STAGE,
  SHOW_PROGRESS,
  SHOW_DIAGRAM,
  SHOW_MORPH,
  SHOW_LISTING,
  SHOW_VARIABLE,
  SHOW_ARROWS,
  SHOW_ARROW_SPACE,
  SHOW_FAULTS;

  /**
   * Returns this parameter's row in the parameter table. For a material's parameter, returns the
   * row for the whole object and not for one part.
   */
  public Parameter parameter() {
    return Parameters.withId(this);
  }

  /** Returns the path of a parameter that belongs to the whole scene, such as the shadow bias. */
  public ParameterPath path() {
    return path(List.of());
  }

  /** Returns the parameter's path for the light or object that has the given name. */
  public ParameterPath path(String owner) {
    return path(List.of(owner));
  }

  /** Returns the change that sets a parameter of the whole scene to one of its choices. */
  public Change to(Enum<?> choice) {
    return path().to(choice);
  }

  /** Returns whether a path that a user typed names this parameter. Letter case is ignored. */
  public boolean isNamedBy(String typed) {
    String[] keys = parameter().pattern().split("\\.", -1);
    String[] words = typed.split("\\.", -1);
    return keys.length == words.length
        && IntStream.range(0, keys.length)
            .allMatch(i -> keys[i].equals("*") || keys[i].equalsIgnoreCase(words[i]));
  }

  private ParameterPath path(List<String> names) {
    return parameter().path(names);
  }
}
