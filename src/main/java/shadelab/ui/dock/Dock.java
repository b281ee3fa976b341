package shadelab.ui.dock;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import shadelab.inspect.panel.Panel;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.rendering.DisplayUpdate;

/** The row of panels under the views. While a panel is enlarged, the dock shows only that panel. */
public final class Dock extends HBox {
  private final AppModel app;
  private final Selection selection;
  private final Map<Panel, PanelCard> cards = new EnumMap<>(Panel.class);

  public Dock(AppModel app) {
    this.app = app;
    selection = app.editor().selection();
    getStyleClass().add("dock");
    setMinSize(0, 0);
    Widgets.observe(this::arrange, selection.panels(), selection.enlarged());
    Widgets.observe(
        () -> shownCards().forEach(PanelCard::refresh),
        app.editor().activeScene(),
        selection.sweep());
    app.preferences().screenScale().addListener((unused, old, now) -> sendSlots());
    app.scheduler()
        .addListener(
            update -> {
              if (update instanceof DisplayUpdate.PanelPicture docked
                  && cards.containsKey(docked.panel())) {
                cards.get(docked.panel()).show(docked);
              } else if (update instanceof DisplayUpdate.DeferredPanel deferred
                  && cards.containsKey(deferred.panel())) {
                cards.get(deferred.panel()).showOutdated();
              } else if (update instanceof DisplayUpdate.Loading) {
                cards.values().forEach(PanelCard::clear);
              }
            });
  }

  /** Returns a menu item for each panel. An item is ticked while its panel is open. */
  public static List<MenuItem> menuItems(Selection selection) {
    // The cross-section is not listed, because the side view shows everything that it shows.
    // Lessons can still open the cross-section.
    return Stream.of(Panel.values())
        .filter(panel -> panel != Panel.SECTION)
        .<MenuItem>map(
            panel -> {
              CheckMenuItem item = new CheckMenuItem(panel.title());
              item.setOnAction(
                  event -> {
                    if (item.isSelected()) {
                      selection.open(panel);
                    } else {
                      selection.close(panel);
                    }
                  });
              Widgets.observe(
                  () -> item.setSelected(selection.panels().get().contains(panel)),
                  selection.panels());
              return item;
            })
        .toList();
  }

  private List<PanelCard> shownCards() {
    return getChildren().stream().map(PanelCard.class::cast).toList();
  }

  private void arrange() {
    List<Panel> panels = selection.enlarged().get().map(List::of).orElse(selection.panels().get());

    List<PanelCard> newCards =
        panels.stream()
            .map(
                panel ->
                    cards.computeIfAbsent(
                        panel, unused -> new PanelCard(app, panel, this::sendSlots)))
            .toList();
    // A closed panel is not redrawn, so its picture would be out of date when it opens again.
    shownCards().stream().filter(card -> !newCards.contains(card)).forEach(PanelCard::clear);
    getChildren().setAll(newCards);
    newCards.forEach(card -> card.enlarge(selection.enlarged().get().isPresent()));
    sendSlots();
  }

  private void sendSlots() {
    app.scheduler()
        .setDockSlots(shownCards().stream().flatMap(card -> card.slot().stream()).toList());
  }
}
