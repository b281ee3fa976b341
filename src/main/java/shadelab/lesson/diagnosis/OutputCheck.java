package shadelab.lesson.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import shadelab.base.Srgb;
import shadelab.glsl.ast.Type;
import shadelab.glsl.ast.Variable;
import shadelab.glsl.debug.Recording;

/** Decides whether a shader's outputs for one sample equal the solution's outputs. */
@FunctionalInterface
interface OutputCheck {
  /** A little less than the judge allows in a picture, which is 2 levels out of 255. */
  double COLOUR_TOLERANCE = 1.5 / 255;

  /** A vertex may move by this fraction of its coordinates, which is well under one pixel. */
  double VERTEX_TOLERANCE = 4e-4;

  boolean isRight(Recording recording, int sample);

  default int[] wrongSamples(Recording recording) {
    return IntStream.range(0, recording.samples())
        .filter(sample -> !isRight(recording, sample))
        .toArray();
  }

  /** Returns the check for a fragment shader, which compares the colours that would be drawn. */
  static OutputCheck ofColours(Recording solution, boolean srgb) {
    return (recording, sample) -> {
      float[] actual = recording.outputs(sample);
      float[] expected = solution.outputs(sample);
      for (int i = 0; i < 3; i++) {
        if (!(Math.abs(drawn(actual, i, srgb) - drawn(expected, i, srgb)) <= COLOUR_TOLERANCE)) {
          return false;
        }
      }
      return true;
    };
  }

  /**
   * Returns the check for a vertex shader. A fragment shader usually normalizes the directions that
   * it receives. So the length of a direction is ignored, unless the answer has no other error.
   */
  static OutputCheck ofVertices(Recording answer, Recording solution, List<Variable> outputs) {
    OutputCheck lenient = ofVertices(solution, outputs, true);
    return lenient.wrongSamples(answer).length > 0 ? lenient : ofVertices(solution, outputs, false);
  }

  private static OutputCheck ofVertices(
      Recording solution, List<Variable> outputs, boolean ignoresLengths) {
    List<OutputCheck> checks = new ArrayList<>();
    int first = 0;
    for (Variable output : outputs) {
      int from = first;
      int to = from + output.type().size();
      boolean isDirection =
          ignoresLengths
              && output.type().equals(Type.vec(3))
              && IntStream.range(0, solution.samples())
                  .allMatch(
                      sample -> Math.abs(length(solution.outputs(sample), from, to) - 1) < 1e-3);
      checks.add(
          (recording, sample) -> {
            float[] actual = recording.outputs(sample);
            float[] expected = solution.outputs(sample);
            double scale = isDirection ? 1 / length(actual, from, to) : 1;
            double tolerance = VERTEX_TOLERANCE * (1 + length(expected, from, to));
            return IntStream.range(from, to)
                .allMatch(
                    i ->
                        Float.compare(actual[i], expected[i]) == 0
                            || Math.abs(actual[i] * scale - expected[i]) <= tolerance);
          });
      first = to;
    }
    return (recording, sample) ->
        checks.stream().allMatch(check -> check.isRight(recording, sample));
  }

  private static double length(float[] values, int from, int to) {
    return Math.sqrt(IntStream.range(from, to).mapToDouble(i -> values[i] * values[i]).sum());
  }

  /** Returns a channel as it is drawn. A discarded fragment gives −1, and NaN gives −2. */
  private static double drawn(float[] outputs, int channel, boolean srgb) {
    if (outputs[outputs.length - 1] > 0) {
      return -1;
    }
    float value = channel < outputs.length - 1 ? outputs[channel] : 0;
    double clamped = Math.max(0, Math.min(1, value));
    return Float.isNaN(value) ? -2 : srgb ? Srgb.encode(clamped) : clamped;
  }
}
