package shadelab.ui.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import shadelab.analysis.wording.EquationSymbol;
import shadelab.geometry.Shape;
import shadelab.scene.Light;
import shadelab.scene.MaterialPreset;
import shadelab.scene.Scene;
import shadelab.support.Numbers;
import shadelab.support.Words;
import shadelab.ui.control.FileChoosers;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneActions;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.Selection;

/** Every setting, in tabs, for the chosen object and light. */
public final class SettingsPane extends VBox {
  private final AppModel app;
  private final SceneEditor editor;
  private final SceneActions actions;
  private final ObjectProperty<SettingsTab> tab = new SimpleObjectProperty<>(SettingsTab.MATERIAL);
  private final StringProperty part = new SimpleStringProperty("");
  private final SegmentedButton tabs =
      Widgets.styled(
          Widgets.segmented(
              "Settings",
              List.of(SettingsTab.values()),
              one -> Words.capitalize(Words.key(one)),
              tab,
              tab::set),
          "tabs");
  private final HBox chooser = Widgets.styled(Widgets.row(), "chooser");
  private final ScrollPane scroller = Widgets.scrolling(new VBox());
  private List<?> builtFor = List.of();
  private @Nullable SettingList list;

  public SettingsPane(AppModel app) {
    this.app = app;
    editor = app.editor();
    actions = new SceneActions(editor);
    getChildren().addAll(Widgets.growing(tabs), chooser, scroller);
    Selection selection = editor.selection();
    Widgets.follow(
        this::refresh,
        editor.shown(),
        editor.setup(),
        editor.active(),
        tab,
        part,
        selection.object(),
        selection.light());
    selection
        .light()
        .addListener((unused, old, now) -> turnTo(SettingsTab.LIGHT, SettingsTab.SHADOW));
    selection
        .pointed()
        .addListener(
            (unused, old, now) -> {
              if (list != null) {
                list.highlight();
              }
            });
  }

  /** Brings the slider of a symbol that is pointed at into view. */
  public void reveal(EquationSymbol symbol) {
    Stream.concat(Stream.of(tab.get()), Stream.of(SettingsTab.values()))
        .filter(one -> one.holds(symbol, editor.scene(), object(), material(), light()))
        .findFirst()
        .ifPresent(tab::set);
    scroller.applyCss();
    scroller.layout();
    Optional.ofNullable(list)
        .flatMap(SettingList::highlight)
        .ifPresent(
            row -> {
              Node content = scroller.getContent();
              double spare =
                  content.getLayoutBounds().getHeight() - scroller.getViewportBounds().getHeight();
              Bounds place = content.sceneToLocal(row.localToScene(row.getLayoutBounds()));
              if (spare > 0) {
                scroller.setVvalue(
                    Numbers.clamp(
                        scroller.getVvalue(),
                        (place.getMaxY() - scroller.getViewportBounds().getHeight()) / spare,
                        place.getMinY() / spare));
              }
            });
  }

  private void turnTo(SettingsTab wanted, SettingsTab alsoFine) {
    if (tab.get() != alsoFine) {
      tab.set(wanted);
    }
  }

  private String object() {
    return Selection.among(editor.scene().objects(), editor.selection().object()).orElse("");
  }

  private String light() {
    return Selection.among(editor.scene().lights(), editor.selection().light()).orElse("");
  }

  private List<String> parts() {
    return object().isEmpty() ? List.of() : editor.scene().objects().get(object()).parts().names();
  }

  private String material() {
    return "objects."
        + object()
        + (parts().contains(part.get()) ? ".parts." + part.get() : ".material");
  }

  private void refresh() {
    Scene scene = editor.scene();
    boolean ofLights = tab.get() == SettingsTab.LIGHT || tab.get() == SettingsTab.SHADOW;
    List<?> structure =
        List.of(
            tab.get(),
            ofLights
                ? List.of(scene.lights().names(), light())
                : List.of(scene.objects().names(), parts(), material()));
    if (list != null && structure.equals(builtFor)) {
      list.refresh();
      return;
    }
    builtFor = structure;

    list = SettingList.folded(app, tab.get().addresses(scene, object(), material(), light()));
    scroller.setContent(list);
    chooser
        .getChildren()
        .setAll(
            switch (tab.get()) {
              case MATERIAL -> materialChooser();
              case OBJECT -> objectChooser();
              case LIGHT -> lightChooser();
              case SHADOW, SCENE -> List.<Node>of();
            });
    Widgets.show(chooser, !chooser.getChildren().isEmpty());
  }

  private List<Node> materialChooser() {
    MenuButton presets = Widgets.styled(new MenuButton("Presets"), "choice");
    presets.setMinWidth(USE_PREF_SIZE);
    presets.setDisable(object().isEmpty());
    Stream.of(MaterialPreset.values())
        .forEach(
            preset ->
                presets
                    .getItems()
                    .add(
                        Widgets.item(
                            Words.capitalize(Words.key(preset)),
                            () -> actions.apply(preset, material() + "."))));
    Node objects =
        names("Object", editor.scene().objects().names(), object(), editor.selection().object());
    return parts().isEmpty()
        ? List.of(objects, presets)
        : List.of(
            objects,
            names(
                "Part",
                Stream.concat(Stream.of("all parts"), parts().stream()).toList(),
                parts().contains(part.get()) ? part.get() : "all parts",
                part),
            presets);
  }

  private List<Node> objectChooser() {
    List<MenuItem> items =
        new ArrayList<>(
            Stream.of(Shape.values())
                .map(
                    shape ->
                        Widgets.item(
                            Words.capitalize(Words.key(shape)), () -> actions.addShape(shape)))
                .toList());
    items.add(new SeparatorMenuItem());
    items.addAll(
        FileChoosers.items(
            this,
            FileChoosers.Kind.MODEL,
            file ->
                app.files()
                    .run(
                        () -> FileChoosers.readModel(file),
                        actions::addModel,
                        editor.messages()::report)));
    return List.of(
        names("Object", editor.scene().objects().names(), object(), editor.selection().object()),
        Widgets.menu(Feather.PLUS, "Add an object", items),
        Widgets.tool(Feather.TRASH_2, "Remove this object", () -> actions.removeObject(object())));
  }

  private List<Node> lightChooser() {
    List<MenuItem> items =
        Stream.of(Light.Type.values())
            .map(
                type ->
                    Widgets.item(
                        Words.capitalize(Words.key(type)) + " light", () -> actions.addLight(type)))
            .toList();
    return List.of(
        names("Light", editor.scene().lights().names(), light(), editor.selection().light()),
        Widgets.menu(Feather.PLUS, "Add a light", items),
        Widgets.tool(Feather.TRASH_2, "Remove this light", () -> actions.removeLight(light())));
  }

  private static Node names(
      String kind, List<String> names, String current, StringProperty chosen) {
    MenuButton menu =
        Widgets.growing(
            Widgets.styled(
                new MenuButton(current.isEmpty() ? "none" : current), "choice", "subject"));
    menu.setMnemonicParsing(false);
    menu.setAccessibleText(kind + ": " + menu.getText());
    names.forEach(name -> menu.getItems().add(Widgets.item(name, () -> chosen.set(name))));
    return menu;
  }
}
