package shadelab.render.programmable.debug;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import shadelab.base.Numbers;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.glsl.ast.Expr;
import shadelab.glsl.debug.Trace;
import shadelab.render.programmable.input.TexelGrid;
import shadelab.render.texture.Texel;

/**
 * The texels that one texture call read from one texture, during one run of a shader. Everything is
 * copied from the texture, so this record stays valid when the renderer draws again.
 *
 * @param whole a small picture of the whole texture
 * @param closeUps the area around the texels that were read, for each mipmap level that was read
 */
public record TextureReads(
    Expr call, Kind kind, List<Read> reads, Patch whole, List<Patch> closeUps) {
  private static final int WHOLE_SIDE = 128;
  private static final int MAX_CLOSE_UP_SIDE = 64;
  private static final int MIN_CLOSE_UP_SIDE = 3;

  /** The type of a texture. */
  public enum Kind {
    IMAGE,
    SHADOW_MAP,
    CUBE_SHADOW_MAP
  }

  /**
   * One run of the call.
   *
   * @param texels the texels, which are none if the call read outside the texture
   */
  public record Read(Trace.Evaluation result, List<TexelValue> texels) {}

  /** A texel that was read, with its weight in the filter and the channels that it holds. */
  public record TexelValue(Texel texel, double weight, List<Double> value) {}

  /**
   * A picture of a rectangle of texels. A large rectangle has fewer pixels than texels. In a shadow
   * map, the smallest depth in the rectangle is the darkest grey.
   *
   * @param corner the texel at the bottom left
   */
  public record Patch(Texel corner, int columns, int rows, Picture picture) {}

  /** Copies the texels of every texture call of a run. */
  static List<TextureReads> of(Trace trace) {
    IdentityHashMap<Expr, IdentityHashMap<TexelGrid, List<Trace.Lookup>>> byCall =
        new IdentityHashMap<>();
    List<List<Trace.Lookup>> groups = new ArrayList<>();
    for (Trace.Lookup lookup : trace.lookups()) {
      if (lookup.texture() instanceof TexelGrid grid) {
        List<Trace.Lookup> group =
            byCall
                .computeIfAbsent(lookup.call().expression(), unused -> new IdentityHashMap<>())
                .computeIfAbsent(grid, unused -> new ArrayList<>());
        if (group.isEmpty()) {
          groups.add(group);
        }
        group.add(lookup);
      }
    }
    IdentityHashMap<TexelGrid, Patch> wholes = new IdentityHashMap<>();
    return groups.stream().map(group -> copy(group, wholes)).toList();
  }

  /** Returns the runs of the call that came before a number of the trace's steps had finished. */
  public List<Read> readsUpTo(int steps) {
    return reads.stream().takeWhile(read -> read.result().stepsBefore() < steps).toList();
  }

  private static TextureReads copy(
      List<Trace.Lookup> lookups, IdentityHashMap<TexelGrid, Patch> wholes) {
    TexelGrid grid = (TexelGrid) lookups.get(0).texture();
    Map<Trace.Evaluation, List<TexelValue>> runs = new LinkedHashMap<>();
    for (Trace.Lookup lookup : lookups) {
      List<TexelValue> texels = runs.computeIfAbsent(lookup.call(), unused -> new ArrayList<>());
      for (Texel.Weighted read : texelsAt(grid, lookup.at())) {
        texels.add(new TexelValue(read.texel(), read.weight(), grid.valueOf(read.texel())));
      }
    }
    List<Texel> all = runs.values().stream().flatMap(List::stream).map(TexelValue::texel).toList();
    return new TextureReads(
        lookups.get(0).call().expression(),
        grid.channels() > 1
            ? Kind.IMAGE
            : grid.columns(0) > grid.width() ? Kind.CUBE_SHADOW_MAP : Kind.SHADOW_MAP,
        runs.entrySet().stream().map(run -> new Read(run.getKey(), run.getValue())).toList(),
        wholes.computeIfAbsent(
            grid,
            unused -> patch(grid, new Texel(0, 0, 0), grid.columns(0), grid.rows(0), WHOLE_SIDE)),
        all.stream()
            .map(Texel::level)
            .distinct()
            .sorted()
            .map(level -> closeUp(grid, all.stream().filter(at -> at.level() == level).toList()))
            .toList());
  }

  private static List<Texel.Weighted> texelsAt(TexelGrid grid, Trace.Coordinates at) {
    if (!at.inTexels()) {
      return grid.texelsAt(at.s(), at.t(), at.r(), at.level());
    }
    Texel texel = new Texel(grid.channels() > 1 ? (int) at.level() : 0, (int) at.s(), (int) at.t());
    return texel.column() >= 0
            && texel.row() >= 0
            && texel.column() < grid.columns(texel.level())
            && texel.row() < grid.rows(texel.level())
        ? List.of(new Texel.Weighted(texel, 1))
        : List.of();
  }

  /** Copies a square that holds some texels of one level, with a margin of one texel. */
  private static Patch closeUp(TexelGrid grid, List<Texel> texels) {
    int level = texels.get(0).level();
    IntSummaryStatistics xs = texels.stream().mapToInt(Texel::column).summaryStatistics();
    IntSummaryStatistics ys = texels.stream().mapToInt(Texel::row).summaryStatistics();
    int side = MIN_CLOSE_UP_SIDE + Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    int columns = Math.min(side, grid.columns(level));
    int rows = Math.min(side, grid.rows(level));
    int left = (xs.getMin() + xs.getMax() + 1 - columns) / 2;
    int bottom = (ys.getMin() + ys.getMax() + 1 - rows) / 2;
    Texel corner =
        new Texel(
            level,
            Numbers.clamp(left, 0, grid.columns(level) - columns),
            Numbers.clamp(bottom, 0, grid.rows(level) - rows));
    return patch(grid, corner, columns, rows, MAX_CLOSE_UP_SIDE);
  }

  private static Patch patch(TexelGrid grid, Texel corner, int columns, int rows, int maxSide) {
    double scale = Math.min(1, (double) maxSide / Math.max(columns, rows));
    int width = Math.max(1, (int) (columns * scale));
    int height = Math.max(1, (int) (rows * scale));
    List<Texel> texels =
        IntStream.range(0, width * height)
            .mapToObj(
                i ->
                    new Texel(
                        corner.level(),
                        corner.column() + i % width * columns / width,
                        corner.row() + rows - 1 - i / width * rows / height))
            .toList();
    int[] pixels =
        grid.channels() > 1
            ? texels.stream().mapToInt(grid::colorOf).toArray()
            : greys(texels.stream().map(texel -> grid.valueOf(texel).get(0)).toList());
    return new Patch(corner, columns, rows, new Picture(width, height, pixels));
  }

  /**
   * Spreads depths over a range of greys, because the depths in a shadow map are often nearly
   * equal. An empty texel, whose depth is 1, is white.
   */
  private static int[] greys(List<Double> depths) {
    DoubleSummaryStatistics range =
        depths.stream().mapToDouble(depth -> depth).filter(depth -> depth < 1).summaryStatistics();
    double spread = range.getMax() - range.getMin();
    return depths.stream()
        .mapToDouble(
            depth -> depth >= 1 ? 1 : spread > 0 ? 0.75 * (depth - range.getMin()) / spread : 0.4)
        .mapToInt(brightness -> Pictures.mix(0xFF282828, 0xFFFFFFFF, brightness))
        .toArray();
  }
}
