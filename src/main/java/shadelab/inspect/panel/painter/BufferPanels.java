package shadelab.inspect.panel.painter;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.base.row.Row3;
import shadelab.inspect.explain.ShaderValues;
import shadelab.inspect.measure.Measure;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.measure.ShadowErrors;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.pixel.PixelReport;
import shadelab.render.Frame;
import shadelab.render.ShaderBuffers;
import shadelab.render.gbuffer.GBuffer;
import shadelab.render.raster.ZBuffer;
import shadelab.render.shadow.volume.StencilMask;
import shadelab.scene.Shading;

/** Paints a frame's per-pixel buffers as false-colour pictures. */
final class BufferPanels {
  private static final int ARROW_SPACING = 13;
  private static final List<Integer> POSITIVE_COUNTS =
      List.of(Palette.SKY, Palette.BLUE, 0xFF23306E);

  /** The difference, in levels of 255, that gets the brightest colour in the difference panel. */
  private static final int FULL_DIFFERENCE = 128;

  private BufferPanels() {}

  /** Gives the colour of a sample. */
  private interface Tint {
    int at(int x, int y);
  }

  /**
   * The central part of a frame that a panel shows, and the area in which that part is drawn. The
   * part always includes the frame's central square.
   */
  private record Window(GBuffer gBuffer, Area source, Area area) {
    static Window of(GBuffer gBuffer, Area available) {
      double frameAspect = (double) gBuffer.width() / gBuffer.height();
      double aspect =
          Numbers.clamp(
              available.width() / available.height(),
              Math.min(1, frameAspect),
              Math.max(1, frameAspect));
      return new Window(
          gBuffer,
          new Area(0, 0, gBuffer.width(), gBuffer.height()).fit(aspect),
          available.fit(aspect));
    }

    int column(double across) {
      return Math.min(gBuffer.width() - 1, (int) source.xAt(across));
    }

    int row(double down) {
      return Math.min(gBuffer.height() - 1, (int) source.yAt(down));
    }

    boolean covers(int x, int y) {
      return gBuffer.zBuffer().triangle(x, y) != ZBuffer.NONE;
    }
  }

  static PaintResult normals(PanelInput input, PanelCanvas canvas) {
    GBuffer gBuffer = input.frame().gBuffer();
    boolean flat = input.scene().shading().frequency() == Shading.Frequency.FLAT;
    ThreadLocal<Vector3d> scratch = ThreadLocal.withInitial(Vector3d::new);
    Legend legend =
        new Legend(canvas)
            .swatch(normalColor(1, 0, 0), "+x")
            .swatch(normalColor(0, 1, 0), "+y")
            .swatch(normalColor(0, 0, 1), "+z")
            .note("RGB = (N + 1) / 2");
    Window window =
        show(
            gBuffer,
            input.report(),
            canvas,
            legend,
            (x, y) -> {
              if (flat) {
                Vector3d normal =
                    gBuffer.faceNormal(gBuffer.zBuffer().triangle(x, y), scratch.get());
                return normalColor(normal.x, normal.y, normal.z);
              }
              Row3 row = gBuffer.normals(y);
              return normalColor(row.x()[x], row.y()[x], row.z()[x]);
            });
    Area area = window.area();
    for (double y = ARROW_SPACING;
        input.scene().show().normals() && y < area.height() - ARROW_SPACING / 2.0;
        y += ARROW_SPACING) {
      for (double x = ARROW_SPACING; x < area.width() - ARROW_SPACING / 2.0; x += ARROW_SPACING) {
        int column = window.column(x / area.width());
        int row = window.row(y / area.height());
        if (window.covers(column, row)) {
          Vector3d normal =
              flat
                  ? gBuffer.faceNormal(gBuffer.zBuffer().triangle(column, row), new Vector3d())
                  : gBuffer.normals(row).get(column);
          canvas.dot(area.x() + x, area.y() + y, 1.1, Palette.VOID);
          canvas.line(
              area.x() + x,
              area.y() + y,
              area.x() + x + 9 * normal.dot(gBuffer.view().right()),
              area.y() + y - 9 * normal.dot(gBuffer.view().up()),
              1,
              0,
              Palette.VOID);
        }
      }
    }
    return new PaintResult.Shown(legend.description());
  }

  static PaintResult depth(
      Frame frame, Optional<PixelReport> report, PanelCanvas canvas, Legend legend) {
    GBuffer gBuffer = frame.gBuffer();
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (int y = 0; y < gBuffer.height(); y += 2) {
      for (int x = 0; x < gBuffer.width(); x += 2) {
        if (gBuffer.zBuffer().triangle(x, y) != ZBuffer.NONE) {
          range.accept(gBuffer.distances(y)[x]);
        }
      }
    }
    double span = Math.max(1e-9, range.getMax() - range.getMin());
    if (range.getCount() > 0) {
      legend.ramp(
          "nearest " + Numbers.brief(range.getMin(), 3),
          fraction -> Palette.ramp(1 - fraction),
          "farthest " + Numbers.brief(range.getMax(), 3));
    }
    show(
        gBuffer,
        report,
        canvas,
        legend,
        (x, y) -> Palette.ramp((range.getMax() - gBuffer.distances(y)[x]) / span));
    return new PaintResult.Shown(legend.description());
  }

