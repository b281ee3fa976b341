package shadelab.ui.settings;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import shadelab.base.Words;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.figure.View;
import shadelab.scene.Light;
import shadelab.scene.Scene;
import shadelab.scene.Value;
import shadelab.scene.parameter.Change;
import shadelab.scene.parameter.Parameter;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.Setting;
import shadelab.ui.control.HelpButton;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;
import shadelab.ui.model.editing.SceneEditor;

/**
 * The base class of the control for one parameter. A row has a symbol, a name, an editor, a reset
 * button and a line of help.
 */
abstract class SettingRow extends VBox {
  final AppModel app;
  final SceneEditor editor;
  final ParameterPath path;
  final String name;
  private final boolean showOwner;
  private final HBox heading;
  private final Label ownerName = Widgets.label("", "faint");
  private final Label overrideBadge = Widgets.label("", "badge");
  private final Label mixedBadge = Widgets.label("mixed", "badge");
  private final Button reset;
  private final Label help;

  /**
   * Explains why the setting has no effect. It is null unless this row is the result of a search.
   */
  private @Nullable Label noEffectNote;

  /** Explains why the last typed value was refused. It is null if that value was accepted. */
  private @Nullable Label refusalNote;

  private @Nullable Value shownValue;

  /**
   * Creates a row.
   *
   * @param showOwner whether to show the name of the light or object, for a row outside the tab of
   *     that light or object
   */
  SettingRow(AppModel app, ParameterPath path, boolean showOwner) {
    this.app = app;
    this.path = path;
    this.showOwner = showOwner;
    editor = app.editor();
    Setting setting = path.parameter().setting();
    name = path.name();
    reset = Widgets.iconButton(Feather.ROTATE_CCW, "Reset " + name, () -> editor.edit(resets()));
    reset.setId("reset:" + path.text());
    HelpButton explain = new HelpButton(name, this, () -> SettingHelp.of(path, editor));
    explain.setId("help:" + path.text());
    // The help is also in the context menu, which the Menu key opens. So the button does not need
    // to be a tab stop in every row.
    explain.setFocusTraversable(false);
    Label title = Widgets.label(name);
    // A colour's row is crowded. Its name is short, so the text field shrinks instead of the name.
    boolean keepFullName =
        showOwner || path.isShaderInput() || path.parameter().kind() == Parameter.ValueKind.COLOR;
    title.setMinWidth(keepFullName ? USE_PREF_SIZE : USE_COMPUTED_SIZE);
    heading = Widgets.row(title, ownerName, overrideBadge, mixedBadge, explain.inSpacer(), reset);
    if (!setting.symbol().isEmpty()) {
      heading.getChildren().add(0, symbol(setting.symbol()));
    }
    overrideBadge.setMinWidth(USE_PREF_SIZE);
    mixedBadge.setMinWidth(USE_PREF_SIZE);
    mixedBadge.setId("mixed:" + path.text());
    mixedBadge.setAccessibleText(
        "The object's parts have different values. The value of the first part is shown.");
    if (path.isShaderInput() && path.component() == ParameterPath.WHOLE) {
      heading.getChildren().add(heading.getChildren().size() - 1, new SourceMenu(editor, path));
    }
    getStyleClass().add("setting");
    help = Widgets.paragraph(setting.help(), "help");
    help.managedProperty().bind(help.visibleProperty());
    getChildren().addAll(heading, help);
    Set<EquationSymbol> symbols =
        Stream.of(EquationSymbol.values())
            .filter(symbol -> symbol.isSetBy(path.parameter()))
            .collect(Collectors.toSet());
    setOnMouseEntered(event -> editor.selection().hoveredSymbols().set(symbols));
    setOnMouseExited(event -> editor.selection().hoveredSymbols().set(Set.of()));
    title.setOnMouseClicked(
        event -> {
          if (event.getButton() == MouseButton.PRIMARY) {
            explain.fire();
          }
        });
    setOnContextMenuRequested(
        event -> {
          ContextMenu menu = new ContextMenu(Widgets.item("What is this?", explain::fire));
          menu.getItems().addAll(SettingHelp.actions(path, editor.selection()));
          menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
          event.consume();
        });
  }

  static SettingRow of(AppModel app, ParameterPath path, boolean showOwner) {
    Parameter parameter = path.parameter();
    if (InputTextRow.suits(path, app.editor().scene())) {
      return new InputTextRow(app, path, showOwner);
    }
    return switch (path.component() == ParameterPath.WHOLE
        ? parameter.kind()
        : Parameter.ValueKind.NUMBER) {
      case NUMBER, INTEGER ->
          parameter.options().isEmpty()
              ? new NumberRow(app, path, showOwner)
              : new ChoiceRow(app, path, showOwner);
      case SWITCH -> new SwitchRow(app, path, showOwner);
      case CHOICE, NAME ->
          path.is(ParameterId.SHOW_ARROWS, ParameterId.DATA_SAMPLERS, ParameterId.LIGHT_LABEL)
              ? new TextRow(app, path, showOwner, "widest")
              : new ChoiceRow(app, path, showOwner);
      case COLOR, VECTOR -> new TripleRow(app, path, showOwner);
      case TEXTURE, MODEL -> new FileRow(app, path, showOwner);
      case SHADER -> new ShaderFileRow(app, path, showOwner);
      case TUPLE -> new InputTextRow(app, path, showOwner);
    };
  }

