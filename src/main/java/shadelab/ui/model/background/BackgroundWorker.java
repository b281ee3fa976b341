package shadelab.ui.model.background;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import shadelab.base.InputException;
import shadelab.base.Job;

/**
 * Runs one job at a time on a background thread. Call its methods from the JavaFX application
 * thread. The results are delivered on that thread too.
 *
 * <p>Use {@link #run} for work that only the newest request needs, such as reading a file to show.
 * Use {@link #enqueue} for work that must not be lost, such as writing a file.
 */
public final class BackgroundWorker {
  private final Threads threads;
  private final Threads.Background thread;
  private final Deque<Job> jobs = new ArrayDeque<>();
  private final ObjectProperty<Optional<Job>> running =
      new SimpleObjectProperty<>(Optional.empty());

  private Job idleJob = new Job();

  public BackgroundWorker(String name, Threads threads) {
    this.threads = threads;
    thread = threads.newBackground(name);
  }

  /** Returns the oldest job whose result has not been delivered yet. */
  public ReadOnlyObjectProperty<Optional<Job>> running() {
    return running;
  }

  /**
   * Cancels the earlier jobs, and starts a new job. A cancelled job calls neither of its callbacks.
   */
  public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<InputException> failed) {
    runAfter(0, work, done, failed);
  }

  /**
   * Works like {@link #run}, but starts after a delay. Each call cancels the previous job, so
   * repeated calls debounce the work.
   */
  public <T> void runAfter(
      long millis, Supplier<T> work, Consumer<T> done, Consumer<InputException> failed) {
    cancel();
    start(
        millis,
        work,
        (job, result) -> unlessCancelled(job, () -> done.accept(result)),
        (job, failure) -> unlessCancelled(job, () -> failed.accept(Messages.toUserError(failure))));
  }

  /**
   * Runs work after the earlier jobs, without cancelling them. The result always completes, on the
   * JavaFX application thread. If the job is cancelled before the work ends, the result fails with
   * a {@link CancellationException}.
   */
  public <T> CompletableFuture<T> enqueue(Supplier<T> work) {
    CompletableFuture<T> outcome = new CompletableFuture<>();
    start(
        0,
        work,
        (job, result) -> outcome.complete(result),
        (job, failure) -> outcome.completeExceptionally(failure));
    return outcome;
  }

  /**
   * Runs a task on the JavaFX application thread, unless the current job is cancelled first. Call
   * this from inside a job, to publish a partial result.
   */
  public void publish(Runnable task) {
    Job job = Job.current();
    job.checkpoint();
    threads.runOnUiThread(() -> unlessCancelled(job, task));
  }

  /**
   * Runs optional work after a delay, without counting it as a running job. The next call of {@link
   * #run} or {@link #cancel} cancels the work. If the work fails, nothing is reported.
   */
  public void runWhenIdle(long millis, Runnable work) {
    idleJob.cancel();
    Job job = new Job();
    idleJob = job;
    thread.schedule(
        millis,
        () -> {
          try {
            job.checkpoint();
            job.run(
                () -> {
                  work.run();
                  return true;
                });
          } catch (CancellationException | InputException unfinished) {
            // The job that needs this work will do the rest of it, and will report any error.
          }
        });
  }

  public void cancel() {
    idleJob.cancel();
    jobs.forEach(Job::cancel);
    jobs.clear();
    running.set(Optional.empty());
  }

  private <T> void start(
      long millis, Supplier<T> work, BiConsumer<Job, T> done, BiConsumer<Job, Throwable> failed) {
    Job job = new Job();
    jobs.add(job);
    running.set(Optional.of(jobs.element()));
    thread.schedule(
        millis,
        () -> {
          try {
            job.checkpoint();
            T result = job.run(work);
            finish(job, () -> done.accept(job, result));
          } catch (RuntimeException | Error failure) {
            finish(job, () -> failed.accept(job, failure));
          }
        });
  }

  private void finish(Job job, Runnable outcome) {
    threads.runOnUiThread(
        () -> {
          jobs.remove(job);
          running.set(Optional.ofNullable(jobs.peek()));
          outcome.run();
        });
  }

  private static void unlessCancelled(Job job, Runnable task) {
    if (!job.isCancelled()) {
      task.run();
    }
  }
}
