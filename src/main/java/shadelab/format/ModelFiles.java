package shadelab.format;

import java.nio.file.Path;
import java.util.List;
import shadelab.scene.Model;
import shadelab.support.InputException;
import shadelab.support.Words;

/** Opens a model with the reader for its kind. */
public final class ModelFiles {
  public static final List<String> EXTENSIONS = List.of("obj", "ply", "stl", "gltf", "glb");

  private ModelFiles() {}

  public static boolean isModel(Path file) {
    return EXTENSIONS.contains(Disk.extension(file));
  }

  /** Reports progress to the thread's {@link Job}, and can be cancelled through it. */
  public static Model read(Path file) {
    return Disk.guarded(
        file,
        () -> {
          Reading reading = new Reading(file);
          switch (Disk.extension(file)) {
            case "obj" -> ObjReader.read(reading);
            case "ply" -> PlyReader.read(reading);
            case "stl" -> StlReader.read(reading);
            case "gltf", "glb" -> GltfReader.read(reading);
            default ->
                throw new InputException(
                    "this kind of model is not read; export it as OBJ, PLY, STL, glTF or GLB");
          }
          return reading.finish();
        });
  }

  /** A model's triangles and open edges, in words. */
  public static String summary(Model model) {
    return Words.plural(model.mesh().triangleCount(), "triangle")
        + ", "
        + Words.plural(model.mesh().adjacency().openEdges(), "open edge");
  }
}
