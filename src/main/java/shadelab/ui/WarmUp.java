package shadelab.ui;

import shadelab.analysis.pixel.Pixel;
import shadelab.analysis.pixel.PixelExplainer;
import shadelab.analysis.pixel.PixelReport;
import shadelab.analysis.wording.PixelSummary;
import shadelab.analysis.wording.WorkedEquation;
import shadelab.format.scene.Studio;
import shadelab.lesson.prose.MathsTypesetter;
import shadelab.render.Frame;
import shadelab.render.Renderer;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.AppModel;

/**
 * Does, unseen, what the first click on a pixel and the first lesson will do, so that their classes
 * and the maths' fonts are loaded by then.
 */
final class WarmUp {
  /** The panels and the settings come first. */
  private static final long DELAY_MILLIS = 500;

  private static final int SIDE = 16;

  private WarmUp() {}

  static void start(AppModel app) {
    app.worker("warm-up")
        .runAfter(
            DELAY_MILLIS, WarmUp::explainAPixel, unused -> {}, app.editor().messages()::report);
  }

  static PixelReport explainAPixel() {
    Frame frame =
        new Renderer()
            .draw(
                Studio.empty().with("shadows.method", "map").with("shadows.map.size", "64"),
                SIDE,
                SIDE);
    PixelReport report = PixelExplainer.explain(frame, new Pixel(SIDE / 2, SIDE / 2));
    PixelSummary.of(report);
    WorkedEquation.of(report).stream()
        .flatMap(line -> line.entries().stream())
        .map(entry -> entry.symbol().tex())
        .distinct()
        .forEach(tex -> MathsTypesetter.set(tex, false, 2 * Widgets.EM, 0));
    return report;
  }
}
