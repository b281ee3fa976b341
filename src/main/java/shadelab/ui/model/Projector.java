package shadelab.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** Orders a new drawing whenever the lab or the layout changes, and passes on what comes back. */
public final class Projector {
  private final Lab lab;
  private final Preferences preferences;
  private final Executor window;
  private final RenderLoop loop;
  private final Sweeper sweeper;
  private final List<Consumer<Drawn>> screens = new ArrayList<>();
  private final BooleanProperty busy = new SimpleBooleanProperty();
  private List<Order.Slot> slots = List.of();
  private int width;
  private int height;
  private boolean enabled;
  private boolean scheduled;
  private @Nullable Order last;

  Projector(Lab lab, Preferences preferences, Executor window) {
    this.lab = lab;
    this.preferences = preferences;
    this.window = window;
    loop = new RenderLoop(window, this::show);
    sweeper = new Sweeper(lab, window);
    Focus focus = lab.focus();
    Stream.of(
            lab.setup(),
            lab.active(),
            focus.pin(),
            focus.hover(),
            focus.panels(),
            focus.sweep(),
            sweeper.sweepResult(),
            preferences.panelStyle())
        .forEach(source -> source.addListener((unused, old, now) -> schedule()));
    loop.start();
  }

  public void addScreen(Consumer<Drawn> screen) {
    screens.add(screen);
  }

  /** Sets the size of each view, in the screen's real pixels. */
  public void resize(int newWidth, int newHeight) {
    if (newWidth != width || newHeight != height) {
      width = newWidth;
      height = newHeight;
      schedule();
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public void dock(List<Order.Slot> places) {
    if (!places.equals(slots)) {
      slots = places;
      schedule();
    }
  }

  /** True from an order until {@link #watch} finds it done. */
  public ReadOnlyBooleanProperty busy() {
    return busy;
  }

  /** To be called every few milliseconds while busy. Returns the progress of a slow frame. */
  public OptionalDouble watch() {
    loop.dropStaleWork();
    busy.set(scheduled || !loop.isIdle());
    return loop.progress();
  }

  public boolean isIdle() {
    return !scheduled && loop.isIdle() && sweeper.isIdle();
  }

  /** Nothing is drawn until there is a scene to draw. */
  void enable() {
    enabled = true;
    schedule();
  }

  void stop() {
    enabled = false;
    loop.stop();
  }

  /** One edit often changes several properties, and should make one order. */
  private void schedule() {
    if (!scheduled) {
      scheduled = true;
      window.execute(this::order);
    }
  }

  private void order() {
    scheduled = false;
    if (!enabled || width < 1 || height < 1) {
      return;
    }
    sweeper.refresh();
    Order order =
        new Order(
            lab.setup().get(),
            lab.active().get(),
            width,
            height,
            slots,
            preferences.panelStyle().getValue(),
            lab.focus().pin().get(),
            lab.focus().hover().get(),
            sweeper.sweepResult().get());
    if (!order.equals(last)) {
      last = order;
      loop.submit(order);
      busy.set(true);
    }
  }

  private void show(Drawn drawn) {
    if (drawn instanceof Drawn.Pinned pinned) {
      lab.focus().track(pinned.placed(), pinned.found());
    } else if (drawn instanceof Drawn.Failed failed) {
      lab.messages().report(failed.fault());
    }
    screens.forEach(screen -> screen.accept(drawn));
  }
}
