package shadelab.inspect.explain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector4d;
import shadelab.base.InputException;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.debug.Invocations;
import shadelab.glsl.debug.Recording;
import shadelab.render.Frame;
import shadelab.render.programmable.VertexProgram;
import shadelab.render.raster.ZBuffer;

/**
 * One vertex of an object that does not appear in the picture, because of the positions that its
 * vertex shader computes. The object has no pixel that could be pinned, so the debugger shows this
 * vertex.
 *
 * @param vertex the vertex's index in its mesh
 * @param why complete sentences that give the vertex's position, and say why it is not drawn
 */
public record UndrawnVertex(String object, int vertex, String why) {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final List<String> BELOW =
      List.of("to the left of the picture", "below the picture", "nearer than the near plane");
  private static final List<String> ABOVE =
      List.of("to the right of the picture", "above the picture", "beyond the far plane");

  /** Returns a vertex of the first object that its vertex shader has moved out of the picture. */
  public static Optional<UndrawnVertex> in(Frame frame) {
    return frame.vertexPrograms().entrySet().stream()
        .filter(entry -> isMissing(entry.getKey(), frame))
        .flatMap(entry -> ofOrNothing(entry).stream())
        .findFirst();
  }

  /** An object that the camera is not looking at has a good reason to be missing. */
  private static boolean isMissing(String name, Frame frame) {
    int body = frame.scene().visibleObjects().indexOf(name);
    if (!frame.world().bodies().get(body).instance().displaced()
        || IntStream.of(frame.zBuffer().triangles())
            .anyMatch(
                triangle ->
                    triangle != ZBuffer.NONE && frame.world().bodyIndex(triangle) == body)) {
      return false;
    }
    Vector3d origin = frame.scene().objects().get(name).position().vector();
    Vector4d clip = frame.gBuffer().view().openGlMatrix().transform(new Vector4d(origin, 1));
    return frame.gBuffer().coveredPixels() == 0
        || whyClipped(List.of(clip.x, clip.y, clip.z, clip.w)).isEmpty();
  }

  private static Optional<UndrawnVertex> ofOrNothing(Map.Entry<String, VertexProgram> entry) {
    try {
      return of(entry);
    } catch (InputException tooLongToRecord) {
      return Optional.empty();
    }
  }

  private static Optional<UndrawnVertex> of(Map.Entry<String, VertexProgram> entry) {
    VertexProgram program = entry.getValue();
    Optional<Variable> output = program.file().unit().global("gl_Position");
    int total = program.mesh().vertexCount();
    int count = Math.min(total, Invocations.MAX_COUNT);
    if (output.isEmpty() || count == 0) {
      return Optional.empty();
    }
    int[] vertices = IntStream.range(0, count).map(i -> (int) ((long) i * total / count)).toArray();
    Recording run =
        Recording.of(
            List.of(
                program.invocations(
                    program.file(), vertices, List.of(output.orElseThrow()), Set.of())));
    List<List<Double>> positions =
        IntStream.range(0, count)
            .mapToObj(
                i -> IntStream.range(0, 4).mapToObj(axis -> (double) run.outputs(i)[axis]).toList())
            .toList();
    int chosen = count / 2;
    List<Double> position = positions.get(chosen);
    String start =
        "Vertex "
            + vertices[chosen]
            + " gets `gl_Position` = "
            + ShaderValues.vector(position).replace('-', '−')
            + ". ";
    if (positions.stream().allMatch(other -> whyClipped(other).isPresent())) {
      return whyClipped(position)
          .map(why -> new UndrawnVertex(entry.getKey(), vertices[chosen], start + why));
    }
    return Optional.of(
            new UndrawnVertex(
                entry.getKey(),
                vertices[chosen],
                start + "The other vertices get the same position, so the triangles have no area."))
        .filter(unused -> positions.stream().allMatch(position::equals));
  }

  /** Says why a position in clip space is outside the view volume, if it is outside. */
  private static Optional<String> whyClipped(List<Double> position) {
    double w = position.get(3);
    if (w <= 0) {
      return Optional.of(
          "The vertex is clipped, because its w is not above 0. That puts the vertex behind the"
              + " camera.");
    }
    return IntStream.of(2, 0, 1)
        .filter(axis -> Math.abs(position.get(axis)) > w)
        .mapToObj(
            axis ->
                "The vertex is clipped, because x, y and z must all lie between −w and w. Its "
                    + AXES.get(axis)
                    + (position.get(axis) < 0
                        ? " is less than −w, so the vertex is " + BELOW.get(axis)
                        : " is greater than w, so the vertex is " + ABOVE.get(axis))
                    + ".")
        .findFirst();
  }
}
