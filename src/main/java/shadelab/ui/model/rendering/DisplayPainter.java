package shadelab.ui.model.rendering;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.Numbers;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.inspect.explain.FrameNotices;
import shadelab.inspect.explain.UndrawnVertex;
import shadelab.inspect.figure.FigureRenderer;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.figure.View;
import shadelab.inspect.overlay.Overlays;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.painter.PanelPainter;
import shadelab.inspect.pixel.FlaggedPixels;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.inspect.pixel.SubjectMask;
import shadelab.render.Frame;
import shadelab.render.OnDemand;
import shadelab.render.Request;
import shadelab.scene.Scene;
import shadelab.scene.Shadows;
import shadelab.scene.Show;

/**
 * Turns rendered frames into {@link DisplayUpdate}s for the window. It skips each output whose
 * inputs have not changed. Only the render thread uses this class.
 *
 * <p>Some panels show a buffer that the picture itself does not need. These panels are deferred
 * until the input pauses, so that they never slow down a drag.
 */
final class DisplayPainter {
  private final PanelPainter panelPainter = new PanelPainter();
  private final PinTracker pins = new PinTracker();
  private final SmoothedPictures smoothedPictures = new SmoothedPictures();
  private final PicturePool pool;
  private final Consumer<DisplayUpdate> deliver;
  private final BooleanSupplier hasPending;
  private final DisplayOutput views;
  private final DisplayOutput target;
  private final DisplayOutput pinned;
  private final DisplayOutput notice;
  private final DisplayOutput vertexShaders;
  private final Map<Panel, DisplayOutput> panels = new EnumMap<>(Panel.class);

  /** Each view's shadow settings in the previous request. */
  private List<Shadows> lastShadows = List.of();

  private boolean deferred;
  private int generation;

  /**
   * Creates a painter.
   *
   * @param hasPending returns whether a newer request is waiting
   */
  DisplayPainter(PicturePool pool, Consumer<DisplayUpdate> deliver, BooleanSupplier hasPending) {
    this.pool = pool;
    this.deliver = deliver;
    this.hasPending = hasPending;
    views = new DisplayOutput(deliver, () -> false);
    target = new DisplayOutput(deliver, () -> false);
    pinned = new DisplayOutput(deliver, hasPending);
    vertexShaders = new DisplayOutput(deliver, hasPending);
    notice = new DisplayOutput(deliver, hasPending);
  }

  /**
   * Delivers the views first. The goal's target, the pixel reports, the panels and the notices
   * follow.
   */
  void show(DisplayRequest request, List<Frame> drawn, boolean rough) {
    // The target's frame is kept apart, because a panel or a report about that frame would reveal
    // the goal's solution.
    List<Frame> frames = drawn.subList(0, request.setup().views().size());
    Optional<Frame> targetFrame = drawn.stream().skip(frames.size()).findFirst();

    if (request.generation() != generation) {
      generation = request.generation();
      Stream.concat(Stream.of(views, target, pinned, notice), panels.values().stream())
          .forEach(DisplayOutput::forget);
      deliver.accept(new DisplayUpdate.Loading(generation));
    }
    deferred = false;
    pins.track(request, frames);
    if (rough) {
      smoothedPictures.clear();
    } else {
      smoothedPictures.selectFrames(request, drawn);
    }
    showViews(request, frames, rough, false);
    target.update(
        List.of(targetFrame.map(Frame::request)),
        () ->
            new DisplayUpdate.Target(
                targetFrame.map(
                    frame -> Overlays.draw(frame, request.panelStyle().scale(), null))));
    deliver.accept(hovered(request, frames));
    vertexShaders.update(
        frames.stream().allMatch(frame -> frame.scene().shaderFiles().isEmpty())
            ? List.of()
            : List.of(requests(frames), request.active()),
        () ->
            new DisplayUpdate.VertexShaders(
                frames.stream().map(Frame::vertexPrograms).toList(),
                UndrawnVertex.in(frames.get(request.active()))));
    pinned.update(
        List.of(
            requests(frames), request.pin(), pins.pin(), request.active(), request.setup().views()),
        () -> pins.inspect(request, frames));
    showDock(request, frames, false);
    notice.update(
        List.of(requests(frames), request.focus()),
        () ->
            new DisplayUpdate.Notice(
                frames.stream()
                    .map(frame -> FrameNotices.of(frame, request.focus().equals(Focus.ALL)))
                    .flatMap(Optional::stream)
                    .findFirst(),
                frames.stream()
                    .filter(frame -> frame.scene().show().faults() != Show.Faults.NEVER)
                    .flatMap(frame -> FlaggedPixels.of(frame).stream())
                    .findFirst()));
    lastShadows = frames.stream().map(frame -> frame.scene().shadows()).toList();
  }

