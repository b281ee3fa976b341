package shadelab.io.model.gltf;

import static shadelab.io.model.gltf.GltfDocument.orEmpty;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Skin;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import shadelab.base.InputException;
import shadelab.base.Job;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.io.model.common.ModelBuilder;

/**
 * Reads glTF 2.0 and GLB files. It loads the meshes of the default scene in their rest pose, with
 * the transforms of their nodes applied.
 */
public final class GltfReader {
  /**
   * Matches the extensions that need no general warning. Each of them is supported, has a separate
   * warning, or does not affect the appearance.
   */
  private static final Pattern HANDLED_EXTENSIONS =
      Pattern.compile(
          "KHR_materials_.*|KHR_(texture_(transform|basisu)|mesh_quantization|node_\\w+|xmp.*|animation_pointer)"
              + "|EXT_(texture_\\w+|mesh_gpu_instancing)|\\w+_(meshopt|draco_mesh)_compression|MSFT_(lod|texture_dds)");

  private final ModelBuilder builder;
  private final GltfDocument document;
  private final GlTF root;
  private final GltfMaterials materials;
  private final Map<Integer, GltfAccessor> accessors = new HashMap<>();
  private final Map<Integer, List<Matrix4dc>> skins = new HashMap<>();
  private final Matrix4dc[] worldTransforms;
  private int[] added = new int[0];
  private long triangles;
  private boolean skippedAny;

  private GltfReader(ModelBuilder builder, GltfDocument document) {
    this.builder = builder;
    this.document = document;
    root = document.root;
    materials = new GltfMaterials(builder, document);
    worldTransforms = new Matrix4dc[orEmpty(root.getNodes()).size()];
  }

  public static void read(ModelBuilder builder) throws IOException {
    Optional<String> unsupported = Optional.empty();
    try {
      GltfDocument document = new GltfDocument(builder);
      unsupported =
          orEmpty(document.root.getExtensionsRequired()).stream()
              .filter(
                  name -> !HANDLED_EXTENSIONS.matcher(name).matches() && !name.contains("lights"))
              .findFirst();
      new GltfReader(builder, document).addScene();
    } catch (InputException | CancellationException expected) {
      throw expected;
    } catch (RuntimeException broken) {
      // A bad index or length can cause many kinds of exception, so all of them are caught here.
      throw unsupported
          .map(GltfDocument::unsupportedExtension)
          .orElseGet(
              () ->
                  new InputException(
                      "the glTF data is damaged: an index or a length points outside the file;"
                          + " export it again"));
    }
  }

  private void addScene() {
    Set<Integer> children =
        orEmpty(root.getNodes()).stream()
            .flatMap(node -> orEmpty(node.getChildren()).stream())
            .collect(Collectors.toSet());
    List<Integer> rootNodes =
        IntStream.range(0, worldTransforms.length)
            .boxed()
            .filter(node -> !children.contains(node))
            .toList();
    rootNodes.forEach(node -> computeWorldTransforms(node, new Matrix4d()));
    List<Integer> shown =
        orEmpty(root.getScenes()).isEmpty()
            ? rootNodes
            : orEmpty(
                root.getScenes().get(Objects.requireNonNullElse(root.getScene(), 0)).getNodes());
    shown.forEach(this::addNode);
    for (int mesh = 0; shown.isEmpty() && mesh < orEmpty(root.getMeshes()).size(); mesh++) {
      Node bare = new Node();
      bare.setMesh(mesh);
      addMesh(bare, new Matrix4d());
    }
    if (skippedAny && triangles == 0) {
      throw new InputException(
          "the model has only points or lines, which have no surface; export it as a mesh");
    }
    if (!orEmpty(root.getAnimations()).isEmpty()) {
      builder.warnings.omit("animation");
    }
    if (orEmpty(root.getScenes()).size() > 1) {
      builder.warnings.omit("other scenes");
    }
    Stream.concat(
            orEmpty(root.getExtensionsUsed()).stream(),
            orEmpty(root.getExtensionsRequired()).stream())
        .filter(name -> !HANDLED_EXTENSIONS.matcher(name).matches())
        .forEach(
            name ->
                builder.warnings.omit(name.contains("_lights_") ? "lights" : Words.quote(name)));
  }

  private void computeWorldTransforms(int index, Matrix4dc parent) {
    Node node = root.getNodes().get(index);
    Matrix4d transform = new Matrix4d(parent);
    if (node.getMatrix() != null) {
      transform.mul(new Matrix4d().set(node.getMatrix()));
    } else {
      float[] rotation = Objects.requireNonNullElse(node.getRotation(), node.defaultRotation());
      transform
          .translate(
              new Vector3d(
                  Objects.requireNonNullElse(node.getTranslation(), node.defaultTranslation())))
          .rotate(unit(new Quaterniond(rotation[0], rotation[1], rotation[2], rotation[3])))
          .scale(new Vector3d(Objects.requireNonNullElse(node.getScale(), node.defaultScale())));
    }
    worldTransforms[index] = transform;
    orEmpty(node.getChildren()).forEach(child -> computeWorldTransforms(child, transform));
  }

