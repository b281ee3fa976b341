package shadelab.inspect.overlay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import shadelab.base.Srgb;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.geometry.Adjacency;
import shadelab.geometry.SurfaceProperties;
import shadelab.geometry.Vectors;
import shadelab.geometry.World;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.render.Frame;
import shadelab.render.ShaderBuffers;
import shadelab.render.antialias.Supersampling;
import shadelab.render.gbuffer.GBuffer;
import shadelab.render.raster.Projection;
import shadelab.render.raster.ZBuffer;
import shadelab.render.shadow.map.MapMask;
import shadelab.render.shadow.volume.ShadowVolume;
import shadelab.render.shadow.volume.StencilMask;
import shadelab.scene.Rgb;
import shadelab.scene.Shading;
import shadelab.scene.Shadows;
import shadelab.scene.Show;

/** Draws the overlays that a scene's {@link Show} settings select on top of the scene's picture. */
public final class Overlays {
  private static final int MAX_ARROWS = 700;

  /** The length of a normal's arrow, as a fraction of the picture's shorter side. */
  private static final double ARROW_LENGTH = 0.045;

  /** A body with at most this many arrows has room for arrows of twice the length. */
  private static final int FEW_ARROWS = 100;

  /** The distance between the stripes that mark undefined pixels, in line widths. */
  private static final int STRIPE_PERIOD = 10;

  private final Frame frame;
  private final GBuffer gBuffer;
  private final World world;
  private final Picture picture;
  private final double lineWidth;

  private Overlays(Frame frame, Picture picture, double scale) {
    this.frame = frame;
    this.picture = picture;
    gBuffer = frame.gBuffer();
    world = gBuffer.world();
    lineWidth = Math.max(1, scale) * frame.scene().output().supersample();
  }

  /**
   * Returns the frame's picture with its overlays. Lines are {@code scale} pixels wide. Reuses the
   * picture {@code spare} if it has the right size.
   */
  public static Picture draw(Frame frame, double scale, @Nullable Picture spare) {
    return draw(
        frame, List.of(), scale, spare, frame.scene().show().faults() == Show.Faults.ALWAYS);
  }

  /**
   * Returns the picture with its overlays for the window. Unlike {@link #draw}, this method marks a
   * shader's undefined pixels by default.
   *
   * @param views the frames of all the views, which share the scale of a variable's false colours
   */
  public static Picture drawOnScreen(
      Frame frame, List<Frame> views, double scale, @Nullable Picture spare) {
    return draw(frame, views, scale, spare, frame.scene().show().faults() != Show.Faults.NEVER);
  }

  /** Returns whether the settings select any lines or tints. */
  public static boolean drawsOver(Show show) {
    return show.style() != Show.Style.SHADED
        || show.normals()
        || show.frustum()
        || show.texels()
        || show.silhouettes()
        || show.volumes();
  }

  private static Picture draw(
      Frame frame,
      List<Frame> views,
      double scale,
      @Nullable Picture spare,
      boolean marksUndefined) {
    Show show = frame.scene().show();
    Optional<VariableOverlay> variable = VariableOverlay.of(frame, views);
    BitSet undefined =
        frame
            .shaders()
            .filter(unused -> marksUndefined && variable.isEmpty())
            .map(ShaderBuffers::flagged)
            .orElseGet(BitSet::new);
    boolean bare = undefined.isEmpty() && variable.isEmpty() && !drawsOver(show);
    int factor = bare ? 1 : frame.scene().output().supersample();
    Picture source = bare ? frame.picture() : frame.samples();
    Picture picture = Picture.reuse(source.width(), source.height(), spare);
    System.arraycopy(source.pixels(), 0, picture.pixels(), 0, source.pixels().length);
    if (!bare) {
      variable.ifPresent(overlay -> overlay.paint(picture));
      Overlays overlays = new Overlays(frame, picture, scale);
      overlays.draw(show);
      overlays.stripes(undefined);
      variable.ifPresent(overlay -> overlay.paintLegend(picture, scale * factor));
    }
    return factor == 1
        ? picture
        : Supersampling.resolve(picture, factor, frame.scene().output().srgb(), spare);
  }

