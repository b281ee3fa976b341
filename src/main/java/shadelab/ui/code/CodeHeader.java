package shadelab.ui.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Words;
import shadelab.scene.Shader;
import shadelab.scene.Show;
import shadelab.scene.parameter.ParameterId;
import shadelab.ui.control.Shortcut;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.Comparisons;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.shader.OpenShaders;
import shadelab.ui.model.shader.ShaderDocument;

/**
 * The top row of the shader editor. It has a menu of objects, a tab for each shader and for the
 * inputs, and a menu of actions.
 */
final class CodeHeader extends HBox {
  private final AppModel app;
  private final OpenShaders shaders;
  private final ShaderFileActions files;
  private final MenuButton objects = Widgets.styled(new MenuButton(), "choice", "subject");
  private final SegmentedButton pages;
  private final Button compare;
  private final MenuButton actionsMenu;
  private String object = "";
  private Optional<ShaderDocument> openDocument = Optional.empty();

  CodeHeader(AppModel app, ShaderFileActions files) {
    this.app = app;
    this.files = files;
    shaders = app.shaders();
    objects.setId("code-object");
    Widgets.filledOnShowing(
        objects,
        () ->
            app.editor().scene().objects().names().stream()
                .map(
                    name ->
                        Widgets.item(
                            name,
                            () -> {
                              app.editor().selection().object().set(name);
                              shaders.object().set(name);
                            }))
                .toList());
    pages =
        Widgets.segmented(
            "Shader",
            List.of(OpenShaders.Page.values()),
            page -> Words.capitalize(Words.key(page)),
            shaders.page(),
            shaders.page()::set);
    Stream.of(OpenShaders.Page.values())
        .forEach(
            page -> {
              pages.getButtons().get(page.ordinal()).setId("page:" + Words.key(page));
              pages.getButtons().get(page.ordinal()).setMnemonicParsing(false);
              pages.getButtons().get(page.ordinal()).setTooltip(new Tooltip(describe(page)));
            });
    compare =
        Widgets.iconButton(
            Feather.COLUMNS,
            "Compare with the built-in lighting, or go back to one view",
            () -> {
              Comparisons comparisons = new Comparisons(app.editor());
              if (app.editor().setup().get().views().size() > 1) {
                comparisons.toggle();

              } else {
                comparisons.withBuiltIn(object);
              }
            });
    compare.setId("compare-built-in");
    actionsMenu =
        Widgets.filledOnShowing(
            Widgets.menu(Feather.MORE_HORIZONTAL, "Save, open or remove shaders", List.of()),
            this::actions);
    actionsMenu.setId("code-menu");
    getChildren()
        .addAll(
            objects,
            Widgets.styled(new HBox(pages), "tabs"),
            Widgets.spacer(),
            compare,
            actionsMenu,
            Widgets.iconButton(
                Feather.X,
                Shortcut.EDITOR.appendTo("Close the editor"),
                () -> shaders.editing().set(false)));
    getStyleClass().addAll("line", "pane-head");
  }

  /**
   * Updates the row for an object. A dot after a file's name means that the shader has unsaved
   * changes.
   */
  void show(String name, Shader shader, Optional<ShaderDocument> document) {
    object = name;
    openDocument = document;
    objects.setText(name);
    objects.setAccessibleText("The object whose shaders are shown: " + name);
    Stream.of(pages, compare, actionsMenu)
        .forEach(node -> Widgets.setShown(node, !shader.files().isEmpty()));
    Widgets.setShown(compare, compare.isVisible() && !isExercise(shader));
    for (OpenShaders.Page page : OpenShaders.Page.values()) {
      page.stage()
          .ifPresent(
              stage ->
                  pages
                      .getButtons()
                      .get(page.ordinal())
                      .setText(
                          shader
                              .file(stage)
                              .map(
                                  file ->
                                      file.text()
                                          + (shaders.isUnsaved(shaders.document(file)) ? " •" : ""))
                              .orElse(Words.capitalize(Words.key(stage)))));
    }
  }

  private List<MenuItem> actions() {
    SceneEditor editor = app.editor();
    List<MenuItem> items = new ArrayList<>();
    openDocument
        .filter(shaders::isAnswer)
        .ifPresent(
            document ->
                items.addAll(
                    List.of(
                        Widgets.item("Save a copy…", () -> files.save(document, true)),
                        Widgets.item("Load my answer from a file…", () -> files.choose(object)),
                        new SeparatorMenuItem())));
    openDocument
        .filter(document -> !shaders.isAnswer(document))
        .ifPresent(
            document -> {
              MenuItem revert = Widgets.item("Discard the changes", document::revert);
              revert.setDisable(!document.changed().get());
              items.addAll(
                  List.of(
                      Widgets.item(
                          "Save " + document.lastGood().text(), () -> files.save(document, false)),
                      Widgets.item("Save as…", () -> files.save(document, true)),
                      revert,
                      new SeparatorMenuItem()));
            });
    if (!isExercise(editor.scene().objects().get(object).shader())) {
      items.addAll(
          List.of(
              Widgets.item(
                  "Generate code from the current settings",
                  () -> app.shaderActions().showCode(object)),
              Widgets.item("Use my own files…", () -> files.choose(object)),
              Widgets.item(
                  "Go back to the built-in lighting", () -> app.shaderActions().remove(object)),
              new SeparatorMenuItem()));
    }
    boolean marked = editor.scene().show().faults() != Show.Faults.NEVER;
    items.add(
        Widgets.checkItem(
            "Mark undefined pixels with stripes",
            marked,
            () ->
                editor.edit(
                    ParameterId.SHOW_FAULTS.to(marked ? Show.Faults.NEVER : Show.Faults.WINDOW))));
    return items;
  }

  private static String describe(OpenShaders.Page page) {
    return switch (page) {
      case VERTEX ->
          "The vertex shader runs once for each vertex, and decides where the vertex appears.";
      case FRAGMENT ->
          "The fragment shader runs once for each pixel, and computes the pixel's colour.";
      case INPUTS ->
          "See and change the values that the shaders receive, such as their uniforms and"
              + " textures.";
    };
  }

  private boolean isExercise(Shader shader) {
    return shaders.answerAmong(shader.files()).isPresent();
  }
}
