package shadelab.analysis.pixel;

import java.util.Optional;
import shadelab.render.Frame;
import shadelab.shader.PixelTrace;
import shadelab.support.InputException;
import shadelab.support.Words;

/**
 * The pixels of a frame that came of something undefined in a shader.
 *
 * @param cause at the first of them
 */
public record FlaggedPixels(int count, PixelTrace.Finding cause) {
  public static Optional<FlaggedPixels> of(Frame frame) {
    return frame
        .shaders()
        .filter(shaders -> !shaders.flagged().isEmpty())
        .flatMap(
            shaders -> {
              int width = frame.surface().width();
              int factor = frame.scene().output().supersample();
              int first = shaders.flagged().nextSetBit(0);
              return shaders
                  .trace(first % width, first / width)
                  .flatMap(trace -> trace.findings().stream().findFirst())
                  .map(
                      cause ->
                          new FlaggedPixels(
                              Math.max(1, shaders.flagged().cardinality() / (factor * factor)),
                              cause));
            });
  }

  /** The cause, with the count put before it. */
  public String reason() {
    return "at " + Words.plural(count, "pixel") + ", " + cause.fault().reason();
  }

  /** As {@code file:line: cause}. */
  public String text() {
    return InputException.located(cause.file().text(), cause.fault().at().line(), reason());
  }
}
