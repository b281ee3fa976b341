package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.geometry.World;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.debug.Invocations;
import shadelab.glsl.preprocess.ShaderStage;
import shadelab.inspect.pixel.Pixel;
import shadelab.render.Frame;
import shadelab.render.programmable.VertexProgram;
import shadelab.render.programmable.debug.Fragment;
import shadelab.render.raster.ZBuffer;
import shadelab.scene.ShaderFile;

/**
 * The pixels or vertices on which the shaders are compared. Every shader gets the same samples in
 * the same order. About half of the pixels are wrong pixels, so that a rare error is not missed.
 */
public final class Samples {
  private static final int WRONG_PIXELS = 20;
  private static final int OTHER_PIXELS = 20;
  private static final int VERTICES = 40;

  /** Multiples of this fraction spread evenly, and never fall into step with the rows of a grid. */
  private static final double GOLDEN_FRACTION = 0.6180339887;

  private final List<Batch> batches = new ArrayList<>();
  private final List<Integer> vertexIndices = new ArrayList<>();
  private final List<Diagnosis.Place> places = new ArrayList<>();

  /**
   * One trial of the exercise.
   *
   * @param frames gives the trial's frame for each shader. All the frames must be valid together
   * @param wrongPixels the indices of the pixels that differ from the target, with the worst first
   */
  public record Trial(int index, Function<ShaderFile, Frame> frames, int[] wrongPixels) {}

  /** Samples that run together, because they have the same uniforms. */
  @FunctionalInterface
  private interface Batch {
    Invocations of(ShaderFile file, Set<Integer> replaceableLines);
  }

  Samples(List<Trial> trials, ShaderFile answer, Set<Integer> answerLines, ShaderFile solution) {
    for (Trial trial : trials) {
      if (answer.stage() == ShaderStage.VERTEX) {
        addVertices(trial, answer, solution);
      } else {
        addPixels(trial, answer, answerLines, solution);
      }
    }
  }

  /** Returns the names of the outputs that two vertex shaders both have. */
  static List<Variable> sharedOutputs(ShaderFile answer, ShaderFile solution) {
    return solution.unit().globals(Variable.Storage.OUTPUT).stream()
        .filter(
            output ->
                answer.unit().globals(Variable.Storage.OUTPUT).stream()
                    .anyMatch(
                        own ->
                            own.name().equals(output.name()) && own.type().equals(output.type())))
        .toList();
  }

  List<Invocations> invocations(ShaderFile file, Set<Integer> replaceableLines) {
    return batches.stream().map(batch -> batch.of(file, replaceableLines)).toList();
  }

  Diagnosis.Place place(int sample) {
    return places.get(sample);
  }

  /** Returns the words that name a sample's vertex, or an empty string for a pixel. */
  String where(int sample) {
    return vertexIndices.isEmpty() ? "" : " at vertex " + vertexIndices.get(sample);
  }

  private void addVertices(Trial trial, ShaderFile answer, ShaderFile solution) {
    List<Variable> outputs = sharedOutputs(answer, solution);
    List<VertexProgram> programs = programs(trial, solution);
    for (int i = 0; i < programs.size(); i++) {
      int object = i;
      int[] vertices =
          spread(IntStream.range(0, programs.get(i).mesh().vertexCount()).toArray(), VERTICES)
              .toArray();
      batches.add(
          (file, lines) ->
              programs(trial, file)
                  .get(object)
                  .invocations(
                      file,
                      vertices,
                      outputs.stream()
                          .flatMap(output -> file.unit().global(output.name()).stream())
                          .toList(),
                      lines));
      IntStream.of(vertices).forEach(vertexIndices::add);
      places.addAll(
          Collections.nCopies(
              vertices.length, new Diagnosis.Place(trial.index(), Optional.empty())));
    }
  }

  private static List<VertexProgram> programs(Trial trial, ShaderFile file) {
    return trial.frames().apply(file).vertexPrograms().values().stream()
        .filter(program -> program.file().equals(file))
        .toList();
  }

  private void addPixels(Trial trial, ShaderFile answer, Set<Integer> lines, ShaderFile solution) {
    Frame yours = trial.frames().apply(answer);
    Frame target = trial.frames().apply(solution);
    IntPredicate isShaded = shadedBy(solution, target);
    int[] triangles = target.zBuffer().triangles();
    int[] shaded =
        IntStream.range(0, triangles.length).filter(i -> isShaded.test(triangles[i])).toArray();
    int width = target.request().width();
    // If a shader discards fragments, the two frames can have different triangles at one pixel.
    Map<Integer, List<Fragment>> byMaterial =
        IntStream.concat(spread(trial.wrongPixels(), WRONG_PIXELS), spread(shaded, OTHER_PIXELS))
            .boxed()
            .flatMap(
                pixel ->
                    Stream.of(yours, target)
                        .map(frame -> frame.zBuffer().triangles()[pixel])
                        .filter(isShaded::test)
                        .map(triangle -> new Fragment(triangle, pixel % width, pixel / width)))
            .distinct()
            .collect(
                Collectors.groupingBy(
                    fragment -> target.world().materialSlot(fragment.triangle()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<Fragment> group : byMaterial.values()) {
      int triangle = group.get(0).triangle();
      boolean withNeighbours =
          yours.shaders().orElseThrow().usesDerivatives(answer, triangle, lines)
              || target.shaders().orElseThrow().usesDerivatives(solution, triangle, Set.of());
      int lanes = withNeighbours ? Fragment.LANES_WITH_NEIGHBOURS : 1;
      int size = Invocations.MAX_COUNT / lanes;
      for (int from = 0; from < group.size(); from += size) {
        List<Fragment> fragments = group.subList(from, Math.min(group.size(), from + size));
        batches.add(
            (file, replaceable) ->
                trial
                    .frames()
                    .apply(file)
                    .shaders()
                    .orElseThrow()
                    .invocations(file, fragments, withNeighbours, replaceable));
        for (Fragment at : fragments) {
          places.addAll(
              Collections.nCopies(
                  lanes,
                  new Diagnosis.Place(trial.index(), Optional.of(new Pixel(at.x(), at.y())))));
        }
      }
    }
  }

  /** Returns a test for the triangles that a shader draws. */
  public static IntPredicate shadedBy(ShaderFile file, Frame frame) {
    List<String> objects = frame.scene().objectsDrawnBy(file);
    List<Boolean> isShaded =
        frame.scene().visibleObjects().stream().map(objects::contains).toList();
    World world = frame.world();
    return triangle -> triangle != ZBuffer.NONE && isShaded.get(world.bodyIndex(triangle));
  }

  /** Chooses at most {@code count} items from all over an array, starting with the first item. */
  private static IntStream spread(int[] items, int count) {
    return items.length <= count
        ? IntStream.of(items)
        : IntStream.range(0, count).map(i -> items[(int) (i * GOLDEN_FRACTION % 1 * items.length)]);
  }
}
