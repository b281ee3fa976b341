package shadelab.ui.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.pixel.PixelReport;
import shadelab.inspect.pixel.SubjectMask;
import shadelab.render.raster.Projection;
import shadelab.scene.Scene;
import shadelab.ui.control.DiagramInput;
import shadelab.ui.control.PictureView;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.preferences.Preferences;
import shadelab.ui.model.rendering.DisplayUpdate;

/**
 * One view. It shows a picture and a label, with the light handles and the pin's vectors on top.
 */
final class ViewCell extends StackPane {
  private final PictureView picture = new PictureView();
  private final Label label = Widgets.label("", "view-label");
  private final Label unavailable = Widgets.paragraph("", "unavailable");
  private final Pane overlays = new Pane();
  private final Label cover = Widgets.label("?", "view-cover");

  private final LightHandles lights;
  private final PinVectors vectors;
  private final ViewInput input;
  private final DiagramInput handles;
  private final int index;
  private final Preferences preferences;
  private final Label drawing = Widgets.label("Drawing…", "drawing");
  private Optional<Shown> shown = Optional.empty();
  private List<Rectangle2D> reserved = List.of();
  private Optional<PixelReport> report = Optional.empty();

  /** The scene of the picture that is shown, and where that picture shows its subject. */
  private record Shown(Scene scene, SubjectMask subject) {}

  ViewCell(AppModel app, int index, Runnable focusActive) {
    preferences = app.preferences();
    lights = new LightHandles(app.editor(), index);
    vectors = new PinVectors(app.editor().selection());
    input = new ViewInput(app, index, this, focusActive);
    handles = new DiagramInput(app, picture);
    this.index = index;
    Rectangle bounds = new Rectangle();
    bounds.widthProperty().bind(widthProperty());
    bounds.heightProperty().bind(heightProperty());
    overlays.setClip(bounds);
    overlays.setPickOnBounds(false);
    overlays.getChildren().addAll(vectors, lights);
    Region ring = Widgets.styled(new Region(), "ring");
    drawing.setId("drawing:" + index);
    Stream.of(ring, label, unavailable, drawing).forEach(node -> node.setMouseTransparent(true));
    picture.setId("view:" + index);
    getChildren().addAll(picture, overlays, unavailable, drawing, cover, label, ring);
    cover.setId("cover:" + index);
    cover.setAccessibleText("Hidden until you have made your prediction");
    cover.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    cover.setVisible(false);
    getStyleClass().add("view");
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleHelp(
        "The arrow keys move the camera, the keys W, A, S and D move the light, and Enter pins a"
            + " pixel.");
    unavailable.setVisible(false);
  }

  void label(String title, boolean active, boolean atRight) {
    label.setText(title);
    label.setVisible(!title.isEmpty());
    setAlignment(label, atRight ? Pos.TOP_RIGHT : Pos.TOP_LEFT);
    setAccessibleText("View " + title);
    Widgets.setPseudoClass(this, "active", active);
  }

  /** Covers or uncovers the picture. The view's label stays visible. */
  void cover(boolean hidden) {
    cover.setVisible(hidden);
  }

  /** Removes the picture until a new picture arrives. */
  void clear() {
    picture.clear();
    report = Optional.empty();
    show(new DisplayUpdate.DeferredCell(), true);
  }

  /** Keeps the lights' names out of some areas, which other labels cover. */
  void reserve(List<Rectangle2D> areas) {
    if (!areas.equals(reserved)) {
      reserved = areas;
      refreshOverlays();
    }
  }

  /** Shows a picture. An {@code unfinished} picture is dimmed, and says that it is being drawn. */
  void show(DisplayUpdate.Cell cell, boolean unfinished) {
    boolean shaded = cell instanceof DisplayUpdate.SceneCell;
    shown = Optional.empty();
    unavailable.setText("");
    if (cell instanceof DisplayUpdate.SceneCell sceneCell) {
      picture.show(sceneCell.picture());
      shown = Optional.of(new Shown(sceneCell.scene(), sceneCell.subject()));
    } else if (cell instanceof DisplayUpdate.PanelCell panel) {
      picture.show(panel.picture());
      if (panel.result() instanceof PaintResult.Unavailable reason) {
        unavailable.setText(reason.reason());
      }
    }
    Optional<PaintResult> result =
        cell instanceof DisplayUpdate.PanelCell panel
            ? Optional.of(panel.result())
            : Optional.empty();
    handles.show(result, index);
    picture.setAccessibleText(result.map(PaintResult::description).orElse(""));
    drawing.setVisible(unfinished || cell instanceof DisplayUpdate.DeferredCell);
    Widgets.setPseudoClass(picture, "outdated", drawing.isVisible());
    Insets margin =
        new Insets(shaded ? 0 : DisplayUpdate.PanelCell.LABEL_HEIGHT * preferences.zoom(), 0, 0, 0);
    if (!margin.equals(getMargin(picture))) {
      setMargin(picture, margin);
    }
    Widgets.setPseudoClass(this, "paper", !shaded);
    input.setPinnable(shaded);
    unavailable.setVisible(!unavailable.getText().isEmpty());
    refreshOverlays();
  }

  void showPinned(Optional<PixelReport> pinned) {
    report = pinned;
    refreshOverlays();
  }

  /**
   * Updates the light handles and the pin's vectors. They use the scene of the displayed picture,
   * and not the newest scene, so that they always match the picture.
   */
  void refreshOverlays() {
    overlays.setVisible(shown.isPresent());
    shown
        .filter(unused -> getWidth() >= 1 && getHeight() >= 1)
        .ifPresent(
            current -> {
              Projection view =
                  Projection.of(
                      current.scene().camera(),
                      (int) Math.round(getWidth()),
                      (int) Math.round(getHeight()));
              Bounds title = label.getBoundsInParent();
              List<Rectangle2D> taken = new ArrayList<>(reserved);
              if (label.isVisible()) {
                taken.add(
                    new Rectangle2D(
                        title.getMinX(), title.getMinY(), title.getWidth(), title.getHeight()));
              }
              lights.show(current.scene(), view, current.subject(), taken);
              vectors.show(current.scene(), view, report, preferences.zoom());
            });
  }
}
