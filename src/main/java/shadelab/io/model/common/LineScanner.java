package shadelab.io.model.common;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import shadelab.base.InputException;
import shadelab.base.Job;
import shadelab.base.Limits;
import shadelab.base.Words;
import shadelab.io.file.Bundled;
import shadelab.io.file.Disk;
import shadelab.io.file.Encodings;

/**
 * Reads a large text file line by line, and splits each line into words. For speed, most numbers
 * are parsed without creating strings.
 */
public final class LineScanner implements Closeable {
  private static final double[] POWERS_OF_TEN =
      IntStream.range(0, 23).mapToDouble(n -> Math.pow(10, n)).toArray();

  private static final char NO_BREAK_SPACE = 0xA0;

  private final Path file;
  private final Reader reader;
  private final boolean raw;
  private final boolean joinsContinuations;
  private final long size;
  private final Job job = Job.current();
  private final char[] buffer = new char[1 << 16];
  private int bufferLength;
  private int bufferPosition;
  private long charsRead;
  private boolean afterReturn;
  private char[] line = new char[256];
  private int length;
  private int position;
  private int lineNumber;
  private int linesRead;

  /**
   * The index in {@link #line} at which the latest physical line starts. Several physical lines
   * form one line when they are joined by backslashes.
   */
  private int lastStart;

  private Consumer<String> taggedCommentListener = comment -> {};

  /**
   * Opens a file. If {@code joinsContinuations} is true, a line that ends in a backslash continues
   * on the next line.
   */
  public LineScanner(Path file, boolean joinsContinuations) throws IOException {
    this.file = file;
    this.joinsContinuations = joinsContinuations;
    size = Disk.size(file, Limits.MODEL_BYTES);
    PushbackInputStream bytes =
        new PushbackInputStream(Files.newInputStream(file), Encodings.SAMPLE_BYTES);
    byte[] start = bytes.readNBytes(Encodings.SAMPLE_BYTES);
    Encodings.Detection detection = Encodings.sniff(start);
    bytes.unread(start, detection.bomLength(), start.length - detection.bomLength());
    raw = detection.isRaw();
    reader = new InputStreamReader(bytes, detection.charset());
  }

  /**
   * Sets a listener for comments such as {@code #MRGB}, which start a line and have no space after
   * the #.
   */
  public void onTaggedComment(Consumer<String> listener) {
    taggedCommentListener = listener;
  }

  /** Returns the number of the current line, counted from 1. */
  public int lineNumber() {
    return lineNumber;
  }

  /**
   * Runs an action for each line that is not blank or a comment. An error from the action is given
   * the current file and line number.
   */
  public void forEach(Runnable action) throws IOException {
    try {
      while (next()) {
        action.run();
      }
    } catch (InputException error) {
      throw withLocation(error);
    }
  }

  public InputException withLocation(InputException error) {
    return error.at(Bundled.display(file), lineNumber);
  }

  /** Moves to the next line that contains a word. Returns false at the end of the file. */
  public boolean next() throws IOException {
    int last = lineNumber;
    boolean more = true;
    length = 0;
    position = 0;
    while (more && !hasWord()) {
      length = 0;
      position = 0;
      lineNumber = linesRead + 1;
      more = append();
      if (length > 1 && line[0] == '#' && line[1] != ' ') {
        taggedCommentListener.accept(text(0, length));
      }
      while (more && joinsContinuations && hasWord() && line[length - 1] == '\\' && !hasComment()) {
        line[length - 1] = ' ';
        more = append();
      }
    }
    lineNumber = hasWord() ? lineNumber : Math.max(1, last);
    return hasWord();
  }

  /**
   * Returns whether the latest physical line has a comment. A comment never continues on the next
   * line, even if it ends in a backslash as a Windows folder name does.
   */
  private boolean hasComment() {
    for (int i = lastStart; i < length; i++) {
      if (line[i] == '#') {
        return true;
      }
    }
    return false;
  }

  /**
   * Skips spaces, and returns whether another word comes before the end of the line or a comment.
   */
  public boolean hasWord() {
    while (position < length && isSpace(line[position])) {
      position++;
    }
    return position < length && line[position] != '#';
  }

  /**
   * Consumes the next word if it equals the keyword, ignoring case. The keyword must be in lower
   * case.
   */
  public boolean take(String keyword) {
    int end = hasWord() ? position + keyword.length() : length + 1;
    if (end > length || (end < length && !isSpace(line[end]))) {
      return false;
    }
    for (int i = 0; i < keyword.length(); i++) {
      if (Character.toLowerCase(line[position + i]) != keyword.charAt(i)) {
        return false;
      }
    }
    position = end;
    return true;
  }

  /** Consumes the next character if it is the given character. Spaces are not skipped. */
  public boolean take(char wanted) {
    boolean found = position < length && line[position] == wanted;
    position += found ? 1 : 0;
    return found;
  }

