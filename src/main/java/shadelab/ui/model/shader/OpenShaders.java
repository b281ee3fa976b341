package shadelab.ui.model.shader;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import shadelab.format.file.Disk;
import shadelab.format.scene.ShaderDrafts;
import shadelab.format.scene.ShaderFiles;
import shadelab.glsl.text.Diagnostic;
import shadelab.glsl.text.Position;
import shadelab.glsl.text.ShaderStage;
import shadelab.scene.InputGuesses;
import shadelab.scene.Named;
import shadelab.scene.Scene;
import shadelab.scene.SceneObject;
import shadelab.scene.Shader;
import shadelab.scene.ShaderFile;
import shadelab.scene.ShaderMessage;
import shadelab.scene.ShaderRevision;
import shadelab.support.InputException;
import shadelab.ui.model.background.BackgroundWorker;
import shadelab.ui.model.background.SaveQueue;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.rendering.DisplayUpdate;

/**
 * The text of every shader that has been on screen. The editor's scenes always hold the last good
 * version of each, so typing is no step of the scene's undo, and outlasts a lesson's step.
 */
public final class OpenShaders {
  private final SceneEditor editor;
  private final ShaderStore store;
  private final Executor uiThread;
  private final Map<Key, ShaderDocument> documents = new HashMap<>();
  private final Set<ShaderDocument> answers = new HashSet<>();
  private final Set<String> targets = new HashSet<>();
  private final IntegerProperty requests = new SimpleIntegerProperty();
  private final IntegerProperty revision = new SimpleIntegerProperty();
  private final BooleanProperty editing = new SimpleBooleanProperty();
  private final StringProperty object = new SimpleStringProperty("");

