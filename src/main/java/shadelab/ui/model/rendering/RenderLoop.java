package shadelab.ui.model.rendering;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import shadelab.render.Frame;
import shadelab.render.Renderer;
import shadelab.render.Request;
import shadelab.scene.Scene;
import shadelab.support.InputException;
import shadelab.support.Job;
import shadelab.support.Workers;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.editing.ViewSetup;

/**
 * Draws on a thread of its own, and always the newest request. A drag gets pictures as coarse as
 * {@link DragPace} finds that it needs, and the full one when it rests. A slow frame that is out of
 * date is cancelled. Panels whose buffers the picture does not need wait for the rest too, and
 * smooth edges come last of all.
 */
final class RenderLoop {
  /** Outside a drag, a coarse picture comes first only if the full one would take this long. */
  private static final long SLOW_MILLIS = 100;

  /** How long a frame may run on, though out of date, if nothing quicker could take its place. */
  private static final long PATIENT_MILLIS = 1000;

  /**
   * How long the controls must rest before a coarse picture is refined, or a deferred panel is
   * painted.
   */
  private static final long REST_MILLIS = 140;

  /** Painting that takes longer is of a slow panel, which a drag repaints only now and then. */
  private static final double MOST_PAINTING_MILLIS = 10;

  private static final int PREPARED_SIDE = 8;
  private static final int MOST_PREPARED_TRIANGLES = 200_000;
  private static final List<Integer> RAY_BUDGETS = List.of(2, 8, 64);
  private final Renderer renderer = new Renderer();
  private final PicturePool pool = new PicturePool();
  private final Executor uiThread;
  private final Consumer<DisplayUpdate> listener;
  private final DisplayPainter painter;
  private final Thread thread = Workers.daemon("shadelab-drawing").newThread(this::loop);
  private final Object lock = new Object();
  private @Nullable DisplayRequest waiting;
  private @Nullable DisplayRequest newest;
  private @Nullable Scene coming;
  private long controlsMoved;
  private long sceneMoved;

  /** Whether the controls last moved with no rest since the time before. Typing is no drag. */
  private boolean dragging;

  private boolean busy;
  private boolean workingAtRest;
  private volatile Job job = new Job();
  private volatile long jobStarted;
  private volatile boolean patient;
  private volatile @Nullable ViewSetup inHand;
  private List<Request> finished = List.of();

  /** One for drags that need only new lighting, and one for all others. */
  private final DragPace relighting = new DragPace();

  private final DragPace redrawing = new DragPace();
  private double lastScale = 1;

  /** How long the last full-size frame took that needed more than lighting. */
  private long lastMillis;

  private boolean readyForRays;

  /** {@code listener} is called through {@code uiThread}, on the window's thread. */
  RenderLoop(Executor uiThread, Consumer<DisplayUpdate> listener) {
    this.uiThread = uiThread;
    this.listener = listener;
    painter = new DisplayPainter(pool, this::deliver, this::isHurried);
  }

  void start() {
    thread.start();
  }

  void stop() {
    job.cancel();
    thread.interrupt();
  }

  /**
   * Before the first request, runs the passes of a scene that need no size: its meshes, and its
   * shadow maps or volumes. Any thread may call this.
   */
  void prepare(Scene scene) {
    synchronized (lock) {
      coming = newest == null ? scene : null;
      lock.notifyAll();
    }
  }

  void submit(DisplayRequest request) {
    synchronized (lock) {
      if (newest == null || !request.hasSameControlsAs(newest)) {
        dragging =
            newest != null
                && !request.setup().equals(newest.setup())
                && request
                    .setup()
                    .scene()
                    .shaderFiles()
                    .equals(newest.setup().scene().shaderFiles())
                && System.nanoTime() - sceneMoved < REST_MILLIS * 1_000_000;
        controlsMoved = System.nanoTime();
        sceneMoved =
            newest != null && request.setup().equals(newest.setup()) ? sceneMoved : controlsMoved;
        if (workingAtRest) {
          job.cancel();
        }
      }
      newest = request;
      waiting = request;
      lock.notifyAll();
    }
  }

  /**
   * Cancels the frame in hand if it is slow and out of date. The window calls this while the loop
   * is busy.
   */
  void dropStaleWork() {
    DisplayRequest next;
    synchronized (lock) {
      next = waiting;
    }
    if (next != null
        && !next.setup().equals(inHand)
        && millisAtWork() > (patient ? PATIENT_MILLIS : 2 * SLOW_MILLIS)) {
      job.cancel();
    }
  }

