package shadelab.texturing;

import java.util.Map;
import org.joml.Vector2d;
import org.joml.Vector3d;
import shadelab.geometry.Mesh;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.raster.Row3;
import shadelab.raster.RowQueue;
import shadelab.raster.Runs;
import shadelab.raster.Surface;
import shadelab.raster.Visibility;
import shadelab.scene.Shading;

/**
 * A tangent-space normal map: red runs along the image's u, green along its v, and blue along the
 * surface's own normal. Each triangle's u and v directions come from its own corners, so mirrored
 * and turned images need no stored tangents.
 */
public record NormalMap(MappedTexture image, double strength, Shading.Filter filter) {
  /** Keeps a bent normal above the surface, even for an image that is no normal map. */
  private static final double LEAST_RISE = 0.02;

  /**
   * Bends a surface's normals in place. {@code maps} is by the number of each material, and they
   * share one filter.
   */
  public static void bend(Surface surface, Map<Integer, NormalMap> maps, RowQueue queue) {
    if (maps.isEmpty()) {
      return;
    }
    surface.noteBentNormals();
    Shading.Filter filter = maps.values().iterator().next().filter();
    queue.add(
        surface.view(),
        (scratch, fromRow, toRow) -> {
          Bender bender = new Bender(surface, new SurfaceSampler(surface, filter, false));
          for (int y = fromRow; y < toRow; y++) {
            Runs runs = surface.runs(y);
            for (int run = 0; run < runs.count(); run++) {
              int triangle = runs.triangle(run);
              NormalMap map =
                  triangle == Visibility.NONE ? null : maps.get(surface.world().slot(triangle));
              if (map != null && bender.findAxes(map.image(), triangle)) {
                bender.bend(map, triangle, y, runs.start(run), runs.start(run + 1));
              }
            }
          }
        });
  }

  private static final class Bender {
    private final Surface surface;
    private final SurfaceSampler sampler;
    private final Vector3d alongU = new Vector3d();
    private final Vector3d alongV = new Vector3d();
    private final Vector3d normal = new Vector3d();
    private final Vector3d tangent = new Vector3d();
    private final Vector3d bitangent = new Vector3d();

    Bender(Surface surface, SurfaceSampler sampler) {
      this.surface = surface;
      this.sampler = sampler;
    }

    /**
     * Solves edge = Δu·U + Δv·V for two edges, up to a length. False if the image has no extent
     * here.
     */
    boolean findAxes(MappedTexture image, int triangle) {
      World world = surface.world();
      Mesh mesh = world.body(triangle).item().mesh();
      float[] uvs = image.uvsOf(mesh);
      if (uvs.length == 0) {
        return false;
      }
      int[] indices = mesh.faces().indices();
      int corner = 3 * (triangle - world.body(triangle).firstTriangle());
      Vector2d first = step(image, uvs, indices[corner], indices[corner + 1]);
      Vector2d second = step(image, uvs, indices[corner], indices[corner + 2]);
      double hand = Math.signum(first.x * second.y - second.x * first.y);
      Vector3d a = world.corner(triangle, 0);
      Vector3d e1 = world.corner(triangle, 1).sub(a).mul(hand);
      Vector3d e2 = world.corner(triangle, 2).sub(a).mul(hand);
      e1.mul(second.y, alongU).fma(-first.y, e2);
      e2.mul(first.x, alongV).fma(-second.x, e1);
      return hand != 0;
    }

    void bend(NormalMap map, int triangle, int y, int from, int to) {
      World.Body body = surface.world().body(triangle);
      Row3 row = surface.normals(y);
      // A bump on the front of a double-sided sheet is a dent in its back.
      double lean = map.strength() * surface.side(triangle);
      sampler.select(triangle, y);
      for (int x = from; x < to; x++) {
        sampler.at(x);
        Sampler texel = sampler.sample(map.image(), body);
        double length = normal.set(row.x()[x], row.y()[x], row.z()[x]).length();
        Vectors.unit(normal);
        Vectors.unit(alongU.fma(-alongU.dot(normal), normal, tangent));
        normal.cross(tangent, bitangent);
        normal
            .mul(Math.max(LEAST_RISE, 2 * texel.blue - 1))
            .fma(lean * (2 * texel.red - 1), tangent)
            .fma(lean * (2 * texel.green - 1) * Math.signum(bitangent.dot(alongV)), bitangent);
        row.set(x, Vectors.unit(normal).mul(length));
      }
    }

    private static Vector2d step(MappedTexture image, float[] uvs, int from, int to) {
      return image
          .transform()
          .transformDirection(
              new Vector2d(uvs[2 * to] - uvs[2 * from], uvs[2 * to + 1] - uvs[2 * from + 1]));
    }
  }
}
