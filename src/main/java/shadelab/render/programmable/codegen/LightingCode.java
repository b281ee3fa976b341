package shadelab.render.programmable.codegen;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadelab.base.Words;
import shadelab.geometry.Shape;
import shadelab.glsl.CompiledShader;
import shadelab.glsl.ast.Signature;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.render.texture.VertexColors;
import shadelab.scene.Light;
import shadelab.scene.Material;
import shadelab.scene.Scene;
import shadelab.scene.SceneObject;
import shadelab.scene.Shader;
import shadelab.scene.ShaderFile;
import shadelab.scene.Shading;
import shadelab.scene.Shadows;
import shadelab.scene.Value;
import shadelab.scene.binding.InputSource;
import shadelab.scene.binding.ShaderInputs;
import shadelab.scene.parameter.ParameterId;

/**
 * Generates GLSL shaders that draw an object in the same way as the built-in lighting, for a
 * scene's current settings. The shaders' inputs are bound to the scene's parameters, so the sliders
 * and the lights still work.
 */
public final class LightingCode {
  /**
   * The names that a light must not have in the shader, because the generated code or GLSL already
   * uses them.
   */
  private static final Pattern RESERVED_NAMES =
      Pattern.compile(
          "[A-Z].*|gl_.*|.*__.*|k[adse]|v[A-Z].*|.*(Matrix|Seen|Lit|Highlight)|from(Lamp|Spot|Sun)|face(Normal|Center)|main|pixel|position|normal|uv"
              + "|color|image|tint|shininess|reflected|materialColor|cameraPosition|resolution|wave.*|angle");

  private final Scene scene;
  private final String name;
  private final SceneObject object;
  private final Shading shading;
  private final LightingFunctions functions;
  private final boolean perVertex;
  private final boolean textured;
  private final boolean colored;
  private final boolean shadowed;

  /** Maps each light's identifier in the shader to the light's name in the scene. */
  private final Map<String, String> lights = new LinkedHashMap<>();

  private final Map<String, String> sources = new LinkedHashMap<>();

  /** Creates a shader file from its source text. */
  public interface FileFactory {
    ShaderFile of(String text, ShaderStage stage);
  }

  private LightingCode(Scene scene, String name) {
    this.scene = scene;
    this.name = name;
    object = scene.objects().get(name);
    shading = scene.shading();
    functions = new LightingFunctions(shading);
    perVertex = shading.frequency() == Shading.Frequency.GOURAUD;
    textured = object.materials().stream().anyMatch(material -> material.texture() != null);
    colored =
        object.vertexColors()
            && (object.model() == null
                ? object.shape() == Shape.POLYGON
                : object.model().mesh().vertices().colors().length > 0);
    shadowed = scene.shadows().method() != Shadows.Method.NONE;
    if (functions.hasDiffuse() || functions.hasSpecular()) {
      scene.enabledLights().forEach(light -> lights.put(identifier(light), light));
    }
  }

  /**
   * Generates the fragment shader for an object. For Gouraud shading, it also generates a vertex
   * shader.
   */
  public static Shader of(Scene scene, String object, FileFactory files) {
    LightingCode code = new LightingCode(scene, object);
    ShaderFile vertex = code.perVertex ? files.of(code.vertex(), ShaderStage.VERTEX) : null;
    ShaderFile fragment = files.of(code.fragment(), ShaderStage.FRAGMENT);
    ShaderInputs inputs = ShaderInputs.NONE;
    for (Map.Entry<String, String> source : code.sources.entrySet()) {
      inputs = inputs.with(source.getKey(), new Value.Name(source.getValue()));
    }
    return new Shader(vertex, fragment, true, Shader.NONE.samplers(), inputs);
  }

  /**
   * Returns a message about the features that the object uses and the generated shader cannot
   * reproduce, if there are any.
   */
  public static Optional<String> limitations(Scene scene, String object) {
    SceneObject sceneObject = scene.objects().get(object);
    if (scene.shading().polygonFill() == Shading.Fill.SCANLINE
        && sceneObject.model() == null
        && sceneObject.shape() == Shape.POLYGON) {
      return Optional.of(
          "A shader receives only triangles, so it cannot fill the polygon one scanline at a"
              + " time.");
    }
    List<String> names =
        sceneObject.materials().stream()
            .flatMap(material -> unsupportedFeatures(material, scene.shading()))
            .distinct()
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of("This shader leaves out " + Words.joinWithAnd(names, names.size()) + ".");
  }

  private static Stream<String> unsupportedFeatures(Material material, Shading shading) {
    Stream.Builder<String> names = Stream.builder();
    if (material.normalMap() != null && shading.appliesNormalMaps()) {
      names.add("the normal map");
    }
    if (material.emissiveMap() != null) {
      names.add("the emissive map");
    }
    if (material.unlit()) {
      names.add("the Unlit setting");
    }
    if (material.sides() == Material.Sides.DOUBLE
        && shading.frequency() == Shading.Frequency.GOURAUD) {
      names.add("the lighting of back faces");
    }
    return names.build();
  }

