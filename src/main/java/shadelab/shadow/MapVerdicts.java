package shadelab.shadow;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import shadelab.geometry.Box;
import shadelab.geometry.World;
import shadelab.raster.Projection;
import shadelab.scene.Shadows;
import shadelab.support.Numbers;

/**
 * Which triangles a map leaves wholly lit or wholly dark, and which tiles of the large ones. The
 * camera changes none of it, so each verdict is found when first needed and kept through an orbit.
 * Threads may race to find one, and then find the same.
 */
public final class MapVerdicts {
  /** Besides {@link ReceiverPlane}'s: ask {@link #patchOf}. */
  static final byte LARGE = 4;

  /** The most texels that a triangle spans to be judged whole. */
  private static final int SMALL = 32;

  /** A tile's side is this many texels, or a larger map's side over {@link #MOST_TILES}. */
  private static final int LEAST_TILE = 8;

  private static final int MOST_TILES = 256;

  /** What a patch takes besides its verdicts. */
  private static final int PATCH_BYTES = 300;

  private static final int RECENT = 1024;

  /** Far above what the floats of a pixel's position lose, as a share of its distances. */
  private static final double ROUNDING = 4e-6;

  /** A pixel's centre may be outside its snapped triangle, by less than this much of a pixel. */
  private static final double SNAPPING = 1.0 / 256;

  private final World world;
  private final ShadowMap map;
  private final Shadows.Mapping settings;
  private final int tile;

  /** 0 until it is found. */
  private final byte[] triangles;

  private final Map<Integer, Patch> large = new ConcurrentHashMap<>();
  private final Map<ReceiverPlane.Key, Patch> planes = new ConcurrentHashMap<>();

  /** In front of {@link #large}, which would box a number for every run of pixels. */
  private final @Nullable Recent[] recent = new Recent[RECENT];

  private final AtomicLong bytesLeft = new AtomicLong();
  private double offPlane = -1;
  private @Nullable Projection lastCamera;
  private boolean reused;

  private record Recent(int triangle, @Nullable Patch patch) {}

  /** Takes over the array of {@code spare} if it fits. */
  public MapVerdicts(
      World world, ShadowMap map, Shadows.Mapping settings, @Nullable MapVerdicts spare) {
    this.world = world;
    this.map = map;
    this.settings = settings;
    tile = Math.max(LEAST_TILE, map.size() / MOST_TILES);
    boolean fits = spare != null && spare.triangles.length == world.triangleCount();
    triangles = spare != null && fits ? spare.triangles : new byte[world.triangleCount()];
  }

  ShadowMap map() {
    return map;
  }

  Shadows.Mapping settings() {
    return settings;
  }

  /** Whether the test is one that verdicts are true of. {@code radius} is the light's, for PCSS. */
  boolean holdFor(double radius) {
    return !(settings.pcss() && radius > 0)
        && settings.normalOffset() == 0
        && settings.test() == Shadows.Test.ONE_SIDED
        && (!map.isCube() || map.views().get(0).top() == 1);
  }

  /** Called before each look-up. Forgets what does not suit a view's rounding. */
  void use(Projection camera) {
    Box bounds = world.bounds();
    double radius = bounds.diagonal() / 2;
    Vector3dc light = map.views().get(0).eye();
    double fromEye = bounds.centre().distance(camera.eye()) + radius;
    double needed =
        ROUNDING * (fromEye + bounds.centre().distance(light) + radius)
            + SNAPPING * camera.pixelAt(fromEye);
    if (!(needed <= offPlane && offPlane < 8 * needed)) {
      offPlane = 1.5 * needed;
      Arrays.fill(triangles, (byte) 0);
      large.clear();
      planes.clear();
      Arrays.fill(recent, null);
      bytesLeft.set((long) map.size() * map.size() / 2);
    }
    reused |= lastCamera != null && !lastCamera.equals(camera);
    lastCamera = camera;
  }

  /**
   * Whether the camera has moved since the map was drawn. Until then, most verdicts cost more than
   * they save.
   */
  boolean isReused() {
    return reused;
  }

  byte ofTriangle(int triangle) {
    if (triangles[triangle] == 0) {
      triangles[triangle] = judge(triangle);
    }
    return triangles[triangle];
  }

  /** Null once the memory for them is spent. */
  @Nullable Patch patchOf(int triangle) {
    Recent known = recent[triangle % RECENT];
    if (known == null || known.triangle() != triangle) {
      Patch patch =
          bytesLeft.get() > 0
              ? large.computeIfAbsent(triangle, this::newPatch)
              : large.get(triangle);
      known = new Recent(triangle, patch);
      recent[triangle % RECENT] = known;
    }
    return known.patch();
  }

