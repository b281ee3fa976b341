package shadelab.inspect.panel.canvas;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** A rectangle on a {@link PanelCanvas}, in layout units. */
public record Area(double x, double y, double width, double height) {
  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  /** Returns the square that is centred on a point. */
  public static Area around(double x, double y, double radius) {
    return new Area(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  public Rectangle2D rectangle() {
    return new Rectangle2D.Double(x, y, width, height);
  }

  /** Returns the x at a fraction of the width. */
  public double xAt(double fraction) {
    return x + fraction * width;
  }

  public double yAt(double fraction) {
    return y + fraction * height;
  }

  public Area inset(double left, double top, double right, double bottom) {
    return new Area(
        x + left, y + top, Math.max(1, width - left - right), Math.max(1, height - top - bottom));
  }

  /** Returns the largest centred rectangle that has the given ratio of width to height. */
  public Area fit(double aspect) {
    double fitted = Math.min(width, height * aspect);
    return new Area(
        x + (width - fitted) / 2, y + (height - fitted / aspect) / 2, fitted, fitted / aspect);
  }

  /**
   * Cuts this area across its longer side. The first part, which is on the left or at the top, gets
   * the given fraction of the area.
   */
  public List<Area> split(double fraction) {
    return isWide()
        ? List.of(inset(0, 0, (1 - fraction) * width, 0), inset(fraction * width, 0, 0, 0))
        : List.of(inset(0, 0, 0, (1 - fraction) * height), inset(0, fraction * height, 0, 0));
  }

  /** Returns whether this area is clearly wider than it is tall. */
  public boolean isWide() {
    return width > 1.4 * height;
  }

  /** Returns one cell of a regular grid over this area. */
  public Area cell(int column, int row, int columns, int rows) {
    return new Area(
        x + column * width / columns, y + row * height / rows, width / columns, height / rows);
  }
}
