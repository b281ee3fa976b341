package shadelab.ui.code;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import shadelab.glsl.ast.Type;
import shadelab.glsl.debug.Trace;
import shadelab.glsl.lower.Probe;
import shadelab.glsl.lower.Watch;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.explain.ShaderValues;
import shadelab.render.programmable.debug.ShownVariable;
import shadelab.scene.ShaderFile;
import shadelab.scene.Show;
import shadelab.scene.parameter.ParameterId;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.editing.SceneEditor;

/**
 * The menus that show a shader variable as a picture or as an arrow. There is a context menu for
 * one variable, and there are two menu buttons that list all the variables.
 */
final class VariableMenu {
  private static final int MAX_PARTS = 16;

  private final SceneEditor editor;
  private final IntConsumer stepTo;
  private final Supplier<Optional<Trace>> currentTrace;
  private final ContextMenu menu = new ContextMenu();

  /**
   * Creates the menus.
   *
   * @param currentTrace supplies the trace that the debugger shows
   * @param stepTo steps the debugger to a line number
   */
  VariableMenu(SceneEditor editor, Supplier<Optional<Trace>> currentTrace, IntConsumer stepTo) {
    this.editor = editor;
    this.currentTrace = currentTrace;
    this.stepTo = stepTo;
  }

  /**
   * Shows the context menu for a value beside a line. The chosen variable is tied to that line only
   * if the variable also gets a value on another line, or if the value is a function's result.
   */
  void showFor(Node chip, ShaderFile file, Trace.Step step) {
    Probe probe = step.probe();
    boolean elsewhere =
        probe.event() == Probe.Event.RETURNED
            || currentTrace.get().stream()
                .flatMap(trace -> trace.steps().stream())
                .anyMatch(
                    other ->
                        other.probe().name().equals(probe.name()) && other.line() != step.line());
    List<MenuItem> items = new ArrayList<>();
    if (!probe.name().isEmpty()) {
      items.addAll(itemsFor(file, probe.name(), probe.type(), elsewhere ? step.line() : 0));
    }
    items.add(Widgets.item("Step to this line", () -> stepTo.accept(step.line())));
    items.add(
        Widgets.item(
            "Copy the value", () -> Widgets.copyToClipboard(ShaderValues.exactValue(step))));
    Bounds bounds = chip.localToScreen(chip.getLayoutBounds());
    open(chip, bounds.getMinX(), bounds.getMaxY(), items);
  }

  /**
   * Shows the context menu for a name in the text, with the items of {@code extraItems} at the end.
   *
   * @param path a variable's name, with any members and swizzles, such as {@code light.position.x}
   */
  void show(
      Node owner,
      double x,
      double y,
      ShaderFile file,
      String path,
      int line,
      List<MenuItem> extraItems) {
    List<MenuItem> items = new ArrayList<>();
    String word = path.replaceFirst("[.\\[].*", "");
    file.compiled()
        .unit()
        .flatMap(unit -> unit.variable(word))
        .ifPresent(
            variable ->
                items.addAll(
                    new Watch(path, 0)
                        .partOf(word, variable.type(), variable.at())
                        .map(
                            part ->
                                itemsFor(
                                    new ShownVariable(file.stage(), new Watch(path, 0)),
                                    part.type()))
                        .orElseGet(() -> itemsFor(file, word, variable.type(), 0))));
    if (currentTrace.get().isPresent()) {
      items.add(Widgets.item("Step to this line", () -> stepTo.accept(line)));
    }
    if (!items.isEmpty()) {
      items.add(new SeparatorMenuItem());
    }
    items.addAll(extraItems);
    open(owner, x, y, items);
  }

  /** Creates the menu button that chooses a variable to show instead of the shaded picture. */
  Node pictureChooser() {
    MenuButton button =
        chooser(
            "pictures",
            "Choose a variable, and the picture shows its value at every pixel in place of the"
                + " final colour.",
            () ->
                Stream.concat(
                        Stream.of(
                            Widgets.item(
                                "The final colour",
                                () ->
                                    editor.edit(
                                        ParameterId.SHOW_VARIABLE.path(), ShownVariable.NONE)),
                            new SeparatorMenuItem()),
                        ShownVariable.allIn(editor.scene(), type -> true).stream()
                            .map(
                                candidate ->
                                    Widgets.item(
                                        candidate.text(),
                                        () ->
                                            editor.edit(
                                                ParameterId.SHOW_VARIABLE.path(),
                                                candidate.text()))))
                    .toList());
    Widgets.observe(
        () ->
            button.setText(
                "Show: "
                    + ShownVariable.in(editor.scene())
                        .map(ShownVariable::title)
                        .orElse("final colour")),
        editor.activeScene());
    return button;
  }

