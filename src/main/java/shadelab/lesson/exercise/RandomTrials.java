package shadelab.lesson.exercise;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import shadelab.base.Numbers;
import shadelab.scene.Light;
import shadelab.scene.Scene;
import shadelab.scene.SceneObject;
import shadelab.scene.Shader;
import shadelab.scene.Value;
import shadelab.scene.binding.InputPaths;
import shadelab.scene.binding.InputSource;
import shadelab.scene.binding.ShaderInput;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.Parameter;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.SliderScale;

/**
 * Invents trials, which change the camera, the lights, an object and the settings that a shader
 * reads. The random numbers have a fixed seed, so the trials are the same in every run.
 */
final class RandomTrials {
  private final Random random = new Random(1);
  private final List<String> objects;

  /** {@code objects} names the objects that the shader draws. */
  RandomTrials(List<String> objects) {
    this.objects = objects;
  }

  /** Returns random changes to a scene. Each change is also useful without the others. */
  List<Change> next(Scene scene) {
    List<Change> changes = new ArrayList<>();
    Vector3d centre = scene.camera().target().vector();
    Vector3d toEye = scene.camera().position().vector().sub(centre);
    changes.add(to(ParameterId.CAMERA_POSITION.path(), toEye.rotateY(between(-2, 2)).add(centre)));
    for (String name : scene.enabledLights()) {
      Light light = scene.lights().get(name);
      Vector3d direction = new Vector3d(between(-1, 1), between(0, 1), between(-1, 1)).normalize();
      double distance = light.position().vector().distance(centre);
      if (!light.type().hasDirection()) {
        Vector3d position = direction.mul(distance * factor(0.2, 1.5)).add(centre);
        changes.add(to(ParameterId.LIGHT_POSITION.path(name), position));
      } else {
        Vector3d turned = light.axis().add(direction.mul(light.type().hasPosition() ? -0.2 : -2));
        changes.add(to(ParameterId.LIGHT_DIRECTION.path(name), turned));
      }
      changes.add(to(ParameterId.LIGHT_COLOR.path(name), colour()));
      changes.add(scaled(ParameterId.LIGHT_INTENSITY.path(name), scene, factor(0.15, 3)));
    }
    String name = objects.get(random.nextInt(objects.size()));
    SceneObject object = scene.objects().get(name);
    Vector3d stretch = new Vector3d(factor(0.5, 1.3), factor(0.5, 1.3), factor(0.5, 1.3));
    changes.add(to(ParameterId.OBJECT_SCALE.path(name), stretch.mul(object.scale().vector())));
    changes.add(to(ParameterId.OBJECT_ROTATION.path(name), colour().mul(40)));
    if (object.model() == null && random.nextBoolean()) {
      // A coarse mesh shortens the interpolated normals. On a torus, unlike on a sphere, the
      // normals differ from the positions.
      changes.add(ParameterId.OBJECT_SEGMENTS.path(name).to(8));
      changes.add(ParameterId.OBJECT_SHAPE.path(name).to("torus"));
    }
    settingsReadBy(name, scene).forEach(path -> changes.add(vary(path, scene)));
    return changes.stream().filter(unused -> random.nextInt(4) > 0).toList();
  }

  /** Returns the numbers and colours that an object's shader reads, including its own sliders. */
  private static Set<ParameterPath> settingsReadBy(String object, Scene scene) {
    Shader shader = scene.objects().get(object).shader();
    Set<ParameterPath> paths = new LinkedHashSet<>();
    for (ShaderInput input : shader.declared()) {
      if (!input.isUniform() || !input.isUsed()) {
        continue;
      }
      if (!(shader.boundValue(input).orElse(null) instanceof Value.Name source)) {
        paths.add(InputPaths.of(object, input));
      } else if (InputSource.of(source.text(), input, scene, object)
          instanceof InputSource.OfParameter setting) {
        paths.add(setting.path());
      }
    }
    paths.removeIf(
        path -> !path.isNumeric() && path.parameter().kind() != Parameter.ValueKind.COLOR);
    return paths;
  }

  private Change vary(ParameterPath path, Scene scene) {
    if (!path.isNumeric()) {
      return to(path, colour());
    }
    SliderScale slider = path.parameter().scale();
    return switch (random.nextInt(3)) {
      case 0 -> path.to(slider.valueAt(random.nextDouble()));
      case 1 -> path.to(slider.valueAt(between(0, 0.15)));
      default -> scaled(path, scene, factor(0.3, 2));
    };
  }

  private static Change scaled(ParameterPath path, Scene scene, double factor) {
    Parameter parameter = path.parameter();
    double value = Numbers.round(path.number(scene) * factor, 3);
    return path.to(
        Numbers.clamp(
            parameter.scale().integer() ? Math.ceil(value) : value,
            parameter.minimum(),
            parameter.maximum()));
  }

  private static Change to(ParameterPath path, Vector3d vector) {
    return path.to(
        DoubleStream.of(vector.x, vector.y, vector.z)
            .mapToObj(number -> Numbers.exact(Numbers.round(number, 2)))
            .collect(joining(", ", "[", "]")));
  }

  private Vector3d colour() {
    return new Vector3d(between(0.1, 1), between(0.1, 1), between(0.1, 1));
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Returns a factor whose logarithm is uniformly distributed. */
  private double factor(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
