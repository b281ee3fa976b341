package shadelab.scene.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.glsl.ast.Scalar;
import shadelab.glsl.ast.Type;
import shadelab.scene.Alpha;
import shadelab.scene.Light;
import shadelab.scene.Material;
import shadelab.scene.Scene;
import shadelab.scene.SceneObject;
import shadelab.scene.TextureMapping;
import shadelab.scene.Value;
import shadelab.scene.parameter.Parameter;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.Parameters;

/**
 * Something in the scene that supplies the value of a shader's input, such as a light's position.
 * The input then changes whenever the source changes.
 */
public sealed interface InputSource {
  /** The sources that every scene has, by name and in declaration order. */
  Map<String, InputSource> FIXED =
      Collections.unmodifiableMap(
          Stream.<InputSource[]>of(MeshAttribute.values(), SurfaceValue.values(), Standard.values())
              .flatMap(Stream::of)
              .collect(
                  Collectors.toMap(
                      InputSource::text,
                      source -> source,
                      (first, second) -> first,
                      LinkedHashMap::new)));

  /** Returns the source's name as it is written in a scene file. */
  String text();

  boolean isCompatibleWith(ShaderInput input);

  /** A vertex attribute of the mesh, in object space. */
  enum MeshAttribute implements InputSource {
    POSITION,
    NORMAL,
    UV,
    COLOR,
    TANGENT,
    BITANGENT;

    @Override
    public String text() {
      return Words.key(this);
    }

    @Override
    public boolean isCompatibleWith(ShaderInput input) {
      return input.isAttribute() && isFloats(input);
    }
  }

  /**
   * A value that Shadelab supplies directly to a fragment shader. Positions and normals are in
   * world space. {@code FACE_NORMAL} and {@code FACE_CENTER} are constant across a triangle.
   */
  enum SurfaceValue implements InputSource {
    V_POSITION,
    V_NORMAL,
    V_UV,
    V_COLOR,
    FACE_NORMAL,
    FACE_CENTER;

    @Override
    public String text() {
      return Words.camel(this);
    }

    @Override
    public boolean isCompatibleWith(ShaderInput input) {
      return !input.isUniform() && !input.isAttribute() && isFloats(input);
    }
  }

  /** The standard uniforms that most renderers provide. */
  enum Standard implements InputSource {
    MODEL_MATRIX,
    VIEW_MATRIX,
    PROJECTION_MATRIX,
    MODEL_VIEW_MATRIX,
    VIEW_PROJECTION_MATRIX,
    MODEL_VIEW_PROJECTION_MATRIX,
    INVERSE_VIEW_MATRIX,
    INVERSE_MODEL_VIEW_MATRIX,
    NORMAL_MATRIX,
    WORLD_NORMAL_MATRIX,
    CAMERA_POSITION,
    RESOLUTION;

    @Override
    public String text() {
      return Words.camel(this);
    }

    @Override
    public boolean isCompatibleWith(ShaderInput input) {
      return input.isUniform()
          && switch (this) {
            case CAMERA_POSITION -> isPoint(input);
            case RESOLUTION ->
                input.leaf().type() instanceof Type.Basic type
                    && !type.isMatrix()
                    && !type.isScalar();
            default -> isTransform(input);
          };
    }
  }

  /**
   * A value that is computed for a light and is not one of the light's parameters. {@code SEEN} is
   * the light's visibility, and {@code TOWARDS} is the direction towards the light.
   */
  enum LightValue {
    MATRIX,
    MAP,
    SEEN,
    RADIANCE,
    TOWARDS,
    EYE_POSITION,
    EYE_DIRECTION
  }

  /**
   * A computed value of one light. {@code cube} is true for a point light, whose shadow map is a
   * cube map.
   */
  record OfLight(String light, LightValue value, boolean cube) implements InputSource {
    public static OfLight of(Scene scene, String light, LightValue value) {
      return new OfLight(light, value, scene.lights().get(light).type().needsCubeMap());
    }

    @Override
    public String text() {
      return "lights." + light + "." + Words.key(value);
    }

    @Override
    public boolean isCompatibleWith(ShaderInput input) {
      if (value == LightValue.SEEN) {
        return !input.isUniform()
            && !input.isAttribute()
            && input.leaf().type().equals(Type.Basic.FLOAT);
      }
      return input.isUniform()
          && switch (value) {
            case MATRIX -> !cube && isTransform(input);
            case MAP ->
                input.leaf().type() instanceof Type.Sampler sampler && sampler.isCube() == cube;
            case RADIANCE -> isFloats(input);
            default -> isPoint(input);
          };
    }
  }

  /**
   * The value of a parameter. If {@code ofMaterial} is true, the parameter belongs to the material
   * that is being drawn, so each part of a model supplies a separate value.
   */
  record OfParameter(ParameterPath path, boolean ofMaterial) implements InputSource {
    /**
     * Creates the source for a parameter. {@code owner} names the light or the object, and is
     * ignored for a parameter of the whole scene.
     */
    public static OfParameter of(ParameterId id, String owner) {
      Parameter parameter = id.parameter();
      boolean hasOwner = parameter.isIn(Light.class) || parameter.isIn(SceneObject.class);
      return new OfParameter(hasOwner ? id.path(owner) : id.path(), parameter.isIn(Material.class));
    }

    @Override
    public String text() {
      return ofMaterial
          ? path.text().substring(path.text().lastIndexOf(".material.") + 1)
          : path.text();
    }