  private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.FRAGMENT);

  /** What the editor shows of an object. */
  public enum Page {
    VERTEX,
    FRAGMENT,
    INPUTS;

    public static Page of(ShaderStage stage) {
      return stage == ShaderStage.VERTEX ? VERTEX : FRAGMENT;
    }

    public Optional<ShaderStage> stage() {
      return Stream.of(ShaderStage.values()).filter(stage -> of(stage) == this).findFirst();
    }
  }

  private record Key(String file, ShaderStage stage) {
    static Key of(ShaderFile file) {
      return new Key(ShaderDrafts.nameOf(file.file()), file.stage());
    }
  }

  public OpenShaders(SceneEditor editor, ShaderDrafts drafts, SaveQueue saves, Executor uiThread) {
    this.editor = editor;
    this.uiThread = uiThread;
    store = new ShaderStore(drafts, saves, editor, uiThread);
    editor.drawShadersAs(file -> document(file).good());
    // Another partner or another input may be all that a text was waiting for.
    editor
        .setup()
        .addListener(
            (unused, old, now) -> {
              if (documents.values().stream()
                  .anyMatch(document -> !document.candidate().equals(document.good()))) {
                uiThread.execute(this::acceptWhatFits);
              }
            });
  }

  /** Whether the shader editor is open. */
  public BooleanProperty editing() {
    return editing;
  }

  /** The name of the object whose shaders it shows; see {@link Selection#among}. */
  public StringProperty object() {
    return object;
  }

  public ObjectProperty<Page> page() {
    return page;
  }

  /** Opens the editor on an object: at its first error, or else at its lighting. */
  public void edit(String name) {
    Shader shader = editor.scene().objects().get(name).shader();
    edit(
        name,
        shader.errors().stream()
            .map(error -> error.file().stage())
            .findFirst()
            .orElse(
                shader.fragment() == null && shader.vertex() != null
                    ? ShaderStage.VERTEX
                    : ShaderStage.FRAGMENT));
  }

  /** Opens the editor on a file, if the scene on show has it. */
  public void edit(ShaderFile file) {
    List<String> drawn = editor.scene().objectsDrawnBy(document(file).good());
    drawn.stream()
        .filter(object.get()::equals)
        .findFirst()
        .or(() -> drawn.stream().findFirst())
        .ifPresent(name -> edit(name, file.stage()));
  }

  private void edit(String name, ShaderStage stage) {
    editor.selection().object().set(name);
    object.set(name);
    page.set(Page.of(stage));
    editing.set(true);
    requests.set(requests.get() + 1);
  }

  /**
   * Counts up whenever the editor is asked for, even if it is open, so that it can take the
   * keyboard.
   */
  public ReadOnlyIntegerProperty requests() {
    return requests;
  }

  /** Counts up whenever {@link #messages} may have changed. */
  public ReadOnlyIntegerProperty revision() {
    return revision;
  }

  public ShaderDrafts drafts() {
    return store.drafts();
  }

  /** Every draft, the newest first. */
  public List<ShaderDrafts.Draft> unsaved() {
    return store.writtenDrafts().all();
  }

  public ShaderDocument document(ShaderFile file) {
    return documents.computeIfAbsent(
        Key.of(file),
        unused -> {
          ShaderDocument made = create(file);
          store.keep(made);
          return made;
        });
  }

  /**
   * The document of an exercise's answer. It has no file and no draft, since the lesson saves it
   * with the student's work.
   */
  public ShaderDocument answer(ShaderFile start) {
    ShaderDocument document = documents.computeIfAbsent(Key.of(start), unused -> create(start));
    if (answers.add(document)) {
      // If the saved answer never ends, this is the picture to fall back on.
      document.noteDrawn(start);
    }
    return document;
  }

  /** Marks the file that draws an exercise's target, whose text is neither shown nor saved. */
  public ShaderFile target(ShaderFile solution) {
    targets.add(solution.name());
    return solution;
  }

  public boolean isTarget(ShaderFile file) {
    return targets.contains(file.name());
  }

  public Optional<ShaderDocument> answerAmong(List<ShaderFile> files) {
    return files.stream().map(this::document).filter(this::isAnswer).findFirst();
  }

  public boolean isAnswer(ShaderDocument document) {
    return answers.contains(document);
  }

  /** Whether it has text that is kept only as a draft. */
  public boolean isUnsaved(ShaderDocument document) {
    return document.changed().get() && !isAnswer(document);
  }

  /** The errors and warnings of an object's shaders as they are typed, the errors first. */
  public List<ShaderMessage> messages(String name) {
    Scene typed = ShaderRevision.of(editor.scene(), file -> document(file).latest());
    Shader shader = typed.objects().get(name).shader();
    return Stream.of(
            shader.errors().stream(),
            shader.files().stream()
                .flatMap(
                    file ->
                        document(file)
                            .stopped()
                            .map(reason -> new ShaderMessage(file, reason))
                            .stream()),
            InputGuesses.warnings(typed, name).stream())
        .flatMap(messages -> messages)
        .toList();
  }

  /** Whether a shader has a file that Save may write without asking. */
  public boolean hasOwnFile(ShaderDocument document) {
    return store.hasOwnFile(document);
  }

  public boolean hasChanges(Scene scene) {
    return scene.shaderFiles().stream().anyMatch(file -> isUnsaved(document(file)));
  }

  /** If another program has changed the file too, the editor opens on it and nothing is saved. */
  public void save(ShaderDocument document) {
    try {
      store.save(document);
    } finally {
      if (document.origin().get() == ShaderDocument.Origin.OLDER_FILE) {
        Named<SceneObject> objects = editor.scene().objects();
        objects.names().stream()
            .filter(name -> objects.get(name).shader().files().contains(document.good()))
            .findFirst()
            .ifPresent(this::edit);
        page.set(Page.of(document.good().stage()));
      }
    }
  }

  /** The scene on show names the new file in place of the old. An answer is only copied. */
  public void saveAs(ShaderDocument document, Path path) {
    if (isAnswer(document)) {
      Disk.writeText(path, document.text().get());
      return;
    }
    Key old = Key.of(document.good());
    Key wanted = new Key(ShaderDrafts.nameOf(path), old.stage());
    if (wanted.equals(old)) {
      save(document);
      return;
    }
    boolean hadFile = hasOwnFile(document);
    store.saveAs(document, path);
    Optional.ofNullable(documents.put(wanted, document))
        .ifPresent(
            replaced -> {
              store.forget(replaced);
              documents.replaceAll((key, own) -> own.equals(replaced) ? document : own);
            });
    publish();
    // The old file is still there, to be opened as itself.
    if (hadFile) {
      documents.remove(old);
    }
    acceptWhatFits();
  }

  /**
   * Saves a scene's shaders, and returns the scene that names them. Those with no file of their own
   * go into a folder, as do all that have changed unless {@code inPlace}.
   */
  public Scene saveAll(Scene scene, Path folder, boolean inPlace) {
    if (scene.shaderFiles().stream().anyMatch(this::isTarget)) {
      throw new InputException(
          "this view draws an exercise's target, which is not saved; go back to the step's settings"
              + " first");
    }
    Map<ShaderFile, ShaderDocument> own =
        scene.shaderFiles().stream().collect(Collectors.toMap(file -> file, this::document));
    Map<ShaderDocument, ShaderFile> copies = new HashMap<>();
    for (ShaderDocument document : own.values()) {
      if (document.changed().get() && inPlace && hasOwnFile(document)) {
        save(document);
      } else if (document.changed().get() || drafts().isScratch(document.good().file())) {
        Path old = document.good().file();
        Path free = Disk.freeFile(folder, Disk.stem(old), Disk.extension(old));
        saveAs(document, free);
        if (isAnswer(document)) {
          copies.put(document, ShaderFiles.read(free, document.good().stage()));
        }
      }
    }
    return ShaderRevision.of(
        scene, file -> copies.getOrDefault(own.get(file), requireNonNull(own.get(file)).good()));
  }

  /** Takes note of what came of drawing. Returns whether the editor shows a failure at its line. */
  public boolean hear(DisplayUpdate update) {
    if (update instanceof DisplayUpdate.Views views && !views.rough()) {
      views.cells().stream()
          .filter(DisplayUpdate.SceneCell.class::isInstance)
          .flatMap(cell -> ((DisplayUpdate.SceneCell) cell).scene().objects().values().stream())
          .filter(drawn -> drawn.visible() && drawn.shader().isUsed())
          .flatMap(drawn -> drawn.shader().files().stream())
          .forEach(this::noteDrawn);
    } else if (update instanceof DisplayUpdate.Failure failure) {
      Optional<ShaderDocument> blamed =
          documents.values().stream()
              .filter(document -> document.good().name().equals(failure.fault().file()))
              .findFirst();
      blamed
          .filter(document -> failure.drawing().contains(document.good()))
          .ifPresent(
              document -> {
                document.stop(
                    new Diagnostic(
                        Diagnostic.Severity.ERROR,
                        new Position(Math.max(1, failure.fault().line()), 1, 1),
                        failure.fault().reason()));
                publish();
              });
      Named<SceneObject> objects = editor.scene().objects();
      return editing.get()
          && blamed.isPresent()
          && Selection.among(objects, object)
              .filter(
                  name -> objects.get(name).shader().files().contains(blamed.orElseThrow().good()))
              .isPresent();
    }
    return false;
  }

  public boolean isIdle() {
    return documents.values().stream().allMatch(ShaderDocument::isIdle);
  }

  public void stop() {
    store.stop();
  }

  private void noteDrawn(ShaderFile version) {
    ShaderDocument document = document(version);
    boolean wasStopped = document.stopped().isPresent();
    document.noteDrawn(version);
    if (wasStopped && document.stopped().isEmpty()) {
      publish();
    }
  }

  private ShaderDocument create(ShaderFile file) {
    return new ShaderDocument(
        file,
        new BackgroundWorker("compiling", uiThread),
        () -> {
          if (!acceptWhatFits()) {
            revision.set(revision.get() + 1);
          }
        },
        editor.messages()::report);
  }

  /**
   * A text is drawn once it compiles and links, or if what it replaces did neither. Returns whether
   * any was taken up.
   */
  private boolean acceptWhatFits() {
    Set<ShaderDocument> fitting = new HashSet<>();
    Set<ShaderDocument> refused = new HashSet<>();
    for (Scene scene : editor.content().scenes()) {
      Scene tried = ShaderRevision.of(scene, file -> document(file).candidate());
      for (String name : scene.objects().names()) {
        Shader shader = scene.objects().get(name).shader();
        boolean fits =
            tried.objects().get(name).shader().errors().isEmpty() || !shader.errors().isEmpty();
        shader.files().forEach(file -> (fits ? fitting : refused).add(document(file)));
      }
    }
    fitting.removeIf(
        document -> refused.contains(document) || document.candidate().equals(document.good()));
    if (!fitting.isEmpty()) {
      fitting.forEach(ShaderDocument::accept);
      publish();
    }
    return !fitting.isEmpty();
  }

  private void publish() {
    editor.reviseShaders();
    revision.set(revision.get() + 1);
  }
}
