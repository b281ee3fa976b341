package shadelab.ui;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import shadelab.format.file.Bundled;
import shadelab.shader.ShownVariable;
import shadelab.ui.code.CodePane;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.ui.model.preferences.Preferences;

/** Puts the panes together in a window, and looks after its size, its title and its closing. */
public final class LabWindow {
  private final Stage stage;
  private final AppModel app;
  private final Preferences preferences;
  private final Workspace workspace;
  private final FileActions files;

  public LabWindow(Stage stage, AppModel app) {
    this.stage = stage;
    this.app = app;
    preferences = app.preferences();
    Dialogs dialogs = new Dialogs(stage, preferences);
    files = new FileActions(stage, app, dialogs);
    LessonActions lessons = new LessonActions(stage, app, dialogs);
    workspace = new Workspace(app, files, lessons);
    BorderPane root =
        new BorderPane(
            workspace,
            new TopBar(
                app,
                new Menus(app, dialogs, files, lessons, workspace).bar(),
                workspace.settingsShown()),
            null,
            new LabStatusBar(app),
            null);
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    javafx.scene.Scene scene =
        new javafx.scene.Scene(
            root,
            Math.min(screen.getWidth(), preferences.length(Preferences.Length.WINDOW_WIDTH).get()),
            Math.min(
                screen.getHeight() - 30,
                preferences.length(Preferences.Length.WINDOW_HEIGHT).get()));
    Theme.follow(root, preferences);
    scene.addEventFilter(KeyEvent.KEY_PRESSED, this::turnPage);
    scene.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            backOut();
          } else if (event.getCode() == KeyCode.F7 || event.getCode() == KeyCode.F8) {
            workspace
                .code()
                .ifPresent(
                    code -> code.step(event.getCode() == KeyCode.F8 ? 1 : -1, event.isShiftDown()));
          }
        });
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          // A dialog must not open while the system is still in the middle of the drop.
          List<Path> dropped = event.getDragboard().getFiles().stream().map(File::toPath).toList();
          Platform.runLater(() -> files.drop(dropped));
          event.setDropCompleted(true);
        });
    stage.setScene(scene);
  }

  public void show() {
    stage
        .getIcons()
        .add(new Image(requireNonNull(LabWindow.class.getResourceAsStream("icon.png"))));
    stage.setMaximized(
        preferences.maximized().get()
            || stage.getScene().getWidth() >= Screen.getPrimary().getVisualBounds().getWidth());
    stage.setFullScreenExitHint("");
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage.setOnCloseRequest(
        event -> {
          if (!files.mayDiscard()) {
            event.consume();
          }
        });
    stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> close());
    preferences.screenScale().bind(stage.outputScaleXProperty());
    Widgets.follow(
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
                                    .filter(file -> !Bundled.holds(file))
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
    Widgets.follow(
        () -> stage.setFullScreen(preferences.presenting().get()), preferences.presenting());
    double width = stage.getScene().getWidth();
    double height = stage.getScene().getHeight();
    stage.setMinWidth(Math.min(900, width));
    stage.setMinHeight(Math.min(560, height));
    stage.show();
    insistOnSize(width, height);
    workspace.focusView();
  }

  /** Under some window managers, such as Openbox, JavaFX's first request for a size is lost. */
  private void insistOnSize(double width, double height) {
    Timeline checks =
        new Timeline(
            new KeyFrame(
                Duration.millis(100),
                event -> {
                  if (!stage.isMaximized()
                      && !stage.isFullScreen()
                      && stage.getScene().getWidth() < 0.95 * width) {
                    double border = stage.getScene().getX();
                    stage.setWidth(width + 2 * border);
                    stage.setHeight(height + stage.getScene().getY() + border);
                  }
                }));
    checks.setCycleCount(10);
    checks.play();
  }

  private void close() {
    workspace.saveDrafts();
    if (!stage.isFullScreen()) {
      preferences.maximized().set(stage.isMaximized());
    }
    if (!stage.isMaximized() && !stage.isFullScreen()) {
      preferences.set(Preferences.Length.WINDOW_WIDTH, stage.getScene().getWidth());
      preferences.set(Preferences.Length.WINDOW_HEIGHT, stage.getScene().getHeight());
    }
    app.close();
  }

  /**
   * A clicker's keys must work whatever has the focus, except in the code outside presenter mode.
   * For a presenter, the first press lifts the curtain.
   */
  private void turnPage(KeyEvent event) {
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

  /** Escape closes one thing at a time, from the top down. */
  private void backOut() {
    Selection selection = app.editor().selection();
    if (app.editor()
        .messages()
        .current()
        .get()
        .filter(message -> message.kind() != Messages.Kind.NEWS)
        .isPresent()) {
      app.editor().messages().clear();
    } else if (app.courses().browsing().get()) {
      app.courses().browsing().set(false);
    } else if (selection.enlarged().get().isPresent()) {
      selection.enlarged().set(Optional.empty());
    } else if (ShownVariable.in(app.editor().scene()).isPresent()) {
      app.editor().edit("show.variable", ShownVariable.NONE);
    } else if (selection.pin().get().isPresent()) {
      selection.pin(Optional.empty());
    } else {
      preferences.presenting().set(false);
    }
  }
}
