package shadelab.ui;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.scene.Address;
import shadelab.scene.Change;
import shadelab.scene.Value;
import shadelab.support.Words;
import shadelab.ui.control.Segments;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.Comparisons;
import shadelab.ui.model.Desk;
import shadelab.ui.model.Lab;
import shadelab.ui.model.Setup;
import shadelab.ui.view.Dock;
import shadelab.view.View;

/** The menus, and the switches that a lecture reaches for most. */
final class TopBar extends HBox {
  private final Lab lab;

  TopBar(Desk desk, MenuBar menus, BooleanProperty settingsShown) {
    lab = desk.lab();
    Button undo = Widgets.tool(Feather.CORNER_UP_LEFT, "Undo", lab::undo);
    Button redo = Widgets.tool(Feather.CORNER_UP_RIGHT, "Redo", lab::redo);
    undo.disableProperty().bind(lab.canUndo().not());
    redo.disableProperty().bind(lab.canRedo().not());
    MenuButton panels = new MenuButton("Panels");
    panels.getItems().addAll(Dock.menuItems(lab.focus()));
    HBox switches =
        Widgets.styled(
            Widgets.row(
                segments("shading.frequency", View::name),
                segments(
                    "shadows.method",
                    method ->
                        switch (method.text()) {
                          case "none" -> "No shadow";
                          case "ray" -> "Rays";
                          default -> View.name(method);
                        }),
                compare(),
                panels),
            "switches");
    switches.disableProperty().bind(desk.browsing().or(desk.player().curtained()));
    Button lessons = Widgets.button("Lessons", () -> desk.browsing().set(!desk.browsing().get()));
    lessons.setId("lessons");
    lessons.setGraphic(Widgets.icon(Feather.BOOK_OPEN));
    menus.setMinWidth(USE_PREF_SIZE);
    getChildren()
        .addAll(
            menus,
            Widgets.spacer(),
            switches,
            Widgets.spacer(),
            undo,
            redo,
            lessons,
            Widgets.tool(
                Feather.SLIDERS,
                "Show or hide the settings (F9)",
                () -> settingsShown.set(!settingsShown.get())));
    getStyleClass().addAll("line", "top-bar");
    setMinWidth(0);
    // With large type or a narrow window, what the menus also offer makes way.
    Widgets.follow(
        () -> {
          double ems = getWidth() / Widgets.EM / desk.preferences().zoom();
          Stream.of(undo, redo, lessons).forEach(node -> Widgets.show(node, ems == 0 || ems > 84));
          Widgets.show(switches.getChildren().get(1), ems == 0 || ems > 72);
        },
        widthProperty(),
        desk.preferences().panelStyle());
  }

  private Node segments(String path, Function<Value, String> name) {
    Address address = Address.of(lab.scene(), path);
    Segments<Value> segments =
        new Segments<>(
            address.parameter().setting().label(),
            address.parameter().options(),
            name,
            value -> lab.edit(new Change(address, value)));
    segments.setId("top:" + path);
    Widgets.follow(() -> segments.select(address.get(lab.scene())), lab.shown());
    return segments;
  }

  private Node compare() {
    Comparisons comparisons = new Comparisons(lab);
    SplitMenuButton button = new SplitMenuButton();
    button.setId("compare");
    button.setGraphic(Widgets.icon(Feather.COLUMNS));
    button.setMinWidth(USE_PREF_SIZE);
    button.setOnAction(event -> comparisons.toggle());
    List<MenuItem> items = button.getItems();
    Stream.of(Comparisons.Preset.values())
        .forEach(preset -> items.add(Widgets.item(preset.label(), () -> comparisons.show(preset))));
    items.addAll(
        List.of(
            new SeparatorMenuItem(),
            Widgets.item("Add a view with its own settings", comparisons::addView),
            Widgets.item("Remove the active view", comparisons::removeView),
            new SeparatorMenuItem()));
    ToggleGroup group = new ToggleGroup();
    for (Setup.Arrangement arrangement : Setup.Arrangement.values()) {
      RadioMenuItem item =
          new RadioMenuItem(Words.capitalize(Words.key(arrangement).replace('-', ' ')));
      item.setToggleGroup(group);
      item.setOnAction(event -> comparisons.arrange(arrangement));
      Widgets.follow(
          () -> item.setSelected(lab.setup().get().arrangement() == arrangement), lab.setup());
      items.add(item);
    }
    Widgets.follow(
        () -> button.setText(lab.setup().get().views().size() == 1 ? "Compare" : "One view"),
        lab.setup());
    return button;
  }
}
