package shadelab.ui.model.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import shadelab.format.file.Bundled;
import shadelab.format.file.Disk;
import shadelab.format.scene.SavedScene;
import shadelab.format.scene.SceneFiles;
import shadelab.panel.Panel;
import shadelab.scene.Change;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.ViewSetup;
import shadelab.ui.model.preferences.Preferences;
import shadelab.ui.model.shader.OpenShaders;
import shadelab.view.Arrangement;
import shadelab.view.LabState;
import shadelab.view.View;

/** The user's own scene: its file, its saving, and its keeping while a lesson has the editor. */
public final class SceneDocument {
  private final SceneEditor editor;
  private final OpenShaders shaders;
  private final Preferences preferences;
  private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
  private Optional<SavedScene> saved = Optional.empty();
  private Optional<LabState> setAside = Optional.empty();
  private Arrangement arrangedAside = Arrangement.SIDE_BY_SIDE;

  public SceneDocument(SceneEditor editor, OpenShaders shaders, Preferences preferences) {
    this.editor = editor;
    this.shaders = shaders;
    this.preferences = preferences;
  }

  /** The scene or model that is open outside lessons. */
  public ReadOnlyObjectProperty<Optional<Path>> file() {
    return file;
  }

  /** The file that Save may write without asking. */
  public Optional<Path> writableFile() {
    return file.get().filter(path -> SceneFiles.isScene(path) && !Bundled.holds(path));
  }

  /** The user's own scene, even during a lesson. */
  public Scene scene() {
    return setAside.map(LabState::scene).orElse(editor.setup().get().scene());
  }

  /** Looking round and comparing count as changes only to a scene with a file of its own. */
  public boolean hasUnsavedChanges() {
    SavedScene now = current();
    return saved
        .filter(
            old ->
                shaders.hasChanges(now.scene())
                    || !withTextsOf(now.scene(), old.scene())
                        .equals(
                            writableFile().isPresent()
                                ? now.scene()
                                : now.scene().withCamera(old.scene().camera()))
                    || (writableFile().isPresent()
                        && (old.arrangement() != now.arrangement()
                            || !settingsOf(old.views()).equals(settingsOf(now.views())))))
        .isPresent();
  }

  /** By their text, since a model or a shader may have been loaded twice. */
  private static List<String> settingsOf(List<View> views) {
    return views.stream()
        .map(
            view ->
                view.title()
                    + view.changes().stream()
                        .map(change -> change.address().path() + "=" + change.value().text())
                        .toList())
        .toList();
  }

  private SavedScene current() {
    return setAside
        .map(kept -> new SavedScene(kept.scene(), kept.views(), arrangedAside))
        .orElseGet(this::onShow);
  }

  private SavedScene onShow() {
    ViewSetup setup = editor.setup().get();
    return new SavedScene(setup.scene(), setup.views(), setup.arrangement());
  }

  /** Saves what a lesson has on show. An exercise's other view would give its solution away. */
  public void saveCopy(Path path, boolean activeViewAlone) {
    SavedScene shown = activeViewAlone ? new SavedScene(editor.scene()) : onShow();
    editor.messages().attempt(() -> write(shown, path, false));
  }

  private SavedScene write(SavedScene shown, Path path, boolean inPlace) {
    Path folder = Disk.folderOf(path);
    Scene whole = shaders.saveAll(shown.scene(), folder, inPlace);
    List<View> views =
        shown.views().stream()
            .map(
                view ->
                    view.changes().stream().anyMatch(change -> change.value() instanceof ShaderFile)
                        ? withSavedShaders(view, whole, folder, inPlace)
                        : view)
            .toList();
    SavedScene written = new SavedScene(whole, views, shown.arrangement());
    SceneFiles.save(written, path);
    editor.messages().say(Messages.Kind.NEWS, "Saved " + path.getFileName());
    return written;
  }

  private View withSavedShaders(View view, Scene shared, Path folder, boolean inPlace) {
    Scene own = shaders.saveAll(view.sceneFrom(shared), folder, inPlace);
    return new View(
        view.label(),
        view.changes().stream()
            .map(
                change ->
                    change.value() instanceof ShaderFile
                        ? new Change(change.address(), change.address().get(own))
                        : change)
            .toList(),
        view.panel());
  }

  /** Saves its shaders too. Returns whether it went well. */
  public boolean save(Path path) {
    return editor
        .messages()
        .attempt(
            () -> {
              saved = Optional.of(write(current(), path, true));
              file.set(Optional.of(path));
              preferences.remember(path);
            });
  }

  /** Two scenes that differ only in their shaders' text have the same file. */
  private static Scene withTextsOf(Scene newer, Scene scene) {
    List<ShaderFile> files = newer.shaderFiles();
    return scene.withShaders(
        shader ->
            shader.withFiles(
                old ->
                    files.stream()
                        .filter(
                            file -> file.name().equals(old.name()) && file.stage() == old.stage())
                        .findFirst()
                        .orElse(old)));
  }

  OpenShaders shaders() {
    return shaders;
  }

  boolean isOpen() {
    return saved.isPresent();
  }

  void load(SavedScene scene, Path path, List<Panel> panels) {
    setAside = Optional.empty();
    saved = Optional.of(scene);
    file.set(Optional.of(path));
    editor.selection().object().set("");
    editor.selection().part().set("");
    editor.load(scene.content().withPanels(panels), scene.arrangement());
  }

  /** Keeps what the editor holds, before a lesson replaces it. */
  void setAside() {
    setAside = Optional.of(editor.content());
    arrangedAside = editor.setup().get().arrangement();
  }

  /** Gives the editor back what was set aside. Returns whether there was anything. */
  boolean restore() {
    Optional<LabState> kept = setAside;
    kept.ifPresent(content -> editor.load(content, arrangedAside));
    setAside = Optional.empty();
    return kept.isPresent();
  }
}
