package shadelab.ui.view;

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
import shadelab.analysis.measure.Sweep;
import shadelab.panel.PaintResult;
import shadelab.panel.Panel;
import shadelab.scene.Address;
import shadelab.support.Words;
import shadelab.ui.control.PictureView;
import shadelab.ui.control.SettingList;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.Desk;
import shadelab.ui.model.Drawn;
import shadelab.ui.model.Focus;
import shadelab.ui.model.Lab;
import shadelab.ui.model.Order;

/** One panel: its title and tools, its picture, and its settings when it is enlarged. */
final class PanelCard extends BorderPane {
  private final Desk desk;
  private final Lab lab;
  private final Panel panel;
  private final PictureView picture = new PictureView();
  private final Label title;
  private final Label reason = Widgets.paragraph("", "unavailable");
  private final Button cure =
      Widgets.button("", () -> {}, Styles.SMALL, Styles.ACCENT, Styles.BUTTON_OUTLINED);
  private final VBox unavailable = Widgets.styled(new VBox(reason, cure), "unavailable-box");
  private final Button enlarge;
  private Optional<PaintResult.Plotted> plot = Optional.empty();
  private @Nullable SettingList options;
  private @Nullable SweepChooser sweepChooser;

  PanelCard(Desk desk, Panel panel, Runnable resized) {
    this.desk = desk;
    this.panel = panel;
    lab = desk.lab();
    Focus focus = lab.focus();
    title = Widgets.named(Widgets.label(panel.title(), "panel-title"), panel.help());
    Runnable toggle =
        () ->
            focus
                .enlarged()
                .set(focus.enlarged().get().isPresent() ? Optional.empty() : Optional.of(panel));
    enlarge =
        Widgets.tool(
            Feather.MAXIMIZE_2,
            "Enlarge " + panel.title() + " and show its settings, or shrink it again",
            toggle);
    enlarge.setId("enlarge:" + Words.key(panel));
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
                  lab.beginDrag();
                  setFrom(axis, event);
                }));
    picture.setOnMouseDragged(event -> plot.ifPresent(axis -> setFrom(axis, event)));
    picture.setOnMouseReleased(event -> lab.endDrag());
    picture.layoutBoundsProperty().addListener((unused, old, now) -> resized.run());
    unavailable.setVisible(false);
    unavailable.setMinSize(0, 0);
    setTop(
        Widgets.styled(
            Widgets.row(
                title,
                Widgets.spacer(),
                enlarge,
                Widgets.tool(Feather.X, "Close " + panel.title(), () -> focus.close(panel))),
            "panel-head"));
    setCenter(new StackPane(picture, unavailable));
    getStyleClass().add("panel");
    setMinSize(0, 0);
    setPrefSize(0, 0);
    Widgets.growing(this);
  }

  Optional<Order.Slot> slot() {
    double scale = desk.preferences().screenScale().get();
    return Optional.of(
            new Order.Slot(
                panel,
                (int) Math.round(picture.getWidth() * scale),
                (int) Math.round(picture.getHeight() * scale)))
        .filter(slot -> slot.width() > 0 && slot.height() > 0);
  }

  void enlarge(boolean large) {
    enlarge.setGraphic(Widgets.icon(large ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2));
    options =
        large
            ? SettingList.chosen(
                desk, panel.options().stream().map(path -> Address.of(lab.scene(), path)).toList())
            : null;
    sweepChooser = large && panel == Panel.SWEEP ? new SweepChooser(lab) : null;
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

  void show(Drawn.Docked docked) {
    PaintResult result = docked.result();
    boolean ofOneView =
        panel != Panel.DIFFERENCE
            && panel != Panel.ROW
            && panel != Panel.SWEEP
            && lab.setup().get().views().size() > 1;
    title.setText(panel.title() + (ofOneView ? " · " + Words.letter(docked.view()) : ""));
    picture.show(docked.picture());
    plot = result instanceof PaintResult.Plotted plotted ? Optional.of(plotted) : Optional.empty();
    picture.setCursor(plot.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
    picture.setAccessibleText(
        panel.title()
            + ": "
            + (result instanceof PaintResult.Shown shown
                ? shown.words()
                : plot.map(PaintResult.Plotted::words).orElse("")));
    unavailable.setVisible(result instanceof PaintResult.Unavailable);
    if (result instanceof PaintResult.Unavailable empty) {
      reason.setText(empty.reason());
      Widgets.show(cure, empty.cure().isPresent());
      empty
          .cure()
          .ifPresent(
              method -> {
                cure.setText("Use shadow " + Words.key(method) + "s");
                cure.setOnAction(event -> lab.edit("shadows.method", Words.key(method)));
              });
    }
  }

  private void setFrom(PaintResult.Plotted axis, MouseEvent event) {
    Sweep sweep = lab.focus().sweep().get().orElseGet(() -> Sweep.ofBias(lab.scene()));
    lab.edit(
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
