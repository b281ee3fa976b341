package shadelab.geometry;

import org.jspecify.annotations.Nullable;

/**
 * What the eye and the lights find of one material's triangles.
 *
 * @param cull the side that the eye does not see
 * @param passesLight whether light that meets a back goes through
 * @param doubleSided whether a back is lit with the reversed normal
 */
public record Part(Cull cull, boolean passesLight, boolean doubleSided, @Nullable CutOut cutOut) {
  /** Whether it is cut away altogether, as clear glass is. */
  public boolean isClear() {
    return cutOut != null && cutOut.isWhole();
  }

  /** The side that is not drawn. */
  public enum Cull {
    NONE,
    BACK,
    FRONT
  }
}
