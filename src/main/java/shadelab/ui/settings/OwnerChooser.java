package shadelab.ui.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Words;
import shadelab.geometry.Shape;
import shadelab.scene.Light;
import shadelab.scene.MaterialPreset;
import shadelab.scene.SceneObject;
import shadelab.scene.parameter.ParameterPath;
import shadelab.ui.control.FileChoosers;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneActions;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.Selection;

/**
 * Chooses the object, part or light whose settings are shown. It also adds and removes objects and
 * lights.
 */
final class OwnerChooser extends HBox {
  private final AppModel app;
  private final SceneEditor editor;
  private final SceneActions actions;
  private final StringProperty part;

  OwnerChooser(AppModel app) {
    this.app = app;
    editor = app.editor();
    actions = new SceneActions(editor);
    part = editor.selection().part();
    getStyleClass().addAll("line", "chooser");
  }

  /**
   * Narrows a material setting of the selected object to the selected part. Any other path is
   * returned unchanged.
   */
  ParameterPath narrowed(ParameterPath path) {
    return path.isOfAllParts() && path.isOf(object()) && parts().contains(part.get())
        ? path.ofPart(part.get())
        : path;
  }

  /** Selects the light, or the object and part, that a setting belongs to. */
  void choose(ParameterPath path) {
    if (path.isIn(Light.class)) {
      editor.selection().light().set(path.owner().orElseThrow());
    } else if (path.isIn(SceneObject.class)) {
      editor.selection().object().set(path.owner().orElseThrow());
      part.set(path.partName().orElse(""));
    }
  }

  void show(SettingsTab tab) {
    getChildren()
        .setAll(
            switch (tab) {
              case MATERIAL -> materialChooser();
              case OBJECT -> objectChooser();
              case LIGHT -> lightChooser();
              case SHADOW, SCENE -> List.<Node>of();
            });
    Widgets.setShown(this, !getChildren().isEmpty());
  }

  String object() {
    return Selection.selectedOrFirst(editor.scene().objects(), editor.selection().object())
        .orElse("");
  }

  String light() {
    return Selection.selectedOrFirst(editor.scene().lights(), editor.selection().light())
        .orElse("");
  }

  List<String> parts() {
    return object().isEmpty() ? List.of() : editor.scene().objects().get(object()).parts().names();
  }

  Optional<String> part() {
    return parts().contains(part.get()) ? Optional.of(part.get()) : Optional.empty();
  }

  SettingsTab.Owners owners() {
    return new SettingsTab.Owners(object(), part(), light());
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
                            () -> actions.apply(preset, object(), part()))));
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
            FileChoosers.FileType.MODEL,
            file ->
                app.files()
                    .run(
                        () -> FileChoosers.readModel(file),
                        actions::addModel,
                        editor.messages()::report)));
    return List.of(
        names("Object", editor.scene().objects().names(), object(), editor.selection().object()),
        Widgets.menu(Feather.PLUS, "Add an object", items),
        Widgets.iconButton(
            Feather.TRASH_2, "Remove this object", () -> actions.removeObject(object())));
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
        names(
            "Light",
            editor.scene().lights().names(),
            light(),
            editor.selection().light(),
            editor.scene()::lightLabel),
        Widgets.menu(Feather.PLUS, "Add a light", items),
        Widgets.iconButton(
            Feather.TRASH_2, "Remove this light", () -> actions.removeLight(light())));
  }

  private static Node names(
      String kind, List<String> names, String current, StringProperty chosen) {
    return names(kind, names, current, chosen, UnaryOperator.identity());
  }

  private static Node names(
      String kind,
      List<String> names,
      String current,
      StringProperty chosen,
      UnaryOperator<String> label) {
    MenuButton menu =
        Widgets.growing(
            Widgets.styled(
                new MenuButton(current.isEmpty() ? "none" : label.apply(current)),
                "choice",
                "subject"));
    menu.setMnemonicParsing(false);
    menu.setAccessibleText(kind + ": " + menu.getText());
    names.forEach(
        name -> menu.getItems().add(Widgets.item(label.apply(name), () -> chosen.set(name))));
    return menu;
  }
}