  abstract void show(Value value);

  /**
   * Updates the row from the scene. A row that has no effect with the current settings is hidden,
   * or only dimmed if {@code keepVisible} is true. A search result stays visible, and explains why
   * it has no effect.
   */
  final void refresh(boolean keepVisible, boolean alwaysMatters) {
    Scene scene = editor.scene();
    boolean exists = path.existsIn(scene);
    boolean matters = exists && (alwaysMatters || path.hasEffect(scene));
    Widgets.setShown(this, matters || (exists && (keepVisible || noEffectNote != null)));
    setOpacity(matters || noEffectNote != null ? 1 : 0.55);
    if (noEffectNote != null && exists) {
      noEffectNote.setText(SettingHelp.whyNoEffect(path, scene).orElse(""));
      Widgets.setShown(noEffectNote, !matters);
    }
    if (isVisible()) {
      List<ParameterPath> inUse = path.effectivePaths(scene);
      Value value = inUse.get(0).get(scene);
      show(value);
      if (!value.equals(shownValue)) {
        shownValue = value;
        clearRefusal();
      }
      // A row has little room, so it does not name a light that is the only one switched on.
      boolean isOfOnlyLight =
          path.isIn(Light.class)
              && !path.is(ParameterId.LIGHT_ON)
              && scene.enabledLights().equals(path.owner().stream().toList());
      ownerName.setText(
          path.ownerLabel(scene)
              .filter(unused -> showOwner && !isOfOnlyLight)
              .map(owner -> "· " + owner)
              .orElse(""));
      Widgets.setShown(mixedBadge, inUse.stream().anyMatch(part -> !part.get(scene).equals(value)));
      reset.setDisable(
          inUse.stream()
              .allMatch(partPath -> partPath.get(scene).equals(editor.resetValue(partPath))));
      List<View> views = editor.setup().get().views();
      Widgets.setShown(
          overrideBadge, views.size() > 1 && views.get(editor.activeView().get()).overrides(path));
      overrideBadge.setText(Words.viewLetter(editor.activeView().get()) + " only");
    }
  }

  /**
   * Returns the changes that reset this setting. Each part of an object returns to that part's
   * original value.
   */
  private List<Change> resets() {
    return Stream.concat(Stream.of(path), path.effectivePaths(editor.scene()).stream())
        .distinct()
        .map(partPath -> new Change(partPath, editor.resetValue(partPath)))
        .toList();
  }

  final void setSearchResult(boolean found) {
    Widgets.setPseudoClass(this, "found", found);
    getChildren().remove(noEffectNote);
    noEffectNote = found ? Widgets.paragraph("", "warning-text", "idle-note") : null;
    if (noEffectNote != null) {
      getChildren().add(noEffectNote);
    }
  }

  /** Gives the keyboard focus to the row's slider, or else to another of its controls. */
  final void focusEditor() {
    Stream.of(
            ".slider",
            ".segmented-button .toggle-button:selected",
            ".check-box",
            ".menu-button",
            ".text-field")
        .map(this::lookup)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(Node::requestFocus);
  }

  final boolean isHovered() {
    return editor.selection().hoveredSymbols().get().stream()
        .anyMatch(symbol -> symbol.isSetBy(path.parameter()));
  }

  final void addAfterName(Node note) {
    heading.getChildren().add(heading.getChildren().indexOf(overrideBadge), note);
  }

  /** Adds editors to the right of the name. */
  final void addBesideName(Node... editors) {
    heading.getChildren().addAll(heading.getChildren().size() - 1, List.of(editors));
  }

  /** Adds an editor under the name and above the help. */
  final void addBelowName(Node editor) {
    getChildren().add(getChildren().size() - 1, editor);
  }

  final ValueField field(ParameterPath target, String label) {
    return new ValueField(target.text(), label, text -> enter(target, text));
  }

  /** Applies a typed value, or says in this row why the value is refused. */
  private void enter(ParameterPath target, String text) {
    clearRefusal();
    SettingHelp.whyRefused(target, text)
        .ifPresentOrElse(this::showRefusal, () -> editor.edit(target, text));
  }

  private void showRefusal(String reason) {
    Label note = Widgets.paragraph(reason, "warning-text", Styles.TEXT_BOLD);
    note.setId("refusal:" + path.text());
    refusalNote = note;
    // Under the slider, the note does not move the slider away from the field.
    getChildren().add(getChildren().indexOf(help), note);
  }

  private void clearRefusal() {
    getChildren().remove(refusalNote);
    refusalNote = null;
  }

  private static Node symbol(String written) {
    String[] parts = written.split("_", 2);
    HBox box =
        Widgets.styled(
            new HBox(
                Widgets.styled(new Text(parts[0]), "letter"),
                Widgets.styled(new Text(parts.length > 1 ? parts[1] : ""), "subscript")),
            "symbol");
    box.setAccessibleText(written.replace("_", ""));
    return box;
  }
}
