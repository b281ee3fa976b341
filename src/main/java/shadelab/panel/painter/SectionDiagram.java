package shadelab.panel.painter;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import shadelab.analysis.pixel.PixelReport;
import shadelab.analysis.pixel.ShadowTest;
import shadelab.analysis.section.SceneSection;
import shadelab.panel.canvas.Area;
import shadelab.panel.canvas.Palette;
import shadelab.panel.canvas.PanelCanvas;
import shadelab.panel.canvas.PanelStyle;
import shadelab.raster.Pictures;

/**
 * Draws a {@link SceneSection} with the shadows that its outlines cast, and then a ray across it.
 */
final class SectionDiagram {
  private static final double LABEL_PITCH = 9;

  private final PanelCanvas canvas;
  private final Area area;
  private final SceneSection slice;
  private final Vector2d light;
  private final Vector2d centre;
  private final double scale;

  /** The picture is fitted round the point and the given places, or with none the light. */
  SectionDiagram(
      PanelCanvas canvas,
      Area area,
      SceneSection slice,
      PixelReport.LightContribution share,
      List<Vector2dc> extra) {
    this.canvas = canvas;
    this.area = area;
    this.slice = slice;
    double size =
        slice.segments().stream().mapToDouble(segment -> segment.from().length()).max().orElse(1);
    boolean isSun = share.light().isDirectional();
    Vector2d toSun = slice.direction(share.light().axis()).negate();
    light =
        isSun
            ? new Vector2d(toSun).mul(0.7 * size)
            : slice.place(share.light().position().vector());
    Vector2d low = new Vector2d();
    Vector2d high = new Vector2d();
    (extra.isEmpty() ? List.<Vector2dc>of(light) : extra)
        .forEach(
            place -> {
              low.min(place);
              high.max(place);
            });
    double reach = Math.max(1e-9, 0.3 * high.distance(low));
    low.min(new Vector2d(-reach, -reach / 2));
    high.max(new Vector2d(reach, reach / 2));
    centre = new Vector2d(low).add(high).div(2);
    scale =
        Math.min(
            Math.max(1, area.width() - 36) / (high.x - low.x),
            Math.max(1, area.height() - 30) / (high.y - low.y));
    canvas.clip(area);
    Path2D outlines = new Path2D.Double();
    Path2D shadows = new Path2D.Double();
    double far = (area.width() + area.height()) / scale;
    for (SceneSection.Segment segment : slice.segments()) {
      outlines.moveTo(x(segment.from()), y(segment.from()));
      outlines.lineTo(x(segment.to()), y(segment.to()));
      Function<Vector2dc, Vector2d> away =
          end ->
              (isSun ? new Vector2d(toSun).negate() : new Vector2d(end).sub(light))
                  .add(1e-12, 0)
                  .normalize();
      addShadow(
          shadows,
          segment.from(),
          segment.to(),
          away.apply(segment.from()),
          away.apply(segment.to()),
          far);
    }
    canvas.fill(shadows, shade(canvas.style()));
    canvas.stroke(outlines, 1.6, 0, canvas.style().ink());
    mark(light, share.name(), Palette.ORANGE);
  }

  static int shade(PanelStyle style) {
    return Pictures.mix(style.paper(), Palette.SKY, 0.28);
  }

  /** The ray from the light: solid as far as it gets, and dotted after a blocker. */
  void drawLightRay(ShadowTest shadowTest) {
    Vector2d origin = new Vector2d();
    Vector2d stop =
        shadowTest.blocker().map(blocker -> slice.place(blocker.point())).orElse(origin);
    line(light, stop, 0, Palette.ORANGE);
    line(stop, origin, 2, Palette.ORANGE);
    shadowTest.blocker().ifPresent(blocker -> canvas.dot(x(stop), y(stop), 3.5, Palette.VERMILION));
    canvas.marker(x(origin), y(origin));
    canvas.clip(canvas.whole());
  }

