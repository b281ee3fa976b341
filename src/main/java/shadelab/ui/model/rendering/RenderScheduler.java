package shadelab.ui.model.rendering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import shadelab.scene.Scene;
import shadelab.ui.model.background.Threads;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.preferences.Preferences;

/**
 * Connects the view-models to the render thread. It submits a new request whenever the scene or the
 * layout changes, and passes the resulting updates to its listeners.
 */
public final class RenderScheduler {
  private final SceneEditor editor;
  private final Preferences preferences;
  private final Executor uiThread;
  private final RenderLoop loop;
  private final SweepRunner sweeps;
  private final List<Consumer<DisplayUpdate>> listeners = new ArrayList<>();
  private final Map<Class<?>, DisplayUpdate> latestUpdates = new HashMap<>();
  private final BooleanProperty busy = new SimpleBooleanProperty();
  private List<DisplayRequest.Slot> slots = List.of();
  private int width;
  private int height;
  private Runnable layout = () -> {};
  private boolean stretching;
  private boolean enabled;
  private boolean scheduled;

  /** The generation of the content that the render thread's updates belong to. */
  private int drawnGeneration;

  private @Nullable DisplayRequest last;

  public RenderScheduler(SceneEditor editor, Preferences preferences, Threads threads) {
    this.editor = editor;
    this.preferences = preferences;
    uiThread = threads::runOnUiThread;
    loop = new RenderLoop(uiThread, this::show);
    sweeps = new SweepRunner(editor, threads);
    Selection selection = editor.selection();
    Stream.of(
            editor.setup(),
            editor.activeView(),
            selection.pin(),
            selection.hover(),
            selection.panels(),
            selection.sweep(),
            selection.focus(),
            selection.frozenFraming(),
            selection.goal(),
            selection.smoothingDisabled(),
            sweeps.sweepResult(),
            preferences.smoothEdges(),
            preferences.panelStyle())
        .forEach(source -> source.addListener((unused, old, now) -> schedule()));
    editor
        .generation()
        .addListener(
            (unused, old, now) -> {
              latestUpdates.clear();
              tell(new DisplayUpdate.Loading(now.intValue()));
              schedule();
            });
    loop.start();
  }

  public void addListener(Consumer<DisplayUpdate> listener) {
    listeners.add(listener);
  }

  public void afterFirstPicture(Runnable task) {
    addListener(
        new Consumer<>() {
          @Override
          public void accept(DisplayUpdate update) {
            if (update instanceof DisplayUpdate.Views) {
              listeners.remove(this);
              task.run();
            }
          }
        });
  }

  /**
   * Adds a listener that also receives the latest pinned-pixel report and the latest notice. This
   * is for a pane that is created after those updates were delivered.
   */
  public void addReplayingListener(Consumer<DisplayUpdate> listener) {
    addListener(listener);
    uiThread.execute(() -> List.copyOf(latestUpdates.values()).forEach(listener));
  }

  /** Sets the size of each view, in physical screen pixels. */
  public void resize(int newWidth, int newHeight) {
    if (newWidth != width || newHeight != height) {
      width = newWidth;
      height = newHeight;
      editor.selection().frozenFraming().set(Optional.empty());
      schedule();
    }
  }

  /**
   * Sets whether the render thread scales previews up to the view's size. Without a graphics card,
   * JavaFX takes longer to scale a preview than Shadelab takes to render it.
   */
  public void stretchCoarsePictures(boolean on) {
    stretching = on;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public void setDockSlots(List<DisplayRequest.Slot> newSlots) {
    if (!newSlots.equals(slots)) {
      slots = newSlots;
      editor.selection().frozenFraming().set(Optional.empty());
      schedule();
    }
  }

  /**
   * Returns a property that is true from a request until {@link #poll} finds that the request is
   * finished.
   */
  public ReadOnlyBooleanProperty busy() {
    return busy;
  }

  /**
   * Cancels stale work, and returns the progress of a slow frame. Call this every few milliseconds
   * while the scheduler is busy.
   */
  public OptionalDouble poll() {
    loop.dropStaleWork();
    busy.set(scheduled || !loop.isIdle());
    return loop.progress();
  }

  public boolean isIdle() {
    return !scheduled && loop.isIdle() && sweeps.isIdle();
  }

  /**
   * Sets the callback that lays out the window after a file opens. The file determines which panes
   * are shown, so the views' size is known only after a layout pass.
   */
  public void setLayoutCallback(Runnable layout) {
    this.layout = layout;
  }

  /**
   * Starts to render the first scene while the window is still being built. Any thread may call
   * this.
   */
  public void prepare(Scene scene) {
    loop.prepare(scene);
  }

  /**
   * Lays out the window and starts rendering. Nothing is rendered before this call, because there
   * is no scene yet.
   */
  public void enable() {
    layout.run();
    enabled = true;
    schedule();
  }

  public void stop() {
    enabled = false;
    loop.stop();
  }

  /**
   * Schedules a request. One edit often changes several properties, and these changes are coalesced
   * into one request.
   */
  private void schedule() {
    if (!scheduled) {
      scheduled = true;
      uiThread.execute(this::request);
    }
  }

  private void request() {
    scheduled = false;
    if (!enabled || width < 1 || height < 1) {
      return;
    }
    sweeps.refresh();
    DisplayRequest request =
        new DisplayRequest(
            editor.generation().get(),
            editor.setup().get().drawable(),
            editor.activeView().get(),
            width,
            height,
            slots,
            preferences.panelStyle().getValue(),
            editor.selection().pin().get(),
            editor.selection().hover().get(),
            sweeps.sweepResult().get(),
            editor.selection().focus().getValue(),
            editor.selection().frozenFraming().get(),
            editor
                .selection()
                .goal()
                .get()
                .flatMap(goal -> goal.targetSeenBy(editor.content().scenes().get(0).camera())),
            preferences.smoothEdges().get() && !editor.selection().smoothingDisabled().get(),
            stretching);
    if (!request.equals(last)) {
      last = request;
      loop.submit(request);
      busy.set(true);
    }
  }

  private void show(DisplayUpdate update) {
    if (update instanceof DisplayUpdate.Loading loading) {
      drawnGeneration = loading.generation();
      return;
    }
    // Pictures of the earlier content may still be on their way when other content is loaded.
    if (drawnGeneration != editor.generation().get()
        && !(update instanceof DisplayUpdate.Failure)) {
      return;
    }
    if (update instanceof DisplayUpdate.PinnedPixel pinned) {
      editor.selection().track(pinned.placed(), pinned.found());
    }
    if (update instanceof DisplayUpdate.PinnedPixel
        || update instanceof DisplayUpdate.Notice
        || update instanceof DisplayUpdate.VertexShaders) {
      latestUpdates.put(update.getClass(), update);
    }
    tell(update);
  }

  private void tell(DisplayUpdate update) {
    // The list is copied, because a listener may open a pane that adds another listener.
    List.copyOf(listeners).forEach(listener -> listener.accept(update));
  }
}
