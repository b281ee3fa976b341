package shadelab.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One triangle's claim on one pixel. */
public record Fragment(int triangle, float nearness, boolean front) {
  /** Every fragment that a drawing makes at a pixel, in the order drawn. */
  public static List<Fragment> at(int x, int y, Consumer<SpanSink> drawing) {
    List<Fragment> found = new ArrayList<>();
    drawing.accept(
        new SpanSink() {
          @Override
          public void span(
              int row, int from, int to, float nearness, float step, int triangle, boolean front) {
            if (x >= from && x < to) {
              found.add(new Fragment(triangle, nearness + (x - from) * step, front));
            }
          }

          @Override
          public int firstRow() {
            return y;
          }

          @Override
          public int endRow() {
            return y + 1;
          }
        });
    return found;
  }
}
