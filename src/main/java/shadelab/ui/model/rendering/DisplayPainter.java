package shadelab.ui.model.rendering;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import shadelab.analysis.pixel.Pin;
import shadelab.analysis.pixel.Pixel;
import shadelab.analysis.pixel.PixelExplainer;
import shadelab.analysis.pixel.PixelReport;
import shadelab.analysis.wording.FrameNotices;
import shadelab.panel.Panel;
import shadelab.panel.PanelInput;
import shadelab.panel.canvas.Palette;
import shadelab.panel.overlay.Overlays;
import shadelab.panel.painter.PanelPainter;
import shadelab.raster.Picture;
import shadelab.render.Frame;
import shadelab.render.Request;
import shadelab.scene.Scene;
import shadelab.support.Numbers;
import shadelab.view.FigureRenderer;
import shadelab.view.View;

/**
 * Turns frames into what the window shows, skipping each output whose inputs have not changed. It
 * belongs to the drawing thread.
 */
final class DisplayPainter {
  private static final int MAGNIFIED = 11;

  /**
   * An output slower than this waits while newer requests keep coming, and is redone only now and
   * then.
   */
  private static final long QUICK_NANOS = 14_000_000;

  private static final int WAIT_RATIO = 6;

  /** These show buffers that no material changes. */
  private static final Set<Panel> BEFORE_LIGHTING =
      EnumSet.of(
          Panel.NORMALS,
          Panel.DEPTH,
          Panel.LIGHT_DEPTH,
          Panel.DEPTH_MATCH,
          Panel.STENCIL,
          Panel.SHADOW_ERROR);

  private final PanelPainter panelPainter = new PanelPainter();
  private final PicturePool pool;
  private final Consumer<DisplayUpdate> deliver;
  private final BooleanSupplier hurried;
  private final Output views = new Output();
  private final Output pinned = new Output();
  private final Output notice = new Output();
  private final Map<Panel, Output> panels = new EnumMap<>(Panel.class);
  private Optional<Pin> placed = Optional.empty();
  private Optional<Pin> pin = Optional.empty();
  private final Map<Integer, Optional<PixelReport>> reports = new HashMap<>();

  /** {@code hurried} tells whether a newer request is waiting. */
  DisplayPainter(PicturePool pool, Consumer<DisplayUpdate> deliver, BooleanSupplier hurried) {
    this.pool = pool;
    this.deliver = deliver;
    this.hurried = hurried;
  }

  /** One thing on screen: what it was last made from, when, and how long that took. */
  private final class Output {
    private List<?> inputs = List.of();
    private long nanos;
    private long finished;

    void update(List<?> now, boolean mayWait, Supplier<DisplayUpdate> making) {
      long start = System.nanoTime();
      if (now.equals(inputs)
          || (mayWait
              && nanos > QUICK_NANOS
              && hurried.getAsBoolean()
              && start - finished < WAIT_RATIO * nanos)) {
        return;
      }
      try {
        deliver.accept(making.get());
        inputs = now;
      } finally {
        finished = System.nanoTime();
        nanos = finished - start;
      }
    }
  }

  void showViews(DisplayRequest request, List<Frame> frames, boolean rough) {
    reports.clear();
    if (!request.pin().equals(placed)) {
      placed = request.pin();
      pin = placed;
    }
    pin = pin.map(old -> old.following(frames.get(request.active())));
    boolean hasPanels =
        IntStream.range(0, request.cellCount()).anyMatch(view -> request.panelOf(view).isPresent());
    views.update(
        List.of(
            requests(frames),
            request.setup(),
            request.panelStyle(),
            hasPanels ? List.of(pin, request.sweepResult()) : List.of()),
        false,
        () ->
            new DisplayUpdate.Views(
                IntStream.range(0, request.cellCount())
                    .mapToObj(view -> cell(request, frames, view))
                    .toList(),
                rough));
  }

