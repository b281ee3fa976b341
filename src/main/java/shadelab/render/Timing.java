package shadelab.render;

/** How long a stage took when it last ran; {@code kept} if this frame reused it instead. */
public record Timing(Stage stage, double millis, boolean kept) {}
