package shadelab.glsl.parse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadelab.glsl.ast.TypeNames;
import shadelab.glsl.preprocess.Dialect;
import shadelab.glsl.preprocess.Feature;

/** GLSL's keywords and reserved words, which cannot be used as identifiers. */
public final class Keywords {
  static final Set<String> PRECISIONS = words("highp mediump lowp");
  static final Set<String> STORAGE = words("const in out inout attribute varying uniform");
  static final Set<String> INTERPOLATIONS = words("smooth flat noperspective");
  static final Set<String> OTHER_QUALIFIERS = words("centroid invariant layout");

  private static final Set<String> STATEMENTS =
      words(
          "if else for while do switch case default break continue return discard struct precision"
              + " true false");
  private static final Set<String> RESERVED =
      words(
          "asm class union enum typedef template this goto inline noinline volatile public static"
              + " extern external interface long short half fixed unsigned input output hvec2 hvec3"
              + " hvec4 fvec2 fvec3 fvec4 sizeof cast namespace using");
  private static final Set<String> RESERVED_LATER = words("common partition active filter superp");
  private static final Pattern OTHER_TEXTURES =
      Pattern.compile(
          "[iu]?(sampler|image)(1D|2D|3D|Cube|Buffer|External)(Rect|MS|OES)?(Array)?(Shadow)?|(texture|shadow)(1D|3D|2DRect|2DArray)(Proj)?(Lod)?|textureGather\\w*");

  private static final List<Unsupported> UNSUPPORTED =
      List.of(
          new Unsupported(
              OTHER_TEXTURES, "the samplers are sampler2D, samplerCube and their shadow kinds"),
          new Unsupported(
              "double|d(vec|mat)[234](x[234])?",
              "Shadelab has no double precision, so use `float`"),
          new Unsupported(
              "Emit(Stream)?Vertex|End(Stream)?Primitive|gl_in|gl_Layer|gl_PrimitiveIDIn|gl_MaxGeometry\\w+"
                  + "|layout.(max_vertices|invocations|points|(triangle|line)\\w+).",
              "Shadelab has no geometry shaders"),
          new Unsupported(
              "patch|gl_Tess\\w+|gl_out|gl_InvocationID|layout.(vertices|quads|isolines).",
              "Shadelab has no tessellation shaders"),
          new Unsupported(
              "buffer|shared|barrier|atomic\\w+|image(Load|Store)|layout.(std430|local_size_.)."
                  + "|(read|write)only|gl_\\w+InvocationID|gl_WorkGroup\\w+",
              "Shadelab has no compute shaders or storage buffers"),
          new Unsupported("subroutine", "Shadelab has no subroutines"),
          new Unsupported("noise[1-4]", "write a noise function of your own"),
          new Unsupported(
              "precise|bitCount|bitfield(Extract|Insert|Reverse)|find[LM]SB|frexp|ldexp"
                  + "|(un)?pack[SU]norm4x8|dFd[xy](Fine|Coarse)|fwidth(Fine|Coarse)"
                  + "|interpolateAt\\w+|textureQuery\\w+|gl_Sample\\w+",
              "it was added after GLSL 3.30, and Shadelab reads every later version as 3.30"),
          new Unsupported(
              "gl_(Fog|FogCoord|Point|ClipPlane|(Eye|Object)Plane[STRQ]|TextureEnvColor|NormalScale"
                  + "|BackLight\\w+|MultiTexCoord[2-7]|\\w+Matrix(Inverse|Transpose)+)",
              "Shadelab does not have this part of the fixed-function pipeline, so declare a"
                  + " variable of your own"));

  private record Unsupported(Pattern words, String reason) {
    Unsupported(String words, String reason) {
      this(Pattern.compile(words), reason);
    }
  }

  private Keywords() {}

  /** Returns every keyword that is not a type's name, for use in the code editor. */
  public static Set<String> all() {
    return Stream.of(PRECISIONS, STORAGE, INTERPOLATIONS, OTHER_QUALIFIERS, STATEMENTS)
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  static boolean isQualifier(String word) {
    return PRECISIONS.contains(word)
        || STORAGE.contains(word)
        || INTERPOLATIONS.contains(word)
        || OTHER_QUALIFIERS.contains(word);
  }

  static boolean isReserved(String word, Dialect dialect) {
    if (PRECISIONS.contains(word) || word.matches("precision|centroid|invariant")) {
      return dialect.version() != 110;
    }
    if (INTERPOLATIONS.contains(word) || word.equals("layout") || RESERVED_LATER.contains(word)) {
      return dialect.hasVersionLine()
          && dialect.has(word.equals("layout") ? Feature.LAYOUT : Feature.IN_OUT);
    }
    return TypeNames.find(word).isPresent()
        ? dialect.has(TypeNames.requiredFeature(word))
        : isQualifier(word)
            || STATEMENTS.contains(word)
            || RESERVED.contains(word)
            || word.matches("double|dvec[234]")
            || (OTHER_TEXTURES.matcher(word).matches() && word.contains("sampler"));
  }

  /**
   * Returns an error message if a word belongs to a part of GLSL that Shadelab does not support.
   */
  static Optional<String> unsupportedMessage(String word) {
    return UNSUPPORTED.stream()
        .filter(part -> part.words().matcher(word).matches())
        .findFirst()
        .map(part -> "`" + word + "` is not supported: " + part.reason());
  }

  private static Set<String> words(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }
}
