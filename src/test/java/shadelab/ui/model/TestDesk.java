package shadelab.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ObjectProperty;
import shadelab.panel.Panel;
import shadelab.raster.Picture;

/** A desk whose window thread is the test's own. */
public final class TestDesk implements AutoCloseable {
  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
  public final Desk desk;
  public final Lab lab;
  List<Picture> pictures = List.of();

  public TestDesk(Path data, Path file) {
    desk = new Desk(data, tasks::add);
    lab = desk.lab();
    desk.projector().resize(48, 36);
    desk.projector()
        .addScreen(
            drawn -> {
              if (drawn instanceof Drawn.Views views) {
                pictures = views.cells().stream().map(cell -> cell.picture().copy()).toList();
              }
            });
    desk.start(Optional.ofNullable(file), fault -> {});
    settle();
  }

  void runWaitingTasks() {
    for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
      task.run();
    }
  }

  public void settle() {
    until(
        () ->
            desk.files().running().get().isEmpty()
                && desk.player().isIdle()
                && desk.projector().isIdle()
                && tasks.isEmpty());
  }

  void until(BooleanSupplier done) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    for (runWaitingTasks(); !done.getAsBoolean(); runWaitingTasks()) {
      assertThat(System.nanoTime()).as("the desk should come to rest").isLessThan(deadline);
      desk.projector().watch();
      LockSupport.parkNanos(1_000_000);
    }
  }

  public List<Panel> storedPanels() {
    return desk.preferences().panels().get();
  }

  public void storePanels(List<Panel> panels) {
    desk.preferences().panels().set(panels);
  }

  public void storeRecent(List<String> files) {
    ((ObjectProperty<List<String>>) desk.preferences().recent()).set(files);
  }

  String message() {
    return lab.messages().current().get().map(Messages.Message::text).orElse("");
  }

  @Override
  public void close() {
    desk.close();
  }
}
