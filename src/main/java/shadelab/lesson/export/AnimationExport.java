package shadelab.lesson.export;

import java.nio.file.Path;
import shadelab.format.image.Gif;
import shadelab.support.Numbers;
import shadelab.view.Animation;
import shadelab.view.FigureRenderer;
import shadelab.view.LabState;
import shadelab.view.PictureSize;

/** Exports an animation as a GIF. */
public final class AnimationExport {
  private static final int CENTISECONDS = 8;
  private static final int MOST_FRAMES = 250;

  private AnimationExport() {}

  public static void write(
      Path file, LabState content, Animation animation, int width, int height) {
    FigureRenderer figures = new FigureRenderer();
    int count =
        Numbers.clamp((int) Math.round(100 * animation.period() / CENTISECONDS), 2, MOST_FRAMES);
    Gif.write(
        file,
        count,
        (int) Math.round(100 * animation.period() / count),
        frame ->
            figures.draw(
                content.with(
                    animation
                        .at(animation.shareAfter(frame * animation.period() / count))
                        .applyTo(content.scene())
                        .checked()),
                width,
                height,
                new PictureSize(width, height).style(false)));
  }
}
