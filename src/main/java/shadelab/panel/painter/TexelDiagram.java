package shadelab.panel.painter;

import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import shadelab.analysis.measure.ShadowErrors;
import shadelab.analysis.section.TexelProfile;
import shadelab.panel.canvas.Area;
import shadelab.panel.canvas.Legend;
import shadelab.panel.canvas.Palette;
import shadelab.panel.canvas.PanelCanvas;
import shadelab.panel.canvas.PanelStyle;
import shadelab.raster.Pictures;
import shadelab.support.Numbers;

/**
 * Draws a {@link TexelProfile}: the light shines down from the top, and distance grows downwards.
 */
final class TexelDiagram {
  private TexelDiagram() {}

  static Legend key(Legend legend, PanelStyle style) {
    return legend
        .line(style.ink(), 0, "map")
        .line(Palette.GREEN, 1, "+ bias")
        .swatch(color(ShadowErrors.Verdict.LIT, style), "lit")
        .swatch(color(ShadowErrors.Verdict.SHADOWED, style), "shadow")
        .swatch(color(ShadowErrors.Verdict.ACNE, style), "acne")
        .swatch(color(ShadowErrors.Verdict.LEAK, style), "leak");
  }

  static void draw(PanelCanvas canvas, Area room, TexelProfile profile) {
    PanelStyle style = canvas.style();
    List<TexelProfile.Sample> samples = profile.samples();
    Area area = room.inset(6, 20, 6, 4);
    DoubleSummaryStatistics range = range(profile);
    double margin = 0.12 * (range.getMax() - range.getMin()) + 0.3 * profile.texelWidth();
    double first = Math.floor(samples.get(0).at());
    double texels = Math.ceil(samples.get(samples.size() - 1).at()) - first;
    double half = 0.5 * texels / samples.size();
    DoubleUnaryOperator x = at -> area.across((at - first) / texels);
    DoubleUnaryOperator y =
        distance ->
            area.down(
                Numbers.clamp(
                    (distance - range.getMin() + margin)
                        / (range.getMax() - range.getMin() + 2 * margin),
                    -0.1,
                    1.1));
    canvas.clip(room);
    for (int texel = 0; texel < texels; texel++) {
      double middle = x.applyAsDouble(first + texel + 0.5);
      canvas.fill(
          area.cell(texel, 0, (int) texels, 1),
          Pictures.mix(style.paper(), style.rule(), texel % 2 == 0 ? 0.45 : 0.15));
      canvas.arrow(middle, room.y() + 4, middle, area.y() - 2, style.faint());
    }
    canvas.clip(area);
    Path2D stored = new Path2D.Double();
    Path2D limit = new Path2D.Double();
    for (int i = 0; i < samples.size(); i++) {
      TexelProfile.Sample sample = samples.get(i);
      for (double side : new double[] {-half, half}) {
        PanelCanvas.extend(
            stored, x.applyAsDouble(sample.at() + side), y.applyAsDouble(sample.stored()));
        PanelCanvas.extend(
            limit, x.applyAsDouble(sample.at() + side), y.applyAsDouble(sample.limit()));
      }
      if (!Double.isNaN(sample.surface())) {
        // Wrong stretches are thicker as well as another colour.
        boolean wrong =
            sample.verdict() == ShadowErrors.Verdict.ACNE
                || sample.verdict() == ShadowErrors.Verdict.LEAK;
        boolean joins =
            i + 1 < samples.size()
                && Math.abs(
                        y.applyAsDouble(samples.get(i + 1).surface())
                            - y.applyAsDouble(sample.surface()))
                    < area.height() / 8;
        TexelProfile.Sample next = joins ? samples.get(i + 1) : sample;
        canvas.line(
            x.applyAsDouble(sample.at()) - 0.3,
            y.applyAsDouble(sample.surface()),
            x.applyAsDouble(next.at()) + 0.3,
            y.applyAsDouble(next.surface()),
            wrong ? 7 : 3.5,
            0,
            color(sample.verdict(), style));
      }
    }
    canvas.stroke(limit, 1.6, 1, Palette.GREEN);
    canvas.stroke(stored, 1.6, 0, style.ink());
    canvas.marker(x.applyAsDouble(profile.pinned()), y.applyAsDouble(profile.distance()));
    canvas.clip(room);
    annotate(canvas, area, profile, range.getMin() - margin);
    canvas.clip(canvas.whole());
  }

  /** {@code top} is the distance from the light at the area's upper edge. */
  private static void annotate(PanelCanvas canvas, Area area, TexelProfile profile, double top) {
    List<TexelProfile.Sample> samples = profile.samples();
    double nearest = samples.stream().mapToDouble(TexelProfile.Sample::stored).min().orElse(0);
    // The corner that the surface leaves free.
    boolean rises = !(samples.get(0).surface() < samples.get(samples.size() - 1).surface());
    List<String> notes =
        List.of(
            nearest < top
                ? "a blocker is " + Numbers.brief(profile.distance() - nearest, 2) + " further up"
                : "light: one ray a texel",
            "dark below the dashes");
    for (int line = 0; line < (area.height() > 110 ? 2 : 1); line++) {
      canvas.text(
          notes.get(line),
          rises ? area.x() + 3 : area.right() - 3,
          area.y() + 9 + line * PanelCanvas.LINE_HEIGHT,
          rises ? PanelCanvas.Align.LEFT : PanelCanvas.Align.RIGHT,
          canvas.style().faint());
    }
  }

  /** The surface, and whatever of the map and the bias lies near enough not to flatten it. */
  private static DoubleSummaryStatistics range(TexelProfile profile) {
    DoubleSummaryStatistics range =
        profile.samples().stream()
            .mapToDouble(TexelProfile.Sample::surface)
            .filter(Double::isFinite)
            .summaryStatistics();
    range.accept(profile.distance());
    double near = 5 * Math.max(range.getMax() - range.getMin(), 4 * profile.texelWidth());
    profile.samples().stream()
        .flatMapToDouble(sample -> DoubleStream.of(sample.stored(), sample.limit()))
        .filter(distance -> Math.abs(distance - profile.distance()) < near)
        .forEach(range);
    return range;
  }

  private static int color(ShadowErrors.Verdict verdict, PanelStyle style) {
    return switch (verdict) {
      case LIT -> style.dark() ? 0xFFF3EBB4 : 0xFFD9C45A;
      case SHADOWED -> 0xFF6E7681;
      case ACNE -> Palette.ACNE;
      case LEAK -> Palette.LEAK;
    };
  }
}
