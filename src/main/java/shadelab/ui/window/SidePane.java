package shadelab.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Words;
import shadelab.scene.parameter.ParameterPath;
import shadelab.ui.control.Widgets;
import shadelab.ui.inspector.Inspector;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneEditor;
import shadelab.ui.model.rendering.DisplayUpdate;
import shadelab.ui.settings.SettingList;
import shadelab.ui.settings.SettingsPane;

/**
 * The right-hand column. It holds the controls of the lesson's step, the settings pane and the
 * pixel inspector.
 */
final class SidePane extends VBox {
  private final AppModel app;
  private final SceneEditor editor;
  private final SettingsPane settings;
  private final ScrollPane stepControls =
      Widgets.styled(Widgets.scrolling(new VBox()), "step-controls");
  private final ToggleButton allSettingsToggle =
      Widgets.styled(new ToggleButton("All settings"), "fold", "all-settings");

  /** Whether the inspector fills the whole column. */
  private final BooleanProperty inspectorMaximized = new SimpleBooleanProperty();

  private @Nullable SettingList stepList;
  private @Nullable Inspector inspector;

  SidePane(AppModel app) {
    this.app = app;
    editor = app.editor();
    settings = new SettingsPane(app);
    VBox.setVgrow(stepControls, Priority.NEVER);
    allSettingsToggle.setMaxWidth(Double.MAX_VALUE);

    getStyleClass().add("side");
    disableProperty().bind(app.player().awaitingPrediction());
    visibleProperty()
        .addListener(
            (unused, was, now) -> Stream.ofNullable(inspector).forEach(Inspector::refresh));
    Widgets.observe(this::showStep, app.player().position());
    Widgets.observe(
        this::arrange,
        editor.selection().pin(),
        editor.selection().focus(),
        inspectorMaximized,
        allSettingsToggle.selectedProperty(),
        app.player().awaitingPrediction(),
        heightProperty());
    Widgets.observe(
        () -> Stream.ofNullable(stepList).forEach(SettingList::refresh),
        editor.activeScene(),
        editor.setup(),
        editor.activeView());
    Widgets.observe(
        () -> Stream.ofNullable(stepList).forEach(SettingList::highlight),
        editor.selection().hoveredSymbols());
  }

  /**
   * Adds the controls. They can be added after the first picture, because no other pane's size
   * depends on them. That saves time, because they are half of the window's nodes.
   */
  void addControls() {
    if (settings.getParent() == null) {
      getChildren()
          .addAll(
              0, List.of(scopeChooser(), stepControls, allSettingsToggle, sharingHeight(settings)));
    }
  }

  /**
   * Builds the inspector while it is hidden, so that the first click on a pixel only has to fill in
   * the values.
   */
  void prepareInspector(DisplayUpdate.Inspection sample) {
    if (inspector == null) {
      inspector = addInspector();
      arrange();
      inspector.prewarm(sample, getWidth(), getHeight());
    }
  }

  /** Shows the settings pane, and opens its search field. */
  void findSetting() {
    allSettingsToggle.setSelected(allSettingsToggle.isSelected() || allSettingsToggle.isVisible());
    inspectorMaximized.set(false);
    settings.startSearch();
  }

  /**
   * Creates the control that chooses whether edits apply to all views or only to the active view.
   */
  private Node scopeChooser() {
    Region choice =
        Widgets.segmented(
            "Changes apply to",
            List.of(false, true),
            activeOnly -> activeOnly ? "This view" : "All views",
            editor.editActiveViewOnly(),
            editor.editActiveViewOnly()::set);
    choice.setMinWidth(USE_PREF_SIZE);
    Label name = Widgets.label("", "faint");
    HBox row = Widgets.styled(Widgets.row(name, Widgets.spacer(), choice), "scope");
    Widgets.observe(
        () -> {
          Widgets.setShown(
              row,
              editor.setup().get().views().size() > 1
                  && (!allSettingsToggle.isVisible() || allSettingsToggle.isSelected()));
          name.setText(
              "View " + Words.viewLetter(editor.activeView().get()) + " · changes apply to");
        },
        editor.setup(),
        editor.activeView(),
        allSettingsToggle.selectedProperty(),
        allSettingsToggle.visibleProperty());
    return row;
  }

  private void showStep() {
    List<ParameterPath> controls =
        app.player().position().get().map(at -> at.step().controls()).orElse(List.of());
    stepList = app.player().position().get().isEmpty() ? null : SettingList.ofPaths(app, controls);
    stepControls.setContent(stepList);
    // Without this binding, the scroll pane's preferred height would assume that the help texts do
    // not wrap.
    Optional.ofNullable(stepList)
        .ifPresent(list -> stepControls.prefViewportHeightProperty().bind(list.heightProperty()));
    Widgets.setShown(stepControls, !controls.isEmpty());

    arrange();
  }

  private void arrange() {
    boolean pinned = editor.selection().isInspecting() && !app.player().awaitingPrediction().get();
    if (editor.selection().pin().get().isPresent() && inspector == null) {
      inspector = addInspector();
    }
    Stream.ofNullable(inspector).forEach(pane -> Widgets.setShown(pane, pinned));
    allSettingsToggle.setGraphic(
        Widgets.icon(
            allSettingsToggle.isSelected() ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT));
    Widgets.setShown(allSettingsToggle, stepList != null && (pinned || stepControls.isVisible()));
    Widgets.setShown(
        settings,
        (!allSettingsToggle.isVisible() || allSettingsToggle.isSelected())
            && !(pinned && inspectorMaximized.get()));
    settings.setMaxHeight(
        pinned ? Math.round((stepList == null ? 0.35 : 0.3) * getHeight()) : Double.MAX_VALUE);
    stepControls.setMaxHeight(
        pinned || settings.isVisible() ? Math.round(0.4 * getHeight()) : Double.MAX_VALUE);
    Stream.of(settings, stepControls)
        .forEach(part -> Widgets.setPseudoClass(part, "compact", pinned));
  }

  private Inspector addInspector() {
    Inspector made =
        new Inspector(
            app,
            inspectorMaximized,
            symbol -> {
              if (settings.isVisible()) {
                settings.reveal(symbol);
              }
            });
    getChildren().add(sharingHeight(made));
    return made;
  }

  /** Makes a pane share the remaining height equally with the other panes. */
  private static Region sharingHeight(Region pane) {
    pane.setMinHeight(0);
    pane.setPrefHeight(0);
    VBox.setVgrow(pane, Priority.ALWAYS);
    return pane;
  }
}