  public String word() {
    int start = hasWord() ? position : length;
    position = start;
    while (position < length && !isSpace(line[position])) {
      position++;
    }
    return text(start, position);
  }

  /**
   * Consumes the remainder of the line. Any comment is included, because some exporters put # in
   * names.
   */
  public String rest() {
    int start = position;
    position = length;
    return text(start, length).strip();
  }

  public boolean atDigit() {
    return position < length
        && (line[position] == '-'
            || line[position] == '+'
            || (line[position] >= '0' && line[position] <= '9'));
  }

  /** Reads an integer. A slash may follow immediately, as in the OBJ face corner {@code 1/2/3}. */
  public int integer() {
    int start = position;
    boolean negative = take('-');
    int first = !negative && take('+') ? start + 1 : position;
    long value = 0;
    while (position < length
        && line[position] >= '0'
        && line[position] <= '9'
        && value <= Integer.MAX_VALUE) {
      value = 10 * value + line[position++] - '0';
    }
    if (position == first
        || value > Integer.MAX_VALUE
        || (position < length
            && !isSpace(line[position])
            && line[position] != '/'
            && line[position] != '#')) {
      position = start;
      throw new InputException(
          Words.quote(word()) + " is not an index; an index must be a whole number");
    }
    return (int) (negative ? -value : value);
  }

  /**
   * Reads a real number, with a decimal point or a decimal comma. Words such as {@code nan}, {@code
   * inf} and {@code 1.#QNAN} give NaN, which the caller must handle.
   */
  public double real() {
    if (!hasWord()) {
      throw new InputException("a number is missing at the end of the line");
    }
    int start = position;
    boolean negative = take('-');
    // The fast path reads up to 16 digits as an integer, and then divides by a power of ten.
    long digits = 0;
    int count = 0;
    int decimals = -1;
    for (; position < length && count < 16; position++) {
      char c = line[position];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + c - '0';
        count++;
        decimals += decimals >= 0 ? 1 : 0;
      } else if ((c == '.' || c == ',') && decimals < 0) {
        decimals = 0;
      } else {
        break;
      }
    }
    if (count > 0 && (position == length || isSpace(line[position]))) {
      return (negative ? -digits : digits) / POWERS_OF_TEN[Math.max(0, decimals)];
    }
    position = start;
    String word = word();
    int comment = word.contains(".#") ? -1 : word.indexOf('#');
    position = comment > 0 ? length : position;
    return slowReal(comment > 0 ? word.substring(0, comment) : word);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private static double slowReal(String word) {

    try {
      if (Character.isLetter(word.charAt(word.length() - 1)) && !word.endsWith("f")) {
        throw new NumberFormatException();
      }
      return Double.parseDouble(word.replace(',', '.').replace('−', '-'));
    } catch (NumberFormatException malformed) {
      if (word.matches("(?i)[-+]?(nan(\\(.*\\))?|inf(inity)?|1\\.#.*)")) {
        return Double.NaN;
      }
      throw new InputException(
          Words.quote(word) + " is not a number; write a number such as 0.5 or 1e-5");
    }
  }

  private String text(int from, int to) {
    String text = new String(line, from, to - from);
    return raw && text.chars().anyMatch(c -> c > 127) ? Encodings.fromRaw(text) : text;
  }

  /**
   * Appends the next physical line without its trailing spaces. Returns false at the end of the
   * file.
   */
  private boolean append() throws IOException {
    lastStart = length;
    boolean ended = false;
    while (!ended && (bufferPosition < bufferLength || refill())) {
      char c = buffer[bufferPosition++];
      ended = c == '\r' || (c == '\n' && !afterReturn);
      afterReturn = c == '\r';
      if (c != '\r' && c != '\n') {
        if (length == line.length) {
          Limits.require(length + 1L, Limits.LINE_LENGTH, "characters in one line");
          line = Arrays.copyOf(line, 2 * length);
        }
        if (c == NO_BREAK_SPACE) {
          appendNoBreakSpace();
        } else {
          line[length++] = c;
        }
      }
    }
    linesRead++;
    while (length > lastStart && isSpace(line[length - 1])) {
      length--;
    }
    return ended;
  }

  /**
   * Appends a no-break space as an ordinary space, because text that is copied from a web page
   * often contains no-break spaces. In undecoded UTF-8, a no-break space is 0xC2 0xA0. After any
   * other non-ASCII byte, 0xA0 is part of a letter and is kept.
   */
  private void appendNoBreakSpace() {
    char before = raw && length > 0 ? line[length - 1] : ' ';
    if (before == 0xC2) {
      line[length - 1] = ' ';
    } else {
      line[length++] = before < 0x80 ? ' ' : NO_BREAK_SPACE;
    }
  }

  private boolean refill() throws IOException {
    job.reportProgress((double) charsRead / Math.max(1, size));
    bufferLength = Math.max(0, reader.read(buffer));
    charsRead += bufferLength;
    bufferPosition = 0;
    return bufferLength > 0;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\uFEFF';
  }
}
