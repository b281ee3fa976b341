package shadelab.lesson.work;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import shadelab.format.file.Disk;
import shadelab.format.file.HeldFiles;
import shadelab.lesson.Lesson;
import shadelab.lesson.file.FrontMatter;
import shadelab.lesson.file.LessonReader;
import shadelab.support.InputException;

/**
 * Keeps a student's work, a file to each lesson. Each change is made to what is on disk, under a
 * lock, so that two windows lose nothing of each other's.
 */
public final class ProgressStore {
  private static final String KIND = ProgressFiles.KIND;

  /** A file lock keeps other programs out, but not this one's other threads. */
  private static final Object THIS_PROGRAM = new Object();

  private final Path folder;
  private final ProgressFiles files;
  private final Consumer<String> warnings;

  public ProgressStore(Path dataFolder, Consumer<String> warnings) {
    folder = dataFolder.resolve("progress");
    files = new ProgressFiles(folder);
    this.warnings = warnings;
  }

  /** The work on a lesson file, if any can be read. The lesson's steps need not be valid. */
  public Optional<StudentWork> find(Path lesson) {
    try {
      FrontMatter front = FrontMatter.read(lesson);
      Path file =
          files.of(lesson, front.id(), front.title(), () -> LessonReader.draft(lesson).lesson());
      return Files.exists(file)
          ? Optional.of(WorkFiles.read(file, KIND, StudentWork.class))
          : Optional.empty();
    } catch (InputException fault) {
      warnings.accept(fault.text());
      return Optional.empty();
    }
  }

  /** Returns the work as it now stands on disk. */
  public StudentWork update(Lesson lesson, UnaryOperator<StudentWork> change) {
    Path file = files.of(lesson.file(), lesson.id(), lesson.title(), () -> lesson);
    synchronized (THIS_PROGRAM) {
      return Disk.guarded(
          file,
          () -> {
            Files.createDirectories(folder);
            try (FileChannel channel =
                FileChannel.open(
                    folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
              // Closing the channel lets the lock go.
              channel.lock();
              StudentWork work = change.apply(readOrSetAside(lesson, file)).matchedTo(lesson);
              WorkFiles.write(file, KIND, work);
              return work;
            }
          });
    }
  }

  private StudentWork readOrSetAside(Lesson lesson, Path file) throws IOException {
    try {
      return Files.exists(file)
          ? WorkFiles.read(file, KIND, StudentWork.class)
          : StudentWork.start(lesson);
    } catch (InputException fault) {
      if (WorkFiles.isNewer(file)) {
        throw fault;
      }
      // A file that is only out of reach for now is not damaged.
      Files.newInputStream(file).close();
      Path aside =
          HeldFiles.here()
              .rename(
                  file,
                  file.resolveSibling(
                      file.getFileName() + "." + System.currentTimeMillis() + ".damaged"));
      warnings.accept(
          fault.text()
              + "; it was kept as "
              + aside.getFileName()
              + ", and this lesson starts afresh");
      return StudentWork.start(lesson);
    }
  }
}
