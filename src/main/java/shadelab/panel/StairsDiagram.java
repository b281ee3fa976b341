package shadelab.panel;

import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import shadelab.analysis.measure.ShadowErrors;
import shadelab.analysis.section.TexelProfile;
import shadelab.raster.Painting;
import shadelab.support.Numbers;

/**
 * Draws a {@link TexelProfile}: the light shines down from the top, and distance grows downwards.
 */
final class StairsDiagram {
  private StairsDiagram() {}

  static Legend key(Legend legend, Look look) {
    return legend
        .line(look.ink(), 0, "map")
        .line(Palette.GREEN, 1, "+ bias")
        .swatch(color(ShadowErrors.Verdict.LIT, look), "lit")
        .swatch(color(ShadowErrors.Verdict.SHADOWED, look), "shadow")
        .swatch(color(ShadowErrors.Verdict.ACNE, look), "acne")
        .swatch(color(ShadowErrors.Verdict.LEAK, look), "leak");
  }

  static void draw(Sheet sheet, Area room, TexelProfile stairs) {
    Look look = sheet.look();
    List<TexelProfile.Sample> samples = stairs.samples();
    Area area = room.inset(6, 20, 6, 4);
    DoubleSummaryStatistics range = range(stairs);
    double margin = 0.12 * (range.getMax() - range.getMin()) + 0.3 * stairs.texelWidth();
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
    sheet.clip(room);
    for (int texel = 0; texel < texels; texel++) {
      double middle = x.applyAsDouble(first + texel + 0.5);
      sheet.fill(
          area.cell(texel, 0, (int) texels, 1),
          Painting.mix(look.paper(), look.rule(), texel % 2 == 0 ? 0.45 : 0.15));
      sheet.arrow(middle, room.y() + 4, middle, area.y() - 2, look.faint());
    }
    sheet.clip(area);
    Path2D stored = new Path2D.Double();
    Path2D limit = new Path2D.Double();
    for (int i = 0; i < samples.size(); i++) {
      TexelProfile.Sample sample = samples.get(i);
      for (double side : new double[] {-half, half}) {
        Sheet.extend(stored, x.applyAsDouble(sample.at() + side), y.applyAsDouble(sample.stored()));
        Sheet.extend(limit, x.applyAsDouble(sample.at() + side), y.applyAsDouble(sample.limit()));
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
        sheet.line(
            x.applyAsDouble(sample.at()) - 0.3,
            y.applyAsDouble(sample.surface()),
            x.applyAsDouble(next.at()) + 0.3,
            y.applyAsDouble(next.surface()),
            wrong ? 7 : 3.5,
            0,
            color(sample.verdict(), look));
      }
    }
    sheet.stroke(limit, 1.6, 1, Palette.GREEN);
    sheet.stroke(stored, 1.6, 0, look.ink());
    sheet.marker(x.applyAsDouble(stairs.pinned()), y.applyAsDouble(stairs.distance()));
    sheet.clip(room);
    double nearest = samples.stream().mapToDouble(TexelProfile.Sample::stored).min().orElse(0);
    // The corner that the surface leaves free.
    boolean rises = !(samples.get(0).surface() < samples.get(samples.size() - 1).surface());
    List<String> notes =
        List.of(
            nearest < range.getMin() - margin
                ? "a blocker is " + Numbers.brief(stairs.distance() - nearest, 2) + " further up"
                : "light: one ray a texel",
            "dark below the dashes");
    for (int line = 0; line < (area.height() > 110 ? 2 : 1); line++) {
      sheet.text(
          notes.get(line),
          rises ? area.x() + 3 : area.right() - 3,
          area.y() + 9 + line * Sheet.LINE_HEIGHT,
          rises ? Sheet.Align.LEFT : Sheet.Align.RIGHT,
          look.faint());
    }
    sheet.clip(sheet.whole());
  }

  /** The surface, and whatever of the map and the bias lies near enough not to flatten it. */
  private static DoubleSummaryStatistics range(TexelProfile stairs) {
    DoubleSummaryStatistics range =
        stairs.samples().stream()
            .mapToDouble(TexelProfile.Sample::surface)
            .filter(Double::isFinite)
            .summaryStatistics();
    range.accept(stairs.distance());
    double near = 5 * Math.max(range.getMax() - range.getMin(), 4 * stairs.texelWidth());
    stairs.samples().stream()
        .flatMapToDouble(sample -> DoubleStream.of(sample.stored(), sample.limit()))
        .filter(distance -> Math.abs(distance - stairs.distance()) < near)
        .forEach(range);
    return range;
  }

  private static int color(ShadowErrors.Verdict verdict, Look look) {
    return switch (verdict) {
      case LIT -> look.dark() ? 0xFFF3EBB4 : 0xFFD9C45A;
      case SHADOWED -> 0xFF6E7681;
      case ACNE -> Palette.ACNE;
      case LEAK -> Palette.LEAK;
    };
  }
}
