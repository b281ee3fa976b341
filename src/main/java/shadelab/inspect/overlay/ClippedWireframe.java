package shadelab.inspect.overlay;

import java.util.List;
import org.joml.Vector3dc;
import shadelab.geometry.Adjacency;
import shadelab.geometry.World;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.render.raster.Projection;

/** Draws a scene's edges in colours that show what clipping does to each triangle. */
public final class ClippedWireframe {
  public static final int KEPT = Palette.SKY;
  public static final int CUT = Palette.ORANGE;
  public static final int REMOVED = 0xFF7A7F87;

  private ClippedWireframe() {}

  /** Draws the first {@code count} triangles, clipped to the frustum of {@code camera}. */
  public static void draw(LineRasterizer lines, World world, int count, Projection camera) {
    for (int corner = 0; corner < 3 * count; corner++) {
      lines.line(
          world.positions(),
          world.indices()[corner],
          world.indices()[Adjacency.nextCorner(corner)],
          REMOVED,
          0.5);
    }
    FrustumClipper clipper = new FrustumClipper(camera);
    for (int triangle = 0; triangle < count; triangle++) {
      FrustumClipper.Result result = clipper.clip(world, triangle);
      List<Vector3dc> kept = result.kept();
      for (int k = 0; k < kept.size(); k++) {
        lines.line(
            kept.get(k),
            kept.get((k + 1) % kept.size()),
            result.outcome() == FrustumClipper.Outcome.WHOLE ? KEPT : CUT,
            0.8);
      }
    }
  }

  public static Legend addKey(Legend legend) {
    return legend.swatch(KEPT, "kept whole").swatch(CUT, "cut").swatch(REMOVED, "removed");
  }
}
