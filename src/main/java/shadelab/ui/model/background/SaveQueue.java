package shadelab.ui.model.background;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/**
 * The queue for automatic saves, which are written on a background thread. A write that fails stays
 * in the queue. It is retried until it succeeds, or until a newer write with the same key replaces
 * it.
 */
public final class SaveQueue {
  /** The pause after each round of writes, so that a drag does not keep the disk busy. */
  private static final long PAUSE_MILLIS = 100;

  private static final long RETRY_MILLIS = 1000;

  /** The user is warned about a round of writes that has taken this long. */
  private static final long SLOW_MILLIS = 3000;

  /** The kind of data that a write saves. */
  public enum Content {
    /** The student's answers, goal settings or shader code. */
    WORK,
    PREFERENCES
  }

  /** The reason why some data is not saved yet. */
  public record Problem(Content content, String reason) {}

  /** A queued write. The serial number distinguishes it from a newer write with the same key. */
  private record Write(long serial, Content content, Runnable writing) {}

  private final Threads threads;
  private final Threads.Background disk;
  private final Threads.Background watchdog;
  private final BooleanProperty workSaved = new SimpleBooleanProperty(true);
  private final ObjectProperty<Optional<Problem>> problem =
      new SimpleObjectProperty<>(Optional.empty());

  // The fields below are shared between threads, and are guarded by this object's monitor.
  private final Map<Object, Write> pending = new LinkedHashMap<>();
  private final Map<Object, Problem> failures = new LinkedHashMap<>();
  private long serial;
  private long roundsFinished;
  private boolean scheduled;
  private boolean slow;
  private boolean closed;

  public SaveQueue(Threads threads) {
    this.threads = threads;
    disk = threads.newBackground("saving");
    watchdog = threads.newBackground("save-watchdog");
  }

  /** Returns whether all of the student's work is on the disk. */
  public ReadOnlyBooleanProperty workSaved() {
    return workSaved;
  }

  /**
   * Returns the current problem. It is present from the moment that a write fails or is slow, until
   * that write has succeeded.
   */
  public ReadOnlyObjectProperty<Optional<Problem>> problem() {
    return problem;
  }

  /**
   * Queues a write, which replaces any waiting write with an equal key. The write may run more than
   * once, so it must be idempotent. Call this from the JavaFX application thread.
   */
  public void save(Object key, Content content, Runnable writing) {
    synchronized (this) {
      pending.put(key, new Write(++serial, content, writing));
      if (!scheduled) {
        scheduled = true;
        disk.schedule(0, this::writeAndReschedule);
      }
    }
    publish();
  }

  /** Tries each waiting write once more, without a pause. Any thread may call this. */
  public CompletableFuture<Void> flush() {
    return CompletableFuture.runAsync(this::writeRound, task -> disk.schedule(0, task));
  }

  /** Flushes the queue for the last time. */
  public CompletableFuture<Void> close() {
    synchronized (this) {
      closed = true;
    }
    return flush();
  }

  private void writeAndReschedule() {
    synchronized (this) {
      scheduled = !closed && !pending.isEmpty();
      if (!scheduled) {
        return;
      }
    }
    writeRound();
    synchronized (this) {
      disk.schedule(failures.isEmpty() ? PAUSE_MILLIS : RETRY_MILLIS, this::writeAndReschedule);
    }
  }

  /** Tries each waiting write once. A write that fails does not block the other writes. */
  private void writeRound() {
    Map<Object, Write> round;
    synchronized (this) {
      round = new LinkedHashMap<>(pending);
      long number = roundsFinished;
      watchdog.schedule(SLOW_MILLIS, () -> warnIfUnfinished(number));
    }
    round.forEach(this::write);
    synchronized (this) {
      roundsFinished++;
      slow = false;
    }
    threads.runOnUiThread(this::publish);
  }

  private void write(Object key, Write write) {
    try {
      write.writing().run();
      synchronized (this) {
        pending.remove(key, write);
        failures.remove(key);
      }
    } catch (RuntimeException | Error failure) {
      Problem found = new Problem(write.content(), Messages.toUserError(failure).text());
      synchronized (this) {
        failures.put(key, found);
      }
    }
  }

  private void warnIfUnfinished(long round) {
    synchronized (this) {
      if (roundsFinished != round) {
        return;
      }
      slow = true;
    }
    threads.runOnUiThread(this::publish);
  }

  /**
   * Updates the observable properties. This method reads the current state itself, so a delayed
   * call never reports newer work as saved.
   */
  private void publish() {
    boolean saved;
    Optional<Problem> worst;
    synchronized (this) {
      saved = pending.values().stream().noneMatch(write -> write.content() == Content.WORK);
      Problem late =
          new Problem(
              saved ? Content.PREFERENCES : Content.WORK,
              "the disk that holds the data folder is slow, or does not respond");
      worst =
          Stream.concat(failures.values().stream(), slow ? Stream.of(late) : Stream.empty())
              .min(Comparator.comparing(Problem::content));
    }
    problem.set(worst);
    workSaved.set(saved);
  }
}
