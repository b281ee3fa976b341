package shadelab.inspect.overlay;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import shadelab.geometry.World;
import shadelab.render.raster.Clipper;
import shadelab.render.raster.Projection;

/**
 * Clips triangles to a camera's frustum, and returns the results in world space so that they can be
 * drawn from another viewpoint. Each thread needs its own instance.
 */
public final class FrustumClipper {
  private final Projection view;
  private final Matrix4d toClip;
  private final Clipper clipper = new Clipper(1);

  /** What clipping does to a triangle. */
  public enum Outcome {
    WHOLE,
    CUT,
    REMOVED
  }

  /** A triangle's vertices, and the polygon that is left of the triangle after clipping. */
  public record Result(Outcome outcome, List<Vector3dc> vertices, List<Vector3dc> kept) {}

  public FrustumClipper(Projection view) {
    this.view = view;
    toClip = view.matrix();
  }

  public Result clip(World world, int triangle) {
    List<Vector3dc> vertices =
        List.of(world.corner(triangle, 0), world.corner(triangle, 1), world.corner(triangle, 2));
    boolean whole = true;
    for (int k = 0; k < 3; k++) {
      // In clip space, w is the view z, and z is the near plane's distance.
      Vector4d clip = toClip.transform(clipper.vertex(k).set(vertices.get(k), 1));
      whole &=
          Math.max(Math.abs(clip.x), Math.abs(clip.y)) <= clip.w
              && clip.z <= clip.w
              && clip.w <= view.far();
    }
    if (whole) {
      return new Result(Outcome.WHOLE, vertices, vertices);
    }
    List<Vector3dc> kept = beforeFarPlane(clipper.clip());
    return new Result(kept.isEmpty() ? Outcome.REMOVED : Outcome.CUT, vertices, kept);
  }

  /**
   * Cuts the clipper's polygon at the far plane. The renderer removes the same part later, in its
   * depth test.
   */
  private List<Vector3dc> beforeFarPlane(int count) {
    List<Vector3dc> kept = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Vector4dc from = clipper.vertex(k);
      Vector4dc to = clipper.vertex((k + 1) % count);
      if (from.w() <= view.far()) {
        kept.add(toWorld(from));
      }
      if ((from.w() <= view.far()) != (to.w() <= view.far())) {
        kept.add(
            toWorld(from.lerp(to, (view.far() - from.w()) / (to.w() - from.w()), new Vector4d())));
      }
    }
    return kept;
  }

  private Vector3d toWorld(Vector4dc clip) {
    return view.unproject(
        (1 + clip.x() / clip.w()) * view.width() / 2,
        (1 - clip.y() / clip.w()) * view.height() / 2,
        clip.w());
  }
}
