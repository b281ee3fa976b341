package shadelab.render.texture;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector4d;
import shadelab.base.Numbers;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.render.gbuffer.GBuffer;
import shadelab.scene.Rgb;

/**
 * Interpolates vertex colours over a whole polygon, as a classic scanline renderer does. The colour
 * is interpolated along the two edges that a row crosses, and then along the row between those
 * edges.
 *
 * <p>Each row uses at most four of the polygon's vertices, so the colours change when the polygon
 * rotates.
 */
public final class ScanlineFill {
  private final GBuffer gBuffer;
  private final Matrix4d toClip;
  private final Vector4d from = new Vector4d();
  private final Vector4d to = new Vector4d();
  private final Vector3d other = new Vector3d();
  private final End left = new End();
  private final End right = new End();

  /**
   * A point where the row crosses the polygon's outline. It has a pixel x, a colour, and a weight
   * for perspective correction.
   */
  private static final class End {
    private final Vector3d color = new Vector3d();
    private double x;
    private double weight;
    private int edge;
    private double fraction;

    Crossing crossing() {
      return new Crossing(x, edge, fraction, Rgb.of(color));
    }
  }

  /**
   * A point where a row crosses the outline.
   *
   * @param x the position along the row, in pixels
   * @param edge the edge that is crossed, which runs from this vertex of the outline to the next
   * @param fraction the weight of the edge's second vertex in the colour
   */
  public record Crossing(double x, int edge, double fraction, Rgb color) {}

  /**
   * The steps that give one pixel its colour.
   *
   * @param outline the world indices of the polygon's vertices, in order
   * @param fraction the weight of the right crossing in the colour
   */
  public record Trace(List<Integer> outline, Crossing left, Crossing right, double fraction) {}

  /** Traces the fill of one pixel. Returns nothing if the scanline fill cannot draw the row. */
  public static Optional<Trace> trace(GBuffer gBuffer, World.Body body, int x, int y) {
    ScanlineFill fill = new ScanlineFill(gBuffer);
    return fill.select(body, y)
        ? Optional.of(
            new Trace(
                IntStream.range(0, body.instance().mesh().triangleCount() + 2)
                    .mapToObj(k -> fill.outline(body, k))
                    .toList(),
                fill.left.crossing(),
                fill.right.crossing(),
                fill.fractionAt(x)))
        : Optional.empty();
  }

  ScanlineFill(GBuffer gBuffer) {
    this.gBuffer = gBuffer;
    toClip = gBuffer.view().matrix();
  }

  /**
   * Finds the two points where a row crosses the outline. Returns false if the polygon extends
   * behind the eye, or if the row misses the polygon.
   */
  boolean select(World.Body body, int y) {
    float[] colors = body.instance().mesh().vertices().colors();
    int triangles = body.instance().mesh().triangleCount();
    double rowY = 1 - 2 * (y + 0.5) / gBuffer.height();
    left.x = Double.POSITIVE_INFINITY;
    right.x = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < triangles + 2; k++) {
      int a = outline(body, k);
      int b = outline(body, (k + 1) % (triangles + 2));
      if (!project(a, from) || !project(b, to)) {
        return false;
      }
      double along = (rowY - from.y) / (to.y - from.y);
      double x = (from.x + along * (to.x - from.x) + 1) * gBuffer.width() / 2;
      double weight = from.w + along * (to.w - from.w);
      for (int side = 0; side < 2 && along >= 0 && along <= 1; side++) {
        End end = side == 0 ? left : right;
        if (side == 0 ? x < end.x : x > end.x) {
          end.x = x;
          end.weight = weight;
          end.edge = k;
          end.fraction = along * to.w / weight;
          Vectors.load(colors, a - body.firstVertex(), end.color)
              .lerp(Vectors.load(colors, b - body.firstVertex(), other), end.fraction);
        }
      }
    }
    return left.x < right.x;
  }

  void colorAt(int x, Vector3d into) {
    left.color.lerp(right.color, fractionAt(x), into);
  }

  /** Returns the weight of the right end's colour at a pixel of the selected row. */
  private double fractionAt(int x) {
    double along = Numbers.clamp((x + 0.5 - left.x) / (right.x - left.x), 0, 1);
    return along * right.weight / (left.weight + along * (right.weight - left.weight));
  }

  /**
   * Returns vertex k of a polygon that was triangulated as the fan (0, 1, 2), (0, 2, 3) and so on.
   */
  private int outline(World.Body body, int k) {
    return gBuffer.world().indices()[3 * body.firstTriangle() + (k < 2 ? k : 3 * (k - 2) + 2)];
  }

  /**
   * Projects a vertex to x and y from −1 to 1. Stores the interpolation weight in w, which is 1 /
   * z, or 1 for affine interpolation. Returns whether the vertex is in front of the eye.
   */
  private boolean project(int vertex, Vector4d into) {
    float[] xyz = gBuffer.world().positions();
    double z =
        toClip.transform(into.set(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2], 1)).w;
    into.set(into.x / z, into.y / z, 0, gBuffer.isAffine() ? 1 : 1 / z);
    return z > 0;
  }
}
