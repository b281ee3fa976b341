package shadelab.inspect.diagram;

import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import shadelab.base.image.Pictures;
import shadelab.inspect.diagram.section.CutPlane;
import shadelab.inspect.panel.Framing;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.render.raster.Projection;
import shadelab.render.shadow.map.FilterTrace;

/**
 * A square close-up of a shadow map around the pinned point, as the light sees it. Each texel is
 * tinted by whether it would block the light from the pinned point.
 *
 * @param centre the map position (u, v) that is drawn in the middle of the area
 * @param cell the width of one texel, in layout units
 * @param normal the normal of the pinned triangle
 */
record MapCloseUp(
    PinnedTexel texel,
    FilterTrace trace,
    Area area,
    Vector2dc centre,
    double cell,
    Vector3dc normal) {
  /** The smallest cell that gets grid lines, in layout units. */
  private static final double MIN_GRID_CELL = 6;

  /**
   * Returns the framing of a close-up in which {@code texels} texels fit across the area. The
   * framing is frozen during a drag, so the map stays still while the pinned point moves over it.
   */
  static Framing framing(PinnedTexel texel, Area area, double texels) {
    Projection view = texel.view();
    return texel
        .pin()
        .input()
        .dragFraming()
        .orElseGet(
            () ->
                new Framing(
                    new CutPlane(texel.pin().point(), view.right(), view.up()),
                    new Vector2d(area.xAt(0.5), area.yAt(0.5)),
                    area.width() / texels / view.pixelAt(texel.distance())));
  }

  static MapCloseUp of(PinnedTexel texel, FilterTrace trace, Area area, Framing framing) {
    Vector3d centre = texel.view().project(framing.plane().origin());
    double cell = framing.scale() * texel.view().pixelAt(centre.z);
    if (!(cell > 0) || !centre.isFinite()) {
      throw new DiagramUnavailable("The pinned point has left this face of the shadow map.");
    }
    Vector3d normal = texel.pin().world().faceNormal(texel.pin().triangle(), new Vector3d());
    return new MapCloseUp(texel, trace, area, new Vector2d(centre.x, centre.y), cell, normal);
  }

  /** Returns the faint colour of a texel that is not tested. */
  static int tint(boolean lit, PanelStyle style) {
    return Pictures.mix(style.background(), Scenery.verdict(lit, style), lit ? 0.25 : 0.4);
  }

  /** Returns the position on the canvas of a map position. */
  Vector2d at(double u, double v) {
    return new Vector2d(u, v).sub(centre).mul(cell).add(area.xAt(0.5), area.yAt(0.5));
  }

  Vector2d pinPosition() {
    return at(trace.probe().u(), trace.probe().v());
  }

  /** Draws the texels, and restricts all further drawing to the close-up. */
  void drawTexels(PanelCanvas canvas) {
    int lit = tint(true, canvas.style());
    int blocked = tint(false, canvas.style());
    Vector2d first = mapPosition(new Vector2d(area.x(), area.y()));
    double texels = area.width() / cell;
    canvas.shade(
        area,
        (across, down) ->
            trace.wouldBlock(
                    texel.map(),
                    (int) Math.floor(first.x + across * texels),
                    (int) Math.floor(first.y + down * texels))
                ? blocked
                : lit);
    canvas.clip(area);
    for (int i = 0; cell >= MIN_GRID_CELL && i <= texels; i++) {
      Vector2d corner = at(Math.ceil(first.x) + i, Math.ceil(first.y) + i);
      canvas.line(corner.x, area.y(), corner.x, area.bottom(), 0.7, 0, canvas.style().background());
      canvas.line(area.x(), corner.y, area.right(), corner.y, 0.7, 0, canvas.style().background());
    }
    canvas.outline(area, 1, canvas.style().faint());
  }

  /**
   * Returns the point where the light's ray through a position on the canvas meets the plane of the
   * pinned triangle. The pinned point therefore slides along its surface, even under a blocker.
   */
  Optional<Vector3dc> pointAt(Vector2dc position) {
    Vector2d wanted = mapPosition(position);
    Vector3d origin = texel.view().unproject(wanted.x, wanted.y, 0);
    Vector3d direction = texel.view().unproject(wanted.x, wanted.y, 1).sub(origin);
    double distance =
        normal.dot(texel.pin().point().sub(origin, new Vector3d())) / normal.dot(direction);
    return distance > 0 && Double.isFinite(distance)
        ? Optional.of(origin.fma(distance, direction))
        : Optional.empty();
  }

  private Vector2d mapPosition(Vector2dc position) {
    return new Vector2d(position).sub(area.xAt(0.5), area.yAt(0.5)).div(cell).add(centre);
  }
}
