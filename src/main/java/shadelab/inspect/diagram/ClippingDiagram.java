package shadelab.inspect.diagram;

import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.PanelCanvas;

/** A side view that is not written yet. */
final class ClippingDiagram {

  private ClippingDiagram() {}

  static Sketch draw(PanelInput input, PanelCanvas canvas) {
    throw new DiagramUnavailable("This diagram is not written yet.");
  }
}
