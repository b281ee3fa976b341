package shadelab.ui.model.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import shadelab.base.Numbers;
import shadelab.glsl.lower.Watch;
import shadelab.inspect.figure.Arrangement;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.figure.View;
import shadelab.scene.Camera;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.Value;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;
import shadelab.ui.model.background.Messages;

/**
 * The view-model of the scene on the screen. Every edit goes through this class, which validates
 * the edit and keeps the undo stack. An invalid edit is refused completely, so the scene is never
 * half changed.
 */
public final class SceneEditor {
  /**
   * Small edits of the same settings are merged into one undo step if they are closer together than
   * this.
   */
  private static final long MERGE_NANOS = 800_000_000;

  private final Messages messages;
  private final UndoHistory<ViewSetup> history = new UndoHistory<>();
  private final ObjectProperty<ViewSetup> setup =
      new SimpleObjectProperty<>(
          new ViewSetup(Scene.empty(), List.of(View.PLAIN), Arrangement.SIDE_BY_SIDE));
  private final ObjectProperty<Scene> activeScene = new SimpleObjectProperty<>(Scene.empty());
  private final IntegerProperty activeView = new SimpleIntegerProperty();
  private final IntegerProperty generation = new SimpleIntegerProperty();
  private final BooleanProperty editActiveViewOnly = new SimpleBooleanProperty();
  private final BooleanProperty dragging = new SimpleBooleanProperty();
  private final BooleanProperty canUndo = new SimpleBooleanProperty();
  private final BooleanProperty canRedo = new SimpleBooleanProperty();
  private final Selection selection = new Selection();
  private ViewSetup baseline = setup.get();
  private ViewSetup beforeDrag = setup.get();
  private List<ParameterPath> mergedPaths = List.of();
  private long lastMergeNanos;
  private Optional<String> lock = Optional.empty();
  private Set<Integer> protectedViews = Set.of();
  private UnaryOperator<ShaderFile> shaderVersions = UnaryOperator.identity();

  public SceneEditor(Messages messages) {
    this.messages = messages;
  }

  public Messages messages() {
    return messages;
  }

  public Selection selection() {
    return selection;
  }

  public ReadOnlyObjectProperty<ViewSetup> setup() {
    return setup;
  }

  /** Returns the active view's scene, which the settings controls show. */
  public ReadOnlyObjectProperty<Scene> activeScene() {
    return activeScene;
  }

  public Scene scene() {
    return activeScene.get();
  }

  /** Returns the number of times that other content has been loaded. */
  public ReadOnlyIntegerProperty generation() {
    return generation;
  }

  public ReadOnlyIntegerProperty activeView() {
    return activeView;
  }

  /**
   * Returns whether edits apply only to the active view. An edit of a setting that the active view
   * already overrides always applies only to that view.
   */
  public BooleanProperty editActiveViewOnly() {
    return editActiveViewOnly;
  }

  public ReadOnlyBooleanProperty dragging() {
    return dragging;
  }

  public ReadOnlyBooleanProperty canUndo() {
    return canUndo;
  }

  public ReadOnlyBooleanProperty canRedo() {
    return canRedo;
  }

  public LabState content() {
    return new LabState(
        setup.get().scene(),
        setup.get().views(),
        selection.panels().get(),
        selection.trackedPin(),
        selection.sweep().get(),
        selection.focus().getValue());
  }

  /** Loads new content, and clears the undo stack. */
  public void load(LabState content) {
    load(content, Arrangement.SIDE_BY_SIDE);
  }

  public void load(LabState content, Arrangement arrangement) {
    history.clear();
    lock(Optional.empty());
    protectedViews = Set.of();
    selection.goal().set(Optional.empty());
    dragging.set(false);
    editActiveViewOnly.set(false);
    activeView.set(0);
    baseline =
        new ViewSetup(content.scene(), content.views(), arrangement).withShaders(shaderVersions);
    selection.load(content);
    publish(baseline);
    generation.set(generation.get() + 1);
  }

  /** Replaces the content as one undo step. Returns whether the change was allowed. */
  public boolean replace(LabState content) {
    boolean allowed =
        commit(old -> new ViewSetup(content.scene(), content.views(), Arrangement.SIDE_BY_SIDE));
    if (allowed) {
      selection.load(content);
    }
    return allowed;
  }

  /**
   * Sets the function that chooses the version of each shader's text. It is applied to every scene
   * from now on.
   */
  public void setShaderVersions(UnaryOperator<ShaderFile> versions) {
    shaderVersions = versions;
  }

  /** Applies the current versions of the shaders to the scene. This does not add an undo step. */
  public void refreshShaders() {
    baseline = baseline.withShaders(shaderVersions);
    publish(setup.get());
  }

  /**
   * Locks the editor if a reason is given, and unlocks the editor otherwise. A locked editor
   * refuses every edit. Loading other content also unlocks the editor.
   */
  public void lock(Optional<String> reason) {
    lock = reason;
    selection.lock(reason.isPresent());
  }

  /** Returns whether edits are refused. If so, this also shows the reason to the user. */
  public boolean isLocked() {
    lock.ifPresent(reason -> messages.show(Messages.Severity.NEWS, reason));
    return lock.isPresent();
  }

  /**
   * Prevents some of the loaded views from becoming active, so that they cannot be edited. These
   * views are references for comparison.
   */
  public void protect(Set<Integer> views) {
    protectedViews = views.size() < baseline.views().size() ? views : Set.of();
  }

  /** Returns whether the settings differ from the settings that were loaded. */
  public boolean isModified() {
    return !setup.get().equals(baseline);
  }