    @Override
    public boolean isCompatibleWith(ShaderInput input) {
      Parameter.ValueKind kind = path.parameter().kind();
      if (kind == Parameter.ValueKind.TEXTURE) {
        return input.leaf().type() instanceof Type.Sampler;
      }
      boolean three =
          path.component() == ParameterPath.WHOLE && !path.parameter().components().isEmpty();
      return input.isUniform()
          && (path.isNumeric() || kind == Parameter.ValueKind.SWITCH)
          && input.leaf().type() instanceof Type.Basic type
          && !type.isMatrix()
          && (!three || type.rows() >= 3 || (type.isScalar() && kind == Parameter.ValueKind.COLOR));
    }
  }

  /**
   * Parses the name of a source for one of an object's inputs. Throws an {@link InputException} if
   * the source is unknown or is incompatible with the input.
   */
  static InputSource of(String text, ShaderInput input, Scene scene, String object) {
    InputSource source = named(text, input, scene, object);
    if (!source.isCompatibleWith(input)) {
      String hint =
          !(source instanceof OfLight light)
              ? ""
              : switch (light.value()) {
                case SEEN -> "; declare it as `in float` in the fragment shader";
                case MAP, MATRIX ->
                    light.cube()
                        ? "; a point light has no matrix, and its map is a samplerCube"
                        : "; this light has a mat4 and a sampler2D";
                default -> "";
              };
      throw new InputException(
          Words.quote(text)
              + " cannot be the source of `"
              + input.leaf().label()
              + "`, which is "
              + input.leaf().type().withArticle()
              + (input.isUniform()
                  ? " uniform"
                  : input.isAttribute() ? " attribute" : " input of the fragment shader")
              + hint);
    }
    return source;
  }

  /**
   * Returns the most likely sources for an input, to show in a menu. The user can also type the
   * path of any other parameter.
   */
  static List<InputSource> suggestions(ShaderInput input, Scene scene, String object) {
    List<InputSource> all = new ArrayList<>(FIXED.values());
    Parameters.in(scene).stream()
        .filter(path -> path.isOfAllParts() && path.isOf(object))
        .filter(path -> !path.isIn(Alpha.class) && !path.isIn(TextureMapping.class))
        .forEach(path -> all.add(new OfParameter(path, true)));
    all.add(OfParameter.of(ParameterId.AMBIENT_LIGHT, object));
    for (String light : scene.lights().names()) {
      Stream.of(
              ParameterId.LIGHT_POSITION,
              ParameterId.LIGHT_DIRECTION,
              ParameterId.LIGHT_COLOR,
              ParameterId.LIGHT_INTENSITY,
              ParameterId.ATTENUATION_A,
              ParameterId.ATTENUATION_B,
              ParameterId.ATTENUATION_C,
              ParameterId.FRUSTUM_FAR)
          .forEach(id -> all.add(OfParameter.of(id, light)));
      Stream.of(LightValue.values()).forEach(value -> all.add(OfLight.of(scene, light, value)));
    }
    return all.stream()
        .filter(source -> source.isCompatibleWith(input))
        .filter(
            source ->
                !(source instanceof OfParameter parameter)
                    || parameter.path().parameter().components().isEmpty()
                        == (input.leaf().type().size() == 1)
                    || (parameter.ofMaterial() && input.leaf().type().size() == 1))
        .toList();
  }

  private static InputSource named(String text, ShaderInput input, Scene scene, String object) {
    InputSource exact = FIXED.get(text);
    if (exact != null) {
      return exact;
    }
    List<String> words = List.of(text.split("\\.", -1));
    if (words.size() == 1 && !Parameters.keysUnder(List.of()).contains(text)) {
      List<InputSource> compatible =
          FIXED.values().stream()
              .filter(
                  source ->
                      source.isCompatibleWith(input) || Words.equalsLoosely(source.text(), text))
              .toList();
      if (compatible.isEmpty()) {
        throw new InputException(
            Words.quote(text)
                + " is neither a value for "
                + input.leaf().type().withArticle()
                + " nor a parameter's path, such as `material.shininess`");
      }
      return Words.choose("source", text, compatible, InputSource::text);
    }
    Optional<LightValue> special =
        Stream.of(LightValue.values())
            .filter(
                value ->
                    words.size() == 3
                        && Words.equalsLoosely(words.get(0), "lights")
                        && Words.equalsLoosely(words.get(2), Words.key(value)))
            .findFirst();
    if (special.isPresent()) {
      String light = Words.choose("light", words.get(1), scene.lights().names(), name -> name);
      return OfLight.of(scene, light, special.orElseThrow());
    }
    boolean ofMaterial = Words.equalsLoosely(words.get(0), "material");
    ParameterPath parameterPath =
        ParameterPath.of(scene, ofMaterial ? "objects." + object + "." + text : text);
    if (!parameterPath.existsIn(scene) || parameterPath.get(scene) instanceof Value.Name) {
      throw new InputException(Words.quote(text) + " has no value of its own in this scene");
    }
    return new OfParameter(parameterPath, ofMaterial);
  }

  private static boolean isFloats(ShaderInput input) {
    return input.leaf().type() instanceof Type.Basic type
        && type.base() == Scalar.FLOAT
        && !type.isMatrix();
  }

  private static boolean isPoint(ShaderInput input) {
    return isFloats(input) && input.leaf().type().size() >= 3;
  }

  private static boolean isTransform(ShaderInput input) {
    return input.leaf().type() instanceof Type.Basic type
        && type.columns() >= 3
        && type.rows() >= 3;
  }
}
