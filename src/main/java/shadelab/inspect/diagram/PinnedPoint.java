package shadelab.inspect.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
import shadelab.render.lighting.SimpleShading;
import shadelab.render.texture.Paint;
import shadelab.scene.Light;
import shadelab.scene.Rgb;
import shadelab.scene.SceneObject;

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

  /** Returns the three vertices of the pinned triangle. */
  List<Vector3dc> triangleVertices() {
    return IntStream.range(0, 3).<Vector3dc>mapToObj(k -> world().corner(triangle(), k)).toList();
  }

  SceneObject object() {
    return report.scene().objects().get(hit.object());
  }

  /** Returns the texture and the vertex colours that vary the pinned surface's colour. */
  Paint paint() {
    return Paint.color(object(), hit.material(), report.scene().shading());
  }

  /** Returns the colour of a vertex of the pinned object, if the object uses vertex colours. */
  Optional<Rgb> vertexColor(int vertex) {
    World.Body body = world().body(triangle());
    float[] colors = body.instance().mesh().vertices().colors();
    return colors.length > 0 && object().vertexColors()
        ? Optional.of(Rgb.of(Vectors.at(colors, vertex - body.firstVertex())))
        : Optional.empty();
  }

  /** Evaluates the lighting equation with the pinned material at any point, without shadows. */
  Rgb lit(Vector3dc position, Vector3dc normal) {
    return Rgb.of(
        SimpleShading.equation(report.scene(), hit.material(), hit.color(), eye())
            .colorAt(position, normal));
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
