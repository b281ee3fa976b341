package shadelab.io.file;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shadelab.base.InputException;

/**
 * Detects the encoding of a text file, and decodes the file.
 *
 * <p>A byte-order mark (BOM) identifies UTF-8, UTF-16 or UTF-32. Without a BOM, zero bytes identify
 * UTF-16. Other text is read as UTF-8 if it is valid UTF-8, and otherwise as Windows-1252. In this
 * package, "raw" text means bytes that were read as Latin-1, so that each {@code char} holds one
 * undecoded byte.
 */
public final class Encodings {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Charset CENTRAL_EUROPEAN = Charset.forName("windows-1250");
  public static final int SAMPLE_BYTES = 64;

  private static final Pattern BACKSLASH_AFTER_LETTER = Pattern.compile("\\P{ASCII}\\\\\\n");

  /**
   * Matches four non-ASCII bytes in a row. Western European text has only isolated accented
   * letters, but other alphabets have whole words of such bytes.
   */
  private static final Pattern OTHER_ALPHABET = Pattern.compile("[\\x80-\\x9F\\xA1-\\xFF]{4}");

  /**
   * Matches the symbols that Polish letters become when Windows-1250 text is read as Windows-1252.
   */
  private static final Pattern SYMBOL_IN_A_WORD =
      Pattern.compile("(?<=\\p{L})[³¹¿¾£¥](?=\\p{L})|£(?=\\p{Ll}{2})");

  /**
   * Matches a word whose accented letters all belong to one of the languages that Windows-1252 was
   * designed for.
   */
  private static final Pattern WESTERN_WORD =
      Pattern.compile(
          "(?iu)[a-zàâæçéèêëîïôœùûüÿ]+|[a-zäöüß]+|[a-záéíñóúüºª]+|[a-záâãàçéêíóôõú]+|[a-zàèéìíïòóùúç]+|[a-zåäöæøé]+");

  private static final char REPLACEMENT_CHARACTER = '\uFFFD';

  private Encodings() {}

  /**
   * The encoding that the first bytes of a file indicate.
   *
   * @param charset the file's charset, or Latin-1 if the text has to be read as raw text first
   * @param bomLength the length of the byte-order mark, in bytes
   */
  public record Detection(Charset charset, int bomLength) {
    public boolean isRaw() {
      return charset.equals(StandardCharsets.ISO_8859_1);
    }
  }

  public static Detection sniff(byte[] start) {
    if (startsWith(start, 0xFF, 0xFE, 0, 0)) {
      return new Detection(Charset.forName("UTF-32LE"), 4);
    }
    if (startsWith(start, 0, 0, 0xFE, 0xFF)) {
      return new Detection(Charset.forName("UTF-32BE"), 4);
    }
    if (startsWith(start, 0xFF, 0xFE)) {
      return new Detection(StandardCharsets.UTF_16LE, 2);
    }
    if (startsWith(start, 0xFE, 0xFF)) {
      return new Detection(StandardCharsets.UTF_16BE, 2);
    }
    if (start.length >= 4 && start[0] != 0 && start[1] == 0 && start[3] == 0) {
      return new Detection(StandardCharsets.UTF_16LE, 0);
    }
    if (start.length >= 4 && start[0] == 0 && start[1] != 0 && start[2] == 0) {
      return new Detection(StandardCharsets.UTF_16BE, 0);
    }
    return new Detection(StandardCharsets.ISO_8859_1, startsWith(start, 0xEF, 0xBB, 0xBF) ? 3 : 0);
  }

  public static String decode(byte[] bytes) {
    Detection detection = sniff(bytes);
    String text =
        new String(
            bytes,
            detection.bomLength(),
            bytes.length - detection.bomLength(),
            detection.charset());
    return normalize(detection.isRaw() ? fromRaw(text) : text);
  }

