package shadelab.ui.model.background;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import shadelab.support.InputException;
import shadelab.support.Workers;

/** Writes the user's own files in order, off the window's thread. Nothing is ever cancelled. */
public final class SaveQueue {
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(Workers.daemon("shadelab-saving"));
  private final Executor uiThread;
  private final Messages messages;

  public SaveQueue(Executor uiThread, Messages messages) {
    this.uiThread = uiThread;
    this.messages = messages;
  }

  public void save(Runnable writing) {
    thread.execute(
        () -> {
          try {
            writing.run();
          } catch (RuntimeException failure) {
            InputException fault = Messages.explain(failure);
            uiThread.execute(() -> messages.say(Messages.Kind.ERROR, "Not saved. " + fault.text()));
          }
        });
  }

  /** Waits until everything asked for so far is on disk. */
  public void flush() {
    CompletableFuture.runAsync(() -> {}, thread).join();
  }
}
