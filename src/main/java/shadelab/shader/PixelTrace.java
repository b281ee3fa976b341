package shadelab.shader;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.glsl.lower.Fault;
import shadelab.glsl.lower.Lowered;
import shadelab.glsl.lower.Lowering;
import shadelab.glsl.trace.Trace;
import shadelab.glsl.trace.Tracer;
import shadelab.raster.Interpolator;
import shadelab.raster.Visibility;
import shadelab.scene.Rgb;
import shadelab.scene.ShaderFile;
import shadelab.shadow.Mask;
import shadelab.support.InputException;

/**
 * What the shaders did for one pixel: its fragment's run, and those of its triangle's three
 * vertices.
 */
public record PixelTrace(
    ShaderFile file, Trace fragment, Optional<ShaderFile> vertexFile, List<Corner> corners) {
  /**
   * A vertex, numbered as in its mesh, and its weight at the pixel.
   *
   * @param position in the world, as is the normal
   * @param trace absent if there is no vertex shader
   */
  public record Corner(
      int vertex, double weight, Vector3dc position, Vector3dc normal, Optional<Trace> trace) {}

  /** Something undefined, and the shader that did it. */
  public record Finding(ShaderFile file, Fault fault) {
    public String text() {
      return InputException.located(file.text(), fault.at().line(), fault.reason());
    }
  }

  /** Runs the program that drew the pixel again, with probes in it. Empty if no shader drew it. */
  public static Optional<PixelTrace> of(
      FragmentStage stage, Visibility visibility, Map<Integer, Mask> seen, int x, int y) {
    int triangle = visibility.triangle(x, y);
    return stage
        .programOf(triangle)
        .map(
            program -> {
              World world = stage.world();
              FragmentLanes lanes = new FragmentLanes();
              lanes.addWithNeighbours(
                  new Interpolator(world, stage.view(), false), triangle, y, x, stage.view());
              FragmentInputs inputs = new FragmentInputs(stage, program, lanes, seen, lanes.count);
              List<Corner> corners =
                  IntStream.range(0, 3)
                      .mapToObj(
                          k -> {
                            int vertex = world.indices()[3 * triangle + k];
                            int own = vertex - program.body().firstVertex();
                            return new Corner(
                                own,
                                inputs.weights(0).get(k),
                                Vectors.at(world.positions(), vertex),
                                Vectors.at(world.normals(), vertex),
                                program.vertexProgram().map(shader -> shader.trace(own)));
                          })
                      .toList();
              Lowered lowered = program.forColor(Lowering.Notes.TRACE);
              return new PixelTrace(
                  program.file(),
                  Tracer.trace(lowered, inputs, lowered.program().derivatives() ? lanes.count : 1),
                  program.vertexProgram().map(VertexProgram::file),
                  corners);
            });
  }

  /** The vertices' first, since a fragment's NaN often comes from there. */
  public List<Finding> findings() {
    return Stream.concat(
            corners.stream()
                .flatMap(corner -> corner.trace().stream())
                .flatMap(trace -> trace.faults().stream())
                .map(fault -> new Finding(vertexFile.orElseThrow(), fault)),
            fragment.faults().stream().map(fault -> new Finding(file, fault)))
        .distinct()
        .toList();
  }

  /**
   * The output as light: NaN and whatever is below 0 are none, and infinity is the largest float.
   */
  public Rgb color() {
    return new Rgb(channel(0), channel(1), channel(2))
        .map(value -> value > 0 ? Math.min(value, Float.MAX_VALUE) : 0);
  }

  /** Red, green or blue as the shader gave it. */
  public double channel(int index) {
    return index < fragment.outputs().size() ? fragment.outputs().get(index) : 0;
  }
}