  /**
   * Decodes source code, and guesses the code page if the file is not Unicode. Only comments can
   * contain other alphabets, so a wrong guess does not change the program. For that reason, no file
   * is rejected.
   */
  public static String decodeSourceCode(byte[] bytes) {
    if (isUnicode(bytes)) {
      return decode(bytes);
    }
    String western = decode(bytes);
    // A backslash at the end of a line may be the second byte of a character. In that case, the
    // backslash must not join the next line to the comment.
    boolean endsInBackslash = BACKSLASH_AFTER_LETTER.matcher(western).find();
    Optional<Charset> guess =
        CodePages.guess(bytes)
            .filter(page -> !endsInBackslash || page.newEncoder().maxBytesPerChar() > 1);
    if (sniff(bytes).bomLength() > 0 || (guess.isEmpty() && isMostlyUtf8(bytes))) {
      return normalize(new String(bytes, StandardCharsets.UTF_8));
    }
    if (looksWestern(western) && !endsInBackslash) {
      return western;
    }
    if (guess.isEmpty() && endsInBackslash) {
      guess = CodePages.withAsciiTrailBytes(bytes);
    }
    if (guess.isEmpty() && !OTHER_ALPHABET.matcher(western).find()) {
      guess = Optional.of(CENTRAL_EUROPEAN);
    }
    return guess.map(page -> normalize(new String(bytes, page))).orElse(western);
  }

  private static boolean isMostlyUtf8(byte[] bytes) {
    String unicode = new String(bytes, StandardCharsets.UTF_8);
    long undecoded = unicode.chars().filter(c -> c == REPLACEMENT_CHARACTER).count();
    return unicode.chars().filter(c -> c > 127).count() > 2 * undecoded;
  }

  /**
   * Converts line endings to newlines, and removes byte-order marks and the DOS end-of-file
   * character.
   */
  private static String normalize(String text) {
    // The regular expressions are slow on a large file, and most files need neither of them.
    String lines = text.indexOf('\r') < 0 ? text : text.replaceAll("(?<!\r)\r++\n|\r", "\n");
    String withoutMarks = lines.replace("\uFEFF", "");
    return text.indexOf(0x1A) < 0 ? withoutMarks : withoutMarks.replaceFirst("\\x1A\\s*$", "");
  }

  /**
   * Decodes text like {@link #decode}, but rejects text that is not Unicode and that Windows-1252
   * would obviously garble.
   */
  public static String decodeStrictly(byte[] bytes) {
    requireKnown(bytes);
    return decode(bytes);
  }

  private static void requireKnown(byte[] bytes) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    String unicode = new String(bytes, StandardCharsets.UTF_8);
    if (isUnicode(bytes)) {
      return;
    }
    if (isMostlyUtf8(bytes)
        || OTHER_ALPHABET.matcher(raw).find()
        || SYMBOL_IN_A_WORD.matcher(raw).results().count() > 1) {
      throw new InputException(
          "",
          (int) unicode.substring(0, unicode.indexOf(REPLACEMENT_CHARACTER) + 1).lines().count(),
          "this line is not in UTF-8, and Shadelab cannot detect its encoding; save the file as"
              + " UTF-8");
    }
  }

  /** Returns the charset that {@link #decode} would use for the bytes. */
  public static Charset charsetOf(byte[] bytes) {
    Detection detection = sniff(bytes);
    if (!detection.isRaw()) {
      return detection.charset();
    }
    return Arrays.equals(
            new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes)
        ? StandardCharsets.UTF_8
        : WINDOWS_1252;
  }

  public static boolean isUnicode(byte[] bytes) {
    return !charsetOf(bytes).equals(WINDOWS_1252);
  }

  /** Returns whether text that was read as Windows-1252 was probably written in Windows-1252. */
  static boolean looksWestern(String text) {
    return !SYMBOL_IN_A_WORD.matcher(text).find()
        && !OTHER_ALPHABET.matcher(text).find()
        && text.indexOf(REPLACEMENT_CHARACTER) < 0
        && Pattern.compile("\\P{L}+")
            .splitAsStream(text)
            .allMatch(word -> word.isEmpty() || WESTERN_WORD.matcher(word).matches());
  }

  /** Decodes raw text as UTF-8 if its bytes are valid UTF-8, and otherwise as Windows-1252. */
  public static String fromRaw(String raw) {
    byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
    return CodePages.tryDecode(bytes, StandardCharsets.UTF_8)
        .orElseGet(() -> new String(bytes, WINDOWS_1252));
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 255) == mark[i]);
  }
}
