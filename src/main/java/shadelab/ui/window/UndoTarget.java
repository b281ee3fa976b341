package shadelab.ui.window;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import shadelab.ui.model.editing.SceneEditor;

/**
 * Decides what Undo and Redo act on. They act on the code if the code editor had the keyboard focus
 * last, and on the scene otherwise.
 */
final class UndoTarget {
  private final SceneEditor editor;
  private final ObjectProperty<Optional<CodeArea>> code =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty canUndo = new SimpleBooleanProperty();
  private final BooleanProperty canRedo = new SimpleBooleanProperty();

  UndoTarget(SceneEditor editor, Scene window) {
    this.editor = editor;
    window.focusOwnerProperty().addListener((unused, old, now) -> follow(now));
    canUndo.bind(
        code.flatMap(
            open ->
                open.<ObservableValue<Boolean>>map(CodeArea::undoAvailableProperty)
                    .orElse(editor.canUndo())));
    canRedo.bind(
        code.flatMap(
            open ->
                open.<ObservableValue<Boolean>>map(CodeArea::redoAvailableProperty)
                    .orElse(editor.canRedo())));
  }

  BooleanProperty canUndo() {
    return canUndo;
  }

  BooleanProperty canRedo() {
    return canRedo;
  }

  void undo() {
    code.get().ifPresentOrElse(CodeArea::undo, editor::undo);
    code.get().ifPresent(UndoTarget::showCaret);
  }

  void redo() {
    code.get().ifPresentOrElse(CodeArea::redo, editor::redo);
    code.get().ifPresent(UndoTarget::showCaret);
  }

  private static void showCaret(CodeArea area) {
    area.requestFocus();
    area.requestFollowCaret();
  }

  /** The menu bar holds the Undo commands, so moving the focus there does not change the target. */
  private void follow(@Nullable Node focused) {
    boolean isInMenuBar =
        Stream.iterate(focused, Objects::nonNull, Node::getParent)
            .anyMatch(MenuBar.class::isInstance);
    if (!isInMenuBar) {
      code.set(focused instanceof CodeArea area ? Optional.of(area) : Optional.empty());
    }
  }
}
