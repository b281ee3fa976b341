package shadelab.ui.dock;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Words;
import shadelab.inspect.measure.Sweep;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.Panel;
import shadelab.scene.parameter.ParameterId;
import shadelab.ui.control.DiagramInput;
import shadelab.ui.control.HelpButton;
import shadelab.ui.control.PictureView;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.rendering.DisplayRequest;
import shadelab.ui.model.rendering.DisplayUpdate;
import shadelab.ui.settings.SettingList;

/**
 * One panel in the dock, with its title, its buttons and its picture. An enlarged panel also shows
 * its settings.
 */
final class PanelCard extends BorderPane {
  private final AppModel app;
  private final SceneEditor editor;
  private final Panel panel;
  private final PictureView picture = new PictureView();
  private final Label title;
  private final Label reason = Widgets.paragraph("", "unavailable");
  private final Button remedy =
      Widgets.button("", () -> {}, Styles.SMALL, Styles.ACCENT, Styles.BUTTON_OUTLINED);
  private final VBox unavailable = Widgets.styled(new VBox(reason, remedy), "unavailable-box");
  private final Label drawing = Widgets.label("Drawing…", "drawing");
  private final Button enlarge;
  private final DiagramInput handles;
  private Optional<PaintResult.Plotted> plot = Optional.empty();
  private @Nullable SettingList options;
  private @Nullable SweepChooser sweepChooser;

  PanelCard(AppModel app, Panel panel, Runnable onResize) {
    this.app = app;
    this.panel = panel;
    editor = app.editor();
    Selection selection = editor.selection();
    title = Widgets.label(panel.title(), "panel-title");
    HelpButton explain = new HelpButton(panel.title(), null, () -> PanelHelp.of(panel, editor));
    explain.setId("help:" + Words.key(panel));
    title.setOnMouseClicked(event -> explain.fire());
    Runnable toggle =
        () ->
            selection
                .enlarged()
                .set(
                    selection.enlarged().get().isPresent() ? Optional.empty() : Optional.of(panel));
    enlarge =
        Widgets.iconButton(
            Feather.MAXIMIZE_2,
            "Enlarge " + panel.title() + " and show its settings, or shrink it again",
            toggle);
    enlarge.setId("enlarge:" + Words.key(panel));
    handles = new DiagramInput(app, picture);
    picture.setId("panel:" + Words.key(panel));
    picture.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    picture.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2 && plot.isEmpty()) {
            toggle.run();
          }
        });
    picture.setOnMousePressed(
        event ->
            plot.ifPresent(
                axis -> {
                  editor.beginDrag();
                  setSweptParameter(axis, event);
                }));
    picture.setOnMouseDragged(event -> plot.ifPresent(axis -> setSweptParameter(axis, event)));
    picture.setOnMouseReleased(event -> editor.endDrag());
    picture.layoutBoundsProperty().addListener((unused, old, now) -> onResize.run());
    drawing.setId("drawing:" + Words.key(panel));
    drawing.setMouseTransparent(true);
    unavailable.setVisible(false);
    unavailable.setMinSize(0, 0);
    setTop(
        Widgets.styled(
            Widgets.row(
                title,
                explain.inSpacer(),
                enlarge,
                Widgets.iconButton(
                    Feather.X, "Close " + panel.title(), () -> selection.close(panel))),
            "panel-head"));
    setCenter(new StackPane(picture, unavailable, drawing));
    getStyleClass().add("panel");
    setMinSize(0, 0);
    setPrefSize(0, 0);
    Widgets.growing(this);
  }

  Optional<DisplayRequest.Slot> slot() {
    double scale = app.preferences().screenScale().get();
    return Optional.of(
            new DisplayRequest.Slot(
                panel,
                (int) Math.round(picture.getWidth() * scale),
                (int) Math.round(picture.getHeight() * scale)))
        .filter(slot -> slot.width() > 0 && slot.height() > 0);
  }

  void enlarge(boolean large) {
    enlarge.setGraphic(Widgets.icon(large ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2));
    options = large ? SettingList.of(app, panel) : null;
    sweepChooser = large && panel == Panel.SWEEP ? new SweepChooser(editor) : null;
    VBox side = Widgets.styled(new VBox(Widgets.paragraph(panel.help(), "faint")), "panel-options");
    Stream.of(options, sweepChooser).filter(Objects::nonNull).forEach(side.getChildren()::add);
    setRight(large ? Widgets.styled(Widgets.scrolling(side), "panel-side") : null);
  }

  void refresh() {
    if (options != null) {
      options.refresh();
    }
    if (sweepChooser != null) {
      sweepChooser.refresh();
    }
  }

  /** Dims the picture until a new picture arrives. */
  void showOutdated() {
    Widgets.setPseudoClass(picture, "outdated", true);
    drawing.setVisible(true);
  }

  /** Removes the picture until a new picture arrives. */
  void clear() {
    picture.clear();
    picture.setAccessibleText("");
    handles.show(Optional.empty(), 0);
    plot = Optional.empty();
    unavailable.setVisible(false);
    drawing.setVisible(true);
  }

  void show(DisplayUpdate.PanelPicture docked) {
    PaintResult result = docked.result();
    title.setText(panel.title(docked.view(), editor.setup().get().views().size()));
    picture.show(docked.picture());
    Widgets.setPseudoClass(picture, "outdated", false);
    drawing.setVisible(false);
    handles.show(Optional.of(result), docked.view());
    plot = result instanceof PaintResult.Plotted plotted ? Optional.of(plotted) : Optional.empty();
    if (plot.isPresent()) {
      picture.setCursor(Cursor.HAND);
    }
    picture.setAccessibleText(panel.title() + ": " + result.description());
    unavailable.setVisible(result instanceof PaintResult.Unavailable);
    if (result instanceof PaintResult.Unavailable empty) {
      reason.setText(empty.reason());
      Widgets.setShown(remedy, empty.remedy().isPresent());
      empty
          .remedy()
          .ifPresent(
              method -> {
                remedy.setText("Use shadow " + Words.key(method) + "s");
                remedy.setOnAction(event -> editor.edit(ParameterId.SHADOW_METHOD.to(method)));
              });
    }
  }

  /** Sets the swept parameter to the value under the pointer on the plot's horizontal axis. */
  private void setSweptParameter(PaintResult.Plotted axis, MouseEvent event) {
    Sweep sweep = editor.selection().sweep().get().orElseGet(Sweep::ofBias);
    editor.edit(
        sweep
            .parameter()
            .to(
                sweep
                    .scale()
                    .valueAt(
                        (event.getX() / picture.getWidth() - axis.left())
                            / (axis.right() - axis.left()))));
  }
}
