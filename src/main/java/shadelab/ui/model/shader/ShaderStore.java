package shadelab.ui.model.shader;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.io.draft.ShaderDrafts;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.scene.ShaderFiles;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.FileWatcher;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.background.Threads;

/** Writes shaders to their own files, and reads a file again when another program changes it. */
final class ShaderStore {
  private final ShaderDrafts drafts;
  private final BackgroundWorker writes;
  private final FileWatcher watcher;
  private final Set<ShaderDocument> watchedDocuments = new LinkedHashSet<>();

  ShaderStore(ShaderDrafts drafts, BackgroundWorker writes, Messages messages, Threads threads) {
    this.drafts = drafts;
    this.writes = writes;
    watcher = new FileWatcher(threads, messages::report);
  }

  boolean hasOwnFile(ShaderDocument document) {
    return !Bundled.contains(document.lastGood().file())
        && !drafts.isScratch(document.lastGood().file());
  }

  void startWatching(ShaderDocument document) {
    watchedDocuments.add(document);
    watch();
  }

  void stopWatching(ShaderDocument document) {
    watchedDocuments.remove(document);
    watch();
  }

  void stop() {
    watcher.stop();
  }

  /**
   * Saves a document to its file. If another program has changed the file, the result fails and
   * nothing is written.
   */
  CompletableFuture<Void> save(ShaderDocument document) {
    Path file = document.lastGood().file();
    return writes
        .enqueue(() -> textOf(file))
        .thenCompose(
            found -> {
              document.onFileRead(found);
              if (document.origin().get() == ShaderDocument.Origin.OLDER_FILE) {
                throw new InputException(
                    document.lastGood().text(),
                    0,
                    "this shader was not saved, because another program has changed its file;"
                        + " open the shader editor, and choose which version to keep");
              }
              String text = document.text().get();
              return write(() -> file, text).thenRun(() -> markSaved(document, text));
            });
  }

  /**
   * Writes a document to another file, which becomes the document's file. The result is that file.
   */
  CompletableFuture<Path> saveAs(ShaderDocument document, Supplier<Path> target) {
    String text = document.text().get();
    return write(target, text)
        .thenApply(
            path -> {
              document.moveTo(path);
              markSaved(document, text);
              return path;
            });
  }

  /**
   * Writes a text to a file. {@code target} is called in the background. A file that has Windows
   * line endings keeps them.
   */
  CompletableFuture<Path> write(Supplier<Path> target, String text) {
    return writes.enqueue(
        () -> {
          Path file = target.get();
          byte[] old = Files.isRegularFile(file) ? Disk.read(file, Limits.TEXT_BYTES) : new byte[0];
          String asUtf8 = new String(old, StandardCharsets.UTF_8);
          if (!Arrays.equals(asUtf8.getBytes(StandardCharsets.UTF_8), old)) {
            // The file is not UTF-8, so the encoding of its comments was guessed. A backup keeps
            // the original bytes.
            Disk.write(
                Disk.unusedFile(Disk.folderOf(file), file.getFileName().toString(), "bak"), old);
          }
          Disk.writeText(file, asUtf8.contains("\r") ? text.replace("\n", "\r\n") : text);

          return file;
        });
  }

  /**
   * Records a save, and restarts the file watcher. The restart discards any text that was read
   * before the file was written.
   */
  private void markSaved(ShaderDocument document, String text) {
    document.markSaved(text);
    watch();
  }

  private void watch() {
    List<ShaderDocument> watched = watchedDocuments.stream().filter(this::hasOwnFile).toList();
    List<Path> files = watched.stream().map(document -> document.lastGood().file()).toList();
    watcher.watch(
        FileWatcher.Snapshot.unknown(files),
        () -> files.stream().map(ShaderStore::textOf).toList(),
        texts -> {
          for (int i = 0; i < texts.size(); i++) {
            watched.get(i).onFileRead(texts.get(i));
          }
        });
  }

  private static Optional<String> textOf(Path file) {
    return Optional.of(file).filter(Disk::exists).map(ShaderFiles::text);
  }
}
