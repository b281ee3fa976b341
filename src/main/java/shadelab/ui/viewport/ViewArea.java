package shadelab.ui.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.figure.Arrangement;
import shadelab.inspect.figure.View;
import shadelab.inspect.measure.Meter;
import shadelab.lesson.task.Goal;
import shadelab.ui.control.Divider;
import shadelab.ui.control.PictureView;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.ViewSetup;
import shadelab.ui.model.rendering.DisplayUpdate;

/**
 * The area that holds the views. The views are side by side in a grid, or two views overlap with a
 * wipe (a draggable edge) between them.
 */
public final class ViewArea extends Region {
  private static final double GAP = 2;
  private static final double MAX_STACKED_ASPECT = 1.2;
  private static final DisplayUpdate.Notice NO_NOTICE =
      new DisplayUpdate.Notice(Optional.empty(), Optional.empty());
  private final AppModel app;
  private final SceneEditor editor;
  private final List<ViewCell> cells = new ArrayList<>();
  private final Rectangle rightOfWipe = new Rectangle();
  private final Divider wipe;
  private final Label notice = Widgets.paragraph("", "notice");
  private final PictureView target = new PictureView();
  private final StackPane targetCell =
      Widgets.styled(new StackPane(target, Widgets.label("Target", "view-label")), "target");
  private DisplayUpdate.Notice latestNotice = NO_NOTICE;

  /**
   * Whether newly loaded content has shown only previews so far. A grainy preview could be mistaken
   * for the result. After the user's first change, previews are expected and are not marked.
   */
  private boolean awaitingFullPicture;

  /** Whether the target has a place of its own beside the views, instead of a wipe. */
  private boolean targetBeside;

  private boolean wiping;
  private final DoubleProperty wipeFraction;

  public ViewArea(AppModel app) {
    this.app = app;
    editor = app.editor();
    wipeFraction = editor.selection().wipe();
    wipe =
        Widgets.styled(
            new Divider(
                "Wipe between the two pictures",
                Orientation.VERTICAL,
                moved -> {
                  wipeFraction.set(
                      Numbers.clamp(
                          wipeFraction.get() + moved / cells.get(0).getWidth(), 0.02, 0.98));
                  requestLayout();
                }),
            "wipe");
    getStyleClass().add("views");
    notice.setVisible(false);
    notice.setMouseTransparent(true);
    target.setId("target");
    target.setAccessibleText("The picture to match");
    targetCell.setOnMouseClicked(
        event ->
            editor
                .messages()
                .show(
                    Messages.Severity.NEWS,
                    "You cannot inspect the target, because its numbers would reveal the solution."
                        + " Click a pixel in your own picture instead."));
    editor.setup().addListener((unused, old, now) -> awaitingFullPicture = false);
    getChildren().addAll(targetCell, wipe, notice);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    Widgets.observe(
        this::arrange,
        editor.setup(),
        editor.activeView(),
        editor.selection().goal(),
        app.player().position(),
        app.player().awaitingPrediction());
    app.preferences().screenScale().addListener((unused, old, now) -> requestLayout());
    // JavaFX supports 3D scenes only when it renders with a graphics card, so this detects software
    // rendering.
    app.scheduler().stretchCoarsePictures(!Platform.isSupported(ConditionalFeature.SCENE3D));
    app.scheduler().addListener(this::show);
    Widgets.observe(this::showNotice, app.shaders().editing());
    Widgets.observe(
        () -> cells.forEach(ViewCell::refreshOverlays),
        editor.selection().focus(),
        editor.selection().debuggerPosition());
  }

  /** Gives the keyboard focus to the active view. */
  public void focusView() {
    cells.get(Math.min(cells.size() - 1, editor.activeView().get())).requestFocus();
  }

  private void arrange() {
    ViewSetup setup = editor.setup().get();
    boolean difference = setup.arrangement() == Arrangement.DIFFERENCE;
    wiping = setup.arrangement() == Arrangement.WIPE;
    Optional<Goal> goal = editor.selection().goal().get().filter(open -> open.target().isPresent());
    targetCell.setVisible(goal.isPresent() && !wiping && !difference);
    targetBeside =
        targetCell.isVisible() && goal.orElseThrow().comparison() == Goal.Comparison.SIDE_BY_SIDE;
    targetCell.setClip(null);
    int count = difference ? 1 : setup.views().size();
    while (cells.size() > count) {
      ViewCell removed = cells.remove(cells.size() - 1);
      removed.setClip(null);
      getChildren().remove(removed);
    }
    while (cells.size() < count) {
      cells.add(new ViewCell(app, cells.size(), this::focusView));
      getChildren().add(cells.size() - 1, cells.get(cells.size() - 1));
    }
    for (int i = 0; i < count; i++) {
      View view = setup.views().get(i);
      String title =
          difference
              ? "Difference"
              : count > 1
                  ? Words.viewLetter(i) + "  " + Words.embedRightToLeft(view.title())
                  : view.equals(View.PLAIN)
                      ? (goal.isPresent() ? "Your picture" : "")
                      : view.title();
      cells.get(i).label(title, count > 1 && i == editor.activeView().get(), wiping && i == 1);
      cells.get(i).setClip(wiping && i == 1 ? rightOfWipe : null);
      Set<Integer> hidden = app.player().hiddenViews();
      cells.get(i).cover(hidden.contains(i));
      // Only the first uncovered view shows handles for the lights that are outside the picture.
      Widgets.setPseudoClass(
          cells.get(i), "leading", IntStream.range(0, i).allMatch(hidden::contains));
    }
    boolean wipesTarget = targetCell.isVisible() && !targetBeside;
    targetCell.setClip(wipesTarget ? rightOfWipe : null);
    targetCell.setAlignment(wipesTarget ? Pos.TOP_RIGHT : Pos.TOP_LEFT);
    wipe.setVisible(wiping || wipesTarget);
    requestLayout();
  }

