package shadelab.render.texture;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import shadelab.geometry.Shape;
import shadelab.scene.Material;
import shadelab.scene.SceneObject;
import shadelab.scene.Shading;

/**
 * The texture and the vertex colours that vary one material's colour C, or its emission ke, from
 * pixel to pixel.
 */
public record Paint(@Nullable MappedTexture texture, VertexColors vertexColors, boolean scanline) {

  /** Returns the paint for the colour C of each material of each object. */
  public static List<Paint> ofColor(List<SceneObject> objects, Shading shading) {
    return each(objects, (object, material) -> color(object, material, shading));
  }

  /**
   * Returns the paint for the emission ke of each material, or nothing if no material's emission
   * varies. An unlit material emits its own colour.
   */
  public static Optional<List<Paint>> ofEmission(List<SceneObject> objects, Shading shading) {
    boolean varies =
        objects.stream()
            .flatMap(object -> object.materials().stream())
            .anyMatch(material -> material.unlit() || material.emissiveMap() != null);
    return varies
        ? Optional.of(
            each(
                objects,
                (object, material) ->
                    material.unlit()
                        ? color(object, material, shading)
                        : new Paint(
                            MappedTexture.of(material.emissiveMap(), material).orElse(null),
                            VertexColors.UNUSED,
                            false)))
        : Optional.empty();
  }

  private static List<Paint> each(
      List<SceneObject> objects, BiFunction<SceneObject, Material, Paint> paint) {
    return objects.stream()
        .flatMap(
            object -> object.materials().stream().map(material -> paint.apply(object, material)))
        .toList();
  }

  /** Returns the paint for the colour C of one material. */
  public static Paint color(SceneObject object, Material material, Shading shading) {
    return new Paint(
        MappedTexture.of(material.texture(), material).orElse(null),
        VertexColors.of(object),
        shading.polygonFill() == Shading.Fill.SCANLINE
            && object.model() == null
            && object.shape() == Shape.POLYGON);
  }
}
