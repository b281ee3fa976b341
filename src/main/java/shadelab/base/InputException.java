package shadelab.base;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/**
 * An error that the user can fix, such as an invalid value, a damaged file or a full disk. A bug in
 * Shadelab never uses this class.
 */
public final class InputException extends RuntimeException {
  private final String file;
  private final int line;
  private final String reason;
  private final Category category;
  private final transient List<InputException> others;

  /** The kinds of error that some code treats specially. */
  public enum Category {
    /** A file that another file names cannot be found. The user may add the file at any time. */
    MISSING_FILE,

    /**
     * The scene has no such light, object or parameter. An earlier error in the scene may be the
     * cause.
     */
    MISSING_FROM_SCENE,
    /** A number is below its parameter's minimum or above its maximum. */
    OUT_OF_RANGE,
    OTHER
  }

  /** Creates an error without a location. A caller can add the location later with {@link #at}. */
  public InputException(String reason) {
    this("", 0, reason);
  }

  /**
   * Creates an error in a file. Lines are numbered from 1, and {@code line} is 0 if the file is not
   * a text file.
   */
  public InputException(Object file, int line, String reason) {
    this(file, line, reason, Category.OTHER, List.of());
  }

  private InputException(
      Object file, int line, String reason, Category category, List<InputException> others) {
    super(
        located(file, line, reason)
            + others.stream().map(other -> "\n" + other.text()).collect(joining()));
    this.file = file.toString();
    this.line = line;
    this.reason = reason;
    this.category = category;
    this.others = others;
  }

  /**
   * Returns this error with a category, by which code can recognize the error without reading its
   * text.
   */
  public InputException as(Category newCategory) {
    return new InputException(file, line, reason, newCategory, others);
  }

  /** Returns whether any of the errors in this exception has the given category. */
  public boolean has(Category wanted) {
    return category == wanted || others.stream().anyMatch(other -> other.has(wanted));
  }

  /**
   * Combines several errors into one exception, which has the file, line and reason of the first
   * error.
   */
  static InputException combine(List<InputException> errors) {
    InputException first = errors.get(0);
    return new InputException(
        first.file,
        first.line,
        first.reason,
        first.category,
        List.copyOf(errors.subList(1, errors.size())));
  }

  /** Returns the individual errors that this exception contains. */
  public List<InputException> errors() {
    return Stream.concat(Stream.of(withLocation(file, line, reason)), others.stream()).toList();
  }

  /** Formats an error or a warning in the standard form, {@code file:line: reason}. */
  public static String located(Object file, int line, String reason) {
    return file.toString().isEmpty() ? reason : file + (line > 0 ? ":" + line : "") + ": " + reason;
  }

  /**
   * Returns this error with a location added. An error that already has a line in the same file
   * keeps that line. An error in another file keeps its old location as part of the reason.
   */
  public InputException at(Object newFile, int newLine) {
    if (!others.isEmpty()) {
      return combine(errors().stream().map(error -> error.at(newFile, newLine)).toList());
    }
    boolean inOtherFile = !file.isEmpty() && !file.equals(newFile.toString());
    if (!inOtherFile && line > 0) {
      return file.isEmpty() ? withLocation(newFile, line, reason) : this;
    }
    return withLocation(newFile, newLine, inOtherFile ? text() : reason);
  }

  private InputException withLocation(Object newFile, int newLine, String newReason) {
    return new InputException(newFile, newLine, newReason, category, List.of());
  }

  /** Returns the full message, with one line for each error. */
  public String text() {
    return String.valueOf(getMessage());
  }

  /** Returns the file's name, or an empty string if the error is not in a file. */
  public String file() {
    return file;
  }

  public int line() {
    return line;
  }

  public String reason() {
    return reason;
  }

  /** Creates the error to show when Java runs out of heap memory. */
  public static InputException outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new InputException(
        "out of memory (Java may use "
            + megabytes
            + " MB); use a smaller model, picture or shadow map, or start Java with a larger -Xmx");
  }
}
