package shadelab.ui.model.background;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import shadelab.support.InputException;

/** Reads files again whenever one of them is saved. */
public final class FileWatcher {
  /**
   * Polling works on network drives and with editors that replace the file; watch services do not.
   */
  private static final long POLL_MILLIS = 400;

  private static final long RETRY_MILLIS = 1500;

  private record Failure(String text, Instant retry) {}

  private final BackgroundWorker background;
  private final Consumer<InputException> failed;

  public FileWatcher(Executor uiThread, Consumer<InputException> failed) {
    background = new BackgroundWorker("watching", uiThread);
    this.failed = failed;
  }

  /**
   * Replaces any earlier watch. {@code reading} runs in the background after each change, and with
   * {@code atFirst} also at the first look.
   */
  public <T> void watch(List<Path> files, boolean atFirst, Supplier<T> reading, Consumer<T> read) {
    stop();
    if (!files.isEmpty()) {
      poll(files, atFirst ? List.of() : stamps(files), Optional.empty(), reading, read);
    }
  }

  public void stop() {
    background.cancel();
  }

  /**
   * While a named file is missing it cannot be watched, so the rest are read again now and then.
   */
  private <T> void poll(
      List<Path> files,
      List<String> known,
      Optional<Failure> failure,
      Supplier<T> reading,
      Consumer<T> read) {
    background.runAfter(
        POLL_MILLIS,
        () -> stamps(files),
        now -> {
          boolean changed = !now.equals(known);
          if (!changed && failure.filter(last -> Instant.now().isAfter(last.retry())).isEmpty()) {
            poll(files, known, failure, reading, read);
            return;
          }
          background.run(
              reading,
              fresh -> {
                poll(files, now, Optional.empty(), reading, read);
                read.accept(fresh);
              },
              fault -> {
                poll(
                    files,
                    now,
                    Optional.of(new Failure(fault.text(), Instant.now().plusMillis(RETRY_MILLIS)))
                        .filter(unused -> fault.text().contains("cannot find")),
                    reading,
                    read);
                if (changed || failure.filter(last -> last.text().equals(fault.text())).isEmpty()) {
                  failed.accept(fault);
                }
              });
        },
        failed);
  }

  private static List<String> stamps(List<Path> files) {
    return files.stream()
        .map(
            file -> {
              try {
                return Files.getLastModifiedTime(file) + " " + Files.size(file);
              } catch (IOException gone) {
                return "gone";
              }
            })
        .toList();
  }
}
