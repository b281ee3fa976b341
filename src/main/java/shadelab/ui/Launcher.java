package shadelab.ui;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import shadelab.format.file.DataFolder;
import shadelab.support.InputException;
import shadelab.support.Workers;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.Messages;

/** Starts JavaFX and opens the window. The first file is read while JavaFX starts. */
public final class Launcher {
  /**
   * Held, or the logger and its level would be collected. JavaFX warns of being on the class path.
   */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  private Launcher() {}

  /** Returns when the window is closed. {@code failed} hears if the file cannot be opened. */
  public static void run(
      Optional<Path> file, OptionalInt step, boolean presenting, Consumer<InputException> failed) {
    requireDisplay();
    TOOLKIT_LOG.setLevel(Level.SEVERE);
    hushUnsafeWarning();
    CompletableFuture<Void> built = new CompletableFuture<>();
    Executor window =
        task -> {
          built.join();
          Platform.runLater(task);
        };
    CompletableFuture<AppModel> app =
        CompletableFuture.supplyAsync(
            () -> {
              AppModel made =
                  new AppModel(
                      DataFolder.path(),
                      task -> {
                        if (Platform.isFxApplicationThread()) {
                          Platform.runLater(task);
                        } else {
                          window.execute(task);
                        }
                      });
              made.opener().start(file, step, failed);
              return made;
            },
            task -> Workers.daemon("shadelab-starting").newThread(task).start());
    CompletableFuture<Void> closed = new CompletableFuture<>();
    try {
      Platform.startup(() -> open(app, presenting, built, closed));
    } catch (RuntimeException | LinkageError unusable) {
      throw new InputException(
          "the window cannot open ("
              + String.valueOf(unusable.getMessage()).lines().findFirst().orElse("")
              + "); it needs a display, GTK 3 on Linux, and the jar for this system");
    }
    closed.join();
    Platform.exit();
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
      Thread.currentThread()
          .setUncaughtExceptionHandler(
              (thread, failure) -> app.editor().messages().report(Messages.explain(failure)));
      app.preferences().presenting().set(presenting);
      stage.addEventHandler(
          WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> closed.complete(null)));
      Platform.setImplicitExit(false);
      new LabWindow(stage, app).show();
      built.complete(null);
    } catch (RuntimeException failure) {
      closed.completeExceptionally(failure);
    }
  }

  /**
   * From Java 24, JavaFX 21's use of Unsafe prints a warning that no user can act on, and a jar's
   * manifest has no way to allow it. JavaFX releases that avoid Unsafe do not run on Java 17.
   */
  private static void hushUnsafeWarning() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | InaccessibleObjectException older) {
      TOOLKIT_LOG.finest("this Java has no such warning");
    }
  }

  private static void requireDisplay() {
    boolean usesX = !System.getProperty("os.name", "").matches("(Windows|Mac).*");
    if (usesX && requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
      throw new InputException(
          "there is no display to open the window on; `shadelab --help` lists the commands that"
              + " need none");
    }
  }
}
