package shadelab.ui.view;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import shadelab.panel.Panel;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.Desk;
import shadelab.ui.model.Drawn;
import shadelab.ui.model.Focus;

/** The row of panels under the views, or the one panel that is enlarged. */
public final class Dock extends HBox {
  private final Desk desk;
  private final Focus focus;
  private final Map<Panel, PanelCard> cards = new EnumMap<>(Panel.class);

  public Dock(Desk desk) {
    this.desk = desk;
    focus = desk.lab().focus();
    getStyleClass().add("dock");
    setMinSize(0, 0);
    Widgets.follow(this::arrange, focus.panels(), focus.enlarged());
    Widgets.follow(() -> shown().forEach(PanelCard::refresh), desk.lab().shown(), focus.sweep());
    desk.preferences().screenScale().addListener((unused, old, now) -> order());
    desk.projector()
        .addScreen(
            drawn -> {
              if (drawn instanceof Drawn.Docked docked && cards.containsKey(docked.panel())) {
                cards.get(docked.panel()).show(docked);
              }
            });
  }

  /** A menu item for each panel, ticked while it is open. */
  public static List<MenuItem> menuItems(Focus focus) {
    return Stream.of(Panel.values())
        .<MenuItem>map(
            panel -> {
              CheckMenuItem item = new CheckMenuItem(panel.title());
              item.setOnAction(
                  event -> {
                    if (item.isSelected()) {
                      focus.open(panel);
                    } else {
                      focus.close(panel);
                    }
                  });
              Widgets.follow(
                  () -> item.setSelected(focus.panels().get().contains(panel)), focus.panels());
              return item;
            })
        .toList();
  }

  private List<PanelCard> shown() {
    return getChildren().stream().map(PanelCard.class::cast).toList();
  }

  private void arrange() {
    List<Panel> panels = focus.enlarged().get().map(List::of).orElse(focus.panels().get());

    List<PanelCard> wanted =
        panels.stream()
            .map(
                panel ->
                    cards.computeIfAbsent(panel, unused -> new PanelCard(desk, panel, this::order)))
            .toList();
    getChildren().setAll(wanted);
    wanted.forEach(card -> card.enlarge(focus.enlarged().get().isPresent()));
    order();
  }

  private void order() {
    desk.projector().dock(shown().stream().flatMap(card -> card.slot().stream()).toList());
  }
}
