package shadelab.geometry;

import org.joml.Matrix4dc;

/**
 * How a mesh is put into the world.
 *
 * @param parts how many materials it has
 * @param amplitude of the wave along x, in world units
 * @param wavenumber radians of the wave for each unit of height
 * @param phase of the wave at height 0, in radians
 */
public record Placement(
    Matrix4dc transform,
    boolean insideOut,
    int parts,
    double amplitude,
    double wavenumber,
    double phase) {
  /** A mesh of one material, still and right side out. */
  public static Placement of(Matrix4dc transform) {
    return new Placement(transform, false, 1, 0, 0, 0);
  }
}
