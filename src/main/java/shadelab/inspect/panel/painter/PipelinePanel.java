package shadelab.inspect.panel.painter;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.base.image.Picture;
import shadelab.geometry.Adjacency;
import shadelab.geometry.World;
import shadelab.inspect.overlay.ClippedWireframe;
import shadelab.inspect.overlay.LineRasterizer;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.render.Frame;
import shadelab.render.Renderer;
import shadelab.render.Request;
import shadelab.render.raster.Projection;
import shadelab.scene.Camera;
import shadelab.scene.Scene;
import shadelab.scene.Shadows;
import shadelab.scene.Show;
import shadelab.scene.parameter.ParameterId;

/**
 * Paints one stage of the pipeline from vertices to pixels. The scene's progress setting selects
 * how many of the triangles are drawn.
 */
final class PipelinePanel {
  /** The factor by which the clipping stage widens the view, to show the parts that are clipped. */
  private static final double ZOOM_OUT = 1.6;

  /** The width of a pixel, in layout units, on the coarse screen that shows the fragments. */
  private static final double COARSE_PIXEL = 5;

  private static final int MAX_OVERDRAW = 5;

  private final Renderer renderer = new Renderer();

  PaintResult paint(PanelInput input, PanelCanvas canvas) {
    World world = input.frame().world();
    Show show = input.scene().show();
    int count = trianglesDrawn(show, world);
    Legend legend =
        new Legend(canvas)
            .note(
                title(show.stage())
                    + (count == world.triangleCount()
                        ? ""
                        : ": the first "
                            + Numbers.count(count)
                            + " of "
                            + Words.plural(world.triangleCount(), "triangle")));
    switch (show.stage()) {
      case VERTICES, TRIANGLES ->
          outline(input, count, canvas, legend.draw(), show.stage() == Show.Stage.VERTICES);
      case CLIPPED -> clipped(input, count, canvas, ClippedWireframe.addKey(legend).draw());
      case FRAGMENTS -> fragments(input, count, canvas, overdrawKey(legend).draw());
      case DEPTH ->
          BufferPanels.depth(
              partial(input, canvas, canvas.bounds()), Optional.empty(), canvas, legend);
      case SHADING -> {
        Area area = legend.draw();
        canvas.paste(partial(input, canvas, area).picture(), area);
      }
    }
    return new PaintResult.Shown(legend.description());
  }

  /** Returns the number of triangles that the progress setting selects. */
  static int trianglesDrawn(Show show, World world) {
    return (int) Math.round(show.progress() * world.triangleCount());
  }

  /** Returns a stage's number and name, such as "3. Clipping". */
  static String title(Show.Stage stage) {
    return (stage.ordinal() + 1)
        + ". "
        + switch (stage) {
          case VERTICES -> "Projection";
          case TRIANGLES -> "Assembly";
          case CLIPPED -> "Clipping";
          case FRAGMENTS -> "Rasterization";
          case DEPTH -> "Depth test";
          case SHADING -> "Shading";
        };
  }

  private Frame partial(PanelInput input, PanelCanvas canvas, Area area) {
    Scene scene =
        input
            .scene()
            .withCamera(camera(input, area.width() / area.height()))
            .with(ParameterId.SUPERSAMPLE.path().to(1));
    double fraction = scene.show().progress();
    // Turn shadows off in a partial frame, so that triangles that are not drawn yet cast no
    // shadows.
    return renderer
        .draw(
            List.of(
                new Request(
                    fraction < 1
                        ? scene.with(ParameterId.SHADOW_METHOD.to(Shadows.Method.NONE))
                        : scene,
                    Math.max(1, canvas.pixels(area.width())),
                    Math.max(1, canvas.pixels(area.height())),
                    4,
                    fraction)))
        .get(0);
  }

  private static Projection view(PanelInput input, double width, double height) {
    return Projection.of(
        camera(input, width / height), Math.max(1, (int) width), Math.max(1, (int) height));
  }

