package shadelab.inspect.diagram;

import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.List;
import shadelab.base.Numbers;
import shadelab.inspect.explain.EquationSymbol;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.render.shadow.ray.DiscRays;
import shadelab.render.shadow.ray.ShadowRay;
import shadelab.scene.Light;

/**
 * The pinned pixel's shadow rays, and a picture of the light's disc as seen from the pinned point.
 * A side view flattens the rays into one plane, so only this picture shows why each ray arrives.
 */
final class LightDisc {
  /** The number of extra rays across the disc with which its hidden part is drawn. */
  private static final int CELLS = 64;

  private static final double MAX_INSET = 150;
  private static final double MIN_INSET = 70;
  private static final double TITLE_WIDTH = 120;

  private final DiscRays rays;
  private final List<DiscRays.Sample> samples;

  LightDisc(PinnedPoint pin) {
    Light light = pin.light();
    rays =
        new DiscRays(
            new ShadowRay(pin.world(), pin.frame().bvh(), light.homogeneousPosition()),
            light.radius(),
            pin.point(),
            pin.triangle(),
            pin.sample().x(),
            pin.sample().y());
    int count =
        Math.min(pin.frame().request().rayBudget(), pin.report().scene().shadows().ray().samples());
    samples = rays.samples(light.radius() > 0 ? Math.max(1, count) : 1);
  }

  static int color(boolean arrives, PanelStyle style) {
    return arrives ? Palette.of(EquationSymbol.Arrow.L, style.dark()) : Palette.PINK;
  }

  List<DiscRays.Sample> samples() {
    return samples;
  }

  String caption() {
    long arriving = samples.stream().filter(DiscRays.Sample::arrives).count();
    if (samples.size() == 1) {
      return arriving == 1 ? "The ray reaches the light." : "The ray to the light is blocked.";
    }
    return "%d of the %d rays %s the light, so the point gets %s of the light."
        .formatted(
            arriving,
            samples.size(),
            arriving == 1 ? "reaches" : "reach",
            Numbers.fixed((double) arriving / samples.size(), 2));
  }

  void explain(Legend legend, PanelStyle style) {
    legend
        .line(color(true, style), 0, "ray arrives")
        .line(color(false, style), 0, "ray is blocked");
    if (samples.size() > 1) {
      legend.note("A ray can pass in front of an object or behind it", "");
    }
  }

  /**
   * Draws the disc at the right of a wide area, or at the top of a tall area, if there is room.
   * Returns the rest of the area.
   */
  Area drawInset(PanelCanvas canvas, Area available) {
    boolean wide = available.width() > 1.5 * available.height();
    double side = Math.min(MAX_INSET, (wide ? 0.8 : 0.28) * available.height());
    if (samples.size() == 1
        || side < MIN_INSET
        || available.width() < (wide ? 2 : 1) * (side + TITLE_WIDTH)) {
      return available;
    }
    PanelStyle style = canvas.style();
    Area disc =
        wide
            ? new Area(available.right() - side - 8, available.yAt(0.5) - side / 2, side, side)
            : new Area(
                available.xAt(0.5) + (TITLE_WIDTH - side) / 2, available.y() + 2, side, side);
    int[][] colors = new int[CELLS][CELLS];
    for (int row = 0; row < CELLS; row++) {
      double y = (row + 0.5) * 2 / CELLS - 1;
      Arrays.setAll(
          colors[row],
          column ->
              MapCloseUp.tint(rays.towards((column + 0.5) * 2 / CELLS - 1, y).arrives(), style));
    }
    canvas.shade(
        disc,
        (across, down) ->
            Math.hypot(across - 0.5, down - 0.5) > 0.5
                ? style.background()
                : colors[(int) (down * CELLS)][(int) (across * CELLS)]);
    canvas.stroke(new Ellipse2D.Double(disc.x(), disc.y(), side, side), 1.5, 0, color(true, style));
    double dot = Numbers.clamp(0.2 * side / Math.sqrt(samples.size()), 0.8, 3.5);
    for (DiscRays.Sample ray : samples) {
      canvas.dot(
          disc.xAt((1 + ray.x()) / 2),
          disc.yAt((1 + ray.y()) / 2),
          dot,
          color(ray.arrives(), style));
    }
    double left = disc.x() - TITLE_WIDTH;
    canvas.title("The light, seen from", new Area(left, disc.yAt(0.5) - 14, TITLE_WIDTH, 14));
    canvas.title("the pinned point:", new Area(left, disc.yAt(0.5), TITLE_WIDTH, 14));
    return wide
        ? available.inset(0, 0, side + TITLE_WIDTH + 8, 0)
        : available.inset(0, side + 4, 0, 0);
  }
}
