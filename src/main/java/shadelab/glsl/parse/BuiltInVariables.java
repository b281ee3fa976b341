package shadelab.glsl.parse;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import shadelab.base.Limits;
import shadelab.glsl.ast.Interpolation;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.preprocess.Position;
import shadelab.glsl.preprocess.ShaderStage;

/**
 * The table of built-in variables, whose names start with {@code gl_}. The parser creates each
 * variable when the shader first uses the variable's name.
 */
public final class BuiltInVariables {
  private static final Type VEC3 = Type.vec(3);
  private static final Type VEC4 = Type.vec(4);
  private static final int TEXTURE_UNITS = 8;

  /**
   * The GLSL versions that have a variable. {@code LEGACY} variables were replaced in GLSL 1.30,
   * and {@code MODERN} variables need at least that version. {@code FIXED_FUNCTION} variables
   * belong to OpenGL's fixed-function pipeline, and GLSL ES never had them.
   */
  enum Availability {
    ALWAYS,
    LEGACY,
    FIXED_FUNCTION,
    MODERN
  }

  /**
   * The description of one built-in variable. The linker connects an output to the input that has
   * the same {@code linkName}.
   */
  record Entry(
      Type type,
      Variable.Storage storage,
      Availability availability,
      String linkName,
      int constant) {
    /** Returns whether modern OpenGL has removed this variable. */
    boolean isOld() {
      return availability == Availability.LEGACY || availability == Availability.FIXED_FUNCTION;
    }

    /** Returns whether a redeclaration matches this variable. The size of an array may differ. */
    boolean matches(Type declared, Variable.Storage declaredStorage) {
      return declaredStorage == storage
          && ((type instanceof Type.Array array && declared instanceof Type.Array other)
              ? array.element().equals(other.element())
              : type.equals(declared));
    }
  }

  private static final Map<ShaderStage, Map<String, Entry>> TABLES =
      Map.of(ShaderStage.VERTEX, vertex(), ShaderStage.FRAGMENT, fragment());

  private BuiltInVariables() {}

  public static Set<String> names(ShaderStage stage) {
    return table(stage).keySet();
  }

  static Optional<Entry> find(String name, ShaderStage stage) {
    return Optional.ofNullable(table(stage).get(name));
  }

  /**
   * Finds the struct type of a built-in variable by the type's name, such as {@code
   * gl_LightSourceParameters}.
   */
  static Optional<Type> type(String name, ShaderStage stage) {
    return table(stage).values().stream()
        .map(entry -> entry.type() instanceof Type.Array array ? array.element() : entry.type())
        .filter(type -> type.toString().equals(name))
        .findFirst();
  }

  private static Map<String, Entry> table(ShaderStage stage) {
    return requireNonNull(TABLES.get(stage));
  }

  private static Map<String, Entry> vertex() {
    Map<String, Entry> table = shared();
    Variable.Storage in = Variable.Storage.INPUT;
    Variable.Storage out = Variable.Storage.OUTPUT;
    add(table, VEC4, out, Availability.ALWAYS, "Position");
    add(table, Type.Basic.FLOAT, out, Availability.ALWAYS, "PointSize");
    add(table, Type.Basic.INT, in, Availability.MODERN, "VertexID InstanceID");
    add(
        table,
        new Type.Array(Type.Basic.FLOAT, TEXTURE_UNITS),
        out,
        Availability.FIXED_FUNCTION,
        "ClipDistance");
    add(
        table,
        VEC4,
        in,
        Availability.FIXED_FUNCTION,
        "Vertex Color SecondaryColor MultiTexCoord0 MultiTexCoord1");
    add(table, VEC3, in, Availability.FIXED_FUNCTION, "Normal");
    add(
        table,
        VEC4,
        out,
        Availability.FIXED_FUNCTION,
        "FrontColor BackColor FrontSecondaryColor BackSecondaryColor ClipVertex");
    add(table, new Type.Array(VEC4, TEXTURE_UNITS), out, Availability.FIXED_FUNCTION, "TexCoord");
    add(table, Type.Basic.FLOAT, out, Availability.FIXED_FUNCTION, "FogFragCoord");
    return table;
  }

  private static Map<String, Entry> fragment() {
    Map<String, Entry> table = shared();
    Variable.Storage in = Variable.Storage.INPUT;
    Variable.Storage out = Variable.Storage.OUTPUT;
    add(table, VEC4, in, Availability.ALWAYS, "FragCoord");
    add(table, Type.Basic.BOOL, in, Availability.ALWAYS, "FrontFacing");
    add(table, Type.vec(2), in, Availability.ALWAYS, "PointCoord");
    add(table, Type.Basic.INT, in, Availability.MODERN, "PrimitiveID");
    add(table, Type.Basic.FLOAT, out, Availability.ALWAYS, "FragDepth FragDepthEXT");
    add(table, VEC4, out, Availability.LEGACY, "FragColor");
    add(table, new Type.Array(VEC4, TEXTURE_UNITS), out, Availability.LEGACY, "FragData");
    add(table, new Type.Array(VEC4, TEXTURE_UNITS), in, Availability.FIXED_FUNCTION, "TexCoord");
    add(
        table,
        new Type.Array(Type.Basic.FLOAT, TEXTURE_UNITS),
        in,
        Availability.FIXED_FUNCTION,
        "ClipDistance");
    add(table, Type.Basic.FLOAT, in, Availability.FIXED_FUNCTION, "FogFragCoord");
    table.put("gl_Color", new Entry(VEC4, in, Availability.FIXED_FUNCTION, "gl_FrontColor", 0));
    table.put(
        "gl_SecondaryColor",
        new Entry(VEC4, in, Availability.FIXED_FUNCTION, "gl_FrontSecondaryColor", 0));
    return table;
  }

