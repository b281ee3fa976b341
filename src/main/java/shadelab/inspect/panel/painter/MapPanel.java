package shadelab.inspect.panel.painter;

import java.util.Optional;
import shadelab.inspect.diagram.MapColors;
import shadelab.inspect.explain.ShadowSummary;
import shadelab.inspect.panel.PaintResult;
import shadelab.inspect.panel.Panel;
import shadelab.inspect.panel.PanelInput;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.render.shadow.map.MapMask;
import shadelab.render.shadow.map.ShadowMap;

/**
 * Paints the inspected light's shadow map. The colour ramp is stretched between the map's nearest
 * and farthest depths.
 */
final class MapPanel {
  /**
   * The column of each cube face in a 4 by 3 cross, and in {@code ROWS} its row. Neighbouring faces
   * share their edges.
   */
  private static final int[] COLUMNS = {2, 0, 1, 1, 3, 1};

  private static final int[] ROWS = {1, 1, 0, 2, 1, 1};
  private static final int UP = 2;

  private MapPanel() {}

  static PaintResult paint(PanelInput input, PanelCanvas canvas) {
    ShadowMap map = input.shadowBuffers().map().get();
    int size = map.size();
    MapColors colors = MapColors.of(map);
    Legend legend =
        colors
            .explain(new Legend(canvas))
            .note(
                "%s: %s%d × %d texels"
                    .formatted(
                        input.scene().lightLabel(input.scene().inspectedLight().orElse("")),
                        map.isCube() ? "6 faces of " : "",
                        size,
                        size));
    Area room = UnusedNote.addTo(legend, Panel.LIGHT_DEPTH, input.scene()).draw();
    Area bounds = room.fit(map.isCube() ? 4.0 / 3 : 1);
    for (int index = 0; index < map.views().size(); index++) {
      int face = index;
      Area area = area(map, bounds, face);
      boolean rotated = isRotated(map, face);
      canvas.shade(
          area,
          (across, down) ->
              colors.at(
                  map.stored(
                      face,
                      (int) (size * (rotated ? 1 - across : across)),
                      (int) (size * (rotated ? 1 - down : down)))));
      canvas.outline(area, 0.7, canvas.style().faint());
      if (map.isCube()) {
        canvas.tag(
            ShadowSummary.faceName(face), area.x() + 11, area.y() + 8, canvas.style().foreground());
      }
    }
    pinnedTexel(input)
        .ifPresent(
            texel -> {
              Area area = area(map, bounds, texel.face());
              boolean rotated = isRotated(map, texel.face());
              double across = (texel.column() + 0.5) / size;
              double down = (texel.row() + 0.5) / size;
              canvas.marker(
                  area.xAt(rotated ? 1 - across : across), area.yAt(rotated ? 1 - down : down));
            });
    return new PaintResult.Shown(legend.description());
  }

  private static Optional<MapMask.Probe> pinnedTexel(PanelInput input) {
    return input
        .report()
        .filter(report -> report.hit().isPresent())
        .map(report -> report.pixel().middleSample(input.scene().output().supersample()))
        .map(sample -> input.shadowBuffers().lookup().get().probe(sample.x(), sample.y()))
        .filter(MapMask.Probe::covered);
  }

  private static Area area(ShadowMap map, Area bounds, int face) {
    return map.isCube() ? bounds.cell(COLUMNS[face], ROWS[face], 4, 3) : bounds;
  }

  /**
   * Returns whether a face must be rotated by 180° to fit the cross, which is true only for the +y
   * face.
   */
  private static boolean isRotated(ShadowMap map, int face) {
    return map.isCube() && face == UP;
  }
}