  /**
   * Returns the camera for a panel's aspect ratio. The camera of a tall frame has already been
   * widened, so only the remaining factor is applied.
   */
  private static Camera camera(PanelInput input, double aspect) {
    Request drawn = input.frame().request();
    return input
        .scene()
        .camera()
        .widenedFor(aspect / Math.min(1, (double) drawn.width() / drawn.height()));
  }

  private static Picture blank(Projection view) {
    Picture picture = new Picture(view.width(), view.height());
    Arrays.fill(picture.pixels(), Palette.VOID);
    return picture;
  }

  private static void outline(
      PanelInput input, int count, PanelCanvas canvas, Area area, boolean onlyVertices) {
    Projection view = view(input, canvas.pixels(area.width()), canvas.pixels(area.height()));
    Picture picture = blank(view);
    World world = input.frame().world();
    LineRasterizer lines =
        new LineRasterizer(
            picture,
            view,
            Optional.empty(),
            canvas.style().scale() * (onlyVertices && count < 5000 ? 2.5 : 1));
    for (int corner = 0; corner < 3 * count; corner++) {
      lines.line(
          world.positions(),
          world.indices()[corner],
          world.indices()[onlyVertices ? corner : Adjacency.nextCorner(corner)],
          onlyVertices ? Palette.YELLOW : Palette.SKY,
          0.6);
    }
    canvas.paste(picture, area);
  }

  private static void clipped(PanelInput input, int count, PanelCanvas canvas, Area area) {
    Projection cameraView = view(input, canvas.pixels(area.width()), canvas.pixels(area.height()));
    Projection wideView =
        new Projection(
            cameraView.eye(),
            cameraView.right(),
            cameraView.up(),
            cameraView.forward(),
            true,
            ZOOM_OUT * cameraView.left(),
            ZOOM_OUT * cameraView.top(),
            ZOOM_OUT * cameraView.pixel(),
            // The wide view must also show what the camera's near and far planes remove.
            cameraView.near() / 1000,
            cameraView.far() * 1000,
            cameraView.width(),
            cameraView.height());
    Picture picture = blank(wideView);
    ClippedWireframe.draw(
        new LineRasterizer(picture, wideView, Optional.empty(), canvas.style().scale()),
        input.frame().world(),
        count,
        cameraView);
    canvas.paste(picture, area);
    double margin = (1 - 1 / ZOOM_OUT) / 2;
    Area border =
        area.inset(
            margin * area.width() - 2,
            margin * area.height() - 2,
            margin * area.width() - 2,
            margin * area.height() - 2);
    canvas.outline(border, 1, Palette.WHITE);
    canvas.text(
        "the edge of the picture",
        border.x(),
        border.y() - 9,
        PanelCanvas.Align.LEFT,
        Palette.WHITE);
  }

  private static void fragments(PanelInput input, int count, PanelCanvas canvas, Area area) {
    Projection view = view(input, area.width() / COARSE_PIXEL, area.height() / COARSE_PIXEL);
    int[] counts = StagesPanel.fragmentsPerPixel(input.frame().world(), count, view);
    canvas.shade(
        area,
        (across, down) -> {
          double x = across * view.width();
          double y = down * view.height();
          int here = counts[((int) y) * view.width() + (int) x];
          return here == 0 || x % 1 < 0.2 || y % 1 < 0.2 ? Palette.VOID : overdraw(here);
        });
  }

  private static Legend overdrawKey(Legend legend) {
    legend.note("Fragments in each enlarged pixel:");
    for (int count = 1; count <= MAX_OVERDRAW; count++) {
      legend.swatch(overdraw(count), count + (count == MAX_OVERDRAW ? " or more" : ""));
    }
    return legend;
  }

  private static int overdraw(int fragments) {
    return Palette.ramp(0.25 + 0.75 * (fragments - 1) / (MAX_OVERDRAW - 1));
  }
}
