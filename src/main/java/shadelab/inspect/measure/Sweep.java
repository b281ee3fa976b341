package shadelab.inspect.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.scene.Assets;
import shadelab.scene.Shadows;
import shadelab.scene.parameter.ParameterId;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.SliderScale;

/**
 * A parameter sweep, which computes measures while one parameter steps through a range of values.
 */
public record Sweep(ParameterPath parameter, SliderScale scale, int steps, List<Measure> measures) {
  public static final int DEFAULT_STEPS = 21;
  private static final int MAX_STEPS = 1000;

  /** One value of the parameter, and the reading of each measure at that value. */
  public record Point(double value, List<Double> readings) {}

  public Sweep {
    if (!parameter.isNumeric()) {
      throw new InputException("`" + parameter.text() + "` is not a number, so it cannot be swept");
    }
    if (steps < 2 || steps > MAX_STEPS) {
      throw new InputException("the number of steps in a sweep must be from 2 to " + MAX_STEPS);
    }
    if (scale.low() == scale.high()) {
      throw new InputException("the first and last values of a sweep must be different");
    }
    if (measures.isEmpty()) {
      throw new InputException("a sweep needs at least one measure");
    }
  }

  /**
   * Creates a sweep between two values. An end that is not given is taken from the parameter's
   * slider.
   */
  public static Sweep of(
      ParameterPath parameter,
      Optional<Double> from,
      Optional<Double> to,
      int steps,
      List<Measure> measures) {
    SliderScale slider = parameter.parameter().scale();
    if (parameter.isNumeric()) {
      Stream.concat(from.stream(), to.stream())
          .forEach(end -> parameter.to(Numbers.exact(end), Assets.NONE));
    }
    return new Sweep(
        parameter,
        slider.between(from.orElse(slider.start()), to.orElse(slider.high())),
        steps,
        measures);
  }

  /** Returns the first value of the parameter. */
  public double from() {
    return scale.start();
  }

  public double to() {
    return scale.high();
  }

  public Sweep between(double from, double to) {
    return of(parameter, Optional.of(from), Optional.of(to), steps, measures);
  }

  public Sweep plotting(List<Measure> others) {
    return new Sweep(parameter, scale, steps, others);
  }

  /** Returns a sweep of acne and light leaks against the shadow bias. */
  public static Sweep ofBias() {
    return defaultFor(ParameterId.SHADOW_BIAS.path());
  }

  /**
   * Returns a sweep over the full range of a parameter's slider, with the measures that the
   * parameter most probably affects.
   */
  public static Sweep defaultFor(ParameterPath parameter) {

    List<Measure> measures =
        parameter.isIn(Shadows.class)
            ? List.of(Measure.ACNE, Measure.LEAK)
            : List.of(
                parameter.is(ParameterId.SHININESS) || isInputNamed(parameter, "shininess")
                    ? Measure.HIGHLIGHT_AREA
                    : parameter.is(ParameterId.LIGHT_RADIUS) || isInputNamed(parameter, "radius")
                        ? Measure.PENUMBRA
                        : Measure.BRIGHTNESS);
    return of(parameter, Optional.empty(), Optional.empty(), DEFAULT_STEPS, measures);
  }

  private static boolean isInputNamed(ParameterPath parameter, String ending) {
    return parameter.isShaderInput() && parameter.text().endsWith(ending);
  }

  /**
   * Runs the sweep, and passes each point to the consumer as soon as the point is measured. Values
   * that give an invalid scene are skipped.
   */
  public void run(MeasureInput input, Meter meter, Consumer<Point> onPoint) {
    IntStream.range(0, steps)
        .mapToObj(step -> parameter.to(scale.valueAt(step / (steps - 1.0))))
        .distinct()
        .forEach(
            change -> {
              MeasureInput changed = input.with(change);
              if (changed.views().stream().allMatch(view -> view.conflict().isEmpty())) {
                onPoint.accept(
                    new Point(
                        parameter.number(changed.views().get(0)),
                        measures.stream()
                            .map(measure -> meter.read(measure, changed, 0))
                            .toList()));
              }
            });
  }
}
