package shadelab.scene;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** What an image seems to hold, judged by its texels, since image files do not record it. */
public enum ImageContent {
  /** Heights, or a picture without colour. */
  GREY,
  /** Tangent-space normals, with x, y and z in red, green and blue. */
  NORMALS,
  /** Only x and y, as in maps converted from BC5. Blue is unused, and z must be computed. */
  TWO_CHANNEL_NORMALS,
  COLOR;

  /** JPEG compression tints grey by a few levels. */
  private static final int MOST_TINT = 8;

  private static final int SAMPLES = 4096;

  /** The share of the sampled texels that must pass a test. The rest may be padding or noise. */
  private static final double MOST = 0.8;

  /** How far a decoded normal's length may be from 1, after compression and resizing. */
  private static final double LENGTH_TOLERANCE = 0.12;

  /** {@code small} is a mipmap level of {@code image}, in which JPEG's noise has averaged out. */
  static ImageContent of(Texture.Level image, Texture.Level small) {
    int[] pixels = image.pixels();
    // Steps of the golden ratio spread evenly, and never line up with a pattern in the image.
    // Grey texels are left out, because an atlas is often black or grey between its islands.
    Vector3d[] vectors =
        IntStream.range(0, Math.min(SAMPLES, pixels.length))
            .map(
                i ->
                    pixels.length <= SAMPLES
                        ? i
                        : (int) (i * 0.618033988749895 % 1 * pixels.length))
            .map(i -> pixels[i])
            .filter(texel -> !isGrey(texel))
            .mapToObj(texel -> Rgb.unpack(texel).vector().mul(2).sub(1, 1, 1))
            .toArray(Vector3d[]::new);
    if (vectors.length == 0 || IntStream.of(small.pixels()).allMatch(ImageContent::isGrey)) {
      return GREY;
    }
    if (mostly(vectors, ImageContent::isNormal) || averageStraightUp(vectors)) {
      return NORMALS;
    }
    // Programs fill the unused channel with 0, or with 128 if their numbers are signed.
    return mostly(vectors, v -> v.z < -0.85 && fitsHemisphere(v))
            || mostly(vectors, v -> Math.abs(v.z) < 0.02 && fitsHemisphere(v))
        ? TWO_CHANNEL_NORMALS
        : COLOR;
  }

  public boolean isNormals() {
    return this == NORMALS || this == TWO_CHANNEL_NORMALS;
  }

  private static boolean isGrey(int texel) {
    return Math.abs((texel >> 16 & 255) - (texel & 255)) <= MOST_TINT
        && Math.abs((texel >> 8 & 255) - (texel & 255)) <= MOST_TINT;
  }

  /** Some programs store slopes beside a constant z of 1, without normalizing the vector. */
  private static boolean isNormal(Vector3d vector) {
    return vector.z > 0.96
        ? fitsHemisphere(vector)
        : vector.z > 0.02 && Math.abs(vector.length() - 1) < LENGTH_TOLERANCE;
  }

  private static boolean fitsHemisphere(Vector3d vector) {
    return Math.hypot(vector.x, vector.y) < 1 + LENGTH_TOLERANCE;
  }

  /**
   * The slopes of a whole surface cancel out, even in a map whose vectors have the wrong length.
   */
  private static boolean averageStraightUp(Vector3d[] vectors) {
    Vector3d mean = new Vector3d();
    Arrays.stream(vectors).forEach(vector -> mean.fma(1.0 / vectors.length, vector));
    return mean.z > 0.3 && Math.hypot(mean.x, mean.y) < 0.1;
  }

  private static boolean mostly(Vector3d[] vectors, Predicate<Vector3d> test) {
    return Arrays.stream(vectors).filter(test).count() >= MOST * vectors.length;
  }
}
