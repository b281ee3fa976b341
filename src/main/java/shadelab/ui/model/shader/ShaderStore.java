package shadelab.ui.model.shader;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import shadelab.format.file.Bundled;
import shadelab.format.file.Disk;
import shadelab.format.scene.ShaderDrafts;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.support.InputException;
import shadelab.support.Limits;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.FileWatcher;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.background.SaveQueue;
import shadelab.ui.model.editing.SceneEditor;

/** Writes a draft of each change to a shader, and reads its file again when that changes. */
final class ShaderStore {
  /** A draft's text is written at once, but its scene only when that has rested this long. */
  private static final long REST_MILLIS = 1000;

  private final ShaderDrafts drafts;
  private final SaveQueue saves;
  private final BackgroundWorker pause;
  private final SceneEditor editor;
  private final FileWatcher watcher;
  private final Set<ShaderDocument> kept = new LinkedHashSet<>();

  /** Those whose drafts have been given a scene in this run. */
  private final Set<ShaderDocument> noted = new HashSet<>();

  /** The newest text of each draft. An older one that is still in the queue is skipped. */
  private final Map<ShaderDocument, String> pending = new ConcurrentHashMap<>();

  ShaderStore(ShaderDrafts drafts, SaveQueue saves, SceneEditor editor, Executor uiThread) {
    this.drafts = drafts;
    this.saves = saves;
    this.editor = editor;
    watcher = new FileWatcher(uiThread, editor.messages()::report);
    pause = new BackgroundWorker("drafts", uiThread);
    editor
        .shown()
        .addListener(
            (unused, old, now) -> {
              noteLeaving(old);
              if (kept.stream().anyMatch(document -> document.changed().get())) {
                pause.runAfter(REST_MILLIS, () -> now, this::writeNotes, editor.messages()::report);
              }
            });
  }

  ShaderDrafts drafts() {
    return drafts;
  }

  /** For reading: while a write or a removal waits in the queue, the disk holds an older draft. */
  ShaderDrafts writtenDrafts() {
    saves.flush();
    return drafts;
  }

  boolean hasOwnFile(ShaderDocument document) {
    return !Bundled.holds(document.good().file()) && !drafts.isScratch(document.good().file());
  }

  /** The document first gets any text that an earlier run left unsaved. */
  void keep(ShaderDocument document) {
    ShaderFile file = document.good();
    editor
        .messages()
        .attempt(
            () ->
                writtenDrafts()
                    .find(file.file(), file.stage())
                    .ifPresent(draft -> restore(document, draft)));
    kept.add(document);
    document.text().addListener((unused, old, now) -> updateDraft(document));
    // Saving, and the loss of the file, change this with the text as it is.
    document.changed().addListener((unused, was, now) -> updateDraft(document));
    watch();
  }

  void save(ShaderDocument document) {
    document.noteFile(textOf(document.good().file()));
    if (document.origin().get() == ShaderDocument.Origin.OLDER_FILE) {
      throw new InputException(
          document.good().text(),
          0,
          "not saved, since another program has changed this file; choose in the shader editor"
              + " which text to keep");
    }
    write(document.good().file(), document.text().get());
    document.noteSaved(document.text().get());
    watch();
  }

  /** The draft under the old name goes. */
  void saveAs(ShaderDocument document, Path path) {
    write(path, document.text().get());
    document.noteSaved(document.text().get());
    document.moveTo(path);
    watch();
  }

  /** For one whose file another has been saved over. Its draft stays. */
  void forget(ShaderDocument document) {
    kept.remove(document);
    watch();
  }

  void stop() {
    watcher.stop();
    pause.cancel();
    writeNotes(editor.scene());
  }

  private void restore(ShaderDocument document, ShaderDrafts.Draft draft) {
    if (draft.text().equals(document.stored())) {
      removeDraft(document);
      return;
    }
    document.text().set(draft.text());
    document
        .origin()
        .set(
            draft.base().equals(ShaderDrafts.digest(document.stored()))
                ? ShaderDocument.Origin.DRAFT
                : ShaderDocument.Origin.OLDER_FILE);
  }

  /** Says where unsaved text is to be found, once no view has its shader. */
  private void noteLeaving(Scene old) {
    for (ShaderDocument document : kept) {
      if (document.changed().get()
          && holds(old, document)
          && editor.content().scenes().stream().noneMatch(scene -> holds(scene, document))) {
        writeNote(document, old);
        editor
            .messages()
            .say(
                Messages.Kind.NEWS,
                "Your text for "
                    + document.good().text()
                    + " is kept under File ▸ Unsaved shaders.");
      }
    }
  }

  private static boolean holds(Scene scene, ShaderDocument document) {
    return scene.shaderFiles().stream()
        .anyMatch(file -> file.name().equals(document.good().name()));
  }

  private void writeNotes(Scene scene) {
    noted.stream()
        .filter(document -> holds(scene, document))
        .forEach(document -> writeNote(document, scene));
  }

  private void writeNote(ShaderDocument document, Scene scene) {
    ShaderFile file = document.good();
    String stored = document.stored();
    boolean conflicting = document.origin().get() == ShaderDocument.Origin.OLDER_FILE;
    saves.save(() -> drafts.writeNote(file, stored, conflicting, scene));
  }

  private void updateDraft(ShaderDocument document) {
    if (!kept.contains(document)) {
      return;
    }
    if (!document.changed().get()) {
      removeDraft(document);
      return;
    }
    ShaderFile file = document.good();
    String text = document.text().get();
    pending.put(document, text);
    saves.save(
        () ->
            Optional.ofNullable(pending.get(document))
                .filter(text::equals)
                .ifPresent(newest -> drafts.writeText(file, newest)));
    if (noted.add(document)) {
      writeNote(document, editor.scene());
    }
  }

  private void removeDraft(ShaderDocument document) {
    ShaderFile file = document.good();
    pending.remove(document);
    noted.remove(document);
    saves.save(() -> drafts.remove(file.file(), file.stage()));
  }

  private void watch() {
    List<ShaderDocument> watched = kept.stream().filter(this::hasOwnFile).toList();
    List<Path> files = watched.stream().map(document -> document.good().file()).toList();
    watcher.watch(
        files,
        true,
        () -> files.stream().map(ShaderStore::textOf).toList(),
        texts -> {
          for (int i = 0; i < texts.size(); i++) {
            watched.get(i).noteFile(texts.get(i));
          }
        });
  }

  /** A file keeps Windows' line ends if it has them. */
  private static void write(Path file, String text) {
    boolean windows =
        Files.isRegularFile(file)
            && new String(Disk.read(file, Limits.TEXT_BYTES), StandardCharsets.ISO_8859_1)
                .contains("\r");
    Disk.writeText(file, windows ? text.replace("\n", "\r\n") : text);
  }

  private static Optional<String> textOf(Path file) {
    return Optional.of(file).filter(Files::isRegularFile).map(Disk::readText);
  }
}
