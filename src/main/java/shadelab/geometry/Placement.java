package shadelab.geometry;

import java.util.List;
import org.joml.Matrix4dc;

/**
 * How a mesh is put into the world.
 *
 * @param parts one for each of its materials
 * @param amplitude of the wave along x, in world units
 * @param wavenumber radians of the wave for each unit of height
 * @param phase of the wave at height 0, in radians
 */
public record Placement(
    Matrix4dc transform,
    boolean insideOut,
    List<Part> parts,
    double amplitude,
    double wavenumber,
    double phase) {}
