package shadelab.inspect.diagram;

import java.util.DoubleSummaryStatistics;
import shadelab.base.Numbers;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.render.shadow.map.ShadowMap;

/**
 * The colours in which a shadow map is drawn. A scene often uses only a small part of the depths
 * from 0 to 1, so the ramp is stretched between the smallest and the largest stored depth.
 */
public record MapColors(double smallest, double largest) {
  /** The range is estimated from a grid of this many texels along each side of a face. */
  private static final int PROBES = 96;

  public static MapColors of(ShadowMap map) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (int face = 0; face < map.views().size(); face++) {
      for (int probe = 0; probe < PROBES * PROBES; probe++) {
        float depth =
            map.stored(
                face, probe % PROBES * map.size() / PROBES, probe / PROBES * map.size() / PROBES);
        if (depth < ShadowMap.EMPTY) {
          range.accept(depth);
        }
      }
    }
    return range.getCount() == 0
        ? new MapColors(0, 1)
        : new MapColors(range.getMin(), range.getMax());
  }

  public int at(float depth) {
    return depth >= ShadowMap.EMPTY
        ? Palette.VOID
        : Palette.ramp((largest - depth) / Math.max(1e-9, largest - smallest));
  }

  /** Adds the ramp and the colour of an empty texel to a legend. */
  public Legend explain(Legend legend) {
    int decimals = largest - smallest < 0.02 ? 4 : 2;
    return legend
        .ramp(
            "depth " + Numbers.fixed(smallest, decimals),
            fraction -> Palette.ramp(1 - fraction),
            Numbers.fixed(largest, decimals))
        .swatch(Palette.VOID, "empty");
  }
}
