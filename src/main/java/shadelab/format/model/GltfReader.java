package shadelab.format.model;

import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorIntData;
import de.javagl.jgltf.model.AccessorModel;
import de.javagl.jgltf.model.AccessorShortData;
import de.javagl.jgltf.model.GltfConstants;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.GltfModels;
import de.javagl.jgltf.model.ImageModel;
import de.javagl.jgltf.model.MaterialModel;
import de.javagl.jgltf.model.MeshModel;
import de.javagl.jgltf.model.MeshPrimitiveModel;
import de.javagl.jgltf.model.NodeModel;
import de.javagl.jgltf.model.io.GltfAsset;
import de.javagl.jgltf.model.io.GltfAssetReader;
import de.javagl.jgltf.model.io.GltfReference;
import de.javagl.jgltf.model.v2.MaterialModelV2;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import shadelab.format.file.Disk;
import shadelab.format.file.Encodings;
import shadelab.format.file.FileFinder;
import shadelab.scene.Material;
import shadelab.scene.Rgb;
import shadelab.scene.Texture;
import shadelab.support.InputException;
import shadelab.support.Job;
import shadelab.support.Limits;
import shadelab.support.Numbers;

/** Reads glTF 2.0 and GLB: the first scene's meshes, with their base colours and textures. */
final class GltfReader {
  /** Held so that the level stays set. The library logs to standard error; we report ourselves. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("de.javagl");

  private static final int TRIANGLE_STRIP = 5;
  private static final int TRIANGLE_FAN = 6;

  private final ModelBuilder builder;
  private final boolean hasMaterials;
  private final Map<Optional<MaterialModel>, Integer> parts = new HashMap<>();
  private final Map<ImageModel, Optional<Texture>> textures = new HashMap<>();

  private GltfReader(ModelBuilder builder, boolean hasMaterials) {
    this.builder = builder;
    this.hasMaterials = hasMaterials;
  }

  static void read(ModelBuilder builder) throws IOException {
    LIBRARY_LOG.setLevel(Level.OFF);
    byte[] stored = Disk.read(builder.file, Limits.GLTF_BYTES);
    byte[] bytes =
        GltfValidator.isBinary(stored)
            ? stored
            : Encodings.decode(stored).getBytes(StandardCharsets.UTF_8);
    GltfValidator.check(builder.file, bytes);
    try {
      GltfAsset asset =
          new GltfAssetReader().readWithoutReferences(new ByteArrayInputStream(bytes));
      asset.getReferences().forEach(reference -> supply(builder, reference));
      GltfModel model = GltfModels.create(asset);
      GltfReader reader = new GltfReader(builder, !model.getMaterialModels().isEmpty());
      List<NodeModel> roots =
          model.getSceneModels().isEmpty()
              ? model.getNodeModels().stream().filter(node -> node.getParent() == null).toList()
              : model.getSceneModels().get(defaultScene(asset)).getNodeModels();
      roots.forEach(root -> reader.node(root, new Matrix4d()));
      if (roots.isEmpty()) {
        model.getMeshModels().forEach(mesh -> reader.mesh(mesh, new Matrix4d()));
      }
    } catch (InputException | CancellationException ours) {
      throw ours;
    } catch (RuntimeException broken) {
      // The library reports a bad index or length with whatever exception it happens to cause.
      throw new InputException(
          "the glTF data is damaged: an index or a length points outside the file; export it"
              + " again");
    }
  }

  private static int defaultScene(GltfAsset asset) {
    return asset.getGltf() instanceof de.javagl.jgltf.impl.v2.GlTF document
            && document.getScene() != null
        ? document.getScene()
        : 0;
  }

  /** We fetch what the file refers to, so that it is always a file on this computer. */
  private static void supply(ModelBuilder builder, GltfReference reference) {
    String name =
        URLDecoder.decode(
            reference.getUri().replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"),
            StandardCharsets.UTF_8);
    Supplier<byte[]> load =
        () -> Disk.read(FileFinder.require(Disk.folderOf(builder.file), name), Limits.GLTF_BYTES);
    byte[] bytes =
        reference.getName().startsWith("image")
            ? builder.warnings.attempt(builder.file, 0, load).orElse(new byte[0])
            : load.get();
    reference.getTarget().accept(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
  }

  private void node(NodeModel node, Matrix4dc parent) {
    Matrix4d transform =
        new Matrix4d(parent).mul(new Matrix4d().set(node.computeLocalTransform(null)));
    node.getMeshModels().forEach(mesh -> mesh(mesh, transform));
    node.getChildren().forEach(child -> node(child, transform));
  }

  private void mesh(MeshModel mesh, Matrix4dc transform) {
    for (MeshPrimitiveModel primitive : mesh.getMeshPrimitiveModels()) {
      Job.current().checkpoint();
      AccessorModel positions = primitive.getAttributes().get("POSITION");
      if (positions == null || primitive.getMode() < GltfConstants.GL_TRIANGLES) {
        builder.warnings.add(builder.file, 0, "skipped points or lines, which have no surface");
        continue;
      }
      Optional<MaterialModel> material = Optional.ofNullable(primitive.getMaterialModel());
      builder.mesh.part(hasMaterials ? parts.computeIfAbsent(material, this::addMaterial) : 0);
      int first = builder.mesh.vertexCount();
      vertices(primitive, positions, transform);
      triangles(primitive, first, positions.getCount(), transform.determinant3x3() < 0);
    }
  }

  private void vertices(
      MeshPrimitiveModel primitive, AccessorModel positions, Matrix4dc transform) {
    Map<String, AccessorModel> attributes = primitive.getAttributes();
    Integer uvSet =
        primitive.getMaterialModel() instanceof MaterialModelV2 material
            ? material.getBaseColorTexcoord()
            : null;
    AccessorModel normals = attributes.get("NORMAL");
    AccessorModel uvs = attributes.get("TEXCOORD_" + (uvSet == null ? 0 : uvSet));
    AccessorModel colors = attributes.get("COLOR_0");
    Matrix3d forNormals =
        transform.cofactor3x3(new Matrix3d()).scale(transform.determinant3x3() < 0 ? -1 : 1);
    Vector3d vector = new Vector3d();
    for (int i = 0; i < positions.getCount(); i++) {
      vector
          .set(real(positions, i, 0), real(positions, i, 1), real(positions, i, 2))
          .mulPosition(transform);
      builder.mesh.vertex(vector.x, vector.y, vector.z);
      if (normals != null) {
        vector.set(real(normals, i, 0), real(normals, i, 1), real(normals, i, 2)).mul(forNormals);
        builder.mesh.normal(vector.x, vector.y, vector.z);
      }
      // glTF's v runs down from the top of the image.
      if (uvs != null) {
        builder.mesh.uv(real(uvs, i, 0), 1 - real(uvs, i, 1));
      }
      if (colors != null) {
        builder.mesh.color(real(colors, i, 0), real(colors, i, 1), real(colors, i, 2));
      }
    }
  }

  private void triangles(
      MeshPrimitiveModel primitive, int first, int vertexCount, boolean mirrored) {
    AccessorModel indices = primitive.getIndices();
    IntUnaryOperator vertex =
        i ->
            first
                + Objects.checkIndex(
                    indices == null ? i : whole(indices.getAccessorData(), i), vertexCount);
    int mode = primitive.getMode();
    int count = indices == null ? vertexCount : indices.getCount();
    for (int last = 2; last < count; last += mode == GltfConstants.GL_TRIANGLES ? 3 : 1) {
      int a = vertex.applyAsInt(mode == TRIANGLE_FAN ? 0 : last - 2);
      int b = vertex.applyAsInt(last - 1);
      int c = vertex.applyAsInt(last);
      boolean reversed = mirrored != (mode == TRIANGLE_STRIP && last % 2 == 1);
      if (a != b && b != c && c != a) {
        builder.mesh.triangle(a, reversed ? c : b, reversed ? b : c);
      }
    }
  }

  private int addMaterial(Optional<MaterialModel> given) {
    Material plain = Material.standard();
    if (!(given.orElse(null) instanceof MaterialModelV2 material)) {
      return builder.addMaterial("plain", plain, false);
    }
    ImageModel image =
        material.getBaseColorTexture() == null
            ? null
            : material.getBaseColorTexture().getImageModel();
    Texture texture =
        image == null ? null : textures.computeIfAbsent(image, this::texture).orElse(null);
    float[] base = material.getBaseColorFactor();
    Rgb color =
        new Rgb(base[0], base[1], base[2])
            .map(channel -> channel > 0 ? Numbers.round(Math.min(1, channel), 6) : 0);
    return builder.addMaterial(
        Objects.requireNonNullElse(material.getName(), "material"),
        plain
            .with(color, plain.ka(), plain.kd(), plain.ks(), plain.shininess(), plain.ke())
            .withTexture(texture),
        false);
  }

  private Optional<Texture> texture(ImageModel image) {
    ByteBuffer data = image.getImageData();
    if (data == null || !data.hasRemaining()) {
      return Optional.empty();
    }
    byte[] bytes = new byte[data.remaining()];
    data.get(bytes);
    return builder.warnings.attempt(builder.file, 0, () -> builder.images.embedded(bytes));
  }

  /** Whole-number attributes are normalized, as the format requires of those that we read. */
  private static double real(AccessorModel accessor, int element, int component) {
    AccessorData data = accessor.getAccessorData();
    if (data instanceof AccessorByteData bytes) {
      return bytes.getInt(element, component) / 255.0;
    }
    if (data instanceof AccessorShortData shorts) {
      return shorts.getInt(element, component) / 65535.0;
    }
    return ((AccessorFloatData) data).get(element, component);
  }

  private static int whole(AccessorData data, int element) {
    if (data instanceof AccessorByteData bytes) {
      return bytes.getInt(element, 0);
    }
    return data instanceof AccessorShortData shorts
        ? shorts.getInt(element, 0)
        : ((AccessorIntData) data).get(element, 0);
  }
}