  boolean isIdle() {
    synchronized (lock) {
      return !busy && waiting == null;
    }
  }

  /** The share done of the present pass, once a frame has taken long enough to wonder about. */
  OptionalDouble progress() {
    return isIdle() || millisAtWork() < 3 * SLOW_MILLIS
        ? OptionalDouble.empty()
        : OptionalDouble.of(job.progress());
  }

  private long millisAtWork() {
    return (System.nanoTime() - jobStarted) / 1_000_000;
  }

  private boolean isHurried() {
    synchronized (lock) {
      return waiting != null;
    }
  }

  private void loop() {
    try {
      drawComing();
      while (true) {
        DisplayRequest request = take();
        try {
          draw(request);
        } catch (CancellationException stale) {
          finished = List.of();
        } catch (RuntimeException | OutOfMemoryError failure) {
          finished = List.of();
          deliver(
              new DisplayUpdate.Failure(
                  Messages.explain(failure),
                  request.setup().views().stream()
                      .flatMap(
                          view -> view.sceneFrom(request.setup().scene()).shaderFiles().stream())
                      .toList()));
        }
      }
    } catch (InterruptedException closed) {
      // JavaFX keeps hold of some closed windows, and so of this loop.
      renderer.clear();
      pool.clear();
      Thread.currentThread().interrupt();
    }
  }

  private void drawComing() throws InterruptedException {
    Scene scene;
    synchronized (lock) {
      while (coming == null && waiting == null) {
        lock.wait();
      }
      scene = waiting == null ? coming : null;
      coming = null;
    }
    if (scene != null) {
      try {
        startJob();
        job.run(() -> renderer.draw(scene, PREPARED_SIDE, PREPARED_SIDE));
      } catch (RuntimeException | OutOfMemoryError failure) {
        // The first request meets the same fault, and reports it.
        renderer.clear();
      }
    }
  }

  private DisplayRequest take() throws InterruptedException {
    synchronized (lock) {
      busy = false;
      while (waiting == null) {
        lock.wait();
      }
      DisplayRequest request = waiting;
      waiting = null;
      busy = true;
      inHand = request.setup();
      jobStarted = System.nanoTime();
      return request;
    }
  }

  private void draw(DisplayRequest request) throws InterruptedException {
    List<Request> full = request.requests(1, Integer.MAX_VALUE);
    boolean soft = request.requests(1, RAY_BUDGETS.get(0)).stream().anyMatch(Request::isRough);
    // If a drag moves no shadow, one slow frame makes all those after it quick.
    boolean affordable = !soft && lastMillis < PATIENT_MILLIS;
    boolean kept = full.stream().allMatch(renderer::onlyRelights);
    boolean relights =
        kept
            || (affordable
                && request.requests(lastScale, RAY_BUDGETS.get(0)).stream()
                    .allMatch(renderer::onlyRelights));
    DragPace pace = relights ? relighting : redrawing;
    boolean roughFirst =
        !full.equals(finished)
            && (relights
                ? affordable && isDragging() && pace.scale() < 1
                : soft || (pace.scale() < 1 && (isDragging() || lastMillis > SLOW_MILLIS)));
    if (roughFirst && !drawRough(request, pace)) {
      return;
    }
    patient = relights;
    boolean fresh = !full.equals(finished);
    List<Frame> frames =
        pass(request, 1, Integer.MAX_VALUE, fresh && !(soft && !kept) ? pace : null);
    finished = full;
    if (painter.hasDeferred()) {
      atRest(request, () -> painter.showDeferred(request, frames));
    }
    if (!readyForRays && frames.get(0).world().triangleCount() <= MOST_PREPARED_TRIANGLES) {
      // The first click on a pixel casts a ray to each light.
      atRest(
          request,
          () -> {
            frames.get(0).bvh();
            readyForRays = true;
          });
    }
    if (lastMillis < PATIENT_MILLIS) {
      smooth(request, frames);
    }
  }

  /** Returns whether the controls have rested, so that the full picture is due. */
  private boolean drawRough(DisplayRequest request, DragPace pace) throws InterruptedException {
    patient = true;
    pass(request, pace.scale(), RAY_BUDGETS.get(0), pace);
    patient = false;
    if (awaitNewer(System.nanoTime())) {
      return false;
    }
    for (int budget : RAY_BUDGETS) {
      if (request.requests(1, budget).stream().anyMatch(Request::isRough) && !isHurried()) {
        pass(request, 1, budget, null);
      }
    }
    return !isHurried();
  }