  /**
   * Creates the menu button that chooses the vectors to draw as arrows at the pin, and their
   * coordinate space.
   */
  Node arrowChooser() {
    MenuButton button =
        chooser(
            "arrows",
            "Choose vectors, such as a normal, to draw as arrows at the pinned pixel.",
            () -> {
              List<MenuItem> items = new ArrayList<>();
              Stream.concat(
                      ShownVariable.allIn(editor.scene(), ShownVariable::isVector).stream(),
                      drawnArrows().stream())
                  .distinct()
                  .forEach(
                      candidate ->
                          items.add(
                              Widgets.checkItem(
                                  candidate.text(),
                                  drawnArrows().contains(candidate),
                                  () -> toggleArrow(candidate))));
              boolean eye = editor.scene().show().arrowSpace() == Show.Space.EYE;
              items.addAll(
                  List.of(
                      new SeparatorMenuItem(),
                      Widgets.checkItem(
                          "The vectors are in eye space",
                          eye,
                          () ->
                              editor.edit(
                                  ParameterId.SHOW_ARROW_SPACE.to(
                                      eye ? Show.Space.WORLD : Show.Space.EYE)))));
              return items;
            });
    Widgets.observe(
        () ->
            button.setText(
                drawnArrows().isEmpty()
                    ? "Arrows: none"
                    : drawnArrows().stream()
                        .map(candidate -> candidate.watch().name())
                        .collect(joining(", ", "Arrows: ", ""))),
        editor.activeScene());
    return button;
  }

  /**
   * Returns the menu items for a variable. A struct, an array or a matrix gets a submenu for each
   * of its parts.
   */
  private List<MenuItem> itemsFor(ShaderFile file, String name, Type type, int line) {
    List<Watch.Part> parts = Watch.parts(name, type);
    return parts.stream()
        .limit(MAX_PARTS)
        .flatMap(
            part -> {
              List<MenuItem> partItems =
                  itemsFor(
                      new ShownVariable(file.stage(), new Watch(part.name(), line)), part.type());
              if (parts.size() == 1) {
                return partItems.stream();
              }
              Menu submenu = new Menu(part.name(), null, partItems.toArray(MenuItem[]::new));
              submenu.setMnemonicParsing(false);
              return Stream.of(submenu);
            })
        .toList();
  }

  private List<MenuItem> itemsFor(ShownVariable variable, Type type) {
    String name =
        variable.watch().name().equals("return") ? "the return value" : variable.watch().name();
    List<MenuItem> items =
        new ArrayList<>(
            List.of(
                Widgets.item(
                    "Show " + name + " as a picture",
                    () -> editor.edit(ParameterId.SHOW_VARIABLE.path(), variable.text()))));
    if (type.size() > 1) {
      Menu components = new Menu("Show one component as a picture");
      for (int i = 0; i < type.size(); i++) {
        Watch watch =
            new Watch(variable.watch().name() + "." + "xyzw".charAt(i), variable.watch().line());
        String text = new ShownVariable(variable.stage(), watch).text();
        components
            .getItems()
            .add(
                Widgets.item(
                    watch.name(), () -> editor.edit(ParameterId.SHOW_VARIABLE.path(), text)));
      }
      items.add(components);
    }
    if (ShownVariable.isVector(type)) {
      items.add(
          Widgets.checkItem(
              "Draw " + name + " as an arrow at the pinned point",
              drawnArrows().contains(variable),
              () -> toggleArrow(variable)));
    }
    return items;
  }

  private List<ShownVariable> drawnArrows() {
    return ShownVariable.arrows(editor.scene().show());
  }

  /**
   * Adds or removes a variable's arrow. If there are too many arrows, the oldest arrow is removed.
   */
  private void toggleArrow(ShownVariable variable) {
    List<ShownVariable> all = new ArrayList<>(drawnArrows());
    if (!all.remove(variable)) {
      all.add(variable);
    }
    editor.edit(
        ParameterId.SHOW_ARROWS.path(),
        all.isEmpty()
            ? ShownVariable.NONE
            : all.stream()
                .skip(Math.max(0, all.size() - EquationSymbol.Arrow.values().length))
                .map(ShownVariable::text)
                .collect(joining(", ")));
  }

  private void open(Node owner, double x, double y, List<MenuItem> items) {
    menu.hide();
    menu.getItems().setAll(items);
    menu.show(owner.getScene().getWindow(), x, y);
  }

  private static MenuButton chooser(String id, String tooltip, Supplier<List<MenuItem>> items) {
    MenuButton button =
        Widgets.filledOnShowing(Widgets.styled(new MenuButton(), "choice", Styles.SMALL), items);
    button.setId(id);
    button.setTooltip(new Tooltip(tooltip));
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }
}
