package shadelab.panel;

import java.util.Optional;
import shadelab.raster.Picture;
import shadelab.scene.Shadows;

/** Paints panels. Use each painter from one thread at a time. */
public final class PanelPainter {
  private final LightViewPanel lightView = new LightViewPanel();
  private final PipelinePanel pipeline = new PipelinePanel();

  /** Paints over the whole picture. */
  public Painted paint(Panel panel, Subject subject, Picture picture, Look look) {
    try (Sheet sheet = new Sheet(picture, look)) {
      return paint(panel, subject, sheet);
    }
  }

  private Painted paint(Panel panel, Subject subject, Sheet sheet) {
    Optional<Shadows.Method> missing =
        panel.needs().filter(method -> method != subject.scene().shadows().method());
    if (missing.isPresent()) {
      return new Painted.Unfed(
          missing.orElseThrow() == Shadows.Method.MAP
              ? "Only shadow maps keep a depth map."
              : "Only shadow volumes use the stencil buffer.",
          missing);
    }
    if (panel.options().contains("show.light") && subject.scene().inspectedLight().isEmpty()) {
      return new Painted.Unfed("No light is switched on.");
    }
    return switch (panel) {
      case NORMALS -> BufferPanels.normals(subject, sheet);
      case DEPTH -> BufferPanels.depth(subject.frame(), subject.report(), sheet, new Legend(sheet));
      case DEPTH_MATCH -> BufferPanels.depthMatch(subject, sheet);
      case STENCIL -> BufferPanels.stencil(subject, sheet);
      case SHADOW_ERROR -> BufferPanels.shadowError(subject, sheet);
      case DIFFERENCE -> BufferPanels.difference(subject, sheet);
      case LIGHT_DEPTH -> MapPanel.paint(subject, sheet);
      case LIGHT_VIEW -> lightView.paint(subject, sheet);
      case COST -> CostPanel.paint(subject, sheet);
      case SWEEP -> PlotPanels.sweep(subject, sheet);
      case COSINE -> PlotPanels.cosine(subject, sheet);
      case FALLOFF -> PlotPanels.falloff(subject, sheet);
      case ROW -> PlotPanels.row(subject, sheet);
      case LOBE -> LobePanel.paint(subject, sheet);
      case SECTION -> SectionPanel.paint(subject, sheet);
      case PIPELINE -> pipeline.paint(subject, sheet);
    };
  }
}
