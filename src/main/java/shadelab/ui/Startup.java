package shadelab.ui;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import shadelab.format.file.DataFolder;
import shadelab.launch.NativeLibraries;
import shadelab.launch.StartFailure;
import shadelab.launch.WindowProcess;
import shadelab.support.InputException;
import shadelab.support.OperatingSystem;
import shadelab.support.Workers;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.Messages;

/** Starts JavaFX and opens the window. The first file is read while JavaFX starts. */
public final class Startup {
  /**
   * Held, or the logger and its level would be collected. JavaFX warns of being on the class path.
   */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  /** How long the program waits for its last writes. The launcher allows it a little longer. */
  private static final long LAST_WRITES_SECONDS = 4;

  private Startup() {}

  /**
   * Returns when the window is closed. {@code failed} hears if the file cannot be opened. If the
   * window cannot, the error says what to do.
   */
  public static void run(
      Optional<Path> file, OptionalInt step, boolean presenting, Consumer<InputException> failed) {
    // First, since even asking which thread is JavaFX's makes it look for its libraries.
    TOOLKIT_LOG.setLevel(Level.SEVERE);
    NativeLibraries.install();
    CompletableFuture<Void> built = new CompletableFuture<>();
    Executor window =
        task -> {
          if (!Platform.isFxApplicationThread()) {
            built.join();
          }
          Platform.runLater(task);
        };
    CompletableFuture<AppModel> app =
        CompletableFuture.supplyAsync(
            () -> {
              AppModel made = new AppModel(DataFolder.path(), window);
              // The system may end the program without closing the window, as when the user logs
              // out.
              Runtime.getRuntime()
                  .addShutdownHook(new Thread(() -> awaitWrites(made.saves().flush())));
              made.opener().start(file, step, failed);
              return made;
            },
            task -> Workers.daemon("shadelab-starting").newThread(task).start());
    CompletableFuture<Void> closed = new CompletableFuture<>();
    try {
      Platform.startup(() -> open(app, presenting, built, closed));
      closed.join();
    } catch (RuntimeException | LinkageError unusable) {
      throw new InputException(StartFailure.windowAdvice(unusable));
    }
    awaitWrites(app.join().closed());
    Platform.exit();
  }

  private static void awaitWrites(CompletableFuture<Void> writes) {
    writes.copy().completeOnTimeout(null, LAST_WRITES_SECONDS, TimeUnit.SECONDS).join();
  }

  private static void open(
      CompletableFuture<AppModel> coming,
      boolean presenting,
      CompletableFuture<Void> built,
      CompletableFuture<Void> closed) {
    try {
      Theme.loadFonts();
      Stage stage = new Stage();
      AppModel app = coming.join();
      Thread.setDefaultUncaughtExceptionHandler(
          (thread, failure) -> {
            InputException fault = Messages.explain(failure);
            Platform.runLater(() -> app.editor().messages().report(fault));
          });
      app.preferences().presenting().set(presenting);
      stage.addEventHandler(
          WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> closed.complete(null)));
      Platform.setImplicitExit(false);
      LabWindow window = LabWindow.show(stage, app);
      app.scheduler()
          .afterFirstPicture(
              () -> {
                WindowProcess.notePictureShown();
                window.warmUp();
              });
      built.complete(null);
    } catch (RuntimeException | LinkageError failure) {
      closed.completeExceptionally(failure);
    }
  }

  /** Windows and macOS always have one. */
  public static boolean hasDisplay() {
    return Set.of(OperatingSystem.WINDOWS, OperatingSystem.MAC).contains(OperatingSystem.current())
        || !requireNonNullElse(System.getenv("DISPLAY"), "").isBlank();
  }
}
