package shadelab.inspect.diagram;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import shadelab.base.Numbers;
import shadelab.inspect.panel.canvas.Area;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.render.texture.Sampler;
import shadelab.scene.Texture;

/**
 * The diagram of a mipmap. It shows the same small part of the texture in several levels, each with
 * its texel grid and the pinned pixel's footprint. The levels that the renderer reads have a frame.
 */
final class MipmapDiagram {
  private static final int LEVELS_SHOWN = 6;

  /** The width of a tile in texels of the finest level shown. The coarsest level then has one. */
  private static final int TILE_TEXELS = 1 << (LEVELS_SHOWN - 1);

  private static final double LINE = PanelCanvas.LINE_HEIGHT;

  private final PinnedTexture texture;
  private final Texture image;

  /** Converts texture coordinates to texels of level 0, counted from the image's top left. */
  private final Matrix3x2d toTexels;

  private final Vector2d centre;
  private final Vector2d toRight;
  private final Vector2d toBelow;
  private final double footprint;

  /** The renderer's level of detail, rounded as it is printed. */
  private final double level;

  private MipmapDiagram(PinnedTexture texture) {
    this.texture = texture;
    image = texture.image().texture();
    toTexels =
        new Matrix3x2d()
            .scale(image.level(0).width(), -image.level(0).height())
            .translate(0, -1)
            .mul(texture.image().transform());
    centre = toTexels.transformPosition(texture.coordinates(0, 0));
    toRight = toTexels.transformPosition(texture.coordinates(1, 0)).sub(centre);
    toBelow = toTexels.transformPosition(texture.coordinates(0, 1)).sub(centre);
    footprint = Math.max(toRight.length(), toBelow.length());
    Sampler sampler = new Sampler(texture.pin().report().scene().shading().textureFilter(), false);
    level = Math.round(100 * sampler.levelOfDetail(texture.image(), footprint)) / 100.0;
  }

  static Sketch draw(PinnedPoint pin, PanelCanvas canvas) {
    MipmapDiagram diagram = new MipmapDiagram(PinnedTexture.of(pin));
    if (!Double.isFinite(diagram.footprint) || diagram.toTexels.determinant() == 0) {
      throw new DiagramUnavailable(
          "This pixel has no footprint on the texture. Click another pixel.");
    }
    return diagram.draw(canvas);
  }

  private Sketch draw(PanelCanvas canvas) {
    Sketch sketch =
        Sketch.unframed(
            canvas,
            List.of(
                "The footprint is " + Numbers.brief(footprint, 3) + " texels long in level 0.",
                choice()),
            new Legend(canvas)
                .swatch(Palette.VERMILION, "the pixel's footprint")
                .line(Palette.GREEN, 0, "a level that is read"));
    Area area = sketch.area();
    double stripWidth = Math.min(70, area.width() / 6);
    PictureCrop strip =
        PictureCrop.ofColumn(texture.pin(), area.inset(4, 2, area.width() - stripWidth, 2));
    strip.draw(sketch);
    Vector2d pinned = strip.at(texture.pin().point());
    sketch.pin(
        pinned,
        strip.onObject(texture.pin()).compose(pointer -> new Vector2d(pinned.x, pointer.y())));
    int count = Math.min(LEVELS_SHOWN, image.levelCount());
    int first = Numbers.clamp((int) level + 2 - count, 0, image.levelCount() - count);
    int columns = area.width() > 2.5 * area.height() ? LEVELS_SHOWN : LEVELS_SHOWN / 2;
    Area tiles = area.inset(stripWidth + 4, 0, 2, 0);
    for (int i = 0; i < count; i++) {
      Area cell = tiles.cell(i % columns, i / columns, columns, LEVELS_SHOWN / columns);
      tile(sketch, cell.inset(5, 2, 5, 2), first + i, (double) (TILE_TEXELS << first));
    }
    return sketch;
  }

  private String choice() {
    if (level == 0) {
      return footprint > 1.01
          ? "This filter does not use the mipmap, so it reads only level 0."
          : "That is not more than one texel, so only level 0 is read.";
    }
    return "log₂ "
        + Numbers.brief(footprint, 3)
        + " = "
        + Numbers.fixed(level, 2)
        + ", so the colour is "
        + IntStream.range(0, image.levelCount())
            .filter(index -> weight(index) > 0)
            .mapToObj(index -> Numbers.fixed(weight(index), 2) + " × level " + index)
            .collect(Collectors.joining(" + "))
        + ".";
  }

  /** Returns a level's weight in the pixel's colour. */
  private double weight(int index) {
    return Math.max(0, 1 - Math.abs(index - Math.min(level, image.levelCount() - 1)));
  }

  /** Draws one level. {@code span} is the width of the part shown, in texels of level 0. */
  private void tile(Sketch sketch, Area cell, int index, double span) {
    PanelCanvas canvas = sketch.canvas();
    Area area = cell.inset(0, 2 * LINE + 2, 0, LINE + 2).fit(1);
    Area part = Area.around(centre.x, centre.y, span / 2);
    Matrix3x2d toCoordinates = toTexels.invert(new Matrix3x2d());
    canvas.shade(
        area,
        (across, down) -> {
          Vector2d uv =
              toCoordinates.transformPosition(new Vector2d(part.xAt(across), part.yAt(down)));
          return texture.texel(uv.x, uv.y, index);
        });
    Texture.Level texels = image.level(index);
    double texelWidth = (double) image.level(0).width() / texels.width();
    double texelHeight = (double) image.level(0).height() / texels.height();
    int grid = Palette.faded(Palette.grey(0.5), 0.7);
    for (double x : gridLines(part.x(), span, texelWidth)) {
      canvas.line(area.xAt(x), area.y(), area.xAt(x), area.bottom(), 0.6, 0, grid);
    }
    for (double y : gridLines(part.y(), span, texelHeight)) {
      canvas.line(area.x(), area.yAt(y), area.right(), area.yAt(y), 0.6, 0, grid);
    }
    List<Vector2d> outline =
        Stream.of(
                new Vector2d(-1, -1), new Vector2d(1, -1), new Vector2d(1, 1), new Vector2d(-1, 1))
            .map(sign -> new Vector2d().fma(sign.x / 2, toRight).fma(sign.y / 2, toBelow).div(span))
            .map(offset -> new Vector2d(area.xAt(0.5 + offset.x), area.yAt(0.5 + offset.y)))
            .toList();
    canvas.clip(area);
    sketch.fill(outline, Palette.faded(Palette.VERMILION, 0.45));
    sketch.curve(Polygons.closed(outline), 1.6, 0, Palette.VERMILION);
    canvas.clip(sketch.area());
    boolean isRead = weight(index) > 0;
    canvas.outline(area, isRead ? 4 : 1, isRead ? Palette.GREEN : sketch.style().faint());
    DoubleFunction<Area> textLine = y -> new Area(cell.x(), y, cell.width(), LINE);
    sketch.heading("Level " + index, textLine.apply(area.y() - 2 * LINE - 2));
    sketch.heading(texels.width() + " × " + texels.height(), textLine.apply(area.y() - LINE - 2));
    sketch.heading(
        Numbers.brief(footprint / texelWidth, 2) + " texels long",
        textLine.apply(area.bottom() + 3));
  }

  /** Returns the borders between texels in a range, as fractions of that range. */
  private static double[] gridLines(double start, double span, double texel) {
    return DoubleStream.iterate(
            Math.ceil(start / texel) * texel, at -> at < start + span, at -> at + texel)
        .limit(4L * TILE_TEXELS)
        .map(at -> (at - start) / span)
        .toArray();
  }
}
