package shadelab.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import shadelab.format.file.Bundled;
import shadelab.format.file.Disk;
import shadelab.format.file.FileFinder;
import shadelab.format.model.ModelFiles;
import shadelab.support.Words;
import shadelab.ui.control.Widgets;
import shadelab.ui.lesson.GlossaryView;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.Comparisons;
import shadelab.ui.model.editing.SceneActions;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.ui.model.preferences.Preferences;

/** The menu bar. The sheet of shortcuts is made from it, so the two always agree. */
final class Menus {
  private static final double ZOOM_STEP = 0.1;
  private static final List<List<String>> OTHER_KEYS =
      List.of(
          List.of("Page Down, Page Up", "Next and previous step"),
          List.of("Esc", "Close the message, panel, pin or presenter mode"),
          List.of("Tab", "Move between controls"),
          List.of("Arrows", "In a view: orbit, or nudge the pin"),
          List.of("Alt+Arrows", "In a view: orbit, even with a pin"),
          List.of("Shift+Arrows", "In a view: pan, or nudge the pin by 10"),
          List.of("+  −", "In a view: zoom"),
          List.of("Enter", "In a view: pin the centre pixel"),
          List.of("W A S D", "In a view: swing the light round"),
          List.of("Q  E", "In a view: light nearer, farther"),
          List.of("L", "In a view: choose the next light"),
          List.of("1 … 9", "In a view: go to another view"),
          List.of("F8, F7", "Step a shader on, or back; Shift skips calls"),
          List.of("Ctrl+Space", "In code: complete the name"),
          List.of("Ctrl+/", "In code: comment lines out, or in"),
          List.of("Menu key", "On a setting: explain, animate or plot it"));
  private final AppModel app;
  private final SceneEditor editor;
  private final Preferences preferences;
  private final Dialogs dialogs;
  private final MenuBar bar;

  Menus(
      AppModel app,
      Dialogs dialogs,
      FileActions files,
      LessonActions lessons,
      Workspace workspace) {
    this.app = app;
    this.dialogs = dialogs;
    editor = app.editor();
    preferences = app.preferences();

    bar =
        new MenuBar(
            file(files),
            menu(
                "_Edit",
                item("Undo", "Shortcut+Z", editor::undo),
                item("Redo", "Shortcut+Shift+Z", editor::redo),
                new SeparatorMenuItem(),
                item("Find a setting…", "Shortcut+F", workspace::findSetting),
                new SeparatorMenuItem(),
                item("Copy the picture", "Shortcut+Alt+C", files::copyPicture),
                item("Copy state", "Shortcut+Shift+C", files::copyState),
                item("Paste state", "Shortcut+Shift+V", files::pasteState)),
            view(workspace),
            lessons(lessons, workspace),
            menu(
                "_Help",
                item("Keyboard shortcuts", "F1", this::showShortcuts),
                item("Glossary", "", () -> dialogs.view("Glossary", new GlossaryView(app))),
                item("About Shadelab", "", dialogs::about)));
  }

  MenuBar bar() {
    return bar;
  }

  private Menu file(FileActions files) {
    Menu recent = menu("Open recent");
    Widgets.follow(
        () -> {
          recent
              .getItems()
              .setAll(
                  preferences.recent().get().stream()
                      .map(
                          name ->
                              Widgets.item(
                                  name,
                                  () ->
                                      editor
                                          .messages()
                                          .attempt(() -> files.open(FileFinder.typed(name)))))
                      .toList());
          recent.setDisable(recent.getItems().isEmpty());
        },
        preferences.recent());
    Menu bundled = menu("Open a bundled model");
    Disk.list(Bundled.path("models")).stream()
        .filter(ModelFiles::isModel)
        .forEach(
            model ->
                bundled
                    .getItems()
                    .add(
                        Widgets.item(
                            Words.capitalize(Disk.stem(model).replace('-', ' ')),
                            () -> files.open(model))));
    Menu drafts = menu("Unsaved shaders");

    Menu menu =
        menu(
            "_File",
            item("Open…", "Shortcut+O", files::choose),
            recent,
            bundled,
            drafts,
            new SeparatorMenuItem(),
            item("Save the scene", "Shortcut+S", () -> files.saveScene(false)),
            item("Save the scene as…", "Shortcut+Shift+S", () -> files.saveScene(true)),
            item("Save the picture…", "Shortcut+P", files::savePicture),
            new SeparatorMenuItem(),
            item("Quit", "Shortcut+Q", files::quit));
    menu.setOnShowing(
        event -> {
          drafts.getItems().setAll(files.shaderFiles().drafts());
          drafts.setVisible(!drafts.getItems().isEmpty());
        });
    return menu;
  }

