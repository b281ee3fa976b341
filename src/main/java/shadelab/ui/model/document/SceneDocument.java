package shadelab.ui.model.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import shadelab.format.file.Bundled;
import shadelab.format.file.Disk;
import shadelab.format.scene.SceneFiles;
import shadelab.panel.Panel;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.preferences.Preferences;
import shadelab.ui.model.shader.OpenShaders;
import shadelab.view.LabState;
import shadelab.view.View;

/** The user's own scene: its file, its saving, and its keeping while a lesson has the editor. */
public final class SceneDocument {
  private final SceneEditor editor;
  private final OpenShaders shaders;
  private final Preferences preferences;
  private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
  private Optional<Scene> saved = Optional.empty();
  private Optional<LabState> setAside = Optional.empty();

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

  /** Looking round counts as a change only to a scene with a file of its own. */
  public boolean hasUnsavedChanges() {
    Scene now = scene();
    return saved
        .map(old -> withTextsOf(now, old))
        .filter(
            old ->
                shaders.hasChanges(now)
                    || !old.equals(writableFile().isPresent() ? now : now.withCamera(old.camera())))
        .isPresent();
  }

  /** Saves its shaders too. Returns whether it went well. */
  public boolean save(Path path) {
    return editor
        .messages()
        .attempt(
            () -> {
              Scene whole = shaders.saveAll(scene(), Disk.folderOf(path), true);
              SceneFiles.save(whole, path);
              saved = Optional.of(whole);
              file.set(Optional.of(path));
              preferences.remember(path);
              editor.messages().say(Messages.Kind.NEWS, "Saved " + path.getFileName());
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

  void load(Scene scene, Path path, List<Panel> panels) {
    setAside = Optional.empty();
    saved = Optional.of(scene);
    file.set(Optional.of(path));
    editor.selection().object().set("");
    editor.selection().part().set("");
    editor.load(
        new LabState(scene, List.of(View.PLAIN), panels, Optional.empty(), Optional.empty()));
  }

  /** Keeps what the editor holds, before a lesson replaces it. */
  void setAside() {
    setAside = Optional.of(editor.content());
  }

  /** Gives the editor back what was set aside. Returns whether there was anything. */
  boolean restore() {
    Optional<LabState> kept = setAside;
    kept.ifPresent(editor::load);
    setAside = Optional.empty();
    return kept.isPresent();
  }
}
