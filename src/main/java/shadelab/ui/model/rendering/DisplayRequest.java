package shadelab.ui.model.rendering;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shadelab.inspect.figure.Arrangement;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.panel.Focus;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.inspect.pixel.Pin;
import shadelab.render.Request;
import shadelab.scene.Scene;
import shadelab.ui.model.editing.Selection;
import shadelab.ui.model.editing.ViewSetup;

/**
 * An immutable description of everything that the window needs drawn. Sizes are in physical screen
 * pixels.
 *
 * @param generation the number of times that the editor has loaded other content
 * @param width the width of each view
 * @param height the height of each view
 * @param smooth whether edge smoothing may be applied once the input pauses
 * @param stretch whether a low-resolution preview must be scaled up to the view's size
 */
public record DisplayRequest(
    int generation,
    ViewSetup setup,
    int active,
    int width,
    int height,
    List<Slot> slots,
    PanelStyle panelStyle,
    Optional<Pin> pin,
    Optional<Selection.Hover> hover,
    Optional<PanelInput.SweepResult> sweepResult,
    Focus focus,
    Optional<Framing> frozenFraming,
    Optional<Scene> target,
    boolean smooth,
    boolean stretch) {
  /** A panel in the dock, with its size. */
  public record Slot(Panel panel, int width, int height) {}

  /**
   * Returns a render request for each view, followed by a request for the goal's target if there is
   * one. {@code scale} is the fraction of the view's width and height to render.
   */
  List<Request> requests(double scale, int rayBudget) {
    int columns = Math.max(1, (int) Math.round(scale * width));
    int rows = Math.max(1, (int) Math.round(scale * height));
    return Stream.concat(
            setup.views().stream().map(view -> view.sceneFrom(setup.scene())), target.stream())
        .map(
            scene ->
                new Request(
                    LabState.fitted(scene, pin, focus, columns, rows, (double) width / height),
                    columns,
                    rows,
                    rayBudget,
                    1))
        .toList();
  }

  /**
   * Returns whether another request is equal to this request, apart from the pointer's position and
   * the sweep's results.
   */
  boolean hasSameControlsAs(DisplayRequest other) {
    return equals(
        new DisplayRequest(
            other.generation,
            other.setup,
            other.active,
            other.width,
            other.height,
            other.slots,
            other.panelStyle,
            other.pin,
            hover,
            sweepResult,
            other.focus,
            other.frozenFraming,
            other.target,
            other.smooth,
            other.stretch));
  }

  /** Returns the panel that a view shows instead of its shaded picture. */
  Optional<Panel> panelOf(int view) {
    return setup.arrangement() == Arrangement.DIFFERENCE
        ? Optional.of(Panel.DIFFERENCE)
        : setup.views().get(view).panel();
  }

  int cellCount() {
    return setup.arrangement() == Arrangement.DIFFERENCE ? 1 : setup.views().size();
  }
}