  private String vertex() {
    List<String> head =
        new ArrayList<>(
            List.of(
                "#version 330",
                "// Gouraud shading: each vertex is lit here.",
                "in vec3 position, normal;"));
    List<String> body =
        new ArrayList<>(
            List.of(
                "vec3 P = vec3(modelMatrix * vec4(position, 1.0));",
                "vec3 N = normalize(worldNormalMatrix * normal);"));
    head.addAll(
        List.of(
            "uniform mat4 modelMatrix, viewProjectionMatrix;", "uniform mat3 worldNormalMatrix;"));
    if (object.wave().amplitude() != 0) {
      wave(head, body);
    }
    if (!lights.isEmpty()) {
      head.addAll(color());
    }
    head.addAll(reflectance());
    lights.forEach(
        (light, sceneName) -> {
          String call = LightingFunctions.call(typeOf(light), light);
          head.add(interpolated("out vec3 " + varyingNames(light)));
          body.addAll(
              isTinted()
                  ? List.of(
                      "C = vec3(0.0); // The highlight alone, which is not tinted.",
                      light + "Highlight = " + call + ";",
                      "C = materialColor;",
                      light + "Lit = " + call + " - " + light + "Highlight;")
                  : List.of(light + "Lit = " + call + ";"));
        });
    body.add("gl_Position = viewProjectionMatrix * vec4(P, 1.0);");
    return file(head, equation(), body);
  }

  private void wave(List<String> head, List<String> body) {
    head.add("uniform float waveHeight, waveLength, wavePhase, waveBase;");
    sources.put("waveHeight", source(ParameterId.WAVE_AMPLITUDE));
    sources.put("waveLength", source(ParameterId.WAVE_LENGTH));
    sources.put("wavePhase", source(ParameterId.WAVE_PHASE));
    sources.put("waveBase", ParameterId.OBJECT_POSITION.path(name).withComponent(1).text());
    body.addAll(
        List.of(
            "float waveNumber = radians(360.0) / waveLength;",
            "float angle = waveNumber * (P.y - waveBase) - radians(360.0) * wavePhase;",
            "P.x += waveHeight * sin(angle);",
            "N.y -= waveHeight * waveNumber * cos(angle) * N.x;",
            "N = normalize(N);"));
  }

  private String fragment() {
    List<String> head =
        new ArrayList<>(
            List.of(
                "#version 330",
                "// "
                    + switch (shading.frequency()) {
                      case FLAT -> "Flat shading: one point and one normal light a triangle.";
                      case GOURAUD -> "Gouraud shading: the vertices' light, blended.";
                      case PHONG -> "Phong shading: each pixel is lit with its own normal.";
                    }));
    List<String> body = new ArrayList<>();
    surface(head, body);
    if (shadowed && !lights.isEmpty()) {
      lights.forEach(
          (light, sceneName) ->
              sources.put(
                  light + "Seen",
                  InputSource.OfLight.of(scene, sceneName, InputSource.LightValue.SEEN).text()));
      head.add(
          lights.keySet().stream()
              .map(light -> light + "Seen")
              .collect(joining(", ", "in float ", "; // 1 in the light, 0 in shadow.")));
    }
    head.addAll(color());
    if (isTinted()) {
      tint(head, body);
    }
    List<String> unlit = new ArrayList<>();
    if (shading.terms().shows(Shading.Term.EMISSIVE)) {
      head.add(uniform("vec3", "ke", source(ParameterId.KE)));
      unlit.add("ke");
    }
    if (shading.terms().shows(Shading.Term.AMBIENT)) {
      head.add(
          uniform("vec3", "ka", source(ParameterId.KA), "Ia", source(ParameterId.AMBIENT_LIGHT)));
      unlit.add("C * ka * Ia");
    }
    if (!perVertex) {
      head.addAll(reflectance());
    }
    head.add("out vec4 pixel;");
    body.add("vec3 I = " + (unlit.isEmpty() ? "vec3(0.0)" : String.join(" + ", unlit)) + ";");
    for (String light : lights.keySet()) {
      String contribution =
          !perVertex
              ? LightingFunctions.call(typeOf(light), light)
              : isTinted() ? "(tint * " + light + "Lit + " + light + "Highlight)" : light + "Lit";
      body.add("I += " + (shadowed ? light + "Seen * " : "") + contribution + ";");
    }
    body.add("pixel = vec4(I, 1.0);");
    return file(head, perVertex ? List.of() : equation(), body);
  }

  private void surface(List<String> head, List<String> body) {
    switch (shading.frequency()) {
      case FLAT -> {
        head.add("in vec3 faceCenter, faceNormal;");
        body.addAll(List.of("vec3 P = faceCenter;", "vec3 N = faceNormal;"));
      }
      case GOURAUD ->
          lights
              .keySet()
              .forEach(light -> head.add(interpolated("in vec3 " + varyingNames(light))));
      case PHONG -> {
        head.addAll(List.of("in vec3 vPosition;", interpolated("in vec3 vNormal;")));
        body.addAll(
            List.of(
                "vec3 P = vPosition;",
                shading.mistakes().unnormalized()
                    ? "vec3 N = vNormal;"
                    : "vec3 N = normalize(vNormal);"));
      }
    }
    if (!perVertex
        && object.materials().stream()
            .anyMatch(material -> material.sides() == Material.Sides.DOUBLE)) {
      body.add("if (!gl_FrontFacing) N = -N; // Double-sided.");
    }
  }

