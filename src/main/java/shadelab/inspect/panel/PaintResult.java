package shadelab.inspect.panel;

import java.util.List;
import java.util.Optional;
import shadelab.scene.Shadows;

/** The result of painting a panel. */
public sealed interface PaintResult {
  /** Returns a description of the panel's content, for screen readers. */
  String description();

  /** The panel's picture was painted. */
  record Shown(@Override String description) implements PaintResult {}

  /**
   * A sweep's plot was painted. Its horizontal axis runs from {@code left} to {@code right}, which
   * are fractions of the picture's width.
   */
  record Plotted(@Override String description, double left, double right) implements PaintResult {}

  /**
   * A side view was painted.
   *
   * @param width the width of the canvas, in layout units
   */
  record Diagram(@Override String description, double width, Framing framing, List<Handle> handles)
      implements PaintResult {}

  /**
   * The panel has nothing to show.
   *
   * @param remedy a shadow method that would make the panel available, if there is one
   */
  record Unavailable(String reason, Optional<Shadows.Method> remedy) implements PaintResult {
    public Unavailable(String reason) {
      this(reason, Optional.empty());
    }

    @Override
    public String description() {
      return reason;
    }
  }
}
