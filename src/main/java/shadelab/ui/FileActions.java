package shadelab.ui;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Stage;
import shadelab.format.file.Disk;
import shadelab.format.image.Images;
import shadelab.format.scene.SceneFiles;
import shadelab.format.scene.StateText;
import shadelab.lesson.export.AnimationExport;
import shadelab.lesson.file.Course;
import shadelab.lesson.file.LessonReader;
import shadelab.panel.Panel;
import shadelab.panel.canvas.PanelStyle;
import shadelab.raster.Picture;
import shadelab.scene.Scene;
import shadelab.ui.control.Choosers;
import shadelab.ui.control.PictureView;
import shadelab.ui.model.Desk;
import shadelab.ui.model.Messages;
import shadelab.ui.model.Setup;
import shadelab.view.FigureRenderer;
import shadelab.view.LabState;
import shadelab.view.View;

/** Opening and saving scenes, pictures and animations, and the clipboard. */
record FileActions(Stage stage, Desk desk, Dialogs dialogs) {
  private static final int GIF_WIDTH = 720;

  void choose() {
    Choosers.open(stage, "Open", Choosers.Kind.ANYTHING).ifPresent(this::open);
  }

  /** A lesson only sets the user's scene aside, so nothing need be asked. */
  void open(Path path) {
    if (Course.isCourse(path) || LessonReader.isLesson(path) || mayDiscard()) {
      desk.open(path);
    }
  }

  void quit() {
    if (mayDiscard()) {
      stage.close();
    }
  }

  boolean mayDiscard() {
    return !desk.hasUnsavedChanges()
        || switch (dialogs.askUnsaved()) {
          case SAVE -> saveOwn(false);
          case DISCARD -> true;
          case CANCEL -> false;
        };
  }

  /** In a lesson, this saves a copy of the active view's scene. */
  void saveScene(boolean ask) {
    Scene shown = desk.lab().scene();
    if (desk.player().position().get().isEmpty()) {
      saveOwn(ask);
    } else {
      Choosers.save(stage, "Save the scene", Choosers.Kind.SCENE, stem())
          .ifPresent(path -> desk.export(path, () -> SceneFiles.save(shown, path)));
    }
  }

  void savePicture() {
    Supplier<Picture> picture = picture();
    Choosers.save(stage, "Save the picture", Choosers.Kind.PNG, stem())
        .ifPresent(path -> desk.export(path, () -> Images.writePng(path, picture.get())));
  }

  void copyPicture() {
    desk.files()
        .run(
            picture(),
            drawn ->
                copy(
                    DataFormat.IMAGE,
                    PictureView.image(drawn.width(), drawn.height(), drawn.pixels()),
                    "The picture is on the clipboard."),
            messages()::report);
  }

  void saveAnimation() {
    LabState content = desk.lab().content();
    double aspect = (double) width() / height();
    int height = (int) (GIF_WIDTH / Math.max(1, aspect) * (content.panels().isEmpty() ? 1 : 1.4));
    desk.lab()
        .focus()
        .animation()
        .get()
        .ifPresent(
            animation ->
                Choosers.save(stage, "Save the animation", Choosers.Kind.GIF, stem())
                    .ifPresent(
                        path ->
                            desk.export(
                                path,
                                () ->
                                    AnimationExport.write(
                                        path, content, animation, GIF_WIDTH, height))));
  }

  void copyState() {
    copy(
        DataFormat.PLAIN_TEXT,
        StateText.write(desk.lab().content()),
        "Copied. Edit ▸ Paste state gives anyone this very view.");
  }

  void pasteState() {
    String text = requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    List<Scene> open =
        Stream.concat(desk.lab().content().scenes().stream(), Stream.of(desk.ownScene())).toList();
    desk.files()
        .run(
            () -> StateText.read(text, open),
            content -> {
              desk.player().reveal();
              desk.lab().replace(content);
            },
            messages()::report);
  }

  private boolean saveOwn(boolean ask) {
    return desk.ownFile()
        .filter(unused -> !ask)
        .or(
            () ->
                Choosers.save(
                    stage,
                    "Save the scene",
                    Choosers.Kind.SCENE,
                    desk.file().get().map(Disk::stem).orElse("scene")))
        .map(desk::save)
        .orElse(false);
  }

  /** The views, or the enlarged panel under them, drawn again at full quality. */
  private Supplier<Picture> picture() {
    LabState shown = desk.lab().content();
    List<Panel> panels =
        desk.lab().setup().get().arrangement() == Setup.Arrangement.DIFFERENCE
            ? List.of(Panel.DIFFERENCE)
            : desk.lab().focus().enlarged().get().stream().toList();
    LabState content =
        new LabState(
            shown.scene(),
            shown.views(),
            panels,
            shown.pin().filter(unused -> !panels.isEmpty()),
            shown.sweep());
    int width = width();
    int height = panels.isEmpty() ? height() : Math.max(height(), width);
    PanelStyle panelStyle = desk.preferences().panelStyle().getValue();
    return () -> new FigureRenderer().draw(content, width, height, panelStyle);
  }

  private int width() {
    return desk.projector().width() * View.columns(desk.lab().setup().get().views().size());
  }

  private int height() {
    return desk.projector().height() * View.rows(desk.lab().setup().get().views().size());
  }

  private String stem() {
    return desk.player()
        .position()
        .get()
        .map(at -> at.lesson().id() + "-" + (at.index() + 1))
        .or(() -> desk.file().get().map(Disk::stem))
        .orElse("scene");
  }

  private void copy(DataFormat format, Object value, String news) {
    Clipboard.getSystemClipboard().setContent(Map.of(format, value));
    messages().say(Messages.Kind.NEWS, news);
  }

  private Messages messages() {
    return desk.lab().messages();
  }
}