  /** Follows {@link #showViews} for the same frames. */
  void showDetails(DisplayRequest request, List<Frame> frames) {
    deliver.accept(
        new DisplayUpdate.HoveredPixel(
            request
                .hover()
                .filter(hover -> hover.view() < frames.size())
                .map(
                    hover -> {
                      Frame frame = frames.get(hover.view());
                      int width = frame.request().width();
                      int height = frame.request().height();
                      return PixelExplainer.glance(
                          frame,
                          new Pixel(
                              Numbers.clamp((int) (hover.across() * width), 0, width - 1),
                              Numbers.clamp((int) (hover.down() * height), 0, height - 1)));
                    })));
    pinned.update(
        List.of(requests(frames), placed, pin, request.active(), request.setup().views()),
        true,
        () ->
            new DisplayUpdate.PinnedPixel(
                placed,
                pin,
                inspected(request)
                    // A view that shows a panel would only repeat its neighbour's report.
                    .filter(
                        view ->
                            view == request.active()
                                || request.setup().views().get(view).panel().isEmpty())
                    .mapToObj(view -> inspection(request, frames, view))
                    .flatMap(Optional::stream)
                    .toList()));
    panels.keySet().retainAll(request.slots().stream().map(DisplayRequest.Slot::panel).toList());
    for (DisplayRequest.Slot slot : request.slots()) {
      int view = FigureRenderer.viewFor(slot.panel(), frames, request.active());
      panels
          .computeIfAbsent(slot.panel(), unused -> new Output())
          .update(
              List.of(
                  slot,
                  view,
                  request.panelStyle(),
                  pin,
                  inputsOf(slot.panel(), request, frames, view)),
              true,
              () -> {
                Picture picture = pool.take(slot.width(), slot.height());
                return new DisplayUpdate.PanelPicture(
                    slot.panel(),
                    view,
                    picture,
                    panelPainter.paint(
                        slot.panel(),
                        panelInput(request, frames, view),
                        picture,
                        request.panelStyle()));
              });
    }
    notice.update(
        requests(frames),
        true,
        () ->
            new DisplayUpdate.Notice(
                frames.stream().map(FrameNotices::of).flatMap(Optional::stream).findFirst()));
  }

  private DisplayUpdate.Cell cell(DisplayRequest request, List<Frame> frames, int view) {
    Frame frame = frames.get(view);
    Optional<Panel> panel = request.panelOf(view);
    if (panel.isEmpty()) {
      double lineWidth =
          Math.max(1, request.panelStyle().scale() * frame.request().width() / request.width());
      return new DisplayUpdate.Cell(
          frame.scene(),
          Overlays.draw(
              frame, lineWidth, pool.take(frame.request().width(), frame.request().height())),
          Optional.empty());
    }
    Picture picture =
        pool.take(
            request.width(),
            Math.max(
                1,
                request.height()
                    - (int)
                        Math.round(DisplayUpdate.Cell.LABEL_ROOM * request.panelStyle().scale())));
    return new DisplayUpdate.Cell(
        frame.scene(),
        picture,
        Optional.of(
            panelPainter.paint(
                panel.orElseThrow(),
                panelInput(request, frames, view),
                picture,
                request.panelStyle())));
  }

  private static List<?> inputsOf(
      Panel panel, DisplayRequest request, List<Frame> frames, int view) {
    Frame frame = frames.get(view);
    Scene scene = frame.scene();
    // Buffers compare by identity, and a kept pass hands back the very same one.
    return BEFORE_LIGHTING.contains(panel)
        ? List.of(
            System.identityHashCode(frame.surface()),
            scene.lights(),
            scene.shadows(),
            scene.shading(),
            scene.show(),
            frame.request().rayBudget())
        : List.of(
            requests(frames),
            request.setup().views(),
            panel == Panel.SWEEP ? request.sweepResult() : Optional.empty());
  }

  /** In a grid, the row that holds the active view. */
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
              Picture whole = frame.picture();
              Picture neighbours = new Picture(MAGNIFIED, MAGNIFIED);
              for (int i = 0; i < MAGNIFIED * MAGNIFIED; i++) {
                Pixel at =
                    new Pixel(
                        report.pixel().x() + i % MAGNIFIED - MAGNIFIED / 2,
                        report.pixel().y() + i / MAGNIFIED - MAGNIFIED / 2);
                neighbours.pixels()[i] =
                    at.isIn(whole.width(), whole.height())
                        ? whole.at(at.x(), at.y())
                        : Palette.BLACK;
              }
              return new DisplayUpdate.Inspection(
                  view,
                  request.setup().views().get(view).title(),
                  report,
                  neighbours,
                  view == request.active()
                      && report.hit().isPresent()
                      && pin.orElseThrow().isHiddenIn(frame));
            });
  }

  private Optional<PixelReport> report(List<Frame> frames, int view) {
    return reports.computeIfAbsent(
        view,
        unused ->
            pin.flatMap(place -> place.pixelIn(frames.get(view)))
                .map(pixel -> PixelExplainer.explain(frames.get(view), pixel)));
  }

  private PanelInput panelInput(DisplayRequest request, List<Frame> frames, int view) {
    return new PanelInput(
        frames,
        request.setup().views().stream().map(View::title).toList(),
        view,
        report(frames, view),
        request.sweepResult());
  }

  private static List<Request> requests(List<Frame> frames) {
    return frames.stream().map(Frame::request).toList();
  }
}
