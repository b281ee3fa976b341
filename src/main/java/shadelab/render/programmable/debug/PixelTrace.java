package shadelab.render.programmable.debug;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.InputException;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.glsl.debug.Trace;
import shadelab.glsl.debug.Tracer;
import shadelab.glsl.lower.LoweredShader;
import shadelab.glsl.lower.Lowering;
import shadelab.glsl.lower.UndefinedBehavior;
import shadelab.glsl.lower.Watch;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.render.gbuffer.Barycentrics;
import shadelab.render.programmable.FragmentInputs;
import shadelab.render.programmable.FragmentLanes;
import shadelab.render.programmable.FragmentStage;
import shadelab.render.programmable.VertexProgram;
import shadelab.render.raster.ZBuffer;
import shadelab.render.shadow.ShadowMask;
import shadelab.scene.Rgb;
import shadelab.scene.ShaderFile;

/**
 * A trace of the shaders for one pixel. It holds the fragment shader's run, and the vertex shader's
 * run for each vertex of the pixel's triangle.
 *
 * @param textures the texels that each run read. It is empty until {@link #withTexels} is called
 */
public record PixelTrace(
    ShaderFile file,
    Trace fragment,
    Optional<ShaderFile> vertexFile,
    List<Corner> corners,
    Map<Trace, List<TextureReads>> textures) {
  /**
   * One corner of the pixel's triangle.
   *
   * @param vertex the vertex's index in its mesh
   * @param weight the vertex's barycentric coordinate at the pixel
   * @param position the position in world space
   * @param normal the normal in world space
   * @param trace the vertex shader's run, which is absent if there is no vertex shader
   */
  public record Corner(
      int vertex, double weight, Vector3dc position, Vector3dc normal, Optional<Trace> trace) {}

  /** An undefined operation, and the shader that performed the operation. */
  public record Finding(ShaderFile file, UndefinedBehavior fault) {
    public String text() {
      return InputException.located(file.text(), fault.at().line(), fault.reason());
    }
  }

  /**
   * Runs the pixel's shaders again with tracing on. Returns nothing if no shader drew the pixel.
   */
  public static Optional<PixelTrace> of(
      FragmentStage stage, ZBuffer zBuffer, Map<Integer, ShadowMask> shadowMasks, int x, int y) {
    int triangle = zBuffer.triangle(x, y);
    return stage
        .programOf(triangle)
        .map(
            program -> {
              World world = stage.world();
              FragmentLanes lanes = new FragmentLanes();
              lanes.addWithNeighbours(
                  new Barycentrics(world, stage.view(), false), triangle, y, x, stage.view());
              FragmentInputs inputs =
                  new FragmentInputs(stage, program, lanes, shadowMasks, lanes.count);
              List<Corner> corners =
                  IntStream.range(0, 3)
                      .mapToObj(
                          k -> {
                            int vertex = world.indices()[3 * triangle + k];
                            int meshVertex = vertex - program.body().firstVertex();
                            return new Corner(
                                meshVertex,
                                inputs.weights(0).get(k),
                                Vectors.at(world.positions(), vertex),
                                Vectors.at(world.normals(), vertex),
                                program.vertexProgram().map(shader -> shader.trace(meshVertex)));
                          })
                      .toList();
              LoweredShader lowered = program.forColor(Lowering.DebugLevel.TRACE);
              return new PixelTrace(
                  program.file(),
                  Tracer.trace(
                      lowered, inputs, lowered.program().usesDerivatives() ? lanes.count : 1),
                  program.vertexProgram().map(VertexProgram::file),
                  corners,
                  Map.of());
            });
  }

  /**
   * Returns this trace with a copy of the texels that its runs read. Call this method before the
   * renderer draws again, because the renderer reuses the arrays of a shadow map.
   */
  // The runs are compared by identity, because hashing a whole trace would be slow.
  @SuppressWarnings("IdentityHashMapUsage")
  public PixelTrace withTexels() {
    Map<Trace, List<TextureReads>> copied = new IdentityHashMap<>();
    Stream.concat(Stream.of(fragment), corners.stream().flatMap(corner -> corner.trace().stream()))
        .forEach(run -> copied.put(run, TextureReads.of(run)));
    return new PixelTrace(file, fragment, vertexFile, corners, copied);
  }

  /**
   * Returns the undefined operations, at most one for each source location. The vertex shader's
   * operations come first, because a NaN in a fragment often comes from the vertex shader.
   */
  public List<Finding> findings() {
    Set<List<?>> locations = new HashSet<>();
    return Stream.concat(
            corners.stream()
                .flatMap(corner -> corner.trace().stream())
                .flatMap(trace -> trace.undefinedBehaviors().stream())
                .map(fault -> new Finding(vertexFile.orElseThrow(), fault)),
            fragment.undefinedBehaviors().stream().map(fault -> new Finding(file, fault)))
        .filter(finding -> locations.add(List.of(finding.file().stage(), finding.fault().at())))
        .toList();
  }

  /**
   * Returns the shader's output as a colour. NaN and negative values become 0, and infinity becomes
   * the largest float.
   */
  public Rgb color() {
    return new Rgb(channel(0), channel(1), channel(2))
        .map(value -> value > 0 ? Math.min(value, Float.MAX_VALUE) : 0);
  }

  /**
   * Returns whether the colour is NaN or infinite, or the run used a value that Shadelab
   * substituted for an undefined result.
   */
  public boolean isUndefined() {
    return IntStream.range(0, 3).anyMatch(index -> !Double.isFinite(channel(index)))
        || findings().stream().anyMatch(finding -> finding.fault().substituted());
  }

  /**
   * Returns a copy of this trace that has only the first {@code steps} steps of the fragment
   * shader.
   */
  public PixelTrace upTo(int steps) {
    return new PixelTrace(file, fragment.upTo(steps), vertexFile, corners, Map.of());
  }

  /**
   * Returns the last value of a vector variable. A vertex shader's variable is interpolated across
   * the triangle.
   */
  public Optional<Vector3dc> vector(ShownVariable variable) {
    if (variable.stage() == ShaderStage.FRAGMENT) {
      return vector(fragment, variable.watch());
    }
    return corners.stream()
        .flatMap(
            corner ->
                corner
                    .trace()
                    .flatMap(trace -> vector(trace, variable.watch()))
                    .map(value -> value.mul(corner.weight(), new Vector3d()))
                    .stream())
        .reduce(Vector3d::add)
        .map(sum -> sum);
  }

  private static Optional<Vector3dc> vector(Trace trace, Watch watch) {
    return trace.steps().stream()
        .flatMap(
            step ->
                watch
                    .partOf(step.probe().name(), step.probe().type(), step.probe().at())
                    .filter(part -> ShownVariable.isVector(part.type()))
                    .map(part -> part.components().stream().map(step.numbers()::get).toList())
                    .stream())
        .reduce((earlier, later) -> later)
        .map(xyz -> new Vector3d(xyz.get(0), xyz.get(1), xyz.get(2)));
  }

  /** Returns the red, green or blue output of the shader, without clamping. */
  public double channel(int index) {
    return index < fragment.outputs().size() ? fragment.outputs().get(index) : 0;
  }
}