  /** Returns whether the last call of {@link #show} left any panel for {@link #showDeferred}. */
  boolean hasDeferred() {
    return deferred;
  }

  void showDeferred(DisplayRequest request, List<Frame> drawn) {
    List<Frame> frames = drawn.subList(0, request.setup().views().size());
    showViews(request, frames, false, true);
    showDock(request, frames, true);
  }

  /**
   * Returns the state of edge smoothing for the frames that were shown last. {@link #showDeferred}
   * shows the smoothed pictures.
   */
  SmoothedPictures smoothedPictures() {
    return smoothedPictures;
  }

  private void showViews(
      DisplayRequest request, List<Frame> frames, boolean rough, boolean inputPaused) {
    List<Integer> withPanels =
        IntStream.range(0, request.cellCount())
            .filter(view -> request.panelOf(view).isPresent())
            .boxed()
            .toList();
    List<Integer> waiting =
        withPanels.stream()
            .filter(
                view ->
                    !inputPaused && mustDefer(request.panelOf(view).orElseThrow(), frames, view))
            .toList();
    deferred |= !waiting.isEmpty();
    views.update(
        List.of(
            requests(frames),
            request.setup(),
            request.panelStyle(),
            frames.stream().map(frame -> smoothedPictures.of(frame).isPresent()).toList(),
            withPanels.isEmpty()
                ? List.of()
                : List.of(
                    pins.pin(),
                    request.sweepResult(),
                    waiting,
                    request.focus(),
                    request.frozenFraming())),
        () ->
            new DisplayUpdate.Views(
                IntStream.range(0, request.cellCount())
                    .mapToObj(
                        view ->
                            waiting.contains(view)
                                ? new DisplayUpdate.DeferredCell()
                                : cell(request, frames, view))
                    .toList(),
                rough));
  }

  private void showDock(DisplayRequest request, List<Frame> frames, boolean inputPaused) {
    panels.keySet().retainAll(request.slots().stream().map(DisplayRequest.Slot::panel).toList());
    for (DisplayRequest.Slot slot : request.slots()) {
      Panel panel = slot.panel();
      int view = FigureRenderer.viewFor(panel, frames, request.active());
      DisplayOutput output =
          panels.computeIfAbsent(panel, unused -> new DisplayOutput(deliver, hasPending));
      if (!inputPaused && mustDefer(panel, frames, view)) {
        deferred = true;
        output.replace(new DisplayUpdate.DeferredPanel(panel));
      } else {
        output.update(
            List.of(
                slot,
                view,
                frames.size(),
                request.panelStyle(),
                pins.pin(),
                inputsOf(panel, request, frames, view)),
            () -> {
              Picture picture = pool.acquire(slot.width(), slot.height());
              return new DisplayUpdate.PanelPicture(
                  panel, view, picture, paint(panel, request, frames, view, picture));
            });
      }
    }
  }

  /**
   * Returns whether a panel must be deferred because its buffers are not computed yet. The panel is
   * not deferred if the user is changing the settings of the panel's shadow method, because the
   * user is then watching that panel.
   */
  private boolean mustDefer(Panel panel, List<Frame> frames, int view) {
    Frame frame = frames.get(view);
    if (buffersOf(panel, frame).allMatch(OnDemand::isComputed)) {
      return false;
    }
    return view >= lastShadows.size()
        || settingsOf(panel, lastShadows.get(view))
            .equals(settingsOf(panel, frame.scene().shadows()));
  }

  private static Record settingsOf(Panel panel, Shadows shadows) {
    return panel.method().equals(Optional.of(Shadows.Method.VOLUME))
        ? shadows.volume()
        : shadows.map();
  }

  private Stream<OnDemand<?>> buffersOf(Panel panel, Frame frame) {
    return frame.shadowBuffers().stream()
        .flatMap(
            buffers ->
                switch (panel) {
                  case STENCIL, VOLUME_FRAGMENTS -> Stream.of(buffers.stencil());
                  case DEPTH_MATCH -> Stream.of(buffers.lookup());
                  // The shadow map lookup is needed to find the pin's texel.
                  case LIGHT_DEPTH ->
                      Stream.of(pins.pin().isPresent() ? buffers.lookup() : buffers.map());
                  default -> Stream.empty();
                });
  }