  private void tint(List<String> head, List<String> body) {
    List<String> factors = new ArrayList<>();
    if (textured) {
      head.addAll(
          List.of(
              interpolated("in vec2 vUv;"),
              uniform("sampler2D", "image", source(ParameterId.TEXTURE))));
      sources.put("vUv", "vUv");
      factors.add("texture(image, vUv).rgb");
    }
    if (colored) {
      head.add(interpolated("in vec3 vColor;"));
      sources.put("vColor", "vColor");
      factors.add(
          switch (VertexColors.of(object).conversion(scene.output().srgb())) {
            case NONE -> "vColor";
            case ENCODE ->
                "mix(12.92 * vColor, 1.055 * pow(abs(vColor), vec3(1.0 / 2.4)) - 0.055,"
                    + " step(0.0031308, vColor))";
            case DECODE ->
                "mix(vColor / 12.92, pow((vColor + 0.055) / 1.055, vec3(2.4)), step(0.04045,"
                    + " vColor))";
          });
    }
    body.addAll(
        List.of("vec3 tint = " + String.join(" * ", factors) + ";", "C = materialColor * tint;"));
  }

  private List<String> color() {
    return isTinted()
        ? List.of(uniform("vec3", "materialColor", source(ParameterId.MATERIAL_COLOR)), "vec3 C;")
        : List.of(uniform("vec3", "C", source(ParameterId.MATERIAL_COLOR)));
  }

  /** Returns the declarations of the uniforms that the diffuse and specular terms need. */
  private List<String> reflectance() {
    List<String> lines = new ArrayList<>();
    if (functions.hasDiffuse() && !lights.isEmpty()) {
      lines.add(uniform("vec3", "kd", source(ParameterId.KD)));
    }
    if (functions.hasSpecular() && !lights.isEmpty()) {
      lines.addAll(
          List.of(
              uniform("vec3", "ks", source(ParameterId.KS)),
              uniform("float", "shininess", source(ParameterId.SHININESS)),
              "uniform vec3 cameraPosition;"));
    }
    types().map(LightingFunctions::struct).forEach(lines::add);
    lights.forEach(
        (light, sceneName) -> {
          lines.add("uniform " + LightingFunctions.typeName(typeOf(light)) + " " + light + ";");
          sources.put(
              light + ".color",
              InputSource.OfLight.of(scene, sceneName, InputSource.LightValue.RADIANCE).text());
          LightingFunctions.members(typeOf(light))
              .forEach(
                  (member, id) -> sources.put(light + "." + member, id.path(sceneName).text()));
        });
    return lines;
  }

  private List<String> equation() {
    return lights.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of(functions.reflection()), types().map(functions::light)).toList();
  }

  private String source(ParameterId id) {
    return InputSource.OfParameter.of(id, name).text();
  }

  /**
   * Returns a declaration of uniforms, and records their sources. {@code namesAndSources}
   * alternates between a uniform's name and its source.
   */
  private String uniform(String type, String... namesAndSources) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < namesAndSources.length; i += 2) {
      names.add(namesAndSources[i]);
      sources.put(namesAndSources[i], namesAndSources[i + 1]);
    }
    return "uniform " + type + " " + String.join(", ", names) + ";";
  }

  private String interpolated(String declaration) {
    return (shading.mistakes().affine() ? "noperspective " : "") + declaration;
  }

  private String varyingNames(String light) {
    return light + "Lit" + (isTinted() ? ", " + light + "Highlight;" : ";");
  }

  private boolean isTinted() {
    return textured || colored;
  }

  private Light.Type typeOf(String light) {
    return scene.lights().get(requireNonNull(lights.get(light))).type();
  }

  private Stream<Light.Type> types() {
    return lights.keySet().stream().map(this::typeOf).distinct();
  }

  /**
   * Returns a light's identifier in the shader. The identifier is the light's name if that name is
   * valid in GLSL and unused, and otherwise a name such as "light1".
   */
  private String identifier(String light) {
    boolean usable =
        light.matches("[a-z]\\w{0,30}")
            && !light.matches("light\\d+")
            && !RESERVED_NAMES.matcher(light).matches()
            && Signature.named(light).isEmpty()
            && CompiledShader.of(
                    "#version 330\nuniform float " + light + ";\nvoid main() {}",
                    ShaderStage.FRAGMENT)
                .errors()
                .isEmpty();
    return usable ? light : "light" + (lights.size() + 1);
  }

  private static String file(List<String> head, List<String> functions, List<String> main) {
    return Stream.of(
            Stream.of(String.join("\n", head)),
            functions.stream(),
            Stream.of(LightingFunctions.function("void main()", main)))
        .flatMap(parts -> parts)
        .collect(joining("\n\n", "", "\n"));
  }
}
