package shadelab.panel;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import shadelab.analysis.measure.Measure;
import shadelab.analysis.measure.Sweep;
import shadelab.analysis.pixel.Pixel;
import shadelab.analysis.pixel.PixelReport;
import shadelab.lighting.Illumination;
import shadelab.raster.Painting;
import shadelab.raster.Picture;
import shadelab.scene.Light;
import shadelab.scene.Shadows;
import shadelab.support.Numbers;

/** The panels that are line plots. */
final class PlotPanels {

  private PlotPanels() {}

  static Painted cosine(Subject subject, Sheet sheet) {
    boolean twoSided = subject.scene().shading().twoSided();
    Legend legend =
        new Legend(sheet).line(sheet.look().series(0), 0, twoSided ? "|N·L|" : "max(0, N·L)");
    Plot plot =
        new Plot(
            sheet,
            legend.draw(),
            Plot.linear(0, 180),
            "angle between N and L, in degrees",
            1,
            PlotPanels::plain);
    DoubleUnaryOperator law =
        degrees ->
            twoSided
                ? Math.abs(Math.cos(Math.toRadians(degrees)))
                : Math.max(0, Math.cos(Math.toRadians(degrees)));
    plot.curve(law, 0);
    PixelReport focus = subject.focus();
    focus
        .inspected()
        .ifPresent(
            share -> {
              double degrees =
                  Math.toDegrees(focus.hit().orElseThrow().normal().angle(share.here().l()));
              if (!Double.isNaN(degrees)) {
                plot.mark(
                    degrees,
                    law.applyAsDouble(degrees),
                    Math.round(degrees) + "°: " + Numbers.fixed(law.applyAsDouble(degrees), 2));
              }
            });
    return new Painted.Shown(legend.words());
  }

  static Painted falloff(Subject subject, Sheet sheet) {
    Light light = subject.scene().lights().get(subject.scene().inspectedLight().orElseThrow());
    if (light.isDirectional()) {
      return new Painted.Unfed("A directional light has no distance, so f(d) is 1 everywhere.");
    }
    boolean withMin = !subject.scene().shading().mistakes().unclamped();
    DoubleUnaryOperator falloff = d -> Illumination.attenuation(light.attenuation(), d, withMin);
    Optional<Double> distance = subject.focus().inspected().map(share -> share.here().distance());
    // The axis doubles in steps, so that it holds still while a light moves.
    double scale = Math.max(1e-6, subject.frame().world().bounds().diagonal());
    double reach =
        Numbers.round(scale, 1)
            * Math.pow(
                2,
                Math.max(
                    0,
                    Math.ceil(
                        Math.log(1.1 * distance.orElse(scale) / Numbers.round(scale, 1))
                            / Math.log(2))));
    Legend legend =
        new Legend(sheet)
            .line(sheet.look().series(0), 0, "f(d)")
            .line(sheet.look().series(1), 1, "1 / d²");
    Plot plot =
        new Plot(
            sheet,
            legend.draw(),
            Plot.linear(0, reach),
            "distance d",
            Numbers.clamp(
                Math.max(falloff.applyAsDouble(0), falloff.applyAsDouble(distance.orElse(0.0))),
                1,
                4),
            PlotPanels::plain);
    plot.curve(d -> d < 0.5 ? Double.NaN : 1 / (d * d), 1);
    plot.curve(falloff, 0);
    distance.ifPresent(
        d ->
            plot.mark(
                d,
                falloff.applyAsDouble(d),
                "f(" + Numbers.brief(d, 3) + ") = " + Numbers.brief(falloff.applyAsDouble(d), 2)));
    return new Painted.Shown(legend.words());
  }

  static Painted row(Subject subject, Sheet sheet) {
    Pixel pixel = subject.focus().pixel();
    int width = subject.frame().request().width();
    int views = Math.min(4, subject.frames().size());
    Legend legend = new Legend(sheet);
    for (int view = 0; view < views; view++) {
      legend.line(
          sheet.look().series(view), view, views == 1 ? "brightness" : subject.labels().get(view));
    }
    Plot plot =
        new Plot(
            sheet,
            legend.draw(),
            Plot.linear(0, Math.max(1, width - 1)),
            "x along row " + pixel.y(),
            1,
            PlotPanels::plain);
    for (int view = 0; view < views; view++) {
      Picture picture = subject.frames().get(view).picture();
      plot.line(width, x -> x, x -> Painting.brightness(picture.at(x, pixel.y())), view);
    }
    subject.report().ifPresent(pinned -> plot.rule(pixel.x()));
    return new Painted.Shown(legend.words());
  }

  static Painted sweep(Subject subject, Sheet sheet) {
    if (subject.swept().isEmpty()) {
      return new Painted.Unfed("Choose a parameter and a measure to plot.");
    }
    Sweep sweep = subject.swept().orElseThrow().sweep();
    List<Sweep.Point> points = subject.swept().orElseThrow().points();
    if (!sweep.parameter().existsIn(subject.scene())) {
      return new Painted.Unfed("The scene no longer has " + sweep.parameter().path() + ".");
    }
    if (!sweep.parameter().matters(subject.scene())) {
      boolean needsMap = sweep.parameter().path().startsWith("shadows.map.");
      return new Painted.Unfed(
          sweep.parameter().parameter().setting().label() + " does nothing with these settings.",
          needsMap ? Optional.of(Shadows.Method.MAP) : Optional.empty());
    }
    Legend legend = new Legend(sheet);
    for (int m = 0; m < sweep.measures().size(); m++) {
      legend.line(sheet.look().series(m), m, sweep.measures().get(m).label());
    }
    double highest =
        points.stream()
            .flatMap(point -> point.readings().stream())
            .filter(Double::isFinite)
            .max(Double::compare)
            .orElse(0.0);
    Measure.Unit unit = sweep.measures().get(0).unit();
    Plot plot =
        new Plot(
            sheet,
            legend.draw(),
            sweep.scale(),
            sweep.parameter().path(),
            highest,
            unit == Measure.Unit.LEVEL ? PlotPanels::plain : unit::format);
    for (int m = 0; m < sweep.measures().size(); m++) {
      int measure = m;
      plot.line(
          points.size(), i -> points.get(i).value(), i -> points.get(i).readings().get(measure), m);
    }
    plot.rule(sweep.parameter().number(subject.scene()));
    return new Painted.Plotted(
        legend.words(),
        plot.area().x() / sheet.whole().width(),
        plot.area().right() / sheet.whole().width());
  }

  private static String plain(double value) {
    return Numbers.brief(value, 3);
  }
}
