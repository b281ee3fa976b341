package shadelab.glsl.plain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One pixel's variables, while a random shader runs in the plain way: one statement after another,
 * with real jumps. A double holds any float, int, uint or bool exactly.
 */
public final class Pixel {
  private final Map<String, double[]> variables = new HashMap<>();
  private final List<Assignment> assignments = new ArrayList<>();

  /** What the last {@code return} gave. */
  double[] result = {};

  /** How a run ended. {@code UNDEFINED} is at a float that graphics cards need not agree on. */
  public enum End {
    FINISHED,
    DISCARDED,
    UNDEFINED
  }

  /** A variable's whole value, just after some of it was set. */
  public record Assignment(String name, List<Double> value) {
    /** The sign of a zero is not promised, so it is dropped. */
    public static Assignment of(String name, DoubleStream value) {
      return new Assignment(name, value.map(x -> x + 0.0).boxed().toList());
    }
  }

  /** Ends the run from any depth of calls. */
  static final class Stop extends RuntimeException {
    final End end;

    Stop(End end) {
      super(null, null, false, false);
      this.end = end;
    }
  }

  /** Some components of a variable. */
  record Cells(double[] variable, int[] places) {
    double[] read() {
      return IntStream.of(places).mapToDouble(place -> variable[place]).toArray();
    }

    void write(double[] value) {
      for (int i = 0; i < places.length; i++) {
        variable[places[i]] = value[i];
      }
    }

    Cells pick(int... picked) {
      return new Cells(variable, IntStream.of(picked).map(i -> places[i]).toArray());
    }

    Cells slice(int from, int count) {
      return pick(IntStream.range(from, from + count).toArray());
    }

    static Cells of(double[] variable) {
      return new Cells(variable, IntStream.range(0, variable.length).toArray());
    }
  }

  public void set(String name, double... value) {
    variables.put(name, value.clone());
  }

  public double[] get(String name) {
    return variables.get(name);
  }

  public List<Assignment> assignments() {
    return assignments;
  }

  void noteAssigned(String name) {
    assignments.add(Assignment.of(name, DoubleStream.of(get(name))));
  }
}
