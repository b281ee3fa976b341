package shadelab.inspect.panel.painter;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import shadelab.render.Frame;
import shadelab.render.ShaderBuffers;
import shadelab.render.programmable.debug.ShownVariable;
import shadelab.render.programmable.debug.VariablePicture;

/**
 * The difference between the shader variables that two views show.
 *
 * @param distances for each sample, the length of the difference. It is NaN where a view has no
 *     finite value
 */
record VariableDifference(String name, double[] distances) {
  /** A difference below this fraction of the values is only rounding. */
  private static final double ROUNDING = 1e-4;

  /** Returns the difference, if both frames show a variable of the same name. */
  static Optional<VariableDifference> of(Frame a, Frame b) {
    Optional<String> name =
        ShownVariable.nameIn(a.scene())
            .filter(own -> ShownVariable.nameIn(b.scene()).equals(Optional.of(own)));
    if (name.isEmpty()) {
      return Optional.empty();
    }
    return valuesOf(a)
        .flatMap(
            first ->
                valuesOf(b)
                    .filter(second -> second.sizes().length == first.sizes().length)
                    .map(
                        second ->
                            new VariableDifference(
                                name.orElseThrow(),
                                IntStream.range(0, first.sizes().length)
                                    .mapToDouble(i -> distance(first, second, i))
                                    .toArray())));
  }

  double largest() {
    return Arrays.stream(distances).filter(Double::isFinite).max().orElse(0);
  }

  private static Optional<VariablePicture> valuesOf(Frame frame) {
    return frame.shaders().flatMap(ShaderBuffers::variable);
  }

  private static double distance(VariablePicture a, VariablePicture b, int sample) {
    int size = Math.min(a.sizes()[sample], b.sizes()[sample]);
    double squares = 0;
    double scale = 0;
    for (int i = 0; i < size; i++) {
      double own = a.components()[i][sample];
      double difference = own - b.components()[i][sample];
      squares += difference * difference;
      scale = Math.max(scale, Math.abs(own));
    }
    double distance = Math.sqrt(squares);
    return size == 0 || !Double.isFinite(distance)
        ? Double.NaN
        : distance <= ROUNDING * scale ? 0 : distance;
  }
}
