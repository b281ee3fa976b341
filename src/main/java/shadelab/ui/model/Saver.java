package shadelab.ui.model;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import shadelab.support.InputException;
import shadelab.support.Workers;

/** Writes the user's own files in order, off the window's thread. Nothing is ever cancelled. */
final class Saver {
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(Workers.daemon("shadelab-saving"));
  private final Executor window;
  private final Messages messages;

  Saver(Executor window, Messages messages) {
    this.window = window;
    this.messages = messages;
  }

  void save(Runnable writing) {
    thread.execute(
        () -> {
          try {
            writing.run();
          } catch (RuntimeException failure) {
            InputException fault = Messages.explain(failure);
            window.execute(() -> messages.say(Messages.Kind.ERROR, "Not saved. " + fault.text()));
          }
        });
  }

  /** Waits until everything asked for so far is on disk. */
  void flush() {
    CompletableFuture.runAsync(() -> {}, thread).join();
  }
}
