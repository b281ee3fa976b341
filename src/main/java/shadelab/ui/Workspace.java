package shadelab.ui;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.ui.control.Grip;
import shadelab.ui.control.Widgets;
import shadelab.ui.lesson.LessonBrowser;
import shadelab.ui.lesson.LessonPane;
import shadelab.ui.model.Desk;
import shadelab.ui.model.Focus;
import shadelab.ui.model.Player;
import shadelab.ui.model.Preferences;
import shadelab.ui.view.AnimationBar;
import shadelab.ui.view.Dock;
import shadelab.ui.view.ViewArea;

/**
 * The lesson at the left, the views over the panels in the middle, and the settings at the right.
 */
final class Workspace extends StackPane {
  private static final double ENLARGED_SHARE = 0.6;

  /** The side panes never take more than this share of the width each, whatever the zoom. */
  private static final double WIDEST_PANE = 0.31;

  private final Desk desk;
  private final Preferences preferences;
  private final ViewArea views;
  private final LessonPane lesson;
  private final AnimationBar animation;
  private final BooleanProperty settingsShown = new SimpleBooleanProperty(true);
  private final BooleanProperty pinned = new SimpleBooleanProperty();

  Workspace(Desk desk, FileActions files, LessonActions lessons) {
    this.desk = desk;
    preferences = desk.preferences();
    views = new ViewArea(desk);
    lesson = new LessonPane(desk);
    animation = new AnimationBar(desk, files::saveAnimation);
    SidePane side = new SidePane(desk);
    Grip leftGrip = size(lesson, Preferences.Length.LESSON_PANE, "Width of the lesson", 1);
    Grip rightGrip = size(side, Preferences.Length.SETTINGS_PANE, "Width of the settings", -1);
    Player player = desk.player();
    pinned.bind(desk.lab().focus().pin().map(Optional::isPresent));
    Widgets.follow(
        () ->
            Stream.of(lesson, leftGrip)
                .forEach(node -> Widgets.show(node, player.position().get().isPresent())),
        player.position());
    Widgets.follow(
        () -> Stream.of(side, rightGrip).forEach(node -> Widgets.show(node, settingsShown.get())),
        settingsShown);
    // A step with no controls and no pin gives its room to the picture.
    Runnable offerSide =
        () ->
            settingsShown.set(
                pinned.get()
                    || player
                        .position()
                        .get()
                        .filter(at -> at.step().controls().isEmpty())
                        .isEmpty());
    Widgets.follow(offerSide, player.position());
    pinned.addListener((unused, was, now) -> offerSide.run());
    // The question's controls go dead as the curtain lifts, and would pass the focus to anything.
    player
        .curtained()
        .addListener(
            (unused, was, now) -> {
              if (!now) {
                Platform.runLater(views::focusView);
              }
            });
    HBox columns = new HBox(lesson, leftGrip, Widgets.growing(middle()), rightGrip, side);
    columns.disableProperty().bind(desk.browsing());
    getChildren().addAll(columns, new Banner(desk.lab().messages()));
    desk.browsing()
        .addListener(
            (unused, old, now) -> {
              if (getChildren().size() == 2) {
                getChildren()
                    .add(
                        1,
                        new LessonBrowser(
                            desk,
                            lessons::openCourse,
                            () -> {
                              saveDrafts();
                              lessons.handIn();
                            }));
              }
            });
    setMinSize(0, 0);
  }

  BooleanProperty settingsShown() {
    return settingsShown;
  }

  void focusView() {
    views.focusView();
  }

  void togglePlaying() {
    animation.toggle();
  }

  void saveDrafts() {
    lesson.saveDrafts();
  }

  private Region middle() {
    Focus focus = desk.lab().focus();
    Dock dock = new Dock(desk);
    Grip grip =
        new Grip(
            "Height of the panels",
            Orientation.HORIZONTAL,
            moved ->
                preferences.set(
                    Preferences.Length.DOCK,
                    preferences.length(Preferences.Length.DOCK).get() - moved / getHeight()));
    Widgets.follow(
        () -> {
          Stream.of(dock, grip)
              .forEach(node -> Widgets.show(node, !focus.panels().get().isEmpty()));
          double height =
              Math.round(
                  getHeight()
                      * Math.max(
                          preferences.length(Preferences.Length.DOCK).get(),
                          focus.enlarged().get().isPresent() ? ENLARGED_SHARE : 0));
          dock.setMinHeight(height);
          dock.setPrefHeight(height);
        },
        focus.panels(),
        focus.enlarged(),
        heightProperty(),
        preferences.length(Preferences.Length.DOCK));
    VBox.setVgrow(views, Priority.ALWAYS);
    VBox pictures = new VBox(new Welcome(desk), views, animation, grip, dock);
    VBox curtain =
        Widgets.styled(
            new VBox(
                Widgets.icon(Feather.EYE_OFF),
                Widgets.label("Predict first", "curtain-title"),
                Widgets.paragraph(
                    "The picture appears when you commit to an answer in the lesson.", "faint")),
            "curtain");
    curtain.setId("curtain");
    curtain.visibleProperty().bind(desk.player().curtained());
    pictures.visibleProperty().bind(desk.player().curtained().not());
    StackPane middle = new StackPane(pictures, curtain);
    middle.setMinSize(0, 0);
    middle.setPrefSize(0, 0);
    return middle;
  }

  private Grip size(Region pane, Preferences.Length length, String name, int direction) {
    Widgets.follow(
        () -> {
          double width =
              Math.round(
                  Math.min(
                      WIDEST_PANE * Math.max(getWidth(), 1000),
                      preferences.length(length).get() * Widgets.EM * preferences.zoom()));
          pane.setMinWidth(width);
          pane.setPrefWidth(width);
          pane.setMaxWidth(width);
        },
        preferences.length(length),
        preferences.panelStyle(),
        widthProperty());
    return new Grip(
        name,
        Orientation.VERTICAL,
        moved ->
            preferences.set(
                length,
                (pane.getPrefWidth() + direction * moved) / Widgets.EM / preferences.zoom()));
  }
}
