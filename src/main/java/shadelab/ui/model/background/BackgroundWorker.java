package shadelab.ui.model.background;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import shadelab.support.InputException;
import shadelab.support.Job;
import shadelab.support.Workers;

/** Runs one piece of work at a time off the window's thread. Newer work cancels older. */
public final class BackgroundWorker {
  private final ScheduledThreadPoolExecutor thread;
  private final Executor uiThread;
  private final ObjectProperty<Optional<Job>> running =
      new SimpleObjectProperty<>(Optional.empty());

  /**
   * {@code uiThread} runs tasks on the window's thread, which is also the one to call this from.
   */
  public BackgroundWorker(String name, Executor uiThread) {
    this.uiThread = uiThread;
    thread = new ScheduledThreadPoolExecutor(1, Workers.daemon("shadelab-" + name));
    thread.setKeepAliveTime(30, TimeUnit.SECONDS);
    thread.allowCoreThreadTimeOut(true);
  }

  public ReadOnlyObjectProperty<Optional<Job>> running() {
    return running;
  }

  public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<InputException> failed) {
    runAfter(0, work, done, failed);
  }

  public <T> void runAfter(
      long millis, Supplier<T> work, Consumer<T> done, Consumer<InputException> failed) {
    cancel();
    Job job = new Job();
    running.set(Optional.of(job));
    CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, thread)
        .execute(
            () -> {
              try {
                job.checkpoint();
                T result = job.run(work);
                finish(job, () -> done.accept(result));
              } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
                if (!job.isCancelled()) {
                  InputException fault = Messages.explain(failure);
                  finish(job, () -> failed.accept(fault));
                }
              }
            });
  }

  /**
   * From within the work: runs something on the window's thread, unless the work is cancelled by
   * then.
   */
  public void report(Runnable news) {
    Job job = Job.current();
    job.checkpoint();
    uiThread.execute(
        () -> {
          if (!job.isCancelled()) {
            news.run();
          }
        });
  }

  public void cancel() {
    running.get().ifPresent(Job::cancel);
    running.set(Optional.empty());
  }

  private void finish(Job job, Runnable outcome) {
    uiThread.execute(
        () -> {
          if (!job.isCancelled()) {
            running.set(Optional.empty());
            outcome.run();
          }
        });
  }
}