  private void draw(Show show) {
    if (show.style() != Show.Style.SHADED) {
      edges(show.style());
    }
    frame
        .inspectedMask(MapMask.class)
        .ifPresent(
            mask -> {
              if (show.texels()) {
                texels(mask);
              }
              if (show.frustum()) {
                mask.map().views().forEach(this::frustum);
              }
            });
    frame
        .inspectedMask(StencilMask.class)
        .ifPresent(
            mask -> {
              if (show.volumes()) {
                volumes(mask);
              }
              if (show.silhouettes()) {
                silhouettes(mask.volume());
              }
            });
    if (show.normals()) {
      world.bodies().forEach(this::arrows);
    }
  }

  /**
   * Marks pixels with diagonal stripes, which are thin so that the picture stays visible. The
   * border of a region is always marked, so even a single pixel can be seen.
   */
  private void stripes(BitSet pixels) {
    int width = picture.width();
    pixels.stream()
        .forEach(
            pixel -> {
              int phase = (int) ((pixel % width + pixel / width) / lineWidth) % STRIPE_PERIOD;
              boolean atEdge =
                  pixel < width
                      || !pixels.get(pixel - 1)
                      || !pixels.get(pixel + 1)
                      || !pixels.get(pixel - width)
                      || !pixels.get(pixel + width);
              if (phase < 3 || atEdge) {
                picture.pixels()[pixel] = phase < 2 || atEdge ? Palette.UNDEFINED : Palette.WHITE;
              }
            });
  }

  private LineRasterizer lines(boolean hidden, double width) {
    return new LineRasterizer(
        picture,
        gBuffer.view(),
        hidden ? Optional.of(gBuffer.zBuffer()) : Optional.empty(),
        width * lineWidth);
  }

  private void edges(Show.Style style) {
    Rgb background = frame.scene().background();
    if (style != Show.Style.SHADED_EDGES) {
      Arrays.fill(
          picture.pixels(),
          (frame.scene().output().srgb() ? background.map(Srgb::encode) : background).pack());
    }
    int ink =
        style == Show.Style.SHADED_EDGES || background.brightness() > 0.5
            ? Palette.BLACK
            : 0xFFE6EDF3;
    LineRasterizer lines = lines(style != Show.Style.WIREFRAME, 1);
    for (World.Body body : world.bodies()) {
      Adjacency adjacency = body.instance().adjacency();
      for (int edge = 0; edge < adjacency.edgeCount(); edge++) {
        int corner = 3 * body.firstTriangle() + adjacency.corner(adjacency.firstUse(edge));
        if (world.hasCutOuts() && isClear(body, edge)) {
          continue;
        }
        lines.line(
            world.positions(),
            world.indices()[corner],
            world.indices()[Adjacency.nextCorner(corner)],
            ink,
            style == Show.Style.SHADED_EDGES ? 0.5 : 0.8);
      }
    }
  }

  /** Returns whether every triangle at an edge is completely cut out, as clear glass is. */
  private boolean isClear(World.Body body, int edge) {
    Adjacency adjacency = body.instance().adjacency();
    return IntStream.range(adjacency.firstUse(edge), adjacency.firstUse(edge + 1))
        .noneMatch(use -> isShown(body.firstTriangle() + adjacency.corner(use) / 3));
  }

  private void texels(MapMask mask) {
    mask.visit(
        (x, y, column, row, gap, bias) ->
            picture.set(
                x,
                y,
                Pictures.mix(
                    picture.at(x, y),
                    (column + row) % 2 == 0 ? Palette.SKY : Palette.BLACK,
                    0.22)));
  }

  private void frustum(Projection light) {
    IntFunction<Vector3d> corner =
        bits ->
            light.unproject(
                (bits & 1) * light.width(),
                (bits >> 1 & 1) * light.height(),
                (bits & 4) == 0 ? light.near() : light.far());
    LineRasterizer through = lines(false, 1);
    LineRasterizer visible = lines(true, 1.5);
    for (int bits = 0; bits < 8; bits++) {
      for (int bit = 1; bit < 8; bit *= 2) {
        if ((bits & bit) == 0) {
          through.line(corner.apply(bits), corner.apply(bits | bit), Palette.YELLOW, 0.3);
          visible.line(corner.apply(bits), corner.apply(bits | bit), Palette.YELLOW, 1);
        }
      }
      if (light.perspective() && bits < 4) {
        through.line(light.eye(), corner.apply(bits), Palette.YELLOW, 0.3);
      }
    }
  }

