package shadelab.ui.window;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import shadelab.base.OperatingSystem;
import shadelab.base.Words;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.file.FileFinder;
import shadelab.io.model.ModelFiles;
import shadelab.ui.code.CodePane;
import shadelab.ui.control.Shortcut;
import shadelab.ui.control.Widgets;
import shadelab.ui.lesson.GlossaryView;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.Comparisons;
import shadelab.ui.model.editing.SceneActions;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.ui.model.preferences.Preferences;

/**
 * The menu bar. The list of keyboard shortcuts is generated from the menus, so the two always
 * agree.
 */
final class Menus {
  private static final double ZOOM_STEP = 0.1;
  private static final boolean IS_MAC = OperatingSystem.current() == OperatingSystem.MAC;
  private static final List<List<String>> OTHER_KEYS =
      List.of(
          List.of(
              IS_MAC ? "fn+Down, fn+Up" : "Page Down, Page Up",
              "Go to the next or the previous step"),
          List.of("Esc", "Close a message or panel, unpin, or stop presenting"),
          List.of("Tab", "Move between controls"),
          List.of("Arrows", "In a view: orbit, or move the pinned point"),
          List.of(
              IS_MAC ? "Option+Arrows" : "Alt+Arrows",
              "In a view: orbit, even if a point is pinned"),
          List.of("Shift+Arrows", "In a view: pan, or move the pinned point 10 pixels"),
          List.of("+  −", "In a view: zoom"),
          List.of("Enter", "In a view: pin the centre pixel"),
          List.of("W A S D", "In a view: move the light around the scene"),
          List.of("Q  E", "In a view: move the light nearer or farther"),
          List.of("L", "In a view: select the next light"),
          List.of("1 … 9", "In a view: go to another view"),
          List.of(
              Shortcut.STEP.text() + ", " + Shortcut.STEP_BACK.text(),
              "Step forward or back in a shader (Shift skips calls)"),
          List.of(Shortcut.FIND.text(), "In code: find text (F3 goes to the next match)"),
          List.of(Shortcut.COMPLETE.text(), "In code: complete the name"),
          List.of(Shortcut.COMMENT.text(), "In code: comment or uncomment lines"),
          List.of(
              IS_MAC ? "Control-click" : "Menu key", "On a setting: explain, animate or plot it"));

  private final AppModel app;
  private final SceneEditor editor;
  private final Preferences preferences;
  private final Dialogs dialogs;
  private final Map<Shortcut, Runnable> actions = new EnumMap<>(Shortcut.class);
  private final MenuBar bar;

  Menus(
      AppModel app,
      Dialogs dialogs,
      FileActions files,
      LessonActions lessons,
      Workspace workspace,
      UndoTarget history,
      Runnable quit) {
    this.app = app;
    this.dialogs = dialogs;
    editor = app.editor();
    preferences = app.preferences();
    MenuItem undo = item("Undo", Shortcut.UNDO, history::undo);
    MenuItem redo = item("Redo", Shortcut.REDO, history::redo);
    undo.disableProperty().bind(history.canUndo().not());
    redo.disableProperty().bind(history.canRedo().not());
    MenuItem find =
        Widgets.item("Find in the code…", () -> workspace.code().ifPresent(CodePane::find));
    find.disableProperty().bind(app.shaders().editing().not());
    bar =
        new MenuBar(
            file(files, quit),
            menu(
                "_Edit",
                undo,
                redo,
                new SeparatorMenuItem(),
                item("Find a setting…", Shortcut.FIND, workspace::findSetting),
                find,
                new SeparatorMenuItem(),
                item("Copy the picture", Shortcut.COPY_PICTURE, files::copyPicture),
                item("Copy state", Shortcut.COPY_STATE, files::copyState),
                item("Paste state", Shortcut.PASTE_STATE, files::pasteState)),
            view(workspace),
            lessons(lessons),
            menu(
                "_Help",
                item("Keyboard shortcuts", Shortcut.KEYS, this::showShortcuts),
                Widgets.item("Glossary", () -> dialogs.view("Glossary", new GlossaryView(app))),
                Widgets.item("About Shadelab", dialogs::about)));
  }

  MenuBar bar() {
    return bar;
  }

  /**
   * Runs the action whose shortcut matches a key. The menu items' accelerators are only for
   * display, because an accelerator supports only one key combination on one keyboard layout.
   */
  void handleKey(KeyEvent event) {
    actions.forEach(
        (keys, action) -> {
          if (!event.isConsumed() && keys.matches(event)) {
            event.consume();
            action.run();
          }
        });
  }

