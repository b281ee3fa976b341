package shadelab.inspect.overlay;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shadelab.base.Numbers;
import shadelab.base.Workers;
import shadelab.base.image.Picture;
import shadelab.base.image.Pictures;
import shadelab.glsl.lower.Watch;
import shadelab.inspect.explain.ShaderValues;
import shadelab.inspect.panel.canvas.Legend;
import shadelab.inspect.panel.canvas.Palette;
import shadelab.inspect.panel.canvas.PanelCanvas;
import shadelab.inspect.panel.canvas.PanelStyle;
import shadelab.render.Frame;
import shadelab.render.ShaderBuffers;
import shadelab.render.gbuffer.GBuffer;
import shadelab.render.programmable.debug.ShownVariable;
import shadelab.render.programmable.debug.VariablePicture;

/**
 * Draws a shader's variable in false colour instead of the shaded picture, with a legend that shows
 * the variable's range.
 */
final class VariableOverlay {
  private static final String COMPONENTS = "xyzw";
  private static final int[] CHANNELS = {0xFFFF4040, 0xFF30D030, 0xFF4080FF};

  /** The amount by which rounding may make a component of a unit vector exceed 1. */
  private static final double ROUNDING = 1e-3;

  /**
   * The height that is reserved for the legend, in layout units. It is enough even in the narrowest
   * view.
   */
  private static final int LEGEND_HEIGHT = 120;

  private final ShownVariable shown;
  private final VariablePicture values;
  private final List<DoubleSummaryStatistics> ranges =
      Stream.generate(DoubleSummaryStatistics::new).limit(Watch.MAX_COMPONENTS).toList();
  private final DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
  private int size;
  private boolean anyUndefined;
  private final double low;
  private final double high;

  private VariableOverlay(
      ShownVariable shown, VariablePicture values, List<VariableOverlay> peers) {
    this.shown = shown;
    this.values = values;
    for (int pixel = 0; pixel < values.sizes().length; pixel++) {
      measure(pixel);
    }
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    Stream.concat(Stream.of(this), peers.stream())
        .forEach(overlay -> overlay.ranges.subList(0, CHANNELS.length).forEach(all::combine));
    // Colours and unit vectors use the fixed ranges 0 to 1 and −1 to 1, so that their false colours
    // do not change when the camera moves.
    boolean usesFixedRange =
        (size > 1 || all.getMin() == all.getMax())
            && all.getMin() >= -1 - ROUNDING
            && all.getMax() <= 1 + ROUNDING;
    low = usesFixedRange ? (all.getMin() < 0 ? -1 : 0) : all.getMin();
    high = usesFixedRange ? 1 : all.getMax();
  }

  /**
   * Returns the overlay, or nothing unless the scene names a variable and has a fragment shader.
   *
   * @param views the frames of all the views. Those that show the same variable share one scale of
   *     colours, so that equal colours mean equal values
   */
  static Optional<VariableOverlay> of(Frame frame, List<Frame> views) {
    Optional<String> name = ShownVariable.nameIn(frame.scene());
    List<VariableOverlay> peers =
        views.stream()
            .filter(
                other ->
                    name.isPresent()
                        && !other.equals(frame)
                        && ShownVariable.nameIn(other.scene()).equals(name))
            .flatMap(other -> of(other, List.of()).stream())
            .toList();
    return ShownVariable.in(frame.scene())
        .flatMap(
            shown ->
                frame
                    .shaders()
                    .flatMap(ShaderBuffers::variable)
                    .map(values -> new VariableOverlay(shown, values, peers)));
  }

  /**
   * Paints the variable over the picture. A pixel where the variable has no value becomes dark
   * grey.
   */
  void paint(Picture picture) {
    int[] pixels = picture.pixels();
    Workers.forEachSlice(
        picture.height(),
        GBuffer.ROW_GRAIN,
        (fromRow, toRow) -> {
          for (int pixel = fromRow * picture.width(); pixel < toRow * picture.width(); pixel++) {
            pixels[pixel] =
                values.sizes()[pixel] == 0
                    ? unset(Pictures.brightness(pixels[pixel]))
                    : color(pixel);
          }
        });
  }