  /**
   * Tints the visible parts of the shadow volume's sides. A side is blue where the eye's ray enters
   * the volume, and orange where the ray leaves.
   */
  private void volumes(StencilMask mask) {
    ZBuffer depths = gBuffer.zBuffer();
    double opacity = frame.scene().shadows().volume().extruded() == Shadows.Edges.ALL ? 0.04 : 0.2;
    mask.volume()
        .draw(
            Math.min(mask.facesDrawn(), mask.volume().sideCount()),
            gBuffer.view(),
            spans -> {
              for (int i = 0; i < spans.count(); i++) {
                int y = spans.y(i);
                boolean front = spans.isFront(i);
                for (int x = spans.from(i); x < spans.to(i); x++) {
                  if (spans.reversedZAt(i, x) > depths.reversedZ(x, y)) {
                    picture.set(
                        x,
                        y,
                        Pictures.mix(
                            picture.at(x, y),
                            front ? Palette.SKY : Palette.ORANGE,
                            front ? opacity : opacity / 2));
                  }
                }
              }
            });
  }

  private void silhouettes(ShadowVolume volume) {
    LineRasterizer through = lines(false, 1);
    LineRasterizer visible = lines(true, 2);
    for (int edge = 0; edge < volume.edgeCount(); edge++) {
      through.line(
          world.positions(),
          volume.edgeVertex(edge, 0),
          volume.edgeVertex(edge, 1),
          Palette.YELLOW,
          0.3);
      visible.line(
          world.positions(),
          volume.edgeVertex(edge, 0),
          volume.edgeVertex(edge, 1),
          Palette.YELLOW,
          1);
    }
  }

  /**
   * Draws a body's normals at the vertices, or at the centroids for flat shading. A fine mesh shows
   * only an evenly spread sample of its normals.
   */
  private void arrows(World.Body body) {
    boolean flat = frame.scene().shading().frequency() == Shading.Frequency.FLAT;
    int first = flat ? body.firstTriangle() : body.firstVertex();
    int count = (flat ? body.endTriangle() : body.endVertex()) - first;
    Projection view = gBuffer.view();
    double length =
        ARROW_LENGTH
            * (count <= FEW_ARROWS ? 2 : 1)
            * Math.min(view.width(), view.height())
            * view.pixelAt(frame.scene().camera().distance());
    LineRasterizer lines = lines(true, 1.3);
    Vector3d foot = new Vector3d();
    Vector3d tip = new Vector3d();
    Vector3d normal = new Vector3d();
    Vector3d side = new Vector3d();
    Vector3d barb = new Vector3d();
    IntPredicate isShown = flat ? this::isShown : shownVertices(body);
    for (int arrow = 0; arrow < Math.min(count, MAX_ARROWS); arrow++) {
      // Multiples of the golden ratio have no repeating pattern that could line up with a regular
      // mesh.
      int index = first + (count <= MAX_ARROWS ? arrow : (int) (arrow * 0.6180339887 % 1 * count));
      if (!isShown.test(index)) {
        continue;
      }
      if (flat) {
        world.centroid(index, foot);
        world.faceNormal(index, normal);
      } else {
        Vectors.load(world.positions(), index, foot);
        Vectors.load(world.normals(), index, normal);
      }
      lines.line(foot, foot.fma(length, normal, tip), Palette.SKY, 1);
      normal.cross(view.forward(), side);
      for (int sign = -1; sign <= 1; sign += 2) {
        lines.line(
            tip,
            tip.fma(-0.25 * length, normal, barb).fma(0.12 * sign * length, side),
            Palette.SKY,
            1);
      }
    }
  }

  private boolean isShown(int triangle) {
    return !world.surface(triangle).isFullyCutOut();
  }

  /**
   * Returns a test for the vertices that belong to at least one triangle that is not completely cut
   * out.
   */
  private IntPredicate shownVertices(World.Body body) {
    if (!body.hasSurface(SurfaceProperties::isFullyCutOut)) {
      return vertex -> true;
    }
    BitSet vertices = new BitSet();
    IntStream.range(3 * body.firstTriangle(), 3 * body.endTriangle())
        .filter(corner -> isShown(corner / 3))
        .forEach(corner -> vertices.set(world.indices()[corner]));
    return vertices::get;
  }
}