  /** The eye's ray, with what each face on it adds to the count. */
  void drawCrossings(Vector2d eye, double distance, ShadowTest.Count count) {
    Vector2d origin = new Vector2d();
    double edge = shareInside(new Vector2d(eye).negate());
    line(eye, origin, 0, Palette.GREEN);
    line(origin, new Vector2d(eye).mul(-edge), 1, Palette.GREEN);
    mark(eye, "eye", Palette.GREEN);
    canvas.marker(x(origin), y(origin));
    double labelled = Double.NEGATIVE_INFINITY;
    int side = 1;
    for (ShadowTest.Step step : count.steps()) {
      // Faces beyond the picture, the far cap among them, are drawn at its edge.
      Vector2d place =
          new Vector2d(eye).mul(Math.max(-edge, 1 - step.crossing().distance() / distance));
      int change = step.crossing().change();
      canvas.dot(
          x(place),
          y(place),
          change == 0 ? 2 : 3.5,
          change == 0 ? canvas.style().faint() : canvas.style().series(change > 0 ? 0 : 1));
      // Labels take turns either side of the ray, and one that would cover its neighbour is left
      // out.
      double along = scale * place.distance(eye);
      if (change != 0 && along - labelled >= LABEL_PITCH) {
        Vector2d aside = new Vector2d(eye.y, -eye.x).normalize(side * 15 / scale).add(place);
        canvas.tag(
            change > 0 ? "+1" : "−1",
            x(aside),
            y(aside),
            canvas.style().series(change > 0 ? 0 : 1));
        labelled = along;
        side = -side;
      }
    }
    canvas.clip(canvas.whole());
  }

  /** A named dot, or for a place outside the picture an arrow at its edge. */
  private void mark(Vector2dc place, String name, int color) {
    double share = shareInside(place);
    Vector2d at = new Vector2d(place).mul(Math.min(1, share));
    if (share >= 1) {
      canvas.dot(x(at), y(at), 5, color);
    } else {
      Vector2d tail = new Vector2d(place).normalize(-22 / scale).add(at);
      canvas.arrow(x(tail), y(tail), x(at), y(at), color);
    }
    String text = share >= 1 ? name : "to " + name;
    canvas.tag(
        text,
        x(at) + (x(at) < area.across(0.5) ? 1 : -1) * (canvas.width(text) / 2 + 12),
        y(at),
        canvas.style().ink());
  }

  /** How many times a vector from the pinned point fits inside the picture. */
  private double shareInside(Vector2dc way) {
    Vector2d origin = new Vector2d();
    return Math.min(
            (way.x() < 0 ? x(origin) - area.x() - 10 : area.right() - x(origin) - 10)
                / Math.abs(way.x()),
            (way.y() < 0 ? area.bottom() - y(origin) - 8 : y(origin) - area.y() - 8)
                / Math.abs(way.y()))
        / scale;
  }

  /** All quads are wound one way, so that overlapping ones fill once and leave no seams. */
  private void addShadow(
      Path2D shadows, Vector2dc a, Vector2dc b, Vector2dc fromA, Vector2dc fromB, double far) {
    boolean forwards =
        (b.x() - a.x()) * (fromA.y() + fromB.y()) > (b.y() - a.y()) * (fromA.x() + fromB.x());
    Vector2d beyond = new Vector2d(fromA).add(fromB).add(1e-12, 0).normalize(2 * far).add(a);
    List<Vector2dc> corners =
        List.of(a, b, new Vector2d(b).fma(far, fromB), beyond, new Vector2d(a).fma(far, fromA));
    for (int k = 0; k < corners.size(); k++) {
      Vector2dc corner = corners.get(forwards ? k : corners.size() - 1 - k);
      if (k == 0) {
        shadows.moveTo(x(corner), y(corner));
      } else {
        shadows.lineTo(x(corner), y(corner));
      }
    }
    shadows.closePath();
  }

  private void line(Vector2dc from, Vector2dc to, int dash, int color) {
    canvas.line(x(from), y(from), x(to), y(to), 1.6, dash, color);
  }

  private double x(Vector2dc place) {
    return area.across(0.5) + scale * (place.x() - centre.x);
  }

  private double y(Vector2dc place) {
    return area.down(0.5) - scale * (place.y() - centre.y);
  }
}
