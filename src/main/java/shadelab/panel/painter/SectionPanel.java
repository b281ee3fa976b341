package shadelab.panel.painter;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.analysis.pixel.PixelReport;
import shadelab.analysis.pixel.ShadowTest;
import shadelab.analysis.section.SceneSection;
import shadelab.analysis.section.TexelProfile;
import shadelab.geometry.Vectors;
import shadelab.lighting.Illumination;
import shadelab.panel.PaintResult;
import shadelab.panel.PanelInput;
import shadelab.panel.canvas.Area;
import shadelab.panel.canvas.Legend;
import shadelab.panel.canvas.PanelCanvas;
import shadelab.render.Frame;
import shadelab.scene.Shadows;
import shadelab.shadow.MapMask;

/** A cut through the pinned point: a close-up of a shadow map's texels, and the whole scene. */
final class SectionPanel {
  /** With less room than this, only the close-up is drawn. */
  private static final double ROOM_FOR_BOTH = 330;

  private SectionPanel() {}

  static PaintResult paint(PanelInput input, PanelCanvas canvas) {
    Optional<PixelReport.LightContribution> share = input.report().flatMap(PixelReport::inspected);
    if (share.isEmpty()) {
      return new PaintResult.Unavailable("Click a point on a surface to cut the scene open there.");
    }
    PixelReport.Hit hit = input.report().flatMap(PixelReport::hit).orElseThrow();
    ShadowTest shadowTest = share.orElseThrow().shadowTest().orElseThrow();
    Frame frame = input.frame();
    Vector3d toLight = Illumination.toLight(share.orElseThrow().light(), hit.position());
    Legend legend = new Legend(canvas);
    TexelProfile profile =
        shadowTest.evidence() instanceof ShadowTest.Texel texel && texel.probe().covered()
            ? TexelProfile.of(
                frame, frame.inspectedMask(MapMask.class).orElseThrow(), texel.probe(), hit)
            : null;
    if (profile != null && !profile.isDeepInShadow()) {
      Area room = TexelDiagram.key(legend, canvas.style()).draw();
      boolean wide = room.width() > 1.3 * room.height();
      if ((wide ? room.width() : room.height()) >= ROOM_FOR_BOTH) {
        Area overview =
            wide
                ? room.inset(0, 0, 0.68 * room.width(), 0)
                : room.inset(0, 0, 0, 0.64 * room.height());
        new SectionDiagram(
                canvas,
                overview,
                SceneSection.through(
                    frame.world(),
                    hit.position(),
                    profile.along().negate(new Vector3d()),
                    Vectors.unit(new Vector3d(toLight).fma(0.01, profile.along()))),
                share.orElseThrow(),
                List.of())
            .drawLightRay(shadowTest);
        room =
            wide ? room.inset(overview.width(), 0, 0, 0) : room.inset(0, overview.height(), 0, 0);
      }
      TexelDiagram.draw(canvas, room, profile);
      return new PaintResult.Shown(legend.words());
    }
    Vector3dc eye = frame.surface().view().eye();
    Vector3d toEye = Vectors.unit(new Vector3d(eye).sub(hit.position()));
    SceneSection slice = SceneSection.through(frame.world(), hit.position(), toEye, toLight);
    legend
        .line(canvas.style().ink(), 0, "surface")
        .swatch(SectionDiagram.shade(canvas.style()), "shadow");
    if (shadowTest.evidence() instanceof ShadowTest.Count count) {
      legend.note(
          "count "
              + count.stencil()
              + (count.algorithm() == Shadows.Algorithm.Z_PASS
                  ? ", from faces in front"
                  : ", from faces behind"));
      new SectionDiagram(
              canvas,
              legend.draw(),
              slice,
              share.orElseThrow(),
              nearCrossings(
                  slice.place(eye),
                  hit.distance(),
                  count,
                  shadowTest.blocker().map(blocker -> slice.place(blocker.point()))))
          .drawCrossings(slice.place(eye), hit.distance(), count);
    } else {
      new SectionDiagram(canvas, legend.draw(), slice, share.orElseThrow(), List.of())
          .drawLightRay(shadowTest);
    }
    return new PaintResult.Shown(legend.words());
  }

  /**
   * What the close-up must hold: a stretch of the eye's ray, the faces near it, and the blocker.
   */
  private static List<Vector2dc> nearCrossings(
      Vector2dc eye, double distance, ShadowTest.Count count, Optional<Vector2d> blocker) {
    DoubleStream faces =
        count.steps().stream()
            .mapToDouble(step -> 1 - step.crossing().distance() / distance)
            .filter(share -> Math.abs(share) < 0.6);
    return Stream.<Vector2dc>concat(
            DoubleStream.concat(DoubleStream.of(0.22, -0.08), faces)
                .mapToObj(share -> eye.mul(share, new Vector2d())),
            blocker.stream())
        .toList();
  }
}
