package shadelab.lesson.task;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadelab.base.InputException;
import shadelab.base.Numbers;
import shadelab.base.Words;
import shadelab.inspect.figure.View;
import shadelab.inspect.measure.Measure;
import shadelab.inspect.measure.MeasureInput;
import shadelab.inspect.measure.Meter;
import shadelab.io.yaml.Yaml;
import shadelab.scene.Assets;
import shadelab.scene.Scene;
import shadelab.scene.Value;
import shadelab.scene.parameter.ParameterPath;
import shadelab.scene.parameter.Parameters;

/**
 * A condition such as {@code acne > 5%}, {@code brightness@2 < 0.3} or {@code shadows.method =
 * map}.
 *
 * @param view the index of the view that is tested, counted from 0
 */
public record Condition(
    Yaml.Location location,
    String text,
    Source source,
    int view,
    Relation relation,
    Value expected) {
  private static final Pattern SYNTAX =
      Pattern.compile("([^<>=!≤≥≠@]+?) ?(?:@ ?(\\d{1,2}))? ?([<>=!≤≥≠]+) ?(.+)");

  /** The source of the value that is tested. */
  public sealed interface Source {}

  /** A value that is measured in the picture. */
  public record OfMeasure(Measure measure) implements Source {}

  /** The value of a parameter. */
  public record OfParameter(ParameterPath path) implements Source {}

  /** How the tested value must compare with the expected value. */
  public enum Relation {
    LESS("<"),
    AT_MOST("≤", "<="),
    MORE(">"),
    AT_LEAST("≥", ">="),
    EQUAL("=", "=="),
    UNEQUAL("≠", "!=");
    private final List<String> spellings;

    Relation(String... spellings) {
      this.spellings = List.of(spellings);
    }

    /**
     * Compares two numbers, with a small relative tolerance for equality. NaN satisfies no
     * relation.
     */
    boolean holds(double value, double expected) {
      boolean equal = Math.abs(value - expected) <= 1e-9 * Math.abs(expected);
      return switch (this) {
        case LESS -> value < expected && !equal;
        case AT_MOST -> value < expected || equal;
        case MORE -> value > expected && !equal;
        case AT_LEAST -> value > expected || equal;
        case EQUAL -> equal;
        case UNEQUAL -> !equal && !Double.isNaN(value);
      };
    }
  }

  /** The value that was found for a condition, and whether the condition is met. */
  public record Reading(Condition condition, String value, boolean met) {}

  public Reading read(MeasureInput input, Meter meter) {
    if (viewsNeeded() > input.views().size()) {
      return new Reading(this, "no such view", false);
    }
    if (input.views().get(view).conflict().isPresent()) {
      return new Reading(this, "cannot be drawn", false);
    }
    if (source instanceof OfMeasure measured && expected instanceof Value.Scalar limit) {
      double value = location.locateErrors(() -> meter.read(measured.measure(), input, view));
      return new Reading(
          this, measured.measure().unit().format(value), relation.holds(value, limit.number()));
    }
    ParameterPath path = ((OfParameter) source).path();
    Scene scene = input.views().get(view);
    if (!path.existsIn(scene)) {
      return new Reading(this, "removed", false);
    }
    Value value = path.get(scene);
    return new Reading(
        this,
        value.text(),
        expected instanceof Value.Scalar limit
            ? relation.holds(path.number(scene), limit.number())
            : value.equals(expected) == (relation == Relation.EQUAL));
  }

  /** Returns the condition as students see it, with a label instead of a parameter path. */
  public String label() {
    String name =
        source instanceof OfMeasure measured
            ? measured.measure().label()
            : ((OfParameter) source).path().parameter().setting().label();
    String limit =
        source instanceof OfMeasure measured && expected instanceof Value.Scalar number
            ? (measured.measure().unit() == Measure.Unit.LEVEL
                ? number.text()
                : measured.measure().unit().format(number.number()))
            : expected.text();
    String where = view > 0 ? " in view " + Words.viewLetter(view) : "";
    if (expected instanceof Value.Choice) {
      return "“"
          + name
          + "”"
          + where
          + (relation == Relation.EQUAL ? " is " : " is not ")
          + View.name(expected);
    }
    return Words.capitalize(name) + where + " " + relation.spellings.get(0) + " " + limit;
  }

  public boolean measures(Measure measure) {
    return source.equals(new OfMeasure(measure));
  }

  public int viewsNeeded() {
    return source instanceof OfMeasure measured ? viewsNeeded(measured.measure(), view) : view + 1;
  }

  static int viewsNeeded(Measure measure, int view) {
    return 1 + (measure == Measure.DIFFERENCE ? Math.max(1, view) : view);
  }

  public static Condition parse(Yaml yaml, Scene scene) {
    return yaml.location()
        .locateErrors(
            () -> {
              String text = yaml.text().strip().replaceAll("\\s+", " ");
              Matcher parts = SYNTAX.matcher(text);
              if (text.length() > 300 || !parts.matches()) {
                throw new InputException(
                    Words.quote(text)
                        + " is not a condition; write one like `acne < 0.5%`, with a decimal"
                        + " point");
              }
              String operator = parts.group(3);
              Relation relation =
                  Stream.of(Relation.values())
                      .filter(known -> known.spellings.contains(operator))
                      .findFirst()
                      .orElseThrow(
                          () ->
                              new InputException(
                                  "unknown comparison "
                                      + Words.quote(operator)
                                      + "; use <, <=, >, >=, = or !="));
              int view = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)) - 1;
              if (view < 0) {
                throw new InputException("views are numbered from 1");
              }
              Source source = sourceNamed(parts.group(1), scene);
              return new Condition(
                  yaml.location(),
                  text,
                  source,
                  view,
                  relation,
                  expected(source, relation, parts.group(4)));
            });
  }

  /** Returns the parameter or the measure that has a name. */
  static Source sourceNamed(String name, Scene scene) {
    boolean isPath =
        name.contains(".")
            || Parameters.keysUnder(List.of()).stream()
                .anyMatch(key -> Words.equalsLoosely(key, name));
    return isPath
        ? new OfParameter(ParameterPath.of(scene, name))
        : new OfMeasure(Words.choose("measure", name, Measure.class));
  }

  private static Value expected(Source source, Relation relation, String text) {
    if (source instanceof OfParameter set && !set.path().isNumeric()) {
      if (relation != Relation.EQUAL && relation != Relation.UNEQUAL) {
        throw new InputException(
            "`" + set.path().text() + "` is not a number; compare it with = or !=");
      }
      return set.path().to(text, Assets.NONE).value();
    }
    boolean percent = text.endsWith("%");
    double number =
        percent ? Numbers.parse(text.substring(0, text.length() - 1)) / 100 : Numbers.parse(text);
    if (source instanceof OfMeasure measured
        && measured.measure().unit() == Measure.Unit.SHARE
        && number > 1
        && !percent) {
      throw new InputException(
          "`"
              + Words.key(measured.measure())
              + "` is a fraction from 0 to 1; did you mean "
              + text
              + "%?");
    }
    return new Value.Scalar(number);
  }
}
