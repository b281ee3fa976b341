package shadelab.io.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import shadelab.base.InputException;
import shadelab.base.Limits;
import shadelab.base.Words;

/**
 * A CSV file from another program, such as a gradebook. The file is read in such a way that it can
 * be written back with only a few cells changed.
 *
 * @param lines the line number at which each row starts, counted from 1
 * @param charset UTF-8, or Latin-1 if the code page is unknown, because Latin-1 preserves every
 *     byte
 * @param hasBom whether the file is written with a byte-order mark
 */
public record Sheet(
    Path file,
    List<List<String>> rows,
    List<Integer> lines,
    char separator,
    String lineEnd,
    Charset charset,
    boolean hasBom,
    List<String> warnings) {
  /** Matches a first line such as {@code sep=;}, which tells Excel the separator. */
  private static final Pattern SEPARATOR_LINE = Pattern.compile("\\A\"?sep=.\"?[,;]*(?=[\r\n])");

  /** The code pages in which Excel saves CSV. */
  private static final List<Charset> CODE_PAGES =
      Stream.of(
              "windows-1250",
              "windows-1251",
              "windows-1253",
              "windows-1254",
              "windows-1255",
              "windows-1256",
              "windows-1257",
              "windows-1258",
              "windows-31j",
              "GBK",
              "x-windows-949",
              "x-windows-950",
              "x-windows-874",
              "windows-1252")
          .filter(Charset::isSupported)
          .map(Charset::forName)
          .toList();

  public static Sheet read(Path file) {
    byte[] bytes = Disk.read(file, Limits.SHEET_BYTES);
    String raw = new String(bytes, ISO_8859_1);
    // These are the signatures of a zip (which includes .xlsx) and of an old .xls workbook.
    if (raw.startsWith("PK\3\4") || raw.startsWith("\u00D0\u00CF\u0011")) {
      throw new InputException(
          file,
          0,
          "this is an Excel workbook or a zip, not a CSV file; save the sheet as CSV UTF-8");
    }
    boolean unicode = Encodings.isUnicode(bytes);
    String decoded = new String(bytes, Encodings.charsetOf(bytes));
    boolean known = unicode || Encodings.looksWestern(decoded);
    String text = known ? decoded.replaceFirst("\\A\uFEFF+", "") : raw;
    Matcher hint = SEPARATOR_LINE.matcher(text);
    int skipped = hint.find() ? 1 : 0;
    String body =
        (skipped == 0 ? text : text.substring(hint.end()).replaceFirst("\\R", ""))
            .replaceFirst("\\x1A\\s*$", "");
    char separator =
        Collections.max(
            List.of(',', ';', '\t'),
            Comparator.comparing(candidate -> separatorScore(body, candidate)));
    List<List<String>> rows = new ArrayList<>();
    List<Integer> lines = new ArrayList<>(List.of(1 + skipped));
    try (CSVParser parser = CSVParser.parse(body, format(separator))) {
      for (CSVRecord row : parser) {
        rows.add(row.toList());
        lines.add((int) parser.getCurrentLineNumber() + 1 + skipped);
      }
    } catch (IOException | UncheckedIOException broken) {
      throw new InputException(
          file,
          lines.get(rows.size()),
          "a quotation mark in this row is never closed; download the sheet again");
    }
    return new Sheet(
        file,
        rows,
        lines,
        separator == '\t' ? ',' : separator,
        text.contains("\r\n") ? "\r\n" : "\n",
        known ? UTF_8 : ISO_8859_1,
        known
            && (decoded.startsWith(Csv.BYTE_ORDER_MARK)
                || !Encodings.charsetOf(bytes).equals(UTF_8)),
        unicode
            ? List.of()
            : List.of(
                InputException.located(
                    file,
                    0,
                    known
                        ? "this file is not in UTF-8; Shadelab read it as Windows-1252, and writes"
                            + " the copy as UTF-8"
                        : "this file is not in UTF-8, and the copy keeps the same encoding; for"
                            + " Moodle, choose that encoding when you upload; for Canvas, save"
                            + " the sheet as CSV UTF-8")));
  }

  /**
   * Scores a possible separator by counting the cells that it gives in the first rows. A wrong
   * separator gives few cells.
   */
  private static int separatorScore(String text, char separator) {
    try (CSVParser parser =
        CSVParser.parse(
            text, format(separator).builder().setTrailingData(true).setLenientEof(true).get())) {
      // Names and decimal numbers contain commas too. A row therefore counts only if it has more
      // than two cells, and no cell contains several semicolons or tabs.
      return parser.stream()
          .limit(8)
          .filter(
              row ->
                  row.size() > 2
                      && row.stream().noneMatch(cell -> cell.matches("(?s).*[;\t].*[;\t].*")))
          .mapToInt(CSVRecord::size)
          .sum();
    } catch (IOException | UncheckedIOException broken) {
      return 0;
    }
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.EXCEL.builder().setDelimiter(separator).setLenientEof(false).get();
  }

  /**
   * Returns a cell's text without surrounding spaces, or an empty string if the row has no such
   * column.
   */
  public String cell(int row, int column) {
    List<String> cells = rows.get(row);
    return column >= 0 && column < cells.size()
        ? cells.get(column).replaceAll("\\h+", " ").strip()
        : "";
  }

  /**
   * Returns the possible decodings of a cell. If the file's code page is unknown, there is one
   * decoding for each candidate code page.
   */
  public List<String> decodings(String cell) {
    return charset.equals(UTF_8)
        ? List.of(cell)
        : CODE_PAGES.stream()
            .map(page -> new String(cell.getBytes(charset), page))
            .distinct()
            .toList();
  }

  /** Returns the indices of the rows that are not blank, starting at the row {@code from}. */
  public Stream<Integer> nonBlankRows(int from) {
    return IntStream.range(from, rows.size())
        .filter(row -> !String.join("", rows.get(row)).isBlank())
        .boxed();
  }

  /**
   * Returns the first column in which a row has the given text, or −1 if there is no such column.
   */
  public int columnOf(int row, String words) {
    return IntStream.range(0, rows.get(row).size())
        .filter(column -> Words.equalsLoosely(cell(row, column), words))
        .findFirst()
        .orElse(-1);
  }

  public InputException error(int row, String reason) {
    return new InputException(file, lines.get(row), reason);
  }

  /**
   * Returns the file's bytes, with some cells of one column replaced. {@code values} maps a row's
   * index to the new value.
   */
  public byte[] bytesWithColumn(int column, Map<Integer, String> values) {
    StringBuilder text = new StringBuilder(hasBom ? Csv.BYTE_ORDER_MARK : "");
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = new ArrayList<>(rows.get(row));
      String value = values.get(row);
      if (value != null) {
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        cells.set(column, value);
      }
      text.append(cells.stream().map(this::quoted).collect(joining(String.valueOf(separator))))
          .append(lineEnd);
    }
    return text.toString().getBytes(charset);
  }

  /** Quotes a cell only if that is necessary, as Excel and the learning platforms do. */
  private String quoted(String cell) {
    return cell.chars().anyMatch(c -> c == separator || c == '"' || c == '\n' || c == '\r')
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }
}
