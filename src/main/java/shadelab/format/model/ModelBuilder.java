package shadelab.format.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import shadelab.format.file.Disk;
import shadelab.format.file.FileFinder;
import shadelab.format.image.Images;
import shadelab.geometry.MeshBuilder;
import shadelab.scene.Material;
import shadelab.scene.Model;
import shadelab.scene.Named;
import shadelab.scene.Texture;
import shadelab.support.InputException;
import shadelab.support.Limits;
import shadelab.support.Words;

/** What the reader of one model file has gathered so far. */
final class ModelBuilder {
  final Path file;
  final MeshBuilder mesh = new MeshBuilder();
  final ModelWarnings warnings = new ModelWarnings();
  private final Map<Path, Optional<Texture>> textures = new HashMap<>();
  private Named<Material> materials = Named.none();

  ModelBuilder(Path file) {
    this.file = file;
  }

  /** Adds the material of the next part number, and returns that number. */
  int addMaterial(String name, Material material) {
    Limits.require(materials.size() + 1L, Limits.MATERIALS, "materials");
    materials = materials.with(materials.freeName(name), material);
    return materials.size() - 1;
  }

  /** The texture that a line of some file names, or nothing and a warning. */
  Optional<Texture> texture(Path namedIn, int line, String name) {
    Optional<Path> found = FileFinder.findNearby(Disk.folderOf(namedIn), name);
    if (found.isEmpty()) {
      warnings.add(
          namedIn, line, "cannot find the texture " + Words.quote(name) + "; shown without it");
    }
    return found.flatMap(
        image ->
            textures.computeIfAbsent(
                image, unused -> warnings.attempt(namedIn, line, () -> Images.readTexture(image))));
  }

  Model finish() {
    if (mesh.triangleCount() == 0) {
      throw new InputException(
          mesh.vertexCount() > 0
              ? "it has vertices but no faces; export it as a mesh, not as points or lines"
              : "it holds no faces; is it really a ." + Disk.extension(file) + " model?");
    }
    return new Model(file, mesh.build(), materials, warnings.list());
  }
}
