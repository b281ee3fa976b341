package shadelab.testing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shadelab.analysis.measure.MeasureInput;
import shadelab.analysis.pixel.Pixel;
import shadelab.analysis.pixel.PixelExplainer;
import shadelab.panel.Focus;
import shadelab.panel.PanelInput;
import shadelab.render.Frame;
import shadelab.support.Words;

/** Panels' inputs from frames. */
public final class PanelKit {
  private PanelKit() {}

  public static PanelInput input(List<Frame> frames, Optional<Pixel> pin, Focus focus) {
    return new PanelInput(
        frames,
        IntStream.range(0, frames.size()).mapToObj(Words::letter).toList(),
        0,
        pin.map(pixel -> PixelExplainer.explain(frames.get(0), pixel)),
        Optional.empty(),
        new MeasureInput(
            frames.stream().map(Frame::scene).toList(), Optional.empty(), Optional.empty()),
        focus,
        Optional.empty());
  }
}
