package shadelab.ui.model.rendering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import shadelab.base.image.Picture;
import shadelab.inspect.figure.View;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.pixel.Pin;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.inspect.pixel.PixelReport;
import shadelab.render.Frame;

/** Tracks the pin from frame to frame, and creates the report on the pinned pixel of each view. */
final class PinTracker {
  private static final int MAGNIFIER_SIDE = 11;

  private final Map<Integer, Optional<PixelReport>> reports = new HashMap<>();
  private Optional<Pin> placed = Optional.empty();
  private Optional<Pin> pin = Optional.empty();

  /**
   * Finds the pin in newly rendered frames. Pass the same frames to the other methods afterwards.
   */
  void track(DisplayRequest request, List<Frame> frames) {
    reports.clear();
    Frame frame = frames.get(request.active());
    if (!request.pin().equals(placed)) {
      placed = request.pin();
      // A drag in a side view can reach the very edge of a surface, where the nearest pixel shows
      // the background. The pin then stays where it was, because the side view would disappear.
      if (request.frozenFraming().isEmpty()
          || placed.filter(moved -> moved.hitIn(frame).isEmpty()).isEmpty()) {
        pin = placed;
      }
    }
    pin = pin.map(old -> old.updatedFor(frame));
  }

  Optional<Pin> pin() {
    return pin;
  }

  Optional<PixelReport> report(List<Frame> frames, int view) {
    return reports.computeIfAbsent(
        view,
        unused ->
            pin.flatMap(tracked -> tracked.pixelIn(frames.get(view)))
                .map(pixel -> PixelExplainer.explain(frames.get(view), pixel)));
  }

  DisplayUpdate.PinnedPixel inspect(DisplayRequest request, List<Frame> frames) {
    return new DisplayUpdate.PinnedPixel(
        placed,
        pin,
        inspected(request)
            // An inactive view that shows a panel is skipped, because it would repeat its
            // neighbour's report.
            .filter(
                view ->
                    view == request.active() || request.setup().views().get(view).panel().isEmpty())
            .mapToObj(view -> inspection(request, frames, view))
            .flatMap(Optional::stream)
            .toList());
  }

  /**
   * Returns the indices of the views to inspect. With more than four views, only the row that holds
   * the active view is inspected.
   */
  private static IntStream inspected(DisplayRequest request) {
    int count = request.setup().views().size();
    int first = count <= 4 ? 0 : request.active() / View.columns(count) * View.columns(count);
    return IntStream.range(
        first, count <= 4 ? count : Math.min(count, first + View.columns(count)));
  }

  private Optional<DisplayUpdate.Inspection> inspection(
      DisplayRequest request, List<Frame> frames, int view) {
    Frame frame = frames.get(view);
    return report(frames, view)
        .map(
            report -> {
              Picture picture = frame.picture();
              Picture neighbours = new Picture(MAGNIFIER_SIDE, MAGNIFIER_SIDE);
              for (int i = 0; i < MAGNIFIER_SIDE * MAGNIFIER_SIDE; i++) {
                Pixel at =
                    new Pixel(
                        report.pixel().x() + i % MAGNIFIER_SIDE - MAGNIFIER_SIDE / 2,
                        report.pixel().y() + i / MAGNIFIER_SIDE - MAGNIFIER_SIDE / 2);
                neighbours.pixels()[i] =
                    at.isIn(picture.width(), picture.height())
                        ? picture.at(at.x(), at.y())
                        : Palette.BLACK;
              }
              return new DisplayUpdate.Inspection(
                  view,
                  request.setup().views().get(view).title(),
                  report,
                  neighbours,
                  view == request.active()
                      && report.hit().isPresent()
                      && pin.orElseThrow().isHiddenIn(frame),
                  picture.width() < request.width());
            });
  }
}