  private Menu view(Workspace workspace) {
    DoubleConsumer zoom =
        step ->
            preferences.set(
                Preferences.Length.ZOOM,
                step == 0 ? 1 : preferences.length(Preferences.Length.ZOOM).get() + step);
    return menu(
        "_View",
        item("Go to the picture", "F6", workspace::focusView),
        item("Frame the scene", "Shortcut+Shift+F", new SceneActions(editor)::frame),
        item("Compare, or one view", "Shortcut+G", new Comparisons(editor)::toggle),
        item("Play or pause", "Shortcut+K", workspace::togglePlaying),
        new SeparatorMenuItem(),
        item("Show the code", "Shift+F4", workspace::showCode),
        check("Shader editor", "F4", app.shaders().editing()),
        check("Settings pane", "F9", workspace.settingsShown()),
        check("Dark theme", "Shortcut+T", preferences.dark()),
        check("Presenter mode", "F5", preferences.presenting()),
        new SeparatorMenuItem(),
        item("Larger text", "Shortcut+'='", () -> zoom.accept(ZOOM_STEP)),
        item("Smaller text", "Shortcut+'-'", () -> zoom.accept(-ZOOM_STEP)),
        item("Usual text", "Shortcut+0", () -> zoom.accept(0)));
  }

  private Menu lessons(LessonActions lessons, Workspace workspace) {
    LessonPlayer player = app.player();
    List<MenuItem> playing =
        List.of(
            item("Back to this step's settings", "Shortcut+R", player::returnToStep),
            item("Start the lesson again", "", player::startAgain),
            item("Use my own model…", "", lessons::useOwnModel),
            item("Use the lesson's model", "", () -> player.use(Optional.empty())),
            check("Show more than the step does", "", editor.selection().everything()),
            item("Leave the lesson", "", app.opener()::leaveLesson));
    List<MenuItem> writing =
        List.of(
            item("Add this as a step…", "Shortcut+Shift+A", lessons::addStep),
            item("Save a handout…", "", () -> lessons.saveHandout(false)),
            item("Save a handout with answers…", "", () -> lessons.saveHandout(true)));
    Widgets.follow(
        () ->
            Stream.concat(playing.stream(), writing.stream())
                .forEach(item -> item.setDisable(player.position().get().isEmpty())),
        player.position());
    Menu menu =
        menu(
            "_Lessons",
            item(
                "All lessons",
                "Shortcut+L",
                () -> app.courses().browsing().set(!app.courses().browsing().get())),
            item("Open a course folder…", "", lessons::openCourse),
            item(
                "Export my work…",
                "Shortcut+E",
                () -> {
                  workspace.saveDrafts();
                  lessons.handIn();
                }),
            new SeparatorMenuItem());
    menu.getItems().addAll(playing);
    menu.getItems()
        .addAll(new SeparatorMenuItem(), item("New lesson…", "Shortcut+N", lessons::create));
    menu.getItems().addAll(writing);
    menu.getItems()
        .add(
            menu(
                "Grade hand-ins",
                item("A zip from Moodle or Canvas…", "", lessons::gradeZip),
                item("A folder…", "", lessons::gradeFolder)));
    return menu;
  }

  private void showShortcuts() {
    dialogs.shortcuts(
        Stream.concat(
                bar.getMenus().stream()
                    .flatMap(menu -> menu.getItems().stream())
                    .filter(item -> item.getAccelerator() != null)
                    .map(
                        item ->
                            List.of(
                                item.getAccelerator().getDisplayText(),
                                item.getText().replace("…", ""))),
                OTHER_KEYS.stream())
            .toList());
  }

  private static Menu menu(String title, MenuItem... items) {
    return new Menu(title, null, items);
  }

  private static MenuItem item(String text, String keys, Runnable action) {
    return keyed(Widgets.item(text, action), keys);
  }

  private static MenuItem check(String text, String keys, BooleanProperty state) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.selectedProperty().bindBidirectional(state);
    return keyed(item, keys);
  }

  private static MenuItem keyed(MenuItem item, String keys) {
    item.setAccelerator(keys.isEmpty() ? null : KeyCombination.keyCombination(keys));
    return item;
  }
}
