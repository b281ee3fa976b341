package shadelab.render.shadow.map;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.row.Scratch;
import shadelab.geometry.DiscSamples;
import shadelab.render.gbuffer.RowQueue;
import shadelab.scene.Shadows;

/**
 * Every texel that the filter of a shadow map tested for one pixel. The trace repeats the tests of
 * {@link MapFilter} one by one, so the loops that draw the picture do not need to record anything.
 *
 * @param depthPerColumn the change of the surface's depth for a step of one texel to the right
 * @param depthPerRow the change of the surface's depth for a step of one texel down
 * @param square the tests of the PCF square, row by row
 * @param search the blocker search of PCSS, which has no taps if the light has no radius
 * @param disc the filter of PCSS, which has no taps if the pixel uses the PCF square instead
 */
public record FilterTrace(
    MapMask.Probe probe,
    double depthPerColumn,
    double depthPerRow,
    List<Tap> square,
    Disc search,
    Disc disc) {

  /**
   * One test of one texel, at the position (u, v) in texels.
   *
   * @param distance the distance from the light to the surface that the texel stores. It is
   *     corrected for the slope of the pixel's triangle between the pixel's texel and this texel.
   */
  public record Tap(double u, double v, double distance, boolean lit) {}

  /** The taps inside a circle around the pixel's position. The radius is in texels. */
  public record Disc(double radius, List<Tap> taps) {
    private static final Disc NONE = new Disc(0, List.of());

    /** Returns the taps that block the light. */
    public List<Tap> blockers() {
      return taps.stream().filter(tap -> !tap.lit()).toList();
    }

    /** Returns the mean distance of the blockers from the light, or 0 if there is no blocker. */
    public double blockerDistance() {
      return blockers().stream().mapToDouble(Tap::distance).average().orElse(0);
    }
  }

  /**
   * Traces a pixel that is inside the light's frustum.
   *
   * @param lightRadius the light's radius, which only PCSS uses
   */
  public static FilterTrace of(MapMask mask, double lightRadius, int x, int y) {
    MapMask.Probe probe = mask.probe(x, y);
    try (Scratch scratch = new Scratch(RowQueue.rowLength(mask.gBuffer().width()))) {
      MapLocator locator = new MapLocator(mask.gBuffer(), mask.map(), mask.settings(), scratch);
      locator.forEachFace(y, (from, to) -> {});
      MapFilter filter = new MapFilter(mask.map(), locator, mask.settings(), lightRadius);
      Tracer tracer = new Tracer(mask, filter, probe, x, y);
      Disc search = Disc.NONE;
      Disc disc = Disc.NONE;
      if (mask.settings().pcss() && lightRadius > 0) {
        search = tracer.search(filter.searchRadius(probe.face(), x));
        double radius =
            search.blockers().isEmpty()
                ? 0
                : filter.filterRadius(probe.face(), x, search.blockerDistance(), search.radius());
        disc = filter.fitsInSquare(radius) ? new Disc(radius, List.of()) : tracer.filter(radius);
      }
      return new FilterTrace(
          probe, locator.depthPerColumn[x], locator.depthPerRow[x], tracer.square(), search, disc);
    }
  }

  /** Returns the tests whose mean is the pixel's visibility. */
  public List<Tap> averaged() {
    return disc.taps().isEmpty() ? square : disc.taps();
  }

  /** Returns the number of the averaged tests that found the pixel lit. */
  public int litCount() {
    return (int) averaged().stream().filter(Tap::lit).count();
  }

  /** Returns whether a texel of the pixel's face would block the light, if it were tested. */
  public boolean wouldBlock(ShadowMap map, int column, int row) {
    float stored = map.stored(probe.face(), column, row);
    double depth =
        probe.depth()
            + (column - probe.column()) * depthPerColumn
            + (row - probe.row()) * depthPerRow;
    return stored < ShadowMap.EMPTY && depth - stored > probe.bias();
  }

  /** Makes the taps of one pixel with the filter's own arithmetic. */
  private record Tracer(MapMask mask, MapFilter filter, MapMask.Probe probe, int x, int y) {
    List<Tap> square() {
      int width = mask.settings().pcf();
      int left = probe.column() + filter.squareOffset((float) probe.u(), probe.column());
      int top = probe.row() + filter.squareOffset((float) probe.v(), probe.row());
      return IntStream.range(0, width * width)
          .mapToObj(i -> tap(left + i % width + 0.5, top + i / width + 0.5, mask.settings().test()))
          .toList();
    }

    /** A blocker must be in front of the pixel, so the search always uses the one-sided test. */
    Disc search(double radius) {
      Tap centre = tap(probe.column() + 0.5, probe.row() + 0.5, Shadows.Test.ONE_SIDED);
      Stream<Tap> others = taps(MapFilter.SEARCH_TAPS, radius, Shadows.Test.ONE_SIDED);
      return new Disc(radius, Stream.concat(Stream.of(centre), others).toList());
    }

    Disc filter(double radius) {
      return new Disc(radius, taps(MapFilter.SOFT_TAPS, radius, mask.settings().test()).toList());
    }

    private Stream<Tap> taps(int count, double radius, Shadows.Test test) {
      DiscSamples samples = new DiscSamples(count);
      samples.rotateForPixel(x, y);
      return IntStream.range(0, count)
          .mapToObj(
              i -> tap(probe.u() + samples.x(i) * radius, probe.v() + samples.y(i) * radius, test));
    }

    private Tap tap(double u, double v, Shadows.Test test) {
      float gap =
          filter.gap(
              probe.face(),
              x,
              (int) Math.floor(u) - probe.column(),
              (int) Math.floor(v) - probe.row());
      return new Tap(
          u,
          v,
          filter.blockerDistance(x, gap),
          SimpleShadowMapLookup.isLit(test, gap, probe.bias()));
    }
  }
}