  private void addNode(int index) {
    Node node = root.getNodes().get(index);
    if (document.extension(node, "KHR_node_visibility").path("visible").asBoolean(true)) {
      if (node.getMesh() != null) {
        addMesh(node, worldTransforms[index]);
      }
      orEmpty(node.getChildren()).forEach(this::addNode);
    }
  }

  private void addMesh(Node node, Matrix4dc transform) {
    var mesh = root.getMeshes().get(node.getMesh());
    List<Float> weights =
        orEmpty(node.getWeights() != null ? node.getWeights() : mesh.getWeights());
    List<Matrix4dc> joints =
        node.getSkin() == null ? List.of() : skins.computeIfAbsent(node.getSkin(), this::joints);
    Map<String, GltfAccessor> instances = instances(node);
    int copies = instances.values().stream().mapToInt(GltfAccessor::count).min().orElse(1);
    for (MeshPrimitive gltfPrimitive : orEmpty(mesh.getPrimitives())) {
      Job.current().checkpoint();
      if (!GltfPrimitive.isSurface(gltfPrimitive)) {
        builder.warnings.add(builder.file, 0, "skipped points or lines, which have no surface");
        skippedAny = true;
        continue;
      }
      GltfPrimitive primitive =
          new GltfPrimitive(
              builder.mesh,
              gltfPrimitive,
              materials.bindingFor(gltfPrimitive.getMaterial()),
              weights,
              this::accessor);
      if (!primitive.hasData()) {
        GltfDocument.extensionsOf(gltfPrimitive).stream()
            .filter(orEmpty(root.getExtensionsRequired())::contains)
            .findFirst()
            .ifPresent(
                name -> {
                  throw GltfDocument.unsupportedExtension(name);
                });
      }
      // The triangles are counted first, so that a small file with millions of instances is
      // rejected immediately.
      triangles += (long) copies * Math.max(1, primitive.triangleCount());
      Limits.require(triangles, Limits.TRIANGLES, "triangles");
      added = added.length < primitive.vertexCount() ? new int[primitive.vertexCount()] : added;
      for (int copy = 0; copy < copies; copy++) {
        Job.current().checkpoint();
        primitive.add(instance(instances, copy, transform), joints, added);
      }
    }
  }

  /**
   * Returns a skin's joint matrices. Each matrix is the joint's world transform times the joint's
   * inverse bind matrix.
   */
  private List<Matrix4dc> joints(int index) {
    Skin skin = root.getSkins().get(index);
    GltfAccessor inverseBindMatrices =
        skin.getInverseBindMatrices() == null ? null : accessor(skin.getInverseBindMatrices());
    return IntStream.range(0, skin.getJoints().size())
        .<Matrix4dc>mapToObj(
            joint -> {
              Matrix4d matrix = new Matrix4d(worldTransforms[skin.getJoints().get(joint)]);
              return inverseBindMatrices == null
                  ? matrix
                  : matrix.mul(
                      new Matrix4d()
                          .set(
                              IntStream.range(0, 16)
                                  .mapToDouble(i -> inverseBindMatrices.get(joint, i))
                                  .toArray()));
            })
        .toList();
  }

  private Map<String, GltfAccessor> instances(Node node) {
    Map<String, GltfAccessor> found = new HashMap<>();
    JsonNode attributes = document.extension(node, "EXT_mesh_gpu_instancing").path("attributes");
    attributes
        .properties()
        .forEach(entry -> found.put(entry.getKey(), accessor(entry.getValue().asInt(-1))));
    if (found.keySet().stream().anyMatch(name -> name.contains("COLOR"))) {
      builder.warnings.omit("instances' colours");
    }
    return found;
  }

  private static Matrix4dc instance(
      Map<String, GltfAccessor> attributes, int copy, Matrix4dc node) {
    Matrix4d transform = new Matrix4d(node);
    GltfAccessor translations = attributes.get("TRANSLATION");
    GltfAccessor rotations = attributes.get("ROTATION");
    GltfAccessor scales = attributes.get("SCALE");
    if (translations != null) {
      transform.translate(translations.vector(copy, new Vector3d()));
    }
    if (rotations != null) {
      transform.rotate(
          unit(
              new Quaterniond(
                  rotations.get(copy, 0),
                  rotations.get(copy, 1),
                  rotations.get(copy, 2),
                  rotations.get(copy, 3))));
    }
    return scales == null ? transform : transform.scale(scales.vector(copy, new Vector3d()));
  }

  private static Quaterniond unit(Quaterniond rotation) {
    return rotation.lengthSquared() > 0 ? rotation.normalize() : rotation.identity();
  }

  private GltfAccessor accessor(int index) {
    return accessors.computeIfAbsent(index, unused -> new GltfAccessor(document, index));
  }
}
