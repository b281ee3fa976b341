package shadelab.ui.window;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.event.EventDispatcher;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import shadelab.io.file.Bundled;
import shadelab.render.programmable.debug.ShownVariable;
import shadelab.scene.parameter.ParameterId;
import shadelab.ui.code.CodePane;
import shadelab.ui.control.Shortcut;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.ui.model.preferences.Preferences;

/**
 * The main window. It assembles the panes, and handles the global keys, the title and the closing
 * of the window.
 */
public final class LabWindow {
  private static final Duration MAX_EMPTY_TIME = Duration.seconds(2);

  /**
   * The delay between the first picture and the creation of the settings controls. JavaFX paints on
   * another thread, but it needs the JavaFX application thread to be free to display the result.
   */
  private static final Duration FIRST_PAINT = Duration.millis(200);

  private final Stage stage;
  private final AppModel app;
  private final Preferences preferences;
  private final Workspace workspace;
  private final FileActions files;

  private final BorderPane root;
  private final TopBar top;
  private final LabStatusBar status;
  private final Menus menus;
  private final QuitHandler quitHandler;
  private final SaveWarningBar saveWarning;

  /** Shows a window. Its panes are added when the first file has opened, or after two seconds. */
  public static LabWindow show(Stage stage, AppModel app) {
    LabWindow window = new LabWindow(stage, app);
    window.installHandlers();
    return window;
  }

  /**
   * Starts background work that speeds up the first click on a pixel and the first opening of the
   * lesson browser.
   */
  void warmUp() {
    WarmUp.start(app, workspace.side()::prepareInspector);
  }

  private LabWindow(Stage stage, AppModel app) {
    this.stage = stage;
    this.app = app;
    preferences = app.preferences();
    root = new WindowFrame(stage, preferences).root();
    Dialogs dialogs = new Dialogs(stage, preferences);
    files = new FileActions(stage, app, dialogs);
    LessonActions lessons = new LessonActions(stage, app, dialogs);
    workspace = new Workspace(app, files, lessons);
    quitHandler = new QuitHandler(stage, app, dialogs, files, lessons::handIn);
    saveWarning = new SaveWarningBar(app, lessons::handIn);
    UndoTarget history = new UndoTarget(app.editor(), stage.getScene());
    menus = new Menus(app, dialogs, files, lessons, workspace, history, quitHandler::quit);
    top = new TopBar(app, menus.bar(), history, workspace.settingsShown());
    status = new LabStatusBar(app);
  }

  private void installHandlers() {
    javafx.scene.Scene scene = stage.getScene();
    app.scheduler()
        .setLayoutCallback(
            () -> {
              addPanes();
              root.applyCss();
              root.layout();
            });
    scene.addEventFilter(KeyEvent.KEY_PRESSED, this::handlePageKey);
    scene.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            handleEscape();
          }
          workspace.code().ifPresent(code -> code.step(event));
          menus.handleKey(event);
        });
    // On Windows, JavaFX treats AltGr as Alt, so the next F or E that is typed could open a menu.
    // AltGr events therefore bypass the scene's handlers.
    EventDispatcher sceneDispatcher = scene.getEventDispatcher();
    scene.setEventDispatcher(
        (event, tail) ->
            event instanceof KeyEvent key && Shortcut.isAltGr(key)
                ? tail.dispatchEvent(event)
                : sceneDispatcher.dispatchEvent(event, tail));
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          // A dialog must not open before the operating system has finished the drop.
          List<Path> dropped = event.getDragboard().getFiles().stream().map(File::toPath).toList();
          Platform.runLater(() -> files.drop(dropped));
          event.setDropCompleted(true);
        });
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quitHandler.quit();
        });
    stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> app.close());
    bindTitle();
    // If the panes were added earlier, they would be styled and laid out twice. The settings
    // controls would also delay the first picture.
    app.scheduler().afterFirstPicture(() -> after(FIRST_PAINT, workspace.side()::addControls));
    // If a large file is still loading, the panes are added anyway, so that its progress is
    // visible.
    after(
        MAX_EMPTY_TIME,
        () -> {
          addPanes();
          workspace.side().addControls();
        });
  }

  private static void after(Duration delay, Runnable task) {
    PauseTransition wait = new PauseTransition(delay);
    wait.setOnFinished(event -> task.run());
    wait.play();
  }

  private void addPanes() {
    if (root.getTop() == null) {
      VBox bars = new VBox(top);
      Widgets.addOnceVisible(saveWarning, bars, 1);
      root.setTop(bars);
      root.setCenter(workspace);
      root.setBottom(status);
      workspace.focusView();
    }
  }

  private void bindTitle() {
    Widgets.observe(
        () ->
            stage.setTitle(
                app.player()
                        .position()
                        .get()
                        .map(at -> at.lesson().title())
                        .or(
                            () ->
                                app.document()
                                    .file()
                                    .get()
                                    .filter(file -> !Bundled.contains(file))
                                    .map(
                                        file ->
                                            file.getFileName()
                                                + (app.document().hasUnsavedChanges() ? " *" : "")))
                        .map(name -> name + " – ")
                        .orElse("")
                    + "Shadelab"),
        app.document().file(),
        app.player().position(),
        app.editor().setup(),
        app.shaders().revision(),
        app.editor().messages().current());
  }

  /**
   * Handles Page Up and Page Down, which a presenter's remote control sends. They change the step
   * wherever the focus is, except in the shader editor outside presenter mode. In presenter mode,
   * the first Page Down reveals the outcome of a prediction.
   */
  private void handlePageKey(KeyEvent event) {
    LessonPlayer player = app.player();
    if ((event.getCode() != KeyCode.PAGE_DOWN && event.getCode() != KeyCode.PAGE_UP)
        || (workspace.code().filter(CodePane::isFocusWithin).isPresent()
            && !preferences.presenting().get())
        || player.position().get().isEmpty()
        || app.courses().browsing().get()) {
      return;
    }
    if (event.getCode() == KeyCode.PAGE_DOWN
        && player.awaitingPrediction().get()
        && preferences.presenting().get()) {
      player.reveal();
    } else {
      player.move(event.getCode() == KeyCode.PAGE_DOWN ? 1 : -1);
    }
    event.consume();
  }

  /**
   * Handles Escape, which closes only the topmost thing: a message, the lesson browser, an enlarged
   * panel, a shown variable, the pin or presenter mode.
   */
  private void handleEscape() {
    Selection selection = app.editor().selection();
    if (app.editor()
        .messages()
        .current()
        .get()
        .filter(message -> message.severity() != Messages.Severity.NEWS)
        .isPresent()) {
      app.editor().messages().clear();
    } else if (app.courses().browsing().get()) {
      app.courses().browsing().set(false);
    } else if (selection.enlarged().get().isPresent()) {
      selection.enlarged().set(Optional.empty());
    } else if (ShownVariable.in(app.editor().scene()).isPresent()) {
      app.editor().edit(ParameterId.SHOW_VARIABLE.path(), ShownVariable.NONE);
    } else if (selection.pin().get().isPresent()) {
      selection.pin(Optional.empty());
    } else {
      preferences.presenting().set(false);
    }
  }
}
