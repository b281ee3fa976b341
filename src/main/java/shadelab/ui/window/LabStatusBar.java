package shadelab.ui.window;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import shadelab.base.Job;
import shadelab.inspect.explain.InspectorRow;
import shadelab.inspect.explain.PixelSummary;
import shadelab.inspect.pixel.PixelReport;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.rendering.DisplayUpdate;

/**
 * The status bar. It describes the pixel under the pointer, and shows the progress of slow work.
 * Its timer runs only while there is work.
 */
final class LabStatusBar extends StatusBar {
  private static final String MOUSE_HINTS =
      "  ·  drag to orbit  ·  Shift-drag to pan  ·  scroll to zoom  ·  drag a light to move it";
  private static final double TICK_MILLIS = 40;

  /** The progress of file work is shown only after this many ticks of the timer. */
  private static final int PROGRESS_DELAY_TICKS = 6;

  /** The smallest progress that is shown, because ControlsFX hides the progress bar at 0. */
  private static final double MIN_PROGRESS = 0.01;

  private final AppModel app;

  private final Rectangle swatch = Widgets.styled(new Rectangle(13, 13), "swatch");
  private final Label work = Widgets.label("");

  private final Button cancel;
  private final Timeline ticker = new Timeline();
  private int fileWorkTicks;
  private boolean rough;

  LabStatusBar(AppModel app) {
    this.app = app;
    cancel = Widgets.button("Cancel", this::cancel, Styles.SMALL, Styles.FLAT);
    Widgets.observe(
        () -> show(Optional.empty()),
        app.player().awaitingPrediction(),
        app.editor().selection().focus());
    setFocusTraversable(false);
    work.setMinWidth(USE_PREF_SIZE);
    Label presenting =
        Widgets.label("Presenter mode: answers are not saved  ·  Press Esc to leave");
    presenting.setId("presenting");
    presenting.setMinWidth(USE_PREF_SIZE);
    Widgets.observe(
        () ->
            Widgets.setShown(
                presenting,
                app.preferences().presenting().get() && app.player().position().get().isPresent()),
        app.preferences().presenting(),
        app.player().position());
    getRightItems().addAll(work, cancel, presenting);
    ticker.getKeyFrames().add(new KeyFrame(Duration.millis(TICK_MILLIS), event -> tick()));
    ticker.setCycleCount(Timeline.INDEFINITE);
    Widgets.observe(
        ticker::play,
        app.scheduler().busy(),
        app.files().running(),
        app.writes().running(),
        app.exports().running());
    Widgets.setShown(cancel, false);
    app.scheduler()
        .addListener(
            update -> {
              if (update instanceof DisplayUpdate.HoveredPixel hovered) {
                show(hovered.report());
              } else if (update instanceof DisplayUpdate.Views views) {
                rough = views.rough();
              }
            });
  }

  private void show(Optional<PixelReport> hovered) {
    setGraphic(hovered.isPresent() ? swatch : null);
    Set<InspectorRow> rows = app.editor().selection().focus().getValue().rows();
    setText(
        hovered
            .map(
                report -> {
                  int rgb = report.drawn();
                  swatch.setFill(Widgets.color(rgb));
                  return "RGB "
                      + (rgb >> 16 & 255)
                      + ", "
                      + (rgb >> 8 & 255)
                      + ", "
                      + (rgb & 255)
                      + "  ·  "
                      + PixelSummary.of(
                              report,
                              rows.contains(InspectorRow.SUMMARY)
                                  ? Set.of(InspectorRow.SUMMARY)
                                  : Set.of())
                          .get(0)
                      + (rows.isEmpty()
                          ? "  Click to pin this point."
                          : "  Click for the full explanation.");
                })
            .orElse(
                app.player().awaitingPrediction().get()
                    ? "Make your prediction to see the result"
                    : (rows.isEmpty() ? "Click a pixel to pin it" : "Click a pixel to explain it")
                        + MOUSE_HINTS));
  }

  /** Cancels only the work that the bar shows, so a later export in the queue still runs. */
  private void cancel() {
    if (app.files().running().get().isPresent()) {
      app.opener().cancel();
    } else {
      app.exports().running().get().ifPresent(Job::cancel);
    }
  }

  private void tick() {
    OptionalDouble drawing = app.scheduler().poll();
    Optional<Job> opening = app.files().running().get();
    Optional<Job> exporting = app.exports().running().get();
    Optional<Job> job = opening.or(() -> exporting).or(app.writes().running()::get);
    fileWorkTicks = job.isPresent() ? fileWorkTicks + 1 : 0;
    boolean showFileWork = fileWorkTicks > PROGRESS_DELAY_TICKS;
    work.setText(
        showFileWork
            ? opening.isPresent()
                ? "Working on the file…"
                : exporting.isPresent() ? "Exporting or grading…" : "Saving…"
            : drawing.isPresent()
                ? "Drawing…"
                : rough && app.scheduler().busy().get() ? "Low-resolution preview" : "");
    setProgress(
        showFileWork || drawing.isPresent()
            ? Math.max(
                MIN_PROGRESS, showFileWork ? job.orElseThrow().progress() : drawing.orElseThrow())
            : 0);
    Widgets.setShown(cancel, showFileWork && (opening.isPresent() || exporting.isPresent()));
    if (job.isEmpty() && !app.scheduler().busy().get()) {
      ticker.stop();
    }
  }
}
