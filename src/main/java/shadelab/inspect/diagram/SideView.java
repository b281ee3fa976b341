package shadelab.inspect.diagram;

import java.util.Set;
import java.util.function.Supplier;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.scene.Scene;
import shadelab.scene.Shading;
import shadelab.scene.Shadows;
import shadelab.scene.Show;

/** Chooses and draws the side view of the pinned point. */
public final class SideView {
  private SideView() {}

  /**
   * Returns the diagram that the scene specifies. For the automatic choice, returns the diagram
   * that best suits the scene's settings.
   */
  public static Show.Diagram chosenBy(Scene scene) {
    if (scene.show().diagram() != Show.Diagram.AUTO) {
      return scene.show().diagram();
    }
    if (scene.shadows().method() != Shadows.Method.NONE) {
      return ofShadows(scene);
    }
    return scene.shading().frequency() == Shading.Frequency.PHONG
        ? Show.Diagram.LIGHTING
        : Show.Diagram.SHADING;
  }

  public static Show.Diagram ofShadows(Scene scene) {
    return switch (scene.shadows().method()) {
      case MAP -> Show.Diagram.MAP;
      case VOLUME -> Show.Diagram.VOLUME;
      case NONE, RAY -> Show.Diagram.SOFT;
    };
  }

  public static PaintResult paint(Show.Diagram diagram, PanelInput input, PanelCanvas canvas) {
    return finished(() -> draw(diagram, input, canvas));
  }

  /** Paints the lighting diagram with the Phong and Blinn-Phong lobes, and without any numbers. */
  public static PaintResult paintLobes(PanelInput input, PanelCanvas canvas) {
    PanelInput plain =
        input.showing(Set.of(DiagramPart.N, DiagramPart.L, DiagramPart.V, DiagramPart.R));
    return finished(
        () ->
            LightingDiagram.draw(
                LightingDiagram.Purpose.COMPARE_LOBES, PinnedPoint.of(plain), canvas));
  }

  private static PaintResult finished(Supplier<Sketch> drawing) {
    try {
      return drawing.get().finish();
    } catch (DiagramUnavailable unavailable) {
      return new PaintResult.Unavailable(unavailable.reason());
    }
  }

  /** Draws a diagram. Throws {@link DiagramUnavailable} if the scene does not suit the diagram. */
  static Sketch draw(Show.Diagram diagram, PanelInput input, PanelCanvas canvas) {
    return switch (diagram) {
      case AUTO, LIGHTING ->
          LightingDiagram.draw(
              LightingDiagram.Purpose.EXPLAIN_PIXEL, PinnedPoint.of(input), canvas);
      case HEMISPHERE -> HemisphereDiagram.draw(PinnedPoint.of(input), canvas);
      case HALF_VECTOR -> HalfVectorDiagram.draw(PinnedPoint.of(input), canvas);
      case INVERSE_SQUARE -> InverseSquareDiagram.draw(PinnedPoint.of(input), canvas);
      case FALLOFF -> FalloffDiagram.draw(PinnedPoint.of(input), canvas);
      case SPOT -> SpotDiagram.draw(PinnedPoint.of(input), canvas);
      case SHADING -> ShadingDiagram.draw(PinnedPoint.of(input), canvas);
      case CREASE -> CreaseDiagram.draw(PinnedPoint.of(input), canvas);
      case SCANLINE -> ScanlineDiagram.draw(PinnedPoint.of(input), canvas);
      case BARYCENTRIC -> BarycentricDiagram.draw(PinnedPoint.of(input), canvas);
      case PERSPECTIVE -> PerspectiveDiagram.draw(PinnedPoint.of(input), canvas);
      case PERSPECTIVE_PLOTS -> PerspectivePlots.draw(PinnedPoint.of(input), canvas);
      case TEXTURE -> TextureDiagram.draw(PinnedPoint.of(input), canvas);
      case MIPMAP -> MipmapDiagram.draw(PinnedPoint.of(input), canvas);
      case CLIPPING -> ClippingDiagram.draw(input, canvas);
      case MAP -> MapDiagram.draw(PinnedPoint.of(input), canvas);
      case LIGHT_FRUSTUM -> LightFrustumDiagram.draw(PinnedPoint.of(input), canvas);
      case DEPTH_CURVE -> DepthCurveDiagram.draw(PinnedPoint.of(input), canvas);
      case CUBE_MAP -> CubeMapDiagram.draw(PinnedPoint.of(input), canvas);
      case VOLUME -> VolumeDiagram.draw(PinnedPoint.of(input), canvas);
      case SOFT -> SoftDiagram.draw(PinnedPoint.of(input), canvas);
      case PCF -> PcfDiagram.draw(PinnedPoint.of(input), canvas);
      case PCSS -> PcssDiagram.draw(PinnedPoint.of(input), canvas);
    };
  }
}
