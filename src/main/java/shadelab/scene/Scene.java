package shadelab.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.geometry.Box;
import shadelab.scene.binding.InputPaths;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.Parameters;
import shadelab.scene.parameter.Setting;

/** An immutable description of everything that affects a picture. */
public record Scene(
    Camera camera,
    @Setting(
            id = ParameterId.BACKGROUND,
            label = "Background",
            initial = "[0.1, 0.1, 0.15]",
            range = {0, 1},
            help = "The colour of the pixels that no object covers.",
            basic = true)
        Rgb background,
    @Setting(
            id = ParameterId.AMBIENT_LIGHT,
            label = "Ambient light",
            symbol = "I_a",
            initial = "0.8",
            range = {0, 1000},
            slider = {0, 1},
            help = "Light that reaches every surface equally.",
            basic = true)
        Rgb ambient,
    Named<Light> lights,
    Named<SceneObject> objects,
    Shading shading,
    Shadows shadows,
    Output output,
    Show show) {

  /** Returns a scene with default settings, no lights and no objects. */
  public static Scene empty() {
    return Parameters.defaults(Scene.class);
  }

  public Scene withCamera(Camera moved) {
    return new Scene(moved, background, ambient, lights, objects, shading, shadows, output, show);
  }

  public Scene withLights(Named<Light> others) {
    Limits.require(others.size(), Limits.LIGHTS, "lights");
    return new Scene(camera, background, ambient, others, objects, shading, shadows, output, show);
  }

  public Scene withObjects(Named<SceneObject> others) {
    Limits.require(others.size(), Limits.OBJECTS, "objects");
    return new Scene(camera, background, ambient, lights, others, shading, shadows, output, show);
  }

  /**
   * Returns a copy with one parameter changed, given a path and a value as text. Java code should
   * use {@link ParameterId} instead.
   */
  public Scene with(String path, String text) {
    return Change.parse(this, path, text, Assets.NONE).applyTo(this);
  }

  public Scene with(Change... changes) {
    return with(List.of(changes));
  }

  public Scene with(List<Change> changes) {
    Scene scene = this;
    for (Change change : changes) {
      scene = change.applyTo(scene);
    }
    return scene;
  }

  public Scene withShader(String object, Shader shader) {
    return withObjects(objects.with(object, objects.get(object).withShader(shader)));
  }

  /** Returns a copy in which a function has been applied to every object's shader. */
  public Scene withShaders(UnaryOperator<Shader> change) {
    return withEachObject((name, object) -> object.withShader(change.apply(object.shader())));
  }

  public Scene withEachObject(BiFunction<String, SceneObject, SceneObject> change) {
    return withObjects(
        new Named<>(
            objects.names(),
            IntStream.range(0, objects.size())
                .mapToObj(i -> change.apply(objects.names().get(i), objects.values().get(i)))
                .toList()));
  }

  /** Returns all the shader files that the scene uses, without duplicates. */
  public List<ShaderFile> shaderFiles() {
    return objects.values().stream()
        .flatMap(object -> object.shader().files().stream())
        .distinct()
        .toList();
  }

  /** Returns the names of the visible objects, in the same order as the bodies in the world. */
  public List<String> visibleObjects() {
    return objects.names().stream().filter(name -> objects.get(name).visible()).toList();
  }

  /** Returns the names of the visible objects that are drawn with a shader file. */
  public List<String> objectsDrawnBy(ShaderFile file) {
    return visibleObjects().stream()
        .filter(
            name ->
                objects.get(name).shader().isUsed()
                    && objects.get(name).shader().files().contains(file))
        .toList();
  }

  public boolean hasShaderReadingMap() {
    return objects.values().stream().anyMatch(object -> object.shader().readsShadowMap());
  }

  /** Returns whether any light that is on has a radius, and therefore casts a penumbra. */
  public boolean hasAreaLight() {
    return lights.values().stream().anyMatch(light -> light.on() && light.radius() > 0);
  }

  /** Returns the name under which users see a light. Paths and files use the light's own name. */
  public String lightLabel(String name) {
    String label = lights.has(name) ? lights.get(name).label() : "";
    return label.isBlank() || label.equalsIgnoreCase("none") ? name : label;
  }

  /** Returns the names of the lights that are switched on. */
  public List<String> enabledLights() {
    return lights.names().stream().filter(name -> lights.get(name).on()).toList();
  }

  /**
   * Returns the light that the panels and overlays show. If the chosen light is off or missing,
   * returns the first light that is on.
   */
  public Optional<String> inspectedLight() {
    List<String> enabled = enabledLights();
    return enabled.contains(show.light())
        ? Optional.of(show.light())
        : enabled.stream().findFirst();
  }

  public Box bounds() {
    return objects.values().stream()
        .filter(SceneObject::visible)
        .map(SceneObject::bounds)
        .reduce(Box.EMPTY, Box::union);
  }

  /**
   * A combination of settings that is invalid, and the parameter path at which to report the error.
   */
  public record Conflict(ParameterPath path, String reason) {}

  /**
   * Returns the first conflict between settings. A conflict involves several settings, so call this
   * method only after a whole edit is complete.
   */
  public Optional<Conflict> conflict() {
    List<Conflict> found = new ArrayList<>();
    if (!(camera.distance() > 1e-12)) {
      found.add(
          new Conflict(
              ParameterId.CAMERA_POSITION.path(),
              "the camera is at its own target, so it has no direction; change Camera position"
                  + " (`camera.position`) or Camera target (`camera.target`)"));
    }
    if (!(camera.up().vector().length() > 1e-12)) {
      found.add(
          new Conflict(
              ParameterId.CAMERA_UP.path(),
              "Camera up direction (`camera.up`) has a length of 0; use a direction such as [0, 1,"
                  + " 0]"));
    }
    if (camera.near() >= camera.far()) {
      found.add(
          new Conflict(
              ParameterId.CAMERA_NEAR.path(),
              "Near plane (`camera.near`) must be less than Far plane (`camera.far`)"));
    }
    for (String name : lights.names()) {
      Light light = lights.get(name);
      ParameterPath direction = ParameterId.LIGHT_DIRECTION.path(name);
      ParameterPath near = ParameterId.FRUSTUM_NEAR.path(name);
      if (light.type().hasDirection() && !(light.direction().vector().length() > 1e-12)) {
        found.add(
            new Conflict(
                direction,
                direction.name()
                    + " (`"
                    + direction.text()
                    + "`) has a length of 0; use a direction such as [0, -1, 0]"));
      }
      if (!light.frustum().fit() && light.frustum().near() >= light.frustum().far()) {
        found.add(
            new Conflict(
                near,
                near.name()
                    + " (`"
                    + near.text()
                    + "`) must be less than the distance of the same light's far plane (`far`)"));
      }
    }
    return found.stream().findFirst().or(() -> InputPaths.conflict(this));
  }

  /** Returns this scene, or throws an {@link InputException} if the scene has a conflict. */
  public Scene requireValid() {
    conflict()
        .ifPresent(
            conflict -> {
              throw new InputException(conflict.reason());
            });
    return this;
  }
}
