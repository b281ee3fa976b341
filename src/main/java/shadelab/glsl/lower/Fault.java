package shadelab.glsl.lower;

import shadelab.glsl.text.Position;

/**
 * Something that a shader did for which GLSL promises no result.
 *
 * @param madeUp whether there was no value to read, and the run went on with one of the lab's
 *     choosing
 */
public record Fault(Position at, String reason, boolean madeUp) {}