  /** Nobody waits for this, so the loop counts as idle, and any request comes first. */
  private void smooth(DisplayRequest request, List<Frame> frames) throws InterruptedException {
    synchronized (lock) {
      busy = false;
    }
    StillPictures stills = painter.stills();
    List<Request> shown = finished;
    try {
      while (!stills.isFinished() && !isHurried() && !thread.isInterrupted()) {
        atRest(
            request,
            () -> {
              stills.step(renderer, shown);
              if (stills.isFinished()) {
                renderer.keepOnly(frames);
                painter.showDeferred(request, frames);
              }
            });
      }
    } catch (InputException | OutOfMemoryError full) {
      // The picture on the screen is whole, so there is nothing to report.
      stills.giveUp();
      finished = List.of();
    }
  }

  private boolean isDragging() {
    synchronized (lock) {
      return dragging && System.nanoTime() - sceneMoved < REST_MILLIS * 1_000_000;
    }
  }

  /** It starts once the controls have rested, and is cancelled the moment that they move again. */
  private void atRest(DisplayRequest request, Runnable work) throws InterruptedException {
    synchronized (lock) {
      awaitNewer(controlsMoved);
      if (System.nanoTime() - controlsMoved < REST_MILLIS * 1_000_000
          || (waiting != null && !waiting.hasSameControlsAs(request))) {
        return;
      }
      startJob();
      workingAtRest = true;
    }
    try {
      job.run(
          () -> {
            work.run();
            return request;
          });
    } catch (CancellationException moved) {
      // The next request puts the work off again, and the frames are still whole.
    } finally {
      synchronized (lock) {
        workingAtRest = false;
      }
    }
  }

  private void startJob() {
    job = new Job();
    jobStarted = System.nanoTime();
  }

  /** Draws and shows. {@code pace} is told how long that took, if it is there. */
  private List<Frame> pass(
      DisplayRequest request, double scale, int rayBudget, @Nullable DragPace pace) {
    List<Request> requests = request.requests(scale, rayBudget);
    boolean relights = requests.stream().allMatch(renderer::onlyRelights);
    // A change of size makes a frame that was only to be relit no guide to the next.
    DragPace told = pace == relighting && !relights ? null : pace;
    finished = List.of();
    lastScale = scale;
    startJob();
    try {
      List<Frame> frames = job.run(() -> renderer.draw(requests));
      double drawing = (System.nanoTime() - jobStarted) / 1e6;
      job.run(
          () -> {
            painter.show(request, frames, rayBudget != Integer.MAX_VALUE);
            return frames;
          });
      if (scale == 1 && !relights) {
        lastMillis = (long) drawing;
      }
      if (told != null) {
        double onPixels = Math.max(0, drawing - renderer.fixedMillis());
        told.note(
            scale,
            new DragPace.Time(
                onPixels,
                renderer.fixedMillis() + Math.min(MOST_PAINTING_MILLIS, millisAtWork() - drawing)));
      }
      return frames;
    } catch (CancellationException stale) {
      if (scale == 1 && !relights) {
        lastMillis = Math.max(lastMillis, 2 * millisAtWork());
      }
      if (told != null) {
        told.note(scale, new DragPace.Time(millisAtWork(), 0));
      }
      throw stale;
    }
  }

  /** Whether a newer request comes before a rest that began at {@code nanos} is over. */
  private boolean awaitNewer(long nanos) throws InterruptedException {
    long end = nanos + REST_MILLIS * 1_000_000;
    synchronized (lock) {
      while (waiting == null && System.nanoTime() < end) {
        TimeUnit.NANOSECONDS.timedWait(lock, end - System.nanoTime());
      }
      return waiting != null;
    }
  }

  private void deliver(DisplayUpdate update) {
    uiThread.execute(
        () -> {
          listener.accept(update);
          if (update instanceof DisplayUpdate.Views views) {
            views.cells().forEach(this::recycle);
          } else if (update instanceof DisplayUpdate.PanelPicture docked) {
            pool.give(docked.picture());
          }
        });
  }

  private void recycle(DisplayUpdate.Cell cell) {
    if (cell instanceof DisplayUpdate.SceneCell shaded) {
      pool.give(shaded.picture());
    } else if (cell instanceof DisplayUpdate.PanelCell panel) {
      pool.give(panel.picture());
    }
  }
}
