package shadelab.ui.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import shadelab.support.Numbers;
import shadelab.support.Words;
import shadelab.ui.control.Divider;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.ViewSetup;
import shadelab.ui.model.rendering.DisplayUpdate;
import shadelab.view.View;

/** The linked views: side by side in a grid, or two with a wipe between them. */
public final class ViewArea extends Region {
  private static final double GAP = 2;
  private final AppModel app;
  private final SceneEditor editor;
  private final List<ViewCell> cells = new ArrayList<>();
  private final Rectangle rightOfWipe = new Rectangle();
  private final Divider wipe;
  private final Label notice = Widgets.paragraph("", "notice");
  private double wipeShare = 0.5;

  public ViewArea(AppModel app) {
    this.app = app;
    editor = app.editor();
    wipe =
        Widgets.styled(
            new Divider(
                "Wipe between the two views",
                Orientation.VERTICAL,
                moved -> {
                  wipeShare = Numbers.clamp(wipeShare + moved / getWidth(), 0.02, 0.98);
                  requestLayout();
                }),
            "wipe");
    getStyleClass().add("views");
    notice.setVisible(false);
    notice.setMouseTransparent(true);
    getChildren().addAll(wipe, notice);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    Widgets.follow(this::arrange, editor.setup(), editor.active());
    app.preferences().screenScale().addListener((unused, old, now) -> requestLayout());
    app.scheduler().addListener(this::show);
    Widgets.follow(() -> cells.forEach(ViewCell::refreshOverlays), editor.selection().focus());
  }

  /** Gives the keyboard to the active view. */
  public void focusView() {
    cells.get(Math.min(cells.size() - 1, editor.active().get())).requestFocus();
  }

  private void arrange() {
    ViewSetup setup = editor.setup().get();
    boolean difference = setup.arrangement() == ViewSetup.Arrangement.DIFFERENCE;
    boolean wiping = setup.arrangement() == ViewSetup.Arrangement.WIPE;
    int count = difference ? 1 : setup.views().size();
    while (cells.size() > count) {
      ViewCell gone = cells.remove(cells.size() - 1);
      gone.setClip(null);
      getChildren().remove(gone);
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
                  ? Words.letter(i) + "  " + view.title()
                  : view.equals(View.PLAIN) ? "" : view.title();
      cells.get(i).label(title, count > 1 && i == editor.active().get(), wiping && i == 1);
      cells.get(i).setClip(wiping && i == 1 ? rightOfWipe : null);
    }
    if (wipe.isVisible() != wiping) {
      wipe.setVisible(wiping);
      requestLayout();
    }
  }

  private void show(DisplayUpdate update) {
    if (update instanceof DisplayUpdate.Views views && views.cells().size() == cells.size()) {
      IntStream.range(0, cells.size()).forEach(i -> cells.get(i).show(views.cells().get(i)));
    } else if (update instanceof DisplayUpdate.PinnedPixel pinned) {
      IntStream.range(0, cells.size())
          .forEach(
              i ->
                  cells
                      .get(i)
                      .showPinned(
                          pinned.inspections().stream()
                              .filter(one -> one.view() == i)
                              .map(DisplayUpdate.Inspection::report)
                              .findFirst()));
    } else if (update instanceof DisplayUpdate.Notice noticed) {
      notice.setText(noticed.notice().orElse(""));
      notice.setVisible(noticed.notice().isPresent());
    }
  }

  /** Cells are whole numbers of the screen's real pixels, so that pictures are never resampled. */
  @Override
  protected void layoutChildren() {
    double scale = app.preferences().screenScale().get();
    int columns = wipe.isVisible() ? 1 : View.columns(cells.size());
    int rows = wipe.isVisible() ? 1 : View.rows(cells.size());
    int gap = (int) Math.round(GAP * scale);
    int width = Math.max(0, (int) ((getWidth() * scale + gap) / columns) - gap);
    int height = Math.max(0, (int) ((getHeight() * scale + gap) / rows) - gap);
    for (int i = 0; i < cells.size(); i++) {
      int row = i / columns % rows;
      cells
          .get(i)
          .resizeRelocate(
              i % columns * (width + gap) / scale,
              row * (height + gap) / scale,
              width / scale,
              height / scale);
    }
    double at = snapPositionX(wipeShare * getWidth());
    rightOfWipe.setX(at);
    rightOfWipe.setWidth(getWidth() - at);
    rightOfWipe.setHeight(getHeight());
    wipe.resizeRelocate(at - 8, 0, 16, getHeight());
    double noticeWidth = Math.min(getWidth() - 24, notice.prefWidth(-1));
    notice.resizeRelocate(
        (getWidth() - noticeWidth) / 2,
        getHeight() - notice.prefHeight(noticeWidth) - 10,
        noticeWidth,
        notice.prefHeight(noticeWidth));
    app.scheduler().resize(width, height);
  }
}