  static PaintResult depthMatch(PanelInput input, PanelCanvas canvas) {
    GBuffer gBuffer = input.frame().gBuffer();
    int width = gBuffer.width();
    BitSet[] matches =
        Stream.generate(() -> new BitSet(width)).limit(gBuffer.height()).toArray(BitSet[]::new);
    input
        .shadowBuffers()
        .lookup()
        .get()
        .visit((x, y, column, row, gap, bias) -> matches[y].set(x, Math.abs(gap) < bias));
    Legend legend =
        new Legend(canvas)
            .swatch(Palette.GREEN, "|d′ − d| < δ")
            .swatch(Palette.grey(0.2), "no match");
    UnusedNote.addTo(legend, Panel.DEPTH_MATCH, input.scene());
    Tint relief = relief(gBuffer);
    show(
        gBuffer,
        input.report(),
        canvas,
        legend,
        (x, y) ->
            Pictures.mix(matches[y].get(x) ? 0xFF10C893 : Palette.grey(0.1), relief.at(x, y), 0.2));
    return new PaintResult.Shown(legend.description());
  }

  static PaintResult stencil(PanelInput input, PanelCanvas canvas) {
    StencilMask mask = input.shadowBuffers().stencil().get();
    Legend legend =
        new Legend(canvas)
            .swatch(Palette.VERMILION, "< 0")
            .swatch(Palette.grey(0.85), "0 (lit)")
            .swatch(POSITIVE_COUNTS.get(0), "1")
            .swatch(POSITIVE_COUNTS.get(1), "2")
            .swatch(POSITIVE_COUNTS.get(2), "3 or more");
    if (input.scene().enabledLights().size() > 1) {
      legend.note(
          "Counted for: "
              + input.scene().inspectedLight().map(input.scene()::lightLabel).orElse(""));
    }
    if (mask.facesDrawn() < mask.volume().faceCount()) {
      legend.note(
          "Drawn so far: "
              + Numbers.count(mask.facesDrawn())
              + " of "
              + Words.plural(mask.volume().faceCount(), "face"));
    }
    UnusedNote.addTo(legend, Panel.STENCIL, input.scene());
    Tint relief = relief(input.frame().gBuffer());
    show(
        input.frame().gBuffer(),
        input.report(),
        canvas,
        legend,
        (x, y) -> {
          int count = mask.count(x, y);
          return count == 0
              ? Pictures.mix(Palette.WHITE, relief.at(x, y), 0.45)
              : count < 0 ? Palette.VERMILION : POSITIVE_COUNTS.get(Math.min(count, 3) - 1);
        });
    return new PaintResult.Shown(legend.description());
  }

  static PaintResult shadowError(PanelInput input, Meter meter, PanelCanvas canvas) {
    ShadowErrors measured =
        new ShadowErrors(
            meter.frames(List.of(input.measured().views().get(input.active()))).get(0));
    ShadowErrors errors = new ShadowErrors(input.frame());
    Legend legend =
        new Legend(canvas)
            .swatch(
                Palette.ACNE,
                "acne " + Measure.Unit.SHARE.format(measured.fraction(ShadowErrors.Verdict.ACNE)))
            .swatch(
                Palette.LEAK,
                "leak " + Measure.Unit.SHARE.format(measured.fraction(ShadowErrors.Verdict.LEAK)))
            .swatch(Palette.grey(0.4), "correct");
    // Acne and leaks only distinguish lit from shadowed, so they cannot show whether a penumbra is
    // correct.
    if (input.frame().shaders().isPresent() && input.scene().hasAreaLight()) {
      legend.note(
          "soft error "
              + Measure.Unit.SHARE.format(
                  meter.read(Measure.SOFT_ERROR, input.measured(), input.active())));
    }
    if (input.frame().shaders().filter(ShaderBuffers::hasUnnamedTest).isPresent()) {
      legend.note(
          "To score a shader's own shadow test, add #pragma shadow_test(lit)",
          "Needs #pragma shadow_test");
    }
    Tint relief = relief(input.frame().gBuffer());
    show(
        input.frame().gBuffer(),
        input.report(),
        canvas,
        legend,
        (x, y) ->
            switch (errors.at(x, y)) {
              case ACNE -> Palette.ACNE;
              case LEAK -> Palette.LEAK;
              case LIT -> Pictures.mix(Palette.BLACK, relief.at(x, y), 0.55);
              case SHADOWED -> Pictures.mix(Palette.BLACK, relief.at(x, y), 0.25);
            });
    return new PaintResult.Shown(legend.description());
  }

