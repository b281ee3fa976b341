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
import shadelab.support.Job;
import shadelab.support.Numbers;
import shadelab.support.Workers;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.editing.ViewSetup;

/**
 * Draws on a thread of its own, and always the newest request. A quick frame is allowed to finish,
 * so that a drag shows motion. A slow one is cancelled, and coarse pictures follow until the drag
 * rests.
 */
final class RenderLoop {
  private static final long SLOW_MILLIS = 100;
  private static final long COARSE_MILLIS = 35;

  /** How long a frame may run on, though out of date, if nothing quicker could take its place. */
  private static final long PATIENT_MILLIS = 1000;

  /** How long the controls must rest before a coarse picture is refined. */
  private static final long REST_MILLIS = 140;

  private static final int COARSEST = 6;
  private static final List<Integer> RAY_BUDGETS = List.of(2, 8, 64);
  private final Renderer renderer = new Renderer();
  private final PicturePool pool = new PicturePool();
  private final Executor uiThread;
  private final Consumer<DisplayUpdate> listener;
  private final DisplayPainter painter;
  private final Thread thread = Workers.daemon("shadelab-drawing").newThread(this::loop);
  private final Object lock = new Object();
  private @Nullable DisplayRequest waiting;
  private boolean busy;
  private volatile Job job = new Job();
  private volatile long jobStarted;
  private volatile boolean patient;
  private volatile @Nullable ViewSetup inHand;
  private List<Request> finished = List.of();
  private long lastMillis;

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

  void submit(DisplayRequest request) {
    synchronized (lock) {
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
      while (true) {
        DisplayRequest request = take();
        try {
          draw(request);
        } catch (CancellationException stale) {
          finished = List.of();
        } catch (RuntimeException | OutOfMemoryError failure) {
          finished = List.of();
          deliver(new DisplayUpdate.Failure(Messages.explain(failure)));
        }
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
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
    boolean kept =
        full.equals(finished)
            || (!finished.isEmpty() && full.stream().allMatch(renderer::keepsShadowsOf));
    boolean soft = request.requests(1, RAY_BUDGETS.get(0)).stream().anyMatch(Request::isRough);
    int coarseness =
        Numbers.clamp((int) Math.ceil(Math.sqrt((double) lastMillis / COARSE_MILLIS)), 2, COARSEST);
    List<Request> rough = request.requests(coarseness, RAY_BUDGETS.get(0));
    // If a drag moves no shadow, one slow frame makes all those after it quick.
    boolean pays =
        !soft && lastMillis < PATIENT_MILLIS && rough.stream().allMatch(renderer::keepsShadowsOf);
    patient = pays;
    if (!kept && !pays && (lastMillis > SLOW_MILLIS || soft)) {
      patient = true;
      pass(request, rough, true, false);
      patient = false;
      // A frame costs no more than this by its pixels, so one slow start is soon forgotten.
      lastMillis =
          soft ? lastMillis : Math.min(lastMillis, millisAtWork() * coarseness * coarseness);
      if (awaitNewer()) {
        return;
      }
      for (int budget : RAY_BUDGETS) {
        List<Request> requests = request.requests(1, budget);
        if (requests.stream().anyMatch(Request::isRough) && !isHurried()) {
          pass(request, requests, true, budget == RAY_BUDGETS.get(0));
        }
      }
      if (isHurried()) {
        return;
      }
    }
    pass(request, full, false, !kept && !soft);
    finished = full;
  }

  /** {@code telling} if its time says how slow the next frame will be. */
  private void pass(
      DisplayRequest request, List<Request> requests, boolean rough, boolean telling) {
    finished = List.of();
    job = new Job();
    jobStarted = System.nanoTime();

    job.run(
        () -> {
          List<Frame> frames;
          try {
            frames = renderer.draw(requests);
          } finally {
            lastMillis =
                !telling
                    ? lastMillis
                    : job.isCancelled() ? Math.max(lastMillis, 2 * millisAtWork()) : millisAtWork();
          }
          painter.showViews(request, frames, rough);
          painter.showDetails(request, frames);
          return frames;
        });
  }

  private boolean awaitNewer() throws InterruptedException {
    long end = System.nanoTime() + REST_MILLIS * 1_000_000;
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
            views.cells().forEach(cell -> pool.give(cell.picture()));
          } else if (update instanceof DisplayUpdate.PanelPicture docked) {
            pool.give(docked.picture());
          }
        });
  }
}
