package shadelab.bench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.control.Slider;
import shadelab.format.file.Disk;
import shadelab.format.scene.SceneFiles;
import shadelab.scene.Scene;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.Comparisons;
import shadelab.ui.model.rendering.DisplayUpdate;

/**
 * Drags a slider in the real window, with two views and three panels open, and prints how long each
 * new picture took and the longest that the window's thread was kept. It needs a display.
 */
public final class Drag {
  private static final int WARM_UP_MOVES = 300;
  private static final int MOVES = 600;

  /** A mouse reports about this often. */
  private static final long MOVE_MILLIS = 16;

  private final TimedWindow window = new TimedWindow();
  private final Map<Double, Long> movedAt = new HashMap<>();
  private final AppModel app = window.app;

  private Drag() {
    app.scheduler()
        .addListener(
            update -> {
              if (update instanceof DisplayUpdate.Views views && !views.rough()) {
                Optional.ofNullable(
                        movedAt.remove(
                            shininess(((DisplayUpdate.SceneCell) views.cells().get(0)).scene())))
                    .ifPresent(window::noteAnswer);
              }
            });
  }

  public static void main(String[] args) throws InterruptedException {
    Platform.startup(() -> {});
    Drag drag = CompletableFuture.supplyAsync(Drag::new, Platform::runLater).join();
    System.out.println(
        "| Scene | Views | Picture, median ms | 95th percentile | Longest pause, ms |\n"
            + "|---|---|--:|--:|--:|");
    for (Path file : Disk.list(Path.of(args[0]))) {
      if (SceneFiles.isScene(file)) {
        drag.measure(file);
      }
    }
    Platform.exit();
  }

  private void measure(Path file) throws InterruptedException {
    TimedWindow.now(() -> app.opener().open(file));
    Thread.sleep(3000);
    TimedWindow.now(
        () -> {
          new Comparisons(app.editor()).toggle();
          app.editor().beginDrag();
        });
    for (int move = 0; move < WARM_UP_MOVES + MOVES; move++) {
      double position = 0.1 + 0.8 * Math.abs(move % 200 - 100) / 100;
      if (move == WARM_UP_MOVES) {
        TimedWindow.now(window::startCounting);
      }
      window.later(() -> move(position));
      Thread.sleep(MOVE_MILLIS);
    }
    TimedWindow.now(
        () ->
            System.out.println(
                "| "
                    + Disk.stem(file)
                    + " | 2 of "
                    + app.scheduler().width()
                    + "×"
                    + app.scheduler().height()
                    + " | "
                    + window.figures()));
  }

  private void move(double position) {
    long now = System.nanoTime();
    window.stage.getScene().getRoot().lookupAll(".slider").stream()
        .filter(node -> String.valueOf(node.getId()).endsWith(".shininess"))
        .forEach(slider -> ((Slider) slider).setValue(position));
    movedAt.put(shininess(app.editor().scene()), now);
  }

  private static double shininess(Scene scene) {
    return scene.objects().values().get(0).material().shininess();
  }
}
