package shadelab.scene;

import java.util.List;
import java.util.function.BinaryOperator;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import shadelab.geometry.Box;
import shadelab.geometry.NormalSource;
import shadelab.geometry.Shape;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.Parameters;
import shadelab.scene.parameter.Setting;

/**
 * A built-in shape or a loaded model, placed in the world.
 *
 * @param material the material of the whole object. Changing one of its settings also changes that
 *     setting in every part
 * @param parts the materials of a model that has more than one, under the names that the model's
 *     file uses
 */
public record SceneObject(
    @Setting(
            id = ParameterId.OBJECT_SHAPE,
            label = "Shape",
            initial = "sphere",
            when = "model=none",
            help = "A built-in shape, which spans −1 to 1 before it is scaled.",
            basic = true)
        Shape shape,
    @Setting(
            id = ParameterId.OBJECT_MODEL,
            label = "Model",
            initial = "none",
            help =
                "A model to draw instead of the shape. Use an OBJ, PLY, STL, glTF or GLB file, or a"
                    + " zip that contains such a file.",
            basic = true)
        @Nullable Model model,
    @Setting(
            id = ParameterId.OBJECT_SEGMENTS,
            label = "Segments",
            initial = "0",
            range = {0, 512},
            slider = {1, 128},
            log = true,
            when = "model=none",
            help =
                "The number of segments around the shape or along a side. More segments give more"
                    + " triangles. A value of 0 uses the shape's default.",
            basic = true)
        int segments,
    @Setting(
            id = ParameterId.OBJECT_NORMALS,
            label = "Normals",
            symbol = "N",
            initial = "file",
            help =
                "Chooses whether the vertex normals come from the file or are computed, and how"
                    + " they are computed.",
            basic = true)
        NormalSource normals,
    @Setting(
            id = ParameterId.OBJECT_CREASE,
            label = "Crease angle",
            unit = "degrees",
            initial = "60",
            range = {0, 180},
            help =
                "When normals are computed, an edge stays sharp between faces whose normals differ"
                    + " by more than this angle.")
        double crease,
    @Setting(
            id = ParameterId.OBJECT_VISIBLE,
            label = "Visible",
            initial = "true",
            help = "A hidden object is not drawn and casts no shadow.")
        boolean visible,
    @Setting(
            id = ParameterId.OBJECT_POSITION,
            label = "Position",
            unit = "length",
            initial = "0",
            slider = {-5, 5},
            help =
                "Where the object is in the scene. The object is first scaled and rotated, and then"
                    + " moved to this position.",
            basic = true)
        Vec3 position,
    @Setting(
            id = ParameterId.OBJECT_ROTATION,
            label = "Rotation",
            unit = "degrees",
            initial = "0",
            slider = {-180, 180},
            help =
                "Rotates the object about the world's x axis, then y, and then z. The angles are in"
                    + " degrees.",
            basic = true)
        Vec3 rotation,
    @Setting(
            id = ParameterId.OBJECT_SCALE,
            label = "Scale",
            initial = "1",
            slider = {0, 5},
            help =
                "Scales the object before it is rotated and moved. Give one number for all axes, or"
                    + " three numbers.",
            basic = true)
        Vec3 scale,
    @Setting(
            id = ParameterId.OBJECT_FIT,
            label = "Fit",
            initial = "false",
            help =
                "Scales the model so that its longest side is 2 units. Also centres the model and"
                    + " puts its base at y = 0.")
        boolean fit,
    @Setting(
            id = ParameterId.OBJECT_Z_UP,
            label = "Z is up",
            initial = "false",
            help =
                "Rotates a model whose up axis is z so that it stands upright. Use this if a model"
                    + " lies on its back.",
            basic = true)
        boolean zUp,
    @Setting(
            id = ParameterId.OBJECT_INSIDE_OUT,
            label = "Inside out",
            initial = "false",
            help =
                "Reverses the model's faces and normals. Use this if a model is dark where it"
                    + " should be lit.",
            basic = true)
        boolean insideOut,
    @Setting(
            label = "Vertex colours",
            initial = "true",
            help = "Multiplies the colour by the mesh's own vertex colours, if it has any.")
        boolean vertexColors,
    Wave wave,
    Material material,
    Named<Material> parts,
    Shader shader) {

  private static final double FITTED_SIZE = 2;
  private static final Box SHAPE_BOUNDS = new Box(-1, -1, -1, 1, 1, 1);

  /** A wave that moves each vertex along x by amplitude · sin(2π(height / wavelength − phase)). */
  public record Wave(
      @Setting(
              id = ParameterId.WAVE_AMPLITUDE,
              label = "Wave amplitude",
              unit = "length",
              initial = "0",
              range = {0, 1e9},
              slider = {0, 0.5},
              help = "How far the wave moves each vertex along x.")
          double amplitude,
      @Setting(
              id = ParameterId.WAVE_LENGTH,
              label = "Wavelength",
              unit = "length",
              initial = "1.5",
              range = {1e-6, 1e9},
              slider = {0.2, 5},
              help = "The vertical distance between two crests of the wave.")
          double wavelength,
      @Setting(
              id = ParameterId.WAVE_PHASE,
              label = "Wave phase",
              unit = "turns",
              initial = "0",
              slider = {0, 1},
              help = "The position of the wave in its cycle. A value of 1 is one full turn.")
          double phase) {}

  public static SceneObject standard() {
    return Parameters.defaults(SceneObject.class);
  }

  /**
   * Returns the material of each part of the mesh, or a single material if the object has no parts.
   */
  public List<Material> materials() {
    return parts.size() == 0 ? List.of(material) : parts.values();
  }

  /**
   * Returns the transform from the mesh's stored positions to world space. The wave is applied
   * afterwards.
   */
  public Matrix4d transform() {
    Matrix4d upright = zUp ? new Matrix4d().rotationX(-Math.PI / 2) : new Matrix4d();
    Matrix4d placed =
        new Matrix4d()
            .translation(position.vector())
            .rotateZ(Math.toRadians(rotation.z()))
            .rotateY(Math.toRadians(rotation.y()))
            .rotateX(Math.toRadians(rotation.x()))
            .scale(scale.vector());
    if (!fit) {
      return placed.mul(upright).translate(model == null ? new Vector3d() : model.mesh().origin());
    }
    Box box = localBounds().transformed(upright);
    return placed
        .scale(box.longestSide() > 0 ? FITTED_SIZE / box.longestSide() : 1)
        .translate(-box.centre().x, -box.minY(), -box.centre().z)
        .mul(upright);
  }

  /** Returns the object's bounding box in world space. */
  public Box bounds() {
    return localBounds().transformed(transform());
  }

  private Box localBounds() {
    if (model != null) {
      return model.mesh().bounds();
    }
    return switch (shape) {
      case PLANE -> new Box(-1, 0, -1, 1, 0, 1);
      case TORUS -> new Box(-1, -0.3, -1, 1, 0.3, 1);
      case POLYGON -> new Box(-1, -1, 0, 1, 1, 0);
      case SPHERE, CUBE, CYLINDER -> SHAPE_BOUNDS;
    };
  }

  public SceneObject withShader(Shader other) {
    return new SceneObject(
        shape,
        model,
        segments,
        normals,
        crease,
        visible,
        position,
        rotation,
        scale,
        fit,
        zUp,
        insideOut,
        vertexColors,
        wave,
        material,
        parts,
        other);
  }

  /**
   * Converts the colours that came from the model's file when sRGB output is switched on or off.
   * Textures are converted in the same way, so the colours and textures still match. A colour that
   * the user has changed is not converted.
   */
  public SceneObject withColorsFor(boolean srgb) {
    if (model == null || !model.isLinear() || model.materials().size() == 0) {
      return this;
    }
    Named<Material> fromFile = model.materials();
    return withMaterials(
        model,
        converted(material, fromFile.values().get(0), srgb),
        new Named<>(
            parts.names(),
            parts.names().stream()
                .map(name -> converted(parts.get(name), fromFile.get(name), srgb))
                .toList()));
  }

  private static Material converted(Material current, Material fromFile, boolean srgb) {
    BinaryOperator<Rgb> convert =
        (color, encoded) -> {
          Rgb linear = Model.inLinearLight(encoded);
          return color.equals(srgb ? encoded : linear) ? srgb ? linear : encoded : color;
        };
    return current
        .withColor(convert.apply(current.color(), fromFile.color()))
        .withKe(convert.apply(current.ke(), fromFile.ke()));
  }

  /**
   * Returns a copy that draws another model, or draws the shape if the model is null. If the model
   * has materials, they replace the object's materials.
   */
  public SceneObject withModel(@Nullable Model file) {
    Named<Material> named = file == null ? Named.none() : file.materials();
    Material kept =
        model == null || model.materials().size() == 0 ? material : withoutModelSettings(material);
    return withMaterials(
        file,
        named.size() > 0 ? named.values().get(0) : kept,
        named.size() > 1 ? named : Named.none());
  }

  private SceneObject withMaterials(
      @Nullable Model file, Material objectMaterial, Named<Material> partMaterials) {
    return new SceneObject(
        shape,
        file,
        segments,
        normals,
        crease,
        visible,
        position,
        rotation,
        scale,
        fit,
        zUp,
        insideOut,
        vertexColors,
        wave,
        objectMaterial,
        partMaterials,
        shader);
  }

  /**
   * Resets the settings that make sense only for the previous model, such as its cut-outs, its
   * sides and its extra maps.
   */
  private static Material withoutModelSettings(Material old) {
    return Material.standard()
        .with(
            old.color(),
            old.ka(),
            old.kd(),
            old.ks(),
            old.shininess(),
            old.emissiveMap() == null ? old.ke() : Rgb.BLACK)
        .withTexture(old.texture());
  }
}
