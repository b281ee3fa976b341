package shadelab.panel;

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
import shadelab.render.Frame;
import shadelab.scene.Shadows;
import shadelab.shadow.MapMask;

/** A cut through the pinned point: a close-up of a shadow map's texels, and the whole scene. */
final class SectionPanel {
  /** With less room than this, only the close-up is drawn. */
  private static final double ROOM_FOR_BOTH = 330;

  private SectionPanel() {}

  static Painted paint(Subject subject, Sheet sheet) {
    Optional<PixelReport.LightContribution> share =
        subject.report().flatMap(PixelReport::inspected);
    if (share.isEmpty()) {
      return new Painted.Unfed("Click a point on a surface to cut the scene open there.");
    }
    PixelReport.Hit hit = subject.report().flatMap(PixelReport::hit).orElseThrow();
    ShadowTest shadowTest = share.orElseThrow().shadowTest().orElseThrow();
    Frame frame = subject.frame();
    Vector3d toLight = Illumination.toLight(share.orElseThrow().light(), hit.position());
    Legend legend = new Legend(sheet);
    TexelProfile stairs =
        shadowTest.evidence() instanceof ShadowTest.Texel texel && texel.probe().covered()
            ? TexelProfile.of(
                frame, frame.inspectedMask(MapMask.class).orElseThrow(), texel.probe(), hit)
            : null;
    if (stairs != null && !stairs.isDeepInShadow()) {
      Area room = StairsDiagram.key(legend, sheet.look()).draw();
      boolean wide = room.width() > 1.3 * room.height();
      if ((wide ? room.width() : room.height()) >= ROOM_FOR_BOTH) {
        Area overview =
            wide
                ? room.inset(0, 0, 0.68 * room.width(), 0)
                : room.inset(0, 0, 0, 0.64 * room.height());
        new SliceDiagram(
                sheet,
                overview,
                SceneSection.through(
                    frame.world(),
                    hit.position(),
                    stairs.along().negate(new Vector3d()),
                    Vectors.unit(new Vector3d(toLight).fma(0.01, stairs.along()))),
                share.orElseThrow(),
                List.of())
            .drawLightRay(shadowTest);
        room =
            wide ? room.inset(overview.width(), 0, 0, 0) : room.inset(0, overview.height(), 0, 0);
      }
      StairsDiagram.draw(sheet, room, stairs);
      return new Painted.Shown(legend.words());
    }
    Vector3dc eye = frame.surface().view().eye();
    Vector3d toEye = Vectors.unit(new Vector3d(eye).sub(hit.position()));
    SceneSection slice = SceneSection.through(frame.world(), hit.position(), toEye, toLight);
    legend
        .line(sheet.look().ink(), 0, "surface")
        .swatch(SliceDiagram.shade(sheet.look()), "shadow");
    if (shadowTest.evidence() instanceof ShadowTest.Count count) {
      legend.note(
          "count "
              + count.stencil()
              + (count.algorithm() == Shadows.Algorithm.Z_PASS
                  ? ", from faces in front"
                  : ", from faces behind"));
      new SliceDiagram(
              sheet,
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
      new SliceDiagram(sheet, legend.draw(), slice, share.orElseThrow(), List.of())
          .drawLightRay(shadowTest);
    }
    return new Painted.Shown(legend.words());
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
