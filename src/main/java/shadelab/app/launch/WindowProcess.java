package shadelab.app.launch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import shadelab.base.OperatingSystem;
import shadelab.base.Workers;
import shadelab.io.file.DataFolder;

/**
 * Runs the window in a second Java process. This is necessary because a jar's manifest can specify
 * neither a class archive nor the options that JavaFX needs. When either process ends, the other
 * process ends too.
 */
public final class WindowProcess {
  /** The system property that passes the first process's id to the second process. */
  private static final String LAUNCHER = "shadelab.launcher";

  /**
   * A system property that the packaged app's launcher sets. That launcher has already supplied the
   * Java options and the window's icon, so no second process is needed.
   */
  private static final String APP = "jpackage.app-path";

  private static final long WATCH_MILLIS = 250;
  private static final long STOP_SECONDS = 5;

  /**
   * How long classes are still recorded after the first picture, so that the archive also has the
   * classes that the user's first actions load.
   */
  private static final long LISTING_SECONDS = 30;

  /**
   * The exit statuses that do not indicate a crash. They are success, bad input, wrong usage, the
   * signals SIGHUP, SIGINT, SIGKILL and SIGTERM, and Ctrl+C on Windows.
   */
  private static final Set<Integer> NORMAL_EXIT_STATUSES =
      Set.of(0, 1, 2, 129, 130, 137, 143, 0xC000013A);

  private final Process window;
  private final Optional<ClassArchive> archive;
  private final CountDownLatch finished = new CountDownLatch(1);

  private WindowProcess(Process window, Optional<ClassArchive> archive) {
    this.window = window;
    this.archive = archive;
  }

  /**
   * Runs {@code main} in a second process, and exits with that process's status. This method
   * returns only if the window should open in the current process.
   */
  public static void relaunchIfNeeded(Class<?> main, String[] args) {
    Long launcher = Long.getLong(LAUNCHER);
    if (launcher != null) {
      exitWhenEnded(launcher);
    } else if (System.getProperty(APP) == null) {
      JavaOptions options = JavaOptions.ofThisProcess();
      if (!options.needThisProcess()
          && NativeCharset.forThisSystem().canEncode(String.join(" ", args))) {
        List<String> program = new ArrayList<>(List.of(main.getName()));
        program.addAll(List.of(args));
        Optional<WindowProcess> started = start(JavaCommand.ofThisProcess(), options, program);
        if (started.isPresent()) {
          System.exit(started.orElseThrow().await());
        }
      }
    }
  }

  /** Records that the first picture is on the screen. The window calls this method once. */
  public static void onPictureShown() {
    ClassArchive.onPictureShown();
  }

  /**
   * Shows a {@link FailureDialog} from a new process, because this process has set Java 2D to
   * headless mode.
   */
  public static void showFailure(Class<?> main, String advice) {
    String app = System.getProperty(APP);
    ProcessBuilder builder =
        app != null
            ? new ProcessBuilder(app)
            : JavaCommand.ofThisProcess().with(List.of(), List.of(main.getName()));
    // On Linux, the app's launcher would skip reading its settings if this variable were set.
    builder.environment().remove("_JPACKAGE_LAUNCHER");
    builder.environment().put(FailureDialog.VARIABLE, advice);
    try {
      Process dialog = builder.inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(dialog::destroy));
      dialog.waitFor();
    } catch (IOException noProcess) {
      // The message has already been printed to standard error.
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static Optional<WindowProcess> start(
      JavaCommand command, JavaOptions options, List<String> program) {
    Optional<ClassArchive> archive = ClassArchive.in(DataFolder.cache(), command, options);
    List<String> all =
        new ArrayList<>(archive.isPresent() ? archive.orElseThrow().options() : List.of());
    all.add("-D" + LAUNCHER + "=" + ProcessHandle.current().pid());
    all.addAll(options.forWindow());
    try {
      return Optional.of(
          new WindowProcess(command.with(all, program).inheritIO().start(), archive));
    } catch (IOException forbidden) {
      archive.ifPresent(ClassArchive::cleanUp);
      return Optional.empty();
    }
  }

  private int await() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    try {
      if (archive.filter(ClassArchive::isListing).isPresent()) {
        makeArchive(archive.orElseThrow());
      }
      window.waitFor();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return 1;
    } finally {
      archive.ifPresent(ClassArchive::cleanUp);
      finished.countDown();
    }
    if (hasCrashed()) {
      archive.ifPresent(ClassArchive::discard);
      String advice =
          "Shadelab's window stopped with status "
              + window.exitValue()
              + ". Your progress is saved automatically, so you can start Shadelab again.\n"
              + "If the window stops again, the graphics driver may be the cause. To run without"
              + " the driver, start Java with -Dprism.order=sw.";
      System.err.println(advice);
      FailureDialog.show(advice);
    }
    return window.exitValue();
  }

  private void makeArchive(ClassArchive classArchive) throws InterruptedException {
    while (window.isAlive() && !classArchive.hasListedAStart()) {
      window.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS);
    }
    window.waitFor(LISTING_SECONDS, TimeUnit.SECONDS);
    if (window.isAlive() || !hasCrashed()) {
      classArchive.dump();
    }
  }

  private boolean hasCrashed() {
    return !NORMAL_EXIT_STATUSES.contains(window.exitValue());
  }

  /**
   * Stops the window when this process is shutting down. On a first start, it also waits for the
   * class archive to be finished.
   */
  private void stop() {
    try {
      window.destroy();
      if (!window.waitFor(STOP_SECONDS, TimeUnit.SECONDS)) {
        window.destroyForcibly();
      }
      finished.await();
    } catch (InterruptedException interrupted) {
      window.destroyForcibly();
    }
  }

  /**
   * Exits this process when the launcher's process ends. The window must watch for this, because a
   * launcher that is forcibly killed cannot stop the window.
   */
  private static void exitWhenEnded(long launcher) {
    Workers.daemonThreads("shadelab-launcher-watch")
        .newThread(
            () -> {
              awaitEnd(launcher);
              System.exit(1);
            })
        .start();
  }

  private static void awaitEnd(long launcher) {
    if (OperatingSystem.current() == OperatingSystem.WINDOWS) {
      ProcessHandle.of(launcher).ifPresent(process -> process.onExit().join());
      return;
    }
    // On other systems, a dead process appears to be alive until it is reaped. Its children get a
    // new parent immediately, so the parent is checked instead.
    while (ProcessHandle.current()
        .parent()
        .filter(parent -> parent.pid() == launcher)
        .isPresent()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCH_MILLIS));
    }
  }
}
