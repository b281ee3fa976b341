package shadelab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.control.Slider;
import javafx.stage.Stage;
import shadelab.analysis.measure.Benchmark;
import shadelab.format.file.Disk;
import shadelab.scene.Scene;
import shadelab.ui.LabWindow;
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

  private final List<Double> latencies = new ArrayList<>();
  private final List<Double> pauses = new ArrayList<>();
  private final Map<Double, Long> movedAt = new HashMap<>();
  private final AppModel app;
  private final Stage stage = new Stage();
  private long pulseStarted;

  private Drag(Path data) {
    app = new AppModel(data, task -> Platform.runLater(() -> timed(task)));
    new LabWindow(stage, app).show();
    app.scheduler()
        .addListener(
            update -> {
              if (update instanceof DisplayUpdate.Views views && !views.rough()) {
                Optional.ofNullable(
                        movedAt.remove(
                            shininess(((DisplayUpdate.SceneCell) views.cells().get(0)).scene())))
                    .ifPresent(start -> latencies.add((System.nanoTime() - start) / 1e6));
              }
            });
    stage.getScene().addPreLayoutPulseListener(() -> pulseStarted = System.nanoTime());
    stage
        .getScene()
        .addPostLayoutPulseListener(() -> pauses.add((System.nanoTime() - pulseStarted) / 1e6));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path data = Files.createTempDirectory("shadelab-bench");
    Platform.startup(() -> {});
    Drag drag = CompletableFuture.supplyAsync(() -> new Drag(data), Platform::runLater).join();
    System.out.println(
        "| Scene | Views | Picture, median ms | 95th percentile | Longest pause, ms |\n"
            + "|---|---|--:|--:|--:|");
    for (Path file : Disk.list(Path.of(args[0]))) {
      drag.measure(file);
    }
    Platform.exit();
  }

  private void measure(Path file) throws InterruptedException {
    inWindow(() -> app.opener().open(file));
    Thread.sleep(3000);
    inWindow(
        () -> {
          new Comparisons(app.editor()).toggle();
          app.editor().beginDrag();
        });
    for (int move = 0; move < WARM_UP_MOVES + MOVES; move++) {
      double position = 0.1 + 0.8 * Math.abs(move % 200 - 100) / 100;
      if (move == WARM_UP_MOVES) {
        inWindow(
            () -> {
              latencies.clear();
              pauses.clear();
            });
      }
      Platform.runLater(() -> timed(() -> move(position)));
      Thread.sleep(MOVE_MILLIS);
    }
    inWindow(
        () -> {
          Collections.sort(latencies);
          System.out.printf(
              Locale.ROOT,
              "| %s | 2 of %d×%d | %.1f | %.1f | %.1f |%n",
              Disk.stem(file),
              app.scheduler().width(),
              app.scheduler().height(),
              Benchmark.median(latencies),
              latencies.get(latencies.size() * 95 / 100),
              Collections.max(pauses));
        });
  }

  private void move(double position) {
    long now = System.nanoTime();
    stage.getScene().getRoot().lookupAll(".slider").stream()
        .filter(node -> String.valueOf(node.getId()).endsWith(".shininess"))
        .forEach(slider -> ((Slider) slider).setValue(position));
    movedAt.put(shininess(app.editor().scene()), now);
  }

  private static double shininess(Scene scene) {
    return scene.objects().values().get(0).material().shininess();
  }

  private void timed(Runnable task) {
    long start = System.nanoTime();
    task.run();
    pauses.add((System.nanoTime() - start) / 1e6);
  }

  private static void inWindow(Runnable task) {
    CompletableFuture.runAsync(task, Platform::runLater).join();
  }
}
