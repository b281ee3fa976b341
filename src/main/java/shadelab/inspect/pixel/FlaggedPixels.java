package shadelab.inspect.pixel;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.glsl.preprocess.Position;
import shadelab.render.Frame;
import shadelab.render.programmable.debug.PixelTrace;

/**
 * A summary of the pixels in a frame that depend on undefined behaviour in a shader.
 *
 * @param causes the undefined operations at a few sample pixels from across the picture
 */
public record FlaggedPixels(int count, List<PixelTrace.Finding> causes) {
  private static final int MAX_TRACED = 8;

  public static Optional<FlaggedPixels> of(Frame frame) {
    return frame
        .shaders()
        .filter(shaders -> !shaders.flagged().isEmpty())
        .map(
            shaders -> {
              int width = frame.gBuffer().width();
              int factor = frame.scene().output().supersample();
              int[] pixels = shaders.flagged().stream().toArray();
              Set<Position> locations = new HashSet<>();
              return new FlaggedPixels(
                  Math.max(1, pixels.length / (factor * factor)),
                  IntStream.range(0, MAX_TRACED)
                      .map(i -> pixels[(int) ((pixels.length - 1L) * i / (MAX_TRACED - 1))])
                      .distinct()
                      .mapToObj(pixel -> shaders.trace(pixel % width, pixel / width))
                      .flatMap(Optional::stream)
                      .flatMap(trace -> trace.findings().stream().limit(1))
                      .filter(cause -> locations.add(cause.fault().at()))
                      .toList());
            });
  }

  /** Describes a cause, followed by the total number of undefined pixels. */
  public String reason(PixelTrace.Finding cause) {
    return cause.fault().reason()
        + " (the picture has "
        + Words.plural(count, "undefined pixel")
        + ")";
  }

  /** Returns each cause in the form {@code file:line: cause}. */
  public Stream<String> texts() {
    return causes.stream()
        .map(
            cause ->
                InputException.located(
                    cause.file().text(), cause.fault().at().line(), reason(cause)));
  }
}
