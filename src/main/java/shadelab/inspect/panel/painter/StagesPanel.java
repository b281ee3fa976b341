package shadelab.inspect.panel.painter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.geometry.World;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.overlay.FrustumClipper;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.render.Frame;
import shadelab.render.raster.Projection;
import shadelab.render.raster.Rasterizer;
import shadelab.scene.Show;

/**
 * Paints the pipeline as a row of boxes, each with its count for the triangles that are drawn so
 * far. The panel marks the stages that the views select. If no view selects a stage, the panel
 * marks the stage that computes the lighting.
 */
final class StagesPanel {
  private static final double GAP = 16;
  private static final double BOX_HEIGHT = 60;

  private StagesPanel() {}

  private record Count(Show.Stage stage, long number, String noun) {}

  static PaintResult paint(PanelInput input, Meter meter, PanelCanvas canvas) {
    List<Count> counts =
        counts(meter.frames(List.of(input.measured().views().get(input.active()))).get(0));
    Map<Show.Stage, String> marks = marks(input);
    PanelStyle style = canvas.style();
    Area room = new Legend(canvas).note(CostChart.SIZE_NOTE).draw().inset(4, 4, 4, 0);
    List<String> descriptions = new ArrayList<>();
    for (Count count : counts) {
      Area cell = room.cell(count.stage().ordinal(), 0, counts.size(), 1);
      Area box = new Area(cell.x() + GAP / 2, cell.yAt(0.5) - 38, cell.width() - GAP, BOX_HEIGHT);
      String mark = marks.getOrDefault(count.stage(), "");
      canvas.fill(box, Palette.faded(mark.isEmpty() ? Palette.SKY : Palette.ORANGE, 0.18));
      canvas.outline(box, mark.isEmpty() ? 1 : 2, mark.isEmpty() ? style.faint() : Palette.ORANGE);
      List<String> lines =
          List.of(PipelinePanel.title(count.stage()), Numbers.count(count.number()), count.noun());
      for (int line = 0; line < lines.size(); line++) {
        canvas.title(lines.get(line), box.inset(2, 3, 2, 3).cell(0, line, 1, lines.size()));
      }
      canvas.text(mark, box.xAt(0.5), box.bottom() + 11, PanelCanvas.Align.CENTRE, style.series(0));
      if (count.stage().ordinal() > 0) {
        canvas.arrow(box.x() - GAP, box.yAt(0.5), box.x() - 1, box.yAt(0.5), style.foreground());
      }
      descriptions.add(
          lines.get(0)
              + ": "
              + lines.get(1)
              + " "
              + lines.get(2)
              + (mark.isEmpty() ? "" : ", " + mark));
    }
    return new PaintResult.Shown(String.join("; ", descriptions));
  }

  private static Map<Show.Stage, String> marks(PanelInput input) {
    Map<Show.Stage, String> marks = new EnumMap<>(Show.Stage.class);
    for (int view = 0; view < input.frames().size(); view++) {
      Show show = input.frames().get(view).scene().show();
      // The last stage of a complete frame is the ordinary picture, which needs no mark.
      if (show.stage() != Show.Stage.SHADING || show.progress() < 1) {
        marks.putIfAbsent(show.stage(), "shown in view " + Words.viewLetter(view));
      }
    }
    Show.Stage lighting =
        switch (input.scene().shading().frequency()) {
          case GOURAUD -> Show.Stage.VERTICES;
          case FLAT -> Show.Stage.TRIANGLES;
          case PHONG -> Show.Stage.SHADING;
        };
    return marks.isEmpty() ? Map.of(lighting, "lighting is computed here") : marks;
  }

  private static List<Count> counts(Frame frame) {
    World world = frame.world();
    Projection view = frame.gBuffer().view();
    int triangles = PipelinePanel.trianglesDrawn(frame.scene().show(), world);
    BitSet vertices = new BitSet();
    Arrays.stream(world.indices(), 0, 3 * triangles).forEach(vertices::set);
    FrustumClipper clipper = new FrustumClipper(view);
    long unclipped =
        IntStream.range(0, triangles)
            .filter(triangle -> !clipper.clip(world, triangle).kept().isEmpty())
            .count();
    int[] fragments = fragmentsPerPixel(world, triangles, view);
    long covered = Arrays.stream(fragments).filter(count -> count > 0).count();
    return List.of(
        new Count(Show.Stage.VERTICES, vertices.cardinality(), "vertices"),
        new Count(Show.Stage.TRIANGLES, triangles, "triangles"),
        new Count(Show.Stage.CLIPPED, unclipped, "triangles are kept"),
        new Count(Show.Stage.FRAGMENTS, Arrays.stream(fragments).asLongStream().sum(), "fragments"),
        new Count(Show.Stage.DEPTH, covered, "fragments are kept"),
        new Count(Show.Stage.SHADING, covered, "pixels"));
  }

  /** Counts the fragments in front of the far plane at each pixel, row by row. */
  static int[] fragmentsPerPixel(World world, int triangles, Projection view) {
    int[] counts = new int[view.width() * view.height()];
    Rasterizer.drawCulled(
        world,
        triangles,
        view,
        false,
        spans -> {
          for (int i = 0; i < spans.count(); i++) {
            for (int x = spans.from(i); x < spans.to(i); x++) {
              if (spans.reversedZAt(i, x) > view.farDepth()) {
                counts[spans.y(i) * view.width() + x]++;
              }
            }
          }
        });
    return counts;
  }
}
