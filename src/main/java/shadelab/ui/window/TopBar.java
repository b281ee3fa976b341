package shadelab.ui.window;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Words;
import shadelab.inspect.figure.Arrangement;
import shadelab.inspect.figure.View;
import shadelab.inspect.panel.Focus;
import shadelab.scene.Shading;
import shadelab.scene.Shadows;
import shadelab.scene.Value;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;
import shadelab.ui.control.Shortcut;
import shadelab.ui.control.Widgets;
import shadelab.ui.dock.Dock;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.background.Messages;
import shadelab.ui.model.editing.Comparisons;
import shadelab.ui.model.editing.SceneEditor;

/** The top bar. It holds the menus and the controls that a lecturer uses most. */
final class TopBar extends HBox {
  private final SceneEditor editor;

  TopBar(AppModel app, MenuBar menus, UndoTarget history, BooleanProperty settingsShown) {
    editor = app.editor();
    Button undo = Widgets.iconButton(Feather.CORNER_UP_LEFT, "Undo", history::undo);
    Button redo = Widgets.iconButton(Feather.CORNER_UP_RIGHT, "Redo", history::redo);
    undo.disableProperty().bind(history.canUndo().not());
    redo.disableProperty().bind(history.canRedo().not());
    undo.setId("undo");
    redo.setId("redo");
    // A click must leave the focus where it is, because the focus decides what is undone.
    undo.setFocusTraversable(false);
    redo.setFocusTraversable(false);
    MenuButton panels = new MenuButton("Panels");
    panels.getItems().addAll(Dock.menuItems(editor.selection()));
    Label caption = Widgets.label("Shading", "faint");
    HBox switches =
        Widgets.styled(
            Widgets.row(
                Widgets.row(caption, segments(ParameterId.SHADING_FREQUENCY, View::name)),
                segments(
                    ParameterId.SHADOW_METHOD,
                    method -> methodName((Shadows.Method) ((Value.Choice) method).constant())),
                compare(),
                panels),
            "switches");
    // A step that limits what is shown provides its own controls, so these switches are hidden.
    Widgets.observe(
        () -> switches.setVisible(editor.selection().focus().getValue().equals(Focus.ALL)),
        editor.selection().focus());
    switches.disableProperty().bind(app.courses().browsing().or(app.player().awaitingPrediction()));
    Button lessons =
        Widgets.button(
            "Lessons", () -> app.courses().browsing().set(!app.courses().browsing().get()));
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
            Widgets.iconButton(
                Feather.SLIDERS,
                Shortcut.SETTINGS.appendTo("Show or hide the settings"),
                () -> settingsShown.set(!settingsShown.get())));
    getStyleClass().addAll("line", "top-bar");
    setMinWidth(0);
    // With a large font or a narrow window, the controls that are also available elsewhere are
    // hidden.
    Widgets.observe(
        () -> {
          double ems = getWidth() / Widgets.EM / app.preferences().zoom();
          Widgets.setShown(caption, ems == 0 || ems > 92);
          Stream.of(undo, redo, lessons)
              .forEach(node -> Widgets.setShown(node, ems == 0 || ems > 84));
          Widgets.setShown(switches.getChildren().get(1), ems == 0 || ems > 72);
        },
        widthProperty(),
        app.preferences().panelStyle());
  }

  private static String methodName(Shadows.Method method) {
    return switch (method) {
      case NONE -> "No shadow";
      case MAP -> "Map";
      case VOLUME -> "Volume";
      case RAY -> "Rays";
    };
  }

  /** Explains a shading or shadow method to somebody who has not started the lessons. */
  private static String describe(Enum<?> method) {
    if (method instanceof Shading.Frequency frequency) {
      return switch (frequency) {
        case FLAT -> "Flat shading computes the lighting once for each triangle.";
        case GOURAUD ->
            "Gouraud shading computes the lighting at the corners of each triangle, and blends the"
                + " results.";
        case PHONG -> "Phong shading computes the lighting for every pixel.";
      };
    }
    return switch ((Shadows.Method) method) {
      case NONE -> "No shadows are drawn.";
      case MAP -> "A shadow map finds shadows by drawing the scene from the light.";
      case VOLUME -> "A shadow volume is the region of space that an object hides from the light.";
      case RAY -> "A shadow ray tests whether anything is between a point and the light.";
    };
  }

  private Node segments(ParameterId id, Function<Value, String> name) {
    ParameterPath path = id.path();
    SegmentedButton segments =
        Widgets.segmented(
            path.parameter().setting().label(),
            path.parameter().options(),
            name,
            editor.activeScene().map(path::get),
            value -> {
              if (editor.edit(new Change(path, value))
                  && path.isIn(Shading.class)
                  && editor.scene().objects().values().stream()
                      .anyMatch(
                          object -> object.shader().on() && object.shader().fragment() != null)) {
                editor
                    .messages()
                    .show(
                        Messages.Severity.NEWS,
                        "This setting does not change an object that has its own shader. To see the"
                            + " code for the new setting, use the menu in the shader editor.");
              }
            });
    for (int i = 0; i < segments.getButtons().size(); i++) {
      Value.Choice option = (Value.Choice) path.parameter().options().get(i);
      Widgets.withTooltip(segments.getButtons().get(i), describe(option.constant()));
    }
    segments.setMinWidth(USE_PREF_SIZE);
    segments.setId("top:" + path.text());

    return segments;
  }

  private Node compare() {
    Comparisons comparisons = new Comparisons(editor);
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
    for (Arrangement arrangement : Arrangement.values()) {
      RadioMenuItem item =
          new RadioMenuItem(Words.capitalize(Words.key(arrangement).replace('-', ' ')));
      item.setToggleGroup(group);
      item.setOnAction(event -> comparisons.arrange(arrangement));
      Widgets.observe(
          () -> item.setSelected(editor.setup().get().arrangement() == arrangement),
          editor.setup());
      items.add(item);
    }
    Widgets.observe(
        () -> button.setText(editor.setup().get().views().size() == 1 ? "Compare" : "One view"),
        editor.setup());
    return button;
  }
}
