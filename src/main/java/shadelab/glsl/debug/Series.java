package shadelab.glsl.debug;

import java.util.ArrayList;
import java.util.List;
import shadelab.glsl.ast.Type;

/**
 * The values of one expression in many runs of a shader. Each run is called a <em>sample</em>, and
 * shades one pixel or one vertex. A run may pass an expression many times, for example in a loop,
 * and each time is called a <em>visit</em>. A visit has no value if the expression is in a branch
 * that the run does not take. So visit k belongs to iteration k, whatever branches the loop has.
 *
 * <p>An int or a bool is stored as a float, with 1 for true.
 */
public final class Series {
  /** The number of visits that are stored. After that, each new visit replaces the last one. */
  private static final int MAX_VISITS = 128;

  private final Type.Basic type;
  private final int size;
  private final int[] visitCounts;

  /** For each sample, 1 plus the index of the last visit that has a value, or 0 if none has. */
  private final int[] ends;

  /** One array for each visit, which holds the components of every sample. */
  private final List<float[]> values = new ArrayList<>();

  /** One array for each visit, which says whether each sample has a value. */
  private final List<boolean[]> present = new ArrayList<>();

  public Series(Type.Basic type, int samples) {
    this.type = type;
    size = type.size();
    visitCounts = new int[samples];
    ends = new int[samples];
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

  /** Returns the number of visits in a sample, with or without a value. */
  public int visits(int sample) {
    return visitCounts[sample];
  }

  /** Returns whether any visit of a sample has a value. */
  public boolean has(int sample) {
    return ends[sample] > 0;
  }

  /** Returns whether a visit has a value. A visit after the last one counts as the last one. */
  public boolean has(int sample, int visit) {
    return has(sample) && present.get(Math.min(visit, visitCounts[sample] - 1))[sample];
  }

  /** Returns the index of a sample's last visit that has a value. */
  public int lastVisit(int sample) {
    return Math.max(0, ends[sample] - 1);
  }

  /**
   * Returns one component of a visit's value, or NaN if the visit has no value. A scalar gives the
   * same number for every component.
   */
  public float at(int sample, int visit, int component) {
    if (!has(sample, visit)) {
      return Float.NaN;
    }
    float[] all = values.get(Math.min(visit, visitCounts[sample] - 1));
    return all[sample * size + (size == 1 ? 0 : component)];
  }

  /** Returns the length of a value, taken as a vector. */
  public double length(int sample, int visit) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += (double) at(sample, visit, i) * at(sample, visit, i);
    }
    return Math.sqrt(sum);
  }

  /** Adds a visit to a sample, and returns the visit's index. The visit has no value yet. */
  public int addVisit(int sample) {
    int visit = Math.min(visitCounts[sample], MAX_VISITS - 1);
    if (visit == values.size()) {
      values.add(new float[samples() * size]);
      present.add(new boolean[samples()]);
    }
    visitCounts[sample] = visit + 1;
    return visit;
  }

  /** Gives a value to the newest visit of a sample. */
  public void set(int sample, float[] value) {
    int visit = visitCounts[sample] - 1;
    System.arraycopy(value, 0, values.get(visit), sample * size, size);
    present.get(visit)[sample] = true;
    ends[sample] = visit + 1;
  }

  /** Returns a series that has only one of this series' visits. */
  public Series only(int visit) {
    Series result = new Series(type, samples());
    for (int sample = 0; sample < samples(); sample++) {
      result.addCopy(sample, this, visit);
    }
    return result;
  }

  /** Returns a series that has the visits of several series, one series after another. */
  public static Series concatenate(List<Series> parts) {
    Series result = new Series(parts.get(0).type, parts.get(0).samples());
    for (Series part : parts) {
      for (int sample = 0; sample < part.samples(); sample++) {
        for (int visit = 0; visit < part.visits(sample); visit++) {
          result.addCopy(sample, part, visit);
        }
      }
    }
    return result;
  }

  private void addCopy(int sample, Series from, int visit) {
    addVisit(sample);
    if (from.has(sample, visit)) {
      float[] value = new float[size];
      for (int i = 0; i < size; i++) {
        value[i] = from.at(sample, visit, i);
      }
      set(sample, value);
    }
  }
}
