package shadelab.lesson.exercise;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import shadelab.base.Numbers;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.inspect.pixel.Pixel;
import shadelab.render.Frame;
import shadelab.render.ShaderBuffers;
import shadelab.render.programmable.debug.PixelTrace;
import shadelab.render.raster.ZBuffer;

/**
 * The picture that one shader drew in one trial, with a tolerant comparison of such pictures.
 *
 * @param undefined a pixel whose colour depends on undefined behaviour, if there are more than a
 *     few such pixels
 */
record Drawing(Picture picture, Optional<Pixel> undefined) {
  /**
   * The largest difference, on a scale from 0 to 255, that is treated as rounding. Reordering the
   * same arithmetic changes a value by at most 1.
   */
  private static final int ROUNDING_TOLERANCE = 2;

  /**
   * The number of pixels that may have any colour, such as pixels on a silhouette, where the normal
   * is almost perpendicular to the view.
   */
  private static final int MAX_OUTLIERS = 12;

  /**
   * Two neighbouring pixels form an edge if they differ by more than this amount, on a scale from 0
   * to 255.
   */
  private static final int EDGE_THRESHOLD = 16;

  /**
   * The fraction of edge pixels that may have the colour of the edge's other side. A real mistake,
   * such as leaving out a filter, changes far more pixels.
   */
  private static final double MAX_MOVED_FRACTION = 0.05;

  private static final int TRACED_PIXELS = 8;

  static Drawing of(Frame frame) {
    return new Drawing(
        frame.picture().copy(),
        frame.hasInvalidVertices()
            ? Optional.of(middleOf(frame))
            : frame.shaders().flatMap(shaders -> undefinedIn(shaders, frame.picture().width())));
  }

  /**
   * Returns whether this picture is accepted as equal to the solution's picture. It may depend on
   * undefined behaviour only if the solution does too.
   */
  boolean passesFor(Drawing solution) {
    return (undefined.isEmpty() || solution.undefined.isPresent()) && looksLike(solution);
  }

  /** Returns whether this picture is wrong in the same way as another picture. */
  boolean matches(Drawing other) {
    return undefined.isPresent() == other.undefined.isPresent() && looksLike(other);
  }

  /**
   * Returns whether this picture equals the expected picture, apart from rounding, a few outliers
   * and slightly moved edges.
   */
  private boolean looksLike(Drawing expected) {
    int wrong = 0;
    int moved = 0;
    for (int i = 0; i < picture.pixels().length; i++) {
      int difference = differenceAt(i, expected);
      if (difference > EDGE_THRESHOLD && hasColorNearby(i, expected.picture)) {
        moved++;
      } else if (difference > ROUNDING_TOLERANCE && ++wrong > MAX_OUTLIERS) {
        return false;
      }
    }
    return moved == 0
        || wrong + Math.max(0, moved - MAX_MOVED_FRACTION * expected.edgePixels()) <= MAX_OUTLIERS;
  }

  /**
   * Returns the pixel that differs most from the expected picture. A wrong pixel that passes {@code
   * preferred} is chosen if there is one.
   *
   * <p>The score includes the differences of the neighbours. The chosen pixel therefore lies well
   * inside the wrong region, and is still wrong when the picture is drawn at another size.
   */
  Pixel worstPixel(Drawing expected, IntPredicate preferred) {
    IntUnaryOperator differences =
        pixel -> preferred.test(pixel) ? differenceAt(pixel, expected) : 0;
    int worst = 0;
    int bestScore = 0;
    for (int i = 0; i < picture.pixels().length; i++) {
      int difference = differenceAt(i, expected);
      if (difference > ROUNDING_TOLERANCE) {
        int score =
            difference
                + 64 * minAround(i, 1, differences)
                + 8 * minAround(i, 5, differences)
                + (preferred.test(i) ? 1 << 16 : 0);
        worst = score > bestScore ? i : worst;
        bestScore = Math.max(bestScore, score);
      }
    }
    return pixelAt(worst, picture.width());
  }

  /** Returns the indices of the pixels that differ from the expected picture. */
  IntStream wrongPixels(Drawing expected) {
    return IntStream.range(0, picture.pixels().length)
        .filter(i -> differenceAt(i, expected) > ROUNDING_TOLERANCE);
  }

  private static Pixel pixelAt(int index, int width) {
    return new Pixel(index % width, index / width);
  }

  private int differenceAt(int pixel, Drawing other) {
    return Pictures.difference(picture.pixels()[pixel], other.picture.pixels()[pixel]);
  }

  /** Returns whether a pixel's colour occurs at that pixel, or next to it, in another picture. */
  private boolean hasColorNearby(int pixel, Picture other) {
    return minAround(
            pixel, 1, at -> Pictures.difference(picture.pixels()[pixel], other.pixels()[at]))
        <= EDGE_THRESHOLD / 2;
  }

  private int minAround(int pixel, int distance, IntUnaryOperator value) {
    int min = Integer.MAX_VALUE;
    for (int k = 0; k < 9 && min > 0; k++) {
      min = Math.min(min, value.applyAsInt(neighbor(pixel, distance, k)));
    }
    return min;
  }

  /**
   * Returns pixel k of a 3 × 3 grid that is centred on a pixel, with a spacing of {@code distance}.
   */
  private int neighbor(int pixel, int distance, int k) {
    int width = picture.width();
    return Numbers.clamp(pixel / width + (k / 3 - 1) * distance, 0, picture.height() - 1) * width
        + Numbers.clamp(pixel % width + (k % 3 - 1) * distance, 0, width - 1);
  }

  private long edgePixels() {
    int[] pixels = picture.pixels();
    return IntStream.range(0, pixels.length - picture.width())
        .filter(
            i ->
                Pictures.difference(pixels[i], pixels[i + 1]) > EDGE_THRESHOLD
                    || Pictures.difference(pixels[i], pixels[i + picture.width()]) > EDGE_THRESHOLD)
        .count();
  }

  /** Returns the median of the pixels that a triangle covers, in row-major order. */
  private static Pixel middleOf(Frame frame) {
    int[] triangles = frame.zBuffer().triangles();
    int[] covered =
        IntStream.range(0, triangles.length).filter(i -> triangles[i] != ZBuffer.NONE).toArray();
    int middle = covered.length == 0 ? 0 : covered[covered.length / 2];
    return pixelAt(middle, frame.picture().width());
  }

  /**
   * Returns a pixel whose colour depends on undefined behaviour. A flagged pixel is not enough,
   * because a correct answer may call {@code pow} on a negative number and then discard the result.
   * A sample of the flagged pixels is therefore traced, and at least two of them must be undefined.
   */
  private static Optional<Pixel> undefinedIn(ShaderBuffers shaders, int width) {
    int[] flagged = shaders.flagged().stream().toArray();
    if (flagged.length <= MAX_OUTLIERS) {
      return Optional.empty();
    }
    return IntStream.range(0, TRACED_PIXELS)
        .map(i -> flagged[(2 * i + 1) * flagged.length / (2 * TRACED_PIXELS)])
        .mapToObj(pixel -> pixelAt(pixel, width))
        .filter(
            pixel ->
                shaders.trace(pixel.x(), pixel.y()).filter(PixelTrace::isUndefined).isPresent())
        .skip(1)
        .findFirst();
  }
}
