package shadelab.glsl.debug;

import java.util.ArrayList;
import java.util.List;
import shadelab.glsl.ast.Type;

/**
 * The values of one expression in many runs of a shader. Each run is called a <em>sample</em>, and
 * shades one pixel or one vertex. In one sample an expression may be evaluated many times, for
 * example in a loop, or not at all. Each evaluation is called a <em>visit</em>.
 *
 * <p>An int or a bool is stored as a float, with 1 for true.
 */
public final class Series {
  /** The number of visits that are stored. After that, each new visit replaces the last one. */
  private static final int MAX_VISITS = 128;

  private final Type.Basic type;
  private final int size;
  private final int[] visitCounts;

  /** One array for each visit, which holds the components of every sample. */
  private final List<float[]> visits = new ArrayList<>();

  public Series(Type.Basic type, int samples) {
    this.type = type;
    size = type.size();
    visitCounts = new int[samples];
  }

  public Type.Basic type() {
    return type;
  }

  /** Returns the number of components in each value. */
  public int size() {
    return size;
  }

  public int samples() {
    return visitCounts.length;
  }

  /** Returns the number of stored visits in a sample. */
  public int visits(int sample) {
    return visitCounts[sample];
  }

  public boolean has(int sample) {
    return visitCounts[sample] > 0;
  }

  /**
   * Returns one component of a value, or NaN if the sample has no visit. A visit after the last one
   * gives the last value, and a scalar gives the same number for every component.
   */
  public float at(int sample, int visit, int component) {
    return has(sample)
        ? visits
            .get(Math.min(visit, visitCounts[sample] - 1))[
            sample * size + (size == 1 ? 0 : component)]
        : Float.NaN;
  }

  /** Returns the length of a value, taken as a vector. */
  public double length(int sample, int visit) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += (double) at(sample, visit, i) * at(sample, visit, i);
    }
    return Math.sqrt(sum);
  }

  /** Adds a visit to a sample, and returns the visit's index. */
  public int add(int sample, float[] value) {
    int visit = Math.min(visitCounts[sample], MAX_VISITS - 1);
    if (visit == visits.size()) {
      visits.add(new float[visitCounts.length * size]);
    }
    visitCounts[sample] = visit + 1;
    set(sample, visit, value);
    return visit;
  }

  void set(int sample, int visit, float[] value) {
    System.arraycopy(value, 0, visits.get(visit), sample * size, size);
  }
}
