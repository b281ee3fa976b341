package shadelab.lesson.task;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shadelab.base.InputException;
import shadelab.base.Words;
import shadelab.inspect.figure.LabState;
import shadelab.inspect.measure.Measure;
import shadelab.inspect.measure.Meter;
import shadelab.inspect.measure.PinMeasure;
import shadelab.inspect.pixel.PixelExplainer;
import shadelab.lesson.markdown.LiveValue;
import shadelab.render.Frame;
import shadelab.scene.Scene;
import shadelab.scene.parameter.ParameterPath;

/** Reads the number that a {@link LiveValue} shows. Views are counted from 0. */
public sealed interface Readout {

  /** The text for a value that does not exist, such as a dot product when nothing is pinned. */
  String MISSING = "?";

  /** A setting. Reading it draws no picture. */
  record OfSetting(ParameterPath path, int view) implements Readout {
    public String read(LabState state) {
      return state.scenes().stream()
          .skip(view)
          .findFirst()
          .filter(path::existsIn)
          .map(scene -> path.get(scene).brief())
          .orElse(MISSING);
    }

    @Override
    public String read(LabState state, Meter meter) {
      return read(state);
    }
  }

  /** A measure of the picture. */
  record OfMeasure(Measure measure, int view) implements Readout {
    @Override
    public String read(LabState state, Meter meter) {
      return Condition.viewsNeeded(measure, view) > state.views().size()
          ? MISSING
          : measure.unit().format(meter.read(measure, state.input(), view));
    }
  }

  /** A quantity at the pinned point. */
  record OfPin(PinMeasure measure, int view) implements Readout {
    @Override
    public String read(LabState state, Meter meter) {
      if (view >= state.views().size()) {
        return MISSING;
      }
      // The camera is turned as in the window, so that the number equals the side view's number.
      Scene scene =
          LabState.fitted(
              state.scenes().get(view),
              state.pin(),
              state.focus(),
              Meter.WIDTH,
              Meter.HEIGHT,
              (double) Meter.WIDTH / Meter.HEIGHT);
      Frame frame = meter.frames(List.of(scene)).get(0);
      return state
          .pin()
          .flatMap(pin -> pin.pixelIn(frame))
          .flatMap(pixel -> PixelExplainer.explain(frame, pixel).inspected())
          .map(measure::read)
          .orElse(MISSING);
    }
  }

  String read(LabState state, Meter meter);

  /** Reads a live value's name. Throws an {@link InputException} if it does not suit the step. */
  static Readout of(LiveValue value, LabState step) {
    return value.location().locateErrors(() -> parse(value.name(), step));
  }

  private static Readout parse(String text, LabState step) {
    Optional<Matcher> numbered =
        Optional.of(Pattern.compile("(.*)@([1-9])").matcher(text)).filter(Matcher::matches);
    String name = numbered.map(parts -> parts.group(1)).orElse(text);
    int view = numbered.map(parts -> Integer.parseInt(parts.group(2)) - 1).orElse(0);
    Readout readout = named(name, view, step.scene());
    if (numbered.isEmpty() && readout instanceof OfSetting setting) {
      // A slider changes the views that do not override its setting, so the first of those is read.
      return new OfSetting(
          setting.path(),
          IntStream.range(0, step.views().size())
              .filter(index -> !step.views().get(index).overrides(setting.path()))
              .findFirst()
              .orElse(0));
    }
    int needed =
        readout instanceof OfMeasure of ? Condition.viewsNeeded(of.measure(), view) : view + 1;
    if (needed > step.views().size()) {
      throw new InputException(
          Words.quote(text)
              + " needs "
              + needed
              + " views, and this step has "
              + step.views().size());
    }
    if (readout instanceof OfMeasure of && of.measure() == Measure.TARGET) {
      throw new InputException(
          "a sentence cannot show the measure `target`; the goal's card already shows it");
    }
    return readout;
  }

  private static Readout named(String name, int view, Scene scene) {
    if (name.startsWith("pin.")) {
      return new OfPin(Words.choose("value", name.substring(4), PinMeasure.class), view);
    }
    Condition.Source source = Condition.sourceNamed(name, scene);
    return source instanceof Condition.OfParameter setting
        ? new OfSetting(setting.path(), view)
        : new OfMeasure(((Condition.OfMeasure) source).measure(), view);
  }
}