  /**
   * Returns the value that a reset restores. This is the loaded value, or the default if the loaded
   * scene has no such parameter.
   */
  public Value resetValue(ParameterPath parameterPath) {
    boolean sameView = baseline.views().size() == setup.get().views().size();
    Scene start =
        sameView
            ? baseline.views().get(activeView.get()).sceneFrom(baseline.scene())
            : baseline.scene();
    return parameterPath.existsIn(start) ? parameterPath.get(start) : parameterPath.initial();
  }

  public void activate(int view) {
    if (isProtected(view, setup.get())) {
      return;
    }
    activeView.set(Numbers.clamp(view, 0, setup.get().views().size() - 1));
    publish(setup.get());
  }

  public boolean edit(Change change) {
    return edit(List.of(change));
  }

  public boolean edit(List<Change> changes) {
    return commit(old -> edited(old, changes));
  }

  /** Sets a parameter from typed text. The text must not name a file. */
  public boolean edit(ParameterPath path, String text) {
    return commit(old -> edited(old, List.of(path.to(text))));
  }

  /**
   * Applies a small edit, such as from a key or the mouse wheel. The edit joins the previous undo
   * step if that step has just changed the same settings.
   */
  public void editMerging(List<Change> changes) {
    List<ParameterPath> paths = changes.stream().map(Change::path).toList();
    if (paths.equals(mergedPaths) && System.nanoTime() - lastMergeNanos < MERGE_NANOS) {
      editWithoutUndo(changes);
    } else if (!edit(changes)) {
      return;
    }
    mergedPaths = history.canUndo() && !history.canRedo() ? paths : List.of();
    lastMergeNanos = System.nanoTime();
  }

  /** Applies an edit without adding an undo step. Animations use this method. */
  public boolean editWithoutUndo(List<Change> changes) {
    return messages.attempt(() -> publish(edited(setup.get(), changes).checked()));
  }

  /** Starts a drag. All edits until {@link #endDrag} form one undo step. */
  public void beginDrag() {
    if (!dragging.get()) {
      beforeDrag = setup.get();
      dragging.set(true);
    }
  }

  public void endDrag() {
    if (dragging.get() && !beforeDrag.equals(setup.get())) {
      history.record(beforeDrag);
    }
    dragging.set(false);
    publish(setup.get());
  }

  public void undo() {
    endDrag();
    mergedPaths = List.of();
    publish(history.undo(setup.get()));
  }

  public void redo() {
    endDrag();
    mergedPaths = List.of();
    publish(history.redo(setup.get()));
  }

  /**
   * Returns the changes that give the scene's camera the position and the target of another camera.
   */
  public List<Change> cameraAt(Camera camera) {
    return List.of(
        new Change(ParameterId.CAMERA_POSITION.path(), camera.position()),
        new Change(ParameterId.CAMERA_TARGET.path(), camera.target()));
  }

  /** Changes the setup as one undo step. Returns whether the change was allowed. */
  boolean commit(UnaryOperator<ViewSetup> change) {
    return !isLocked()
        && messages.attemptEdit(
            () -> {
              ViewSetup next = change.apply(setup.get()).checked();
              if (!dragging.get() && !next.equals(setup.get())) {
                history.record(setup.get());
              }
              mergedPaths = List.of();
              publish(next);
            });
  }

  /**
   * Applies each change either to the active view's overrides or to the scene that all views share.
   */
  private ViewSetup edited(ViewSetup start, List<Change> changes) {
    ViewSetup next = start;
    for (Change change : changes) {
      if (change.path().is(ParameterId.SHOW_VARIABLE)) {
        next = next.with(next.views().stream().map(SceneEditor::withoutComparedValue).toList());
      }
      View view = next.views().get(activeView.get());
      boolean linked = change.path().isIn(Camera.class) || next.views().size() == 1;
      boolean viewOnly =
          view.overrides(change.path())
              || (editActiveViewOnly.get() && !linked)
              || !change.path().existsIn(next.scene());
      next =
          viewOnly
              ? next.with(activeView.get(), view.with(change))
              : next.with(change.applyTo(next.scene()));
    }
    return next;
  }

  /**
   * A view may show one expression of its shader, to compare it with a variable of another view.
   * That ends when another variable is chosen.
   */
  private static View withoutComparedValue(View view) {
    return new View(
        view.label(),
        view.changes().stream()
            .filter(
                change ->
                    !change.path().is(ParameterId.SHOW_VARIABLE)
                        || Watch.parse(change.value().text()).column() == 0)
            .toList(),
        view.panel());
  }

  private boolean isProtected(int view, ViewSetup in) {
    return protectedViews.contains(view) && in.views().size() == baseline.views().size();
  }

  private void publish(ViewSetup given) {
    ViewSetup next = given.withShaders(shaderVersions);
    int wanted = Math.min(activeView.get(), next.views().size() - 1);
    // An undo or a reset can bring a protected view back, and that view must not become active.
    int view =
        isProtected(wanted, next)
            ? IntStream.range(0, next.views().size())
                .filter(other -> !isProtected(other, next))
                .findFirst()
                .orElse(wanted)
            : wanted;
    Scene scene = next.views().get(view).sceneFrom(next.scene());
    if (view != activeView.get() || !next.equals(setup.get())) {
      selection.frozenFraming().set(Optional.empty());
    }
    activeView.set(view);
    setup.set(next);
    activeScene.set(scene);
    canUndo.set(history.canUndo());
    canRedo.set(history.canRedo());
  }
}
