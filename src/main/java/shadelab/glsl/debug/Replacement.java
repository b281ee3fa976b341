package shadelab.glsl.debug;

import java.util.List;
import java.util.Optional;
import shadelab.glsl.ast.Expr;

/**
 * A rule that gives an expression another value while the shader runs.
 *
 * @param operands the other expressions whose values the formula reads
 */
public record Replacement(List<Expr> operands, Formula formula) {
  /** Computes one component of the new value. */
  @FunctionalInterface
  public interface Formula {
    double at(Visit visit, int component);
  }

  /**
   * One evaluation of the expression that is replaced.
   *
   * @param original the values that the shader computed for that expression
   */
  public record Visit(Recording recording, Series original, int sample, int index) {
    public double original(int component) {
      return of(original, component);
    }

    public double of(Series series, int component) {
      return series.at(sample, index, component);
    }

    /** Returns a component of the value that an expression had when it was last evaluated. */
    public double latest(Expr expression, int component) {
      return recording
          .of(expression)
          .map(series -> (double) series.at(sample, series.lastVisit(sample), component))
          .orElse(Double.NaN);
    }

    /** Returns a component of an operand's value, or NaN if the operand was not evaluated. */
    public double of(Expr operand, int component) {
      Optional<Series> series = recording.of(operand);
      return series.isPresent() ? of(series.orElseThrow(), component) : Double.NaN;
    }
  }

  public static Replacement of(Formula formula) {
    return new Replacement(List.of(), formula);
  }

  /** Returns the replacement that takes its values from a series, wherever the series has any. */
  public static Replacement by(Series values) {
    return of(
        (visit, i) ->
            values.has(visit.sample(), visit.index()) ? visit.of(values, i) : visit.original(i));
  }

  /** Applies the rule to values that are already recorded, without running the shader. */
  public Series applyTo(Series original, Recording recording) {
    return applyTo(original, recording, 1);
  }

  /** Applies the rule to one sample in every {@code stride} samples, and leaves out the others. */
  public Series applyTo(Series original, Recording recording, int stride) {
    Series result = new Series(original.type(), original.samples());
    float[] value = new float[original.size()];
    for (int sample = 0; sample < original.samples(); sample += stride) {
      for (int visit = 0; visit < original.visits(sample); visit++) {
        result.addVisit(sample);
        if (original.has(sample, visit)) {
          compute(new Visit(recording, original, sample, visit), value);
          result.set(sample, value);
        }
      }
    }
    return result;
  }

  void compute(Visit visit, float[] value) {
    for (int i = 0; i < value.length; i++) {
      value[i] = (float) formula.at(visit, i);
    }
  }
}
