package shadelab.glsl.preprocess;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the errors and warnings for one shader. */
public final class Diagnostics {
  /**
   * The maximum number of errors, and also of warnings. Later errors are mostly consequences of
   * earlier errors.
   */
  private static final int MAX_PER_SEVERITY = 20;

  private final Set<Diagnostic> found = new LinkedHashSet<>();
  private int errors;

  /** Thrown to stop compiling a shader, after the reason has been recorded as an error. */
  public static final class Abort extends RuntimeException {
    private Abort() {
      super(null, null, false, false);
    }
  }

  public void error(Position at, String message) {
    if (found.add(new Diagnostic(Diagnostic.Severity.ERROR, at, message))
        && ++errors == MAX_PER_SEVERITY) {
      throw new Abort();
    }
  }

  /** Records a warning, unless the same line already has the same warning. */
  public void warn(Position at, String message) {
    if (found.size() - errors < MAX_PER_SEVERITY
        && found.stream()
            .noneMatch(old -> old.at().line() == at.line() && old.message().equals(message))) {
      found.add(new Diagnostic(Diagnostic.Severity.WARNING, at, message));
    }
  }

  /**
   * Records an error that the compiler cannot recover from. The caller must throw the returned
   * exception.
   */
  public Abort fatal(Position at, String message) {
    error(at, message);
    return new Abort();
  }

  /** Replaces everything that has been recorded with the one error that caused it. */
  public void replaceAll(Diagnostic cause) {
    found.clear();
    found.add(cause);
    errors = 1;
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Returns all the diagnostics, sorted by their position in the source. */
  public List<Diagnostic> all() {
    return found.stream()
        .sorted(
            Comparator.<Diagnostic>comparingInt(diagnostic -> diagnostic.at().line())
                .thenComparingInt(diagnostic -> diagnostic.at().column()))
        .toList();
  }
}
