package shadelab.ui.model.background;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import shadelab.base.InputException;
import shadelab.base.Words;

/**
 * Holds the message that the window shows to the user. A new message replaces the previous message.
 */
public final class Messages {
  private final ObjectProperty<Optional<Message>> current =
      new SimpleObjectProperty<>(Optional.empty());

  private Optional<Message> lastEditError = Optional.empty();

  /**
   * The severity of a message. {@code NEWS} disappears after a few seconds. Warnings and errors
   * stay until the user dismisses them.
   */
  public enum Severity {
    NEWS,
    WARNING,
    ERROR
  }

  /** A message for the user. */
  public record Message(Severity severity, String text) {}

  public ReadOnlyObjectProperty<Optional<Message>> current() {
    return current;
  }

  public void show(Severity kind, String text) {
    current.set(Optional.of(new Message(kind, text)));
  }

  /** Shows the first few warnings. It does nothing if the list is empty. */
  public void warn(List<String> warnings) {
    if (!warnings.isEmpty()) {
      show(Severity.WARNING, Words.firstLines(warnings, 5).collect(joining("\n")));
    }
  }

  public void report(InputException error) {
    show(Severity.ERROR, Words.firstLines(error.text().lines().toList(), 5).collect(joining("\n")));
  }

  /**
   * Passes the result of background work to {@code done}. If the work fails, the error is shown
   * instead.
   */
  public <T> void whenDone(CompletableFuture<T> outcome, Consumer<T> done) {
    whenDone(outcome, done, this::report);
  }

  /**
   * Passes the result of background work to {@code done}, or its error to {@code failed}. This is
   * for a view that shows errors itself.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles every failure.
  public static <T> void whenDone(
      CompletableFuture<T> outcome, Consumer<T> done, Consumer<InputException> failed) {
    outcome
        .thenAccept(done)
        .whenComplete(
            (unused, failure) -> {
              if (failure != null) {
                failed.accept(toUserError(failure));
              }
            });
  }

  public void clear() {
    current.set(Optional.empty());
  }

  /**
   * Works like {@link #attempt}, for a value that the user entered. If the value is refused, the
   * next accepted edit clears the error message.
   */
  public boolean attemptEdit(Runnable edit) {
    boolean accepted = attempt(edit);
    if (accepted && current.get().equals(lastEditError)) {
      clear();
    }
    lastEditError = accepted ? Optional.empty() : current.get();
    return accepted;
  }

  /**
   * Runs work, and shows any {@link InputException} that the work throws. Returns whether the work
   * succeeded.
   */
  public boolean attempt(Runnable work) {
    try {
      work.run();
      return true;
    } catch (InputException error) {
      report(error);
      return false;
    }
  }

  /**
   * Converts any failure to an error that the user can read. A failure that indicates a bug in
   * Shadelab is also logged to standard error.
   */
  public static InputException toUserError(Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return toUserError(failure.getCause());
    }
    if (failure instanceof CancellationException) {
      return new InputException("You pressed Cancel before the work was finished.");
    }
    if (failure instanceof InputException input) {
      return input;
    }
    if (failure instanceof OutOfMemoryError) {
      return InputException.outOfMemory();
    }
    Logger.getLogger(Messages.class.getName()).log(Level.SEVERE, "unexpected failure", failure);
    return new InputException(
        "Shadelab had an internal error (" + failure + "). Your scene has not changed.");
  }
}