  /** A plane's second triangle starts a patch for all that follow, as in a round floor's fan. */
  private Patch newPatch(int triangle) {
    bytesLeft.addAndGet(-PATCH_BYTES);
    Patch own = new Patch(triangle, false);
    return new ReceiverPlane(world, triangle, map, 0, settings, offPlane)
        .key()
        .map(
            key ->
                planes.merge(
                    key, own, (old, unused) -> old.isWholePlane ? old : new Patch(triangle, true)))
        .orElse(own);
  }

  private byte judge(int triangle) {
    int face = map.faceOf(world.corner(triangle, 0));
    Box box = extent(triangle, face);
    return box.maxX() - box.minX() < SMALL && box.maxY() - box.minY() < SMALL
        ? new ReceiverPlane(world, triangle, map, face, settings, offPlane)
            .verdict(box.minX(), box.minY(), box.maxX(), box.maxY())
        : LARGE;
  }

  private Box wholeFace() {
    return new Box(0, 0, 0, map.size(), map.size(), 0);
  }

  /** A triangle's texel coordinates; all the face's if it reaches behind the light. */
  private Box extent(int triangle, int face) {
    Vector3d low = new Vector3d(Double.MAX_VALUE);
    Vector3d high = new Vector3d(-Double.MAX_VALUE);
    for (int k = 0; k < 3; k++) {
      Vector3d corner = map.views().get(face).project(world.corner(triangle, k));
      if (!(corner.z > 0)) {
        return wholeFace();
      }
      low.min(corner);
      high.max(corner);
    }
    return new Box(low.x, low.y, 0, high.x, high.y, 0);
  }

  /** A large triangle, or all of its plane. */
  final class Patch {
    private final int triangle;
    private final boolean isWholePlane;
    private final @Nullable Tiles[] faces = new Tiles[map.views().size()];

    private Patch(int triangle, boolean isWholePlane) {
      this.triangle = triangle;
      this.isWholePlane = isWholePlane;
    }

    /** The verdict on as much of it as is in a rectangle of texel coordinates. */
    byte over(int face, Vector2dc low, Vector2dc high) {
      Tiles tiles = faces[face];
      if (tiles == null) {
        tiles = new Tiles(triangle, face, isWholePlane ? wholeFace() : extent(triangle, face));
        faces[face] = tiles;
      }
      return tiles.over(low, high);
    }
  }

  /** A patch's verdicts on one face of the map. */
  private final class Tiles {
    private final ReceiverPlane plane;
    private final int left;
    private final int top;
    private final int columns;
    private final int rows;
    private final byte[] verdicts;

    private Tiles(int triangle, int face, Box box) {
      plane = new ReceiverPlane(world, triangle, map, face, settings, offPlane);
      // A long run may pass its triangle's edge by a thousandth of the triangle.
      double margin = 1 + (box.maxX() - box.minX() + box.maxY() - box.minY()) / 500;
      left = tileOf(box.minX() - margin);
      top = tileOf(box.minY() - margin);
      columns = tileOf(box.maxX() + margin) + 1 - left;
      rows = tileOf(box.maxY() + margin) + 1 - top;
      verdicts = new byte[columns * rows];
      bytesLeft.addAndGet(-verdicts.length);
    }

    byte over(Vector2dc low, Vector2dc high) {
      int fromColumn = Math.max(0, tileOf(low.x()) - left);
      int toColumn = Math.min(columns - 1, tileOf(high.x()) - left);
      int toRow = Math.min(rows - 1, tileOf(high.y()) - top);
      // Lit and dark together make doubt, bit by bit.
      int found = 0;
      for (int row = Math.max(0, tileOf(low.y()) - top); row <= toRow; row++) {
        for (int column = fromColumn; column <= toColumn; column++) {
          found |= at(column, row);
          if (found == ReceiverPlane.IN_DOUBT) {
            return ReceiverPlane.IN_DOUBT;
          }
        }
      }
      return found == 0 ? ReceiverPlane.IN_DOUBT : (byte) found;
    }

    private byte at(int column, int row) {
      int index = row * columns + column;
      if (verdicts[index] == 0) {
        int u = tile * (left + column);
        int v = tile * (top + row);
        verdicts[index] = plane.verdict(u, v, u + tile, v + tile);
      }
      return verdicts[index];
    }

    /** Anything off the map is in a tile at its edge, which is always in doubt. */
    private int tileOf(double texel) {
      return (int) Numbers.clamp(texel, 0, map.size()) / tile;
    }
  }
}
