package shadelab.lesson;

import java.nio.file.Path;
import shadelab.format.Gif;
import shadelab.panel.Look;
import shadelab.panel.Poster;
import shadelab.support.Numbers;

/** Exports an animation as a GIF. */
public final class Film {
  private static final int CENTISECONDS = 8;
  private static final int MOST_FRAMES = 250;

  private Film() {}

  public static void write(
      Path file, Poster.Content content, Animation animation, int width, int height) {
    Poster poster = new Poster();
    int count =
        Numbers.clamp((int) Math.round(100 * animation.period() / CENTISECONDS), 2, MOST_FRAMES);
    Gif.write(
        file,
        count,
        (int) Math.round(100 * animation.period() / count),
        frame ->
            poster.draw(
                content.with(
                    animation
                        .at(animation.shareAfter(frame * animation.period() / count))
                        .applyTo(content.scene())
                        .checked()),
                width,
                height,
                Look.PRINT));
  }
}
