package shadelab.panel;

import java.util.Optional;
import shadelab.scene.Shadows;

/** What came of painting a panel. */
public sealed interface PaintResult {
  /** The picture is ready; {@code words} is its legend as text. */
  record Shown(String words) implements PaintResult {}

  /** A sweep's plot is ready, and its axis runs between these shares of the picture's width. */
  record Plotted(String words, double left, double right) implements PaintResult {}

  /** There is nothing to show, for a reason that switching the shadow method may remove. */
  record Unavailable(String reason, Optional<Shadows.Method> remedy) implements PaintResult {
    public Unavailable(String reason) {
      this(reason, Optional.empty());
    }
  }
}