  private static Map<String, Entry> shared() {
    Map<String, Entry> table = new TreeMap<>();
    Variable.Storage uniform = Variable.Storage.UNIFORM;
    add(
        table,
        Type.mat(4, 4),
        uniform,
        Availability.FIXED_FUNCTION,
        "ModelViewMatrix ModelViewMatrixInverse ProjectionMatrix ModelViewProjectionMatrix");
    add(
        table,
        new Type.Array(Type.mat(4, 4), TEXTURE_UNITS),
        uniform,
        Availability.FIXED_FUNCTION,
        "TextureMatrix");
    add(table, Type.mat(3, 3), uniform, Availability.FIXED_FUNCTION, "NormalMatrix");
    add(
        table,
        struct("DepthRange", "", "near far diff"),
        uniform,
        Availability.ALWAYS,
        "DepthRange");
    add(
        table,
        struct("Material", "emission ambient diffuse specular", "shininess"),
        uniform,
        Availability.FIXED_FUNCTION,
        "FrontMaterial BackMaterial");
    add(
        table,
        struct("LightModel", "ambient", ""),
        uniform,
        Availability.FIXED_FUNCTION,
        "LightModel");
    add(
        table,
        struct("LightModelProduct", "sceneColor", ""),
        uniform,
        Availability.FIXED_FUNCTION,
        "FrontLightModelProduct");
    add(
        table,
        new Type.Array(struct("LightProduct", "ambient diffuse specular", ""), Limits.LIGHTS),
        uniform,
        Availability.FIXED_FUNCTION,
        "FrontLightProduct");
    Type light =
        struct(
            "LightSource",
            "ambient diffuse specular position halfVector spotDirection",
            "spotExponent spotCutoff spotCosCutoff constantAttenuation linearAttenuation"
                + " quadraticAttenuation");
    add(
        table,
        new Type.Array(light, Limits.LIGHTS),
        uniform,
        Availability.FIXED_FUNCTION,
        "LightSource");
    addLimits(table);
    return table;
  }

  /** Adds the built-in constants that state the limits of the implementation. */
  private static void addLimits(Map<String, Entry> table) {
    Map.of(
            TEXTURE_UNITS,
            "MaxLights MaxClipPlanes MaxClipDistances MaxDrawBuffers MaxTextureCoords"
                + " MaxTextureUnits",
            16,
            "MaxVertexAttribs MaxTextureImageUnits MaxVertexTextureImageUnits MaxVaryingVectors"
                + " MaxVertexOutputVectors MaxFragmentInputVectors",
            48,
            "MaxCombinedTextureImageUnits",
            64,
            "MaxVaryingFloats MaxVaryingComponents MaxVertexOutputComponents",
            128,
            "MaxFragmentInputComponents",
            256,
            "MaxVertexUniformVectors MaxFragmentUniformVectors",
            1024,
            "MaxVertexUniformComponents MaxFragmentUniformComponents",
            -8,
            "MinProgramTexelOffset",
            7,
            "MaxProgramTexelOffset")
        .forEach(
            (value, names) ->
                Stream.of(names.split(" ", -1))
                    .forEach(
                        name ->
                            table.put(
                                "gl_" + name,
                                new Entry(
                                    Type.Basic.INT,
                                    Variable.Storage.CONSTANT,
                                    Availability.ALWAYS,
                                    "",
                                    value))));
  }

  private static void add(
      Map<String, Entry> table,
      Type type,
      Variable.Storage storage,
      Availability availability,
      String names) {
    Stream.of(names.split(" ", -1))
        .forEach(
            name ->
                table.put("gl_" + name, new Entry(type, storage, availability, "gl_" + name, 0)));
  }

  private static Type struct(String name, String vectors, String floats) {
    BiFunction<String, Type, Stream<Type.Field>> fields =
        (names, type) ->
            Stream.of(names.split(" ", -1))
                .filter(fieldName -> !fieldName.isEmpty())
                .map(
                    fieldName ->
                        new Type.Field(
                            fieldName,
                            fieldName.equals("spotDirection") ? VEC3 : type,
                            Interpolation.SMOOTH,
                            Position.START));
    return new Type.Struct(
        "gl_" + name + (name.endsWith("Product") ? "s" : "Parameters"),
        Stream.concat(fields.apply(vectors, VEC4), fields.apply(floats, Type.Basic.FLOAT))
            .toList());
  }
}
