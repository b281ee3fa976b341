package shadelab.glsl.lower;

import shadelab.glsl.text.Position;

/** Something that a shader did for which GLSL promises no result. */
public record Fault(Position at, String reason) {}
