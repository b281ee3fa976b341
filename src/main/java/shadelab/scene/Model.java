package shadelab.scene;

import java.nio.file.Path;
import java.util.List;
import shadelab.geometry.Mesh;

/**
 * A loaded model file.
 *
 * @param materials in the order of the mesh's part numbers; empty if the file names none
 * @param warnings what was missing or skipped, each with its file
 */
public record Model(
    Path file, Format format, Mesh mesh, Named<Material> materials, List<String> warnings)
    implements Value {
  /** The kinds of model file. */
  public enum Format {
    OBJ,
    PLY,
    STL,
    GLTF
  }

  @Override
  public String text() {
    return String.valueOf(file.getFileName());
  }
}
