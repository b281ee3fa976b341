package shadelab.io.model;

import java.nio.file.Path;
import java.util.List;
import shadelab.base.InputException;
import shadelab.base.Job;
import shadelab.base.Words;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.model.common.ModelBuilder;
import shadelab.io.model.gltf.GltfReader;
import shadelab.io.model.obj.ObjReader;
import shadelab.io.model.ply.PlyReader;
import shadelab.io.model.stl.StlReader;
import shadelab.scene.Model;

/** Reads a model file, choosing the reader by the file's extension. */
public final class ModelFiles {
  public static final List<String> EXTENSIONS = List.of("obj", "ply", "stl", "gltf", "glb", "zip");

  private ModelFiles() {}

  public static boolean isModel(Path file) {
    return EXTENSIONS.contains(Disk.extension(file));
  }

  /**
   * Reads a model. Progress is reported to the thread's {@link Job}, which can also cancel the
   * reading.
   */
  public static Model read(Path file) {
    return Disk.extension(file).equals("zip")
        ? Disk.guarded(file, () -> ModelZip.read(file))
        : read(new ModelBuilder(file, file));
  }

  static Model read(ModelBuilder builder) {
    Path file = builder.file;
    return Disk.guarded(
        file,
        () -> {
          Model.Format format =
              switch (Disk.extension(file)) {
                case "obj" -> Model.Format.OBJ;
                case "ply" -> Model.Format.PLY;
                case "stl" -> Model.Format.STL;
                case "gltf", "glb" -> Model.Format.GLTF;
                default ->
                    throw new InputException(
                        "Shadelab cannot read this model format; export it as OBJ, PLY, STL, glTF"
                            + " or GLB");
              };
          switch (format) {
            case OBJ -> ObjReader.read(builder);
            case PLY -> PlyReader.read(builder);
            case STL -> StlReader.read(builder);
            case GLTF -> GltfReader.read(builder);
          }
          return builder.finish(format);
        });
  }

  /** Returns a model's warnings, with file names shortened to be relative to the model's folder. */
  public static List<String> briefWarnings(Model model) {
    String fullName = Bundled.display(model.file());
    String folder = fullName.substring(0, fullName.length() - model.text().length());
    return model.warnings().stream()
        .map(warning -> warning.startsWith(folder) ? warning.substring(folder.length()) : warning)
        .toList();
  }

  /** Returns a description such as "12 triangles, 0 open edges". */
  public static String summary(Model model) {
    return Words.plural(model.mesh().triangleCount(), "triangle")
        + ", "
        + Words.plural(model.mesh().adjacency().openEdges(), "open edge");
  }
}
