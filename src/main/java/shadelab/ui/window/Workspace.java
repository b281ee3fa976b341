package shadelab.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.inspect.panel.Panel;
import shadelab.lesson.Step;
import shadelab.ui.code.CodePane;
import shadelab.ui.control.Divider;
import shadelab.ui.control.Widgets;
import shadelab.ui.dock.Dock;
import shadelab.ui.lesson.EquationBar;
import shadelab.ui.lesson.LessonBrowser;
import shadelab.ui.lesson.LessonPane;
import shadelab.ui.lesson.PredictionReview;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.lesson.LessonPlayer;
import shadelab.ui.model.preferences.Preferences;
import shadelab.ui.viewport.AnimationBar;
import shadelab.ui.viewport.ViewArea;

/**
 * The main layout of the window. The lesson is on the left, the views and the panels are in the
 * middle, and the settings are on the right.
 */
final class Workspace extends StackPane {
  private static final double ENLARGED_DOCK_FRACTION = 0.6;
  private static final double DIAGRAM_DOCK_FRACTION = 0.53;

  /** The maximum width of each side pane at any zoom, as a fraction of the workspace's width. */
  private static final double MAX_PANE_FRACTION = 0.31;

  /**
   * The width, in ems, that is needed to show both the shader editor and the settings beside the
   * picture.
   */
  private static final double MIN_EMS_FOR_CODE = 130;

  private final AppModel app;
  private final Preferences preferences;
  private final ViewArea views;
  private final LessonPane lesson;
  private final SidePane side;
  private final AnimationBar animation;
  private final BooleanProperty settingsShown = new SimpleBooleanProperty(true);
  private final BooleanProperty pinned = new SimpleBooleanProperty();
  private final CodeSplit middle;

  Workspace(AppModel app, FileActions files, LessonActions lessons) {
    this.app = app;
    preferences = app.preferences();
    views = new ViewArea(app);
    lesson = new LessonPane(app);
    animation = new AnimationBar(app, files::saveAnimation);
    side = new SidePane(app);
    middle = new CodeSplit(app, files.shaderFiles(), pictures());
    Divider leftDivider =
        bindWidth(lesson, Preferences.NumericPreference.LESSON_PANE, "Width of the lesson", 1);
    Divider rightDivider =
        bindWidth(side, Preferences.NumericPreference.SETTINGS_PANE, "Width of the settings", -1);
    LessonPlayer player = app.player();
    Widgets.observe(
        () -> pinned.set(app.editor().selection().isInspecting()),
        app.editor().selection().pin(),
        app.editor().selection().focus());
    Widgets.observe(
        () ->
            Stream.of(lesson, leftDivider)
                .forEach(node -> Widgets.setShown(node, player.position().get().isPresent())),
        player.position());
    Widgets.observe(
        () ->
            Stream.of(side, rightDivider)
                .forEach(node -> Widgets.setShown(node, settingsShown.get())),
        settingsShown);
    autoShowSidePane();
    // The question's controls are disabled when the outcome is revealed. The view takes the focus,
    // because JavaFX would otherwise move the focus to an unrelated control.
    player
        .awaitingPrediction()
        .addListener(
            (unused, was, now) -> {
              if (!now) {
                Platform.runLater(views::focusView);
                player
                    .position()
                    .get()
                    .flatMap(at -> at.step().setUp())
                    .filter(Step.SetUp::plays)
                    .ifPresent(setUp -> animation.toggle());
              }
            });
    VBox.setVgrow(middle, Priority.ALWAYS);
    VBox centre = new VBox(middle, new StepControls(app, settingsShown));
    centre.setMinSize(0, 0);
    centre.setPrefSize(0, 0);
    HBox columns = new HBox(leftDivider, Widgets.growing(centre), rightDivider, side);
    Widgets.addOnceVisible(lesson, columns, 0);
    BooleanBinding reviewing = app.courses().review().isNotEqualTo(List.of());
    columns.disableProperty().bind(app.courses().browsing().or(reviewing));
    getChildren().addAll(columns, messagePane());
    addWhenNeeded(reviewing, () -> new PredictionReview(app));
    addWhenNeeded(
        app.courses().browsing(),
        () -> new LessonBrowser(app, lessons::openCourse, lessons::handIn));
    setMinSize(0, 0);
  }

  BooleanProperty settingsShown() {
    return settingsShown;
  }

  SidePane side() {
    return side;
  }

  void focusView() {
    views.focusView();
  }

  void findSetting() {
    if (app.editor().isLocked()) {
      return;
    }
    app.courses().browsing().set(false);
    settingsShown.set(true);
    side.findSetting();
  }

  /** Returns the shader editor if it is open. */
  Optional<CodePane> code() {
    return middle.code();
  }

  /**
   * Opens the shader editor on the selected object. If the object has no shaders, they are
   * generated from its built-in lighting.
   */
  void showCode() {
    SceneEditor editor = app.editor();
    Selection.selectedOrFirst(editor.scene().objects(), editor.selection().object())
        .ifPresent(
            name -> {
              if (editor.scene().objects().get(name).shader().files().isEmpty()) {
                app.shaderActions().showCode(name);
              } else {
                app.shaders().edit(name);
              }
            });
  }

  void togglePlaying() {
    animation.toggle();
  }

