package shadelab.geometry;

import org.jspecify.annotations.Nullable;

/**
 * What is seen of one material's triangles. A side that is culled still casts shadows; a cut-out
 * does not.
 *
 * @param doubleSided whether a back is lit with the reversed normal
 */
public record Part(Cull cull, boolean doubleSided, @Nullable CutOut cutOut) {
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
