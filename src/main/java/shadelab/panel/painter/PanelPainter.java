package shadelab.panel.painter;

import shadelab.panel.PaintResult;
import shadelab.panel.Panel;
import shadelab.panel.PanelInput;
import shadelab.panel.canvas.Legend;
import shadelab.panel.canvas.PanelCanvas;
import shadelab.panel.canvas.PanelStyle;
import shadelab.raster.Picture;

/** Paints panels. Use each painter from one thread at a time. */
public final class PanelPainter {
  private final LightViewPanel lightView = new LightViewPanel();
  private final PipelinePanel pipeline = new PipelinePanel();

  /** Paints over the whole picture. */
  public PaintResult paint(Panel panel, PanelInput input, Picture picture, PanelStyle style) {
    try (PanelCanvas canvas = new PanelCanvas(picture, style)) {
      return paint(panel, input, canvas);
    }
  }

  private PaintResult paint(Panel panel, PanelInput input, PanelCanvas canvas) {
    if (panel.options().contains("show.light") && input.scene().inspectedLight().isEmpty()) {
      return new PaintResult.Unavailable("No light is switched on.");
    }
    return switch (panel) {
      case NORMALS -> BufferPanels.normals(input, canvas);
      case DEPTH -> BufferPanels.depth(input.frame(), input.report(), canvas, new Legend(canvas));
      case DEPTH_MATCH -> BufferPanels.depthMatch(input, canvas);
      case STENCIL -> BufferPanels.stencil(input, canvas);
      case SHADOW_ERROR -> BufferPanels.shadowError(input, canvas);
      case DIFFERENCE -> BufferPanels.difference(input, canvas);
      case LIGHT_DEPTH -> MapPanel.paint(input, canvas);
      case LIGHT_VIEW -> lightView.paint(input, canvas);
      case COST -> CostPanel.paint(input, canvas);
      case SWEEP -> PlotPanels.sweep(input, canvas);
      case COSINE -> PlotPanels.cosine(input, canvas);
      case FALLOFF -> PlotPanels.falloff(input, canvas);
      case ROW -> PlotPanels.row(input, canvas);
      case LOBE -> LobePanel.paint(input, canvas);
      case SECTION -> SectionPanel.paint(input, canvas);
      case PIPELINE -> pipeline.paint(input, canvas);
    };
  }
}
