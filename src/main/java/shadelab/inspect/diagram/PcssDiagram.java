package shadelab.inspect.diagram;

import shadelab.inspect.panel.canvas.PanelCanvas;

/** A side view that is not written yet. */
final class PcssDiagram {

  private PcssDiagram() {}

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    throw new DiagramUnavailable("This diagram is not written yet.");
  }
}
