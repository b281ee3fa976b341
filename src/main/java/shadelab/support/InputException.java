package shadelab.support;

/** Something a person can put right: a bad value, a broken file, a full disk. */
public final class InputException extends RuntimeException {
  private final String file;
  private final int line;
  private final String reason;

  /** A fault whose place a caller will add with {@link #at}. */
  public InputException(String reason) {
    this("", 0, reason);
  }

  /** A fault in a file; {@code line} counts from 1, and is 0 where the file has no lines. */
  public InputException(Object file, int line, String reason) {
    super(located(file, line, reason));
    this.file = file.toString();
    this.line = line;
    this.reason = reason;
  }

  /** The form of every error and warning: {@code file:line: reason}. */
  public static String located(Object file, int line, String reason) {
    return file.toString().isEmpty() ? reason : file + (line > 0 ? ":" + line : "") + ": " + reason;
  }

  /** Blames a line. A fault in another file keeps its own place after that line's. */
  public InputException at(Object blamedFile, int blamedLine) {
    boolean elsewhere = !file.isEmpty() && !file.equals(blamedFile.toString());
    if (!elsewhere && line > 0) {
      return file.isEmpty() ? new InputException(blamedFile, line, reason) : this;
    }
    return new InputException(blamedFile, blamedLine, elsewhere ? text() : reason);
  }

  public String text() {
    return located(file, line, reason);
  }

  /** Empty if no file is to blame. */
  public String file() {
    return file;
  }

  public int line() {
    return line;
  }

  public String reason() {
    return reason;
  }

  /** What to say when the heap runs out. */
  public static InputException outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new InputException(
        "out of memory (Java may use "
            + megabytes
            + " MB); use a smaller model, picture or shadow map, or start Java with a larger -Xmx");
  }
}
