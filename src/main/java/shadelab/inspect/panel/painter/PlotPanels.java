package shadelab.inspect.panel.painter;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import shadelab.base.Numbers;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.inspect.explain.PixelSummary;
import shadelab.inspect.explain.WorkedEquation;
import shadelab.inspect.measure.Measure;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.measure.Sweep;
import shadelab.inspect.panel.DiagramPart;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.Plot;
import shadelab.inspect.pixel.Pixel;
import shadelab.inspect.pixel.PixelReport;
import shadelab.scene.Shadows;

/** Paints the panels that are line plots. */
final class PlotPanels {

  private PlotPanels() {}

  static PaintResult cosine(PanelInput input, PanelCanvas canvas) {
    boolean twoSided = input.scene().shading().twoSided();
    boolean showsFullRange = input.focus().shows(DiagramPart.CLAMP, true);
    Legend legend =
        new Legend(canvas)
            .line(
                canvas.style().series(0),
                0,
                !showsFullRange ? "N·L" : twoSided ? "|N·L|" : "max(0, N·L)");
    Plot plot =
        new Plot(
            canvas,
            legend.draw(),
            Plot.linear(0, showsFullRange ? 180 : 90),
            "angle between N and L, in degrees",
            1,
            PlotPanels::plain);
    DoubleUnaryOperator law =
        degrees ->
            twoSided
                ? Math.abs(Math.cos(Math.toRadians(degrees)))
                : Math.max(0, Math.cos(Math.toRadians(degrees)));
    plot.curve(law, 0);
    PixelReport focus = input.pixel();
    focus
        .inspected()
        .ifPresent(
            contribution -> {
              double degrees =
                  Math.toDegrees(
                      focus.hit().orElseThrow().normal().angle(contribution.incidence().l()));
              if (degrees <= (showsFullRange ? 180 : 90)) {
                plot.mark(
                    degrees,
                    law.applyAsDouble(degrees),
                    PixelSummary.degrees(
                            focus.hit().orElseThrow().normal(), contribution.incidence().l())
                        + ": "
                        + WorkedEquation.number(law.applyAsDouble(degrees)));
              }
            });
    return new PaintResult.Shown(legend.description());
  }

  static PaintResult row(PanelInput input, PanelCanvas canvas) {
    Pixel pixel = input.pixel().pixel();
    int width = input.frame().request().width();
    int views = Math.min(4, input.frames().size());
    Legend legend = new Legend(canvas);
    for (int view = 0; view < views; view++) {
      legend.line(
          canvas.style().series(view),
          view,
          (views == 1 ? "brightness" : input.labels().get(view))
              + (input.report().isEmpty()
                  ? ""
                  : ": "
                      + Numbers.fixed(
                          Pictures.brightness(
                              input.frames().get(view).picture().at(pixel.x(), pixel.y())),
                          2)
                      + " at the pin"));
    }
    Plot plot =
        new Plot(
            canvas,
            legend.draw(),
            Plot.linear(0, Math.max(1, width - 1)),
            "pixel position along row " + pixel.y(),
            1,
            PlotPanels::plain);
    for (int view = 0; view < views; view++) {
      Picture picture = input.frames().get(view).picture();
      plot.line(width, x -> x, x -> Pictures.brightness(picture.at(x, pixel.y())), view);
    }
    input.report().ifPresent(pinned -> plot.rule(pixel.x()));
    return new PaintResult.Shown(legend.description());
  }

  static PaintResult sweep(PanelInput input, Meter meter, PanelCanvas canvas) {
    if (input.sweepResult().isEmpty()) {
      return new PaintResult.Unavailable("Choose a setting and a measure to plot.");
    }
    Sweep sweep = input.sweepResult().orElseThrow().sweep();
    List<Sweep.Point> points = input.sweepResult().orElseThrow().points();
    if (!sweep.parameter().existsIn(input.scene())) {
      return new PaintResult.Unavailable(
          "The scene no longer has " + sweep.parameter().text() + ".");
    }
    if (!sweep.parameter().hasEffect(input.scene())) {
      boolean needsMap = sweep.parameter().isIn(Shadows.Mapping.class);
      return new PaintResult.Unavailable(
          sweep.parameter().parameter().setting().label() + " does nothing with these settings.",
          needsMap ? Optional.of(Shadows.Method.MAP) : Optional.empty());
    }
    Legend legend = new Legend(canvas);
    for (int m = 0; m < sweep.measures().size(); m++) {
      Measure measure = sweep.measures().get(m);
      boolean readable = measure != Measure.DIFFERENCE || input.frames().size() > 1;
      legend.line(
          canvas.style().series(m),
          m,
          measure.label()
              + (readable
                  ? ": current value "
                      + measure.unit().format(meter.read(measure, input.measured(), 0))
                  : ""));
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
            canvas,
            legend.draw(),
            sweep.scale(),
            sweep.parameter().label(input.scene()),
            highest,
            unit == Measure.Unit.LEVEL ? PlotPanels::plain : unit::format,
            // Use a logarithmic axis, because fractions that change by powers of ten would look
            // flat on a linear axis.
            unit == Measure.Unit.SHARE && sweep.scale().log() ? 3 : 0);
    for (int m = 0; m < sweep.measures().size(); m++) {
      int measure = m;
      plot.line(
          points.size(), i -> points.get(i).value(), i -> points.get(i).readings().get(measure), m);
    }
    double current = sweep.parameter().number(input.scene());
    if ((current - sweep.from()) * (current - sweep.to()) <= 0) {
      plot.rule(current);
    }
    return new PaintResult.Plotted(
        legend.description(),
        plot.area().x() / canvas.bounds().width(),
        plot.area().right() / canvas.bounds().width());
  }

  private static String plain(double value) {
    return Numbers.brief(value, 3);
  }
}