  /**
   * Returns the inputs that a panel's picture depends on. Buffers are compared by identity, because
   * a cached render pass returns the same buffer object.
   */
  private List<?> inputsOf(Panel panel, DisplayRequest request, List<Frame> frames, int view) {
    Frame frame = frames.get(view);
    Scene scene = frame.scene();
    return switch (panel) {
      case LIGHT_DEPTH, DEPTH_MATCH, STENCIL ->
          List.of(
              buffersOf(panel, frame).map(OnDemand::get).map(BufferIdentity::new).toList(),
              scene.inspectedLight(),
              scene.shadows().method());
      case NORMALS, DEPTH, SHADOW_ERROR ->
          List.of(
              // A shader that does its own shadow test may read any setting.
              panel == Panel.SHADOW_ERROR && frame.shaders().isPresent()
                  ? frame.request()
                  : new BufferIdentity(frame.gBuffer()),
              scene.lights(),
              scene.shadows(),
              scene.shading(),
              scene.show(),
              frame.request().rayBudget());
      default ->
          List.of(
              requests(frames),
              request.setup().views(),
              request.focus(),
              request.frozenFraming(),
              panel == Panel.SWEEP ? request.sweepResult() : Optional.empty());
    };
  }

  private DisplayUpdate.Cell cell(DisplayRequest request, List<Frame> frames, int view) {
    Frame frame = frames.get(view);
    Optional<Panel> panel = request.panelOf(view);
    double scale = request.panelStyle().scale();
    if (panel.isEmpty()) {
      return new DisplayUpdate.SceneCell(
          frame.scene(),
          shaded(request, frame, frames),
          frame.request().width(),
          new SubjectMask(frame));
    }
    int labelRoom = (int) Math.round(DisplayUpdate.PanelCell.LABEL_HEIGHT * scale);
    Picture picture = pool.acquire(request.width(), Math.max(1, request.height() - labelRoom));
    return new DisplayUpdate.PanelCell(
        picture, paint(panel.orElseThrow(), request, frames, view, picture));
  }

  private Picture shaded(DisplayRequest request, Frame frame, List<Frame> frames) {
    int width = frame.request().width();
    Picture reusable = pool.acquire(width, frame.request().height());
    Optional<Picture> smoothed = smoothedPictures.of(frame);
    if (smoothed.isPresent()) {
      System.arraycopy(smoothed.get().pixels(), 0, reusable.pixels(), 0, reusable.pixels().length);
      return reusable;
    }
    Picture drawn =
        Overlays.drawOnScreen(
            frame, frames, request.panelStyle().scale() * width / request.width(), reusable);
    if (!request.stretch() || width == request.width()) {
      return drawn;
    }
    Picture stretched = pool.acquire(request.width(), request.height());
    Pictures.stretch(drawn, stretched);
    pool.release(drawn);
    return stretched;
  }

  private PaintResult paint(
      Panel panel, DisplayRequest request, List<Frame> frames, int view, Picture picture) {
    PanelInput input =
        new PanelInput(
            frames,
            request.setup().views().stream().map(View::title).toList(),
            view,
            pins.report(frames, view),
            request.sweepResult(),
            new LabState(
                    request.setup().scene(),
                    request.setup().views(),
                    List.of(),
                    pins.pin(),
                    Optional.empty())
                .input(),
            request.focus(),
            request.frozenFraming());
    return panelPainter.paint(panel, input, picture, request.panelStyle());
  }

  private static DisplayUpdate hovered(DisplayRequest request, List<Frame> frames) {
    return new DisplayUpdate.HoveredPixel(
        request
            .hover()
            .filter(hover -> hover.view() < frames.size())
            .map(
                hover -> {
                  Frame frame = frames.get(hover.view());
                  int width = frame.request().width();
                  int height = frame.request().height();
                  return PixelExplainer.explainLighting(
                      frame,
                      new Pixel(
                          Numbers.clamp((int) (hover.xFraction() * width), 0, width - 1),
                          Numbers.clamp((int) (hover.yFraction() * height), 0, height - 1)));
                }));
  }

  private static List<Request> requests(List<Frame> frames) {
    return frames.stream().map(Frame::request).toList();
  }
}
