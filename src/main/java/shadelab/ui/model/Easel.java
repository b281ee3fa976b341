package shadelab.ui.model;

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
 * Turns frames into what the window shows, skipping each part whose inputs have not changed. It
 * belongs to the drawing thread.
 */
final class Easel {
  private static final int MAGNIFIED = 11;

  /**
   * A part slower than this waits while newer orders keep coming, and is redone only now and then.
   */
  private static final long QUICK_NANOS = 14_000_000;

  private static final int PATIENCE = 6;

  /** These show buffers that no material changes. */
  private static final Set<Panel> BEFORE_LIGHTING =
      EnumSet.of(
          Panel.NORMALS,
          Panel.DEPTH,
          Panel.LIGHT_DEPTH,
          Panel.DEPTH_MATCH,
          Panel.STENCIL,
          Panel.SHADOW_ERROR);

  private final PanelPainter painter = new PanelPainter();
  private final PicturePool pool;
  private final Consumer<Drawn> deliver;
  private final BooleanSupplier hurried;
  private final Part views = new Part();
  private final Part pinned = new Part();
  private final Part notice = new Part();
  private final Map<Panel, Part> panels = new EnumMap<>(Panel.class);
  private Optional<Pin> placed = Optional.empty();
  private Optional<Pin> pin = Optional.empty();
  private final Map<Integer, Optional<PixelReport>> reports = new HashMap<>();

  /** {@code hurried} tells whether a newer order is waiting. */
  Easel(PicturePool pool, Consumer<Drawn> deliver, BooleanSupplier hurried) {
    this.pool = pool;
    this.deliver = deliver;
    this.hurried = hurried;
  }

  /** One thing on screen: what it was last made from, when, and how long that took. */
  private final class Part {
    private List<?> inputs = List.of();
    private long nanos;
    private long finished;

    void update(List<?> now, boolean mayWait, Supplier<Drawn> making) {
      long start = System.nanoTime();
      if (now.equals(inputs)
          || (mayWait
              && nanos > QUICK_NANOS
              && hurried.getAsBoolean()
              && start - finished < PATIENCE * nanos)) {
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

  void showViews(Order order, List<Frame> frames, boolean rough) {
    reports.clear();
    if (!order.pin().equals(placed)) {
      placed = order.pin();
      pin = placed;
    }
    pin = pin.map(old -> old.following(frames.get(order.active())));
    boolean hasPanels =
        IntStream.range(0, order.cellCount()).anyMatch(view -> order.panelOf(view).isPresent());
    views.update(
        List.of(
            requests(frames),
            order.setup(),
            order.panelStyle(),
            hasPanels ? List.of(pin, order.sweepResult()) : List.of()),
        false,
        () ->
            new Drawn.Views(
                IntStream.range(0, order.cellCount())
                    .mapToObj(view -> cell(order, frames, view))
                    .toList(),
                rough));
  }

  /** Follows {@link #showViews} for the same frames. */
  void showDetails(Order order, List<Frame> frames) {
    deliver.accept(
        new Drawn.Hovered(
            order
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
        List.of(requests(frames), placed, pin, order.active(), order.setup().views()),
        true,
        () ->
            new Drawn.Pinned(
                placed,
                pin,
                inspected(order)
                    // A view that shows a panel would only repeat its neighbour's report.
                    .filter(
                        view ->
                            view == order.active()
                                || order.setup().views().get(view).panel().isEmpty())
                    .mapToObj(view -> inspection(order, frames, view))
                    .flatMap(Optional::stream)
                    .toList()));
    panels.keySet().retainAll(order.slots().stream().map(Order.Slot::panel).toList());
    for (Order.Slot slot : order.slots()) {
      int view = FigureRenderer.feeding(slot.panel(), frames, order.active());
      panels
          .computeIfAbsent(slot.panel(), unused -> new Part())
          .update(
              List.of(
                  slot, view, order.panelStyle(), pin, inputsOf(slot.panel(), order, frames, view)),
              true,
              () -> {
                Picture picture = pool.take(slot.width(), slot.height());
                return new Drawn.Docked(
                    slot.panel(),
                    view,
                    picture,
                    painter.paint(
                        slot.panel(),
                        panelInput(order, frames, view),
                        picture,
                        order.panelStyle()));
              });
    }
    notice.update(
        requests(frames),
        true,
        () ->
            new Drawn.Noticed(
                frames.stream().map(FrameNotices::of).flatMap(Optional::stream).findFirst()));
  }

  private Drawn.Cell cell(Order order, List<Frame> frames, int view) {
    Frame frame = frames.get(view);
    Optional<Panel> panel = order.panelOf(view);
    if (panel.isEmpty()) {
      double lineWidth =
          Math.max(1, order.panelStyle().scale() * frame.request().width() / order.width());
      return new Drawn.Cell(
          frame.scene(),
          Overlays.draw(
              frame, lineWidth, pool.take(frame.request().width(), frame.request().height())),
          Optional.empty());
    }
    Picture picture =
        pool.take(
            order.width(),
            Math.max(
                1,
                order.height()
                    - (int) Math.round(Drawn.Cell.LABEL_ROOM * order.panelStyle().scale())));
    return new Drawn.Cell(
        frame.scene(),
        picture,
        Optional.of(
            painter.paint(
                panel.orElseThrow(),
                panelInput(order, frames, view),
                picture,
                order.panelStyle())));
  }

  private static List<?> inputsOf(Panel panel, Order order, List<Frame> frames, int view) {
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
            order.setup().views(),
            panel == Panel.SWEEP ? order.sweepResult() : Optional.empty());
  }

  /** In a grid, the row that holds the active view. */
  private static IntStream inspected(Order order) {
    int count = order.setup().views().size();
    int first = count <= 4 ? 0 : order.active() / View.columns(count) * View.columns(count);
    return IntStream.range(
        first, count <= 4 ? count : Math.min(count, first + View.columns(count)));
  }

  private Optional<Drawn.Inspection> inspection(Order order, List<Frame> frames, int view) {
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
              return new Drawn.Inspection(
                  view,
                  order.setup().views().get(view).title(),
                  report,
                  neighbours,
                  view == order.active()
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

  private PanelInput panelInput(Order order, List<Frame> frames, int view) {
    return new PanelInput(
        frames,
        order.setup().views().stream().map(View::title).toList(),
        view,
        report(frames, view),
        order.sweepResult());
  }

  private static List<Request> requests(List<Frame> frames) {
    return frames.stream().map(Frame::request).toList();
  }
}