  static PaintResult difference(PanelInput input, Meter meter, PanelCanvas canvas) {
    if (input.frames().size() < 2) {
      return new PaintResult.Unavailable("A difference needs two views. Choose Compare first.");
    }
    Optional<VariableDifference> variable =
        VariableDifference.of(input.frames().get(0), input.frames().get(1));
    if (variable.isPresent()) {
      return difference(variable.orElseThrow(), input, canvas);
    }
    Picture a = input.frames().get(0).picture();
    Picture b = input.frames().get(1).picture();
    if (areAlike(a, b)) {
      return new PaintResult.Unavailable("The two pictures match.");
    }
    Legend legend = new Legend(canvas).swatch(differenceColor(0), "0");
    for (int levels = 2; levels <= FULL_DIFFERENCE; levels *= 4) {
      legend.swatch(
          differenceColor(levels), levels + (levels == FULL_DIFFERENCE ? " or more, of 255" : ""));
    }
    legend.note(
        "Mean difference between A and B: "
            + Measure.Unit.SHARE.format(meter.read(Measure.DIFFERENCE, input.measured(), 0)));
    GBuffer gBuffer = input.frames().get(0).gBuffer();
    int factor = gBuffer.width() / a.width();
    IntBinaryOperator levels =
        (x, y) -> Pictures.difference(a.at(x / factor, y / factor), b.at(x / factor, y / factor));
    Tint tint = (x, y) -> differenceColor(levels.applyAsInt(x, y));
    // View B can show an object where view A shows only the background.
    Tint uncovered = (x, y) -> levels.applyAsInt(x, y) == 0 ? Palette.VOID : tint.at(x, y);
    show(gBuffer, input.report(), canvas, legend, tint, uncovered);
    return new PaintResult.Shown(legend.description());
  }

  private static PaintResult difference(
      VariableDifference variable, PanelInput input, PanelCanvas canvas) {
    double largest = variable.largest();
    if (largest == 0) {
      return new PaintResult.Unavailable(variable.name() + " is the same in both views.");
    }
    Legend legend =
        new Legend(canvas)
            .note("Difference in " + variable.name() + ":")
            .ramp("0", Palette::ramp, ShaderValues.number(largest));
    GBuffer gBuffer = input.frames().get(0).gBuffer();
    show(
        gBuffer,
        input.report(),
        canvas,
        legend,
        (x, y) -> {
          double distance = variable.distances()[y * gBuffer.width() + x];
          return Double.isNaN(distance) ? Palette.VOID : Palette.ramp(distance / largest);
        });
    return new PaintResult.Shown(legend.description());
  }

  /** Returns whether no pixel differs by more than one level, which rounding alone can cause. */
  private static boolean areAlike(Picture a, Picture b) {
    return a.pixels().length == b.pixels().length
        && IntStream.range(0, a.pixels().length)
            .allMatch(i -> Pictures.difference(a.pixels()[i], b.pixels()[i]) <= 1);
  }

  /**
   * Returns the colour for a difference. The scale is fixed, so that the panel gets darker as the
   * views become more alike. The square root keeps small differences visible.
   */
  private static int differenceColor(int levels) {
    return Palette.ramp(Math.sqrt((double) levels / FULL_DIFFERENCE));
  }

  private static Window show(
      GBuffer gBuffer, Optional<PixelReport> report, PanelCanvas canvas, Legend legend, Tint tint) {
    return show(gBuffer, report, canvas, legend, tint, (x, y) -> Palette.VOID);
  }

  private static Window show(
      GBuffer gBuffer,
      Optional<PixelReport> report,
      PanelCanvas canvas,
      Legend legend,
      Tint tint,
      Tint uncovered) {
    Area available = legend.draw();
    Window window = Window.of(gBuffer, available);
    canvas.fill(available, Palette.VOID);
    canvas.shade(
        window.area(),
        (across, down) -> {
          int x = window.column(across);
          int y = window.row(down);
          return window.covers(x, y) ? tint.at(x, y) : uncovered.at(x, y);
        });
    canvas.clip(window.area());
    report.ifPresent(
        pinned -> {
          int factor = pinned.scene().output().supersample();
          canvas.marker(
              window
                  .area()
                  .xAt(
                      (factor * (pinned.pixel().x() + 0.5) - window.source().x())
                          / window.source().width()),
              window
                  .area()
                  .yAt(
                      (factor * (pinned.pixel().y() + 0.5) - window.source().y())
                          / window.source().height()));
        });
    return window;
  }

  /**
   * Returns a grey shading that is lit from the eye, so that shapes stay recognizable under the
   * false colour.
   */
  private static Tint relief(GBuffer gBuffer) {
    Vector3dc forward = gBuffer.view().forward();
    return (x, y) -> {
      Row3 row = gBuffer.normals(y);
      return Palette.grey(0.35 + 0.65 * Math.abs(forward.dot(row.x()[x], row.y()[x], row.z()[x])));
    };
  }

  private static int normalColor(double x, double y, double z) {
    return Palette.BLACK | level(x) << 16 | level(y) << 8 | level(z);
  }

  private static int level(double component) {
    return Numbers.clamp((int) (127.5 * component + 128), 0, 255);
  }
}