  void paintLegend(Picture picture, double scale) {
    Picture strip = new Picture(picture.width(), (int) Math.ceil(LEGEND_HEIGHT * scale));
    int rows;
    try (PanelCanvas canvas = new PanelCanvas(strip, new PanelStyle(true, scale))) {
      Legend legend = legend(canvas);
      legend.draw();
      rows =
          Math.min(canvas.pixels(legend.height()), Math.min(strip.height(), picture.height() / 2));
    }
    int count = rows * picture.width();
    System.arraycopy(
        strip.pixels(),
        strip.pixels().length - count,
        picture.pixels(),
        picture.pixels().length - count,
        count);
  }

  private Legend legend(PanelCanvas canvas) {
    Legend legend = new Legend(canvas);
    if (size == 0) {
      return legend.note("No pixel gives " + shown.title() + " a value");
    }
    legend.note(shown.title() + ":");
    if (size == 1 && ranges.get(0).getCount() > 0) {
      if (ranges.get(0).getMin() == ranges.get(0).getMax()) {
        legend.swatch(
            Palette.ramp(normalize(ranges.get(0).getMin())), span(ranges.get(0)) + " everywhere");
      } else {
        legend.ramp(number(low), Palette::ramp, number(high));
      }
    } else if (ranges.get(0).getCount() > 0) {
      for (int i = 0; i < size; i++) {
        String text = COMPONENTS.charAt(i) + " " + span(ranges.get(i));
        if (i < CHANNELS.length) {
          legend.swatch(CHANNELS[i], text);
        } else {
          legend.note(text);
        }
      }
      legend.ramp(number(low), Palette::grey, number(high));
      if (size == 3) {
        // Rounding makes the length of a unit vector differ from 1 in its last digit.
        String shortest = Numbers.brief(lengths.getMin(), 3);
        String longest = Numbers.brief(lengths.getMax(), 3);
        legend.note(
            "length "
                + (shortest.equals(longest) ? "about " + shortest : shortest + " to " + longest));
      }
    }
    if (anyUndefined) {
      legend.swatch(Palette.UNDEFINED, "NaN or ∞");
    }
    return legend.swatch(unset(0.5), "no value");
  }

  private void measure(int pixel) {
    int componentCount = values.sizes()[pixel];
    size = Math.max(size, componentCount);
    if (!isFinite(pixel)) {
      anyUndefined = true;
    } else if (componentCount > 0) {
      double squares = 0;
      for (int i = 0; i < componentCount; i++) {
        double value = values.components()[i][pixel];
        ranges.get(i).accept(value);
        squares += value * value;
      }
      lengths.accept(Math.sqrt(squares));
    }
  }

  private boolean isFinite(int pixel) {
    for (int i = 0; i < values.sizes()[pixel]; i++) {
      if (!Float.isFinite(values.components()[i][pixel])) {
        return false;
      }
    }
    return true;
  }

  private int color(int pixel) {
    if (!isFinite(pixel)) {
      return Palette.UNDEFINED;
    }
    if (size == 1) {
      return Palette.ramp(normalize(values.components()[0][pixel]));
    }
    int color = Palette.BLACK;
    for (int i = 0; i < Math.min(values.sizes()[pixel], CHANNELS.length); i++) {
      color |= (int) Math.round(255 * normalize(values.components()[i][pixel])) << (16 - 8 * i);
    }
    return color;
  }

  private double normalize(double value) {
    return high > low ? Numbers.clamp((value - low) / (high - low), 0, 1) : 1;
  }

  private static int unset(double brightness) {
    return Palette.grey(0.08 + 0.3 * brightness);
  }

  private static String span(DoubleSummaryStatistics range) {
    String minText = number(range.getMin());
    return minText.equals(number(range.getMax()))
        ? minText
        : minText + " to " + number(range.getMax());
  }

  private static String number(double value) {
    return ShaderValues.number(value).replace('-', '−');
  }
}
