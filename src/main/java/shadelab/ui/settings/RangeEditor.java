package shadelab.ui.settings;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.controlsfx.control.RangeSlider;
import org.jspecify.annotations.Nullable;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.SliderScale;
import shadelab.ui.control.Widgets;
import shadelab.ui.model.background.Messages;

/**
 * Edits a range of a parameter's values, with a range slider on the parameter's scale and a text
 * field for each end.
 */
public final class RangeEditor {
  private final RangeSlider slider =
      new RangeSlider(0, 1, 0, 1) {
        /** Disables the default style sheet, so that controlsfx.css styles the slider. */
        @Override
        public @Nullable String getUserAgentStylesheet() {
          return null;
        }
      };
  private final ValueField from;
  private final ValueField to;
  private final Messages messages;
  private final Consumer<Range> onChange;
  private @Nullable ParameterPath parameter;
  private SliderScale scale = new SliderScale(0, 1, false, false, false);
  private Range range = new Range(0, 1);
  private boolean updatingThumbs;

  /**
   * The two ends of a range. If {@code from} is greater than {@code to}, the slider's scale is
   * reversed, so that {@code from} is still on the left.
   */
  public record Range(double from, double to) {
    double low() {
      return Math.min(from, to);
    }

    double high() {
      return Math.max(from, to);
    }

    boolean isReversed() {
      return from > to;
    }
  }

  /**
   * Creates the editor.
   *
   * @param onChange is called with each new range. Its two ends are always different, and valid for
   *     the parameter.
   */
  public RangeEditor(String id, Messages messages, Consumer<Range> onChange) {
    this.messages = messages;
    this.onChange = onChange;
    from =
        new ValueField(
            id + ":from", "From", text -> onTyped(text, value -> new Range(value, range.to())));
    to =
        new ValueField(
            id + ":to", "To", text -> onTyped(text, value -> new Range(range.from(), value)));
    slider.setId("range:" + id);
    slider.setAccessibleText("Start and end of the range");
    slider.setBlockIncrement(0.02);
    Widgets.growing(slider);
    Widgets.filterKeys(slider, this::isSlidersKey);
    slider
        .lowValueProperty()
        .addListener(
            (unused, old, now) -> onThumbMoved(new Range(valueAt(now.doubleValue()), range.to())));
    slider
        .highValueProperty()
        .addListener(
            (unused, old, now) ->
                onThumbMoved(new Range(range.from(), valueAt(now.doubleValue()))));
    // If one thumb was dragged onto the other thumb, it returns to its last accepted value.
    slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> placeThumbs());
  }

  public Node slider() {
    return slider;
  }

  public Node fromField() {
    return from;
  }

  public Node toField() {
    return to;
  }

  public void show(ParameterPath path, Range newRange) {
    SliderScale before = scale;
    SliderScale baseScale = path.equals(parameter) ? scale : path.parameter().scale();
    // The scale grows to include a typed value. It never shrinks, because the thumbs would then
    // jump during a drag.
    scale =
        newRange.low() < baseScale.valueAt(0) || newRange.high() > baseScale.high()
            ? baseScale.between(
                Math.min(newRange.low(), baseScale.valueAt(0)),
                Math.max(newRange.high(), baseScale.high()))
            : baseScale;
    boolean current = newRange.equals(range) && path.equals(parameter) && scale.equals(before);
    parameter = path;
    range = newRange;
    from.show(Numbers.brief(newRange.from(), 4));
    to.show(Numbers.brief(newRange.to(), 4));
    if (!current) {
      placeThumbs();
    }
  }

  private void placeThumbs() {
    updatingThumbs = true;
    // The slider never lets one thumb pass the other thumb, so the low thumb is first moved to 0.
    slider.setLowValue(0);
    slider.setHighValue(positionOf(range.to()));
    slider.setLowValue(positionOf(range.from()));
    updatingThumbs = false;
    // If the thumbs overlap, the thumb that has room to move must be on top.
    Stream.ofNullable(slider.lookup(".low-thumb"))
        .forEach(thumb -> thumb.setViewOrder(slider.getLowValue() > 0.5 ? -1 : 0));
  }

  private double valueAt(double position) {
    return scale.valueAt(range.isReversed() ? 1 - position : position);
  }

  private double positionOf(double value) {
    return range.isReversed() ? 1 - scale.positionOf(value) : scale.positionOf(value);
  }

  private void onThumbMoved(Range moved) {
    if (!updatingThumbs && moved.from() != moved.to() && moved.isReversed() == range.isReversed()) {
      range = moved;
      onChange.accept(moved);
    }
  }

  private void onTyped(String text, DoubleFunction<Range> with) {
    messages.attemptEdit(
        () -> {
          double value = Numbers.parse(text);
          Optional<String> refusal =
              SettingHelp.whyRefused(requireNonNull(parameter), Numbers.exact(value));
          if (refusal.isPresent()) {
            throw new InputException(refusal.orElseThrow());
          }
          Range typed = with.apply(value);
          if (typed.from() == typed.to()) {
            throw new InputException("The start and the end of the range must be different");
          }
          onChange.accept(typed);
        });
  }

  /**
   * Returns whether the slider handles a key. It handles the left and right arrows, and Tab from
   * one thumb to the other thumb.
   */
  private boolean isSlidersKey(KeyEvent key) {
    return key.getCode() == KeyCode.LEFT
        || key.getCode() == KeyCode.RIGHT
        || (key.getCode() == KeyCode.TAB
            && slider.lookup(key.isShiftDown() ? ".high-thumb" : ".low-thumb").isFocused());
  }
}