  private Menu file(FileActions files, Runnable quit) {
    Menu recent = menu("Open recent");
    Widgets.observe(
        () -> {
          recent
              .getItems()
              .setAll(
                  preferences.recent().get().stream()
                      .map(
                          name ->
                              Widgets.item(
                                  name, () -> files.open(() -> FileFinder.fromCommandLine(name))))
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
            item("Open…", Shortcut.OPEN, files::choose),
            recent,
            bundled,
            drafts,
            new SeparatorMenuItem(),
            item("Save the scene", Shortcut.SAVE, () -> files.saveScene(false)),
            item("Save the scene as…", Shortcut.SAVE_AS, () -> files.saveScene(true)),
            item("Save the picture…", Shortcut.SAVE_PICTURE, files::savePicture),
            new SeparatorMenuItem(),
            item("Quit", Shortcut.QUIT, quit));
    Widgets.observe(
        () -> {
          drafts.getItems().setAll(files.shaderFiles().drafts());
          drafts.setVisible(!drafts.getItems().isEmpty());
        },
        app.shaders().drafts().listed());
    menu.setOnShowing(event -> app.shaders().drafts().refresh());

    return menu;
  }

  private Menu view(Workspace workspace) {
    DoubleConsumer zoom =
        step ->
            preferences.set(
                Preferences.NumericPreference.ZOOM,
                step == 0
                    ? 1
                    : preferences.number(Preferences.NumericPreference.ZOOM).get() + step);
    return menu(
        "_View",
        item("Move the focus to the picture", Shortcut.PICTURE, workspace::focusView),
        item("Fit the scene in the view", Shortcut.FRAME, new SceneActions(editor)::frame),
        item("Start or stop comparing views", Shortcut.COMPARE, new Comparisons(editor)::toggle),
        item("Play or pause the animation", Shortcut.PLAY, workspace::togglePlaying),
        new SeparatorMenuItem(),
        item("Show the code", Shortcut.SHOW_CODE, workspace::showCode),
        check("Shader editor", Shortcut.EDITOR, app.shaders().editing()),
        check("Settings pane", Shortcut.SETTINGS, workspace.settingsShown()),
        check("Smooth edges when nothing moves", preferences.smoothEdges()),
        check("Dark theme", Shortcut.THEME, preferences.dark()),
        check("Presenter mode", Shortcut.PRESENT, preferences.presenting()),
        new SeparatorMenuItem(),
        item("Larger text", Shortcut.LARGER, () -> zoom.accept(ZOOM_STEP)),
        item("Smaller text", Shortcut.SMALLER, () -> zoom.accept(-ZOOM_STEP)),
        item("Normal text size", Shortcut.USUAL_SIZE, () -> zoom.accept(0)));
  }

  private Menu lessons(LessonActions lessons) {
    LessonPlayer player = app.player();
    List<MenuItem> playing =
        List.of(
            item("Reset this step's settings", Shortcut.RETURN_TO_STEP, player::returnToStep),
            Widgets.item("Start the lesson again", player::startAgain),
            Widgets.item("Use my own model…", lessons::useOwnModel),
            Widgets.item("Use the lesson's model", () -> player.useModel(Optional.empty())),
            check("Show details that this step hides", editor.selection().showEverything()),
            Widgets.item("Leave the lesson", app.opener()::leaveLesson));
    List<MenuItem> writing =
        List.of(
            item("Add this scene as a step…", Shortcut.ADD_STEP, lessons::addStep),
            Widgets.item("Save a handout…", () -> lessons.saveHandout(false)),
            Widgets.item("Save a handout with answers…", () -> lessons.saveHandout(true)));
    Widgets.observe(
        () ->
            Stream.concat(playing.stream(), writing.stream())
                .forEach(item -> item.setDisable(player.position().get().isEmpty())),
        player.position());
    Menu menu =
        menu(
            "_Lessons",
            item(
                "All lessons",
                Shortcut.LESSONS,
                () -> app.courses().browsing().set(!app.courses().browsing().get())),
            Widgets.item("Open a course folder…", lessons::openCourse),
            item("Export my work…", Shortcut.HAND_IN, lessons::handIn),
            new SeparatorMenuItem());
    menu.getItems().addAll(playing);
    menu.getItems()
        .addAll(new SeparatorMenuItem(), item("New lesson…", Shortcut.NEW_LESSON, lessons::create));
    menu.getItems().addAll(writing);
    menu.getItems()
        .add(
            menu(
                "Grade hand-ins",
                Widgets.item("A zip from Moodle or Canvas…", lessons::gradeZip),
                Widgets.item("A folder…", lessons::gradeFolder)));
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

  private MenuItem item(String text, Shortcut keys, Runnable action) {
    MenuItem item = Widgets.item(text, action);
    return withShortcut(item, keys, item::fire);
  }

  private MenuItem check(String text, Shortcut keys, BooleanProperty state) {
    return withShortcut(check(text, state), keys, () -> state.set(!state.get()));
  }

  private static MenuItem check(String text, BooleanProperty state) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.selectedProperty().bindBidirectional(state);
    return item;
  }

  private MenuItem withShortcut(MenuItem item, Shortcut keys, Runnable action) {
    item.setAccelerator(keys.keys());
    actions.put(
        keys,
        () -> {
          if (!item.isDisable()) {
            action.run();
          }
        });
    return item;
  }
}
