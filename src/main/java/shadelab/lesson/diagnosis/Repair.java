package shadelab.lesson.diagnosis;

import java.util.List;
import java.util.Optional;

/**
 * One slip that the student may have made, and the changes that would correct it. There are several
 * changes if the student made the same slip in several places.
 *
 * @param cost how unlikely this explanation is. The search prefers the lowest total cost
 * @param evidence what the solution's values say about the repair, before the repair is tried
 */
record Repair(List<Change> changes, double cost, Evidence evidence) {
  /** The strength of the evidence, from the weakest to the strongest. */
  enum Evidence {
    /** The changed value is not one of the solution's values. */
    NONE,
    /** The changed value is one of the solution's values, as it would be for many other changes. */
    KNOWN_VALUE,
    /** A simple rule turns a suspect value into one of the solution's values. */
    SIMPLE_RULE,
    /** The changed value equals the solution's variable that has the same name. */
    SAME_NAME
  }

  /**
   * An edit of one site.
   *
   * @param source the solution's site whose values are used, if no rule explains the difference
   */
  record Change(Site site, Edit edit, Optional<Site> source) {}

  Change first() {
    return changes.get(0);
  }

  /** Returns whether the solution's values alone are a good reason to believe in this repair. */
  boolean isSupported() {
    return evidence == Evidence.SIMPLE_RULE
        || evidence == Evidence.SAME_NAME
        || kind() == Edit.Kind.MISSING_CASE
        || kind() == Edit.Kind.UNEXPLAINED;
  }

  Edit.Kind kind() {
    return first().edit().kind();
  }
}
