package shadelab.inspect.diagram;

import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelReport;
import shadelab.inspect.pixel.ShadowEvidence;
import shadelab.render.Frame;
import shadelab.render.lighting.Illumination;
import shadelab.scene.Light;

/** The subject of a side view, which is the pinned point of one view, with the inspected light. */
record PinnedPoint(PanelInput input, PixelReport report, PixelReport.Hit hit) {

  /** Throws {@link DiagramUnavailable} if no point on a surface is pinned. */
  static PinnedPoint of(PanelInput input) {
    return input
        .report()
        .flatMap(report -> report.hit().map(hit -> new PinnedPoint(input, report, hit)))
        .orElseThrow(
            () -> new DiagramUnavailable("Click a point on a surface to see its diagram here."));
  }

  /** Returns the inspected light's part. Throws {@link DiagramUnavailable} if no light is on. */
  PixelReport.LightContribution contribution() {
    return report.inspected().orElseThrow(() -> new DiagramUnavailable("No light is switched on."));
  }

  Frame frame() {
    return input.frame();
  }

  World world() {
    return frame().world();
  }

  Vector3dc point() {
    return hit.position();
  }

  Vector3dc eye() {
    return frame().gBuffer().view().eye();
  }

  Light light() {
    return contribution().light();
  }

  Vector3d toLight() {
    return Illumination.toLight(light(), point());
  }

  Vector3d toEye() {
    return Vectors.normalizeOrZero(eye().sub(point(), new Vector3d()));
  }

  /**
   * Returns the light's position. A directional light is placed at the distance that its soft
   * shadows assume.
   */
  Vector3d lightPosition() {
    return light().isDirectional()
        ? toLight().mul(Light.DIRECTIONAL_DISTANCE).add(point())
        : light().position().vector();
  }

  /**
   * Returns the pinned pixel's coordinates in the frame's buffers, which are larger with
   * supersampling.
   */
  Pixel sample() {
    return report.pixel().middleSample(report.scene().output().supersample());
  }

  /** Returns the world index of the pinned triangle. */
  int triangle() {
    return frame().gBuffer().zBuffer().triangle(sample().x(), sample().y());
  }

  /** Returns a length at which a drawing shows the shape of the surface around the point. */
  double localSize() {
    return Math.min(0.3 * world().body(triangle()).bounds().diagonal(), 0.25 * hit.distance());
  }

  Optional<ShadowEvidence.Blocker> blocker() {
    return contribution().shadowTest().flatMap(ShadowEvidence::blocker);
  }

  boolean shows(DiagramPart part, boolean byDefault) {
    return input.focus().shows(part, byDefault);
  }

  /**
   * Returns the cutting plane that is kept fixed during a drag, or the given plane if nothing is
   * being dragged.
   */
  CutPlane plane(CutPlane fallback) {
    return input.dragFraming().map(Framing::plane).orElse(fallback);
  }
}
