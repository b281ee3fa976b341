package shadelab.inspect.panel.painter;

import java.util.Optional;
import java.util.Set;
import shadelab.base.Numbers;
import shadelab.base.image.Picture;
import shadelab.inspect.diagram.SideView;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.scene.Show;
import shadelab.scene.parameter.ParameterId;

/** Paints panels. Use each painter from one thread at a time. */
public final class PanelPainter {
  private static final Set<DiagramPart> ATTENUATION_PARTS = Set.of(DiagramPart.INVERSE_SQUARE);

  private final LightViewPanel lightView = new LightViewPanel();
  private final PipelinePanel pipeline = new PipelinePanel();
  private final Meter meter = new Meter();

  /** Paints a panel over the whole picture. */
  public PaintResult paint(Panel panel, PanelInput input, Picture picture, PanelStyle style) {
    try (PanelCanvas canvas = new PanelCanvas(picture, enlarged(panel, style, picture))) {
      return paint(panel, input, canvas);
    }
  }

  /** Returns a style with larger text if the panel is mostly text and the picture is large. */
  private static PanelStyle enlarged(Panel panel, PanelStyle style, Picture picture) {
    boolean isStrip = panel == Panel.STAGES || panel == Panel.COST;
    if (!isStrip && !panel.isDiagram()) {
      return style;
    }
    // The smallest size, in layout units, at which the panel's content fits.
    double width = isStrip ? 780 : 420;
    double height = isStrip ? 125 : 240;
    double room = Math.min(picture.width() / width, picture.height() / height) / style.scale();
    return new PanelStyle(style.dark(), style.scale() * Numbers.clamp(room, 1, 1.25));
  }

  /**
   * Pins the picture's centre for the z-buffer listing, if nothing is pinned. A lesson about
   * z-fighting cannot set a pin of its own: that pin turns the camera by a part of a pixel until
   * the student's first click, so the click would change the pattern that it should explain.
   */
  private static PanelInput withDepthTestPixel(PanelInput input) {
    if (input.report().isPresent() || input.scene().show().listing() != Show.Listing.Z_BUFFER) {
      return input;
    }
    return new PanelInput(
        input.frames(),
        input.labels(),
        input.active(),
        Optional.of(PixelExplainer.explain(input.frame(), input.pixel().pixel())),
        input.sweepResult(),
        input.measured(),
        input.focus(),
        input.dragFraming());
  }

  private PaintResult paint(Panel panel, PanelInput input, PanelCanvas canvas) {
    if (panel != Panel.SIDE_VIEW
        && panel.options().contains(ParameterId.SHOW_LIGHT)
        && input.scene().inspectedLight().isEmpty()) {
      return new PaintResult.Unavailable("No light is switched on.");
    }
    if (panel.explainsBuiltInLighting()
        && input.frame().shaders().isPresent()
        && input.pixel().trace().isPresent()) {
      return new PaintResult.Unavailable(
          "This panel explains only the built-in lighting, but a shader drew this pixel.");
    }
    return switch (panel) {
      case NORMALS -> BufferPanels.normals(input, canvas);
      case DEPTH -> BufferPanels.depth(input.frame(), input.report(), canvas, new Legend(canvas));
      case DEPTH_MATCH -> BufferPanels.depthMatch(input, canvas);
      case STENCIL -> BufferPanels.stencil(input, canvas);
      case VOLUME_FRAGMENTS -> VolumeFragmentsPanel.paint(input, canvas);
      case SHADOW_ERROR -> BufferPanels.shadowError(input, meter, canvas);
      case DIFFERENCE -> BufferPanels.difference(input, meter, canvas);
      case LIGHT_DEPTH -> MapPanel.paint(input, canvas);
      case LIGHT_VIEW -> lightView.paint(input, canvas);
      case COST -> CostPanel.paint(input, meter, canvas);
      case SWEEP -> PlotPanels.sweep(input, meter, canvas);
      case COSINE -> PlotPanels.cosine(input, canvas);
      case FALLOFF ->
          SideView.paint(Show.Diagram.FALLOFF, input.showing(ATTENUATION_PARTS), canvas);
      case ROW -> PlotPanels.row(input, canvas);
      case LOBE -> SideView.paintLobes(input, canvas);
      case SECTION -> SideView.paint(SideView.ofShadows(input.scene()), input, canvas);
      case SIDE_VIEW -> SideView.paint(SideView.chosenBy(input.scene()), input, canvas);
      case PSEUDOCODE -> PseudocodePanel.paint(withDepthTestPixel(input), canvas);
      case STAGES -> StagesPanel.paint(input, meter, canvas);
      case PIPELINE -> pipeline.paint(input, canvas);
    };
  }
}
