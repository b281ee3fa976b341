package shadelab.io.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import shadelab.base.InputException;

/** A folder inside the data folder, which several Shadelab windows may use at the same time. */
public final class SharedFolder {
  /** The lock for the threads of this process. A file lock excludes only other processes. */
  private static final Object PROCESS_LOCK = new Object();

  private final Path path;
  private volatile boolean hasExisted;

  public SharedFolder(Path path) {
    this.path = path;
  }

  public Path path() {
    return path;
  }

  /**
   * Returns false if the folder has not been created yet.
   *
   * <p>If the folder existed earlier and has disappeared, this method throws an {@link
   * InputException}, because the folder's drive is probably disconnected. Creating a new folder
   * would hide the stored files, and the new folder would itself be hidden when the drive was
   * reconnected.
   */
  public boolean exists() {
    boolean existedBefore = hasExisted;
    Optional<BasicFileAttributes> found = Disk.attributes(path);
    if (found.isEmpty()) {
      if (existedBefore) {
        throw new InputException(
            path,
            0,
            "this folder has disappeared; connect its drive again, or create a folder with this"
                + " name again");
      }
      return false;
    }
    if (!found.orElseThrow().isDirectory()) {
      throw new InputException(
          path,
          0,
          "this must be a folder, but it is a file; rename the file, and restore the folder");
    }
    hasExisted = true;
    return true;
  }

  /**
   * Runs an operation while no other window can write to the folder. Creates the folder if
   * necessary.
   */
  public <T> T whileLocked(Disk.Action<T> work) {
    synchronized (PROCESS_LOCK) {
      try {
        if (!exists()) {
          Files.createDirectories(path);
          hasExisted = true;
        }
        try (FileChannel channel =
            FileChannel.open(
                path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
          // Closing the channel releases the lock.
          channel.lock();
          return work.run();
        }
      } catch (IOException failure) {
        throw Disk.error(path, failure);
      }
    }
  }
}