  private void show(DisplayUpdate update) {
    if (update instanceof DisplayUpdate.Views views && views.cells().size() == cells.size()) {
      awaitingFullPicture &= views.rough();
      IntStream.range(0, cells.size())
          .forEach(i -> cells.get(i).show(views.cells().get(i), awaitingFullPicture));
    } else if (update instanceof DisplayUpdate.Loading) {
      awaitingFullPicture = true;
      cells.forEach(ViewCell::clear);
      target.clear();
      latestNotice = NO_NOTICE;
      wipeFraction.set(0.5);
      showNotice();
    } else if (update instanceof DisplayUpdate.PinnedPixel pinned) {
      IntStream.range(0, cells.size())
          .forEach(
              i ->
                  cells
                      .get(i)
                      .showPinned(
                          pinned.inspections().stream()
                              .filter(inspection -> inspection.view() == i)
                              .map(DisplayUpdate.Inspection::report)
                              .findFirst()));
    } else if (update instanceof DisplayUpdate.Target wanted) {
      wanted.picture().ifPresent(target::show);
    } else if (update instanceof DisplayUpdate.Notice newest) {
      latestNotice = newest;
      showNotice();
    }
  }

  /**
   * Shows the notice over the picture. While the shader editor is open, the editor explains the
   * striped pixels instead.
   */
  private void showNotice() {
    notice.setText(
        latestNotice
            .notice()
            .or(
                () ->
                    latestNotice
                        .flagged()
                        .filter(unused -> !app.shaders().editing().get())
                        .flatMap(flagged -> flagged.texts().findFirst())
                        .map(text -> text.replace("`", "")))
            .orElse(""));
    notice.setVisible(!notice.getText().isEmpty() && !app.player().awaitingPrediction().get());
  }

  /**
   * Gives each view an integer size in physical screen pixels, so that its picture is never
   * resampled.
   */
  @Override
  protected void layoutChildren() {
    double scale = app.preferences().screenScale().get();
    List<Region> placed = new ArrayList<>(cells);
    if (targetBeside) {
      placed.add(targetCell);
    }
    // Beside the shader editor the area is narrow, and two pictures are larger above each other.
    boolean stacked =
        placed.size() == 2
            && app.shaders().editing().get()
            && getWidth() < MAX_STACKED_ASPECT * getHeight();
    int columns = wiping || stacked ? 1 : View.columns(placed.size());
    int rows = wiping ? 1 : stacked ? 2 : View.rows(placed.size());
    int gap = (int) Math.round(GAP * scale);
    int width = Math.max(0, (int) ((getWidth() * scale + gap) / columns) - gap);
    int available = Math.max(0, (int) ((getHeight() * scale + gap) / rows) - gap);
    // A narrower picture would hide its sides, which the goal's measures include.
    int height = targetBeside ? Math.min(available, width * Meter.HEIGHT / Meter.WIDTH) : available;
    int top = (available - height) * rows / 2;
    targetCell.resizeRelocate(0, 0, width / scale, height / scale);
    for (int i = 0; i < placed.size(); i++) {
      int row = i / columns % rows;
      placed
          .get(i)
          .resizeRelocate(
              i % columns * (width + gap) / scale,
              (top + row * (height + gap)) / scale,
              width / scale,
              height / scale);
    }
    double at = snapPositionX(wipeFraction.get() * width / scale);
    rightOfWipe.setX(at);
    rightOfWipe.setWidth(getWidth() - at);
    rightOfWipe.setHeight(getHeight());
    wipe.resizeRelocate(at - 8, 0, 16, height / scale);
    // The target hides everything to the right of the wipe's line, including a light's name.
    cells.stream()
        .limit(1)
        .forEach(
            first ->
                first.reserve(
                    wipe.isVisible()
                        ? List.of(new Rectangle2D(at - 4, 0, width / scale, height / scale))
                        : List.of()));
    double noticeWidth = Math.min(getWidth() - 24, notice.prefWidth(-1));
    notice.resizeRelocate(
        (getWidth() - noticeWidth) / 2,
        // The notice is usually about the first view, so it must not cover the view below.
        Math.max(0, (stacked ? height / scale : getHeight()) - notice.prefHeight(noticeWidth) - 10),
        noticeWidth,
        notice.prefHeight(noticeWidth));
    app.scheduler().resize(width, height);
  }
}
