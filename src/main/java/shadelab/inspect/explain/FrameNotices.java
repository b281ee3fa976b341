package shadelab.inspect.explain;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector4d;
import shadelab.geometry.RayCaster;
import shadelab.geometry.World;
import shadelab.render.Frame;
import shadelab.render.raster.Projection;
import shadelab.scene.ImageContent;
import shadelab.scene.Light;
import shadelab.scene.Material;
import shadelab.scene.Model;
import shadelab.scene.Scene;
import shadelab.scene.SceneObject;
import shadelab.scene.Shadows;

/**
 * Finds situations in a frame that would confuse a student, and returns messages that explain them.
 */
public final class FrameNotices {
  private FrameNotices() {}

  /**
   * Returns the most important notice for a frame, if there is any.
   *
   * @param explainMethods whether to explain the failures of a shadow method. It is false when a
   *     lesson gives that explanation itself.
   */
  public static Optional<String> of(Frame frame, boolean explainMethods) {
    Scene scene = frame.scene();
    if (frame.world().triangleCount() == 0) {
      return Optional.of(
          "The scene has no visible objects. To add an object, press + on the Object tab of the"
              + " settings.");
    }
    Optional<UndrawnVertex> undrawn = UndrawnVertex.in(frame);
    if (undrawn.isPresent()) {
      return undrawn.map(
          found -> "“" + found.object() + "” is not drawn. " + found.why().replace("`", ""));
    }
    if (frame.gBuffer().coveredPixels() == 0) {
      return Optional.of(whyEmpty(frame));
    }
    if (frame.hasInvalidVertices()) {
      return Optional.of(
          "The vertex shader gives some vertices an invalid position, so Shadelab draws those"
              + " vertices at their original positions.");
    }
    boolean zPass =
        explainMethods
            && scene.shadows().method() == Shadows.Method.VOLUME
            && scene.shadows().volume().algorithm() == Shadows.Algorithm.Z_PASS;
    return scene.enabledLights().stream()
        .filter(light -> zPass && startsInShadow(frame, scene.lights().get(light)))
        .findFirst()
        .map(
            light ->
                "z-pass fails here. The count starts at 0, but the eye is already inside a shadow"
                    + " volume of “"
                    + light
                    + "”, so the counts are wrong.")
        .or(() -> omissions(frame, explainMethods).findFirst());
  }

  /** Returns a message for each feature of the scene that the frame could not show correctly. */
  public static Stream<String> omissions(Frame frame, boolean explainMethods) {
    return Stream.of(
            cutOutWarning(frame).filter(unused -> explainMethods),
            missingUvWarning(frame),
            normalMapWarning(frame.scene()))
        .flatMap(Optional::stream);
  }

  /** Returns a warning if a normal map appears to be an ordinary colour image. */
  private static Optional<String> normalMapWarning(Scene scene) {
    return scene.visibleObjects().stream()
        .filter(
            name ->
                scene.shading().appliesNormalMaps() && !scene.objects().get(name).shader().isUsed())
        .filter(
            name ->
                scene.objects().get(name).materials().stream()
                    .flatMap(material -> Stream.ofNullable(material.normalMap()))
                    .anyMatch(map -> map.content() == ImageContent.COLOR))
        .map(
            name ->
                "The normal map of “"
                    + name
                    + "” does not seem to hold tangent-space normals, so the lighting may look"
                    + " wrong. Use a normal map, which is mostly pale blue, or a grey height map.")
        .findFirst();
  }

  /** Returns a warning if a model has a texture but no texture coordinates. */
  private static Optional<String> missingUvWarning(Frame frame) {
    return frame.scene().visibleObjects().stream()
        .filter(
            name -> {
              SceneObject object = frame.scene().objects().get(name);
              Model model = object.model();
              return model != null
                  && model.mesh().vertices().uvs().length == 0
                  && !object.shader().isUsed()
                  && object.materials().stream().anyMatch(Material::hasImage);
            })
        .map(
            name ->
                "“"
                    + name
                    + "” has no texture coordinates, so the whole object is drawn with the mean"
                    + " colour of its texture.")
        .findFirst();
  }

  /** Returns a warning if shadow volumes ignore an object's cut-outs. */
  private static Optional<String> cutOutWarning(Frame frame) {
    List<World.Body> bodies = frame.world().bodies();
    return IntStream.range(
            0, frame.scene().shadows().method() == Shadows.Method.VOLUME ? bodies.size() : 0)
        .filter(
            body ->
                bodies.get(body).hasSurface(part -> part.cutOut() != null && !part.isFullyCutOut()))
        .mapToObj(
            body ->
                "Shadow volumes are made of whole triangles, so they ignore the holes that are cut"
                    + " out of “"
                    + frame.objectName(body)
                    + "”. Shadow maps and shadow rays let light through these holes.")
        .findFirst();
  }

  /**
   * Returns whether the z-pass count starts in shadow. The count starts on the near plane, so the
   * method tests that plane's centre and four corners.
   */
  private static boolean startsInShadow(Frame frame, Light light) {
    Projection view = frame.gBuffer().view();
    RayCaster caster = new RayCaster(frame.bvh());
    Vector4d source = light.homogeneousPosition();
    return IntStream.range(0, 5)
        .anyMatch(
            k -> {
              Vector3d start =
                  view.unproject(
                      view.width() * (k == 4 ? 0.5 : k % 2),
                      view.height() * (k == 4 ? 0.5 : k >> 1),
                      view.near());
              return caster.blocked(
                  start,
                  new Vector3d(source.x, source.y, source.z).fma(-source.w, start),
                  source.w == 0 ? Double.MAX_VALUE : 1,
                  RayCaster.MISS);
            });
  }

  private static String whyEmpty(Frame frame) {
    if (frame.world().bodies().stream().anyMatch(body -> body.instance().displaced())) {
      return "Nothing is drawn, because the vertex shader puts the vertices where the camera cannot"
          + " see them.";
    }
    if (frame.scene().objects().values().stream().anyMatch(object -> object.shader().isUsed())) {
      return "Nothing is drawn. Either a shader discards every fragment, or the camera points away"
          + " from the objects.";
    }
    return "The camera sees no objects. To see them again, choose View ▸ Fit the scene in the"
        + " view.";
  }
}
