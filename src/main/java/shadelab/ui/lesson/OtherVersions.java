package shadelab.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import shadelab.lesson.progress.LessonTask;
import shadelab.ui.control.AccidentGuard;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.lesson.LessonPlayer;

/**
 * Lists the other versions of the student's work on one task. The list is hidden while it is empty.
 */
final class OtherVersions extends VBox {
  private final LessonPlayer player;
  private final LessonTask task;
  private final Function<String, Node> preview;
  private final BooleanProperty expanded = new SimpleBooleanProperty();
  private List<String> listed = List.of();
  private boolean usable = true;

  /**
   * Creates the list.
   *
   * @param preview creates a node that shows a version's text
   */
  OtherVersions(LessonPlayer player, LessonTask task, Function<String, Node> preview) {
    this.player = player;
    this.task = task;
    this.preview = preview;
    setId("versions:" + task.slot());
    Widgets.setShown(this, false);
    expanded.addListener(
        (unused, wasOpen, isOpen) -> {
          if (isOpen) {
            ScrollRequest.sendFor(this);
          }
        });
  }

  /** Updates the list. {@code canUse} is false for a question that accepts no more answers. */
  void refresh(boolean canUse) {
    List<String> versions = player.work().get().drafts().otherVersionsOf(task);
    if (!versions.equals(listed) || canUse != usable) {
      listed = versions;
      usable = canUse;
      Widgets.setShown(this, !versions.isEmpty());
      getChildren()
          .setAll(
              Widgets.collapsible(
                  "Other versions (" + versions.size() + ")", expanded, this::list));
    }
  }

  private Node list() {
    VBox list =
        Widgets.styled(
            new VBox(
                Widgets.paragraph(
                    "Shadelab kept these versions of your work when they were replaced, in this"
                        + " window or in another window. They are not graded.",
                    "faint")),
            "versions");
    for (int i = listed.size() - 1; i >= 0; i--) {
      String text = listed.get(i);
      Button use =
          Widgets.withTooltip(
              Widgets.button("Use this version", () -> player.useVersion(task, text), Styles.SMALL),
              "Use this version. Your current version is then kept in this list.");
      Widgets.setShown(use, usable);
      Button delete =
          Widgets.button(
              "Delete", () -> player.deleteVersion(task, text), Styles.SMALL, Styles.FLAT);
      list.getChildren()
          .add(
              Widgets.styled(
                  new VBox(
                      preview.apply(text),
                      Widgets.row(AccidentGuard.protect(use), AccidentGuard.protect(delete))),
                  "version"));
    }
    return list;
  }
}
