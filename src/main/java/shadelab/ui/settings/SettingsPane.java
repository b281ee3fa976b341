package shadelab.ui.settings;

import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.scene.Scene;
import shadelab.scene.ShaderFile;
import shadelab.scene.parameter.ParameterPath;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.editing.Selection;

/**
 * The settings pane. Its tabs list every setting of the scene, the selected object and the selected
 * light.
 */
public final class SettingsPane extends VBox {
  private final AppModel app;
  private final SceneEditor editor;
  private final ObjectProperty<SettingsTab> tab = new SimpleObjectProperty<>(SettingsTab.MATERIAL);
  private final Button find =
      Widgets.iconButton(Feather.SEARCH, "Find a setting", this::startSearch);
  private final HBox tabs;
  private final OwnerChooser owner;
  private final ScrollPane scroller = Widgets.scrolling(new VBox());
  private List<?> builtFor = List.of();
  private SettingList list;
  private @Nullable SettingSearch search;

  public SettingsPane(AppModel app) {
    this.app = app;
    editor = app.editor();
    owner = new OwnerChooser(app);
    list = SettingList.ofPaths(app, List.of());
    find.setId("find");
    tabs =
        Widgets.styled(
            new HBox(
                Widgets.growing(
                    Widgets.segmented(
                        "Settings",
                        List.of(SettingsTab.values()),
                        candidate -> Words.capitalize(Words.key(candidate)),
                        tab,
                        tab::set)),
                find),
            "tabs");
    getChildren().addAll(tabs, owner, scroller);
    Selection selection = editor.selection();
    Widgets.observe(
        this::refresh,
        editor.activeScene(),
        editor.setup(),
        editor.activeView(),
        tab,
        selection.part(),
        selection.object(),
        selection.light());
    selection
        .light()
        .addListener(
            (unused, old, now) -> {
              if (tab.get() != SettingsTab.SHADOW) {
                tab.set(SettingsTab.LIGHT);
              }
            });
    selection.hoveredSymbols().addListener((unused, old, now) -> list.highlight());
  }

  /** Switches to the tab with a symbol's slider, and scrolls the slider into view. */
  public void reveal(EquationSymbol symbol) {
    Stream.concat(Stream.of(tab.get()), Stream.of(SettingsTab.values()))
        .filter(candidate -> candidate.hasSettingFor(symbol, editor.scene(), owner.owners()))
        .findFirst()
        .ifPresent(tab::set);
    list.highlight().ifPresent(this::scrollTo);
  }

  /** Replaces the tabs with the search field. */
  public void startSearch() {
    if (search == null) {
      search =
          new SettingSearch(
              this::showSearchResult,
              () -> {
                endSearch();
                find.requestFocus();
              });
      // The search field hides the tabs, so the search ends when the field loses the focus.
      search
          .focusWithinProperty()
          .addListener(
              (unused, old, now) -> {
                if (!now) {
                  Platform.runLater(this::endIdleSearch);
                }
              });
    }
    getChildren().set(0, search);
    // A text field ignores keys until it has a skin, which it would get only at the next frame.
    search.applyCss();
    search.start(SettingIndex.of(editor.scene(), owner.object(), owner.light()));
  }

  private void endIdleSearch() {
    if (search != null && !search.isFocusWithin()) {
      endSearch();
    }
  }

  private void endSearch() {
    getChildren().set(0, tabs);
  }

  private void showSearchResult(SettingIndex.Entry found) {
    endSearch();
    ParameterPath path = owner.narrowed(found.path());
    owner.choose(path);
    tab.set(found.tab());
    list.showSearchResult(path)
        .ifPresent(
            row -> {
              scrollTo(row);
              row.focusEditor();
            });
  }

  private void scrollTo(Node row) {
    // New rows have no size until a layout pass has run.
    applyCss();
    layout();
    Node content = scroller.getContent();
    double viewportHeight = scroller.getViewportBounds().getHeight();
    double scrollRange = content.getLayoutBounds().getHeight() - viewportHeight;
    Bounds rowBounds = content.sceneToLocal(row.localToScene(row.getLayoutBounds()));
    if (scrollRange > 0) {
      scroller.setVvalue(
          Numbers.clamp(
              scroller.getVvalue(),
              (rowBounds.getMaxY() - viewportHeight) / scrollRange,
              rowBounds.getMinY() / scrollRange));
    }
  }

  /**
   * Returns the shader files that affect the current tab. The Object tab has a row for each shader
   * input.
   */
  private List<ShaderFile> shaderFiles(Scene scene) {
    return tab.get() == SettingsTab.OBJECT && scene.objects().has(owner.object())
        ? scene.objects().get(owner.object()).shader().files()
        : List.of();
  }

  private void refresh() {
    Scene scene = editor.scene();
    boolean ofLights = tab.get() == SettingsTab.LIGHT || tab.get() == SettingsTab.SHADOW;
    List<?> structure =
        List.of(
            tab.get(),
            ofLights
                ? List.of(scene.lights().names(), owner.light())
                : List.of(
                    scene.objects().names(),
                    owner.parts(),
                    owner.object(),
                    owner.part(),
                    shaderFiles(scene)));
    if (structure.equals(builtFor)) {
      list.refresh();
      return;
    }
    boolean open = list.isExpanded() && builtFor.get(0).equals(tab.get());
    builtFor = structure;
    list = SettingList.collapsible(app, tab.get().paths(scene, owner.owners()), open);
    scroller.setContent(list);
    owner.show(tab.get());
  }
}
