package shadelab.geometry;

/**
 * Which sides of one material's triangles the camera sees. Both sides always cast shadows.
 *
 * @param doubleSided whether a back is lit with the reversed normal
 */
public record Part(Cull cull, boolean doubleSided) {

  /** The side that is not drawn. */
  public enum Cull {
    NONE,
    BACK,
    FRONT
  }
}
