package shadelab.render;

/** How long a stage took when it last ran; {@code kept} if this frame reused it instead. */
public record Timing(Phase phase, double millis, boolean kept) {}
