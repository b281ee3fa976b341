package shadelab.ui.model.shader;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import shadelab.base.InputException;
import shadelab.io.draft.DraftWriter;
import shadelab.io.draft.ShaderDrafts;
import shadelab.scene.Scene;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.background.SaveQueue;
import shadelab.ui.model.background.Threads;
import shadelab.ui.model.editing.SceneEditor;

/**
 * Keeps a draft of each shader that has unsaved text, and restores the drafts of earlier runs. A
 * draft is an automatic backup in the data folder.
 */
public final class DraftKeeper {
  /** A draft's text is written at once. Its scene is written after this long without a change. */
  private static final long SCENE_DEBOUNCE_MILLIS = 1000;

  private final ShaderDrafts drafts;
  private final SaveQueue saves;
  private final SceneEditor editor;
  private final BooleanProperty newDrafts;
  private final Threads threads;
  private final BackgroundWorker debounce;
  private final BackgroundWorker listing;
  private final Map<ShaderDocument, DraftWriter> writers = new LinkedHashMap<>();

  /** The scene that each draft is stored with. */
  private final Map<ShaderDocument, Scene> scenes = new HashMap<>();

  /** The shader files that have been checked for a draft. Each file is checked only once. */
  private final Set<String> checkedFiles = new HashSet<>();

  private final ObjectProperty<List<ShaderDrafts.Draft>> listed =
      new SimpleObjectProperty<>(List.of());

  /**
   * Creates the keeper.
   *
   * @param newDrafts is set to true whenever a draft is written
   */
  public DraftKeeper(
      ShaderDrafts drafts,
      SaveQueue saves,
      SceneEditor editor,
      BooleanProperty newDrafts,
      Threads threads) {
    this.drafts = drafts;
    this.saves = saves;
    this.editor = editor;
    this.newDrafts = newDrafts;
    this.threads = threads;
    debounce = new BackgroundWorker("drafts", threads);
    listing = new BackgroundWorker("draft-list", threads);
    editor
        .activeScene()
        .addListener(
            (unused, old, now) -> {
              onSceneReplaced(old);
              if (!scenes.isEmpty()) {
                debounce.runAfter(
                    SCENE_DEBOUNCE_MILLIS, () -> now, this::recordScene, editor.messages()::report);
              }
            });
  }

  public ShaderDrafts files() {
    return drafts;
  }

  /** Returns the drafts that were on the disk when they were last listed, with the newest first. */
  public ReadOnlyObjectProperty<List<ShaderDrafts.Draft>> listed() {
    return listed;
  }

  /** Lists the drafts again, in the background. */
  public void refresh() {
    listing.run(drafts::all, listed::set, editor.messages()::report);
  }

  /**
   * Lists the drafts again on the calling thread. Background work that opens shaders calls this, so
   * that the JavaFX application thread can restore their drafts without using the disk.
   */
  public void prefetch() {
    try {
      List<ShaderDrafts.Draft> found = drafts.all();
      threads.runOnUiThread(() -> listed.set(found));
    } catch (InputException unreadable) {
      // The shaders can open without their drafts, and a new draft never overwrites an old draft.
      threads.runOnUiThread(() -> editor.messages().warn(List.of(unreadable.text())));
    }
  }

  /**
   * Starts to keep drafts of a document. If the document's file already has a draft, the newest
   * draft is restored first.
   */
  void track(ShaderDocument document) {
    writers.put(document, new DraftWriter(drafts));
    String name = ShaderDrafts.nameOf(document.lastGood().file());
    if (checkedFiles.add(name)) {
      listed.get().stream()
          .filter(
              draft ->
                  ShaderDrafts.nameOf(draft.file()).equals(name)
                      && draft.stage() == document.lastGood().stage())
          .findFirst()
          .ifPresent(draft -> restore(document, draft));
    }
    document.text().addListener((unused, old, now) -> update(document));
    // Saving or deleting the file changes this property, although the text stays the same.
    document.changed().addListener((unused, was, now) -> update(document));
  }

  /**
   * Puts a draft's text into a document. Any unsaved text of the document stays as a separate
   * draft.
   */
  void restore(ShaderDocument document, ShaderDrafts.Draft draft) {
    if (document.changed().get() && document.text().get().equals(draft.text())) {
      return;
    }
    untrack(document);
    document.text().set(draft.text());
    DraftWriter writer = new DraftWriter(drafts, draft);
    writers.put(document, writer);
    if (draft.text().equals(document.savedText())) {
      saves.save(writer, SaveQueue.Content.WORK, writer::delete);
    } else {
      boolean sameBase =
          document.savedText().isEmpty()
              || draft.base().equals(ShaderDrafts.digest(document.savedText()));
      document
          .origin()
          .set(sameBase ? ShaderDocument.Origin.DRAFT : ShaderDocument.Origin.OLDER_FILE);
    }
  }

  /** Stops keeping drafts of a document. Its existing draft stays on the disk. */
  void untrack(ShaderDocument document) {
    writers.remove(document);
    scenes.remove(document);
  }

  void stop() {
    debounce.cancel();
    listing.cancel();
    recordScene(editor.scene());
  }

  /** Tells the user where unsaved text can be found, once no view uses its shader. */
  private void onSceneReplaced(Scene old) {
    for (ShaderDocument document : writers.keySet()) {
      if (document.changed().get()
          && usesShader(old, document)
          && editor.content().scenes().stream().noneMatch(scene -> usesShader(scene, document))) {
        scenes.put(document, old);
        update(document);
        editor
            .messages()
            .show(
                Messages.Severity.NEWS,
                "Your unsaved changes to "
                    + document.lastGood().text()
                    + " are kept under File ▸ Unsaved shaders.");
      }
    }
  }

  private void recordScene(Scene scene) {
    for (ShaderDocument document : List.copyOf(scenes.keySet())) {
      if (usesShader(scene, document)) {
        scenes.put(document, scene);
        update(document);
      }
    }
  }

  private static boolean usesShader(Scene scene, ShaderDocument document) {
    return scene.shaderFiles().stream()
        .anyMatch(file -> file.name().equals(document.lastGood().name()));
  }

  private void update(ShaderDocument document) {
    DraftWriter writer = writers.get(document);
    if (writer == null) {
      return;
    }
    if (!document.changed().get()) {
      scenes.remove(document);
      saves.save(writer, SaveQueue.Content.WORK, writer::delete);
      return;
    }
    String text = document.text().get();
    ShaderDrafts.Metadata note =
        new ShaderDrafts.Metadata(
            document.lastGood().file(),
            document.lastGood().stage(),
            document.savedText(),
            document.origin().get() == ShaderDocument.Origin.OLDER_FILE,
            scenes.computeIfAbsent(document, unused -> editor.scene()));
    saves.save(writer, SaveQueue.Content.WORK, () -> writer.write(text, note));
    newDrafts.set(true);
  }
}