  /**
   * Creates a pane that covers the workspace when it is first needed, and puts it under the
   * messages.
   */
  private void addWhenNeeded(ObservableValue<Boolean> needed, Supplier<Node> pane) {
    needed.addListener(
        new ChangeListener<>() {
          @Override
          public void changed(ObservableValue<? extends Boolean> source, Boolean old, Boolean now) {
            needed.removeListener(this);
            getChildren().add(getChildren().size() - 1, pane.get());
          }
        });
  }

  /**
   * Creates the message pane, which follows the views, or the lesson browser while that is open.
   */
  private MessagePane messagePane() {
    MessagePane pane = new MessagePane(app.editor().messages());
    Widgets.observe(
        () ->
            pane.placeIn(
                app.courses().browsing().get()
                    ? getLayoutBounds()
                    : sceneToLocal(views.localToScene(views.getLayoutBounds())),
                Widgets.EM * preferences.zoom()),
        views.localToSceneTransformProperty(),
        views.layoutBoundsProperty(),
        layoutBoundsProperty(),
        app.courses().browsing(),
        preferences.panelStyle());
    return pane;
  }

  private void autoShowSidePane() {
    LessonPlayer player = app.player();
    // The side pane is hidden to give the picture more room in two cases. The first is a step with
    // no pin and no controls for that pane. The second is a narrow window with the shader editor
    // open. In a wide window the pane stays beside the editor, so that a pin never moves the code.
    Runnable update =
        () ->
            settingsShown.set(
                !isCrowded()
                    && (pinned.get()
                        || app.shaders().editing().get()
                        || player
                            .position()
                            .get()
                            .filter(
                                at ->
                                    at.step().controls().isEmpty()
                                        || StepControls.areUsedBy(at.lesson()))
                            .isEmpty()));
    Widgets.observe(update, player.position(), app.shaders().editing());
    pinned.addListener(
        (unused, was, now) -> {
          if (!app.shaders().editing().get()) {
            update.run();
          }
        });
  }

  private boolean isCrowded() {
    return app.shaders().editing().get()
        && getWidth() / Widgets.EM / preferences.zoom() < MIN_EMS_FOR_CODE;
  }

  private Region pictures() {
    Selection selection = app.editor().selection();
    Dock dock = new Dock(app);
    Divider divider =
        new Divider(
            "Height of the panels",
            Orientation.HORIZONTAL,
            moved ->
                preferences.set(
                    Preferences.NumericPreference.DOCK,
                    preferences.number(Preferences.NumericPreference.DOCK).get()
                        - moved / getHeight()));
    Widgets.observe(
        () -> {
          Stream.of(dock, divider)
              .forEach(node -> Widgets.setShown(node, !selection.panels().get().isEmpty()));
          double height =
              Math.round(
                  getHeight()
                      * Math.max(
                          preferences.number(Preferences.NumericPreference.DOCK).get(),
                          selection.enlarged().get().isPresent()
                              ? ENLARGED_DOCK_FRACTION
                              : selection.panels().get().stream().anyMatch(Panel::isDiagram)
                                  ? DIAGRAM_DOCK_FRACTION
                                  : 0));
          dock.setMinHeight(height);
          dock.setPrefHeight(height);
        },
        selection.panels(),
        selection.enlarged(),
        heightProperty(),
        preferences.number(Preferences.NumericPreference.DOCK));
    VBox.setVgrow(views, Priority.ALWAYS);
    VBox pictures = new VBox(new WelcomeBar(app), new EquationBar(app), views, divider, dock);
    Widgets.addOnceVisible(animation, pictures, pictures.getChildren().size());
    VBox curtain =
        Widgets.styled(
            new VBox(
                Widgets.icon(Feather.EYE_OFF),
                Widgets.label("Predict first", "curtain-title"),
                Widgets.paragraph(
                    "The picture appears after you answer the question in the lesson.", "faint")),
            "curtain");
    curtain.setId("curtain");
    LessonPlayer player = app.player();
    Widgets.observe(
        () ->
            curtain.setVisible(
                player.awaitingPrediction().get()
                    && player.position().get().flatMap(at -> at.step().setUp()).isEmpty()),
        player.awaitingPrediction(),
        player.position());
    pictures.visibleProperty().bind(curtain.visibleProperty().not());
    pictures.mouseTransparentProperty().bind(player.awaitingPrediction());
    pictures.setMinWidth(0);
    StackPane both = new StackPane(pictures, curtain);
    both.setMinSize(0, 0);
    both.setPrefSize(0, 0);
    return both;
  }

  private Divider bindWidth(
      Region pane, Preferences.NumericPreference length, String name, int direction) {
    Widgets.observe(
        () -> {
          double width =
              Math.round(
                  Math.min(
                      MAX_PANE_FRACTION * Math.max(getWidth(), 1000),
                      preferences.number(length).get() * Widgets.EM * preferences.zoom()));
          pane.setMinWidth(width);
          pane.setPrefWidth(width);
          pane.setMaxWidth(width);
        },
        preferences.number(length),
        preferences.panelStyle(),
        widthProperty());
    return new Divider(
        name,
        Orientation.VERTICAL,
        moved ->
            preferences.set(
                length,
                (pane.getPrefWidth() + direction * moved) / Widgets.EM / preferences.zoom()));
  }
}
